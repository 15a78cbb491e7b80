//! What this folder's tests share.

use super::curve::Curve;
use super::rate::Rate;
use crate::formula::{Formula, Meaning};

/// The curve of a formula in the stock `I`. Any other name is its variable.
pub fn curve(rate: Rate, text: &str) -> Curve {
    let mut meaning = |name: &str| if name == "I" { Meaning::Stock } else { Meaning::Variable };
    let formula = Formula::parse(text, &mut meaning).unwrap();
    let stock = if rate.takes_stock() { None } else { Some(1.0) };
    Curve::of(rate, formula.compile(&[], &[], stock), 1.0)
}

/// Asserts nine digits, which is more than any answer shows.
#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-9 * expected.abs(), "{found} is not {expected}");
}
