//! Works out all that follows from one policy: its objective, its parts, and its range.

use super::extreme::Attained;
use super::problem::{Problem, too_large};
use super::solution::{Extremes, Solution};
use super::uncertainty::Uncertainty;
use crate::error::Result;
use crate::model::{Ledger, Paper, WEIGHT};
use crate::numeric::evenly;
use crate::spec::Value;
use std::collections::BTreeMap;

/// A fuzzy objective is reported at every tenth of α.
const MEMBERSHIP_STEPS: usize = 10;

impl Problem<'_> {
    /// The result of a point, without any claim that it is the best.
    pub fn solution(&self, point: &[f64]) -> Result<Solution> {
        let case = self.case(point)?;
        let own = self.own(point);
        // The extremes are searched for once, and then serve the objective and its range alike.
        let criterion =
            self.uncertainty.as_ref().map(|truth| truth.stand_in_for(&case.pricing(own)));
        let ledger = self.ledger_under(criterion.as_ref(), point)?;
        let remarks = case.mechanics.remarks(&case.centre, own)?;
        let policy = self.policy(point)?;
        let flows = ledger.flows.quantities().filter(|_| case.outline.has_flows);
        let quantities = flows.chain(remarks.quantities);
        let mut solution = Solution {
            model: self.inputs.spec.model.clone(),
            method: self.inputs.spec.method,
            objective: self.goal().signed(ledger.loss()),
            goal: self.goal(),
            per_unit_time: case.outline.per_unit_time,
            order_quantity: policy
                .number(Solution::ORDER_QUANTITY)
                .unwrap_or(ledger.flows.ordered()),
            policy,
            breakdown: self.breakdown(&ledger),
            quantities: quantities.map(|(name, figure)| (name.into(), figure)).collect(),
            range: None,
            weight: None,
            extremes: None,
            membership: None,
            optimality: None,
            warnings: remarks.warnings,
        };
        if self.inputs.values.iter().any(|value| !matches!(value, Value::Number(_))) {
            self.add_uncertainty(&mut solution, point, criterion.as_ref(), remarks.own_objective)?;
        }
        if solution.is_finite() { Ok(solution) } else { Err(too_large()) }
    }

    fn breakdown(&self, ledger: &Ledger) -> BTreeMap<String, f64> {
        let goal = self.goal();
        self.lines().iter().map(|line| (line.key.into(), goal.signed(ledger[*line]))).collect()
    }

    /// Adds the range, the values at its ends, and the weight or the α-cuts.
    fn add_uncertainty(
        &self,
        solution: &mut Solution,
        point: &[f64],
        criterion: Option<&Uncertainty>,
        papers_objective: Option<Value>,
    ) -> Result<()> {
        // With no criterion, there is a paper's own objective, or the values have no width.
        let stated = papers_objective.unwrap_or(Value::Number(solution.objective));
        let case = self.case(point)?;
        let own = self.own(point);
        let ends = criterion.map(|criterion| criterion.widest().find(&case.pricing(own)));
        let range = match &ends {
            Some([best, worst]) => self.goal().as_range([best.loss, worst.loss]),
            None => stated.cut(0.0),
        };
        solution.range = Some(range);
        let has_own_arithmetic = self.model.paper.is_some_and(|paper| paper.arithmetic.is_some());
        let is_beyond = self.inputs.is_published() && self.inputs.spec.beyond_paper;
        if criterion.is_some() && is_beyond && has_own_arithmetic {
            solution.warnings.push(Paper::BEYOND.into());
        }
        if self.inputs.uncertain().any(|(_, value)| matches!(value, Value::Fuzzy { .. })) {
            let at = |level| {
                let losses = criterion?.losses_at(level, &case.pricing(own));
                Some(self.goal().as_range(losses))
            };
            solution.membership =
                Some(membership(range, &|level| at(level).unwrap_or(stated.cut(level))));
            if !self.inputs.has_default(&WEIGHT) {
                let warning = "The weight has no effect when a parameter is fuzzy.";
                solution.warnings.push(warning.into());
            }
        } else {
            solution.weight = Some(self.inputs.weight());
        }
        if let Some([best, worst]) = &ends {
            // The policy must make sense at both ends too.
            for end in [best, worst] {
                case.mechanics.remarks(&case.completed(&end.values), own)?;
            }
            solution.extremes = Some(Extremes {
                best: self.uncertain_values(best),
                worst: self.uncertain_values(worst),
            });
        }
        Ok(())
    }

    /// The value that each uncertain parameter has at one end of the range.
    fn uncertain_values(&self, end: &Attained) -> BTreeMap<String, f64> {
        (0..end.values.len())
            .filter(|&index| self.inputs.values[index].is_uncertain())
            .map(|index| (self.inputs.names[index].into(), end.values[index]))
            .collect()
    }
}

/// The objective's α-cuts as `[α, low, high]`, of which the `widest` is already known.
fn membership(widest: [f64; 2], range_at: &dyn Fn(f64) -> [f64; 2]) -> Vec<[f64; 3]> {
    let cut = |level: f64| {
        let [low, high] = if level == 0.0 { widest } else { range_at(level) };
        [level, low, high]
    };
    evenly(0.0, 1.0, MEMBERSHIP_STEPS).map(cut).collect()
}
