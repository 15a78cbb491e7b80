//! A plan by periods, worked out as a textbook does.

mod costs;
mod lot;
mod recursion;
mod rules;

use super::options::Rule;
use super::parameters::Values;
use super::periods::{Periods, Prices};
use super::plans::Planner;
use crate::derivation::{Arithmetic, Derivation, MOST_WORKED, WorkedCell, WorkedTable};

pub(super) fn write(model: &Periods, values: &[f64], orders: &[f64], derivation: &mut Derivation) {
    let planner = Planner::for_values(model, values);
    let given = Values::of(values);
    periods(model, &given, &planner, derivation);
    match model.rule {
        Rule::Optimal => recursion::write(&planner, orders, derivation),
        Rule::LotForLot => {
            derivation.section("The orders");
            derivation.say("Each period orders just what it needs.");
        }
        rule => rules::write(&planner, rule, orders, derivation),
    }
    costs::write(model, values, &planner, orders, derivation);
}

/// Each period's demand, what the opening stock leaves of it, and the costs that are not plain inputs.
fn periods(model: &Periods, given: &Values, planner: &Planner, derivation: &mut Derivation) {
    let shown = model.demands.len().min(MOST_WORKED);
    let mut columns: Vec<(&str, Vec<Arithmetic>)> = Vec::new();
    let listed = |price: fn(&Prices) -> f64| {
        planner.prices[..shown].iter().map(|prices| price(prices).into()).collect()
    };
    let mut words = String::from("The demand of each period.");
    if model.opening_stock > 0.0 {
        words += " The opening stock is used first, and orders must meet the need that is left.";
        let stocks = model.lowest_closing_stocks(&[0.0; MOST_WORKED]);
        let opening =
            [model.opening_stock].into_iter().chain(stocks.map(|left| left * model.survival));
        let need = |((&demand, &need), stock): ((&f64, &f64), f64)| {
            let is_partly_met = need > 0.0 && need < demand;
            if is_partly_met { Arithmetic::new("# - #", &[demand, stock]) } else { need.into() }
        };
        let needs = model.demands.iter().zip(&planner.needs).zip(opening).map(need);
        columns.push(("Need", needs.collect()));
    }
    if given.ordering_cost.is_none() {
        columns.push(("Ordering cost", listed(|prices| prices.ordering)));
    }
    if model.has_price && given.unit_cost.is_none() {
        columns.push(("Unit cost", listed(|prices| prices.unit)));
    }
    if let Some(rate) = given.holding_rate {
        let holding = |period: usize| {
            let Prices { holding: own, unit, .. } =
                model.prices(&Values { holding_rate: None, ..*given }, period);
            let of_price = Arithmetic::new("# #", &[rate, unit]);
            Arithmetic::sum((own > 0.0).then(|| own.into()).into_iter().chain([of_price]))
        };
        columns.push(("Holding cost", (0..shown).map(holding).collect()));
    } else if given.holding_cost.is_none() {
        columns.push(("Holding cost", listed(|prices| prices.holding)));
    }
    let headings = columns.iter().map(|(heading, _)| *heading);
    let mut table = WorkedTable::new(["Period", "Demand"].into_iter().chain(headings));
    for period in 0..shown {
        let cells = columns.iter().map(|(_, cells)| WorkedCell::from(&cells[period]));
        table.add(period + 1, [model.demands[period].into()].into_iter().chain(cells));
    }
    derivation.tabulate(words, table);
    derivation.note_cut(model.demands.len(), "periods");
}
