//! Dates as spreadsheets show them. A date library reads a format that it is told, and here the
//! format is what must be found out; the calendar itself is chrono's.

use super::words::words;
use chrono::{Datelike, NaiveDate};
use std::ops::Range;

/// Each month's names in English, German, French and Spanish.
const MONTHS: [&[&str]; 12] = [
    &["january", "januar", "janvier", "enero", "jänner"],
    &["february", "februar", "février", "fevrier", "febrero"],
    &["march", "märz", "maerz", "mrz", "mars", "marzo"],
    &["april", "avril", "abril"],
    &["may", "mai", "mayo"],
    &["june", "juni", "juin", "junio"],
    &["july", "juli", "juillet", "julio"],
    &["august", "août", "aout", "agosto"],
    &["september", "septembre", "septiembre"],
    &["october", "oktober", "octobre", "octubre"],
    &["november", "novembre", "noviembre"],
    &["december", "dezember", "décembre", "decembre", "diciembre"],
];
/// In bytes. The start of a name stands for the month if it is as long as "jan".
const SHORTEST_MONTH_NAME: usize = 3;
/// As in 20260331. A longer number is no part of a date.
const MOST_DIGITS: usize = 8;
/// Outside these, a number is more likely a code or an amount.
pub const LIKELY_YEARS: Range<i64> = 1900..2200;
/// A year of two digits from this one on is in the 1900s, and an earlier one is in the 2000s.
const CENTURY_PIVOT: i64 = 70;

/// A day that exists in the Gregorian calendar.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Date {
    pub year: i64,
    /// From 1.
    pub month: i64,
    pub day: i64,
}

/// The month that a word in lower case names, from 1.
pub fn month_named(word: &str) -> Option<i64> {
    if word.len() < SHORTEST_MONTH_NAME {
        return None;
    }
    let index = MONTHS.iter().position(|names| names.iter().any(|name| name.starts_with(word)))?;
    Some(index as i64 + 1)
}

fn without_time_of_day(text: &str) -> &str {
    match text.split_once(':') {
        Some((up_to_hour, _)) => up_to_hour.trim_end_matches(|c: char| c.is_ascii_digit()),
        None => text,
    }
}

fn full_year(year: i64) -> i64 {
    match year {
        ..CENTURY_PIVOT => 2000 + year,
        CENTURY_PIVOT..100 => 1900 + year,
        _ => year,
    }
}

impl Date {
    /// Days since the start of 1970.
    pub fn day_number(self) -> i64 {
        self.in_calendar().expect("a date is checked when it is made").to_epoch_days().into()
    }

    /// The inverse of [`Self::day_number`], for a day within 200,000 years of 1970.
    pub fn of_day(number: i64) -> Self {
        let date = i32::try_from(number).ok().and_then(NaiveDate::from_epoch_days);
        let date = date.expect("the day is within the calendar");
        Self { year: date.year().into(), month: date.month().into(), day: date.day().into() }
    }

    /// Reads a day, or the first day of a month or a quarter, and passes over a time of day.
    pub fn read(text: &str, is_day_first: bool) -> Option<Self> {
        let words = words(without_time_of_day(text));
        // In "mar 4 feb", the first word is a Tuesday.
        let named_month = words.iter().rev().find_map(|word| month_named(word));
        let numbers: Vec<i64> = words
            .iter()
            .filter(|word| word.len() <= MOST_DIGITS)
            .filter_map(|word| word.parse().ok())
            .collect();
        let has = |wanted: &str| words.iter().any(|word| word == wanted);
        match (named_month, &numbers[..]) {
            (Some(month), &[year]) => Self::likely(year, month, 1),
            (Some(month), &[year @ 1000..=9999, day] | &[day, year]) => {
                Self::likely(year, month, day)
            }
            (None, &[year @ 1000..=9999, quarter] | &[quarter, year]) if has("q") => {
                Self::likely(year, 3 * quarter - 2, 1)
            }
            (None, &[year @ 1000..=9999, month] | &[month, year @ 1000..=9999])
                if words.len() == 2 || has("m") =>
            {
                Self::likely(year, month, 1)
            }
            (None, &[yyyymmdd @ 10_000_000..=99_999_999]) => {
                Self::likely(yyyymmdd / 10_000, yyyymmdd / 100 % 100, yyyymmdd % 100)
            }
            (None, &[year @ 1000..=9999, month, day]) => Self::likely(year, month, day),
            (None, &[day, month, year]) if is_day_first => Self::likely(year, month, day),
            (None, &[month, day, year]) => Self::likely(year, month, day),
            _ => None,
        }
    }

    /// Whether a text is a date with the day first, or with the month first.
    pub fn is_in_either_order(text: &str) -> bool {
        Self::read(text, true).is_some() || Self::read(text, false).is_some()
    }

    /// The date, if it exists and its year is a likely one. The year may have two digits.
    fn likely(year: i64, month: i64, day: i64) -> Option<Self> {
        let date = Self { year: full_year(year), month, day };
        (LIKELY_YEARS.contains(&date.year) && date.in_calendar().is_some()).then_some(date)
    }

    fn in_calendar(self) -> Option<NaiveDate> {
        NaiveDate::from_ymd_opt(
            self.year.try_into().ok()?,
            self.month.try_into().ok()?,
            self.day.try_into().ok()?,
        )
    }
}

impl std::fmt::Display for Date {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn iso(text: &str) -> String {
        Date::read(text, true).unwrap().to_string()
    }

    #[test]
    fn a_day_is_read_in_its_usual_forms() {
        for text in ["2026-02-04T09:30:00", "20260204", "4.2.26", "Feb 4, 2026", "mar 4 FÉVR. 2026"]
        {
            assert_eq!(iso(text), "2026-02-04", "{text}");
        }
        assert_eq!(Date::read("2/4/2026", false), Some(Date { year: 2026, month: 2, day: 4 }));
    }

    #[test]
    fn a_month_or_a_quarter_is_its_first_day() {
        for text in ["Okt 26", "2026-10", "10/2026", "2026M10", "Q4 2026", "2026-Q4"] {
            assert_eq!(iso(text), "2026-10-01", "{text}");
        }
    }

    #[test]
    fn a_short_year_lies_between_1970_and_2069() {
        assert_eq!(iso("1.1.69"), "2069-01-01");
        assert_eq!(iso("1.1.70"), "1970-01-01");
    }

    #[test]
    fn impossible_and_unlikely_days_are_not_dates() {
        for text in ["2100-02-29", "31.4.2026", "0.1.2026", "Q0 2026", "18991231", "12.5", "2026"] {
            assert_eq!(Date::read(text, true), None, "{text}");
        }
    }

    #[test]
    fn days_are_counted_from_1970() {
        // Thirty years with seven leap days, then January and most of February.
        let leap_day = Date { year: 2000, month: 2, day: 29 };
        assert_eq!(leap_day.day_number(), 30 * 365 + 7 + 31 + 28);
        assert_eq!(Date::of_day(11_016), leap_day);
        assert_eq!(Date::of_day(-1).to_string(), "1969-12-31");
    }
}
