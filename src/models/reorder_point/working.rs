//! A reorder point, worked out as a textbook does.

use super::Values;
use super::mechanics::{Lot, Reordering, Target};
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
    let (demand, (level, lot), [stock, backlog, short]) =
        (model.demand(given), model.parts(given, point), model.averages(given, point));
    let (time, name) = if model.lot == Lot::Reviewed { ("(R + L)", "S") } else { ("L", "r") };
    derivation.section("The demand to cover");
    derivation.step("Its mean", "μ", &format!("D {time}"), Unit::GOODS);
    let variance = [
        given.demand_sd.map(|_| format!("{time} σ^2")),
        given.lead_time_sd.map(|_| "D^2 s^2".into()),
    ];
    match variance.into_iter().flatten().collect::<Vec<_>>().join(" + ") {
        _ if model.is_poisson => derivation.say("It has a Poisson distribution."),
        variance if variance.is_empty() => derivation.bind("σ_L", demand.deviation()),
        variance => {
            _ = derivation.step(
                "Its standard deviation",
                "σ_L",
                &format!("sqrt({variance})"),
                Unit::GOODS,
            )
        }
    }

    derivation.section("The policy");
    if given.holding_rate.is_some() {
        derivation.step(
            "Cost of holding one unit",
            "h",
            &[derivation.if_known("h", "h + "), "i c"].concat(),
            Unit::PRICE_PER_TIME,
        );
    }
    match (model.lot, model.target, lot) {
        (Lot::Reviewed, ..) => _ = derivation.step("Mean order", "Q", "D R", Unit::GOODS),
        (Lot::Chosen, Target::PerUnit, _) => {
            derivation.say("Each of Q and r is made the best for the other, in turn, until neither moves. The last turn is:");
            derivation.state("Units short in a cycle", "n", short, Unit::GOODS);
            derivation.step("Order quantity", "Q", "sqrt(2 D (K + b n)/h)", Unit::GOODS);
        }
        (Lot::Chosen, Target::PerUnitAndTime, Some(lot)) => {
            derivation.state("Order quantity, by a search on the exact cost", "Q", lot, Unit::GOODS)
        }
        (Lot::Chosen, ..) => {
            _ = derivation.step("Order quantity", "Q", "sqrt(2 K D/h)", Unit::GOODS)
        }
        _ => {}
    }
    match model.target {
        Target::CycleService => {
            derivation.say("The level must cover the demand with the probability α.")
        }
        Target::FillRate => {
            _ = derivation.step(
                "The units that may be short in a cycle",
                "n",
                "(1 - β) Q",
                Unit::GOODS,
            )
        }
        Target::PerUnit => {
            _ = derivation.step(
                "The chance of no stock-out that pays",
                "α",
                "1 - h Q/(b D)",
                Unit::NONE,
            )
        }
        Target::PerUnitAndTime => {
            _ = derivation.step(
                "The share of the time with stock that pays",
                "β",
                "p/(p + h)",
                Unit::NONE,
            )
        }
    }
    if model.is_poisson || demand.deviation() == 0.0 {
        for at in [level - 1.0, level].into_iter().filter(|_| model.is_poisson) {
            let (chance, units) = (brief(1.0 - demand.above(at)), brief(demand.excess(at)));
            derivation.say(format!("A level of {} covers the demand with probability {chance}, and leaves {units} units short.", brief(at)));
        }
        derivation.state("The lowest level that does so", name, level, Unit::GOODS);
        derivation.step("Safety stock", "SS", &format!("{name} - μ"), Unit::GOODS);
    } else {
        let source = if model.target == Target::FillRate {
            "from the normal loss function"
        } else {
            "from the normal distribution"
        };
        derivation.state(
            &format!("The safety factor that gives this, {source}"),
            "z",
            (level - demand.mean()) / demand.deviation(),
            Unit::NONE,
        );
        derivation.step("Safety stock", "SS", "z σ_L", Unit::GOODS);
        derivation.step(
            if model.lot == Lot::Reviewed { "Order-up-to level" } else { "Reorder point" },
            name,
            "μ + SS",
            Unit::GOODS,
        );
    }

    let (mut total, has_holding) =
        (Vec::new(), given.holding_cost.or(given.holding_rate).is_some());
    if has_holding || given.ordering_cost.is_some() {
        derivation.section("What it costs");
    }
    if model.target == Target::PerUnitAndTime {
        derivation.state("Average backlog", "B", backlog, Unit::GOODS);
        derivation.state("Average stock", "A", stock, Unit::GOODS);
    }
    derivation.bind("n", short);
    let holding = if model.target == Target::PerUnitAndTime {
        "h A"
    } else if lot.is_some() {
        "h (Q/2 + SS)"
    } else {
        "h SS"
    };
    for (is_counted, label, symbol, formula) in [
        (given.ordering_cost.is_some(), "Ordering", "C_o", "K D/Q"),
        (has_holding, "Holding", "C_h", holding),
        (model.target == Target::PerUnit, "Shortage", "C_s", "b n D/Q"),
        (model.target == Target::PerUnitAndTime, "Shortage", "C_s", "p B"),
    ] {
        if is_counted {
            derivation.step(label, symbol, formula, RATE);
            total.push(symbol);
        }
    }
    if !total.is_empty() {
        derivation.step("Together", "C", &total.join(" + "), RATE);
    }
}
