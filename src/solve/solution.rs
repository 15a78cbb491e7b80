//! The result of a policy, as callers see it.

use super::optimality::Optimality;
use crate::model::Goal;
use crate::spec::{Method, Policy};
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
            Self::RANGE_LOW => self.range.map(|[low, _]| low),
            Self::RANGE_HIGH => self.range.map(|[_, high]| high),
            _ => {
                let listed = self.quantities.get(name).or(self.breakdown.get(name));
                self.policy.number(name).or(listed.copied())
            }
        }
    }

    /// The objective in the best case and in the worst.
    pub fn cases(&self) -> Option<[f64; 2]> {
        self.range
            .map(|[low, high]| if self.goal == Goal::Cost { [low, high] } else { [high, low] })
    }

    /// Whether no total, quantity or end of a range has overflowed.
    pub(super) fn is_finite(&self) -> bool {
        let totals = [self.objective, self.order_quantity];
        let range = self.range.iter().flatten();
        let membership = self.membership.iter().flat_map(|cuts| cuts.as_flattened());
        let mut numbers =
            totals.iter().chain(self.quantities.values()).chain(range).chain(membership);
        numbers.all(|number| number.is_finite())
    }
}
