//! A model's options: the inputs that are not numbers to be varied.

use crate::error::{Error, Result};
use crate::spec::OptionValue;

/// How an option is set.
#[derive(Clone, Copy, Debug)]
pub enum Control {
    /// True or false; true if absent.
    Switch,
    /// A number from 0 to 1; one half if absent.
    Share,
    /// One of several words; the first if absent.
    Choice {
        /// Each word with its label.
        choices: &'static [(&'static str, &'static str)],
    },
    /// A list, whose rows the option's meaning describes.
    List,
    /// Rows of a quantity and a price, which may be pasted as a supplier prints them.
    PriceList,
}

/// One option of a model.
#[derive(Clone, Copy, Debug)]
pub struct ModelOption {
    /// The key in a scenario's `options`.
    pub name: &'static str,
    /// What it chooses, in a few words.
    pub meaning: &'static str,
    /// How it is set.
    pub control: Control,
    /// An optional parameter without which the option can only have its default.
    pub needs: Option<&'static str>,
    /// Whether only the published method reads it.
    pub published_only: bool,
}

pub const WEIGHT: ModelOption =
    ModelOption::new("weight", "Weight on the best case", Control::Share);

pub const DEFUZZIFY: ModelOption = ModelOption::choice(
    "defuzzify",
    "Defuzzify by",
    &[
        ("signed-distance", "Signed distance"),
        ("graded-mean", "Graded mean"),
        ("centroid", "Centroid"),
    ],
);

impl ModelOption {
    pub(crate) const fn new(name: &'static str, meaning: &'static str, control: Control) -> Self {
        Self { name, meaning, control, needs: None, published_only: false }
    }

    pub(crate) const fn choice(
        name: &'static str,
        meaning: &'static str,
        choices: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self::new(name, meaning, Control::Choice { choices })
    }

    pub(crate) const fn needing(self, parameter: &'static str) -> Self {
        Self { needs: Some(parameter), ..self }
    }

    pub(crate) fn is_default(&self, setting: &OptionValue) -> bool {
        match (self.control, setting) {
            (Control::Switch, OptionValue::Switch(switch)) => *switch,
            (Control::Share, OptionValue::Number(share)) => *share == 0.5,
            (Control::Choice { choices }, OptionValue::Word(word)) => word == choices[0].0,
            _ => false,
        }
    }

    pub(crate) fn check(&self, setting: &OptionValue) -> Result<()> {
        let reason = match (self.control, setting) {
            (Control::Switch, OptionValue::Switch(_)) => return Ok(()),
            (Control::List | Control::PriceList, OptionValue::List(_)) => return Ok(()),
            (Control::Share, OptionValue::Number(share)) if (0.0..=1.0).contains(share) => {
                return Ok(());
            }
            (Control::Choice { choices }, OptionValue::Word(word))
                if choices.iter().any(|choice| choice.0 == word) =>
            {
                return Ok(());
            }
            (Control::Switch, _) => "Must be true or false.".into(),
            (Control::Share, _) => "Must be a number from 0 to 1.".into(),
            (Control::List | Control::PriceList, _) => "Must be a list.".into(),
            (Control::Choice { choices }, _) => {
                let words: Vec<&str> = choices.iter().map(|choice| choice.0).collect();
                format!("Must be one of {}.", words.join(", "))
            }
        };
        Err(Error::input(self.name, reason))
    }
}
