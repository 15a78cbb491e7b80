//! The errors for a text that cannot be read. The caller puts them beside the right field.

use crate::error::Error;

pub fn unreadable(reason: impl Into<String>) -> Error {
    Error::input("value", reason)
}

pub fn two_currencies(one: &str, other: &str) -> Error {
    unreadable(format!(
        "Two currencies are in use, {one} and {other}. Give all money in one currency."
    ))
}
