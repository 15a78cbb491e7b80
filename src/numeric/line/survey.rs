//! Samples a function along one piece of an axis, until its dips can be told.
//!
//! Places and distances here are stretched: a step of 0.7 about doubles the distance from an end.

use super::effort::{Effort, Guide, no_worse};
use crate::numeric::axis::{Stretch, Terrain};
use crate::numeric::{Sample, budget, or_infinite};

/// A rise by this share may be the error of the integrals, with the valley still to come.
const PLATEAU: f64 = 1e-10;
/// Places this close count as one.
pub(super) const SAME_PLACE: f64 = 1e-6;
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
pub(super) const MIDDLE: f64 = 2.0;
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
    pub farthest: f64,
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

    pub(super) fn guide(&self) -> Option<&'a dyn Guide> {
        self.effort.guide
    }

    /// Whether the function is a cost over a time, with floors.
    pub(super) fn has_floors(&self) -> bool {
        self.guide().is_some_and(|guide| guide.floor([0.0, self.stretch.scale]).is_some())
    }
}
