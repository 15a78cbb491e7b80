//! A spreadsheet once it is read: rows of cells, within limits that a browser tab can hold.

use crate::error::{Error, Result};

/// Rows below the heading.
const MOST_ROWS: usize = 200_000;
/// Ten thousand columns of values, and one of names.
pub(super) const MOST_COLUMNS: usize = 10_001;
const MOST_CELLS: usize = 4_000_000;

/// A byte-order mark, a space of no width, and the end-of-file mark of DOS.
const INVISIBLE: [char; 3] = ['\u{feff}', '\u{200b}', '\u{1a}'];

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
    /// The empty ones count too.
    cells_read: usize,
}

/// The sheet that was read from a file, and what a search found in it.
pub struct Found<T> {
    pub sheet: Spreadsheet,
    pub found: Option<T>,
}

/// An error about the file as a whole.
pub fn refusal(reason: impl Into<String>) -> Error {
    Error::input("file", reason)
}

impl Cell {
    pub fn of(text: &str) -> Self {
        let is_padding = |c: char| c.is_whitespace() || INVISIBLE.contains(&c);
        Self { text: text.trim_matches(is_padding).into(), number: None }
    }
}

impl Row {
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }
}

impl Spreadsheet {
    /// Adds a row, unless it is empty.
    pub(super) fn push(&mut self, line: usize, mut cells: Vec<Cell>) -> Result<()> {
        let width = cells.len();
        self.cells_read += width;
        while cells.last().is_some_and(|cell| cell.text.is_empty()) {
            cells.pop();
        }
        if self.rows.len() > MOST_ROWS || cells.len() > MOST_COLUMNS || self.cells_read > MOST_CELLS
        {
            return Err(Error::limit(
                "file",
                "A table may have at most 200000 rows, 10000 columns and 4 million cells.",
            ));
        }
        if !cells.is_empty() {
            self.rows.push(Row { line, cells, width });
        }
        Ok(())
    }

    /// The number of cells in the longest row.
    pub fn width(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    #[cfg(test)]
    pub(super) fn texts(&self) -> Vec<Vec<&str>> {
        self.rows.iter().map(|row| row.cells.iter().map(|cell| &*cell.text).collect()).collect()
    }
}
