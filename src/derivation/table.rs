//! A table within a worked solution: one calculation, repeated for each period, demand or item.

use super::arithmetic::Arithmetic;
use super::mathematics::{Mathematics, Worked, laid_out, number};
use crate::formula::notation::EQUALS;

/// Two years of months. Nobody checks a longer table or a longer sum by hand.
pub const MOST_WORKED: usize = 24;

pub enum WorkedCell {
    Words(String),
    Calculation(Mathematics),
}

impl From<f64> for WorkedCell {
    fn from(value: f64) -> Self {
        Self::Calculation(number(value))
    }
}

impl From<&Arithmetic> for WorkedCell {
    /// The arithmetic and its result, or a lone number once.
    fn from(arithmetic: &Arithmetic) -> Self {
        let Worked { in_numbers, value, .. } = arithmetic.worked();
        let result = number(value);
        let is_lone = in_numbers == result;
        Self::Calculation(if is_lone { result } else { laid_out(EQUALS, &[&in_numbers, &result]) })
    }
}

pub struct WorkedTable {
    pub columns: Vec<String>,
    pub rows: Vec<Vec<WorkedCell>>,
    /// The row that decides, and a word or two that say why.
    pub marked: Option<(usize, &'static str)>,
}

impl WorkedTable {
    pub fn new<T: Into<String>>(columns: impl IntoIterator<Item = T>) -> Self {
        let columns = columns.into_iter().map(Into::into).collect();
        Self { columns, rows: Vec::new(), marked: None }
    }

    /// Adds a row, whose first cell is its name.
    pub fn add(&mut self, name: impl ToString, cells: impl IntoIterator<Item = WorkedCell>) {
        self.rows.push([WorkedCell::Words(name.to_string())].into_iter().chain(cells).collect());
    }

    pub fn mark_last(&mut self, why: &'static str) {
        self.marked = self.rows.len().checked_sub(1).map(|row| (row, why));
    }
}
