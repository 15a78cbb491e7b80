//! What a caller asks for: a model, a method, and the values to put in it.

mod choice;
mod list;
mod loose;
mod policy;
mod read;
mod value;

pub use choice::Choice;
pub use loose::Loose;
pub use policy::{Decided, Policy};
pub use value::Value;

use serde::{Deserialize, Serialize};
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
}
