//! Interval arithmetic, true up to rounding. The crate for it, inari, does not compile for wasm.

use std::f64::consts::{FRAC_PI_2, TAU};
use std::ops::{Add, Mul, Neg, Sub};

/// Every number from `low` to `high`. Both are NaN where a function has no value at all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    pub const ZERO: Self = Self::point(0.0);
    pub const WHOLE: Self = Self::new(f64::NEG_INFINITY, f64::INFINITY);
    const UNDEFINED: Self = Self::point(f64::NAN);

    pub const fn new(low: f64, high: f64) -> Self {
        Self { low, high }
    }

    pub const fn point(value: f64) -> Self {
        Self::new(value, value)
    }

    pub fn is_undefined(self) -> bool {
        self.low.is_nan() && self.high.is_nan()
    }

    pub fn width(self) -> f64 {
        self.high - self.low
    }

    /// The largest absolute value.
    pub fn size(self) -> f64 {
        self.low.abs().max(self.high.abs())
    }

    /// Whether it has numbers of both signs.
    pub fn straddles_zero(self) -> bool {
        self.low < 0.0 && self.high > 0.0
    }

    pub fn hull(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    /// The image under a function that only rises or only falls.
    pub fn map(self, function: impl Fn(f64) -> f64) -> Self {
        Self::point(function(self.low)).hull(Self::point(function(self.high)))
    }

    /// The part that is not negative.
    pub fn positive_part(self) -> Self {
        if self.high >= 0.0 { Self::new(self.low.max(0.0), self.high) } else { Self::UNDEFINED }
    }

    pub fn abs(self) -> Self {
        if self.straddles_zero() { Self::new(0.0, self.size()) } else { self.map(f64::abs) }
    }

    pub fn recip(self) -> Self {
        if self.straddles_zero() {
            Self::WHOLE
        } else if self.low < 0.0 {
            -self.abs().map(f64::recip)
        } else {
            self.abs().map(f64::recip)
        }
    }

    pub fn sin(self) -> Self {
        if self.width() >= TAU || self.size().is_infinite() {
            return Self::new(-1.0, 1.0);
        }
        let holds = |angle: f64| ((self.low - angle) / TAU).ceil() * TAU + angle <= self.high;
        let ends = self.map(libm::sin);
        Self::new(
            if holds(-FRAC_PI_2) { -1.0 } else { ends.low },
            if holds(FRAC_PI_2) { 1.0 } else { ends.high },
        )
    }

    pub fn cos(self) -> Self {
        (self + Self::point(FRAC_PI_2)).sin()
    }

    pub fn pow(self, exponent: Self) -> Self {
        let raised = |base: Self, power: f64| base.map(|base| libm::pow(base, power));
        if self.is_undefined() {
            return self;
        }
        if exponent.low != exponent.high {
            let base = self.positive_part();
            return raised(base, exponent.low).hull(raised(base, exponent.high));
        }
        match exponent.low {
            0.0 => Self::point(1.0),
            1.0 => self,
            power if power.fract() != 0.0 => raised(self.positive_part(), power),
            power if power < 0.0 => self.pow(-exponent).recip(),
            power if (0.5 * power).fract() == 0.0 => raised(self.abs(), power),
            power => raised(self, power),
        }
    }
}

impl Neg for Interval {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(-self.high, -self.low)
    }
}

impl Add for Interval {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.low + other.low, self.high + other.high)
    }
}

impl Sub for Interval {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Interval {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if self.is_undefined() || other.is_undefined() {
            return Self::UNDEFINED;
        }
        // An infinite end stands for finite numbers, so zero times it is zero.
        let times =
            |one: f64, other: f64| if one == 0.0 || other == 0.0 { 0.0 } else { one * other };
        let by = |factor: f64| self.map(|end| times(end, factor));
        if other.low == other.high { by(other.low) } else { by(other.low).hull(by(other.high)) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::evenly;

    #[test]
    fn every_image_holds_the_values() {
        type Pair = (fn(Interval) -> Interval, fn(f64) -> f64);
        let functions: [Pair; 7] = [
            (Interval::sin, f64::sin),
            (Interval::cos, f64::cos),
            (Interval::recip, f64::recip),
            (|x| x.pow(Interval::point(-2.0)), |x| x.powi(-2)),
            (|x| x.pow(Interval::point(3.0)), |x| x.powi(3)),
            (|x| x.pow(Interval::new(-0.5, 1.5)), |x| x.powf(0.3)),
            (|x| x * (x - Interval::point(1.0)), |x| x * (x - 1.0)),
        ];
        for (on_interval, on_point) in functions {
            for (low, high) in [(-3.0, -1.0), (-0.7, 2.0), (0.1, 0.4), (1.0, 5.0), (4.0, 30.0)] {
                let image = on_interval(Interval::new(low, high));
                for value in evenly(low, high, 97).map(on_point).filter(|value| !value.is_nan()) {
                    assert!(image.low - 1e-12 <= value && value <= image.high + 1e-12, "{image:?}");
                }
            }
        }
    }

    #[test]
    fn an_image_is_no_wider_than_it_must_be() {
        let across_zero = Interval::new(-2.0, 3.0);
        assert_eq!(across_zero.pow(Interval::point(2.0)), Interval::new(0.0, 9.0));
        assert_eq!(across_zero * Interval::new(-1.0, 4.0), Interval::new(-8.0, 12.0));
        assert_eq!(Interval::ZERO * Interval::WHOLE, Interval::ZERO);
        assert!(Interval::new(-2.0, -1.0).pow(Interval::point(0.5)).is_undefined());
    }
}
