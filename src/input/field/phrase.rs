//! Reads a field's text as a sum of amounts, each with its unit.
//!
//! ```text
//! range   = sum [ ("to" | "±") sum ]
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/" | "of") signed }
//! signed  = { "+" | "-" | currency } atom [ "^" signed ] { unit }     units are in `units.rs`
//! atom    = figure | "(" range ")" | "[" range "," range "]" | "(" three or four ranges ")"
//! ```

use super::amount::{Amount, WrittenUnit, sum};
use super::token::{Kind, Token, tokens};
use super::words::Word;
use super::{Context, unreadable};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::spec::Value;
use crate::units::Dimension;

const DEEPEST_NESTING: usize = 64;

/// What a text says beside its amounts.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mentions {
    pub currency: Option<&'static str>,
    /// The weight or volume by which the goods are counted.
    pub measure: Option<&'static str>,
    pub working_days: bool,
    /// Whether a time stands for the demand within it, as in "two weeks' supply".
    pub cover: bool,
    /// Whether the amount is taken off a price.
    pub off: bool,
}

pub struct Phrase {
    pub terms: Vec<Amount>,
    pub mentions: Mentions,
}

pub(super) struct Parser<'a> {
    pub tokens: Vec<Token<'a>>,
    pub position: usize,
    pub context: &'a Context,
    /// What the field takes. It settles only what the words leave open.
    pub wanted: Dimension,
    pub mentions: Mentions,
    depth: usize,
}

impl Phrase {
    /// `text` has been through [`super::number::plain`].
    pub fn read(text: &str, wanted: Dimension, context: &Context) -> Result<Self> {
        let mentions = Mentions::default();
        let mut parser =
            Parser { tokens: Vec::new(), position: 0, context, wanted, mentions, depth: 0 };
        let terms = parser.whole(text)?;
        Ok(Self { terms, mentions: parser.mentions })
    }
}

