//! A scenario that has been checked against its model's declaration.

use super::option::EVEN_SHARE;
use super::{Effect, Group, ModelOption, Parameter};
use crate::error::{Error, Result};
use crate::numeric::axis::Axis;
use crate::spec::{Method, OptionValue, Spec, Value};
use crate::units::Unit;

/// Every parameter that a formula brings is declared like this.
const FROM_FORMULA: Parameter =
    Parameter::new(Group::Formulas, "", "", Unit::NONE, 1.0).any_sign().effect(Effect::Unknown);

/// A parameter that is a decision.
#[derive(Clone)]
pub struct Chosen {
    /// Its place among the parameters.
    pub index: usize,
    pub axis: Axis,
}

/// Valid values, in the order of the declaration. Those that formulas bring come last.
#[derive(Clone)]
pub struct Inputs<'a> {
    pub(super) declared: &'static [Parameter],
    pub spec: &'a Spec,
    pub names: Vec<&'a str>,
    /// An absent parameter holds a mark that `Values::of` and `Slot::given` turn into `None`.
    pub values: Vec<Value>,
    /// The parameters that are decisions, in the order of a point. `values` holds one choice.
    pub chosen: Vec<Chosen>,
}

impl<'a> Inputs<'a> {
    /// The inputs with a number for each parameter that is to be chosen.
    pub fn choosing(&self, numbers: &[f64]) -> Result<Self> {
        let mut inputs = self.clone();
        for (&Chosen { index, .. }, &number) in self.chosen.iter().zip(numbers) {
            inputs.values[index] = number.into();
            self.parameter(index).check(self.names[index], &inputs.values[index])?;
        }
        Ok(inputs)
    }

    /// The lowest and the highest that a parameter can be, by chance or by choice.
    pub fn range(&self, index: usize) -> [f64; 2] {
        let chosen = self.chosen.iter().find(|chosen| chosen.index == index);
        chosen.map_or(self.values[index].cut(0.0), |Chosen { axis, .. }| [axis.lower, axis.upper])
    }

    /// Each parameter's central value.
    pub fn centre(&self) -> Vec<f64> {
        self.values.iter().map(Value::centre).collect()
    }

    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|known| *known == name)
    }

    pub fn parameter(&self, index: usize) -> &'static Parameter {
        self.declared.get(index).unwrap_or(&FROM_FORMULA)
    }

    pub fn is_published(&self) -> bool {
        self.spec.method == Method::Published
    }

    fn option(&self, option: &ModelOption) -> Option<&OptionValue> {
        self.spec.options.get(option.name)
    }

    /// Whether a choice was made; never true of the default choice, which needs no asking.
    pub fn chooses(&self, option: &ModelOption, word: &str) -> bool {
        matches!(self.option(option), Some(OptionValue::Word(chosen)) if chosen == word)
    }

    pub fn has_default(&self, option: &ModelOption) -> bool {
        self.option(option).is_none_or(|value| option.is_default(value))
    }

    pub fn weight(&self) -> f64 {
        if let Some(OptionValue::Number(weight)) = self.option(&super::WEIGHT) {
            *weight
        } else {
            EVEN_SHARE
        }
    }

    /// The parameters that can take more than one value.
    pub fn uncertain(&self) -> impl Iterator<Item = (&'a str, &Value)> {
        self.names.iter().copied().zip(&self.values).filter(|(_, value)| value.is_uncertain())
    }

    /// Refuses any uncertainty that the paper has no arithmetic for.
    pub fn limit_uncertainty(
        &self,
        paper_has: &str,
        allows: fn(&str, &Value) -> bool,
    ) -> Result<()> {
        match self.uncertain().find(|(name, value)| !allows(name, value)) {
            Some((name, _)) => Err(Error::input(
                name,
                format!("The published arithmetic takes {paper_has}. Use the exact method."),
            )),
            None => Ok(()),
        }
    }
}
