//! The door: turns JSON and text into a [`Spec`](crate::spec::Spec).
//!
//! `loose` holds input of any shape. `texts` takes the text out of it and `json` checks the rest,
//! which makes a [`Draft`]. Then `reader` reads each text with `input::field`, in the light of the
//! others. Start there. Last, `doubts` asks about whatever is not sure.

mod convert;
mod counting;
mod declared;
mod doubts;
mod draft;
mod example_time;
mod json;
mod lists;
mod loose;
mod misplaced;
mod parameters;
mod reader;
mod reading;
mod rescaled_formulas;
mod season;
#[cfg(test)]
mod testing;
mod texts;
mod tiers;
mod trial;
mod understood;

pub use declared::{Declared, declared};
pub use doubts::{Doubt, DoubtChoice, OpenDoubt};
pub use draft::Draft;
pub use json::list_in_text;
pub use loose::Loose;
pub use reading::Reading;
pub use understood::Understood;
