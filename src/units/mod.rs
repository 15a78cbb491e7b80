//! Units as values, the calendar that converts times, and the user's own names for both.
//!
//! Arithmetic looks only at a [`Unit`]'s powers. Its label is written from them, and never read.

mod calendar;
mod dimension;
mod names;
mod template;
mod unit;

pub use calendar::{Calendar, Count, TimeUnit};
pub use dimension::Dimension;
pub use names::UnitNames;
pub use template::substitute;
pub use unit::{Ratio, Unit};
