//! The lowest loss under uncertainty.
//!
//! The true criterion searches the parameters for every policy, which would make a dense survey of
//! policies slow. There a stand-in takes its place, with a few sets of values. The true extremes of
//! each optimum are added to it, until they are already among them.

use super::found::{Found, is_below, valleys_along};
use super::nested::Survey;
use super::refitting::{Fitted, Refitted, Refitting};
use super::search::Search;
use super::sliding::slide;
use super::uncertainty::Uncertainty;
use super::valley;
use crate::error::Result;
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::quadrature::FOR_TOTALS;
use crate::numeric::{budget, or_infinite};

// A stand-in's error is how far its loss at its optimum is from the true one, as a share of that.

/// A stand-in for intervals can be exact, so only rounding is allowed for.
const ERROR_FOR_INTERVALS: f64 = 1e-13;
/// A quick stand-in for fuzzy numbers has only to find the valley, as a fitted one follows it.
const ERROR_FOR_QUICK_FUZZY: f64 = 1e-4;
/// With less error than this, more levels would not move the optimum enough to show.
const ERROR_WORTH_DESCENDING: f64 = 1e-7;
/// With less error than this, the optimum is taken to stay in its valley.
const SMALL_ERROR: f64 = 1e-4;
/// Extremes that still move after this many rounds will go on moving.
const MOST_ROUNDS: usize = 8;
/// With a small error, the true criterion finishes sooner than more rounds than this would.
const MOST_ROUNDS_AT_SMALL_ERROR: usize = 3;
/// A stand-in tries every corner of the box if that takes less than this work for a policy.
const WORK_FOR_CORNERS: i64 = 2500;
/// Once the surveys have taken this much work, only the valleys that they found are searched again.
const WORK_FOR_SURVEYS: i64 = 3_000_000;
const MOST_VALLEYS: usize = 4;
/// The work for the other best cases together, and for each last descent under a truer criterion.
const WORK_FOR_RIVALS: i64 = 4_000_000;
const WORK_FOR_LAST_DESCENT: i64 = 4_000_000;
/// Levels that take more work than this to fit would be too costly for that descent.
const WORK_FOR_FITTING: i64 = 1_500_000;
/// The second is tried if the first takes more. It mostly leaves one panel, of sixteen levels.
const FITTING_TOLERANCES: [f64; 2] = [FOR_TOTALS, 1e-3];
/// A descent that can price fewer policies than this is not worth starting.
const FEWEST_POLICIES: i64 = 12;
/// A fuzzy objective can have valleys a few per cent apart, so some policies this far apart are
/// tried, if each takes less than this work.
const NEIGHBOUR_RATIO: f64 = 1.03;
const NEIGHBOURS: i32 = 7;
const WORK_FOR_EXACT_POLICY: i64 = 150_000;
/// Another best case is tried unless it raises the loss by more than this share.
const MOST_RIVAL_EXCESS: f64 = 0.1;

/// The best point, and any stand-in that agrees with the true criterion near it.
pub struct Searched {
    pub found: Found,
    pub stand_in: Option<Uncertainty>,
}

pub fn lowest_under_uncertainty(search: &Search, truth: &Uncertainty) -> Result<Searched> {
    let space = search.space(&search.problem.first);
    let terrain = (space.count() > 0).then(|| space.axis(&[]).terrain);
    let is_rough = terrain == Some(Terrain::Rough);
    let is_dense = is_rough || (terrain == Some(Terrain::Hills) && space.count() > 1);
    let survey = if truth.needs_search() && !is_rough { Survey::Wary } else { Survey::AsDeclared };

    let stand_in = is_dense.then(|| first_stand_in(search, truth));
    let mut uncertain =
        UncertainSearch { search, truth, stand_in, began: budget::remaining(), is_settled: true };
    let first = search.lowest(Some(uncertain.criterion()), survey, None)?;
    let far_rival = first.far_rival.clone();
    let allowed_error = if truth.is_fuzzy() { ERROR_FOR_QUICK_FUZZY } else { ERROR_FOR_INTERVALS };
    let found = uncertain.refine(first, survey, allowed_error)?;
    let found = if truth.is_fuzzy() {
        uncertain.add_levels(found)?
    } else {
        let found = uncertain.try_other_best_cases(found)?;
        uncertain.finish(found)
    };
    Ok(Searched { found: Found { far_rival, ..found }, stand_in: uncertain.stand_in })
}

