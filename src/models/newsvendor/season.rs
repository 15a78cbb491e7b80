//! Which distribution and which costs a scenario gives, checked, and what becomes of an order.

use super::options::{COUNT, DEMAND, DISTRIBUTION, FREQUENCIES, GRID};
use super::parameters::Values;
use crate::error::Error;
use crate::model::Inputs;
use crate::numeric::distribution::{Distribution, LARGEST_POISSON_MEAN};
use crate::spec::{Spec, Value};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Normal,
    Poisson,
    Uniform,
    Table,
}

impl Shape {
    fn chosen(inputs: &Inputs) -> Self {
        if inputs.chooses(&DISTRIBUTION, "poisson") {
            Self::Poisson
        } else if inputs.chooses(&DISTRIBUTION, "uniform") {
            Self::Uniform
        } else if inputs.chooses(&DISTRIBUTION, "table") {
            Self::Table
        } else {
            Self::Normal
        }
    }

    fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Normal => &["demand", "demand_sd"],
            Self::Poisson => &["demand"],
            Self::Uniform => &["demand_low", "demand_high"],
            Self::Table => &[],
        }
    }
}

pub(super) struct Season {
    pub shape: Shape,
    /// Each demand with its probability, in rising order. Only [`Shape::Table`] has any.
    pub table: Vec<[f64; 2]>,
    /// What the table's counts add up to.
    pub total_count: f64,
    /// Whether prices are given, rather than the costs of a unit left over and a unit short.
    pub is_profit: bool,
    /// The parameters that are given, but that this distribution does not use.
    pub unused: Vec<&'static str>,
    pub typical_demand: f64,
}

/// The units that an order is expected to sell, to leave over and to fall short by.
pub(super) struct Outcome {
    pub sold: f64,
    pub left: f64,
    pub lost: f64,
}

impl Season {
    pub fn new(inputs: &Inputs) -> Result<Self, Error> {
        let spec = inputs.spec;
        let shape = Shape::chosen(inputs);
        let is_profit = !spec.has("overage_cost") && !spec.has("underage_cost");
        let given = Values::of(&inputs.values);
        check_given(spec, shape, is_profit)?;
        check_overage(&given, shape, is_profit)?;
        check_demand(&given, shape)?;
        let unused = ["demand", "demand_sd", "demand_low", "demand_high"]
            .into_iter()
            .filter(|name| spec.has(name) && !shape.parameters().contains(name))
            .collect();
        let (table, total_count) =
            if shape == Shape::Table { probabilities(spec)? } else { Default::default() };
        let mut season = Self { shape, table, total_count, is_profit, unused, typical_demand: 0.0 };
        season.typical_demand = season.demand(&Values::of(&inputs.centre())).mean();
        Ok(season)
    }

    pub fn demand(&self, given: &Values) -> Distribution<'_> {
        let mean = given.demand.unwrap_or(0.0);
        match self.shape {
            Shape::Normal => {
                Distribution::Normal { mean, deviation: given.demand_sd.unwrap_or(0.0) }
            }
            Shape::Poisson => Distribution::Poisson { mean },
            Shape::Uniform => Distribution::Uniform {
                low: given.demand_low.unwrap_or(0.0),
                high: given.demand_high.unwrap_or(0.0),
            },
            Shape::Table => Distribution::Table(&self.table),
        }
    }

    pub fn outcome(&self, given: &Values, order: f64) -> Outcome {
        let demand = self.demand(given);
        let lost = demand.excess(order);
        // Far below the mean, the leftovers would be lost in the rounding of a difference.
        let left = match demand {
            Distribution::Normal { mean, deviation } => {
                Distribution::Normal { mean: -mean, deviation }.excess(-order)
            }
            _ => (order - demand.mean() + lost).clamp(0.0, order),
        };
        let sold = if order < demand.mean() { order - left } else { demand.mean() - lost };
        Outcome { sold, left, lost }
    }
}

