//! A line through the space of policies: one decision moves, and the others keep their places.

use crate::error::{Error, Result};
use crate::model::Decision;
use crate::models::common::decisions;
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::{distinct, evenly};
use crate::solve::{Case, Problem, Solution, solve};
use crate::spec::Spec;

/// A scenario and its optimum, with equal cycles in place of a free schedule.
pub fn on_equal_cycles(spec: &Spec, result: &Solution) -> Result<(Spec, Solution)> {
    if result.figure("equal_orders").is_none() {
        return Ok((spec.clone(), result.clone()));
    }
    let equal = spec.clone().with_option("schedule", "equal");
    solve(&equal).map(|result| (equal, result))
}

pub struct Slice<'a> {
    pub problem: Problem<'a>,
    /// The policy that the slice passes through.
    pub through: Vec<f64>,
    pub axes: Vec<Axis>,
    /// The decision that moves.
    pub rank: usize,
    pub decision: Decision,
    pub axis: Axis,
}

impl<'a> Slice<'a> {
    pub fn new(spec: &'a Spec, result: &Solution, rank: usize) -> Result<Self> {
        let problem = Problem::new(spec)?;
        let through = problem.point(&result.policy)?;
        let axes = if problem.is_listed() { Vec::new() } else { problem.axes(&through) };
        let axis = axes
            .get(rank)
            .ok_or_else(|| Error::input("chart", "There is no such decision."))?
            .clone();
        Ok(Self { decision: problem.decisions[rank].clone(), problem, through, axes, rank, axis })
    }

    pub fn position(&self) -> f64 {
        self.through[self.rank]
    }

    pub fn is_whole(&self) -> bool {
        self.decision.is_count
    }

    pub fn point(&self, position: f64) -> Vec<f64> {
        self.problem.moved((&self.through, &self.axes), &|rank, _, kept| {
            if rank == self.rank { position } else { kept }
        })
    }

    /// Whether the rates have features, such as waves, within three times the policy.
    pub fn has_features(&self) -> bool {
        let has = |case: &Case| {
            case.mechanics.bounded()?.landmark(&case.centre, &[], [0.0, 3.0 * self.position()])
        };
        self.rank == 0
            && self.axis.terrain == Terrain::Rough
            && self.problem.case(&self.through).is_ok_and(|case| has(&case).is_some())
    }

    /// The stretch of the axis worth showing: around the policy, until the loss passes `ceiling`.
    pub fn reach(&self, ceiling: f64) -> [f64; 2] {
        let (position, axis) = (self.position(), &self.axis);
        let breaks = axis.breaks.last().filter(|_| self.rank == 0).map_or(0.0, |last| 1.5 * last);
        if self.rank >= self.problem.split(&self.through).0.len() {
            return [axis.lower, axis.upper];
        }
        // Limits on an order are shown as the ends of the curve, within the usual window.
        if self.decision.name == decisions::ORDER_QUANTITY.name {
            return [0.0, (2.5 * position).max(breaks).min(1.25 * axis.upper)];
        }
        let is_counted = self.is_whole() && axis.lower >= 0.0;
        let far = if is_counted {
            (2.5 * position).max(8.0).ceil()
        } else if axis.upper.is_finite() {
            axis.upper
        } else {
            (if self.has_features() { 3.5 } else { 2.5 } * position).max(breaks)
        };
        if is_counted || (axis.upper.is_infinite() && axis.lower == 0.0) {
            return [if is_counted { 0.0 } else { axis.lower }, far.min(axis.upper)];
        }
        [axis.lower, far].map(|end| {
            let too_high = |distance: &f64| {
                let loss = self.problem.loss(&self.point(axis.nearest(position + distance / 1.25)));
                loss.is_nan() || loss > ceiling
            };
            let shorter =
                std::iter::successors(Some(end - position), |distance| Some(distance / 1.25));
            let distance = shorter.take(100).find(|distance| !too_high(distance));
            (position + distance.unwrap_or(0.0)).clamp(axis.lower, axis.upper)
        })
    }

    /// Where to sample within `[low, high]`: evenly, at the policy, and on both sides of each break.
    pub fn positions(&self, [low, high]: [f64; 2], steps: usize) -> Vec<f64> {
        let breaks = self
            .axis
            .breaks
            .iter()
            .filter(|_| self.rank == 0)
            .flat_map(|&at| [at * (1.0 - 1e-12), at]);
        let all = evenly(low, high, steps).chain([self.position()]).chain(breaks);
        let placed = all.map(|at| {
            (if self.is_whole() { at.round() } else { at })
                .max(self.axis.lower)
                .min(self.axis.upper)
        });
        let allowed = |at: &f64| (low..=high).contains(at) && !(*at == 0.0 && self.axis.open);
        distinct(&placed.filter(allowed).collect::<Vec<f64>>())
    }

    /// Samples a curve, and breaks it wherever it jumps.
    pub fn curve(positions: &[f64], values: impl IntoIterator<Item = f64>) -> Vec<(f64, f64)> {
        let mut points: Vec<(f64, f64)> = Vec::new();
        for (&at, value) in positions.iter().zip(values) {
            let jumps = |last: &(f64, f64)| {
                at - last.0 < 1e-10 * at && (value - last.1).abs() > 1e-7 * value.abs()
            };
            if points.last().is_some_and(jumps) {
                points.push((at, f64::NAN));
            }
            points.push((at, value));
        }
        points
    }
}
