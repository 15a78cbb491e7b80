//! Splits a formula into numbers, names and signs.

use super::Relation;
use crate::error::{Error, Result};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(f64),
    Name(String),
    /// One of `+ - * / ^ ( ) ,`.
    Sign(char),
    Relation(Relation),
    End,
}

/// A token's place, in characters.
pub type Span = [usize; 2];

pub fn error_at(span: Span, reason: &str) -> Error {
    let reason = format!("{reason} (at character {}).", span[0] + 1);
    Error { span: Some(span), ..Error::input("formula", reason) }
}

pub fn tokens(text: &str) -> Result<Vec<(Token, Span)>> {
    let characters: Vec<char> = text.chars().collect();
    let mut tokens = Vec::new();
    let mut start = 0;
    while let Some(&first) = characters.get(start) {
        let rest = &characters[start..];
        let word = |length: usize| rest[..length].iter().collect::<String>();
        let (token, length) = match (first, rest.get(1)) {
            _ if first.is_whitespace() => {
                start += 1;
                continue;
            }
            ('0'..='9' | '.', _) => {
                let length = number_length(rest);
                let number = word(length).parse().ok().filter(|number: &f64| number.is_finite());
                let unreadable = format!("“{}” is not a usable number", word(length));
                let fault = || error_at([start, start + length], &unreadable);
                (Token::Number(number.ok_or_else(fault)?), length)
            }
            ('²' | '³', _) => {
                tokens.push((Token::Sign('^'), [start, start + 1]));
                (Token::Number(if first == '²' { 2.0 } else { 3.0 }), 1)
            }
            ('π', _) => (Token::Name("pi".into()), 1),
            _ if first.is_alphabetic() => {
                let belongs =
                    |c: &&char| c.is_alphabetic() || matches!(c, '0'..='9' | '_' | '₀'..='₉');
                let length = rest.iter().take_while(belongs).count();
                (Token::Name(word(length)), length)
            }
            ('<', Some('=')) => (Token::Relation(Relation::AtMost), 2),
            ('>', Some('=')) => (Token::Relation(Relation::AtLeast), 2),
            ('<', _) => (Token::Relation(Relation::Less), 1),
            ('>', _) => (Token::Relation(Relation::Greater), 1),
            ('≤', _) => (Token::Relation(Relation::AtMost), 1),
            ('≥', _) => (Token::Relation(Relation::AtLeast), 1),
            ('*', Some('*')) => (Token::Sign('^'), 2),
            ('×' | '·' | '⋅', _) => (Token::Sign('*'), 1),
            ('÷', _) => (Token::Sign('/'), 1),
            ('−' | '–', _) => (Token::Sign('-'), 1),
            (',', Some('0'..='9')) if is_decimal_comma(&tokens, start) => {
                let reason = "Write decimals with a point, or put a space after the comma";
                return Err(error_at([start, start + 1], reason));
            }
            ('+' | '-' | '*' | '/' | '^' | '(' | ')' | ',', _) => (Token::Sign(first), 1),
            _ => {
                let reason = format!("“{}” has no meaning in a formula", first.escape_debug());
                return Err(error_at([start, start + 1], &reason));
            }
        };
        tokens.push((token, [start, start + length]));
        start += length;
    }
    tokens.push((Token::End, [start, start]));
    Ok(tokens)
}

/// Whether a comma follows a lone zero, as in `min(t, 0,5)`, which would read as three arguments.
fn is_decimal_comma(tokens: &[(Token, Span)], position: usize) -> bool {
    let after_zero = tokens.last() == Some(&(Token::Number(0.0), [position.max(1) - 1, position]));
    let opens_arguments = matches!(tokens, [.., (Token::Sign('('), _), _]);
    let in_condition = tokens.iter().any(|(token, _)| matches!(token, Token::Relation(_)));
    after_zero && !opens_arguments && !in_condition
}

fn number_length(characters: &[char]) -> usize {
    let digits = characters.iter().take_while(|c| matches!(c, '0'..='9' | '.')).count();
    let exponent_start = match characters[digits..] {
        ['e' | 'E', '0'..='9', ..] => digits + 1,
        ['e' | 'E', '+' | '-', '0'..='9', ..] => digits + 2,
        _ => return digits,
    };
    exponent_start + characters[exponent_start..].iter().take_while(|c| c.is_ascii_digit()).count()
}

/// A formula's text with other text in the place of some names. One that cannot be read is kept.
pub fn with_names_replaced(text: &str, replacement: &dyn Fn(&str) -> Option<String>) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    for (token, [start, end]) in tokens(text).unwrap_or_default().into_iter().rev() {
        if let Token::Name(name) = token
            && let Some(other) = replacement(&name)
        {
            characters.splice(start..end, other.chars());
        }
    }
    characters.into_iter().collect()
}
