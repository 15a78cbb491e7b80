//! The equations of a scenario whose formulas were typed.

use super::markup::wrappable_terms;
use crate::error::Result;
use crate::model::TypedEquation;
use crate::solve::Problem;
use crate::spec::Spec;
use serde::Serialize;
use tsify::Tsify;

/// One equation.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Equation {
    /// What it says.
    pub label: String,
    /// Parts between which it may wrap, each the content of a MathML `<math>` element.
    pub mathml: Vec<String>,
    /// The same in TeX.
    pub tex: String,
}

/// None for a model whose equations are always the same: those are in its catalogue entry.
pub fn equations(spec: &Spec) -> Result<Vec<Equation>> {
    let problem = Problem::new(spec)?;
    let typed = (problem.model.display.typed_equations)(spec, &problem.first.outline)?;
    let shown = |TypedEquation { label, equation: [mathml, tex, _] }| Equation {
        label,
        mathml: wrappable_terms(&mathml),
        tex,
    };
    Ok(typed.into_iter().map(shown).collect())
}
