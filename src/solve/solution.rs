//! The result of a policy, as callers see it.

use super::problem::too_large;
use super::uncertainty::{Cut, Uncertainty};
use super::{Optimality, Problem};
use crate::error::Result;
use crate::model::{Goal, WEIGHT};
use crate::numeric::evenly;
use crate::spec::{Method, Policy, Value};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use tsify::Tsify;

/// The values of the uncertain parameters that give each end of a range.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Extremes {
    /// The values in the best case.
    pub best: BTreeMap<String, f64>,
    /// The values in the worst case.
    pub worst: BTreeMap<String, f64>,
}

/// A policy and all that follows from it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Solution {
    /// The model's id.
    pub model: String,
    /// Whose arithmetic was used.
    pub method: Method,
    /// The decisions.
    pub policy: Policy,
    /// The cost or profit. Under uncertainty, its weighted sum or defuzzified value.
    pub objective: f64,
    /// Whether the objective is a cost or a profit.
    pub goal: Goal,
    /// Whether the objective is a rate, rather than the total for a period or horizon.
    pub per_unit_time: bool,
    /// Units ordered in a cycle, or over a whole horizon, at the central parameter values.
    pub order_quantity: f64,
    /// The parts of the objective, which sum to it. In a profit, costs are negative.
    pub breakdown: BTreeMap<String, f64>,
    /// Stock, backlog, units sold, spoiled and lost, and the fill rate, at the central values.
    pub quantities: BTreeMap<String, f64>,
    /// The lowest and highest objective that the parameters allow.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub range: Option<[f64; 2]>,
    /// Under intervals, the weight on the best case.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weight: Option<f64>,
    /// The parameter values at the ends of the range.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub extremes: Option<Extremes>,
    /// Under fuzzy numbers, the objective's α-cuts as `[α, low, high]`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub membership: Option<Vec<[f64; 3]>>,
    /// For an optimum, the second-order check or the bound that holds it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub optimality: Option<Optimality>,
    /// Things to know before trusting the result.
    pub warnings: Vec<String>,
}

impl Solution {
    // The names of the figures that every result has, whatever its model.
    pub(crate) const OBJECTIVE: &str = "objective";
    pub(crate) const ORDER_QUANTITY: &str = "order_quantity";
    pub(crate) const RANGE_LOW: &str = "range_low";
    pub(crate) const RANGE_HIGH: &str = "range_high";

    /// Any number in the result by its name; the ends of the range are `range_low` and `range_high`.
    pub fn figure(&self, name: &str) -> Option<f64> {
        match name {
            Self::OBJECTIVE => Some(self.objective),
            Self::ORDER_QUANTITY => Some(self.order_quantity),
            Self::RANGE_LOW => self.range.map(|range| range[0]),
            Self::RANGE_HIGH => self.range.map(|range| range[1]),
            _ => (self.policy.number(name)).or(self
                .quantities
                .get(name)
                .or(self.breakdown.get(name))
                .copied()),
        }
    }

    /// The objective in the best case and in the worst.
    pub fn cases(&self) -> Option<[f64; 2]> {
        self.range
            .map(|[low, high]| if self.goal == Goal::Cost { [low, high] } else { [high, low] })
    }
}

/// Like `collect`, which would add a sort of its own to the wasm.
fn by_name<'a>(entries: impl Iterator<Item = (&'a str, f64)>) -> BTreeMap<String, f64> {
    let mut map = BTreeMap::new();
    map.extend(entries.map(|(name, value)| (name.into(), value)));
    map
}

impl Problem<'_> {
    pub fn solution(&self, point: &[f64]) -> Result<Solution> {
        let (goal, spec) = (self.goal(), self.inputs.spec);
        let (case, own) = (self.case(point)?, self.split(point).0);
        // The extremes are searched for once, and then serve the objective and its range alike.
        let learnt = self.uncertainty.as_ref().map(|uncertainty| {
            uncertainty.fitted(&case.pricing(own)).unwrap_or_else(|| {
                let mut learnt = uncertainty.clone();
                learnt.learn(&case.pricing(own));
                learnt
            })
        });
        let ledger = self.ledger_under(learnt.as_ref(), point)?;
        let remarks = case.mechanics.remarks(&case.centre, own)?;
        let mut solution = Solution {
            model: spec.model.clone(),
            method: spec.method,
            policy: self.policy(point)?,
            objective: goal.signed(ledger.loss()),
            goal,
            per_unit_time: case.outline.per_unit_time,
            order_quantity: ledger.flows.ordered(),
            breakdown: by_name(
                self.lines().iter().map(|line| (line.key, goal.signed(ledger[*line]))),
            ),
            quantities: by_name(
                ledger
                    .flows
                    .quantities()
                    .filter(|_| case.outline.has_flows)
                    .chain(remarks.quantities),
            ),
            range: None,
            weight: None,
            extremes: None,
            membership: None,
            optimality: None,
            warnings: remarks.warnings,
        };
        if let Some(lot) = solution.policy.number(Solution::ORDER_QUANTITY) {
            solution.order_quantity = lot;
        }
        self.add_uncertainty(
            &mut solution,
            point,
            learnt.as_ref().map(Uncertainty::widest),
            remarks.own_objective,
        )?;
        let ends =
            solution.range.iter().flatten().chain(solution.membership.iter().flatten().flatten());
        let totals = [solution.objective, solution.order_quantity];
        let finite = ends
            .chain(&totals)
            .chain(solution.quantities.values())
            .all(|number| number.is_finite());
        if finite { Ok(solution) } else { Err(too_large()) }
    }

    fn add_uncertainty(
        &self,
        solution: &mut Solution,
        point: &[f64],
        widest: Option<Cut>,
        own: Option<Value>,
    ) -> Result<()> {
        let values = || self.inputs.values.iter();
        if values().all(|value| matches!(value, Value::Number(_))) {
            return Ok(());
        }
        // A paper's own objective, or the one number that values of no width give.
        let plain = own.unwrap_or(Value::Number(solution.objective));
        let (case, decided) = (self.case(point)?, self.split(point).0);
        let found = widest.map(|widest| widest.0.map(|end| end.find(&case.pricing(decided))));
        let range = found
            .as_ref()
            .map_or(plain.cut(0.0), |[best, worst]| self.goal().as_range([best.0, worst.0]));
        let cut = |level: f64| {
            if level == 0.0 { range } else { self.range(point, level).unwrap_or(plain.cut(level)) }
        };
        solution.range = Some(range);
        if values().any(|value| matches!(value, Value::Fuzzy { .. }) && value.is_uncertain()) {
            let row = |level: f64| {
                let [low, high] = cut(level);
                [level, low, high]
            };
            solution.membership = Some(evenly(0.0, 1.0, 10).map(row).collect());
            if !self.inputs.has_default(&WEIGHT) {
                solution
                    .warnings
                    .push("The weight has no effect when a parameter is fuzzy.".into());
            }
        } else {
            solution.weight = Some(self.inputs.weight());
        }
        if let Some([(_, best), (_, worst)]) = found {
            for values in [&best, &worst] {
                case.mechanics.remarks(&case.completed(values), decided)?;
            }
            let named = |found: Vec<f64>| {
                let all = self.inputs.names.iter().zip(values()).zip(found);
                by_name(
                    all.filter(|((_, value), _)| value.is_uncertain())
                        .map(|((name, _), at)| (*name, at)),
                )
            };
            solution.extremes = Some(Extremes { best: named(best), worst: named(worst) });
        }
        Ok(())
    }
}
