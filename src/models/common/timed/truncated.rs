//! The arithmetic that Dutta and Kumar's paper and Kumar's share: a repeating cycle in which the
//! logarithm of the shortage is cut to second order. Each paper brings its own stock phase.

use super::{Setup, Timed};
use crate::error::Error;
use crate::model::{Flows, Ledger, Line, Mechanics, Outline, Remarks, StockPath};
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

impl Setup {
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

impl Truncated {
    fn crisp_ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let setup = self.exact.rates.setup(values);
        let (length, t1) = (setup.length.unwrap_or(point[0]), point[point.len() - 1]);
        let impatience =
            if let Backlog::Reciprocal(rate) = setup.buyers.backlog { rate } else { 0.0 };
        let (demand, wait) = (setup.buyers.demand.at(0.0)?, length - t1);
        let waited = demand * wait * wait / 2.0;
        let lost = impatience * waited;
        let shortage = Shortage { backlogged: demand * wait - lost, lost, waited };
        Ok(setup.price(t1, length, &(self.stock)(values, t1), &shortage)?.per(length))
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
            mean.blend(0.25, &self.crisp_ledger(corner, point)?);
        }
        Ok(mean)
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        self.exact.path(values, point)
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
