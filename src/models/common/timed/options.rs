//! The options that choose a layout, and the tables that compare their choices.

use super::quantities::SAVING;
use crate::model::{Comparison, Control, ModelOption, Wording};
use crate::models::common::decisions::{DELIVERY_TIME, STOCKOUT_TIME};
use crate::spec::{OptionValue, Spec};

pub const START: ModelOption =
    ModelOption::choice("start", "Start with", &[("stock", "Stock"), ("shortage", "A shortage")]);
pub const SHORTAGES: ModelOption =
    ModelOption::new("shortages", "Allow shortages", Control::Switch);
pub const SCHEDULE: ModelOption =
    ModelOption::choice("schedule", "Cycle lengths", &[("equal", "Equal"), ("free", "Free")]);

fn starts_with_shortage(spec: &Spec) -> bool {
    spec.options.get(START.name) == Some(&OptionValue::from("shortage"))
}

/// A period of a given length can start with stock or with a shortage, if there are shortages.
pub fn other_start(spec: &Spec) -> Option<Spec> {
    let has_shortages = spec.options.get(SHORTAGES.name) != Some(&OptionValue::Switch(false));
    let other = if starts_with_shortage(spec) { "stock" } else { "shortage" };
    (spec.has("cycle_time") && has_shortages).then(|| spec.clone().with_option(START.name, other))
}

/// The table that sets a start with stock beside a start with a shortage.
pub fn both_starts(spec: &Spec, _: &Wording) -> Option<Comparison> {
    let mut specs = [spec.clone(), other_start(spec)?];
    if starts_with_shortage(spec) {
        specs.reverse();
    }
    Some(Comparison {
        title: "The two starts compared",
        heading: "Start with",
        rows: ["Stock", "A shortage"].into_iter().zip(specs).collect(),
        decisions: Some(vec![STOCKOUT_TIME, DELIVERY_TIME]),
        quantities: &["peak_stock", "max_backlog"],
        note: None,
    })
}

/// The table that sets equal cycles beside a free schedule, if the result has one.
pub fn equal_against_free(spec: &Spec, result: &Wording) -> Option<Comparison> {
    let saving = (result.figure)(SAVING.key)?;
    Some(Comparison {
        title: "Free against equal cycles",
        heading: "Cycle lengths",
        rows: vec![
            ("Equal", spec.clone().with_option(SCHEDULE.name, "equal")),
            ("Free", spec.clone()),
        ],
        decisions: None,
        quantities: &[],
        note: Some(format!("The free schedule saves {}.", result.units.money(saving))),
    })
}
