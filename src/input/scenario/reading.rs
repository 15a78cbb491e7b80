//! A draft with its texts read: the scenario in numbers, and what came of each field.

use crate::error::{Error, Result};
use crate::input::field::{Context, Entry, common_currency, two_currencies};
use crate::model::{Model, Parameter, Role};
use crate::spec::{FieldKey, PRICE_LIST, Policy, Spec, TierPart, Value};
use crate::units::{Calendar, TimeUnit, Unit, UnitNames};
use std::collections::BTreeMap;

/// What one field's text means.
#[derive(Clone, Debug)]
pub struct Understood {
    /// The field's own value. There is none if it is empty, or all of it is `share`.
    pub value: Option<Value>,
    /// What a holding cost adds to the holding rate.
    pub share: Option<Value>,
    pub unit: Unit,
    /// Whether the text counts on working days.
    pub working_days: bool,
    /// The first unit of time that it names.
    pub time_unit: Option<TimeUnit>,
}

impl Understood {
    pub(super) fn plain(value: Option<Value>, unit: Unit) -> Self {
        Self { value, share: None, unit, working_days: false, time_unit: None }
    }
}

pub struct Reading {
    /// In numbers. A field whose text is refused keeps the number that it had.
    pub spec: Spec,
    pub trial: Policy,
    /// With the unit that the texts imply, if none was set.
    pub calendar: Calendar,
    pub currency: Option<&'static str>,
    /// Each text's key and outcome, in the order read.
    pub fields: Vec<(FieldKey, Result<Understood>)>,
    pub model: &'static Model,
    pub context: Context,
    /// For a refused text, the parameter in which it belongs.
    pub homes: BTreeMap<FieldKey, &'static Parameter>,
    /// What the goods are counted in, such as "kg".
    pub(super) measure: Option<&'static str>,
}

impl Reading {
    pub fn field(&self, key: &FieldKey) -> Option<&Result<Understood>> {
        self.fields.iter().find(|(own, _)| own == key).map(|(_, outcome)| outcome)
    }

    /// What a field's text means, if it has one that is not refused.
    pub fn understood(&self, key: &FieldKey) -> Option<&Understood> {
        self.field(key)?.as_ref().ok()
    }

    /// Fails with the first refusal among the scenario's own fields.
    pub fn check_scenario(&self) -> Result<()> {
        self.check_fields(|key| !matches!(key, FieldKey::Trial { .. }))
    }

    /// Fails with the first refusal, in the scenario or in the policy being tried.
    pub fn check(&self) -> Result<()> {
        self.check_fields(|_| true)
    }

    fn check_fields(&self, is_checked: fn(&FieldKey) -> bool) -> Result<()> {
        for (key, outcome) in self.fields.iter().filter(|(key, _)| is_checked(key)) {
            if let Err(error) = outcome {
                let mut error = named_as_in_a_scenario(error.clone(), key);
                if let Some(home) = self.homes.get(key) {
                    error.reason += &format!(" It fits {} ({}).", home.meaning, home.name);
                }
                return Err(error);
            }
        }
        Ok(())
    }

    /// The names of the units that are in force, where the user has `named` some.
    pub fn units(&self, named: &UnitNames) -> UnitNames {
        UnitNames {
            time: self.calendar.unit.map_or(named.time.clone(), |unit| unit.name().into()),
            currency: self.currency.map_or(named.currency.clone(), |sign| sign.replace('¢', "$")),
        }
    }

    /// Takes up the time, the currency and the measure that an entry names, unless they clash.
    pub(super) fn accept(&mut self, entry: Entry, unit: Unit) -> Result<Understood> {
        let Entry { value, share, time_unit, mentions, .. } = entry;
        if let Some(sign) = mentions.currency {
            let known = self.currency.unwrap_or(sign);
            self.currency =
                Some(common_currency(known, sign).ok_or_else(|| two_currencies(known, sign))?);
        }
        if let Some(measure) = mentions.measure {
            let known = *self.measure.get_or_insert(measure);
            if known != measure {
                let reason = format!(
                    "The goods are counted in {known} elsewhere. Use one measure in all fields."
                );
                return Err(Error::input("value", reason));
            }
        }
        if time_unit.is_some() {
            self.calendar.unit.get_or_insert(TimeUnit::Year);
        }
        Ok(Understood { value, share, unit, working_days: mentions.working_days, time_unit })
    }

    /// The steady demand, in the models that have one.
    pub(super) fn demand_rate(&self) -> Option<f64> {
        let demand = self.model.parameter_playing(Role::Demand)?;
        let value = self.spec.value(demand.name).filter(|_| demand.unit == Unit::GOODS_PER_TIME);
        Some(value?.centre())
    }

    /// The context of a time that stands for the demand within it.
    pub(super) fn through_demand(&self) -> Context {
        let demand = self.model.parameter_playing(Role::Demand);
        let written =
            demand.and_then(|demand| self.understood(&FieldKey::parameter(demand.name))?.time_unit);
        Context { demand_unit: written.or(self.context.calendar.unit), ..self.context }
    }
}

/// A field's error, under the name that a scenario's JSON has for the field.
fn named_as_in_a_scenario(error: Error, key: &FieldKey) -> Error {
    match key {
        FieldKey::Parameter { name } | FieldKey::Trial { name } => error.in_field(name),
        FieldKey::Calendar { count } => error.in_field(count.key()),
        FieldKey::Tier { row, part } => {
            let cell = match part {
                TierPart::Quantity => "’s quantity",
                TierPart::Price => "’s price",
            };
            let reason = format!("Tier {}{cell}: {}", row + 1, error.reason);
            Error { reason, ..error.in_field(PRICE_LIST) }
        }
        _ => error,
    }
}

/// The one number in an entry.
pub(super) fn one_number(entry: &Entry) -> Result<f64> {
    match entry.value {
        Some(Value::Number(number)) => Ok(number),
        _ => Err(Error::input("value", "Must be one number.")),
    }
}
