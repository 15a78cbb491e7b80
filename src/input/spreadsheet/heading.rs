//! A column's heading, taken apart into a name and a unit: "Demand ('000 per month)".

use super::date::{Date, LIKELY_YEARS, month_named};
use super::words::words;
use crate::input::field::{Word, meaning};

/// Shorter words, in bytes, are more often symbols than units.
const SHORTEST_UNIT: usize = 3;
/// Words that are looked up as units though they are shorter.
const SHORT_UNITS: [&str; 4] = ["pa", "yr", "wk", "sd"];
/// A day, a month and a year.
const MOST_WORDS_IN_DATE: usize = 3;
const SIGNS: [char; 6] = ['%', '$', '€', '£', '₹', '¥'];
const POWERS: [char; 2] = ['²', '³'];

#[derive(Clone, Default)]
pub struct Heading {
    /// What stands before any bracket or comma.
    pub(super) main: String,
    /// The words of `main` that are not part of the unit.
    pub(super) name: Vec<String>,
    /// Such as "thousand", or "/ 100".
    scale: String,
    /// A currency, or per cent.
    sign: String,
    /// Such as "month" or "weekly".
    pub time: String,
    /// Whether "per" came before the time.
    is_per_time: bool,
}

/// What the time in a heading does to the figures under it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TimeUse {
    /// They are so much per that time.
    Rate,
    /// They are so many of that time.
    Length,
    /// They have no time. It is added all the same, so that they are refused.
    Unexpected,
    /// It only says what a period is, as in the "weekly demand" of a model with one season.
    NamesPeriod,
}

impl TimeUse {
    /// For figures whose unit has this power of time.
    pub fn of_power(power: f64) -> Self {
        if power < 0.0 {
            Self::Rate
        } else if power > 0.0 {
            Self::Length
        } else {
            Self::Unexpected
        }
    }
}

/// Where a word stands in a heading.
#[derive(Clone, Copy)]
struct Place {
    /// After a bracket or a comma.
    is_aside: bool,
    follows_per: bool,
    is_only_word: bool,
}

/// What a word says of the unit.
enum UnitPart {
    Thousands,
    /// The 100 of "per 100".
    Divisor,
    Scale,
    Sign,
    Time,
    /// Such as "season".
    VagueTime,
    /// Such as a year or "working", which is no part of the name either.
    Nothing,
}

fn is_sign(word: Word) -> bool {
    matches!(word, Word::Percent | Word::Money(..))
}

fn is_time(word: Word) -> bool {
    matches!(word, Word::Time(..) | Word::Every(..))
}

fn words_with_per(text: &str) -> Vec<String> {
    words(&text.replace('/', " per ").replace("p.a", "pa"))
}

/// A time without its power, as "year" of "year²". Any other word stays whole.
fn without_power(word: &str) -> &str {
    let stem = word.trim_end_matches(POWERS);
    if stem.len() >= SHORTEST_UNIT && is_time(meaning(stem)) { stem } else { word }
}

fn may_be_unit(word: &str, place: Place) -> bool {
    // "Std" is also German for an hour, and "min" a minute.
    let is_in_name = place.is_only_word || word == "std" || (word == "min" && !place.is_aside);
    let is_long_enough = word.len() >= SHORTEST_UNIT
        || place.follows_per
        || SHORT_UNITS.contains(&word)
        || (place.is_aside && word == "k");
    is_long_enough && !is_in_name
}

impl Heading {
    pub fn read(text: &str) -> Self {
        let (main, aside) = text.split_once(['(', '[', ',']).unwrap_or((text, ""));
        let mut heading = Self { main: main.trim().into(), ..Self::default() };
        let is_written_sign = |c: &char| !c.is_alphanumeric() && is_sign(meaning(&c.to_string()));
        if let Some(sign) = text.chars().find(is_written_sign) {
            heading.sign.push(sign);
        }
        let main = words_with_per(main);
        let aside = words_with_per(aside);
        let is_only_word = main.len() + aside.len() == 1;
        let mut follows_per = false;
        for (index, word) in main.iter().chain(&aside).enumerate() {
            let word = without_power(word);
            heading.take(word, Place { is_aside: index >= main.len(), follows_per, is_only_word });
            follows_per = meaning(word) == Word::Per;
        }
        if let Some(power) = text.chars().find(|c| POWERS.contains(c)) {
            heading.time.push(power);
        }
        heading
    }

    /// Adds a word to the name or to the unit.
    fn take(&mut self, word: &str, place: Place) {
        let Some(part) = self.unit_part(word, place) else {
            if !place.is_aside {
                self.name.push(word.into());
            }
            return;
        };
        if place.follows_per && !place.is_aside {
            // That "per" turns out to belong to the unit.
            self.name.pop();
        }
        match part {
            UnitPart::Thousands => self.scale = "thousand".into(),
            UnitPart::Divisor => self.scale = format!("/ {word}"),
            UnitPart::Scale => self.scale = word.into(),
            UnitPart::Sign => self.sign = word.into(),
            UnitPart::Time => {
                self.time = word.into();
                self.is_per_time = place.follows_per;
            }
            UnitPart::VagueTime => self.time = word.into(),
            UnitPart::Nothing => {}
        }
    }

