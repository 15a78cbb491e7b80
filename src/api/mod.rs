//! The released types and calls: a thin shell that converts to the inner types and back.
//!
//! Programs are written against these, so they never change. Mark a new one `#[non_exhaustive]`.

mod calls;
mod catalogue;
mod saved;
mod scenario;
mod written;

pub use calls::*;
pub use catalogue::*;
pub use saved::{Saved, View, open_file, open_link};
pub use scenario::{Scenario, Setting};
pub use written::Written;
