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
use crate::solve::refitting::{Fitted, Refitting, TooMuchWork};
use crate::solve::uncertainty::Uncertainty;
use crate::solve::work::if_affordable;
use replanning::Replanning;
use survey::LevelSurvey;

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

/// The best of some local optima, each with its loss integrated over α in full. `polish` finds the
/// optimum of a criterion near a point.
fn lowest(
    case: &Case,
    criterion: &Uncertainty,
    optima: Vec<Found>,
    polish: &dyn Fn(&Uncertainty, &[f64]) -> Option<Found>,
) -> Option<Found> {
    let fit = |point: &[f64]| {
        let levels = criterion.fitted_stand_in(&case.pricing(point))?;
        Some(Fitted { loss: case.loss(Some(&levels), point), levels })
    };
    let polish = |levels: &Uncertainty, near: &[f64]| {
        if_affordable(|| polish(&levels.exact(), near)).ok_or(TooMuchWork)
    };
    Refitting { fit: &fit, polish: &polish }.lowest(optima).map(|refitted| refitted.found)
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
