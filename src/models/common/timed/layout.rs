//! How stock phases and shortages follow one another, and what there is to decide about them.

use crate::model::{Delivery, Space};
use crate::models::common::decisions::{
    CYCLE_TIME, DELIVERY_TIME, ORDERS, SERVICE_LEVEL, STOCKOUT_TIME,
};
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::Value;

/// The most orders in a finite horizon, which bounds the work of pricing one policy.
const MOST_ORDERS: usize = 100_000;

/// Each `shortest` is the lowest value of the given length.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// One cycle that repeats; its length is a decision.
    Repeating { shortages: bool },
    /// One period of a given length. Its cost is a `total`, or else per unit time.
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

    /// Whether the shortage comes before the stock.
    pub fn starts_short(&self) -> bool {
        self.shortage[0] < self.stock[0]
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

    /// The terrain along the stock-out, in a cycle of this length.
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

    pub fn is_horizon(self) -> bool {
        matches!(self, Layout::Horizon { .. })
    }

    pub fn is_per_unit_time(self) -> bool {
        matches!(self, Layout::Repeating { .. } | Layout::Period { total: false, .. })
    }

    /// The decisions. `scale` is a typical length of a cycle.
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
                    let terrain = match ground.terrain {
                        _ if is_calm => Terrain::Valley,
                        Terrain::Rough => Terrain::Rough,
                        _ => Terrain::Hills,
                    };
                    Axis::between(if shortages { 0.0 } else { 1.0 }, 1.0, terrain)
                };
                let orders = Axis::counting(1.0, MOST_ORDERS as f64, ground.terrain);
                Space::line(ORDERS, orders.scaled(shortest / scale)).then(SERVICE_LEVEL, share)
            }
        }
    }

    /// The cycles of a policy. `given` is the length of the period or the horizon.
    #[inline]
    pub fn cycles(self, given: Option<f64>, point: &[f64]) -> impl ExactSizeIterator<Item = Cycle> {
        let length = given.unwrap_or_else(|| point[0]);
        let count = if self.is_horizon() { point[0] as usize } else { 1 };
        let each = length / count as f64;
        (0..count).map(move |index| match (self, point) {
            (Layout::Horizon { .. }, &[_, share]) => {
                let (start, next) = (index as f64 * each, (index + 1) as f64 * each);
                if index + 1 == count {
                    Cycle::new(start, length, length)
                } else if share == 1.0 {
                    // Exactly no shortage, whatever the rounding.
                    Cycle::new(start, next, next)
                } else {
                    Cycle::new(start, start + share * (next - start), next)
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

#[cfg(test)]
mod tests {
    use super::*;

    /// Each cycle's stock phase and shortage.
    fn phases(layout: Layout, given: Option<f64>, point: &[f64]) -> Vec<[[f64; 2]; 2]> {
        layout.cycles(given, point).map(|cycle| [cycle.stock, cycle.shortage]).collect()
    }

    fn period(shortage_first: bool) -> Layout {
        Layout::Period { shortest: 4.0, shortages: true, shortage_first, total: true }
    }

    #[test]
    fn a_repeating_cycle_is_short_only_if_it_may_be() {
        let repeating = |shortages| Layout::Repeating { shortages };
        assert_eq!(phases(repeating(true), None, &[4.0, 3.0]), [[[0.0, 3.0], [3.0, 4.0]]]);
        assert_eq!(phases(repeating(false), None, &[4.0]), [[[0.0, 4.0], [4.0, 4.0]]]);
    }

    #[test]
    fn a_period_has_its_two_phases_in_either_order() {
        assert_eq!(phases(period(false), Some(4.0), &[1.0]), [[[0.0, 1.0], [1.0, 4.0]]]);
        assert_eq!(phases(period(true), Some(4.0), &[1.0]), [[[1.0, 4.0], [0.0, 1.0]]]);
    }

    #[test]
    fn a_horizon_has_equal_cycles_and_ends_with_no_shortage() {
        let horizon = Layout::Horizon { shortest: 12.0, shortages: true };
        assert_eq!(
            phases(horizon, Some(12.0), &[3.0, 0.25]),
            [[[0.0, 1.0], [1.0, 4.0]], [[4.0, 5.0], [5.0, 8.0]], [[8.0, 12.0], [12.0, 12.0]]]
        );
    }

    #[test]
    fn a_stockout_lies_within_its_cycle() {
        let space = Layout::Repeating { shortages: true }.space(1.0, Ground::PLAIN);
        let stockout = space.axis(&[2.5]);
        assert_eq!([stockout.lower, stockout.upper], [0.0, 2.5]);
    }
}
