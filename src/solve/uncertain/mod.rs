//! The lowest loss under uncertainty.
//!
//! The true criterion searches the parameters for every policy, which would make a dense survey of
//! policies slow. There a stand-in takes its place, with a few sets of values. The true extremes of
//! each optimum are added to it, until they are already among them.

mod fuzzy;
mod sliding;
mod stand_in;

use crate::error::Result;
use crate::numeric::axis::Terrain;
use crate::numeric::budget;
use crate::solve::found::Found;
use crate::solve::nested::Survey;
use crate::solve::search::Search;
use crate::solve::uncertainty::Uncertainty;
use stand_in::{ERROR_FOR_INTERVALS, UncertainSearch};

/// A quick stand-in for fuzzy numbers has only to find the valley, as a fitted one follows it.
const ERROR_FOR_QUICK_FUZZY: f64 = 1e-4;
/// A stand-in tries every corner of the box if that takes less than this work for a policy.
const WORK_FOR_CORNERS: i64 = 2500;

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
        let found = uncertain.try_other_counts(found)?;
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
