//! The mechanics of every model with time-dependent demand. A model gives its rates; a layout
//! says how stock phases and shortages follow one another.
//!
//! Start with `layout.rs` and `plain.rs`, which say what a cycle is and what it costs, and then
//! `mechanics.rs`. A model writes its own [`Rates`], or takes them from `formulas/`.

pub mod assumptions;
mod endless;
mod floors;
mod formulas;
mod landmarks;
mod layout;
mod mechanics;
mod mix;
pub mod options;
mod plain;
pub mod quantities;
mod ranged;
mod rates;
mod scale;
mod schedule;
mod setup;
mod truncated;

pub use formulas::{Formulas, free_formula};
pub use layout::Layout;
pub use mechanics::Timed;
pub use mix::{RENT, RUNNING};
pub use plain::PlainRates;
pub use ranged::Ranged;
pub use rates::{Held, Rates};
pub use setup::Setup;
pub use truncated::{Truncated, TruncatedStock, divides_by_deterioration};
