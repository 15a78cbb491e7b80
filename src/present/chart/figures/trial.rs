//! Policies to try: a first guess, and the one that a drag on a chart means.

use crate::digits::round_significant;
use crate::error::Result;
use crate::numeric::axis::Axis;
use crate::present::text::Study;
use crate::solve::Problem;
use crate::spec::Policy;
use crate::units::Unit;

/// The valid policy nearest to what `place` gives for each decision, in round numbers.
fn tidy(problem: &Problem, digits: usize, place: &dyn Fn(usize, &Axis) -> f64) -> Policy {
    let round = |rank: usize, axis: &Axis| {
        let value = place(rank, axis);
        let value = if problem.decisions[rank].is_count {
            value.round()
        } else {
            round_significant(value, digits)
        };
        axis.nearest(if axis.open && value <= 0.0 { 0.01 * axis.scale } else { value })
    };
    let count = problem.first.outline.space.count();
    let chosen: Vec<f64> = problem
        .inputs
        .chosen
        .iter()
        .zip(count..)
        .map(|((_, axis), rank)| round(rank, axis))
        .collect();
    let own =
        problem.case(&chosen).unwrap_or_else(|_| problem.first.clone()).outline.space.point(&round);
    let named = problem.decisions.iter().zip(own.into_iter().chain(chosen));
    named.fold(Policy::default(), |policy, (decision, value)| policy.with(&decision.name, value))
}

/// A plausible policy that does not give the optimum away.
pub fn first_guess(study: &Study) -> Result<Policy> {
    let problem = Problem::new(&study.spec)?;
    let mut guess = tidy(&problem, 2, &|rank, axis| {
        let name = &*problem.decisions[rank].name;
        if axis.width().is_finite()
            && axis.lower >= 0.0
            && !["orders", "order_quantity"].contains(&name)
        {
            return axis.at_share(0.5);
        }
        round_significant(0.6 * study.result.policy.number(name).unwrap_or(1.0), 1)
    });
    guess.0.extend(
        problem.first.listed().and_then(|listed| listed.first_guess()).unwrap_or_default().0,
    );
    Ok(guess)
}

/// The policy after the one being tried is dragged to `place` on the chart `name`.
pub fn dragged_policy(study: &Study, name: &str, [x, y]: [f64; 2]) -> Result<Option<Policy>> {
    let problem = Problem::new(&study.spec)?;
    let Some((trial, first)) = study.trial.as_ref().zip(problem.decisions.first()) else {
        return Ok(None);
    };
    let decided = |name: &str| trial.policy.number(name).or(study.result.policy.number(name));
    let point: Vec<f64> =
        problem.decisions.iter().map(|decision| decided(&decision.name).unwrap_or(1.0)).collect();
    let axes = problem.axes(&point);
    let moving = |moves: &[(usize, f64)]| {
        tidy(&problem, 3, &|rank, axis| {
            let moved = moves.iter().find(|(moved, _)| *moved == rank);
            moved.map_or_else(|| axis.matching(&axes[rank], point[rank]), |(_, to)| *to)
        })
    };
    let (outer, inner) = (point[0], problem.split(&point).0.get(1).copied());
    let (move_outer, move_inner) = (|to: f64| moving(&[(0, to)]), |to: f64| moving(&[(1, to)]));
    if let Some(rank) = super::rank_of(name).filter(|rank| *rank < point.len()) {
        return Ok(Some(moving(&[(rank, x)])));
    }
    Ok(match (name, &*first.name, inner) {
        ("parts", ..) => Some(move_outer(x)),
        ("contour", ..) => {
            let [up, across] = super::surface::plane(study, &problem);
            Some(moving(&[(up, y), (across, x)]))
        }
        // On the stock chart, the pointer takes whichever time of the first cycle is nearer.
        ("stock", "cycle_time" | "stockout_time_low", Some(inner))
            if (x - inner).abs() < (x - outer).abs()
                || (x < inner && inner == outer && y < 0.0) =>
        {
            Some(move_inner(x))
        }
        ("stock", "cycle_time", Some(inner)) => {
            Some(moving(&[(0, if x > 0.0 { x } else { outer }), (1, inner)]))
        }
        ("stock", "order_quantity", Some(_)) if y < 0.0 => Some(move_inner(-y)),
        ("stock", "order_quantity", _) => {
            trial.figure("cycle_time").map(|cycle| move_outer(outer * x / cycle))
        }
        ("stock", "orders", _) => {
            trial.figure("horizon").map(|horizon| move_outer(horizon / x.max(horizon / 500.0)))
        }
        ("stock", ..) if first.unit == Unit::TIME => Some(move_outer(x)),
        _ => None,
    })
}
