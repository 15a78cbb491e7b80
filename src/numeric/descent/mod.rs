//! The bottom of the valley that a point lies in, in several decisions at once.
//!
//! Three methods sit one inside another:
//!
//! - Whole numbers are stepped, and the other decisions settle anew for each.
//! - Those take Newton's steps, which land exactly on a bound.
//! - Where Newton's method meets a crease (a corner, a step or a wall), one decision that crosses
//!   it is kept at its best by a line search. Along the crease the function is smooth again.
//!
//! The optimisers in crates take neither creases nor walls, hence this module.

mod coordinate;
mod corner;
mod crossing;
mod newton;
mod quadratic;

use super::axis::Axis;
use super::line::no_worse;
use super::{budget, or_infinite, whole};
use coordinate::Coordinate;
use crossing::Crossing;
use newton::{Function, Newton, Stop};
use std::cell::Cell;

/// Counts are stepped this far from their start at most, so that they fit in wasm's 32 bits.
const FARTHEST_COUNT: f64 = 1e9;
/// A descent ends after this much work, unless that is less than so many samples as costly as its
/// start. Only one that follows a wall of overflow needs as much.
const MOST_WORK: i64 = 3_000_000;
const FEWEST_SAMPLES: i64 = 150;
/// After a crease, the quadratic is trusted at least this far.
const TRUST_ALONG_CREASE: f64 = 0.1;

/// Where a descent ended.
#[derive(Clone, Debug, PartialEq)]
pub struct Bottom {
    pub at: Vec<f64>,
    pub value: f64,
    /// Whether it was still going toward an open end.
    pub has_run_away: bool,
    /// Whether it stopped at its limit on work.
    pub is_cut_short: bool,
}

/// How to descend.
#[derive(Clone, Copy)]
pub struct Descent<'a> {
    /// One for each decision. Across a crease, the earliest that can is searched.
    pub axes: &'a [Axis],
    /// The longest first step, in stretched units.
    pub stride: f64,
    /// A descent that will clearly end above this stops early.
    pub to_beat: f64,
    /// A sketch keeps its whole numbers, and stops at a crease or once it nears the bottom.
    pub is_sketch: bool,
}

impl<'a> Descent<'a> {
    /// A full descent.
    pub fn over(axes: &'a [Axis], stride: f64) -> Self {
        Self { axes, stride, to_beat: f64::INFINITY, is_sketch: false }
    }

    /// NaN counts as a wall. The result is no worse than the start, but for rounding.
    pub fn from(&self, start: &[f64], function: &dyn Fn(&[f64]) -> f64) -> Bottom {
        let (began, allowed) = (budget::remaining(), Cell::new(i64::MAX));
        let is_out_of_work = || budget::spent_since(began) > allowed.get();
        // Past its allowance, a descent sees only walls, and ends where it is.
        let within_allowance = |point: &[f64]| {
            if is_out_of_work() {
                return f64::INFINITY;
            }
            let value = or_infinite(function(point));
            if allowed.get() == i64::MAX {
                allowed.set(allowance(budget::spent_since(began)));
            }
            value
        };
        let bottom = self.step_counts(0, start, &within_allowance);
        Bottom { is_cut_short: is_out_of_work() || budget::exhausted(), ..bottom }
    }

    /// Steps the whole numbers from this rank on.
    fn step_counts(&self, from_rank: usize, start: &[f64], function: Function) -> Bottom {
        let is_count = |axis: &Axis| axis.grain.is_some() && axis.width() > 0.0 && !self.is_sketch;
        let Some(rank) = (from_rank..start.len()).find(|rank| is_count(&self.axes[*rank])) else {
            return self.settle(start, function);
        };
        let axis = &self.axes[rank];
        let grain = axis.grain.unwrap_or(1.0);
        let [below, above] = [start[rank] - axis.lower, axis.upper - start[rank]]
            .map(|room| (room / grain).round().min(FARTHEST_COUNT) as usize);
        let mut best: Option<Bottom> = None;
        whole::descend(below + 1, below + 1 + above, &mut |count| {
            let mut point = best.as_ref().map_or(start, |best| &best.at).to_vec();
            point[rank] = axis.nearest(start[rank] + (count as f64 - (below + 1) as f64) * grain);
            let to_beat = best.as_ref().map_or(f64::INFINITY, |best| best.value);
            let found = Descent { to_beat, ..*self }.step_counts(rank + 1, &point, function);
            let value = found.value;
            if best.as_ref().is_none_or(|best| value < best.value) {
                best = Some(found);
            }
            value
        });
        best.expect("the start is always tried")
    }

    /// Moves the continuous decisions.
    fn settle(&self, start: &[f64], function: Function) -> Bottom {
        let is_free = |axis: &Axis| axis.grain.is_none() && axis.width() > 0.0;
        let ranks: Vec<usize> =
            (0..start.len()).filter(|rank| is_free(&self.axes[*rank])).collect();
        let coordinates: Vec<Coordinate> =
            ranks.iter().map(|&rank| Coordinate::new(&self.axes[rank], start[rank])).collect();
        let point = Cell::new(start.to_vec());
        let place = |at: &[f64]| {
            let mut placed = point.take();
            for ((rank, coordinate), at) in ranks.iter().zip(&coordinates).zip(at) {
                placed[*rank] = coordinate.undo(*at);
            }
            placed
        };
        let value_at = |at: &[f64]| {
            let placed = place(at);
            let value = function(&placed);
            point.set(placed);
            value
        };
        let at = ranks.iter().zip(&coordinates).map(|(rank, side)| side.of(start[*rank])).collect();
        let (mut at, mut value) = self.follow(&value_at, &coordinates, at, self.stride);
        // Right beside a bound, differences are all rounding.
        for (index, coordinate) in coordinates.iter().enumerate() {
            if let Some(bound) = coordinate.bound_beside(at[index]) {
                let beside = std::mem::replace(&mut at[index], bound);
                match value_at(&at) {
                    on_bound if no_worse(on_bound, value) => value = on_bound,
                    _ => at[index] = beside,
                }
            }
        }
        let has_run_away = coordinates.iter().zip(&at).any(|(side, at)| side.is_on_fence(*at));
        Bottom { at: place(&at), value, has_run_away, is_cut_short: false }
    }

