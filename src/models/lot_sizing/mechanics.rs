//! The periods as they are listed, and what a plan costs.

use super::plans::{Costs, Rule};
use super::{DEMANDS, GRID, ORDERS, PARAMETERS, RULE, Values, shown};
use crate::derivation::Derivation;
use crate::digits::{brief, significant};
use crate::error::Error;
use crate::model::*;
use crate::models::common::lots;
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::{Policy, Value};
use crate::stock_cycle::Fault;
use crate::units::Unit;

pub(super) struct Periods {
    pub(super) demands: Vec<f64>,
    /// The ordering, holding and unit costs, where they are listed.
    pub(super) listed: [Option<Vec<f64>>; 3],
    pub(super) rule: Rule,
    pub(super) has_price: bool,
    /// The share that survives a period and the opening stock, at their lowest.
    pub(super) survival: f64,
    pub(super) opening_stock: f64,
}

impl Periods {
    pub(super) fn new(inputs: &Inputs) -> Result<Self, Error> {
        let (given, demands) =
            (Values::of(&inputs.values), GRID.numbers(&DEMANDS, GRID.rows(inputs.spec)?)?);
        let mut listed = [None, None, None];
        for (index, single) in
            [given.ordering_cost, given.holding_cost, given.unit_cost].into_iter().enumerate()
        {
            let (option, name) = (GRID.columns[index + 1].option, PARAMETERS[index].name);
            listed[index] = match inputs.spec.list(option) {
                Some(_) if single.is_some() => {
                    return Err(Error::input(
                        name,
                        format!("Give this or the list {option}, not both."),
                    ));
                }
                Some(rows) if rows.len() != demands.len() => {
                    return Err(Error::input(
                        option,
                        format!("Must list {} periods, as the demands do.", demands.len()),
                    ));
                }
                None if single.is_none()
                    && (index == 0 || (index == 1 && given.holding_rate.is_none())) =>
                {
                    return Err(Error::input(name, "Enter a value, or list it by period."));
                }
                rows => {
                    rows.map(|rows| GRID.numbers(&GRID.columns[index + 1], rows)).transpose()?
                }
            };
        }
        let has_price = given.unit_cost.is_some() || listed[2].is_some();
        lots::check_price(given.holding_rate.is_some(), has_price)?;
        let rule = Rule::ALL
            .into_iter()
            .zip(Rule::NAMES)
            .find(|(_, name)| inputs.chooses(&RULE, name.0))
            .map_or(Rule::Optimal, |rule| rule.0);
        let survival = 1.0 - given.deterioration.as_ref().map_or(0.0, Value::high);
        Ok(Self {
            demands,
            listed,
            rule,
            has_price,
            survival,
            opening_stock: given.opening_stock.as_ref().map_or(0.0, Value::low),
        })
    }

    /// The ordering, holding and unit cost of a period.
    pub(super) fn prices(&self, given: &Values, period: usize) -> [f64; 3] {
        let of = |index: usize, single: Option<f64>| {
            self.listed[index].as_ref().map(|list| list[period]).or(single)
        };
        let price = of(2, given.unit_cost);
        [
            of(0, given.ordering_cost).unwrap_or(0.0),
            lots::holding(of(1, given.holding_cost), given.holding_rate, price),
            price.unwrap_or(0.0),
        ]
    }

    /// The stock at the end of each period, before it spoils.
    pub(super) fn closing<'a>(
        &'a self,
        orders: &'a [f64],
        survival: f64,
        opening: f64,
    ) -> impl Iterator<Item = f64> + 'a {
        self.demands.iter().zip(orders).scan(opening, move |stock, (demand, order)| {
            let closing = *stock + order - demand;
            let closing = if closing.abs() <= 1e-9 * demand.max(*order) { 0.0 } else { closing };
            *stock = survival * closing;
            Some(closing)
        })
    }

    pub(super) fn stocks<'a>(
        &'a self,
        given: &Values,
        orders: &'a [f64],
    ) -> impl Iterator<Item = f64> + 'a {
        self.closing(
            orders,
            1.0 - given.deterioration.unwrap_or(0.0),
            given.opening_stock.unwrap_or(0.0),
        )
    }

    pub(super) fn cost(&self, values: &[f64], orders: &[f64]) -> f64 {
        self.ledger(values, orders).map_or(f64::NAN, |ledger| ledger.loss())
    }
}

