//! Figures with their units, in the user's own names for time and money.

use super::calendar::{Calendar, TimeUnit};
use super::template::substitute;
use super::unit::Unit;
use crate::digits::{Decimals, brief, significant};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A name is cut to this many characters.
const LONGEST_NAME: usize = 24;
/// The names of time whose plural ends in "s". Any other is left as it was typed.
const ENGLISH_TIMES: [&str; 12] = [
    "period",
    "second",
    "minute",
    "hour",
    "shift",
    "day",
    "week",
    "fortnight",
    "month",
    "quarter",
    "season",
    "year",
];
/// From this amount up, ".00" is left out.
const ROUND_AMOUNT: f64 = 1e3;
/// An amount of less than ten cents shows this many digits.
const DIGITS_OF_MONEY: usize = 2;
/// A figure this close to a round one differs from it only by rounding.
const ROUNDING: f64 = 1e-9;
/// A time of this many of the calendar's units is said in another unit.
const TOO_MANY_TO_SAY: f64 = 1000.0;
/// A year with fewer days than this counts working days.
const FEWEST_CALENDAR_DAYS: f64 = 360.0;

/// The names of the units, where neither the calendar nor the text of a value gives them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct UnitNames {
    /// The unit of time, in the singular; "period" if empty.
    pub time: String,
    /// The currency's sign or name; "$" if empty.
    pub currency: String,
}

/// A typed name, made safe and short enough to show.
fn tidy(name: &str, otherwise: &str) -> String {
    let is_printable = |sign: &char| !sign.is_control() && !matches!(sign, '\u{fffe}' | '\u{ffff}');
    let name: String = name.trim().chars().filter(is_printable).take(LONGEST_NAME).collect();
    if name.is_empty() { otherwise.into() } else { name }
}

impl UnitNames {
    /// What `{time}`, `{times}` or `{money}` stands for.
    pub(crate) fn word(&self, key: &str) -> Option<String> {
        let time = tidy(&self.time, "period");
        let stem = time.strip_suffix('s').unwrap_or(&time);
        let is_english = ENGLISH_TIMES.contains(&stem);
        match key {
            "time" if is_english => Some(stem.into()),
            "times" if is_english => Some(format!("{stem}s")),
            "time" | "times" => Some(time),
            "money" => Some(self.currency()),
            _ => None,
        }
    }

    fn currency(&self) -> String {
        tidy(&self.currency, "$")
    }

    /// Fills the units into a phrase.
    pub fn fill(&self, template: &str) -> String {
        substitute(template, &|key| self.word(key))
    }

    /// A label with its unit in brackets.
    pub(crate) fn with_unit(&self, label: &str, unit: Unit) -> String {
        match unit {
            Unit::NONE => self.fill(label),
            _ => format!("{label} ({})", self.fill(&unit.label())),
        }
    }

    /// An amount with its currency, to the cent where cents matter.
    pub(crate) fn money(&self, amount: f64) -> String {
        self.money_among(amount, &[amount])
    }

    /// One of several amounts that stand together, and so share their decimals.
    pub(crate) fn money_among(&self, amount: f64, amounts: &[f64]) -> String {
        let decimals = Decimals::shared_by(amounts, DIGITS_OF_MONEY);
        let is_small = amounts.iter().all(|amount| amount.abs() < ROUND_AMOUNT);
        let decimals = if is_small { decimals.with_cents() } else { decimals };
        let sign = if amount < 0.0 { "−" } else { "" };
        format!("{sign}{}", self.measure(&decimals.text(amount.abs()), Unit::MONEY))
    }

    /// A price, whose fractions of a cent matter too.
    pub(crate) fn price(&self, price: f64) -> String {
        let cents = 100.0 * price;
        let digits = if (cents - cents.round()).abs() < ROUNDING && price < ROUND_AMOUNT {
            format!("{price:.2}")
        } else {
            significant(price, 6)
        };
        self.measure(&digits, Unit::MONEY)
    }

    /// Digits with their unit. A currency's sign goes before them, and its name after.
    pub(crate) fn measure(&self, digits: &str, unit: Unit) -> String {
        let currency = self.currency();
        let is_sign = currency.chars().count() == 1 && !currency.starts_with(char::is_alphanumeric);
        match unit {
            Unit::NONE => digits.into(),
            Unit::TIME if digits == "1" => self.fill("1 {time}"),
            _ if is_sign && unit.dimension().is_money() => {
                let size = digits.trim_start_matches(['-', '−']);
                let sign = if size == digits { "" } else { "−" };
                format!("{sign}{currency}{size}{}", self.fill(&unit.denominator()))
            }
            _ => format!("{digits} {}", self.fill(&unit.spoken())),
        }
    }

    /// A length of time in the unit that a person would choose: "14 days", and not "0.0373 years".
    pub(crate) fn duration(&self, length: f64, calendar: &Calendar) -> String {
        let Some(own) = calendar.unit else { return self.measure(&brief(length), Unit::TIME) };
        let count = |unit| length * calendar.per_year(unit) / calendar.per_year(own);
        let unit = if (1.0 - ROUNDING..TOO_MANY_TO_SAY).contains(&count(own)) {
            own
        } else {
            let mut usual = [TimeUnit::Year, TimeUnit::Day].into_iter();
            usual.find(|unit| count(*unit) >= 1.0).unwrap_or(TimeUnit::Hour)
        };
        let digits =
            significant(count(unit), if count(unit) < 10.0 || unit == own { 3 } else { 2 });
        let is_working_year =
            calendar.days_per_year.is_some_and(|days| days < FEWEST_CALENDAR_DAYS);
        let working = if unit == TimeUnit::Day && is_working_year { "working " } else { "" };
        let plural = if digits == "1" { "" } else { "s" };
        format!("{digits} {working}{}{plural}", unit.name())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(time: &str, currency: &str) -> UnitNames {
        UnitNames { time: time.into(), currency: currency.into() }
    }

    #[test]
    fn a_sign_goes_before_the_digits_and_a_name_after() {
        assert_eq!(names("week", "€").measure("4", Unit::PRICE_PER_TIME), "€4/unit/week");
        assert_eq!(names("week", "kr").measure("4", Unit::PRICE), "4 kr/unit");
        assert_eq!(names("week", "").measure("0.1", Unit::PER_TIME), "0.1 per week");
    }

    #[test]
    fn only_an_english_time_gets_a_plural() {
        assert_eq!(names("days", "").fill("{time}, {times}"), "day, days");
        assert_eq!(names("Monat", "").fill("{time}, {times}"), "Monat, Monat");
    }

    #[test]
    fn money_has_cents_only_where_they_matter() {
        let money = |amount| UnitNames::default().money(amount);
        assert_eq!([68.4, 2000.0, -0.123_456].map(money), ["$68.40", "$2000", "−$0.12"]);
        assert_eq!([8.0, 0.007_81].map(money), ["$8.00", "$0.0078"]);
    }

    #[test]
    fn amounts_that_stand_together_share_their_cents() {
        let amounts = [2000.0, 8.28, 0.6767, 0.000_42];
        let money = |amount| UnitNames::default().money_among(amount, &amounts);
        assert_eq!(amounts.map(money), ["$2000.00", "$8.28", "$0.68", "$0.00042"]);
    }

    #[test]
    fn a_short_time_is_said_in_days() {
        let year = Calendar { unit: Some(TimeUnit::Year), ..Calendar::default() };
        assert_eq!(UnitNames::default().duration(0.2, &year), "73 days");
        let working = Calendar { days_per_year: Some(250.0), ..year };
        assert_eq!(UnitNames::default().duration(0.2, &working), "50 working days");
    }
}
