//! Proves an optimum by branch and bound: the policies are cut into regions until the model's floor
//! for each is within 0.1% of the best objective.

use super::{Case, Problem, WORK_FOR_ONE, evaluate, solve, within};
use crate::error::{Error, Result};
use crate::model::Bounded;
use crate::numeric::{budget, or_infinite};
use crate::spec::{Policy, Spec};
use serde::Serialize;
use tsify::Tsify;

/// A policy is proved if nothing can beat it by more than this share.
const GAP: f64 = 1e-3;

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

/// Proves the policy that [`solve`] gives. It fails with [`crate::ErrorKind::Limit`] for what it
/// does not cover: uncertain or chosen values, free schedules, and rates that depend on the stock.
pub fn prove(spec: &Spec) -> Result<Proof> {
    prove_policy(spec, &solve(spec)?.policy)
}

/// Proves a given policy, or finds a better one.
pub fn prove_policy(spec: &Spec, policy: &Policy) -> Result<Proof> {
    let objective = evaluate(spec, policy)?.objective;
    within(WORK_FOR_ONE, || {
        let problem = Problem::new(spec)?;
        let (case, goal) = (&problem.first, problem.goal());
        let mut names = problem.inputs.uncertain().map(|(name, _)| name);
        if let Some(name) = names.next().or(problem
            .inputs
            .chosen
            .first()
            .map(|chosen| problem.inputs.names[chosen.0]))
        {
            return Err(Error::limit(name, "A proof needs one known number here."));
        }
        let given = (goal.signed(objective), problem.point(policy)?);
        let algorithm = case.mechanics.algorithm().filter(|algorithm| algorithm.is_exact());
        let by_formula = algorithm
            .map(|algorithm| algorithm.optimum(&[(1.0, case.centre.clone())], None))
            .transpose()?;
        let (floor, best) = match (by_formula.flatten(), case.mechanics.bounded()) {
            (Some(point), _) => (problem.loss(&point), point),
            (_, Some(bounded)) => {
                bounded.doubt(&case.centre).map_or(Ok(()), Err)?;
                // The search's optimum is a better start than a poor policy.
                let solved = solve(spec).and_then(|solved| problem.point(&solved.policy));
                let start = solved
                    .map(|point| (problem.loss(&point), point))
                    .ok()
                    .filter(|solved| solved.0 < given.0);
                branch_and_bound(case, bounded, start.unwrap_or(given.clone()))?
            }
            _ => {
                return Err(Error::limit(
                    "model",
                    "There is no proof for this kind of model or schedule.",
                ));
            }
        };
        let proved = given.0 - floor <= GAP * given.0.abs();
        let better = (!proved).then(|| problem.policy(&best)).transpose()?;
        Ok(Proof { bound: goal.signed(floor.min(given.0)), objective, proved, better })
    })
}

/// The lowest floor of any region, and the best point seen.
fn branch_and_bound(
    case: &Case,
    bounded: &dyn Bounded,
    (mut lowest, mut best): (f64, Vec<f64>),
) -> Result<(f64, Vec<f64>)> {
    let space = &case.outline.space;
    let widest = space.point(&|_, axis| axis.upper);
    let axes: Vec<_> = (0..space.count()).map(|rank| space.axis(&widest[..rank])).collect();
    let floor_of =
        |region: &[[f64; 2]]| bounded.floor(&case.centre, region).unwrap_or(f64::NEG_INFINITY);
    let whole: Vec<[f64; 2]> = axes.iter().map(|axis| [axis.lower, axis.upper]).collect();
    let (mut regions, mut bound) = (vec![(floor_of(&whole), whole)], lowest);
    while let Some((floor, region)) = regions.pop().filter(|_| !budget::exhausted()) {
        if floor >= lowest - 0.9 * GAP * lowest.abs() {
            bound = bound.min(floor);
            continue;
        }
        // Each decision's halves, with the later decisions kept within what the first allows.
        let halves = |rank: usize| {
            let ([low, high], axis) = (region[rank], &axes[rank]);
            let middle =
                if high.is_infinite() { (2.0 * low).max(axis.scale) } else { 0.5 * (low + high) };
            let parts = if axis.grain.is_some() {
                [[low, middle.floor()], [middle.floor() + 1.0, high]]
            } else {
                [[low, middle], [middle, high]]
            };
            (high - low > 1e-11 * low && middle < 1e25 * axis.scale && high > 1e-25 * axis.scale)
                .then(|| {
                    parts.map(|part| {
                        let mut half = region.clone();
                        half[rank] = part;
                        if let [[_, outer], inner] = &mut half[..] {
                            inner[1] = inner[1].min(space.axis(&[*outer]).upper);
                        }
                        let is_empty = half.iter().any(|[low, high]| low > high);
                        (if is_empty { f64::INFINITY } else { floor_of(&half).max(floor) }, half)
                    })
                })
        };
        let is_first_alone = region.first().is_some_and(|[low, high]| {
            high.is_infinite() || (axes[0].grain.is_some() && low < high)
        });
        let gain = |halves: &[(f64, Vec<[f64; 2]>); 2]| {
            halves.iter().map(|half| half.0.min(lowest)).sum::<f64>()
        };
        let relative_width = |rank: usize| {
            (region[rank][1] - region[rank][0])
                / if axes[0].grain.is_some() { 1.0 } else { region[0][1] }
        };
        // The cut that raises the floors most is taken, unless one side is far the longer.
        let is_worth = |rank: &usize| {
            (0..region.len()).all(|other| 300.0 * relative_width(*rank) >= relative_width(other))
        };
        let ranks = (0..if is_first_alone { 1 } else { region.len() })
            .filter(|rank| is_first_alone || is_worth(rank));
        let cut = ranks
            .filter_map(halves)
            .reduce(|one, other| if gain(&other) > gain(&one) { other } else { one });
        if !is_first_alone {
            let centre =
                space.point(&|rank, axis| axis.nearest(0.5 * (region[rank][0] + region[rank][1])));
            let loss = or_infinite(case.loss(None, &centre));
            if loss < lowest {
                (lowest, best) = (loss, centre);
            }
        }
        match cut {
            Some(halves) => regions.extend(halves),
            None if is_first_alone => {
                return Err(Error::limit(
                    "formulas",
                    "No bound was found for what very long cycles cost.",
                ));
            }
            // A region of no width is a point, which has just been priced.
            None => {}
        }
    }
    Ok((bound.min(lowest), best))
}
