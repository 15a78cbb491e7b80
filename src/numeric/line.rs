//! The global minimum along one axis, with no fixed window and no natural unit.

use super::stretch::{stretch, unstretch};
use super::{Sample, budget, evenly, or_infinite, refine_minimum, sorted_by};
use crate::digits::round_significant;

/// Relative differences below this are rounding.
const NOISE: f64 = 3e-14;
/// How many of the lowest dips are refined.
const MOST_DIPS: usize = 6;
/// A minimum this close to the end of the search, in stretched units, is not trusted.
const NEAR_LIMIT: f64 = 0.3;
/// A periodic function is followed for this many periods.
const MOST_PERIODS: f64 = 400.0;

/// What is known of a function's shape, which decides how densely it is sampled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Terrain {
    /// One minimum.
    Valley,
    /// A few broad minima.
    Hills,
    /// Hills, each of which may hide two minima close together.
    Crags,
    /// Anything, with the shortest period if it has waves.
    Wild(Option<f64>),
}

/// The values that one decision may take.
#[derive(Clone, Debug)]
pub struct Axis {
    pub lower: f64,
    /// Infinite when there is no upper end.
    pub upper: f64,
    /// Whether the lower end itself is ruled out.
    pub open: bool,
    /// If given, only its multiples are allowed, and both ends are among them.
    pub grain: Option<f64>,
    /// Rising points where the function may jump or bend. Each piece is searched alone.
    pub breaks: Vec<f64>,
    pub terrain: Terrain,
}

/// An open end toward which the function keeps falling.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Runaway {
    Shrinks,
    Grows,
}

/// The lowest point found. With a `runaway` it is only where the search gave up.
#[derive(Clone, Copy, Debug)]
pub struct Minimum {
    pub at: f64,
    pub value: f64,
    pub runaway: Option<Runaway>,
    /// With a runaway, the first local minimum on the way, if there is one.
    pub passed: Option<f64>,
}

impl Axis {
    pub fn between(lower: f64, upper: f64, terrain: Terrain) -> Self {
        Self { lower, upper, open: false, grain: None, breaks: Vec::new(), terrain }
    }

    pub fn positive(terrain: Terrain) -> Self {
        Self { open: true, ..Self::between(0.0, f64::INFINITY, terrain) }
    }

    /// The allowed values next below and next above `at`.
    pub fn around(&self, at: f64) -> [f64; 2] {
        let multiples = |grain: f64| {
            let count = round_significant(at / grain, 13);
            [count.floor(), count.ceil()].map(|count| round_significant(count * grain, 15))
        };
        self.grain.map_or([at; 2], multiples).map(|at| at.max(self.lower).min(self.upper))
    }

    /// The lowest value of `function`. A `hint` only saves work. NaN counts as forbidden.
    pub fn minimise(&self, hint: Option<f64>, function: &mut dyn FnMut(f64) -> f64) -> Minimum {
        let mut best =
            Minimum { at: self.lower, value: f64::INFINITY, runaway: None, passed: None };
        let inner_breaks = self.breaks.iter().filter(|&&at| at > self.lower && at < self.upper);
        let mut lower = self.lower;
        for &upper in inner_breaks.chain([&self.upper]) {
            let open_lower = lower == self.lower && self.open;
            let samples = Vec::with_capacity(24);
            let search =
                Search { lower, upper, open_lower, terrain: self.terrain, function, samples };
            let mut found = search.run(hint);
            if self.grain.is_some() && found.runaway.is_none() {
                let [below, above] = self.around(found.at).map(|at| Minimum {
                    at,
                    value: or_infinite(function(at)),
                    ..found
                });
                found = if above.value < below.value { above } else { below };
            }
            if found.value < best.value || lower == self.lower {
                best = found;
            }
            lower = upper;
        }
        best
    }
}

/// The search of one piece. Its samples are sorted by their stretched coordinate.
struct Search<'a> {
    lower: f64,
    upper: f64,
    open_lower: bool,
    terrain: Terrain,
    function: &'a mut dyn FnMut(f64) -> f64,
    samples: Vec<Sample>,
}

