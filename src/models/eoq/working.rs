//! The economic order quantity, worked out as a textbook does.

use super::parameters::Values;
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::models::common::lots::{describe_limits, is_limited};
use crate::numeric::axis::Axis;
use crate::units::Unit;

const RATE: Unit = Unit::MONEY_PER_TIME;

/// The parts of the formulas that depend on what is given.
#[derive(Clone, Copy)]
struct Symbols {
    /// The whole cost of holding a unit.
    h: &'static str,
    /// The factor for production, or nothing.
    rho: &'static str,
}

pub(super) fn write(item: &Values, orders: &Axis, point: &[f64], derivation: &mut Derivation) {
    derivation.section("How much to order");
    let symbols = introduce_symbols(item, derivation);
    let free = square_root_formula(item, orders, symbols, derivation);
    if is_limited(orders) {
        compare_packs(item, orders, free, symbols, derivation);
        derivation.state("Best order that is allowed", "Q", point[0], Unit::GOODS);
    }
    stock_levels(item, symbols, derivation);
    item.supply(point).work_out(derivation);
    costs(item, symbols, derivation);
}

fn introduce_symbols(item: &Values, derivation: &mut Derivation) -> Symbols {
    let mut symbols = Symbols { h: "h", rho: "" };
    if item.holding_rate.is_some() {
        let formula = [derivation.if_known("h", "h + "), "i c"].concat();
        derivation.step("Cost of holding one unit", "H", &formula, Unit::PRICE_PER_TIME);
        symbols.h = "H";
    }
    if item.production_rate.is_some() {
        derivation.step("Share of a lot that builds up as stock", "rho", "1 - D/P", Unit::NONE);
        symbols.rho = "rho ";
    }
    symbols
}

fn square_root_formula(
    item: &Values,
    orders: &Axis,
    Symbols { h, rho }: Symbols,
    derivation: &mut Derivation,
) -> f64 {
    let formula = match item.shortage_cost {
        Some(_) => format!("sqrt(2 K D/({rho}{h}) * (({h} + p)/p))"),
        None => format!("sqrt(2 K D/({rho}{h}))"),
    };
    let label = if is_limited(orders) { "Best order without limits" } else { "Best order" };
    derivation.step(label, "Q", &formula, Unit::GOODS)
}

/// States the limits, and prices the packs on either side of the order `free` that ignores them.
fn compare_packs(
    item: &Values,
    orders: &Axis,
    free: f64,
    Symbols { h, rho }: Symbols,
    derivation: &mut Derivation,
) {
    derivation.say(describe_limits(orders));
    let [below, above] = orders.around(free);
    if below < above {
        derivation.say(
            "The cost rises on both sides, so only the packs next below and above can be best.",
        );
        let holding = match item.shortage_cost {
            None => format!("{rho}{h} Q/2"),
            Some(_) => format!("{rho}{h} p Q/(2 ({h} + p))"),
        };
        let cost = format!("K D/Q + {holding}{}", derivation.if_known("S", &format!(" + {h} S")));
        for lot in [below, above] {
            derivation.bind("Q", lot);
            derivation.step(&format!("Cost of ordering {}", brief(lot)), "C", &cost, RATE);
        }
    }
}

fn stock_levels(item: &Values, Symbols { h, rho }: Symbols, derivation: &mut Derivation) {
    if item.shortage_cost.is_some() {
        derivation.step("Largest backlog", "B", &format!("{rho}Q {h}/({h} + p)"), Unit::GOODS);
    }
    let swing = [rho, "Q", derivation.if_known("B", " - B")].concat();
    let safety = derivation.if_known("S", " + S");
    if swing != "Q" || !safety.is_empty() {
        derivation.step("Peak stock", "M", &format!("{swing}{safety}"), Unit::GOODS);
    }
    let average = match item.shortage_cost {
        Some(_) => format!("({swing})^2/(2 {rho}Q){safety}"),
        None => format!("{swing}/2{safety}"),
    };
    derivation.step("Average stock", "A", &average, Unit::GOODS);
}

fn costs(item: &Values, Symbols { h, rho }: Symbols, derivation: &mut Derivation) {
    derivation.section("What it costs");
    derivation.step("Ordering", "C_o", "K D/Q", RATE);
    derivation.step("Holding", "C_h", &format!("{h} A"), RATE);
    if item.shortage_cost.is_some() {
        derivation.step("Shortage", "C_s", &format!("p B^2/(2 {rho}Q)"), RATE);
    }
    let sum = ["C_o + C_h", derivation.if_known("C_s", " + C_s")].concat();
    derivation.step("Together", "C", &sum, RATE);
    if item.unit_cost.is_some() {
        derivation.step("Purchases", "C_p", "c D", RATE);
        derivation.step("Total with purchases", "TC", "C + C_p", RATE);
    }
}
