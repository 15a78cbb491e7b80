//! Samples a function along one piece of an axis, until its dips can be told.
//!
//! Places and distances here are stretched: a step of 0.7 about doubles the distance from an end.

use super::effort::{Effort, Guide, no_worse};
use crate::numeric::axis::{Stretch, Terrain};
use crate::numeric::{Sample, budget, or_infinite};

/// On rough ground, a gap that may hold the minimum is split down to this stretched width.
const WIDEST_GAP: f64 = 0.26;
/// The function may fall steeply just before a wall, such as an expiry date.
const WIDEST_GAP_AT_WALL: f64 = 0.005;
/// A rise by this share may be the error of the integrals, with the valley still to come.
const PLATEAU: f64 = 1e-10;
/// Splitting stops after this many samples, or this much work.
const MOST_SPLITS: usize = 700;
const MOST_WORK: i64 = 12_000_000;
/// With no floor to rule gaps out, nearly all would be split, so the work allowed is less.
const MOST_WORK_WITHOUT_FLOOR: i64 = 600_000;
const MOST_ROUGH_WORK: i64 = 40_000;
/// Where samples are costly, the strides outward end after this much work. They still go some 40
/// times as far as their start, or, for some more work, 400 times while the function falls to new lows.
const MOST_OUTWARD_WORK: i64 = 400_000;
const MOST_FALLING_WORK: i64 = 3_000_000;
const LEAST_OUTWARD_REACH: f64 = 3.7;
const LEAST_FALLING_REACH: f64 = 6.0;
/// A gap before a wall is halved so often, to a few per cent of its place.
const WALL_HALVINGS: usize = 7;
/// Places this close count as one.
const SAME_PLACE: f64 = 1e-6;
/// A sample this close to the reach is on it.
pub const AT_REACH: f64 = 1e-5;
/// The reach toward an open end: some 60 powers of ten, beyond any choice of units.
const FAR: f64 = 140.0;
/// The same where samples are costly: some 17 powers of ten.
const FAR_IF_ROUGH: f64 = 40.0;
/// This far out, a place rounds to its bound.
const TO_ROUNDING: f64 = 37.0;
/// This far out, a place is within about a per cent of its bound. No reach is shorter.
const TO_A_PER_CENT: f64 = 4.5;
/// Where a hint on or past a bound starts: about two per cent inside.
const BESIDE_BOUND: f64 = 4.0;
/// The start keeps this far within reach, to leave room for the first stride.
const START_MARGIN: f64 = 0.3;
/// Bounds more scales apart than this need samples on the scale as well.
const WIDE: f64 = 8.0;
/// What happens on a scale is sought this far to either side of it.
const AROUND_SCALE: f64 = 1.5;
/// The steps between two bounds: enough for a few broad minima.
const EVEN_STEPS: u32 = 6;
/// The same for a close search of rough ground.
const EVEN_STEPS_IF_ROUGH: u32 = 10;
/// Samples at about 3 and 0.1 per cent from each bound.
const NEAR_ENDS: [f64; 2] = [3.5, 7.0];
/// Within this distance of the centre lie the even steps, and the likely minima.
const MIDDLE: f64 = 2.0;
/// A walk downhill speeds up by this factor, to cross any distance in a few steps.
const WALK_GROWTH: f64 = 2.5;
/// Its stride grows to this, or to half its distance from the centre.
const LONG_WALK_STRIDE: f64 = 6.0;
/// Broad minima lie more than a doubling apart.
const HILL_STEP: f64 = 0.7;
/// Within this distance of the best sample, the steps stay short while the values are low.
const HILL_NEAR: f64 = 3.0;
/// Further off, a step is this share of the distance.
const HILL_GROWTH: f64 = 0.6;
/// How far hills are sought below and above: some 5 and 12 powers of ten.
const HILL_REACH: [f64; 2] = [12.0, 28.0];
/// Going down, a rise by this many times the best value ends the search for hills.
const HILL_HOPELESS: f64 = 5.0;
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

pub struct Survey<'a> {
    pub stretch: Stretch,
    pub open_lower: bool,
    pub terrain: Terrain,
    pub effort: Effort<'a>,
    pub function: &'a mut dyn FnMut(f64) -> f64,
    /// Sorted by their stretched coordinate.
    pub samples: Vec<Sample>,
    /// What the function tends to, once that is known to matter.
    pub limit: Option<f64>,
    pub is_cut_short: bool,
    /// Where the strides toward an open upper end gave up, if they did.
    farthest: f64,
}

