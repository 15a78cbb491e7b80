//! The local optima of the true criterion, for a list that only the model's algorithm can search.
//!
//! The algorithm plans for a weighted sum of losses. A plan is made for the best and worst values
//! of the plan before, until those stay put. If the new plan makes other values the worst, the next
//! is made for the mixture of the two at which they tie (Frank and Wolfe's method, on the dual).
//! Each set of values that can be the best case may have a valley of its own, and so gets a start.

use crate::error::Result;
use crate::model::{Algorithm, Blend};
use crate::numeric::{Sample, root};
use crate::solve::case::Case;
use crate::solve::found::Found;
use crate::solve::uncertainty::Uncertainty;
use crate::solve::work::if_affordable;
use std::cell::{Cell, RefCell};

/// A difference of less than this share of the loss would show in no report.
const NEGLIGIBLE: f64 = 1e-10;
/// If the last round still gained this share, the plan is marked as cut short.
const UNFINISHED: f64 = 1e-8;
/// Most plans settle in a few rounds. Only a best case that slides with the plan needs this many.
const MOST_ROUNDS: usize = 40;
/// A round may lose on the way to a tie of three, but not this many in a row.
const MOST_MISSES: usize = 3;
/// A smooth tie is found in fewer plans than this. At a jump between plans there is none to find.
const MOST_PLANS_FOR_TIE: usize = 16;
/// How often a settled plan may give way to one of another shape, such as one more order.
const MOST_JUMPS: usize = 4;

/// Weighted sets of values to plan for: those that stand for the best case, and for the worst.
#[derive(Clone, PartialEq)]
struct Outlook {
    best: Vec<(f64, Vec<f64>)>,
    worst: Vec<(f64, Vec<f64>)>,
}

impl Outlook {
    fn certain_of(values: &[f64]) -> Self {
        Self { best: vec![(1.0, values.to_vec())], worst: Vec::new() }
    }

    fn blend(&self) -> Vec<(f64, Vec<f64>)> {
        [&self.best[..], &self.worst].concat()
    }

    /// The same, with a share of the worst case's weight moved to other values.
    fn mixed_with(&self, others: &Blend, share: f64) -> Self {
        let kept =
            self.worst.iter().map(|(weight, values)| ((1.0 - share) * weight, values.clone()));
        let mut worst: Vec<_> = kept.collect();
        for (weight, values) in others {
            match worst.iter_mut().find(|(_, known)| known == values) {
                Some((sum, _)) => *sum += share * weight,
                None => worst.push((share * weight, values.clone())),
            }
        }
        Self { best: self.best.clone(), worst }
    }
}

/// A point, and what it is the best for.
struct Plan {
    point: Vec<f64>,
    outlook: Outlook,
}

pub struct Replanning<'a> {
    case: &'a Case,
    algorithm: &'a dyn Algorithm,
    criterion: &'a Uncertainty,
    /// What the algorithm has searched all plans for, so that it does not do so twice.
    planned_for: RefCell<Vec<Outlook>>,
}

impl<'a> Replanning<'a> {
    pub fn new(case: &'a Case, algorithm: &'a dyn Algorithm, criterion: &'a Uncertainty) -> Self {
        Self { case, algorithm, criterion, planned_for: RefCell::default() }
    }

    /// A rule is followed for the central values, and then for each plan's own extremes while that
    /// gains.
    pub fn by_rule(&self) -> Result<Option<Found>> {
        let mut best: Option<Found> = None;
        let mut outlook = Outlook::certain_of(&self.case.centre);
        for _ in 0..MOST_ROUNDS {
            let Some(point) = self.plan_afresh(&outlook, None)? else { break };
            let found = self.priced(point);
            if best.as_ref().is_some_and(|best| found.loss() >= best.loss()) {
                break;
            }
            outlook = self.outlook_at(self.criterion, &found.point);
            best = Some(found);
        }
        Ok(best)
    }

