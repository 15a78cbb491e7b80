//! A calculation on numbers that have no symbols, such as the rows of a list.

use super::mathematics::Worked;

/// A formula in which each `#` stands for the next of its numbers.
#[derive(Clone)]
pub struct Arithmetic {
    formula: String,
    numbers: Vec<f64>,
}

impl From<f64> for Arithmetic {
    fn from(number: f64) -> Self {
        Self::new("#", &[number])
    }
}

impl Arithmetic {
    pub fn new(formula: &str, numbers: &[f64]) -> Self {
        Self { formula: formula.into(), numbers: numbers.into() }
    }

    /// A formula in which each `#` stands for the next of its parts. Only the brackets that matter
    /// are shown.
    pub fn of_parts(formula: &str, parts: impl IntoIterator<Item = Self>) -> Self {
        let mut between = formula.split('#');
        let mut whole = Self::new(between.next().unwrap_or_default(), &[]);
        for (part, after) in parts.into_iter().zip(between) {
            whole.formula += &format!("({}){after}", part.formula);
            whole.numbers.extend(part.numbers);
        }
        whole
    }

    /// The sum of no terms is 0.
    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let added = |mut sum: Self, term: Self| {
            sum.formula += &format!(" + {}", term.formula);
            sum.numbers.extend(term.numbers);
            sum
        };
        terms.into_iter().reduce(added).unwrap_or(0.0.into())
    }

    pub fn worked(&self) -> Worked {
        let symbols: Vec<String> = (0..self.numbers.len()).map(|at| format!("x{at}")).collect();
        let mut between = self.formula.split('#');
        let mut formula = between.next().unwrap_or_default().to_string();
        for (symbol, after) in symbols.iter().zip(between) {
            formula += &format!("{symbol} {after}");
        }
        Worked::of(&formula, &symbols, &self.numbers)
    }

    pub fn value(&self) -> f64 {
        self.worked().value
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_keep_their_meaning_within_a_larger_formula() {
        let sum = Arithmetic::sum([1.0.into(), Arithmetic::new("# #", &[2.0, 3.0])]);
        let Worked { in_numbers: [_, _, text], value, .. } =
            Arithmetic::of_parts("# # - #", [4.0.into(), sum, 5.0.into()]).worked();
        assert_eq!((text.as_str(), value), ("4 × (1 + 2 × 3) − 5", 23.0));
    }
}
