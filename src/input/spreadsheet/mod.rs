//! Spreadsheets as people save them, read into rows of cells. Nothing here knows a model.
//!
//! `file` tells what kind a file is; `text` reads CSV and its kin, and `workbook` reads xlsx. Both
//! give the types of `cells`. `marks` tells a decimal mark from a thousands mark, `heading` takes a
//! column's heading apart, and `date` reads dates.

mod cells;
pub mod columns;
pub mod date;
mod encoding;
mod file;
pub mod heading;
mod marks;
mod text;
mod workbook;

pub use cells::{Cell, Row, Spreadsheet, refusal};
pub use encoding::decoded;
pub use marks::Marks;
