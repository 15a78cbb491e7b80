//! The cycle that every model with time-dependent demand shares: a stock phase, in which
//! `I' = -θ(t) I - D(t)`, and a shortage, in which a buyer who must wait `w` stays with share `β(w)`.
//!
//! Start with `curve.rs`, which says where a rate is smooth, and then `shelf.rs`. Where the
//! rates depend on the stock, or a cost needs the stock at each time, `flow/` follows it.

mod curve;
mod discount;
mod far;
mod fault;
mod flow;
mod integrands;
mod rate;
mod series;
mod shelf;
mod shortage;
mod stock;
mod table;
#[cfg(test)]
mod testing;

pub use curve::Curve;
pub use discount::Discount;
pub use far::LeastMean;
pub use fault::Fault;
pub use flow::{Approach, Flow, Leg, Meeting, Stocks};
pub use rate::Rate;
pub use shelf::Shelf;
pub use shortage::{Backlog, Buyers, Shortage};
