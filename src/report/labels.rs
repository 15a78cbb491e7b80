//! What each name in a scenario or a result is called on the page.

use crate::analysis::{Problem, Solution};
use crate::models::kit::{Decision, Model};
use crate::share::Units;

/// Each quantity's key, label and unit, in the order shown.
pub const QUANTITIES: [(&str, &str, &str); 24] = [
    ("order_quantity", "Order quantity", "units"),
    ("cycle_time", "Cycle time", "{times}"),
    ("orders_per_period", "Orders per {time}", ""),
    ("reorder_point", "Reorder point", "units"),
    ("reorder_on_hand", "On hand when reordering", "units"),
    ("orders_outstanding", "Orders still on their way", ""),
    ("average_stock", "Average stock", "units"),
    ("peak_stock", "Peak stock", "units"),
    ("max_backlog", "Largest backlog", "units"),
    ("units_sold", "Sold", "units"),
    ("units_backlogged", "Sold after a wait", "units"),
    ("units_spoiled", "Spoiled", "units"),
    ("units_lost", "Sales lost", "units"),
    ("fill_rate", "Fill rate", "share of demand met at once"),
    ("unit_price", "Average price", "{money}/unit"),
    ("purchase_cost", "Purchases", "{money}/{time}"),
    ("total_cost", "Total with purchases", "{money}/{time}"),
    ("free_order_quantity", "Best order with no pack or limit", "units"),
    ("cost_of_limits", "Cost of the pack and the limits", "{money}/{time}"),
    ("threshold_time", "Stock falls to the threshold, t₁", "{times}"),
    ("scenario", "Scenario", ""),
    ("equal_orders", "Orders with equal cycles", ""),
    ("equal_objective", "Cost with equal cycles", "{money}"),
    ("saving", "Saving over equal cycles", "{money}"),
];

/// A label with its unit in brackets.
pub fn with_unit(label: &str, unit: &str, units: &Units) -> String {
    if unit.is_empty() { units.fill(label) } else { format!("{label} ({})", units.fill(unit)) }
}

pub fn decision(decision: &Decision, units: &Units) -> String {
    with_unit(&format!("{} {}", decision.meaning, decision.symbol), decision.unit, units)
}

pub fn objective_unit(result: &Solution) -> &'static str {
    if result.per_unit_time { "{money}/{time}" } else { "{money}" }
}

pub fn objective(result: &Solution, units: &Units) -> String {
    with_unit(
        if result.per_unit_time { result.goal.heading() } else { "Total cost" },
        objective_unit(result),
        units,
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
    let space = &problem.space;
    let mut decisions: Vec<Decision> =
        [space.outer].into_iter().chain(space.inner.as_ref().map(|inner| inner.decision)).collect();
    if space.outer.name == "cycle_time" {
        decisions.reverse();
    }
    decisions
}

/// The figures by which results are compared, as `(name, label)`: the decisions, the order
/// quantity, the objective and its range. Only those that one of the results has are listed.
pub fn headline(
    decisions: &[Decision],
    results: &[&Solution],
    units: &Units,
) -> Vec<(&'static str, String)> {
    let Some(first) = results.first() else { return Vec::new() };
    let mut figures: Vec<(&str, String)> = Vec::new();
    let decided = |name: &str| results.iter().any(|result| result.policy.number(name).is_some());
    let chosen = decisions
        .iter()
        .filter(|one| decided(one.name))
        .map(|one| (one.name, decision(one, units)));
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
            figures.push((name, label));
        }
    }
    figures
}
