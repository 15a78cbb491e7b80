//! What the page shows of the inputs: the scenario in numbers, and what each field made of its text.

use crate::digits::{exact, round_significant};
use crate::error::{Error, Result};
use crate::features::sharing::Document;
use crate::features::symbols::parameter_symbols;
use crate::input::field::{self, Dial, Locale, Subject, format_value};
use crate::input::scenario::{Draft, OpenDoubt, Reading, Understood, declared};
use crate::spec::{FieldKey, Policy, Spec, Value};
use crate::units::{Calendar, Ratio, TimeUnit, Unit, UnitNames};
use serde::Serialize;
use std::collections::BTreeMap;
use std::ops::Range;
use tsify::Tsify;

/// Enough digits to check a conversion by, and few enough to read at a glance.
const SHOWN_DIGITS: usize = 6;
/// From here on the whole part alone has more digits than that, and all of them are shown.
const SHOWN_WHOLE: f64 = 1e6;
/// The sizes whose thousands are grouped. Four digits read well without, and their one mark could
/// be taken for a decimal mark.
const GROUPED: Range<f64> = 1e4..1e12;
/// Groups thousands where the locale does so with neither a comma nor a point.
const NARROW_SPACE: char = '\u{202f}';

/// One field that has a text, or a number that calls for a remark.
#[derive(Clone, Debug, Default, Serialize, Tsify)]
pub struct FieldReading {
    /// Its own value, if the text gives one.
    pub value: Option<Value>,
    /// The value with its unit, unless the text already is just that number.
    pub understood: Option<String>,
    /// The unit of time that the text is in.
    pub time_unit: Option<TimeUnit>,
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
    /// Whether nothing but an example gives that unit.
    pub time_is_the_examples: bool,
    /// The names that are in force.
    pub units: UnitNames,
    /// By the saved spelling of their keys.
    pub fields: BTreeMap<String, FieldReading>,
    /// The units of the names that formulas bring, where the formulas settle them.
    pub inferred: BTreeMap<String, String>,
    /// How each of the model's own parameters is written beside those names.
    pub symbols: BTreeMap<&'static str, String>,
    /// What is not sure, in the order in which to ask.
    pub doubts: Vec<OpenDoubt>,
    /// The first refusal among the scenario's fields.
    #[tsify(type = "Failure | null")]
    pub problem: Option<Error>,
}

/// Reads the work being edited. `locale` is the user's own.
pub fn read_form(work: &Document, locale: &str) -> Result<Form> {
    let mut draft = work.draft(locale);
    let view = &work.view;
    let has_own_period = !matches!(view.units.time.trim(), "" | "period" | "periods");
    if has_own_period {
        draft.state_time(draft.calendar.unit);
    }
    let mut reading = draft.reading_with(view.trial.clone().unwrap_or_default())?;
    if draft.calendar.unit.is_none() && has_own_period {
        refuse_times(&mut reading, &view.units);
    }
    let units = reading.units(&view.units);
    let describer = Describer { draft: &draft, reading: &reading, units: &units };
    let mut fields = BTreeMap::new();
    for (key, outcome) in &reading.fields {
        fields.insert(key.to_string(), describer.field(key, outcome));
    }
    fields.extend(describer.short_example_times());
    let names_time = |(_, outcome): &(FieldKey, Result<Understood>)| {
        outcome.as_ref().is_ok_and(|understood| understood.time_unit.is_some())
    };
    let time_is_the_examples =
        draft.example_time().is_some() && !reading.fields.iter().any(names_time);
    let inferred = inferred_units(&reading, &draft);
    let symbols = parameter_symbols(reading.model, &reading.spec);
    let problem = reading.check_scenario().err();
    let doubts = reading.doubts(&draft);
    Ok(Form {
        doubts,
        spec: reading.spec.by(draft.spec.method),
        time_is_the_examples,
        trial: reading.trial,
        calendar: reading.calendar,
        units,
        fields,
        inferred,
        symbols,
        problem,
    })
}

