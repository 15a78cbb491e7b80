//! The models. Each is declared once; validation, the form, the analyses and the reference tables
//! all follow from that declaration.

pub mod common;
pub mod custom;
mod discount;
mod eoq;
mod finite_horizon;
mod items;
mod linear_demand;
mod lot_sizing;
mod newsvendor;
mod ramp_demand;
mod reorder_point;
mod rising_costs;
mod trade_credit;

use crate::error::{Error, Result};
use crate::model::Model;

/// Every model. A new one goes at the end.
pub static MODELS: [&Model; 12] = [
    &eoq::MODEL,
    &discount::MODEL,
    &linear_demand::MODEL,
    &rising_costs::MODEL,
    &ramp_demand::MODEL,
    &finite_horizon::MODEL,
    &trade_credit::MODEL,
    &custom::MODEL,
    &reorder_point::MODEL,
    &newsvendor::MODEL,
    &lot_sizing::MODEL,
    &items::MODEL,
];

/// The model with the given id.
pub fn find(id: &str) -> Result<&'static Model> {
    MODELS.iter().copied().find(|model| model.id == id).ok_or_else(|| {
        let known = MODELS.map(|model| model.id).join(", ");
        Error::input("model", format!("There is no model “{id}”. The models are {known}."))
    })
}
