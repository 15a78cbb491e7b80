//! Formulas for this folder's tests, in the time `t`, the stock `I` and two parameters.

use super::{Formula, Meaning};
use crate::error::Result;

pub const NAMES: [&str; 2] = ["a", "theta"];
pub const VALUES: [f64; 2] = [3.0, -0.5];

pub fn read(text: &str) -> Result<Formula> {
    Formula::parse(text, &mut |name| match (name, NAMES.iter().position(|known| *known == name)) {
        ("t", _) => Meaning::Variable,
        ("I", _) => Meaning::Stock,
        (_, Some(index)) => Meaning::Parameter(index),
        _ => Meaning::Refused("Unknown name".into()),
    })
}
