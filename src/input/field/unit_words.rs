//! Reads the words after a figure: "units a year", "per 100 kg", "% p.a.".

use super::amount::{Amount, Per};
use super::characters::has_digit;
use super::parser::Parser;
use super::refusal::{two_currencies, unreadable};
use super::token::Kind;
use super::words::{Word, common_currency, misspelt_time};
use crate::error::Result;
use crate::units::TimeUnit;

/// No rate needs a higher power of time, so a larger exponent is not taken for the unit's.
const HIGHEST_POWER: f64 = 4.0;

/// Where the reader is among the words.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// Before any "per".
    Above,
    /// After a "per", which holds for all that follows: "per unit and year".
    Below,
    /// In a description such as "of the purchase price", whose nouns say nothing of the unit.
    Aside,
}

impl Parser<'_> {
    /// Applies the words at the present position to each of the terms.
    pub(super) fn units(&mut self, terms: &mut [Amount]) -> Result<()> {
        let start = self.position;
        for term in terms {
            self.position = start;
            self.words(term, Place::Above)?;
        }
        Ok(())
    }

    /// Whether a token is "a" or "an" before another word, and so neither "annum" nor a French year.
    pub(super) fn is_article(&self, ahead: usize) -> bool {
        let spelling = self.tokens.get(self.position + ahead).map_or("", |token| token.text);
        let names_something = |word| {
            !matches!(word, Word::Sign(_) | Word::To | Word::And | Word::Per | Word::Power(_))
        };
        ["a", "an"].iter().any(|article| article.eq_ignore_ascii_case(spelling))
            && matches!(self.kind(ahead + 1), Some(Kind::Word(word)) if names_something(word))
    }

    /// Whether a figure starts at this token, perhaps with its currency or a few words before it.
    fn starts_figure(&self, ahead: usize) -> bool {
        match self.kind(ahead) {
            Some(Kind::Word(Word::Money(..) | Word::Filler | Word::Sign('-' | '+'))) => {
                self.starts_figure(ahead + 1)
            }
            Some(Kind::Bracketed(_, inside)) => has_digit(inside),
            kind => matches!(kind, Some(Kind::Figure(_) | Kind::Word(Word::Count(_)))),
        }
    }

    /// Applies words to an amount, until a figure, an operator or the end is reached.
    fn words(&mut self, amount: &mut Amount, mut place: Place) -> Result<()> {
        while let Some(&token) = self.tokens.get(self.position) {
            let spelling = token.text.to_lowercase();
            let word = match token.kind {
                // A remark in brackets, as in "5 (per week)".
                Kind::Bracketed('(', inside)
                    if !has_digit(inside) && !inside.contains(['(', '[']) =>
                {
                    self.within(inside, |parser| parser.words(amount, place))?;
                    Word::Filler
                }
                Kind::Word(word) => self.meaning_here(word, &spelling, place),
                Kind::Bracketed(..) | Kind::Figure(_) => return Ok(()),
            };
            let joins_figures = self.starts_figure(1) || self.kind(1).is_none();
            match word {
                Word::Of if joins_figures && place == Place::Below && !amount.unit.is_share => {
                    self.per_count(amount)?
                }
                Word::Sign(_) | Word::And | Word::Of if joins_figures => return Ok(()),
                Word::To if joins_figures || spelling != "to" => {
                    self.tokens[self.position].kind = Kind::Word(Word::To);
                    return Ok(());
                }
                Word::Count(_) | Word::Sign('+' | '±' | '^' | '–') => return Ok(()),
                Word::Per | Word::Sign('/') => {
                    place = Place::Below;
                    self.per_count(amount)?;
                }
                Word::Of | Word::To => place = Place::Aside,
                word => self.apply(amount, word, place, &spelling)?,
            }
            self.position += 1;
        }
        Ok(())
    }

    /// Settles a word whose meaning depends on where it stands.
    fn meaning_here(&self, word: Word, spelling: &str, place: Place) -> Word {
        let is_below = place == Place::Below;
        match (word, spelling) {
            _ if self.is_article(0) => Word::Per,
            // The French "par an", and the "a" of annum.
            (Word::Noun, "an") => Word::Time(TimeUnit::Year, 1.0),
            (Word::Noun, "a") if is_below => Word::Time(TimeUnit::Year, 1.0),
            // The Spanish for "to" and "and".
            (Word::Noun, "a") => Word::To,
            (_, "y") if is_below && self.kind(1).is_some() => Word::And,
            (Word::Pound, _) if self.wanted.is_money() && place == Place::Above => {
                Word::Money("£", 1.0)
            }
            (Word::Pound, _) => Word::Measure("lb"),
            _ => word,
        }
    }

    /// The count of "per 100 units" or "every two weeks", if one follows.
    fn per_count(&mut self, amount: &mut Amount) -> Result<()> {
        if let Some(Kind::Figure(count) | Kind::Word(Word::Count(count))) = self.kind(1) {
            if count <= 0.0 {
                return Err(unreadable("This is divided by zero."));
            }
            amount.scale /= count;
            if matches!(self.kind(2), Some(Kind::Word(Word::Time(..)))) {
                amount.time_scale /= count;
            }
            self.position += 1;
        }
        Ok(())
    }

    /// Applies a word that does not change the reader's place.
    fn apply(
        &mut self,
        amount: &mut Amount,
        word: Word,
        place: Place,
        spelling: &str,
    ) -> Result<()> {
        let unit = &mut amount.unit;
        let is_below = place == Place::Below;
        match word {
            Word::Time(..) if place == Place::Aside => {
                return Err(unreadable(format!("Write “per {spelling}” if this is a rate.")));
            }
            Word::Time(named, count) => {
                let power = self.power_at(place);
                self.time(amount, named, count, power);
            }
            Word::Every(named, count) => self.time(amount, named, count, -1),
            Word::Period => unit.time += self.power_at(place),
            Word::Vague => {
                return Err(unreadable(format!(
                    "“{spelling}” can mean several things. Give times in years, quarters, months, weeks, days or hours, and numbers in full."
                )));
            }
            // So much a year for each dollar of stock is a share.
            Word::Money(..) if is_below => {
                unit.money = 0;
                unit.is_share = true;
            }
            Word::Money(sign, worth) if place == Place::Above => self.money(amount, sign, worth)?,
            Word::Percent if unit.is_share || unit.money != 0 || place != Place::Above => {
                return Err(unreadable("A percentage does not belong here."));
            }
            Word::Percent => {
                unit.is_share = true;
                amount.scale /= 100.0;
            }
            Word::Scale(factor) if is_below => amount.scale /= factor,
            Word::Scale(factor) => amount.scale *= factor,
            Word::Power(_) => return Err(unreadable("A power does not belong here.")),
            Word::Working => self.mentions.working_days = true,
            Word::Cover => self.mentions.cover = true,
            Word::Off => self.mentions.off = true,
            Word::Unit | Word::Measure(_) | Word::Order | Word::Noun => {
                if word == Word::Noun
                    && let Some(time) = misspelt_time(spelling)
                {
                    return Err(unreadable(format!("Is “{spelling}” meant to be “{time}”?")));
                }
                self.goods(amount, word, place, spelling)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// Applies a word that names the goods, or what an amount is paid for.
    fn goods(
        &mut self,
        amount: &mut Amount,
        word: Word,
        place: Place,
        spelling: &str,
    ) -> Result<()> {
        if let Word::Measure(measure) = word
            && let Some(other) =
                self.mentions.measure.replace(measure).filter(|other| *other != measure)
        {
            return Err(unreadable(format!(
                "This counts the goods both in {other} and in {measure}."
            )));
        }
        let before = self.position.checked_sub(1).map(|before| self.tokens[before].kind);
        let follows_per = matches!(before, Some(Kind::Word(Word::Per | Word::Sign('/'))));
        let per = &mut amount.unit.per;
        match (place, word, *per) {
            (Place::Above, ..) => amount.unit.counts_goods = true,
            (Place::Aside, ..) => {}
            // A second unknown "per" is most likely a time, in a spelling that is not known.
            (_, Word::Noun, Some(_)) if follows_per => {
                return Err(unreadable(format!(
                    "“{spelling}” is not a unit of time that LotLab knows."
                )));
            }
            (_, Word::Noun, None) if amount.unit.time == 0 || follows_per => *per = Some(Per::Noun),
            (_, Word::Order, None | Some(Per::Noun)) => *per = Some(Per::Order),
            (_, Word::Unit | Word::Measure(_), None | Some(Per::Noun)) => *per = Some(Per::Unit),
            _ => {}
        }
        Ok(())
    }

    /// The power of the present unit, which is negated after a "per".
    fn power_at(&mut self, place: Place) -> i32 {
        if place == Place::Below { -self.power() } else { self.power() }
    }

    /// The power that follows a unit, as in "month²" or "year^-1"; otherwise 1.
    fn power(&mut self) -> i32 {
        let caret = Some(Kind::Word(Word::Sign('^')));
        let (power, length) = match [1, 2, 3].map(|ahead| self.kind(ahead)) {
            [Some(Kind::Word(Word::Power(power))), ..] => (f64::from(power), 1),
            [sign, Some(Kind::Figure(power)), _] if sign == caret => (power, 2),
            [sign, Some(Kind::Word(Word::Sign('-'))), Some(Kind::Figure(power))]
                if sign == caret =>
            {
                (-power, 3)
            }
            _ => return 1,
        };
        if power.fract() != 0.0 || power.abs() > HIGHEST_POWER {
            return 1;
        }
        self.position += length;
        power as i32
    }

    /// Multiplies an amount by a power of `count` units of time.
    pub(super) fn time(&mut self, amount: &mut Amount, unit: TimeUnit, count: f64, power: i32) {
        amount.unit.named.get_or_insert(unit);
        amount.in_time(power, count * self.context.length_of(unit, power > 0));
    }

    /// Makes an amount money, in a currency that must agree with the rest of the text.
    pub(super) fn money(
        &mut self,
        amount: &mut Amount,
        sign: &'static str,
        worth: f64,
    ) -> Result<()> {
        let known = self.mentions.currency.unwrap_or(sign);
        let common = common_currency(known, sign);
        self.mentions.currency = Some(common.ok_or_else(|| two_currencies(known, sign))?);
        amount.unit.money = 1;
        amount.scale *= worth;
        Ok(())
    }
}
