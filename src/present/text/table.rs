//! A table of results, and its forms as CSV and LaTeX.

use super::markup::escaped;
use crate::digits::{self, Decimals};
use crate::input::field::Locale;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The digits of a number that stands alone in a table.
pub const SHOWN_DIGITS: usize = 6;
/// The digits of the largest of the figures that share their decimals.
pub const SHARED_DIGITS: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub struct TableCell {
    /// As it is shown.
    pub text: String,
    /// The number behind it, at full precision.
    pub number: Option<f64>,
}

/// A table whose first column names its rows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Table {
    /// The caption.
    pub title: String,
    /// The column headings.
    pub columns: Vec<String>,
    /// The rows. A short row's last cell spans the remaining columns.
    pub rows: Vec<Vec<TableCell>>,
    /// The row to pick out as the best.
    pub best: Option<usize>,
    /// Remarks to show under the table.
    pub notes: Vec<String>,
}

impl TableCell {
    pub(crate) fn new(text: impl Into<String>, number: Option<f64>) -> Self {
        Self { text: text.into(), number }
    }

    pub(crate) fn text(text: impl Into<String>) -> Self {
        Self::new(text, None)
    }

    /// A number to six digits, or an empty cell.
    pub(crate) fn number(number: impl Into<Option<f64>>) -> Self {
        let number = number.into().filter(|number| number.is_finite());
        Self::new(
            number.map(|number| digits::significant(number, SHOWN_DIGITS)).unwrap_or_default(),
            number,
        )
    }

    /// A number with the decimals of those beside it, or an empty cell.
    pub(crate) fn among(number: impl Into<Option<f64>>, decimals: Decimals) -> Self {
        let number = number.into().filter(|number| number.is_finite());
        Self::new(number.map(|number| decimals.text(number)).unwrap_or_default(), number)
    }
}

impl Table {
    pub(crate) fn new<T: Into<String>>(
        title: impl Into<String>,
        columns: impl IntoIterator<Item = T>,
    ) -> Self {
        Self {
            title: title.into(),
            columns: columns.into_iter().map(Into::into).collect(),
            ..Self::default()
        }
    }

    pub(crate) fn add(&mut self, name: TableCell, cells: impl IntoIterator<Item = TableCell>) {
        self.rows.push([name].into_iter().chain(cells).collect());
    }

    pub(crate) fn noting(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub(crate) fn with_last_row_picked(self) -> Self {
        Self { best: self.rows.len().checked_sub(1), ..self }
    }

    /// Gives the numbers of each column from the `first` on the same decimals.
    pub(crate) fn evened(self, first: usize) -> Self {
        self.evened_to(first, SHARED_DIGITS)
    }

    /// The same, with so many `digits` in the largest.
    pub(crate) fn evened_to(mut self, first: usize, digits: usize) -> Self {
        for column in first..self.columns.len() {
            let numbers: Vec<f64> =
                self.rows.iter().filter_map(|row| row.get(column)?.number).collect();
            let decimals = Decimals::shared_by(&numbers, digits);
            let cells = self.rows.iter_mut().filter_map(|row| row.get_mut(column));
            for cell in cells.filter(|cell| cell.number.is_some()) {
                *cell = TableCell::among(cell.number, decimals);
            }
        }
        self
    }

    /// Leaves out each column that has nothing in it.
    pub(crate) fn without_empty_columns(mut self) -> Self {
        for column in (0..self.columns.len()).rev() {
            if self.rows.iter().all(|row| row.get(column).is_some_and(|cell| cell.text.is_empty()))
            {
                self.columns.remove(column);
                for row in &mut self.rows {
                    row.remove(column);
                }
            }
        }
        self
    }

    /// A `tabular` that needs no package.
    pub fn latex(&self) -> String {
        let width = self.columns.len().max(1);
        let row = |cells: &[TableCell]| {
            let mut fields: Vec<String> = cells.iter().map(|cell| escaped(&cell.text)).collect();
            fields.resize(width.max(fields.len()), String::new());
            fields.join(" & ") + " \\\\\n"
        };
        let header: Vec<TableCell> = self.columns.iter().map(TableCell::text).collect();
        let body: String = self.rows.iter().map(|cells| row(cells)).collect();
        let columns = "r".repeat(width - 1);
        format!(
            "\\begin{{tabular}}{{l{columns}}}\n\\hline\n{}\\hline\n{body}\\hline\n\\end{{tabular}}\n",
            row(&header)
        )
    }

    /// CSV as a spreadsheet in `locale` expects it: a byte-order mark, CRLF, and its decimal
    /// mark and list separator. Text that could pass for a formula gets a leading apostrophe.
    pub fn csv(&self, locale: &str) -> String {
        let locale = Locale::from_tag(locale);
        let comma = locale.writes_decimal_comma();
        let field = |cell: &TableCell| match cell.number {
            Some(number) if comma => digits::exact(number).replace('.', ","),
            Some(number) => digits::exact(number),
            None => {
                let risky = cell
                    .text
                    .trim_start()
                    .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
                format!("\"{}{}\"", if risky { "'" } else { "" }, cell.text.replace('"', "\"\""))
            }
        };
        let header: Vec<TableCell> = self.columns.iter().map(TableCell::text).collect();
        let mut csv = String::from('\u{feff}');
        for row in [&header].into_iter().chain(&self.rows) {
            let mut fields: Vec<String> = row.iter().map(field).collect();
            fields.resize(header.len().max(row.len()), String::new());
            csv += &(fields.join(locale.list_separator()) + "\r\n");
        }
        csv
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn table(name: &str) -> Table {
        let mut table = Table::new("", ["Item", "Cost"]);
        table.add(TableCell::text(name), [TableCell::number(1234.5)]);
        table
    }

    #[test]
    fn csv_has_the_marks_of_its_locale() {
        assert_eq!(table("a").csv("de"), "\u{feff}\"Item\";\"Cost\"\r\n\"a\";1234,5\r\n");
    }

    #[test]
    fn text_that_could_pass_for_a_formula_stays_text() {
        assert!(table("=1+\"2\"").csv("en").ends_with("\"'=1+\"\"2\"\"\",1234.5\r\n"));
    }

    #[test]
    fn a_column_shares_its_decimals_and_keeps_its_full_numbers() {
        let mut table = table("a");
        table.add(TableCell::text("b"), [TableCell::number(0.7997)]);
        table.add(TableCell::text("c"), [TableCell::text("No answer")]);
        let table = table.evened(1);
        let texts: Vec<_> = table.rows.iter().map(|row| row[1].text.as_str()).collect();
        assert_eq!(texts, ["1234.50", "0.80", "No answer"]);
        assert_eq!(table.rows[1][1].number, Some(0.7997));
    }
}
