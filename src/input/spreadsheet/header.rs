//! Finds a table's header among the titles above it, and joins a row of units to it.

use super::cells::{Cell, Row, Spreadsheet};
use super::field::{Doubt, Field, Naming, named_by};
use super::heading::Heading;
use super::words::has_digit;

/// How far down the header may stand.
const MOST_TITLE_ROWS: usize = 30;
/// Enough of a row to tell a header by, and few enough to keep a very wide table quick.
const MOST_CELLS_SCORED: usize = 200;

// What one heading adds to its row's score.
const SURE_FIELD: usize = 3;
const DOUBTFUL_FIELD: usize = 2;
const NAMES_OR_MONTH: usize = 1;

/// A lone heading of names, or a lone month, could be a title.
const LOWEST_SCORE: usize = 2;
/// More than one heading can score.
const CONVINCING_SCORE: usize = SURE_FIELD + 1;

/// The top of a table.
pub struct Header {
    /// The index of the row of headings, if there is one.
    pub row: Option<usize>,
    /// Each column's heading as the file has it, with any unit from the row below.
    pub titles: Vec<String>,
    /// The index of the first row below the headings and their units.
    pub first_below: usize,
}

/// The index of the row that names the most fields.
pub fn header_of(sheet: &Spreadsheet, fields: &[Field]) -> Option<usize> {
    let mut best = None;
    let mut best_score = 0;
    for (index, row) in sheet.rows.iter().enumerate().take(MOST_TITLE_ROWS) {
        let score = score(row, fields);
        // Figures under a header end the search, so that no item's name is taken for a heading.
        let has_figures = row.cells.iter().any(|cell| has_digit(&cell.text));
        if best_score >= CONVINCING_SCORE && score < best_score && has_figures {
            break;
        }
        if score >= LOWEST_SCORE && score > best_score {
            best = Some(index);
            best_score = score;
        }
    }
    best
}

fn score(row: &Row, fields: &[Field]) -> usize {
    let is_worded = |cell: &&Cell| {
        cell.number.is_none() && !cell.text.bytes().all(|byte| byte.is_ascii_digit())
    };
    let worth = |heading: Heading| match named_by(&heading, fields) {
        Some(Naming { field: None, .. }) => NAMES_OR_MONTH,
        Some(Naming { doubt: Doubt::Exact | Doubt::Sure { .. }, .. }) => SURE_FIELD,
        Some(_) => DOUBTFUL_FIELD,
        None if heading.is_month() => NAMES_OR_MONTH,
        None => 0,
    };
    let cells = row.cells.iter().take(MOST_CELLS_SCORED).filter(is_worded);
    cells.map(|cell| worth(Heading::read(&cell.text))).sum()
}

/// Whether a row has no figures, and a unit in some column but the first.
fn gives_units(row: &Row) -> bool {
    let is_figure = |cell: &Cell| {
        let may_be_scale = cell.text.contains("000");
        cell.text.starts_with(|c| matches!(c, '1'..='9'))
            || (has_digit(&cell.text) && !may_be_scale)
    };
    let is_unit = |cell: &Cell| {
        // It is read as if it stood in brackets after a name.
        cell.text.parse::<f64>().is_err() && Heading::read(&format!("x ({}", cell.text)).has_unit()
    };
    !row.cells.iter().any(is_figure) && row.cells.iter().skip(1).any(is_unit)
}

impl Header {
    pub fn at(sheet: &Spreadsheet, row: Option<usize>) -> Self {
        let width = sheet.width();
        let Some(index) = row else {
            return Self { row, titles: vec![String::new(); width], first_below: 0 };
        };
        let titles = (0..width).map(|column| sheet.rows[index].text(column).into()).collect();
        let mut header = Self { row, titles, first_below: index + 1 };
        if let Some(units) = sheet.rows.get(index + 1).filter(|below| gives_units(below)) {
            header.add_units(units);
        }
        header
    }

    fn add_units(&mut self, units: &Row) {
        for (title, unit) in self.titles.iter_mut().zip(&units.cells) {
            if !unit.text.is_empty() {
                *title += &format!(" ({})", unit.text.trim_matches(['(', ')']));
            }
        }
        self.first_below += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::spreadsheet::field::sample_fields;

    fn header(text: &str) -> Header {
        let sheet = Spreadsheet::of_text(text);
        Header::at(&sheet, header_of(&sheet, &sample_fields()))
    }

    #[test]
    fn the_header_is_the_row_that_names_the_most() {
        assert_eq!(header("Usage\nItem,Usage,Fee\na,1,2").row, Some(1));
        assert_eq!(header("Item,Colour\na,red").row, None);
    }

    #[test]
    fn figures_under_a_header_end_the_search() {
        assert_eq!(header("Item,Usage\na,1\nFee,Usage").row, Some(0));
    }

    #[test]
    fn a_row_of_units_joins_the_titles_and_a_row_of_figures_does_not() {
        let joined = header("Item,Usage,Fee\n,(per week),'000\na,1,2");
        assert_eq!(joined.titles, ["Item", "Usage (per week)", "Fee ('000)"]);
        assert_eq!(joined.first_below, 2);
        assert_eq!(header("Item,Usage\na,1000 per week").first_below, 1);
    }
}
