//! Newton's method within bounds and a trust region, which stops at a crease and says where it is.

use super::coordinate::Coordinate;
use super::corner::Line;
use super::quadratic::{Quadratic, Sides, Step};
use crate::numeric::{Sample, budget};

// Lengths are shares of a coordinate's long way, and rises are shares of the function's value.

/// The usual step of the differences, where the errors of rounding and of truncation balance.
const NUDGE: f64 = 2e-4;
/// A nudge is made longer or shorter, so that its bend comes nearer to this.
const IDEAL_BEND: f64 = 3e-8;
/// It is left alone while its bend is within this factor of the ideal.
const BEND_SLACK: f64 = 200.0;
/// Differences that are smaller than this have too few sure digits to steer by.
const FAINTEST_RISE: f64 = 2e-11;
/// The test for a crease reaches this many nudges to each side.
const FAR_NUDGES: f64 = 4.0;
/// A smooth bowl misses a parabola by far less than this share of its bend, and a crease by more.
const PARABOLA_SLACK: f64 = 0.1;
/// Convergence is quadratic, so after a step this short the error is near rounding.
const LAST_STEP: f64 = 3e-5;
/// A gain below this is lost in the errors of the integrals.
const LEAST_GAIN: f64 = 1e-12;
/// A bowl takes about five steps. Steps may also creep along a crease, so one in this many tests for that.
const STEPS_PER_TEST: usize = 5;
/// What takes this many is a narrow valley that curves, and is best followed as a crease.
const MOST_STEPS: usize = 16;
/// A step is poor if it gains less than the first share of its promise, and good above the second.
const POOR: f64 = 0.2;
const GOOD: f64 = 0.7;
/// The trusted length grows by this factor after a good step, and shrinks by it after a poor one.
const TRUST_FACTOR: f64 = 3.0;
const MOST_TRUST: f64 = 1.5;
/// The rest of a descent is not expected to gain this many times as much as a good step in a bowl.
const HOPEFUL_FACTOR: f64 = 2.0;
/// The first look from a bound, which tells the slope there.
const FIRST_LOOK: f64 = 1e-10;
/// Over this length, a smooth function is as good as straight.
pub const STRAIGHT: f64 = 1e-6;

pub type Function<'a> = &'a dyn Fn(&[f64]) -> f64;

/// Why Newton's method stopped.
#[derive(Debug, PartialEq)]
pub enum Stop {
    /// At the bottom, or with no hope of beating the target.
    Done,
    /// At a corner, a step or a wall, which the variable of this index crosses.
    Crease(usize),
}

pub struct Newton<'a> {
    function: Function<'a>,
    coordinates: &'a [Coordinate],
    pub at: Vec<f64>,
    pub value: f64,
    /// How far the quadratic is trusted.
    pub trust: f64,
    /// Each variable's step for differences.
    nudges: Vec<f64>,
    poor_steps: usize,
}

/// A variable that the differences can steer.
struct Steered {
    index: usize,
    nudge: f64,
    sides: Sides,
}

impl<'a> Newton<'a> {
    pub fn new(
        function: Function<'a>,
        coordinates: &'a [Coordinate],
        at: Vec<f64>,
        trust: f64,
    ) -> Self {
        let nudges = vec![NUDGE; at.len()];
        Self { value: function(&at), function, coordinates, at, trust, nudges, poor_steps: 0 }
    }

    pub fn run(&mut self, to_beat: f64) -> Stop {
        for count in 1..=MOST_STEPS {
            let is_fenced =
                self.coordinates.iter().zip(&self.at).any(|(side, at)| side.is_on_fence(*at));
            if is_fenced || !self.value.is_finite() || budget::exhausted() {
                return Stop::Done;
            }
            if let Some(stop) = self.step(to_beat) {
                return stop;
            }
            if count % STEPS_PER_TEST == 0
                && let Some(stop) = self.crease_here()
            {
                return stop;
            }
        }
        let free = |index: &usize| self.coordinates[*index].room(self.at[*index]) > 0.0;
        (0..self.at.len()).rfind(free).map_or(Stop::Done, Stop::Crease)
    }

