//! The profit of the trade-credit model, with both ways of counting interest earned.

use super::Values;
use super::shelf::Shelf;
use crate::error::Error;
use crate::model::*;
use crate::models::common::decisions::{CYCLE_TIME, STOCKOUT_TIME};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::evenly;
use crate::stock_cycle::{Fault, Shortage};
use std::cell::Cell;

pub struct Credit {
    published: bool,
    /// `Q₀/W` and `M`, at the central values.
    tail: f64,
    credit_period: f64,
    /// The cycle of the square-root formula at level demand.
    scale: f64,
    /// A search prices many policies in a row with one shelf, whose power is slow to compute.
    last_shelf: Cell<Shelf>,
}

impl Values {
    /// Adds what a shortage earns and costs, if its sales earn interest for the time `earning`.
    fn add_shortage(&self, ledger: &mut Ledger, shortage: &Shortage, earning: f64) {
        let revenue = self.markup * self.unit_cost * shortage.backlogged;
        ledger[Line::REVENUE] -= revenue;
        ledger[Line::INTEREST_EARNED] -= revenue * self.interest_earned * earning;
        ledger[Line::PURCHASES] += self.unit_cost * shortage.backlogged;
        ledger[Line::SHORTAGE] += self.shortage_cost * shortage.waited;
        ledger[Line::LOST_SALES] += self.lost_sale_cost * shortage.lost;
    }
}

impl Credit {
    pub fn new(inputs: &Inputs) -> Self {
        let given = Values::of(&inputs.centre());
        let shelf = Shelf::new(&given);
        Self {
            published: inputs.is_published(),
            tail: shelf.tail,
            credit_period: given.credit_period,
            scale: (2.0 * given.ordering_cost / (shelf.level_demand * given.holding_cost)).sqrt(),
            last_shelf: Cell::new(shelf),
        }
    }

    fn shelf(&self, given: &Values) -> Shelf {
        if !self.last_shelf.get().fits(given) {
            self.last_shelf.set(Shelf::new(given));
        }
        self.last_shelf.get()
    }

    /// The policies whose stock-out lies between two times. The paper needs `t₁ ≥ 0` as well.
    fn space_between(&self, earliest: f64, latest: f64) -> Space {
        let earliest = earliest.max(if self.published { self.tail } else { 0.0 });
        let stockout = Decision { symbol: "t₂".into(), ..STOCKOUT_TIME };
        // Profit can peak on each side of the threshold, or, as published, of the credit period.
        let (divide, scale) =
            (if self.published { self.credit_period } else { self.tail }, self.scale);
        Space::line(
            CYCLE_TIME,
            Axis::between(earliest, f64::INFINITY, Terrain::Hills).scaled(scale),
        )
        .then(stockout, move |cycle| Axis {
            breaks: vec![divide],
            ..Axis::between(earliest, cycle[0].min(latest), Terrain::Hills).scaled(scale)
        })
    }
}

/// The paper's three scenarios.
pub fn regimes(inputs: &Inputs) -> Vec<(&'static str, Space)> {
    let model @ Credit { credit_period: credit, tail, .. } = &Credit::new(inputs);
    let mut regimes = vec![
        ("1: credit ends above the threshold", model.space_between(credit + tail, f64::INFINITY)),
        ("2: credit ends below the threshold", model.space_between(*credit, credit + tail)),
    ];
    if *credit > if model.published { *tail } else { 0.0 } {
        regimes.push(("3: credit outlasts the stock", model.space_between(0.0, *credit)));
    }
    regimes
}

