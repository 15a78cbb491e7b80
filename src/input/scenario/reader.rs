//! Reads every text of a draft, each in the light of those before it: the calendar, the parameters,
//! the price list, the grid and the policy being tried.

use super::declared::declared;
use super::draft::Draft;
use super::reading::{Reading, Understood};
use super::{lists, parameters, tiers, trial};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::input::field::{self, Context, Expected};
use crate::spec::{FieldKey, Policy, Spec, Value};
use crate::units::{Calendar, Count, Unit};
use std::collections::BTreeMap;

/// A converted count keeps this many digits, so that 5 days a week are exactly 260 days.
const COUNT_DIGITS: usize = 13;

impl Draft {
    /// What each text means. It fails only if there is no such model.
    pub fn reading(&self) -> Result<Reading> {
        self.reading_with(Policy::default())
    }

    /// Like [`Draft::reading`], along with a policy whose texts are among the draft's.
    pub fn reading_with(&self, trial: Policy) -> Result<Reading> {
        let mut reading = Reading {
            spec: self.spec.clone(),
            trial,
            calendar: self.calendar,
            currency: None,
            fields: Vec::new(),
            model: crate::models::find(&self.spec.model)?,
            context: Context::new(self.locale(), self.calendar),
            homes: BTreeMap::new(),
            measure: None,
        };
        read_calendar(&mut reading, self);
        for field in declared(reading.model, self) {
            if let Some(text) = self.texts.get(&field.key()) {
                parameters::read(&mut reading, &field, text);
            }
        }
        parameters::place_share(&mut reading);
        tiers::read(&mut reading, self);
        lists::read(&mut reading, self);
        trial::read(&mut reading, self);
        Ok(reading)
    }

    /// The scenario in numbers, or the error of the first text that is refused.
    pub fn into_spec(self) -> Result<Spec> {
        Ok(self.into_spec_with(Policy::default())?.0)
    }

    /// Like [`Draft::into_spec`], along with a policy whose texts are among the draft's.
    pub fn into_spec_with(self, policy: Policy) -> Result<(Spec, Policy)> {
        if self.texts.is_empty() {
            return Ok((self.spec, policy));
        }
        let reading = self.reading_with(policy)?;
        reading.check()?;
        Ok((reading.spec, reading.trial))
    }
}

fn read_calendar(reading: &mut Reading, draft: &Draft) {
    for count in Count::ALL {
        let key = FieldKey::Calendar { count };
        let Some(text) = draft.texts.get(&key) else { continue };
        let outcome = read_count(text, count, &reading.context).and_then(|number| {
            reading.calendar.set(count, number)?;
            Ok(Understood::plain(number.map(Value::Number), Unit::NONE))
        });
        reading.context.calendar = reading.calendar;
        reading.fields.push((key, outcome));
    }
    // A plan by periods counts in the time that its values name.
    if reading.model.plans_by_period() && draft.calendar.unit.is_none() {
        let named =
            |text: &String| field::read(text, Expected::Anything, &reading.context).ok()?.time_unit;
        reading.calendar.unit = draft.texts.values().find_map(named);
        reading.context.calendar = reading.calendar;
    }
}

/// Reads "250", "250 days" or "5 days a week".
fn read_count(text: &str, count: Count, context: &Context) -> Result<Option<f64>> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    let calendar = Calendar { unit: None, ..context.calendar };
    let entry = field::read(text, Expected::Anything, &Context { calendar, ..*context })?;
    let written = entry.written.unit;
    let names_the_part = entry.time_unit == Some(count.part());
    let is_bare = entry.time_unit.is_none() && written.money == 0 && !written.is_share;
    let factor = match written.time {
        1 if names_the_part => Some(calendar.per_year(count.part())),
        0 if names_the_part => {
            Some(calendar.per_year(count.part()) / calendar.per_year(count.whole()))
        }
        0 if is_bare => Some(1.0),
        _ => None,
    };
    match (entry.value, factor) {
        (Some(Value::Number(number)), Some(factor)) => {
            Ok(Some(round_significant(number * factor, COUNT_DIGITS)))
        }
        _ => Err(Error::input("value", format!("Give a number of {}s.", count.part().name()))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn draft(model: &str, texts: &[(&str, &str)]) -> Draft {
        let keyed = |&(key, text): &(&str, &str)| (FieldKey::spelt(key).unwrap(), text.to_string());
        Draft { texts: texts.iter().map(keyed).collect(), ..Spec::new(model).into() }
    }

    fn number(draft: Draft, parameter: &str) -> f64 {
        draft.into_spec().unwrap().value(parameter).unwrap().centre()
    }

    #[test]
    fn the_working_year_is_read_before_the_rates() {
        let texts = [("params.demand", "10 a day"), ("calendar.days_per_year", "5 days a week")];
        assert_eq!(number(draft("eoq", &texts), "demand"), 2600.0);
    }

    #[test]
    fn a_holding_cost_in_per_cent_joins_the_holding_rate() {
        let texts = [("params.holding_cost", "10%"), ("params.holding_rate", "5%")];
        assert_eq!(number(draft("eoq", &texts), "holding_rate"), 0.15);
    }

    #[test]
    fn a_share_becomes_money_in_a_model_with_no_holding_rate() {
        let texts = [("params.holding_cost", "10%"), ("params.unit_cost", "8")];
        assert_eq!(number(draft("trade-credit", &texts), "holding_cost"), 0.8);
    }

    #[test]
    fn a_deviation_converts_by_the_root_of_time() {
        let texts = [("params.demand_sd", "10 per quarter")];
        assert_eq!(number(draft("reorder-point", &texts), "demand_sd"), 20.0);
    }

    #[test]
    fn a_misplaced_text_is_refused_with_the_field_that_it_fits() {
        let error = draft("eoq", &[("params.demand", "3 weeks")]).into_spec().unwrap_err();
        assert_eq!(error.field, "demand");
        assert!(error.reason.ends_with("It fits Lead time (lead_time)."), "{error}");
    }

    #[test]
    fn two_currencies_are_refused() {
        let texts = [("params.ordering_cost", "$5"), ("params.unit_cost", "€2")];
        assert_eq!(draft("eoq", &texts).into_spec().unwrap_err().field, "unit_cost");
    }
}
