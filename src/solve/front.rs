//! The Pareto front of best case against worst case, traced by weighted sums.

use super::problem::Problem;
use super::solution::Solution;
use super::solver::{evaluate, solve};
use super::work::{WORK_FOR_MANY, within};
use crate::error::{Error, Result};
use crate::model::WEIGHT;
use crate::spec::Spec;

/// Enough for every thousandth from 0 to 1.
const MOST_WEIGHTS: usize = 1001;
/// Refinement stops at about this many points.
const MOST_TRACED: usize = 80;
/// Points this close, as a share of the front's extent, lie on one curve.
const CLOSE: f64 = 0.06;
/// Tracing starts with both ends of the front and a few points between.
const FIRST_WEIGHTS: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];
/// Losses that differ by less than this share of the largest differ only by the solver's tolerance.
const SAME_LOSS: f64 = 1e-8;
/// Losses that differ by less than this share are the same sum, taken in another order.
const ROUNDING: f64 = 1e-13;
/// The least extent, as a share of the largest loss, so that such noise counts as close.
const LEAST_EXTENT: f64 = 1e-6;
/// A weight this near to one that was solved would only give the same policy again.
const SAME_WEIGHT: f64 = 1e-7;

/// The best policy for each weight on the best case, in the order given.
pub fn pareto(spec: &Spec, weights: &[f64]) -> Result<Vec<Solution>> {
    if weights.len() > MOST_WEIGHTS {
        return Err(Error::limit("weights", format!("Give at most {MOST_WEIGHTS} weights.")));
    }
    if !weights.iter().all(|weight| (0.0..=1.0).contains(weight)) {
        return Err(Error::input("weights", "Each weight must be a number from 0 to 1."));
    }
    Problem::new(spec)?;
    let solve_at = |&weight: &f64| solve(&spec.clone().with_option(WEIGHT.name, weight));
    within(WORK_FOR_MANY, || {
        let results = weights.iter().map(solve_at).collect::<Result<Vec<_>>>()?;
        results.iter().map(|result| undominated_among(&results, result, spec)).collect()
    })
}

/// A rule, or an optimum that is only local, may give one weight a policy that another weight's
/// beats in both cases. That one then takes its place.
fn undominated_among(results: &[Solution], result: &Solution, spec: &Spec) -> Result<Solution> {
    let Some(own) = Vertex::of(result) else { return Ok(result.clone()) };
    let better = results.iter().filter_map(Vertex::of).filter(|other| other.dominates(&own));
    // Of these, the one with the least sum of losses is dominated by none.
    let sum = |vertex: &Vertex| vertex.best + vertex.worst;
    let Some(other) = better.min_by(|one, other| sum(one).total_cmp(&sum(other))) else {
        return Ok(result.clone());
    };
    let Solution { policy, optimality, warnings, .. } = other.result.clone();
    let priced = evaluate(&spec.clone().with_option(WEIGHT.name, own.weight), &policy)?;
    Ok(Solution { optimality, warnings, ..priced })
}

/// The weights to solve next, given the results so far; none when the front is complete.
pub fn next_weights(results: &[Solution]) -> Vec<f64> {
    if results.is_empty() { FIRST_WEIGHTS.to_vec() } else { Front::new(results).filling_weights() }
}

/// One result on the front, with its loss in the best case and in the worst.
struct Vertex<'a> {
    result: &'a Solution,
    weight: f64,
    best: f64,
    worst: f64,
}

impl<'a> Vertex<'a> {
    fn of(result: &'a Solution) -> Option<Self> {
        let [best, worst] = result.cases()?.map(|case| result.goal.signed(case));
        Some(Self { result, weight: result.weight?, best, worst })
    }

    /// Whether it is no worse in either case but for rounding, and clearly better in one.
    fn dominates(&self, other: &Self) -> bool {
        let size = other.best.abs().max(other.worst.abs());
        let [best, worst] = [other.best - self.best, other.worst - self.worst];
        best.min(worst) >= -ROUNDING * size && best.max(worst) > LEAST_EXTENT * size
    }

    /// The weight at which this and a vertex of higher weight are equally good, if it lies between
    /// their own.
    fn tie_with(&self, next: &Self) -> Option<f64> {
        let gain = self.best - next.best;
        let sacrifice = next.worst - self.worst;
        let tie = sacrifice / (gain + sacrifice);
        (tie > self.weight + SAME_WEIGHT && tie < next.weight - SAME_WEIGHT).then_some(tie)
    }
}

/// Results in order of weight.
pub struct Front<'a> {
    vertices: Vec<Vertex<'a>>,
    /// How far the losses spread in the best case.
    best_extent: f64,
    worst_extent: f64,
    /// A difference in loss that counts as none.
    tolerance: f64,
}

