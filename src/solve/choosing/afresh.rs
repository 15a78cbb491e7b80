//! For a model with an algorithm of its own, each choice is solved in full. The loss may then have
//! many teeth along a parameter, but a solve is quick, so many choices are tried.

use super::judge::{Judge, Thoroughness};
use crate::error::Result;
use crate::numeric::axis::Axis;
use crate::numeric::budget;
use crate::numeric::descent::Descent;
use crate::solve::found::Found;
use crate::solve::problem::Problem;
use crate::solve::valley;

/// An algorithm counts no work of its own, so it is charged this for each number of its policy.
const WORK_PER_NUMBER: i64 = 100;

pub struct Afresh<'a> {
    pub problem: &'a Problem<'a>,
    /// The best own decisions for a choice.
    pub solve: &'a dyn Fn(&[f64]) -> Result<Found>,
}

impl Judge for Afresh<'_> {
    fn glimpse(&self, choice: &[f64]) -> Result<Found> {
        let found = (self.solve)(choice)?;
        budget::spend(WORK_PER_NUMBER * found.point.len() as i64);
        Ok(Found { is_surveyed: true, ..found.choosing(choice) })
    }

    fn sketch(&self, choice: &[f64], _near: &Found, _work: i64) -> Result<Found> {
        self.glimpse(choice)
    }

    fn survey(&self, _choice: &[f64]) -> Result<Option<Found>> {
        Ok(None)
    }

    fn descend(&self, start: &[f64], to_beat: f64, _work: i64) -> Result<Found> {
        let axes: Vec<Axis> = self.problem.chosen_axes().cloned().collect();
        let loss = |choice: &[f64]| self.glimpse(choice).map_or(f64::NAN, |own| own.loss());
        let descent = Descent { to_beat, ..Descent::over(&axes, valley::SHORT_STRIDE) };
        self.glimpse(&descent.from(self.problem.choice(start), &loss).at)
    }

    fn thoroughness(&self) -> Thoroughness {
        Thoroughness { steps: 256, valleys: 8 }
    }
}
