//! A solved table in the form that crosses to JavaScript fastest: plain rows as bare numbers.
//! `src/wasm/unpack.js` makes them results again.

use super::batch::{Batch, SolvedRow, SolvedTable};
use crate::digits::round_significant;
use crate::error::Result;
use crate::input::scenario::Written;
use crate::input::spreadsheet::Row;
use crate::solve::{Solution, repeat::Repeat};
use crate::spec::Scenario;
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
    /// The figure in a row's cell, if it has nothing else.
    fn figure(&self, row: &Row, column: usize) -> Option<f64> {
        let cell = row.cells.get(column).filter(|_| row.cells.len() <= self.layout.widest)?;
        self.layout.marks.number(column, cell).filter(|_| !cell.text.ends_with('%'))
    }

    /// What each column's unit multiplies its figures by, as one row and its scenario show.
    fn factors(&self, row: &Row, scenario: &Scenario) -> Option<Vec<f64>> {
        let factor = |&(column, index, _): &(usize, usize, _)| {
            let value = scenario.params.get(&self.parameters[index].name)?.low();
            Some(round_significant(value / self.figure(row, column)?, 14))
                .filter(|factor| factor.is_normal())
        };
        // Any other text may mean something else in each row, as "two weeks' supply" does.
        let is_fixed = |key: &String| {
            ["ordering_cost", "unit_cost", "holding_rate"].iter().any(|name| key.ends_with(name))
        };
        (self.months.is_empty() && self.shared.texts.keys().all(is_fixed)).then_some(())?;
        self.given.iter().map(factor).collect()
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
    let plain = |row: &Row| {
        let (scenario, result) = batch.solve(row).ok()?;
        Some((batch.factors(row, &scenario)?, scenario, result))
    };
    let first = batch.layout.rows.iter().take(MOST_TRIED).find_map(plain);
    let factors = first.as_ref().map_or(&[][..], |first| &first.0);
    let mut repeat = first.as_ref().and_then(|(_, scenario, result)| Repeat::of(scenario, result));
    let (mut rows, mut names, mut numbers) = (Vec::<SolvedRow>::new(), Vec::new(), Vec::new());
    for row in &batch.layout.rows {
        numbers.push(row.line as f64);
        let repeated = |repeat: &mut Repeat| {
            for (&(column, index, _), factor) in batch.given.iter().zip(factors) {
                repeat.set(index, factor * batch.figure(row, column)?)?;
            }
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
        like: first.map(|first| first.2),
        numbers,
    })
}
