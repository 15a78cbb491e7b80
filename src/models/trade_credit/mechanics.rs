//! The profit of the trade-credit model, with both ways of counting interest earned.

use super::floors::LeastLoss;
use super::shelf::{Remaining, StockDrivenShelf};
use super::{PARAMETERS, Values};
use crate::error::Error;
use crate::model::*;
use crate::models::common::decisions::{CYCLE_TIME, STOCKOUT_TIME};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::evenly;
use crate::stock_cycle::{Fault, Shortage};
use std::cell::Cell;

/// The steps in which the stock phase and the shortage are drawn: enough to look smooth.
const STOCK_STEPS: usize = 48;
const SHORTAGE_STEPS: usize = 24;
/// Dinkelbach's method needs a handful of rounds. After this many, the general search takes over.
const MOST_ROUNDS: usize = 40;
/// A round that changes the loss by less than this share is the last.
const SETTLED: f64 = 1e-10;

pub struct TradeCredit {
    published: bool,
    /// `Q₀/W` and `M`, at the central values.
    tail: f64,
    credit_period: f64,
    /// The cycle of the square-root formula at level demand.
    scale: f64,
    /// A search prices many policies in a row with one shelf, whose power is slow to compute.
    last_shelf: Cell<StockDrivenShelf>,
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

impl TradeCredit {
    pub fn new(inputs: &Inputs) -> Self {
        let given = Values::of(&inputs.centre());
        let shelf = StockDrivenShelf::new(&given);
        Self {
            published: inputs.is_published(),
            tail: shelf.tail,
            credit_period: given.credit_period,
            scale: (2.0 * given.ordering_cost / (shelf.level_demand * given.holding_cost)).sqrt(),
            last_shelf: Cell::new(shelf),
        }
    }

    fn shelf(&self, given: &Values) -> StockDrivenShelf {
        if !self.last_shelf.get().fits(given) {
            self.last_shelf.set(StockDrivenShelf::new(given));
        }
        self.last_shelf.get()
    }

    /// The paper needs `t₁ ≥ 0`, so its stock must start at the threshold or above.
    fn earliest_stockout(&self) -> f64 {
        if self.published { self.tail } else { 0.0 }
    }

