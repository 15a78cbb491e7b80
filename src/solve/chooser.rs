//! The search over the parameters that are decisions. Each choice of them is judged by the best
//! policy of the model's own decisions, which is followed from one choice to the next.

use super::nested::Found;
use super::problem::{MOST_CHOICES_TRIED, spread_choice, too_large};
use crate::error::{Error, Result};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::line::Effort;
use crate::numeric::{budget, newton};
use std::cell::RefCell;

/// A count with up to this many values is tried at each.
const MOST_LISTED: f64 = 24.0;
/// Line searches along each axis in turn creep along a diagonal valley. This ends that.
const MOST_SWEEPS: usize = 40;
/// A sweep that gains less than this share has gained only rounding.
const LEAST_SWEEP_GAIN: f64 = 1e-13;
/// The own decisions seldom change their valley more than once.
const MOST_DESCENTS: usize = 3;
/// A fresh search of the own decisions is in another valley if it gains this share.
const OTHER_VALLEY_GAIN: f64 = 1e-9;
/// The survey tries this many scattered choices for each axis after the first.
const SCATTERED_PER_AXIS: usize = 4;
/// The last step of a line search, in stretched units: enough to find a valley, and its very bottom.
const ROUGHLY: f64 = 0.2;
const CLOSELY: f64 = 1e-11;
/// The first step of a line search, which starts near the best choice so far.
const STRIDE: f64 = 0.1;
/// Rounding makes stairs of a count, so its first stride must span a few of them.
const STRIDE_FOR_COUNTS: f64 = 0.4;
/// A choice within this share of its range from a bound is on it.
const ON_BOUND: f64 = 1e-9;
/// A stretched choice past this size is within 10⁻⁵ of a bound, too near for Newton's method.
const FARTHEST_STRETCHED: f64 = 12.0;

/// The best own decisions for a choice: near a given start, or else anywhere.
pub type Solver<'a> = &'a dyn Fn(&[f64], Option<&[f64]>) -> Result<Found>;

/// A choice, with its best own decisions.
struct Judged {
    choice: Vec<f64>,
    own: Found,
}

/// A copy of the best choice so far, to compare with after further trials.
struct Leader {
    choice: Vec<f64>,
    loss: f64,
}

pub struct Chooser<'a> {
    axes: Vec<&'a Axis>,
    solver: Solver<'a>,
    best: RefCell<Option<Judged>>,
    /// The first error, which is reported if no choice is valid.
    failure: RefCell<Option<Error>>,
}

impl<'a> Chooser<'a> {
    pub fn new(axes: Vec<&'a Axis>, solver: Solver<'a>) -> Self {
        Self { axes, solver, best: RefCell::default(), failure: RefCell::default() }
    }

    /// The best own decisions, followed by the best choice.
    pub fn minimise(self) -> Result<Found> {
        self.survey();
        for _ in 0..MOST_DESCENTS {
            self.descend();
            // The model's own decisions may have a better valley for the choice that won.
            let Some(Leader { choice, loss }) = self.leader() else { break };
            if self.judge_from(&choice, None) >= loss - OTHER_VALLEY_GAIN * loss.abs() {
                break;
            }
        }
        self.into_best()
    }

    /// The same, within the valley of a start.
    pub fn minimise_near(self, own: &[f64], choice: &[f64]) -> Result<Found> {
        self.judge_from(choice, Some(own));
        self.descend();
        self.into_best()
    }

    fn into_best(self) -> Result<Found> {
        let Some(Judged { choice, own: mut found }) = self.best.into_inner() else {
            return Err(self.failure.into_inner().unwrap_or_else(too_large));
        };
        found.point.extend(choice);
        Ok(found)
    }

    fn leader(&self) -> Option<Leader> {
        let best = self.best.borrow();
        best.as_ref().map(|best| Leader { choice: best.choice.clone(), loss: best.own.loss() })
    }

    fn lowest_loss(&self) -> Option<f64> {
        self.best.borrow().as_ref().map(|best| best.own.loss())
    }

    /// The loss of a choice, which is kept if it is the best so far.
    fn judge_from(&self, choice: &[f64], start: Option<&[f64]>) -> f64 {
        let own = match (self.solver)(choice, start) {
            Ok(own) => own,
            Err(error) => {
                self.failure.borrow_mut().get_or_insert(error);
                return f64::INFINITY;
            }
        };
        let loss = own.loss();
        if self.lowest_loss().is_none_or(|lowest| loss < lowest) {
            self.best.replace(Some(Judged { choice: choice.to_vec(), own }));
        }
        loss
    }

    /// The same, starting from the own decisions of the best choice, if those are an optimum.
    fn judge(&self, choice: &[f64]) -> f64 {
        let start = match &*self.best.borrow() {
            Some(Judged { own, .. }) if own.loss().is_finite() && !own.has_run_away() => {
                Some(own.point.clone())
            }
            _ => None,
        };
        self.judge_from(choice, start.as_deref())
    }

