//! The two questions to ask of a scenario: which policy is best, and what a given one leads to.

use super::optimality::{self, Optimality, OptimumKind};
use super::optimise::Optimum;
use super::planning::explanation;
use super::problem::Problem;
use super::search::Search;
use super::solution::Solution;
use super::ties::undominated;
use super::work::{WORK_FOR_ONE, within};
use crate::error::Result;
use crate::model::Role;
use crate::spec::{Policy, Spec};

/// The best policy.
pub fn solve(spec: &Spec) -> Result<Solution> {
    within(WORK_FOR_ONE, || best_solution(&Problem::new(spec)?))
}

/// The result of a given policy.
pub fn evaluate(spec: &Spec, policy: &Policy) -> Result<Solution> {
    within(WORK_FOR_ONE, || {
        let problem = Problem::new(spec)?;
        problem.solution(&problem.point(policy)?)
    })
}

/// [`solve`] for a problem that is already checked. The caller limits the work.
pub(super) fn best_solution(problem: &Problem) -> Result<Solution> {
    let simpler = solve_simpler(problem)?;
    let start = simpler.as_ref().map(|simpler| problem.point(&simpler.policy)).transpose()?;
    let start = start.as_ref().map(|start| problem.own(start));
    let search = Search { start, ..Search::of(problem) };
    let optimum = undominated(&search)?;

    let mut solution = problem.solution(&optimum.point)?;
    let case = problem.case(&optimum.point)?;
    if let (Some(listed), Some(simpler)) = (case.listed(), simpler) {
        let comparison = listed.compared(solution.objective, (&simpler.policy, simpler.objective));
        for (name, figure) in comparison {
            solution.quantities.insert(name.into(), figure);
        }
    }
    solution.optimality = Some(match explanation(problem, &case) {
        Some(explanation) => {
            let kind =
                if problem.is_listed() { OptimumKind::Schedule } else { OptimumKind::Interior };
            Optimality::without_hessian(kind, explanation)
        }
        None => optimality::check(problem, optimum.criterion(problem), &optimum.point),
    });
    solution.warnings.extend(warnings(problem, &optimum));
    add_cost_of_limits(problem, &mut solution);
    Ok(solution)
}

/// The optimum of the simpler problem from which the model starts its own search, if it has one.
fn solve_simpler(problem: &Problem) -> Result<Option<Solution>> {
    let simpler = problem.first.listed().and_then(|listed| listed.simpler(problem.inputs.spec));
    simpler.as_ref().map(solve).transpose()
}

/// Which chosen parameters ended on a bound, last first, and what might be better.
fn warnings(problem: &Problem, optimum: &Optimum) -> Vec<String> {
    let mut warnings = Vec::new();
    let numbers = problem.choice(&optimum.point);
    for (place, chosen) in problem.inputs.chosen.iter().enumerate().rev() {
        let decision = &problem.chosen_decisions()[place];
        warnings.extend(optimality::on_bound(decision, &chosen.axis, numbers[place]));
    }
    if let Some(rival) = &optimum.far_rival {
        warnings.push(format!(
            "This is the best ordinary cycle. By these formulas, far longer ones earn more, as with {}.",
            problem.first_and_chosen(rival)
        ));
    }
    if optimum.is_cut_short {
        warnings.push(
            "The search stopped at its limit on work, so a slightly better policy may exist."
                .into(),
        );
    }
    warnings
}

/// Compares the optimum with the one that no pack size or limit on the order would allow.
fn add_cost_of_limits(problem: &Problem, solution: &mut Solution) {
    let (model, spec) = (problem.model, problem.inputs.spec);
    let limits = || model.parameters.iter().filter(|parameter| parameter.is_limit);
    if !limits().any(|limit| spec.has(limit.name)) {
        return;
    }
    let without_limits = limits().fold(spec.clone(), |spec, limit| spec.without(limit.name));
    let Ok(unlimited) = solve(&without_limits) else { return };
    let cost = problem.goal().signed(solution.objective - unlimited.objective).max(0.0);
    let mut report = |role: Role, figure: f64| {
        if let Some(quantity) = model.quantity_playing(role) {
            solution.quantities.insert(quantity.key.into(), figure);
        }
    };
    report(Role::UnlimitedOrder, unlimited.order_quantity);
    report(Role::CostOfLimits, cost);
}
