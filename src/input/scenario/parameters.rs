//! Reads a parameter's text as its unit and its role ask.

use super::declared::Declared;
use super::misplaced::home_of;
use super::reading::{Reading, Understood};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::input::field::{self, Context, Entry, Expected};
use crate::model::Role;
use crate::spec::{FieldKey, SURE_DIGITS, Value};
use crate::units::{Dimension, Unit};

pub(super) fn read(reading: &mut Reading, field: &Declared, text: &str) {
    let outcome = understand(reading, field, text);
    match &outcome {
        Ok(Understood { value: Some(value), .. }) => reading.spec.set(&field.name, *value),
        Ok(_) => {
            reading.spec.parameters.remove(&field.name);
        }
        Err(_) => {
            if let Some(home) = home_of(text, &field.name, reading.model, &reading.context) {
                reading.homes.insert(field.key(), home);
            }
        }
    }
    reading.fields.push((field.key(), outcome));
}

fn understand(reading: &mut Reading, field: &Declared, text: &str) -> Result<Understood> {
    let unit = field.unit.unwrap_or(Unit::NONE);
    let may_be_empty = field.parameter.is_some_and(|own| own.optional || own.unless.is_some());
    if may_be_empty && text.trim().is_empty() {
        return Ok(Understood::plain(None, unit));
    }
    let (expected, context) = expectation(reading, field);
    let mut entry = field::read(text, expected, &context)?;
    if field.is_deviation() {
        entry = by_the_root(reading, entry);
    }
    reading.accept(entry, unit)
}

/// What a field takes, and the context in which its times convert.
fn expectation(reading: &Reading, field: &Declared) -> (Expected, Context) {
    let Some(dimension) = field.dimension() else { return (Expected::Anything, reading.context) };
    if dimension == Dimension::HOLDING && field.role() == Some(Role::HoldingCost) {
        (Expected::HoldingCost, reading.context)
    } else if let (Dimension::GOODS, Some(demand)) = (dimension, reading.demand_rate()) {
        (Expected::Stock { demand }, reading.through_demand())
    } else if field.role().is_some_and(Role::is_time_to_cover) {
        (Expected::Value(dimension), reading.through_demand())
    } else {
        (Expected::Value(dimension), reading.context)
    }
}

/// A standard deviation converts by the square root of what a rate would.
fn by_the_root(reading: &Reading, entry: Entry) -> Entry {
    let stretch = entry.time_unit.map_or(1.0, |unit| {
        let length =
            |context: Context| round_significant(context.length_of(unit, true), SURE_DIGITS);
        length(reading.context) / length(reading.through_demand())
    });
    let factor = (stretch / entry.written.time_scale).sqrt();
    Entry { value: entry.value.map(|value| value.map(|rate| rate * factor)), ..entry }
}

/// A holding cost's share of the price joins the holding rate, or else becomes money.
pub(super) fn place_share(reading: &mut Reading) {
    let Reading { fields, spec, model, .. } = reading;
    let added = |own: Option<Value>, more: Value| {
        own.map_or(more, |own| field::sum(own, more)).map(|sum| round_significant(sum, SURE_DIGITS))
    };
    for (key, outcome) in fields {
        let (FieldKey::Parameter { name }, Ok(understood)) = (key, &mut *outcome) else { continue };
        let Some(share) = understood.share else { continue };
        let unit_cost = model.parameter_playing(Role::UnitCost).map_or("", |price| price.name);
        if let Some(rate) = model.parameter_playing(Role::HoldingRate) {
            spec.set(rate.name, added(spec.value(rate.name), share));
        } else if let Some(Value::Number(price)) = spec.value(unit_cost) {
            let cost = added(understood.value, share.map(|share| share * price));
            understood.value = Some(cost);
            understood.share = None;
            spec.set(name, cost);
        } else {
            let reason = format!("A share of the price needs one known unit cost ({unit_cost}).");
            *outcome = Err(Error::input("value", reason));
        }
    }
}