impl Mechanics for Credit {
    fn outline(&self) -> Outline {
        let lines = [
            Line::REVENUE,
            Line::PURCHASES,
            Line::ORDERING,
            Line::HOLDING,
            Line::SHORTAGE,
            Line::LOST_SALES,
            Line::INTEREST_EARNED,
            Line::INTEREST_CHARGED,
        ];
        Outline::per_unit_time(self.space_between(0.0, f64::INFINITY), &lines)
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let (given, cycle_time, stockout) = (Values::of(values), point[0], point[1]);
        let (shelf, credit) = (self.shelf(&given), given.credit_period);
        let (peak, held) = shelf.stock_and_area(stockout);
        let (_, held_after_credit) = shelf.stock_and_area((stockout - credit).max(0.0));
        let shortage =
            Shortage::reciprocal(shelf.level_demand, given.impatience, cycle_time - stockout);
        // Units sold, times the time for which the revenue of each earns interest.
        let earning = if self.published {
            let tail_area = 0.5 * shelf.threshold * shelf.tail;
            peak * (stockout - shelf.tail) - (held - tail_area) + tail_area
        } else {
            shelf.sales_area(stockout, (peak, held), credit)
        };
        let mut ledger = Ledger::new(Flows {
            cycle_time,
            sold_from_stock: peak,
            peak_stock: peak,
            backlogged: shortage.backlogged,
            max_backlog: shortage.backlogged,
            lost: shortage.lost,
            spoiled: 0.0,
        });
        let price = given.markup * given.unit_cost;
        ledger[Line::REVENUE] = -price * peak;
        ledger[Line::PURCHASES] = given.unit_cost * peak;
        ledger[Line::ORDERING] = given.ordering_cost;
        ledger[Line::HOLDING] = given.holding_cost * held;
        ledger[Line::INTEREST_EARNED] = -price * given.interest_earned * earning;
        ledger[Line::INTEREST_CHARGED] =
            given.unit_cost * given.interest_charged * held_after_credit;
        given.add_shortage(
            &mut ledger,
            &shortage,
            if self.published { credit.max(stockout) } else { credit },
        );
        Ok(ledger.per(cycle_time))
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        let (given, cycle_time, stockout) = (Values::of(values), point[0], point[1]);
        let shelf = self.shelf(&given);
        let marks = vec![
            Mark::Time("Credit ends", given.credit_period),
            Mark::Level("Threshold Q₀", shelf.threshold),
        ];
        let mut path = StockPath { marks, repeats: true, ..StockPath::default() };
        for time in evenly(0.0, stockout, 48) {
            path.push(time, shelf.stock_and_area(stockout - time).0, 0.0);
        }
        let from =
            |time| Shortage::reciprocal(shelf.level_demand, given.impatience, cycle_time - time);
        for time in evenly(stockout, cycle_time, 24) {
            path.push(
                time,
                from(time).backlogged - from(stockout).backlogged,
                from(stockout).lost - from(time).lost,
            );
        }
        Ok(path)
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let (given, stockout) = (Values::of(values), point[1]);
        let threshold_time = stockout - self.shelf(&given).tail;
        let ended_by = |time: f64| f64::from(given.credit_period > time);
        let spec = 1.0 + ended_by(threshold_time) + ended_by(stockout);
        let mut remarks = Remarks {
            quantities: vec![("threshold_time", threshold_time.max(0.0)), ("scenario", spec)],
            ..Remarks::default()
        };
        if threshold_time < 0.0 {
            remarks.warnings.push(
                "The stock never reaches the threshold, so demand is level throughout.".into(),
            );
        }
        if self.ledger(values, point)?.loss() > 0.0 {
            remarks.warnings.push(
                "This policy makes a loss: the mark-up does not cover the other costs.".into(),
            );
        }
        Ok(remarks)
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        (!self.published).then_some(self)
    }
}

/// Where the exact model makes a profit, only the stock-out needs a search. A longer shortage pays
/// while its last moment earns more than the cycle does on average. That gives its length from the
/// average, and the two are improved in turn (Dinkelbach's method).
impl Algorithm for Credit {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        let [(_, values)] = blend else { return Ok(None) };
        let given @ Values { impatience, .. } = Values::of(values);
        let [of_sale, of_wait] = [[1.0, 0.0], [0.0, 1.0]].map(|[backlogged, waited]| {
            let mut ledger = Ledger::default();
            given.add_shortage(
                &mut ledger,
                &Shortage { backlogged, waited, lost: impatience * waited },
                given.credit_period,
            );
            ledger.loss()
        });
        let demand = self.shelf(&given).level_demand;
        // The best shortage, and the loss with it. A loss above zero is only an upper bound.
        let best_shortage = |stockout: f64| {
            let stocked = self.ledger(values, &[stockout; 2]).ok()?.loss() * stockout;
            let mut loss = (stocked / stockout).min(0.0);
            (0..40).find_map(|_| {
                let (before, length) = (
                    loss,
                    ((loss - demand * of_sale) / (demand * of_wait - impatience * loss)).max(0.0),
                );
                let short = Shortage::reciprocal(demand, impatience, length);
                loss = (stocked + of_wait * short.waited + of_sale * short.backlogged)
                    / (stockout + length);
                (loss > 0.0 || (loss - before).abs() <= 1e-10 * loss.abs())
                    .then_some((length, loss))
            })
        };
        let mut is_sure = true;
        let found =
            Axis { breaks: vec![self.tail], ..Axis::positive(Terrain::Hills).scaled(self.scale) }
                .minimise(None, &mut |stockout| {
                    let best = best_shortage(stockout);
                    is_sure &= best.is_some();
                    best.map_or(f64::NAN, |(_, loss)| loss)
                });
        let best = best_shortage(found.at)
            .filter(|(_, loss)| is_sure && *loss < 0.0 && found.runaway.is_none());
        Ok(best.map(|(length, _)| vec![found.at + length, found.at]))
    }

    fn is_exact(&self) -> bool {
        false
    }
}
