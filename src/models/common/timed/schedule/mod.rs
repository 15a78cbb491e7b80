//! Free schedules: every delivery and stock-out time of a horizon is chosen.

mod free;
mod point;
mod search;
