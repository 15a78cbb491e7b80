//! The lowest or highest loss over a box of parameter values.
//!
//! A parameter whose effect is known goes straight to the right end. The others are searched, one
//! at a time, from the best corner and from the centre.

use super::stops::{ROUNDING, lowest_among, stops};
use crate::model::Effect;
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::budget;
use crate::numeric::descent::Descent;
use std::mem::discriminant;

/// A search tries every corner of up to this many parameters, which makes 64 corners.
const MOST_CORNERED: usize = 6;
/// A stand-in prices its corners for every policy, so it keeps only the 16 of this many parameters.
const MOST_CORNERED_IN_STAND_IN: usize = 4;
/// Enough to see one turn within an interval.
const FEWEST_STEPS: usize = 4;
/// Each sweep searches every parameter once. Values that still move after a few are on a ridge.
const SWEEPS_BEFORE_RIDGE: usize = 2;
const MOST_SWEEPS: usize = 8;
/// The first step along it, as a share of the distance to the nearer end.
const RIDGE_STRIDE: f64 = 0.5;
/// Values are remembered if they gain this share. It is below any accuracy asked of a stand-in.
const WORTH_REMEMBERING: f64 = 1e-14;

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

/// Which end of the range of losses is sought.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    Best,
    Worst,
}

impl End {
    /// Turns a loss into a score, which is lower for a more extreme loss, and back again.
    fn signed(self, number: f64) -> f64 {
        match self {
            Self::Best => number,
            Self::Worst => -number,
        }
    }
}

/// Where an extreme has one of the parameters that are searched.
#[derive(Clone, Copy)]
pub enum Place {
    Low,
    High,
    Inside(f64),
}

impl Place {
    /// Whether two extremes lie at the same corner of their boxes, or on the same side.
    pub fn are_alike(one: &[Place], other: &[Place]) -> bool {
        one.iter().map(discriminant).eq(other.iter().map(discriminant))
    }
}

/// An extreme loss, and the values that give it.
pub struct Attained {
    pub loss: f64,
    pub values: Vec<f64>,
}

/// A set of values, with a score that is lower for a more extreme loss.
struct Scored<Values = Vec<f64>> {
    score: f64,
    values: Values,
}

