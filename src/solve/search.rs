//! The lowest loss under one fixed criterion: by the model's own algorithm where it has one, and
//! otherwise by the general search, with a search over the chosen parameters around either.

use super::case::Case;
use super::chooser::Chooser;
use super::nested::{Found, Nested, Survey};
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
            && let Some(found) = planned(case, algorithm, criterion, self.start)?
        {
            return Ok(found);
        }
        Nested::new(case, self.space(case), criterion).minimise(survey, start)
    }
}
