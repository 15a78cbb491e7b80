//! Keeps typed formulas true when the unit of time changes. `stretch` is how many of the new unit
//! make one of the old.

use crate::digits::{exact, round_significant};
use crate::formula::with_names_replaced;
use crate::models::common::timed::free_formula;
use crate::models::custom::{FORMULAS, FormulaField};
use crate::spec::{SURE_DIGITS, Spec};
use std::collections::BTreeMap;

/// Formulas are compared at the times `e^(step × n)`, for n up to this far either side of 0.
const TRIAL_STEPS: i32 = 40;
/// No round number, so that the times fall in step with no period.
const TRIAL_STEP: f64 = 0.37;
/// Rounding a parameter moves a steep formula by less than this share.
const SAME_SHARE: f64 = 1e-6;
/// Values this small count as zero.
const NEGLIGIBLE: f64 = 1e-300;

/// Whether converting the parameters has converted every formula. It has not where a number in a
/// formula hides a unit of time, as the period does in `sin(2pi t)`.
pub(super) fn formulas_follow(before: &Spec, after: &Spec, stretch: f64) -> bool {
    FORMULAS.iter().all(|field| follows(field, before, after, stretch))
}

fn follows(field: &FormulaField, before: &Spec, after: &Spec, stretch: f64) -> bool {
    let text = before.formulas.get(field.name).map_or("", String::as_str);
    let Ok((_, formula, names)) = free_formula(field.name, text, &|name| before.has(name)) else {
        return true;
    };
    let centres = |spec: &Spec| -> Vec<f64> {
        names.iter().map(|name| spec.value(name).map_or(1.0, |value| value.centre())).collect()
    };
    let (old_values, new_values) = (centres(before), centres(after));
    let factor = stretch.powi(field.unit.dimension().time);
    (-TRIAL_STEPS..TRIAL_STEPS).all(|step| {
        let time = libm::exp(TRIAL_STEP * f64::from(step));
        let old = formula.at(time, &old_values) * factor;
        let new = formula.at(time * stretch, &new_values);
        (old - new).abs() <= SAME_SHARE * old.abs() + NEGLIGIBLE || !old.is_finite()
    })
}

/// Formulas that keep their parameters in the old unit, and convert the time going in and the rate
/// coming out. The model's own parameters, which are converted, are turned back within them.
pub(super) fn rescaled_formulas(
    before: &Spec,
    after: &Spec,
    stretch: f64,
) -> BTreeMap<String, String> {
    let mut formulas = before.formulas.clone();
    for field in &FORMULAS {
        let Some(text) = formulas.get_mut(field.name).filter(|text| !text.trim().is_empty()) else {
            continue;
        };
        let factor_back = |name: &str| {
            if name.replace('₁', "1") == field.variable {
                return Some(1.0 / stretch);
            }
            let (old, new) = before.value(name).zip(after.value(name))?;
            (old != new).then(|| old.high() / new.high())
        };
        let replaced = with_names_replaced(text, &|name| {
            Some(format!("({name}{})", times(factor_back(name)?)))
        });
        *text = match field.unit.dimension().time {
            0 => replaced,
            power => format!("({replaced}){}", times(stretch.powi(power))),
        };
    }
    formulas
}

/// A factor as "*12" or "/12".
fn times(factor: f64) -> String {
    match round_significant(factor, SURE_DIGITS) {
        rounded if rounded >= 1.0 => format!("*{}", exact(rounded)),
        _ => format!("/{}", exact(round_significant(1.0 / factor, SURE_DIGITS))),
    }
}
