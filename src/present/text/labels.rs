//! What each name in a scenario or a result is called on the page.

use crate::error::Error;
use crate::model::{Decision, Goal, Role, own_symbol};
use crate::solve::{Problem, Solution};
use crate::spec::Spec;
use crate::units::{Unit, UnitNames};

pub use crate::models::common::quantities;

/// A figure of a result, and the heading under which a table shows it.
#[derive(Clone, Debug)]
pub struct FigureHeading {
    pub name: String,
    pub label: String,
}

impl FigureHeading {
    pub fn new(name: &str, label: impl Into<String>) -> Self {
        Self { name: name.into(), label: label.into() }
    }

    /// The label without its unit.
    pub fn bare_label(&self) -> &str {
        self.label.split(" (").next().unwrap_or_default()
    }
}

pub fn decision(decision: &Decision, units: &UnitNames) -> String {
    units.with_unit(&decision.label(), decision.unit)
}

pub fn objective_unit(result: &Solution) -> Unit {
    if result.per_unit_time { Unit::MONEY_PER_TIME } else { Unit::MONEY }
}

pub fn objective(result: &Solution, units: &UnitNames) -> String {
    let label = match result.goal {
        _ if result.per_unit_time => result.goal.heading(),
        Goal::Cost => "Total cost",
        Goal::Profit => "Total profit",
    };
    units.with_unit(label, objective_unit(result))
}

/// A parameter's meaning and symbol; one that a formula brings has only its name.
pub fn parameter(spec: &Spec, name: &str) -> String {
    let declared = crate::models::find(&spec.model).ok().and_then(|model| model.parameter(name));
    declared.map_or(name.into(), |parameter| {
        format!("{} {}", parameter.meaning, own_symbol(spec, parameter.symbol)).trim_end().into()
    })
}

/// An error, led by what the page calls its field.
pub fn failure(spec: &Spec, error: &Error) -> String {
    format!("{}: {}", parameter(spec, &error.field), error.reason)
}

/// A label as it stands within a sentence.
pub fn in_a_sentence(label: &str) -> String {
    let mut letters = label.chars();
    letters.next().map(|first| first.to_ascii_lowercase()).into_iter().chain(letters).collect()
}

/// The decisions in the order that the papers give them: the stock-out time before the cycle time.
pub fn decisions(problem: &Problem) -> Vec<Decision> {
    let mut decisions = problem.decisions.clone();
    if decisions.get(1).is_some_and(|second| second.role == Some(Role::StockoutTime)) {
        decisions.swap(0, 1);
    }
    decisions
}

/// The figures by which results are compared: the decisions, the order quantity, the objective and
/// its range. Only those that one of the results has are listed.
pub fn headings(
    problem: &Problem,
    decisions: &[Decision],
    results: &[&Solution],
    units: &UnitNames,
) -> Vec<FigureHeading> {
    let counts_orders = decisions.iter().any(|own| own.role == Some(Role::OrderCount));
    let has_many_orders = problem.is_listed() || counts_orders;
    let ordered = if has_many_orders { "All orders together" } else { "Order quantity" };
    let Some(first) = results.first() else { return Vec::new() };
    let is_decided =
        |own: &&Decision| results.iter().any(|result| result.policy.number(&own.name).is_some());
    let decided = decisions
        .iter()
        .filter(is_decided)
        .map(|own| FigureHeading::new(&own.name, decision(own, units)));
    let others = [
        FigureHeading::new(Solution::ORDER_QUANTITY, units.with_unit(ordered, Unit::GOODS)),
        FigureHeading::new(Solution::OBJECTIVE, objective(first, units)),
        FigureHeading::new(Solution::RANGE_LOW, format!("Lowest {}", first.goal.word())),
        FigureHeading::new(Solution::RANGE_HIGH, format!("Highest {}", first.goal.word())),
    ];
    let mut headings: Vec<FigureHeading> = Vec::new();
    for heading in decided.chain(others) {
        let is_new = headings.iter().all(|known| known.name != heading.name);
        if is_new && results.iter().any(|result| result.figure(&heading.name).is_some()) {
            headings.push(heading);
        }
    }
    headings
}
