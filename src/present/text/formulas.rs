//! How a formula was read, for showing beside its field.

use crate::error::Result;
use crate::formula::{Shown, notation::Notation};
use crate::models::common::timed::free_formula;
use serde::Serialize;
use tsify::Tsify;

/// A formula that could be read.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct FormulaReading {
    /// The parameters that it uses, in order of appearance.
    pub names: Vec<String>,
    /// The content of a MathML `<math>` element.
    pub mathml: String,
}

/// Reads the formula of the field `name`, and typesets it.
pub fn read_formula(name: &str, text: &str, parameters: &[String]) -> Result<FormulaReading> {
    let (rate, formula, names) =
        free_formula(name, text, &|name| parameters.iter().any(|known| known == name))?;
    let shown: Vec<&str> = names.iter().map(String::as_str).collect();
    let mathml = formula.typeset(Notation::MathMl, rate.variable(), Shown::Names(&shown));
    Ok(FormulaReading { names, mathml })
}
