//! Which of the model's forms a scenario asks for, checked, and what a policy does to the stock.

use super::parameters::PARAMETERS;
use super::parameters::Values;
use crate::error::{Error, Result};
use crate::model::{Inputs, ModelOption};
use crate::models::common::lots;
use crate::numeric::distribution::{Distribution, LARGEST_POISSON_MEAN};
use crate::spec::{Spec, Value};

pub(super) const DISTRIBUTION: ModelOption = ModelOption::choice(
    "distribution",
    "Demand is",
    &[("normal", "Normal"), ("poisson", "Poisson")],
);

/// What decides the safety stock: a service level, or a cost of being short.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Target {
    CycleService,
    FillRate,
    PerUnit,
    PerUnitAndTime,
}

impl Target {
    const ALL: [Self; 4] =
        [Self::CycleService, Self::FillRate, Self::PerUnit, Self::PerUnitAndTime];

    fn parameter(self) -> &'static str {
        match self {
            Self::CycleService => "cycle_service",
            Self::FillRate => "fill_rate",
            Self::PerUnit => "stockout_cost",
            Self::PerUnitAndTime => "shortage_cost",
        }
    }

    /// The one target that a scenario must give.
    fn given_in(spec: &Spec) -> Result<Self> {
        let mut given = Self::ALL.into_iter().filter(|target| spec.has(target.parameter()));
        match (given.next(), given.next()) {
            (Some(only), None) => Ok(only),
            (Some(first), Some(second)) => {
                let other = PARAMETERS.iter().find(|other| other.name == first.parameter());
                let reason = format!(
                    "Give one target only: this or “{}”.",
                    other.map_or("", |other| other.meaning)
                );
                Err(Error::input(second.parameter(), reason))
            }
            (None, _) => {
                let reason =
                    "Give one target: this, a fill rate, a cost per unit short or a shortage cost.";
                Err(Error::input("cycle_service", reason))
            }
        }
    }

    pub fn is_cost(self) -> bool {
        matches!(self, Self::PerUnit | Self::PerUnitAndTime)
    }
}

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

pub(super) struct Reordering {
    pub target: Target,
    pub lot: Lot,
    pub is_poisson: bool,
    /// Every parameter at its lowest.
    pub lowest: Vec<f64>,
    /// Every parameter at its highest.
    pub highest: Vec<f64>,
}

/// A policy, and what it comes to on average.
pub(super) struct Cycle {
    /// The demand that the stock must cover.
    pub demand: Distribution<'static>,
    /// The reorder point, or the order-up-to level.
    pub level: f64,
    /// The order quantity, unless only the reorder point is asked for.
    pub lot: Option<f64>,
    pub stock: f64,
    pub backlog: f64,
    /// Whether the averages are exact, and do not take shortages to be rare.
    is_exact: bool,
}

impl Cycle {
    /// The chance of no stock-out.
    pub fn service(&self) -> f64 {
        1.0 - self.demand.above(self.level)
    }

    /// The units short in a cycle.
    pub fn short(&self) -> f64 {
        match self.lot.filter(|_| self.is_exact) {
            Some(lot) => self.demand.excess_within(self.level, lot),
            None => self.demand.excess(self.level),
        }
    }

    pub fn fill_rate(&self) -> Option<f64> {
        self.lot.map(|lot| (1.0 - self.short() / lot).max(0.0))
    }
}

impl<T> Values<T> {
    pub(super) fn has_holding(&self) -> bool {
        self.holding_cost.is_some() || self.holding_rate.is_some()
    }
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
    pub fn new(inputs: &Inputs) -> Result<Self> {
        let given = Values::of(&inputs.values);
        let target = Target::given_in(inputs.spec)?;
        lots::check_price(given.holding_rate.is_some(), given.unit_cost.is_some())?;
        let lot = match given.order_quantity {
            Some(lot) => Lot::Given(lot.low()),
            None if given.review_period.is_some() => Lot::Reviewed,
            None if target == Target::CycleService && given.ordering_cost.is_none() => Lot::None,
            None => Lot::Chosen,
        };
        let model = Self {
            target,
            lot,
            is_poisson: inputs.chooses(&DISTRIBUTION, "poisson"),
            lowest: inputs.values.iter().map(Value::low).collect(),
            highest: inputs.values.iter().map(Value::high).collect(),
        };
        model.check_orders(&given)?;
        model.check_spread(&given)?;
        model.check_costs(&given)?;
        model.check_poisson_mean()?;
        Ok(model)
    }

