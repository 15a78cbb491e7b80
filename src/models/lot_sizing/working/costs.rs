//! What a plan costs, from its orders and the stock that they leave.

use crate::derivation::{Arithmetic, Derivation, MOST_WORKED, WorkedTable};
use crate::model::Line;
use crate::models::lot_sizing::parameters::Values;
use crate::models::lot_sizing::periods::{Periods, Prices};
use crate::models::lot_sizing::plans::Planner;
use crate::units::Unit;

pub(super) fn write(
    model: &Periods,
    values: &[f64],
    planner: &Planner,
    orders: &[f64],
    derivation: &mut Derivation,
) {
    derivation.section("What it costs");
    let given = Values::of(values);
    let stocks: Vec<f64> = model.closing_stocks(&given, orders).collect();
    closing_stocks(model, &given, orders, &stocks, derivation);
    let held: f64 = stocks.iter().sum();
    derivation.add_up("The closing stocks together", "I", terms(&stocks), held, Unit::GOODS);
    let average = Arithmetic::new("#/#", &[held, stocks.len() as f64]);
    derivation.calculate("Average closing stock", "A", &average, Unit::GOODS);

    let placed: Vec<f64> = orders.iter().map(|order| f64::from(*order > 0.0)).collect();
    let ledger = model.priced(values, orders);
    for &line in model.lines() {
        let (paid_on, amounts, price): (_, &[f64], fn(&Prices) -> f64) = match line {
            _ if line == Line::ORDERING => ("each order", &placed, |prices| prices.ordering),
            _ if line == Line::HOLDING => ("each closing stock", &stocks, |prices| prices.holding),
            _ => ("each unit ordered", orders, |prices| prices.unit),
        };
        let prices: Vec<f64> = planner.prices.iter().map(price).collect();
        let words = format!("{}, on {paid_on}", line.label);
        derivation.add_up(&words, line.symbol, priced(&prices, amounts), ledger[line], Unit::MONEY);
    }
    let symbols: Vec<&str> = model.lines().iter().map(|line| line.symbol).collect();
    derivation.step("Together", "C", &symbols.join(" + "), Unit::MONEY);
    if model.opening_stock > 0.0 {
        derivation.say("This includes holding the opening stock, which no order can change.");
    }
}

/// The amounts that are not 0.
fn terms(amounts: &[f64]) -> impl Iterator<Item = Arithmetic> {
    amounts.iter().filter(|amount| **amount != 0.0).map(|&amount| amount.into())
}

/// A price times an amount, for each run of periods that share a price.
fn priced(prices: &[f64], amounts: &[f64]) -> impl Iterator<Item = Arithmetic> {
    let mut amounts = amounts.iter();
    prices.chunk_by(|one, other| one == other).filter_map(move |run| {
        let amount: f64 = amounts.by_ref().take(run.len()).sum();
        (amount != 0.0).then(|| Arithmetic::new("# #", &[run[0], amount]))
    })
}

fn closing_stocks(
    model: &Periods,
    given: &Values,
    orders: &[f64],
    stocks: &[f64],
    derivation: &mut Derivation,
) {
    let survival = given.survival();
    let mut table = WorkedTable::new(["Period", "Order", "Closing stock"]);
    for (period, &order) in orders.iter().enumerate().take(MOST_WORKED) {
        let brought = match period.checked_sub(1).map(|before| stocks[before]) {
            Some(stock) if survival < 1.0 && stock > 0.0 => {
                Arithmetic::new("# #", &[survival, stock])
            }
            Some(stock) => stock.into(),
            None => model.opening_stock.into(),
        };
        let closing = Arithmetic::of_parts(
            "# + # - #",
            [brought, order.into(), model.demands[period].into()],
        );
        table.add(period + 1, [order.into(), (&closing).into()]);
    }
    let unspoilt = if survival < 1.0 { "what has not spoiled of " } else { "" };
    let words = format!(
        "A period closes with {unspoilt}the stock before it, plus its order, less its demand."
    );
    derivation.tabulate(words, table);
    derivation.note_cut(orders.len(), "periods");
}
