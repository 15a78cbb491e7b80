//! The inputs, each with the conversion that it went through.

use crate::derivation::{DIGITS, Derivation, Mathematics, number, symbol};
use crate::digits::{brief, round_significant};
use crate::input::field::format_value;
use crate::present::study::{Solved, Study};
use crate::spec::{FieldKey, TierPart, Value};
use crate::units::TimeUnit;
use serde::Deserialize;
use tsify::Tsify;

/// A factor within this share of a whole number is that number.
const ROUNDING: f64 = 1e-9;

/// A field whose text is not just its value.
#[derive(Clone, Debug, Deserialize, Tsify)]
pub struct ConvertedText {
    pub key: FieldKey,
    pub text: String,
    /// What it came to, with its unit.
    pub understood: String,
    /// Its one figure, as it was typed.
    pub figure: Option<f64>,
}

pub fn write(
    Study { best, calendar, .. }: &Study,
    texts: &[ConvertedText],
    derivation: &mut Derivation,
) {
    derivation.section("What is given");
    if let Some(unit) = calendar.unit.filter(|_| !texts.is_empty()) {
        let [weeks, days] =
            [TimeUnit::Week, TimeUnit::Day].map(|counted| brief(calendar.per_year(counted)));
        derivation.say(format!(
            "Everything is counted by the {}. A year has 12 months, {weeks} weeks or {days} days.",
            unit.name()
        ));
    }
    for (name, text) in &best.spec().formulas {
        derivation.say(format!("The formula for {}: {text}", name.replace('_', " ")));
    }
    for (index, name) in best.problem.inputs.names.iter().enumerate() {
        let text = texts.iter().find(|text| text.key.parameter_name() == Some(name));
        parameter(best, index, text, derivation);
    }
    for ConvertedText { key, text, understood, .. } in texts {
        let meaning = match key {
            FieldKey::Tier { part: TierPart::Price, .. } => Some("Price"),
            // All of its value went to another parameter, as a holding cost in per cent does.
            FieldKey::Parameter { name } if !best.spec().has(name) => {
                best.model().parameter(name).map(|own| own.meaning)
            }
            _ => None,
        };
        if let Some(meaning) = meaning {
            derivation.say(format!("{meaning}: “{}” {understood}", text.trim()));
        }
    }
}

fn parameter(
    best: &Solved,
    index: usize,
    text: Option<&ConvertedText>,
    derivation: &mut Derivation,
) {
    let name = best.problem.inputs.names[index];
    let Some(value) = best.spec().value(name) else { return };
    let (meaning, letter) =
        best.model().parameter(name).map_or((name, name), |own| (own.meaning, own.symbol));
    let words = text.map_or(meaning.into(), |text| format!("{meaning}: “{}”", text.text.trim()));
    let mut sides = if letter.is_empty() { Vec::new() } else { vec![symbol(letter)] };
    if let Value::Number(value) = value {
        sides.extend(text.and_then(|text| conversion(text.figure?, value)));
        sides.push(number(value));
        derivation.equate(&words, sides, Some((value, best.problem.inputs.parameter(index).unit)));
        derivation.bind(letter, value);
        return;
    }
    let ends = format_value(&value.map(|end| round_significant(end, DIGITS)), "en");
    if let Some(chosen) = best.spec().choice_of(name).and(best.result.policy.number(name)) {
        derivation.bind(letter, chosen);
        derivation.equate(&format!("{words}, to be chosen within {ends}"), sides, None);
    } else {
        derivation.equate(&format!("{words}, within {ends}"), sides, None);
    }
}

/// How a typed figure became a value, where that took one whole factor: 500 × 365, or 5/365.
fn conversion(figure: f64, value: f64) -> Option<Mathematics> {
    let (formula, factor) =
        if value > figure { ("a b", value / figure) } else { ("a/b", figure / value) };
    let is_whole = factor.round() >= 2.0 && (factor - factor.round()).abs() < ROUNDING * factor;
    let mut derivation = Derivation::default();
    derivation.bind("a", figure);
    derivation.bind("b", factor);
    is_whole.then(|| derivation.worked(formula).in_numbers)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_factor_is_shown() {
        let as_text = |figure, value| conversion(figure, value).map(|[_, _, text]| text);
        assert_eq!(as_text(50.0, 600.0).as_deref(), Some("50 × 12"));
        assert_eq!(as_text(50.0, 50.0), None);
        assert_eq!(as_text(50.0, 125.0), None);
    }
}
