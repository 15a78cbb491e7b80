//! A scenario checked against its model's declaration.

use super::{Effect, Group, Model, ModelOption, Parameter, Slot};
use crate::error::{Error, Result, unknown_key};
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::{Choice, LARGEST_INPUT, Method, OptionValue, Spec, Value};
use crate::stock_cycle::Rate;
use crate::units::Unit;

const MOST_PARAMETERS: usize = 100;
const MOST_CHOSEN: usize = 4;

/// Every parameter that a formula brings is declared like this.
const FROM_FORMULA: Parameter =
    Parameter::new(Group::Formulas, "", "", Unit::NONE, 1.0).any_sign().effect(Effect::Unknown);

/// Valid values, in the order of the declaration. Those that formulas bring come last.
#[derive(Clone)]
pub struct Inputs<'a> {
    pub model: &'static Model,
    pub spec: &'a Spec,
    pub names: Vec<&'a str>,
    /// An absent parameter holds a mark that `Values::of` and [`Slot::given`] turn into `None`.
    pub values: Vec<Value>,
    /// The parameters that are to be chosen: each one's index and range. `values` holds one choice.
    pub chosen: Vec<(usize, Axis)>,
}

impl<'a> Inputs<'a> {
    pub fn check(model: &'static Model, spec: &'a Spec) -> Result<Self> {
        let names = Self::check_shape(model, spec)?;
        let values = Vec::with_capacity(names.len());
        let mut inputs = Self { model, spec, values, names, chosen: Vec::new() };
        let is_given = |name: &str| spec.has(name);
        for (index, name) in inputs.names.iter().enumerate() {
            let parameter = inputs.parameter(index);
            inputs.values.push(match (spec.value(*name), spec.choice_of(name)) {
                (Some(_), Some(choice)) if inputs.chosen.len() < MOST_CHOSEN => {
                    inputs.chosen.push((index, range_of(name, choice)?));
                    choice.decide[0].into()
                }
                (Some(_), Some(_)) => {
                    return Err(Error::limit(
                        name,
                        format!("At most {MOST_CHOSEN} parameters can be chosen."),
                    ));
                }
                (Some(value), None) => parameter.check(name, &value).map(|()| value)?,
                (None, _) if parameter.optional || parameter.unless.is_some_and(is_given) => {
                    Value::ABSENT
                }
                (None, _) => return Err(Error::input(name, "Enter a value.")),
            });
        }
        for option in model.all_options() {
            let Some(setting) = spec.options.get(option.name) else { continue };
            let missing = option.needs.filter(|needed| !spec.has(*needed));
            if let Some(needed) = missing.filter(|_| !option.is_default(setting)) {
                return Err(Error::input(
                    option.name,
                    format!("Applies only when {needed} is given."),
                ));
            }
        }
        Ok(inputs)
    }

    /// The inputs with a number for each parameter that is to be chosen.
    pub fn choosing(&self, numbers: &[f64]) -> Result<Self> {
        let mut inputs = self.clone();
        for (&(index, _), &number) in self.chosen.iter().zip(numbers) {
            inputs.values[index] = number.into();
            self.parameter(index).check(self.names[index], &inputs.values[index])?;
        }
        Ok(inputs)
    }

    /// The lowest and the highest that a parameter can be, by chance or by choice.
    pub fn range(&self, index: usize) -> [f64; 2] {
        let chosen = self.chosen.iter().find(|chosen| chosen.0 == index);
        chosen.map_or(self.values[index].cut(0.0), |(_, axis)| [axis.lower, axis.upper])
    }

    /// Each parameter's central value.
    pub fn centre(&self) -> Vec<f64> {
        self.values.iter().map(Value::centre).collect()
    }

    /// Whether a paper's own procedure deals with the uncertain parameters.
    pub fn is_papers_uncertainty(&self) -> bool {
        self.is_published() && self.model.paper.is_some_and(|paper| paper.handles_uncertainty)
    }

    /// Checks the keys and the options, but not the values, and lists the parameters' names.
    pub fn check_shape(model: &'static Model, spec: &'a Spec) -> Result<Vec<&'a str>> {
        let mut names: Vec<&str> =
            model.parameters.iter().map(|parameter| parameter.name).collect();
        for name in spec.parameters.keys() {
            if names.contains(&name.as_str()) {
                continue;
            }
            if !model.takes_formulas {
                return Err(unknown_key(name, "parameter", names.into_iter()));
            }
            if names.len() == MOST_PARAMETERS {
                let reason = format!("A model may have at most {MOST_PARAMETERS} parameters.");
                return Err(Error::limit("params", reason));
            }
            names.push(name);
        }
        let options = model.all_options().map(|option| option.name);
        if let Some(key) = spec.options.keys().find(|key| !options.clone().any(|name| name == *key))
        {
            return Err(unknown_key(key, "option", options));
        }
        for option in model.all_options() {
            spec.options.get(option.name).map_or(Ok(()), |setting| option.check(setting))?;
        }
        let formulas = Rate::ALL.map(Rate::name);
        if let Some(key) = spec.formulas.keys().find(|key| !formulas.contains(&key.as_str())) {
            return Err(unknown_key(key, "formula", formulas.into_iter()));
        }
        if !model.takes_formulas && !spec.formulas.is_empty() {
            return Err(Error::input("formulas", "Only the custom model takes formulas."));
        }
        Ok(names)
    }

    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|known| *known == name)
    }

    pub fn parameter(&self, index: usize) -> &'static Parameter {
        self.model.parameters.get(index).unwrap_or(&FROM_FORMULA)
    }

    pub fn is_published(&self) -> bool {
        self.spec.method == Method::Published
    }

    fn setting(&self, option: &ModelOption) -> Option<&OptionValue> {
        self.spec.options.get(option.name)
    }

    /// Whether a choice was made; never true of the default choice, which needs no asking.
    pub fn chooses(&self, option: &ModelOption, word: &str) -> bool {
        matches!(self.setting(option), Some(OptionValue::Word(chosen)) if chosen == word)
    }

    pub fn has_default(&self, option: &ModelOption) -> bool {
        self.setting(option).is_none_or(|setting| option.is_default(setting))
    }

    pub fn weight(&self) -> f64 {
        if let Some(OptionValue::Number(weight)) = self.setting(&super::WEIGHT) {
            *weight
        } else {
            0.5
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
        self.uncertain().find(|(name, value)| !allows(name, value)).map_or(Ok(()), |(name, _)| {
            let reason =
                format!("The published arithmetic takes {paper_has}. Use the exact method.");
            Err(Error::input(name, reason))
        })
    }
}

fn range_of(name: &str, Choice { decide: [low, high], whole }: Choice) -> Result<Axis> {
    let reason = match () {
        () if !(low.abs() <= LARGEST_INPUT && high.abs() <= LARGEST_INPUT) => {
            "The bounds to choose between must be finite numbers."
        }
        () if low > high => "The lower bound to choose from must come first.",
        () if !whole => return Ok(Axis::between(low, high, Terrain::Hills)),
        () if low.ceil() > high => "No whole number lies between these bounds.",
        () => return Ok(Axis::counting(low.ceil(), high.floor(), Terrain::Hills)),
    };
    Err(Error::input(name, reason))
}
