//! The bottom of the valley that a policy lies in.
//!
//! A decision's bounds may depend on those before it. It keeps its place between them as they move,
//! so that a descent sees a plain box.

use super::case::Case;
use super::found::Found;
use super::problem::Problem;
use super::uncertainty::Uncertainty;
use crate::model::Space;
use crate::numeric::axis::Axis;
use crate::numeric::budget;
use crate::numeric::descent::{Bottom, Descent};
use crate::numeric::line::{Runaway, no_worse};
use std::cell::RefCell;

/// The first step from a point that is near the bottom of its valley, and from one that may not be.
pub const SHORT_STRIDE: f64 = 0.1;
pub const ROOMY_STRIDE: f64 = 0.8;
/// How near to a wall a search comes, as a share of the cycle.
pub const WALL_AFTER_DESCENT: f64 = 1e-5;
pub const WALL_AFTER_SKETCH: f64 = 2e-3;
const WALL_IF_CUT_SHORT: f64 = 0.05;
/// A decision within this share of a break has closed in on it.
const ON_A_BREAK: f64 = 1e-7;

/// Moves the model's own decisions. The descent has their axes at `start`.
pub fn of_own(
    case: &Case,
    space: &Space,
    criterion: Option<&Uncertainty>,
    descent: Descent,
    start: &[f64],
) -> Found {
    let point = RefCell::new(Vec::with_capacity(start.len()));
    let loss = |at: &[f64]| {
        let mut point = point.borrow_mut();
        space.fill(&mut point, &|rank, axis| axis.matching(&descent.axes[rank], at[rank]));
        case.loss(criterion, &point)
    };
    let bottom = descent.from(start, &loss);
    let point = space.point(&|rank, axis| axis.matching(&descent.axes[rank], bottom.at[rank]));
    if descent.axes.iter().any(|axis| !axis.breaks.is_empty()) {
        let on_breaks = space.point(&|rank, axis| axis.nearest(break_at(axis, point[rank])));
        let loss = case.loss(criterion, &on_breaks);
        if no_worse(loss, bottom.value) {
            return found(on_breaks, start, &Bottom { value: loss, ..bottom });
        }
    }
    found(point, start, &bottom)
}

/// Moves the chosen parameters too. It may stop once it cannot beat a loss.
pub fn of_all(
    problem: &Problem,
    criterion: Option<&Uncertainty>,
    start: &[f64],
    to_beat: f64,
) -> Found {
    let axes = problem.axes(start);
    let placed = |at: &[f64]| problem.moved((at, &axes), &|_, _, kept| kept);
    let descent = Descent { to_beat, ..Descent::over(&axes, 2.0 * SHORT_STRIDE) };
    let bottom = descent.from(start, &|at| problem.loss_under(criterion, &placed(at)));
    found(placed(&bottom.at), start, &bottom)
}

/// Marks a policy as a runaway if its first decision has no upper end, yet a value that is larger
/// by this share has no loss.
pub fn mark_if_at_wall(
    problem: &Problem,
    criterion: Option<&Uncertainty>,
    found: &mut Found,
    share: f64,
) {
    if found.has_run_away() || !found.loss().is_finite() {
        return;
    }
    let share = if found.outcome.is_cut_short { WALL_IF_CUT_SHORT } else { share };
    let axes = problem.axes(&found.point);
    let lengthened = |rank, _: &Axis, kept| if rank == 0 { kept * (1.0 + share) } else { kept };
    let longer =
        || problem.loss_under(criterion, &problem.moved((&found.point, &axes), &lengthened));
    if axes.first().is_some_and(|axis| axis.upper.is_infinite())
        && !longer().is_finite()
        && !budget::exhausted()
    {
        found.outcome.runaway = Some(Runaway::Grows);
    }
}

fn break_at(axis: &Axis, value: f64) -> f64 {
    let is_reached = |at: &f64| (at - value).abs() <= ON_A_BREAK * value.abs();
    axis.breaks.iter().copied().find(is_reached).unwrap_or(value)
}

pub fn found(point: Vec<f64>, start: &[f64], bottom: &Bottom) -> Found {
    let mut found = Found::new(point, bottom.value);
    found.outcome.is_cut_short = bottom.is_cut_short;
    if bottom.has_run_away {
        let has_grown = found.point[0] >= start[0];
        found.outcome.runaway = Some(if has_grown { Runaway::Grows } else { Runaway::Shrinks });
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::axis::Terrain;

    #[test]
    fn only_a_value_that_has_closed_in_on_a_break_is_put_on_it() {
        let axis = Axis { breaks: vec![100.0], ..Axis::positive(Terrain::Valley) };
        assert_eq!([100.000_000_01, 100.1].map(|at| break_at(&axis, at)), [100.0, 100.1]);
    }
}
