//! The periods as they are listed, checked, and the stock and the cost that a plan leads to.

use super::options::{DEMANDS, GRID, HOLDING_COSTS, ORDERING_COSTS, Rule, UNIT_COSTS};
use super::parameters::Values;
use crate::error::{Error, Result, in_words};
use crate::model::{Column, Inputs, Ledger, Line};
use crate::models::common::lots;
use crate::numeric::budget;
use crate::spec::{Spec, Value};

/// The decision that lists each period's order.
pub(super) const ORDERS: &str = "order_quantities";

/// A closing stock below this share of the period's demand or order is only rounding.
pub(super) const STOCK_ROUNDING: f64 = 1e-9;
/// Pricing this many periods costs one unit of the work budget.
const PERIODS_IN_UNIT_OF_WORK: i64 = 4;

pub(super) struct Periods {
    pub demands: Vec<f64>,
    ordering_costs: Option<Vec<f64>>,
    holding_costs: Option<Vec<f64>>,
    unit_costs: Option<Vec<f64>>,
    pub rule: Rule,
    pub has_price: bool,
    /// The share of the stock that survives a period, at its lowest.
    pub survival: f64,
    /// The opening stock at its lowest.
    pub opening_stock: f64,
}

/// The costs in one period.
#[derive(Clone, Copy, Default)]
pub(super) struct Prices {
    pub ordering: f64,
    pub holding: f64,
    pub unit: f64,
}

impl Values {
    /// The share of the stock that survives a period.
    pub(super) fn survival(&self) -> f64 {
        1.0 - self.deterioration.unwrap_or(0.0)
    }
}

impl Periods {
    pub fn new(inputs: &Inputs) -> Result<Self> {
        let spec = inputs.spec;
        let given = Values::of(&inputs.values);
        let demands = GRID.numbers(&DEMANDS, GRID.rows(spec)?)?;
        require(spec, &ORDERING_COSTS)?;
        let ordering_costs = listed(spec, &ORDERING_COSTS, demands.len())?;
        if given.holding_rate.is_none() {
            require(spec, &HOLDING_COSTS)?;
        }
        let holding_costs = listed(spec, &HOLDING_COSTS, demands.len())?;
        let unit_costs = listed(spec, &UNIT_COSTS, demands.len())?;
        let has_price = given.unit_cost.is_some() || unit_costs.is_some();
        lots::check_price(given.holding_rate.is_some(), has_price)?;
        Ok(Self {
            demands,
            ordering_costs,
            holding_costs,
            unit_costs,
            rule: Rule::chosen(inputs),
            has_price,
            survival: 1.0 - given.deterioration.as_ref().map_or(0.0, Value::high),
            opening_stock: given.opening_stock.as_ref().map_or(0.0, Value::low),
        })
    }

    pub fn prices(&self, given: &Values, period: usize) -> Prices {
        let in_period = |list: &Option<Vec<f64>>| list.as_ref().map(|list| list[period]);
        let unit_cost = in_period(&self.unit_costs).or(given.unit_cost);
        let holding_cost = in_period(&self.holding_costs).or(given.holding_cost);
        Prices {
            ordering: in_period(&self.ordering_costs).or(given.ordering_cost).unwrap_or(0.0),
            holding: lots::holding(holding_cost, given.holding_rate, unit_cost),
            unit: unit_cost.unwrap_or(0.0),
        }
    }

    /// The stock at the end of each period, before it spoils.
    pub fn closing_stocks(&self, given: &Values, orders: &[f64]) -> impl Iterator<Item = f64> {
        self.run_down(orders, given.survival(), given.opening_stock.unwrap_or(0.0))
    }

    /// The closing stocks with the fastest decay and the smallest opening stock.
    pub fn lowest_closing_stocks(&self, orders: &[f64]) -> impl Iterator<Item = f64> {
        self.run_down(orders, self.survival, self.opening_stock)
    }

    fn run_down(&self, orders: &[f64], survival: f64, opening: f64) -> impl Iterator<Item = f64> {
        self.demands.iter().zip(orders).scan(opening, move |stock, (demand, order)| {
            let closing = *stock + order - demand;
            let closing =
                if closing.abs() <= STOCK_ROUNDING * demand.max(*order) { 0.0 } else { closing };
            *stock = survival * closing;
            Some(closing)
        })
    }

    /// The lines of the cost, in the order shown.
    pub fn lines(&self) -> &'static [Line] {
        if self.has_price {
            &[Line::PURCHASES, Line::ORDERING, Line::HOLDING]
        } else {
            &[Line::ORDERING, Line::HOLDING]
        }
    }

    pub fn priced(&self, values: &[f64], orders: &[f64]) -> Ledger {
        budget::spend(orders.len() as i64 / PERIODS_IN_UNIT_OF_WORK);
        let given = Values::of(values);
        let mut ledger = Ledger::default();
        for (period, (closing, order)) in
            self.closing_stocks(&given, orders).zip(orders).enumerate()
        {
            let prices = self.prices(&given, period);
            if *order > 0.0 {
                ledger[Line::ORDERING] += prices.ordering;
            }
            ledger[Line::HOLDING] += prices.holding * closing;
            ledger[Line::PURCHASES] += prices.unit * order;
            ledger.flows.sold_from_stock += order;
        }
        ledger
    }

    pub fn cost(&self, values: &[f64], orders: &[f64]) -> f64 {
        self.priced(values, orders).loss()
    }
}

/// Asks for a cost that is given neither as a parameter nor as a list.
fn require(spec: &Spec, column: &Column) -> Result<()> {
    if spec.has(column.name) || spec.list(column.option).is_some() {
        return Ok(());
    }
    Err(Error::input(column.name, "Enter a value, or list it by period."))
}

/// A cost for each period, if it is listed.
fn listed(spec: &Spec, column: &Column, periods: usize) -> Result<Option<Vec<f64>>> {
    let Some(rows) = spec.list(column.option) else { return Ok(None) };
    if spec.has(column.name) {
        let reason = format!("Give this or the list of {}, not both.", in_words(column.option));
        return Err(Error::input(column.name, reason));
    }
    if rows.len() != periods {
        let reason = format!("Must list {periods} periods, as the demands do.");
        return Err(Error::input(column.option, reason));
    }
    GRID.numbers(column, rows).map(Some)
}
