//! One problem to solve, as every layer from here on sees it: a model, a method, and numbers.
//!
//! A [`Spec`] is made once, at the door: by `input::scenario` from JSON and text, or by `api` from
//! the released `Scenario`. It is not public, so it can grow.

mod field_key;
mod given;
mod list;
mod option_value;
mod policy;
mod value;

pub use field_key::{FieldKey, PRICE_LIST, TierPart};
pub use given::{Choice, Given};
pub use list::{CellKey, ListCell, ListRow};
pub use option_value::OptionValue;
pub use policy::{Decided, Policy};
pub use value::{LARGEST_INPUT, SURE_DIGITS, Value};

use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};
use std::collections::BTreeMap;
use tsify::Tsify;

/// The version of the scenario format that this release writes.
pub const FORMAT_VERSION: u32 = 1;

/// Whose arithmetic to use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    /// The model's differential equations, with no series cut short.
    #[default]
    Exact,
    /// The paper's own arithmetic.
    Published,
}

/// A scenario in numbers, not yet checked against its model.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    /// The model's id.
    pub model: String,
    pub method: Method,
    /// Whether the published method may range the paper's formula over uncertain values for which
    /// the paper has no procedure. Otherwise it refuses them.
    pub beyond_paper: bool,
    pub parameters: BTreeMap<String, Given>,
    pub options: BTreeMap<String, OptionValue>,
    pub formulas: BTreeMap<String, String>,
}

impl Spec {
    /// An exact scenario for `model`, with no parameters yet.
    pub fn new(model: &str) -> Self {
        Self {
            model: model.into(),
            method: Method::Exact,
            beyond_paper: false,
            parameters: BTreeMap::new(),
            options: BTreeMap::new(),
            formulas: BTreeMap::new(),
        }
    }

    pub fn has(&self, parameter: &str) -> bool {
        self.parameters.contains_key(parameter)
    }

    /// A parameter's value, or the bounds of one that is to be chosen.
    pub fn value(&self, parameter: &str) -> Option<Value> {
        self.parameters.get(parameter).map(Given::value)
    }

    /// The bounds of a parameter, if it is to be chosen.
    pub fn choice_of(&self, parameter: &str) -> Option<Choice> {
        match self.parameters.get(parameter)? {
            Given::Chosen(choice) => Some(*choice),
            Given::Value(_) => None,
        }
    }

    /// Sets what [`Spec::value`] gives: an interval moves the bounds of a parameter that is to be
    /// chosen, and any other value ends the choosing.
    pub fn set(&mut self, parameter: &str, value: Value) {
        let given = match (self.choice_of(parameter), value) {
            (Some(choice), Value::Interval { interval }) => {
                Given::Chosen(Choice { decide: interval, ..choice })
            }
            _ => Given::Value(value),
        };
        self.parameters.insert(parameter.into(), given);
    }

    #[must_use]
    pub fn with(mut self, parameter: &str, value: impl Into<Value>) -> Self {
        self.set(parameter, value.into());
        self
    }

    #[must_use]
    pub fn without(mut self, parameter: &str) -> Self {
        self.parameters.remove(parameter);
        self
    }

    /// Makes a parameter a decision.
    #[must_use]
    pub fn deciding(mut self, parameter: &str, choice: Choice) -> Self {
        self.parameters.insert(parameter.into(), Given::Chosen(choice));
        self
    }

    #[must_use]
    pub fn with_option(mut self, option: &str, value: impl Into<OptionValue>) -> Self {
        self.options.insert(option.into(), value.into());
        self
    }

    /// The scenario as the page solves it by a method, which then takes any uncertainty.
    #[must_use]
    pub fn by(self, method: Method) -> Self {
        let is_uncertain =
            |given: &Given| matches!(given, Given::Value(value) if value.is_uncertain());
        let beyond_paper =
            method == Method::Published && self.parameters.values().any(is_uncertain);
        Self { method, beyond_paper, ..self }
    }

    /// The same scenario with each uncertain value at its centre.
    pub fn crisp(&self) -> Self {
        let mut crisp = self.clone();
        for given in crisp.parameters.values_mut() {
            if let Given::Value(value) = given {
                *value = Value::Number(value.centre());
            }
        }
        crisp
    }

    /// The rows of an option that is a list.
    pub fn list(&self, option: &str) -> Option<&[ListRow]> {
        match self.options.get(option)? {
            OptionValue::List(rows) => Some(rows),
            _ => None,
        }
    }

    pub fn row_mut(&mut self, option: &str, row: usize) -> Option<&mut ListRow> {
        match self.options.get_mut(option)? {
            OptionValue::List(rows) => rows.get_mut(row),
            _ => None,
        }
    }

    /// Writes the JSON format of `docs/api.md`.
    pub fn serialize_as<S: Serializer>(&self, version: u32, output: S) -> Result<S::Ok, S::Error> {
        let mut object = output.serialize_map(None)?;
        object.serialize_entry("version", &version)?;
        object.serialize_entry("model", &self.model)?;
        object.serialize_entry("method", &self.method)?;
        if self.beyond_paper {
            object.serialize_entry("beyond_paper", &true)?;
        }
        object.serialize_entry("params", &self.parameters)?;
        if !self.options.is_empty() {
            object.serialize_entry("options", &self.options)?;
        }
        if !self.formulas.is_empty() {
            object.serialize_entry("formulas", &self.formulas)?;
        }
        object.end()
    }
}

impl Serialize for Spec {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        self.serialize_as(FORMAT_VERSION, output)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PRICE: Choice = Choice { decide: [8.0, 22.0], whole: true };

    #[test]
    fn an_interval_moves_the_bounds_of_a_chosen_parameter_and_a_number_fixes_it() {
        let spec = Spec::new("any").deciding("v", PRICE);
        let moved = spec.clone().with("v", Value::Interval { interval: [1.0, 2.0] });
        assert_eq!(moved.choice_of("v"), Some(Choice { decide: [1.0, 2.0], whole: true }));
        assert_eq!(spec.with("v", 9.0).choice_of("v"), None);
    }

    #[test]
    fn lists_and_decisions_are_written_as_plain_json() {
        let spec =
            Spec::new("any").deciding("v", PRICE).with_option("d", OptionValue::numbers(&[4.0]));
        assert_eq!(
            serde_json::to_string(&spec).unwrap(),
            r#"{"version":1,"model":"any","method":"exact","params":{"v":{"decide":[8.0,22.0],"whole":true}},"options":{"d":[4.0]}}"#
        );
    }
}
