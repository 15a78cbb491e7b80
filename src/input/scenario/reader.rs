//! Reads every text of a draft, each in the light of those before it: the calendar, the parameters,
//! the price list, the grid and the policy being tried.

use super::counting::Counting;
use super::draft::Draft;
use super::reading::Reading;
use super::understood::Understood;
use super::{lists, parameters, tiers, trial};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::input::field::{self, Context, Expected, Subject, common_currency, two_currencies};
use crate::model::Role;
use crate::spec::{FieldKey, Policy, Spec, Value};
use crate::units::{Calendar, Count, TimeUnit, Unit};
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
        let calendar =
            Calendar { unit: self.stated_time().or(self.example_time()), ..self.calendar };
        let mut reading = Reading {
            spec: self.spec.clone(),
            trial,
            calendar,
            currency: None,
            fields: Vec::new(),
            model: crate::models::find(&self.spec.model)?,
            context: Context::new(self.locale(), calendar),
            homes: BTreeMap::new(),
            misnamed: Vec::new(),
            counting: Counting::default(),
        };
        if !self.has_values_to_read() {
            return Ok(reading);
        }
        read_calendar(&mut reading, self);
        parameters::read(&mut reading, self);
        tiers::read(&mut reading, self);
        lists::read(&mut reading, self);
        trial::read(&mut reading, self);
        take_up_units(&mut reading);
        Ok(reading)
    }

    /// The scenario in numbers, or the error of the first text that is refused.
    pub fn into_spec(self) -> Result<Spec> {
        Ok(self.into_spec_with(Policy::default())?.0)
    }

    /// Like [`Draft::into_spec`], along with a policy whose texts are among the draft's.
    pub fn into_spec_with(self, policy: Policy) -> Result<(Spec, Policy)> {
        if !self.has_values_to_read() {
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
        let outcome = read_count(text, count, &reading.context).and_then(|understood| {
            reading.calendar.set(count, understood.value.map(|count| count.low()))?;
            Ok(understood)
        });
        reading.context.calendar = reading.calendar;
        reading.fields.push((key, outcome));
    }
    if reading.model.plans_by_period() && reading.calendar.unit.is_none() {
        reading.calendar.unit = period_of_plan(draft, &reading.context);
        reading.context.calendar = reading.calendar;
    }
}

/// A plan by periods counts in the time that its demands name, or else in the shortest that a
/// cost does.
fn period_of_plan(draft: &Draft, context: &Context) -> Option<TimeUnit> {
    let grid = crate::models::find(&draft.spec.model).ok()?.grid?;
    let demands = grid.columns.iter().find(|column| column.role == Some(Role::Demand))?.option;
    let rate =
        Expected { role: Some(Role::HoldingCost), ..Expected::in_unit(Unit::PRICE_PER_TIME) };
    let named = |(key, text): (&FieldKey, &String)| {
        let is_demand = key.name_in_scenario() == demands;
        let expected = if is_demand { Expected::in_unit(Unit::GOODS_PER_TIME) } else { rate };
        let unit = field::read(text, expected, context).ok()?.time_unit?;
        matches!(key, FieldKey::Parameter { .. } | FieldKey::Cell { .. })
            .then_some((is_demand, unit))
    };
    let shortness = |unit: &TimeUnit| TimeUnit::ALL.iter().position(|own| own == unit);
    let named = draft.texts.iter().filter_map(named);
    named.max_by_key(|(is_demand, unit)| (*is_demand, shortness(unit))).map(|(_, unit)| unit)
}

/// Takes up the time and the currency that the texts name, and refuses a second currency.
fn take_up_units(reading: &mut Reading) {
    for (_, outcome) in &mut reading.fields {
        let Ok(understood) = outcome else { continue };
        if understood.time_unit.is_some() {
            reading.calendar.unit.get_or_insert(TimeUnit::Year);
        }
        let Some(sign) = &understood.wording.currency else { continue };
        let known = reading.currency.as_ref().unwrap_or(sign);
        match common_currency(known, sign) {
            Some(common) => reading.currency = Some(common.into()),
            None => *outcome = Err(two_currencies(known, sign)),
        }
    }
}

/// Reads "250", "250 days" or "5 days a week".
fn read_count(text: &str, count: Count, context: &Context) -> Result<Understood> {
    let subject = Subject::unnamed(Unit::NONE);
    if text.trim().is_empty() {
        return Ok(Understood::plain(None, subject));
    }
    let calendar = Calendar { unit: None, ..context.calendar };
    let entry = field::read(text, Expected::ANYTHING, &Context { calendar, ..*context })?;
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
            let value = Some(round_significant(number * factor, COUNT_DIGITS).into());
            Ok(Understood { value, time_unit: None, ..Understood::of(entry, subject) })
        }
        _ => Err(Error::input("value", format!("Give a number of {}s.", count.part().name()))),
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{draft, eoq, number};

    #[test]
    fn the_working_year_is_read_before_the_rates() {
        let texts = [("demand", "10 a day"), ("calendar.days_per_year", "5 days a week")];
        assert_eq!(number(&eoq(&texts), "demand"), 2600.0);
    }

    #[test]
    fn a_plan_counts_in_the_shortest_time_that_its_costs_name() {
        let plan = draft(
            "lot-sizing",
            &[("holding_cost", "$2.40 a year"), ("holding_rate", "1% a month")],
        );
        assert_eq!(number(&plan, "holding_cost"), 0.2);
    }

    #[test]
    fn two_currencies_are_refused() {
        let draft = eoq(&[("ordering_cost", "$5"), ("unit_cost", "€2")]);
        assert_eq!(draft.into_spec().unwrap_err().field, "unit_cost");
    }
}
