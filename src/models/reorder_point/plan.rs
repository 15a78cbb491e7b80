//! The best reorder point and order quantity, for each kind of target.

use super::parameters::Values;
use super::reordering::{Lot, Reordering, Target};
use super::working;
use crate::derivation::Derivation;
use crate::error::Result;
use crate::model::{Algorithm, Blend, Mechanics, Surveyed};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::distribution::least;
use crate::numeric::{Sample, root, whole};

/// The turns settle in a few rounds, except close to where there is no optimum.
const MOST_ROUNDS: usize = 2000;
/// The turns have settled when the order grows by less than this share, which is near rounding.
const SETTLED: f64 = 1e-13;
/// Most levels lie between one deviation below the mean and this many above it.
const USUAL_DEVIATIONS_ABOVE: f64 = 4.0;
/// How many parameters, from the first to `fill_rate`, bear on the level that a service needs.
const SERVICE_PARAMETERS: usize = 8;
/// A search for a whole order starts no higher than the one and ends no higher than the other, so
/// that its steps fit in the 32 bits that wasm counts in.
const LARGEST_FIRST_LOT: f64 = 1e9;
const LARGEST_WHOLE_LOT: usize = 2_000_000_000;

struct Plan {
    level: f64,
    lot: f64,
}

fn weighted(blend: &Blend, of: &dyn Fn(&Values) -> f64) -> f64 {
    blend.iter().map(|(weight, values)| weight * of(&Values::of(values))).sum()
}

impl Reordering {
    /// The lowest level at which `surplus`, which rises with it, is not negative.
    fn level_where(&self, given: &Values, surplus: &dyn Fn(f64) -> f64) -> f64 {
        let demand = self.demand(given);
        let (mean, deviation) = (demand.mean(), demand.deviation());
        let [low, high] = [mean - deviation, mean + USUAL_DEVIATIONS_ABOVE * deviation]
            .map(|at| Sample { at, value: surplus(at) });
        if !self.is_poisson && low.value < 0.0 && high.value > 0.0 {
            return root(low, high, surplus);
        }
        least(mean, deviation, self.is_poisson, &|at| surplus(at) >= 0.0)
    }

    /// The level that meets the service target for these values.
    fn level_needed(&self, given: &Values, lot: f64) -> f64 {
        let demand = self.demand(given);
        if let Some(chance) = given.cycle_service {
            return demand.exceeded_by(1.0 - chance);
        }
        let lot = given.review_period.map_or(lot, |period| given.demand * period);
        let may_be_short = (1.0 - given.fill_rate.unwrap_or(0.0)) * lot;
        self.level_where(given, &|level| may_be_short - demand.excess(level))
    }

    /// Every way to put the parameters that bear on the service at one of their ends.
    fn corners(&self) -> Vec<Vec<f64>> {
        let mut corners = vec![self.highest.clone()];
        for index in 0..SERVICE_PARAMETERS {
            if self.lowest[index] < self.highest[index] {
                for mut corner in corners.clone() {
                    corner[index] = self.lowest[index];
                    corners.push(corner);
                }
            }
        }
        corners
    }

    /// The highest level that any demand in its interval needs. Below a service of one half, a lead
    /// time that varies can make a demand within the interval need more than either end.
    fn level_for_any_demand(&self, corner: &Values, lot: f64) -> f64 {
        if corner.lead_time_sd.is_none() || corner.cycle_service.is_none_or(|chance| chance >= 0.5)
        {
            return self.level_needed(corner, lot);
        }
        let [low, high] = [&self.lowest, &self.highest].map(|end| Values::of(end).demand);
        let mut negated = |demand: f64| -self.level_needed(&Values { demand, ..*corner }, lot);
        -Axis::between(low, high, Terrain::Valley).minimise(None, &mut negated).value
    }

    /// The plain order, and the level that meets the target for every value of the parameters.
    fn by_service(&self, blend: &Blend) -> Plan {
        let lot = match self.lot {
            Lot::Given(lot) => lot,
            _ => {
                let fixed = weighted(blend, &|given| given.demand * given.ordering());
                (2.0 * fixed / weighted(blend, &Values::holding)).sqrt()
            }
        };
        let needed = |corner: &Vec<f64>| self.level_for_any_demand(&Values::of(corner), lot);
        Plan { level: self.corners().iter().map(needed).fold(f64::MIN, f64::max), lot }
    }

    /// The best order if each cycle also pays for its units short at `level`.
    pub(super) fn lot_for(&self, given: &Values, level: Option<f64>) -> f64 {
        if let Lot::Given(lot) = self.lot {
            return lot;
        }
        let shortage = match (level, given.stockout_cost) {
            (Some(level), Some(cost)) => cost * self.demand(given).excess(level),
            _ => 0.0,
        };
        (2.0 * (given.demand * (given.ordering() + shortage)) / given.holding()).sqrt()
    }