    fn crease_here(&mut self) -> Option<Stop> {
        let count = self.at.len();
        let crosses =
            |index: &usize| self.measure(*index).is_some_and(|variable| self.is_creased(&variable));
        (0..count).find(crosses).map(Stop::Crease)
    }

    fn step(&mut self, to_beat: f64) -> Option<Stop> {
        let mut steered = Vec::with_capacity(self.at.len());
        let before = self.value;
        for index in 0..self.at.len() {
            match self.measure(index) {
                Some(variable) if !variable.sides.bend().is_finite() => {
                    return Some(Stop::Crease(index));
                }
                Some(variable) => steered.push(variable),
                None => self.search_along(index),
            }
            if before - self.value > LEAST_GAIN * before.abs() {
                return None;
            }
        }
        let step = self.best_step(&steered);
        let target = self.after(&steered, &step, 1.0);
        let length = self.distance_to(&target);
        let value = if length > 0.0 { (self.function)(&target) } else { self.value };
        let least_gain = LEAST_GAIN * self.value.abs();
        if step.gain <= least_gain || (step.is_in_bowl && length < LAST_STEP.min(0.5 * self.trust))
        {
            let crease = steered.iter().find(|variable| self.is_creased(variable));
            if value <= self.value + least_gain {
                (self.at, self.value) = (target, value);
            }
            return Some(crease.map_or(Stop::Done, |variable| Stop::Crease(variable.index)));
        }

        let achieved = (self.value - value) / step.gain;
        if achieved < POOR {
            return self.retreat(&steered, &step, Sample { at: length, value });
        }
        let is_as_promised = (achieved - 1.0).abs() < 1.0 - GOOD;
        let is_hopeless = step.is_in_bowl
            && is_as_promised
            && length < GOOD * self.trust.min(1.0)
            && value - HOPEFUL_FACTOR * step.gain > to_beat;
        if achieved > GOOD {
            self.trust = (TRUST_FACTOR * self.trust).min(MOST_TRUST);
        }
        (self.at, self.value) = (target, value);
        is_hopeless.then_some(Stop::Done)
    }

    /// After a poor step, of the given length and value, trusts less. From the second on, a crease
    /// may be the cause, and the lowest point along the step lies on it.
    fn retreat(&mut self, steered: &[Steered], step: &Step, poor: Sample) -> Option<Stop> {
        self.trust = poor.at / TRUST_FACTOR;
        self.poor_steps += 1;
        if self.poor_steps == 1 {
            return None;
        }
        let line = Line { bounds: [0.0, 1.0], stride: 0.5, straight: STRAIGHT / poor.at };
        let lowest = line.lowest(Sample { at: 0.0, value: self.value }, &mut |share| {
            if share == 1.0 {
                poor.value
            } else {
                (self.function)(&self.after(steered, step, share))
            }
        });
        (self.at, self.value) = (self.after(steered, step, lowest.at), lowest.value);
        self.crease_here()
    }

    /// The function with some variables moved by the given distances.
    fn moved(&mut self, moves: &[(usize, f64)]) -> f64 {
        let kept = [0, moves.len() - 1].map(|end| (moves[end].0, self.at[moves[end].0]));
        moves.iter().for_each(|&(index, distance)| self.at[index] += distance);
        let value = (self.function)(&self.at);
        kept.into_iter().for_each(|(index, at)| self.at[index] = at);
        value
    }

    fn sides(&mut self, index: usize, nudge: f64) -> Sides {
        let [up, down] = [nudge, -nudge].map(|by| self.moved(&[(index, by)]) - self.value);
        Sides { up, down }
    }

