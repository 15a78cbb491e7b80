//! What several models share.

pub mod decisions;
pub mod lots;
mod parameters;
pub mod synonyms;
pub mod timed;

pub use parameters::*;

use crate::model::Blame;

/// The fields to name if stock is too cheap to keep, and if it is too cheap to go without.
pub const fn blame(cheap_stock: &'static str, cheap_shortage: &'static str) -> Blame {
    Blame { free_orders: "ordering_cost", cheap_stock, cheap_shortage }
}
