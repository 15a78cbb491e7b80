//! One field's text as a value of the field's dimension: converted, or refused.

use super::amount::{Amount, sum};
use super::body::body;
use super::context::Context;
use super::expected::{Converted, Expected};
use super::parser::Mentions;
use super::phrase::Phrase;
use super::refusal::unreadable;
use crate::digits::round_significant;
use crate::error::Result;
use crate::spec::{SURE_DIGITS, Value};
use crate::units::{Dimension, TimeUnit};

/// What a price list says of a tier that has the list price.
const NO_DISCOUNT: [&str; 8] =
    ["no discount", "none", "list", "list price", "full price", "-", "–", "—"];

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

impl Entry {
    /// Takes in one term of the text's sum.
    fn add(&mut self, term: &Amount, expected: Expected) -> Result<()> {
        let change = term.value().map(|share| share / term.time_scale);
        if let Some(value) = self.value
            && term.unit.is_share
            && expected.is_relative(&self.written.unit, change)
        {
            let changed =
                Amount::bare(value).times(Amount::bare(change.map(|share| 1.0 + share)))?;
            self.value = Some(changed.figures.map(|number| round_significant(number, SURE_DIGITS)));
            return Ok(());
        }
        let (total, more) = match expected.convert(term, &self.mentions)? {
            Converted::Value(value) => (&mut self.value, value),
            Converted::Share(share) => (&mut self.share, share),
        };
        *total = Some(total.map_or(more, |total| sum(total, more)));
        Ok(())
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
        entry.add(term, expected)?;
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
    let body = if NO_DISCOUNT.contains(&body.to_lowercase().as_str()) { "0%" } else { &body };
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
    let figure = term.number()?.abs();
    let discount = if term.unit.is_share { figure * list_price } else { figure };
    let value = Some(Value::Number(round_significant(list_price - discount, SURE_DIGITS)));
    Ok(Entry { value, share: None, written: term, time_unit: None, mentions })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Calendar;

    const GOODS_PER_TIME: Expected = Expected::Value(Dimension { time: -1, ..Dimension::GOODS });
    const PRICE: Expected = Expected::Value(Dimension::PRICE);

    fn in_years() -> Context {
        Context::new("en", Calendar { unit: Some(TimeUnit::Year), ..Calendar::default() })
    }

    #[test]
    fn a_text_is_converted_to_the_unit_of_its_field() {
        for (text, expected, number) in [
            ("80 boxes weekly", GOODS_PER_TIME, 4160.0),
            ("Monthly demand: 50", GOODS_PER_TIME, 600.0),
            ("D = 10 (per quarter)", GOODS_PER_TIME, 40.0),
            ("half a year", Expected::Value(Dimension::TIME), 0.5),
            ("$30 per 100 units", PRICE, 0.3),
            ("£10 - 2%", PRICE, 9.8),
            ("3 months' supply", Expected::Stock { demand: 1200.0 }, 300.0),
            ("monthly", Expected::Order { demand: 1200.0 }, 100.0),
        ] {
            let entry = read(text, expected, &in_years()).unwrap();
            assert_eq!(entry.value, Some(Value::Number(number)), "{text}");
        }
    }

    #[test]
    fn a_holding_cost_keeps_its_money_and_its_share_apart() {
        let entry = read("$2 a year + 1% a month", Expected::HoldingCost, &in_years()).unwrap();
        assert_eq!(entry.value, Some(Value::Number(2.0)));
        assert_eq!(entry.share, Some(Value::Number(0.12)));
    }

    #[test]
    fn a_refusal_says_what_is_wrong() {
        for (text, start) in [
            ("3 weeks", "This is a length of time. The field takes money for each unit"),
            ("$3 + €4", "Two currencies are in use, $ and €."),
            ("3 per mnoth", "Is “mnoth” meant to be “month”?"),
            ("3\t4", "This looks like 2 cells of a table."),
            ("5% off", "A discount needs the price"),
            ("1/0", "“1/0” has no finite value."),
        ] {
            let reason = read(text, PRICE, &in_years()).unwrap_err().reason;
            assert!(reason.starts_with(start), "{text}: {reason}");
        }
    }

    #[test]
    fn a_later_price_may_be_a_discount_off_the_list_price() {
        for (text, price) in [("$18", 18.0), ("5%", 19.0), ("$3 off", 17.0), ("No discount", 20.0)]
        {
            let entry = read_price(text, Some(20.0), &in_years()).unwrap();
            assert_eq!(entry.value, Some(Value::Number(price)), "{text}");
        }
    }
}
