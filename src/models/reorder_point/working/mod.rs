//! A reorder point, worked out as a textbook does.

mod exact;
mod level;

use super::parameters::Values;
use super::reordering::{Cycle, Lot, Reordering, Target};
use crate::derivation::Derivation;
use crate::units::Unit;

const RATE: Unit = Unit::MONEY_PER_TIME;

pub(super) fn write(
    model: &Reordering,
    given: &Values,
    point: &[f64],
    derivation: &mut Derivation,
) {
    let cycle = model.cycle(given, point);
    demand_to_cover(model, given, &cycle, derivation);

    derivation.section("The policy");
    let mut holding = "h";
    if given.holding_rate.is_some() {
        let formula = [derivation.if_known("h", "h + "), "i c"].concat();
        derivation.step("Cost of holding one unit", "H", &formula, Unit::PRICE_PER_TIME);
        holding = "H";
    }
    if model.target == Target::PerUnitAndTime {
        exact::write(model, given, &cycle, holding, derivation);
    } else {
        level::write(model, given, &cycle, holding, derivation);
    }

    if given.has_holding() || given.ordering_cost.is_some() {
        derivation.section("What it costs");
        costs(model.target, given, &cycle, holding, derivation);
    }
}

fn demand_to_cover(model: &Reordering, given: &Values, cycle: &Cycle, derivation: &mut Derivation) {
    let (title, time) = match model.lot {
        Lot::Reviewed => ("The demand over the review period and the lead time", "(R + L)"),
        _ => ("The demand over the lead time", "L"),
    };
    derivation.section(title);
    if model.lot == Lot::Reviewed {
        derivation.say("An order must last until the order of the next review arrives.");
    }
    let demand = derivation.paced_demand();
    derivation.step("Its mean", "μ", &format!("{demand} {time}"), Unit::GOODS);
    if model.is_poisson {
        derivation.say("It has a Poisson distribution.");
        return;
    }
    let (how, formula) = match (given.demand_sd, given.lead_time_sd) {
        (Some(_), None) => ("which grows with the root of the time", format!("σ sqrt({time})")),
        (None, Some(_)) => ("from that of the lead time", format!("{demand} s")),
        (Some(_), Some(_)) => (
            "from the variances that demand and the lead time each bring",
            format!("sqrt({time} σ^2 + {demand}^2 s^2)"),
        ),
        (None, None) => {
            let deviation = cycle.demand.deviation();
            return derivation.state("Its standard deviation", "σ_L", deviation, Unit::GOODS);
        }
    };
    derivation.step(&format!("Its standard deviation, {how}"), "σ_L", &formula, Unit::GOODS);
}

fn costs(
    target: Target,
    given: &Values,
    cycle: &Cycle,
    holding: &str,
    derivation: &mut Derivation,
) {
    let mut terms = Vec::new();
    if given.ordering_cost.is_some() {
        derivation.step("Ordering", "C_o", "K D/Q", RATE);
        terms.push("C_o");
    }
    if given.has_holding() {
        let stock = if cycle.lot.is_some() { "A" } else { "SS" };
        derivation.step("Holding", "C_h", &format!("{holding} {stock}"), RATE);
        terms.push("C_h");
    }
    if target.is_cost() {
        let shortage = if target == Target::PerUnit { "b n D/Q" } else { "p B" };
        derivation.step("Shortage", "C_s", shortage, RATE);
        terms.push("C_s");
    }
    derivation.step("Together", "C", &terms.join(" + "), RATE);
}
