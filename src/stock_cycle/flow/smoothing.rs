//! Where demand vanishes with a power of the stock, the stock empties along a root. Raised to 1 less
//! that power it is smooth, and has only the positive solution.

use crate::numeric::quadrature::{Samples, each_node};
use crate::numeric::special;
use crate::stock_cycle::curve::Curve;
use crate::stock_cycle::fault::Fault;
use std::f64::consts::LN_2;
use std::iter::successors;

/// A stock so small that only the demand's leading power is left.
const TRACE: f64 = 1e-100;
/// A demand below this at a trace of stock vanishes about as fast as the stock, or faster.
const PROPORTIONAL_DEMAND: f64 = 1e-95;
/// A demand that vanishes with a power of 1, measured with some error, never empties the shelf.
const HIGHEST_POWER: f64 = 0.999;
/// Under a power, the stock is kept above this, so that it can be divided by.
const LEAST_STOCK: f64 = 1e-200;
/// The power is measured this share into a phase: near its end, but on no round time. Where there is
/// no demand, the share is halved, at most so often.
const LATE_SHARE: f64 = 0.987;
const MOST_LOOKS: usize = 60;

/// The stock to the power `1 - power`, which is smooth where demand vanishes with that power.
#[derive(Clone, Copy)]
pub struct Smoothing {
    pub power: f64,
}

impl Smoothing {
    pub const NONE: Self = Self { power: 0.0 };

    /// Measures the power late in a phase that ends with `stock`, at a time that has any demand.
    pub fn of_demand(demand: &Curve, [start, end]: [f64; 2], stock: f64) -> Result<Self, Fault> {
        let shares = successors(Some(LATE_SHARE), |share| Some(0.5 * share)).take(MOST_LOOKS);
        let mut times = shares.map(|share| start + share * (end - start));
        let Some(time) = times.find(|time| demand.with_stock(*time, 1.0) > 0.0) else {
            return Ok(Self::NONE);
        };
        let [none, little, more] =
            [0.0, TRACE, 2.0 * TRACE].map(|stock| demand.with_stock(time, stock));
        let power = libm::log(more / little) / LN_2;
        if none != 0.0 {
            Ok(Self::NONE)
        } else if power > 0.0 && power < HIGHEST_POWER {
            Ok(Self { power })
        } else if stock == 0.0 && little <= PROPORTIONAL_DEMAND {
            Err(Fault::NeverRunsOut)
        } else {
            Ok(Self::NONE)
        }
    }

    fn raised(self, value: f64, exponent: f64) -> f64 {
        if self.power == 0.0 {
            value
        } else {
            special::power(value.max(0.0), exponent).max(LEAST_STOCK)
        }
    }

    pub fn of(self, stock: f64) -> f64 {
        if stock == 0.0 { 0.0 } else { self.raised(stock, 1.0 - self.power) }
    }

    pub fn undo(self, value: f64) -> f64 {
        self.raised(value, 1.0 / (1.0 - self.power))
    }

    pub fn stock(self, values: &Samples) -> Samples {
        if self.power == 0.0 { *values } else { each_node(|node| self.undo(values[node])) }
    }

    /// The slopes of the smoothed values, from those of the stock.
    pub fn slopes(self, values: &Samples, stock: &Samples, slopes: Samples) -> Samples {
        if self.power == 0.0 {
            return slopes;
        }
        each_node(|node| {
            let factor = if stock[node] > LEAST_STOCK {
                values[node] / stock[node]
            } else {
                libm::pow(LEAST_STOCK, -self.power)
            };
            (1.0 - self.power) * factor * slopes[node]
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stock_cycle::rate::Rate;
    use crate::stock_cycle::testing::{assert_close, curve};

    #[test]
    fn only_a_demand_that_vanishes_with_the_stock_has_a_power() {
        let power =
            |text| Smoothing::of_demand(&curve(Rate::Demand, text), [0.0, 9.0], 0.0).unwrap().power;
        assert_close(power("3 t I^0.4"), 0.4);
        assert_close(power("max(0, 1 - t) I^0.4"), 0.4);
        assert_eq!(power("3 + I^0.4"), 0.0);
    }
}
