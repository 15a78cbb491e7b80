//! The released form of a scenario, and its conversion to and from the inner [`Spec`].
//!
//! Programs match on [`Setting`] and [`Value`] and build a [`Scenario`] from its fields, so none of
//! them can grow. A list other than pairs is therefore held as its JSON text, and a decision as the
//! interval of its bounds with a mark among the options. Only this file knows these encodings.

use crate::error::{Error, Result};
use crate::input::scenario::list_in_text;
use crate::spec::{Choice, FORMAT_VERSION, Given, Method, OptionValue, Spec, Value};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::collections::BTreeMap;
use tsify::Tsify;

/// With a parameter's name, the key of the option that makes it a decision.
const DECISION_MARK: &str = "decide:";

/// The value of an option.
#[derive(Clone, Debug, PartialEq, Tsify)]
#[serde(untagged)]
pub enum Setting {
    /// On or off.
    Switch(bool),
    /// A number, such as the weight.
    Number(f64),
    /// One of the option's choices, or a list: see [`Setting::numbers`] and [`Setting::objects`].
    Choice(String),
    /// Rows of two numbers, such as `[from quantity, price]`.
    Tiers(Vec<[f64; 2]>),
}

/// One problem to solve. It deserializes from the JSON format of `docs/api.md`, whose text is
/// read into numbers on the way: see [`crate::Written`].
#[derive(Clone, Debug, PartialEq, Tsify)]
pub struct Scenario {
    /// The version of the format.
    #[tsify(optional)]
    pub version: u32,
    /// The model's id.
    pub model: String,
    /// Whose arithmetic to use.
    #[tsify(optional)]
    pub method: Method,
    /// The parameters, by name.
    pub params: BTreeMap<String, Value>,
    /// The options, by name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub options: BTreeMap<String, Setting>,
    /// The formulas of the `custom` model, by name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub formulas: BTreeMap<String, String>,
}

impl Scenario {
    /// An exact scenario for `model`, with no parameters yet.
    pub fn new(model: &str) -> Self {
        Self {
            version: FORMAT_VERSION,
            model: model.into(),
            method: Method::Exact,
            params: BTreeMap::new(),
            options: BTreeMap::new(),
            formulas: BTreeMap::new(),
        }
    }

    /// Sets a parameter.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.params.insert(name.into(), value.into());
        self
    }

    /// Sets an option.
    #[must_use]
    pub fn with_option(mut self, name: &str, setting: Setting) -> Self {
        self.options.insert(name.into(), setting);
        self
    }

    /// Sets the method.
    #[must_use]
    pub fn by(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Makes a parameter a decision.
    #[must_use]
    pub fn deciding(self, name: &str, choice: Choice) -> Self {
        self.with(name, Value::Interval { interval: choice.decide })
            .with_option(&format!("{DECISION_MARK}{name}"), Setting::Switch(choice.whole))
    }

    /// The bounds of a parameter, if it is a decision.
    pub fn choice_of(&self, name: &str) -> Option<Choice> {
        let Value::Interval { interval } = *self.params.get(name)? else { return None };
        let mark = self.options.get(&format!("{DECISION_MARK}{name}"))?;
        Some(Choice { decide: interval, whole: *mark == Setting::Switch(true) })
    }

    /// The inner form, if this release reads the scenario's version.
    pub(super) fn checked(&self) -> Result<Spec> {
        check_version(self.version)?;
        Ok(self.into())
    }
}

pub(super) fn check_version(version: u32) -> Result<()> {
    if version == FORMAT_VERSION {
        Ok(())
    } else {
        Err(Error::input("version", format!("Must be {FORMAT_VERSION}.")))
    }
}

impl Setting {
    /// A list of numbers, such as the demands of `lot-sizing`.
    pub fn numbers(numbers: &[f64]) -> Self {
        OptionValue::numbers(numbers).into()
    }

    /// A list of objects, each a name and its numbers, such as the items of `items`.
    pub fn objects(objects: &[(&str, &[(&str, f64)])]) -> Self {
        OptionValue::objects(objects).into()
    }
}

impl From<OptionValue> for Setting {
    fn from(value: OptionValue) -> Self {
        match value {
            OptionValue::Switch(is_on) => Self::Switch(is_on),
            OptionValue::Number(number) => Self::Number(number),
            OptionValue::Word(word) => Self::Choice(word),
            OptionValue::List(_) => match value.as_pairs() {
                Some(pairs) => Self::Tiers(pairs),
                None => Self::Choice(serde_json::to_string(&value).unwrap_or_default()),
            },
        }
    }
}

impl From<&Setting> for OptionValue {
    fn from(setting: &Setting) -> Self {
        match setting {
            Setting::Switch(is_on) => Self::Switch(*is_on),
            Setting::Number(number) => Self::Number(*number),
            Setting::Choice(text) => list_in_text(text).unwrap_or_else(|| Self::Word(text.clone())),
            Setting::Tiers(pairs) => Self::pairs(pairs),
        }
    }
}

impl From<&Scenario> for Spec {
    fn from(scenario: &Scenario) -> Self {
        let given = |(name, value): (&String, &Value)| {
            (name.clone(), scenario.choice_of(name).map_or(Given::Value(*value), Given::Chosen))
        };
        let options = scenario.options.iter().filter(|(name, _)| !name.starts_with(DECISION_MARK));
        Self {
            model: scenario.model.clone(),
            method: scenario.method,
            beyond_paper: false,
            parameters: scenario.params.iter().map(given).collect(),
            options: options.map(|(name, setting)| (name.clone(), setting.into())).collect(),
            formulas: scenario.formulas.clone(),
        }
    }
}

impl From<Spec> for Scenario {
    fn from(Spec { model, method, parameters, options, formulas, .. }: Spec) -> Self {
        let options = options.into_iter().map(|(name, value)| (name, value.into())).collect();
        let scenario = Self { method, options, formulas, ..Self::new(&model) };
        parameters.into_iter().fold(scenario, |scenario, (name, given)| match given {
            Given::Value(value) => scenario.with(&name, value),
            Given::Chosen(choice) => scenario.deciding(&name, choice),
        })
    }
}

impl Serialize for Setting {
    fn serialize<S: Serializer>(&self, output: S) -> std::result::Result<S::Ok, S::Error> {
        OptionValue::from(self).serialize(output)
    }
}

impl Serialize for Scenario {
    fn serialize<S: Serializer>(&self, output: S) -> std::result::Result<S::Ok, S::Error> {
        Spec::from(self).serialize_as(self.version, output)
    }
}

impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        Spec::deserialize(input).map(Self::from)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::MODELS;

    #[test]
    fn every_example_survives_the_released_encoding() {
        for model in MODELS {
            for spec in model.examples.iter().map(|example| model.spec_of(example)) {
                assert_eq!(Spec::from(&Scenario::from(spec.clone())), spec);
            }
        }
    }

    #[test]
    fn a_mark_without_bounds_makes_no_decision() {
        let choice = Choice { decide: [1.0, 2.0], whole: false };
        let fixed = Scenario::new("any").deciding("v", choice).with("v", 5.0);
        assert_eq!(Spec::from(&fixed), Spec::new("any").with("v", 5.0));
    }
}
