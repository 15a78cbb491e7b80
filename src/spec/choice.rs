//! Parameters that are to be chosen, written `{"decide": [low, high]}`.
//!
//! Programs match on [`Value`] and build a [`Scenario`] from its fields, so neither can grow. Such a
//! parameter is therefore held as the interval of its bounds, with a mark among the options.

use super::{Method, Scenario, Setting, Value};
use serde::{Serialize, Serializer};
use std::collections::BTreeMap;
use tsify::Tsify;

const MARK: &str = "decide:";

/// The value of a parameter that is optimised with the rest of the policy.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Choice {
    /// `[low, high]`.
    pub decide: [f64; 2],
    /// Whether it must be a whole number.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub whole: bool,
}

impl Scenario {
    /// Makes a parameter a decision.
    #[must_use]
    pub fn deciding(self, name: &str, choice: Choice) -> Self {
        (self.with(name, Value::Interval { interval: choice.decide }))
            .with_option(&format!("{MARK}{name}"), Setting::Switch(choice.whole))
    }

    /// The bounds of a parameter, if it is a decision.
    pub fn choice_of(&self, name: &str) -> Option<Choice> {
        let Some(&Value::Interval { interval: decide }) = self.params.get(name) else {
            return None;
        };
        let (_, mark) =
            self.options.iter().find(|(key, _)| key.strip_prefix(MARK) == Some(name))?;
        Some(Choice { decide, whole: *mark == Setting::Switch(true) })
    }

    /// The options that are set.
    pub(crate) fn option_names(&self) -> impl Iterator<Item = &str> {
        self.options.keys().map(String::as_str).filter(|key| !key.starts_with(MARK))
    }
}

impl Serialize for Scenario {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        #[serde(untagged)]
        enum Given {
            Value(Value),
            Choice(Choice),
        }
        struct Entries<'a, T>(Vec<(&'a str, T)>);
        impl<T: Serialize> Serialize for Entries<'_, T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
            }
        }
        #[derive(Serialize)]
        struct Shown<'a> {
            version: u32,
            model: &'a str,
            method: Method,
            params: Entries<'a, Given>,
            #[serde(skip_serializing_if = "Option::is_none")]
            options: Option<Entries<'a, &'a Setting>>,
            #[serde(skip_serializing_if = "BTreeMap::is_empty")]
            formulas: &'a BTreeMap<String, String>,
        }
        let given =
            |name, value: &Value| self.choice_of(name).map_or(Given::Value(*value), Given::Choice);
        let params = Entries(
            self.params.iter().map(|(name, value)| (name.as_str(), given(name, value))).collect(),
        );
        let options =
            Entries(self.option_names().map(|name| (name, &self.options[name])).collect());
        let Self { version, ref model, method, ref formulas, .. } = *self;
        let options = (!options.0.is_empty()).then_some(options);
        Shown { version, model, method, params, options, formulas }.serialize(serializer)
    }
}
