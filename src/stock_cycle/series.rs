//! The stock phase for polynomial rates, by power series summed to rounding.
//!
//! A unit sold at `u` wastes `E(u)` units and costs `A(u)` to hold, where `E' = θ(1 + E)` and
//! `A' = h + θA`. Each Taylor coefficient follows from the two before it. All are positive, so no
//! digits are lost however small θ is, and a phase takes a tenth of the time that quadrature does.

use super::fault::Fault;
use super::integrands::ShelfRates;
use super::stock::Stock;
use crate::numeric::budget;

/// More than a series needs to reach rounding, with the most decay that a part may have.
const MOST_TERMS: usize = 64;
/// A phase with more decay than this is summed in parts.
const MOST_DECAY: f64 = 3.0;
/// The total decay is at least half of the last rate times the length, and e^710 overflows.
const OVERFLOWING_DECAY: f64 = 1400.0;
/// A term below this share of its sum is about one rounding.
const NEGLIGIBLE: f64 = 4e-16;

/// `1 / index`, since a product is faster than a quotient.
static RECIPROCALS: [f64; MOST_TERMS + 4] = {
    let mut table = [0.0; MOST_TERMS + 4];
    let mut index = 1;
    while index < table.len() {
        table[index] = 1.0 / index as f64;
        index += 1;
    }
    table
};

#[inline(always)]
pub fn stock(
    shelf: ShelfRates,
    is_first_order: bool,
    start: f64,
    end: f64,
) -> Result<Stock, Fault> {
    let decay = shelf.deterioration.shifted(end, 0.0).unwrap_or_default()[0] * (end - start);
    if decay <= MOST_DECAY || is_first_order {
        Ok(part(shelf, is_first_order, start, end - start))
    } else {
        in_parts(shelf, [start, end], decay)
    }
}

#[cold]
fn in_parts(shelf: ShelfRates, [start, end]: [f64; 2], decay: f64) -> Result<Stock, Fault> {
    if decay > OVERFLOWING_DECAY {
        return Err(Fault::Overflow);
    }
    let count = (decay / MOST_DECAY).ceil();
    let length = (end - start) / count;
    budget::spend(2 * count as i64);
    (0..count as usize).try_fold(Stock::default(), |sum, index| {
        sum.then(&part(shelf, false, start + index as f64 * length, length))
    })
}

fn part(shelf: ShelfRates, is_first_order: bool, start: f64, length: f64) -> Stock {
    let [decay, decay_slope, _] = shelf.deterioration.shifted(start, length).unwrap_or_default();
    let [holding, holding_slope, _] = shelf.holding_cost.shifted(start, length).unwrap_or_default();
    let phase = UnitPhase {
        demand: shelf.demand.shifted(start, length).unwrap_or_default(),
        decay: decay * length,
        decay_slope: decay_slope * length,
        holding: holding * length,
        holding_slope: holding_slope * length,
    };
    let unit = if is_first_order { phase.to_first_order() } else { phase.summed() };
    Stock {
        sold: unit.sold * length,
        spoiled: unit.spoiled * length,
        holding_cost: unit.holding_cost * length,
        ..unit
    }
}

/// The rates on a clock that gives the phase the length 1.
struct UnitPhase {
    demand: [f64; 3],
    decay: f64,
    decay_slope: f64,
    holding: f64,
    holding_slope: f64,
}

impl UnitPhase {
    /// The integral of the demand times this power of the time.
    #[inline(always)]
    fn moment(&self, power: usize) -> f64 {
        self.demand[0] * RECIPROCALS[power + 1]
            + self.demand[1] * RECIPROCALS[power + 2]
            + self.demand[2] * RECIPROCALS[power + 3]
    }

    /// With `E = ∫θ`, and `A' = h + θ∫h`.
    fn to_first_order(&self) -> Stock {
        let Self { decay, decay_slope, holding, holding_slope, .. } = *self;
        Stock {
            sold: self.moment(0),
            spoiled: decay * self.moment(1) + decay_slope / 2.0 * self.moment(2),
            holding_cost: holding * self.moment(1)
                + (holding_slope + decay * holding) / 2.0 * self.moment(2)
                + (decay * holding_slope / 2.0 + decay_slope * holding) / 3.0 * self.moment(3)
                + decay_slope * holding_slope / 8.0 * self.moment(4),
            waste: decay + decay_slope / 2.0,
            unit_holding: holding + holding_slope / 2.0,
        }
    }

    #[inline(always)]
    fn summed(&self) -> Stock {
        let Self { decay, decay_slope, holding, holding_slope, .. } = *self;
        let mut sum = Stock { sold: self.moment(0), ..Stock::default() };
        // The two latest coefficients of E and of A, the latest first.
        let (mut waste, mut cost) = ([decay, 1.0], [holding, 0.0]);
        let mut forcing = holding_slope;
        for power in 1..MOST_TERMS {
            let moment = self.moment(power);
            sum.spoiled += waste[0] * moment;
            sum.holding_cost += cost[0] * moment;
            sum.waste += waste[0];
            sum.unit_holding += cost[0];
            let step = RECIPROCALS[power + 1];
            waste = [(decay * waste[0] + decay_slope * waste[1]) * step, waste[0]];
            cost = [(decay * cost[0] + decay_slope * cost[1] + forcing) * step, cost[0]];
            forcing = 0.0;
            let negligible =
                |[next, last]: [f64; 2], sum: f64| next + decay_slope * last <= NEGLIGIBLE * sum;
            if negligible(waste, sum.waste) && negligible(cost, sum.unit_holding) {
                break;
            }
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stock_cycle::curve::Curve;

    #[test]
    fn agrees_with_quadrature() {
        for (decay, slope) in [(0.0, 0.0), (1e-12, 0.0), (0.0, 0.3), (0.9, 0.1), (20.0, 3.0)] {
            let demand = Curve::Polynomial([200.0, 60.0, -7.0]);
            let shelf = ShelfRates {
                demand: &demand,
                deterioration: &Curve::linear(decay, slope),
                holding_cost: &Curve::linear(2.0, 0.5),
            };
            let [series, quadrature] = [stock(shelf, false, 1.0, 3.0), shelf.marched(1.0, 3.0)]
                .map(Result::unwrap)
                .map(|stock| {
                    [stock.sold, stock.spoiled, stock.holding_cost, stock.waste, stock.unit_holding]
                });
            for (one, other) in series.into_iter().zip(quadrature) {
                assert!((one - other).abs() <= 1e-13 * one);
            }
        }
    }
}
