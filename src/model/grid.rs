//! A model's lists, declared as the columns of one grid, and read with errors that name the cell.

use crate::units::Unit;
use super::Inputs;
use crate::error::{Error, Result};
use crate::spec::Loose;
use serde::Serialize;
use tsify::Tsify;

/// One column of a grid.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct Column {
    /// The option that lists it.
    pub option: &'static str,
    /// Its key or place in each row of that list; empty if the rows are its cells.
    pub key: &'static str,
    /// Its heading.
    pub meaning: &'static str,
    /// Its unit; absent from a column of names.
    #[tsify(type = "string | null")]
    pub unit: Option<Unit>,
}

/// The lists of a model.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct Grid {
    /// What one row is.
    pub row: &'static str,
    /// The first is always in use.
    pub columns: &'static [Column],
    /// An option, and the choice of it without which the grid is not used.
    pub only_with: Option<(&'static str, &'static str)>,
}

impl Column {
    pub(crate) const fn new(
        option: &'static str,
        key: &'static str,
        meaning: &'static str,
        unit: Unit,
    ) -> Self {
        Self { option, key, meaning, unit: Some(unit) }
    }
}

impl Grid {
    /// The error of one cell.
    pub(crate) fn fault(&self, column: &Column, index: usize, reason: &str) -> Error {
        Error::input(
            column.option,
            format!(
                "{} {}, {}: {reason}",
                self.row,
                index + 1,
                column.meaning.to_ascii_lowercase()
            ),
        )
    }

    /// The rows of the first column's list, of which there must be some.
    pub(crate) fn rows(&self, inputs: &Inputs) -> Result<Vec<Loose>> {
        let option = self.columns[0].option;
        let rows = inputs.scenario.rows(option).filter(|rows| !rows.is_empty());
        rows.ok_or_else(|| {
            Error::input(
                option,
                format!("Give a list with at least one {}.", self.row.to_ascii_lowercase()),
            )
        })
    }

    /// A cell's number, which is never negative, unless the cell is empty.
    pub(crate) fn number(
        &self,
        column: usize,
        rows: &[Loose],
        index: usize,
    ) -> Result<Option<f64>> {
        let column = &self.columns[column];
        match rows[index].cell(column.key).map(Loose::number) {
            None => Ok(None),
            Some(Some(number)) if (0.0..=1e30).contains(&number) => Ok(Some(number)),
            _ => Err(self.fault(column, index, "Must be a number, and at least 0.")),
        }
    }

    /// A column with no empty cell.
    pub(crate) fn numbers(&self, column: usize, rows: &[Loose]) -> Result<Vec<f64>> {
        let filled = |index| {
            self.number(column, rows, index)?
                .ok_or_else(|| self.fault(&self.columns[column], index, "Enter a value."))
        };
        (0..rows.len()).map(filled).collect()
    }
}