    /// A given order quantity and a review period each rule something out.
    fn check_orders(&self, given: &Values<Value>) -> Result<()> {
        let is_reviewed = given.review_period.is_some();
        if let Some(lot) = given.order_quantity {
            let refuse = |reason: &str| Err(Error::input("order_quantity", reason));
            if is_reviewed {
                return refuse(
                    "With a review period, each order is what has sold. Give one or the other.",
                );
            }
            if lot.is_uncertain() {
                return refuse("Must be one known number.");
            }
            if self.counts_lots() && lot.low().fract() != 0.0 {
                return refuse("Must be a whole number, with Poisson demand.");
            }
        }
        if is_reviewed && self.target == Target::PerUnitAndTime {
            let reason = "This is not supported with a review period. Use a cost per unit short or a service level.";
            return Err(Error::input(self.target.parameter(), reason));
        }
        Ok(())
    }

    /// Normal demand needs a spread: either that over the whole lead time, or its parts.
    fn check_spread(&self, given: &Values<Value>) -> Result<()> {
        let has_whole = given.lead_time_demand_sd.is_some();
        let has_part = given.demand_sd.is_some() || given.lead_time_sd.is_some();
        if self.is_poisson {
            if given.lead_time_sd.is_some() {
                let reason = "A lead time that varies needs the normal distribution.";
                return Err(Error::input("lead_time_sd", reason));
            }
        } else if has_whole && (has_part || given.review_period.is_some()) {
            let reason = "Give this alone, and with no review period; or else give the standard deviation of demand.";
            return Err(Error::input("lead_time_demand_sd", reason));
        } else if !has_whole && !has_part {
            let reason = "Enter a value, or the deviation over the lead time.";
            return Err(Error::input("demand_sd", reason));
        }
        Ok(())
    }

    /// Whatever is chosen by its cost needs costs on both sides.
    fn check_costs(&self, given: &Values<Value>) -> Result<()> {
        let least = Values::of(&self.lowest);
        let chooses_lot = self.lot == Lot::Chosen;
        if chooses_lot && given.ordering_cost.is_none() {
            return Err(Error::input(
                "ordering_cost",
                "Enter a value, or give the order quantity.",
            ));
        }
        let needs_holding = chooses_lot || self.target.is_cost();
        if needs_holding && !given.has_holding() {
            return Err(Error::input("holding_cost", "Enter a value."));
        }
        if needs_holding && least.holding() == 0.0 {
            let reason = "There is no optimum: holding is free, so more stock is always better.";
            return Err(Error::no_optimum("holding_cost", reason));
        }
        if chooses_lot && least.ordering() == 0.0 && !self.counts_lots() {
            let reason = "There is no optimum: orders are free, so smaller ones are always better.";
            return Err(Error::no_optimum("ordering_cost", reason));
        }
        Ok(())
    }

    fn check_poisson_mean(&self) -> Result<()> {
        if self.is_poisson && self.demand(&Values::of(&self.highest)).mean() > LARGEST_POISSON_MEAN
        {
            let reason = "A Poisson mean may be at most 100 million. Use the normal distribution.";
            return Err(Error::limit("demand", reason));
        }
        Ok(())
    }

    /// Whether the order quantity is a whole number.
    pub fn counts_lots(&self) -> bool {
        self.is_poisson && self.target == Target::PerUnitAndTime
    }

    /// The demand that the stock must cover.
    pub fn demand(&self, given: &Values) -> Distribution<'static> {
        let time = given.lead_time + given.review_period.unwrap_or(0.0);
        let mean = given.demand * time;
        if self.is_poisson {
            return Distribution::Poisson { mean };
        }
        let demand_sd = given.demand_sd.unwrap_or(0.0);
        let lead_time_sd = given.lead_time_sd.unwrap_or(0.0);
        let variance = time * demand_sd * demand_sd + (given.demand * lead_time_sd).powi(2);
        Distribution::Normal {
            mean,
            deviation: given.lead_time_demand_sd.unwrap_or(variance.sqrt()),
        }
    }

    /// Only a cost per unit and time short gets the exact averages. The other targets take
    /// shortages to be rare, as textbooks do.
    pub fn cycle(&self, given: &Values, point: &[f64]) -> Cycle {
        let demand = self.demand(given);
        let level = point[0];
        let lot = point.get(1).copied().or(given.review_period.map(|period| given.demand * period));
        let mut stock = 0.5 * lot.unwrap_or(0.0) + level - demand.mean();
        let mut backlog = 0.0;
        let is_exact = self.target == Target::PerUnitAndTime;
        if is_exact && let Some(lot) = lot {
            // In whole units the position runs from r + 1 to r + Q, which is half a unit higher.
            if self.is_poisson {
                stock += 0.5;
            }
            backlog = demand.mean_excess(level, lot);
            stock += backlog;
        }
        Cycle { demand, level, lot, stock, backlog, is_exact }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_target_is_refused_in_the_name_of_the_first() {
        let one = Spec::new("reorder-point").with("fill_rate", 0.99);
        assert!(Target::given_in(&one).unwrap() == Target::FillRate);
        let error = Target::given_in(&one.with("stockout_cost", 7.0)).err().unwrap();
        assert_eq!(error.to_string(), "stockout_cost: Give one target only: this or “Fill rate”.");
    }
}
