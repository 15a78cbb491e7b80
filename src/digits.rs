//! Numbers as text for people to read.

use std::ops::Range;

/// This many digits tell any two floats apart.
const MOST_DIGITS: usize = 17;
/// Outside these sizes, the zeros are too many to count at a glance.
const WITHOUT_EXPONENT: Range<f64> = 1e-5..1e12;
/// Four digits read well without a space.
const GROUPED: Range<f64> = 1e4..WITHOUT_EXPONENT.end;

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
    let mut text = exact(rounded.abs());
    if GROUPED.contains(&rounded.abs()) {
        let mut position = text.find('.').unwrap_or(text.len());
        while position > 3 {
            position -= 3;
            text.insert(position, '\u{202f}');
        }
    }
    if rounded < 0.0 { format!("−{text}") } else { text }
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
}
