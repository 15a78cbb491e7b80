//! A model solved for each row of a table of items.
//!
//! `items` makes a scenario of each row and solves it, so start there. `batch` does that for all
//! rows at once, for programs. `steps` does it a few rows at a time, for the page, which then asks
//! for a `view` or an `export`.

mod batch;
mod classes;
mod export;
mod figures;
mod items;
mod months;
mod sorting;
mod steps;
mod template;
mod view;

pub use batch::{SolvedRow, SolvedTable, solve_table};
pub use export::export_table;
pub use sorting::TableSort;
pub use steps::SteppedTable;
pub use template::template;
pub use view::{RowRange, TableView, table_view};
