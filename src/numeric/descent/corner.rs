//! The nearest minimum along a line, where that may be a corner, a step or a bound.
//!
//! The chords on the two sides of a corner meet at it, so a corner takes a few samples where
//! parabolas and golden sections would take fifty. A step is closed in on by halving.

use crate::numeric::line::no_worse;
use crate::numeric::{Sample, budget};

/// A walk downhill speeds up by this factor, since its first stride is tiny.
const GROWTH: f64 = 6.0;
/// Halving alone reaches rounding in fewer samples than this.
const MOST_SAMPLES: usize = 90;
/// A gap that promises less than this share of the value is closed.
const LEAST_GAIN: f64 = 2e-13;
/// Chords may creep, so one sample in this many halves its gap.
const SAMPLES_PER_HALVING: usize = 4;
/// A chord is near if it ends within this many straight lengths.
const NEAR_CHORD: f64 = 10.0;
/// A sample stays this share of its gap away from the far end.
const MARGIN: f64 = 0.1;

/// A line to search, and how.
pub struct Line {
    pub bounds: [f64; 2],
    /// The first step from the start, of either sign.
    pub stride: f64,
    /// Over this distance, a smooth function is as good as straight.
    pub straight: f64,
}

impl Line {
    /// The bottom of the valley that `start` lies in. Walls count as infinite. A bound wins a tie,
    /// the upper one first.
    pub fn lowest(&self, start: Sample, function: &mut dyn FnMut(f64) -> f64) -> Sample {
        let mut walk = Walk { samples: vec![start], best: 0, function };
        self.bracket(&mut walk);
        for count in 1..MOST_SAMPLES {
            let promises = [-1, 1].into_iter().filter_map(|side| self.promise(&walk, side));
            let Some(gap) = promises.max_by(|one, other| one.gain.total_cmp(&other.gain)) else {
                break;
            };
            let must_halve = count % SAMPLES_PER_HALVING == 0 && gap.share < 1.0;
            let share = if must_halve { 0.5 } else { gap.share };
            if budget::exhausted() || !walk.visit(walk.best().at + share * gap.width) {
                break;
            }
        }
        let best = walk.best();
        let is_tied_bound =
            |end: &&Sample| self.bounds.contains(&end.at) && no_worse(end.value, best.value);
        let ends = [&walk.samples[walk.samples.len() - 1], &walk.samples[0]];
        *ends.into_iter().find(is_tied_bound).unwrap_or(&best)
    }

    /// Walks to each side until the function has risen, or a bound is reached.
    fn bracket(&self, walk: &mut Walk) {
        let [lower, upper] = self.bounds;
        for mut stride in [self.stride, -self.stride] {
            loop {
                let end = walk.samples[if stride > 0.0 { walk.samples.len() - 1 } else { 0 }];
                let has_risen = !no_worse(end.value, walk.best().value);
                if has_risen || !walk.visit((end.at + stride).clamp(lower, upper)) {
                    break;
                }
                stride *= GROWTH;
            }
        }
    }

    /// What the gap on one side of the best sample may still hold, unless that is nothing.
    fn promise(&self, walk: &Walk, side: isize) -> Option<Gap> {
        let (best, near) = (walk.best(), walk.beside(side)?);
        let width = near.at - best.at;
        // Each chord's rise over the width of the gap.
        let rise = |from: Sample, to: Sample| (to.value - from.value) / (to.at - from.at) * width;
        let fall = walk.beside(-side).map(|before| -rise(before, best));
        let climb = near.value - best.value;
        // How far the chord beyond the gap passes below the best sample.
        let undercut = walk.beside(2 * side).map_or(f64::NAN, |far| rise(near, far) - climb);

        let is_step = undercut.is_nan() || undercut < -0.5 * climb;
        let (gain, share) = match fall {
            Some(fall) if fall.is_finite() && is_step => (fall, 0.5),
            Some(fall) if fall.is_finite() && undercut.is_infinite() => (fall, 0.5),
            Some(fall) if fall.is_finite() && undercut > 0.0 => {
                let share = undercut / (undercut + climb + fall);
                (fall * share, share.min(1.0 - MARGIN))
            }
            _ => (0.0, 0.0),
        };
        if gain > LEAST_GAIN * best.value.abs() {
            return Some(Gap { width, gain, share });
        }
        // Chords from far off may mislead, so looks just beside the best must bear them out.
        let is_level = no_worse(near.value, best.value) && fall.is_some_and(f64::is_finite);
        let beyond = walk.beside(2 * side).filter(|_| fall.is_some_and(f64::is_finite));
        let distance = match beyond {
            _ if is_level => return None,
            _ if width.abs() > self.straight => 0.5 * self.straight,
            Some(far) if (far.at - best.at).abs() > NEAR_CHORD * self.straight => {
                2.0 * self.straight
            }
            _ => return None,
        };
        Some(Gap { width, gain: 0.0, share: distance / width.abs() })
    }
}

/// The stretch from the best sample to a neighbour.
struct Gap {
    /// Negative to the left.
    width: f64,
    /// The most that it may gain, and at which share of its width.
    gain: f64,
    share: f64,
}

struct Walk<'a> {
    /// In rising order of place.
    samples: Vec<Sample>,
    best: usize,
    function: &'a mut dyn FnMut(f64) -> f64,
}

impl Walk<'_> {
    fn best(&self) -> Sample {
        self.samples[self.best]
    }

    fn beside(&self, steps: isize) -> Option<Sample> {
        self.samples.get(self.best.checked_add_signed(steps)?).copied()
    }

    /// Tells whether the place was new.
    fn visit(&mut self, at: f64) -> bool {
        let Err(index) = self.samples.binary_search_by(|sample| sample.at.total_cmp(&at)) else {
            return false;
        };
        let value = (self.function)(at);
        if value < self.best().value {
            self.best = index;
        } else if index <= self.best {
            self.best += 1;
        }
        self.samples.insert(index, Sample { at, value });
        at.is_finite()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The lowest place from 0.1 on, and the samples that it took.
    fn lowest(function: fn(f64) -> f64) -> (f64, usize) {
        let line = Line { bounds: [0.0, 1.0], stride: 0.01, straight: 1e-6 };
        let mut count = 0;
        let found = line.lowest(Sample { at: 0.1, value: function(0.1) }, &mut |at| {
            count += 1;
            function(at)
        });
        (found.at, count)
    }

    #[test]
    fn a_corner_between_two_curves_takes_few_samples() {
        let (at, count) = lowest(|x| (1.0 / (x + 0.7)).max((x - 0.3).exp()));
        assert!((at - 0.3).abs() < 1e-11 && count < 20, "{at} in {count}");
    }

    #[test]
    fn steps_walls_bowls_and_bounds_are_found() {
        assert!((lowest(|x| if x > 0.3 { 2.0 - x } else { 1.0 - x }).0 - 0.3).abs() < 1e-11);
        assert!((lowest(|x| if x > 0.3 { f64::INFINITY } else { 1.0 - x }).0 - 0.3).abs() < 1e-11);
        assert!((lowest(|x| (x - 0.3).cosh()).0 - 0.3).abs() < 1e-5);
        assert_eq!(lowest(|x| 2.0 - x).0, 1.0);
    }
}
