//! Price lists as suppliers and textbooks print them.

use super::token::{Kind, tokens};
use super::words::Word;
use super::{Context, Expected, Locale, number, read, unreadable};
use crate::error::Result;
use crate::spec::Value;
use crate::units::Dimension;

/// The quantities to which one price applies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    pub from: f64,
    /// Where the next band would start, if the text says where this one ends.
    pub next: Option<f64>,
    /// The last quantity of the band, if the text counts it in.
    last: Option<f64>,
}

fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

impl Band {
    pub fn from(from: f64) -> Self {
        Self { from, next: None, last: None }
    }
}

/// Reads "200-299", "5000 or more", "under 200" or "the next 300", after the band `before`.
pub fn read_band(text: &str, before: Option<Band>, context: &Context) -> Result<Band> {
    let plain = number::lower_case(&number::plain(text));
    let says = |phrases: &[&str]| phrases.iter().any(|phrase| plain.contains(phrase));
    let bare =
        plain.replace(['<', '>', '=', '≤', '≥', '(', ')', '[', ']'], "  ").replace(", ", "  ");
    let mut figures = Vec::new();
    for token in tokens(&bare, context.locale)? {
        match (token.kind, figures.last_mut()) {
            (Kind::Figure(figure), _) => figures.push(figure),
            (Kind::Word(Word::Scale(factor)), Some(last)) => *last *= factor,
            (Kind::Word(Word::Money(..) | Word::Percent | Word::Time(..) | Word::Every(..)), _)
                if token.text.len() > 1 || !token.text.starts_with(char::is_alphabetic) =>
            {
                return Err(unreadable(
                    "A tier starts at a number of units, such as “200” or “200-299”.",
                ));
            }
            (Kind::Word(Word::Sign('*' | '/' | '^')), Some(_)) => {
                let entry = read(text, Expected::Value(Dimension::GOODS), context)?;
                if let Some(Value::Number(from)) = entry.value {
                    return Ok(Band::from(from));
                }
            }
            _ => {}
        }
    }
    let continued = || match before {
        None => Ok(0.0),
        Some(band) => band.next.ok_or_else(|| unreadable("Say where this tier starts.")),
    };
    // In "200 ≤ Q" the figure is a start, and in "Q < 200" an end.
    let opens_with_figure = plain.trim_start().starts_with(|c: char| c.is_ascii_digit());
    let is_below =
        says(&["less than", "fewer than", "under", "below", "unter", "moins de", "menos de"])
            || (says(&["<"]) && !says(&["<="]) && !opens_with_figure);
    let is_up_to = says(&["up to", "or less", "or fewer", "at most", "bis", "jusqu", "hasta"])
        || (says(&["≤", "<="]) && !opens_with_figure);
    let closing = |from: f64, last: f64| Band { from, next: Some(last + 1.0), last: Some(last) };
    match figures[..] {
        [from] if plain.trim_start().starts_with('-') => Ok(Band::from(-from)),
        [from, last] if from <= last => Ok(closing(from, last)),
        [last] if is_up_to || says(&["and under", "and below"]) => Ok(closing(continued()?, last)),
        [next] if is_below => Ok(Band { next: Some(next), ..Band::from(continued()?) }),
        [count] if says(&["first", "next"]) => {
            continued().map(|from| Band { next: Some(from + count), ..Band::from(from) })
        }
        // After "1-500", an order of 500 is not yet "over 500".
        [from]
            if before.is_some_and(|band| band.last == Some(from))
                && says(&["over", "more than", "above", ">", "über"])
                && !says(&["and ", "or ", ">="]) =>
        {
            Ok(Band::from(from + 1.0))
        }
        [from] => Ok(Band::from(from)),
        [] if before.is_some()
            && says(&["rest", "remain", "thereafter", "additional", "further"]) =>
        {
            continued().map(Band::from)
        }
        _ => Err(unreadable(
            "Give the quantity at which the tier starts, such as “200” or “200-299”.",
        )),
    }
}

