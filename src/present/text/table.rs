//! A table of results, and its forms as CSV and LaTeX.

use super::wording::escaped;
use crate::digits;
use crate::input::field::Locale;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// One cell: its text as shown, and the number behind it at full precision.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Cell(pub String, pub Option<f64>);

/// A table whose first column names its rows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Table {
    /// The caption.
    pub title: String,
    /// The column headings.
    pub columns: Vec<String>,
    /// The rows. A short row's last cell spans the remaining columns.
    pub rows: Vec<Vec<Cell>>,
    /// The row to pick out as the best.
    pub best: Option<usize>,
    /// Remarks to show under the table.
    pub notes: Vec<String>,
}

impl Cell {
    pub(crate) fn text(text: impl Into<String>) -> Self {
        Self(text.into(), None)
    }

    /// A number to six digits, or an empty cell.
    pub(crate) fn number(number: impl Into<Option<f64>>) -> Self {
        let number = number.into().filter(|number| number.is_finite());
        Self(number.map(|number| digits::significant(number, 6)).unwrap_or_default(), number)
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

    pub(crate) fn add(&mut self, name: Cell, cells: impl IntoIterator<Item = Cell>) {
        self.rows.push([name].into_iter().chain(cells).collect());
    }

    pub(crate) fn noting(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// A `tabular` that needs no package.
    pub fn latex(&self) -> String {
        let width = self.columns.len().max(1);
        let row = |cells: &[Cell]| {
            let mut fields: Vec<String> = cells.iter().map(|cell| escaped(&cell.0)).collect();
            fields.resize(width.max(fields.len()), String::new());
            fields.join(" & ") + " \\\\\n"
        };
        let header: Vec<Cell> = self.columns.iter().map(Cell::text).collect();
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
        let field = |cell: &Cell| match cell.1 {
            Some(number) if comma => digits::exact(number).replace('.', ","),
            Some(number) => digits::exact(number),
            None => {
                let risky =
                    cell.0.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
                format!("\"{}{}\"", if risky { "'" } else { "" }, cell.0.replace('"', "\"\""))
            }
        };
        let header: Vec<Cell> = self.columns.iter().map(Cell::text).collect();
        let mut csv = String::from('\u{feff}');
        for row in [&header].into_iter().chain(&self.rows) {
            let mut fields: Vec<String> = row.iter().map(field).collect();
            fields.resize(header.len().max(row.len()), String::new());
            csv += &(fields.join(locale.list_separator()) + "\r\n");
        }
        csv
    }
}
