//! Finds the value within a field's text, which may have been pasted with its label.

use super::characters::{has_digit, plain, starts_with_digit};
use super::refusal::unreadable;
use super::words::{Word, meaning};
use crate::error::{Error, Result};

/// In characters. It is more than any sentence about one value, and bounds the parser's work.
const LONGEST_FIELD: usize = 500;
/// A word of up to this many bytes in a label is a symbol: the "D" of "D =" is no day.
const LONGEST_SYMBOL: usize = 2;

/// The text in plain characters, without what may stand around a value: spaces, and a label such
/// as "D =".
pub fn body(text: &str) -> Result<String> {
    if text.chars().nth(LONGEST_FIELD).is_some() {
        return Err(Error::limit(
            "value",
            format!("A field holds at most {LONGEST_FIELD} characters."),
        ));
    }
    let cells = text.split(['\t', '\n', '\r']).filter(|cell| has_digit(&plain(cell))).count();
    if cells > 1 {
        return Err(unreadable(format!(
            "This looks like {cells} cells of a table. A field takes one value."
        )));
    }
    let text = plain(text);
    Ok(match text.split_once(['=', ':']) {
        Some((label, value)) if is_label(label) => {
            label.split(' ').fold(value.trim().into(), with_time_of)
        }
        _ => text.trim().into(),
    })
}

fn is_label(text: &str) -> bool {
    !text.contains(['(', '<', '>']) && !starts_with_digit(text.trim())
}

/// A time in a label, as in "Weekly demand:", is part of the value.
fn with_time_of(value: String, word: &str) -> String {
    match meaning(&word.to_lowercase()) {
        _ if word.len() <= LONGEST_SYMBOL => value,
        Word::Time(..) => format!("{value} per {word}"),
        Word::Every(..) | Word::Vague => format!("{value} {word}"),
        _ => value,
    }
}
