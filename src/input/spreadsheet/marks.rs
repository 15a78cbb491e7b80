//! Which of point and comma is a column's decimal mark. The file's own numerals decide wherever
//! they can, and the reader's locale only where they cannot.

use super::cells::{Cell, Row, Spreadsheet};
use crate::digits::exact;
use crate::input::field::{Locale, plain_number};

// A locale is named after its thousands mark, which is the other one.
const DECIMAL_POINT: Locale = Locale::Comma;
const DECIMAL_COMMA: Locale = Locale::Point;

const MARKS: [char; 2] = ['.', ','];
/// The digits after a thousands mark.
const GROUP_LENGTH: usize = 3;

/// The locale in which each column of numbers is read.
pub struct Marks {
    /// Absent where the column has both marks.
    locales: Vec<Option<Locale>>,
    /// Says what the locale had to decide.
    pub note: Option<String>,
}

/// Which decimal marks some numerals are sure to have.
#[derive(Clone, Copy, Default)]
struct Evidence {
    point: bool,
    comma: bool,
}

/// The numeral in a cell of text, if it has a point or a comma.
fn marked_numeral(cell: &Cell) -> Option<&str> {
    if cell.number.is_some() || !cell.text.bytes().any(|byte| matches!(byte, b'.' | b',')) {
        return None;
    }
    let is_in_numeral = |c: char| c.is_ascii_digit() || MARKS.contains(&c);
    let numeral = cell.text.trim_matches(|c| !is_in_numeral(c)).trim_end_matches(MARKS);
    // The point of "Fr. 12" belongs to the currency.
    let numeral = numeral.trim_start_matches(". ");
    numeral.contains(MARKS).then_some(numeral)
}

fn marked_numerals(rows: &[Row], column: usize) -> impl Iterator<Item = &str> {
    rows.iter().filter_map(move |row| marked_numeral(row.cells.get(column)?))
}

/// Whether it is one number with a decimal point and another with a decimal comma, as 1,250 is.
fn is_ambiguous(numeral: &str) -> bool {
    let Some((_, after_mark)) = numeral.split_once(MARKS) else { return false };
    if after_mark.len() != GROUP_LENGTH || after_mark.contains(MARKS) {
        return false;
    }
    match (plain_number(numeral, DECIMAL_POINT), plain_number(numeral, DECIMAL_COMMA)) {
        (Some(with_point), Some(with_comma)) => with_point != with_comma,
        _ => false,
    }
}

/// The last mark is the decimal one, unless it is repeated, as in 1,250,000.
fn suggests_decimal_point(numeral: &str) -> bool {
    if numeral.rfind('.') > numeral.rfind(',') {
        numeral.matches('.').count() == 1
    } else {
        numeral.matches(',').count() > 1
    }
}

/// The locale for a file whose numerals do not tell.
fn assumed_locale(sheet: &Spreadsheet, tag: &str) -> Locale {
    let reader = Locale::from_tag(tag);
    // Semicolons stand between cells where the comma is taken, and in Switzerland.
    let is_comma_taken = sheet.separator == Some(b';') && reader != Locale::Apostrophe;
    if reader.writes_decimal_comma() || is_comma_taken { DECIMAL_COMMA } else { DECIMAL_POINT }
}

fn note_on(numeral: &str, assumed: Locale) -> String {
    let number = exact(plain_number(numeral, assumed).unwrap_or(0.0));
    format!("The file leaves its decimal mark open, so “{numeral}” is read as {number}.")
}

impl Evidence {
    fn of(rows: &[Row], column: usize) -> Self {
        let mut evidence = Self::default();
        for numeral in marked_numerals(rows, column) {
            let is_known = if suggests_decimal_point(numeral) {
                &mut evidence.point
            } else {
                &mut evidence.comma
            };
            if !*is_known {
                *is_known =
                    !is_ambiguous(numeral) && plain_number(numeral, DECIMAL_POINT).is_some();
            }
        }
        evidence
    }

    fn joined(self, other: &Self) -> Self {
        Self { point: self.point || other.point, comma: self.comma || other.comma }
    }

    fn is_silent(&self) -> bool {
        !self.point && !self.comma
    }

    /// The locale that it shows, or `if_silent`. There is none if it shows both marks.
    fn locale_or(&self, if_silent: Option<Locale>) -> Option<Locale> {
        match (self.point, self.comma) {
            (true, true) => None,
            (true, false) => Some(DECIMAL_POINT),
            (false, true) => Some(DECIMAL_COMMA),
            (false, false) => if_silent,
        }
    }
}

