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
pub use front::pareto;
pub use optimality::{Optimality, OptimumKind};
pub use optimise::{Search, best_with};
pub use problem::Problem;
pub use proof::{Proof, prove, prove_policy};
pub use sensitivity::{Variation, sensitivity};
pub use solution::{Extremes, Solution};

use crate::error::{Error, Result};
use crate::model::{Inputs, Role};
use crate::numeric::budget;
use crate::spec::{Policy, Spec};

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
pub fn solve(spec: &Spec) -> Result<Solution> {
    within(WORK_FOR_ONE, || {
        let problem = Problem::new(spec)?;
        let simpler = problem.first.listed().and_then(|listed| listed.simpler(spec));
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
    let Inputs { model, spec, .. } = problem.inputs;
    let limits = || model.parameters.iter().filter(|parameter| parameter.is_limit);
    if !limits().any(|limit| spec.has(limit.name)) {
        return;
    }
    let mut free = spec.clone();
    free.parameters.retain(|name, _| limits().all(|limit| limit.name != name));
    if let Ok(free) = solve(&free) {
        let cost = problem.goal().signed(solution.objective - free.objective).max(0.0);
        for (role, figure) in
            [(Role::UnlimitedOrder, free.order_quantity), (Role::CostOfLimits, cost)]
        {
            if let Some(quantity) = model.quantity_playing(role) {
                solution.quantities.insert(quantity.key.into(), figure);
            }
        }
    }
}

/// The result of a given policy.
pub fn evaluate(spec: &Spec, policy: &Policy) -> Result<Solution> {
    within(WORK_FOR_ONE, || {
        let problem = Problem::new(spec)?;
        problem.solution(&problem.point(policy)?)
    })
}
