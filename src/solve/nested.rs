//! The lowest loss over a model's own decisions.
//!
//! They are searched one inside another. That is slower than a gradient method, but it is not misled
//! by the kinks of a worst case, and it lands exactly on a bound. So it surveys roughly, tries
//! Newton's method in each dip, and searches closely only where that gives up.

use super::Case;
use super::uncertainty::Uncertainty;
use crate::error::{Error, Result};
use crate::model::{Bounded, Space};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::line::{Effort, Guide, Minimum, no_worse};
use crate::numeric::{budget, newton, or_infinite, whole};
use std::cell::RefCell;

/// Every number of orders that might be best is tried, within this much work.
const WORK_FOR_COUNTS: i64 = 25_000_000;

/// How to search the axes.
#[derive(Clone, Copy, PartialEq)]
pub enum Survey {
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

const ROUGHLY: f64 = 0.1;
const CLOSELY: f64 = 1e-11;

/// The best point, and what the search of its first decision has to say.
#[derive(Clone)]
pub struct Found {
    pub point: Vec<f64>,
    pub outcome: Minimum,
}

impl Found {
    pub fn new(point: Vec<f64>, loss: f64) -> Self {
        Self { outcome: Minimum::new(point.first().copied().unwrap_or(0.0), loss), point }
    }

    pub fn loss(&self) -> f64 {
        self.outcome.value
    }
}

pub struct Nested<'a> {
    case: &'a Case,
    space: &'a Space,
    criterion: Option<&'a Uncertainty>,
    /// For each decision, where it last was best, and on which axis: a good start for the next time.
    hints: RefCell<Vec<Option<(f64, Axis)>>>,
    /// The best point for each first decision that was tried, with its loss.
    tried: RefCell<Vec<(f64, Vec<f64>)>>,
}

impl<'a> Nested<'a> {
    pub fn new(case: &'a Case, space: &'a Space, criterion: Option<&'a Uncertainty>) -> Self {
        Self {
            case,
            space,
            criterion,
            hints: RefCell::new(vec![None; space.count()]),
            tried: RefCell::default(),
        }
    }

