//! The search over the parameters that are decisions. Each choice of them is judged by the best
//! policy of the model's own decisions, which is followed from one choice to the next.

use super::nested::Found;
use crate::error::{Error, Result};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::line::Effort;
use crate::numeric::{budget, newton, spread};
use std::cell::RefCell;

/// A count with up to this many values is tried at each.
const MOST_LISTED: f64 = 24.0;
const MOST_SWEEPS: usize = 40;

/// The best own decisions for a choice: near a given start, or else anywhere.
pub type Solver<'a> = &'a dyn Fn(&[f64], Option<&[f64]>) -> Result<Found>;

pub struct Chooser<'a> {
    axes: Vec<&'a Axis>,
    solver: Solver<'a>,
    /// The best choice so far, with its own decisions.
    best: RefCell<Option<(Vec<f64>, Found)>>,
    failure: RefCell<Option<Error>>,
}

impl<'a> Chooser<'a> {
    pub fn new(axes: Vec<&'a Axis>, solver: Solver<'a>) -> Self {
        Self { axes, solver, best: RefCell::default(), failure: RefCell::default() }
    }

    /// The best own decisions, followed by the best choice. With a start, only its valley is searched.
    pub fn minimise(self, start: Option<(&[f64], &[f64])>) -> Result<Found> {
        match start {
            Some((own, choice)) => _ = self.judge_from(choice, Some(own)),
            None => self.survey(),
        }
        for _ in 0..3 {
            self.descend();
            // The model's own decisions may have a better valley for the choice that won.
            let Some((choice, loss)) = self.lowest().filter(|_| start.is_none()) else { break };
            if self.judge_from(&choice, None) >= loss - 1e-9 * loss.abs() {
                break;
            }
        }
        let Some((choice, mut found)) = self.best.into_inner() else {
            return Err(self.failure.into_inner().unwrap_or_else(super::problem::too_large));
        };
        found.point.extend(choice);
        Ok(found)
    }

    fn lowest(&self) -> Option<(Vec<f64>, f64)> {
        self.best.borrow().as_ref().map(|(choice, found)| (choice.clone(), found.loss()))
    }

    fn judge_from(&self, choice: &[f64], start: Option<&[f64]>) -> f64 {
        let found = match (self.solver)(choice, start) {
            Ok(found) => found,
            Err(error) => {
                self.failure.borrow_mut().get_or_insert(error);
                return f64::INFINITY;
            }
        };
        let (loss, mut best) = (found.loss(), self.best.borrow_mut());
        if best.as_ref().is_none_or(|(_, best)| loss < best.loss()) {
            *best = Some((choice.to_vec(), found));
        }
        loss
    }

    fn judge(&self, choice: &[f64]) -> f64 {
        let is_sound = |found: &&Found| found.loss().is_finite() && found.outcome.runaway.is_none();
        let start = self
            .best
            .borrow()
            .as_ref()
            .map(|best| &best.1)
            .filter(is_sound)
            .map(|found| found.point.clone());
        self.judge_from(choice, start.as_deref())
    }

    /// Tries choices all over the box, and then along each axis.
    fn survey(&self) {
        let count = self.axes.len();
        let is_lost = || self.lowest().is_none_or(|(_, loss)| !loss.is_finite());
        for index in (0..200)
            .take_while(|index| (*index <= 4 * (count - 1) || is_lost()) && !budget::exhausted())
        {
            let shares = self.axes.iter().zip(spread(index));
            self.judge(
                &shares
                    .map(|(axis, share)| axis.nearest(axis.at_share(share)))
                    .collect::<Vec<f64>>(),
            );
        }
        (0..count).for_each(|rank| self.search_along(rank, Terrain::Hills, 0.2));
    }

    fn search_along(&self, rank: usize, terrain: Terrain, finest: f64) {
        let Some((mut choice, _)) = self.lowest() else { return };
        let (axis, hint) = (Axis { terrain, ..self.axes[rank].clone() }, Some(choice[rank]));
        let mut judge = |at: f64| {
            choice[rank] = axis.nearest(at);
            self.judge(&choice)
        };
        if axis.grain.is_some() && axis.width() < MOST_LISTED {
            (0..=axis.width() as u32).for_each(|step| _ = judge(axis.lower + f64::from(step)));
            return;
        }
        // Rounding makes stairs of a count, so its first stride must span a few of them.
        let stride = if axis.grain.is_some() { 0.4 } else { 0.1 };
        let found = axis.search(Effort { finest, stride, ..Effort::from(hint) }, &mut judge, None);
        // An end wins a tie, so that an optimum on a bound is exactly there.
        if let Some((choice, best)) = self.best.borrow_mut().as_mut()
            && [axis.lower, axis.upper].contains(&found.at)
            && (choice[rank] - found.at).abs() < 1e-9 * axis.width()
        {
            (choice[rank], best.outcome.value) = (found.at, found.value.min(best.loss()));
        }
    }

    /// Improves the continuous choices, and then tries each count one up and one down.
    fn descend(&self) {
        self.settle();
        while let Some((choice, loss)) = self.lowest().filter(|_| !budget::exhausted()) {
            let steps = (0..choice.len()).flat_map(|rank| [(rank, -1.0), (rank, 1.0)]);
            let is_open = |&(rank, step): &(usize, f64)| {
                self.axes[rank].grain.is_some()
                    && self.axes[rank].nearest(choice[rank] + step) != choice[rank]
            };
            let is_better = |(rank, step): (usize, f64)| {
                let (kept, mut other) = (self.best.take(), choice.clone());
                other[rank] += step;
                self.judge_from(&other, kept.as_ref().map(|kept| &kept.1.point[..]));
                self.settle();
                let is_better = self.lowest().is_some_and(|(_, other)| other < loss);
                if !is_better {
                    self.best.replace(kept);
                }
                is_better
            };
            if !steps.filter(is_open).any(is_better) {
                return;
            }
        }
    }

    /// Newton's method for the choices between their bounds, and line searches where that is not all.
    fn settle(&self) {
        let continuous = || {
            (0..self.axes.len())
                .filter(|rank| self.axes[*rank].grain.is_none() && self.axes[*rank].width() > 0.0)
        };
        for _ in 0..MOST_SWEEPS {
            let Some((choice, before)) =
                self.lowest().filter(|best| best.1.is_finite() && !budget::exhausted())
            else {
                return;
            };
            let stretched = |rank: usize| {
                Some((rank, self.axes[rank].stretch().of(choice[rank])))
                    .filter(|at| at.1.abs() < 12.0)
            };
            let (free, start): (Vec<usize>, Vec<f64>) = continuous().filter_map(stretched).unzip();
            let judge = |coordinates: &[f64]| {
                let mut moved = choice.clone();
                free.iter()
                    .zip(coordinates)
                    .for_each(|(rank, at)| moved[*rank] = self.axes[*rank].stretch().undo(*at));
                self.judge(&moved)
            };
            let is_smooth = !free.is_empty() && newton::minimise(start, &judge).is_some();
            let before =
                if is_smooth { self.lowest().map_or(before, |best| best.1) } else { before };
            for rank in continuous().filter(|rank| !(is_smooth && free.contains(rank))) {
                self.search_along(rank, Terrain::Valley, 1e-11);
            }
            if self.lowest().is_none_or(|(_, after)| before - after <= 1e-13 * before.abs()) {
                return;
            }
        }
    }
}