/// Asks for what the distribution needs, and for either the prices or the two costs.
fn check_given(spec: &Spec, shape: Shape, is_profit: bool) -> Result<(), Error> {
    let money = if is_profit { ["price", "unit_cost"] } else { ["overage_cost", "underage_cost"] };
    if let Some(name) = shape.parameters().iter().chain(&money).find(|name| !spec.has(name)) {
        return Err(Error::input(name, "Enter a value."));
    }
    let prices = ["price", "unit_cost", "salvage_value", "goodwill_cost"];
    if let Some(name) = prices.into_iter().find(|name| !is_profit && spec.has(name)) {
        let reason =
            "Give the prices, or else the cost of a unit left over and the cost of a unit short.";
        return Err(Error::input(name, reason));
    }
    Ok(())
}

/// A unit left over must not gain, and it must lose if demand has no upper end.
fn check_overage(given: &Values<Value>, shape: Shape, is_profit: bool) -> Result<(), Error> {
    let least = low(given.overage_cost) + low(given.unit_cost) - high(given.salvage_value);
    let is_unbounded = matches!(shape, Shape::Normal | Shape::Poisson);
    if least > 0.0 || (least == 0.0 && !is_unbounded) {
        return Ok(());
    }
    let field = if !is_profit {
        "overage_cost"
    } else if given.salvage_value.is_some() {
        "salvage_value"
    } else {
        "unit_cost"
    };
    let reason =
        "There is no optimum: a unit left over loses nothing, so a larger order is always better.";
    Err(Error::no_optimum(field, reason))
}

fn check_demand(given: &Values<Value>, shape: Shape) -> Result<(), Error> {
    match shape {
        Shape::Uniform if high(given.demand_low) > low(given.demand_high) => {
            Err(Error::input("demand_high", "Must be at least the lowest demand."))
        }
        Shape::Poisson if high(given.demand) > LARGEST_POISSON_MEAN => {
            let reason = "A Poisson mean may be at most 100 million. Use the normal distribution.";
            Err(Error::limit("demand", reason))
        }
        _ => Ok(()),
    }
}

fn low(value: Option<Value>) -> f64 {
    value.map_or(0.0, |value| value.low())
}

fn high(value: Option<Value>) -> f64 {
    value.map_or(0.0, |value| value.high())
}

/// The listed demands that can occur, each with its probability, in rising order; and the sum of
/// the counts.
fn probabilities(spec: &Spec) -> Result<(Vec<[f64; 2]>, f64), Error> {
    let rows = GRID.rows(spec)?;
    let demands = GRID.numbers(&DEMAND, rows)?;
    let counts = GRID.numbers(&COUNT, rows)?;
    let total: f64 = counts.iter().sum();
    if total == 0.0 {
        return Err(Error::input(FREQUENCIES.name, "At least one count must be above 0."));
    }
    let occurring = demands.into_iter().zip(counts).filter(|(_, count)| *count > 0.0);
    let mut table: Vec<_> = occurring.map(|(demand, count)| [demand, count / total]).collect();
    table.sort_by(|[one, _], [other, _]| one.total_cmp(other));
    Ok((table, total))
}

impl Values {
    /// What a unit left over costs.
    pub(super) fn overage(&self) -> f64 {
        let loss = self.unit_cost.unwrap_or(0.0) - self.salvage_value.unwrap_or(0.0);
        self.overage_cost.unwrap_or(loss)
    }

    /// What a unit short costs.
    pub(super) fn underage(&self) -> f64 {
        let margin = self.price.unwrap_or(0.0) - self.unit_cost.unwrap_or(0.0);
        self.underage_cost.unwrap_or(margin + self.goodwill_cost.unwrap_or(0.0)).max(0.0)
    }

    /// The chance of a shortage that pays, which is one less the critical ratio.
    pub(super) fn tail(&self) -> f64 {
        let (overage, underage) = (self.overage(), self.underage());
        if underage > 0.0 { overage / (overage + underage) } else { 1.0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::OptionValue;

    #[test]
    fn counts_become_probabilities_in_rising_order_of_demand() {
        let counts = OptionValue::pairs(&[[30.0, 1.0], [20.0, 0.0], [10.0, 3.0]]);
        let spec = Spec::new("newsvendor").with_option(FREQUENCIES.name, counts);
        assert_eq!(probabilities(&spec).unwrap(), (vec![[10.0, 0.75], [30.0, 0.25]], 4.0));
    }
}
