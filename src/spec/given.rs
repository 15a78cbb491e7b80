//! What a scenario says of one parameter: its value, or the bounds within which to choose it.

use super::value::Value;
use serde::Serialize;
use tsify::Tsify;

/// The value of a parameter that is optimised with the rest of the policy.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Choice {
    /// `[low, high]`.
    pub decide: [f64; 2],
    /// Whether it must be a whole number.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub whole: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Given {
    Value(Value),
    Chosen(Choice),
}

impl Given {
    /// The value, or the bounds as an interval.
    pub fn value(&self) -> Value {
        match *self {
            Self::Value(value) => value,
            Self::Chosen(choice) => Value::Interval { interval: choice.decide },
        }
    }
}
