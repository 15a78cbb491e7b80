//! How a descent measures one decision: by its logarithm if its axis has an open end, and otherwise
//! as it is, so that a step can land on a bound.

use crate::numeric::axis::Axis;

/// A descent gives up some 40 times beyond the axis's scale, or 3 times beyond a start past that.
/// Short cycles are quick to price, so the fence toward them is twice as far.
const FENCE: f64 = 3.7;
const FENCE_PAST_START: f64 = 1.1;
/// Within this share of the range, a place is beside a bound.
const BESIDE: f64 = 1e-6;

#[derive(Clone, Copy)]
pub struct Coordinate {
    /// The least and the most that it can be. At an open end, that is a fence.
    pub bounds: [f64; 2],
    /// The axis's own ends, and its scale.
    ends: [f64; 2],
    scale: f64,
    measure: Measure,
}

#[derive(Clone, Copy, PartialEq)]
enum Measure {
    Plain,
    /// The logarithm of the distance from a lower end that is ruled out.
    Logarithm,
    /// Plain near a lower end that is allowed, and a logarithm far from it.
    ShiftedLogarithm,
}

impl Coordinate {
    pub fn new(axis: &Axis, start: f64) -> Self {
        let measure = match (axis.open, axis.upper.is_finite()) {
            (true, _) => Measure::Logarithm,
            (false, false) => Measure::ShiftedLogarithm,
            (false, true) => Measure::Plain,
        };
        let ends = [axis.lower, axis.upper];
        let unfenced = Self { bounds: ends, ends, scale: axis.scale, measure };
        let start = unfenced.of(start);
        let fences = [start.min(0.0) - 2.0 * FENCE, (start + FENCE_PAST_START).max(FENCE)];
        let bound = |side: usize| Some(unfenced.of(ends[side])).filter(|at| at.is_finite());
        Self { bounds: [0, 1].map(|side| bound(side).unwrap_or(fences[side])), ..unfenced }
    }

    pub fn of(&self, value: f64) -> f64 {
        let distance = (value - self.ends[0]) / self.scale;
        match self.measure {
            Measure::Plain => value,
            Measure::Logarithm => libm::log(distance),
            Measure::ShiftedLogarithm => libm::log1p(distance),
        }
    }

    pub fn undo(&self, at: f64) -> f64 {
        let [lower, upper] = self.ends;
        match self.measure {
            Measure::Plain => at,
            _ if at >= self.bounds[1] && upper.is_finite() => upper,
            Measure::Logarithm => (lower + self.scale * libm::exp(at)).min(upper),
            Measure::ShiftedLogarithm => lower + self.scale * libm::expm1(at),
        }
    }

    /// The distance to the nearer bound.
    pub fn room(&self, at: f64) -> f64 {
        (at - self.bounds[0]).min(self.bounds[1] - at)
    }

    /// A long way from this place. It is shorter near a bound, however generous the other is.
    pub fn long_way(&self, at: f64) -> f64 {
        match self.measure {
            Measure::Plain if self.room(at) > 0.0 => self.room(at),
            Measure::Plain => self.scale.min(self.ends[1] - self.ends[0]),
            _ => 1.0,
        }
    }

    /// A bound that this place is very near to, but not on.
    pub fn bound_beside(&self, at: f64) -> Option<f64> {
        let near = BESIDE * (self.bounds[1] - self.bounds[0]);
        self.bounds.into_iter().find(|bound| *bound != at && (bound - at).abs() < near)
    }

    pub fn is_on_fence(&self, at: f64) -> bool {
        let is_lower_open = self.measure == Measure::Logarithm;
        (is_lower_open && at <= self.bounds[0])
            || (self.ends[1].is_infinite() && at >= self.bounds[1])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::axis::Terrain;

    #[test]
    fn an_open_end_is_fenced_and_a_closed_one_is_reached_exactly() {
        let axis = Axis { upper: 7.3, ..Axis::positive(Terrain::Valley).scaled(3.0) };
        let coordinate = Coordinate::new(&axis, 2.0);
        let [lower, upper] = coordinate.bounds;
        assert!(coordinate.is_on_fence(lower) && !coordinate.is_on_fence(upper));
        assert_eq!(coordinate.undo(upper), 7.3);
    }
}
