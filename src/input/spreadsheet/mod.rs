//! Spreadsheets as people save them, read into rows of cells. Nothing here knows a model.
//!
//! `text` reads CSV and its kin, and `workbook` reads xlsx. `marks` tells a decimal mark from a
//! thousands mark, `heading` takes a column's heading apart, and `date` reads dates.

pub mod columns;
pub mod date;
pub mod heading;
mod marks;
mod text;
mod workbook;

pub use marks::Marks;
pub use text::decoded;

use crate::error::{Error, Result};

/// In bytes: the largest file, and the most that a workbook may unpack to.
const LARGEST_FILE: usize = 20 << 20;
const LARGEST_UNPACKED: u64 = 100 << 20;
const MOST_ROWS: usize = 200_000;
const MOST_COLUMNS: usize = 10_001;
const MOST_CELLS: usize = 4_000_000;

#[derive(Clone, Debug, Default)]
pub struct Cell {
    /// As it is shown, without spaces around it. A workbook's date is in ISO form.
    pub text: String,
    /// The number that a workbook stores for it, which no locale changes.
    pub number: Option<f64>,
}

/// A row that is not empty.
pub struct Row {
    /// Its number in a spreadsheet, from 1.
    pub line: usize,
    /// Up to the last that is not empty.
    pub cells: Vec<Cell>,
    /// How many cells it had, with the empty ones at its end.
    pub width: usize,
}

#[derive(Default)]
pub struct Spreadsheet {
    pub rows: Vec<Row>,
    /// The character between cells; none in a workbook.
    pub separator: Option<u8>,
    /// What was assumed or passed over.
    pub notes: Vec<String>,
    cells: usize,
}

pub fn refusal(reason: impl Into<String>) -> Error {
    Error::input("file", reason)
}

impl Row {
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }
}

impl Spreadsheet {
    /// Of several sheets, it reads the first visible one that `is_wanted`, or else the first.
    pub fn read(bytes: &[u8], is_wanted: &dyn Fn(&Self) -> bool) -> Result<Self> {
        let sheet = match bytes {
            _ if bytes.len() > LARGEST_FILE => {
                Err(Error::limit("file", "A table may be at most 20 MB."))
            }
            [b'P', b'K', 1..=7, ..] => workbook::read(bytes, is_wanted),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(refusal(
                "This is an .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.",
            )),
            _ => text::read(bytes),
        }?;
        if sheet.rows.is_empty() { Err(refusal("The table is empty.")) } else { Ok(sheet) }
    }

    fn push(&mut self, line: usize, mut cells: Vec<Cell>) -> Result<()> {
        let width = cells.len();
        self.cells += width;
        cells.truncate(
            cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1),
        );
        if self.rows.len() > MOST_ROWS || cells.len() > MOST_COLUMNS || self.cells > MOST_CELLS {
            return Err(Error::limit(
                "file",
                "A table may have at most 200000 rows, 10000 columns and 4 million cells.",
            ));
        }
        self.rows.extend((!cells.is_empty()).then_some(Row { line, cells, width }));
        Ok(())
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }
}

impl Cell {
    pub fn of(text: &str) -> Self {
        let padding =
            |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}');
        Self { text: text.trim_matches(padding).into(), number: None }
    }
}
