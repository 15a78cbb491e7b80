//! Solving and studying a scenario. Everything here is written once, for any model.

mod extreme;
pub mod front;
mod nested;
mod no_optimum;
mod optimality;
mod optimise;
mod policy;
mod problem;
mod schedule;
pub mod sensitivity;
mod solution;
mod uncertainty;

pub use optimality::{Optimality, OptimumKind};
pub use optimise::{best_inner, search};
pub use policy::{DELIVERIES, STOCKOUTS};
pub use problem::Problem;
pub use solution::{Extremes, Solution};

use crate::error::{Error, Result};
use crate::models::kit::Inputs;
use crate::numeric::budget;
use crate::scenario::{Policy, Scenario};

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
        if problem.space.free_span.is_some() {
            return schedule::solve(&problem);
        }
        let point = optimise::optimum(&problem)?;
        let optimality = Some(optimality::check(&problem, &point));
        let mut solution = Solution { optimality, ..problem.solution(&point)? };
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
        let cost = model.goal.signed(solution.objective - free.objective).max(0.0);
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
