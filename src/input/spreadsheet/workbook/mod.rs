//! The cells of an xlsx workbook, as they are shown and as they are stored.
//!
//! A workbook is a zip `archive` of `xml` parts. `book` lists its sheets and chooses one,
//! `worksheet` reads the cells, and `format` shows a number as the cell's style asks. Only the parts
//! that are needed are unpacked, and only up to a limit, so a small file cannot fill the memory.

mod archive;
mod book;
mod format;
mod worksheet;
mod xml;

pub use book::search;
