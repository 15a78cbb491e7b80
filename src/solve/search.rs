//! The lowest loss under one fixed criterion: by the model's own algorithm where it has one, and
//! otherwise by the general search, with a search over the chosen parameters around either.

use super::case::Case;
use super::choosing::{Afresh, Chooser, Judge, Together};
use super::found::Found;
use super::nested::{Nested, Survey};
use super::planning::planned;
use super::problem::Problem;
use super::uncertainty::Uncertainty;
use crate::error::Result;
use crate::model::Space;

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
        // A survey of each choice takes the terrain as it is, even in a local search.
        let terrain = if survey == Survey::Local { Survey::AsDeclared } else { survey };
        let solve =
            |choice: &[f64]| self.lowest_own(&*problem.case(choice)?, criterion, terrain, None);
        let judge: &dyn Judge = match problem.first.mechanics.algorithm() {
            Some(_) => &Afresh { problem, solve: &solve },
            None => &Together { problem, criterion, survey: terrain },
        };
        match start {
            Some(start) if survey == Survey::Local => judge.descend(start, f64::INFINITY, i64::MAX),
            _ => Chooser::minimise(problem, criterion, judge),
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
            && let Some(found) = planned(case, algorithm, criterion, self.start)?
        {
            return Ok(found);
        }
        Nested::new(case, self.space(case), criterion).minimise(survey, start)
    }
}
