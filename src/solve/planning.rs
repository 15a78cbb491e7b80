//! The optimum by a model's own algorithm.

use super::case::Case;
use super::nested::Found;
use super::uncertainty::Uncertainty;
use crate::error::Result;
use crate::model::Algorithm;

/// Planning ends when the extremes stay put. This bounds the work where they keep drifting.
const MOST_PLANS: usize = 8;
/// Planning again stops when it gains less than this share, which no report would show.
const LEAST_GAIN: f64 = 1e-10;

/// Under uncertainty, each round fixes the best and worst values of the policy so far, and
/// plans for those.
pub fn planned(
    case: &Case,
    algorithm: &dyn Algorithm,
    criterion: Option<&Uncertainty>,
    start: Option<&[f64]>,
) -> Result<Option<Found>> {
    let priced = |point: Vec<f64>| {
        let loss = case.loss(criterion, &point);
        Found::new(point, loss)
    };
    let mut best = start.map(|start| priced(start.to_vec()));
    let mut planned_for = Vec::new();
    for _ in 0..MOST_PLANS {
        let blend = match (criterion, &best) {
            (Some(criterion), Some(best)) => blend_at(case, criterion, &best.point),
            _ => vec![(1.0, case.centre.clone())],
        };
        if blend == planned_for {
            break;
        }
        let Some(planned) = algorithm.optimum(&blend, start)?.map(priced) else { break };
        let before = best.as_ref().map_or(f64::MAX, Found::loss);
        let is_settled = planned.loss() >= before - LEAST_GAIN * before.abs();
        if best.as_ref().is_none_or(|best| planned.loss() < best.loss()) {
            best = Some(planned);
        }
        if is_settled {
            break;
        }
        planned_for = blend;
    }
    Ok(best)
}

/// The criterion's blend at a policy, with the chosen parameters in their places.
fn blend_at(case: &Case, criterion: &Uncertainty, own: &[f64]) -> Vec<(f64, Vec<f64>)> {
    let blend = criterion.blend(&case.pricing(own));
    blend.into_iter().map(|(weight, values)| (weight, case.completed(&values).into())).collect()
}
