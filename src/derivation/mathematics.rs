//! Symbols, numbers and formulas, typeset in each notation.

use crate::digits::significant;
use crate::formula::notation::{Notation, Template};
use crate::formula::{Formula, Meaning, Shown};

/// Enough digits that a student who follows along with a calculator gets the same result.
pub const DIGITS: usize = 6;

/// The rounding of earlier steps may have moved a value by this share.
const ROUNDING: f64 = 1e-14;

/// Mathematics in each [`Notation`].
pub type Mathematics = [String; 3];

/// A formula, typeset twice, and its value.
pub struct Worked {
    pub in_symbols: Mathematics,
    pub in_numbers: Mathematics,
    pub value: f64,
}

impl Worked {
    /// Of two symbols with one name, the later counts.
    pub(super) fn of(formula: &str, symbols: &[String], values: &[f64]) -> Self {
        let mut meaning = |name: &str| {
            let index = symbols.iter().rposition(|known| known == name);
            index.map_or(Meaning::Refused(name.into()), Meaning::Parameter)
        };
        let formula =
            Formula::parse(formula, &mut meaning).expect("a model's own formula is readable");
        let names: Vec<&str> = symbols.iter().map(String::as_str).collect();
        let set = |shown| Notation::ALL.map(|notation| formula.typeset(notation, "", shown));
        Self {
            in_symbols: set(Shown::Names(&names)),
            in_numbers: set(Shown::Numbers(values, DIGITS)),
            value: without_noise(&formula, values),
        }
    }
}

/// A formula's value, or 0 where its terms cancel and all that is left of them is their rounding.
fn without_noise(formula: &Formula, values: &[f64]) -> f64 {
    // Each is nudged by a share of its own, so that the nudges do not cancel too.
    let nudge = |(value, place): (&f64, u32)| value * (1.0 + ROUNDING * f64::from(place));
    let nudged: Vec<f64> = values.iter().zip(1..).map(nudge).collect();
    let value = formula.at(0.0, values);
    let is_noise = (formula.at(0.0, &nudged) - value).abs() > 0.5 * value.abs();
    if is_noise { 0.0 } else { value }
}

/// A formula in symbols that need not have values.
pub(super) fn in_symbols(formula: &str) -> Mathematics {
    let words = formula.split(|sign: char| !sign.is_alphabetic());
    let symbols: Vec<String> = words.map(String::from).collect();
    Worked::of(formula, &symbols, &vec![1.0; symbols.len()]).in_symbols
}

/// Puts parts together in each notation.
pub fn laid_out(template: Template, parts: &[&Mathematics]) -> Mathematics {
    Notation::ALL.map(|notation| {
        let parts: Vec<&str> = parts.iter().map(|part| part[notation as usize].as_str()).collect();
        notation.lay_out(template, &parts)
    })
}

pub fn symbol(name: &str) -> Mathematics {
    Notation::ALL.map(|notation| notation.name(name))
}

/// A number for the words of a line, with the digits that its equations have.
pub fn figure(value: f64) -> String {
    if value.is_infinite() { "∞".into() } else { significant(value, DIGITS) }
}

pub fn number(value: f64) -> Mathematics {
    let digits = figure(value);
    Notation::ALL.map(|notation| match notation {
        Notation::Latex => notation.number(&digits).replace('∞', r"\infty"),
        _ => notation.number(&digits),
    })
}
