//! Policies to try: a first guess, and the one that a drag on a chart means.

use super::kind::Chart;
use super::surface::plane;
use crate::digits::round_significant;
use crate::model::Role;
use crate::numeric::axis::Axis;
use crate::present::study::{Solved, Study};
use crate::solve::{Problem, Solution};
use crate::spec::Policy;
use crate::units::Unit;

/// A first guess is this share of the optimum: near enough to fit its chart, and clearly not it.
const GUESSED_SHARE: f64 = 0.6;
const GUESSED_DIGITS: usize = 2;
const DRAGGED_DIGITS: usize = 3;
/// A decision that must be above zero stops at this share of its scale.
const SMALLEST_SHARE: f64 = 0.01;
/// A drag toward the start of a horizon stops at this many orders.
const MOST_DRAGGED_ORDERS: f64 = 500.0;

/// A decision's rank, and where it goes.
type Move = (usize, f64);

/// The valid policy nearest to what `place` gives for each decision, in round numbers.
fn tidy(problem: &Problem, digits: usize, place: &dyn Fn(usize, &Axis) -> f64) -> Policy {
    let round = |rank: usize, axis: &Axis| {
        let value = place(rank, axis);
        let value = if problem.decisions[rank].is_count {
            value.round()
        } else {
            round_significant(value, digits)
        };
        axis.nearest(if axis.open && value <= 0.0 { SMALLEST_SHARE * axis.scale } else { value })
    };
    let ranks = problem.first.outline.space.count()..;
    let chosen: Vec<f64> =
        ranks.zip(&problem.inputs.chosen).map(|(rank, chosen)| round(rank, &chosen.axis)).collect();
    let case = problem.case(&chosen).unwrap_or_else(|_| problem.first.clone());
    let values = case.outline.space.point(&round).into_iter().chain(chosen);
    problem
        .decisions
        .iter()
        .zip(values)
        .fold(Policy::default(), |policy, (decision, value)| policy.with(&decision.name, value))
}

/// A plausible policy that does not give the optimum away.
pub fn first_guess(Study { best, .. }: &Study) -> Policy {
    let mut guess = tidy(&best.problem, GUESSED_DIGITS, &|rank, axis| {
        let decision = best.decision(rank);
        // The upper bound on an order or on their number may be far from any sensible value.
        let has_far_bound = matches!(decision.role, Some(Role::OrderCount | Role::OrderQuantity));
        if axis.width().is_finite() && axis.lower >= 0.0 && !has_far_bound {
            axis.at_share(0.5)
        } else {
            round_significant(
                GUESSED_SHARE * best.result.policy.number(&decision.name).unwrap_or(1.0),
                1,
            )
        }
    });
    if let Some(own) = best.problem.first.listed().and_then(|listed| listed.first_guess()) {
        guess.0.extend(own.0);
    }
    guess
}

/// The policy after the one being tried is dragged to a place on the chart `name`.
pub fn dragged_policy(study: &Study, name: &str, [x, y]: [f64; 2]) -> Option<Policy> {
    let (best, trial) = (&study.best, study.trial?);
    let decided = |name: &str| trial.policy.number(name).or(best.result.policy.number(name));
    let point: Vec<f64> = best
        .problem
        .decisions
        .iter()
        .map(|decision| decided(&decision.name).unwrap_or(1.0))
        .collect();
    let moves = match Chart::named(name).filter(|_| !point.is_empty())? {
        Chart::Curve(rank) if rank < point.len() => vec![(rank, x)],
        Chart::Parts => vec![(0, x)],
        Chart::Contour => {
            let plane = plane(study);
            vec![(plane.up, y), (plane.across, x)]
        }
        Chart::Stock => moves_on_the_stock_chart(best, trial, &point, [x, y])?,
        _ => return None,
    };
    let axes = best.problem.axes(&point);
    Some(tidy(&best.problem, DRAGGED_DIGITS, &|rank, axis| match moves
        .iter()
        .find(|(moved, _)| *moved == rank)
    {
        Some(&(_, to)) => to,
        None => axis.matching(&axes[rank], point[rank]),
    }))
}

/// The pointer is at the end of the first cycle, at its stock-out, or at the depth of its backlog.
/// The role of the first decision says what that means.
fn moves_on_the_stock_chart(
    best: &Solved,
    trial: &Solution,
    point: &[f64],
    [time, level]: [f64; 2],
) -> Option<Vec<Move>> {
    let (first, outer) = (best.decision(0), point[0]);
    let inner = best.problem.split(point).0.get(1).copied();
    // With no shortage yet the two times coincide, and a drag below the axis starts one.
    let takes_inner = |inner: f64| {
        (time - inner).abs() < (time - outer).abs()
            || (time < inner && inner == outer && level < 0.0)
    };
    Some(match (first.role, inner) {
        (Some(Role::OrderQuantity), Some(_)) if level < 0.0 => vec![(1, -level)],
        (Some(Role::OrderQuantity), _) => {
            vec![(0, outer * time / best.figure(trial, Role::CycleTime)?)]
        }
        (Some(Role::OrderCount), _) => {
            let horizon = best.horizon()?;
            vec![(0, horizon / time.max(horizon / MOST_DRAGGED_ORDERS))]
        }
        _ if first.unit != Unit::TIME => return None,
        (_, Some(inner)) if takes_inner(inner) => vec![(1, time)],
        (Some(Role::CycleTime), Some(inner)) => {
            vec![(0, if time > 0.0 { time } else { outer }), (1, inner)]
        }
        _ => vec![(0, time)],
    })
}
