//! The ingredients that a paper adds to the plain cycle, each in a file of its own. They meet in
//! `mixture.rs`: the stock is followed through a cycle, and each ingredient prices what happens on
//! the way.

mod course;
mod credit;
mod mixture;
mod nodes;
mod production;
mod rules;
mod sales;
mod source;
mod stores;

pub use mixture::Mix;
pub use rules::{RUNNING, check, lines};
pub use source::Source;
pub use stores::RENT;
