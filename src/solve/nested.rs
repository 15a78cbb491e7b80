//! The lowest loss over a model's own decisions.
//!
//! A rough survey searches them one inside another, which is not misled by kinks and sees every
//! valley. Each valley that may be the lowest is then descended to its bottom.
//!
//! The first decision is called the *outer* one.

use super::case::Case;
use super::counts::{self, CountLoss};
use super::found::{Found, is_ordinary, valleys_along};
use super::problem::axes_at;
use super::uncertainty::Uncertainty;
use super::valley::{self, ROOMY_STRIDE, SHORT_STRIDE};
use crate::error::{Error, Result};
use crate::model::{Bounded, Space};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::descent::Descent;
use crate::numeric::line::{Effort, Guide, Minimum, no_worse};
use crate::numeric::{or_infinite, whole};
use std::cell::{Cell, RefCell};
use std::collections::HashMap;

/// The last step of a line search, in stretched units: enough to find a valley, and its very bottom.
const ROUGHLY: f64 = 0.1;
const CLOSELY: f64 = 1e-11;
/// Each further descent goes three times as far.
const MOST_FURTHER_DESCENTS: usize = 3;
/// Up to this many orders, each count has a survey of its own.
const FEW_ORDERS: usize = 10;
/// Dips within this share of each other are the rounding at the bottom of one valley.
const SAME_VALLEY: f64 = 1e-3;
/// A longer first step than this might leave the dip that is to be polished.
const LONGEST_POLISHING_STRIDE: f64 = 0.15;

/// How to search the axes.
#[derive(Clone, Copy, PartialEq)]
pub enum Survey {
    /// With the terrain that the model declares.
    AsDeclared,
    /// Only the valley of a given start.
    Local,
    /// A best case that moves with the policy can give even a convex model two valleys.
    Wary,
}

impl Survey {
    fn apply(self, axis: Axis) -> Axis {
        let terrain = match (self, axis.terrain) {
            (Survey::Local, _) => Terrain::Valley,
            (Survey::Wary, Terrain::Valley) => Terrain::Hills,
            (_, declared) => declared,
        };
        Axis { terrain, ..axis }
    }
}

/// Where a decision last was best, and on which axis: a good start for the next time.
#[derive(Clone)]
struct Hint {
    at: f64,
    axis: Axis,
}

/// The best point that one search found for an outer decision.
struct Tried {
    point: Vec<f64>,
    loss: f64,
}

pub struct Nested<'a> {
    case: &'a Case,
    space: &'a Space,
    criterion: Option<&'a Uncertainty>,
    /// One for each decision.
    hints: RefCell<Vec<Option<Hint>>>,
    tried: RefCell<Vec<Tried>>,
    /// What the survey found at each outer decision.
    surveyed: RefCell<Vec<(f64, Option<Found>)>>,
}

impl<'a> Nested<'a> {
    pub fn new(case: &'a Case, space: &'a Space, criterion: Option<&'a Uncertainty>) -> Self {
        Self {
            case,
            space,
            criterion,
            hints: RefCell::new(vec![None; space.count()]),
            tried: RefCell::default(),
            surveyed: RefCell::default(),
        }
    }

    fn loss(&self, point: &[f64]) -> f64 {
        or_infinite(self.case.loss(self.criterion, point))
    }