impl<'a> Front<'a> {
    pub fn new(results: &'a [Solution]) -> Self {
        let mut vertices: Vec<Vertex> = results.iter().filter_map(Vertex::of).collect();
        vertices.sort_by(|one, other| one.weight.total_cmp(&other.weight));
        let losses = vertices.iter().flat_map(|vertex| [vertex.best, vertex.worst]);
        let largest = losses.map(f64::abs).fold(0.0, f64::max);
        let extent = |loss: fn(&Vertex) -> f64| {
            let highest = vertices.iter().map(loss).fold(f64::MIN, f64::max);
            let lowest = vertices.iter().map(loss).fold(f64::MAX, f64::min);
            (highest - lowest).max(LEAST_EXTENT * largest)
        };
        Self {
            best_extent: extent(|vertex| vertex.best),
            worst_extent: extent(|vertex| vertex.worst),
            tolerance: SAME_LOSS * largest,
            vertices,
        }
    }

    fn are_close(&self, one: &Vertex, other: &Vertex) -> bool {
        (one.best - other.best).abs() <= CLOSE * self.best_extent
            && (one.worst - other.worst).abs() <= CLOSE * self.worst_extent
    }

    fn is_no_worse(&self, one: &Vertex, other: &Vertex) -> bool {
        one.best <= other.best + self.tolerance && one.worst <= other.worst + self.tolerance
    }

    /// Between two distant points, the weight that makes them tie finds a point between them if
    /// any weighted sum can (Aneja and Nair's dichotomy). If it finds none, there is a gap.
    fn filling_weights(&self) -> Vec<f64> {
        let apart = self.vertices.windows(2).filter(|pair| !self.are_close(&pair[0], &pair[1]));
        let ties = apart.filter_map(|pair| pair[0].tie_with(&pair[1]));
        ties.take(MOST_TRACED.saturating_sub(self.vertices.len())).collect()
    }

    /// The distinct results that no other beats in both cases, in runs that form unbroken curves.
    /// `piece` tells which tier or number of orders a result has.
    pub fn runs(&self, piece: &dyn Fn(&Solution) -> usize) -> Vec<Vec<&'a Solution>> {
        let mut kept: Vec<&Vertex> = Vec::new();
        for vertex in &self.vertices {
            if !kept.iter().any(|earlier| self.is_no_worse(earlier, vertex)) {
                kept.retain(|earlier| !self.is_no_worse(vertex, earlier));
                kept.push(vertex);
            }
        }
        let joined = |one: &&Vertex, other: &&Vertex| {
            self.are_close(one, other) && piece(one.result) == piece(other.result)
        };
        kept.chunk_by(joined).map(|run| run.iter().map(|vertex| vertex.result).collect()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A result of which only the weight and the range of costs matter.
    fn result(weight: f64, range: [f64; 2]) -> Solution {
        let spec = Spec::new("eoq").with("demand", 1.0).with("ordering_cost", 1.0);
        let any = solve(&spec.with("holding_cost", 1.0)).unwrap();
        Solution { weight: Some(weight), range: Some(range), ..any }
    }

    fn weights_in_runs(results: &[Solution], piece: fn(&Solution) -> usize) -> Vec<Vec<f64>> {
        let weights = |run: &Vec<&Solution>| run.iter().filter_map(|one| one.weight).collect();
        Front::new(results).runs(&piece).iter().map(weights).collect()
    }

    #[test]
    fn a_rule_that_is_beaten_in_both_cases_gives_way_to_another_weights_policy() {
        let interval = |low, high| crate::spec::Value::Interval { interval: [low, high] };
        let spec = (Spec::new("reorder-point").with("demand", 840.0).with("demand_sd", 280.0))
            .with("lead_time", 0.05)
            .with("fill_rate", 0.3)
            .with("holding_cost", 0.16)
            .with("ordering_cost", interval(8.0, 30.0));
        let alone = solve(&spec.clone().with_option("weight", 0.4)).unwrap();
        let front = pareto(&spec, &[0.0, 0.4]).unwrap();
        assert!(Vertex::of(&front[0]).unwrap().dominates(&Vertex::of(&alone).unwrap()));
        assert_eq!((&front[1].policy, front[1].weight), (&front[0].policy, Some(0.4)));
    }

    #[test]
    fn the_next_weight_makes_two_distant_results_tie() {
        // At a weight of 3/4, both cost 12.5.
        let results = [result(1.0, [9.0, 23.0]), result(0.0, [10.0, 20.0])];
        assert_eq!(next_weights(&results), [0.75]);
    }

    #[test]
    fn a_gap_whose_tie_was_solved_needs_no_more_weights() {
        let results =
            [result(0.0, [10.0, 20.0]), result(0.75, [10.0, 20.0]), result(1.0, [9.0, 23.0])];
        assert!(next_weights(&results).is_empty());
    }

    #[test]
    fn runs_leave_out_beaten_results_and_break_at_gaps_and_between_pieces() {
        let results = [
            result(0.0, [100.0, 200.0]),
            result(0.2, [99.0, 201.0]),
            result(0.5, [99.5, 250.0]),
            result(1.0, [0.0, 300.0]),
        ];
        assert_eq!(weights_in_runs(&results, |_| 0), [vec![0.0, 0.2], vec![1.0]]);
        let piece = |result: &Solution| if result.weight == Some(0.0) { 1 } else { 2 };
        assert_eq!(weights_in_runs(&results, piece), [[0.0], [0.2], [1.0]]);
    }
}
