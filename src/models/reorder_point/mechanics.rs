//! Which of the model's forms a scenario asks for, and what a policy costs in it.

use super::{DISTRIBUTION, Values};
use crate::digits::significant;
use crate::error::Error;
use crate::model::*;
use crate::models::common::decisions::ORDER_QUANTITY;
use crate::models::common::lots;
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::distribution::{Distribution, LARGEST_POISSON_MEAN};
use crate::spec::Value;
use crate::stock_cycle::Fault;
use crate::units::Unit;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Target {
    CycleService,
    FillRate,
    PerUnit,
    PerUnitAndTime,
}

const TARGETS: [(Target, &str); 4] = [
    (Target::CycleService, "cycle_service"),
    (Target::FillRate, "fill_rate"),
    (Target::PerUnit, "stockout_cost"),
    (Target::PerUnitAndTime, "shortage_cost"),
];

/// Where the order quantity comes from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lot {
    Chosen,
    Given(f64),
    /// It is what sold since the last review.
    Reviewed,
    /// Only the reorder point is asked for.
    None,
}

pub struct Reordering {
    pub(super) target: Target,
    pub(super) lot: Lot,
    pub(super) is_poisson: bool,
    /// Every parameter at its lowest, and at its highest.
    pub(super) ends: [Vec<f64>; 2],
}

impl Values {
    pub(super) fn holding(&self) -> f64 {
        lots::holding(self.holding_cost, self.holding_rate, self.unit_cost)
    }

    pub(super) fn ordering(&self) -> f64 {
        self.ordering_cost.unwrap_or(0.0)
    }
}

impl Reordering {
    pub fn new(inputs: &Inputs) -> Result<Self, Error> {
        let has = |name: &str| inputs.spec.has(name);
        let (target, name) =
            match TARGETS.into_iter().filter(|target| has(target.1)).collect::<Vec<_>>()[..] {
                [only] => only,
                [] => {
                    return Err(Error::input(
                        "cycle_service",
                        "Give one target: this, fill_rate, stockout_cost or shortage_cost.",
                    ));
                }
                [(_, first), (_, second), ..] => {
                    return Err(Error::input(
                        second,
                        format!("Give one target only: this or {first}."),
                    ));
                }
            };
        let (given, is_poisson) =
            (Values::of(&inputs.values), inputs.chooses(&DISTRIBUTION, "poisson"));
        lots::check_price(has("holding_rate"), has("unit_cost"))?;
        let has_holding = has("holding_cost") || has("holding_rate");
        let lot = match given.order_quantity {
            Some(lot) => Lot::Given(lot.low()),
            None if has("review_period") => Lot::Reviewed,
            None if target == Target::CycleService && !has("ordering_cost") => Lot::None,
            None => Lot::Chosen,
        };
        let ends = [Value::low, Value::high]
            .map(|end| inputs.values.iter().map(end).collect::<Vec<f64>>());
        let (model, least) =
            (Self { target, lot, is_poisson, ends: ends.clone() }, Values::of(&ends[0]));
        let needs_holding =
            lot == Lot::Chosen || matches!(target, Target::PerUnit | Target::PerUnitAndTime);
        let (field, reason) = match () {
            () if has("order_quantity") && has("review_period") => (
                "order_quantity",
                "With a review period, each order is what has sold. Give one or the other.",
            ),
            () if given.order_quantity.is_some_and(|lot| lot.is_uncertain()) => {
                ("order_quantity", "Must be one known number.")
            }
            () if matches!(lot, Lot::Given(lot) if lot.fract() != 0.0) && model.counts_lots() => {
                ("order_quantity", "Must be a whole number, with Poisson demand.")
            }
            () if has("review_period") && target == Target::PerUnitAndTime => (
                name,
                "This is not supported with a review_period. Use stockout_cost or a service level.",
            ),
            () if is_poisson && has("lead_time_sd") => {
                ("lead_time_sd", "A lead time that varies needs the normal distribution.")
            }
            () if !is_poisson
                && has("lead_time_demand_sd")
                && (has("demand_sd") || has("lead_time_sd") || has("review_period")) =>
            {
                (
                    "lead_time_demand_sd",
                    "Give this alone, and with no review period; or else give demand_sd.",
                )
            }
            () if !is_poisson
                && !["demand_sd", "lead_time_demand_sd", "lead_time_sd"].into_iter().any(has) =>
            {
                ("demand_sd", "Enter a value, or the deviation over the lead time.")
            }
            () if lot == Lot::Chosen && !has("ordering_cost") => {
                ("ordering_cost", "Enter a value, or give the order quantity.")
            }
            () if needs_holding && !has_holding => ("holding_cost", "Enter a value."),
            () if needs_holding && least.holding() == 0.0 => {
                return Err(Error::no_optimum(
                    "holding_cost",
                    "There is no optimum: holding is free, so more stock is always better.",
                ));
            }
            () if lot == Lot::Chosen && least.ordering() == 0.0 && !model.counts_lots() => {
                return Err(Error::no_optimum(
                    "ordering_cost",
                    "There is no optimum: orders are free, so smaller ones are always better.",
                ));
            }
            () if is_poisson
                && model.demand(&Values::of(&ends[1])).mean() > LARGEST_POISSON_MEAN =>
            {
                return Err(Error::limit(
                    "demand",
                    "A Poisson mean may be at most 100 million. Use the normal distribution.",
                ));
            }
            () => return Ok(model),
        };
        Err(Error::input(field, reason))
    }

