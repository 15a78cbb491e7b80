//! Splits a field's text into figures, bracketed parts and words.

use super::characters::starts_with_digit;
use super::locale::Locale;
use super::number::{self, Numeral};
use super::refusal::unreadable;
use super::words::{Word, meaning};
use crate::error::Result;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind<'a> {
    Figure(f64),
    /// What stands between an opening bracket, which is given, and its partner.
    Bracketed(char, &'a str),
    Word(Word),
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    pub text: &'a str,
    /// Where the text starts, in bytes.
    pub start: usize,
}

/// What stands at the start of a text.
struct Scanned<'a> {
    kind: Kind<'a>,
    /// In bytes.
    length: usize,
}

/// Longer spellings come before those that they start with.
const SIGNS: [(&str, Word); 25] = [
    ("+/-", Word::Sign('±')),
    ("+-", Word::Sign('±')),
    ("±", Word::Sign('±')),
    ("...", Word::To),
    ("..", Word::To),
    ("…", Word::To),
    ("–", Word::Sign('–')),
    ("—", Word::Sign('–')),
    ("**", Word::Sign('^')),
    ("^", Word::Sign('^')),
    ("²", Word::Power(2)),
    ("³", Word::Power(3)),
    ("⁻¹", Word::Power(-1)),
    ("⁻²", Word::Power(-2)),
    ("+", Word::Sign('+')),
    ("-", Word::Sign('-')),
    ("*", Word::Sign('*')),
    ("×", Word::Sign('*')),
    ("·", Word::Sign('*')),
    ("⋅", Word::Sign('*')),
    ("/", Word::Sign('/')),
    ("÷", Word::Sign('/')),
    ("~", Word::Filler),
    ("≈", Word::Filler),
    ("'", Word::Filler),
];

/// Spellings of more than one word, each with the single word that it stands for.
const PHRASES: [(&str, &str); 14] = [
    ("per cent", "percent"),
    ("pour cent", "percent"),
    ("por ciento", "percent"),
    ("p/a", "pa"),
    ("p. a", "pa"),
    ("p/m", "pm"),
    ("p/w", "pw"),
    ("set-up", "setup"),
    ("set up", "setup"),
    ("semi-annually", "semiannually"),
    ("half-yearly", "halfyearly"),
    ("half-year", "halbjahr"),
    ("half year", "halbjahr"),
    ("every other", "biweekly"),
];

const FRACTIONS: [(char, f64); 3] = [('½', 0.5), ('¼', 0.25), ('¾', 0.75)];

/// Unicode's block of currency signs.
const CURRENCY_SIGNS: RangeInclusive<char> = '₠'..='₿';
/// These may end in a point, as in "Rs.10", which then is no decimal point.
const ABBREVIATIONS: [&str; 6] = ["rs", "re", "rp", "kr", "tk", "ca"];
/// A word takes on more dotted letters only while it is shorter than this, as "p.c.m" is.
const DOTTED_BELOW: usize = 6;

/// `text` has been through [`plain`](super::characters::plain).
pub fn tokens(text: &str, locale: Locale) -> Result<Vec<Token<'_>>> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let ends_sentence = matches!(first, '.' | ',' | ';')
            && !starts_with_digit(&rest[1..])
            && !rest[1..].starts_with('.')
            && tokens.last().is_some_and(|last| !matches!(last.kind, Kind::Figure(_)));
        if first == ' ' || ends_sentence {
            start += 1;
            continue;
        }
        let Scanned { kind, length } = scan(rest, first, locale)?;
        tokens.push(Token { kind, text: &rest[..length], start });
        start += length;
    }
    Ok(tokens)
}

/// The token at the start of `rest`, whose first character is `first`.
fn scan(rest: &str, first: char, locale: Locale) -> Result<Scanned<'_>> {
    if let Some((sign, word)) = SIGNS.iter().find(|(sign, _)| rest.starts_with(sign)) {
        return Ok(Scanned { kind: Kind::Word(*word), length: sign.len() });
    }
    if let Some(figure) = figure(rest, locale)? {
        return Ok(figure);
    }
    if matches!(first, '(' | '[') {
        let length = bracket_length(rest)?;
        return Ok(Scanned { kind: Kind::Bracketed(first, &rest[1..length - 1]), length });
    }
    if first.is_alphabetic() {
        return word(rest, locale);
    }
    let length = first.len_utf8();
    let word = match meaning(&rest[..length]) {
        Word::Noun if CURRENCY_SIGNS.contains(&first) => Word::Money("¤", 1.0),
        Word::Noun => {
            return Err(unreadable(format!("“{}” has no meaning here.", first.escape_debug())));
        }
        word => word,
    };
    Ok(Scanned { kind: Kind::Word(word), length })
}

