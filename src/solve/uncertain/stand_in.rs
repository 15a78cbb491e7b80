//! Brings a stand-in to agree with the true criterion at its own optimum.

use super::sliding::slide;
use crate::error::Result;
use crate::numeric::{budget, or_infinite};
use crate::solve::found::{Found, is_below};
use crate::solve::nested::Survey;
use crate::solve::search::Search;
use crate::solve::uncertainty::Uncertainty;
use crate::solve::valley;

// A stand-in's error is how far its loss at its optimum is from the true one, as a share of that.

/// A stand-in for intervals can be exact, so only rounding is allowed for.
pub(super) const ERROR_FOR_INTERVALS: f64 = 1e-13;
/// With less error than this, the optimum is taken to stay in its valley.
const SMALL_ERROR: f64 = 1e-4;
/// Extremes that still move after this many rounds will go on moving.
const MOST_ROUNDS: usize = 8;
/// With a small error, the true criterion finishes sooner than more rounds than this would.
const MOST_ROUNDS_AT_SMALL_ERROR: usize = 3;
/// Once the surveys have taken this much work, only the valleys that they found are searched again.
const WORK_FOR_SURVEYS: i64 = 3_000_000;
pub(super) const MOST_VALLEYS: usize = 4;
/// The work for the other best cases together, and for each last descent under a truer criterion.
pub(super) const WORK_FOR_RIVALS: i64 = 4_000_000;
pub(super) const WORK_FOR_LAST_DESCENT: i64 = 4_000_000;
/// A descent that can price fewer policies than this is not worth starting.
const FEWEST_POLICIES: i64 = 12;
/// So many numbers of orders to each side of the best are priced in full, if they seem within this
/// share of it, and until that has taken this much work.
const MOST_COUNTS_AWAY: i32 = 5;
const COUNTS_WITHIN: f64 = 0.03;
const WORK_FOR_COUNTS: i64 = 12_000_000;

pub struct UncertainSearch<'a> {
    pub search: &'a Search<'a>,
    pub truth: &'a Uncertainty,
    /// `None` where the true criterion is quick enough.
    pub stand_in: Option<Uncertainty>,
    /// The reading of the budget at the start.
    pub began: i64,
    /// Whether the stand-in was true of its last optimum.
    pub is_settled: bool,
}

impl UncertainSearch<'_> {
    pub(super) fn criterion(&self) -> &Uncertainty {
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
    pub(super) fn learn(&mut self, found: &mut Found) -> Result<()> {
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
    /// already among its values, or it is plain that they will keep moving.
    pub(super) fn refine(
        &mut self,
        mut found: Found,
        survey: Survey,
        allowed_error: f64,
    ) -> Result<Found> {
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
            if best.as_ref().is_none_or(|best| best.point != found.point) {
                self.learn(&mut found)?;
            }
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

    /// A new survey while that is affordable, and else a descent of each valley of the last one.
    fn search_again(&self, last: Found, survey: Survey) -> Result<Found> {
        let criterion = self.criterion();
        let may_survey =
            !last.loss().is_finite() || budget::spent_since(self.began) < WORK_FOR_SURVEYS;
        if survey != Survey::Local && may_survey {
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
    pub(super) fn try_other_best_cases(&mut self, mut found: Found) -> Result<Found> {
        if found.has_run_away() {
            return Ok(found);
        }
        let began = budget::remaining();
        let priced = |rival| (self.search.problem.loss_under(Some(&rival), &found.point), rival);
        let mut rivals: Vec<_> =
            self.criterion().with_each_best_corner().into_iter().map(priced).collect();
        rivals.retain(|(loss, _)| loss.is_finite() && *loss != found.loss());
        rivals.sort_by(|(one, _), (other, _)| one.total_cmp(other));
        for (_, rival) in rivals {
            if budget::spent_since(began) > WORK_FOR_RIVALS {
                break;
            }
            // If its values could slide at once, they would slide back to the best case of `found`.
            let held = self.search.lowest(Some(&rival), Survey::Local, Some(&found.point))?;
            let mut promised = if held.has_run_away() {
                held
            } else {
                self.descend(&rival, &held.point, found.loss())?
            };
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

    /// A best case that moves may favour a number of orders that the stand-in has not seen it for.
    pub(super) fn try_other_counts(&mut self, mut found: Found) -> Result<Found> {
        let (problem, began) = (self.search.problem, budget::remaining());
        let Some(axis) = problem.axes(&found.point).into_iter().next() else { return Ok(found) };
        if axis.grain.is_none() || found.has_run_away() || !self.best_may_move(&found) {
            return Ok(found);
        }
        let before = found.loss();
        let beside = |step: i32| {
            let mut point = found.point.clone();
            point[0] = axis.nearest(point[0] + f64::from(step));
            let loss = problem.loss_under(Some(self.criterion()), &point);
            Found::new(point, loss)
        };
        let mut others: Vec<Found> = (-MOST_COUNTS_AWAY..=MOST_COUNTS_AWAY).map(beside).collect();
        others.dedup_by(|one, other| one.point == other.point);
        others.retain(|other| {
            other.point != found.point && other.loss() < before + COUNTS_WITHIN * before.abs()
        });
        others.sort_by(|one, other| one.loss().total_cmp(&other.loss()));
        for mut other in
            others.into_iter().take_while(|_| budget::spent_since(began) < WORK_FOR_COUNTS)
        {
            self.learn(&mut other)?;
            if other.loss() < found.loss() {
                found = found.moved_to(other);
            }
        }
        if found.loss() < before {
            self.refine(found, Survey::Local, ERROR_FOR_INTERVALS)
        } else {
            Ok(found)
        }
    }

    /// No stand-in follows extremes that move with the policy, so the true ones end the search.
    pub(super) fn finish(&mut self, mut found: Found) -> Found {
        let was_misled = !self.is_settled || self.criterion().was_inside();
        let is_done = !was_misled && !self.best_may_move(&found);
        if is_done || found.has_run_away() || self.stand_in.is_none() {
            return found;
        }
        let truth = self.criterion().with_true_extremes();
        match self.descend_if_affordable(&truth, &found.point) {
            Some(lower) => {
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
    pub(super) fn descend_if_affordable(
        &self,
        criterion: &Uncertainty,
        start: &[f64],
    ) -> Option<Found> {
        let price = || self.search.problem.loss_under(Some(criterion), start);
        let loss = budget::limited(WORK_FOR_LAST_DESCENT / FEWEST_POLICIES, price)?;
        let descent = || self.search.lowest(Some(criterion), Survey::Local, Some(start));
        let lower = budget::capped(WORK_FOR_LAST_DESCENT, descent).ok();
        Some(lower.filter(|lower| lower.loss() < loss).unwrap_or(Found::new(start.to_vec(), loss)))
    }
}
