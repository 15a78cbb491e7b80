//! A whole table solved in one call, with each row's full result.

use super::items::Items;
use crate::error::{Error, Result};
use crate::input::scenario::Draft;
use crate::input::spreadsheet::{Row, TableColumn};
use crate::solve::Solution;
use serde::Serialize;
use tsify::Tsify;

/// One row of a table, and what came of it: a result or an error.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct SolvedRow {
    /// The text in its column of names, or else its number.
    pub name: String,
    /// Its number in the spreadsheet, from 1.
    pub line: usize,
    /// The best policy, without its `optimality`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub result: Option<Solution>,
    /// Why there is no result.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(type = "Failure")]
    pub error: Option<Error>,
}

/// A table, solved.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct SolvedTable {
    /// The rows that hold items.
    pub rows: Vec<SolvedRow>,
    /// How each column was understood.
    pub columns: Vec<TableColumn>,
    /// What was assumed or passed over.
    pub notes: Vec<String>,
}

/// Solves a scenario for each row of a CSV file, tab-separated text or an xlsx workbook. A column
/// overrides the scenario's parameter.
/// `headings` replaces those of the columns at some places; an empty one passes its column over.
pub fn solve_table(
    shared: &Draft,
    bytes: &[u8],
    headings: &[Option<String>],
) -> Result<SolvedTable> {
    let items = Items::read(shared.clone(), bytes, headings, shared.locale())?;
    items.check()?;
    Ok(SolvedTable {
        rows: items.layout.rows.iter().map(|row| solved_row(&items, row)).collect(),
        columns: items.columns(),
        notes: items.layout.notes,
    })
}

fn solved_row(items: &Items, row: &Row) -> SolvedRow {
    let unsolved = SolvedRow { name: items.name(row), line: row.line, result: None, error: None };
    match items.solve(row) {
        Ok(item) => {
            SolvedRow { result: Some(Solution { optimality: None, ..item.result }), ..unsolved }
        }
        Err(error) => SolvedRow { error: Some(error), ..unsolved },
    }
}
