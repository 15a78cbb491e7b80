//! A problem's best policy, with or without uncertainty, or the reason why it has none.

use super::found::Found;
use super::nested::{Nested, Survey};
use super::no_optimum::confirm;
use super::problem::Problem;
use super::search::Search;
use super::uncertain::{Searched, lowest_under_uncertainty};
use super::uncertainty::Uncertainty;
use crate::error::Result;

/// An optimum, with what the search learnt on the way.
pub struct Optimum {
    pub point: Vec<f64>,
    pub is_cut_short: bool,
    /// A better point with an absurdly long cycle, which is no optimum.
    pub far_rival: Option<Vec<f64>>,
    stand_in: Option<Uncertainty>,
}

impl Optimum {
    /// Under uncertainty, the quickest criterion that is true near the point.
    pub(super) fn criterion<'a>(&'a self, problem: &'a Problem) -> Option<&'a Uncertainty> {
        self.stand_in.as_ref().or(problem.uncertainty.as_ref())
    }
}

impl Search<'_> {
    pub fn optimum(&self) -> Result<Optimum> {
        let problem = self.problem;
        // A model that explains its own answer also plans under uncertainty, and needs no check.
        let is_general_search = problem.first.explanation().is_none();
        let Searched { found, stand_in } = match &problem.uncertainty {
            Some(truth) if is_general_search => lowest_under_uncertainty(self, truth)?,
            criterion => {
                let found = self.lowest(criterion.as_ref(), Survey::AsDeclared, None)?;
                Searched { found, stand_in: None }
            }
        };
        if is_general_search {
            let case = problem.case(&found.point)?;
            let criterion = stand_in.as_ref().or(problem.uncertainty.as_ref());
            confirm(problem, self.space(&case), criterion, &found)?;
        }
        let Found { point, outcome, far_rival, .. } = found;
        Ok(Optimum { point, is_cut_short: outcome.is_cut_short, far_rival, stand_in })
    }
}

/// The best point that has the first decision of `point` at `outer`, and the same chosen parameters.
pub fn best_with(problem: &Problem, point: &[f64], outer: f64) -> Vec<f64> {
    let case = problem.case_or_first(point);
    let mut best =
        Nested::new(&case, &case.outline.space, problem.uncertainty.as_ref()).best_with(outer);
    best.extend(problem.choice(point));
    best
}
