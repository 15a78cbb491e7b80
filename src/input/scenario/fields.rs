//! The parameters of a scenario, each with the unit that its text is read in.

use crate::units::{Dimension, Unit};
use super::{Written};
use crate::model::{Model, Parameter};
use crate::models::common::timed::{free_formula};
use crate::models::custom::{FORMULAS};

pub struct Declared {
    pub name: String,
    /// Absent for a name that a formula brings.
    pub parameter: Option<&'static Parameter>,
    /// Absent if the formulas do not settle it.
    pub unit: Option<Unit>,
}

impl Declared {
    pub fn key(&self) -> String {
        format!("params.{}", self.name)
    }

    /// Whether it is a standard deviation, which grows with the root of time.
    pub fn is_deviation(&self) -> bool {
        self.unit.is_some_and(Unit::is_per_root_of_time)
    }

    /// The power of time in its unit.
    pub fn time_power(&self) -> f64 {
        self.unit.map_or(0.0, Unit::time_power)
    }

    pub fn dimension(&self) -> Option<Dimension> {
        self.unit.map(Unit::dimension)
    }
}

/// The model's own parameters, and then every other name that has a value or a text.
pub fn declared(model: &'static Model, written: &Written) -> Vec<Declared> {
    let mut fields: Vec<Declared> = (model.parameters.iter())
        .map(|own| Declared {
            name: own.name.into(),
            parameter: Some(own),
            unit: Some(own.unit),
        })
        .collect();
    let typed = written.texts.keys().filter_map(|key| key.strip_prefix("params."));
    for name in written.scenario.params.keys().map(String::as_str).chain(typed) {
        if fields.iter().all(|field| field.name != name) {
            fields.push(Declared { name: name.into(), parameter: None, unit: None });
        }
    }
    let has = |name: &str| fields.iter().any(|field| field.name == name);
    let formulas: Vec<_> = (FORMULAS.iter())
        .filter_map(|field| {
            let text = written.scenario.formulas.get(field.name)?;
            Some((field.unit.dimension(), free_formula(field.name, text, &has).ok()?))
        })
        .collect();
    // One name's unit can settle another's, so the formulas are gone through more than once.
    for (unit, (_, formula, names)) in formulas.iter().cycle().take(3 * formulas.len()) {
        let place = |name: &String| fields.iter().position(|field| field.name == *name);
        let places: Vec<Option<usize>> = names.iter().map(place).collect();
        let known = |place: &Option<usize>| fields[(*place)?].dimension();
        let mut units: Vec<Option<Dimension>> = places.iter().map(known).collect();
        formula.infer_units(*unit, &mut units);
        for (place, powers) in places.into_iter().zip(units) {
            if let Some(field) =
                place.map(|place| &mut fields[place]).filter(|field| field.unit.is_none())
            {
                field.unit = powers.and_then(Unit::of);
            }
        }
    }
    fields
}
