//! What holds an optimum in place: the second-order conditions, or a bound.

use super::curvature::{self, Curvature, Step};
use super::problem::Problem;
use super::uncertainty::Uncertainty;
use crate::digits::brief;
use crate::model::{Decision, Goal, Role};
use crate::numeric::axis::Axis;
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

    /// Takes in the curvature of the loss, as that of the objective.
    fn record(&mut self, curvature: Curvature, problem: &Problem, steps: &[Step]) {
        let Curvature::Smooth { hessian, determinant, is_definite } = curvature else {
            self.kind = OptimumKind::Kink;
            return;
        };
        self.holds = is_definite;
        if determinant.is_finite() && hessian.iter().flatten().all(|entry| entry.is_finite()) {
            let goal = problem.goal();
            let name = |step: &Step| problem.decisions[step.rank].name.to_string();
            let signed = |row: Vec<f64>| row.into_iter().map(|entry| goal.signed(entry)).collect();
            self.variables = steps.iter().map(name).collect();
            self.hessian = hessian.into_iter().map(signed).collect();
            // Negating a matrix negates its determinant once for each row.
            self.determinant =
                if steps.len() % 2 == 1 { goal.signed(determinant) } else { determinant };
        }
    }
}

/// Says that a decision is on a bound, if it is.
pub fn on_bound(decision: &Decision, axis: &Axis, value: f64) -> Option<String> {
    let [at_lower, at_upper] = decision.on_bound;
    let has_room = axis.width() > 0.0;
    let (side, meaning) = if has_room && value == axis.lower {
        ("lower", at_lower)
    } else if has_room && value == axis.upper {
        ("upper", at_upper)
    } else {
        return None;
    };
    Some(if meaning.is_empty() {
        format!("{} ends on its {side} bound, {}.", decision.label(), brief(value))
    } else {
        format!("The optimum lies on a bound: {meaning}.")
    })
}

/// Says what holds each decision of an optimum in place.
pub fn check(problem: &Problem, criterion: Option<&Uncertainty>, point: &[f64]) -> Optimality {
    let axes = problem.axes(point);
    let mut findings = Vec::new();
    let mut steps = Vec::new();
    for (rank, (decision, &value)) in problem.decisions.iter().zip(point).enumerate() {
        match held_by_constraint(decision, &axes[rank], value, problem.goal()) {
            Some(finding) => findings.push(finding),
            None if decision.is_count => {}
            None => steps.extend(Step::within(rank, &axes[rank], value)),
        }
    }
    let kind = if findings.is_empty() { OptimumKind::Interior } else { OptimumKind::Bound };
    let counts = problem.decisions.iter().filter(|decision| decision.is_count);
    findings.extend(counts.map(count_finding));

    let mut optimality = Optimality::without_hessian(kind, String::new());
    if !steps.is_empty() {
        // The papers give the stock-out time before the cycle time.
        let own = steps.partition_point(|step| step.rank < problem.own(point).len());
        steps[..own].reverse();
        let curvature = curvature::measure(problem, criterion, point, &axes, &steps);
        findings.push(curvature_finding(&curvature, problem.goal()).into());
        optimality.record(curvature, problem, &steps);
    } else if findings.is_empty() {
        findings.push("The inputs leave nothing to choose.".into());
    }
    Optimality { explanation: findings.join(" "), ..optimality }
}

/// Says that a bound, a break or a pack size holds a decision, if one does.
fn held_by_constraint(decision: &Decision, axis: &Axis, value: f64, goal: Goal) -> Option<String> {
    if let Some(finding) = on_bound(decision, axis, value) {
        Some(finding)
    } else if axis.breaks.contains(&value) {
        Some(format!("The optimum lies on a break, where the {} changes form.", goal.word()))
    } else if axis.grain.is_some() && !decision.is_count {
        Some("Neither one pack more nor one fewer does better.".into())
    } else {
        None
    }
}

fn count_finding(decision: &Decision) -> String {
    let counted =
        if decision.role == Some(Role::OrderCount) { "order".into() } else { decision.label() };
    format!("Neither one {counted} more nor one fewer does better.")
}

fn curvature_finding(curvature: &Curvature, goal: Goal) -> &'static str {
    match (curvature, goal) {
        (Curvature::Corner, _) => {
            "The objective has a corner here, so there is no second derivative to check."
        }
        (Curvature::Smooth { is_definite: false, .. }, _) => {
            "The objective is flat to rounding here, so nearby policies are as good."
        }
        (_, Goal::Cost) => "The second-order conditions for a minimum hold.",
        (_, Goal::Profit) => "The second-order conditions for a maximum hold.",
    }
}
