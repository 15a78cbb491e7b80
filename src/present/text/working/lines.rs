//! Each line of the objective, as its price times what it is paid on.

use crate::derivation::Derivation;
use crate::model::{Goal, Line};
use crate::present::text::labels;
use crate::solve::{Problem, Solution};

pub fn objective_symbol(problem: &Problem) -> &'static str {
    if problem.goal() == Goal::Cost { "C" } else { "Z" }
}

pub fn write(problem: &Problem, result: &Solution, is_known: bool, derivation: &mut Derivation) {
    if problem.lines().is_empty() {
        return;
    }
    derivation.section(if result.goal == Goal::Cost { "What it costs" } else { "What it earns" });
    let unit = labels::objective_unit(result);
    let cycle = result.figure("cycle_time").filter(|_| result.per_unit_time);
    derivation.bind("T", cycle.unwrap_or(1.0));
    let mut total = String::new();
    for &Line { key, label, symbol: name, factors, paid_on: what, .. } in problem.lines() {
        let Some(amount) = result.breakdown.get(key) else { continue };
        let declared = |factor: &&str| {
            problem.inputs.model.parameters.iter().find(|parameter| parameter.name == *factor)
        };
        let symbols: Vec<&str> =
            factors.iter().filter_map(declared).map(|parameter| parameter.symbol).collect();
        // A line has its price only where the model has every factor of it.
        let is_priced = is_known && !what.is_empty() && symbols.len() == factors.len();
        let price = if is_priced && !symbols.is_empty() {
            derivation.worked(&symbols.join(" ")).1
        } else {
            1.0
        };
        if is_priced && *amount != 0.0 && (cycle.is_some() || !symbols.is_empty()) {
            derivation.bind("X", amount.abs() * cycle.unwrap_or(1.0) / price);
            let words = format!(
                "{label}, with X = {what} {}",
                if cycle.is_some() { "in a cycle" } else { "in all" }
            );
            derivation.step(
                &words,
                name,
                &format!("{} X{}", symbols.join(" "), cycle.map_or("", |_| "/T")),
                unit,
            );
        } else {
            derivation.state(label, name, amount.abs(), unit);
        }
        total += &format!(" {} {name}", if *amount < 0.0 { '-' } else { '+' });
    }
    derivation.step(result.goal.heading(), objective_symbol(problem), &total, unit);
    if let (Some([best, worst]), Some(weight)) = (result.cases(), result.weight) {
        let name = objective_symbol(problem);
        for (symbol, value) in
            [("w", weight), (&format!("{name}_best"), best), (&format!("{name}_worst"), worst)]
        {
            derivation.bind(symbol, value);
        }
        derivation.step(
            "The same, from the two cases",
            name,
            &format!("w {name}_best + (1 - w) {name}_worst"),
            unit,
        );
    }
}
