//! The working behind an answer, as a tutor would write it.

mod conditions;
mod export;
mod lines;

pub use export::Working;
pub(super) use export::terms;

use super::Study;
use crate::derivation::{Derivation, Mathematics, number, symbol};
use crate::error::Result;
use crate::input::field::format_value;
use crate::solve::Problem;
use crate::spec::Value;
use std::collections::BTreeMap;

/// For each field whose text was converted: that text, what it came to, and its one figure.
pub type Readings = BTreeMap<String, (String, String, Option<f64>)>;

/// The working behind a study's optimum.
pub fn working(study: &Study, readings: &Readings) -> Result<Working> {
    let problem = Problem::new(&study.spec)?;
    let point = problem.point(&study.result.policy)?;
    let mut derivation = Derivation::default();
    given(&problem, study, readings, &mut derivation);
    let is_known = study.spec == study.spec.crisp();
    let case = problem.case(&point)?;
    let algorithm =
        case.mechanics.algorithm().filter(|_| is_known && problem.inputs.chosen.is_empty());
    if !algorithm.is_some_and(|algorithm| algorithm.work_out(&case.centre, &point, &mut derivation))
    {
        conditions::write(&problem, &point, &study.result, &mut derivation);
        lines::write(&problem, &study.result, is_known, &mut derivation);
    }
    Ok(Working::of(&derivation, problem.inputs.model.name, study))
}

/// The inputs, each with the conversion that it went through.
fn given(problem: &Problem, study: &Study, readings: &Readings, derivation: &mut Derivation) {
    derivation.section("What is given");
    if let Some(calendar) = calendar_in_words(study, readings) {
        derivation.say(calendar);
    }
    for (name, text) in &study.spec.formulas {
        derivation.say(format!("The formula for {}: {text}", name.replace('_', " ")));
    }
    for (index, name) in problem.inputs.names.iter().enumerate() {
        let Some(value) = study.spec.value(*name) else { continue };
        let parameter = problem.inputs.parameter(index);
        let (meaning, letter) = if parameter.name.is_empty() {
            (*name, *name)
        } else {
            (parameter.meaning, parameter.symbol)
        };
        let reading = readings.get(&format!("params.{name}"));
        let words =
            reading.map_or(meaning.into(), |read| format!("{meaning}: “{}”", read.0.trim()));
        match value {
            Value::Number(value) => {
                let name = (!letter.is_empty()).then(|| symbol(letter));
                let conversion = reading.and_then(|read| conversion(read.2?, value));
                let sides = name.into_iter().chain(conversion).chain([number(value)]);
                derivation.equate(&words, sides.collect(), Some((value, parameter.unit)));
                derivation.bind(letter, value);
            }
            _ => {
                let ends =
                    format_value(&value.map(|end| crate::digits::round_significant(end, 6)), "en");
                let chosen = study
                    .result
                    .policy
                    .number(name)
                    .filter(|_| study.spec.choice_of(name).is_some());
                chosen.inspect(|value| derivation.bind(letter, *value));
                derivation.equate(
                    &format!("{words}, {}within {ends}", chosen.map_or("", |_| "to be chosen ")),
                    (!letter.is_empty()).then(|| symbol(letter)).into_iter().collect(),
                    None,
                );
            }
        }
    }
    let unplaced = readings.get("params.holding_cost").filter(|_| !study.spec.has("holding_cost"));
    let tiers = readings
        .iter()
        .filter(|(key, _)| key.starts_with("tiers.") && key.ends_with(".1"))
        .map(|entry| ("Price", entry.1));
    for (meaning, (text, understood, _)) in
        unplaced.map(|reading| ("Holding cost", reading)).into_iter().chain(tiers)
    {
        derivation.say(format!("{meaning}: “{}” {understood}", text.trim()));
    }
}

/// How a typed figure became a value, where that took one whole factor: 500 × 365, or 5/365.
fn conversion(figure: f64, value: f64) -> Option<Mathematics> {
    let (formula, factor) =
        if value > figure { ("a b", value / figure) } else { ("a/b", figure / value) };
    let mut derivation = Derivation::default();
    derivation.bind("a", figure);
    derivation.bind("b", factor);
    let is_whole = factor > 1.5 && (factor - factor.round()).abs() < 1e-9 * factor;
    let ([_, in_numbers], _) = derivation.worked(formula);
    is_whole.then_some(in_numbers)
}

/// The factors behind the conversions, if any text was converted.
fn calendar_in_words(Study { calendar, .. }: &Study, readings: &Readings) -> Option<String> {
    use crate::units::TimeUnit::{Day, Week};
    let unit = calendar.unit.filter(|_| !readings.is_empty())?;
    let [weeks, days] = [Week, Day].map(|counted| crate::digits::brief(calendar.per_year(counted)));
    Some(format!(
        "Everything is counted by the {}. A year has 12 months, {weeks} weeks or {days} days.",
        unit.name()
    ))
}