    fn loss(&self, point: &[f64]) -> f64 {
        or_infinite(self.case.loss(self.criterion, point))
    }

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
        let hint = self.hints.borrow()[rank].as_ref().map(|(at, other)| axis.matching(other, *at));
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
        self.hints.borrow_mut()[rank] = Some((found.at, axis));
        if point.len() < self.space.count() {
            self.complete(point, survey, finest)
        } else {
            found.value
        }
    }

    fn lowest_at(&self, outer: f64, survey: Survey, finest: f64) -> f64 {
        if self.space.count() == 1 {
            return self.loss(&[outer]);
        }
        let mut point = Vec::with_capacity(self.space.count());
        point.push(outer);
        let loss = self.complete(&mut point, survey, finest);
        self.tried.borrow_mut().push((loss, point));
        loss
    }

    fn point_at(&self, outer: f64) -> Vec<f64> {
        let tried = self.tried.borrow();
        let known = tried.iter().filter(|(_, point)| point[0] == outer);
        let known = known
            .reduce(|best, later| if no_worse(later.0, best.0) { later } else { best })
            .map(|best| best.1.clone());
        known.unwrap_or_else(|| {
            self.space.point(&|rank, axis| if rank == 0 { outer } else { axis.upper })
        })
    }

    /// The best point that has the given first decision.
    pub fn best_with(&self, outer: f64) -> Vec<f64> {
        self.lowest_at(outer, Survey::AsDeclared, CLOSELY);
        self.point_at(outer)
    }

    fn start_from(&self, point: &[f64]) {
        let hint = |rank: usize| Some((point[rank], self.space.axis(&point[..rank])));
        *self.hints.borrow_mut() = (0..point.len()).map(hint).collect();
    }

    /// The bottom of a smooth bowl around `start`. Later decisions that are on a bound stay there.
    fn by_newton(&self, start: &[f64]) -> Option<Minimum> {
        let axes: Vec<Axis> =
            (0..start.len()).map(|rank| self.space.axis(&start[..rank])).collect();
        let stretched = |rank: usize| {
            Some(axes[rank].stretch().of(start[rank]))
                .filter(|at| at.is_finite() && axes[rank].grain.is_none())
        };
        let (free, coordinates): (Vec<usize>, Vec<f64>) =
            (0..start.len()).filter_map(|rank| Some((rank, stretched(rank)?))).unzip();
        free.first().filter(|rank| **rank == 0)?;
        let point = RefCell::new(Vec::new());
        let place = |coordinates: &[f64]| {
            self.space.fill(&mut point.borrow_mut(), &|rank, axis| match free
                .iter()
                .position(|free| *free == rank)
            {
                Some(index) => axis.stretch().undo(coordinates[index]),
                None => axis.matching(&axes[rank], start[rank]),
            });
            self.loss(&point.borrow())
        };
        // The last point that Newton's method prices is its answer.
        let (_, loss) = newton::minimise(coordinates, &place)?;
        let point = point.into_inner();
        if free.len() < start.len()
            && !no_worse(loss, self.lowest_at(point[0], Survey::Local, CLOSELY))
        {
            return None;
        }
        let found = Minimum::new(point[0], loss);
        self.tried.borrow_mut().push((loss, point));
        Some(found)
    }

    /// The bottom of the valley that `start` lies in.
    fn polish(&self, start: &[f64], stride: f64) -> Minimum {
        self.start_from(start);
        self.by_newton(start).unwrap_or_else(|| {
            let effort = Effort { stride: stride.min(0.15), ..Effort::from(Some(start[0])) };
            let axis = Survey::Local.apply(self.space.axis(&[]));
            axis.search(effort, &mut |outer| self.lowest_at(outer, Survey::Local, CLOSELY), None)
        })
    }

    pub fn minimise(self, survey: Survey, start: Option<&[f64]>) -> Result<Found> {
        if self.space.count() == 0 {
            return Ok(Found::new(Vec::new(), self.loss(&[])));
        }
        let axis = survey.apply(self.space.axis(&[]));
        start.inspect(|start| self.start_from(start));
        let outcome = match start {
            _ if self.space.decisions[0].is_count && axis.lower == 1.0 => {
                self.best_count(&axis, survey, start)?
            }
            Some(start) if survey == Survey::Local => self.polish(start, 0.05),
            _ => self.best_anywhere(&axis, survey, start),
        };
        Ok(Found { point: self.point_at(outcome.at), outcome })
    }

    fn best_anywhere(&self, axis: &Axis, survey: Survey, start: Option<&[f64]>) -> Minimum {
        let guide = self.guide(&[], axis);
        let effort = Effort {
            guide: guide.as_ref().map(|guide| guide as _),
            ..Effort::from(start.map(|start| start[0]))
        };
        let mut closely = |outer| self.lowest_at(outer, survey, CLOSELY);
        if self.space.count() == 1 || axis.grain.is_some() {
            return axis.search(effort, &mut closely, None);
        }
        if axis.terrain == Terrain::Valley {
            let guess = axis.stretch().undo(0.0);
            self.lowest_at(guess, survey, ROUGHLY);
            return self
                .by_newton(&self.point_at(guess))
                .unwrap_or_else(|| axis.search(effort, &mut closely, None));
        }
        let polish = |outer: f64, stride: f64| self.polish(&self.point_at(outer), stride);
        let mut best =
            axis.search(effort, &mut |outer| self.lowest_at(outer, survey, ROUGHLY), Some(&polish));
        // The later decisions may have a better valley, which the rough survey took for a worse one.
        let polished = self.point_at(best.at);
        let has_one_valley =
            survey.apply(self.space.axis(&polished[..1])).terrain == Terrain::Valley;
        if best.runaway.is_none() && !has_one_valley {
            self.start_from(&polished);
            if !no_worse(best.value, closely(best.at)) {
                best = Minimum { is_cut_short: best.is_cut_short, ..polish(best.at, 0.05) };
            }
        }
        best
    }

    fn best_count(&self, axis: &Axis, survey: Survey, start: Option<&[f64]>) -> Result<Minimum> {
        let most = axis.upper as usize;
        let closely = |count: usize| {
            Minimum::new(count as f64, self.lowest_at(count as f64, survey, CLOSELY))
        };
        let first = match (survey, start) {
            (Survey::Local, Some(start)) => Some(start[0] as usize),
            _ => whole::estimate(most, &mut |count| self.lowest_at(count as f64, survey, ROUGHLY)),
        };
        let first = first.ok_or_else(|| {
            let reason = format!("Orders are so cheap that the best plan has more than {most} of them, which is the limit.");
            Error::limit(self.case.blame.free_orders, reason)
        })?;
        let (count, loss) = whole::descend(first, most, &mut |count| closely(count).value);
        let mut best = Minimum::new(count as f64, loss);
        let Some(guide) = self.guide(&[], axis) else { return Ok(best) };
        // A count may fall in step with the rates, so all are tried, outward from the best so far.
        let has_features = guide.landmark([1.0, axis.upper]).is_some();
        let (began, allowed) =
            (budget::remaining(), WORK_FOR_COUNTS / if has_features { 1 } else { 500 });
        let mut is_open = [true; 2];
        for distance in (1..most).take_while(|_| !budget::exhausted()) {
            let above = (count + distance) as f64;
            let may_win = || {
                guide
                    .floor([above, axis.upper])
                    .map_or(distance < 2 * count + 8, |floor| floor < best.value)
            };
            is_open = [distance < count, is_open[1] && above < axis.upper && may_win()];
            if is_open == [false; 2] || budget::spent_since(began) > allowed {
                best.is_cut_short = has_features && is_open != [false; 2];
                break;
            }
            for (other, _) in [count.saturating_sub(distance), count + distance]
                .into_iter()
                .zip(is_open)
                .filter(|side| side.1)
            {
                if self.lowest_at(other as f64, survey, ROUGHLY)
                    < best.value + 0.01 * best.value.abs()
                {
                    best = Some(closely(other))
                        .filter(|other| other.value < best.value)
                        .unwrap_or(best);
                }
            }
        }
        Ok(best)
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

    fn floor(&self, span: [f64; 2]) -> Option<f64> {
        let Nested { case, space, criterion, .. } = self.nested;
        let later =
            (1..space.count()).map(|_| space.axis(&[span[1]])).map(|axis| [axis.lower, axis.upper]);
        let region: Vec<[f64; 2]> =
            self.before.is_empty().then(|| [span].into_iter().chain(later).collect())?;
        case.weigh(*criterion, &|values| self.bounded.floor(values, &region))
    }

    fn limit(&self) -> Option<f64> {
        self.nested.case.weigh(self.nested.criterion, &|values| self.bounded.never_stocking(values))
    }
}