/// Splits a pasted price list into the text of each tier's quantity and price.
pub fn split_price_list(text: &str) -> Result<Vec<[String; 2]>> {
    let is_one_line = !text.trim().contains(['\n', '\r']);
    let lines = text.split(|c| matches!(c, '\n' | '\r') || (is_one_line && c == ';'));
    let mut lines: Vec<&str> = lines.filter(|line| has_digit(line)).collect();
    if let [only] = lines[..] {
        lines = only.split(", ").collect();
    }
    let mut rows: Vec<Vec<String>> = lines.into_iter().map(cells).collect();
    rows.iter_mut().for_each(|row| row.retain(|cell| has_digit(cell) || is_remark(cell)));
    // A list across the page has its quantities in one row, and its prices in the next.
    if let [quantities, prices] = &rows[..]
        && runs_across(quantities, prices)
    {
        rows = quantities
            .iter()
            .zip(prices)
            .map(|(from, price)| vec![from.clone(), price.clone()])
            .collect();
    }
    if is_numbered(&rows) {
        rows.iter_mut().for_each(|row| drop(row.remove(0)));
    }
    let tiers = rows.into_iter().enumerate().map(|(index, mut row)| {
        if row.len() < 2 {
            return Err(unreadable(format!(
                "Line {} of the price list needs a quantity and a price.",
                index + 1
            )));
        }
        let priced = row.iter().rposition(|cell| is_price(cell) && !cell.contains('%'));
        let price = row.remove(
            priced.or(row.iter().rposition(|cell| is_price(cell))).unwrap_or(row.len() - 1),
        );
        Ok([row.swap_remove(0), price])
    });
    let tiers: Vec<[String; 2]> = tiers.collect::<Result<_>>()?;
    if tiers.is_empty() {
        Err(unreadable("Give a quantity and a price on each line."))
    } else {
        Ok(tiers)
    }
}

/// Whether two rows are a row of quantities over a row of prices, and not two tiers.
fn runs_across(quantities: &[String], prices: &[String]) -> bool {
    let has_decimals = prices.len() > 2 && prices.iter().all(|cell| cell.contains(['.', ',']));
    quantities.len() == prices.len()
        && !quantities.iter().any(|cell| is_price(cell))
        && (has_decimals || prices.iter().all(|cell| is_price(cell)))
}

/// Whether a cell without digits still says something of a quantity or a price.
fn is_remark(cell: &str) -> bool {
    let cell = number::lower_case(cell);
    ["no discount", "thereafter", "the rest"].iter().any(|remark| cell.contains(remark))
}

/// Whether the first column only counts the rows.
fn is_numbered(rows: &[Vec<String>]) -> bool {
    let counts = |(row, number): (&Vec<String>, usize)| {
        row.len() > 2 && row[0].trim_matches(|c: char| !c.is_ascii_digit()) == number.to_string()
    };
    rows.len() > 1 && rows.iter().zip(1..).all(counts)
}

fn is_price(cell: &str) -> bool {
    let plain = number::plain(cell);
    let marks = |kind| matches!(kind, Kind::Word(Word::Money(..) | Word::Percent));
    tokens(&plain, Locale::Comma).is_ok_and(|tokens| tokens.iter().any(|token| marks(token.kind)))
}

/// A line's cells: between its separators if it has any, and otherwise on each side of the price.
fn cells(line: &str) -> Vec<String> {
    let line = line.trim().trim_start_matches(['•', '*', '·']).trim_end_matches(['.', ',', ';']);
    let separators =
        ["|", ";", ":", "@", "→", "=>", "->", "  ", " at ", " for ", " cost ", " costs ", "\",\""];
    let marked =
        separators.iter().fold(line.to_string(), |line, separator| line.replace(separator, "\t"));
    let tidy = |cell: &str| {
        cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '"' | ',' | '=')).to_string()
    };
    if marked.split('\t').filter(|cell| has_digit(cell)).count() > 1 {
        return marked.split('\t').map(tidy).collect();
    }
    let words: Vec<&str> = line.split_whitespace().collect();
    if let [only] = words[..] {
        return only
            .rsplit_once(',')
            .map_or(vec![tidy(only)], |(from, price)| vec![tidy(from), tidy(price)]);
    }
    let last_figure = words.iter().rposition(|word| has_digit(word)).unwrap_or(0);
    let split = match words.iter().position(|word| is_price(word)) {
        Some(0) => words.iter().position(|word| has_digit(word)).unwrap_or(0) + 1,
        // The sign stands after its figure, as in "2,40 €".
        Some(sign) if !has_digit(words[sign]) && sign > last_figure => last_figure,
        // A discount is taken off the price before it, as in "300 2.50 - 10%".
        Some(sign)
            if sign > 2
                && words[sign].contains('%')
                && matches!(words[sign - 1], "-" | "less")
                && words[sign - 2].contains(['.', ',']) =>
        {
            sign - 2
        }
        Some(sign) => sign,
        None => last_figure,
    };
    let (before, after) = words.split_at(split);
    let from = before.join(" ");
    // A row number stands apart from the quantity that follows it.
    let numbered = before.split_first().filter(|(first, rest)| {
        first.len() <= 2
            && has_digit(first)
            && rest.len() > 1
            && has_digit(rest[0])
            && rest[0].len() != 3
    });
    let mut cells = numbered
        .map_or(vec![tidy(from.trim_end_matches([' ', '-', '–']))], |(first, rest)| {
            vec![tidy(first), tidy(&rest.join(" "))]
        });
    cells.push(tidy(&after.join(" ")));
    cells
}
