//! Which distribution and which costs a scenario gives, and what an order earns under them.

use super::{COUNT, DEMAND, DISTRIBUTION, GRID, OVERAGE, SALVAGE, UNDERAGE, Values, shown};
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::error::Error;
use crate::model::*;
use crate::models::common::decisions::ORDER_QUANTITY;
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::distribution::{Distribution, LARGEST_POISSON_MEAN};
use crate::numeric::sorted_by;
use crate::spec::Value;
use crate::stock_cycle::Fault;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Normal,
    Poisson,
    Uniform,
    Table,
}

pub(super) struct Season {
    pub(super) shape: Shape,
    pub(super) table: Vec<[f64; 2]>,
    pub(super) is_profit: bool,
    /// The parameters that are given, but that this distribution does not use.
    pub(super) unused: Vec<&'static str>,
    pub(super) scale: f64,
}

impl Season {
    pub(super) fn new(inputs: &Inputs) -> Result<Self, Error> {
        let (given, has) = (Values::of(&inputs.values), |name: &&str| inputs.spec.has(*name));
        let (shape, spread): (_, &[&str]) = match () {
            () if inputs.chooses(&DISTRIBUTION, "poisson") => (Shape::Poisson, &["demand"]),
            () if inputs.chooses(&DISTRIBUTION, "uniform") => {
                (Shape::Uniform, &["demand_low", "demand_high"])
            }
            () if inputs.chooses(&DISTRIBUTION, "table") => (Shape::Table, &[]),
            () => (Shape::Normal, &["demand", "demand_sd"]),
        };
        let costs = ["overage_cost", "underage_cost"];
        let is_profit = !costs.iter().any(has);
        if let Some(name) = spread
            .iter()
            .chain(if is_profit { &["price", "unit_cost"] } else { &costs })
            .find(|name| !has(name))
        {
            return Err(Error::input(name, "Enter a value."));
        }
        if let Some(name) = ["price", "unit_cost", "salvage_value", "goodwill_cost"]
            .iter()
            .find(|name| !is_profit && has(name))
        {
            return Err(Error::input(
                name,
                "Give the prices, or overage_cost and underage_cost, but not both.",
            ));
        }
        let [low, high] = [Value::low, Value::high]
            .map(|end| move |value: Option<Value>| value.as_ref().map_or(0.0, end));
        let least_overage =
            low(given.overage_cost) + low(given.unit_cost) - high(given.salvage_value);
        if least_overage < 0.0
            || (least_overage == 0.0 && matches!(shape, Shape::Normal | Shape::Poisson))
        {
            let field = if !is_profit {
                "overage_cost"
            } else if given.salvage_value.is_some() {
                "salvage_value"
            } else {
                "unit_cost"
            };
            return Err(Error::no_optimum(
                field,
                "There is no optimum: a unit left over loses nothing, so a larger order is always better.",
            ));
        } else if shape == Shape::Uniform && high(given.demand_low) > low(given.demand_high) {
            return Err(Error::input("demand_high", "Must be at least the lowest demand."));
        } else if shape == Shape::Poisson && high(given.demand) > LARGEST_POISSON_MEAN {
            return Err(Error::limit(
                "demand",
                "A Poisson mean may be at most 100 million. Use the normal distribution.",
            ));
        }
        let unused = ["demand", "demand_sd", "demand_low", "demand_high"]
            .into_iter()
            .filter(|name| has(name) && !spread.contains(name))
            .collect();
        let table = if shape == Shape::Table { frequencies(inputs)? } else { Vec::new() };
        let mut season = Self { shape, table, is_profit, unused, scale: 0.0 };
        season.scale = season.demand(&Values::of(&inputs.centre())).mean();
        Ok(season)
    }

