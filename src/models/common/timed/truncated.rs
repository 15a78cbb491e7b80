//! The arithmetic that Dutta and Kumar's paper and Kumar's share: a repeating cycle in which the
//! logarithm of the shortage is cut to second order. Each paper brings its own stock phase.

use super::mechanics::Timed;
use super::plain::PlainRates;
use crate::error::Error;
use crate::model::{Effect, Flows, Ledger, Line, Mechanics, Outline, Remarks, StockPath};
use crate::spec::Value;
use crate::stock_cycle::{Backlog, Fault, Shortage};

/// A paper's figures for the stock phase.
pub struct TruncatedStock {
    pub sold: f64,
    pub holding_cost: f64,
    /// The spoiled units that the paper charges for.
    pub charged: f64,
    /// The spoiled units that its order quantity counts.
    pub spoiled: f64,
}

pub struct Truncated {
    /// The exact model, for its rates, its policies and its true stock level.
    pub exact: Timed,
    /// The stock phase from the parameters and `t₁`.
    pub stock: fn(&[f64], f64) -> TruncatedStock,
    /// For fuzzy values, the parameters at each of the four corners; the cost is their mean.
    pub corners: Option<[Vec<f64>; 4]>,
    /// The place of the parameter that the holding term divides by, which may so lower the cost.
    pub divisor: Option<usize>,
}

/// Refuses a deterioration rate of zero, for a formula that has it as a divisor.
pub fn divides_by_deterioration(deterioration: Value) -> Result<(), Error> {
    if deterioration.low() > 0.0 {
        return Ok(());
    }
    let reason = "The published holding term divides by this rate, so it must be above 0. The exact \
                  method takes 0.";
    Err(Error::input("deterioration", reason))
}

impl PlainRates {
    /// The costs of one whole cycle, from a paper's stock phase and shortage.
    pub fn price(
        &self,
        t1: f64,
        length: f64,
        stock: &TruncatedStock,
        shortage: &Shortage,
    ) -> Result<Ledger, Fault> {
        let mut ledger = Ledger::new(Flows {
            cycle_time: length,
            sold_from_stock: stock.sold,
            spoiled: stock.spoiled,
            peak_stock: stock.sold + stock.spoiled,
            backlogged: shortage.backlogged,
            max_backlog: shortage.backlogged,
            lost: shortage.lost,
        });
        ledger[Line::ORDERING] = self.ordering_cost.at(t1)?;
        ledger[Line::HOLDING] = stock.holding_cost;
        ledger[Line::DETERIORATION] = self.unit_cost * stock.charged;
        ledger[Line::SHORTAGE] = self.shortage_cost * shortage.waited;
        ledger[Line::LOST_SALES] = self.lost_sale_cost * shortage.lost;
        Ok(ledger)
    }
}

/// A shortage with the share `1 / (1 + δw)`, to second order in its length.
fn second_order_shortage(demand: f64, impatience: f64, length: f64) -> Shortage {
    let waited = demand * length * length / 2.0;
    let lost = impatience * waited;
    Shortage { backlogged: demand * length - lost, lost, waited }
}

impl Truncated {
    fn crisp_ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let setup = self.exact.rates.setup(values);
        let length = setup.length.unwrap_or(point[0]);
        let t1 = point[point.len() - 1];
        let buyers = &setup.plain.buyers;
        let impatience = if let Backlog::Reciprocal(rate) = buyers.backlog { rate } else { 0.0 };
        let shortage = second_order_shortage(buyers.demand.at(0.0)?, impatience, length - t1);
        Ok(setup.plain.price(t1, length, &(self.stock)(values, t1), &shortage)?.per(length))
    }
}

impl Mechanics for Truncated {
    fn outline(&self) -> Outline {
        self.exact.outline()
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let central = self.crisp_ledger(values, point)?;
        let Some(corners) = &self.corners else { return Ok(central) };
        let mut mean = Ledger::new(central.flows);
        for corner in corners {
            mean.blend(1.0 / corners.len() as f64, &self.crisp_ledger(corner, point)?);
        }
        Ok(mean)
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        self.exact.path(values, point)
    }

    fn effect(&self, index: usize) -> Option<Effect> {
        (self.divisor == Some(index)).then_some(Effect::Unknown)
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let mut remarks = Remarks::default();
        if self.crisp_ledger(values, point)?.flows.backlogged < 0.0 {
            let warning = "The paper’s series gives a negative backlog here, because it holds only \
                           for short shortages. Use the exact method.";
            remarks.warnings.push(warning.into());
        }
        if let Some(corners) = &self.corners {
            let mut costs = [0.0; 4];
            for (cost, corner) in costs.iter_mut().zip(corners) {
                *cost = self.crisp_ledger(corner, point)?.loss();
            }
            remarks.own_objective = Some(Value::Fuzzy { fuzzy: costs });
        }
        Ok(remarks)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_backlog_misses_the_logarithm_by_its_third_order_term() {
        // With δw = 0.01, the true backlog is 20 ln 1.01, whose next terms are 20 (10⁻⁶/3 - 10⁻⁸/4).
        let missed = 20.0 * 0.01_f64.ln_1p() - second_order_shortage(10.0, 0.5, 0.02).backlogged;
        assert!((missed - 20.0 * (1e-6 / 3.0 - 1e-8 / 4.0)).abs() < 20.0 * 1e-10 / 5.0);
    }

    #[test]
    fn the_backlog_turns_negative_once_the_wait_passes_two_over_the_impatience() {
        assert_eq!(second_order_shortage(10.0, 0.5, 4.0).backlogged, 0.0);
        assert_eq!(second_order_shortage(10.0, 0.5, 6.0).backlogged, -30.0);
    }

    #[test]
    fn a_paper_may_charge_for_spoiled_units_that_it_does_not_order() {
        let stock = TruncatedStock { sold: 40.0, holding_cost: 7.0, charged: 2.0, spoiled: 0.0 };
        let shortage = second_order_shortage(10.0, 0.25, 2.0);
        let ledger = PlainRates::level_example().price(4.0, 6.0, &stock, &shortage).unwrap();
        assert_eq!(ledger.loss(), 54.0 + 7.0 + 3.0 * 2.0 + 4.0 * 20.0 + 6.0 * 5.0);
        assert_eq!(ledger.flows.ordered(), 40.0 + 15.0);
    }

    #[test]
    fn a_divisor_is_refused_if_it_can_be_zero() {
        assert!(divides_by_deterioration(Value::Interval { interval: [0.0, 0.1] }).is_err());
        assert!(divides_by_deterioration(0.1.into()).is_ok());
    }
}
