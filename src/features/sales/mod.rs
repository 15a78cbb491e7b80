//! A demand rate fitted to a history of sales, and sent on to a model.

mod fit;
mod history;
mod offers;

pub use fit::{DemandFit, DemandShape, fit_demand};
pub use history::SalesRequest;
pub use offers::study_sales;
