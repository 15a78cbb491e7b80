//! Breaks ties at the weights 0 and 1.
//!
//! There one case has no weight, so a policy can be the best and yet be dominated: another is as
//! good in the case that counts, and better in the other. A slight weight on that case finds it.

use super::optimise::Optimum;
use super::problem::Problem;
use super::search::Search;
use super::work::if_affordable;
use crate::error::Result;
use crate::model::WEIGHT;
use crate::numeric::budget;

/// Large enough to stand out from rounding. It costs a smooth optimum only its square.
const SLIGHT_WEIGHT: f64 = 1e-6;
/// The case that counts may lose this share, which is beyond the digits of an objective.
const SAME_LOSS: f64 = 1e-10;
/// The other case must gain this share, which is more than the slight weight gains without a tie.
const CLEAR_GAIN: f64 = 1e-5;
/// Ties come from the whole numbers and straight lines of the models that have an algorithm. Any
/// other is solved twice only if once takes less work than this.
const MOST_WORK_TO_REPEAT: i64 = 2_000_000;

/// The optimum, or a policy that ties with it and is better in the case that has no weight.
pub fn undominated(search: &Search) -> Result<Optimum> {
    let problem = search.problem;
    let (optimum, work) = budget::measured(|| search.optimum());
    let optimum = optimum?;
    let weight = problem.inputs.weight();
    let has_intervals = problem.uncertainty.as_ref().is_some_and(|truth| !truth.is_fuzzy());
    let is_too_slow = work > MOST_WORK_TO_REPEAT && problem.first.mechanics.algorithm().is_none();
    if !has_intervals || (0.0 < weight && weight < 1.0) || is_too_slow {
        return Ok(optimum);
    }
    let leaning = weight.clamp(SLIGHT_WEIGHT, 1.0 - SLIGHT_WEIGHT);
    let spec = problem.inputs.spec.clone().with_option(WEIGHT.name, leaning);
    let solve = || Search { problem: &Problem::new(&spec)?, ..*search }.optimum();
    match if_affordable(solve) {
        Some(Ok(rival)) if dominates(problem, &rival.point, &optimum.point) => Ok(rival),
        _ => Ok(optimum),
    }
}

fn dominates(problem: &Problem, rival: &[f64], point: &[f64]) -> bool {
    let (Some(rivals), Some(own)) = (problem.range(rival, 0.0), problem.range(point, 0.0)) else {
        return false;
    };
    let gains = [0, 1].map(|end| problem.goal().signed(own[end] - rivals[end]));
    let size = own[0].abs().max(own[1].abs());
    let counted = problem.loss(point);
    problem.loss(rival) <= counted + SAME_LOSS * counted.abs()
        && gains.iter().any(|gain| *gain > CLEAR_GAIN * size)
}

#[cfg(test)]
mod tests {
    use crate::solve::solve;
    use crate::spec::{OptionValue, Spec, Value};

    #[test]
    fn of_orders_with_the_same_worst_case_the_one_with_the_best_best_case_wins() {
        // At worst, every order from 10 to 20 costs 15. At best, 10 costs 10 and 20 costs 5.
        let season = (Spec::new("newsvendor").with_option("distribution", "table"))
            .with_option("frequencies", OptionValue::pairs(&[[10.0, 1.0], [20.0, 1.0]]))
            .with("overage_cost", Value::Interval { interval: [1.0, 3.0] })
            .with("underage_cost", Value::Interval { interval: [2.0, 3.0] })
            .with_option("weight", 0.0);
        let best = solve(&season).unwrap();
        assert_eq!((best.order_quantity, best.range), (20.0, Some([5.0, 15.0])));
    }
}
