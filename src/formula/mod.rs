//! Formulas as a textbook writes them: read, evaluated, studied and typeset.
//!
//! The parser is LotLab's own because exmex reads `-2^2` as 4 and rejects `1e-3*x`. A formula is
//! compiled to a tape, which runs on any `Number`: read that trait first.

mod compile;
mod levers;
pub mod notation;
mod number;
mod parse;
mod pieces;
mod starting;
mod tape;
#[cfg(test)]
mod testing;
mod token;
mod tree;
mod typeset;
mod units;

pub use number::{Enclosure, Number};
pub use parse::Meaning;
pub use pieces::{Period, Studied};
pub use starting::{Moment, STARTING_DIGITS};
pub use tape::{Place, Tape};
pub use token::with_names_replaced;
pub use tree::Formula;
pub use typeset::Shown;
