//! A demand rate fitted to a history of sales, and sent on to a model.
//!
//! `study` runs the steps, so start there: `history` reads the sales, `periods` sums them by their
//! `dates`, `fit` fits each shape, and `offers` finds a model for each fit.

mod dates;
mod fit;
mod history;
mod offers;
mod periods;
mod study;

pub use fit::{DemandFit, DemandShape, fit_demand};
pub use history::SalesRequest;
pub use study::study_sales;
