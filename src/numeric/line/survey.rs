//! Samples a function along one piece of an axis, until its dips can be told.

use super::{Effort, Guide, no_worse};
use crate::numeric::axis::{Stretch, Terrain};
use crate::numeric::{Sample, budget, or_infinite};

/// On rough ground, a gap that may hold the minimum is split down to this stretched width.
const WIDEST_GAP: f64 = 0.26;
/// A rise by this share may be the error of the integrals, with the valley still to come.
const PLATEAU: f64 = 1e-10;
/// Splitting stops after this many samples, or this much work.
const MOST_SPLITS: usize = 700;
const MOST_WORK: i64 = 12_000_000;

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
        }
    }

    pub fn explore(&mut self) {
        let Stretch { lower, upper, .. } = self.stretch;
        let [first, last] = self.reach();
        let start = match self.effort.hint {
            Some(at) if at >= upper => 4.0,
            Some(at) if at <= lower && upper.is_finite() => -4.0,
            hint => hint.filter(|at| *at > lower).map_or(0.0, |at| self.stretch.of(at)),
        };
        let start = start.clamp(first + 0.3, last - 0.3);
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
        let far = if self.terrain == Terrain::Rough { 40.0 } else { 140.0 };
        match self.stretch.upper.is_finite() {
            false => [-far, far],
            true if self.open_lower => [-far, 37.0],
            true if self.effort.is_rough() => {
                [-4.5 - self.scales_wide(), (4.5 + self.scales_wide()).min(37.0)]
            }
            true => [-37.0 - self.scales_wide(), 37.0],
        }
    }

    /// The logarithm of how many times the scale fits between the bounds.
    fn scales_wide(&self) -> f64 {
        let Stretch { lower, upper, scale } = self.stretch;
        if upper - lower > 8.0 * scale { libm::log((upper - lower) / scale) } else { 0.0 }
    }

    pub fn value_at(&mut self, stretched: f64) -> f64 {
        if budget::exhausted() {
            return f64::INFINITY;
        }
        or_infinite((self.function)(self.stretch.undo(stretched)))
    }

    pub fn visit(&mut self, stretched: f64) -> f64 {
        let at = if stretched.abs() < 4.5 {
            stretched
        } else {
            stretched.clamp(self.reach()[0], self.reach()[1])
        };
        let index = self.samples.partition_point(|sample| sample.at < at - 1e-6);
        if let Some(known) = self.samples.get(index).filter(|known| known.at <= at + 1e-6) {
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
                if promising && (end.at - limits[side]).abs() > 1e-5 {
                    self.visit(end.at + strides[side]);
                    let longest = 6.0_f64.max(0.5 * end.at.abs());
                    strides[side] = (strides[side] * 2.5).clamp(-longest, longest);
                    moved = true;
                }
            }
        }
    }

    /// Even steps, and a few near each end, on the model's own scale.
    fn sample_between_bounds(&mut self) {
        let steps = if self.terrain == Terrain::Rough && !self.effort.is_rough() { 10 } else { 6 };
        for step in 1..steps {
            self.visit(libm::log(f64::from(step) / f64::from(steps - step)));
        }
        let wide = self.scales_wide();
        for side in [-1.0, 1.0] {
            self.visit(side * 3.5);
            self.visit(side * 7.0);
            for stretched in [wide - 1.5, wide, wide + 1.5].into_iter().filter(|at| *at > 2.0) {
                self.visit(side * stretched);
            }
        }
    }

    /// Looks for other dips: closely near the best so far and the scale, and ever more sparsely far off.
    fn sample_hills(&mut self) {
        let Sample { at: lowest, value: best } = self.lowest();
        // Beside a lower end, the function can change only on the scale of that end.
        let beside_end = libm::log(self.stretch.lower / self.stretch.scale) - 1.5;
        let [first, last] = self.reach();
        for centre in [lowest.max(beside_end)].into_iter().chain((lowest > 3.0).then_some(0.0)) {
            self.visit(centre);
            for (direction, farthest) in [(-1.0, 12.0), (1.0, 28.0)] {
                let mut distance: f64 = 0.7;
                while distance < farthest {
                    let at = centre + direction * distance;
                    let value = self.visit(at);
                    let is_hopeless = if direction > 0.0 {
                        value.is_infinite()
                    } else {
                        value.is_finite() && value - best > 5.0 * best.abs()
                    };
                    if is_hopeless || at <= first || at >= last {
                        break;
                    }
                    let is_near = distance < 3.0 && value - best < best.abs();
                    distance += if is_near { 0.7 } else { (0.6 * distance).max(0.7) };
                }
            }
        }
    }

    fn guide(&self) -> Option<&'a dyn Guide> {
        self.effort.guide
    }

    /// Strides toward each open end, until all that lies beyond is ruled out.
    fn stride_outward(&mut self, start: f64) {
        for (direction, reach) in [-1.0, 1.0].into_iter().zip(self.reach()) {
            let (mut at, mut stride, mut at_limit) = (start, 0.5_f64, 0);
            while at != reach && !budget::exhausted() {
                let (before, before_value) = (self.stretch.undo(at), self.visit(at));
                at = (at + direction * stride).clamp(-reach.abs(), reach.abs());
                let (value, best, place) =
                    (self.visit(at), self.lowest().value, self.stretch.undo(at));
                let beyond = if direction < 0.0 {
                    [self.stretch.lower, place]
                } else {
                    [place, f64::INFINITY]
                };
                let floor =
                    self.guide().filter(|_| value > best).and_then(|guide| guide.floor(beyond));
                let is_hopeless = match floor {
                    Some(floor) if value.is_finite() => floor >= best,
                    // With no floor, it is enough that the function has long been rising.
                    _ => {
                        value - best > 20.0 * best.abs()
                            || (value > before_value && (at - self.lowest().at).abs() > 2.5)
                    }
                };
                if is_hopeless {
                    break;
                }
                // Waves are costly to follow, so they are left once the function has found its limit.
                let guide = self.guide().filter(|_| direction > 0.0 && at > start + 2.0);
                let is_wavy = guide.is_some_and(|guide| guide.landmark([before, place]).is_some());
                if is_wavy && self.limit.is_none() {
                    self.limit = guide.and_then(Guide::limit);
                }
                let is_at_limit =
                    self.limit.is_some_and(|limit| (value - limit).abs() < 5e-3 * limit.abs());
                at_limit = if is_wavy && is_at_limit { at_limit + 1 } else { 0 };
                if at_limit == 2 {
                    break;
                }
                stride = (1.4 * stride).min(if is_wavy { 1.0 } else { 5.0 });
            }
        }
    }

    /// Splits each gap that may hold the minimum, at its landmarks and then in half, the most
    /// promising first.
    fn split_gaps(&mut self) {
        let is_open = self.stretch.upper.is_infinite();
        let is_cost = is_open
            && self.guide().is_some_and(|guide| guide.floor([0.0, self.stretch.scale]).is_some());
        let mut gaps: Vec<[Sample; 2]> =
            self.samples.windows(2).map(|pair| [pair[0], pair[1]]).collect();
        let (mut splits, began) = (0, budget::remaining());
        let mut target = self.lowest().value.min(self.limit.unwrap_or(f64::INFINITY));
        loop {
            // A longer cycle costs no less in all, but for buyers who give up on a long wait.
            gaps.retain(|[left, right]| match left.value.min(right.value) {
                f64::INFINITY => false,
                _ if is_cost => {
                    0.7 * left.value * libm::exp(left.at - right.at) < target
                        || right.value <= target
                }
                lower => !is_open || lower - target < 2.0 * target.abs(),
            });
            // What a dip would have to save in one cycle, with short cycles first.
            let excess = |[left, right]: &[Sample; 2]| {
                (left.value.min(right.value) - target)
                    * if is_open { libm::exp(1.5 * left.at) } else { 1.0 }
            };
            let keys = gaps.iter().map(excess).enumerate();
            let Some((index, _)) = keys.min_by(|one, other| one.1.total_cmp(&other.1)) else {
                return;
            };
            // While nothing beats the limit, only short cycles have a chance, and they are quick.
            let most_work = if self.limit == Some(target) { MOST_WORK / 12 } else { MOST_WORK };
            if splits == MOST_SPLITS || budget::spent_since(began) > most_work {
                let is_close = |[left, right]: &[Sample; 2]| {
                    left.value.min(right.value) - target < 1e-3 * target.abs()
                };
                self.is_cut_short =
                    gaps.iter().any(|gap| is_close(gap) && self.split(gap).is_some());
                return;
            }
            let gap @ [left, right] = gaps.swap_remove(index);
            if let Some(at) = self.split(&gap) {
                let middle = Sample { at, value: self.visit(at) };
                gaps.extend([[left, middle], [middle, right]]);
                (splits, target) = (splits + 1, target.min(middle.value));
            }
        }
    }

    fn split(&self, [left, right]: &[Sample; 2]) -> Option<f64> {
        let span = [left.at, right.at].map(|at| self.stretch.undo(at));
        let widest = WIDEST_GAP * (1.0 + (left.at.abs().min(right.at.abs()) - 2.0).max(0.0));
        let is_wide = self.stretch.upper.is_infinite() && right.at - left.at > widest;
        let landmark = || Some(self.stretch.of(self.guide()?.landmark(span)?));
        let at = if is_wide { Some(0.5 * (left.at + right.at)) } else { landmark() };
        at.filter(|at| *at > left.at + 2e-6 && *at < right.at - 2e-6)
    }
}
