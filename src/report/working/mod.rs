//! The working behind an answer, as a tutor would write it.

mod conditions;
mod export;
mod lines;

pub use export::Working;

use super::Study;
use crate::analysis::Problem;
use crate::error::Result;
use crate::report::alternatives::crisp;
use crate::scenario::Value;
use crate::sheet::{Sheet, number, symbol};
use crate::typed::format_value;
use std::collections::BTreeMap;

/// `readings` holds, for each field whose text was converted, that text and what it came to.
pub fn working(study: &Study, readings: &BTreeMap<String, [String; 2]>) -> Result<Working> {
    let problem = Problem::new(&study.scenario)?;
    let point = problem.point(&study.result.policy)?;
    let mut sheet = Sheet::default();
    given(&problem, study, readings, &mut sheet);
    let is_known = study.scenario == crisp(&study.scenario);
    if !(is_known && problem.mechanics.work_out(&problem.centre, &point, &mut sheet)) {
        conditions::write(&problem, &point, &study.result, &mut sheet);
        lines::write(&problem, &study.result, is_known, &mut sheet);
    }
    Ok(Working::of(&sheet, problem.inputs.model.name, study))
}

/// The inputs, each with the conversion that it went through.
fn given(
    problem: &Problem,
    study: &Study,
    readings: &BTreeMap<String, [String; 2]>,
    sheet: &mut Sheet,
) {
    sheet.section("What is given");
    if let Some(calendar) = calendar_in_words(study, readings) {
        sheet.say(calendar);
    }
    for (name, text) in &study.scenario.formulas {
        sheet.say(format!("The formula for {}: {text}", name.replace('_', " ")));
    }
    for (index, name) in problem.inputs.names.iter().enumerate() {
        let Some(value) = study.scenario.params.get(*name) else { continue };
        let parameter = problem.inputs.parameter(index);
        let (meaning, letter) = if parameter.name.is_empty() {
            (*name, *name)
        } else {
            (parameter.meaning, parameter.symbol)
        };
        let words = match readings.get(&format!("params.{name}")) {
            Some([text, understood]) => format!("{meaning}: “{}” {understood}", text.trim()),
            None => meaning.into(),
        };
        match value {
            Value::Number(value) if letter.is_empty() => {
                sheet.equate(&words, vec![number(*value)], Some((*value, parameter.unit)))
            }
            Value::Number(value) => sheet.state(&words, letter, *value, parameter.unit),
            _ => {
                let ends =
                    format_value(&value.map(|end| crate::digits::round_significant(end, 6)), "en");
                sheet.equate(
                    &format!("{words}, within {ends}"),
                    (!letter.is_empty()).then(|| symbol(letter)).into_iter().collect(),
                    None,
                );
            }
        }
    }
    let unplaced = readings
        .get("params.holding_cost")
        .filter(|_| !study.scenario.params.contains_key("holding_cost"));
    let tiers = readings
        .iter()
        .filter(|(key, _)| key.starts_with("tiers.") && key.ends_with(".1"))
        .map(|entry| ("Price", entry.1));
    for (meaning, [text, understood]) in
        unplaced.map(|reading| ("Holding cost", reading)).into_iter().chain(tiers)
    {
        sheet.say(format!("{meaning}: “{}” {understood}", text.trim()));
    }
}

/// The factors behind the conversions, if any text was converted.
fn calendar_in_words(
    Study { calendar, .. }: &Study,
    readings: &BTreeMap<String, [String; 2]>,
) -> Option<String> {
    use crate::scenario::TimeUnit::{Day, Week};
    let unit = calendar.unit.filter(|_| !readings.is_empty())?;
    let [weeks, days] = [Week, Day].map(|counted| crate::digits::brief(calendar.per_year(counted)));
    Some(format!(
        "Everything is counted by the {}. A year has 12 months, {weeks} weeks or {days} days.",
        unit.name()
    ))
}
