//! The lowest or highest loss over a box of parameter values.
//!
//! A parameter whose effect is known goes straight to the right end. The others are searched, one
//! at a time, from the best corner and from the centre.

use crate::model::Effect;
use crate::numeric::{Sample, budget, distinct, evenly, refine_minimum};

/// The corners of up to this many parameters of unknown effect are all tried.
const MOST_CORNERED: usize = 6;
const MOST_SKETCHED: usize = 4;
const FEWEST_STEPS: usize = 4;
const MOST_SWEEPS: usize = 25;

/// A policy's loss as a function of the parameters; NaN where it has none.
pub trait Pricing {
    fn loss(&self, values: &[f64]) -> f64;

    /// How finely a parameter of unknown effect must be sampled.
    fn steps(&self, _index: usize) -> usize {
        FEWEST_STEPS
    }
}

impl<F: Fn(&[f64]) -> f64> Pricing for F {
    fn loss(&self, values: &[f64]) -> f64 {
        self(values)
    }
}

/// A parameter that must be searched.
#[derive(Clone)]
struct Open {
    index: usize,
    ends: [f64; 2],
    /// Where to sample it at the least, rising.
    stops: Vec<f64>,
}

/// The search for one end of a range.
#[derive(Clone)]
pub struct Extreme {
    /// 1 to seek the lowest loss, and -1 the highest.
    sign: f64,
    settled: Vec<f64>,
    open: Vec<Open>,
    /// If there are any, these sets of values stand in for the search.
    remembered: Vec<Vec<f64>>,
}

/// A score, which is lower for a more extreme loss, and the values that give it.
type Scored = (f64, Vec<f64>);

fn better(one: Scored, other: Scored) -> Scored {
    if other.0 < one.0 { other } else { one }
}

impl Extreme {
    pub fn new(sign: f64, bounds: &[[f64; 2]], effects: &[Effect]) -> Self {
        let (mut settled, mut open) = (Vec::new(), Vec::new());
        for (index, (&[low, high], &effect)) in bounds.iter().zip(effects).enumerate() {
            settled.push(if (effect == Effect::Improves) == (sign > 0.0) { high } else { low });
            let stops = match effect {
                Effect::OneWay if low < high => vec![low, high],
                Effect::Unknown if low < high => stops(low, high, FEWEST_STEPS),
                _ => continue,
            };
            open.push(Open { index, ends: [low, high], stops });
        }
        Self { sign, settled, open, remembered: Vec::new() }
    }

    pub fn needs_search(&self) -> bool {
        !self.open.is_empty()
    }

    /// From now on, tries only the corners of the box, and what is learnt.
    pub fn keep_to_corners(&mut self) {
        let count =
            if self.needs_search() { 1_usize << self.open.len().min(MOST_SKETCHED) } else { 0 };
        self.remembered = (0..count)
            .map(|bits| self.placed(&|rank, ends| ends[(bits >> (rank % MOST_SKETCHED)) & 1]))
            .collect();
    }

    /// Whether it was found within the box, or a parameter moves a feature of the rates.
    pub fn may_move(&self, pricing: &dyn Pricing) -> bool {
        let is_inside = |open: &Open| {
            self.remembered.iter().any(|values| !open.ends.contains(&values[open.index]))
        };
        self.open.iter().any(|open| {
            is_inside(open) || (open.stops.len() > 2 && pricing.steps(open.index) > FEWEST_STEPS)
        })
    }

    /// Each remembered set of values on its own.
    pub fn one_by_one(&self) -> Vec<Self> {
        self.remembered
            .iter()
            .map(|values| Self { remembered: vec![values.clone()], ..self.clone() })
            .collect()
    }

    /// Remembers the true extreme of a policy. From now on, only what is remembered is tried.
    pub fn learn(&mut self, pricing: &dyn Pricing) {
        if self.needs_search() {
            let found = self.search(pricing);
            if self.recall(pricing).is_none_or(|(score, _)| found.0 < score - 1e-14 * score.abs()) {
                self.remembered.push(found.1);
            }
        }
    }

    pub fn loss(&self, pricing: &dyn Pricing) -> f64 {
        if self.needs_search() {
            self.unsigned(
                self.recall(pricing).map_or_else(|| self.search(pricing).0, |recalled| recalled.0),
            )
        } else {
            pricing.loss(&self.settled)
        }
    }

    /// The extreme loss and the values that give it. Values that have no loss win, as NaN.
    pub fn find(&self, pricing: &dyn Pricing) -> (f64, Vec<f64>) {
        let recalled = self.recall(pricing).map(|(score, values)| (score, values.to_vec()));
        let (score, values) = recalled.unwrap_or_else(|| self.search(pricing));
        (self.unsigned(score), values)
    }