    /// Newton's method, and the same again in one variable fewer along any crease that it meets.
    fn follow(
        &self,
        function: Function,
        coordinates: &[Coordinate],
        start: Vec<f64>,
        trust: f64,
    ) -> (Vec<f64>, f64) {
        let mut newton = Newton::new(function, coordinates, start, trust);
        let index = match newton.run(if self.is_sketch { f64::NEG_INFINITY } else { self.to_beat })
        {
            Stop::Crease(index) if !self.is_sketch => index,
            _ => return (newton.at, newton.value),
        };
        let (mut others, mut at) = (coordinates.to_vec(), newton.at.clone());
        let coordinate = others.remove(index);
        at.remove(index);
        let crossing = Crossing::new(function, (newton.at, newton.value), index, coordinate);
        let trust = newton.trust.max(TRUST_ALONG_CREASE);
        self.follow(&|rest| crossing.lowest(rest), &others, at, trust);
        crossing.into_lowest()
    }
}

/// The work that a descent may take, given that of its start.
fn allowance(work_of_start: i64) -> i64 {
    MOST_WORK.max(FEWEST_SAMPLES.saturating_mul(work_of_start))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::axis::Terrain;

    fn bowl(at: &[f64]) -> f64 {
        (at[0] - 0.3).cosh() + (at[0] + at[1] - 1.0).cosh() + (at[2] - at[1]).powi(2)
    }

    fn bottom_within(axes: &[Axis], function: &dyn Fn(&[f64]) -> f64) -> Bottom {
        let start = vec![1.0; axes.len()];
        Descent::over(axes, 0.2).from(&start, function)
    }

    fn bottom(function: &dyn Fn(&[f64]) -> f64) -> Vec<f64> {
        bottom_within(&vec![Axis::between(-4.0, 5.0, Terrain::Valley); 3], function).at
    }

    #[track_caller]
    fn assert_near(found: &[f64], expected: &[f64]) {
        let is_near = found.iter().zip(expected).all(|(one, other)| (one - other).abs() < 1e-6);
        assert!(is_near, "{found:?} is not {expected:?}");
    }

    #[test]
    fn finds_the_bottom_of_a_bowl() {
        assert_near(&bottom(&bowl), &[0.3, 0.7, 0.7]);
    }

    #[test]
    fn follows_a_slanting_corner_step_or_wall() {
        // Each holds x + y to 1.5, where the first term alone decides x.
        let gap = |at: &[f64]| at[0] + at[1] - 1.5;
        let beyond = |at: &[f64], rise: f64| bowl(at) + if gap(at) < 0.0 { rise } else { 0.0 };
        assert_near(&bottom(&|at| bowl(at) + 2.0 * gap(at).abs()), &[0.3, 1.2, 1.2]);
        assert_near(&bottom(&|at| beyond(at, 5.0)), &[0.3, 1.2, 1.2]);
        assert_near(&bottom(&|at| beyond(at, f64::NAN)), &[0.3, 1.2, 1.2]);
    }

    #[test]
    fn keeps_to_a_step_though_another_valley_lies_beyond_it() {
        // Left of the step, the function falls toward it and along it. Beyond, it falls on.
        let stepped = |at: &[f64]| {
            (at[0] - 4.0).powi(2)
                + (at[1] - 3.0).powi(2)
                + if at[0] + at[1] > 3.0 { 9.0 } else { 0.0 }
        };
        let axes = vec![Axis::between(-4.0, 5.0, Terrain::Valley); 2];
        assert_near(&Descent::over(&axes, 0.01).from(&[1.5, 1.5], &stepped).at, &[2.0, 1.0]);
    }

    #[test]
    fn finds_where_two_creases_meet() {
        let creased =
            |at: &[f64]| bowl(at) + 3.0 * (at[0] - at[1]).abs() + 3.0 * (at[0] + at[1]).abs();
        assert_near(&bottom(&creased), &[0.0, 0.0, 0.0]);
    }

    #[test]
    fn lands_on_one_bound_and_leaves_another() {
        let between = |lower, upper| Axis::between(lower, upper, Terrain::Valley);
        let found =
            bottom_within(&[between(0.5, 2.0), between(0.0, 1.0), between(0.0, 9.0)], &bowl);
        assert_eq!(found.at[0], 0.5);
        assert_near(&found.at, &[0.5, 0.5, 0.5]);
    }

    #[test]
    fn two_counts_move_together() {
        let count = Axis::counting(1.0, 40.0, Terrain::Valley);
        let valley = |at: &[f64]| 9.0 * (at[1] - 3.0 * at[0]).powi(2) + (at[0] - 6.0).powi(2);
        assert_eq!(bottom_within(&[count.clone(), count], &valley).at, [6.0, 18.0]);
    }

    #[test]
    fn a_fall_toward_an_open_end_is_no_bottom() {
        let axes = [Axis::positive(Terrain::Valley)];
        assert!(bottom_within(&axes, &|at| 1.0 + 1.0 / at[0]).has_run_away);
        assert!(!bottom_within(&axes, &|at| at[0] + 9.0 / at[0]).has_run_away);
    }
}
