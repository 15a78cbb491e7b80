//! Tells an optimum from the edge of the search, and says in plain words why there is none.

use super::Problem;
use super::nested::Found;
use super::uncertainty::Uncertainty;
use crate::digits::brief;
use crate::error::{Error, ErrorKind, Result};
use crate::model::{Goal, Role, Space};
use crate::numeric::axis::Terrain;
use crate::numeric::line::Runaway;

/// An optimum must beat never stocking by this share. Closer than that, rounding would decide.
const CLEAR_MARGIN: f64 = 1e-9;

#[derive(PartialEq)]
enum Cause {
    FreeOrders,
    CheapStock,
    CheapShortage,
}

/// Refuses a point that is only where the search ended.
pub fn confirm(
    problem: &Problem,
    space: &Space,
    criterion: Option<&Uncertainty>,
    found: &Found,
) -> Result<()> {
    let (case, (own, chosen)) = (problem.case(&found.point)?, problem.split(&found.point));
    let axes: Vec<_> = (0..own.len()).map(|rank| space.axis(&own[..rank])).collect();
    let with_chosen = |own: Vec<f64>| [&own[..], chosen].concat();
    if !found.loss().is_finite() {
        // A short, fully stocked cycle shows a senseless formula rather than an overflow.
        let short = space.point(&|rank, axis| match rank {
            0 if axis.open => 1e-3 * axis.scale,
            0 => own[0],
            _ => axis.upper,
        });
        return Err(problem.why_unpriced(&with_chosen(short)));
    }
    let is_short = axes.get(1).is_some_and(|axis| {
        (axis.share(own[1]) > 0.5) == (space.decisions[1].role == Some(Role::Backlog))
    });
    let growing = if is_short { Cause::CheapShortage } else { Cause::CheapStock };
    match found.outcome.runaway {
        Some(Runaway::Shrinks) => {
            return Err(explain(problem, Cause::FreeOrders, found.outcome.passed));
        }
        Some(Runaway::Grows) => return Err(explain(problem, growing, found.outcome.passed)),
        None => {}
    }
    let limit = case
        .mechanics
        .bounded()
        .and_then(|bounded| case.weigh(criterion, &|values| bounded.never_stocking(values)));
    if limit.is_some_and(|limit| found.loss() > limit - CLEAR_MARGIN * limit.abs()) {
        return Err(explain(
            problem,
            Cause::CheapShortage,
            Some(own[0]).filter(|cycle| *cycle < 30.0 * axes[0].scale),
        ));
    }
    // On a level plain, only rounding made the search stop. Discounting makes one of far cycles.
    for (cause, keeps_share) in [(Cause::CheapShortage, false), (Cause::CheapStock, true)] {
        let Some(first) =
            axes.first().filter(|axis| axis.upper.is_infinite() && axis.terrain == Terrain::Rough)
        else {
            break;
        };
        let longer = space.point(&|rank, axis| match rank {
            0 => 2.0 * own[0],
            _ if keeps_share => axis.matching(&axes[rank], own[rank]),
            _ => own[rank],
        });
        if own[0] > 8.0 * first.scale
            && case.loss(criterion, &longer) <= found.loss() + CLEAR_MARGIN * found.loss().abs()
        {
            return Err(explain(
                problem,
                if own.len() > 1 { cause } else { Cause::CheapStock },
                None,
            ));
        }
    }
    // The edge of what can be priced is no optimum either.
    for (rank, axis) in axes.iter().enumerate().filter(|(_, axis)| axis.grain.is_none()) {
        let reach = if axis.upper.is_finite() { axis.width() } else { own[rank] };
        for step in [1e-6 * reach, -1e-6 * reach] {
            let near = space.point(&|at, new| {
                new.nearest(new.matching(&axes[at], own[at]) + if at == rank { step } else { 0.0 })
            });
            if near == own || case.loss(criterion, &near).is_finite() {
                continue;
            }
            let error = problem.why_unpriced(&with_chosen(near));
            match error.kind {
                ErrorKind::Input => return Err(error),
                // Decay may be so fast that even this small step overflows.
                _ if own[rank] - axis.lower < 1e-3 * reach => {}
                _ if step > 0.0 && axis.upper.is_infinite() && error.field != "formulas" => {
                    return Err(explain(problem, growing, None));
                }
                _ => return Err(error),
            }
        }
    }
    Ok(())
}

/// Says why the objective keeps improving. `passed` is a local optimum on the way.
fn explain(problem: &Problem, cause: Cause, passed: Option<f64>) -> Error {
    let blame = problem.inputs.model.blame;
    let trend = if problem.goal() == Goal::Cost {
        "the cost keeps falling"
    } else {
        "the profit keeps rising"
    };
    let (field, words) = match cause {
        Cause::FreeOrders => (
            blame.free_orders,
            "as orders get smaller and more frequent, because placing one is free or nearly so",
        ),
        Cause::CheapStock => {
            (blame.cheap_stock, "as orders get larger, because keeping more stock costs too little")
        }
        Cause::CheapShortage => {
            (blame.cheap_shortage, "as the shortage gets longer, so not stocking at all is best")
        }
    };
    let mut reason = format!("There is no optimum: {trend} {words}.");
    if problem.inputs.model.takes_formulas && cause != Cause::FreeOrders {
        reason += match problem.goal() {
            Goal::Cost => " This also happens when demand dies away.",
            Goal::Profit if cause == Cause::CheapStock => {
                " A profit has no bound if demand grows faster than the costs, with the time or the stock."
            }
            Goal::Profit => " The price may be too low to cover the costs.",
        };
    }
    if let Some(local) = passed {
        reason += &format!(
            " Among short cycles, one of {} is best; give it as the cycle time to see its plan.",
            brief(local)
        );
    } else if problem.inputs.model.parameter_playing(Role::CycleTime).is_some() {
        reason += " To plan a cycle of a set length, give a cycle time.";
    }
    Error::no_optimum(field, reason)
}
