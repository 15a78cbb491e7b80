//! The orders of several items, worked out as a textbook does.

use super::assortment::{Items, Prices};
use super::item::Item;
use super::joint::Sums;
use super::resource::{PerResource, Resource};
use crate::derivation::{Arithmetic, Derivation, MOST_WORKED, WorkedCell, WorkedTable, figure};
use crate::model::Line;
use crate::units::Unit;

const RATE: Unit = Unit::MONEY_PER_TIME;

pub(super) fn write(model: &Items, prices: Prices, point: &[f64], derivation: &mut Derivation) {
    let rate = prices.holding_rate;
    let table = by_item(model, &["Demand D", "Ordering cost K", "Holding cost h"], |item, _| {
        vec![item.demand.into(), item.ordering_cost.into(), (&holding(item, rate)).into()]
    });
    let how =
        if rate > 0.0 { " The holding cost counts the share i of the unit cost." } else { "" };
    derivation.tabulate(format!("The items.{how}"), table);
    derivation.note_cut(model.items.len(), "items");
    if model.is_joint {
        together(model, prices, point, derivation);
    } else {
        apart(model, prices, point, derivation);
    }
}

/// A row for each of the first items, which `cells` is given with its place in the list.
fn by_item(
    model: &Items,
    columns: &[&str],
    cells: impl Fn(&Item, usize) -> Vec<WorkedCell>,
) -> WorkedTable {
    let mut table = WorkedTable::new(["Item"].iter().chain(columns).copied());
    for (index, item) in model.items.iter().enumerate().take(MOST_WORKED) {
        table.add(&item.name, cells(item, index));
    }
    table
}

fn holding(item: &Item, rate: f64) -> Arithmetic {
    let own = (item.holding_cost > 0.0).then(|| item.holding_cost.into());
    let of_price = [rate, item.takes.budget];
    let of_price = (!of_price.contains(&0.0)).then(|| Arithmetic::new("# #", &of_price));
    Arithmetic::sum(own.into_iter().chain(of_price))
}

fn together(model: &Items, prices: Prices, point: &[f64], derivation: &mut Derivation) {
    let (rate, base, multiples) = (prices.holding_rate, point[0], &point[1..]);
    let with_multiples = || model.items.iter().zip(multiples.iter().copied());
    derivation.section("The base cycle");
    let table = by_item(model, &["Multiple m"], |_, index| vec![multiples[index].into()]);
    let words = "Each item is ordered once in m base cycles. A search tries every set of multiples \
        that could be best, and keeps this one. It is checked below.";
    derivation.tabulate(words, table);
    let Sums { fixed, running } = model.sums(prices, multiples);
    let own = with_multiples().map(|(item, m)| Arithmetic::new("#/#", &[item.ordering_cost, m]));
    let terms = [prices.shared_ordering.into()].into_iter().chain(own);
    derivation.add_up(
        "Paid in a base cycle: S, and each K over its m",
        "A",
        terms,
        fixed,
        Unit::MONEY,
    );
    let terms = with_multiples()
        .map(|(item, m)| Arithmetic::new("# # #", &[m, item.holding(rate), item.demand]));
    derivation.add_up("The sum of each m h D", "H", terms, running, Unit::NONE);
    derivation.step("Base cycle", "T", "sqrt(2 A/H)", Unit::TIME);

    derivation.section("Each item");
    let table = by_item(model, &["Ratio", "Lowest m (m + 1) that reaches it"], |item, index| {
        let numbers = [item.ordering_cost, item.holding(rate), item.demand, base];
        let ratio = Arithmetic::new("2 #/(# # #^2)", &numbers);
        let reached = Arithmetic::new("# #", &[multiples[index], multiples[index] + 1.0]);
        vec![(&ratio).into(), (&reached).into()]
    });
    let words = "The check: the best multiple for this base cycle is the lowest m at which \
        m (m + 1) reaches the ratio 2 K / (h D T²).";
    derivation.tabulate(words, table);
    let table = by_item(model, &["Order Q"], |item, index| {
        vec![(&Arithmetic::new("# # #", &[item.demand, multiples[index], base])).into()]
    });
    derivation.tabulate("An order is the demand of m base cycles, D m T.", table);

    derivation.section("What it costs");
    derivation.step("Ordering", "C_o", "A/T", RATE);
    derivation.step("Holding", "C_h", "H T/2", RATE);
    derivation.step("Together", "C", "C_o + C_h", RATE);
    let alone = |item: &Item| {
        let numbers = [prices.shared_ordering, item.ordering_cost, item.demand, item.holding(rate)];
        Arithmetic::new("sqrt(2 (# + #) # #)", &numbers)
    };
    let words = "If each item came alone, and paid S by itself";
    derivation.add_up(
        words,
        "C_alone",
        model.items.iter().map(alone),
        model.cost_apart(prices),
        RATE,
    );
    derivation.step("Saving by ordering together", "G", "C_alone - C", RATE);
}

