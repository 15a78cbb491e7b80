//! Each line of the objective, as its price times what it is paid on.

use crate::derivation::Derivation;
use crate::model::{Goal, Line, Role, own_symbol};
use crate::present::study::Solved;
use crate::present::text::labels;
use std::borrow::Cow;

pub fn objective_symbol(best: &Solved) -> Cow<'static, str> {
    own_symbol(best.spec(), if best.result.goal == Goal::Cost { "C" } else { "Z" })
}

/// `is_known` says that each parameter is one number, so that a line has one price.
pub fn write(best: &Solved, is_known: bool, derivation: &mut Derivation) {
    let result = best.result;
    if best.problem.lines().is_empty() {
        return;
    }
    derivation.section(if result.goal == Goal::Cost { "What it costs" } else { "What it earns" });
    let unit = labels::objective_unit(result);
    let cycle = best.figure(result, Role::CycleTime).filter(|_| result.per_unit_time);
    let [time, paid_on] = ["T", "X"].map(|symbol| own_symbol(best.spec(), symbol));
    derivation.bind(&time, cycle.unwrap_or(1.0));
    let mut total = String::new();
    for line in best.problem.lines() {
        let Some(&amount) = result.breakdown.get(line.key) else { continue };
        // With neither a price nor a cycle to divide by, there would be no step to show.
        let price = price_of(line, best).filter(|price| cycle.is_some() || !price.is_empty());
        match price.filter(|_| is_known && amount != 0.0) {
            Some(price) => {
                let each = if price.is_empty() { 1.0 } else { derivation.worked(&price).value };
                derivation.bind(&paid_on, amount.abs() * cycle.unwrap_or(1.0) / each);
                let (span, divisor) = if cycle.is_some() {
                    ("in a cycle", format!("/{time}"))
                } else {
                    ("in all", String::new())
                };
                let words = format!("{}, with {paid_on} = {} {span}", line.label, line.paid_on);
                derivation.step(&words, line.symbol, &format!("{price} {paid_on}{divisor}"), unit);
            }
            None => derivation.state(line.label, line.symbol, amount.abs(), unit),
        }
        total += &format!(" {} {}", if amount < 0.0 { '-' } else { '+' }, line.symbol);
    }
    derivation.step(result.goal.heading(), &objective_symbol(best), &total, unit);
    from_the_two_cases(best, derivation);
}

/// A line's price as a product of symbols, if the model has every factor of it.
fn price_of(line: &Line, best: &Solved) -> Option<String> {
    let symbols = line
        .factors
        .iter()
        .map(|factor| Some(own_symbol(best.spec(), best.model().parameter(factor)?.symbol)));
    let symbols: Vec<_> = symbols.collect::<Option<_>>()?;
    (!line.paid_on.is_empty()).then(|| symbols.join(" "))
}

fn from_the_two_cases(best: &Solved, derivation: &mut Derivation) {
    let name = &objective_symbol(best);
    let result = best.result;
    let (Some([best, worst]), Some(weight)) = (result.cases(), result.weight) else { return };
    derivation.bind("omega", weight);
    derivation.bind(&format!("{name}_best"), best);
    derivation.bind(&format!("{name}_worst"), worst);
    let formula = format!("omega {name}_best + (1 - omega) {name}_worst");
    derivation.step("The same, from the two cases", name, &formula, labels::objective_unit(result));
}