impl<'a> Parser<'a> {
    pub fn kind(&self, ahead: usize) -> Option<Kind<'a>> {
        self.tokens.get(self.position + ahead).map(|token| token.kind)
    }

    fn take(&mut self, word: Word) -> bool {
        let found = self.kind(0) == Some(Kind::Word(word));
        self.position += usize::from(found);
        found
    }

    fn unexpected(&self) -> Error {
        unreadable(match self.tokens.get(self.position) {
            None if self.tokens.is_empty() => "Enter a number.".into(),
            None => "A number is missing.".into(),
            Some(Token { kind: Kind::Figure(_), text, .. }) => {
                format!("A field takes one value, and “{text}” is a second.")
            }
            Some(token) => format!("“{}” is not understood here.", token.text),
        })
    }

    /// Reads all of `text`, and then returns to where the parser was.
    pub fn within<T>(
        &mut self,
        text: &'a str,
        read: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let outer = std::mem::replace(&mut self.tokens, tokens(text, self.context.locale)?);
        let position = std::mem::take(&mut self.position);
        let found = read(self)?;
        if self.position < self.tokens.len() {
            return Err(self.unexpected());
        }
        (self.tokens, self.position) = (outer, position);
        Ok(found)
    }

    fn whole(&mut self, text: &'a str) -> Result<Vec<Amount>> {
        self.within(text, Self::range)
    }

    fn range(&mut self) -> Result<Vec<Amount>> {
        let is_between =
            self.tokens.first().is_some_and(|first| first.text.eq_ignore_ascii_case("between"));
        let terms = self.sum(is_between)?;
        if self.take(Word::Sign('±')) {
            let (centre, spread) = (single(terms)?, single(self.sum(false)?)?);
            return spread_around(centre.sharing_time(&spread), spread).map(|range| vec![range]);
        }
        if self.take(Word::To) || self.take(Word::Sign('–')) || self.take(Word::And) {
            return listed(&[single(terms)?, single(self.sum(false)?)?]).map(|range| vec![range]);
        }
        // With a unit, "3-5 days" is a range. Nobody writes a negative amount that way.
        if let [low, high] = terms[..]
            && high.figures.high() < -low.figures.high()
            && (high.unit.time != 0
                || high.unit.counts_goods
                || high.unit.money != 0
                || high.unit.is_share)
            && self.wanted != Dimension::PLAIN
            && !(high.unit.is_share && (low.unit.money != 0 || self.wanted == Dimension::PRICE))
        {
            return listed(&[low, high.negated()]).map(|range| vec![range]);
        }
        Ok(terms)
    }

    fn sum(&mut self, ends_at_and: bool) -> Result<Vec<Amount>> {
        let mut terms = self.product()?;
        loop {
            // "2 weeks 3 days" is a sum too.
            let continues = terms[terms.len() - 1].unit.time == 1
                && matches!(
                    (self.kind(0), self.kind(1)),
                    (Some(Kind::Figure(_)), Some(Kind::Word(Word::Time(..))))
                );
            if continues || self.take(Word::Sign('+')) || (!ends_at_and && self.take(Word::And)) {
                terms.extend(self.product()?);
            } else if self.take(Word::Sign('-')) {
                terms.extend(self.product()?.into_iter().map(Amount::negated));
            } else {
                let last = terms[terms.len() - 1];
                return Ok(terms.into_iter().map(|term| term.sharing_time(&last)).collect());
            }
        }
    }

    /// Whether a bracket, a function or π comes next, which multiplies without a sign.
    fn is_at_factor(&self) -> bool {
        self.tokens.get(self.position).is_some_and(|next| match next.kind {
            Kind::Bracketed(opening, _) => opening == '(',
            Kind::Figure(_) => next.text.starts_with(char::is_alphabetic),
            Kind::Word(word) => word == Word::Count(std::f64::consts::PI),
        })
    }

    fn product(&mut self) -> Result<Vec<Amount>> {
        let mut terms = self.signed(true)?;
        loop {
            let side_by_side = terms.iter().all(Amount::is_bare) && self.is_at_factor();
            let of_share = terms.iter().all(|term| term.unit.is_share) && self.take(Word::Of);
            if side_by_side || of_share || self.take(Word::Sign('*')) {
                let factor = single(self.signed(true)?)?;
                terms = terms.into_iter().map(|term| term.times(factor)).collect::<Result<_>>()?;
            } else if self.take(Word::Sign('/')) {
                terms = self.quotient(terms)?;
            } else {
                return Ok(terms);
            }
        }
    }

    /// The words after "1/2" belong to the half, unless they say what is divided by.
    fn quotient(&mut self, terms: Vec<Amount>) -> Result<Vec<Amount>> {
        let mut divisor = self.signed(false)?;
        let has_own_unit = match self.kind(0) {
            Some(Kind::Word(Word::Percent | Word::Money(..) | Word::Scale(_))) => true,
            Some(Kind::Word(Word::Time(..))) => self.wanted.time != 1,
            _ => divisor[0].unit.money != 0,
        };
        if has_own_unit {
            self.units(&mut divisor)?;
        }
        let divisor = single(divisor)?;
        let mut terms: Vec<Amount> =
            terms.into_iter().map(|term| term.over(divisor)).collect::<Result<_>>()?;
        self.units(&mut terms)?;
        Ok(terms)
    }

    /// Every recursion passes through here, so this is where depth is limited.
    fn signed(&mut self, with_units: bool) -> Result<Vec<Amount>> {
        self.depth += 1;
        if self.depth > DEEPEST_NESTING {
            return Err(unreadable(format!(
                "A field may be nested at most {DEEPEST_NESTING} deep."
            )));
        }
        let (mut is_negative, mut lead) = (false, Amount::bare(1.0));
        while let Some(Kind::Word(word)) = self.kind(0) {
            match word {
                Word::Sign('-' | '–') => is_negative = !is_negative,
                Word::Money(sign, worth) => self.money(&mut lead, sign, worth)?,
                Word::Off => self.mentions.off = true,
                Word::Sign('+') | Word::Filler | Word::Of | Word::Cover | Word::Order => {}
                Word::Per if self.wanted.time >= 0 => {}
                Word::Every(unit, count) if self.kind(1).is_some() => {
                    self.time(&mut lead, unit, count, -1)
                }
                // As in "cases of 24". Any other word before the figure might change its meaning.
                Word::Noun if self.kind(1) == Some(Kind::Word(Word::Of)) => {}
                _ => break,
            }
            self.position += 1;
        }
        let mut terms = self.atom()?;
        let exponent = match self.kind(0) {
            Some(Kind::Word(Word::Power(power))) if self.take(Word::Power(power)) => {
                Some(f64::from(power))
            }
            _ if self.take(Word::Sign('^')) => Some(single(self.signed(false)?)?.number()?),
            _ => None,
        };
        if let Some(exponent) = exponent {
            let base = single(terms)?;
            if base.unit.time != 0 {
                return Err(unreadable("A time cannot be raised to a power here."));
            }
            terms = vec![Amount::bare(libm::pow(base.number()?, exponent))];
        }
        for term in &mut terms {
            let unit = term.unit;
            *term = term.times(if is_negative { lead.negated() } else { lead })?;
            term.unit.is_share = unit.is_share;
            term.unit.money = term.unit.money.min(1).max(unit.money);
        }
        if with_units {
            self.units(&mut terms)?;
        }
        self.depth -= 1;
        Ok(terms)
    }

    fn atom(&mut self) -> Result<Vec<Amount>> {
        let is_article = self.is_article(0);
        let terms = match self.kind(0) {
            Some(Kind::Figure(number) | Kind::Word(Word::Count(number))) => {
                vec![Amount::bare(number)]
            }
            Some(Kind::Bracketed(opening, inside)) => self.bracketed(opening, inside)?,
            // "A week" and "monthly" have a figure of one.
            Some(Kind::Word(Word::Noun)) if is_article && self.wanted.time >= 0 => {
                vec![Amount::bare(1.0)]
            }
            Some(Kind::Word(Word::Time(..) | Word::Every(..)))
                if self.wanted == Dimension::GOODS =>
            {
                return Ok(vec![Amount::bare(1.0)]);
            }
            _ => return Err(self.unexpected()),
        };
        // "Half a month" is no rate.
        let is_half = self.kind(0) == Some(Kind::Word(Word::Count(0.5))) && self.is_article(1);
        self.position += 1 + usize::from(is_half);
        Ok(terms)
    }

    fn bracketed(&mut self, opening: char, inside: &'a str) -> Result<Vec<Amount>> {
        let items = items(inside);
        // "(2,5)" is a decimal.
        let is_list = items.len() > 2
            || (items.len() == 2 && (inside.contains(';') || inside.contains(", ")));
        match (opening, items.len()) {
            ('(', _) if !is_list => self.whole(inside),
            ('[', 2) | ('(', 3 | 4) => {
                let amounts = items.into_iter().map(|item| single(self.whole(item)?));
                Ok(vec![listed(&amounts.collect::<Result<Vec<_>>>()?)?])
            }
            ('[', _) => Err(unreadable("An interval has two ends: [48, 52] or [1,1; 1,5].")),
            _ => Err(unreadable(
                "A fuzzy number has three or four numbers; an interval is [low, high].",
            )),
        }
    }
}