    /// `None` if the variable is on a bound, or if the function hardly responds to it.
    fn measure(&mut self, index: usize) -> Option<Steered> {
        let (coordinate, at) = (self.coordinates[index], self.at[index]);
        let (long_way, longest) = (coordinate.long_way(at), coordinate.room(at) / FAR_NUDGES);
        let mut nudge = (self.nudges[index] * long_way).min(longest);
        if nudge <= 0.0 {
            return None;
        }
        let mut sides = self.sides(index, nudge);
        let excess = sides.bend().abs() / (IDEAL_BEND * self.value.abs());
        let better = (nudge / excess.sqrt()).max(STRAIGHT * long_way).min(longest);
        if excess.is_finite() && (excess > BEND_SLACK || excess * BEND_SLACK < 1.0) {
            self.nudges[index] = better / long_way;
            if better != nudge {
                (nudge, sides) = (better, self.sides(index, better));
            }
        }
        let is_faint = sides.up.abs().max(sides.down.abs()) <= FAINTEST_RISE * self.value.abs();
        (!is_faint).then_some(Steered { index, nudge, sides })
    }

    /// A crease also makes steps short. But only a parabola bends 16 times as much 4 times as far,
    /// and has the same slope between both pairs of sides.
    fn is_creased(&mut self, variable: &Steered) -> bool {
        let (near, far) = (variable.sides, self.sides(variable.index, FAR_NUDGES * variable.nudge));
        let (growth, faintest) = (FAR_NUDGES * FAR_NUDGES, FAINTEST_RISE * self.value.abs());
        let expected = growth * near.bend();
        let slope_error = (far.slope() / FAR_NUDGES - near.slope()) / (growth - 1.0);
        !far.bend().is_finite()
            || (far.bend() - expected).abs() > PARABOLA_SLACK * expected.abs() + faintest
            || slope_error * slope_error > faintest * near.bend().max(faintest)
    }

    /// Moves a variable that differences cannot steer to its best place.
    fn search_along(&mut self, index: usize) {
        let (coordinate, start) = (self.coordinates[index], self.at[index]);
        let long_way = coordinate.long_way(start);
        let stride = coordinate.room(start).min(long_way).max(FIRST_LOOK * long_way);
        let line = Line { bounds: coordinate.bounds, stride, straight: STRAIGHT * long_way };
        let lowest = line.lowest(Sample { at: start, value: self.value }, &mut |at| {
            self.at[index] = at;
            (self.function)(&self.at)
        });
        (self.at[index], self.value) = (lowest.at, lowest.value);
    }

    fn best_step(&mut self, steered: &[Steered]) -> Step {
        let sides: Vec<Sides> = steered.iter().map(|variable| variable.sides).collect();
        let quadratic = Quadratic::new(&sides, &mut |pair| {
            self.moved(&pair.map(|place| (steered[place].index, steered[place].nudge))) - self.value
        });
        let limits = steered.iter().map(|&Steered { index, nudge, .. }| {
            let (coordinate, at) = (self.coordinates[index], self.at[index]);
            let trusted = self.trust * coordinate.long_way(at);
            coordinate.bounds.map(|bound| (bound - at).clamp(-trusted, trusted) / nudge)
        });
        quadratic.lowest_within(&limits.collect::<Vec<_>>())
    }

    /// The point after a share of a step. One that all but reaches a bound is on it.
    fn after(&self, steered: &[Steered], step: &Step, share: f64) -> Vec<f64> {
        let mut point = self.at.clone();
        for (variable, nudges) in steered.iter().zip(&step.nudges) {
            let distance = share * nudges * variable.nudge;
            let [lower, upper] = self.coordinates[variable.index].bounds;
            let at = &mut point[variable.index];
            let bound = if distance < 0.0 { lower } else { upper };
            let is_reached = distance.abs() >= (1.0 - FIRST_LOOK) * (bound - *at).abs();
            *at = if is_reached { bound } else { *at + distance };
        }
        point
    }

    /// The largest move of any variable.
    fn distance_to(&self, point: &[f64]) -> f64 {
        let moves = self.coordinates.iter().zip(&self.at).zip(point);
        moves.map(|((side, at), to)| (to - at).abs() / side.long_way(*at)).fold(0.0, f64::max)
    }
}
