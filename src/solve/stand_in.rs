//! The lowest loss under uncertainty.
//!
//! The true criterion searches the parameters for every policy, which would make a dense survey of
//! policies slow. There a stand-in takes its place, with a few sets of values. The true extremes of
//! each optimum are added to it, until they are already among them.

use super::nested::{Found, Survey};
use super::search::Search;
use super::uncertainty::Uncertainty;
use super::work::WORK_FOR_ONE;
use crate::error::Result;
use crate::numeric::axis::Terrain;
use crate::numeric::{budget, or_infinite};
use std::ops::Range;

// A stand-in's error is how far its loss at its optimum is from the true one, as a share of that.

/// A stand-in for intervals can be exact, so only rounding is allowed for.
const ERROR_FOR_INTERVALS: f64 = 1e-13;
/// A quick stand-in for fuzzy numbers has only to find the valley, as a fitted one follows it.
const ERROR_FOR_QUICK_FUZZY: f64 = 1e-4;
/// A fitted stand-in is held to about the accuracy of its integral.
const ERROR_FOR_FITTED: f64 = 1e-11;
/// With less error than this, fitting the levels would not move the optimum enough to show.
const ERROR_WORTH_FITTING: f64 = 1e-7;
/// With less error than this, the optimum is taken to stay in its valley.
const SMALL_ERROR: f64 = 1e-4;
/// Extremes that still move after this many rounds will go on moving.
const MOST_ROUNDS: usize = 8;
/// With a small error, the true criterion finishes sooner than more rounds than this would.
const MOST_ROUNDS_AT_SMALL_ERROR: usize = 3;
/// The work for that last search with the true criterion, which leaves most for the rest.
const WORK_FOR_TRUE_CRITERION: i64 = WORK_FOR_ONE / 10;
/// Another best case is tried if it raises the loss by a share in this range. With less, it is the
/// same case; with more, its valley is not expected to be the lower.
const RIVAL_EXCESS: Range<f64> = 1e-12..0.1;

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

    let stand_in = is_dense.then(|| truth.quick_stand_in());
    let mut uncertain = UncertainSearch { search, truth, stand_in };
    let found = uncertain.lowest(survey, None)?;
    let found = uncertain.try_other_best_cases(found)?;
    uncertain.fit_levels(found)
}

struct UncertainSearch<'a> {
    search: &'a Search<'a>,
    truth: &'a Uncertainty,
    /// `None` where the true criterion is quick enough.
    stand_in: Option<Uncertainty>,
}

impl UncertainSearch<'_> {
    fn lowest(&mut self, survey: Survey, start: Option<&[f64]>) -> Result<Found> {
        let Some(stand_in) = &mut self.stand_in else {
            return self.search.lowest(Some(self.truth), survey, start);
        };
        let found = self.search.lowest(Some(stand_in), survey, start)?;
        let allowed_error =
            if self.truth.is_fuzzy() { ERROR_FOR_QUICK_FUZZY } else { ERROR_FOR_INTERVALS };
        refine(self.search, stand_in, found, survey, allowed_error)
    }

    /// Each set of values that can be the best case has a valley of its own, however near.
    fn try_other_best_cases(&mut self, mut found: Found) -> Result<Found> {
        if found.has_run_away() {
            return Ok(found);
        }
        for rival in self.truth.stand_in_for_each_best_corner() {
            let excess = self.search.problem.loss_under(Some(&rival), &found.point) - found.loss();
            let size = found.loss().abs();
            if !(RIVAL_EXCESS.start * size..RIVAL_EXCESS.end * size).contains(&excess) {
                continue;
            }
            let promised = self.search.lowest(Some(&rival), Survey::Local, Some(&found.point))?;
            if promised.loss() < found.loss() && !promised.has_run_away() {
                let other = self.lowest(Survey::Local, Some(&promised.point))?;
                if other.loss() < found.loss() {
                    found = other;
                }
            }
        }
        Ok(found)
    }

    /// For fuzzy numbers, integrates over α in full at the optimum, and searches again if that shows
    /// the few levels of the search to have been too few.
    fn fit_levels(self, mut found: Found) -> Result<Searched> {
        let Self { search, truth, stand_in } = self;
        let case = search.problem.case(&found.point)?;
        let own = search.problem.own(&found.point);
        if found.has_run_away() {
            return Ok(Searched { found, stand_in });
        }
        let Some(mut fitted) = truth.fitted_stand_in(&case.pricing(own)) else {
            return Ok(Searched { found, stand_in });
        };
        let difference = (case.loss(Some(&fitted), own) - found.loss()).abs();
        if difference > ERROR_WORTH_FITTING * found.loss().abs() {
            found = search.lowest(Some(&fitted), Survey::Local, Some(&found.point))?;
            found = refine(search, &mut fitted, found, Survey::Local, ERROR_FOR_FITTED)?;
        }
        Ok(Searched { found, stand_in: stand_in.is_some().then_some(fitted) })
    }
}

/// Adds the true extremes of each optimum to a stand-in, and searches again. If they keep moving,
/// the stand-in gives way to the true criterion.
fn refine(
    search: &Search,
    stand_in: &mut Uncertainty,
    mut found: Found,
    survey: Survey,
    allowed_error: f64,
) -> Result<Found> {
    let mut earlier_best: Option<Found> = None;
    let mut round = 0;
    while !found.has_run_away() && found.loss().is_finite() {
        let case = search.problem.case(&found.point)?;
        let own = search.problem.own(&found.point);
        stand_in.learn(&case.pricing(own));
        let true_loss = or_infinite(case.loss(Some(stand_in), own));
        let error = (true_loss - found.loss()).abs() / true_loss.abs();
        found.outcome.value = true_loss;
        let best = match earlier_best {
            Some(earlier) if earlier.loss() < true_loss => earlier,
            _ => found.clone(),
        };

        let is_settled = error <= allowed_error;
        // No stand-in follows a best case that moves in step with the policy.
        if is_settled && !stand_in.best_may_move(&case.pricing(own)) {
            return Ok(best);
        }
        let is_near = error < SMALL_ERROR;
        if is_settled || round == MOST_ROUNDS || (is_near && round >= MOST_ROUNDS_AT_SMALL_ERROR) {
            return finish_with_true_extremes(search, stand_in, best, is_settled);
        }
        let survey = if is_near { Survey::Local } else { survey };
        found = search.lowest(Some(stand_in), survey, Some(&found.point))?;
        earlier_best = Some(best);
        round += 1;
    }
    Ok(found)
}

/// Searches the valley of `best` with the true criterion, which then replaces the stand-in. If that
/// is too much work, `best` stands, and is marked as cut short unless the stand-in had settled.
fn finish_with_true_extremes(
    search: &Search,
    stand_in: &mut Uncertainty,
    mut best: Found,
    is_settled: bool,
) -> Result<Found> {
    let truth = stand_in.with_true_extremes();
    let polish = || search.lowest(Some(&truth), Survey::Local, Some(&best.point));
    match budget::limited(WORK_FOR_TRUE_CRITERION, polish) {
        Some(polished) => {
            best = polished?;
            *stand_in = truth;
        }
        None if !is_settled => best.outcome.is_cut_short = true,
        None => {}
    }
    Ok(best)
}
