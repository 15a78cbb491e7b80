//! Policies to try: a first guess, and the one that a drag on a chart means.

use crate::analysis::Problem;
use crate::digits::round_significant;
use crate::error::Result;
use crate::models::kit::Space;
use crate::report::Study;
use crate::scenario::Policy;

/// The valid policy nearest to a point, in round numbers.
fn tidy(space: &Space, outer: f64, inner: &dyn Fn(f64) -> f64, digits: usize) -> Policy {
    let least = if space.axis.open { 1e-6 * outer.abs().max(1e-6) } else { space.axis.lower };
    let outer = (if space.whole { outer.round() } else { round_significant(outer, digits) })
        .max(least)
        .min(space.axis.upper);
    let [below, above] = space.axis.around(outer);
    let outer = if outer - below <= above - outer { below } else { above };
    let policy = Policy::default().with(space.outer.name, outer);
    let Some(second) = &space.inner else { return policy };
    let axis = (second.axis)(outer);
    policy.with(
        second.decision.name,
        round_significant(inner(outer), digits).max(axis.lower).min(axis.upper),
    )
}

/// A plausible policy that does not give the optimum away.
pub fn first_guess(study: &Study) -> Result<Policy> {
    let space = Problem::new(&study.scenario)?.space;
    let best = study.result.policy.number(space.outer.name).unwrap_or(1.0);
    let is_bounded =
        space.axis.upper.is_finite() && !space.whole && space.outer.name != "order_quantity";
    let outer = if is_bounded { 0.5 * space.axis.upper } else { round_significant(0.6 * best, 1) };
    Ok(tidy(&space, outer, &|outer| space.point(outer, 0.5)[1], 2))
}

/// The policy after the one being tried is dragged to `place` on the chart `name`.
pub fn dragged_policy(study: &Study, name: &str, [x, y]: [f64; 2]) -> Result<Option<Policy>> {
    let space = Problem::new(&study.scenario)?.space;
    let Some(trial) = &study.trial else { return Ok(None) };
    let decided = |name: &str| trial.policy.number(name).or(study.result.policy.number(name));
    let outer = decided(space.outer.name).unwrap_or(1.0);
    let inner = space.inner.as_ref().and_then(|inner| decided(inner.decision.name));
    let share = inner.map_or(0.5, |inner| space.share(&[outer, inner]));
    let move_outer = |to: f64| {
        tidy(
            &space,
            if to > 0.0 { to } else { 0.01 * outer },
            &|outer| space.point(outer, share)[1],
            3,
        )
    };
    let move_inner = |to: f64| tidy(&space, outer, &|_| to, 3);
    Ok(match (name, space.outer.name, inner) {
        ("cost" | "parts", ..) => Some(move_outer(x)),
        ("second-cost", ..) => Some(move_inner(x)),
        ("contour", ..) => Some(tidy(&space, y, &|_| x, 3)),
        // On the stock chart, the pointer takes whichever time of the first cycle is nearer.
        ("stock", "cycle_time" | "stockout_time_low", Some(inner))
            if (x - inner).abs() < (x - outer).abs()
                || (x < inner && inner == outer && y < 0.0) =>
        {
            Some(move_inner(x))
        }
        ("stock", "cycle_time", Some(inner)) => {
            Some(tidy(&space, if x > 0.0 { x } else { outer }, &|_| inner, 3))
        }
        ("stock", "order_quantity", Some(_)) if y < 0.0 => Some(move_inner(-y)),
        ("stock", "order_quantity", _) => {
            trial.figure("cycle_time").map(|cycle| move_outer(outer * x / cycle))
        }
        ("stock", "orders", _) => {
            trial.figure("horizon").map(|horizon| move_outer(horizon / x.max(horizon / 500.0)))
        }
        ("stock", ..) => Some(move_outer(x)),
        _ => None,
    })
}
