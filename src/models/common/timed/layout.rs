//! How stock phases and shortages follow one another, and what there is to decide about them.

use crate::model::{Delivery, Space};
use crate::models::common::decisions::*;
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::Value;

/// The most orders in a finite horizon.
const MOST_ORDERS: usize = 100_000;

/// Each `shortest` is the lowest value of the given length.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// One cycle that repeats; its length is a decision.
    Repeating { shortages: bool },
    /// One period of a given length.
    Period { shortest: f64, shortages: bool, shortage_first: bool, total: bool },
    /// Cycles that fill a horizon. The last has no shortage.
    Horizon { shortest: f64, shortages: bool },
}

/// One order, with the stock phase and the shortage that it serves.
#[derive(Clone, Copy)]
pub struct Cycle {
    /// From the delivery to the stock-out.
    pub stock: [f64; 2],
    /// From a stock-out to the delivery that ends it.
    pub shortage: [f64; 2],
    /// What the ordering cost is written in.
    pub t1: f64,
}

impl Cycle {
    pub fn new(delivery: f64, stockout: f64, next: f64) -> Self {
        Self { stock: [delivery, stockout], shortage: [stockout, next], t1: stockout - delivery }
    }

    pub fn delivery(self) -> Delivery {
        Delivery { time: self.stock[0], stockout: self.stock[1], next: self.shortage[1] }
    }

    pub fn end(&self) -> f64 {
        self.stock[1].max(self.shortage[1])
    }
}

/// What is known of the objective's shape.
#[derive(Clone, Copy)]
pub struct Ground {
    /// Along the cycle's length, or the number of orders.
    pub terrain: Terrain,
    /// In a cycle up to this long, there is one best stock-out.
    pub calm_until: f64,
    /// Whether that also holds of the one share that all cycles of a horizon have.
    pub is_steady: bool,
}

impl Ground {
    pub const PLAIN: Self =
        Self { terrain: Terrain::Valley, calm_until: f64::INFINITY, is_steady: true };

    fn within(&self, length: f64) -> Terrain {
        if length <= self.calm_until { Terrain::Valley } else { Terrain::Rough }
    }
}

impl Layout {
    /// A repeating cycle with shortages, whose length may be given.
    pub fn cycle(given: Option<Value>) -> Self {
        given.map_or(Layout::Repeating { shortages: true }, |length| Layout::Period {
            shortest: length.low(),
            shortages: true,
            shortage_first: false,
            total: false,
        })
    }

    pub fn has_shortages(self) -> bool {
        let (Layout::Repeating { shortages }
        | Layout::Period { shortages, .. }
        | Layout::Horizon { shortages, .. }) = self;
        shortages
    }

    pub fn is_per_unit_time(self) -> bool {
        matches!(self, Layout::Repeating { .. } | Layout::Period { total: false, .. })
    }

    pub(super) fn space(self, scale: f64, ground: Ground) -> Space {
        let stockout =
            move |length: f64| Axis::between(0.0, length, ground.within(length)).scaled(scale);
        let cycle = || Space::line(CYCLE_TIME, Axis::positive(ground.terrain).scaled(scale));
        match self {
            Layout::Repeating { shortages: false } => cycle(),
            Layout::Repeating { .. } => {
                cycle().then(STOCKOUT_TIME, move |before| stockout(before[0]))
            }
            Layout::Period { shortages: false, .. } => Space::default(),
            Layout::Period { shortest, shortage_first: true, .. } => {
                Space::line(DELIVERY_TIME, Axis { terrain: ground.terrain, ..stockout(shortest) })
            }
            Layout::Period { shortest, .. } => Space::line(STOCKOUT_TIME, stockout(shortest)),
            Layout::Horizon { shortest, shortages } => {
                let share = move |before: &[f64]| {
                    let is_calm = ground.is_steady && shortest / before[0] <= ground.calm_until;
                    let terrain = if is_calm { Terrain::Valley } else { Terrain::Hills };
                    Axis::between(if shortages { 0.0 } else { 1.0 }, 1.0, terrain)
                };
                Space::line(ORDERS, Axis::counting(1.0, MOST_ORDERS as f64, ground.terrain))
                    .then(SERVICE_LEVEL, share)
            }
        }
    }

    /// The cycles of a policy. `given` is the length of the period or the horizon.
    #[inline]
    pub fn cycles(self, given: Option<f64>, point: &[f64]) -> impl ExactSizeIterator<Item = Cycle> {
        let length = given.unwrap_or_else(|| point[0]);
        let count = if let Layout::Horizon { .. } = self { point[0] as usize } else { 1 };
        let each = length / count as f64;
        (0..count).map(move |index| match (self, point) {
            (Layout::Horizon { .. }, &[_, share]) => {
                let (start, next) = (index as f64 * each, (index + 1) as f64 * each);
                match () {
                    () if index + 1 == count => Cycle::new(start, length, length),
                    () if share == 1.0 => Cycle::new(start, next, next),
                    () => Cycle::new(start, start + share * (next - start), next),
                }
            }
            (Layout::Period { shortage_first: true, .. }, &[t1]) => {
                Cycle { stock: [t1, length], shortage: [0.0, t1], t1 }
            }
            (_, &[.., stockout]) if self.has_shortages() => Cycle::new(0.0, stockout, length),
            _ => Cycle::new(0.0, length, length),
        })
    }
}
