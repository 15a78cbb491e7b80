//! Dates as spreadsheets show them. A date library reads a format that it is told, and here the
//! format is what must be found out.

use crate::input::field::lower_case;

/// Each month's names in English, German, French and Spanish. Three letters or more stand for one.
const MONTHS: [&str; 12] = [
    "january januar janvier enero jänner",
    "february februar février fevrier febrero",
    "march märz maerz mrz mars marzo",
    "april avril abril",
    "may mai mayo",
    "june juni juin junio",
    "july juli juillet julio",
    "august août aout agosto",
    "september septembre septiembre",
    "october oktober octobre octubre",
    "november novembre noviembre",
    "december dezember décembre decembre diciembre",
];

#[derive(Clone, Copy, PartialEq)]
pub struct Date {
    pub year: i64,
    /// From 1.
    pub month: i64,
    pub day: i64,
}

/// The month that a word names, from 1.
pub fn month_named(word: &str) -> Option<i64> {
    let names =
        |names: &&str| word.len() >= 3 && names.split(' ').any(|name| name.starts_with(word));
    MONTHS.iter().position(names).map(|index| index as i64 + 1)
}

/// The runs of digits and the runs of letters, in lower case.
pub fn words(text: &str) -> Vec<String> {
    let mut words = Vec::<String>::new();
    let mut last = ' ';
    for character in text.chars() {
        let starts = !last.is_alphanumeric()
            || last.is_ascii_digit() != character.is_ascii_digit()
            || (last.is_ascii_lowercase() && character.is_ascii_uppercase());
        match words.last_mut() {
            _ if !character.is_alphanumeric() => {}
            Some(word) if !starts => word.push(character),
            _ => words.push(character.into()),
        }
        last = character;
    }
    words.iter().map(|word| lower_case(word)).collect()
}

impl Date {
    /// Days since the start of 1970.
    pub fn day_number(self) -> i64 {
        // In a year that starts in March, the leap day comes last.
        let (year, month) = (self.year - i64::from(self.month < 3), (self.month + 9) % 12);
        365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + self.day - 719_469
    }

    pub fn of_day(number: i64) -> Self {
        let start = |months: i64| Self { year: months / 12, month: months % 12 + 1, day: 1 };
        let mut months = 1970 * 12 + (number as f64 / 30.436_875) as i64 + 2;
        while start(months).day_number() > number {
            months -= 1;
        }
        Self { day: number - start(months).day_number() + 1, ..start(months) }
    }

    /// Reads a day, a month or a quarter, and passes over a time of day.
    pub fn read(text: &str, is_day_first: bool) -> Option<Self> {
        let date = text
            .split_once(':')
            .map_or(text, |parts| parts.0.trim_end_matches(|c: char| c.is_ascii_digit()));
        let words = words(date);
        // In "mar 4 feb", the first word is a Tuesday.
        let named = words.iter().rev().find_map(|word| month_named(word));
        let numbers: Vec<i64> = words
            .iter()
            .filter(|word| word.len() <= 8)
            .filter_map(|word| word.parse().ok())
            .collect();
        let has = |wanted: &str| words.iter().any(|word| word == wanted);
        let (year, month, day) = match (named, &numbers[..]) {
            (Some(month), &[year]) => (year, month, 1),
            (Some(month), &[year @ 1000..=9999, day] | &[day, year]) => (year, month, day),
            (None, &[year @ 1000..=9999, quarter] | &[quarter, year]) if has("q") => {
                (year, 3 * quarter - 2, 1)
            }
            (None, &[year @ 1000..=9999, month] | &[month, year @ 1000..=9999])
                if words.len() == 2 || has("m") =>
            {
                (year, month, 1)
            }
            (None, &[packed @ 19_000_101..=21_991_231]) => {
                (packed / 10_000, packed / 100 % 100, packed % 100)
            }
            (None, &[year @ 1000..=9999, month, day]) => (year, month, day),
            (None, &[day, month, year]) if is_day_first => (year, month, day),
            (None, &[month, day, year]) => (year, month, day),
            _ => return None,
        };
        let year = year + if year < 70 { 2000 } else { 1900 * i64::from(year < 100) };
        let date = Self { year, month, day };
        ((1900..2200).contains(&year)
            && (1..=12).contains(&month)
            && day < 32
            && Self::of_day(date.day_number()) == date)
            .then_some(date)
    }
}

impl std::fmt::Display for Date {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}
