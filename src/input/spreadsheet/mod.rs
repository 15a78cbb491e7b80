//! Spreadsheets as people save them, read into rows of cells and then into columns with a meaning.
//!
//! `file` tells what kind a file is; `text` reads CSV and its kin, and `workbook` reads xlsx. Both
//! give the types of `cells`. Then `layout` makes a table of the cells, so start there: `header`
//! finds the headings, `heading` takes one apart, `field` says what it names, `columns` settles what
//! each column gives, `marks` tells a decimal mark from a thousands mark, and `rows` passes over
//! totals and notes.

mod across;
mod cells;
pub mod columns;
mod date;
mod encoding;
mod field;
mod file;
mod header;
mod heading;
mod layout;
mod marks;
mod rows;
mod text;
mod words;
mod workbook;

pub use cells::{Found, Row, Spreadsheet, refusal};
pub use columns::{ColumnUse, TableColumn};
pub use date::Date;
pub use encoding::decoded;
pub use field::{Field, NAMES, named_by};
pub use header::header_of;
pub use heading::TimeUse;
pub use layout::{Content, TableLayout};