impl<Values> Scored<Values> {
    /// The earlier one wins a tie.
    fn better(self, later: Self) -> Self {
        if later.score < self.score { later } else { self }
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

impl Open {
    /// The steps that this policy calls for, if they are more than `stops` has.
    fn finer_steps(&self, pricing: &dyn Pricing) -> Option<usize> {
        let has_inner_stops = self.stops.len() > 2;
        if !has_inner_stops {
            return None;
        }
        Some(pricing.steps(self.index)).filter(|steps| *steps > FEWEST_STEPS)
    }
}

/// The search for one end of a range.
#[derive(Clone)]
pub struct Extreme {
    end: End,
    /// A value for every parameter, which is the right one for those that are not open.
    settled: Vec<f64>,
    open: Vec<Open>,
    /// If there are any, these sets of values stand in for the search.
    remembered: Vec<Vec<f64>>,
}

impl Extreme {
    pub fn new(end: End, bounds: &[[f64; 2]], effects: &[Effect]) -> Self {
        let mut settled = Vec::new();
        let mut open = Vec::new();
        for (index, (&[low, high], &effect)) in bounds.iter().zip(effects).enumerate() {
            let (best, worst) = if effect == Effect::Improves { (high, low) } else { (low, high) };
            settled.push(if end == End::Best { best } else { worst });
            let stops = match effect {
                Effect::OneWay if low < high => vec![low, high],
                Effect::Unknown if low < high => stops([low, high], FEWEST_STEPS),
                _ => continue,
            };
            open.push(Open { index, ends: [low, high], stops });
        }
        Self { end, settled, open, remembered: Vec::new() }
    }

    pub fn needs_search(&self) -> bool {
        !self.open.is_empty()
    }

    /// Makes it try only the corners of the box, and what it learns later.
    pub fn keep_to_corners(&mut self) {
        if self.needs_search() {
            self.remembered = self.corners(MOST_CORNERED_IN_STAND_IN).collect();
        }
    }

    /// Whether it was ever found within the box, where it slides as the policy moves.
    pub fn was_inside(&self) -> bool {
        let is_inside = |values: &Vec<f64>| {
            self.open.iter().any(|open| !open.ends.contains(&values[open.index]))
        };
        self.remembered.iter().any(is_inside)
    }

    /// Whether it was inside, or the rates have features that may draw it there.
    pub fn may_move(&self, pricing: &dyn Pricing) -> bool {
        self.was_inside() || self.steps(pricing) > FEWEST_STEPS
    }

    /// The index and the ends of each parameter that must be searched.
    pub fn open(&self) -> impl Iterator<Item = (usize, [f64; 2])> {
        self.open.iter().map(|open| (open.index, open.ends))
    }

    /// The most steps that any of them needs for this policy.
    pub fn steps(&self, pricing: &dyn Pricing) -> usize {
        self.open.iter().filter_map(|open| open.finer_steps(pricing)).fold(FEWEST_STEPS, usize::max)
    }

    /// Where each of them was last remembered.
    pub fn places(&self) -> Vec<Place> {
        let Some(values) = self.remembered.last() else { return Vec::new() };
        let place = |&Open { index, ends: [low, high], .. }: &Open| match values[index] {
            value if value == low => Place::Low,
            value if value == high => Place::High,
            value => Place::Inside(value),
        };
        self.open.iter().map(place).collect()
    }

    /// Remembers the extreme of a policy from its places in a wider box and in a narrower one, with
    /// no new search. If both are the same corner, it is that.
    pub fn follow(&mut self, neighbours: [&[Place]; 2], pricing: &dyn Pricing) {
        let start = |places: &[Place]| {
            self.placed(|rank, [low, high]| match places[rank] {
                Place::Low => low,
                Place::High => high,
                Place::Inside(value) => value.clamp(low, high),
            })
        };
        let [wider, narrower] = neighbours;

        let is_corner = !wider.iter().any(|place| matches!(place, Place::Inside(_)));
        let descend = |places| self.descend_together(&start(places), pricing);
        self.remembered.push(match (Place::are_alike(wider, narrower), is_corner) {
            (true, true) => start(wider),
            (true, false) => descend(wider).values,
            (false, _) => descend(wider).better(descend(narrower)).values,
        });
    }

    /// Each remembered set of values on its own.
    pub fn one_by_one(&self) -> impl Iterator<Item = Self> {
        self.remembered
            .iter()
            .map(|values| Self { remembered: vec![values.clone()], ..self.clone() })
    }

    /// Remembers the true extreme of a policy. After that, only what is remembered is tried.
    pub fn learn(&mut self, pricing: &dyn Pricing) {
        if !self.needs_search() {
            return;
        }
        let found = self.search(pricing);
        let is_new = self
            .recall(pricing)
            .is_none_or(|known| found.score < known.score - WORTH_REMEMBERING * known.score.abs());
        if is_new {
            self.remembered.push(found.values);
        }
    }

    pub fn loss(&self, pricing: &dyn Pricing) -> f64 {
        if !self.needs_search() {
            return pricing.loss(&self.settled);
        }
        self.loss_from(match self.recall(pricing) {
            Some(known) => known.score,
            None => self.search(pricing).score,
        })
    }

    /// The extreme loss and the values that give it. Values that have no loss win, as NaN.
    pub fn find(&self, pricing: &dyn Pricing) -> Attained {
        let Scored { score, values } = match self.recall(pricing) {
            Some(Scored { score, values }) => Scored { score, values: values.to_vec() },
            None => self.search(pricing),
        };
        Attained { loss: self.loss_from(score), values }
    }

    fn loss_from(&self, score: f64) -> f64 {
        if score.is_finite() { self.end.signed(score) } else { f64::NAN }
    }

    fn score(&self, pricing: &dyn Pricing, values: &[f64]) -> f64 {
        let loss = pricing.loss(values);
        if loss.is_finite() { self.end.signed(loss) } else { f64::NEG_INFINITY }
    }

    /// The most extreme of the remembered sets of values.
    fn recall(&self, pricing: &dyn Pricing) -> Option<Scored<&[f64]>> {
        self.remembered
            .iter()
            .map(|values| Scored { score: self.score(pricing, values), values: &values[..] })
            .reduce(Scored::better)
    }

    /// The settled values, with each open parameter where `place` puts it, given its rank and ends.
    fn placed(&self, place: impl Fn(usize, [f64; 2]) -> f64) -> Vec<f64> {
        let mut values = self.settled.clone();
        for (rank, open) in self.open.iter().enumerate() {
            values[open.index] = place(rank, open.ends);
        }
        values
    }

    /// The corners of the box. Open parameters past the first `most` move in step with earlier ones.
    fn corners(&self, most: usize) -> impl Iterator<Item = Vec<f64>> {
        let count = 1_usize << self.open.len().min(most);
        (0..count).map(move |corner| {
            self.placed(|rank, [low, high]| {
                let is_high = corner & (1 << (rank % most)) != 0;
                if is_high { high } else { low }
            })
        })
    }

    fn search(&self, pricing: &dyn Pricing) -> Scored {
        let scored = |values: Vec<f64>| Scored { score: self.score(pricing, &values), values };
        if self.open.len() <= 1 {
            return self.descend(scored(self.placed(|_, [low, _]| low)), pricing, None);
        }
        let corners = self.corners(MOST_CORNERED).map(scored);
        let best_corner = corners.reduce(Scored::better).expect("a box has corners");
        let from_corner = self.descend(best_corner, pricing, None);
        let centre = scored(self.placed(|_, [low, high]| 0.5 * (low + high)));
        let from_centre = self.descend(centre, pricing, Some(&from_corner.values));
        from_corner.better(from_centre)
    }

    /// Moves all the open parameters at once, since one at a time they would creep along a ridge.
    fn descend_together(&self, start: &[f64], pricing: &dyn Pricing) -> Scored {
        let axes: Vec<Axis> =
            self.open().map(|(_, [low, high])| Axis::between(low, high, Terrain::Valley)).collect();
        let start: Vec<f64> = self.open().map(|(index, _)| start[index]).collect();
        let values = |at: &[f64]| self.placed(|rank, _| at[rank]);
        let bottom =
            Descent::over(&axes, RIDGE_STRIDE).from(&start, &|at| self.score(pricing, &values(at)));
        Scored { score: bottom.value, values: values(&bottom.at) }
    }

    /// Improves one parameter after another, until none moves, or an earlier result is met.
    fn descend(&self, start: Scored, pricing: &dyn Pricing, earlier: Option<&[f64]>) -> Scored {
        let Scored { score: mut lowest, mut values } = start;
        // How many parameters in a row are known to be at their best.
        let mut resting = 0;
        for (turn, open) in (1..).zip(self.open.iter().cycle().take(MOST_SWEEPS * self.open.len()))
        {
            if turn % (SWEEPS_BEFORE_RIDGE * self.open.len() + 1) == 0 && resting < self.open.len()
            {
                let along_ridge = self.descend_together(&values, pricing);
                if along_ridge.score < lowest {
                    (lowest, values, resting) = (along_ridge.score, along_ridge.values, 0);
                }
            }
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
            let finer = open.finer_steps(pricing).map(|steps| stops(open.ends, steps));
            let found = lowest_among(finer.as_ref().unwrap_or(&open.stops), &mut |at| {
                values[open.index] = at;
                self.score(pricing, &values)
            });
            let has_moved = lowest - found.value > ROUNDING * lowest.abs();
            resting = if has_moved { 1 } else { resting + 1 };
            values[open.index] = if found.value < lowest { found.at } else { before };
            lowest = lowest.min(found.value);
        }
        Scored { score: lowest, values }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Lowest at 3, where it is 1.
    fn bowl(values: &[f64]) -> f64 {
        (values[0] - 3.0).powi(2) + 1.0
    }

    fn over_the_bowl(end: End) -> Extreme {
        Extreme::new(end, &[[2.0, 7.0]], &[Effect::Unknown])
    }

    #[test]
    fn a_parameter_that_improves_is_high_in_the_best_case_and_low_in_the_worst() {
        let extreme = |end| Extreme::new(end, &[[2.0, 5.0]], &[Effect::Improves]);
        let loss = |values: &[f64]| 10.0 / values[0];
        assert!(!extreme(End::Best).needs_search());
        assert_eq!(extreme(End::Best).loss(&loss), 2.0);
        assert_eq!(extreme(End::Worst).loss(&loss), 5.0);
    }

    #[test]
    fn an_unknown_effect_may_have_its_best_case_inside_the_interval() {
        let best = over_the_bowl(End::Best).find(&bowl);
        assert!((best.loss - 1.0).abs() < 1e-12 && (best.values[0] - 3.0).abs() < 1e-6);
        let worst = over_the_bowl(End::Worst).find(&bowl);
        assert_eq!((worst.loss, worst.values), (17.0, vec![7.0]));
    }

    #[test]
    fn parameters_that_act_together_are_tried_at_every_corner() {
        let product = |values: &[f64]| values[0] * values[1];
        let extreme = |end| Extreme::new(end, &[[-1.0, 2.0], [-3.0, 1.0]], &[Effect::OneWay; 2]);
        assert_eq!(extreme(End::Best).find(&product).values, [2.0, -3.0]);
        assert_eq!(extreme(End::Worst).find(&product).values, [-1.0, -3.0]);
    }

    #[test]
    fn a_stand_in_misses_an_inner_extreme_until_it_learns_it() {
        let mut best = over_the_bowl(End::Best);
        best.keep_to_corners();
        assert_eq!(best.loss(&bowl), 2.0);
        assert!(!best.may_move(&bowl));
        best.learn(&bowl);
        assert!((best.loss(&bowl) - 1.0).abs() < 1e-12);
        assert!(best.may_move(&bowl));
    }

    #[test]
    fn values_without_a_loss_are_reported_even_for_the_best_case() {
        let broken = |values: &[f64]| if values[0] == 7.0 { f64::NAN } else { bowl(values) };
        let best = over_the_bowl(End::Best).find(&broken);
        assert!(best.loss.is_nan());
        assert_eq!(best.values, [7.0]);
    }
}