/// Every corner of the box, unless a policy is so costly that only its own extremes are affordable.
fn first_stand_in(search: &Search, truth: &Uncertainty) -> Uncertainty {
    let case = &search.problem.first;
    let own = search.space(case).point(&|_, axis| axis.first_guess());
    let corners = truth.quick_stand_in();
    let (loss, work) = budget::measured(|| case.loss(Some(&corners), &own));
    if work < WORK_FOR_CORNERS || !loss.is_finite() {
        corners
    } else {
        truth.lean_stand_in(&case.pricing(&own))
    }
}

struct UncertainSearch<'a> {
    search: &'a Search<'a>,
    truth: &'a Uncertainty,
    /// `None` where the true criterion is quick enough.
    stand_in: Option<Uncertainty>,
    /// The reading of the budget at the start.
    began: i64,
    /// Whether the stand-in was true of its last optimum.
    is_settled: bool,
}

impl UncertainSearch<'_> {
    fn criterion(&self) -> &Uncertainty {
        self.stand_in.as_ref().unwrap_or(self.truth)
    }

    /// The bottom of a point's valley. It may stop once it cannot beat a loss.
    fn descend(&self, criterion: &Uncertainty, start: &[f64], to_beat: f64) -> Result<Found> {
        let can_slide = self.stand_in.is_some() && self.search.within.is_none();
        match can_slide.then(|| slide(self.search.problem, criterion, start, to_beat)).flatten() {
            Some(slid) if !slid.has_run_away() => Ok(slid),
            _ => self.search.lowest(Some(criterion), Survey::Local, Some(start)),
        }
    }

    /// Makes the stand-in true of a policy, and gives that policy its true loss.
    fn learn(&mut self, found: &mut Found) -> Result<()> {
        if let Some(stand_in) = &mut self.stand_in {
            let case = self.search.problem.case(&found.point)?;
            let own = self.search.problem.own(&found.point);
            stand_in.learn(&case.pricing(own));
            found.outcome.value = or_infinite(case.loss(Some(stand_in), own));
        }
        Ok(())
    }

    fn best_may_move(&self, found: &Found) -> bool {
        let problem = self.search.problem;
        let may_move = |stand_in: &Uncertainty| {
            let case = problem.case_or_first(&found.point);
            stand_in.best_may_move(&case.pricing(problem.own(&found.point)))
        };
        self.stand_in.as_ref().is_some_and(may_move)
    }

    /// Adds the true extremes of each optimum to the stand-in, and searches again, until they are
    /// already among its values. If they keep moving, the result is marked as cut short.
    fn refine(&mut self, mut found: Found, survey: Survey, allowed_error: f64) -> Result<Found> {
        let mut best: Option<Found> = None;
        for round in 0..=MOST_ROUNDS {
            let promised = found.loss();
            if !promised.is_finite() {
                return Ok(found);
            }
            if self.has_no_bottom(&mut found) {
                if round > 0 || survey == Survey::Local || !self.is_undone_by_truth(&found) {
                    return Ok(found);
                }
                found = self.search.lowest(Some(self.criterion()), survey, None)?;
                continue;
            }
            self.learn(&mut found)?;
            let error = (found.loss() - promised).abs() / found.loss().abs();
            found.clone().keep_if_lower(&mut best);
            let is_near = error < SMALL_ERROR;
            let must_slide = round == 0 && !self.truth.is_fuzzy() && self.best_may_move(&found);
            if (error <= allowed_error || promised == found.loss()) && !must_slide {
                self.is_settled = true;
                break;
            }
            self.is_settled = false;
            if round == MOST_ROUNDS || (is_near && round >= MOST_ROUNDS_AT_SMALL_ERROR) {
                break;
            }
            found = self.search_again(found, if is_near { Survey::Local } else { survey })?;
        }
        Ok(best.unwrap_or(found))
    }

    /// Whether a policy has run away. One that ends at a wall is marked as that too.
    fn has_no_bottom(&self, found: &mut Found) -> bool {
        valley::mark_if_at_wall(
            self.search.problem,
            Some(self.criterion()),
            found,
            valley::WALL_AFTER_DESCENT,
        );
        found.has_run_away()
    }

    /// Whether the true extremes of a runaway, which the stand-in then knows, make it much worse.
    fn is_undone_by_truth(&mut self, runaway: &Found) -> bool {
        let (mut judged, kept) = (runaway.clone(), self.stand_in.clone());
        if budget::limited(WORK_FOR_SURVEYS, || self.learn(&mut judged)).is_none() {
            self.stand_in = kept;
            return false;
        }
        judged.loss() > runaway.loss() + SMALL_ERROR * runaway.loss().abs()
    }

    fn search_again(&self, last: Found, survey: Survey) -> Result<Found> {
        let criterion = self.criterion();
        let must_survey =
            !last.loss().is_finite() || budget::spent_since(self.began) < WORK_FOR_SURVEYS;
        if survey != Survey::Local && must_survey {
            return self.search.lowest(Some(criterion), survey, Some(&last.point));
        }
        let mut valleys = vec![self.descend(criterion, &last.point, f64::INFINITY)?];
        let others = if survey == Survey::Local { 0 } else { MOST_VALLEYS };
        for start in last.other_valleys.iter().take(others) {
            valleys.extend(self.descend(criterion, start, valleys[0].loss()).ok());
        }
        valleys.sort_by(|one, other| one.loss().total_cmp(&other.loss()));
        let mut lowest = valleys.remove(0);
        lowest.outcome.is_cut_short |= last.outcome.is_cut_short;
        lowest.other_valleys = valleys.into_iter().map(|valley| valley.point).collect();
        lowest.other_valleys.extend(last.other_valleys.into_iter().skip(others));
        Ok(lowest)
    }

    /// Each set of values that can be the best case has a valley of its own, however near.
    fn try_other_best_cases(&mut self, mut found: Found) -> Result<Found> {
        let began = budget::remaining();
        for rival in self.criterion().with_each_best_corner() {
            if found.has_run_away() || budget::spent_since(began) > WORK_FOR_RIVALS {
                break;
            }
            let loss = self.search.problem.loss_under(Some(&rival), &found.point);
            let is_hopeful = loss != found.loss()
                && loss - found.loss() < MOST_RIVAL_EXCESS * found.loss().abs();
            if !is_hopeful {
                continue;
            }
            let mut promised = self.descend(&rival, &found.point, found.loss())?;
            if is_below(promised.loss(), found.loss()) && !promised.has_run_away() {
                self.learn(&mut promised)?;
                let other = self.descend(self.criterion(), &promised.point, f64::INFINITY)?;
                let other = self.refine(other, Survey::Local, ERROR_FOR_INTERVALS)?;
                if other.loss() < found.loss() {
                    found = Found { other_valleys: found.other_valleys, ..other };
                }
            }
        }
        Ok(found)
    }

    /// For fuzzy numbers, takes more levels of α: the five of the true criterion, and then as many as
    /// the optimum needs, if a descent could afford those.
    fn add_levels(&mut self, mut found: Found) -> Result<Found> {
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
        if !self.truth.needs_search() || self.search.within.is_some() || !is_cheap() {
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
            |point: &Vec<f64>| price(point) - found.loss() < MOST_RIVAL_EXCESS * found.loss().abs();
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

    /// No stand-in follows extremes that move with the policy, so the true ones end the search.
    fn finish(&mut self, mut found: Found) -> Found {
        let is_done = self.is_settled && !self.best_may_move(&found);
        if is_done || found.has_run_away() || self.stand_in.is_none() {
            return found;
        }
        let truth = self.criterion().with_true_extremes();
        match self.descend_if_affordable(&truth, &found.point) {
            Some(lower) => {
                let was_misled = !self.is_settled || self.criterion().best_was_inside();
                if was_misled || is_below(lower.loss(), found.loss()) {
                    self.stand_in = Some(truth);
                }
                found.outcome.is_cut_short |= lower.outcome.is_cut_short && !self.is_settled;
                found.moved_to(lower)
            }
            None => {
                found.outcome.is_cut_short |= !self.is_settled;
                found
            }
        }
    }

    /// Goes down a valley as far as the work allows. `None` if that is hardly a step.
    fn descend_if_affordable(&self, criterion: &Uncertainty, start: &[f64]) -> Option<Found> {
        let price = || self.search.problem.loss_under(Some(criterion), start);
        let loss = budget::limited(WORK_FOR_LAST_DESCENT / FEWEST_POLICIES, price)?;
        let descent = || self.search.lowest(Some(criterion), Survey::Local, Some(start));
        let lower = budget::capped(WORK_FOR_LAST_DESCENT, descent).ok();
        Some(lower.filter(|lower| lower.loss() < loss).unwrap_or(Found::new(start.to_vec(), loss)))
    }
}
