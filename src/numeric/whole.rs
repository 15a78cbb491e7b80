//! The minimum over the whole numbers from 1 up.

use super::{Sample, brent::parabola_shift, budget, or_infinite};

/// About the best count, or `None` if the function still falls at `limit`. Counts double until it
/// rises, and a parabola in the logarithm of the count goes through the lowest three.
pub fn estimate(limit: usize, function: &mut dyn FnMut(usize) -> f64) -> Option<usize> {
    let mut tried = Tried { values: Vec::new(), function };
    for count in 1..=4 {
        tried.visit(count);
    }
    let mut count = 4;
    while count <= limit && (count < 32 || tried.best().0 == count) {
        count = (2 * count).min(limit + 1);
        tried.visit(count);
    }
    Some(tried.vertex().unwrap_or(tried.best().0)).filter(|_| tried.best().0 <= limit)
}

/// The best count of the valley that `start` lies in, and its value.
pub fn descend(start: usize, limit: usize, function: &mut dyn FnMut(usize) -> f64) -> (usize, f64) {
    let mut tried = Tried { values: Vec::new(), function };
    let (mut centre, mut stride) = (start.min(limit), (start / 100).max(1));
    loop {
        for count in [centre, centre.saturating_sub(stride).max(1), (centre + stride).min(limit)] {
            tried.visit(count);
        }
        if std::mem::replace(&mut centre, tried.best().0) == centre || budget::exhausted() {
            tried.close_in();
            return tried.best();
        }
        stride += stride / 2 + usize::from(tried.values.len() > 4);
    }
}

struct Tried<'a> {
    /// Sorted by count.
    values: Vec<(usize, f64)>,
    function: &'a mut dyn FnMut(usize) -> f64,
}

impl Tried<'_> {
    fn visit(&mut self, count: usize) {
        if let Err(index) = self.values.binary_search_by_key(&count, |entry| entry.0) {
            self.values.insert(index, (count, or_infinite((self.function)(count))));
        }
    }

    fn best_index(&self) -> usize {
        (0..self.values.len()).fold(0, |best, next| {
            if self.values[next].1 < self.values[best].1 { next } else { best }
        })
    }

    fn best(&self) -> (usize, f64) {
        self.values[self.best_index()]
    }

    /// The bottom of the parabola through the best count and those beside it.
    fn vertex(&self) -> Option<usize> {
        let index = self.best_index();
        let three = self.values.get(index.checked_sub(1)?..index + 2)?;
        let [left, middle, right] =
            [0, 1, 2].map(|at| Sample { at: libm::log(three[at].0 as f64), value: three[at].1 });
        let vertex = libm::exp(middle.at + parabola_shift(middle, left, right)).round() as usize;
        (vertex > three[0].0 && vertex < three[2].0).then_some(vertex)
    }

    /// Continues until both neighbours of the best count have been tried.
    fn close_in(&mut self) {
        for round in 0.. {
            let index = self.best_index();
            if index == 0 || index + 1 == self.values.len() || budget::exhausted() {
                return;
            }
            let three = [index - 1, index, index + 1].map(|index| self.values[index]);
            let [below, best, above] = three.map(|entry| entry.0);
            if above - below == 2 {
                return;
            }
            let upward = above - best > best - below;
            self.visit(match self.vertex().filter(|_| round % 4 != 3) {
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
}
