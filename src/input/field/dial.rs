//! Finds the figures within a text that a slider may move.

use super::amount::WrittenUnit;
use super::body::body;
use super::context::Context;
use super::phrase::Phrase;
use super::token::{Kind, Token, tokens};
use super::words::Word;
use crate::spec::Value;
use crate::units::Dimension;
use serde::Serialize;
use tsify::Tsify;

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

/// The first run of figures in a text, as far as it reads as one value with no unit.
pub fn dial(text: &str, context: &Context) -> Option<Dial> {
    let text = body(text).ok()?;
    let tokens = tokens(&text, context.locale).ok()?;
    let is_minus = |token: &Token| token.kind == Kind::Word(Word::Sign('-'));
    let first = tokens.iter().position(|token| is_figure(token) || is_minus(token))?;
    let start = tokens[first].start;
    let dial_to = |last: &Token| {
        let end = last.start + last.text.len();
        let figures = bare_figures(&text[start..end], context)?;
        Some(Dial { before: text[..start].into(), figures, after: text[end..].into() })
    };
    let run = tokens[first..].iter().take_while(|token| is_figure(token) || joins_figures(token));
    run.filter(|token| is_figure(token)).filter_map(dial_to).last()
}

fn is_figure(token: &Token) -> bool {
    matches!(token.kind, Kind::Figure(_) | Kind::Bracketed(..) | Kind::Word(Word::Count(_)))
}

fn joins_figures(token: &Token) -> bool {
    matches!(token.kind, Kind::Word(Word::Sign(_) | Word::To | Word::Power(_)))
}

/// The figures of a text that is one term with no unit.
fn bare_figures(text: &str, context: &Context) -> Option<Value> {
    match Phrase::read(text, Dimension::PLAIN, context).ok()?.terms[..] {
        [term] if term.unit == WrittenUnit::default() => Some(term.figures),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Calendar;

    #[test]
    fn the_words_around_the_figures_are_kept() {
        let found = dial("about $3 to 5 a week", &Context::new("en", Calendar::default()));
        let figures = Value::Interval { interval: [3.0, 5.0] };
        assert_eq!(
            found,
            Some(Dial { before: "about $".into(), figures, after: " a week".into() })
        );
    }
}
