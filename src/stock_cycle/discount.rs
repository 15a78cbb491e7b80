//! Discounting: an amount that falls at the time t is weighed by `e^(-rt)`.

use super::Fault;
use crate::numeric::quadrature::{NODES, Samples, each_node};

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
        match () {
            () if length <= 0.0 => 0.0,
            () if self.0 == 0.0 => length,
            () => -self.at(start) * libm::expm1(-self.0 * length) / self.0,
        }
    }

    /// How far one panel can follow the weight, on the way from one time to another.
    pub(super) fn tame_until(self, from: f64, to: f64) -> Result<f64, Fault> {
        let (step, vanished) = (6.0 / self.0.abs(), 60.0 / self.0);
        Ok(match () {
            () if self.0 * from.max(to) < -600.0 => return Err(Fault::Overflow),
            () if (to - from).abs() <= step || (self.0 > 0.0 && from.min(to) >= vanished) => to,
            () if to > from => from + step,
            () if self.0 > 0.0 && from > vanished => vanished,
            () => from - step,
        })
    }
}