fn apart(model: &Items, prices: Prices, lots: &[f64], derivation: &mut Derivation) {
    let rate = prices.holding_rate;
    derivation.section("Each item by itself");
    derivation.define("An item’s own best order", "Q", "sqrt(2 K D/h)");
    orders(model, rate, PerResource::default(), derivation);
    let shadow_prices = model.shadow_prices(rate, model.limits);
    if Resource::ALL.into_iter().any(|resource| shadow_prices.of(resource) > 0.0) {
        derivation.section("Within the limits");
        state_shadow_prices(model, shadow_prices, derivation);
        orders(model, rate, shadow_prices, derivation);
    }

    derivation.section("What it costs");
    let ledger = model.priced(prices, lots);
    let with_lots = || model.items.iter().zip(lots.iter().copied());
    let terms = with_lots()
        .map(|(item, lot)| Arithmetic::new("# #/#", &[item.ordering_cost, item.demand, lot]));
    derivation.add_up(
        "Ordering, the sum of each K D/Q",
        "C_o",
        terms,
        ledger[Line::ORDERING],
        RATE,
    );
    let terms = with_lots().map(|(item, lot)| Arithmetic::new("# #/2", &[item.holding(rate), lot]));
    derivation.add_up("Holding, the sum of each h Q/2", "C_h", terms, ledger[Line::HOLDING], RATE);
    derivation.step("Together", "C", "C_o + C_h", RATE);
}

/// What the working calls a resource, and its symbols.
struct Names {
    limit: &'static str,
    /// What one unit takes of it.
    taken: &'static str,
    taken_symbol: &'static str,
    price_symbol: &'static str,
    unit: Unit,
}

fn names(resource: Resource) -> Names {
    match resource {
        Resource::Budget => Names {
            limit: "budget",
            taken: "unit cost",
            taken_symbol: "c",
            price_symbol: "λ",
            unit: Unit::MONEY,
        },
        Resource::Space => Names {
            limit: "space",
            taken: "space per unit",
            taken_symbol: "s",
            price_symbol: "ν",
            unit: Unit::NONE,
        },
    }
}

/// Each item's order if the resources have these prices, and what the orders take of each limit.
fn orders(model: &Items, rate: f64, prices: PerResource, derivation: &mut Derivation) {
    let is_peak = model.counted == 1.0;
    let table = by_item(model, &["Order Q"], |item, _| {
        let priced = Resource::ALL.into_iter().filter(|resource| prices.of(*resource) > 0.0);
        let charges = priced.map(|resource| {
            let numbers = [prices.of(resource), item.takes.of(resource)];
            Arithmetic::new(if is_peak { "2 # #" } else { "# #" }, &numbers)
        });
        let holding = Arithmetic::sum([item.holding(rate).into()].into_iter().chain(charges));
        let parts = [item.ordering_cost.into(), item.demand.into(), holding];
        vec![(&Arithmetic::of_parts("sqrt(2 # #/#)", parts)).into()]
    });
    derivation.tabulate("For each item:", table);
    let lots = model.lots_at(rate, prices);
    for (resource, limit) in model.limits.given() {
        let Names { limit: name, taken, unit, .. } = names(resource);
        let (formula, stock) = if is_peak { ("# #", "order") } else { ("# #/2", "average stock") };
        let terms = (model.items.iter().zip(&lots))
            .map(|(item, lot)| Arithmetic::new(formula, &[item.takes.of(resource), *lot]));
        let used = model.used(resource, &lots);
        let words = format!("The {name} that they take: each item’s {taken} times its {stock}");
        derivation.add_up(&words, &format!("U_{name}"), terms, used, unit);
        let side = if used > limit { "more than" } else { "within" };
        let verdict = if figure(used) == figure(limit) { "just" } else { side };
        derivation.say(format!("That is {verdict} the {} allowed.", figure(limit)));
    }
}

/// States the price of each limit that binds, and the formula for the orders that follows.
fn state_shadow_prices(model: &Items, prices: PerResource, derivation: &mut Derivation) {
    derivation.say(
        "Put a price on what is scarce, as if holding cost that much more. Raise it, by trial, \
         until the orders just fit.",
    );
    let factor = if model.counted == 1.0 { "2 " } else { "" };
    let mut holding = String::from("h");
    let mut meanings = Vec::new();
    for resource in Resource::ALL.into_iter().filter(|resource| prices.of(*resource) > 0.0) {
        let Names { limit, taken, taken_symbol, price_symbol, .. } = names(resource);
        let words = format!("The price on the {limit} at which they do");
        derivation.state(&words, price_symbol, prices.of(resource), Unit::NONE);
        holding += &format!(" + {factor}{price_symbol} {taken_symbol}");
        meanings.push(format!("{taken_symbol} is its {taken}"));
    }
    let words = format!("An item’s order, where {}", meanings.join(" and "));
    derivation.define(&words, "Q", &format!("sqrt(2 K D/({holding}))"));
}
