//! The released types and calls.

pub mod catalogue;
