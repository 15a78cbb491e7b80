//! What makes a scenario an exercise.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use tsify::Tsify;

/// A teacher's wording and choices. In JSON it is one more key of the scenario.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Exercise {
    /// Plain text, in which `{demand}` stands for that input.
    pub wording: String,
    /// How far each parameter may lie from its value, in per cent.
    pub vary: BTreeMap<String, f64>,
    /// The names of the figures asked for; the decisions if empty.
    pub ask: Vec<String>,
}
