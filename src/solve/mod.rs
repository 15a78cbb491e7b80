//! Solving and studying a scenario. Everything here is written once, for any model.
//!
//! Start with `solver.rs`. The files fall into four groups, each of which uses only those before it:
//!
//! 1. What a policy costs: `stops`, `extreme`, `fitting`, `uncertainty`, `case`, `problem` and
//!    `policy`.
//! 2. Which policy is best, in three steps:
//!    - under one criterion: `valley` descends, `nested` and `counts` survey the model's own
//!      decisions, `planning` uses its algorithm, and `choosing` moves the chosen parameters.
//!      `search` picks among them.
//!    - under uncertainty: `uncertain`, with `refitting` and `ties`.
//!    - whether that is an optimum at all: `no_optimum`, `refusal` and `optimise`.
//! 3. What to report of it: `curvature`, `optimality`, `solution`, `appraisal` and `solver`.
//! 4. Studies that build on that: `front`, `sensitivity` and `proof`.
//!
//! Throughout, a *point* is a policy as a list of numbers, and a decision's *rank* is its place in
//! that list. The *loss* is what is minimised: the cost, or the profit negated.

mod appraisal;
mod case;
mod choosing;
mod counts;
mod curvature;
mod extreme;
mod fitting;
mod found;
pub mod front;
mod nested;
mod no_optimum;
mod optimality;
mod optimise;
mod planning;
mod policy;
mod problem;
pub mod proof;
mod refitting;
mod refusal;
mod search;
pub mod sensitivity;

mod solution;
mod solver;

mod stops;
mod ties;
mod uncertain;
mod uncertainty;
mod valley;
mod work;

pub use case::Case;
pub use front::pareto;
pub use optimality::{Optimality, OptimumKind};
pub use optimise::best_with;
pub use problem::Problem;
pub use proof::{Proof, prove, prove_policy};
pub use search::Search;
pub use sensitivity::{Variation, sensitivity};
pub use solution::{Extremes, Solution};
pub use solver::{evaluate, solve};
pub use work::{WORK_FOR_ONE, within};
