//! Units of time, and how many of each make a year.

use crate::error::{Error, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A unit of time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs)]
pub enum TimeUnit {
    Year,
    Quarter,
    Month,
    Week,
    Day,
    Hour,
}

impl TimeUnit {
    /// From the longest to the shortest.
    pub const ALL: [Self; 6] =
        [Self::Year, Self::Quarter, Self::Month, Self::Week, Self::Day, Self::Hour];

    /// Its English name, in the singular.
    pub fn name(self) -> &'static str {
        ["year", "quarter", "month", "week", "day", "hour"][self as usize]
    }

    /// The unit with this English name, in the singular or the plural.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.trim().to_ascii_lowercase();
        Self::ALL.into_iter().find(|unit| unit.name() == name.strip_suffix('s').unwrap_or(&name))
    }
}

/// The unit of a scenario's bare numbers and results, and the working year behind conversions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Calendar {
    /// A year once any value names a time; until then, time is in unnamed periods.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unit: Option<TimeUnit>,
    /// 365 if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub days_per_year: Option<f64>,
    /// 52 if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weeks_per_year: Option<f64>,
    /// 24 if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hours_per_day: Option<f64>,
}

impl Calendar {
    /// The key of each count, what it counts, and the most that it can be.
    pub(crate) const COUNTS: [(&str, TimeUnit, f64); 3] = [
        ("weeks_per_year", TimeUnit::Week, 53.0),
        ("days_per_year", TimeUnit::Day, 366.0),
        ("hours_per_day", TimeUnit::Hour, 24.0),
    ];

    pub(crate) fn is_default(&self) -> bool {
        *self == Self::default()
    }

    /// Sets the count with this key, if it is possible.
    pub(crate) fn set(&mut self, key: &str, count: Option<f64>) -> Result<()> {
        let slots = [&mut self.weeks_per_year, &mut self.days_per_year, &mut self.hours_per_day];
        let Some(((_, _, most), slot)) =
            Self::COUNTS.into_iter().zip(slots).find(|(known, _)| known.0 == key)
        else {
            let known = ["unit"].into_iter().chain(Self::COUNTS.map(|known| known.0));
            return Err(super::unknown_key(key, "key of the calendar", known));
        };
        if count.is_some_and(|count| !(1.0..=most).contains(&count)) {
            return Err(Error::input(key, format!("Must be from 1 to {most}.")));
        }
        *slot = count;
        Ok(())
    }

    /// How many of `unit` make a year. Rates convert by this.
    pub fn per_year(&self, unit: TimeUnit) -> f64 {
        let days = self.days_per_year.unwrap_or(365.0);
        let (weeks, hours) = (self.weeks_per_year, self.hours_per_day);
        [1.0, 4.0, 12.0, weeks.unwrap_or(52.0), days, days * hours.unwrap_or(24.0)][unit as usize]
    }

    /// How many of `to` one `from` lasts. A week has 7 days, unless the working days are given.
    pub fn length(&self, from: TimeUnit, to: TimeUnit) -> f64 {
        let by_days = |unit| match unit {
            TimeUnit::Week if self.days_per_year.is_none() => Some(7.0),
            TimeUnit::Day | TimeUnit::Hour => {
                Some(self.per_year(TimeUnit::Day) / self.per_year(unit))
            }
            _ => None,
        };
        match (by_days(from), by_days(to)) {
            (Some(from), Some(to)) => from / to,
            _ => self.per_year(to) / self.per_year(from),
        }
    }
}