    /// Whether the order quantity is a whole number.
    pub(super) fn counts_lots(&self) -> bool {
        self.is_poisson && self.target == Target::PerUnitAndTime
    }

    /// The demand that the stock must cover.
    pub(super) fn demand(&self, given: &Values) -> Distribution<'static> {
        let time = given.lead_time + given.review_period.unwrap_or(0.0);
        let [steady, late] = [given.demand_sd, given.lead_time_sd].map(Option::unwrap_or_default);
        let deviation = given
            .lead_time_demand_sd
            .unwrap_or((time * steady * steady + (given.demand * late).powi(2)).sqrt());
        let mean = given.demand * time;
        if self.is_poisson {
            Distribution::Poisson { mean }
        } else {
            Distribution::Normal { mean, deviation }
        }
    }

    /// A point's reorder point or order-up-to level, and its order quantity if it has one.
    pub(super) fn parts(&self, given: &Values, point: &[f64]) -> (f64, Option<f64>) {
        (
            point[0],
            point.get(1).copied().or(given.review_period.map(|period| given.demand * period)),
        )
    }

    /// The average stock and backlog, and the units short in a cycle.
    pub(super) fn averages(&self, given: &Values, point: &[f64]) -> [f64; 3] {
        let (demand, (level, lot)) = (self.demand(given), self.parts(given, point));
        let net = 0.5 * lot.unwrap_or(0.0) + level - demand.mean();
        let (Target::PerUnitAndTime, Some(lot)) = (self.target, lot) else {
            return [net, 0.0, demand.excess(level)];
        };
        let backlog = (demand.second_excess(level) - demand.second_excess(level + lot)) / lot;
        [
            net + 0.5 * f64::from(self.is_poisson) + backlog,
            backlog,
            demand.excess(level) - demand.excess(level + lot),
        ]
    }
}

