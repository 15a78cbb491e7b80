//! The decisions that make up a policy.

use super::value::LARGEST_INPUT;
use crate::error::{Error, Result, unknown_key};
use serde::Serialize;
use std::collections::BTreeMap;
use tsify::Tsify;

/// One decision.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(untagged)]
pub enum Decided {
    /// A quantity, a time, a count or a share.
    Number(f64),
    /// A list: a number for each order of a free schedule, each period or each item.
    Times(Vec<f64>),
}

/// Decisions by name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
pub struct Policy(pub BTreeMap<String, Decided>);

impl Policy {
    /// Sets a decision that is one number.
    #[must_use]
    pub fn with(mut self, name: &str, number: f64) -> Self {
        self.0.insert(name.into(), Decided::Number(number));
        self
    }

    /// Sets a decision that is a list.
    #[must_use]
    pub fn with_list(mut self, name: &str, numbers: &[f64]) -> Self {
        self.0.insert(name.into(), Decided::Times(numbers.to_vec()));
        self
    }

    /// The policy's list, with a number for each `row`. It may hold nothing else but `others`.
    pub(crate) fn only_list(
        &self,
        name: &str,
        others: &[&str],
        count: usize,
        row: &str,
    ) -> Result<&[f64]> {
        if let Some(key) = self.0.keys().find(|key| *key != name && !others.contains(&key.as_str()))
        {
            return Err(unknown_key(key, "decision", others.iter().copied().chain([name])));
        }
        let is_valid = |list: &&[f64]| {
            list.len() == count && list.iter().all(|number| (0.0..=LARGEST_INPUT).contains(number))
        };
        let reason =
            || format!("Must be a list of {count} numbers, one for each {row}, and none below 0.");
        self.times(name).filter(is_valid).ok_or_else(|| Error::input(name, reason()))
    }

    /// A decision that is one number.
    pub fn number(&self, name: &str) -> Option<f64> {
        match self.0.get(name)? {
            Decided::Number(number) => Some(*number),
            Decided::Times(_) => None,
        }
    }

    /// A decision that is a list.
    pub fn times(&self, name: &str) -> Option<&[f64]> {
        match self.0.get(name)? {
            Decided::Times(times) => Some(times),
            Decided::Number(_) => None,
        }
    }
}
