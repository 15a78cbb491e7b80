//! One field's text as a value of the field's dimension: converted, or refused.

use super::amount::{Amount, Per, WrittenUnit, sum};
use super::phrase::{Mentions, Phrase};
use super::token::{Kind, Token, tokens};
use super::words::{Word, meaning};
use super::{Context, number, unreadable};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::spec::Value;
use crate::units::{Dimension, TimeUnit, Unit};
use serde::Serialize;
use tsify::Tsify;

const LONGEST_FIELD: usize = 500;

/// What a field takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Expected {
    Value(Dimension),
    /// Money per unit and time, a share of the price per time, or both.
    HoldingCost,
    /// A number of units, or a time's demand where the text asks for that: "two weeks' supply".
    Stock {
        demand: f64,
    },
    /// A number of units, or how often to order: "monthly", "every 10 days".
    Order {
        demand: f64,
    },
    /// A number with no unit to convert to.
    Number,
    /// Whatever the text says, for a formula's name whose dimension is not known.
    Anything,
}

/// A text that has been read.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    /// Absent only from a holding cost that is all share.
    pub value: Option<Value>,
    /// The share of the price in a holding cost.
    pub share: Option<Value>,
    /// The first term, as it was written.
    pub written: Amount,
    /// The first unit of time that the text names.
    pub time_unit: Option<TimeUnit>,
    pub mentions: Mentions,
}

/// The figures within a text, so that a slider can move them and leave the words as they are.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Dial {
    /// The text before the figures.
    pub before: String,
    /// The figures, in the text's own unit.
    pub figures: Value,
    /// The text after the figures.
    pub after: String,
}

impl Expected {
    /// What a figure in this unit takes. One with no unit takes whatever its text says.
    pub fn in_unit(unit: Unit) -> Self {
        if unit == Unit::NONE { Self::Anything } else { Self::Value(unit.dimension()) }
    }

    pub fn dimension(self) -> Dimension {
        match self {
            Self::Value(dimension) => dimension,
            Self::HoldingCost => Dimension::HOLDING,
            Self::Stock { .. } | Self::Order { .. } => Dimension::GOODS,
            Self::Number | Self::Anything => Dimension::PLAIN,
        }
    }

    /// The term's value, and whether it is a share of the price.
    fn convert(self, term: &Amount, mentions: &Mentions) -> Result<(Value, bool)> {
        let (unit, value) = (term.unit, term.value());
        let dimension = self.dimension();
        let is_plain = unit.money == 0 && !unit.is_share;
        let fits = match self {
            Self::HoldingCost if unit.is_share && matches!(unit.time, 0 | -1) => {
                return Ok((value, true));
            }
            Self::Stock { demand } | Self::Order { demand }
                if unit.time == 1
                    && is_plain
                    && (mentions.cover || matches!(self, Self::Order { .. })) =>
            {
                return Ok((value.map(|length| length * demand), false));
            }
            Self::Order { demand } if unit.time == -1 && is_plain && value.low() > 0.0 => {
                return Ok((value.map(|frequency| demand / frequency), false));
            }
            Self::Number => {
                unit.time == 0 && unit.named.is_none() && unit.per.is_none() && !unit.counts_goods
            }
            Self::Anything => unit.per != Some(Per::Noun) || unit.money == 1,
            _ => dimension.admits(&unit),
        };
        if fits {
            return Ok((value, false));
        }
        let wanted =
            if self == Self::Number { "a plain number".into() } else { dimension.described() };
        Err(unreadable(format!("This is {}. The field takes {wanted}.", unit.described())))
    }

    /// Whether a percentage after another term changes that term, as in "£10 - 2%".
    fn is_relative(self, before: &WrittenUnit, change: Value) -> bool {
        match self {
            _ if before.is_share => false,
            Self::HoldingCost => change.high() < 0.0,
            Self::Number | Self::Anything => before.money == 1,
            _ => !self.dimension().takes_shares(),
        }
    }
}

/// The text without what may stand around a value: spaces, and a name such as "D =".
fn body(text: &str) -> Result<String> {
    if text.chars().nth(LONGEST_FIELD).is_some() {
        return Err(Error::limit(
            "value",
            format!("A field holds at most {LONGEST_FIELD} characters."),
        ));
    }
    let has_digit = |part: &str| number::plain(part).contains(|c: char| c.is_ascii_digit());
    let cells = text.split(['\t', '\n', '\r']).filter(|cell| has_digit(cell)).count();
    if cells > 1 {
        return Err(unreadable(format!(
            "This looks like {cells} cells of a table. A field takes one value."
        )));
    }
    let text = number::plain(text);
    let is_name = |name: &str| {
        !name.contains(['(', '<', '>']) && !name.trim().starts_with(|c: char| c.is_ascii_digit())
    };
    Ok(match text.split_once(['=', ':']).filter(|(name, _)| is_name(name)) {
        Some((name, value)) => name.split(' ').fold(value.trim().into(), with_time_of),
        None => text.trim().into(),
    })
}

