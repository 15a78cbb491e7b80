//! Where an uncertain parameter is sampled, and the lowest score along it.

use crate::numeric::{Sample, distinct, evenly, refine_minimum};

/// A change in a score of less than this share is rounding.
pub const ROUNDING: f64 = 1e-13;
/// A dip is located to this share of its width, so that even a kink gives nearly all its digits.
const DIP_PRECISION: f64 = 1e-11;
/// A stop lies this share of the width inside each end, to show which way the loss slopes there.
const JUST_INSIDE: f64 = 1e-5;
/// Toward a low end near zero, each stop is this many times closer than the one before.
const CLOSING_RATIO: f64 = 4.0;
/// Those stops end at this share of the width, which bounds their number when the end is zero.
const CLOSEST_STOP: f64 = 1e-8;

/// The lowest score at the stops, or in a dip between them.
pub fn lowest_among(stops: &[f64], score: &mut dyn FnMut(f64) -> f64) -> Sample {
    let samples: Vec<Sample> = stops.iter().map(|&at| Sample { at, value: score(at) }).collect();
    let lower = |one: Sample, other: Sample| if other.value < one.value { other } else { one };
    let mut best = samples.iter().copied().fold(samples[0], lower);
    for three in samples.windows(3) {
        let [left, middle, right] = [three[0], three[1], three[2]];
        let depth = left.value.max(right.value) - middle.value;
        let is_dip =
            middle.value <= left.value.min(right.value) && depth > ROUNDING * middle.value.abs();
        // A dip hardly ever falls further below its middle than its sides rise above it.
        let may_win = best.value.is_finite() && middle.value - 2.0 * depth <= best.value;
        if is_dip && may_win {
            let precision = DIP_PRECISION * (right.at - left.at);
            best = lower(best, refine_minimum([left, middle, right], precision, score));
        }
    }
    best
}

/// Even steps, a point just inside each end, and, if the interval spans orders of magnitude,
/// geometric steps toward its low end.
pub fn stops([low, high]: [f64; 2], steps: usize) -> Vec<f64> {
    let width = high - low;
    let mut stops: Vec<f64> = evenly(low, high, steps).collect();
    let mut gap = width / steps as f64 / CLOSING_RATIO;
    while gap > 0.5 * low.abs() && gap > CLOSEST_STOP * width {
        stops.push(low + gap);
        gap /= CLOSING_RATIO;
    }
    stops.extend([low + JUST_INSIDE * width, high - JUST_INSIDE * width]);
    distinct(&stops)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dip_near_the_low_end_of_a_wide_interval_is_found() {
        let mut score = |at: f64| at / 1e-3 + 1e-3 / at;
        assert!((lowest_among(&stops([1e-6, 10.0], 4), &mut score).value - 2.0).abs() < 1e-12);
    }
}
