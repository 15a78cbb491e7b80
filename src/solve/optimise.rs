//! The search for a problem's best policy, with or without uncertainty.

use super::chosen::Chooser;
use super::nested::{Found, Nested, Survey};
use super::no_optimum::confirm;
use super::uncertainty::Uncertainty;
use super::{Case, Problem, WORK_FOR_ONE};
use crate::error::Result;
use crate::model::{Algorithm, Space};
use crate::numeric::axis::Terrain;
use crate::numeric::{budget, or_infinite};

const MOST_ROUNDS: usize = 8;

/// An optimum, with what the search learnt on the way.
pub struct Optimum {
    pub point: Vec<f64>,
    pub is_cut_short: bool,
    /// Under uncertainty, a quick criterion that agrees with the true one near the point.
    pub(super) criterion: Option<Uncertainty>,
}

/// One search, over the model's own space or a part of it.
pub struct Search<'a> {
    pub problem: &'a Problem<'a>,
    pub within: Option<&'a Space>,
    /// A list's own decisions to start from.
    pub start: Option<&'a [f64]>,
}

impl<'a> Search<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        Self { problem, within: None, start: None }
    }

    pub fn optimum(&self) -> Result<Optimum> {
        let is_searched = self.problem.first.explanation().is_none();
        let (found, criterion) = match &self.problem.uncertainty {
            Some(uncertainty) if is_searched => self.under(uncertainty)?,
            criterion => (self.lowest(criterion.as_ref(), Survey::AsDeclared, None)?, None),
        };
        if is_searched {
            let case = self.problem.case(&found.point)?;
            let criterion = criterion.as_ref().or(self.problem.uncertainty.as_ref());
            confirm(self.problem, self.space(&case), criterion, &found)?;
        }
        Ok(Optimum { point: found.point, is_cut_short: found.outcome.is_cut_short, criterion })
    }

    fn space<'c>(&'c self, case: &'c Case) -> &'c Space {
        self.within.unwrap_or(&case.outline.space)
    }

    /// Where true ranges would make a dense survey slow, it uses a few sets of values instead, and
    /// adds to them the true extremes of each optimum, until they are among them.
    fn under(&self, uncertainty: &Uncertainty) -> Result<(Found, Option<Uncertainty>)> {
        let space = self.space(&self.problem.first);
        let terrain = (space.count() > 0).then(|| space.axis(&[]).terrain);
        let is_dense = terrain == Some(Terrain::Rough)
            || (terrain == Some(Terrain::Hills) && space.count() > 1);
        let survey = if uncertainty.needs_search() && terrain != Some(Terrain::Rough) {
            Survey::Wary
        } else {
            Survey::AsDeclared
        };
        let mut sketch = is_dense.then(|| uncertainty.sketched());
        let mut found = self.lowest(Some(sketch.as_ref().unwrap_or(uncertainty)), survey, None)?;
        let tolerance = if uncertainty.is_fuzzy() { 1e-4 } else { 1e-13 };
        if let Some(sketch) = &mut sketch {
            found = self.learn(sketch, found, survey, tolerance)?;
        }
        // Each set of values that can be the best case has a valley of its own, however near.
        for hopeful in uncertainty
            .with_each_best_corner()
            .filter(|_| found.outcome.runaway.is_none())
            .collect::<Vec<_>>()
        {
            let gap = self.problem.loss_under(Some(&hopeful), &found.point) - found.loss();
            if !(1e-12 * found.loss().abs()..0.1 * found.loss().abs()).contains(&gap) {
                continue;
            }
            let other = self.lowest(Some(&hopeful), Survey::Local, Some(&found.point))?;
            if other.loss() < found.loss() && other.outcome.runaway.is_none() {
                let mut other = self.lowest(
                    Some(sketch.as_ref().unwrap_or(uncertainty)),
                    Survey::Local,
                    Some(&other.point),
                )?;
                if let Some(sketch) = &mut sketch {
                    other = self.learn(sketch, other, Survey::Local, tolerance)?;
                }
                found = if other.loss() < found.loss() { other } else { found };
            }
        }
        let (case, own) = (self.problem.case(&found.point)?, self.problem.split(&found.point).0);
        let Some(mut fitted) = found
            .outcome
            .runaway
            .is_none()
            .then(|| uncertainty.fitted(&case.pricing(own)))
            .flatten()
        else {
            return Ok((found, sketch));
        };
        if (case.loss(Some(&fitted), own) - found.loss()).abs() > 1e-7 * found.loss().abs() {
            found = self.lowest(Some(&fitted), Survey::Local, Some(&found.point))?;
            found = self.learn(&mut fitted, found, Survey::Local, 1e-11)?;
        }
        Ok((found, is_dense.then_some(fitted)))
    }

    /// Adds the true extremes of each optimum to a sketch, and searches again. If they keep moving,
    /// the sketch gives way to the true criterion.
    fn learn(
        &self,
        sketch: &mut Uncertainty,
        mut found: Found,
        survey: Survey,
        tolerance: f64,
    ) -> Result<Found> {
        let (mut best, mut is_settled): (Option<Found>, _) = (None, false);
        for round in 0.. {
            if found.outcome.runaway.is_some() || !found.loss().is_finite() {
                return Ok(found);
            }
            let (case, own) =
                (self.problem.case(&found.point)?, self.problem.split(&found.point).0);
            sketch.learn(&case.pricing(own));
            let (sketched, truth) = (found.loss(), or_infinite(case.loss(Some(sketch), own)));
            found.outcome.value = truth;
            best = best.filter(|best| best.loss() < truth).or(Some(found.clone()));
            let gap = (truth - sketched).abs() / truth.abs();
            // No sketch follows a best case that moves in step with the policy.
            is_settled = gap <= tolerance;
            if is_settled && !sketch.best_may_move(&case.pricing(own)) {
                return Ok(best.unwrap_or(found));
            } else if is_settled || round == MOST_ROUNDS || (round >= 3 && gap < 1e-4) {
                break;
            }
            found = self.lowest(
                Some(sketch),
                if gap < 1e-4 { Survey::Local } else { survey },
                Some(&found.point),
            )?;
        }
        let (mut best, truth) = (best.unwrap_or(found), sketch.forgetting());
        match budget::limited(WORK_FOR_ONE / 10, || {
            self.lowest(Some(&truth), Survey::Local, Some(&best.point))
        }) {
            Some(found) => (best, *sketch) = (found?, truth),
            None => best.outcome.is_cut_short |= !is_settled,
        }
        Ok(best)
    }

    fn lowest(
        &self,
        criterion: Option<&Uncertainty>,
        survey: Survey,
        start: Option<&[f64]>,
    ) -> Result<Found> {
        let problem = self.problem;
        if problem.inputs.chosen.is_empty() {
            return self.lowest_own(&problem.first, criterion, survey, start);
        }
        let solver = |choice: &[f64], near: Option<&[f64]>| {
            let case = problem.case(choice)?;
            let space = self.space(&case);
            // The bounds of the model's own decisions may have moved with the choice.
            let near = near
                .filter(|_| !problem.is_listed())
                .map(|near| space.point(&|rank, axis| axis.nearest(near[rank])));
            let survey = if near.is_some() {
                Survey::Local
            } else if survey == Survey::Local {
                Survey::AsDeclared
            } else {
                survey
            };
            self.lowest_own(&case, criterion, survey, near.as_deref())
        };
        let axes = problem.inputs.chosen.iter().map(|chosen| &chosen.1).collect();
        Chooser::new(axes, &solver)
            .minimise(start.filter(|_| survey == Survey::Local).map(|start| problem.split(start)))
    }

    fn lowest_own(
        &self,
        case: &Case,
        criterion: Option<&Uncertainty>,
        survey: Survey,
        start: Option<&[f64]>,
    ) -> Result<Found> {
        let algorithm = case.mechanics.algorithm().filter(|_| {
            self.within.is_none() && (criterion.is_none() || case.explanation().is_some())
        });
        match algorithm
            .map(|algorithm| self.by_algorithm(case, algorithm, criterion))
            .transpose()?
            .flatten()
        {
            Some(found) => Ok(found),
            None => Nested::new(case, self.space(case), criterion).minimise(survey, start),
        }
    }

    /// Under uncertainty, each round fixes the best and worst values of the policy so far, and
    /// plans for those.
    fn by_algorithm(
        &self,
        case: &Case,
        algorithm: &dyn Algorithm,
        criterion: Option<&Uncertainty>,
    ) -> Result<Option<Found>> {
        let priced = |point: Vec<f64>| Found::new(point.clone(), case.loss(criterion, &point));
        let mut best = self.start.map(|start| priced(start.to_vec()));
        let mut planned_for = Vec::new();
        for _ in 0..MOST_ROUNDS {
            let blend = match criterion.zip(best.as_ref()) {
                Some((criterion, best)) => {
                    let blend = criterion.blend(&case.pricing(&best.point)).into_iter();
                    blend
                        .map(|(weight, values)| (weight, case.completed(&values).into_owned()))
                        .collect()
                }
                None => vec![(1.0, case.centre.clone())],
            };
            if blend == planned_for {
                break;
            }
            let Some(planned) = algorithm.optimum(&blend, self.start)?.map(priced) else { break };
            let before = best.as_ref().map_or(f64::MAX, Found::loss);
            let is_settled = planned.loss() >= before - 1e-10 * before.abs();
            best = best.filter(|best| best.loss() <= planned.loss()).or(Some(planned));
            if is_settled {
                break;
            }
            planned_for = blend;
        }
        Ok(best)
    }
}

/// The best point that has the first decision of `point` at `outer`, and the same chosen parameters.
pub fn best_with(problem: &Problem, point: &[f64], outer: f64) -> Vec<f64> {
    let case = problem.case(point).unwrap_or_else(|_| problem.first.clone());
    let mut best =
        Nested::new(&case, &case.outline.space, problem.uncertainty.as_ref()).best_with(outer);
    best.extend(problem.split(point).1);
    best
}
