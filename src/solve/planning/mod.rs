//! The optimum by a model's own algorithm.
//!
//! An algorithm is right for known values. Under uncertainty it only proposes, and the criterion
//! decides: `survey` searches a policy of a few numbers, and `replanning` a list.

mod line;
mod replanning;
mod survey;

use crate::error::Result;
use crate::model::{Algorithm, DEFUZZIFY, Surveyed};
use crate::solve::case::Case;
use crate::solve::found::Found;
use crate::solve::problem::Problem;
use crate::solve::uncertainty::Uncertainty;
use crate::solve::work::if_affordable;
use replanning::Replanning;
use survey::LevelSurvey;

/// If the few levels of α in a search miss the loss by less than this share, more of them would
/// not move the optimum enough to show.
const ERROR_WORTH_FITTING: f64 = 1e-8;
/// Each fit is densest nearer to the optimum. This bounds the work if the gains do not die away.
const MOST_FITS: usize = 6;
/// Those few levels are not off by this share, so a policy that is further behind cannot win.
const MAY_WIN_WITHIN: f64 = 0.01;

/// `None` leaves it to the general search. A list's plan is no worse than `start`.
pub fn planned(
    case: &Case,
    algorithm: &dyn Algorithm,
    criterion: Option<&Uncertainty>,
    start: Option<&[f64]>,
) -> Result<Option<Found>> {
    let Some(criterion) = criterion else { return for_known_values(case, algorithm, start) };
    if let Some(surveyed) = algorithm.surveyed() {
        let bottoms = if_affordable(|| LevelSurvey::new(case, criterion).bottoms(surveyed))
            .unwrap_or_else(|| bottoms_by_corners(case, criterion, surveyed));
        let polish =
            |fitted: &Uncertainty, near: &[f64]| LevelSurvey::new(case, fitted).polish(near);
        return lowest(case, criterion, bottoms, &polish)
            .ok_or_else(|| surveyed.no_valley())
            .map(Some);
    }
    let replanning = Replanning::new(case, algorithm, criterion);
    if algorithm.is_rule() {
        return replanning.by_rule();
    }
    let polish = |fitted: &Uncertainty, near: &[f64]| {
        Replanning::new(case, algorithm, fitted).polish(near).ok()
    };
    Ok(lowest(case, criterion, replanning.plans(start)?, &polish))
}

/// Where a survey of the true criterion is too much work, the corners of the box show the valleys.
fn bottoms_by_corners(case: &Case, criterion: &Uncertainty, surveyed: &dyn Surveyed) -> Vec<Found> {
    let survey = LevelSurvey::new(case, criterion);
    let made_true = |rough: Found| {
        let polished = if_affordable(|| survey.polish(&rough.point));
        let mut found =
            polished.unwrap_or_else(|| Some(priced(case, Some(criterion), rough.point)))?;
        found.outcome.is_cut_short = true;
        Some(found)
    };
    let corners = criterion.quick_stand_in();
    LevelSurvey::new(case, &corners).bottoms(surveyed).into_iter().filter_map(made_true).collect()
}

fn priced(case: &Case, criterion: Option<&Uncertainty>, point: Vec<f64>) -> Found {
    let loss = case.loss(criterion, &point);
    Found::new(point, loss)
}

fn for_known_values(
    case: &Case,
    algorithm: &dyn Algorithm,
    start: Option<&[f64]>,
) -> Result<Option<Found>> {
    let plan = algorithm.optimum(&[(1.0, case.centre.clone())], start)?;
    Ok(start
        .map(Vec::from)
        .into_iter()
        .chain(plan)
        .map(|point| priced(case, None, point))
        .min_by(by_loss))
}

fn by_loss(one: &Found, other: &Found) -> std::cmp::Ordering {
    one.loss().total_cmp(&other.loss())
}

/// Finds the optimum of a criterion near a point.
type Polish<'a> = &'a dyn Fn(&Uncertainty, &[f64]) -> Option<Found>;

/// The best of some local optima, each with its loss integrated over α in full.
fn lowest(
    case: &Case,
    criterion: &Uncertainty,
    mut optima: Vec<Found>,
    polish: Polish,
) -> Option<Found> {
    optima.sort_by(by_loss);
    optima.dedup_by(|later, earlier| later.point == earlier.point);
    let least = optima.first()?.loss();
    let is_cut_short = optima.iter().any(|found| found.outcome.is_cut_short);
    let may_win = |found: &Found| found.loss() <= least + MAY_WIN_WITHIN * least.abs();
    let fitted =
        optima.into_iter().filter(may_win).map(|found| refit(case, criterion, found, polish));
    let mut best = fitted.min_by(by_loss)?;
    best.outcome.is_cut_short |= is_cut_short;
    Some(best)
}

/// For fuzzy numbers, polishes an optimum on as many levels of α as its loss turns out to need.
/// Those are densest at the kinks in α, which move with the policy, so they are fitted again.
fn refit(case: &Case, criterion: &Uncertainty, mut found: Found, polish: Polish) -> Found {
    let mut best: Option<Found> = None;
    for _ in 0..MOST_FITS {
        let Some(fitted) = criterion.fitted_stand_in(&case.pricing(&found.point)) else { break };
        let loss = case.loss(Some(&fitted), &found.point);
        let is_true = |other: f64| (other - loss).abs() <= ERROR_WORTH_FITTING * loss.abs();
        if best.as_ref().is_some_and(|best| best.loss() <= loss) {
            break;
        }
        let best = best.insert(found.clone());
        best.outcome.value = loss;
        if is_true(found.loss()) {
            break;
        }
        let polished = if_affordable(|| polish(&fitted.with_true_extremes(), &found.point));
        best.outcome.is_cut_short |= polished.is_none();
        match polished.flatten() {
            Some(polished) if !is_true(polished.loss()) => found = polished,
            _ => break,
        }
    }
    best.unwrap_or(found)
}

/// Why a model's own answer is the best. An exact algorithm for a list is exact for a weighted sum
/// of losses, which a centroid is not.
pub fn explanation(problem: &Problem, case: &Case) -> Option<String> {
    let is_fuzzy = problem.uncertainty.as_ref().is_some_and(Uncertainty::is_fuzzy);
    let is_centroid = is_fuzzy && problem.inputs.chooses(&DEFUZZIFY, "centroid");
    if is_centroid && problem.is_listed() && case.mechanics.algorithm()?.is_exact() {
        let text = "It has the lowest centroid of the plans made for the best values, for the worst, \
                    and for mixtures of them.";
        return Some(text.into());
    }
    case.explanation()
}
