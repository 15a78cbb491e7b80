//! What holds an optimum in place: the second-order conditions, or a bound.

use super::Problem;
use super::uncertainty::Uncertainty;
use crate::digits::brief;
use crate::model::{Decision, Goal, Role};
use crate::numeric::axis::Axis;
use crate::numeric::matrix::{Matrix, eliminate};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Where an optimum lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum OptimumKind {
    /// Where the slope is zero in every continuous decision.
    Interior,
    /// On a bound of a decision, or on a price break.
    Bound,
    /// On a corner of the objective, where it has no second derivative.
    Kink,
    /// A free schedule, or another policy that is a list.
    Schedule,
}

/// The check that the papers make of an optimum.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Optimality {
    /// Where the optimum lies.
    pub kind: OptimumKind,
    /// The continuous decisions that are on no bound.
    pub variables: Vec<String>,
    /// The objective's second derivatives in those decisions, by central differences.
    pub hessian: Vec<Vec<f64>>,
    /// The Hessian's determinant; 1 if it is empty.
    pub determinant: f64,
    /// Whether the Hessian is definite: positive for a cost, negative for a profit.
    pub holds: bool,
    /// The finding in words.
    pub explanation: String,
}

impl Optimality {
    pub(super) fn without_hessian(kind: OptimumKind, explanation: String) -> Self {
        Self {
            kind,
            variables: Vec::new(),
            hessian: Vec::new(),
            determinant: 1.0,
            holds: true,
            explanation,
        }
    }
}

/// Says that a decision is on a bound, if it is.
pub fn on_bound(decision: &Decision, axis: &Axis, value: f64) -> Option<String> {
    let side = [axis.lower, axis.upper]
        .iter()
        .position(|bound| *bound == value)
        .filter(|_| axis.width() > 0.0)?;
    Some(match decision.on_bound[side] {
        "" => format!(
            "{} ends on its {} bound, {}.",
            decision.label(),
            ["lower", "upper"][side],
            brief(value)
        ),
        meaning => format!("The optimum lies on a bound: {meaning}."),
    })
}

pub fn check(problem: &Problem, criterion: Option<&Uncertainty>, point: &[f64]) -> Optimality {
    let axes = problem.axes(point);
    let (mut findings, mut counts, mut steps) = (Vec::new(), Vec::new(), Vec::new());
    for (rank, ((decision, axis), &value)) in
        problem.decisions.iter().zip(&axes).zip(point).enumerate()
    {
        let width = if axis.upper.is_finite() && !axis.open { axis.width() } else { value };
        let room = ((value - axis.lower).min(axis.upper - value) / width).min(1.0);
        let room = if width > 0.0 { room } else { 0.0 };
        if let Some(finding) = on_bound(decision, axis, value) {
            findings.push(finding);
        } else if axis.breaks.contains(&value) {
            findings.push(format!(
                "The optimum lies on a break, where the {} changes form.",
                problem.goal().word()
            ));
        } else if axis.grain.is_some() && !decision.is_count {
            findings.push("Neither one pack more nor one fewer does better.".into());
        } else if !decision.is_count && room > 0.0 {
            steps.push((rank, (2e-4 * room.sqrt()).min(0.5 * room) * width));
        }
        if decision.is_count {
            let counted = if decision.role == Some(Role::OrderCount) {
                "order".into()
            } else {
                decision.label()
            };
            counts.push(format!("Neither one {counted} more nor one fewer does better."));
        }
    }
    let kind = if findings.is_empty() { OptimumKind::Interior } else { OptimumKind::Bound };
    findings.extend(counts);
    let mut optimality = Optimality::without_hessian(kind, String::new());
    if !steps.is_empty() {
        // The papers give the stock-out time before the cycle time.
        let own = steps.partition_point(|step| step.0 < problem.split(point).0.len());
        steps[..own].reverse();
        findings
            .push(second_order(problem, criterion, (point, &axes), &steps, &mut optimality).into());
    } else if findings.is_empty() {
        findings.push("The inputs leave nothing to choose.".into());
    }
    Optimality { explanation: findings.join(" "), ..optimality }
}

/// Differences are taken with each later decision keeping its place between its bounds, which stays
/// inside them and keeps its digits when a shortage is tiny. The chain rule gives the policy's own.
fn second_order(
    problem: &Problem,
    criterion: Option<&Uncertainty>,
    from @ (point, _): (&[f64], &[Axis]),
    steps: &[(usize, f64)],
    result: &mut Optimality,
) -> &'static str {
    let (size, centre) = (steps.len(), problem.loss_under(criterion, point));
    let moved = |which: &[usize], by: f64| {
        let step = |rank: usize| {
            which.iter().find(|index| steps[**index].0 == rank).map_or(0.0, |index| steps[*index].1)
        };
        problem.moved(from, &|rank, _, kept| kept + by * step(rank))
    };
    let rise = |which: &[usize], by: f64| {
        problem.loss_under(criterion, &moved(which, by))
            + problem.loss_under(criterion, &moved(which, -by))
            - 2.0 * centre
    };
    let along: Vec<f64> = (0..size).map(|index| rise(&[index], 1.0)).collect();
    // Halving the step quarters the rise of a smooth function, but only halves that of a corner.
    let is_corner = |index: usize| {
        along[index].is_nan()
            || (along[index] > 1e-11 * centre.abs() && rise(&[index], 0.5) > 0.35 * along[index])
    };
    if (0..size).any(is_corner) {
        result.kind = OptimumKind::Kink;
        return "The objective has a corner here, so there is no second derivative to check.";
    }
    let mut bends: Matrix = vec![along.clone(); size];
    for (row, column) in (0..size).flat_map(|row| (0..row).map(move |column| (row, column))) {
        let twist = 0.5 * (rise(&[row, column], 1.0) - along[row] - along[column]);
        (bends[row][column], bends[column][row]) = (twist, twist);
    }
    // Row i holds how far step i moves each decision.
    let shift = |to: Vec<f64>| steps.iter().map(|(rank, _)| to[*rank] - point[*rank]).collect();
    let shifts: Matrix = (0..size).map(|index| shift(moved(&[index], 1.0))).collect();
    let undone = |matrix: &Matrix| -> Matrix {
        let column = |index: usize| matrix.iter().map(|row| row[index]).collect();
        (0..size).map(|index| eliminate(shifts.clone(), column(index)).1).collect()
    };
    let hessian = undone(&undone(&bends));
    let pivots = eliminate(bends, along).0;
    let determinant: f64 = pivots
        .iter()
        .enumerate()
        .map(|(index, pivot)| pivot / shifts[index][index].powi(2))
        .product();
    result.holds = pivots.iter().all(|pivot| *pivot > 0.0);
    if determinant.is_finite() && hessian.iter().flatten().all(|entry| entry.is_finite()) {
        let goal = problem.goal();
        result.variables =
            steps.iter().map(|(rank, _)| problem.decisions[*rank].name.to_string()).collect();
        result.determinant = if size % 2 == 1 { goal.signed(determinant) } else { determinant };
        result.hessian = hessian
            .iter()
            .map(|row| row.iter().map(|entry| goal.signed(*entry)).collect())
            .collect();
    }
    match (result.holds, problem.goal()) {
        (true, Goal::Cost) => "The second-order conditions for a minimum hold.",
        (true, Goal::Profit) => "The second-order conditions for a maximum hold.",
        (false, _) => "The objective is flat to rounding here, so nearby policies are as good.",
    }
}
