//! Tells in which field a refused text belongs.

use super::body::body;
use super::context::Context;
use super::phrase::Phrase;
use crate::units::Dimension;

/// Of several fields, the one that a text fits best, if it says enough to tell.
pub fn best_fit<T>(
    text: &str,
    fields: impl Iterator<Item = (T, Dimension)>,
    context: &Context,
) -> Option<T> {
    let phrase = Phrase::read(&body(text).ok()?, Dimension::PLAIN, context).ok()?;
    let unit = phrase.terms[0].unit;
    if unit.money == 0 && unit.time == 0 && !unit.is_share {
        return None;
    }
    let fitting = fields.filter(|(_, dimension)| {
        dimension.admits(&unit) && dimension.is_money() == (unit.money == 1)
    });
    // The first with the same power of time, or else the first of all.
    let (field, _) = fitting.min_by_key(|(_, dimension)| dimension.time != unit.time)?;
    Some(field)
}
