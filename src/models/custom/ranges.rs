//! What a scenario's formulas say of the values that one of their names may take.

use super::price;
use super::typed::{Sizes, Typed};
use crate::spec::Spec;
use crate::stock_cycle::Rate;

/// An amount that one may do without is worth trying up to this many times its present value.
const MOST_RISE: f64 = 4.0;

/// The values worth choosing among, if the name's part in the formulas tells.
pub fn range_to_choose_in(spec: &Spec, name: &str, value: f64) -> Option<[f64; 2]> {
    if value <= 0.0 {
        return None;
    }
    if price::name(spec).is_some_and(|price| price == name) {
        return price::sensible_range(spec, name, value);
    }
    let is_all_of = |rate| Typed::of(spec, rate).is_some_and(|typed| typed.names == [name]);
    (is_all_of(Rate::RunningCost) || is_all_of(Rate::EndStock)).then_some([0.0, MOST_RISE * value])
}

/// Whether each formula that has the name makes sense with the scenario's values.
pub fn formulas_allow(spec: &Spec, name: &str) -> bool {
    let mut users = Typed::all(spec).filter(|typed| typed.uses(name)).peekable();
    if users.peek().is_none() {
        return true;
    }
    let sizes = Sizes::of(spec);
    users.all(|typed| typed.values(spec).is_some_and(|values| sizes.allow(&typed, &values)))
}
