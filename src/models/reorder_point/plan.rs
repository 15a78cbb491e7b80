//! The best reorder point and order quantity, for each kind of target.

use super::Values;
use super::mechanics::{Lot, Reordering, Target};
use crate::derivation::Derivation;
use crate::error::{Error, Result};
use crate::model::{Algorithm, Blend, Mechanics};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::distribution::least;
use crate::numeric::{Sample, root, whole};

const MOST_ROUNDS: usize = 2000;

fn weighted(blend: &Blend, of: &dyn Fn(&Values) -> f64) -> f64 {
    blend.iter().map(|(weight, values)| weight * of(&Values::of(values))).sum()
}

impl Reordering {
    /// The lowest level at which `surplus`, which rises with it, is not negative.
    fn level_where(&self, given: &Values, surplus: &dyn Fn(f64) -> f64) -> f64 {
        let demand = self.demand(given);
        let (mean, deviation) = (demand.mean(), demand.deviation());
        let [low, high] =
            [mean - deviation, mean + 4.0 * deviation].map(|at| Sample { at, value: surplus(at) });
        if !self.is_poisson && low.value < 0.0 && high.value > 0.0 {
            return root(low, high, surplus);
        }
        least(mean, deviation, self.is_poisson, &|at| surplus(at) >= 0.0)
    }

    /// The level that meets the service target for every value of the parameters.
    fn serving(&self, lot: f64) -> f64 {
        let needed = |given: &Values| {
            let (demand, lot) = (
                self.demand(given),
                given.review_period.map_or(lot, |period| given.demand * period),
            );
            match (given.cycle_service, given.fill_rate.unwrap_or(0.0)) {
                (Some(chance), _) => demand.exceeded_by(1.0 - chance),
                (_, fill) => {
                    self.level_where(given, &|level| (1.0 - fill) * lot - demand.excess(level))
                }
            }
        };
        let [lowest, highest] = &self.ends;
        let open: Vec<usize> = (0..8).filter(|index| lowest[*index] < highest[*index]).collect();
        let corner = |bits: usize| {
            let mut values = highest.clone();
            open.iter()
                .enumerate()
                .filter(|(rank, _)| bits >> rank & 1 == 1)
                .for_each(|(_, index)| values[*index] = lowest[*index]);
            needed(&Values::of(&values))
        };
        (0..1 << open.len()).map(corner).fold(f64::MIN, f64::max)
    }

    /// The best order if each cycle also pays for its units short.
    fn lot_for(&self, blend: &Blend, level: Option<f64>) -> f64 {
        let Lot::Given(lot) = self.lot else {
            let short = |given: &Values| {
                level
                    .zip(given.stockout_cost)
                    .map_or(0.0, |(level, cost)| cost * self.demand(given).excess(level))
            };
            return (2.0
                * weighted(blend, &|given| given.demand * (given.ordering() + short(given)))
                / weighted(blend, &Values::holding))
            .sqrt();
        };
        lot
    }

    /// Hadley and Whitin's method: each of the two is made the best for the other, in turn.
    fn by_turns(&self, blend: &Blend) -> Result<[f64; 2]> {
        let (first, holding) = (Values::of(&blend[0].1), weighted(blend, &Values::holding));
        let mut lot = self.lot_for(blend, None);
        for _ in 0..MOST_ROUNDS {
            // What one more unit of safety stock saves, if the chance of needing it is 1.
            let saving = |given: &Values| {
                given.stockout_cost.unwrap_or(0.0)
                    / given.review_period.unwrap_or(lot / given.demand)
            };
            if weighted(blend, &saving) <= holding {
                break;
            }
            let level = match blend {
                [_] => self.demand(&first).exceeded_by(holding / saving(&first)),
                _ => self.level_where(&first, &|level| {
                    holding
                        - weighted(blend, &|given| saving(given) * self.demand(given).above(level))
                }),
            };
            let before = std::mem::replace(&mut lot, self.lot_for(blend, Some(level)));
            if self.lot != Lot::Chosen || lot - before <= 1e-13 * lot {
                return Ok([level, lot]);
            }
        }
        let reason = "There is no optimum: a unit short costs so little that this formula would hold no stock at all. Use shortage_cost, which is exact.";
        Err(Error::no_optimum("stockout_cost", reason))
    }

    /// For a given order, the best level is where the stock position costs the same at both its ends.
    fn exactly(&self, blend: &Blend) -> [f64; 2] {
        let (first, step) = (Values::of(&blend[0].1), f64::from(self.is_poisson));
        let level_for = |lot: f64| {
            let rise = |given: &Values, level: f64| {
                let (demand, holding) = (self.demand(given), given.holding());
                let short = demand.excess(level + step) - demand.excess(level + step + lot);
                holding * lot - (holding + given.shortage_cost.unwrap_or(0.0)) * short
            };
            self.level_where(&first, &|level| weighted(blend, &|given| rise(given, level)))
        };
        let cost = |lot: f64| {
            let point = [level_for(lot), lot];
            blend
                .iter()
                .map(|(weight, values)| {
                    weight * self.ledger(values, &point).map_or(f64::NAN, |ledger| ledger.loss())
                })
                .sum()
        };
        let plain = self.lot_for(blend, None);
        let lot = match self.lot {
            Lot::Given(lot) => lot,
            _ if self.is_poisson => {
                whole::descend((plain.min(1e9) as usize).max(1), 2_000_000_000, &mut |lot| {
                    cost(lot as f64)
                })
                .0 as f64
            }
            _ => {
                Axis::positive(Terrain::Valley)
                    .scaled(plain)
                    .minimise(None, &mut |lot| cost(lot))
                    .at
            }
        };
        [level_for(lot), lot]
    }
}

impl Algorithm for Reordering {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>> {
        let both = match self.target {
            Target::PerUnit => self.by_turns(blend)?,
            Target::PerUnitAndTime => self.exactly(blend),
            _ => [self.serving(self.lot_for(blend, None)), self.lot_for(blend, None)],
        };
        Ok(Some(
            both[..if matches!(self.lot, Lot::Chosen | Lot::Given(_)) { 2 } else { 1 }].to_vec(),
        ))
    }

    fn is_exact(&self) -> bool {
        self.target == Target::PerUnitAndTime
    }

    fn is_rule(&self) -> bool {
        matches!(self.target, Target::CycleService | Target::FillRate)
    }

    fn explanation(&self) -> Option<String> {
        let explanation = match self.target {
            Target::PerUnit => {
                "Each decision is the best for the other. This optimum is local: the formula takes shortages to be rare."
            }
            Target::PerUnitAndTime if self.is_poisson => {
                "Neither one unit more nor one fewer does better, in either decision."
            }
            Target::PerUnitAndTime => return None,
            _ => "It is the lowest level that meets the target.",
        };
        Some(explanation.into())
    }

    fn work_out(&self, values: &[f64], point: &[f64], derivation: &mut Derivation) -> bool {
        super::working::write(self, &Values::of(values), point, derivation);
        true
    }
}