    /// Hadley and Whitin's method: each of the two is made the best for the other, in turn.
    fn by_turns(&self, given: &Values) -> Result<Plan> {
        let mut lot = self.lot_for(given, None);
        for _ in 0..MOST_ROUNDS {
            // What one more unit of safety stock saves, if the chance of needing it is 1.
            let saving = given.stockout_cost.unwrap_or(0.0)
                / given.review_period.unwrap_or(lot / given.demand);
            if saving <= given.holding() {
                break;
            }
            let level = self.demand(given).exceeded_by(given.holding() / saving);
            let before = lot;
            lot = self.lot_for(given, Some(level));
            if self.lot != Lot::Chosen {
                return Ok(Plan { level, lot });
            }
            if lot - before <= SETTLED * lot {
                // In whole units, the turns can stop where only a change of both would gain.
                let lower = self.is_poisson.then(|| self.lot_for(given, Some(level - 1.0)));
                // With its best order Q, a level r costs h (Q + r - μ).
                match lower {
                    Some(lower) if lower < lot + 1.0 => lot = lower,
                    _ => return Ok(Plan { level, lot }),
                }
            }
        }
        Err(self.no_valley())
    }

    /// For a given order, the best level is where the stock position costs the same at both its ends.
    fn exact_level(&self, given: &Values, lot: f64) -> f64 {
        // In whole units the position is never below the level plus one.
        let step = if self.is_poisson { 1.0 } else { 0.0 };
        let (demand, holding) = (self.demand(given), given.holding());
        self.level_where(given, &|level| {
            let short = demand.excess_within(level + step, lot);
            holding * lot - (holding + given.shortage_cost.unwrap_or(0.0)) * short
        })
    }

    /// Searches the exact cost for the best order, each with its best level.
    fn exactly(&self, values: &[f64]) -> Plan {
        let given = &Values::of(values);
        let mut cost = |lot: f64| {
            let point = [self.exact_level(given, lot), lot];
            self.ledger(values, &point).map_or(f64::NAN, |ledger| ledger.loss())
        };
        let plain = self.lot_for(given, None);
        let lot = match self.lot {
            Lot::Given(lot) => lot,
            _ if self.is_poisson => {
                let start = (plain.min(LARGEST_FIRST_LOT) as usize).max(1);
                let (lot, _) =
                    whole::descend(start, LARGEST_WHOLE_LOT, &mut |lot| cost(lot as f64));
                lot as f64
            }
            _ => Axis::positive(Terrain::Valley).scaled(plain).minimise(None, &mut cost).at,
        };
        Plan { level: self.exact_level(given, lot), lot }
    }
}

impl Algorithm for Reordering {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>> {
        let Plan { level, lot } = match (self.target, blend) {
            (Target::CycleService | Target::FillRate, _) => self.by_service(blend),
            (Target::PerUnit, [(_, values)]) => self.by_turns(&Values::of(values))?,
            (Target::PerUnitAndTime, [(_, values)]) => self.exactly(values),
            _ => return Ok(None),
        };
        Ok(Some(match self.lot {
            Lot::Chosen | Lot::Given(_) => vec![level, lot],
            Lot::Reviewed | Lot::None => vec![level],
        }))
    }

    fn surveyed(&self) -> Option<&dyn Surveyed> {
        self.target.is_cost().then_some(self)
    }

    fn is_exact(&self) -> bool {
        self.target == Target::PerUnitAndTime
    }

    fn is_rule(&self) -> bool {
        !self.target.is_cost()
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
        working::write(self, &Values::of(values), point, derivation);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::{Spec, Value};

    /// The level that the algorithm gives for the central values.
    fn level_for(spec: &Spec) -> f64 {
        let inputs = super::super::MODEL.check(spec).unwrap();
        let plan = Reordering::new(&inputs).unwrap().optimum(&[(1.0, inputs.centre())], None);
        plan.unwrap().unwrap()[0]
    }

    #[test]
    fn whole_turns_go_on_where_one_level_less_is_cheaper_with_its_own_order() {
        let slow_mover = (Spec::new("reorder-point").with_option("distribution", "poisson"))
            .with("demand", 24.0)
            .with("lead_time", 0.1)
            .with("ordering_cost", 38.0)
            .with("holding_cost", 61.0)
            .with("stockout_cost", 170.0);
        assert_eq!(level_for(&slow_mover), 4.0);
    }

    /// The figure is the highest of SciPy's on a fine grid of demands.
    #[test]
    fn a_low_service_may_need_its_highest_level_for_a_demand_within_the_interval() {
        let lax = (Spec::new("reorder-point").with("cycle_service", 0.2))
            .with("demand", Value::Interval { interval: [20.0, 400.0] })
            .with("demand_sd", 100.0)
            .with("lead_time", 0.1)
            .with("lead_time_sd", 0.2);
        assert!((level_for(&lax) + 21.408_556_719).abs() < 1e-8);
    }

    #[test]
    fn the_parameters_that_bear_on_the_service_end_with_the_fill_rate() {
        assert_eq!(super::super::PARAMETERS[SERVICE_PARAMETERS - 1].name, "fill_rate");
    }
}
