//! Proves that nothing beats a policy by more than 0.1%, or finds a policy that does.

use super::branch_and_bound::{Bracket, GAP, Priced, branch_and_bound};
use super::problem::Problem;
use super::solver::best_solution;
use super::work::{WORK_FOR_ONE, within};
use crate::error::{Error, Result};
use crate::model::Inputs;
use crate::spec::{Policy, Spec};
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
/// for what it does not cover: uncertain or chosen values, free schedules, and rates that depend on
/// the stock.
pub fn prove(spec: &Spec) -> Result<Proof> {
    let (problem, optimum) = within(WORK_FOR_ONE, || {
        let problem = Problem::new(spec)?;
        let optimum = best_solution(&problem)?.policy;
        Ok((problem, optimum))
    })?;
    let given = within(WORK_FOR_ONE, || priced(&problem, &optimum))?;
    within(WORK_FOR_ONE, || judge(&problem, given, || Ok(optimum)))
}

/// Proves a given policy, or finds a better one.
pub fn prove_policy(spec: &Spec, policy: &Policy) -> Result<Proof> {
    let (problem, given) = within(WORK_FOR_ONE, || {
        let problem = Problem::new(spec)?;
        let given = priced(&problem, policy)?;
        Ok((problem, given))
    })?;
    within(WORK_FOR_ONE, || judge(&problem, given, || Ok(best_solution(&problem)?.policy)))
}

/// Checks and prices a policy as [`evaluate`](super::evaluate) does.
fn priced(problem: &Problem, policy: &Policy) -> Result<Priced> {
    let point = problem.point(policy)?;
    let objective = problem.solution(&point)?.objective;
    Ok(Priced { loss: problem.goal().signed(objective), point })
}

/// `searched` gives the search's optimum, and is called only if branch and bound is needed.
fn judge(
    problem: &Problem,
    given: Priced,
    searched: impl FnOnce() -> Result<Policy>,
) -> Result<Proof> {
    check_all_known(&problem.inputs)?;
    let loss = given.loss;
    let Bracket { floor, best } = match by_formula(problem)? {
        Some(bracket) => bracket,
        None => by_floors(problem, given, searched)?,
    };
    let proved = loss - floor <= GAP * loss.abs();
    let better = if proved { None } else { Some(problem.policy(&best)?) };
    let goal = problem.goal();
    Ok(Proof { bound: goal.signed(floor.min(loss)), objective: goal.signed(loss), proved, better })
}

fn check_all_known(inputs: &Inputs) -> Result<()> {
    let uncertain = inputs.uncertain().map(|(name, _)| name);
    let chosen = inputs.chosen.iter().map(|chosen| inputs.names[chosen.index]);
    match uncertain.chain(chosen).next() {
        Some(name) => Err(Error::limit(name, "A proof needs one known number here.")),
        None => Ok(()),
    }
}

/// The optimum by the model's own algorithm, if that is exact.
fn by_formula(problem: &Problem) -> Result<Option<Bracket>> {
    let case = &problem.first;
    let exact = case.mechanics.algorithm().filter(|algorithm| algorithm.is_exact());
    let Some(algorithm) = exact else { return Ok(None) };
    let optimum = algorithm.optimum(&[(1.0, case.centre.clone())], None)?;
    Ok(optimum.map(|best| Bracket { floor: problem.loss(&best), best }))
}

fn by_floors(
    problem: &Problem,
    given: Priced,
    searched: impl FnOnce() -> Result<Policy>,
) -> Result<Bracket> {
    let case = &problem.first;
    let Some(bounded) = case.mechanics.bounded() else {
        return Err(Error::limit("model", "There is no proof for this kind of model or schedule."));
    };
    if let Some(doubt) = bounded.doubt(&case.centre) {
        return Err(doubt);
    }
    // The search's optimum is a better start than a poor policy.
    let mut start = given;
    if let Ok(point) = searched().and_then(|policy| problem.point(&policy)) {
        let loss = problem.loss(&point);
        if loss < start.loss {
            start = Priced { loss, point };
        }
    }
    branch_and_bound(case, bounded, start)
}