/// The items between one pair of brackets. A semicolon separates them if there is one; otherwise a
/// comma with a space; otherwise any comma.
fn items(inside: &str) -> Vec<&str> {
    let is_outermost =
        |before: &str| before.matches(['(', '[']).count() == before.matches([')', ']']).count();
    let split = |separator: &str| {
        let (mut parts, mut start) = (Vec::new(), 0);
        for (at, _) in
            inside.match_indices(separator).filter(|(at, _)| is_outermost(&inside[..*at]))
        {
            parts.push(&inside[start..at]);
            start = at + separator.len();
        }
        parts.push(&inside[start..]);
        parts
    };
    [";", ", ", ",", ".."]
        .into_iter()
        .map(split)
        .find(|parts| parts.len() > 1)
        .unwrap_or(vec![inside])
}

/// The unit that several amounts have in common.
fn shared_unit(amounts: &[Amount]) -> Result<WrittenUnit> {
    amounts.iter().try_fold(amounts[0].unit, |unit, Amount { unit: next, .. }| {
        let (money, is_share) = (unit.money.max(next.money), unit.is_share || next.is_share);
        if unit.time != next.time || (is_share && money != 0) {
            return Err(unreadable(
                "These figures are of different kinds, and cannot be combined.",
            ));
        }
        let counts_goods = unit.counts_goods || next.counts_goods;
        Ok(WrittenUnit { money, is_share, counts_goods, per: unit.per.or(next.per), ..unit })
    })
}

/// The terms of a sum as one amount.
fn single(terms: Vec<Amount>) -> Result<Amount> {
    if let [only] = terms[..] {
        return Ok(only);
    }
    let is_share = terms.iter().all(|term| term.unit.is_share);
    let figures = terms.iter().map(Amount::value).reduce(sum).unwrap_or(Value::Number(0.0));
    Ok(Amount {
        figures,
        scale: 1.0,
        unit: WrittenUnit { is_share, ..shared_unit(&terms)? },
        ..terms[0]
    })
}

/// An interval from two amounts, or a fuzzy number from three or four.
fn listed(amounts: &[Amount]) -> Result<Amount> {
    let last = amounts[amounts.len() - 1];
    let mut amounts: Vec<Amount> =
        amounts.iter().map(|amount| amount.sharing_time(&last)).collect();
    for amount in &mut amounts {
        // "10 to 15%" and "2 to 3 thousand" share more than the time; "0.1 to 15%" does not.
        let shared = Amount { scale: last.scale, ..*amount };
        let has_none = amount.scale == amount.time_scale && amount.time_scale == last.time_scale;
        let gap = |amount: &Amount| libm::log(amount.value().high() / last.value().high()).abs();
        if has_none && gap(&shared) < gap(amount) {
            *amount = shared;
        }
    }
    let figures = match amounts.iter().map(Amount::number).collect::<Result<Vec<_>>>()?[..] {
        [a, b, c] => Value::Fuzzy { fuzzy: [a, b, b, c] },
        [a, b, c, d] => Value::Fuzzy { fuzzy: [a, b, c, d] },
        ref ends => Value::Interval { interval: [ends[0], ends[1]] },
    };
    figures.check("value")?;
    Ok(Amount { figures, scale: 1.0, unit: shared_unit(&amounts)?, ..last })
}

/// In "4% ± 1%" and "4 ± 1%", the spread is in points and a share of the centre.
fn spread_around(centre: Amount, spread: Amount) -> Result<Amount> {
    let (middle, spread) = (centre.number()?, spread.sharing_time(&centre));
    let (reach, unit) = if spread.unit.is_share && !centre.unit.is_share {
        (middle.abs() * spread.number()? / spread.time_scale, centre.unit)
    } else {
        (spread.number()?, shared_unit(&[centre, spread])?)
    };
    let interval = [middle - reach, middle + reach].map(|end| round_significant(end, 15));
    let figures = Value::Interval { interval };
    figures.check("value")?;
    Ok(Amount { figures, scale: 1.0, unit, ..centre })
}
