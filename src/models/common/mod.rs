//! What several models share.

pub mod lots;
pub mod timed;