    pub(super) fn demand(&self, given: &Values) -> Distribution<'_> {
        let [mean, deviation, low, high] =
            [given.demand, given.demand_sd, given.demand_low, given.demand_high]
                .map(Option::unwrap_or_default);
        match self.shape {
            Shape::Normal => Distribution::Normal { mean, deviation },
            Shape::Poisson => Distribution::Poisson { mean },
            Shape::Uniform => Distribution::Uniform { low, high },
            Shape::Table => Distribution::Table(&self.table),
        }
    }

    /// The units sold, left over and lost, on average.
    pub(super) fn outcome(&self, given: &Values, order: f64) -> [f64; 3] {
        let demand = self.demand(given);
        let lost = demand.excess(order);
        // Far below the mean, the leftovers would be lost in the rounding of a difference.
        let left = match demand {
            Distribution::Normal { mean, deviation } => {
                Distribution::Normal { mean: -mean, deviation }.excess(-order)
            }
            _ => (order - demand.mean() + lost).clamp(0.0, order),
        };
        [if order < demand.mean() { order - left } else { demand.mean() - lost }, left, lost]
    }
}

pub(super) fn frequencies(inputs: &Inputs) -> Result<Vec<[f64; 2]>, Error> {
    let rows = GRID.rows(inputs.spec)?;
    let (demands, counts) = (GRID.numbers(&DEMAND, rows)?, GRID.numbers(&COUNT, rows)?);
    let total: f64 = counts.iter().sum();
    if total == 0.0 {
        return Err(Error::input("frequencies", "At least one count must be above 0."));
    }
    let table: Vec<[f64; 2]> = demands
        .into_iter()
        .zip(counts)
        .filter(|row| row.1 > 0.0)
        .map(|(demand, count)| [demand, count / total])
        .collect();
    Ok(sorted_by(&table, |row| row[0]))
}

impl Values {
    /// What a unit left over and a unit short cost.
    pub(super) fn costs(&self) -> [f64; 2] {
        let [price, cost, salvage, goodwill] =
            [self.price, self.unit_cost, self.salvage_value, self.goodwill_cost]
                .map(Option::unwrap_or_default);
        [
            self.overage_cost.unwrap_or(cost - salvage),
            self.underage_cost.unwrap_or(price - cost + goodwill).max(0.0),
        ]
    }

    /// One less the critical ratio.
    pub(super) fn tail(&self) -> f64 {
        let [overage, underage] = self.costs();
        if underage > 0.0 { overage / (overage + underage) } else { 1.0 }
    }
}

impl Mechanics for Season {
    fn outline(&self) -> Outline {
        let breaks =
            self.table.iter().map(|row| row[0]).filter(|_| self.table.len() <= 200).collect();
        let grain = (self.shape == Shape::Poisson).then_some(1.0);
        let axis = Axis {
            grain,
            breaks,
            ..Axis::between(0.0, f64::INFINITY, Terrain::Valley).scaled(self.scale)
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
        let (given, mut ledger) = (Values::of(values), Ledger::default());
        let [sold, left, lost] = self.outcome(&given, point[0]);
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
        let (demand, [sold, left, lost]) = (self.demand(&given), self.outcome(&given, point[0]));
        let quantities = vec![
            ("critical_ratio", 1.0 - given.tail()),
            ("cycle_service", 1.0 - demand.above(point[0])),
            ("units_sold", sold),
            ("units_left", left),
            ("units_lost", lost),
            ("fill_rate", if sold + lost > 0.0 { (sold / (sold + lost)).max(0.0) } else { 1.0 }),
        ];
        let mut warnings = Vec::new();
        let negative = 1.0 - demand.above(-1e-300);
        if self.shape == Shape::Normal && negative > 0.005 {
            warnings.push(format!("This normal demand is negative {}% of the time, which distorts the answer. Another distribution may fit better.", brief(100.0 * negative)));
        }
        if !self.unused.is_empty() {
            warnings.push(format!("This distribution does not use {}.", self.unused.join(" or ")));
        }
        Ok(Remarks { quantities, warnings, ..Remarks::default() })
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
        Ok(Some(vec![if given.tail() < 1.0 {
            self.demand(&given).exceeded_by(given.tail()).max(0.0)
        } else {
            0.0
        }]))
    }

    fn work_out(&self, values: &[f64], point: &[f64], derivation: &mut Derivation) -> bool {
        shown::work_out(self, &Values::of(values), point[0], derivation);
        true
    }
}
