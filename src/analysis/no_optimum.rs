//! Tells an optimum from the edge of the search, and says in plain words why there is none.

use super::Problem;
use crate::cycle::Fault;
use crate::digits::brief;
use crate::error::{Error, Result};
use crate::models::kit::decisions::MAX_BACKLOG;
use crate::models::kit::{Goal, Line, Space};
use crate::numeric::line::{Runaway, Terrain};

/// Refuses a point that is only the edge of what can be priced.
pub fn check_surroundings(problem: &Problem, space: &Space, point: &[f64]) -> Result<()> {
    let share = space.share(point);
    // Far out, the search can lose track of the second decision and stop too soon.
    if let &[outer, inner] = point
        && space.axis.upper.is_infinite()
        && share < 1e-6
    {
        let loss = problem.loss(point);
        if problem.loss(&[1.02 * outer, inner]) < loss - 1e-9 * loss.abs() {
            return Err(explain(problem, space, point, Runaway::Grows, None));
        }
    }
    for step in [1e-6, -1e-6] {
        let reach = if space.axis.upper.is_finite() { space.axis.upper } else { point[0] };
        let outer = (point[0] + step * reach).clamp(space.axis.lower, space.axis.upper);
        let outer = if space.whole || space.axis.grain.is_some() { point[0] } else { outer };
        for (along_outer, near) in [
            (true, space.point(outer, share)),
            (false, space.point(point[0], (share + step).clamp(0.0, 1.0))),
        ] {
            if near == point || problem.loss(&near).is_finite() {
                continue;
            }
            let position = if along_outer { point[0] / reach } else { share };
            match problem.ledger(&near) {
                Err(fault @ (Fault::Senseless { .. } | Fault::InfiniteIntegral(_))) => {
                    return Err(fault.into());
                }
                // Decay may be so fast that even this small step overflows.
                _ if position < 1e-3 => {}
                _ if along_outer && step > 0.0 && space.axis.upper.is_infinite() => {
                    return Err(explain(problem, space, point, Runaway::Grows, None));
                }
                _ => return Err(problem.why_unpriced(&near)),
            }
        }
    }
    Ok(())
}

/// Says why the objective keeps improving, from what the policy looked like when the search gave up.
pub fn explain(
    problem: &Problem,
    space: &Space,
    far: &[f64],
    runaway: Runaway,
    passed: Option<f64>,
) -> Error {
    let [keeping, going_short] = problem.inputs.model.blame;
    let trend = if problem.goal() == Goal::Cost {
        "the cost keeps falling"
    } else {
        "the profit keeps rising"
    };
    let counts_backlog = space.inner.as_ref().is_some_and(|inner| inner.decision == MAX_BACKLOG);
    let mostly_stocked = (space.share(far) > 0.5) != counts_backlog;
    let (field, cause) = match runaway {
        Runaway::Shrinks => (
            "ordering_cost",
            "as orders get smaller and more frequent, because placing one is free or nearly so",
        ),
        Runaway::Grows if mostly_stocked => {
            ("", "as orders get larger, because keeping more stock costs too little")
        }
        Runaway::Grows => {
            (going_short, "as the shortage gets longer, so not stocking at all is best")
        }
    };
    let mut reason = format!("There is no optimum: {trend} {cause}.");
    if let (Terrain::Wild(Some(_)), Runaway::Grows) = (space.axis.terrain, runaway) {
        let tried = format!("Cycles of up to {} were tried.", brief(far[0]));
        if problem.ledger(far).is_ok_and(|ledger| ledger[Line::Ordering] > 0.4 * ledger.loss()) {
            return Error::limit(
                "formulas",
                format!("The formulas repeat too often within a cycle. {tried}"),
            );
        }
        reason += &format!(" {tried}");
    }
    if problem.inputs.model.takes_formulas && runaway == Runaway::Grows {
        reason += " This also happens when demand dies away.";
    }
    if let Some(local) = passed {
        reason += &format!(
            " Among short cycles, one of {} is best; give it as the cycle time to see its plan.",
            brief(local)
        );
    } else if problem.inputs.names.contains(&"cycle_time") {
        reason += " To plan a cycle of a set length, give a cycle time.";
    }
    Error::no_optimum(if field.is_empty() { keeping } else { field }, reason)
}