impl Mechanics for Reordering {
    fn outline(&self) -> Outline {
        let [least, most] = self.ends.each_ref().map(|values| Values::of(values));
        let backorders = least.shortage_cost.map_or(1.0, |cost| 1.0 + most.holding() / cost);
        let typical = match self.lot {
            Lot::Chosen => {
                (2.0 * most.ordering() * most.demand * backorders / least.holding()).sqrt()
            }
            Lot::Given(lot) => lot,
            _ => 0.0,
        };
        let demand = self.demand(&most);
        let reach = (20.0 * (demand.mean() + typical) + 40.0 * demand.deviation() + 20.0).ceil();
        let level = match self.lot {
            Lot::Reviewed => {
                Decision::new("order_up_to", "S", "Order-up-to level", Unit::GOODS, [""; 2])
            }
            _ => Decision::new("reorder_point", "r", "Reorder point", Unit::GOODS, [""; 2]),
        };
        let (grain, counted) = (self.is_poisson.then_some(1.0), self.counts_lots());
        let mut space = Space::line(
            Decision { is_count: self.is_poisson, ..level },
            Axis { grain, ..Axis::between(-reach, reach, Terrain::Valley) },
        );
        let lots = match self.lot {
            Lot::Given(lot) => Some(Axis::between(lot, lot, Terrain::Valley)),
            Lot::Chosen if counted => {
                Some(Axis::counting(1.0, f64::INFINITY, Terrain::Valley).scaled(typical))
            }
            Lot::Chosen => Some(Axis::positive(Terrain::Valley).scaled(typical)),
            _ => None,
        };
        if let Some(axis) = lots {
            space =
                space.then(Decision { is_count: counted, ..ORDER_QUANTITY }, move |_| axis.clone());
        }
        let lines = [
            (Line::ORDERING, most.ordering_cost.is_some()),
            (Line::HOLDING, most.holding_cost.or(most.holding_rate).is_some()),
            (Line::SHORTAGE, most.stockout_cost.or(most.shortage_cost).is_some()),
        ];
        Outline::without_flows(
            space,
            &lines.into_iter().filter(|line| line.1).map(|line| line.0).collect::<Vec<_>>(),
            true,
        )
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let given = Values::of(values);
        let (lot, [stock, backlog, short]) =
            (self.parts(&given, point).1, self.averages(&given, point));
        let orders = lot.map_or(0.0, |lot| given.demand / lot);
        let mut ledger =
            Ledger::new(Flows { sold_from_stock: lot.unwrap_or(0.0), ..Flows::default() });
        ledger[Line::ORDERING] = given.ordering() * orders;
        ledger[Line::HOLDING] = given.holding() * stock;
        ledger[Line::SHORTAGE] = given.stockout_cost.unwrap_or(0.0) * short * orders
            + given.shortage_cost.unwrap_or(0.0) * backlog;
        Ok(ledger)
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let given = Values::of(values);
        let (demand, (level, lot), [stock, _, short]) =
            (self.demand(&given), self.parts(&given, point), self.averages(&given, point));
        let (service, fill) =
            (1.0 - demand.above(level), lot.map(|lot| (1.0 - short / lot).max(0.0)));
        let mut quantities = vec![
            ("safety_stock", level - demand.mean()),
            ("cycle_service", service),
            ("lead_time_demand", demand.mean()),
            ("lead_time_demand_sd", demand.deviation()),
            ("units_short", short),
        ];
        if let Some((lot, fill)) = lot.zip(fill) {
            quantities.extend([
                ("fill_rate", fill),
                ("average_stock", stock),
                ("cycle_time", lot / given.demand),
                ("orders_per_period", given.demand / lot),
            ]);
        }
        let missed = given
            .cycle_service
            .map(|target| (service, target))
            .or(fill.zip(given.fill_rate))
            .filter(|(reached, target)| *reached < target - 1e-9);
        let missed = missed.map(|(reached, _)| {
            format!(
                "It reaches a service of {}%, which misses the target.",
                significant(100.0 * reached, 4)
            )
        });
        let is_ignored = self.is_poisson && given.demand_sd.or(given.lead_time_demand_sd).is_some();
        let ignored = is_ignored.then(|| {
            "Poisson demand has its own spread, so the given deviation is not used.".into()
        });
        let is_rough = self.target != Target::PerUnitAndTime && fill.is_some_and(|fill| fill < 0.9);
        let rough = is_rough.then(|| {
            "The textbook formulas take shortages to be rare, and here they are not.".into()
        });
        let warnings = [missed, ignored, rough, lots::doubtful_rate(given.holding_rate)]
            .into_iter()
            .flatten()
            .collect();
        Ok(Remarks { quantities, warnings, ..Remarks::default() })
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }

    fn pictured(&self) -> Option<&dyn Pictured> {
        Some(self)
    }
}
