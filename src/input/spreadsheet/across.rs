//! Periods may run across the page: in one row, or in rows that each start with a label. Such a
//! sheet is turned, so that each period has a row.

use super::cells::{Cell, Row, Spreadsheet};
use super::field::Field;
use crate::input::field::parse_value;

/// A sheet with more rows has its periods in them.
const MOST_ROWS: usize = 9;
/// A narrower sheet with labels at the left is more likely a short list of named periods.
const FEWEST_COLUMNS: usize = 6;

fn is_label(text: &str, locale: &str) -> bool {
    parse_value(text, locale).is_err()
}

impl Spreadsheet {
    /// Whether no row starts with a value.
    pub fn starts_with_labels(&self, locale: &str) -> bool {
        self.rows.iter().all(|row| is_label(row.text(0), locale))
    }

    pub fn has_periods_across(&self, locale: &str) -> bool {
        if self.rows.len() > MOST_ROWS {
            return false;
        }
        let demand = Field::of_demand("");
        let lists_demand =
            |row: &Row| demand.is_named_by(row.text(0)) && !is_label(row.text(1), locale);
        let is_wide = self.width() >= FEWEST_COLUMNS && self.width() > self.rows.len();
        self.rows.len() == 1
            || self.rows.iter().any(lists_demand)
            || (is_wide && self.starts_with_labels(locale))
    }

    /// Makes a row of each column. A lone cell is first split at its spaces.
    pub fn turn(&mut self) {
        if let [Row { cells, .. }] = &mut self.rows[..]
            && let [only] = &cells[..]
        {
            *cells = only.text.split(' ').filter(|part| !part.is_empty()).map(Cell::of).collect();
        }
        let row_of = |column: usize| {
            let cell = |row: &Row| row.cells.get(column).cloned().unwrap_or_default();
            let cells: Vec<Cell> = self.rows.iter().map(cell).collect();
            Row { line: column + 1, width: cells.len(), cells }
        };
        self.rows = (0..self.width()).map(row_of).collect();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_row_or_a_row_of_demand_runs_across_and_named_periods_do_not() {
        let is_across = |text| Spreadsheet::of_text(text).has_periods_across("en");
        assert!(is_across("1\t2\t3") && is_across("Week\t1\t2\nUsage\t5\t6"));
        assert!(!is_across("Jan\t5\nFeb\t6"));
    }

    #[test]
    fn a_lone_cell_is_split_as_it_is_turned() {
        let mut sheet = Spreadsheet::of_text("10  20");
        sheet.turn();
        assert_eq!(sheet.texts(), [["10"], ["20"]]);
    }
}
