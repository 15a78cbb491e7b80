//! Solving and studying a scenario. Everything here is written once, for any model.

mod case;
mod chosen;
mod extreme;
pub mod front;
mod nested;
mod no_optimum;
mod optimality;
mod optimise;
mod policy;
mod problem;
pub mod proof;
pub mod sensitivity;
mod solution;
mod uncertainty;

pub use case::Case;
pub use optimality::{Optimality, OptimumKind};
pub use optimise::{Search, best_with};
pub use problem::Problem;
pub use solution::{Extremes, Solution};

use crate::error::{Error, Result};
use crate::model::Inputs;
use crate::numeric::budget;
use crate::spec::{Policy, Scenario};

/// The work that one solve may take: some seconds.
pub const WORK_FOR_ONE: i64 = 100_000_000;
/// The work that a front or a table may take.
pub const WORK_FOR_MANY: i64 = 6 * WORK_FOR_ONE;

/// Runs `work` within a budget, and turns running out into an error.
pub fn within<T>(units: i64, work: impl FnOnce() -> Result<T>) -> Result<T> {
    budget::limited(units, work).unwrap_or_else(|| {
        let reason = "This needs more computing than LotLab allows. Try fewer uncertain parameters, \
                      fewer orders or simpler formulas.";
        Err(Error::limit("scenario", reason))
    })
}

/// The best policy.
///
/// ```
/// let scenario = lotlab::Scenario::new("eoq")
///     .with("demand", 1300.0)
///     .with("ordering_cost", 8.0)
///     .with("holding_cost", 0.225);
/// let best = lotlab::solve(&scenario)?;
/// assert!((best.order_quantity - 304.0468).abs() < 1e-4);
/// # Ok::<(), lotlab::Error>(())
/// ```
pub fn solve(scenario: &Scenario) -> Result<Solution> {
    within(WORK_FOR_ONE, || {
        let problem = Problem::new(scenario)?;
        let simpler = problem.first.listed().and_then(|listed| listed.simpler(scenario));
        let simpler = simpler.as_ref().map(solve).transpose()?;
        let start = simpler.as_ref().map(|simpler| problem.point(&simpler.policy)).transpose()?;
        let start = start.as_ref().map(|start| problem.split(start).0);
        let optimum = Search { start, ..Search::of(&problem) }.optimum()?;
        let (point, criterion) =
            (&optimum.point, optimum.criterion.as_ref().or(problem.uncertainty.as_ref()));
        let mut solution = problem.solution(point)?;
        let case = problem.case(point)?;
        if let Some((listed, simpler)) = case.listed().zip(simpler) {
            let compared =
                listed.compared(solution.objective, (&simpler.policy, simpler.objective));
            solution
                .quantities
                .extend(compared.into_iter().map(|(name, value)| (name.into(), value)));
        }
        let kind = if problem.is_listed() { OptimumKind::Schedule } else { OptimumKind::Interior };
        solution.optimality = Some(match case.explanation() {
            Some(explanation) => Optimality::without_hessian(kind, explanation),
            None => optimality::check(&problem, criterion, point),
        });
        let chosen = problem
            .decisions
            .iter()
            .rev()
            .zip(problem.inputs.chosen.iter().rev())
            .zip(point.iter().rev());
        solution.warnings.extend(chosen.filter_map(|((decision, (_, axis)), value)| {
            optimality::on_bound(decision, axis, *value)
        }));
        if optimum.is_cut_short {
            let warning =
                "The search stopped at its limit on work, so a slightly better policy may exist.";
            solution.warnings.push(warning.into());
        }
        add_cost_of_limits(&problem, &mut solution);
        Ok(solution)
    })
}

/// Compares the optimum with the one that no pack size or limit on the order would allow.
fn add_cost_of_limits(problem: &Problem, solution: &mut Solution) {
    let Inputs { model, scenario, .. } = problem.inputs;
    let limits = || model.parameters.iter().filter(|parameter| parameter.is_limit);
    if !limits().any(|limit| scenario.params.contains_key(limit.name)) {
        return;
    }
    let mut free = scenario.clone();
    free.params.retain(|name, _| limits().all(|limit| limit.name != name));
    if let Ok(free) = solve(&free) {
        let cost = problem.goal().signed(solution.objective - free.objective).max(0.0);
        solution.quantities.insert("free_order_quantity".into(), free.order_quantity);
        solution.quantities.insert("cost_of_limits".into(), cost);
    }
}

/// The result of a given policy.
pub fn evaluate(scenario: &Scenario, policy: &Policy) -> Result<Solution> {
    within(WORK_FOR_ONE, || {
        let problem = Problem::new(scenario)?;
        problem.solution(&problem.point(policy)?)
    })
}
