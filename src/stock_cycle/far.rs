//! What a curve does on average far out in time, which decides what very long cycles cost.

use super::curve::Curve;
use crate::formula::{Enclosure, Period, Place};
use crate::numeric::interval::Interval;
use crate::numeric::quadrature::{NODES, each_node};
use crate::numeric::{budget, evenly};
use std::f64::consts::TAU;

/// A mean is taken over this many periods: a prime, so that the samples fall on ever new phases.
const PERIODS: f64 = 37.0;
/// About a hundred samples for each period.
const SAMPLES: usize = 256 * NODES;

/// The integral of a curve over any length L is at least `(L - lag) mean`.
#[derive(Clone, Copy)]
pub struct LeastMean {
    pub mean: f64,
    pub lag: f64,
}

impl Curve {
    /// The longest period among its waves.
    pub fn period(&self) -> Option<f64> {
        if let Curve::Typed(typed) = self { Some(typed.formula.period()?.length) } else { None }
    }

    /// The mean over its waves, with everything else taken at one distant time.
    pub fn mean_at(&self, time: f64) -> Option<f64> {
        let Curve::Typed(typed) = self else { return self.at(time).ok() };
        let Some(Period { length: period, .. }) = typed.formula.period() else {
            return self.at(time).ok();
        };
        // A raised cosine over many periods damps the waves that do not fit them.
        let mut sum = 0.0;
        for first in (0..SAMPLES).step_by(NODES) {
            let shares = each_node(|node| (first + node) as f64 / SAMPLES as f64);
            let clock = shares.map(|share| PERIODS * period * share);
            let place = Place { wave_clock: Some(&clock), ..Place::new(time, &[0.0; NODES]) };
            let values = self.around(place).ok()?;
            sum += (0..NODES)
                .map(|node| values[node] * (1.0 - libm::cos(TAU * shares[node])))
                .sum::<f64>();
        }
        Some(sum / SAMPLES as f64)
    }

    /// A bound that holds within a span. More `steps` to a period make it closer.
    pub fn least_mean(&self, [start, end]: [f64; 2], steps: usize) -> LeastMean {
        let plain = LeastMean { mean: self.bounds([start, end]).value.low.max(0.0), lag: 0.0 };
        let Curve::Typed(typed) = self else { return plain };
        let Some(Period { length: period, is_common: true }) = typed.formula.period() else {
            return plain;
        };
        budget::spend((steps * typed.formula.tape.length()) as i64);
        let times = Enclosure::resting(Interval::new(start, end));
        let lowest = |from: f64| {
            let clock = Enclosure::resting(Interval::new(from, from + period / steps as f64));
            let place = Place { wave_clock: Some(&clock), ..Place::new(0.0, &times) };
            typed.formula.tape.value(place).value.low.max(0.0)
        };
        let lows: Vec<f64> = evenly(0.0, period, steps).take(steps).map(lowest).collect();
        let mean = lows.iter().sum::<f64>() / steps as f64;
        // How far the integral runs ahead of the mean's, and behind it, in steps.
        let (mut ahead, mut reach) = (0.0, Interval::ZERO);
        for low in lows {
            ahead += low / mean - 1.0;
            reach = reach.hull(Interval::point(ahead));
        }
        LeastMean { mean, lag: reach.width() * period / steps as f64 }
    }
}

#[cfg(test)]
mod tests {
    use crate::stock_cycle::rate::Rate;
    use crate::stock_cycle::testing::curve;

    #[test]
    fn a_wave_lags_its_mean_by_the_area_of_its_trough() {
        let least = curve(Rate::Demand, "1 + sin(t)").least_mean([0.0, 1e9], 4000);
        assert!((0.998..=1.0).contains(&least.mean) && (least.lag - 2.0).abs() < 0.01);
    }
}
