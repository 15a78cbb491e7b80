//! Splits a field's text into figures, bracketed parts and words.

use super::words::{Word, meaning};
use super::{Locale, number, unreadable};
use crate::error::Result;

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

/// `text` has been through [`number::plain`].
pub fn tokens(text: &str, locale: Locale) -> Result<Vec<Token<'_>>> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let ends_sentence = matches!(first, '.' | ',' | ';')
            && !rest[1..].starts_with(|c: char| c.is_ascii_digit() || c == '.')
            && tokens.last().is_some_and(|last| !matches!(last.kind, Kind::Figure(_)));
        if first == ' ' || ends_sentence {
            start += 1;
            continue;
        }
        let (kind, length) = next(rest, first, locale)?;
        tokens.push(Token { kind, text: &rest[..length], start });
        start += length;
    }
    Ok(tokens)
}

fn next(rest: &str, first: char, locale: Locale) -> Result<(Kind<'_>, usize)> {
    if let Some((sign, word)) = SIGNS.iter().find(|(sign, _)| rest.starts_with(sign)) {
        return Ok((Kind::Word(*word), sign.len()));
    }
    let (whole, length) = number::numeral(rest, locale)?.unwrap_or((0.0, 0));
    let after = rest[length..].trim_start();
    if let Some((sign, part)) = FRACTIONS.iter().find(|entry| after.starts_with(entry.0)) {
        return Ok((Kind::Figure(whole + part), rest.len() - after.len() + sign.len_utf8()));
    }
    if length > 0 {
        return Ok((Kind::Figure(whole), length));
    }
    if matches!(first, '(' | '[') {
        let length = bracket_length(rest)?;
        return Ok((Kind::Bracketed(first, &rest[1..length - 1]), length));
    }
    if first.is_alphabetic() {
        return word(rest, locale);
    }
    let sign = &rest[..first.len_utf8()];
    match meaning(sign) {
        Word::Noun if ('₠'..='₿').contains(&first) => {
            Ok((Kind::Word(Word::Money("¤", 1.0)), sign.len()))
        }
        Word::Noun => Err(unreadable(format!("“{}” has no meaning here.", first.escape_debug()))),
        word => Ok((Kind::Word(word), sign.len())),
    }
}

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

fn word(rest: &str, locale: Locale) -> Result<(Kind<'_>, usize)> {
    let letters = |text: &str| text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len());
    let spells = |phrase: &&(&str, &str)| {
        let start = rest.get(..phrase.0.len());
        start.is_some_and(|start| start.eq_ignore_ascii_case(phrase.0))
            && letters(&rest[phrase.0.len()..]) == 0
    };
    if let Some((phrase, single)) = PHRASES.iter().find(spells) {
        return Ok((Kind::Word(meaning(single)), phrase.len()));
    }
    let mut length = letters(rest);
    if rest[length..].starts_with('(') && number::is_function(&rest[..length]) {
        length += bracket_length(&rest[length..])?;
        return Ok((Kind::Figure(number::call(&rest[..length], locale)?), length));
    }
    // Letters with points between them, as in "p.a.", are one word.
    while length < 6 && rest[length..].starts_with('.') && letters(&rest[length + 1..]) == 1 {
        length += 2;
    }
    let spelling = |length: usize| number::lower_case(&rest[..length]).replace('.', "");
    if rest[length..].starts_with('$') && meaning(&spelling(length + 1)) != Word::Noun {
        length += 1;
    }
    let word = match &rest[..length] {
        "M" => Word::Scale(1e6),
        _ => meaning(&spelling(length)),
    };
    // In "Rs.10" the point ends the abbreviation.
    let is_abbreviated =
        matches!(spelling(length).as_str(), "rs" | "re" | "rp" | "kr" | "tk" | "ca");
    Ok((Kind::Word(word), length + usize::from(is_abbreviated && rest[length..].starts_with('.'))))
}
