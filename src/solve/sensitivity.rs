//! Solving again with one parameter changed at a time.

use super::{Problem, Solution, WORK_FOR_MANY, solve, within};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::spec::{Spec, Value};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

const MOST_CHANGES: usize = 201;

/// One parameter changed by one amount, and what came of it: a result or an error.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Variation {
    /// The parameter that was changed.
    pub parameter: String,
    /// The change, in per cent. Every number of an interval or fuzzy value changes by it.
    pub percent: f64,
    /// The parameter's new value.
    pub value: Value,
    /// The best policy with that value.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub result: Option<Solution>,
    /// Why there is no result.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(type = "Failure")]
    pub error: Option<Error>,
}

/// A row for each parameter of the scenario, in the model's order, and each change in per cent.
/// A change that makes the scenario invalid gives a row with an `error`, and spoils no other row.
pub fn sensitivity(spec: &Spec, percents: &[f64]) -> Result<Vec<Variation>> {
    let names = Problem::new(spec)?.inputs.names;
    within(WORK_FOR_MANY, || {
        let given = names.iter().filter(|name| spec.has(**name));
        let rows: Result<Vec<_>> = given.map(|name| vary(spec, name, percents)).collect();
        Ok(rows?.into_iter().flatten().collect())
    })
}

/// The rows of [`sensitivity`] for one parameter.
pub fn vary(spec: &Spec, parameter: &str, percents: &[f64]) -> Result<Vec<Variation>> {
    if percents.len() > MOST_CHANGES {
        return Err(Error::limit("percents", format!("Give at most {MOST_CHANGES} changes.")));
    }
    if !percents.iter().all(|percent| percent.abs() <= 1e9) {
        return Err(Error::input(
            "percents",
            "Each change must be a number, of at most a billion per cent.",
        ));
    }
    let original = given(spec, parameter)?;
    let row = |&percent: &f64| {
        // Rounding keeps 1.25 less 20% at exactly 1, on the right side of a limit.
        let scaled =
            original.map(|number| round_significant(number * (100.0 + percent) / 100.0, 15));
        variation(spec, parameter, percent, if percent == 0.0 { original } else { scaled })
    };
    within(WORK_FOR_MANY, || Ok(percents.iter().map(row).collect()))
}

/// The scenario solved with one parameter moved so that its centre is `centre`. An interval or
/// fuzzy value keeps its proportions.
pub fn move_to(spec: &Spec, parameter: &str, centre: f64) -> Result<Variation> {
    let original = given(spec, parameter)?;
    Value::Number(centre).check(parameter)?;
    let factor = centre / original.centre();
    let moved = match original {
        Value::Number(_) => Value::Number(centre),
        _ if factor.is_finite() => original.map(|number| number * factor),
        _ => original.map(|number| number + centre),
    };
    Ok(variation(
        spec,
        parameter,
        if factor.is_finite() { 100.0 * (factor - 1.0) } else { 0.0 },
        moved,
    ))
}

fn given(spec: &Spec, parameter: &str) -> Result<Value> {
    spec.value(parameter).ok_or_else(|| Error::input(parameter, "Is not in this scenario."))
}

fn variation(spec: &Spec, parameter: &str, percent: f64, value: Value) -> Variation {
    let (result, error) = match solve(&spec.clone().with(parameter, value)) {
        Ok(result) => (Some(result), None),
        Err(error) => (None, Some(error)),
    };
    Variation { parameter: parameter.into(), percent, value, result, error }
}
