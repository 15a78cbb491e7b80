//! Under intervals the best case may lie inside the box, and slide as the policy moves. It is the
//! lowest loss over its values, so those descend together with the policy, as further decisions.

use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::descent::Descent;
use crate::solve::found::Found;
use crate::solve::problem::Problem;
use crate::solve::uncertainty::Uncertainty;
use crate::solve::valley::{self, SHORT_STRIDE};

/// The bottom of the valley of a point and of its best case by a stand-in. It may stop once it
/// cannot beat a loss. `None` if there is no best case to slide.
pub fn slide(
    problem: &Problem,
    stand_in: &Uncertainty,
    start: &[f64],
    to_beat: f64,
) -> Option<Found> {
    let best = stand_in.best_case().filter(|best| best.needs_search())?;
    let values = best.find(&problem.case(start).ok()?.pricing(problem.own(start))).values;
    let of_policy = problem.axes(start);
    let of_values = best.open().map(|(_, [low, high])| Axis::between(low, high, Terrain::Valley));
    let axes: Vec<Axis> = of_policy.iter().cloned().chain(of_values).collect();
    let all: Vec<f64> =
        start.iter().copied().chain(best.open().map(|(index, _)| values[index])).collect();

    let policy = |at: &[f64]| problem.moved((&at[..start.len()], &of_policy), &|_, _, kept| kept);
    let loss = |at: &[f64]| {
        let (point, mut values) = (policy(at), values.clone());
        for ((index, _), value) in best.open().zip(&at[start.len()..]) {
            values[index] = *value;
        }
        let Ok(case) = problem.case(&point) else { return f64::NAN };
        stand_in.loss_with_best(&case.pricing(problem.own(&point)), &values)
    };
    let bottom = Descent { to_beat, ..Descent::over(&axes, SHORT_STRIDE) }.from(&all, &loss);
    Some(valley::found(policy(&bottom.at), start, &bottom))
}
