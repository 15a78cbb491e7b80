//! Discounting: an amount that falls at the time t is weighed by `e^(-rt)`.

use super::fault::Fault;
use crate::numeric::quadrature::{NODES, Samples, each_node};

/// One panel can follow a weight that changes by e to this power.
const TAME_EXPONENT: f64 = 6.0;
/// Past this exponent, the weight leaves nothing that needs following.
const VANISHED_EXPONENT: f64 = 60.0;
/// A weight that grows past e to this power would soon overflow.
const LARGEST_EXPONENT: f64 = 600.0;

/// The rate `r`, net of inflation, so of either sign.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Discount(pub f64);

impl Discount {
    pub fn at(self, time: f64) -> f64 {
        if self.0 == 0.0 { 1.0 } else { libm::exp(-self.0 * time) }
    }

    pub fn on(self, times: &Samples) -> Samples {
        if self.0 == 0.0 { [1.0; NODES] } else { each_node(|node| self.at(times[node])) }
    }

    /// The worth of 1 per unit time, paid for a length of time from `start`.
    #[inline]
    pub fn annuity(self, start: f64, length: f64) -> f64 {
        if length <= 0.0 {
            0.0
        } else if self.0 == 0.0 {
            length
        } else {
            -self.at(start) * libm::expm1(-self.0 * length) / self.0
        }
    }

    /// How far one panel can follow the weight, on the way from one time to another.
    pub(super) fn tame_until(self, from: f64, to: f64) -> Result<f64, Fault> {
        let rate = self.0;
        if rate * from.max(to) < -LARGEST_EXPONENT {
            return Err(Fault::Overflow);
        }
        let step = TAME_EXPONENT / rate.abs();
        let vanished = VANISHED_EXPONENT / rate;
        Ok(if (to - from).abs() <= step || (rate > 0.0 && from.min(to) >= vanished) {
            to
        } else if to > from {
            from + step
        } else if rate > 0.0 && from > vanished {
            vanished
        } else {
            from - step
        })
    }
}
