//! Saved work: one document format for links, files and the element's `scenario` attribute.

mod document;
mod exercise;
mod file;
mod link;
mod view;

pub use document::Document;
pub use exercise::Exercise;
pub use link::to_link;
pub use view::View;

use crate::error::Result;
use crate::spec::Scenario;
use serde::Serialize;

/// A scenario, and how the page was showing it. In JSON the view is one more key of the scenario.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Saved {
    /// The inputs, in numbers. Their text is in the view, and so is the name of their time unit.
    #[serde(flatten)]
    pub scenario: Scenario,
    /// The state of the page.
    pub view: View,
}

impl From<Document> for Saved {
    fn from(Document { scenario, calendar, mut view, .. }: Document) -> Self {
        if let Some(unit) = calendar.unit {
            view.units.time = unit.name().into();
        }
        Self { scenario, view }
    }
}

/// Reads a scenario file in UTF-8 or UTF-16, with or without a byte-order mark.
pub fn open_file(bytes: &[u8]) -> Result<Saved> {
    Document::from_file(bytes).map(Saved::from)
}

/// Reads a link's fragment, or a whole address that ends in one.
pub fn open_link(link: &str) -> Result<Saved> {
    Document::from_link(link).map(Saved::from)
}
