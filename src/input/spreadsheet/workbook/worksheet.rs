//! The rows of one sheet of a workbook. A formula gives the value that was saved with it.

use super::archive::damaged;
use super::format::{Epoch, NumberFormat};
use super::xml::{Element, each_element, unescaped};
use crate::error::Result;
use crate::input::spreadsheet::cells::{Cell, MOST_COLUMNS, Spreadsheet};
use std::mem::take;

/// One more than the last column, XFD, has. Reading no more keeps the number from overflowing.
const MOST_COLUMN_LETTERS: usize = 4;
/// Far past any real row, and low enough to count on from in 32 bits.
const LAST_LINE: usize = 1 << 30;

/// What the cells of all sheets refer to.
pub struct Shared {
    pub strings: Vec<String>,
    /// One for each cell style.
    pub formats: Vec<NumberFormat>,
    pub epoch: Epoch,
}

/// What stands inside a cell's element.
#[derive(Default)]
struct Content {
    value: String,
    is_formula: bool,
}

pub fn read(xml: &str, shared: &Shared) -> Result<Spreadsheet> {
    let mut sheet = Spreadsheet::default();
    let mut row = Vec::new();
    let mut content = Content::default();
    let mut line = 0;
    let mut hidden_rows = 0;
    each_element(xml, |element| {
        match element.name {
            "v" => content.value = unescaped(element.text),
            "f" => content.is_formula = true,
            "c" => {
                let cell = shared.cell(element, take(&mut content))?;
                place(cell, column_of(element.attribute("r")), &mut row);
            }
            "row" => {
                line = element.attribute("r").parse().unwrap_or(line + 1).min(LAST_LINE);
                if element.has_flag("hidden") && !row.is_empty() {
                    hidden_rows += 1;
                }
                sheet.push(line, take(&mut row))?;
            }
            _ if element.is_text_run() => content.value += &unescaped(element.text),
            _ => {}
        }
        Ok(())
    })?;
    if hidden_rows > 0 {
        sheet.notes.push(format!("Hidden rows are read too: {hidden_rows}."));
    }
    Ok(sheet)
}

/// The column of a reference such as `C7`, from 0.
fn column_of(reference: &str) -> Option<usize> {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(MOST_COLUMN_LETTERS);
    let from_one = letters.fold(0, |column, letter| 26 * column + usize::from(letter - b'A') + 1);
    from_one.checked_sub(1)
}

/// Puts a cell in its column, or next in the row if it names none.
fn place(cell: Cell, column: Option<usize>, row: &mut Vec<Cell>) {
    if let Some(column) = column {
        if cell.text.is_empty() {
            return;
        }
        row.resize(row.len().max(column.min(MOST_COLUMNS)), Cell::default());
    }
    row.push(cell);
}

impl Shared {
    fn cell(&self, element: &Element, content: Content) -> Result<Cell> {
        let format = self.format(element.attribute("s").parse().unwrap_or(0))?;
        // The types are "s" for a shared string, "b" for a truth value, and "n" or none for a number.
        Ok(match (element.attribute("t"), content.value.parse::<f64>()) {
            ("s", Ok(index)) => Cell::of(self.strings.get(index as usize).ok_or_else(damaged)?),
            ("b", Ok(truth)) => Cell::of(if truth == 0.0 { "FALSE" } else { "TRUE" }),
            ("n" | "", Ok(number)) if number.is_finite() => format.cell(number, self.epoch),
            ("n" | "", _) if content.is_formula => Cell::of("#formula with no saved value"),
            _ => Cell::of(&content.value),
        })
    }

    fn format(&self, style: usize) -> Result<NumberFormat> {
        match self.formats.get(style) {
            Some(format) => Ok(*format),
            // A workbook need not have styles.
            None if style == 0 => Ok(NumberFormat::default()),
            None => Err(damaged()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sheet(rows: &str) -> Result<Spreadsheet> {
        let shared =
            Shared { strings: vec!["Bolt".into()], formats: vec![], epoch: Epoch::Year1900 };
        read(&format!("<sheetData>{rows}</sheetData>"), &shared)
    }

    #[test]
    fn columns_are_lettered_from_a() {
        assert_eq!(["A1", "Z9", "AA3", ""].map(column_of), [Some(0), Some(25), Some(26), None]);
    }

    #[test]
    fn cells_keep_their_places_across_gaps() {
        let row = r#"<row r="4"><c r="A4" t="s"><v>0</v></c><c r="C4"><v>2.5</v></c></row>"#;
        let sheet = sheet(row).unwrap();
        assert_eq!(sheet.texts(), [["Bolt", "", "2.5"]]);
        assert_eq!((sheet.rows[0].line, sheet.rows[0].cells[2].number), (4, Some(2.5)));
    }

    #[test]
    fn runs_of_text_are_joined_without_their_pronunciation() {
        let row =
            r#"<row><c t="inlineStr"><r><t>N</t></r><r><t>ut</t></r><rPh><t>x</t></rPh></c></row>"#;
        assert_eq!(sheet(row).unwrap().texts(), [["Nut"]]);
    }

    #[test]
    fn a_formula_gives_its_saved_value_or_says_that_it_has_none() {
        let row = "<row><c><f>1+1</f><v>2</v></c><c><f>1+2</f></c></row>";
        assert_eq!(sheet(row).unwrap().texts(), [["2", "#formula with no saved value"]]);
    }

    #[test]
    fn a_hidden_row_is_read_with_a_note() {
        let sheet = sheet(r#"<row hidden="1"><c><v>1</v></c></row><row hidden="1"/>"#).unwrap();
        assert_eq!(sheet.notes, ["Hidden rows are read too: 1."]);
    }

    #[test]
    fn a_missing_string_or_style_is_damage() {
        for row in [r#"<row><c t="s"><v>1</v></c></row>"#, r#"<row><c s="1"/></row>"#] {
            assert_eq!(sheet(row).err(), Some(damaged()));
        }
    }
}
