//! On rough ground, strides toward each open end of an axis until all that lies beyond is ruled out.

use super::effort::{Guide, no_worse};
use super::survey::{MIDDLE, Survey};
use crate::numeric::{Sample, budget};

/// Where samples are costly, the strides outward end after this much work. They still go some 40
/// times as far as their start, or, for some more work, 400 times while the function falls to new lows.
const MOST_OUTWARD_WORK: i64 = 400_000;
const MOST_FALLING_WORK: i64 = 3_000_000;
pub(super) const LEAST_OUTWARD_REACH: f64 = 3.7;
const LEAST_FALLING_REACH: f64 = 6.0;
/// A profit that grows by this factor in a stride may still have a peak, and is followed further.
const SOARING: f64 = 3.0;
const MOST_SOARING_WORK: i64 = 6_000_000;
/// A gap before a wall is halved so often, to a few per cent of its place.
const WALL_HALVINGS: usize = 7;
/// The first stride outward on rough ground is under a doubling.
const OUTWARD_STRIDE: f64 = 0.5;
/// It grows slowly, since a dip may lie anywhere.
const OUTWARD_GROWTH: f64 = 1.4;
/// It grows to some two powers of ten.
const LONGEST_OUTWARD_STRIDE: f64 = 5.0;
/// Among waves it stays short, since the work grows with the place.
const LONGEST_WAVY_STRIDE: f64 = 1.0;
/// With no floor, a rise by this many times the best value ends the strides.
const HOPELESS_RISE: f64 = 20.0;
/// So does any rise this far from the best sample and from the scale: a factor of 12.
const HOPELESS_DISTANCE: f64 = 2.5;
/// The place of the last look after that, some 1000 times the scale, and its allowance.
const FAR_LOOK: f64 = 7.0;
const WORK_FOR_FAR_LOOK: i64 = 60_000;
/// Within this share, twice running, a wavy function has found its limit.
const NEAR_ITS_LIMIT: f64 = 5e-3;

impl Survey<'_> {
    pub(super) fn stride_outward(&mut self, start: f64) {
        for (direction, reach) in [-1.0, 1.0].into_iter().zip(self.reach()) {
            let mut at = start;
            let mut stride = OUTWARD_STRIDE;
            let mut at_limit = 0;
            let began = budget::remaining();
            while at != reach && !budget::exhausted() {
                let before = self.stretch.undo(at);
                let before_value = self.visit(at);
                at = (at + direction * stride).clamp(-reach.abs(), reach.abs());
                let value = self.visit(at);
                let place = self.stretch.undo(at);
                let beyond = if direction < 0.0 {
                    [self.stretch.lower, place]
                } else {
                    [place, f64::INFINITY]
                };
                if direction > 0.0 && value.is_infinite() && self.falls_to_far_wall(start) {
                    break;
                }
                if self.is_ruled_out(beyond, Sample { at, value }, before_value) {
                    if direction < 0.0 || at >= FAR_LOOK || !self.is_lower_far_out() {
                        break;
                    }
                    at = FAR_LOOK;
                }
                if direction > 0.0 && self.is_too_costly(at - start, [before_value, value], began) {
                    self.farthest = at;
                    break;
                }
                // Waves are costly to follow, so they are left once the function has found its limit.
                let guide = self.guide().filter(|_| direction > 0.0 && at > start + MIDDLE);
                let is_wavy = guide.is_some_and(|guide| guide.landmark([before, place]).is_some());
                if is_wavy && self.limit.is_none() {
                    self.limit = guide.and_then(Guide::limit);
                }
                let is_at_limit = self
                    .limit
                    .is_some_and(|limit| (value - limit).abs() < NEAR_ITS_LIMIT * limit.abs());
                at_limit = if is_wavy && is_at_limit { at_limit + 1 } else { 0 };
                if at_limit == 2 {
                    break;
                }
                stride = (OUTWARD_GROWTH * stride).min(if is_wavy {
                    LONGEST_WAVY_STRIDE
                } else {
                    LONGEST_OUTWARD_STRIDE
                });
            }
        }
    }

    /// Whether strides that `began` at a reading of the budget have gone as far as they can afford.
    fn is_too_costly(&self, distance: f64, [before, value]: [f64; 2], began: i64) -> bool {
        let is_lowest = no_worse(value, self.lowest().value);
        let spent = budget::spent_since(began);
        let is_soaring = before < 0.0 && value < SOARING * before;
        if is_lowest && is_soaring && spent < MOST_SOARING_WORK {
            return false;
        }
        let must_go_on = is_lowest && spent < MOST_FALLING_WORK;
        distance > if must_go_on { LEAST_FALLING_REACH } else { LEAST_OUTWARD_REACH }
            && spent > MOST_OUTWARD_WORK
            && !self.has_floors()
    }

    /// Closes in on a far wall that the last sample has hit. If the function falls all the way to it,
    /// that is only where numbers overflow, and the reach ends there.
    fn falls_to_far_wall(&mut self, start: f64) -> bool {
        for _ in 0..WALL_HALVINGS {
            let lowest = self.lowest();
            let wall = self.samples.iter().find(|sample| sample.at > lowest.at);
            let is_far = |wall: &&Sample| wall.at - start > LEAST_OUTWARD_REACH;
            match wall.filter(is_far) {
                Some(wall) if wall.value.is_infinite() => self.visit(0.5 * (lowest.at + wall.at)),
                _ => return false,
            };
        }
        let lowest = self.lowest();
        let beyond = self.samples.partition_point(|sample| sample.at <= lowest.at);
        let has_fallen = lowest.at - start > LEAST_OUTWARD_REACH
            && self.samples[beyond..].iter().all(|sample| sample.value.is_infinite())
            && !self.has_floors();
        if has_fallen {
            self.samples.truncate(beyond);
            self.farthest = lowest.at;
        }
        has_fallen
    }

    /// With no floor, a function that has long been rising may still fall again, as a cost does when
    /// demand dies away. So it gets one far look, if that is cheap.
    fn is_lower_far_out(&mut self) -> bool {
        let lowest = self.lowest().value;
        !self.has_floors()
            && budget::limited(WORK_FOR_FAR_LOOK, || self.value_at(FAR_LOOK))
                .is_some_and(|far| far < lowest)
    }

    /// Whether nothing in the span `beyond` the latest sample can beat the lowest.
    fn is_ruled_out(&self, beyond: [f64; 2], latest: Sample, value_before: f64) -> bool {
        let best = self.lowest();
        let guide = self.guide().filter(|_| latest.value > best.value);
        match guide.and_then(|guide| guide.floor(beyond)) {
            Some(floor) if latest.value.is_finite() => floor >= best.value,
            // With no floor, it is enough that the function has long been rising.
            _ => {
                latest.value - best.value > HOPELESS_RISE * best.value.abs()
                    || (latest.value > value_before
                        && (latest.at - best.at).abs() > HOPELESS_DISTANCE
                        && latest.at.abs() > HOPELESS_DISTANCE)
            }
        }
    }
}
