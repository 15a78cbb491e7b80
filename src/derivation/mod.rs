//! A worked solution, built line by line.
//!
//! A step is given as a formula only. The derivation puts the numbers in and computes the result from that
//! same formula, so what it shows cannot disagree with what it prints as the result.

mod arithmetic;
mod mathematics;
mod table;

pub use arithmetic::Arithmetic;
pub use mathematics::{DIGITS, Mathematics, Worked, figure, laid_out, number, symbol};
pub use table::{MOST_WORKED, WorkedCell, WorkedTable};

use crate::formula::notation::EQUALS;
use crate::units::{TimeUnit, Unit};

/// The demand in the unit of time that the student typed, where the costs have another.
pub const PACED_DEMAND: &str = "d";

#[derive(Default)]
pub struct DerivationLine {
    pub words: String,
    /// The sides of a chain of equations, each but the first with its sign.
    pub sides: Vec<Mathematics>,
    /// The value of the last side, with its unit.
    pub result: Option<(f64, Unit)>,
    /// The result's unit of time, where it is not the scenario's.
    pub time: Option<TimeUnit>,
    /// What follows the words, in a line that has no equation.
    pub table: Option<WorkedTable>,
}

#[derive(Default)]
pub struct Derivation {
    pub sections: Vec<(String, Vec<DerivationLine>)>,
    symbols: Vec<String>,
    values: Vec<f64>,
}

impl Derivation {
    pub fn section(&mut self, title: &str) {
        self.sections.push((title.into(), Vec::new()));
    }

    /// Adds a line, whose sides have no signs yet.
    pub fn add(&mut self, mut line: DerivationLine) {
        line.sides.dedup();
        for side in line.sides.iter_mut().skip(1) {
            *side = laid_out(EQUALS, &[&Mathematics::default(), side]);
        }
        if let Some((_, lines)) = self.sections.last_mut() {
            lines.push(line);
        }
    }

    /// Adds a chain of equal sides.
    pub fn equate(&mut self, words: &str, sides: Vec<Mathematics>, result: Option<(f64, Unit)>) {
        self.add(DerivationLine { words: words.into(), sides, result, ..Default::default() });
    }

    pub fn tabulate(&mut self, words: impl Into<String>, table: WorkedTable) {
        self.add(DerivationLine { words: words.into(), table: Some(table), ..Default::default() });
    }

    /// Says so if a list is longer than what is shown of it.
    pub fn note_cut(&mut self, count: usize, things: &str) {
        if count > MOST_WORKED {
            let count = figure(count as f64);
            self.say(format!(
                "These are the first {MOST_WORKED} of {count} {things}. The rest go the same way."
            ));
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

    fn knows(&self, name: &str) -> bool {
        self.symbols.iter().any(|known| known == name)
    }

    /// `text` if the symbol has a value, and otherwise nothing.
    pub fn if_known<'a>(&self, name: &str, text: &'a str) -> &'a str {
        if self.knows(name) { text } else { "" }
    }

    /// Shows a value that comes from elsewhere.
    pub fn state(&mut self, words: &str, name: &str, value: f64, unit: Unit) {
        self.bind(name, value);
        self.equate(words, vec![symbol(name), number(value)], Some((value, unit)));
    }

    pub fn worked(&self, formula: &str) -> Worked {
        Worked::of(formula, &self.symbols, &self.values)
    }

    /// The symbol of the demand in the unit that a lead time is counted in.
    pub fn paced_demand(&self) -> &'static str {
        if self.knows(PACED_DEMAND) { PACED_DEMAND } else { "D" }
    }

    /// Gives a formula that the rows of a table then follow.
    pub fn define(&mut self, words: &str, name: &str, formula: &str) {
        self.equate(words, vec![symbol(name), mathematics::in_symbols(formula)], None);
    }

    /// Works out one symbol from numbers that have none.
    pub fn calculate(&mut self, words: &str, name: &str, from: &Arithmetic, unit: Unit) -> f64 {
        let Worked { in_numbers, value, .. } = from.worked();
        self.equate(words, vec![symbol(name), in_numbers, number(value)], Some((value, unit)));
        self.bind(name, value);
        value
    }

    /// Adds up some terms. If they are too many to show, it states their `total`.
    pub fn add_up(
        &mut self,
        words: &str,
        name: &str,
        terms: impl IntoIterator<Item = Arithmetic>,
        total: f64,
        unit: Unit,
    ) {
        let terms: Vec<Arithmetic> = terms.into_iter().take(MOST_WORKED + 1).collect();
        if terms.len() > MOST_WORKED {
            self.state(&format!("{words} (too many terms to show)"), name, total, unit);
        } else {
            self.calculate(words, name, &Arithmetic::sum(terms), unit);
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

    #[test]
    fn terms_that_cancel_leave_nothing_and_a_small_difference_stays() {
        assert_eq!(Arithmetic::new("# + # - #", &[0.1, 0.2, 0.3]).value(), 0.0);
        assert!(Arithmetic::new("# - #", &[1.000_000_001, 1.0]).value() > 0.0);
    }
}