impl Marks {
    /// A column decides for itself if it can, then the other `columns`, then the rest but `names`.
    pub fn of(
        sheet: &Spreadsheet,
        rows: &[Row],
        columns: &[usize],
        names: Option<usize>,
        tag: &str,
    ) -> Self {
        let evidence: Vec<Evidence> = (0..sheet.width())
            .map(|column| {
                if names == Some(column) { Evidence::default() } else { Evidence::of(rows, column) }
            })
            .collect();
        let of_file = evidence.iter().fold(Evidence::default(), Evidence::joined);
        let of_columns = columns
            .iter()
            .filter_map(|column| evidence.get(*column))
            .fold(Evidence::default(), Evidence::joined);
        let shown = of_columns.locale_or(of_file.locale_or(None));
        let shared = shown.unwrap_or_else(|| assumed_locale(sheet, tag));
        let mut note = None;
        if shown.is_none() {
            note = columns
                .iter()
                .filter(|column| evidence.get(**column).is_some_and(Evidence::is_silent))
                .flat_map(|column| marked_numerals(rows, *column))
                .find(|numeral| is_ambiguous(numeral))
                .map(|numeral| note_on(numeral, shared));
        }
        Self { locales: evidence.iter().map(|own| own.locale_or(Some(shared))).collect(), note }
    }

    /// The locale for a cell, unless it could be read either way and its column has both marks.
    pub fn locale(&self, column: usize, cell: &Cell) -> Option<Locale> {
        match self.locales.get(column) {
            Some(Some(locale)) => Some(*locale),
            _ if marked_numeral(cell).is_some_and(is_ambiguous) => None,
            // Every locale reads such a cell alike.
            _ => Some(DECIMAL_POINT),
        }
    }

    /// A cell that is just a number.
    pub fn number(&self, column: usize, cell: &Cell) -> Option<f64> {
        cell.number.or_else(|| plain_number(&cell.text, self.locale(column, cell)?))
    }

    pub fn number_in(&self, row: &Row, column: usize) -> Option<f64> {
        self.number(column, row.cells.get(column)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The marks of a file of which only the first column is used.
    fn marks(text: &str, names: Option<usize>, tag: &str) -> Marks {
        let sheet = Spreadsheet::of_text(text);
        Marks::of(&sheet, &sheet.rows, &[0], names, tag)
    }

    fn reading(marks: &Marks) -> Option<f64> {
        marks.number(0, &Cell::of("1,250"))
    }

    #[test]
    fn only_one_mark_before_three_digits_is_ambiguous() {
        assert!(is_ambiguous("1,250") && is_ambiguous("12.500"));
        for numeral in ["1,25", "1.2500", "1,250,000", "1.250,000"] {
            assert!(!is_ambiguous(numeral), "{numeral}");
        }
    }

    #[test]
    fn a_column_decides_before_its_neighbours_and_the_locale() {
        let marks = marks("1,250|0.5\n2,5|0.5", None, "en");
        assert_eq!(reading(&marks), Some(1.25));
        assert_eq!(marks.note, None);
    }

    #[test]
    fn a_silent_column_follows_its_neighbours_but_not_the_names() {
        assert_eq!(reading(&marks("1,250|2,5", None, "en")), Some(1.25));
        assert_eq!(reading(&marks("1,250|2,5", Some(1), "en")), Some(1250.0));
    }

    #[test]
    fn a_silent_file_follows_the_locale_and_says_so() {
        let note = marks("1,250|a", None, "de").note.unwrap();
        assert!(note.ends_with("“1,250” is read as 1.25."), "{note}");
    }

    #[test]
    fn semicolons_suggest_a_decimal_comma_except_in_switzerland() {
        assert_eq!(reading(&marks("1,250;a", None, "en")), Some(1.25));
        assert_eq!(reading(&marks("1,250;a", None, "de-CH")), Some(1250.0));
    }

    #[test]
    fn a_column_with_both_marks_leaves_an_ambiguous_cell_unread() {
        let marks = marks("2,5|a\n2.5|b", None, "en");
        assert_eq!(reading(&marks), None);
        assert_eq!(marks.number(0, &Cell::of("2,5")), Some(2.5));
    }
}