    fn unit_part(&self, word: &str, place: Place) -> Option<UnitPart> {
        match word.parse::<u32>() {
            Ok(_) if word == "000" => return Some(UnitPart::Thousands),
            Ok(_) if place.follows_per => return Some(UnitPart::Divisor),
            Ok(1000) => return Some(UnitPart::Thousands),
            Ok(year) if LIKELY_YEARS.contains(&year.into()) => return Some(UnitPart::Nothing),
            _ => {}
        }
        // The plural of "000s".
        if word == "s" && !self.scale.is_empty() {
            return Some(UnitPart::Nothing);
        }
        if !may_be_unit(word, place) {
            return None;
        }
        match meaning(word) {
            Word::Time(..) | Word::Every(..) => Some(UnitPart::Time),
            Word::Vague | Word::Unclear(_) => Some(UnitPart::VagueTime),
            Word::Scale(_) => Some(UnitPart::Scale),
            Word::Percent | Word::Money(..) => Some(UnitPart::Sign),
            Word::Working => Some(UnitPart::Nothing),
            Word::Period if place.follows_per => Some(UnitPart::Nothing),
            _ => None,
        }
    }

    pub fn has_unit(&self) -> bool {
        !(self.scale.is_empty() && self.sign.is_empty() && self.time.is_empty())
    }

    /// Whether it is one month, as in "Jan", "Jan-25", "2025-01" or "Month 1".
    pub fn is_month(&self) -> bool {
        match &words(&self.main)[..] {
            [word] if month_named(word).is_some() => true,
            [word, number] if word == "m" || word == "month" => number.parse::<u8>().is_ok(),
            all => {
                let is_quarter = all.iter().any(|word| word == "q");
                all.len() <= MOST_WORDS_IN_DATE
                    && !is_quarter
                    && Date::read(&self.main, true).is_some()
            }
        }
    }

    /// A cell's text, with the parts of the unit that it lacks.
    pub fn completed(&self, text: &str, time_use: TimeUse) -> String {
        let own: Vec<Word> = words(text)
            .iter()
            .filter(|word| word.starts_with(char::is_alphabetic))
            .map(|word| meaning(word))
            .collect();
        let has_time = own.iter().copied().any(is_time);
        let has_sign = text.contains(SIGNS) || own.iter().copied().any(is_sign);
        let time = if has_time { String::new() } else { self.time_after_figure(time_use) };
        let sign = if has_sign { "" } else { &self.sign };
        // "5 $ / 100", but "5 thousand $".
        let parts = if self.scale.starts_with('/') {
            [text, sign, &self.scale, &time]
        } else {
            [text, &self.scale, sign, &time]
        };
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    }

    fn time_after_figure(&self, time_use: TimeUse) -> String {
        if self.time.is_empty() || time_use == TimeUse::NamesPeriod {
            return String::new();
        }
        let is_rate = self.is_per_time || time_use == TimeUse::Rate;
        let says_so_itself = matches!(meaning(&self.time), Word::Every(..));
        if is_rate && !says_so_itself { format!("per {}", self.time) } else { self.time.clone() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn completed(heading: &str, cell: &str, time_use: TimeUse) -> String {
        Heading::read(heading).completed(cell, time_use)
    }

    #[test]
    fn a_unit_and_a_year_are_no_part_of_the_name() {
        assert_eq!(Heading::read("Units sold per week 2026 (net)").name, ["units", "sold"]);
        assert_eq!(Heading::read("Cost per order").name, ["cost", "per", "order"]);
    }

    #[test]
    fn a_word_that_could_be_a_unit_stays_where_it_is_the_name() {
        for text in ["Days", "Min order", "Std dev"] {
            assert!(!Heading::read(text).has_unit(), "{text}");
        }
    }

    #[test]
    fn a_time_follows_a_rate_with_per_and_a_length_without() {
        assert_eq!(completed("Usage (month)", "3", TimeUse::Rate), "3 per month");
        assert_eq!(completed("Weekly usage", "3", TimeUse::Rate), "3 weekly");
        assert_eq!(completed("Growth (per year²)", "3", TimeUse::Rate), "3 per year²");
        assert_eq!(completed("Wait (days)", "3", TimeUse::Length), "3 days");
        assert_eq!(completed("Weekly usage", "3", TimeUse::NamesPeriod), "3");
    }

    #[test]
    fn a_scale_stands_before_the_sign_and_a_divisor_after_it() {
        assert_eq!(completed("Budget ($ '000s)", "5", TimeUse::Unexpected), "5 thousand $");
        assert_eq!(completed("Price ($ per 100)", "5", TimeUse::Unexpected), "5 $ / 100");
    }

    #[test]
    fn a_cell_keeps_its_own_time_and_sign() {
        assert_eq!(completed("Rate (% per year)", "2% a month", TimeUse::Rate), "2% a month");
    }

    #[test]
    fn a_month_is_told_from_a_quarter_and_a_year() {
        for text in ["Jan", "Jan-25", "2025-01", "Month 1", "M12"] {
            assert!(Heading::read(text).is_month(), "{text}");
        }
        for text in ["Q1 2025", "2025", "Month"] {
            assert!(!Heading::read(text).is_month(), "{text}");
        }
    }
}