    fn unsigned(&self, score: f64) -> f64 {
        if score.is_finite() { self.sign * score } else { f64::NAN }
    }

    fn score(&self, pricing: &dyn Pricing, values: &[f64]) -> f64 {
        let loss = pricing.loss(values);
        if loss.is_finite() { self.sign * loss } else { f64::NEG_INFINITY }
    }

    fn recall(&self, pricing: &dyn Pricing) -> Option<(f64, &[f64])> {
        let scored =
            self.remembered.iter().map(|values| (self.score(pricing, values), &values[..]));
        scored.reduce(|one, other| if other.0 < one.0 { other } else { one })
    }

    fn placed(&self, place: &dyn Fn(usize, [f64; 2]) -> f64) -> Vec<f64> {
        let mut values = self.settled.clone();
        for (rank, open) in self.open.iter().enumerate() {
            values[open.index] = place(rank, open.ends);
        }
        values
    }

    fn search(&self, pricing: &dyn Pricing) -> Scored {
        let scored = |values: Vec<f64>| (self.score(pricing, &values), values);
        let several = self.open.len() > 1;
        let corners = if several { 1_usize << self.open.len().min(MOST_CORNERED) } else { 1 };
        let corner = |bits: usize| {
            scored(self.placed(&|rank, ends| ends[(bits >> (rank % MOST_CORNERED)) & 1]))
        };
        let best = self.descend((1..corners).map(corner).fold(corner(0), better), pricing, None);
        if !several {
            return best;
        }
        let centre = scored(self.placed(&|_, [low, high]| 0.5 * (low + high)));
        let other = self.descend(centre, pricing, Some(&best.1));
        better(best, other)
    }

    /// Improves one parameter after another, until none moves, or an earlier result is met.
    fn descend(
        &self,
        (mut lowest, mut values): Scored,
        pricing: &dyn Pricing,
        earlier: Option<&[f64]>,
    ) -> Scored {
        let mut resting = 0;
        for open in self.open.iter().cycle().take(MOST_SWEEPS * self.open.len()) {
            // An earlier result is already the best along each of its own lines.
            let is_met = earlier.is_some_and(|earlier| {
                self.open.iter().all(|other| {
                    other.index == open.index || values[other.index] == earlier[other.index]
                })
            });
            if is_met || resting == self.open.len() || !lowest.is_finite() || budget::exhausted() {
                break;
            }
            let before = values[open.index];
            let steps = if open.stops.len() > 2 { pricing.steps(open.index) } else { 0 };
            let finer = (steps > FEWEST_STEPS).then(|| stops(open.ends[0], open.ends[1], steps));
            let found = lowest_among(finer.as_ref().unwrap_or(&open.stops), &mut |at| {
                values[open.index] = at;
                self.score(pricing, &values)
            });
            resting = if lowest - found.value > 1e-13 * lowest.abs() { 1 } else { resting + 1 };
            values[open.index] = if found.value < lowest { found.at } else { before };
            lowest = lowest.min(found.value);
        }
        (lowest, values)
    }
}

fn lowest_among(stops: &[f64], score: &mut dyn FnMut(f64) -> f64) -> Sample {
    let samples: Vec<Sample> = stops.iter().map(|&at| Sample { at, value: score(at) }).collect();
    let lower = |one: Sample, other: Sample| if other.value < one.value { other } else { one };
    let mut best = samples.iter().copied().fold(samples[0], lower);
    for three in samples.windows(3) {
        let [left, middle, right] = [three[0], three[1], three[2]];
        let depth = left.value.max(right.value) - middle.value;
        let is_dip =
            middle.value <= left.value.min(right.value) && depth > 1e-13 * middle.value.abs();
        // A dip hardly ever falls further below its middle than its sides rise above it.
        if is_dip && best.value.is_finite() && middle.value - 2.0 * depth <= best.value {
            best = lower(
                best,
                refine_minimum([left, middle, right], 1e-11 * (right.at - left.at), score),
            );
        }
    }
    best
}

/// Even steps, a point just inside each end, and, if the interval spans orders of magnitude,
/// geometric steps toward its low end.
fn stops(low: f64, high: f64, steps: usize) -> Vec<f64> {
    let width = high - low;
    let mut stops: Vec<f64> = evenly(low, high, steps).collect();
    let mut gap = width / steps as f64 / 4.0;
    while gap > 0.5 * low.abs() && gap > 1e-8 * width {
        stops.push(low + gap);
        gap /= 4.0;
    }
    stops.extend([low + 1e-5 * width, high - 1e-5 * width]);
    distinct(&stops)
}
