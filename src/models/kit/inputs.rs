//! A scenario checked against its model's declaration.

use super::{Effect, Group, Model, ModelOption, Parameter};
use crate::cycle::Rate;
use crate::error::{Error, Result};
use crate::scenario::{FORMAT_VERSION, Method, Scenario, Setting, Value, unknown_key};

const MOST_PARAMETERS: usize = 100;

/// Every parameter that a formula brings is declared like this.
const FROM_FORMULA: Parameter =
    Parameter::new(Group::Formulas, "", "", "", 1.0).any_sign().effect(Effect::Unknown);

/// Valid values, in the order of the declaration. Those that formulas bring come last.
pub struct Inputs<'a> {
    pub model: &'static Model,
    pub scenario: &'a Scenario,
    pub names: Vec<&'a str>,
    /// An absent optional parameter is NaN.
    pub values: Vec<Value>,
}

impl<'a> Inputs<'a> {
    pub fn check(model: &'static Model, scenario: &'a Scenario) -> Result<Self> {
        let names = Self::check_shape(model, scenario)?;
        let mut inputs = Self { model, scenario, values: Vec::with_capacity(names.len()), names };
        let is_given = |name: &str| scenario.params.contains_key(name);
        for (index, name) in inputs.names.iter().enumerate() {
            let parameter = inputs.parameter(index);
            inputs.values.push(match scenario.params.get(*name) {
                Some(value) => parameter.check(name, value).map(|()| *value)?,
                None if parameter.optional || parameter.unless.is_some_and(is_given) => {
                    Value::Number(f64::NAN)
                }
                None => return Err(Error::input(name, "Enter a value.")),
            });
        }
        for option in model.all_options() {
            let Some(setting) = scenario.options.get(option.name) else { continue };
            let missing = option.needs.filter(|needed| !scenario.params.contains_key(*needed));
            if let Some(needed) = missing.filter(|_| !option.is_default(setting)) {
                return Err(Error::input(
                    option.name,
                    format!("Applies only when {needed} is given."),
                ));
            }
        }
        Ok(inputs)
    }

    /// Checks the keys and the options, but not the values, and lists the parameters' names.
    pub fn check_shape(model: &'static Model, scenario: &'a Scenario) -> Result<Vec<&'a str>> {
        if scenario.version != FORMAT_VERSION {
            return Err(Error::input("version", format!("Must be {FORMAT_VERSION}.")));
        }
        let mut names: Vec<&str> =
            model.parameters.iter().map(|parameter| parameter.name).collect();
        for name in scenario.params.keys() {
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
        if let Some(key) =
            scenario.options.keys().find(|key| !options.clone().any(|name| name == *key))
        {
            return Err(unknown_key(key, "option", options));
        }
        for option in model.all_options() {
            scenario.options.get(option.name).map_or(Ok(()), |setting| option.check(setting))?;
        }
        let formulas = Rate::ALL.map(Rate::name);
        if let Some(key) = scenario.formulas.keys().find(|key| !formulas.contains(&key.as_str())) {
            return Err(unknown_key(key, "formula", formulas.into_iter()));
        }
        if !model.takes_formulas && !scenario.formulas.is_empty() {
            return Err(Error::input("formulas", "Only the custom model takes formulas."));
        }
        Ok(names)
    }

    pub fn parameter(&self, index: usize) -> &'static Parameter {
        self.model.parameters.get(index).unwrap_or(&FROM_FORMULA)
    }

    pub fn is_published(&self) -> bool {
        self.scenario.method == Method::Published
    }

    fn setting(&self, option: &ModelOption) -> Option<&Setting> {
        self.scenario.options.get(option.name)
    }

    /// Whether a choice was made; never true of the default choice, which needs no asking.
    pub fn chooses(&self, option: &ModelOption, word: &str) -> bool {
        matches!(self.setting(option), Some(Setting::Choice(chosen)) if chosen == word)
    }

    pub fn has_default(&self, option: &ModelOption) -> bool {
        self.setting(option).is_none_or(|setting| option.is_default(setting))
    }

    pub fn weight(&self) -> f64 {
        if let Some(Setting::Number(weight)) = self.setting(&super::WEIGHT) { *weight } else { 0.5 }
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