impl Search<'_> {
    fn run(mut self, hint: Option<f64>) -> Minimum {
        if self.upper <= self.lower {
            return self.at_bound(self.lower);
        }
        let start = hint.filter(|&at| at > self.lower && at < self.upper);
        let [first, last] = self.reach();
        let start = start.map_or(0.0, |at| self.stretch(at)).clamp(first + 1.0, last - 1.0);
        self.visit(start);
        self.visit(start + 0.15);
        if self.terrain != Terrain::Valley && self.upper.is_finite() {
            self.survey_between_bounds();
        }
        self.walk_downhill();
        if self.terrain != Terrain::Valley && self.upper.is_infinite() {
            self.survey_outward();
            self.walk_downhill();
        }
        let mut inside = self.refine_dips();
        if self.terrain == Terrain::Crags {
            for step in -7..=7 {
                self.visit(inside.at + 0.07 * f64::from(step));
            }
            inside = Some(self.refine_dips())
                .filter(|again| again.value < inside.value)
                .unwrap_or(inside);
        }
        let mut best = self.settle(inside);
        if best.runaway.is_some() && self.terrain == Terrain::Wild(None) {
            let first = self.dips().next();
            let refined = first.map(|dip| refine_minimum(dip, 1e-6, &mut |at| self.value_at(at)));
            best.passed = refined.map(|sample| self.unstretch(sample.at));
        }
        best
    }

    /// The stretched coordinates past which nothing is sampled.
    fn reach(&self) -> [f64; 2] {
        let far = match self.terrain {
            Terrain::Wild(_) => 40.0,
            _ => 140.0,
        };
        let near = if self.open_lower || self.upper.is_infinite() { -far } else { -37.0 };
        match self.terrain {
            _ if self.upper.is_finite() => [near, 37.0],
            Terrain::Wild(Some(period)) => {
                [near, libm::log(MOST_PERIODS * period).clamp(near + 3.0, far)]
            }
            _ => [near, far],
        }
    }

    fn stretch(&self, at: f64) -> f64 {
        stretch([self.lower, self.upper], at)
    }

    fn unstretch(&self, stretched: f64) -> f64 {
        unstretch([self.lower, self.upper], stretched)
    }

    fn value_at(&mut self, stretched: f64) -> f64 {
        if budget::exhausted() {
            return f64::INFINITY;
        }
        let at = self.unstretch(stretched);
        or_infinite((self.function)(at))
    }

    fn visit(&mut self, stretched: f64) -> f64 {
        let [first, last] = self.reach();
        let at = stretched.clamp(first, last);
        let index = self.samples.partition_point(|sample| sample.at < at - 1e-6);
        if let Some(known) = self.samples.get(index).filter(|known| known.at <= at + 1e-6) {
            return known.value;
        }
        let value = self.value_at(at);
        self.samples.insert(index, Sample { at, value });
        value
    }

    fn lowest(&self) -> Sample {
        let lower =
            |best: Sample, next: &Sample| if next.value < best.value { *next } else { best };
        self.samples.iter().fold(self.samples[0], lower)
    }

    /// Extends both ends, with growing strides, until each slopes up or is out of reach.
    fn walk_downhill(&mut self) {
        let limits = self.reach();
        let mut strides = [-0.15_f64, 0.15];
        let mut moved = true;
        while moved && !budget::exhausted() {
            moved = false;
            for side in 0..2 {
                let last = self.samples.len() - 1;
                let (end, neighbour) = if side == 0 { (0, 1) } else { (last, last - 1) };
                let (end, neighbour) = (self.samples[end], self.samples[neighbour]);
                let promising = !no_worse(neighbour.value, end.value)
                    || no_worse(end.value, self.lowest().value);
                if promising && (end.at - limits[side]).abs() > 1e-5 {
                    self.visit(end.at + strides[side]);
                    strides[side] = (strides[side] * 2.5).clamp(-6.0, 6.0);
                    moved = true;
                }
            }
        }
    }

    fn survey_between_bounds(&mut self) {
        let steps = match self.terrain {
            Terrain::Wild(Some(period)) => {
                (8.0 * (self.upper - self.lower) / period).clamp(16.0, 160.0) as usize
            }
            Terrain::Wild(None) => 16,
            _ => 8,
        };
        for step in 1..steps {
            self.visit(libm::log(step as f64 / (steps - step) as f64));
        }
        for stretched in [-8.0, -4.5, 4.5, 8.0] {
            self.visit(stretched);
        }
    }

    /// Looks for other dips: closely near the best so far, and ever more sparsely far from it.
    fn survey_outward(&mut self) {
        let Sample { at: lowest, value: best } = self.lowest();
        // Beside a lower end, the function can change only on the scale of that end.
        let centre = lowest.max(libm::log(self.lower) - 1.5);
        self.visit(centre);
        let [first, last] = self.reach();
        let near_stride = if matches!(self.terrain, Terrain::Wild(_)) { 0.2 } else { 0.7 };
        for (direction, farthest) in [(-1.0, 12.0), (1.0, 28.0)] {
            let mut distance = near_stride;
            while distance < farthest {
                let at = centre + direction * distance;
                let value = self.visit(at);
                if (value.is_infinite() && direction > 0.0) || at <= first || at >= last {
                    break;
                }
                let is_near = distance < 3.0 && value - best < best.abs();
                distance += if is_near { near_stride } else { near_stride.max(0.6 * distance) };
            }
        }
        if let (Terrain::Wild(Some(period)), false) = (self.terrain, self.is_running_away()) {
            self.survey_waves(period);
        }
    }

    /// Samples eight times a period wherever a wave could dip below the best so far.
    fn survey_waves(&mut self, period: f64) {
        let best = self.lowest();
        let gaps: Vec<(f64, f64, f64)> = (self.samples.windows(2))
            .map(|pair| {
                let lower_end = pair[0].value.min(pair[1].value);
                (lower_end, self.unstretch(pair[0].at), self.unstretch(pair[1].at))
            })
            // Averaged over a cycle of many periods, a wave moves the cost less and less.
            .filter(|&(value, from, _)| value - best.value < best.value.abs() * period / from)
            .collect();
        let points = sorted_by(&gaps, |gap| gap.0).into_iter().flat_map(|(_, from, to)| {
            evenly(from, to, (8.0 * (to - from) / period).ceil() as usize)
        });
        for at in points.take(200) {
            self.visit(self.stretch(at));
        }
    }

    /// Each sample that is lower than its neighbours, between them.
    fn dips(&self) -> impl Iterator<Item = [Sample; 3]> {
        self.samples.windows(3).map(|three| [three[0], three[1], three[2]]).filter(
            |[left, middle, right]| {
                let is_lowest = middle.value <= left.value.min(right.value);
                is_lowest && !no_worse(left.value.max(right.value), middle.value)
            },
        )
    }

    /// Whether the lowest sample is at an open end, where no refinement can make it an optimum.
    fn is_running_away(&self) -> bool {
        self.upper.is_infinite() && self.reach()[1] - self.lowest().at < NEAR_LIMIT
    }

    fn refine_dips(&mut self) -> Sample {
        let mut best = self.lowest();
        if self.is_running_away() {
            return best;
        }
        let dips: Vec<[Sample; 3]> = self.dips().collect();
        let deepest_first = sorted_by(&dips, |dip| dip[1].value);
        for dip @ [left, middle, right] in deepest_first.into_iter().take(MOST_DIPS) {
            // A dip hardly ever falls further below its middle than its sides rise above it.
            if 2.0 * middle.value - left.value.max(right.value) > best.value {
                continue;
            }
            let found = refine_minimum(dip, 1e-11, &mut |at| self.value_at(at));
            if found.value < best.value {
                best = found;
            }
        }
        best
    }

    fn at_bound(&mut self, at: f64) -> Minimum {
        Minimum { at, value: or_infinite((self.function)(at)), runaway: None, passed: None }
    }

    /// Weighs the best inner point against the two ends. An end wins a tie.
    fn settle(&mut self, inside: Sample) -> Minimum {
        let mut best = Minimum {
            at: self.unstretch(inside.at),
            value: inside.value,
            runaway: None,
            passed: None,
        };
        let [first, last] = self.reach();
        let ends = [
            (self.samples[0], first, self.lower, self.open_lower, Runaway::Shrinks),
            (self.samples[self.samples.len() - 1], last, self.upper, false, Runaway::Grows),
        ];
        for (outermost, limit, bound, open, runaway) in ends {
            let reached = (outermost.at - limit).abs() <= 1e-5;
            if open || bound.is_infinite() {
                let falls_on = reached && no_worse(outermost.value, best.value);
                if best.value.is_finite() && (falls_on || (inside.at - limit).abs() < NEAR_LIMIT) {
                    best.runaway = Some(runaway);
                }
            } else if reached || self.terrain != Terrain::Valley {
                let on_bound = self.at_bound(bound);
                if on_bound.value.is_finite() && no_worse(on_bound.value, best.value) {
                    best = on_bound;
                }
            }
        }
        best
    }
}

