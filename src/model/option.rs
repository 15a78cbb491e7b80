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

impl Control {
    fn takes(self, setting: &OptionValue) -> bool {
        match (self, setting) {
            (Self::Switch, OptionValue::Switch(_)) => true,
            (Self::List | Self::PriceList, OptionValue::List(_)) => true,
            (Self::Share, OptionValue::Number(share)) => (0.0..=1.0).contains(share),
            (Self::Choice { choices }, OptionValue::Word(word)) => {
                choices.iter().any(|(choice, _)| choice == word)
            }
            _ => false,
        }
    }

    /// What a setting must be, as a sentence.
    fn requirement(self) -> String {
        match self {
            Self::Switch => "Must be true or false.".into(),
            Self::Share => "Must be a number from 0 to 1.".into(),
            Self::List | Self::PriceList => "Must be a list.".into(),
            Self::Choice { choices } => {
                let words: Vec<&str> = choices.iter().map(|(word, _)| *word).collect();
                format!("Must be one of {}.", words.join(", "))
            }
        }
    }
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
    /// Whether it matters only while some parameter is fuzzy.
    pub fuzzy_only: bool,
}

/// What a share is when it is absent.
pub(super) const EVEN_SHARE: f64 = 0.5;

pub const WEIGHT: ModelOption =
    ModelOption::new("weight", "Weight on the best case", Control::Share);

pub const DEFUZZIFY: ModelOption = ModelOption {
    fuzzy_only: true,
    ..ModelOption::choice(
        "defuzzify",
        "Defuzzify by",
        &[
            ("signed-distance", "Signed distance"),
            ("graded-mean", "Graded mean"),
            ("centroid", "Centroid"),
        ],
    )
};

impl ModelOption {
    pub(crate) const fn new(name: &'static str, meaning: &'static str, control: Control) -> Self {
        Self { name, meaning, control, needs: None, published_only: false, fuzzy_only: false }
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
            (Control::Share, OptionValue::Number(share)) => *share == EVEN_SHARE,
            (Control::Choice { choices }, OptionValue::Word(word)) => word == choices[0].0,
            _ => false,
        }
    }

    pub(crate) fn check(&self, setting: &OptionValue) -> Result<()> {
        if self.control.takes(setting) {
            Ok(())
        } else {
            Err(Error::input(self.name, self.control.requirement()))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_may_be_at_either_end_but_not_beyond() {
        assert!(WEIGHT.check(&OptionValue::Number(0.0)).is_ok());
        assert!(WEIGHT.check(&OptionValue::Number(1.0)).is_ok());
        let error = WEIGHT.check(&OptionValue::Number(1.5)).unwrap_err();
        assert_eq!(error.to_string(), "weight: Must be a number from 0 to 1.");
    }

    #[test]
    fn an_unknown_word_is_answered_with_the_known_ones() {
        let error = DEFUZZIFY.check(&OptionValue::Word("mode".into())).unwrap_err();
        assert_eq!(error.reason, "Must be one of signed-distance, graded-mean, centroid.");
    }

    #[test]
    fn the_first_word_is_the_default() {
        assert!(DEFUZZIFY.is_default(&OptionValue::Word("signed-distance".into())));
        assert!(!DEFUZZIFY.is_default(&OptionValue::Word("centroid".into())));
    }
}
