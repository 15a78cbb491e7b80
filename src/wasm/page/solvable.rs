//! The user's work, for the calls that solve variants of it.

use crate::features::sharing::{Document, PageState};
use crate::input::scenario::Draft;

/// Its method takes the same values as it does in the form.
pub fn to_solve(mut scenario: Draft, view: PageState) -> Document {
    let method = scenario.spec.method;
    scenario.spec = scenario.spec.by(method);
    Document::of(scenario, view)
}
