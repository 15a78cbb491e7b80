//! A result as a model sees it when it puts it into words.

use crate::digits::{brief, significant};
use crate::spec::{Policy, Spec};
use crate::units::{Calendar, UnitNames};

/// From this many units up, fractions are not worth saying.
const MANY_UNITS: f64 = 100.0;
/// Below this many units, a stock level is given with its fraction.
const FEW_UNITS: f64 = 5.0;
/// A level within this share of a whole number is that number.
const ROUNDING: f64 = 1e-9;

pub struct Wording<'a> {
    pub spec: &'a Spec,
    pub policy: &'a Policy,
    /// Any number in the result, by its name. One that a sentence asks for is not repeated under it.
    pub figure: &'a dyn Fn(&str) -> Option<f64>,
    /// Whether the objective is a rate.
    pub per_unit_time: bool,
    pub units: &'a UnitNames,
    pub calendar: &'a Calendar,
    /// What the goods are called, in the singular.
    pub goods: &'a str,
}

impl Wording<'_> {
    /// An order with the name of its goods: "304 pencils", or "1 unit".
    pub fn lot(&self, units: f64) -> String {
        let count = quantity(units);
        let plural = if count == "1" { "" } else { "s" };
        format!("{count} {}{plural}", self.goods)
    }

    /// A length of time in the unit that a person would choose.
    pub fn duration(&self, length: f64) -> String {
        self.units.duration(length, self.calendar)
    }

    /// A length of time as it follows "every": "14 days", but "week" and not "1 week".
    pub fn interval(&self, length: f64) -> String {
        let duration = self.duration(length);
        duration.strip_prefix("1 ").unwrap_or(&duration).into()
    }
}

/// A number of units as one would order them: whole from a hundred up.
pub fn quantity(units: f64) -> String {
    if units.abs() >= MANY_UNITS { brief(units.round()) } else { significant(units, 3) }
}

/// A level at which to order. Stock is counted in whole units, and a level that is rounded down
/// would leave a gap.
pub fn stock_level(units: f64) -> String {
    quantity(if units.abs() < FEW_UNITS { units } else { (units - ROUNDING * units.abs()).ceil() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_order_is_rounded_to_the_nearest_and_a_level_upward() {
        assert_eq!([304.4, 12.345].map(quantity), ["304", "12.3"]);
        assert_eq!([179.2, 78.000_000_000_01, 2.5].map(stock_level), ["180", "78", "2.5"]);
    }
}
