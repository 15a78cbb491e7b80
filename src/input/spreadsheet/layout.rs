//! A sheet as a table: columns with a use, the rows that hold items, and what each cell holds.

use super::cells::{Row, Spreadsheet};
use super::columns::{Assignment, ColumnUse, SheetColumn};
use super::date::Date;
use super::field::Field;
use super::header::Header;
use super::heading::TimeUse;
use super::marks::Marks;
use super::rows::{Sieve, note_on_passed};
use crate::error::{Error, Result};
use crate::input::field::{Locale, in_plain_marks, sure_numeral};

pub struct TableLayout {
    pub columns: Vec<SheetColumn>,
    /// Those that hold items.
    pub rows: Vec<Row>,
    /// What was assumed or passed over.
    pub notes: Vec<String>,
    marks: Marks,
    clash: Option<Error>,
    /// The number of cells in the header, if the table is text and has one.
    header_width: Option<usize>,
}

/// What a cell holds.
#[derive(Debug, PartialEq)]
pub enum Content {
    Number(f64),
    /// In marks that every locale reads alike, and with its heading's unit.
    Text(String),
    /// With the reason.
    Refused(String),
}

impl TableLayout {
    /// `header` is the index of the row of headings. `renamed` holds other headings for some
    /// columns, by their places.
    pub fn of(
        mut sheet: Spreadsheet,
        header: Option<usize>,
        fields: &[Field],
        renamed: &[Option<String>],
        locale: &str,
    ) -> Self {
        let header = Header::at(&sheet, header);
        let Assignment { columns, clash } = Assignment::of(header.titles, renamed, fields);
        let names_column = columns.iter().position(|column| column.used_as == ColumnUse::Names);
        let figure_columns: Vec<usize> = (0..columns.len())
            .filter(|&index| {
                matches!(columns[index].used_as, ColumnUse::Field(_) | ColumnUse::Month)
            })
            .collect();
        let below = &sheet.rows[header.first_below..];
        let marks = Marks::of(&sheet, below, &figure_columns, names_column, locale);

        let mut rows = sheet.rows.split_off(header.first_below);
        let above = &sheet.rows[..header.row.unwrap_or(0)];
        let header = header.row.map(|index| &sheet.rows[index]);
        let sieve = Sieve { header, figure_columns: &figure_columns, names_column, marks: &marks };
        let mut passed: Vec<usize> = above.iter().map(|row| row.line).collect();
        passed.extend(sieve.sift(&mut rows));

        let header_width = header.filter(|_| sheet.separator.is_some()).map(|row| row.width);
        let mut notes = sheet.notes;
        notes.extend(marks.note.clone());
        if !passed.is_empty() {
            notes.push(note_on_passed(&passed));
        }
        Self { columns, rows, notes, marks, clash, header_width }
    }

    /// Fails if two columns give the same field.
    pub fn check_columns(&self) -> Result<()> {
        match &self.clash {
            Some(clash) => Err(clash.clone()),
            None => Ok(()),
        }
    }

    /// The first column with this use.
    pub fn column_of(&self, used_as: ColumnUse) -> Option<usize> {
        self.columns.iter().position(|column| column.used_as == used_as)
    }

    /// Whether the locale had to decide the decimal mark.
    pub fn is_mark_open(&self) -> bool {
        self.marks.note.is_some()
    }

    /// Whether a row has more cells than the header, and so was split in the wrong places.
    pub fn is_overfull(&self, row: &Row) -> bool {
        self.header_width.is_some_and(|width| row.cells.len() > width)
    }

    /// The number in a cell that holds just a number, without its heading's unit.
    pub fn number(&self, row: &Row, column: usize) -> Option<f64> {
        self.marks.number_in(row, column)
    }

    pub fn content(&self, row: &Row, column: usize, time_use: TimeUse) -> Content {
        let heading = &self.columns[column].heading;
        let Some(cell) = row.cells.get(column) else { return Content::Text(String::new()) };
        let text = match self.marks.number(column, cell) {
            Some(number) if !heading.has_unit() && !cell.text.ends_with('%') => {
                return Content::Number(number);
            }
            Some(number) if cell.number.is_none() => sure_numeral(number),
            _ if cell.text.is_empty() => return Content::Text(String::new()),
            _ if is_no_figure(&cell.text) => {
                return Content::Refused(format!("“{}” is not a figure.", cell.text));
            }
            // A workbook's number is shown with a decimal point.
            Some(_) => in_plain_marks(&cell.text, Locale::Comma),
            None => match self.marks.locale(column, cell) {
                Some(locale) => in_plain_marks(&cell.text, locale),
                None => {
                    return Content::Refused(format!(
                        "The column has both decimal marks, so “{}” could be read in two ways.",
                        cell.text
                    ));
                }
            },
        };
        Content::Text(heading.completed(&text, time_use))
    }
}

/// Whether a cell has no number, or one that a field would misread: a date as a difference, say.
fn is_no_figure(text: &str) -> bool {
    let is_error_or_formula = text.starts_with(['#', '=']);
    is_error_or_formula
        || !text.contains(char::is_numeric)
        || is_plainly_a_date(text)
        || is_negative_in_brackets(text)
}

/// "1/2/2026" and "3-Jan" are, but "1/2026" could be a fraction.
fn is_plainly_a_date(text: &str) -> bool {
    let has_three_parts = text.matches(['-', '/']).count() == 2;
    let has_month_name = text.contains('-') && text.contains(char::is_alphabetic);
    (has_three_parts || has_month_name) && Date::is_in_either_order(text)
}

/// An accountant's "(1,200)", and not a fuzzy number's "(1, 2, 3)".
fn is_negative_in_brackets(text: &str) -> bool {
    text.starts_with('(')
        && text.ends_with(')')
        && !text.contains([' ', ';'])
        && text.matches(',').count() < 2
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::spreadsheet::field::sample_fields;

    fn layout(text: &str) -> TableLayout {
        TableLayout::of(Spreadsheet::of_text(text), Some(0), &sample_fields(), &[], "en")
    }

    #[test]
    fn a_cell_is_a_number_unless_it_or_its_heading_has_a_unit() {
        let layout = layout("Item;Fee;Usage per week\na;2,5;3");
        let row = &layout.rows[0];
        assert_eq!(layout.content(row, 1, TimeUse::Unexpected), Content::Number(2.5));
        assert_eq!(layout.content(row, 2, TimeUse::Rate), Content::Text("3 per week".into()));
        assert_eq!(layout.number(row, 2), Some(3.0));
    }

    #[test]
    fn a_row_is_overfull_only_past_the_empty_cells_that_end_the_header() {
        let layout = layout("Item,Fee,\na,1,x\nb,1,200,x");
        assert!(!layout.is_overfull(&layout.rows[0]));
        assert!(layout.is_overfull(&layout.rows[1]));
    }

    #[test]
    fn dates_errors_and_negatives_in_brackets_are_no_figures() {
        for text in ["1/2/2026", "3-Jan", "#DIV/0!", "=A1", "(1,200)", "n/a"] {
            assert!(is_no_figure(text), "{text}");
        }
        for text in ["1/2026", "3-5", "(1,2,3)", "5 a week"] {
            assert!(!is_no_figure(text), "{text}");
        }
    }
}