    /// What the model knows of the axis after the decisions `before`, if that axis is rough.
    fn guide(&self, before: &[f64], axis: &Axis) -> Option<Guided<'_>> {
        let bounded = self.case.mechanics.bounded().filter(|_| axis.terrain == Terrain::Rough)?;
        Some(Guided { nested: self, bounded, before: before.to_vec() })
    }

    /// Extends a point with the best of the remaining decisions, and gives its loss.
    fn complete(&self, point: &mut Vec<f64>, survey: Survey, finest: f64) -> f64 {
        let rank = point.len();
        if rank == self.space.count() {
            return self.loss(point);
        }
        let axis = survey.apply(self.space.axis(point));
        let hint =
            self.hints.borrow()[rank].as_ref().map(|hint| axis.matching(&hint.axis, hint.at));
        let guide = self.guide(point, &axis);
        let effort =
            Effort { finest, guide: guide.as_ref().map(|guide| guide as _), ..Effort::from(hint) };
        let mut loss_at = |at: f64| {
            point.truncate(rank);
            point.push(at);
            self.complete(point, survey, finest)
        };
        let found = axis.search(effort, &mut loss_at, None);
        point.truncate(rank);
        point.push(found.at);
        self.hints.borrow_mut()[rank] = Some(Hint { at: found.at, axis });
        if point.len() < self.space.count() {
            self.complete(point, survey, finest)
        } else {
            found.value
        }
    }

    /// The lowest loss with this outer decision. [`Nested::point_at`] then has its point.
    fn lowest_at(&self, outer: f64, survey: Survey, finest: f64) -> f64 {
        if self.space.count() == 1 {
            return self.loss(&[outer]);
        }
        let mut point = Vec::with_capacity(self.space.count());
        point.push(outer);
        let loss = self.complete(&mut point, survey, finest);
        self.tried.borrow_mut().push(Tried { point, loss });
        loss
    }

    /// The best point tried with this outer decision. The latest wins a tie, as the more precise.
    fn point_at(&self, outer: f64) -> Vec<f64> {
        let tried = self.tried.borrow();
        let best = tried
            .iter()
            .filter(|tried| tried.point[0] == outer)
            .reduce(|best, later| if no_worse(later.loss, best.loss) { later } else { best });
        match best {
            Some(best) => best.point.clone(),
            None => self.space.point(&|rank, axis| if rank == 0 { outer } else { axis.upper }),
        }
    }

    /// The best point that has the given first decision.
    pub fn best_with(&self, outer: f64) -> Vec<f64> {
        self.lowest_at(outer, Survey::AsDeclared, CLOSELY);
        self.point_at(outer)
    }

    fn start_from(&self, point: &[f64]) {
        let hint =
            |rank: usize| Some(Hint { at: point[rank], axis: self.space.axis(&point[..rank]) });
        *self.hints.borrow_mut() = (0..point.len()).map(hint).collect();
    }

    /// The bottom of the valley that `start` lies in, or where that runs on toward an open end.
    fn descend(&self, start: &[f64], stride: f64) -> Minimum {
        let axes = axes_at(self.space, start);
        let descent = Descent::over(&axes, stride);
        let found = valley::of_own(self.case, self.space, self.criterion, descent, start);
        self.tried.borrow_mut().push(Tried { loss: found.loss(), point: found.point });
        found.outcome
    }

    /// The same, but it follows a valley that runs on: some way on rough ground, and else to its end.
    fn polish(&self, start: &[f64], stride: f64) -> Minimum {
        let stride = stride.min(LONGEST_POLISHING_STRIDE);
        let axis = self.space.axis(&[]);
        let mut bottom = self.descend(start, stride);
        if axis.terrain == Terrain::Rough && bottom.value.is_finite() {
            for _ in 0..MOST_FURTHER_DESCENTS {
                if bottom.runaway.is_some() {
                    bottom = self.descend(&self.point_at(bottom.at), stride);
                }
            }
        } else if !bottom.is_a_bottom() && axis.grain.is_none() {
            self.start_from(start);
            let effort = Effort { stride, ..Effort::from(Some(start[0])) };
            let mut loss = |outer| self.lowest_at(outer, Survey::Local, CLOSELY);
            bottom = Survey::Local.apply(axis).search(effort, &mut loss, None);
        }
        bottom
    }

    /// The best point. Unless the survey is local, `start` only saves work.
    pub fn minimise(self, survey: Survey, start: Option<&[f64]>) -> Result<Found> {
        if self.space.count() == 0 {
            return Ok(Found::new(Vec::new(), self.loss(&[])));
        }
        let axis = survey.apply(self.space.axis(&[]));
        if let Some(start) = start {
            self.start_from(start);
        }
        let outcome = match start.filter(|_| survey == Survey::Local) {
            Some(start) => self.polish(start, SHORT_STRIDE),
            None if self.space.decisions[0].is_count && axis.lower == 1.0 => {
                self.best_count(&axis, survey)?
            }
            None => self.best_anywhere(&axis, survey, start),
        };
        Ok(Found {
            point: self.point_at(outcome.at),
            outcome,
            is_surveyed: true,
            far_rival: None,
            other_valleys: self.valleys_beside(outcome.at),
        })
    }

    /// The lowest loss with this outer decision, which also goes on the record of the survey.
    fn surveyed_at(&self, outer: f64, survey: Survey, finest: f64) -> f64 {
        let loss = self.lowest_at(outer, survey, finest);
        if self.space.axis(&[]).terrain != Terrain::Valley {
            let found = Found::new(self.point_at(outer), loss);
            self.surveyed.borrow_mut().push((outer, loss.is_finite().then_some(found)));
        }
        loss
    }

    /// A point in each ordinary valley of the survey, but for the one that is nearest to `best`.
    fn valleys_beside(&self, best: f64) -> Vec<Vec<f64>> {
        let line = self.surveyed.take();
        let mut valleys: Vec<Vec<f64>> = Vec::new();
        for Found { point, .. } in valleys_along(line) {
            let is_apart =
                |other: &Vec<f64>| (other[0] - point[0]).abs() > SAME_VALLEY * point[0].abs();
            if valleys.iter().all(is_apart) {
                valleys.push(point);
            }
        }
        let distance = |index: &usize| libm::log(valleys[*index][0] / best).abs();
        let nearest =
            (0..valleys.len()).min_by(|one, other| distance(one).total_cmp(&distance(other)));
        if let Some(nearest) = nearest {
            valleys.remove(nearest);
        }
        let axis = self.space.axis(&[]);
        valleys.retain(|point| is_ordinary(&axis, point[0]));
        valleys
    }

    fn best_anywhere(&self, axis: &Axis, survey: Survey, start: Option<&[f64]>) -> Minimum {
        let guide = self.guide(&[], axis);
        let effort = Effort {
            guide: guide.as_ref().map(|guide| guide as _),
            ..Effort::from(start.map(|start| start[0]))
        };
        let search_closely =
            || axis.search(effort, &mut |outer| self.surveyed_at(outer, survey, CLOSELY), None);
        if self.space.count() == 1 || axis.grain.is_some() {
            search_closely()
        } else if axis.terrain == Terrain::Valley {
            let typical = axis.stretch().undo(0.0);
            self.lowest_at(typical, survey, ROUGHLY);
            let bottom = self.descend(&self.point_at(typical), ROOMY_STRIDE);
            if bottom.is_a_bottom() { bottom } else { search_closely() }
        } else {
            self.best_of_dips(axis, survey, effort)
        }
    }

    /// Surveys the outer decision roughly, and polishes each dip that may be the lowest.
    fn best_of_dips(&self, axis: &Axis, survey: Survey, effort: Effort) -> Minimum {
        let polish = |outer: f64, stride: f64| self.polish(&self.point_at(outer), stride);
        let best = axis.search(
            effort,
            &mut |outer| self.surveyed_at(outer, survey, ROUGHLY),
            Some(&polish),
        );
        let polished = self.point_at(best.at);
        let inner_terrain = survey.apply(self.space.axis(&polished[..1])).terrain;
        if best.runaway.is_some() || inner_terrain == Terrain::Valley {
            return best;
        }
        // The later decisions may have a better valley, which the rough survey took for a worse one.
        self.start_from(&polished);
        if no_worse(best.value, self.lowest_at(best.at, survey, CLOSELY)) {
            return best;
        }
        Minimum { is_cut_short: best.is_cut_short, ..polish(best.at, SHORT_STRIDE) }
    }

    /// The search where the outer decision is a number of orders.
    fn best_count(&self, axis: &Axis, survey: Survey) -> Result<Minimum> {
        let most = axis.upper as usize;
        // Many cycles are slow to price, and their share has one valley for neighbouring counts.
        let is_first_look = Cell::new(true);
        let inner =
            |count| if is_first_look.get() || count <= FEW_ORDERS { survey } else { Survey::Local };
        let known = RefCell::new(HashMap::new());
        let mut roughly = |count: usize| {
            let look = || self.surveyed_at(count as f64, inner(count), ROUGHLY);
            *known.borrow_mut().entry(count).or_insert_with(look)
        };
        let mut closely = |count: usize| self.lowest_at(count as f64, inner(count), CLOSELY);
        let estimate =
            whole::estimate(most, &mut roughly).ok_or_else(|| self.too_many_orders(most))?;
        roughly(estimate);
        is_first_look.set(false);
        let (count, loss) = whole::descend(estimate, most, &mut closely);
        let best = Minimum::new(count as f64, loss);
        let Some(guide) = self.guide(&[], axis) else { return Ok(best) };
        let loss = CountLoss { roughly: &roughly, closely: &closely };
        Ok(counts::try_outward(best, axis, &guide, &loss))
    }

    fn too_many_orders(&self, most: usize) -> Error {
        let reason = format!(
            "Orders are so cheap that the best plan has more than {most} of them, which is the limit."
        );
        Error::limit(self.case.blame.free_orders, reason)
    }
}

/// What the model knows of the axis that follows some decisions.
struct Guided<'a> {
    nested: &'a Nested<'a>,
    bounded: &'a dyn Bounded,
    before: Vec<f64>,
}

impl Guide for Guided<'_> {
    fn landmark(&self, span: [f64; 2]) -> Option<f64> {
        let Nested { case, criterion, .. } = self.nested;
        let landmark =
            |values: &[f64]| self.bounded.landmark(&case.completed(values), &self.before, span);
        landmark(&case.centre)
            .or_else(|| (*criterion)?.ends.iter().find_map(|values| landmark(values)))
    }

    /// Only the outer decision has floors. Each later one may then take its widest span.
    fn floor(&self, span: [f64; 2]) -> Option<f64> {
        if !self.before.is_empty() {
            return None;
        }
        let Nested { case, space, criterion, .. } = self.nested;
        let [_, longest] = span;
        let mut region = vec![span];
        for _ in 1..space.count() {
            let inner = space.axis(&[longest]);
            region.push([inner.lower, inner.upper]);
        }
        case.weigh(*criterion, &|values| self.bounded.floor(values, &region))
    }

    fn limit(&self) -> Option<f64> {
        self.nested.case.loss_of_never_stocking(self.nested.criterion)
    }
}
