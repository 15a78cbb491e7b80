//! Saved work: one document format for links, files and the element's `scenario` attribute.

mod document;
mod exercise;
mod file;
mod link;
mod reopen;
mod view;

pub use document::Document;
pub use exercise::Exercise;
pub use link::to_link;
pub use view::PageState;
