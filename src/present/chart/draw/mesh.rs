//! What both ways of drawing a mesh ask of it: its shape, and the colours of its levels.

use super::style::Style;
use crate::present::chart::figure::Mesh;
use plotters::prelude::RGBColor;

impl Mesh {
    pub(super) fn rows(&self) -> usize {
        self.x.len().min(self.y.len()).min(self.z.len()) / self.columns.max(1)
    }

    /// 1 if lower heights are better, and -1 if higher ones are.
    pub(super) fn sign(&self) -> f64 {
        if self.levels.first() <= self.levels.last() { 1.0 } else { -1.0 }
    }

    /// The number of levels that are better than this height.
    pub(super) fn rank(&self, height: f64) -> usize {
        self.levels.iter().take_while(|level| self.sign() * (height - **level) > 0.0).count()
    }

    pub(super) fn colour(&self, rank: usize) -> RGBColor {
        Style::level_colour(rank as f64 / (self.levels.len().max(2) - 1) as f64)
    }

    /// The point at a fractional column and row. The mesh must have two of each.
    pub(super) fn point_at(&self, column: f64, row: f64) -> (f64, f64) {
        let whole_and_fraction = |position: f64, count: usize| {
            let position = position.clamp(0.0, (count - 1) as f64);
            let index = (position as usize).min(count - 2);
            (index, position - index as f64)
        };
        let (column, across) = whole_and_fraction(column, self.columns);
        let (row, up) = whole_and_fraction(row, self.rows());
        let blend = |values: &[f64]| {
            let along = |start: usize| values[start] + across * (values[start + 1] - values[start]);
            let start = row * self.columns + column;
            along(start) + up * (along(start + self.columns) - along(start))
        };
        (blend(&self.x), blend(&self.y))
    }
}