/// A time in a label, as in "Weekly demand:", is part of the value.
fn with_time_of(value: String, word: &str) -> String {
    match meaning(&number::lower_case(word)) {
        _ if word.len() <= 2 => value,
        Word::Time(..) => format!("{value} per {word}"),
        Word::Every(..) | Word::Vague => format!("{value} {word}"),
        _ => value,
    }
}

/// Reads one field.
pub fn read(text: &str, expected: Expected, context: &Context) -> Result<Entry> {
    let Phrase { terms, mentions } = Phrase::read(&body(text)?, expected.dimension(), context)?;
    if mentions.off {
        return Err(unreadable(
            "A discount needs the price that it is taken off, as in “£10 - 2%”.",
        ));
    }
    let time_unit = terms.iter().find_map(|term| term.unit.named);
    let mut entry = Entry { value: None, share: None, written: terms[0], time_unit, mentions };
    for term in &terms {
        let change = term.value().map(|share| share / term.time_scale);
        if let Some(value) = entry
            .value
            .filter(|_| term.unit.is_share && expected.is_relative(&terms[0].unit, change))
        {
            let changed =
                Amount::bare(value).times(Amount::bare(change.map(|share| 1.0 + share)))?;
            entry.value = Some(changed.figures.map(|number| round_significant(number, 15)));
            continue;
        }
        let (value, is_share) = expected.convert(term, &mentions)?;
        let total = if is_share { &mut entry.share } else { &mut entry.value };
        *total = Some(total.map_or(value, |total| sum(total, value)));
    }
    for value in entry.value.iter().chain(&entry.share) {
        if !value.corners().iter().all(|corner| corner.is_finite()) {
            return Err(unreadable(format!("“{}” has no finite value.", text.trim())));
        }
        value.check("value")?;
    }
    Ok(entry)
}

/// A later tier's price: an amount, or a discount off `list_price`.
pub fn read_price(text: &str, list_price: Option<f64>, context: &Context) -> Result<Entry> {
    let body = body(text)?;
    let unchanged = ["no discount", "none", "list", "list price", "full price", "-", "–", "—"];
    let body = if unchanged.contains(&number::lower_case(&body).as_str()) { "0%" } else { &body };
    let Phrase { terms, mentions } = Phrase::read(body, Dimension::PRICE, context)?;
    let [term] = terms[..] else {
        return read(&body.replace(" off", ""), Expected::Value(Dimension::PRICE), context);
    };
    if !term.unit.is_share && !mentions.off {
        return read(text, Expected::Value(Dimension::PRICE), context);
    }
    let list_price = list_price.ok_or_else(|| {
        unreadable("The first tier needs a price, for the discounts to come off.")
    })?;
    if term.unit.time != 0 {
        return Err(unreadable("A discount is not per time."));
    }
    let cut = term.number()?.abs() * if term.unit.is_share { list_price } else { 1.0 };
    let value = Some(Value::Number(round_significant(list_price - cut, 15)));
    Ok(Entry { value, share: None, written: term, time_unit: None, mentions })
}

/// The unit of the text's first amount, whatever the field. It tells where a refused text belongs.
pub fn unit_of(text: &str, context: &Context) -> Option<WrittenUnit> {
    Some(Phrase::read(&body(text).ok()?, Dimension::PLAIN, context).ok()?.terms[0].unit)
}

/// The first run of figures in a text that has no unit of its own.
pub fn dial(text: &str, context: &Context) -> Option<Dial> {
    let text = body(text).ok()?;
    let tokens = tokens(&text, context.locale).ok()?;
    let is_figure =
        |kind| matches!(kind, Kind::Figure(_) | Kind::Bracketed(..) | Kind::Word(Word::Count(_)));
    let joins = |kind| matches!(kind, Kind::Word(Word::Sign(_) | Word::To | Word::Power(_)));
    let first = tokens
        .iter()
        .position(|token| is_figure(token.kind) || token.kind == Kind::Word(Word::Sign('-')))?;
    let run = tokens[first..].iter().take_while(|token| is_figure(token.kind) || joins(token.kind));
    let start = tokens[first].start;
    let dial_to = |last: &Token| {
        let end = last.start + last.text.len();
        let [figures] = Phrase::read(&text[start..end], Dimension::PLAIN, context).ok()?.terms[..]
        else {
            return None;
        };
        let dial = Dial {
            before: text[..start].into(),
            figures: figures.figures,
            after: text[end..].into(),
        };
        (figures.unit == WrittenUnit::default()).then_some(dial)
    };
    run.filter(|token| is_figure(token.kind)).filter_map(dial_to).last()
}
