//! The Pareto front of best case against worst case, traced by weighted sums.

use super::{Problem, Solution, WORK_FOR_MANY, solve, within};
use crate::error::{Error, Result};
use crate::model::WEIGHT;
use crate::numeric::sorted_by;
use crate::spec::Spec;

const MOST_WEIGHTS: usize = 1001;
/// Refinement stops at about this many points.
const MOST_TRACED: usize = 80;
/// Points this close, as a share of the front's extent, lie on one curve.
const CLOSE: f64 = 0.06;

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
    within(WORK_FOR_MANY, || weights.iter().map(solve_at).collect())
}

/// The weights to solve next, given the results so far; none when the front is complete.
pub fn next_weights(results: &[Solution]) -> Vec<f64> {
    if results.is_empty() {
        vec![0.0, 0.25, 0.5, 0.75, 1.0]
    } else {
        Front::new(results).filling_weights()
    }
}

/// One result on the front, with its best and worst loss.
#[derive(Clone, Copy)]
struct Vertex<'a> {
    result: &'a Solution,
    weight: f64,
    losses: [f64; 2],
}

/// Results in order of weight.
pub struct Front<'a> {
    vertices: Vec<Vertex<'a>>,
    /// The front's width and height; differences that are only the solver's tolerance count as none.
    extent: [f64; 2],
    tolerance: f64,
}

impl<'a> Front<'a> {
    pub fn new(results: &'a [Solution]) -> Self {
        let vertex = |result: &'a Solution| {
            let losses = result.cases()?.map(|case| result.goal.signed(case));
            Some(Vertex { result, weight: result.weight?, losses })
        };
        let vertices: Vec<Vertex> = results.iter().filter_map(vertex).collect();
        let vertices = sorted_by(&vertices, |vertex| vertex.weight);
        let size = vertices
            .iter()
            .flat_map(|vertex| vertex.losses)
            .fold(0.0_f64, |most, loss| most.max(loss.abs()));
        let extent = [0, 1].map(|side| {
            let losses = vertices.iter().map(|vertex| vertex.losses[side]);
            (losses.clone().fold(f64::MIN, f64::max) - losses.fold(f64::MAX, f64::min))
                .max(1e-6 * size)
        });
        Self { vertices, extent, tolerance: 1e-8 * size }
    }

    fn are_close(&self, one: &Vertex, other: &Vertex) -> bool {
        (0..2)
            .all(|side| (one.losses[side] - other.losses[side]).abs() <= CLOSE * self.extent[side])
    }

    /// Between two distant points, the weight that makes them tie finds a point between them if
    /// any weighted sum can (Aneja and Nair's dichotomy). If it finds none, there is a gap.
    fn filling_weights(&self) -> Vec<f64> {
        let apart = self.vertices.windows(2).filter(|pair| !self.are_close(&pair[0], &pair[1]));
        let ties = apart.filter_map(|pair| {
            let (gain, sacrifice) =
                (pair[0].losses[0] - pair[1].losses[0], pair[1].losses[1] - pair[0].losses[1]);
            let tie = sacrifice / (gain + sacrifice);
            (tie > pair[0].weight + 1e-7 && tie < pair[1].weight - 1e-7).then_some(tie)
        });
        ties.take(MOST_TRACED.saturating_sub(self.vertices.len())).collect()
    }

    /// The distinct results that no other beats in both cases, in runs that form unbroken curves.
    /// `piece` tells which tier or number of orders a result has.
    pub fn runs(&self, piece: &dyn Fn(&Solution) -> usize) -> Vec<Vec<&'a Solution>> {
        let no_worse = |one: &Vertex, other: &Vertex| {
            (0..2).all(|side| one.losses[side] <= other.losses[side] + self.tolerance)
        };
        let mut kept: Vec<&Vertex> = Vec::new();
        for vertex in &self.vertices {
            if !kept.iter().any(|earlier| no_worse(earlier, vertex)) {
                kept.retain(|earlier| !no_worse(vertex, earlier));
                kept.push(vertex);
            }
        }
        let joined = |one: &&Vertex, other: &&Vertex| {
            self.are_close(one, other) && piece(one.result) == piece(other.result)
        };
        kept.chunk_by(joined).map(|run| run.iter().map(|vertex| vertex.result).collect()).collect()
    }
}