impl<'a> Survey<'a> {
    pub fn new(
        stretch: Stretch,
        open_lower: bool,
        terrain: Terrain,
        effort: Effort<'a>,
        function: &'a mut dyn FnMut(f64) -> f64,
    ) -> Self {
        let samples = Vec::with_capacity(24);
        Self {
            stretch,
            open_lower,
            terrain,
            effort,
            function,
            samples,
            limit: None,
            is_cut_short: false,
            farthest: f64::INFINITY,
        }
    }

    pub fn explore(&mut self) {
        let Stretch { lower, upper, .. } = self.stretch;
        let [first, last] = self.reach();
        let start = match self.effort.hint {
            Some(at) if at >= upper => BESIDE_BOUND,
            Some(at) if at <= lower && upper.is_finite() => -BESIDE_BOUND,
            hint => hint.filter(|at| *at > lower).map_or(0.0, |at| self.stretch.of(at)),
        };
        let start = start.clamp(first + START_MARGIN, last - START_MARGIN);
        self.visit(start);
        self.visit(start + self.effort.stride);
        match (self.terrain, upper.is_finite()) {
            (Terrain::Valley, _) => {}
            (Terrain::Rough, false) => self.stride_outward(start),
            (_, true) => self.sample_between_bounds(),
            (_, false) => {
                self.walk_downhill();
                self.sample_hills();
            }
        }
        if self.terrain != Terrain::Rough || upper.is_finite() {
            self.walk_downhill();
        }
        if self.terrain == Terrain::Rough {
            self.split_gaps();
        }
    }

    /// The stretched coordinates past which nothing is sampled.
    pub fn reach(&self) -> [f64; 2] {
        let far = if self.terrain == Terrain::Rough { FAR_IF_ROUGH } else { FAR };
        if !self.stretch.upper.is_finite() {
            [-far, far.min(self.farthest)]
        } else if self.open_lower {
            [-far, TO_ROUNDING]
        } else if self.effort.is_rough() {
            let near = TO_A_PER_CENT + self.scales_wide();
            [-near, near.min(TO_ROUNDING)]
        } else {
            [-TO_ROUNDING - self.scales_wide(), TO_ROUNDING]
        }
    }

    /// The logarithm of how many times the scale fits between the bounds.
    fn scales_wide(&self) -> f64 {
        let Stretch { lower, upper, scale } = self.stretch;
        if upper - lower > WIDE * scale { libm::log((upper - lower) / scale) } else { 0.0 }
    }

    pub fn value_at(&mut self, stretched: f64) -> f64 {
        if budget::exhausted() {
            return f64::INFINITY;
        }
        or_infinite((self.function)(self.stretch.undo(stretched)))
    }

    pub fn visit(&mut self, stretched: f64) -> f64 {
        let at = if stretched.abs() < TO_A_PER_CENT {
            stretched
        } else {
            stretched.clamp(self.reach()[0], self.reach()[1])
        };
        let index = self.samples.partition_point(|sample| sample.at < at - SAME_PLACE);
        if let Some(known) = self.samples.get(index).filter(|known| known.at <= at + SAME_PLACE) {
            return known.value;
        }
        let value = self.value_at(at);
        self.samples.insert(index, Sample { at, value });
        value
    }

    pub fn lowest(&self) -> Sample {
        let lower =
            |best: Sample, next: &Sample| if next.value < best.value { *next } else { best };
        self.samples.iter().fold(self.samples[0], lower)
    }

    /// Each sample that is lower than its neighbours, between them.
    pub fn dips(&self) -> impl Iterator<Item = [Sample; 3]> {
        self.samples.windows(3).map(|three| [three[0], three[1], three[2]]).filter(
            |[left, middle, right]| {
                middle.value <= left.value.min(right.value)
                    && !no_worse(left.value.max(right.value), middle.value)
            },
        )
    }

