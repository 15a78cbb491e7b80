//! The orders of several items, worked out as a textbook does.

use super::assortment::{Items, Prices};
use super::item::Item;
use super::joint::Sums;
use super::resource::Resource;
use super::shown::MOST_SHOWN;
use crate::derivation::Derivation;
use crate::model::Line;
use crate::units::Unit;

const RATE: Unit = Unit::MONEY_PER_TIME;

pub(super) fn write(model: &Items, prices: Prices, point: &[f64], derivation: &mut Derivation) {
    derivation.section("Each item");
    if model.is_joint {
        each_multiple(model, prices.holding_rate, &point[1..], derivation);
    } else {
        each_lot(model, prices.holding_rate, derivation);
    }
    if model.items.len() > MOST_SHOWN {
        derivation.say("The other items go the same way.");
    }

    derivation.section("What it costs");
    if model.is_joint {
        let Sums { fixed, running } = model.sums(prices, &point[1..]);
        derivation.state("Paid in a base cycle: S, and each K over its m", "A", fixed, Unit::MONEY);
        derivation.state("The sum of each m h D", "H", running, Unit::NONE);
        derivation.step("Base cycle", "T", "sqrt(2 A/H)", Unit::TIME);
        derivation.step("Together", "C", "A/T + H T/2", RATE);
    } else {
        let ledger = model.priced(prices, point);
        derivation.state("Ordering, the sum of each K D/Q", "C_o", ledger[Line::ORDERING], RATE);
        derivation.state("Holding, the sum of each h Q/2", "C_h", ledger[Line::HOLDING], RATE);
        derivation.step("Together", "C", "C_o + C_h", RATE);
    }
}

fn each_multiple(model: &Items, rate: f64, multiples: &[f64], derivation: &mut Derivation) {
    for ((item, multiple), number) in model.items.iter().zip(multiples).zip(1..=MOST_SHOWN) {
        bind(item, rate, derivation);
        let words = format!("{}: its own best cycle", item.name);
        derivation.step(&words, &format!("T{number}"), "sqrt(2 K/(h D))", Unit::TIME);
        let words = "The multiple of the base cycle that suits that best";
        derivation.state(words, &format!("m{number}"), *multiple, Unit::NONE);
    }
}

fn each_lot(model: &Items, rate: f64, derivation: &mut Derivation) {
    let formula = format!("sqrt(2 K D/(h{}))", state_shadow_prices(model, rate, derivation));
    for (item, number) in model.items.iter().zip(1..=MOST_SHOWN) {
        bind(item, rate, derivation);
        derivation.step(&item.name, &format!("Q{number}"), &formula, Unit::GOODS);
    }
}

/// States each limit's price, and gives the term that they add to the holding cost.
fn state_shadow_prices(model: &Items, rate: f64, derivation: &mut Derivation) -> String {
    let shadow_prices = model.shadow_prices(rate, model.limits);
    let mut charges = Vec::new();
    for (resource, _) in model.limits.given() {
        let (name, symbol, charge) = match resource {
            Resource::Budget => ("budget", "λ", "λ c"),
            Resource::Space => ("space", "ν", "ν s"),
        };
        let words = format!("The lowest price on the {name} at which the orders keep within it");
        derivation.state(&words, symbol, shadow_prices.of(resource), Unit::NONE);
        charges.push(charge);
    }
    if charges.is_empty() {
        return String::new();
    }
    let factor = if model.counted == 1.0 { "2 " } else { "" };
    format!(" + {factor}({})", charges.join(" + "))
}

fn bind(item: &Item, rate: f64, derivation: &mut Derivation) {
    derivation.bind("K", item.ordering_cost);
    derivation.bind("D", item.demand);
    derivation.bind("h", item.holding(rate));
    derivation.bind("c", item.takes.budget);
    derivation.bind("s", item.takes.space);
}
