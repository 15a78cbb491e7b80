//! What holds an optimum in place: the second-order conditions, or a bound.

use super::Problem;
use crate::models::kit::Goal;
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
    /// A free schedule.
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

pub fn check(problem: &Problem, point: &[f64]) -> Optimality {
    let space = &problem.space;
    let axes = space.axes(point);
    let mut findings = Vec::new();
    // A step for the outer decision, and one for the inner decision's share; zero where one is held.
    let mut steps = [0.0; 2];
    for (rank, ((decision, axis), &value)) in axes.iter().zip(point).enumerate() {
        let width =
            if axis.upper.is_finite() && !axis.open { axis.upper - axis.lower } else { value };
        let room = ((value - axis.lower).min(axis.upper - value) / width).min(1.0);
        if width <= 0.0 {
            continue;
        } else if room <= 0.0 {
            let meaning = decision.on_bound[usize::from(value > axis.lower)];
            findings.push(format!("The optimum lies on a bound: {meaning}."));
        } else if axis.breaks.contains(&value) {
            findings.push(format!(
                "The optimum lies on a break, where the {} changes form.",
                problem.goal().word()
            ));
        } else if axis.grain.is_some() {
            findings.push("Neither one pack more nor one fewer does better.".into());
        } else if rank == 1 || !space.whole {
            steps[rank] =
                (2e-4 * room.sqrt()).min(0.5 * room) * if rank == 0 { width } else { 1.0 };
        }
    }
    let kind = if findings.is_empty() { OptimumKind::Interior } else { OptimumKind::Bound };
    if space.whole {
        findings.push("Neither one order more nor one fewer does better.".into());
    }
    let mut optimality = Optimality::without_hessian(kind, String::new());
    if steps != [0.0; 2] {
        findings.push(second_order(problem, point, steps, &mut optimality).into());
    }
    Optimality { explanation: findings.join(" "), ..optimality }
}

/// Differences are taken in the outer decision and the inner one's share, which stay inside the
/// bounds and keep their digits when a shortage is tiny. The chain rule gives the policy's own.
fn second_order(
    problem: &Problem,
    point: &[f64],
    [h, k]: [f64; 2],
    result: &mut Optimality,
) -> &'static str {
    let space = &problem.space;
    let share = space.share(point);
    let centre = problem.loss(point);
    let rise = |outer: f64, inner: f64| {
        let moved =
            |sign: f64| problem.loss(&space.point(point[0] + sign * outer, share + sign * inner));
        if outer == 0.0 && inner == 0.0 { 0.0 } else { moved(1.0) + moved(-1.0) - 2.0 * centre }
    };
    let (along_outer, along_inner) = (rise(h, 0.0), rise(0.0, k));
    // Halving the step quarters the rise of a smooth function, but only halves that of a corner.
    let is_corner = |whole: f64, half: f64| whole > 1e-11 * centre.abs() && half > 0.35 * whole;
    if is_corner(along_outer, rise(0.5 * h, 0.0)) || is_corner(along_inner, rise(0.0, 0.5 * k)) {
        result.kind = OptimumKind::Kink;
        return "The objective has a corner here, so there is no second derivative to check.";
    }
    let axes = space.axes(point);
    let width = axes.last().map_or(1.0, |(_, axis)| axis.upper - axis.lower);
    let (outer, inner) = (along_outer / (h * h), along_inner / (k * width).powi(2));
    let (hessian, determinant) = if h == 0.0 || k == 0.0 {
        let only = if k == 0.0 { outer } else { inner };
        (vec![vec![only]], only)
    } else {
        let mixed = (rise(h, k) - along_outer - along_inner) / (2.0 * h * k * width);
        let drift = (space.point(point[0] + h, share)[1] - point[1]) / h;
        let cross = mixed - drift * inner;
        let outer_alone = outer - 2.0 * drift * mixed + drift * drift * inner;
        (vec![vec![inner, cross], vec![cross, outer_alone]], outer * inner - mixed * mixed)
    };
    result.holds = hessian[0][0] > 0.0 && determinant > 0.0;
    if determinant.is_finite() && hessian.iter().flatten().all(|entry| entry.is_finite()) {
        let goal = problem.goal();
        let moving = axes.iter().zip([h, k]).filter(|(_, step)| *step > 0.0);
        result.variables = moving.rev().map(|((decision, _), _)| decision.name.into()).collect();
        result.determinant =
            if hessian.len() == 1 { goal.signed(determinant) } else { determinant };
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
