//! The computed answer to a step of a lesson.

use super::sentences::{percent_change, signed_percent};
use crate::digits::brief;
use crate::error::{Error, Result};
use crate::solve::solve;
use crate::units::{UnitNames, substitute};

/// The answer to the question of one step, counted from 0.
pub fn lesson_answer(model: &str, step: usize, units: &UnitNames) -> Result<String> {
    let model = crate::models::find(model)?;
    let step = model
        .lesson
        .get(step)
        .ok_or_else(|| Error::input("step", "The lesson has no such step."))?;
    let first = model.spec_of(&model.examples[0]);
    let (before, after) = (solve(&first)?, solve(&(step.change)(first))?);
    Ok(substitute(step.answer, &|key| match key.strip_prefix('%') {
        Some(name) => percent_change(before.figure(name)?, after.figure(name)?).map(signed_percent),
        None => after.figure(key).map(brief).or_else(|| units.word(key)),
    }))
}
