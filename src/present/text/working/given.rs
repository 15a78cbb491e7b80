//! The inputs, each with the conversion that it went through.

use super::pace::Pace;
use crate::derivation::{
    Arithmetic, DIGITS, Derivation, DerivationLine, PACED_DEMAND, number, symbol,
};
use crate::digits::{brief, round_significant};
use crate::input::field::format_value;
use crate::model::Role;
use crate::present::study::{Solved, Study};
use crate::spec::{FieldKey, TierPart, Value};
use crate::units::{Calendar, TimeUnit, Unit};
use serde::Deserialize;
use std::borrow::Cow;
use tsify::Tsify;

/// Numbers within this share of each other differ only by rounding.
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
    /// The unit of time that it is in.
    pub time_unit: Option<TimeUnit>,
}

pub fn write(
    Study { best, calendar, .. }: &Study,
    texts: &[ConvertedText],
    derivation: &mut Derivation,
) {
    derivation.section("What is given");
    let text_of = |name: &str| texts.iter().find(|text| text.key.parameter_name() == Some(name));
    let typed_unit = |role| text_of(best.model().parameter_playing(role)?.name)?.time_unit;
    let pace = Pace::of(best, calendar, typed_unit);
    if let Some(counting) = counting(best, calendar, pace, texts) {
        derivation.say(counting);
    }
    for (name, text) in &best.spec().formulas {
        derivation.say(format!("The formula for {}: {text}", name.replace('_', " ")));
    }
    let mut rest: Vec<&ConvertedText> = texts.iter().collect();
    for (index, name) in best.problem.inputs.names.iter().enumerate() {
        let Some(mut given) = Given::of(best, index, text_of(name)) else { continue };
        if given.role == Some(Role::HoldingRate) && given.text.is_none() {
            // A holding cost in per cent is the holding rate, if it comes to all of it.
            let cost = best.model().parameter_playing(Role::HoldingCost);
            let text =
                cost.filter(|cost| !best.spec().has(cost.name)).and_then(|cost| text_of(cost.name));
            let from_cost = Given::of(best, index, text);
            if let Some(from_cost) = from_cost.filter(|own| own.conversion(calendar).is_some()) {
                rest.retain(|other| text.is_none_or(|text| text.key != other.key));
                given = from_cost;
            }
        }
        given.write(best, calendar, pace, derivation);
    }
    for ConvertedText { key, text, understood, .. } in rest {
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

/// Says which units of time the working counts in, and how they convert if any must.
fn counting(
    best: &Solved,
    calendar: &Calendar,
    pace: Option<Pace>,
    texts: &[ConvertedText],
) -> Option<String> {
    let own = calendar.unit.filter(|_| !texts.is_empty())?;
    let [weeks, days] = [TimeUnit::Week, TimeUnit::Day].map(|unit| brief(calendar.per_year(unit)));
    let (mut words, only) = match pace {
        Some(Pace { unit, .. }) if best.has_costs() => {
            let [paced, own] = [unit, own].map(TimeUnit::name);
            (format!("The lead time is counted by the {paced}, and costs by the {own}."), None)
        }
        _ => {
            let unit = pace.map_or(own, |pace| pace.unit);
            (format!("Everything is counted by the {}.", unit.name()), Some(unit))
        }
    };
    if texts.iter().any(|text| text.time_unit.is_some() && text.time_unit != only) {
        words += &format!(" A year has 12 months, {weeks} weeks or {days} days.");
    }
    Some(words)
}

/// One parameter, as a line states it.
#[derive(Clone)]
struct Given<'a> {
    name: &'a str,
    words: String,
    letter: Cow<'static, str>,
    role: Option<Role>,
    value: Value,
    unit: Unit,
    /// The unit of time of `value`, where it is not the scenario's.
    time: Option<TimeUnit>,
    text: Option<&'a ConvertedText>,
}

impl<'a> Given<'a> {
    fn of(best: &'a Solved, index: usize, text: Option<&'a ConvertedText>) -> Option<Self> {
        let name = best.problem.inputs.names[index];
        let own = best.model().parameter(name);
        let meaning = own.map_or(name, |own| own.meaning);
        Some(Self {
            name,
            words: text.map_or(meaning.into(), |text| format!("{meaning}: “{}”", text.text.trim())),
            letter: best.problem.inputs.symbol(index),
            role: own.and_then(|own| own.role),
            value: best.spec().value(name)?,
            unit: best.problem.inputs.parameter(index).unit,
            time: None,
            text,
        })
    }

    /// The demand may stand twice: at the student's pace for the lead time, and for the costs.
    fn write(self, best: &Solved, calendar: &Calendar, pace: Option<Pace>, to: &mut Derivation) {
        let Some(pace) = pace.filter(|_| self.role.is_some_and(Pace::applies_to)) else {
            return self.state(best, calendar, to);
        };
        let value = self.value.map(|value| pace.convert(value, self.unit));
        let paced = Self { value, time: Some(pace.unit), ..self.clone() };
        if self.role != Some(Role::Demand) {
            return paced.state(best, calendar, to);
        }
        Self { letter: PACED_DEMAND.into(), ..paced }.state(best, calendar, to);
        if best.has_costs() {
            Self { words: "The same, for the costs".into(), ..self }.state(best, calendar, to);
        }
    }

    fn state(&self, best: &Solved, calendar: &Calendar, derivation: &mut Derivation) {
        let Self { name, ref letter, time, .. } = *self;
        let mut words = self.words.clone();
        let mut sides = if letter.is_empty() { Vec::new() } else { vec![symbol(letter)] };
        if let Value::Number(value) = self.value {
            sides.extend(self.conversion(calendar).map(|from| from.worked().in_numbers));
            sides.push(number(value));
            let result = Some((value, self.unit));
            derivation.add(DerivationLine { words, sides, result, time, table: None });
            derivation.bind(letter, value);
            return;
        }
        let ends = format_value(&self.value.map(|end| round_significant(end, DIGITS)), "en");
        if let Some(chosen) = best.spec().choice_of(name).and(best.result.policy.number(name)) {
            derivation.bind(letter, chosen);
            words += &format!(", to be chosen within {ends}");
        } else {
            words += &format!(", within {ends}");
        }
        derivation.equate(&words, sides, None);
    }

    /// How the typed figure became the value.
    fn conversion(&self, calendar: &Calendar) -> Option<Arithmetic> {
        let ConvertedText { text, figure, time_unit, .. } = self.text?;
        let Value::Number(value) = self.value else { return None };
        let figure = figure.filter(|figure| !is_same(*figure, value))?;
        let units = time_unit.zip(self.time.or(calendar.unit)).filter(|(one, other)| one != other);
        let counts = units.map(|(typed, own)| [typed, own].map(|unit| calendar.per_year(unit)));
        let mut ways = Vec::new();
        if matches!(self.role, Some(Role::Deviation(_))) {
            // It may be typed as a variance.
            ways.push(Arithmetic::new("sqrt(#)", &[figure]));
        }
        if let Some([typed, own]) = counts.filter(|_| text.contains('%')) {
            ways.push(Arithmetic::new("#/100 * #", &[figure, typed / own]));
        }
        ways.extend(by_whole_factor(figure, value));
        if let Some([typed, own]) = counts {
            let [times, over] =
                if self.unit.time_power() > 0.0 { [own, typed] } else { [typed, own] };
            ways.push(Arithmetic::new("# #/#", &[figure, times, over]));
        }
        ways.into_iter().find(|way| is_same(way.value(), value))
    }
}

fn is_same(one: f64, other: f64) -> bool {
    (one - other).abs() <= ROUNDING * one.abs()
}

/// Such as 500 × 365, or 5/365.
fn by_whole_factor(figure: f64, value: f64) -> Option<Arithmetic> {
    let (formula, factor) =
        if value > figure { ("# #", value / figure) } else { ("#/#", figure / value) };
    let is_whole = factor.round() >= 2.0 && is_same(factor, factor.round());
    is_whole.then(|| Arithmetic::new(formula, &[figure, factor]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_factor_is_found() {
        let as_text = |figure, value| {
            let [_, _, text] = by_whole_factor(figure, value)?.worked().in_numbers;
            Some(text)
        };
        assert_eq!(as_text(50.0, 600.0).as_deref(), Some("50 × 12"));
        assert_eq!(as_text(50.0, 50.0), None);
        assert_eq!(as_text(50.0, 125.0), None);
    }
}
