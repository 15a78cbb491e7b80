//! The quantities of one tier of a price list, as suppliers and textbooks word them.

use super::characters::{plain, starts_with_digit};
use super::context::Context;
use super::entry::read;
use super::expected::Expected;
use super::refusal::unreadable;
use super::token::{Kind, Token, tokens};
use super::words::Word;
use crate::error::Result;
use crate::spec::Value;
use crate::units::Dimension;

/// The figure is where the next band starts.
const BELOW: &[&str] =
    &["less than", "fewer than", "under", "below", "unter", "moins de", "menos de"];
/// The figure is the last of this band.
const UP_TO: &[&str] =
    &["up to", "or less", "or fewer", "at most", "and under", "and below", "bis", "jusqu", "hasta"];
/// The figure is the band's width.
const SO_MANY: &[&str] = &["first", "next"];
/// The band starts after the figure, unless it also says one of [`INCLUDING`].
const OVER: &[&str] = &["over", "more than", "above", ">", "über"];
const INCLUDING: &[&str] = &["and ", "or ", ">="];
/// The band starts where the one before it ends.
const THE_REST: &[&str] = &["rest", "remain", "thereafter", "additional", "further"];

/// The quantities to which one price applies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    pub from: f64,
    /// Where the next band would start, if the text says where this one ends.
    pub next: Option<f64>,
    /// The last quantity of the band, if the text counts it in.
    last: Option<f64>,
}

impl Band {
    /// A band with no stated end.
    pub fn from(from: f64) -> Self {
        Self { from, next: None, last: None }
    }

    fn below(from: f64, next: f64) -> Self {
        Self { from, next: Some(next), last: None }
    }

    fn through(from: f64, last: f64) -> Self {
        Self { from, next: Some(last + 1.0), last: Some(last) }
    }
}

/// Reads "200-299", "5000 or more", "under 200" or "the next 300", after the band `before`.
pub fn read_band(text: &str, before: Option<Band>, context: &Context) -> Result<Band> {
    let wording = Wording::new(text);
    let mut figures = Vec::new();
    for token in tokens(&wording.without_comparisons(), context.locale)? {
        if is_foreign_unit(&token) {
            return Err(unreadable(
                "A tier starts at a number of units, such as “200” or “200-299”.",
            ));
        }
        match (token.kind, figures.last_mut()) {
            (Kind::Figure(figure), _) => figures.push(figure),
            (Kind::Word(Word::Scale(factor)), Some(last)) => *last *= factor,
            // Arithmetic, as in "12 * 24", is read as in any other field.
            (Kind::Word(Word::Sign('*' | '/' | '^')), Some(_)) => {
                let entry = read(text, Expected::Value(Dimension::GOODS), context)?;
                if let Some(Value::Number(from)) = entry.value {
                    return Ok(Band::from(from));
                }
            }
            _ => {}
        }
    }
    wording.band(&figures, before)
}

/// Whether a token is money, a share or a time. A lone letter is more likely a symbol.
fn is_foreign_unit(token: &Token) -> bool {
    let is_letter = token.text.len() == 1 && token.text.starts_with(char::is_alphabetic);
    !is_letter
        && matches!(
            token.kind,
            Kind::Word(Word::Money(..) | Word::Percent | Word::Time(..) | Word::Every(..))
        )
}

/// A band's text in plain characters and lower case.
struct Wording(String);

impl Wording {
    fn new(text: &str) -> Self {
        // The lower case of a Turkish İ ends in a combining dot, which is part of no token.
        let parts: Vec<String> = plain(text).split('İ').map(str::to_lowercase).collect();
        Self(parts.join("İ"))
    }

    /// Two spaces take the place of each, because one might join two figures into one numeral.
    fn without_comparisons(&self) -> String {
        self.0.replace(['<', '>', '=', '≤', '≥', '(', ')', '[', ']'], "  ").replace(", ", "  ")
    }

    fn says(&self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.0.contains(phrase))
    }

    /// In "Q < 200" the figure is an end, but in "200 < Q" a start.
    fn is_end_by(&self, comparisons: &[&str]) -> bool {
        self.says(comparisons) && !starts_with_digit(self.0.trim_start())
    }

    fn band(&self, figures: &[f64], before: Option<Band>) -> Result<Band> {
        let start = || match before {
            None => Ok(0.0),
            Some(band) => band.next.ok_or_else(|| unreadable("Say where this tier starts.")),
        };
        let is_up_to = self.says(UP_TO) || self.is_end_by(&["≤", "<="]);
        let is_below = self.says(BELOW) || self.is_end_by(&["<"]);
        let is_over = self.says(OVER) && !self.says(INCLUDING);
        let last_before = before.and_then(|band| band.last);
        match *figures {
            [from] if self.0.trim_start().starts_with('-') => Ok(Band::from(-from)),
            [from, last] if from <= last => Ok(Band::through(from, last)),
            [last] if is_up_to => Ok(Band::through(start()?, last)),
            [next] if is_below => Ok(Band::below(start()?, next)),
            [width] if self.says(SO_MANY) => start().map(|from| Band::below(from, from + width)),
            // After "1-500", an order of 500 is not yet "over 500".
            [from] if is_over && last_before == Some(from) => Ok(Band::from(from + 1.0)),
            [from] => Ok(Band::from(from)),
            [] if before.is_some() && self.says(THE_REST) => start().map(Band::from),
            _ => Err(unreadable(
                "Give the quantity at which the tier starts, such as “200” or “200-299”.",
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Calendar;

    fn after_one_to_500(text: &str) -> Result<Band> {
        read_band(text, Some(Band::through(1.0, 500.0)), &Context::new("en", Calendar::default()))
    }

    #[test]
    fn a_band_is_read_in_the_light_of_the_one_before() {
        for (text, from, next) in [
            ("501-999", 501.0, Some(1000.0)),
            ("Up to 999", 501.0, Some(1000.0)),
            ("Q <= 999", 501.0, Some(1000.0)),
            ("Q < 1k", 501.0, Some(1000.0)),
            ("the next 300", 501.0, Some(801.0)),
            ("600 < Q", 600.0, None),
            ("ÜBER 500", 501.0, None),
            ("500 and over", 500.0, None),
            ("600 VE ÜZERİ", 600.0, None),
            ("the rest", 501.0, None),
            ("50 * 12", 600.0, None),
        ] {
            let band = after_one_to_500(text).unwrap();
            assert_eq!((band.from, band.next), (from, next), "{text}");
        }
    }

    #[test]
    fn money_or_a_falling_range_is_no_band() {
        assert!(after_one_to_500("$600").unwrap_err().reason.starts_with("A tier starts at"));
        assert!(after_one_to_500("900-600").unwrap_err().reason.starts_with("Give the quantity"));
    }
}
