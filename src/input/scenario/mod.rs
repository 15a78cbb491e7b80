//! Scenarios whose values are text, as an exercise words them.
//!
//! `typed` reads one text. This module knows which field it stands in, and what the other fields
//! say. Start with `reader.rs`.

mod convert;
mod fields;
mod lists;
mod loose;
mod reader;
mod tiers;

pub use fields::{Declared, declared};
pub(crate) use lists::typed_cells;
pub use reader::{Reading, Understood};

use crate::units::Calendar;
use crate::error::Result;
use crate::spec::{Policy, Scenario, Setting};
use std::collections::BTreeMap;

/// A scenario with some of its values as text. It deserializes from the format of `docs/api.md`.
///
/// ```
/// let exercise = lotlab::Written::new("eoq")
///     .with("demand", "4,000 units a year")
///     .with("ordering_cost", "$25 per order")
///     .with("holding_cost", "10%")
///     .with("unit_cost", "$90");
/// assert_eq!(lotlab::solve(&exercise.read()?)?.order_quantity.round(), 149.0);
/// # Ok::<(), lotlab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Written {
    /// The values that are numbers. A text overrides the number in its place.
    pub(crate) scenario: Scenario,
    /// By the key of the field: `params.demand`, `tiers.0.1`, `list.items.0.demand`, `calendar.days_per_year` or
    /// `trial.order_quantity`.
    pub(crate) texts: BTreeMap<String, String>,
    pub(crate) calendar: Calendar,
    pub(crate) locale: Option<String>,
}

impl From<Scenario> for Written {
    fn from(scenario: Scenario) -> Self {
        Self { scenario, texts: BTreeMap::new(), calendar: Calendar::default(), locale: None }
    }
}

impl Written {
    /// An exact scenario for `model`, with no parameters yet.
    pub fn new(model: &str) -> Self {
        Scenario::new(model).into()
    }

    /// Sets a parameter's text.
    #[must_use]
    pub fn with(mut self, name: &str, text: &str) -> Self {
        self.texts.insert(format!("params.{name}"), text.into());
        self
    }

    /// Sets the price tiers from a list as it is printed, with a tier on each line.
    pub fn with_price_list(mut self, list: &str) -> Result<Self> {
        let rows =
            crate::input::field::split_price_list(list).map_err(|error| error.in_field("tiers"))?;
        self.scenario.options.insert("tiers".into(), Setting::Tiers(vec![[0.0; 2]; rows.len()]));
        self.texts.retain(|key, _| !key.starts_with("tiers."));
        for (row, cells) in rows.into_iter().enumerate() {
            self.texts.extend((0..2).map(|column| format!("tiers.{row}.{column}")).zip(cells));
        }
        Ok(self)
    }

    /// Sets the unit of bare numbers and of results, and the working year.
    #[must_use]
    pub fn in_calendar(self, calendar: Calendar) -> Self {
        Self { calendar, ..self }
    }

    /// Sets the locale that decides text such as `1,150`. It is `en-US` otherwise.
    #[must_use]
    pub fn in_locale(self, tag: &str) -> Self {
        Self { locale: Some(tag.into()), ..self }
    }

    /// The scenario in numbers, or the error of the first text that is refused.
    pub fn read(&self) -> Result<Scenario> {
        self.clone().read_with(Policy::default()).map(|read| read.0)
    }

    /// Like [`Written::read`], along with a policy whose texts are among the scenario's.
    pub(crate) fn read_with(self, policy: Policy) -> Result<(Scenario, Policy)> {
        if self.texts.is_empty() {
            return Ok((self.scenario, policy));
        }
        let reading = Reading::of(&self, policy)?;
        reading.fault(true).map_or(Ok((reading.scenario, reading.trial)), Err)
    }

    pub(crate) fn locale(&self) -> &str {
        self.locale.as_deref().unwrap_or_default()
    }
}
