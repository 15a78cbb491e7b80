//! The demand to cover, a simulation of the stock, and the front of cost against shortage.

use super::parameters::Values;
use super::reordering::{Cycle, Lot, Reordering};
use super::simulation::simulate;
use crate::digits::{brief, significant};
use crate::model::{Guideline, Labelled, Look, Picture, Pictured, Trace};
use crate::models::common::demand_picture::demand_picture;
use crate::numeric::evenly;

pub(super) const DEMAND: Labelled =
    Labelled { name: "distribution", label: "Distribution of demand" };
pub(super) const SIMULATION: Labelled = Labelled { name: "simulation", label: "Simulated stock" };
pub(super) const TRADE_OFF: Labelled =
    Labelled { name: "trade-off", label: "Cost against shortage" };

/// Enough to tell 99.99% from certainty.
const DIGITS_OF_CHANCE: usize = 4;
/// A lot of this many means, or deviations, is so large that orders seldom overlap.
const AMPLE_MEANS: f64 = 3.0;
const AMPLE_DEVIATIONS: f64 = 6.0;
/// The front spans these safety factors, which give a service from 62% to 99.98%.
const FRONT_SAFETY_FACTORS: [f64; 2] = [0.3, 3.5];
/// Enough for the front to look smooth.
const FRONT_STEPS: usize = 60;
/// Keeps a division by a chance away from 0.
const LEAST_CHANCE: f64 = 1e-300;

pub(super) fn percent(share: f64) -> String {
    format!("{}%", significant(100.0 * share, DIGITS_OF_CHANCE))
}

impl Pictured for Reordering {
    fn picture(&self, name: &str, values: &[f64], point: &[f64]) -> Picture {
        let given = Values::of(values);
        let cycle = self.cycle(&given, point);
        if name == DEMAND.name {
            self.demand_to_cover(&cycle)
        } else if name == SIMULATION.name {
            self.simulated_stock(&given, &cycle)
        } else {
            self.trade_off(&given, &cycle)
        }
    }
}

impl Reordering {
    fn level_label(&self) -> &'static str {
        if self.lot == Lot::Reviewed { "Order up to" } else { "Reorder point" }
    }

    fn demand_to_cover(&self, Cycle { demand, level, .. }: &Cycle) -> Picture {
        let title = match self.lot {
            Lot::Reviewed => "Demand over the review period and the lead time",
            _ => "Demand over the lead time",
        };
        let chance = percent(demand.above(*level));
        Picture {
            title,
            summary: format!("It exceeds {} in {chance} of cycles.", brief(*level)),
            shows_summary: true,
            ..demand_picture(demand, *level, self.level_label())
        }
    }

    fn simulated_stock(&self, given: &Values, cycle: &Cycle) -> Picture {
        // Where no order quantity is asked for, any will show the reorder point at work.
        let ample =
            (AMPLE_MEANS * cycle.demand.mean()).max(AMPLE_DEVIATIONS * cycle.demand.deviation());
        let run = simulate(self, given, cycle.level, cycle.lot.unwrap_or(ample.max(1.0).ceil()));
        let mut summary = format!(
            "Of {} simulated cycles, {} had no stock-out, against {} by the formula.",
            brief(run.cycles),
            percent(run.cycle_service),
            percent(cycle.service())
        );
        if let Some(expected) = cycle.fill_rate().map(percent) {
            let reached = percent(run.fill_rate);
            summary += &format!(" The fill rate was {reached}, against {expected}.");
        }
        let part = |height: fn(f64) -> f64| {
            run.path.iter().map(|&(time, stock)| (time, height(stock))).collect()
        };
        Picture {
            title: "A simulation of the stock",
            summary,
            shows_summary: true,
            x_label: "Time ({times})",
            y_label: "Stock level (units)",
            traces: vec![
                Trace::new("Stock", Look::Stock, part(|stock| stock.max(0.0))),
                Trace::new("Backlog", Look::Short, part(|stock| stock.min(0.0))),
            ],
            guides: vec![Guideline::level(self.level_label(), cycle.level)],
            ..Picture::default()
        }
    }

    /// Without costs or an order quantity, the safety stock stands in for the cost.
    fn trade_off(&self, given: &Values, cycle: &Cycle) -> Picture {
        let demand = &cycle.demand;
        let holding = given.holding();
        let is_costed = holding > 0.0 && cycle.lot.is_some();
        let place = |level: f64, lot: Option<f64>| match lot {
            Some(lot) if is_costed => (
                demand.excess(level) * given.demand / lot,
                given.ordering() * given.demand / lot
                    + holding * (0.5 * lot + level - demand.mean()),
            ),
            _ => (demand.excess(level), level - demand.mean()),
        };
        let front =
            self.front_levels(cycle).map(|level| place(level, self.front_lot(given, cycle, level)));
        let (shortage, cost) = place(cycle.level, cycle.lot);
        let (x_label, y_label) = if is_costed {
            ("Units short per {time}", "Ordering and holding ({money}/{time})")
        } else {
            ("Units short in a cycle", "Safety stock (units)")
        };
        let look = if self.is_poisson { Look::Dots } else { Look::Curve };
        Picture {
            title: "Pareto front of cost against shortage",
            summary: format!(
                "Each point is the best for some weight on shortage. This policy is at {} and {}.",
                brief(shortage),
                brief(cost)
            ),
            x_label,
            y_label,
            traces: vec![
                Trace::new("Best for some weight", look, front.collect()),
                Trace::new("This policy", Look::Marker, vec![(shortage, cost)]),
            ],
            ..Picture::default()
        }
    }

    /// The levels along the front, which reaches at least as far as the policy's own.
    fn front_levels(&self, Cycle { demand, level, .. }: &Cycle) -> impl Iterator<Item = f64> {
        let [low, high] =
            FRONT_SAFETY_FACTORS.map(|factor| demand.mean() + factor * demand.deviation());
        evenly(low.min(*level), high.max(*level), FRONT_STEPS)
            .map(|level| if self.is_poisson { level.round() } else { level })
    }

    /// A level is the optimum for some weight on the units short, and that weight fixes the order.
    fn front_lot(&self, given: &Values, cycle: &Cycle, level: f64) -> Option<f64> {
        if self.lot != Lot::Chosen {
            return cycle.lot;
        }
        let depth = cycle.demand.excess(level) / cycle.demand.above(level).max(LEAST_CHANCE);
        let plain_square = 2.0 * given.ordering() * given.demand / given.holding();
        Some(depth + (depth * depth + plain_square).sqrt())
    }
}
