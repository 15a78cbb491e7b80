//! Proves that nothing beats a policy by more than 0.1%, or finds a policy that does.
//!
//! Start with `branch_and_bound.rs`. It cuts the regions of `regions.rs`, whose floors `cases.rs`
//! puts together from those of the model.

mod branch_and_bound;
mod cases;
mod ranges;
mod regions;

use super::problem::Problem;
use super::solver::best_solution;
use super::work::{WORK_FOR_ONE, within};
use crate::error::{Error, Result};
use crate::model::{Algorithm, Inputs};
use crate::numeric::budget;
use crate::spec::{Policy, Spec, Value};
use branch_and_bound::{Bracket, GAP, Priced, branch_and_bound};
use cases::Cases;
use serde::Serialize;
use tsify::Tsify;

/// What branch and bound can say of a policy.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Proof {
    /// An objective that no policy can beat, up to rounding. It is within 0.1% of the optimum.
    pub bound: f64,
    /// The objective of the policy in question.
    pub objective: f64,
    /// Whether that is within 0.1% of the bound.
    pub proved: bool,
    /// If not, a policy that beats it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub better: Option<Policy>,
}

/// Proves the policy that [`solve`](super::solve) gives. It fails with [`crate::ErrorKind::Limit`]
/// for what it does not cover, such as fuzzy or chosen values and free schedules.
pub fn prove(spec: &Spec) -> Result<Proof> {
    judge(&within(WORK_FOR_ONE, || Problem::new(spec))?, None)
}

/// Proves a given policy, or finds a better one.
pub fn prove_policy(spec: &Spec, policy: &Policy) -> Result<Proof> {
    let (problem, given) = within(WORK_FOR_ONE, || {
        let problem = Problem::new(spec)?;
        let given = priced(&problem, policy)?;
        Ok((problem, given))
    })?;
    judge(&problem, Some(given))
}

/// Checks and prices a policy as [`evaluate`](super::evaluate) does.
fn priced(problem: &Problem, policy: &Policy) -> Result<Priced> {
    let point = problem.point(policy)?;
    let objective = problem.solution(&point)?.objective;
    Ok(Priced { loss: problem.goal().signed(objective), point })
}

/// The optimum as [`solve`](super::solve) finds it.
fn searched(problem: &Problem) -> Result<Priced> {
    priced(problem, &best_solution(problem)?.policy)
}

/// Judges the given policy, or else the search's optimum.
fn judge(problem: &Problem, given: Option<Priced>) -> Result<Proof> {
    check_values(&problem.inputs)?;
    let is_known = problem.inputs.uncertain().next().is_none();
    let algorithm = problem.first.mechanics.algorithm();
    if let Some(exact) = algorithm.filter(|algorithm| is_known && algorithm.is_exact()) {
        return within(WORK_FOR_ONE, || by_formula(problem, exact, given));
    }
    by_floors(problem, given)
}

fn verdict(problem: &Problem, loss: f64, Bracket { floor, best }: &Bracket) -> Result<Proof> {
    let proved = loss - floor <= GAP * loss.abs();
    let better = if proved { None } else { Some(problem.policy(best)?) };
    let goal = problem.goal();
    Ok(Proof { bound: goal.signed(floor.min(loss)), objective: goal.signed(loss), proved, better })
}

fn check_values(inputs: &Inputs) -> Result<()> {
    if let Some(chosen) = inputs.chosen.first() {
        let reason = "A proof needs one known number here, not a choice.";
        return Err(Error::limit(inputs.names[chosen.index], reason));
    }
    match inputs.uncertain().find(|(_, value)| matches!(value, Value::Fuzzy { .. })) {
        Some((name, _)) => Err(Error::limit(name, "There is no proof for fuzzy numbers.")),
        None => Ok(()),
    }
}

/// Compares with the optimum by the model's own exact algorithm.
fn by_formula(problem: &Problem, exact: &dyn Algorithm, given: Option<Priced>) -> Result<Proof> {
    let given = given.map_or_else(|| searched(problem), Ok)?;
    match exact.optimum(&[(1.0, problem.first.centre.clone())], None)? {
        Some(best) => verdict(problem, given.loss, &Bracket { floor: problem.loss(&best), best }),
        None => by_floors(problem, Some(given)),
    }
}

fn by_floors(problem: &Problem, given: Option<Priced>) -> Result<Proof> {
    let cases = Cases::new(problem)?;
    let found = within(WORK_FOR_ONE, || searched(problem));
    let (loss, start) = match (given, found) {
        // The search's optimum is a better start than a poor policy.
        (Some(given), Ok(found)) if found.loss < given.loss => (given.loss, found),
        (Some(only), _) | (None, Ok(only)) => (only.loss, only),
        (None, Err(error)) => return Err(error),
    };
    let bracket = budget::limited(WORK_FOR_ONE, || branch_and_bound(cases, start));
    verdict(problem, loss, &bracket.ok_or_else(too_much_work)??)
}

fn too_much_work() -> Error {
    let reason = "A proof needs more computing than LotLab allows. Try fewer or narrower intervals, \
                  fewer orders or simpler formulas.";
    Error::limit("scenario", reason)
}
