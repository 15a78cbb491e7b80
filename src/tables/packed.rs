//! A solved table in the form that crosses to JavaScript fastest: plain rows as bare numbers.
//! `src/wasm/unpack.js` makes them results again.

use super::batch::{Batch, SolvedRow, SolvedTable};
use super::columns::Content;
use crate::analysis::{Solution, repeat::Repeat};
use crate::error::Result;
use crate::spreadsheet::Row;
use crate::written::Written;
use serde::Serialize;

/// The rows among which one is sought that the others can follow.
const MOST_TRIED: usize = 20;

/// A table whose `rows` are only those that are not plain.
#[derive(Serialize)]
pub struct PackedTable {
    table: SolvedTable,
    /// The names of the plain rows, a result like theirs, and the keys of their numbers.
    names: Vec<String>,
    like: Option<Solution>,
    keys: [Vec<String>; 3],
    /// For each plain row, its line and then its numbers.
    #[serde(skip)]
    pub numbers: Vec<f64>,
}

impl Batch {
    /// Hands each of a row's numbers to `set`, if the row has nothing but numbers.
    fn each_number(&self, row: &Row, mut set: impl FnMut(usize, f64) -> Option<()>) -> Option<()> {
        (row.cells.len() <= self.layout.widest && self.months.is_empty()).then_some(())?;
        self.given.iter().try_for_each(|&(column, index, power)| {
            match self.layout.value(row, column, power) {
                Content::Number(number) => set(index, number),
                _ => None,
            }
        })
    }
}

/// The same as [`super::solve_table_as`], packed.
pub fn packed_table(
    scenario: &Written,
    bytes: &[u8],
    headings: &[Option<String>],
) -> Result<PackedTable> {
    let batch = Batch::read(scenario.clone(), bytes, headings, scenario.locale())?;
    batch.check()?;
    // A text in the scenario may mean something else for each row, as "two weeks' supply" does.
    let is_plain = |row: &&Row| {
        batch.shared.texts.is_empty() && batch.each_number(row, |_, _| Some(())).is_some()
    };
    let first = batch
        .layout
        .rows
        .iter()
        .take(MOST_TRIED)
        .filter(is_plain)
        .find_map(|row| batch.solve(row).ok());
    let mut repeat = first.as_ref().and_then(|(scenario, result)| Repeat::of(scenario, result));
    let (mut rows, mut names, mut numbers) = (Vec::<SolvedRow>::new(), Vec::new(), Vec::new());
    for row in &batch.layout.rows {
        numbers.push(row.line as f64);
        let repeated = |repeat: &mut Repeat| {
            batch.each_number(row, |index, number| repeat.set(index, number))?;
            repeat.solve(&mut numbers)
        };
        if repeat.as_mut().and_then(repeated).is_some() {
            names.push(batch.name(row));
        } else {
            numbers.pop();
            rows.push(batch.solved_row(row));
        }
    }
    Ok(PackedTable {
        table: SolvedTable { rows, columns: batch.columns(), notes: batch.layout.notes.clone() },
        names,
        keys: repeat.map(|repeat| repeat.keys).unwrap_or_default(),
        like: first.map(|first| first.1),
        numbers,
    })
}
