//! Runs a call on a scenario, and words its failure for a programmer.

use super::convert::{Returned, loose_input, returned, thrown};
use super::work::begin_call;
use crate::error::{Error, Result, in_words};
use crate::input::scenario::Draft;
use crate::model::Model;
use crate::models::{self, custom};
use serde::Serialize;
use wasm_bindgen::JsValue;

pub fn on_scenario<T: Serialize>(
    scenario: JsValue,
    call: impl FnOnce(&mut Draft) -> Result<T>,
) -> Returned {
    begin_call();
    let draft = loose_input(scenario, "scenario").and_then(Draft::from_loose);
    let mut draft = draft.map_err(|error| thrown(&error, &[]))?;
    match call(&mut draft) {
        Ok(answer) => returned(|| Ok(answer)),
        Err(error) => {
            let keys = models::find(&draft.spec.model).map(|model| keys_named_by(&error, model));
            Err(thrown(&error, &keys.unwrap_or_default()))
        }
    }
}

/// The keys of the other inputs that an error's reason speaks of in words.
fn keys_named_by(error: &Error, model: &Model) -> Vec<&'static str> {
    let reason = error.reason.to_lowercase();
    let parameters = model.parameters.iter().map(|parameter| (parameter.name, parameter.meaning));
    let options = model.options.iter().map(|option| (option.name, option.meaning));
    let formulas = custom::FORMULAS
        .iter()
        .filter(|_| model.takes_formulas)
        .map(|formula| (formula.name, formula.meaning));
    let is_named = |(key, label): &(&str, &str)| {
        reason.contains(&in_words(key)) || reason.contains(&label.to_lowercase())
    };
    let named = parameters.chain(options).chain(formulas).filter(is_named).map(|(key, _)| key);
    named.filter(|key| *key != error.field && !reason.contains(key)).collect()
}
