//! Each line of the objective, as its price times what it is paid on.

use crate::analysis::{Problem, Solution};
use crate::models::kit::{Goal, Line};
use crate::report::labels;
use crate::sheet::Sheet;

/// A line's symbol, the parameters whose product is its price, and what that price is paid on.
fn paid_on(line: Line) -> (&'static str, &'static [&'static str], &'static str) {
    match line {
        Line::Revenue => ("R", &["markup", "unit_cost"], "units sold"),
        Line::Purchases => ("C_p", &["unit_cost"], "units bought"),
        Line::Ordering => ("C_o", &[], "the ordering cost"),
        Line::Holding => ("C_h", &[], "the integral of holding cost × stock"),
        Line::Deterioration => ("C_d", &["unit_cost"], "units spoiled"),
        Line::Shortage => ("C_s", &["shortage_cost"], "units × time of waiting"),
        Line::LostSales => ("C_l", &["lost_sale_cost"], "sales lost"),
        Line::InterestEarned => (
            "I_e",
            &["markup", "unit_cost", "interest_earned"],
            "units × time for which revenue earns",
        ),
        Line::InterestCharged => {
            ("I_c", &["unit_cost", "interest_charged"], "units × time in stock after the credit")
        }
    }
}

pub fn objective_symbol(problem: &Problem) -> &'static str {
    if problem.goal() == Goal::Cost { "C" } else { "Z" }
}

pub fn write(problem: &Problem, result: &Solution, is_known: bool, sheet: &mut Sheet) {
    sheet.section(if result.goal == Goal::Cost { "What it costs" } else { "What it earns" });
    let unit = labels::objective_unit(result);
    let cycle = result.figure("cycle_time").filter(|_| result.per_unit_time);
    sheet.bind("T", cycle.unwrap_or(1.0));
    let mut total = String::new();
    for (line, key, label) in Line::ALL {
        let Some(amount) = result.breakdown.get(key) else { continue };
        let (name, factors, what) = paid_on(line);
        let declared = |factor: &&str| {
            problem.inputs.model.parameters.iter().find(|parameter| parameter.name == *factor)
        };
        let symbols: Vec<&str> =
            factors.iter().filter_map(declared).map(|parameter| parameter.symbol).collect();
        let price =
            if is_known && !symbols.is_empty() { sheet.worked(&symbols.join(" ")).1 } else { 1.0 };
        if is_known && *amount != 0.0 && (cycle.is_some() || !symbols.is_empty()) {
            sheet.bind("X", amount.abs() * cycle.unwrap_or(1.0) / price);
            let words = format!(
                "{label}, with X = {what} {}",
                if cycle.is_some() { "in a cycle" } else { "in all" }
            );
            sheet.step(
                &words,
                name,
                &format!("{} X{}", symbols.join(" "), cycle.map_or("", |_| "/T")),
                unit,
            );
        } else {
            sheet.state(label, name, amount.abs(), unit);
        }
        total += &format!(" {} {name}", if *amount < 0.0 { '-' } else { '+' });
    }
    sheet.step(result.goal.heading(), objective_symbol(problem), &total, unit);
    if let (Some([best, worst]), Some(weight)) = (result.cases(), result.weight) {
        let name = objective_symbol(problem);
        for (symbol, value) in
            [("w", weight), (&format!("{name}_best"), best), (&format!("{name}_worst"), worst)]
        {
            sheet.bind(symbol, value);
        }
        sheet.step(
            "The same, from the two cases",
            name,
            &format!("w {name}_best + (1 - w) {name}_worst"),
            unit,
        );
    }
}
