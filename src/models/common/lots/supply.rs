//! When to order under steady demand: the reorder point, and the stock on hand at that moment.

use crate::derivation::Derivation;
use crate::model::{Flows, Mark, StockPath};
use crate::units::Unit;

/// A lead time that is a whole number of cycles, but for rounding, counts as exactly that.
const CYCLES_ROUNDING: f64 = 1e-12;
/// Stock levels that differ by less than this share differ only by rounding.
const SAME_LEVEL: f64 = 1e-9;

/// One cycle of steady demand, with what decides when to order.
pub struct Supply {
    pub demand: f64,
    pub lead_time: Option<f64>,
    pub safety_stock: Option<f64>,
    pub flows: Flows,
    /// The times and levels of the cycle without its safety stock.
    pub corners: Vec<(f64, f64)>,
}

/// The moment in a cycle at which an order is placed.
struct Reorder {
    /// The stock on hand and on order.
    point: f64,
    time: f64,
    on_hand: f64,
    /// How many earlier orders are still on their way.
    outstanding: f64,
}

impl Supply {
    /// There is none without a lead time.
    fn reorder(&self) -> Option<Reorder> {
        let lead_time = self.lead_time?;
        let Flows { cycle_time, max_backlog, .. } = self.flows;
        let safety_stock = self.safety_stock.unwrap_or(0.0);
        let outstanding =
            ((lead_time / cycle_time * (1.0 - CYCLES_ROUNDING)).ceil() - 1.0).max(0.0);
        let time = ((outstanding + 1.0) * cycle_time - lead_time).clamp(0.0, cycle_time);
        Some(Reorder {
            point: self.demand * lead_time + safety_stock - max_backlog,
            time,
            on_hand: StockPath::through(&self.corners).level_at(time) + safety_stock,
            outstanding,
        })
    }

    pub fn path(self) -> StockPath {
        let mut cycle = StockPath::through(&self.corners);
        if let Some(Reorder { point, time, on_hand, .. }) = self.reorder() {
            let label = if is_apart(on_hand, point) { "Reorder, on hand" } else { "Reorder point" };
            cycle.marks.extend([Mark::Level(label, on_hand), Mark::Order([time, on_hand])]);
        }
        if let Some(stock) = self.safety_stock.filter(|stock| *stock > 0.0) {
            cycle.level.iter_mut().for_each(|level| *level += stock);
            cycle.marks.push(Mark::Level("Safety stock", stock));
        }
        cycle
    }

    pub fn quantities(&self) -> Vec<(&'static str, f64)> {
        let Flows { cycle_time, peak_stock, max_backlog, .. } = self.flows;
        let safety_stock = self.safety_stock.unwrap_or(0.0);
        let peak = self.corners.iter().fold(0.0, |peak: f64, (_, level)| peak.max(*level));
        let average = if peak_stock > 0.0 { peak * peak / (peak + max_backlog) / 2.0 } else { 0.0 };
        let mut quantities = vec![
            ("orders_per_period", 1.0 / cycle_time),
            ("average_stock", average + safety_stock),
        ];
        if let Some(Reorder { point, on_hand, outstanding, .. }) = self.reorder() {
            quantities.push(("reorder_point", point));
            if is_apart(on_hand, point) {
                quantities
                    .extend([("reorder_on_hand", on_hand), ("orders_outstanding", outstanding)]);
            }
        }
        quantities
    }

    /// How often and when to order. The derivation knows D and Q, and B if there is a backlog.
    pub fn work_out(&self, derivation: &mut Derivation) {
        derivation.section("When to order");
        derivation.step("Number of orders", "N", "D/Q", Unit::ORDERS.per(Unit::TIME));
        derivation.step("Time between orders", "T", "Q/D", Unit::TIME);
        let Some(Reorder { on_hand, outstanding, .. }) = self.reorder() else { return };
        let demand = derivation.paced_demand();
        let formula =
            [demand, " L", derivation.if_known("S", " + S"), derivation.if_known("B", " - B")]
                .concat();
        let point = derivation.step(
            "Reorder point, on the stock on hand and on order",
            "R",
            &formula,
            Unit::GOODS,
        );
        if outstanding > 0.0 {
            derivation.state(
                "The lead time is longer than a cycle. Orders still on their way",
                "k",
                outstanding,
                Unit::NONE,
            );
        }
        if !is_apart(on_hand, point - outstanding * self.flows.ordered()) && outstanding > 0.0 {
            derivation.step("Stock on hand at that moment", "I", "R - k Q", Unit::GOODS);
        } else if is_apart(on_hand, point) {
            derivation.state(
                "The order falls within a production run. Stock on hand then",
                "I",
                on_hand,
                Unit::GOODS,
            );
        }
    }
}

fn is_apart(one: f64, other: f64) -> bool {
    (one - other).abs() > SAME_LEVEL * one.abs().max(other.abs()).max(1.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Lots of 40 that last 4 days, on top of a safety stock of 5.
    fn reorder(lead_time: f64) -> Reorder {
        let supply = Supply {
            demand: 10.0,
            lead_time: Some(lead_time),
            safety_stock: Some(5.0),
            flows: Flows { cycle_time: 4.0, ..Flows::default() },
            corners: vec![(0.0, 40.0), (4.0, 0.0)],
        };
        supply.reorder().unwrap()
    }

    #[test]
    fn a_lead_time_of_more_than_a_cycle_leaves_orders_on_their_way() {
        let Reorder { point, time, on_hand, outstanding } = reorder(9.0);
        assert_eq!([point, time, on_hand, outstanding], [95.0, 3.0, 15.0, 2.0]);
    }

    #[test]
    fn a_lead_time_of_exactly_one_cycle_leaves_none() {
        assert_eq!(reorder(4.0).outstanding, 0.0);
    }
}
