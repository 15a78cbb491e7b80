//! The minimum over the whole numbers from 1 up.

use super::{Sample, brent::parabola_shift, budget, or_infinite};

/// Small counts differ most from each other, so each of them is tried.
const ALL_TRIED_UP_TO: usize = 4;
/// Doubling goes this far even uphill, in case a second valley follows.
const ALWAYS_DOUBLED_TO: usize = 32;
/// An estimate is good to about one part in this many, which makes the first stride.
const STRIDES_IN_START: usize = 100;
/// After more counts than this, even a stride of 1 grows.
const SHORT_WALK: usize = 4;
/// Parabolas may creep, so one round in this many halves the wider side.
const ROUNDS_PER_HALVING: usize = 4;

/// About the best count, or `None` if the function still falls at `limit`. Counts double until it
/// rises, and a parabola in the logarithm of the count goes through the lowest three.
pub fn estimate(limit: usize, function: &mut dyn FnMut(usize) -> f64) -> Option<usize> {
    let mut tried = Tried { trials: Vec::new(), function };
    for count in 1..=ALL_TRIED_UP_TO {
        tried.visit(count);
    }
    let mut count = ALL_TRIED_UP_TO;
    while count <= limit && (count < ALWAYS_DOUBLED_TO || tried.best().count == count) {
        count = (2 * count).min(limit + 1);
        tried.visit(count);
    }
    let best = tried.best().count;
    (best <= limit).then(|| tried.vertex().unwrap_or(best))
}

/// The best count of the valley that `start` lies in, and its value.
pub fn descend(start: usize, limit: usize, function: &mut dyn FnMut(usize) -> f64) -> (usize, f64) {
    let mut tried = Tried { trials: Vec::new(), function };
    let (mut centre, mut stride) = (start.min(limit), (start / STRIDES_IN_START).max(1));
    loop {
        for count in [centre, centre.saturating_sub(stride).max(1), (centre + stride).min(limit)] {
            tried.visit(count);
        }
        let best = tried.best().count;
        if best == centre || budget::exhausted() {
            tried.close_in();
            let Trial { count, value } = tried.best();
            return (count, value);
        }
        centre = best;
        stride += stride / 2;
        if tried.trials.len() > SHORT_WALK {
            stride += 1;
        }
    }
}

#[derive(Clone, Copy)]
struct Trial {
    count: usize,
    value: f64,
}

/// The counts tried so far. None is evaluated twice.
struct Tried<'a> {
    /// Sorted by count.
    trials: Vec<Trial>,
    function: &'a mut dyn FnMut(usize) -> f64,
}

impl Tried<'_> {
    fn visit(&mut self, count: usize) {
        if let Err(index) = self.trials.binary_search_by_key(&count, |entry| entry.count) {
            self.trials.insert(index, Trial { count, value: or_infinite((self.function)(count)) });
        }
    }

    fn best_index(&self) -> usize {
        (0..self.trials.len()).fold(0, |best, next| {
            if self.trials[next].value < self.trials[best].value { next } else { best }
        })
    }

    fn best(&self) -> Trial {
        self.trials[self.best_index()]
    }

    /// The bottom of the parabola through the best count and those beside it.
    fn vertex(&self) -> Option<usize> {
        let index = self.best_index();
        let three = self.trials.get(index.checked_sub(1)?..index + 2)?;
        let [left, middle, right] = [0, 1, 2]
            .map(|at| Sample { at: libm::log(three[at].count as f64), value: three[at].value });
        let vertex = libm::exp(middle.at + parabola_shift(middle, left, right)).round() as usize;
        (vertex > three[0].count && vertex < three[2].count).then_some(vertex)
    }

    /// Continues until both neighbours of the best count have been tried.
    fn close_in(&mut self) {
        for round in 0.. {
            let index = self.best_index();
            if index == 0 || index + 1 == self.trials.len() || budget::exhausted() {
                return;
            }
            let three = [index - 1, index, index + 1].map(|index| self.trials[index]);
            let [below, best, above] = three.map(|entry| entry.count);
            if above - below == 2 {
                return;
            }
            let upward = above - best > best - below;
            self.visit(match self.vertex().filter(|_| (round + 1) % ROUNDS_PER_HALVING != 0) {
                None if upward => (best + above).div_ceil(2),
                None => (below + best) / 2,
                Some(vertex) if vertex != best => vertex,
                Some(_) if upward => best + 1,
                Some(_) => best - 1,
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_any_count_up_to_the_limit() {
        for best in [1, 2, 5, 47, 1000, 31_337] {
            let square = (best * best) as f64;
            let mut function = |n| n as f64 + square / n as f64;
            let start = estimate(100_000, &mut function).unwrap();
            assert_eq!(descend(start, 100_000, &mut function).0, best);
        }
        assert_eq!(estimate(100, &mut |n| 1.0 / n as f64), None);
    }

    #[test]
    fn a_descent_stops_at_either_end() {
        assert_eq!(descend(40, 100, &mut |count| count as f64), (1, 1.0));
        assert_eq!(descend(40, 100, &mut |count| -(count as f64)), (100, -100.0));
    }
}