    /// Extends both ends, with growing strides, until each slopes up or is out of reach.
    fn walk_downhill(&mut self) {
        let limits = self.reach();
        let mut strides = [-self.effort.stride, self.effort.stride];
        let mut moved = true;
        while moved && !budget::exhausted() {
            moved = false;
            for side in 0..2 {
                let last = self.samples.len() - 1;
                let (end, neighbour) = if side == 0 { (0, 1) } else { (last, last - 1) };
                let (end, neighbour) = (self.samples[end], self.samples[neighbour]);
                let lowest = self.lowest().value;
                let promising = !no_worse(neighbour.value, end.value)
                    || end.value <= lowest + PLATEAU * lowest.abs();
                if promising && (end.at - limits[side]).abs() > AT_REACH {
                    self.visit(end.at + strides[side]);
                    let longest = LONG_WALK_STRIDE.max(0.5 * end.at.abs());
                    strides[side] = (strides[side] * WALK_GROWTH).clamp(-longest, longest);
                    moved = true;
                }
            }
        }
    }

    /// Even steps, and a few near each end, on the model's own scale.
    fn sample_between_bounds(&mut self) {
        let steps = if self.terrain == Terrain::Rough && !self.effort.is_rough() {
            EVEN_STEPS_IF_ROUGH
        } else {
            EVEN_STEPS
        };
        for step in 1..steps {
            self.visit(libm::log(f64::from(step) / f64::from(steps - step)));
        }
        let wide = self.scales_wide();
        for side in [-1.0, 1.0] {
            for stretched in NEAR_ENDS {
                self.visit(side * stretched);
            }
            for stretched in [wide - AROUND_SCALE, wide, wide + AROUND_SCALE]
                .into_iter()
                .filter(|at| *at > MIDDLE)
            {
                self.visit(side * stretched);
            }
        }
    }

    /// Looks for other dips: closely near the best so far and the scale, and ever more sparsely far off.
    fn sample_hills(&mut self) {
        let Sample { at: lowest, value: best } = self.lowest();
        // Beside a lower end, the function can change only on the scale of that end.
        let beside_end = libm::log(self.stretch.lower / self.stretch.scale) - AROUND_SCALE;
        self.sample_around(lowest.max(beside_end), best);
        if lowest > HILL_NEAR {
            self.sample_around(0.0, best);
        }
    }

    fn sample_around(&mut self, centre: f64, best: f64) {
        let [first, last] = self.reach();
        self.visit(centre);
        for (direction, farthest) in [-1.0, 1.0].into_iter().zip(HILL_REACH) {
            let mut distance = HILL_STEP;
            while distance < farthest {
                let at = centre + direction * distance;
                let value = self.visit(at);
                let is_hopeless = if direction > 0.0 {
                    value.is_infinite()
                } else {
                    value.is_finite() && value - best > HILL_HOPELESS * best.abs()
                };
                if is_hopeless || at <= first || at >= last {
                    break;
                }
                let is_near = distance < HILL_NEAR && value - best < best.abs();
                distance +=
                    if is_near { HILL_STEP } else { (HILL_GROWTH * distance).max(HILL_STEP) };
            }
        }
    }

    fn guide(&self) -> Option<&'a dyn Guide> {
        self.effort.guide
    }

    /// Strides toward each open end, until all that lies beyond is ruled out.
    fn stride_outward(&mut self, start: f64) {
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
                if direction > 0.0 && self.is_too_costly(at - start, value, began) {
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

    /// Whether the function is a cost over a time, with floors.
    fn has_floors(&self) -> bool {
        self.guide().is_some_and(|guide| guide.floor([0.0, self.stretch.scale]).is_some())
    }

    /// Whether strides that `began` at a reading of the budget have gone as far as they can afford.
    fn is_too_costly(&self, distance: f64, value: f64, began: i64) -> bool {
        let is_lowest = no_worse(value, self.lowest().value);
        let spent = budget::spent_since(began);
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

    /// Splits each gap that may hold the minimum, at its landmarks and then in half, the most
    /// promising first.
    fn split_gaps(&mut self) {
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
            // What a dip would have to save in one cycle, with short cycles first.
            let excess = |[left, right]: &[Sample; 2]| {
                (left.value.min(right.value) - target)
                    * if is_open { libm::exp(SHORT_CYCLES_FIRST * left.at) } else { 1.0 }
            };
            let keys = gaps.iter().map(excess).enumerate();
            let Some((index, _)) = keys.min_by(|one, other| one.1.total_cmp(&other.1)) else {
                return;
            };
            let most_work = match (has_floors, self.effort.is_rough()) {
                (false, true) => MOST_ROUGH_WORK,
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
