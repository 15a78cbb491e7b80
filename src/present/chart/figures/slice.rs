//! A line through the space of policies: one decision moves, and the others keep their places.

use crate::error::{Error, Result};
use crate::model::{Decision, Role};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::{distinct, evenly};
use crate::present::study::Solved;
use crate::solve::{Problem, solve};

/// An endless axis is shown up to this many times the policy's own value.
const USUAL_REACH: f64 = 2.5;
/// Waves are looked for up to this many times that value, and then shown a little further.
const FEATURE_REACH: f64 = 3.0;
const REACH_WITH_FEATURES: f64 = 3.5;
/// The axis runs on to this many times its last break, so that the last tier shows.
const PAST_THE_LAST_BREAK: f64 = 1.5;
/// And to this many times the largest order, so that the end of the curve shows.
const PAST_THE_LIMIT: f64 = 1.25;
/// At least this many counts are shown.
const FEWEST_COUNTS: f64 = 8.0;
/// An end that lies too high is drawn in by this factor, at most this many times.
const SHORTENING: f64 = 1.25;
const MOST_SHORTENINGS: usize = 100;
/// The sample on the near side of a break lies this share short of it.
const BEFORE_A_BREAK: f64 = 1e-12;
/// Samples within this share of each other stand on the two sides of a break.
const SAME_PLACE: f64 = 1e-10;
/// Values further apart than this share there make a jump.
const SAME_VALUE: f64 = 1e-7;

/// Runs `work` on a solved problem, with equal cycles in place of a free schedule.
pub fn on_equal_cycles<T>(solved: &Solved, work: impl FnOnce(&Solved) -> Result<T>) -> Result<T> {
    match solved.with_equal_cycles() {
        Some(spec) => work(&Solved::new(&spec, &solve(&spec)?)?),
        None => work(solved),
    }
}

pub struct Slice<'a> {
    pub problem: &'a Problem<'a>,
    /// The policy that the slice passes through.
    pub through: &'a [f64],
    pub axes: Vec<Axis>,
    /// The decision that moves.
    pub rank: usize,
    pub decision: &'a Decision,
    pub axis: Axis,
}

impl<'a> Slice<'a> {
    pub fn new(solved: &'a Solved, rank: usize) -> Result<Self> {
        let problem = &solved.problem;
        let axes = if problem.is_listed() { Vec::new() } else { problem.axes(&solved.point) };
        let axis = axes
            .get(rank)
            .cloned()
            .ok_or_else(|| Error::input("chart", "There is no such decision."))?;
        Ok(Self {
            problem,
            through: &solved.point,
            axes,
            rank,
            decision: solved.decision(rank),
            axis,
        })
    }

    pub fn position(&self) -> f64 {
        self.through[self.rank]
    }

    pub fn is_whole(&self) -> bool {
        self.decision.is_count
    }

    /// Whether what moves is a chosen parameter, and not one of the model's own decisions.
    pub fn moves_a_parameter(&self) -> bool {
        self.rank >= self.problem.split(self.through).0.len()
    }

    pub fn point(&self, position: f64) -> Vec<f64> {
        self.problem.moved((self.through, &self.axes), &|rank, _, kept| {
            if rank == self.rank { position } else { kept }
        })
    }

    pub fn objective(&self, position: f64) -> f64 {
        self.problem.objective(&self.point(position))
    }

    /// Only the first decision has breaks that stay where they are.
    pub fn breaks(&self) -> &[f64] {
        if self.rank == 0 { &self.axis.breaks } else { &[] }
    }

    /// Whether the rates have features, such as waves, near the policy.
    pub fn has_features(&self) -> bool {
        let landmark = || {
            let case = self.problem.case(self.through).ok()?;
            case.mechanics.bounded()?.landmark(
                &case.centre,
                &[],
                [0.0, FEATURE_REACH * self.position()],
            )
        };
        self.rank == 0 && self.axis.terrain == Terrain::Rough && landmark().is_some()
    }

    /// The stretch of the axis worth showing: around the policy, until the loss passes `ceiling`.
    pub fn reach(&self, ceiling: f64) -> [f64; 2] {
        let Axis { lower, upper, .. } = self.axis;
        let past_the_breaks = self.breaks().last().map_or(0.0, |last| PAST_THE_LAST_BREAK * last);
        let usual = USUAL_REACH * self.position();
        if self.moves_a_parameter() {
            return [lower, upper];
        }
        if self.decision.role == Some(Role::OrderQuantity) {
            return [0.0, usual.max(past_the_breaks).min(PAST_THE_LIMIT * upper)];
        }
        if self.is_whole() && lower >= 0.0 {
            return [0.0, usual.max(FEWEST_COUNTS).ceil().min(upper)];
        }
        let far = if upper.is_finite() {
            upper
        } else if self.has_features() {
            (REACH_WITH_FEATURES * self.position()).max(past_the_breaks)
        } else {
            usual.max(past_the_breaks)
        };
        if upper.is_infinite() && lower == 0.0 {
            [lower, far]
        } else {
            [lower, far].map(|end| self.drawn_in(end, ceiling))
        }
    }

    /// An end of the axis, moved toward the policy until the loss just within it is under `ceiling`.
    fn drawn_in(&self, end: f64, ceiling: f64) -> f64 {
        let position = self.position();
        let is_low_enough = |distance: &f64| {
            self.problem.loss(&self.point(self.axis.nearest(position + distance / SHORTENING)))
                <= ceiling
        };
        let distances =
            std::iter::successors(Some(end - position), |distance| Some(distance / SHORTENING));
        let distance = distances.take(MOST_SHORTENINGS).find(is_low_enough);
        (position + distance.unwrap_or(0.0)).clamp(self.axis.lower, self.axis.upper)
    }

    /// Where to sample within `[low, high]`: evenly, at the policy, and on both sides of each break.
    pub fn positions(&self, [low, high]: [f64; 2], steps: usize) -> Vec<f64> {
        let breaks = self.breaks().iter().flat_map(|&at| [at * (1.0 - BEFORE_A_BREAK), at]);
        let placed = |at: f64| {
            let at = if self.is_whole() { at.round() } else { at };
            at.max(self.axis.lower).min(self.axis.upper)
        };
        let is_allowed = |at: &f64| (low..=high).contains(at) && !(*at == 0.0 && self.axis.open);
        let all = evenly(low, high, steps).chain([self.position()]).chain(breaks);
        distinct(&all.map(placed).filter(is_allowed).collect::<Vec<f64>>())
    }
}

/// The points of a curve, with a gap wherever it jumps.
pub fn broken_at_jumps(
    positions: &[f64],
    values: impl IntoIterator<Item = f64>,
) -> Vec<(f64, f64)> {
    let mut points: Vec<(f64, f64)> = Vec::new();
    for (&at, value) in positions.iter().zip(values) {
        if let Some(&(before, last)) = points.last()
            && at - before < SAME_PLACE * at
            && (value - last).abs() > SAME_VALUE * value.abs()
        {
            points.push((at, f64::NAN));
        }
        points.push((at, value));
    }
    points
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_curve_breaks_at_a_jump_but_not_at_a_corner() {
        let positions = [1.0, 2.0 * (1.0 - BEFORE_A_BREAK), 2.0];
        assert!(broken_at_jumps(&positions, [9.0, 8.0, 5.0])[2].1.is_nan());
        assert_eq!(broken_at_jumps(&positions, [9.0, 8.0, 8.0]).len(), 3);
    }
}
