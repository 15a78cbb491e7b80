//! The economic order quantity, worked out as a textbook does.

use super::Values;
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::models::common::lots::describe_limits;
use crate::numeric::axis::Axis;
use crate::units::Unit;

const RATE: Unit = Unit::MONEY_PER_TIME;

pub fn write(item: &Values, orders: &Axis, point: &[f64], derivation: &mut Derivation) {
    derivation.section("How much to order");
    let h = if item.holding_rate.is_some() { "H" } else { "h" };
    if item.holding_rate.is_some() {
        let formula = [derivation.if_known("h", "h + "), "i c"].concat();
        derivation.step("Cost of holding one unit", h, &formula, Unit::PRICE_PER_TIME);
    }
    if item.production_rate.is_some() {
        derivation.step("Share of a lot that builds up as stock", "rho", "1 - D/P", Unit::NONE);
    }
    let rho = derivation.if_known("rho", "rho ");
    let formula = match item.shortage_cost {
        Some(_) => format!("sqrt(2 K D/({rho}{h}) * (({h} + p)/p))"),
        None => format!("sqrt(2 K D/({rho}{h}))"),
    };
    let is_limited = !orders.open || orders.upper.is_finite();
    let label = if is_limited { "Best order without limits" } else { "Best order" };
    let free = derivation.step(label, "Q", &formula, Unit::GOODS);
    if is_limited {
        keep_to_limits(orders, free, point[0], [h, rho], derivation);
    }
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
    item.supply(point).work_out(derivation);

    derivation.section("What it costs");
    derivation.step("Ordering", "C_o", "K D/Q", RATE);
    derivation.step("Holding", "C_h", &format!("{h} A"), RATE);
    if item.shortage_cost.is_some() {
        derivation.step("Shortage", "C_s", &format!("p B^2/(2 {rho}Q)"), RATE);
    }
    derivation.step(
        "Together",
        "C",
        &["C_o + C_h", derivation.if_known("C_s", " + C_s")].concat(),
        RATE,
    );
    if item.unit_cost.is_some() {
        derivation.step("Purchases", "C_p", "c D", RATE);
        derivation.step("Total with purchases", "TC", "C + C_p", RATE);
    }
}

fn keep_to_limits(
    orders: &Axis,
    free: f64,
    chosen: f64,
    [h, rho]: [&str; 2],
    derivation: &mut Derivation,
) {
    derivation.say(describe_limits(orders));
    let [below, above] = orders.around(free);
    if below < above {
        derivation.say(
            "The cost rises on both sides, so only the packs next below and above can be best.",
        );
        let holding = match derivation.if_known("p", "p") {
            "" => format!("{rho}{h} Q/2"),
            _ => format!("{rho}{h} p Q/(2 ({h} + p))"),
        };
        let cost = format!("K D/Q + {holding}{}", derivation.if_known("S", &format!(" + {h} S")));
        for lot in [below, above] {
            derivation.bind("Q", lot);
            derivation.step(&format!("Cost of ordering {}", brief(lot)), "C", &cost, RATE);
        }
    }
    derivation.state("Best order that is allowed", "Q", chosen, Unit::GOODS);
}
