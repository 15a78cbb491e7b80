//! For fuzzy numbers, goes from the few levels of α in a search to the full integral.

use super::stand_in::{MOST_VALLEYS, UncertainSearch, WORK_FOR_LAST_DESCENT, WORK_FOR_RIVALS};
use crate::error::Result;
use crate::numeric::axis::Axis;
use crate::numeric::budget;
use crate::numeric::quadrature::FOR_TOTALS;
use crate::solve::found::{Found, valleys_along};
use crate::solve::refitting::{Fitted, Refitted, Refitting};
use crate::solve::uncertainty::Uncertainty;

/// With less error than this, more levels would not move the optimum enough to show.
const ERROR_WORTH_DESCENDING: f64 = 1e-7;
/// Levels that take more work than this to fit would be too costly for that descent.
const WORK_FOR_FITTING: i64 = 1_500_000;
/// The second is tried if the first takes more. It mostly leaves one panel, of sixteen levels.
const FITTING_TOLERANCES: [f64; 2] = [FOR_TOTALS, 1e-3];
/// A fuzzy objective can have valleys a few per cent apart, so some policies this far apart are
/// tried, if each takes less than this work.
const NEIGHBOUR_RATIO: f64 = 1.03;
const NEIGHBOURS: i32 = 7;
const WORK_FOR_EXACT_POLICY: i64 = 150_000;
/// Another valley is descended unless it starts this share above the best.
const MOST_EXCESS: f64 = 0.1;

impl UncertainSearch<'_> {
    /// For fuzzy numbers, takes more levels of α: the five of the true criterion, and then as many as
    /// the optimum needs, if a descent could afford those.
    pub(super) fn add_levels(&mut self, mut found: Found) -> Result<Found> {
        if found.has_run_away() {
            return Ok(found);
        }
        if self.stand_in.is_some() {
            self.stand_in = Some(self.truth.clone());
            let promised = found.loss();
            self.learn(&mut found)?;
            if (promised - found.loss()).abs() > ERROR_WORTH_DESCENDING * promised.abs() {
                let lower = self.descend_if_affordable(self.criterion(), &found.point);
                found = lower.map_or(found.clone(), |lower| found.moved_to(lower));
            }
            self.is_settled = true;
            found = self.finish(found);
        }
        let began = budget::remaining();
        let polish = |levels: &Uncertainty, near: &[f64]| {
            let has_work = budget::spent_since(began) < WORK_FOR_LAST_DESCENT;
            Ok(has_work.then(|| self.polish_on(levels, near)).flatten())
        };
        let others = budget::capped(WORK_FOR_RIVALS, || self.other_fuzzy_optima(&found));
        let optima = [found.clone()].into_iter().chain(others).collect();
        let refitting = Refitting { fit: &|point| self.affordable_levels(point), polish: &polish };
        let Some(Refitted { found, levels }) = refitting.lowest(optima) else { return Ok(found) };
        if self.stand_in.is_some() && levels.is_some() {
            self.stand_in = levels;
        }
        Ok(found)
    }

    /// The bottoms of the other valleys of a search, and of any close beside its optimum. A few
    /// levels have ripples of their own, so these are sought on the full integral, if that is cheap.
    fn other_fuzzy_optima(&self, found: &Found) -> Vec<Found> {
        let (problem, exact) = (self.search.problem, self.truth.exact());
        let price = |point: &[f64]| problem.loss_under(Some(&exact), point);
        let is_cheap = || budget::limited(WORK_FOR_EXACT_POLICY, || price(&found.point)).is_some();
        let can_move = !found.point.is_empty() && self.search.within.is_none();
        if !self.truth.needs_search() || !can_move || !is_cheap() {
            return Vec::new();
        }
        let axes = problem.axes(&found.point);
        let beside = |step: i32| {
            let factor = NEIGHBOUR_RATIO.powi(step);
            let place = |rank, axis: &Axis, kept: f64| {
                if rank == 0 { axis.nearest(kept * factor) } else { kept }
            };
            let point = problem.moved((&found.point, &axes), &place);
            let loss = price(&point);
            (point[0], Some(Found::new(point, loss)))
        };
        let near = valleys_along((-NEIGHBOURS..=NEIGHBOURS).map(beside).collect());
        let near =
            near.into_iter().map(|valley| valley.point).filter(|point| point[0] != found.point[0]);
        let is_hopeful =
            |point: &Vec<f64>| price(point) - found.loss() < MOST_EXCESS * found.loss().abs();
        let starts =
            near.chain(found.other_valleys.iter().cloned()).take(MOST_VALLEYS).filter(is_hopeful);
        let bottoms = starts.filter_map(|start| self.descend_if_affordable(&exact, &start));
        bottoms.filter(|bottom| !bottom.has_run_away()).collect()
    }

    fn affordable_levels(&self, point: &[f64]) -> Option<Fitted> {
        let case = self.search.problem.case(point).ok()?;
        let own = self.search.problem.own(point);
        let levels = FITTING_TOLERANCES.into_iter().find_map(|tolerance| {
            let fit = || self.truth.fitted_within(&case.pricing(own), tolerance);
            budget::limited(WORK_FOR_FITTING, fit)?
        })?;
        Some(Fitted { loss: case.loss(Some(&levels), own), levels })
    }

    /// Without kinks, fitted levels hold for nearby policies too. With any, each policy needs its own.
    fn polish_on(&self, levels: &Uncertainty, near: &[f64]) -> Option<Found> {
        let truly = || self.descend_if_affordable(&levels.exact(), near);
        let polished = levels.has_kinks().then(truly).flatten();
        polished.or_else(|| self.descend_if_affordable(levels, near))
    }
}
