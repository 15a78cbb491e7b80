//! Numbers as text for people to read.

use std::ops::Range;

/// This many digits tell any two floats apart.
const MOST_DIGITS: usize = 17;
/// Outside these sizes, the zeros are too many to count at a glance.
const WITHOUT_EXPONENT: Range<f64> = 1e-5..1e12;
/// Four digits read well without a space.
const GROUPED: Range<f64> = 1e4..WITHOUT_EXPONENT.end;
/// Figures with a fraction show at least this many decimals, as money does.
const FEWEST_DECIMALS: usize = 2;
/// From this size up, cents do not matter.
const LARGE: f64 = 1e6;
/// A figure that its neighbours' decimals would show as zero keeps this many digits of its own.
const DIGITS_OF_TINY: usize = 2;

/// Rounds to `digits` significant digits.
pub fn round_significant(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits.clamp(1, MOST_DIGITS) - 1).parse().unwrap_or(value)
}

/// The shortest text that reads back as `value`, in ASCII.
pub fn exact(value: f64) -> String {
    if value == 0.0 {
        "0".into()
    } else if WITHOUT_EXPONENT.contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

/// `value` to `digits` significant digits, never rounding away whole units.
///
/// Thousands are set off by a narrow space, which no locale mistakes for a decimal mark.
pub fn significant(value: f64, digits: usize) -> String {
    if !value.is_finite() {
        return "–".into();
    }
    let keeps_units = (libm::pow(10.0, digits as f64)..WITHOUT_EXPONENT.end).contains(&value.abs());
    let rounded = if keeps_units { value.round() } else { round_significant(value, digits) };
    signed_and_grouped(exact(rounded.abs()), rounded)
}

/// `text` is the size of `value` in ASCII.
fn signed_and_grouped(mut text: String, value: f64) -> String {
    if GROUPED.contains(&value.abs()) {
        let mut position = text.find('.').unwrap_or(text.len());
        while position > 3 {
            position -= 3;
            text.insert(position, '\u{202f}');
        }
    }
    if value < 0.0 { format!("−{text}") } else { text }
}

/// The decimals that figures share when they stand together, as in a sum or a column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Decimals(pub usize);

impl Decimals {
    /// Two decimals, or more if the largest figure needs them to show `digits` digits. There are
    /// none if all are whole, or all are in the millions.
    pub fn shared_by(figures: &[f64], digits: usize) -> Self {
        let sizes =
            || figures.iter().filter(|figure| figure.is_finite()).map(|figure| figure.abs());
        let largest = sizes().fold(0.0, f64::max);
        let are_large = sizes().all(|size| size >= LARGE || size == 0.0);
        if are_large || largest < WITHOUT_EXPONENT.start {
            return Self(0);
        }
        let wanted = digits as f64 - 1.0 - libm::log10(round_significant(largest, digits)).floor();
        let most = Self(FEWEST_DECIMALS.max(wanted as usize));
        let loses_nothing =
            |fewer: &Self| sizes().all(|size| fewer.round(size) == most.round(size));
        let mut fewer = [0].into_iter().chain(FEWEST_DECIMALS..most.0).map(Self);
        fewer.find(loses_nothing).unwrap_or(most)
    }

    /// The same, but with the cents of whole amounts too.
    pub fn with_cents(self) -> Self {
        Self(self.0.max(FEWEST_DECIMALS))
    }

    fn round(self, value: f64) -> f64 {
        format!("{value:.*}", self.0).parse().unwrap_or(value)
    }

    /// One of the figures. Only zero is shown as zero.
    pub fn text(self, value: f64) -> String {
        let rounded = self.round(value);
        if !value.is_finite() || value.abs() >= WITHOUT_EXPONENT.end {
            brief(value)
        } else if rounded == 0.0 && value != 0.0 {
            significant(value, DIGITS_OF_TINY)
        } else {
            signed_and_grouped(format!("{:.*}", self.0, rounded.abs()), rounded)
        }
    }
}

/// `value` as it reads in a sentence.
pub fn brief(value: f64) -> String {
    significant(value, 4)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_whole_units_and_drops_noise() {
        assert_eq!(brief(0.1 + 0.2), "0.3");
        assert_eq!(brief(222_762.8), "222\u{202f}763");
        assert_eq!(brief(-1.234_56e-9), "−1.235e-9");
        assert_eq!(brief(-0.0), "0");
    }

    fn together<const N: usize>(figures: [f64; N]) -> [String; N] {
        figures.map(|figure| Decimals::shared_by(&figures, 4).text(figure))
    }

    #[test]
    fn figures_that_stand_together_share_the_decimals_of_the_largest() {
        assert_eq!(together([29.28, 4.991, 0.7997, 0.0]), ["29.28", "4.99", "0.80", "0.00"]);
        assert_eq!(together([0.233_88, -0.05]), ["0.2339", "−0.0500"]);
        assert_eq!(together([26_130.744, 9.999]), ["26\u{202f}130.74", "10.00"]);
    }

    #[test]
    fn decimals_that_say_nothing_are_left_out() {
        assert_eq!(together([84.0, 130.000_000_1]), ["84", "130"]);
        assert_eq!(together([0.5, 0.25]), ["0.50", "0.25"]);
        assert_eq!(together([2_500_000.4, 0.0]), ["2\u{202f}500\u{202f}000", "0"]);
        assert_eq!(together([2_500_000.4, 12.3])[1], "12.30");
    }

    #[test]
    fn a_tiny_figure_is_never_a_zero() {
        assert_eq!(together([68.41, 0.001_23, -4e-9]), ["68.41", "0.0012", "−4e-9"]);
        assert_eq!(together([1.5e-7, 0.0]), ["1.5e-7", "0"]);
    }
}
