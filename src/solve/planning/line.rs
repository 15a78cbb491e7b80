//! The bottom of the valley that a place lies in, along one decision that may be a whole number.

use crate::numeric::axis::Axis;
use crate::numeric::{Sample, budget, or_infinite, refine_minimum};

/// Each step downhill is this many times the one before. A faster pace would leap low ridges.
const STEP_GROWTH: f64 = 1.5;
/// A ripple of more whole numbers than this is too shallow to count.
const LONGEST_RIPPLE: usize = 12;

pub struct Line<'a> {
    pub axis: &'a Axis,
    /// The last step, as a share of the width of the dip.
    pub finest: f64,
    pub loss: &'a dyn Fn(f64) -> f64,
}

impl Line<'_> {
    pub fn sample(&self, at: f64) -> Sample {
        Sample { at, value: or_infinite((self.loss)(at)) }
    }

    /// The allowed place a step away. It goes at most halfway to an open end.
    pub fn beyond(&self, from: f64, step: f64) -> f64 {
        let step = step.abs().max(self.axis.grain.unwrap_or(0.0)).copysign(step);
        let least = if self.axis.open { 0.5 * (self.axis.lower + from) } else { self.axis.lower };
        self.axis.nearest((from + step).max(least))
    }

    /// The bottom, from a place and a first step to either side. It may be an end of the axis.
    pub fn around(&self, at: f64, step: f64) -> Sample {
        if self.axis.width() == 0.0 {
            return self.sample(at);
        }
        self.within([self.beyond(at, -step), at, self.beyond(at, step)].map(|at| self.sample(at)))
    }

    /// The bottom, from three rising places. It walks on until the middle one is the lowest.
    pub fn within(&self, [mut left, mut middle, mut right]: [Sample; 3]) -> Sample {
        let past = |last: Sample, before: Sample| {
            self.sample(self.beyond(last.at, STEP_GROWTH * (last.at - before.at)))
        };
        while left.value.min(right.value) < middle.value && !budget::exhausted() {
            [left, middle, right] = if left.value < right.value {
                [past(left, middle), left, middle]
            } else {
                [middle, right, past(right, middle)]
            };
        }
        if self.axis.grain.is_some() {
            return self.halve([left, middle, right]);
        }
        let finest = self.finest * (right.at - left.at);
        refine_minimum([left, middle, right], finest, &mut |at| self.sample(at).value)
    }

    /// Halves the wider side of a dip, until no whole number is left within it.
    fn halve(&self, [mut left, mut middle, mut right]: [Sample; 3]) -> Sample {
        loop {
            let far = if middle.at - left.at > right.at - middle.at { left } else { right };
            let at = self.axis.nearest(0.5 * (middle.at + far.at));
            if at == middle.at || at == far.at {
                return middle;
            }
            let trial = self.sample(at);
            [left, middle, right] = match (trial.value < middle.value, at < middle.at) {
                (true, true) => [left, trial, middle],
                (true, false) => [middle, trial, right],
                (false, true) => [trial, middle, right],
                (false, false) => [left, middle, trial],
            };
        }
    }

    /// The lowest whole number near `best`, looking each way across ripples up to this high.
    pub fn past_ripples(&self, mut best: Sample, height: f64) -> Sample {
        let origin = best.at;
        for step in [-1.0, 1.0] {
            let (mut trial, mut misses) = (Sample { at: origin, ..best }, 0);
            while trial.value <= best.value + height
                && misses < LONGEST_RIPPLE
                && !budget::exhausted()
            {
                trial = self.sample(self.beyond(trial.at, step));
                (best, misses) =
                    if trial.value < best.value { (trial, 0) } else { (best, misses + 1) };
            }
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::axis::Terrain;

    fn line<'a>(axis: &'a Axis, loss: &'a dyn Fn(f64) -> f64) -> Line<'a> {
        Line { axis, finest: 1e-10, loss }
    }

    #[test]
    fn it_stays_in_its_valley_although_the_ground_falls_beyond_a_ridge() {
        let axis = Axis::between(-100.0, 100.0, Terrain::Valley);
        let found = line(&axis, &|at| at.powi(3) - 3.0 * at).around(2.0, 0.1);
        assert!((found.at - 1.0).abs() < 1e-7);
    }

    #[test]
    fn it_finds_a_kink_close_to_an_open_end() {
        let axis = Axis::positive(Terrain::Valley);
        let found = line(&axis, &|at| (at / 1e-6).ln().abs()).around(1.0, 0.1);
        assert!((found.at / 1e-6 - 1.0).abs() < 1e-9);
    }

    #[test]
    fn whole_numbers_stop_at_the_bottom_or_at_an_end() {
        let axis = Axis::counting(1.0, f64::INFINITY, Terrain::Valley);
        assert_eq!(line(&axis, &|at| (at - 777.4).abs()).around(5.0, 0.1).at, 777.0);
        assert_eq!(line(&axis, &|at| at).around(50.0, 0.1).at, 1.0);
    }

    #[test]
    fn it_looks_past_a_ripple() {
        let axis = Axis::counting(0.0, 99.0, Terrain::Valley);
        let rippled = |at: f64| (at - 30.0).abs() + 5.0 * (at % 3.0);
        let line = line(&axis, &rippled);
        let first = line.around(21.0, 1.0);
        assert_eq!([first.at, line.past_ripples(first, 10.0).at], [21.0, 30.0]);
    }
}