fn no_worse(value: f64, other: f64) -> bool {
    value <= other + NOISE * other.abs()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scale_does_not_matter() {
        for scale in [1e-20, 1.0, 3e25] {
            let found =
                Axis::positive(Terrain::Valley).minimise(None, &mut |x| x / scale + scale / x);
            assert!((found.at / scale - 1.0).abs() < 1e-7);
            assert_eq!(found.runaway, None);
        }
    }

    #[test]
    fn an_open_end_is_not_an_optimum() {
        let axis = Axis::positive(Terrain::Valley);
        assert_eq!(axis.minimise(None, &mut |x| 5.0 + 1.0 / x).runaway, Some(Runaway::Grows));
        assert_eq!(axis.minimise(None, &mut |x| x).runaway, Some(Runaway::Shrinks));
    }

    #[test]
    fn a_closed_end_is_hit_exactly() {
        assert_eq!(Axis::between(1.0, 3.0, Terrain::Valley).minimise(None, &mut |x| -x).at, 3.0);
    }

    #[test]
    fn the_deepest_wave_wins() {
        let mut function = |x: f64| 9.0 / x + 0.1 * x + (std::f64::consts::TAU * x).sin() / x;
        let found = Axis::positive(Terrain::Wild(Some(1.0))).minimise(None, &mut function);
        assert!(evenly(0.1, 40.0, 40_000).all(|x| function(x) >= found.value));
    }
}
