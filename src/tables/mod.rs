//! Working from a spreadsheet: a model solved for each row, a grid filled, and demand fitted to sales.
//!
//! Start with `columns.rs`, which finds out what each column of a table gives.

mod batch;
mod columns;
mod fit;
mod grid;
mod offers;
mod packed;
mod results;
mod sales;
mod template;

pub use batch::{SolvedRow, SolvedTable, solve_table, solve_table_as};
pub use columns::TableColumn;
pub use fit::{DemandFit, DemandShape, fit_demand};
pub use grid::split_grid;
pub use offers::study_sales;
pub use packed::packed_table;
pub use results::{TableRequest, export_table, open_row, table_view};
pub use sales::SalesRequest;
pub use template::template;
