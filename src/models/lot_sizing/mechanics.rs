//! Lot sizing as the solver sees it. A point is the order of each period.

use super::options::Rule;
use super::parameters::Values;
use super::periods::{ORDERS, Periods};
use super::plans::Planner;
use super::working;
use crate::derivation::Derivation;
use crate::digits::{brief, significant};
use crate::error::Error;
use crate::model::*;
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::Policy;
use crate::stock_cycle::Fault;
use crate::units::Unit;

/// A plan that exceeds the optimum by less than this share does so only by rounding.
const SAME_COST: f64 = 1e-9;
/// The excess is a rough guide, so it needs few digits.
const DIGITS_OF_EXCESS: usize = 3;

impl Periods {
    /// Says how much more than the optimum a rule's plan costs, if it does.
    fn excess_warning(&self, values: &[f64], point: &[f64]) -> Option<String> {
        if self.rule == Rule::Optimal {
            return None;
        }
        let best = self.cost(values, &Planner::for_values(self, values).plan(Rule::Optimal));
        let excess = self.cost(values, point) / best - 1.0;
        (excess > SAME_COST && excess.is_finite()).then(|| {
            let percent = significant(100.0 * excess, DIGITS_OF_EXCESS);
            format!("This plan costs {percent}% more than the optimum.")
        })
    }
}

impl Mechanics for Periods {
    fn outline(&self) -> Outline {
        let orders = Decision::new(ORDERS, "Q", "Order of each period", Unit::GOODS, [""; 2]);
        let space = Space::line(orders, Axis::positive(Terrain::Valley));
        Outline::without_flows(space, self.lines(), false)
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        Ok(self.priced(values, point))
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let given = Values::of(values);
        let held: f64 = self.closing_stocks(&given, point).sum();
        let quantities = vec![
            ("orders", point.iter().filter(|order| **order > 0.0).count() as f64),
            ("average_stock", held / point.len() as f64),
            ("units_spoiled", held * given.deterioration.unwrap_or(0.0)),
        ];
        let warnings = self.excess_warning(values, point).into_iter().collect();
        Ok(Remarks { quantities, warnings, ..Remarks::default() })
    }

    fn followed(&self) -> &'static [&'static str] {
        &["orders", "average_stock", "units_spoiled"]
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }

    fn pictured(&self) -> Option<&dyn Pictured> {
        Some(self)
    }
}

impl Algorithm for Periods {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        Ok(Some(Planner::new(self, blend).plan(self.rule)))
    }

    fn is_exact(&self) -> bool {
        self.rule == Rule::Optimal
    }

    fn is_rule(&self) -> bool {
        !self.is_exact()
    }

    fn explanation(&self) -> Option<String> {
        let explanation = if self.is_exact() {
            "Dynamic programming has ruled out every other plan."
        } else {
            "The plan follows the rule, which need not give the optimum."
        };
        Some(explanation.into())
    }

    fn work_out(&self, values: &[f64], point: &[f64], derivation: &mut Derivation) -> bool {
        working::write(self, values, point, derivation);
        true
    }

    fn listed(&self) -> Option<&dyn Listed> {
        Some(self)
    }
}

impl Listed for Periods {
    fn policy(&self, point: &[f64]) -> Policy {
        Policy::default().with_list(ORDERS, point)
    }

    fn point(&self, policy: &Policy) -> Result<Vec<f64>, Error> {
        let orders = policy.only_list(ORDERS, &[], self.demands.len(), "period")?;
        for (closing, period) in self.lowest_closing_stocks(orders).zip(1..) {
            if closing < 0.0 {
                let short = brief(-closing);
                let reason =
                    format!("Period {period} is {short} units short. All demand must be met.");
                return Err(Error::input(ORDERS, reason));
            }
        }
        Ok(orders.to_vec())
    }

    fn first_guess(&self) -> Option<Policy> {
        Some(self.policy(&self.demands))
    }
}