/// A numeral, a fraction, or both, as in "2½".
fn figure(rest: &str, locale: Locale) -> Result<Option<Scanned<'_>>> {
    let Numeral { number, length } = number::numeral(rest, locale)?.unwrap_or_default();
    for (sign, fraction) in FRACTIONS {
        if let Some(after) = rest[length..].trim_start().strip_prefix(sign) {
            let length = rest.len() - after.len();
            return Ok(Some(Scanned { kind: Kind::Figure(number + fraction), length }));
        }
    }
    Ok((length > 0).then_some(Scanned { kind: Kind::Figure(number), length }))
}

/// The length up to and including the partner of the bracket at the start.
fn bracket_length(text: &str) -> Result<usize> {
    let mut open = Vec::new();
    for (at, character) in text.char_indices() {
        match character {
            '(' => open.push(')'),
            '[' => open.push(']'),
            ')' | ']' if open.pop() != Some(character) => break,
            ')' | ']' if open.is_empty() => return Ok(at + 1),
            _ => {}
        }
    }
    Err(unreadable("A bracket is never closed."))
}

/// The length of the letters at the start.
fn letters(text: &str) -> usize {
    text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len())
}

fn starts_with_phrase(text: &str, phrase: &str) -> bool {
    text.split_at_checked(phrase.len())
        .is_some_and(|(start, after)| start.eq_ignore_ascii_case(phrase) && letters(after) == 0)
}

/// A word, a phrase that stands for one, or the call of a function.
fn word(rest: &str, locale: Locale) -> Result<Scanned<'_>> {
    if let Some((phrase, word)) =
        PHRASES.iter().find(|(phrase, _)| starts_with_phrase(rest, phrase))
    {
        return Ok(Scanned { kind: Kind::Word(meaning(word)), length: phrase.len() });
    }
    let mut length = letters(rest);
    if rest[length..].starts_with('(') && number::is_function(&rest[..length]) {
        length += bracket_length(&rest[length..])?;
        return Ok(Scanned { kind: Kind::Figure(number::call(&rest[..length], locale)?), length });
    }
    // Letters with points between them, as in "p.a.", are one word.
    while length < DOTTED_BELOW
        && rest[length..].strip_prefix('.').is_some_and(|after| letters(after) == 1)
    {
        length += 2;
    }
    let spelling = |length: usize| rest[..length].to_lowercase().replace('.', "");
    // So is a currency such as "US$".
    if rest[length..].starts_with('$') && meaning(&spelling(length + 1)) != Word::Noun {
        length += 1;
    }
    let spelling = spelling(length);
    // A small "m" may be months or metres, but a capital one is a million.
    let word = meaning(if &rest[..length] == "M" { "million" } else { &spelling });
    if ABBREVIATIONS.contains(&spelling.as_str()) && rest[length..].starts_with('.') {
        length += 1;
    }
    Ok(Scanned { kind: Kind::Word(word), length })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::TimeUnit::Year;
    use Kind::{Bracketed, Figure};

    #[test]
    fn a_text_splits_into_figures_brackets_and_words() {
        let word = Kind::Word;
        for (text, expected) in [
            ("2 ½", vec![Figure(2.5)]),
            ("sqrt(16)", vec![Figure(4.0)]),
            ("3M", vec![Figure(3.0), word(Word::Scale(1e6))]),
            ("3m", vec![Figure(3.0), word(Word::Vague)]),
            ("Rs.10", vec![word(Word::Money("₹", 1.0)), Figure(10.0)]),
            ("US$5", vec![word(Word::Money("USD", 1.0)), Figure(5.0)]),
            ("5 ZŁ", vec![Figure(5.0), word(Word::Money("zł", 1.0))]),
            ("per cent p.a.", vec![word(Word::Percent), word(Word::Every(Year, 1.0))]),
            ("+/-[1, (2)]", vec![word(Word::Sign('±')), Bracketed('[', "1, (2)")]),
        ] {
            let tokens = tokens(text, Locale::Comma).unwrap();
            let kinds: Vec<Kind> = tokens.iter().map(|token| token.kind).collect();
            assert_eq!(kinds, expected, "{text}");
        }
    }

    #[test]
    fn a_token_keeps_its_place_where_lower_case_would_be_longer() {
        let last = tokens("İKİ 5", Locale::Comma).unwrap()[1];
        assert_eq!((last.text, last.start), ("5", 6));
    }

    #[test]
    fn an_unmatched_bracket_or_an_unknown_sign_is_refused() {
        let reason = |text| tokens(text, Locale::Comma).unwrap_err().reason;
        assert_eq!(reason("(1]"), "A bracket is never closed.");
        assert_eq!(reason("5 # 2"), "“#” has no meaning here.");
    }
}
