//! What each name in a scenario or a result is called on the page.

use crate::model::{Decision, Flows, Model, Quantity};
use crate::solve::{Problem, Solution};
use crate::units::{Unit, UnitNames};

/// The quantities that a model's results may have, in the order shown.
pub fn quantities(model: &Model) -> impl Iterator<Item = &'static Quantity> + Clone {
    const ORDER: &[Quantity] = &[Quantity::new("order_quantity", "Order quantity", Unit::GOODS)];
    let (cycle_time, flows) = Flows::QUANTITIES.split_at(1);
    let is_new = |flow: &&Quantity| model.quantities.iter().all(|own| own.key != flow.key);
    let flows: Vec<&Quantity> = flows.iter().filter(is_new).collect();
    ORDER.iter().chain(cycle_time).chain(model.quantities).chain(flows)
}

pub fn decision(decision: &Decision, units: &UnitNames) -> String {
    units.with_unit(&decision.label(), decision.unit)
}

pub fn objective_unit(result: &Solution) -> Unit {
    if result.per_unit_time { Unit::MONEY_PER_TIME } else { Unit::MONEY }
}

pub fn objective(result: &Solution, units: &UnitNames) -> String {
    units.with_unit(
        if result.per_unit_time {
            result.goal.heading()
        } else {
            ["Total cost", "Total profit"][result.goal as usize]
        },
        objective_unit(result),
    )
}

/// A parameter's meaning and symbol; one that a formula brings has only its name.
pub fn parameter(model: &Model, name: &str) -> String {
    let declared = model.parameters.iter().find(|parameter| parameter.name == name);
    declared.map_or(name.into(), |parameter| {
        format!("{} {}", parameter.meaning, parameter.symbol).trim_end().into()
    })
}

/// The decisions in the order that the papers give them: the stock-out time before the cycle time.
pub fn decisions(problem: &Problem) -> Vec<Decision> {
    let mut decisions = problem.decisions.clone();
    if decisions.get(1).is_some_and(|second| second.name == "stockout_time") {
        decisions.swap(0, 1);
    }
    decisions
}

/// The figures by which results are compared, as `(name, label)`: the decisions, the order
/// quantity, the objective and its range. Only those that one of the results has are listed.
pub fn headline(
    decisions: &[Decision],
    results: &[&Solution],
    units: &UnitNames,
) -> Vec<(String, String)> {
    let Some(first) = results.first() else { return Vec::new() };
    let mut figures: Vec<(String, String)> = Vec::new();
    let decided = |name: &str| results.iter().any(|result| result.policy.number(name).is_some());
    let chosen = decisions
        .iter()
        .filter(|one| decided(&one.name))
        .map(|one| (&*one.name, decision(one, units)));
    let word = first.goal.word();
    let others = [
        ("order_quantity", "Order quantity (units)".into()),
        ("objective", objective(first, units)),
        ("range_low", format!("Lowest {word}")),
        ("range_high", format!("Highest {word}")),
    ];
    for (name, label) in chosen.chain(others) {
        if figures.iter().all(|known| known.0 != name)
            && results.iter().any(|result| result.figure(name).is_some())
        {
            figures.push((name.into(), label));
        }
    }
    figures
}