    /// Plans that planning again does not improve, and the one to start from.
    pub fn plans(&self, start: Option<&[f64]>) -> Result<Vec<Found>> {
        let first = match start {
            Some(start) => Some(start.to_vec()),
            None => self.plan_afresh(&Outlook::certain_of(&self.case.centre), None)?,
        };
        let Some(first) = first else { return Ok(Vec::new()) };
        let mut plans = self.explore(self.outlook_at(self.criterion, &first), &first)?;
        let mut is_cut_short = false;
        for outlook in self.other_openings(&first) {
            match if_affordable(|| self.explore(outlook, &first)) {
                Some(others) => plans.extend(others?),
                None => is_cut_short = true,
            }
        }
        let mut first = self.priced(first);
        first.outcome.is_cut_short = is_cut_short;
        plans.push(first);
        Ok(plans)
    }

    /// The best plan of the same shape as one that is already near it.
    pub fn polish(&self, near: &[f64]) -> Result<Found> {
        let plan = self.adjust(self.outlook_at(self.criterion, near), near)?;
        Ok(self.settle(plan)?.0)
    }

    /// For intervals, each corner as the best case. For fuzzy numbers, each far end as if certain.
    fn other_openings(&self, point: &[f64]) -> Vec<Outlook> {
        if !self.criterion.is_fuzzy() {
            let corners = self.criterion.with_each_best_corner();
            return corners.iter().map(|corner| self.outlook_at(corner, point)).collect();
        }
        let extremes = self.criterion.widest().find(&self.case.pricing(point));
        let ends = extremes.iter().map(|extreme| &extreme.values).chain(&self.criterion.ends);
        ends.map(|values| Outlook::certain_of(&self.case.completed(values))).collect()
    }

    /// Plans for an outlook and settles that plan, again and again while that finds a new one.
    fn explore(&self, mut outlook: Outlook, start: &[f64]) -> Result<Vec<Found>> {
        let mut plans: Vec<Found> = Vec::new();
        for _ in 0..MOST_JUMPS {
            let last = plans.last().map(|last| &last.point[..]);
            let Some(point) = self.plan_afresh(&outlook, last.or(Some(start)))? else { break };
            let blend = outlook.blend();
            if last.is_some_and(|last| {
                !is_below(self.weighed(&blend, &point), self.weighed(&blend, last))
            }) {
                break;
            }
            let (found, reached) = self.settle(Plan { point, outlook })?;
            plans.push(found);
            outlook = reached;
        }
        Ok(plans)
    }

    /// The best plan on the way to one that is made for its own extremes, and the last outlook.
    fn settle(&self, mut plan: Plan) -> Result<(Found, Outlook)> {
        let mut best = self.priced(plan.point.clone());
        let (mut misses, mut gain) = (0, 0.0);
        for _ in 0..MOST_ROUNDS {
            let own = self.outlook_at(self.criterion, &plan.point);
            if own == plan.outlook || misses == MOST_MISSES {
                return Ok((best, plan.outlook));
            }
            plan = self.step(&plan, own)?;
            let found = self.priced(plan.point.clone());
            gain = best.loss() - found.loss();
            misses = if is_below(found.loss(), best.loss()) { 0 } else { misses + 1 };
            if gain > 0.0 {
                best = found;
            }
        }
        best.outcome.is_cut_short = gain > UNFINISHED * best.loss().abs();
        Ok((best, plan.outlook))
    }