    /// The policies whose stock-out lies between two times.
    fn space_between(&self, earliest: f64, latest: f64) -> Space {
        let earliest = earliest.max(self.earliest_stockout());
        let stockout = Decision { symbol: "t₂".into(), ..STOCKOUT_TIME };
        // Profit can peak on each side of the threshold, or, as published, of the credit period.
        let divide = if self.published { self.credit_period } else { self.tail };
        let scale = self.scale;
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
    let model = TradeCredit::new(inputs);
    let TradeCredit { credit_period: credit, tail, .. } = model;
    let mut regimes = vec![
        ("1: credit ends above the threshold", model.space_between(credit + tail, f64::INFINITY)),
        ("2: credit ends below the threshold", model.space_between(credit, credit + tail)),
    ];
    if credit > model.earliest_stockout() {
        regimes.push(("3: credit outlasts the stock", model.space_between(0.0, credit)));
    }
    regimes
}

impl Mechanics for TradeCredit {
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
        let given = Values::of(values);
        let [cycle_time, stockout] = [point[0], point[1]];
        let shelf = self.shelf(&given);
        let credit = given.credit_period;
        let opening = shelf.remaining(stockout);
        let Remaining { stock: peak, area: held } = opening;
        let held_after_credit = shelf.remaining((stockout - credit).max(0.0)).area;
        let shortage =
            Shortage::reciprocal(shelf.level_demand, given.impatience, cycle_time - stockout);
        // Units sold, times the time for which the revenue of each earns interest.
        let earning = if self.published {
            let tail_area = 0.5 * shelf.threshold * shelf.tail;
            peak * (stockout - shelf.tail) - (held - tail_area) + tail_area
        } else {
            shelf.sales_area(stockout, opening, credit)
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
        let backlog_earns_for = if self.published { credit.max(stockout) } else { credit };
        given.add_shortage(&mut ledger, &shortage, backlog_earns_for);
        Ok(ledger.per(cycle_time))
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        let given = Values::of(values);
        let [cycle_time, stockout] = [point[0], point[1]];
        let shelf = self.shelf(&given);
        let marks = vec![
            Mark::Time("Credit ends", given.credit_period),
            Mark::Level("Threshold Q₀", shelf.threshold),
        ];
        let mut path = StockPath { marks, repeats: true, ..StockPath::default() };
        for time in evenly(0.0, stockout, STOCK_STEPS) {
            path.push(time, shelf.remaining(stockout - time).stock, 0.0);
        }
        let from =
            |time| Shortage::reciprocal(shelf.level_demand, given.impatience, cycle_time - time);
        for time in evenly(stockout, cycle_time, SHORTAGE_STEPS) {
            path.push(
                time,
                from(time).backlogged - from(stockout).backlogged,
                from(stockout).lost - from(time).lost,
            );
        }
        Ok(path)
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let given = Values::of(values);
        let stockout = point[1];
        let threshold_time = stockout - self.shelf(&given).tail;
        let regime = if given.credit_period > stockout {
            3.0
        } else if given.credit_period > threshold_time {
            2.0
        } else {
            1.0
        };
        let mut remarks = Remarks {
            quantities: vec![("threshold_time", threshold_time.max(0.0)), ("scenario", regime)],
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

    fn bounded(&self) -> Option<&dyn Bounded> {
        (!self.published).then_some(self)
    }
}

/// Only proofs use these floors. The search needs no guide on such gentle ground.
impl Bounded for TradeCredit {
    fn landmark(&self, _values: &[f64], _before: &[f64], _span: [f64; 2]) -> Option<f64> {
        None
    }

    fn floor(&self, _values: &[f64], _region: &[[f64; 2]]) -> Option<f64> {
        None
    }

    fn takes_range(&self, index: usize) -> bool {
        ["demand_scale", "demand_shape", "stock_threshold", "impatience"]
            .contains(&PARAMETERS[index].name)
    }

    fn floor_over(&self, ranges: &[[f64; 2]], region: &[[f64; 2]]) -> Option<f64> {
        LeastLoss::new(ranges).of_region(region[0], region[1])
    }

    fn never_stocking(&self, _values: &[f64]) -> Option<f64> {
        None
    }

    fn doubt(&self, _values: &[f64]) -> Option<Error> {
        None
    }
}

/// What a shortage adds to the loss, which is linear in its sales and its waits.
struct ShortageLoss {
    demand: f64,
    impatience: f64,
    per_sale: f64,
    /// For each unit that waits a unit of time, with the sales that are lost meanwhile.
    per_wait: f64,
}

/// A shortage's length, and the loss per unit time of the cycle with it.
struct BestShortage {
    length: f64,
    loss: f64,
}

impl ShortageLoss {
    fn new(given: &Values, demand: f64) -> Self {
        let impatience = given.impatience;
        let loss = |backlogged, waited| {
            let mut ledger = Ledger::default();
            let shortage = Shortage { backlogged, waited, lost: impatience * waited };
            given.add_shortage(&mut ledger, &shortage, given.credit_period);
            ledger.loss()
        };
        Self { demand, impatience, per_sale: loss(1.0, 0.0), per_wait: loss(0.0, 1.0) }
    }

    /// The best shortage after a stock phase that loses `stocked` in all. A loss above zero is only
    /// an upper bound.
    ///
    /// A longer shortage pays while its last moment earns more than the cycle does on average. That
    /// gives its length from the average, and the two are improved in turn (Dinkelbach's method).
    fn best_after(&self, stockout: f64, stocked: f64) -> Option<BestShortage> {
        let Self { demand, impatience, per_sale, per_wait } = *self;
        let mut loss = (stocked / stockout).min(0.0);
        for _ in 0..MOST_ROUNDS {
            let before = loss;
            let length =
                ((loss - demand * per_sale) / (demand * per_wait - impatience * loss)).max(0.0);
            let shortage = Shortage::reciprocal(demand, impatience, length);
            loss = (stocked + per_wait * shortage.waited + per_sale * shortage.backlogged)
                / (stockout + length);
            if loss > 0.0 || (loss - before).abs() <= SETTLED * loss.abs() {
                return Some(BestShortage { length, loss });
            }
        }
        None
    }
}

/// Where the exact model makes a profit, only the stock-out needs a search.
impl Algorithm for TradeCredit {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        let [(_, values)] = blend else { return Ok(None) };
        let given = Values::of(values);
        let shortages = ShortageLoss::new(&given, self.shelf(&given).level_demand);
        let best_shortage = |stockout: f64| {
            let stocked = self.ledger(values, &[stockout, stockout]).ok()?.loss() * stockout;
            shortages.best_after(stockout, stocked)
        };
        let stockouts =
            Axis { breaks: vec![self.tail], ..Axis::positive(Terrain::Hills).scaled(self.scale) };
        let mut is_sure = true;
        let found = stockouts.minimise(None, &mut |stockout| {
            let best = best_shortage(stockout);
            is_sure &= best.is_some();
            best.map_or(f64::NAN, |best| best.loss)
        });
        let best = best_shortage(found.at)
            .filter(|best| is_sure && best.loss < 0.0 && found.runaway.is_none());
        Ok(best.map(|best| vec![found.at + best.length, found.at]))
    }

    fn is_exact(&self) -> bool {
        false
    }
}
