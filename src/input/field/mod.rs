//! Reads what people type into a field, and writes values back in a form that reads the same.
//!
//! Start with `entry.rs`. The reader is LotLab's own because unit libraries know physics, and not
//! money, shares of a price, working weeks or "80 boxes weekly".

mod amount;
mod entry;
mod fit;
mod locale;
mod number;
mod phrase;
mod price_list;
mod token;
mod units;
mod words;

pub use amount::sum;
pub use entry::{Dial, Entry, Expected, dial, read, read_price};
pub use locale::Locale;
#[cfg(target_arch = "wasm32")]
pub use locale::PLATFORM;
pub use number::{in_plain_marks, plain_number, sure_numeral};
pub use price_list::{Band, read_band, split_price_list};
pub use words::{Word, common_currency, meaning};

use crate::digits;
use crate::error::{Error, Result};
use crate::spec::Value;
use crate::units::{Calendar, Dimension, TimeUnit};

/// All that a text's meaning depends on, beside its field.
#[derive(Clone, Copy)]
pub struct Context {
    pub locale: Locale,
    pub calendar: Calendar,
    /// The unit in which the demand is written, for a time that goes through it.
    pub demand_unit: Option<TimeUnit>,
}

impl Context {
    pub fn new(locale: &str, calendar: Calendar) -> Self {
        Self { locale: Locale::from_tag(locale), calendar, demand_unit: None }
    }

    /// How many of the calendar's units one `unit` lasts, in a length of time or in a rate.
    pub fn length_of(&self, unit: TimeUnit, is_length: bool) -> f64 {
        let (calendar, target) = (&self.calendar, self.calendar.unit.unwrap_or(TimeUnit::Year));
        let through = self.demand_unit.filter(|_| is_length).unwrap_or(unit);
        calendar.length(unit, through) * calendar.per_year(target) / calendar.per_year(through)
    }
}

fn unreadable(reason: impl Into<String>) -> Error {
    Error::input("value", reason)
}

pub fn two_currencies(one: &str, other: &str) -> Error {
    unreadable(format!(
        "Two currencies are in use, {one} and {other}. Give all money in one currency."
    ))
}

/// Of several fields, the one that a text fits best, if it says enough to tell.
pub fn best_fit<T>(
    text: &str,
    fields: impl Iterator<Item = (T, Dimension)>,
    context: &Context,
) -> Option<T> {
    let unit = entry::unit_of(text, context)
        .filter(|unit| unit.money != 0 || unit.time != 0 || unit.is_share)?;
    let fitting = fields.filter(|(_, dimension)| {
        dimension.admits(&unit) && dimension.is_money() == (unit.money == 1)
    });
    fitting.min_by_key(|(_, dimension)| dimension.time != unit.time).map(|field| field.0)
}

/// Reads a number, a sum, an interval or a fuzzy number. The `locale` only decides whether text
/// such as `1,150` holds a decimal mark or a thousands mark. Text with a unit of time needs a field
/// and a calendar, so it belongs in a scenario: see [`crate::Written`].
///
/// ```
/// use lotlab::{Value, parse_value};
///
/// assert_eq!(parse_value("1,150", "de")?, Value::Number(1.15));
/// assert_eq!(parse_value("50 ± 10%", "en")?, Value::Interval { interval: [45.0, 55.0] });
/// # Ok::<(), lotlab::Error>(())
/// ```
pub fn parse_value(text: &str, locale: &str) -> Result<Value> {
    let entry = read(text, Expected::Number, &Context::new(locale, Calendar::default()))?;
    entry.value.ok_or_else(|| unreadable("Enter a number."))
}

/// Text that [`parse_value`] reads back as `value` in the same locale.
pub fn format_value(value: &Value, locale: &str) -> String {
    let comma = Locale::from_tag(locale).writes_decimal_comma();
    let list = |numbers: &[f64]| {
        let texts: Vec<String> = numbers.iter().map(|&number| digits::exact(number)).collect();
        if comma { texts.join("; ").replace('.', ",") } else { texts.join(", ") }
    };
    match *value {
        Value::Number(number) => list(&[number]),
        Value::Interval { interval } => format!("[{}]", list(&interval)),
        Value::Fuzzy { fuzzy: [a, b, c, d] } if b == c => format!("({})", list(&[a, b, d])),
        Value::Fuzzy { fuzzy } => format!("({})", list(&fuzzy)),
    }
}
