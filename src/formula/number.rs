//! The kinds of number that a tape runs on: points, the nodes of a panel, and enclosures.

use super::tree::{Function, Operator};
use crate::numeric::interval::Interval;
use crate::numeric::quadrature::{NODES, Samples, each_node};
use std::cmp::Ordering;

/// What a tape needs of a number.
pub trait Number: Copy {
    fn constant(value: f64) -> Self;
    /// `slope · self + intercept`.
    fn line(&self, slope: f64, intercept: f64) -> Self;
    fn call(&self, function: Function) -> Self;
    fn combine(&self, operator: Operator, other: &Self) -> Self;
    /// `above` where `self` is above zero, and `below` elsewhere. `at_zero` picks the first at zero.
    fn choose(&self, at_zero: bool, above: &Self, below: &Self) -> Self;
}

impl Number for f64 {
    fn constant(value: f64) -> Self {
        value
    }

    fn line(&self, slope: f64, intercept: f64) -> Self {
        slope * self + intercept
    }

    fn call(&self, function: Function) -> Self {
        match function {
            Function::Exp => libm::exp(*self),
            Function::Ln => libm::log(*self),
            Function::Sqrt => self.sqrt(),
            Function::Sin => libm::sin(*self),
            Function::Cos => libm::cos(*self),
            Function::Abs => self.abs(),
        }
    }

    #[inline(always)]
    fn combine(&self, operator: Operator, &other: &Self) -> Self {
        match operator {
            Operator::Add => self + other,
            Operator::Subtract => self - other,
            Operator::Multiply => self * other,
            Operator::Divide => self / other,
            Operator::Power if other == 2.0 => self * self,
            Operator::Power if other == 1.0 => *self,
            // NaN must surface, so that it can be named; `pow`, `min` and `max` would hide it.
            _ if self.is_nan() || other.is_nan() => f64::NAN,
            Operator::Power => crate::numeric::special::power(*self, other),
            Operator::Min => self.min(other),
            Operator::Max => self.max(other),
        }
    }

    fn choose(&self, at_zero: bool, above: &Self, below: &Self) -> Self {
        match self.partial_cmp(&0.0) {
            Some(Ordering::Greater) => *above,
            Some(Ordering::Equal) if at_zero => *above,
            Some(_) => *below,
            None => f64::NAN,
        }
    }
}

impl Number for Samples {
    fn constant(value: f64) -> Self {
        [value; NODES]
    }

    fn line(&self, slope: f64, intercept: f64) -> Self {
        each_node(|node| slope * self[node] + intercept)
    }

    fn call(&self, function: Function) -> Self {
        each_node(|node| self[node].call(function))
    }

    fn combine(&self, operator: Operator, other: &Self) -> Self {
        match operator {
            // The commonest operators get loops of their own, with no choice inside.
            Operator::Add => each_node(|node| self[node] + other[node]),
            Operator::Subtract => each_node(|node| self[node] - other[node]),
            Operator::Multiply => each_node(|node| self[node] * other[node]),
            Operator::Divide => each_node(|node| self[node] / other[node]),
            _ => each_node(|node| self[node].combine(operator, &other[node])),
        }
    }

    fn choose(&self, at_zero: bool, above: &Self, below: &Self) -> Self {
        each_node(|node| self[node].choose(at_zero, &above[node], &below[node]))
    }
}

/// A dual number of intervals: bounds on a quantity, and on its slope along one input.
#[derive(Clone, Copy, Debug)]
pub struct Enclosure {
    pub value: Interval,
    pub slope: Interval,
}

impl Enclosure {
    /// The input along which slopes are taken.
    pub fn moving(value: Interval) -> Self {
        Self { value, slope: Interval::point(1.0) }
    }

    /// Any other input.
    pub fn resting(value: Interval) -> Self {
        Self { value, slope: Interval::ZERO }
    }

    /// The chain rule's product, whose first factor is only computed if it matters.
    fn chained(&self, derivative: impl FnOnce() -> Interval) -> Interval {
        if self.slope == Interval::ZERO { self.slope } else { derivative() * self.slope }
    }
}

impl Number for Enclosure {
    fn constant(value: f64) -> Self {
        Self::resting(Interval::point(value))
    }

    fn line(&self, slope: f64, intercept: f64) -> Self {
        let slope = Interval::point(slope);
        Self { value: self.value * slope + Interval::point(intercept), slope: self.slope * slope }
    }

    fn call(&self, function: Function) -> Self {
        let input = self.value;
        let value = match function {
            Function::Exp => input.map(libm::exp),
            Function::Ln => input.positive_part().map(libm::log),
            Function::Sqrt => input.positive_part().map(f64::sqrt),
            Function::Sin => input.sin(),
            Function::Cos => input.cos(),
            Function::Abs => input.abs(),
        };
        let slope = self.chained(|| match function {
            Function::Exp => value,
            Function::Ln => input.positive_part().recip(),
            Function::Sqrt => (value + value).recip(),
            Function::Sin => input.cos(),
            Function::Cos => -input.sin(),
            Function::Abs if input.straddles_zero() => Interval::new(-1.0, 1.0),
            Function::Abs => Interval::point(if input.low < 0.0 { -1.0 } else { 1.0 }),
        });
        Self { value, slope }
    }

    fn combine(&self, operator: Operator, other: &Self) -> Self {
        let (left, right) = (self.value, other.value);
        let (value, slope) = match operator {
            Operator::Add => (left + right, self.slope + other.slope),
            Operator::Subtract => (left - right, self.slope - other.slope),
            Operator::Multiply => (left * right, self.chained(|| right) + other.chained(|| left)),
            Operator::Divide => {
                let (inverse, value) = (right.recip(), left * right.recip());
                (value, (self.slope - other.chained(|| value)) * inverse)
            }
            Operator::Power => {
                let value = left.pow(right);
                let by_base = self.chained(|| right * left.pow(right - Interval::point(1.0)));
                (value, by_base + other.chained(|| value * left.positive_part().map(libm::log)))
            }
            Operator::Min if left.high <= right.low => return *self,
            Operator::Min if right.high <= left.low => return *other,
            Operator::Min => (
                Interval::new(left.low.min(right.low), left.high.min(right.high)),
                self.slope.hull(other.slope),
            ),
            Operator::Max => {
                let negated = |enclosure: &Self| enclosure.line(-1.0, 0.0);
                return negated(&negated(self).combine(Operator::Min, &negated(other)));
            }
        };
        Self { value, slope }
    }

    fn choose(&self, at_zero: bool, above: &Self, below: &Self) -> Self {
        match self.value {
            Interval::ZERO if at_zero => *above,
            Interval::ZERO => *below,
            margin if margin.is_undefined() => *self,
            margin if margin.low >= 0.0 => *above,
            margin if margin.high <= 0.0 => *below,
            _ => {
                // A step that moves with the input has no bounded slope.
                let step = self.chained(|| Interval::WHOLE);
                Self {
                    value: above.value.hull(below.value),
                    slope: above.slope.hull(below.slope).hull(step),
                }
            }
        }
    }
}
