//! Dated sales, summed over even periods.

use crate::error::{Error, Result};
use crate::input::spreadsheet::Date;
use crate::units::TimeUnit;

/// As many as a list may hold.
pub const MOST_PERIODS: usize = 10_000;

/// The sales of even periods.
pub struct Sales {
    pub sold: Vec<f64>,
    /// Absent if neither dates nor the user say how long a period is.
    pub period: Option<TimeUnit>,
    /// What was assumed or passed over.
    pub notes: Vec<String>,
}

/// The days in the longest period of this kind.
fn most_days(period: TimeUnit) -> i64 {
    match period {
        TimeUnit::Year => 366,
        TimeUnit::Quarter => 92,
        TimeUnit::Month => 31,
        TimeUnit::Week => 7,
        TimeUnit::Day => 1,
        TimeUnit::Hour => 0,
    }
}

/// The longest period that the dates step by.
fn step_of(dates: &[Date]) -> TimeUnit {
    let first = dates[0];
    let ends_month = |date: &Date| Date::of_day(date.day_number() + 1).day == 1;
    let keeps_day = dates.iter().all(|date| date.day == first.day) || dates.iter().all(ends_month);
    let steps_by_months = |months: i64| {
        keeps_day && dates.iter().all(|date| (date.month - first.month) % months == 0)
    };
    if steps_by_months(12) {
        TimeUnit::Year
    } else if steps_by_months(3) {
        TimeUnit::Quarter
    } else if keeps_day {
        TimeUnit::Month
    } else if dates.iter().all(|date| (date.day_number() - first.day_number()) % 7 == 0) {
        TimeUnit::Week
    } else {
        TimeUnit::Day
    }
}

/// The periods from one day to another. Weeks start on the first day, and the rest by the calendar.
struct Span {
    period: TimeUnit,
    first_day: i64,
    last_day: i64,
}

impl Span {
    fn of(dates: &[Date], period: TimeUnit) -> Self {
        let days = dates.iter().map(|date| date.day_number());
        let first_day = days.clone().min().unwrap_or_default();
        Self { period, first_day, last_day: days.max().unwrap_or_default() }
    }

    /// A number for a day's period, which rises by one from each period to the next.
    fn serial(&self, day: i64) -> i64 {
        let Date { year, month, .. } = Date::of_day(day);
        match self.period {
            TimeUnit::Year => year,
            TimeUnit::Quarter => 4 * year + (month - 1) / 3,
            TimeUnit::Month => 12 * year + month,
            TimeUnit::Week => (day - self.first_day).div_euclid(7),
            TimeUnit::Day | TimeUnit::Hour => day,
        }
    }

    /// The index of the period of a day within the span.
    fn index(&self, day: i64) -> usize {
        (self.serial(day) - self.serial(self.first_day)) as usize
    }

    /// Each period's sum, if it has a row.
    fn sums(&self, dates: &[Date], sold: &[f64]) -> Result<Vec<Option<f64>>> {
        let count = self.index(self.last_day) + 1;
        if count > MOST_PERIODS {
            let reason =
                format!("At most {MOST_PERIODS} periods can be fitted. Choose a longer period.");
            return Err(Error::limit("sales", reason));
        }
        let mut sums = vec![None; count];
        for (date, sold) in dates.iter().zip(sold) {
            *sums[self.index(date.day_number())].get_or_insert(0.0) += sold;
        }
        Ok(sums)
    }

    /// Leaves out the period at either end if it has room for one more of the dates' steps.
    fn fully_covered<'a, T>(&self, mut sums: &'a [T], step: TimeUnit) -> &'a [T] {
        if self.period == step {
            return sums;
        }
        let stride = most_days(step);
        if self.serial(self.first_day - stride) == self.serial(self.first_day) {
            sums.split_off_first();
        }
        if self.serial(self.last_day + stride) == self.serial(self.last_day) {
            sums.split_off_last();
        }
        sums
    }
}

impl Sales {
    /// Sums the sales, each of which has a date. The period is the dates' own step, unless a longer
    /// one was asked for.
    pub fn by_period(self, dates: &[Date]) -> Result<Self> {
        let step = step_of(dates);
        let period = self.period.filter(|own| most_days(*own) >= most_days(step)).unwrap_or(step);
        let span = Span::of(dates, period);
        let sums = span.sums(dates, &self.sold)?;
        let kept = span.fully_covered(&sums, step);

        let mut notes = self.notes;
        let name = period.name();
        let [first, last] = [span.first_day, span.last_day].map(Date::of_day);
        notes.push(format!("Sales are by the {name}, from {first} to {last}."));
        if kept.len() < sums.len() {
            notes.push(format!("A {name} that is covered only in part is left out."));
        }
        let empty = kept.iter().filter(|sum| sum.is_none()).count();
        if empty > 0 {
            notes.push(format!("A {name} with no row counts as no sales: {empty} in all."));
        }
        let sold = kept.iter().map(|sum| sum.unwrap_or(0.0)).collect();
        Ok(Self { sold, period: Some(period), notes })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn dates(texts: &str) -> Vec<Date> {
        texts.split(' ').map(|text| Date::read(text, true).unwrap()).collect()
    }

    #[test]
    fn the_step_is_the_longest_that_fits_every_date() {
        assert_eq!(step_of(&dates("2024-05-01 2026-05-01")), TimeUnit::Year);
        assert_eq!(step_of(&dates("2026-03-31 2026-06-30")), TimeUnit::Quarter);
        assert_eq!(step_of(&dates("2026-01-31 2026-02-28")), TimeUnit::Month);
        assert_eq!(step_of(&dates("2026-01-05 2026-01-19")), TimeUnit::Week);
        assert_eq!(step_of(&dates("2026-01-05 2026-01-20")), TimeUnit::Day);
    }

    #[test]
    fn quarters_that_the_months_cover_only_in_part_are_left_out() {
        let sold = vec![1.0, 2.0, 4.0, 8.0];
        let sales = Sales { sold, period: Some(TimeUnit::Quarter), notes: Vec::new() };
        assert_eq!(sales.by_period(&dates("2026-03 2026-04 2026-06 2026-07")).unwrap().sold, [6.0]);
    }
}
