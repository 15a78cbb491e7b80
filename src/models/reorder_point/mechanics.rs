//! What a policy costs, and what to say about it. A point is the reorder point or the order-up-to
//! level and then, if it is chosen or given, the order quantity.

use super::parameters::Values;
use super::pictures::percent;
use super::reordering::{Cycle, Lot, Reordering, Target};
use crate::error::Error;
use crate::model::*;
use crate::models::common::decisions::ORDER_QUANTITY;
use crate::numeric::axis::{Axis, Terrain};
use crate::stock_cycle::Fault;
use crate::units::Unit;

// A level may lie this far from 0, which is well beyond any that could be best: so many times the
// mean demand and a lot, so many deviations, and some units for when both are tiny.
const REACH_IN_MEANS: f64 = 20.0;
const REACH_IN_DEVIATIONS: f64 = 40.0;
const REACH_IN_UNITS: f64 = 20.0;

/// A service that falls short of its target by less than this does so only by rounding.
const SERVICE_ROUNDING: f64 = 1e-9;
/// Below this fill rate, shortages are not rare.
const LEAST_USUAL_FILL_RATE: f64 = 0.9;

impl Reordering {
    /// An order quantity of about the right size, and on the large side.
    pub(super) fn typical_lot(&self) -> f64 {
        let (least, most) = (Values::of(&self.lowest), Values::of(&self.highest));
        let backorders = least.shortage_cost.map_or(1.0, |cost| 1.0 + most.holding() / cost);
        match self.lot {
            Lot::Chosen => {
                (2.0 * most.ordering() * most.demand * backorders / least.holding()).sqrt()
            }
            Lot::Given(lot) => lot,
            Lot::Reviewed | Lot::None => 0.0,
        }
    }

    fn levels(&self) -> Space {
        let demand = self.demand(&Values::of(&self.highest));
        let reach = (REACH_IN_MEANS * (demand.mean() + self.typical_lot())
            + REACH_IN_DEVIATIONS * demand.deviation()
            + REACH_IN_UNITS)
            .ceil();
        let level = match self.lot {
            Lot::Reviewed => {
                Decision::new("order_up_to", "S", "Order-up-to level", Unit::GOODS, [""; 2])
            }
            _ => Decision::new("reorder_point", "r", "Reorder point", Unit::GOODS, [""; 2]),
        };
        let grain = self.is_poisson.then_some(1.0);
        let axis = Axis { grain, ..Axis::between(-reach, reach, Terrain::Valley) };
        Space::line(Decision { is_count: self.is_poisson, ..level }, axis)
    }

    fn lots(&self) -> Option<Axis> {
        match self.lot {
            Lot::Given(lot) => Some(Axis::between(lot, lot, Terrain::Valley)),
            Lot::Chosen if self.counts_lots() => {
                Some(Axis::counting(1.0, f64::INFINITY, Terrain::Valley).scaled(self.typical_lot()))
            }
            Lot::Chosen => Some(Axis::positive(Terrain::Valley).scaled(self.typical_lot())),
            Lot::Reviewed | Lot::None => None,
        }
    }

    fn lines(&self) -> Vec<Line> {
        let given = Values::of(&self.highest);
        let mut lines = Vec::new();
        if given.ordering_cost.is_some() {
            lines.push(Line::ORDERING);
        }
        if given.has_holding() {
            lines.push(Line::HOLDING);
        }
        if self.target.is_cost() {
            lines.push(Line::SHORTAGE);
        }
        lines
    }

    fn warnings(&self, given: &Values, service: f64, fill_rate: Option<f64>) -> Vec<String> {
        let mut warnings = Vec::new();
        let aimed_at = given.cycle_service.map(|target| (service, target));
        if let Some((reached, target)) = aimed_at.or(fill_rate.zip(given.fill_rate))
            && reached < target - SERVICE_ROUNDING
        {
            let reached = percent(reached);
            warnings.push(format!("It reaches a service of {reached}, which misses the target."));
        }
        if self.is_poisson && given.demand_sd.or(given.lead_time_demand_sd).is_some() {
            let ignored = "Poisson demand has its own spread, so the given deviation is not used.";
            warnings.push(ignored.into());
        }
        let is_often_short = fill_rate.is_some_and(|rate| rate < LEAST_USUAL_FILL_RATE);
        if is_often_short && self.target != Target::PerUnitAndTime {
            let rough = "The textbook formulas take shortages to be rare, and here they are not.";
            warnings.push(rough.into());
        }
        warnings
    }
}

impl Mechanics for Reordering {
    fn outline(&self) -> Outline {
        let mut space = self.levels();
        if let Some(lots) = self.lots() {
            let decision = Decision { is_count: self.counts_lots(), ..ORDER_QUANTITY };
            space = space.then(decision, move |_| lots.clone());
        }
        Outline::without_flows(space, &self.lines(), true)
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let given = Values::of(values);
        let cycle @ Cycle { lot, stock, backlog, .. } = self.cycle(&given, point);
        let orders = lot.map_or(0.0, |lot| given.demand / lot);
        let mut ledger =
            Ledger::new(Flows { sold_from_stock: lot.unwrap_or(0.0), ..Flows::default() });
        ledger[Line::ORDERING] = given.ordering() * orders;
        ledger[Line::HOLDING] = given.holding() * stock;
        ledger[Line::SHORTAGE] =
            given.stockout_cost.map_or(0.0, |cost| cost * cycle.short() * orders)
                + given.shortage_cost.unwrap_or(0.0) * backlog;
        Ok(ledger)
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let given = Values::of(values);
        let cycle = self.cycle(&given, point);
        let (service, short) = (cycle.service(), cycle.short());
        let fill_rate = cycle.fill_rate();
        let Cycle { demand, level, lot, stock, .. } = cycle;
        let mut quantities = vec![
            ("safety_stock", level - demand.mean()),
            ("cycle_service", service),
            ("lead_time_demand", demand.mean()),
            ("lead_time_demand_sd", demand.deviation()),
            ("units_short", short),
        ];
        if let Some((lot, fill_rate)) = lot.zip(fill_rate) {
            quantities.extend([
                ("fill_rate", fill_rate),
                ("average_stock", stock),
                ("cycle_time", lot / given.demand),
                ("orders_per_period", given.demand / lot),
            ]);
        }
        let warnings = self.warnings(&given, service, fill_rate);
        Ok(Remarks { quantities, warnings, ..Remarks::default() })
    }

    fn followed(&self) -> &'static [&'static str] {
        &["safety_stock", "cycle_service", "fill_rate"]
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }

    fn pictured(&self) -> Option<&dyn Pictured> {
        Some(self)
    }
}