    /// The plan for the `own` extremes of the last. If under it the worst values that were planned
    /// for before are the worse again, it is the plan under which the two tie.
    fn step(&self, last: &Plan, own: Outlook) -> Result<Plan> {
        let before = Outlook { best: own.best.clone(), worst: last.outlook.worst.clone() };
        let size = self.weighed(&own.blend(), &last.point).abs();
        let lead = |point: &[f64]| {
            let lead = self.weighed(&own.worst, point) - self.weighed(&before.worst, point);
            if lead.abs() > NEGLIGIBLE * size { lead } else { 0.0 }
        };
        let plan_at = |share: f64| self.adjust(before.mixed_with(&own.worst, share), &last.point);
        let whole = self.adjust(own.clone(), &last.point)?;
        let at_whole = Sample { at: 1.0, value: lead(&whole.point) };
        if at_whole.value >= 0.0 || before.worst.is_empty() {
            return Ok(whole);
        }
        let unmoved = plan_at(0.0)?;
        let at_none = Sample { at: 0.0, value: lead(&unmoved.point) };
        if at_none.value <= 0.0 {
            return Ok(unmoved);
        }
        let plans_made = Cell::new(0);
        plan_at(root(at_none, at_whole, &|share| {
            plans_made.set(plans_made.get() + 1);
            let plan = plan_at(share).ok().filter(|_| plans_made.get() < MOST_PLANS_FOR_TIE);
            plan.map_or(0.0, |plan| lead(&plan.point))
        }))
    }

    /// The best of all plans for an outlook, unless that was asked before.
    fn plan_afresh(&self, outlook: &Outlook, start: Option<&[f64]>) -> Result<Option<Vec<f64>>> {
        if self.planned_for.borrow().contains(outlook) {
            return Ok(None);
        }
        self.planned_for.borrow_mut().push(outlook.clone());
        self.algorithm.optimum(&outlook.blend(), start)
    }

    fn adjust(&self, outlook: Outlook, near: &[f64]) -> Result<Plan> {
        let point = self.algorithm.optimum_near(&outlook.blend(), near)?;
        Ok(Plan { point: point.unwrap_or_else(|| near.to_vec()), outlook })
    }

    /// A criterion's extremes at a policy, with the chosen parameters in their places.
    fn outlook_at(&self, criterion: &Uncertainty, point: &[f64]) -> Outlook {
        // Each level of α has its best values and then its worst.
        let blend = criterion.blend(&self.case.pricing(point));
        let part = |first: usize| {
            let entries = blend.iter().skip(first).step_by(2);
            entries.map(|(weight, values)| (*weight, self.case.completed(values).into())).collect()
        };
        Outlook { best: part(0), worst: part(1) }
    }

    fn weighed(&self, blend: &Blend, point: &[f64]) -> f64 {
        let loss =
            |values| self.case.ledger(values, point).map_or(f64::NAN, |ledger| ledger.loss());
        blend.iter().map(|(weight, values)| weight * loss(values)).sum()
    }

    fn priced(&self, point: Vec<f64>) -> Found {
        let loss = self.case.loss(Some(self.criterion), &point);
        Found::new(point, loss)
    }
}

fn is_below(loss: f64, other: f64) -> bool {
    loss < other - NEGLIGIBLE * other.abs()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::solve;
    use crate::spec::{Spec, Value};

    #[test]
    fn a_mixture_keeps_the_weight_of_the_worst_case_and_lists_each_value_once() {
        let worst = vec![(0.25, vec![1.0]), (0.25, vec![2.0])];
        let outlook = Outlook { best: vec![(0.5, vec![0.0])], worst };
        let mixed = outlook.mixed_with(&[(0.5, vec![2.0])], 0.5);
        assert_eq!(mixed.blend(), [(0.5, vec![0.0]), (0.125, vec![1.0]), (0.375, vec![2.0])]);
    }

    /// The figure is SciPy's, with the costs of a rising and of a falling demand as constraints.
    #[test]
    fn a_free_schedule_is_planned_for_two_worst_cases_that_tie() {
        let mut spec = (Spec::new("custom").with("unit_cost", 5.0).with("horizon", 3.0))
            .with("a", Value::Interval { interval: [0.0, 3.0] })
            .with_option("shortages", false)
            .with_option("schedule", "free")
            .with_option("weight", 0.0);
        let demand = "100 + 30 (a - 1.5) (1.5 - t)";
        let formulas = [("demand", demand), ("holding_cost", "2"), ("ordering_cost", "60")];
        spec.formulas.extend(formulas.map(|(name, text)| (name.into(), text.into())));
        assert!((solve(&spec).unwrap().objective - 470.651_447_01).abs() < 1e-6);
    }
}
