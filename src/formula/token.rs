//! Splits a formula into numbers, names and signs.

use super::tree::Relation;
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

#[derive(Clone, Debug)]
pub struct Located {
    pub token: Token,
    pub span: Span,
}

pub fn error_at(span: Span, reason: &str) -> Error {
    let reason = format!("{reason} (at character {}).", span[0] + 1);
    Error { span: Some(span), ..Error::input("formula", reason) }
}

/// The tokens of a formula, closed by [`Token::End`].
pub fn tokens(text: &str) -> Result<Vec<Located>> {
    let characters: Vec<char> = text.chars().collect();
    let mut tokens = Vec::new();
    let mut start = 0;
    while let Some(&first) = characters.get(start) {
        let rest = &characters[start..];
        let here = [start, start + 1];
        let (token, length) = match rest {
            _ if first.is_whitespace() => {
                start += 1;
                continue;
            }
            ['0'..='9' | '.', ..] => number(rest, start)?,
            ['²' | '³', ..] => {
                tokens.push(Located { token: Token::Sign('^'), span: here });
                (Token::Number(if first == '²' { 2.0 } else { 3.0 }), 1)
            }
            ['π', ..] => (Token::Name("pi".into()), 1),
            _ if first.is_alphabetic() => name(rest),
            [',', '0'..='9', ..] if is_decimal_comma(&tokens, start) => {
                let reason = "Write decimals with a point, or put a space after the comma";
                return Err(error_at(here, reason));
            }
            _ => symbol(rest).ok_or_else(|| {
                error_at(here, &format!("“{}” has no meaning in a formula", first.escape_debug()))
            })?,
        };
        tokens.push(Located { token, span: [start, start + length] });
        start += length;
    }
    tokens.push(Located { token: Token::End, span: [start, start] });
    Ok(tokens)
}

/// The number that `rest` begins with, and its length.
fn number(rest: &[char], start: usize) -> Result<(Token, usize)> {
    let length = number_length(rest);
    let word: String = rest[..length].iter().collect();
    match word.parse::<f64>() {
        Ok(number) if number.is_finite() => Ok((Token::Number(number), length)),
        _ => Err(error_at([start, start + length], &format!("“{word}” is not a usable number"))),
    }
}

/// The name that `rest` begins with, and its length.
fn name(rest: &[char]) -> (Token, usize) {
    let belongs = |c: &&char| c.is_alphabetic() || matches!(c, '0'..='9' | '_' | '₀'..='₉');
    let length = rest.iter().take_while(belongs).count();
    (Token::Name(rest[..length].iter().collect()), length)
}

/// The sign or relation that `rest` begins with, and its length.
fn symbol(rest: &[char]) -> Option<(Token, usize)> {
    Some(match rest {
        ['<', '=', ..] => (Token::Relation(Relation::AtMost), 2),
        ['>', '=', ..] => (Token::Relation(Relation::AtLeast), 2),
        ['<', ..] => (Token::Relation(Relation::Less), 1),
        ['>', ..] => (Token::Relation(Relation::Greater), 1),
        ['≤', ..] => (Token::Relation(Relation::AtMost), 1),
        ['≥', ..] => (Token::Relation(Relation::AtLeast), 1),
        ['*', '*', ..] => (Token::Sign('^'), 2),
        ['×' | '·' | '⋅', ..] => (Token::Sign('*'), 1),
        ['÷', ..] => (Token::Sign('/'), 1),
        ['−' | '–', ..] => (Token::Sign('-'), 1),
        [sign @ ('+' | '-' | '*' | '/' | '^' | '(' | ')' | ','), ..] => (Token::Sign(*sign), 1),
        _ => return None,
    })
}

/// Whether a comma follows a lone zero, as in `min(t, 0,5)`, which would read as three arguments.
fn is_decimal_comma(tokens: &[Located], position: usize) -> bool {
    let after_zero = tokens.last().is_some_and(|last| {
        last.token == Token::Number(0.0) && last.span == [position - 1, position]
    });
    let opens_arguments = matches!(tokens, [.., Located { token: Token::Sign('('), .. }, _]);
    let in_condition = tokens.iter().any(|earlier| matches!(earlier.token, Token::Relation(_)));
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
    for Located { token, span: [start, end] } in tokens(text).unwrap_or_default().into_iter().rev()
    {
        if let Token::Name(name) = token
            && let Some(other) = replacement(&name)
        {
            characters.splice(start..end, other.chars());
        }
    }
    characters.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kinds(text: &str) -> Vec<Token> {
        tokens(text).unwrap().into_iter().map(|located| located.token).collect()
    }

    #[test]
    fn printed_signs_read_as_typed_ones() {
        assert_eq!(kinds("2×π·t² − 1÷t³ ≤ 4"), kinds("2*pi*t^2 - 1/t**3 <= 4"));
    }

    #[test]
    fn an_e_is_an_exponent_only_before_digits() {
        assert_eq!(kinds("2e-3"), [Token::Number(0.002), Token::End]);
        assert_eq!(kinds("2e"), [Token::Number(2.0), Token::Name("e".into()), Token::End]);
    }

    #[test]
    fn a_fault_is_placed_in_characters() {
        for (text, span) in
            [("θ + $", [4, 5]), ("1.2.3", [0, 5]), ("1e999", [0, 5]), ("min(t, 0,5)", [8, 9])]
        {
            assert_eq!(tokens(text).unwrap_err().span, Some(span), "{text}");
        }
        assert!(tokens("max(0,5 - t)").is_ok());
    }

    #[test]
    fn only_whole_names_are_replaced() {
        let replacement = |name: &str| (name == "a").then(|| "12".to_string());
        assert_eq!(with_names_replaced("θ a + ab*a", &replacement), "θ 12 + ab*12");
    }
}
