//! A model's paper: what it prints, and which of its tables can be recomputed.

use super::{Inputs, Space};
use crate::error::Result;
use crate::spec::Policy;

/// The parts of the space that a paper optimises one by one, with their labels.
pub type Regimes = fn(&Inputs) -> Vec<(&'static str, Space)>;

pub struct Paper {
    pub authors: &'static str,
    pub title: &'static str,
    /// How the paper's arithmetic differs from the exact model; `None` if it does not.
    pub arithmetic: Option<&'static str>,
    /// Turns a policy of the published method into one that the exact model can price.
    pub as_exact: fn(Policy) -> Policy,
    /// Refuses the uncertain values for which it has no procedure of its own. Without such a check,
    /// its formula is ranged over any, as the exact one is.
    pub check_uncertainty: Option<fn(&Inputs) -> Result<()>>,
    pub regimes: Option<Regimes>,
    pub findings: &'static [Finding],
    pub tables: &'static [PaperTable],
}

impl Paper {
    /// What a result must say if it ranges the paper's formula where the paper does not.
    pub const BEYOND: &str = "The paper has no procedure for these uncertain values, so its formula \
                              for known ones is taken over their whole range.";

    /// Whether the paper's own procedure deals with the inputs' uncertain values. It fails for
    /// others, unless the scenario goes beyond the paper.
    pub fn takes_uncertainty(&self, inputs: &Inputs) -> Result<bool> {
        match self.check_uncertainty.map(|check| check(inputs)) {
            Some(Ok(())) => Ok(true),
            Some(Err(refusal)) if !inputs.spec.beyond_paper => Err(refusal),
            _ => Ok(false),
        }
    }
}

/// One worked example of a paper.
pub struct Finding {
    /// The id of the model's example with the same inputs.
    pub example: &'static str,
    /// Where the paper prints it.
    pub source: &'static str,
    pub printed: &'static [Printed],
    /// Why the figures differ.
    pub why: &'static str,
}

/// A figure exactly as printed. It is only ever shown, or priced, beside computed ones.
pub struct Printed {
    /// The figure's name in a result.
    pub name: &'static str,
    pub text: &'static str,
    /// How far a recomputed figure may be from it and still count as reproduced.
    pub tolerance: f64,
}

pub const fn printed(name: &'static str, text: &'static str, tolerance: f64) -> Printed {
    Printed { name, text, tolerance }
}

/// One of the paper's sensitivity tables.
pub struct PaperTable {
    pub label: &'static str,
    /// The examples that it varies.
    pub examples: &'static [&'static str],
    pub parameters: &'static [&'static str],
    pub changes: Changes,
    /// Whether the paper gives per cent changes rather than values.
    pub relative: bool,
    /// How the recomputed table differs from the printed one.
    pub note: &'static str,
}

pub enum Changes {
    Percents(&'static [f64]),
    Values(&'static [f64]),
}