/// Nothing converts into a period that has only a name of the user's own.
fn refuse_times(reading: &mut Reading, units: &UnitNames) {
    const REASON: &str =
        "Time is counted in “{times}”. Choose a time unit, so that this can be converted.";
    reading.calendar.unit = None;
    for (_, outcome) in &mut reading.fields {
        if outcome.as_ref().is_ok_and(|understood| understood.time_unit.is_some()) {
            *outcome = Err(Error::input("value", units.fill(REASON)));
        }
    }
}

fn inferred_units(reading: &Reading, draft: &Draft) -> BTreeMap<String, String> {
    let fields = declared(reading.model, draft);
    let brought = fields.into_iter().filter(|field| field.parameter.is_none());
    brought.filter_map(|field| Some((field.name, field.unit?.label()))).collect()
}

/// Says what was made of each text, in the user's own units and marks.
struct Describer<'a> {
    draft: &'a Draft,
    reading: &'a Reading,
    units: &'a UnitNames,
}

impl Describer<'_> {
    fn field(&self, key: &FieldKey, outcome: &Result<Understood>) -> FieldReading {
        let text = &self.draft.texts[key];
        match outcome {
            Ok(understood) => FieldReading {
                value: understood.value,
                understood: self.remark(key, understood, text),
                time_unit: understood.time_unit,
                dial: field::dial(text, understood.subject.unit.dimension(), &self.reading.context),
                ..FieldReading::default()
            },
            Err(error) => FieldReading {
                problem: Some(error.reason.clone()),
                belongs_in: self.reading.homes.get(key).map(|home| home.name),
                ..FieldReading::default()
            },
        }
    }

    /// An example's fractions of its unit of time, each in the unit that a person would choose.
    fn short_example_times(&self) -> impl Iterator<Item = (String, FieldReading)> {
        let Reading { model, spec, calendar, .. } = self.reading;
        let is_example = self.draft.example_time().is_some();
        let lengths =
            model.parameters.iter().filter(move |own| is_example && own.unit == Unit::TIME);
        lengths.filter_map(|own| {
            let key = FieldKey::parameter(own.name);
            let value = spec.value(own.name).filter(|_| !self.draft.texts.contains_key(&key))?;
            let Value::Number(length) = value else { return None };
            let reading = FieldReading {
                value: Some(value),
                understood: Some(format!("≈ {}", self.units.duration(length, calendar))),
                ..FieldReading::default()
            };
            (length > 0.0 && length < 1.0).then(|| (key.to_string(), reading))
        })
    }

    /// Such as "= 5200 units/year". A text that already is just its number needs none.
    fn remark(&self, key: &FieldKey, understood: &Understood, text: &str) -> Option<String> {
        let Understood { value, share, subject: Subject { unit, .. }, .. } = understood;
        let locale = self.draft.locale();
        let is_obvious = |value: &Value| {
            format_value(value, locale) == text.trim()
                && !is_ambiguous(text)
                && understood.time_unit.is_none()
        };
        if share.is_none() && value.as_ref().is_none_or(is_obvious) {
            return None;
        }
        let mut terms = Vec::new();
        if let Some((deviation, time)) = self.reading.deviation_as_written(understood) {
            terms.push(format!("{} units/{}", in_locale(deviation, locale), time.name()));
        } else if let Some(value) = *value {
            terms.push(if unit.ratio() == Some(Ratio::ShareOfPrice) {
                self.share_of_price(value)
            } else {
                self.units.measure(&in_locale(value, locale), unit.after_a_figure())
            });
        }
        if let Some(share) = *share {
            terms.push(self.share_of_price(share));
        }
        let mut remark = format!("= {}", terms.join(" + "));
        let names = self.reading.taken_for_goods(key, understood);
        if !names.is_empty() {
            remark += &format!(", taking “{}” for the goods", names.join("”, “"));
        }
        Some(remark)
    }

    fn share_of_price(&self, share: Value) -> String {
        let percent = in_locale(share.map(|share| 100.0 * share), self.draft.locale());
        self.units.fill(&format!("{percent}% of the price/{{time}}"))
    }
}

