//! The lowest loss under one fixed criterion: by the model's own algorithm where it has one, and
//! otherwise by the general search, with a search over the chosen parameters around either.

use super::case::Case;
use super::chooser::Chooser;
use super::nested::{Found, Nested, Survey};
use super::problem::Problem;
use super::uncertainty::Uncertainty;
use crate::error::Result;
use crate::model::{Algorithm, Space};

/// Planning ends when the extremes stay put. This bounds the work where they keep drifting.
const MOST_PLANS: usize = 8;
/// Planning again stops when it gains less than this share, which no report would show.
const LEAST_GAIN: f64 = 1e-10;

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

    pub(super) fn space<'c>(&'c self, case: &'c Case) -> &'c Space {
        self.within.unwrap_or(&case.outline.space)
    }

    /// The best point, with its chosen parameters.
    pub(super) fn lowest(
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
            self.lowest_for_choice(choice, criterion, survey, near)
        };
        let axes = problem.inputs.chosen.iter().map(|chosen| &chosen.axis).collect();
        let chooser = Chooser::new(axes, &solver);
        match start {
            Some(start) if survey == Survey::Local => {
                chooser.minimise_near(problem.own(start), problem.choice(start))
            }
            _ => chooser.minimise(),
        }
    }

    /// The best own decisions for a choice: `near` those of another choice, or else anywhere.
    fn lowest_for_choice(
        &self,
        choice: &[f64],
        criterion: Option<&Uncertainty>,
        survey: Survey,
        near: Option<&[f64]>,
    ) -> Result<Found> {
        let case = self.problem.case(choice)?;
        match near {
            Some(near) if !self.problem.is_listed() => {
                // The bounds of the model's own decisions may have moved with the choice.
                let start = self.space(&case).point(&|rank, axis| axis.nearest(near[rank]));
                self.lowest_own(&case, criterion, Survey::Local, Some(&start))
            }
            _ if survey == Survey::Local => {
                self.lowest_own(&case, criterion, Survey::AsDeclared, None)
            }
            _ => self.lowest_own(&case, criterion, survey, None),
        }
    }

    fn lowest_own(
        &self,
        case: &Case,
        criterion: Option<&Uncertainty>,
        survey: Survey,
        start: Option<&[f64]>,
    ) -> Result<Found> {
        if let Some(algorithm) = case.mechanics.algorithm()
            && self.within.is_none()
            && (criterion.is_none() || case.explanation().is_some())
            && let Some(found) = self.by_algorithm(case, algorithm, criterion)?
        {
            return Ok(found);
        }
        Nested::new(case, self.space(case), criterion).minimise(survey, start)
    }

    /// Under uncertainty, each round fixes the best and worst values of the policy so far, and
    /// plans for those.
    fn by_algorithm(
        &self,
        case: &Case,
        algorithm: &dyn Algorithm,
        criterion: Option<&Uncertainty>,
    ) -> Result<Option<Found>> {
        let priced = |point: Vec<f64>| {
            let loss = case.loss(criterion, &point);
            Found::new(point, loss)
        };
        let mut best = self.start.map(|start| priced(start.to_vec()));
        let mut planned_for = Vec::new();
        for _ in 0..MOST_PLANS {
            let blend = match (criterion, &best) {
                (Some(criterion), Some(best)) => blend_at(case, criterion, &best.point),
                _ => vec![(1.0, case.centre.clone())],
            };
            if blend == planned_for {
                break;
            }
            let Some(planned) = algorithm.optimum(&blend, self.start)?.map(priced) else { break };
            let before = best.as_ref().map_or(f64::MAX, Found::loss);
            let is_settled = planned.loss() >= before - LEAST_GAIN * before.abs();
            if best.as_ref().is_none_or(|best| planned.loss() < best.loss()) {
                best = Some(planned);
            }
            if is_settled {
                break;
            }
            planned_for = blend;
        }
        Ok(best)
    }
}

/// The criterion's blend at a policy, with the chosen parameters in their places.
fn blend_at(case: &Case, criterion: &Uncertainty, own: &[f64]) -> Vec<(f64, Vec<f64>)> {
    let blend = criterion.blend(&case.pricing(own));
    blend.into_iter().map(|(weight, values)| (weight, case.completed(&values).into())).collect()
}
