//! Solving again with one parameter changed at a time.

use super::problem::Problem;
use super::solution::Solution;
use super::solver::solve;
use super::work::{WORK_FOR_MANY, within};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::spec::{SURE_DIGITS, Spec, Value};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Enough for every whole per cent from -100 to 100.
const MOST_CHANGES: usize = 201;
/// In per cent. It is far past any use, and keeps every changed value finite.
const LARGEST_CHANGE: f64 = 1e9;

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
        let mut rows = Vec::new();
        for name in names.iter().filter(|name| spec.has(name)) {
            rows.extend(vary(spec, name, percents)?);
        }
        Ok(rows)
    })
}

/// The rows of [`sensitivity`] for one parameter.
pub fn vary(spec: &Spec, parameter: &str, percents: &[f64]) -> Result<Vec<Variation>> {
    if percents.len() > MOST_CHANGES {
        return Err(Error::limit("percents", format!("Give at most {MOST_CHANGES} changes.")));
    }
    if !percents.iter().all(|percent| percent.abs() <= LARGEST_CHANGE) {
        return Err(Error::input(
            "percents",
            "Each change must be a number, of at most a billion per cent.",
        ));
    }
    let original = given(spec, parameter)?;
    let row = |&percent: &f64| variation(spec, parameter, percent, changed_by(original, percent));
    within(WORK_FOR_MANY, || Ok(percents.iter().map(row).collect()))
}

fn changed_by(value: Value, percent: f64) -> Value {
    if percent == 0.0 {
        return value;
    }
    // Rounding keeps 1.25 less 20% at exactly 1, on the right side of a limit.
    value.map(|number| round_significant(number * (100.0 + percent) / 100.0, SURE_DIGITS))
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
    let percent = if factor.is_finite() { 100.0 * (factor - 1.0) } else { 0.0 };
    Ok(variation(spec, parameter, percent, moved))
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

#[cfg(test)]
mod tests {
    use super::*;

    /// The best order is √(2 · 100 · 2 / 1) = 20.
    fn eoq() -> Spec {
        Spec::new("eoq").with("demand", 100.0).with("ordering_cost", 2.0).with("holding_cost", 1.0)
    }

    #[test]
    fn four_times_the_demand_doubles_the_order_and_no_demand_spoils_only_its_own_row() {
        let rows = vary(&eoq(), "demand", &[-100.0, 300.0]).unwrap();
        assert_eq!(rows[0].error.as_ref().unwrap().field, "demand");
        assert_eq!(rows[1].value, Value::Number(400.0));
        assert!((rows[1].result.as_ref().unwrap().order_quantity - 40.0).abs() < 1e-9);
    }

    #[test]
    fn a_change_gives_the_decimal_that_a_person_would_write() {
        assert_eq!(changed_by(Value::Number(1.1), 10.0), Value::Number(1.21));
    }

    #[test]
    fn a_moved_interval_keeps_its_proportions() {
        let spec = eoq().with("demand", Value::Interval { interval: [90.0, 110.0] });
        let moved = move_to(&spec, "demand", 200.0).unwrap();
        assert_eq!(moved.value, Value::Interval { interval: [180.0, 220.0] });
        assert_eq!(moved.percent, 100.0);
    }

    #[test]
    fn only_a_given_parameter_and_a_finite_change_are_taken() {
        assert_eq!(vary(&eoq(), "lead_time", &[10.0]).unwrap_err().field, "lead_time");
        assert_eq!(vary(&eoq(), "demand", &[f64::NAN]).unwrap_err().field, "percents");
    }
}
