//! A reorder point, worked out as a textbook does.

use super::parameters::Values;
use super::reordering::{Cycle, Lot, Reordering, Target};
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::units::Unit;

const RATE: Unit = Unit::MONEY_PER_TIME;

pub(super) fn write(
    model: &Reordering,
    given: &Values,
    point: &[f64],
    derivation: &mut Derivation,
) {
    let cycle = model.cycle(given, point);
    derivation.section("The demand to cover");
    demand_to_cover(model, given, &cycle, derivation);

    derivation.section("The policy");
    if given.holding_rate.is_some() {
        let formula = [derivation.if_known("h", "h + "), "i c"].concat();
        derivation.step("Cost of holding one unit", "h", &formula, Unit::PRICE_PER_TIME);
    }
    order_quantity(model, &cycle, derivation);
    aim(model.target, derivation);
    if model.is_poisson || cycle.demand.deviation() == 0.0 {
        level_by_trial(model, &cycle, derivation);
    } else {
        level_by_safety_factor(model, &cycle, derivation);
    }

    if given.has_holding() || given.ordering_cost.is_some() {
        derivation.section("What it costs");
        costs(model.target, given, &cycle, derivation);
    }
}

fn demand_to_cover(model: &Reordering, given: &Values, cycle: &Cycle, derivation: &mut Derivation) {
    let time = if model.lot == Lot::Reviewed { "(R + L)" } else { "L" };
    derivation.step("Its mean", "μ", &format!("D {time}"), Unit::GOODS);
    if model.is_poisson {
        derivation.say("It has a Poisson distribution.");
        return;
    }
    let mut variances = Vec::new();
    if given.demand_sd.is_some() {
        variances.push(format!("{time} σ^2"));
    }
    if given.lead_time_sd.is_some() {
        variances.push("D^2 s^2".into());
    }
    if variances.is_empty() {
        derivation.bind("σ_L", cycle.demand.deviation());
    } else {
        let formula = format!("sqrt({})", variances.join(" + "));
        derivation.step("Its standard deviation", "σ_L", &formula, Unit::GOODS);
    }
}

fn order_quantity(model: &Reordering, cycle: &Cycle, derivation: &mut Derivation) {
    match (model.lot, model.target, cycle.lot) {
        (Lot::Reviewed, ..) => {
            derivation.step("Mean order", "Q", "D R", Unit::GOODS);
        }
        (Lot::Chosen, Target::PerUnit, _) => {
            derivation.say(
                "Each of Q and r is made the best for the other, in turn, until neither moves. \
                 The last turn is:",
            );
            derivation.state("Units short in a cycle", "n", cycle.short(), Unit::GOODS);
            derivation.step("Order quantity", "Q", "sqrt(2 D (K + b n)/h)", Unit::GOODS);
        }
        (Lot::Chosen, Target::PerUnitAndTime, Some(lot)) => {
            let words = "Order quantity, by a search on the exact cost";
            derivation.state(words, "Q", lot, Unit::GOODS);
        }
        (Lot::Chosen, ..) => {
            derivation.step("Order quantity", "Q", "sqrt(2 K D/h)", Unit::GOODS);
        }
        (Lot::Given(_) | Lot::None, ..) => {}
    }
}

/// What the level must achieve.
fn aim(target: Target, derivation: &mut Derivation) {
    match target {
        Target::CycleService => {
            derivation.say("The level must cover the demand with the probability α.");
        }
        Target::FillRate => {
            let words = "The units that may be short in a cycle";
            derivation.step(words, "n", "(1 - β) Q", Unit::GOODS);
        }
        Target::PerUnit => {
            let words = "The chance of no stock-out that pays";
            derivation.step(words, "α", "1 - h Q/(b D)", Unit::NONE);
        }
        Target::PerUnitAndTime => {
            let words = "The share of the time with stock that pays";
            derivation.step(words, "β", "p/(p + h)", Unit::NONE);
        }
    }
}

fn level_symbol(model: &Reordering) -> &'static str {
    if model.lot == Lot::Reviewed { "S" } else { "r" }
}

fn level_by_trial(model: &Reordering, cycle: &Cycle, derivation: &mut Derivation) {
    if model.is_poisson {
        for level in [cycle.level - 1.0, cycle.level] {
            derivation.say(format!(
                "A level of {} covers the demand with probability {}, and leaves {} units short.",
                brief(level),
                brief(1.0 - cycle.demand.above(level)),
                brief(cycle.demand.excess(level))
            ));
        }
    }
    let symbol = level_symbol(model);
    derivation.state("The lowest level that does so", symbol, cycle.level, Unit::GOODS);
    derivation.step("Safety stock", "SS", &format!("{symbol} - μ"), Unit::GOODS);
}

fn level_by_safety_factor(model: &Reordering, cycle: &Cycle, derivation: &mut Derivation) {
    let source = if model.target == Target::FillRate { "loss function" } else { "distribution" };
    let words = format!("The safety factor that gives this, from the normal {source}");
    let factor = (cycle.level - cycle.demand.mean()) / cycle.demand.deviation();
    derivation.state(&words, "z", factor, Unit::NONE);
    derivation.step("Safety stock", "SS", "z σ_L", Unit::GOODS);
    let label = if model.lot == Lot::Reviewed { "Order-up-to level" } else { "Reorder point" };
    derivation.step(label, level_symbol(model), "μ + SS", Unit::GOODS);
}

fn costs(target: Target, given: &Values, cycle: &Cycle, derivation: &mut Derivation) {
    let (holding, shortage) = if target == Target::PerUnitAndTime {
        derivation.state("Average backlog", "B", cycle.backlog, Unit::GOODS);
        derivation.state("Average stock", "A", cycle.stock, Unit::GOODS);
        ("h A", "p B")
    } else {
        derivation.bind("n", cycle.short());
        (if cycle.lot.is_some() { "h (Q/2 + SS)" } else { "h SS" }, "b n D/Q")
    };
    let mut terms = Vec::new();
    if given.ordering_cost.is_some() {
        derivation.step("Ordering", "C_o", "K D/Q", RATE);
        terms.push("C_o");
    }
    if given.has_holding() {
        derivation.step("Holding", "C_h", holding, RATE);
        terms.push("C_h");
    }
    if target.is_cost() {
        derivation.step("Shortage", "C_s", shortage, RATE);
        terms.push("C_s");
    }
    derivation.step("Together", "C", &terms.join(" + "), RATE);
}
