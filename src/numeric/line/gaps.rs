//! On rough ground, samples the gaps that may still hold the minimum.

use super::outward::LEAST_OUTWARD_REACH;
use super::survey::{MIDDLE, SAME_PLACE, Survey};
use crate::numeric::{Sample, budget};

/// On rough ground, a gap that may hold the minimum is split down to this stretched width.
const WIDEST_GAP: f64 = 0.26;
/// The function may fall steeply just before a wall, such as an expiry date.
const WIDEST_GAP_AT_WALL: f64 = 0.005;
/// Splitting stops after this many samples, or this much work.
const MOST_SPLITS: usize = 700;
const MOST_WORK: i64 = 12_000_000;
/// With no floor to rule gaps out, nearly all would be split, so the work allowed is less.
const MOST_WORK_WITHOUT_FLOOR: i64 = 600_000;
const MOST_ROUGH_WORK: i64 = 40_000;
/// A dip may take this share off the value, for each unit by which its gap is wider than a narrow
/// one. While any might so reach the target, more work is allowed.
const DEEPEST_DIP: f64 = 0.4;
const NARROW_GAP: f64 = 0.04;
const MOST_WORK_IN_DOUBT: i64 = 2_000_000;
/// A longer cycle costs at least this share in all: less than 1, for buyers who give up on a long
/// wait.
const KEPT_COST: f64 = 0.7;
/// With no floor, a gap is dropped once both ends exceed the target by this many times its size.
const PROMISING_RISE: f64 = 2.0;
/// A gap's excess is weighed by its place to this power. Above 1, short cycles come first.
const SHORT_CYCLES_FIRST: f64 = 1.5;
/// While nothing beats the limit, only short cycles have a chance, and they are quick.
const MOST_WORK_AT_LIMIT: i64 = MOST_WORK / 12;
/// A gap that is left unsplit within this share of the target might have held the minimum.
const CLOSE: f64 = 1e-3;

impl Survey<'_> {
    /// Splits each gap that may hold the minimum, at its landmarks and then in half, the most
    /// promising first.
    pub(super) fn split_gaps(&mut self) {
        let is_open = self.stretch.upper.is_infinite();
        let has_floors = self.has_floors();
        let is_cost = is_open && has_floors;
        let mut gaps: Vec<[Sample; 2]> =
            self.samples.windows(2).map(|pair| [pair[0], pair[1]]).collect();
        let mut splits = 0;
        let began = budget::remaining();
        let mut target = self.lowest().value.min(self.limit.unwrap_or(f64::INFINITY));
        loop {
            gaps.retain(|[left, right]| match left.value.min(right.value) {
                f64::INFINITY => false,
                _ if is_cost => {
                    KEPT_COST * left.value * libm::exp(left.at - right.at) < target
                        || right.value <= target
                }
                lower => !is_open || lower - target < PROMISING_RISE * target.abs(),
            });
            // What a dip would have to save in one cycle, with short cycles first. With no floor,
            // a wide gap is given the benefit of the doubt.
            let excess = |[left, right]: &[Sample; 2]| {
                let excess = left.value.min(right.value) - target;
                let doubt = DEEPEST_DIP * (right.at - left.at - NARROW_GAP) * target.abs();
                match (is_open, has_floors) {
                    (false, _) => excess,
                    (true, false) if excess < doubt && left.at < MIDDLE => excess - doubt,
                    (true, _) => excess * libm::exp(SHORT_CYCLES_FIRST * left.at),
                }
            };
            let keys = gaps.iter().map(excess).enumerate();
            let Some((index, least)) = keys.min_by(|one, other| one.1.total_cmp(&other.1)) else {
                return;
            };
            let most_work = match (has_floors, self.effort.is_rough()) {
                (false, true) => MOST_ROUGH_WORK,
                (false, false) if is_open && least < 0.0 => MOST_WORK_IN_DOUBT,
                (false, false) => MOST_WORK_WITHOUT_FLOOR,
                _ if self.limit == Some(target) => MOST_WORK_AT_LIMIT,
                _ => MOST_WORK,
            };
            if splits == MOST_SPLITS || budget::spent_since(began) > most_work {
                let is_close = |[left, right]: &[Sample; 2]| {
                    left.value.min(right.value) - target < CLOSE * target.abs()
                };
                self.is_cut_short =
                    gaps.iter().any(|gap| is_close(gap) && self.split(gap).is_some());
                return;
            }
            let gap @ [left, right] = gaps.swap_remove(index);
            if let Some(at) = self.split(&gap) {
                let middle = Sample { at, value: self.visit(at) };
                gaps.extend([[left, middle], [middle, right]]);
                splits += 1;
                target = target.min(middle.value);
            }
        }
    }

    /// Where to split a gap, if it is wide or holds a landmark.
    fn split(&self, [left, right]: &[Sample; 2]) -> Option<f64> {
        let span = [left.at, right.at].map(|at| self.stretch.undo(at));
        let widest = WIDEST_GAP * (1.0 + (left.at.abs().min(right.at.abs()) - MIDDLE).max(0.0));
        let is_at_wall = right.value.is_infinite() && left.at < LEAST_OUTWARD_REACH;
        let widest = if is_at_wall { WIDEST_GAP_AT_WALL } else { widest };
        let is_wide = self.stretch.upper.is_infinite() && right.at - left.at > widest;
        let landmark = || Some(self.stretch.of(self.guide()?.landmark(span)?));
        let at = if is_wide { Some(0.5 * (left.at + right.at)) } else { landmark() };
        at.filter(|at| *at > left.at + 2.0 * SAME_PLACE && *at < right.at - 2.0 * SAME_PLACE)
    }
}
