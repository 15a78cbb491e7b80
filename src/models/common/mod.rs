//! What several models share.

pub mod decisions;
pub mod demand_picture;
mod flows;
mod lines;
pub mod lots;
mod parameters;
mod sentences;
pub mod shortfall;
pub mod slips;
pub mod synonyms;
pub mod timed;

pub use flows::quantities;
pub use parameters::*;
pub use sentences::{cycle_sentence, lot_sentence};

use crate::model::{Blame, Display, Leading, Question, Wording};

/// A display with the stock chart, the usual slips, and nothing of its own but its sentence.
pub const fn display(question: Question, sentence: fn(&Wording) -> String) -> Display {
    Display {
        question,
        sentence,
        scenes: &[],
        pictures: &[],
        leading: Leading::Picture,
        also_compared: &[],
        comparisons: &[],
        other_start: |_| None,
        typed_equations: |_, _| Ok(Vec::new()),
        miscalculations: slips::MISCALCULATIONS,
        misreadings: &[slips::NO_TWO, slips::RATE_AS_MONEY],
    }
}

/// The fields to name if stock is too cheap to keep, and if it is too cheap to go without.
pub const fn blame(cheap_stock: &'static str, cheap_shortage: &'static str) -> Blame {
    Blame { free_orders: "ordering_cost", cheap_stock, cheap_shortage }
}
