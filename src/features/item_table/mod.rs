//! A model solved for each row of a table of items.

mod batch;
mod results;
mod template;

pub use batch::{SolvedRow, SolvedTable, solve_table};
pub use results::{TableRequest, export_table, open_row, table_view};
pub use template::template;
