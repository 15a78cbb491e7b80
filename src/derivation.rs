//! A worked solution, built line by line.
//!
//! A step is given as a formula only. The derivation puts the numbers in and computes the result from that
//! same formula, so what it shows cannot disagree with what it prints as the result.

use crate::digits::significant;
use crate::formula::notation::{EQUALS, Notation, Template};
use crate::formula::{Formula, Meaning, Shown};
use crate::units::Unit;

/// Enough digits that a student who follows along with a calculator gets the same result.
pub const DIGITS: usize = 6;

/// Mathematics in each [`Notation`].
pub type Mathematics = [String; 3];

#[derive(Default)]
pub struct DerivationLine {
    pub words: String,
    /// The sides of a chain of equations, each but the first with its sign.
    pub sides: Vec<Mathematics>,
    /// The value of the last side, with its unit.
    pub result: Option<(f64, Unit)>,
}

#[derive(Default)]
pub struct Derivation {
    pub sections: Vec<(String, Vec<DerivationLine>)>,
    symbols: Vec<String>,
    values: Vec<f64>,
}

/// A formula, typeset twice, and its value.
pub struct Worked {
    pub in_symbols: Mathematics,
    pub in_numbers: Mathematics,
    pub value: f64,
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

pub fn number(value: f64) -> Mathematics {
    let digits = if value.is_infinite() { "∞".into() } else { significant(value, DIGITS) };
    Notation::ALL.map(|notation| match notation {
        Notation::Latex => notation.number(&digits).replace('∞', r"\infty"),
        _ => notation.number(&digits),
    })
}

impl Derivation {
    pub fn section(&mut self, title: &str) {
        self.sections.push((title.into(), Vec::new()));
    }

    /// Adds a chain of equal sides.
    pub fn equate(
        &mut self,
        words: &str,
        mut sides: Vec<Mathematics>,
        result: Option<(f64, Unit)>,
    ) {
        sides.dedup();
        for side in sides.iter_mut().skip(1) {
            *side = laid_out(EQUALS, &[&Mathematics::default(), side]);
        }
        if let Some((_, lines)) = self.sections.last_mut() {
            lines.push(DerivationLine { words: words.into(), sides, result });
        }
    }

    pub fn say(&mut self, words: impl AsRef<str>) {
        self.equate(words.as_ref(), Vec::new(), None);
    }

    /// Gives a symbol its value for the steps to come, without a line.
    pub fn bind(&mut self, name: &str, value: f64) {
        self.symbols.push(name.into());
        self.values.push(value);
    }

    /// `text` if the symbol has a value, and otherwise nothing.
    pub fn if_known<'a>(&self, name: &str, text: &'a str) -> &'a str {
        if self.symbols.iter().any(|known| known == name) { text } else { "" }
    }

    /// Shows a value that comes from elsewhere.
    pub fn state(&mut self, words: &str, name: &str, value: f64, unit: Unit) {
        self.bind(name, value);
        self.equate(words, vec![symbol(name), number(value)], Some((value, unit)));
    }

    pub fn worked(&self, formula: &str) -> Worked {
        let mut meaning = |name: &str| {
            let index = self.symbols.iter().rposition(|known| known == name);
            index.map_or(Meaning::Refused(name.into()), Meaning::Parameter)
        };
        let formula =
            Formula::parse(formula, &mut meaning).expect("a model's own formula is readable");
        let names: Vec<&str> = self.symbols.iter().map(String::as_str).collect();
        let set = |shown| Notation::ALL.map(|notation| formula.typeset(notation, "", shown));
        Worked {
            in_symbols: set(Shown::Names(&names)),
            in_numbers: set(Shown::Numbers(&self.values, DIGITS)),
            value: formula.at(0.0, &self.values),
        }
    }

    /// Works out one symbol: its formula, the formula with the numbers in it, and the result.
    pub fn step(&mut self, words: &str, name: &str, formula: &str, unit: Unit) -> f64 {
        let Worked { in_symbols, in_numbers, value } = self.worked(formula);
        self.equate(
            words,
            vec![symbol(name), in_symbols, in_numbers, number(value)],
            Some((value, unit)),
        );
        self.bind(name, value);
        value
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_computes_what_it_shows_and_keeps_the_result() {
        let mut derivation = Derivation::default();
        derivation.section("Any");
        derivation.bind("D", 1200.0);
        derivation.bind("Q", 300.0);
        assert_eq!(derivation.step("Orders", "N", "D/Q", Unit::NONE), 4.0);
        let (_, lines) = &derivation.sections[0];
        let shown: String = lines[0].sides.iter().map(|[_, _, text]| text.as_str()).collect();
        assert_eq!(shown, "N = D / Q = 1200 / 300 = 4");
        assert_eq!(derivation.worked("2 N").value, 8.0);
    }
}