    /// Tries choices all over the box, and then along each axis.
    fn survey(&self) {
        let scattered = SCATTERED_PER_AXIS * (self.axes.len() - 1);
        for index in 0..MOST_CHOICES_TRIED {
            let has_enough = index > scattered && self.lowest_loss().is_some_and(f64::is_finite);
            if has_enough || budget::exhausted() {
                break;
            }
            self.judge(&spread_choice(self.axes.iter().copied(), index));
        }
        for rank in 0..self.axes.len() {
            self.search_along(rank, Terrain::Hills, ROUGHLY);
        }
    }

    fn search_along(&self, rank: usize, terrain: Terrain, finest: f64) {
        let Some(Leader { mut choice, .. }) = self.leader() else { return };
        let axis = Axis { terrain, ..self.axes[rank].clone() };
        let hint = Some(choice[rank]);
        let mut judge = |at: f64| {
            choice[rank] = axis.nearest(at);
            self.judge(&choice)
        };
        if axis.grain.is_some() && axis.width() < MOST_LISTED {
            for step in 0..=axis.width() as u32 {
                judge(axis.lower + f64::from(step));
            }
            return;
        }
        let stride = if axis.grain.is_some() { STRIDE_FOR_COUNTS } else { STRIDE };
        let found = axis.search(Effort { finest, stride, ..Effort::from(hint) }, &mut judge, None);
        // An end wins a tie, so that an optimum on a bound is exactly there.
        if let Some(best) = self.best.borrow_mut().as_mut()
            && [axis.lower, axis.upper].contains(&found.at)
            && (best.choice[rank] - found.at).abs() < ON_BOUND * axis.width()
        {
            best.choice[rank] = found.at;
            best.own.outcome.value = found.value.min(best.own.loss());
        }
    }

    /// Improves the continuous choices, and then the counts, one step at a time.
    fn descend(&self) {
        self.settle();
        while !budget::exhausted() && self.step_a_count() {}
    }

    /// Tries each count one down and one up, until a step does better. Tells whether one did.
    fn step_a_count(&self) -> bool {
        let Some(Leader { choice, loss }) = self.leader() else { return false };
        for (rank, axis) in self.axes.iter().enumerate().filter(|(_, axis)| axis.grain.is_some()) {
            for step in [-1.0, 1.0] {
                let mut neighbour = choice.clone();
                neighbour[rank] += step;
                let is_allowed = axis.nearest(neighbour[rank]) != choice[rank];
                if is_allowed && self.adopt_if_below(&neighbour, loss) {
                    return true;
                }
            }
        }
        false
    }

    /// Settles from a choice as if it were the best, and goes back unless that ends below `loss`.
    fn adopt_if_below(&self, choice: &[f64], loss: f64) -> bool {
        let kept = self.best.take();
        self.judge_from(choice, kept.as_ref().map(|kept| &kept.own.point[..]));
        self.settle();
        let is_better = self.lowest_loss().is_some_and(|lowest| lowest < loss);
        if !is_better {
            self.best.replace(kept);
        }
        is_better
    }

    fn continuous_ranks(&self) -> impl Iterator<Item = usize> {
        (0..self.axes.len())
            .filter(|rank| self.axes[*rank].grain.is_none() && self.axes[*rank].width() > 0.0)
    }

    /// Newton's method for the choices between their bounds, and line searches where that is not all.
    fn settle(&self) {
        for _ in 0..MOST_SWEEPS {
            let Some(Leader { choice, loss }) = self.leader() else { return };
            if !loss.is_finite() || budget::exhausted() {
                return;
            }
            let settled = self.settle_by_newton(&choice);
            let before = if settled.is_empty() { loss } else { self.lowest_loss().unwrap_or(loss) };
            for rank in self.continuous_ranks().filter(|rank| !settled.contains(rank)) {
                self.search_along(rank, Terrain::Valley, CLOSELY);
            }
            let least_gain = LEAST_SWEEP_GAIN * before.abs();
            if self.lowest_loss().is_none_or(|after| before - after <= least_gain) {
                return;
            }
        }
    }

    /// Gives the ranks that it has settled: all that are clear of their bounds, or none.
    fn settle_by_newton(&self, choice: &[f64]) -> Vec<usize> {
        let stretched = |rank: usize| self.axes[rank].stretch().of(choice[rank]);
        let free: Vec<usize> = self
            .continuous_ranks()
            .filter(|rank| stretched(*rank).abs() < FARTHEST_STRETCHED)
            .collect();
        let judge = |coordinates: &[f64]| {
            let mut moved = choice.to_vec();
            for (&rank, &at) in free.iter().zip(coordinates) {
                moved[rank] = self.axes[rank].stretch().undo(at);
            }
            self.judge(&moved)
        };
        let start = free.iter().copied().map(stretched).collect();
        let is_smooth = !free.is_empty() && newton::minimise(start, &judge).is_some();
        if is_smooth { free } else { Vec::new() }
    }
}
