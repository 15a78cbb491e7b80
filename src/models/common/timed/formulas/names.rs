//! Says what each name in a rate's formula stands for.

use crate::error::Error;
use crate::formula::{Formula, Meaning};
use crate::stock_cycle::Rate;

/// The stock on hand and Euler's number, unless a parameter has that name.
pub const STOCK: &str = "I";
const EULER: &str = "e";
/// What the formulas are written in. Each may use only its own.
const VARIABLES: [&str; 4] = ["t", "w", "t1", "t₁"];

/// Reads one formula. `index_of` finds a parameter.
pub fn parse_formula(
    rate: Rate,
    text: &str,
    index_of: &mut dyn FnMut(&str) -> Option<usize>,
) -> Result<Formula, Error> {
    let mut meaning = |name: &str| {
        if VARIABLES.contains(&name) {
            return meaning_of_variable(name, rate.variable());
        }
        match index_of(name) {
            Some(index) => Meaning::Parameter(index),
            None if name == STOCK && rate.takes_stock() => Meaning::Stock,
            None if name == EULER => Meaning::Constant(EULER, std::f64::consts::E),
            None => Meaning::Refused(format!("“{name}” has no value among the parameters")),
        }
    };
    Formula::parse(text, &mut meaning).map_err(|error| error.in_field(rate.name()))
}

fn meaning_of_variable(name: &str, own: &str) -> Meaning {
    if name == own || (name == "t₁" && own == "t1") {
        Meaning::Variable
    } else if own.is_empty() {
        Meaning::Refused(format!("This formula is one number, so it cannot have {name}"))
    } else {
        Meaning::Refused(format!("This formula is written in {own}, not in {name}"))
    }
}

/// Parses the formula of the field `name`, taking every new name for a parameter, and lists those.
/// `e` is Euler's number and `I` the stock, unless the scenario `has` a parameter of that name.
pub fn free_formula(
    name: &str,
    text: &str,
    has: &dyn Fn(&str) -> bool,
) -> Result<(Rate, Formula, Vec<String>), Error> {
    let rate = Rate::named(name).ok_or_else(|| Error::input(name, "Unknown formula."))?;
    let mut names: Vec<String> = Vec::new();
    let formula = parse_formula(rate, text, &mut |name| {
        let is_reserved = name == EULER || (name == STOCK && rate.takes_stock());
        if (!is_reserved || has(name)) && !names.iter().any(|known| known == name) {
            names.push(name.into());
        }
        names.iter().position(|known| known == name)
    })?;
    Ok((rate, formula, names))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parameters(field: &str, text: &str, given: &[&str]) -> Option<Vec<String>> {
        let (_, _, names) = free_formula(field, text, &|name| given.contains(&name)).ok()?;
        Some(names)
    }

    #[test]
    fn the_stock_and_eulers_number_give_way_to_parameters() {
        assert_eq!(parameters("demand", "a + a e^t + I", &[]).unwrap(), ["a"]);
        assert_eq!(parameters("demand", "a + a e^t + I", &["e", "I"]).unwrap(), ["a", "e", "I"]);
    }

    #[test]
    fn a_formula_may_use_only_its_own_variable() {
        assert_eq!(parameters("ordering_cost", "K + t₁", &[]).unwrap(), ["K"]);
        assert_eq!(parameters("demand", "a + w", &[]), None);
        assert_eq!(parameters("capacity", "a + t", &[]), None);
    }
}
