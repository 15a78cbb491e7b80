//! The stock phase for polynomial rates, by power series summed to rounding.
//!
//! A unit sold at `u` wastes `E(u)` units and costs `A(u)` to hold, where `E' = θ(1 + E)` and
//! `A' = h + θA`. Each Taylor coefficient follows from the two before it. All are positive, so no
//! digits are lost however small θ is, and a phase takes a tenth of the time that quadrature does.

use super::{Fault, Shelf, Stock};

const MOST_TERMS: usize = 64;
/// A phase with more decay than this is summed in parts.
const MOST_DECAY: f64 = 3.0;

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
pub fn stock(shelf: &Shelf, start: f64, end: f64) -> Result<Stock, Fault> {
    let decay = shelf.deterioration.shifted(end, 0.0).unwrap_or_default()[0] * (end - start);
    if decay <= MOST_DECAY || shelf.first_order_decay {
        Ok(part(shelf, start, end - start))
    } else {
        in_parts(shelf, [start, end], decay)
    }
}

#[cold]
fn in_parts(shelf: &Shelf, [start, end]: [f64; 2], decay: f64) -> Result<Stock, Fault> {
    // The total decay is at least half of that, and e to it must be finite.
    if decay > 1400.0 {
        return Err(Fault::Overflow);
    }
    let count = (decay / MOST_DECAY).ceil();
    let length = (end - start) / count;
    crate::numeric::budget::spend(2 * count as i64);
    (0..count as usize).try_fold(Stock::default(), |sum, index| {
        sum.then(&part(shelf, start + index as f64 * length, length))
    })
}

fn part(shelf: &Shelf, start: f64, length: f64) -> Stock {
    let demand = shelf.demand.shifted(start, length).unwrap_or_default();
    let [decay, decay_slope, _] = shelf.deterioration.shifted(start, length).unwrap_or_default();
    let [holding, holding_slope, _] = shelf.holding_cost.shifted(start, length).unwrap_or_default();
    // From here on the phase has length 1.
    let (decay, decay_slope) = (decay * length, decay_slope * length);
    let (holding, holding_slope) = (holding * length, holding_slope * length);
    let demand_moment = |power: usize| {
        demand[0] * RECIPROCALS[power + 1]
            + demand[1] * RECIPROCALS[power + 2]
            + demand[2] * RECIPROCALS[power + 3]
    };
    let [mut spoiled, mut held, mut last_waste, mut unit_holding] = [0.0; 4];
    if shelf.first_order_decay {
        (last_waste, unit_holding) = (decay + decay_slope / 2.0, holding + holding_slope / 2.0);
        // E = G, and A' = h + θ∫h.
        spoiled = decay * demand_moment(1) + decay_slope / 2.0 * demand_moment(2);
        held = holding * demand_moment(1)
            + (holding_slope + decay * holding) / 2.0 * demand_moment(2)
            + (decay * holding_slope / 2.0 + decay_slope * holding) / 3.0 * demand_moment(3)
            + decay_slope * holding_slope / 8.0 * demand_moment(4);
    } else {
        // The two latest coefficients of E and of A, the latest first.
        let (mut waste, mut cost) = ([decay, 1.0], [holding, 0.0]);
        let mut forcing = holding_slope;
        for power in 1..MOST_TERMS {
            let moment = demand_moment(power);
            spoiled += waste[0] * moment;
            held += cost[0] * moment;
            last_waste += waste[0];
            unit_holding += cost[0];
            let step = RECIPROCALS[power + 1];
            waste = [(decay * waste[0] + decay_slope * waste[1]) * step, waste[0]];
            cost = [(decay * cost[0] + decay_slope * cost[1] + forcing) * step, cost[0]];
            forcing = 0.0;
            let negligible =
                |[next, last]: [f64; 2], sum: f64| next + decay_slope * last <= 4e-16 * sum;
            if negligible(waste, last_waste) && negligible(cost, unit_holding) {
                break;
            }
        }
    }
    Stock {
        sold: demand_moment(0) * length,
        spoiled: spoiled * length,
        holding_cost: held * length,
        waste: last_waste,
        unit_holding,
    }
}

#[cfg(test)]
mod tests {
    use crate::stock_cycle::{Curve, Shelf};

    #[test]
    fn agrees_with_quadrature() {
        for (decay, slope) in [(0.0, 0.0), (1e-12, 0.0), (0.0, 0.3), (0.9, 0.1), (20.0, 3.0)] {
            let demand = Curve::Polynomial([200.0, 60.0, -7.0]);
            let shelf = Shelf::new(demand, Curve::linear(decay, slope), Curve::linear(2.0, 0.5));
            let [series, quadrature] =
                [shelf.stock(1.0, 3.0), shelf.marched(1.0, 3.0)].map(Result::unwrap).map(|stock| {
                    [stock.sold, stock.spoiled, stock.holding_cost, stock.waste, stock.unit_holding]
                });
            for (one, other) in series.into_iter().zip(quadrature) {
                assert!((one - other).abs() <= 1e-13 * one);
            }
        }
    }
}
