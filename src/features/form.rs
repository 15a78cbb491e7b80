//! What the page shows of the inputs: the scenario in numbers, and what each field made of its text.

use crate::digits::{exact, round_significant};
use crate::error::{Error, Result};
use crate::features::sharing::Document;
use crate::input::field::{self, Dial, Locale, format_value};
use crate::input::scenario::{Reading, Understood, declared};
use crate::spec::{Policy, Spec, Value};
use crate::units::{Calendar, Ratio, UnitNames};
use serde::Serialize;
use std::collections::BTreeMap;
use tsify::Tsify;

/// One field that has a text.
#[derive(Clone, Debug, Default, Serialize, Tsify)]
pub struct FieldReading {
    /// Its own value, if the text gives one.
    pub value: Option<Value>,
    /// The value with its unit, unless the text already is just that number.
    pub understood: Option<String>,
    /// Why the text is refused.
    pub problem: Option<String>,
    /// The parameter in which a refused text belongs.
    pub belongs_in: Option<&'static str>,
    /// The figures that a slider moves.
    pub dial: Option<Dial>,
}

/// The inputs, read.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Form {
    /// In numbers.
    #[serde(rename = "scenario")]
    #[tsify(type = "Scenario")]
    pub spec: Spec,
    /// The policy being tried, in numbers.
    pub trial: Policy,
    /// With the unit that is in force.
    pub calendar: Calendar,
    /// The names that are in force.
    pub units: UnitNames,
    /// By the saved spelling of their keys.
    pub fields: BTreeMap<String, FieldReading>,
    /// The units of the names that formulas bring, where the formulas settle them.
    pub inferred: BTreeMap<String, String>,
    /// The first refusal among the scenario's fields.
    #[tsify(type = "Failure | null")]
    pub problem: Option<Error>,
}

/// Reads the work being edited. `locale` is the user's own.
pub fn read_form(work: &Document, locale: &str) -> Result<Form> {
    let (draft, view) = (work.draft(locale), &work.view);
    let mut reading = draft.reading_with(view.trial.clone().unwrap_or_default())?;
    if draft.calendar.unit.is_none() && !matches!(view.units.time.trim(), "" | "period" | "periods")
    {
        refuse_times(&mut reading, &view.units);
    }
    let units = reading.units(&view.units);
    let mut fields = BTreeMap::new();
    for (key, outcome) in &reading.fields {
        let text = &draft.texts[key];
        let field = match outcome {
            Ok(understood) => FieldReading {
                value: understood.value,
                understood: described(understood, text, &reading, &units, draft.locale()),
                dial: field::dial(text, &reading.context),
                ..FieldReading::default()
            },
            Err(error) => FieldReading {
                problem: Some(error.reason.clone()),
                belongs_in: reading.homes.get(key).map(|home| home.name),
                ..FieldReading::default()
            },
        };
        fields.insert(key.to_string(), field);
    }
    let mut inferred = BTreeMap::new();
    let brought =
        declared(reading.model, &draft).into_iter().filter(|field| field.parameter.is_none());
    inferred.extend(brought.filter_map(|field| Some((field.name, field.unit?.label()))));
    let problem = reading.check_scenario().err();
    Ok(Form {
        spec: reading.spec,
        trial: reading.trial,
        calendar: reading.calendar,
        units,
        fields,
        inferred,
        problem,
    })
}

/// Nothing converts into a period that has only a name of the user's own.
fn refuse_times(reading: &mut Reading, units: &UnitNames) {
    reading.calendar.unit = None;
    for (_, outcome) in &mut reading.fields {
        if outcome.as_ref().is_ok_and(|understood| understood.time_unit.is_some()) {
            *outcome = Err(Error::input("value", units.fill("Time is counted in “{times}”. Choose a time unit, so that this can be converted.")));
        }
    }
}

/// Six digits in the locale's marks. Thousands are grouped only where that cannot be misread.
fn in_locale(value: Value, locale: &str) -> String {
    let value =
        value.map(
            |number| if number.abs() < 1e6 { round_significant(number, 6) } else { number.round() },
        );
    let mut text = format_value(&value, locale);
    if let Value::Number(number) = value
        && (1e4..1e12).contains(&number.abs())
    {
        let (sign, whole) = (usize::from(number < 0.0), exact(number.abs().trunc()).len());
        let mark = [',', '.'].into_iter().find(|mark| Locale::from_tag(locale).groups_with(*mark));
        for before in (1..whole).rev().filter(|before| (whole - before) % 3 == 0) {
            text.insert(sign + before, mark.unwrap_or('\u{202f}'));
        }
    }
    text
}

fn described(
    understood: &Understood,
    text: &str,
    reading: &Reading,
    units: &UnitNames,
    locale: &str,
) -> Option<String> {
    let Understood { value, share, unit, .. } = understood;
    let is_obvious =
        |value: &Value| format_value(value, locale) == text.trim() && !is_ambiguous(text);
    if share.is_none() && value.as_ref().is_none_or(is_obvious) {
        return None;
    }
    let of_price = |share: Value| {
        units.fill(&format!(
            "{}% of the price/{{time}}",
            in_locale(share.map(|share| 100.0 * share), locale)
        ))
    };
    let own = value.map(|value| {
        if unit.ratio() == Some(Ratio::ShareOfPrice) {
            of_price(value)
        } else {
            units.measure(&in_locale(value, locale), unit.after_a_figure())
        }
    });
    let sum = own.into_iter().chain(share.map(of_price)).collect::<Vec<_>>().join(" + ");
    let lacks_days = understood.working_days && reading.calendar.days_per_year.is_none();
    Some(format!(
        "= {sum}{}",
        if lacks_days { ", at 365 days a year: add the working days" } else { "" }
    ))
}

/// Whether another locale would take a mark in the text for the other kind.
fn is_ambiguous(text: &str) -> bool {
    field::parse_value(text, "en") != field::parse_value(text, "de")
}