/// A rounded value in the locale's marks. Thousands are grouped only where that cannot be misread.
fn in_locale(value: Value, locale: &str) -> String {
    let value = value.map(rounded);
    let mut text = format_value(&value, locale);
    if let Value::Number(number) = value
        && GROUPED.contains(&number.abs())
    {
        let first_digit = if number < 0.0 { 1 } else { 0 };
        let whole_digits = exact(number.abs().trunc()).len();
        let mark = [',', '.'].into_iter().find(|mark| Locale::from_tag(locale).groups_with(*mark));
        for digits_after in (3..whole_digits).step_by(3) {
            text.insert(first_digit + whole_digits - digits_after, mark.unwrap_or(NARROW_SPACE));
        }
    }
    text
}

fn rounded(number: f64) -> f64 {
    if number.abs() < SHOWN_WHOLE {
        round_significant(number, SHOWN_DIGITS)
    } else {
        number.round()
    }
}

/// Whether another locale would take a mark in the text for the other kind.
fn is_ambiguous(text: &str) -> bool {
    field::parse_value(text, "en") != field::parse_value(text, "de")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{evaluate, solve};
    use crate::spec::Method;

    fn remarks(texts: &str) -> Vec<String> {
        let draft =
            serde_json::from_str(&format!(r#"{{"model": "reorder-point", "params": {texts}}}"#))
                .unwrap();
        let form = read_form(&Document::showing(draft, Default::default()), "en").unwrap();
        form.fields.into_values().filter_map(|field| field.understood).collect()
    }

    #[test]
    fn a_field_shows_the_goods_and_the_time_that_it_took() {
        assert_eq!(
            remarks(r#"{"demand": "60 sprockets a day", "demand_sd": "7"}"#),
            ["= 21,900 units/year, taking “sprockets” for the goods", "= 7 units/day"]
        );
    }

    #[test]
    fn thousands_are_grouped_from_five_digits_on() {
        assert_eq!(in_locale(Value::Number(5200.0), "en"), "5200");
        assert_eq!(in_locale(Value::Number(52_000.5), "en"), "52,000.5");
        assert_eq!(in_locale(Value::Number(-1_234_567.8), "de"), "-1.234.568");
    }

    #[test]
    fn a_small_number_is_shown_to_six_digits() {
        assert_eq!(in_locale(Value::Number(1.0 / 3.0), "de"), "0,333333");
    }

    #[test]
    fn only_a_mark_before_three_digits_is_ambiguous() {
        assert!(is_ambiguous("1,150"));
        assert!(!is_ambiguous("1,15"));
    }

    fn form_of(spec: Spec) -> Form {
        read_form(&Document::showing(spec.into(), Default::default()), "en").unwrap()
    }

    #[test]
    fn the_page_solves_every_example_as_published_where_a_program_is_refused() {
        for model in crate::models::MODELS.iter().filter(|model| model.paper.is_some()) {
            for example in model.examples {
                let spec = Spec { method: Method::Published, ..model.spec_of(example) };
                assert!(solve(&form_of(spec).spec).is_ok(), "{} {}", model.id, example.id);
            }
        }
        let front = crate::models::find("linear-demand").unwrap().example("front").unwrap();
        let refusal = solve(&Spec { method: Method::Published, ..front }).unwrap_err();
        assert_eq!(refusal.field, "demand_growth");
    }

    #[test]
    fn a_papers_formula_is_ranged_over_a_parameter_that_it_divides_by() {
        let paper = crate::models::find("linear-demand").unwrap().example("paper").unwrap();
        let at = |decay: Value| paper.clone().with("deterioration", decay).by(Method::Published);
        let best = solve(&at(Value::Interval { interval: [0.02, 0.08] })).unwrap();
        let cost = |decay: f64| evaluate(&at(decay.into()), &best.policy).unwrap().objective;
        let [low, high] = best.range.unwrap();
        assert!((low - cost(0.08)).abs() < 1e-9 && (high - cost(0.02)).abs() < 1e-9);
        assert_eq!(best.warnings, [crate::model::Paper::BEYOND]);
    }
}