impl Mechanics for Periods {
    fn outline(&self) -> Outline {
        let space = Space::line(
            Decision::new(ORDERS, "Q", "Order of each period", Unit::GOODS, [""; 2]),
            Axis::positive(Terrain::Valley),
        );
        Outline::without_flows(
            space,
            &[Line::PURCHASES, Line::ORDERING, Line::HOLDING][usize::from(!self.has_price)..],
            false,
        )
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let (given, mut ledger) = (Values::of(values), Ledger::default());
        crate::numeric::budget::spend(point.len() as i64 / 4);
        for (period, (closing, order)) in self.stocks(&given, point).zip(point).enumerate() {
            let [ordering, holding, price] = self.prices(&given, period);
            ledger[Line::ORDERING] += ordering * f64::from(*order > 0.0);
            ledger[Line::HOLDING] += holding * closing;
            ledger[Line::PURCHASES] += price * order;
            ledger.flows.sold_from_stock += order;
        }
        Ok(ledger)
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let given = Values::of(values);
        let held: f64 = self.stocks(&given, point).sum();
        let quantities = vec![
            ("orders", point.iter().filter(|order| **order > 0.0).count() as f64),
            ("average_stock", held / point.len() as f64),
            ("units_spoiled", held * given.deterioration.unwrap_or(0.0)),
        ];
        let best = (self.rule != Rule::Optimal).then(|| {
            self.cost(values, &Costs::of(self, &[(1.0, values.to_vec())]).plan(Rule::Optimal))
        });
        let over = best
            .map(|best| self.cost(values, point) / best - 1.0)
            .filter(|over| *over > 1e-9 && over.is_finite());
        let warning = over.map(|over| {
            format!("This plan costs {}% more than the optimum.", significant(100.0 * over, 3))
        });
        Ok(Remarks {
            quantities,
            warnings: warning.into_iter().chain(lots::doubtful_rate(given.holding_rate)).collect(),
            ..Remarks::default()
        })
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }

    fn pictured(&self) -> Option<&dyn Pictured> {
        Some(self)
    }
}

impl Algorithm for Periods {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        Ok(Some(Costs::of(self, blend).plan(self.rule)))
    }

    fn is_exact(&self) -> bool {
        self.rule == Rule::Optimal
    }

    fn is_rule(&self) -> bool {
        !self.is_exact()
    }

    fn explanation(&self) -> Option<String> {
        Some(
            if self.is_exact() {
                "Dynamic programming has ruled out every other plan."
            } else {
                "The plan follows the rule, which need not give the optimum."
            }
            .into(),
        )
    }

    fn work_out(&self, values: &[f64], point: &[f64], derivation: &mut Derivation) -> bool {
        shown::work_out(self, values, point, derivation);
        true
    }

    fn listed(&self) -> Option<&dyn Listed> {
        Some(self)
    }
}

impl Listed for Periods {
    fn policy(&self, point: &[f64]) -> Policy {
        Policy::default().with_list(ORDERS, point)
    }

    fn point(&self, policy: &Policy) -> Result<Vec<f64>, Error> {
        let orders = policy.only_list(ORDERS, &[], self.demands.len(), "period")?;
        match self
            .closing(orders, self.survival, self.opening_stock)
            .zip(1..)
            .find(|(closing, _)| *closing < 0.0)
        {
            Some((closing, period)) => Err(Error::input(
                ORDERS,
                format!(
                    "Period {period} is {} units short. All demand must be met.",
                    brief(-closing)
                ),
            )),
            None => Ok(orders.to_vec()),
        }
    }

    fn first_guess(&self) -> Option<Policy> {
        Some(self.policy(&self.demands))
    }
}
