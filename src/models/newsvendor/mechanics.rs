//! What an order for one season earns or costs, and the best one. A point is the order quantity.

use super::parameters::Values;
use super::season::{Outcome, Season, Shape};
use super::working;
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::error::Error;
use crate::model::*;
use crate::models::common::decisions::ORDER_QUANTITY;
use crate::numeric::axis::{Axis, Terrain};
use crate::stock_cycle::Fault;

const SALVAGE: Line = Line::new(9, "salvage", "Salvage", "S").income();
const OVERAGE: Line = Line::new(10, "overage", "Left over", "C_o");
const UNDERAGE: Line = Line::new(11, "underage", "Short", "C_u");

/// The search takes each piece between two listed demands alone, which is slow for more than this.
const MOST_BREAKS: usize = 200;
/// A demand of exactly 0 is not negative, so the chance is taken just below it.
const JUST_BELOW_ZERO: f64 = -1e-300;
/// A smaller chance of negative demand hardly moves the answer.
const TOLERATED_NEGATIVE: f64 = 0.005;

impl Mechanics for Season {
    fn outline(&self) -> Outline {
        let breaks = if self.table.len() <= MOST_BREAKS {
            self.table.iter().map(|[demand, _]| *demand).collect()
        } else {
            Vec::new()
        };
        let grain = (self.shape == Shape::Poisson).then_some(1.0);
        let axis = Axis {
            grain,
            breaks,
            ..Axis::between(0.0, f64::INFINITY, Terrain::Valley).scaled(self.typical_demand)
        };
        let order = Decision {
            on_bound: ["it is best to order nothing", ""],
            is_count: grain.is_some(),
            ..ORDER_QUANTITY
        };
        let lines: &[Line] = if self.is_profit {
            &[Line::REVENUE, Line::PURCHASES, SALVAGE, Line::LOST_SALES]
        } else {
            &[OVERAGE, UNDERAGE]
        };
        Outline::without_flows(Space::line(order, axis), lines, false)
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let given = Values::of(values);
        let Outcome { sold, left, lost } = self.outcome(&given, point[0]);
        let mut ledger = Ledger::default();
        for (line, price, units) in [
            (Line::REVENUE, given.price, -sold),
            (Line::PURCHASES, given.unit_cost, point[0]),
            (SALVAGE, given.salvage_value, -left),
            (Line::LOST_SALES, given.goodwill_cost, lost),
            (OVERAGE, given.overage_cost, left),
            (UNDERAGE, given.underage_cost, lost),
        ] {
            ledger[line] = price.unwrap_or(0.0) * units;
        }
        Ok(ledger)
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let given = Values::of(values);
        let demand = self.demand(&given);
        let Outcome { sold, left, lost } = self.outcome(&given, point[0]);
        let quantities = vec![
            ("critical_ratio", 1.0 - given.tail()),
            ("cycle_service", 1.0 - demand.above(point[0])),
            ("units_sold", sold),
            ("units_left", left),
            ("units_lost", lost),
            ("fill_rate", if sold + lost > 0.0 { (sold / (sold + lost)).max(0.0) } else { 1.0 }),
        ];
        let mut warnings = Vec::new();
        let negative = 1.0 - demand.above(JUST_BELOW_ZERO);
        if self.shape == Shape::Normal && negative > TOLERATED_NEGATIVE {
            warnings.push(format!(
                "This normal demand is negative {}% of the time, which distorts the answer. \
                 Another distribution may fit better.",
                brief(100.0 * negative)
            ));
        }
        if !self.unused.is_empty() {
            warnings.push(format!("This distribution does not use {}.", self.unused.join(" or ")));
        }
        Ok(Remarks { quantities, warnings, ..Remarks::default() })
    }

    fn followed(&self) -> &'static [&'static str] {
        &["critical_ratio", "units_left", "units_lost"]
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }

    fn pictured(&self) -> Option<&dyn Pictured> {
        Some(self)
    }
}

impl Algorithm for Season {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        let [(_, values)] = blend else { return Ok(None) };
        let given = Values::of(values);
        let tail = given.tail();
        let order = if tail < 1.0 { self.demand(&given).exceeded_by(tail).max(0.0) } else { 0.0 };
        Ok(Some(vec![order]))
    }

    fn work_out(&self, values: &[f64], point: &[f64], derivation: &mut Derivation) -> bool {
        working::write(self, &Values::of(values), point[0], derivation);
        true
    }
}
