//! The demand to cover, a simulation of the stock, and the front of cost against shortage.

use super::Values;
use super::mechanics::{Lot, Reordering};
use super::simulation::simulate;
use crate::digits::{brief, significant};
use crate::model::{Look, Picture, Pictured};
use crate::models::newsvendor::tailed;
use crate::numeric::evenly;

fn percent(share: f64) -> String {
    format!("{}%", significant(100.0 * share, 4))
}

impl Pictured for Reordering {
    fn picture(&self, name: &str, values: &[f64], point: &[f64]) -> Picture {
        let given = Values::of(values);
        let (demand, (level, lot)) = (self.demand(&given), self.parts(&given, point));
        let label = if self.lot == Lot::Reviewed { "Order up to" } else { "Reorder point" };
        match name {
            "distribution" => Picture {
                title: if self.lot == Lot::Reviewed {
                    "Demand over the review period and the lead time"
                } else {
                    "Demand over the lead time"
                },
                summary: (
                    format!(
                        "It exceeds {} in {} of cycles.",
                        brief(level),
                        percent(demand.above(level))
                    ),
                    true,
                ),
                ..tailed(&demand, level, label)
            },
            "simulation" => {
                // Where no order quantity is asked for, any will show the reorder point at work.
                let size = lot
                    .unwrap_or((3.0 * demand.mean()).max(6.0 * demand.deviation()).max(1.0).ceil());
                let (run, short) =
                    (simulate(self, &given, level, size), self.averages(&given, point)[2]);
                let fill = lot.map(|lot| {
                    format!(
                        " The fill rate was {}, against {}.",
                        percent(run.fill_rate),
                        percent((1.0 - short / lot).max(0.0))
                    )
                });
                let summary = format!(
                    "Of {} simulated cycles, {} had no stock-out, against {} by the formula.{}",
                    brief(run.cycles),
                    percent(run.cycle_service),
                    percent(1.0 - demand.above(level)),
                    fill.unwrap_or_default()
                );
                let part = |height: fn(f64) -> f64| {
                    run.path.iter().map(|&(time, stock)| (time, height(stock))).collect()
                };
                Picture {
                    title: "A simulation of the stock",
                    summary: (summary, true),
                    axes: ["Time ({times})", "Stock level (units)"],
                    traces: vec![
                        ("Stock", Look::Stock, part(|stock| stock.max(0.0))),
                        ("Backlog", Look::Short, part(|stock| stock.min(0.0))),
                    ],
                    guides: vec![(label, false, level)],
                    ..Picture::default()
                }
            }
            _ => self.trade_off(&given, level, lot),
        }
    }
}

impl Reordering {
    /// Each point is the optimum for some weight on the units short, which fixes Q for each level.
    fn trade_off(&self, given: &Values, level: f64, lot: Option<f64>) -> Picture {
        let (demand, holding) = (self.demand(given), given.holding());
        let is_costed = holding > 0.0 && lot.is_some();
        let place = |level: f64, lot: Option<f64>| match lot.filter(|_| is_costed) {
            Some(lot) => (
                demand.excess(level) * given.demand / lot,
                given.ordering() * given.demand / lot
                    + holding * (0.5 * lot + level - demand.mean()),
            ),
            None => (demand.excess(level), level - demand.mean()),
        };
        let best_lot = |level: f64| {
            let depth = demand.excess(level) / demand.above(level).max(1e-300);
            let best =
                depth + (depth * depth + 2.0 * given.ordering() * given.demand / holding).sqrt();
            if self.lot == Lot::Chosen { Some(best) } else { lot }
        };
        let [low, high] =
            [0.3, 3.5].map(|deviations| demand.mean() + deviations * demand.deviation());
        let levels = evenly(low.min(level), high.max(level), 60)
            .map(|level| if self.is_poisson { level.round() } else { level });
        let own = place(level, lot);
        Picture {
            title: "Pareto front of cost against shortage",
            summary: (
                format!(
                    "Each point is the best for some weight on shortage. This policy is at {} and {}.",
                    brief(own.0),
                    brief(own.1)
                ),
                false,
            ),
            axes: if is_costed {
                ["Units short per {time}", "Ordering and holding ({money}/{time})"]
            } else {
                ["Units short in a cycle", "Safety stock (units)"]
            },
            traces: vec![
                (
                    "Best for some weight",
                    if self.is_poisson { Look::Dots } else { Look::Curve },
                    levels.map(|level| place(level, best_lot(level))).collect(),
                ),
                ("This policy", Look::Marker, vec![own]),
            ],
            ..Picture::default()
        }
    }
}
