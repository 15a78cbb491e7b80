//! A reorder point, worked out as a textbook does.

use super::Values;
use super::mechanics::{Lot, Reordering, Target};
use crate::digits::brief;
use crate::sheet::Sheet;

const RATE: &str = "{money}/{time}";

pub(super) fn write(model: &Reordering, given: &Values, point: &[f64], sheet: &mut Sheet) {
    let (demand, (level, lot), [stock, backlog, short]) =
        (model.demand(given), model.parts(given, point), model.averages(given, point));
    let (time, name) = if model.lot == Lot::Reviewed { ("(R + L)", "S") } else { ("L", "r") };
    sheet.section("The demand to cover");
    sheet.step("Its mean", "μ", &format!("D {time}"), "units");
    let variance = [
        given.demand_sd.map(|_| format!("{time} σ^2")),
        given.lead_time_sd.map(|_| "D^2 s^2".into()),
    ];
    match variance.into_iter().flatten().collect::<Vec<_>>().join(" + ") {
        _ if model.is_poisson => sheet.say("It has a Poisson distribution."),
        variance if variance.is_empty() => sheet.bind("σ_L", demand.deviation()),
        variance => {
            _ = sheet.step("Its standard deviation", "σ_L", &format!("sqrt({variance})"), "units")
        }
    }

    sheet.section("The policy");
    if given.holding_rate.is_some() {
        sheet.step(
            "Cost of holding one unit",
            "h",
            &[sheet.if_known("h", "h + "), "i c"].concat(),
            "{money}/unit/{time}",
        );
    }
    match (model.lot, model.target, lot) {
        (Lot::Reviewed, ..) => _ = sheet.step("Mean order", "Q", "D R", "units"),
        (Lot::Chosen, Target::PerUnit, _) => {
            sheet.say("Each of Q and r is made the best for the other, in turn, until neither moves. The last turn is:");
            sheet.state("Units short in a cycle", "n", short, "units");
            sheet.step("Order quantity", "Q", "sqrt(2 D (K + b n)/h)", "units");
        }
        (Lot::Chosen, Target::PerUnitAndTime, Some(lot)) => {
            sheet.state("Order quantity, by a search on the exact cost", "Q", lot, "units")
        }
        (Lot::Chosen, ..) => _ = sheet.step("Order quantity", "Q", "sqrt(2 K D/h)", "units"),
        _ => {}
    }
    match model.target {
        Target::CycleService => {
            sheet.say("The level must cover the demand with the probability α.")
        }
        Target::FillRate => {
            _ = sheet.step("The units that may be short in a cycle", "n", "(1 - β) Q", "units")
        }
        Target::PerUnit => {
            _ = sheet.step("The chance of no stock-out that pays", "α", "1 - h Q/(b D)", "")
        }
        Target::PerUnitAndTime => {
            _ = sheet.step("The share of the time with stock that pays", "β", "p/(p + h)", "")
        }
    }
    if model.is_poisson || demand.deviation() == 0.0 {
        for at in [level - 1.0, level].into_iter().filter(|_| model.is_poisson) {
            let (chance, units) = (brief(1.0 - demand.above(at)), brief(demand.excess(at)));
            sheet.say(format!("A level of {} covers the demand with probability {chance}, and leaves {units} units short.", brief(at)));
        }
        sheet.state("The lowest level that does so", name, level, "units");
        sheet.step("Safety stock", "SS", &format!("{name} - μ"), "units");
    } else {
        let source = if model.target == Target::FillRate {
            "from the normal loss function"
        } else {
            "from the normal distribution"
        };
        sheet.state(
            &format!("The safety factor that gives this, {source}"),
            "z",
            (level - demand.mean()) / demand.deviation(),
            "",
        );
        sheet.step("Safety stock", "SS", "z σ_L", "units");
        sheet.step(
            if model.lot == Lot::Reviewed { "Order-up-to level" } else { "Reorder point" },
            name,
            "μ + SS",
            "units",
        );
    }

    let (mut total, has_holding) =
        (Vec::new(), given.holding_cost.or(given.holding_rate).is_some());
    if has_holding || given.ordering_cost.is_some() {
        sheet.section("What it costs");
    }
    if model.target == Target::PerUnitAndTime {
        sheet.state("Average backlog", "B", backlog, "units");
        sheet.state("Average stock", "A", stock, "units");
    }
    sheet.bind("n", short);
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
            sheet.step(label, symbol, formula, RATE);
            total.push(symbol);
        }
    }
    if !total.is_empty() {
        sheet.step("Together", "C", &total.join(" + "), RATE);
    }
}
