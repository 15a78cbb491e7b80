//! How exactly a question wants its answer, and whether a rougher answer is the right one, rounded.

use crate::digits::round_significant;
use crate::units::Unit;

/// How far off a right answer may be, as a share of the figure. Rounding to three significant
/// digits is always within it, in whatever unit the answer is given.
const TOLERANCE: f64 = 0.005;
/// From this many units up, an answer may be rounded to whole units, either way.
const FEWEST_TO_ROUND: f64 = 5.0;
/// Below this, an answer may be rounded to two digits.
const SMALL_FIGURE: f64 = 10.0;
/// What a solver's rounding may leave of 0, or add to a whole number or a half.
const NOISE: f64 = 1e-9;

/// What a question asks for, as it ends a sentence.
pub fn wanted(figure: f64, unit: Unit) -> &'static str {
    if is_in_whole_units(figure, unit) {
        "to the nearest whole unit"
    } else if unit == Unit::NONE && figure >= 1.0 && figure.fract() == 0.0 {
        "as a whole number"
    } else {
        "to 3 significant digits"
    }
}

fn is_in_whole_units(figure: f64, unit: Unit) -> bool {
    unit == Unit::GOODS && figure.abs() >= FEWEST_TO_ROUND
}

/// Whether an answer is a whole number next to the figure.
pub fn is_next_whole(answer: f64, figure: f64) -> bool {
    answer.fract() == 0.0 && (answer - figure).abs() < 1.0 - NOISE
}

/// Within the tolerance, or rounded as a person would.
pub fn agrees(answer: f64, figure: f64, unit: Unit) -> bool {
    (answer - figure).abs() <= TOLERANCE * figure.abs()
        || (answer == 0.0 && figure.abs() < NOISE)
        || (is_in_whole_units(figure, unit) && is_next_whole(answer, figure))
        || (figure.abs() < SMALL_FIGURE && answer == round_significant(figure, 2))
}

/// The digits of an answer, in the unit that it was typed in.
#[derive(Clone, Copy)]
pub struct Rounding {
    figure: f64,
    /// How many digits count. The zeros that end a whole number do not.
    pub digits: usize,
    /// What its last digit is worth.
    place: f64,
}

impl Rounding {
    /// `typed` is the text of the figure alone, with any marks.
    pub fn of(figure: f64, typed: &str) -> Self {
        let all: String = typed.chars().filter(char::is_ascii_digit).collect();
        if figure == 0.0 {
            return Self { figure, digits: 0, place: 10_f64.powi(1 - all.len().max(1) as i32) };
        }
        let scientific = format!("{:e}", figure.abs());
        let (leading, power) = scientific.split_once('e').unwrap_or_default();
        let (needed, power) = (leading.replace('.', ""), power.parse::<i32>().unwrap_or(0));
        let written = all.trim_start_matches('0');
        let is_padded = written.trim_end_matches('0') == needed && written.len() as i32 > power + 1;
        let digits = if is_padded { written.len() } else { needed.len() };
        Self { figure, digits, place: 10_f64.powi(power + 1 - digits as i32) }
    }

    /// Whether it ends in zeros that may or may not be meant exactly, as 500 does.
    pub fn is_round(self) -> bool {
        self.place > 1.0
    }

    /// Whether `exact` rounds to it. A half may go either way.
    pub fn comes_from(self, exact: f64) -> bool {
        // 96 rounds to 100, but nobody means 55 by it.
        let is_a_power_above = self.is_round() && exact.abs() < self.place;
        let place = if is_a_power_above { self.place / 10.0 } else { self.place };
        (self.figure - exact).abs() <= (0.5 + NOISE) * place
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_may_be_rounded_either_way_and_money_may_not() {
        assert!(agrees(12.0, 12.6, Unit::GOODS) && agrees(13.0, 12.6, Unit::GOODS));
        assert!(!agrees(12.0, 12.6, Unit::MONEY));
        assert!(!agrees(13.0, 12.000_000_000_001, Unit::GOODS));
    }

    #[test]
    fn a_small_figure_may_have_two_digits() {
        assert!(agrees(0.23, 0.2339, Unit::TIME));
        assert!(!agrees(0.2, 0.2339, Unit::TIME));
    }

    #[test]
    fn three_significant_digits_are_always_enough() {
        for figure in [0.010_049, 1.004_99, 100.499, 99_951.0] {
            assert!(agrees(round_significant(figure, 3), figure, Unit::MONEY), "{figure}");
        }
    }

    #[test]
    fn a_figure_is_as_exact_as_its_typed_digits() {
        let rounds = |typed: &str, exact| {
            Rounding::of(typed.replace(',', "").parse().unwrap(), typed).comes_from(exact)
        };
        for (typed, exact) in [("0.04", 0.0365), ("0.0", 0.0365), ("1,200", 1162.0), ("100", 96.0)]
        {
            assert!(rounds(typed, exact), "{typed}");
        }
        for (typed, exact) in [("0.040", 0.0365), ("0.03", 0.0365), ("0.00", 0.0365), ("100", 55.0)]
        {
            assert!(!rounds(typed, exact), "{typed}");
        }
    }
}
