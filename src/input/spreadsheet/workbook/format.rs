//! A stored number as its cell shows it, as far as that changes its meaning: a date, a percentage,
//! or a code with zeros in front. Nothing is rounded to the decimals that the cell shows.

use super::xml::{each_element, unescaped};
use crate::digits::{exact, round_significant};
use crate::error::Result;
use crate::input::spreadsheet::cells::Cell;
use crate::input::spreadsheet::date::Date;
use std::collections::HashMap;
use std::ops::Range;

/// The numbers that can be dates, rounded up from the end of the year 9999.
const DATE_NUMBERS: Range<f64> = 0.0..3e6;
/// Excel keeps 15 digits. Rounding to them hides the error of multiplying by 100.
const STORED_DIGITS: usize = 15;
/// Below this, a whole number has no more digits than Excel keeps.
const LARGEST_WHOLE: f64 = 1e15;
/// Longer than any article number, and short enough that a format cannot blow a sheet up.
const MOST_PADDED_DIGITS: usize = 30;

/// The day from which a workbook counts its dates.
#[derive(Clone, Copy)]
pub enum Epoch {
    Year1900,
    Year1904,
}

impl Epoch {
    fn day_zero(self) -> Date {
        match self {
            // Not the 31st, since Excel takes 1900 for a leap year.
            Self::Year1900 => Date { year: 1899, month: 12, day: 30 },
            Self::Year1904 => Date { year: 1904, month: 1, day: 1 },
        }
    }
}

/// What a style makes of a number. A format code can be both a date's and a percentage's.
#[derive(Clone, Copy, Default)]
pub struct NumberFormat {
    is_date: bool,
    is_percentage: bool,
    /// A whole number is padded with zeros to this length.
    least_digits: usize,
}

impl NumberFormat {
    /// One of the formats that ECMA-376 numbers, and that a workbook need not spell out.
    fn built_in(id: &str) -> Self {
        let id: i32 = id.parse().unwrap_or(0);
        Self {
            is_date: matches!(id, 14..=17 | 22 | 27..=31 | 34..=36 | 50..=58),
            is_percentage: matches!(id, 9 | 10),
            least_digits: 0,
        }
    }

    fn of_code(code: &str) -> Self {
        let code = without_literals(&code.to_ascii_lowercase());
        let is_all_zeros = code.bytes().all(|byte| byte == b'0');
        Self {
            is_date: code.contains(['d', 'y']),
            is_percentage: code.contains('%'),
            least_digits: if is_all_zeros { code.len().min(MOST_PADDED_DIGITS) } else { 0 },
        }
    }

    pub fn cell(self, number: f64, epoch: Epoch) -> Cell {
        if self.is_date && DATE_NUMBERS.contains(&number) {
            let date = Date::of_day(epoch.day_zero().day_number() + number as i64);
            return Cell::of(&date.to_string());
        }
        let text = if self.is_percentage {
            exact(round_significant(100.0 * number, STORED_DIGITS)) + "%"
        } else if number.fract() == 0.0 && number.abs() < LARGEST_WHOLE {
            format!("{:0width$}", number as i64, width = self.least_digits)
        } else {
            exact(number)
        };
        Cell { text, number: Some(number) }
    }
}

/// A format code without the character after each `\`, `_` or `*`, and without what stands in
/// quotes or brackets.
fn without_literals(code: &str) -> String {
    let mut kept = String::new();
    let mut is_escaped = false;
    let mut is_enclosed = false;
    for character in code.chars() {
        match character {
            '\\' | '_' | '*' => is_escaped = true,
            _ if is_escaped => is_escaped = false,
            '"' | '[' | ']' => is_enclosed = !is_enclosed,
            _ if is_enclosed => {}
            _ => kept.push(character),
        }
    }
    kept
}

/// The number format of each cell style in `styles.xml`, in their order.
pub fn formats_of_styles(xml: &str) -> Result<Vec<NumberFormat>> {
    let mut custom = HashMap::new();
    let mut formats = Vec::new();
    each_element(xml, |element| {
        let id = element.attribute("numFmtId");
        if element.name == "numFmt" {
            let code = unescaped(element.attribute("formatCode"));
            custom.entry(id.to_string()).or_insert_with(|| NumberFormat::of_code(&code));
        } else if element.parent == "cellXfs" {
            formats.push(custom.get(id).copied().unwrap_or_else(|| NumberFormat::built_in(id)));
        }
        Ok(())
    })?;
    Ok(formats)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(number: f64, code: &str) -> String {
        NumberFormat::of_code(code).cell(number, Epoch::Year1900).text
    }

    #[test]
    fn a_date_counts_from_the_epoch_of_its_workbook() {
        assert_eq!(shown(36_526.75, "DD.MM.YYYY"), "2000-01-01");
        assert_eq!(NumberFormat::built_in("14").cell(366.0, Epoch::Year1904).text, "1905-01-01");
    }

    #[test]
    fn percentages_and_codes_look_as_in_the_sheet() {
        assert_eq!(shown(0.07, "0%"), "7%");
        assert_eq!(shown(7.0, "000"), "007");
        assert_eq!(shown(1.256, "0.0"), "1.256");
    }

    #[test]
    fn literal_letters_make_no_date() {
        for code in [r#"0 "days""#, r"0\d", "[Red]0", "0_d"] {
            assert_eq!(shown(12.0, code), "12", "{code}");
        }
    }

    #[test]
    fn a_style_has_a_custom_format_or_a_built_in_one() {
        let xml = r#"<s><numFmt numFmtId="164" formatCode="yy"/>
            <cellXfs><xf numFmtId="9"/><xf numFmtId="164"/></cellXfs></s>"#;
        let formats = formats_of_styles(xml).unwrap();
        assert!(formats[0].is_percentage && formats[1].is_date);
    }
}
