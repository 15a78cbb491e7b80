//! What several models share.

pub mod decisions;
pub mod lots;
mod parameters;
pub mod timed;

pub use parameters::*;
