//! A parameter's value: known, within an interval, or fuzzy.

use crate::error::{Error, Result};
use serde::Serialize;
use tsify::Tsify;

/// Values within this share of each other count as one: a conversion there and back moves them less.
const ROUNDING: f64 = 1e-11;

/// No input may be larger than this, so that products of several stay finite.
pub const LARGEST_INPUT: f64 = 1e30;

/// A decimal of this many digits survives a trip through `f64`, so rounding to it undoes the last
/// error of a sum or a product.
pub const SURE_DIGITS: usize = 15;

/// What is known about one parameter.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(untagged)]
pub enum Value {
    /// A known number.
    Number(f64),
    /// Somewhere between two ends.
    Interval {
        /// `[low, high]`.
        interval: [f64; 2],
    },
    /// A trapezoidal fuzzy number; a triangular one repeats its peak.
    Fuzzy {
        /// `[a, b, c, d]`: possible from a to d, and fully so from b to c.
        fuzzy: [f64; 4],
    },
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl Value {
    /// The value as a trapezoid.
    pub fn corners(&self) -> [f64; 4] {
        match *self {
            Self::Number(number) => [number; 4],
            Self::Interval { interval: [low, high] } => [low, low, high, high],
            Self::Fuzzy { fuzzy } => fuzzy,
        }
    }

    /// The lowest possible number.
    pub fn low(&self) -> f64 {
        self.corners()[0]
    }

    /// The highest possible number.
    pub fn high(&self) -> f64 {
        self.corners()[3]
    }

    /// The middle of the fully possible numbers.
    pub fn centre(&self) -> f64 {
        let [low, high] = self.cut(1.0);
        low + 0.5 * (high - low)
    }

    /// Whether more than one number is possible.
    pub fn is_uncertain(&self) -> bool {
        self.low() < self.high()
    }

    /// The α-cut: the numbers that are possible to at least the degree `level`.
    pub fn cut(&self, level: f64) -> [f64; 2] {
        let [a, b, c, d] = self.corners();
        [(a + level * (b - a)).min(b), (d - level * (d - c)).max(c)]
    }

    /// The same kind of value with `change`, a rising or falling function, applied to each number.
    pub fn map(&self, change: impl Fn(f64) -> f64) -> Self {
        let mut corners = self.corners().map(change);
        if corners[0] > corners[3] {
            corners.reverse();
        }
        match self {
            Self::Number(_) => Self::Number(corners[0]),
            Self::Interval { .. } => Self::Interval { interval: [corners[0], corners[3]] },
            Self::Fuzzy { .. } => Self::Fuzzy { fuzzy: corners },
        }
    }

    /// Combines two values corner by corner. The result is fuzzy if either is.
    pub(crate) fn zip_with(&self, other: &Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        let [a, b, c, d] =
            std::array::from_fn(|at| combine(self.corners()[at], other.corners()[at]));
        match (self, other) {
            (Self::Number(_), Self::Number(_)) => Self::Number(a),
            (Self::Fuzzy { .. }, _) | (_, Self::Fuzzy { .. }) => {
                Self::Fuzzy { fuzzy: [a, b, c, d] }
            }
            _ => Self::Interval { interval: [a, d] },
        }
    }

    /// Whether two values differ only by rounding.
    pub(crate) fn is_close_to(&self, other: &Self) -> bool {
        let close = |(one, other): (f64, f64)| (one - other).abs() <= ROUNDING * one.abs();
        self.corners().into_iter().zip(other.corners()).all(close)
    }

    /// Whether two values differ only by rounding, or both are absent.
    pub(crate) fn are_close(one: Option<Self>, other: Option<Self>) -> bool {
        one.zip(other).map_or(one == other, |(one, other)| one.is_close_to(&other))
    }

    /// Checks that the numbers are finite and in order.
    pub(crate) fn check(&self, field: &str) -> Result<()> {
        let corners = self.corners();
        let reason = match self {
            _ if !corners.iter().all(|corner| corner.is_finite()) => "Must be a finite number.",
            _ if corners.is_sorted() => return Ok(()),
            Self::Fuzzy { .. } => "A fuzzy number's corners must rise from left to right.",
            _ => "An interval's low end must come first.",
        };
        Err(Error::input(field, reason))
    }
}
