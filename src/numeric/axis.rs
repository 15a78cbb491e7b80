//! The values that one decision may take, and what is known of the objective along them.

use super::spread;
use crate::digits::round_significant;

/// A count of grains is rounded to this many digits, so that 0.3 / 0.1 counts as 3.
const COUNT_DIGITS: usize = 13;
/// Every decimal of this many digits survives in a float, so that 3 × 0.1 comes out as 0.3.
const MULTIPLE_DIGITS: usize = 15;
/// A first guess lies this far up a bounded range, as a stock-out does in its cycle.
const USUAL_SHARE: f64 = 0.8;

/// What is known of a function's shape, which decides how densely it is sampled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Terrain {
    /// One minimum.
    Valley,
    /// A few broad minima.
    Hills,
    /// Anything. The model says where to look, and where there is no need to.
    Rough,
}

/// The values that one decision may take.
#[derive(Clone, Debug)]
pub struct Axis {
    pub lower: f64,
    /// Infinite when there is no upper end.
    pub upper: f64,
    /// Whether the lower end itself is ruled out.
    pub open: bool,
    /// If given, only its multiples are allowed, and both ends are among them.
    pub grain: Option<f64>,
    /// Rising points where the function may jump or bend. Each piece is searched alone.
    pub breaks: Vec<f64>,
    pub terrain: Terrain,
    /// A typical distance, taken from the model, so that no search depends on the units.
    pub scale: f64,
}

impl Axis {
    pub fn between(lower: f64, upper: f64, terrain: Terrain) -> Self {
        let scale = if upper.is_finite() { upper - lower } else { 1.0 };
        Self { lower, upper, open: false, grain: None, breaks: Vec::new(), terrain, scale }
    }

    pub fn positive(terrain: Terrain) -> Self {
        Self { open: true, ..Self::between(0.0, f64::INFINITY, terrain) }
    }

    pub fn counting(lower: f64, upper: f64, terrain: Terrain) -> Self {
        Self { grain: Some(1.0), ..Self::between(lower, upper, terrain) }
    }

    pub fn scaled(self, scale: f64) -> Self {
        if scale.is_normal() { Self { scale, ..self } } else { self }
    }

    /// The allowed values next below and next above `at`.
    pub fn around(&self, at: f64) -> [f64; 2] {
        let multiples = |grain: f64| {
            let count = round_significant(at / grain, COUNT_DIGITS);
            [count.floor(), count.ceil()]
                .map(|count| round_significant(count * grain, MULTIPLE_DIGITS))
        };
        self.grain.map_or([at; 2], multiples).map(|at| at.max(self.lower).min(self.upper))
    }

    pub fn nearest(&self, at: f64) -> f64 {
        let [below, above] = self.around(at);
        if at - below <= above - at { below } else { above }
    }

    pub fn width(&self) -> f64 {
        self.upper - self.lower
    }

    /// Where a value lies between the two ends, from 0 to 1.
    pub fn share(&self, at: f64) -> f64 {
        if self.width() > 0.0 { (at - self.lower) / self.width() } else { 1.0 }
    }

    pub fn at_share(&self, share: f64) -> f64 {
        if share >= 1.0 { self.upper } else { (self.lower + share * self.width()).min(self.upper) }
    }

    /// The value on this axis that corresponds to one on `other`: at the same share, if it has ends.
    pub fn matching(&self, other: &Axis, at: f64) -> f64 {
        let is_same = (self.lower, self.upper) == (other.lower, other.upper);
        if is_same || (self.width() + other.width()).is_infinite() || self.grain.is_some() {
            at.max(self.lower).min(self.upper)
        } else {
            self.at_share(other.share(at))
        }
    }

    /// Whether its scale, and not its bounds, tells what is usual on it.
    pub fn goes_by_scale(&self) -> bool {
        self.upper.is_infinite() || self.grain.is_some()
    }

    pub fn first_guess(&self) -> f64 {
        self.nearest(if self.goes_by_scale() { self.scale } else { self.at_share(USUAL_SHARE) })
    }

    pub fn stretch(&self) -> Stretch {
        Stretch { lower: self.lower, upper: self.upper, scale: self.scale }
    }
}

/// One point of a sequence that starts at the centre of a box, and fills it evenly. The box reaches
/// a share of the way up each axis.
pub fn scattered<'a>(axes: impl Iterator<Item = &'a Axis>, index: usize, reach: f64) -> Vec<f64> {
    axes.zip(spread(index))
        .map(|(axis, share)| axis.nearest(axis.at_share(reach * share)))
        .collect()
}

/// Stretches a range onto the whole real line: by a logarithm when it has no upper end, by a logit
/// when it has one. A minimum at 10⁻⁹ is then found as precisely as one at 10⁹.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub lower: f64,
    pub upper: f64,
    pub scale: f64,
}

impl Stretch {
    pub fn of(&self, at: f64) -> f64 {
        let room = if self.upper.is_finite() { self.upper - at } else { self.scale };
        libm::log((at - self.lower) / room)
    }

    pub fn undo(&self, stretched: f64) -> f64 {
        if self.upper.is_infinite() {
            return self.lower + self.scale * libm::exp(stretched);
        }
        let gap = (self.upper - self.lower) / (1.0 + libm::exp(stretched.abs()));
        if stretched < 0.0 { self.lower + gap } else { self.upper - gap }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_decimal_grain_gives_decimal_multiples() {
        let axis = Axis { grain: Some(0.1), ..Axis::between(0.0, 1.0, Terrain::Valley) };
        assert_eq!(axis.around(0.3), [0.3, 0.3]);
        assert_eq!(axis.around(0.64), [0.6, 0.7]);
        assert_eq!(axis.nearest(7.0), 1.0);
    }
}
