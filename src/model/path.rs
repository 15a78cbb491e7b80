//! The stock level over time, sampled for drawing.

use super::Flows;
use crate::numeric::evenly;
use crate::stock_cycle::{Buyers, Fault, Shelf};

/// A time or a stock level worth pointing out.
pub enum Mark {
    Time(&'static str, f64),
    Level(&'static str, f64),
    /// The time and the stock level at which an order is placed, in each cycle.
    Order([f64; 2]),
    /// From when to when production runs, in each cycle.
    Run([f64; 2]),
}

/// One order of a finite horizon.
#[derive(Clone, Copy)]
pub struct Delivery {
    pub time: f64,
    pub stockout: f64,
    /// The time of the next delivery, or the end of the horizon.
    pub next: f64,
}

/// Samples in order of time. A delivery appears as two samples at one time.
#[derive(Default)]
pub struct StockPath {
    pub time: Vec<f64>,
    /// Stock on hand, or the backlog as a negative number.
    pub level: Vec<f64>,
    /// Sales lost so far in the current shortage.
    pub lost: Vec<f64>,
    /// The part of the level that is in a rented store; none where the list ends early.
    pub rented: Vec<f64>,
    pub marks: Vec<Mark>,
    /// The flows of each cycle of a horizon, or of the first few thousand.
    pub cycles: Vec<Flows>,
    /// Whether this is one cycle of an endless series.
    pub repeats: bool,
}

impl StockPath {
    /// Past this many cycles, one stands for several.
    pub const MOST_DRAWN_CYCLES: usize = 400;

    /// One endless cycle through `(time, level)` corners, with nothing lost.
    pub fn through(corners: &[(f64, f64)]) -> Self {
        let mut path = Self { repeats: true, ..Self::default() };
        corners.iter().for_each(|&(time, level)| path.push(time, level, 0.0));
        path
    }

    /// The level at a time within the path; at a delivery, the level just after it.
    pub fn level_at(&self, time: f64) -> f64 {
        let after = self.time.partition_point(|at| *at <= time).clamp(1, self.time.len() - 1);
        let share = (time - self.time[after - 1]) / (self.time[after] - self.time[after - 1]);
        let share = if share.is_finite() { share } else { 1.0 };
        self.level[after - 1] + share * (self.level[after] - self.level[after - 1])
    }

    pub fn push(&mut self, time: f64, level: f64, lost: f64) {
        self.time.push(time);
        self.level.push(level);
        self.lost.push(lost);
    }

    pub fn add_stock(
        &mut self,
        shelf: &Shelf,
        [start, end]: [f64; 2],
        steps: usize,
    ) -> Result<(), Fault> {
        for time in evenly(start, end, steps) {
            self.push(time, shelf.stock(time, end)?.opening(), 0.0);
        }
        Ok(())
    }

    pub fn add_shortage(
        &mut self,
        buyers: &Buyers,
        [start, end]: [f64; 2],
        steps: usize,
    ) -> Result<(), Fault> {
        let whole = buyers.shortage(start, end)?;
        for time in evenly(start, end, steps).filter(|_| end > start) {
            let to_come = buyers.shortage(time, end)?;
            self.push(time, to_come.backlogged - whole.backlogged, whole.lost - to_come.lost);
        }
        Ok(())
    }
}
