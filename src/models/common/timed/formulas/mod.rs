//! Formulas bound to a model's parameters, and handed to the mechanics as rates.

mod as_rates;
mod binding;
mod calm;
mod effects;
mod given;
mod names;

pub use as_rates::Formulas;
pub use names::free_formula;
