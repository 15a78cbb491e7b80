//! Reads what people type and save: one field, a whole scenario, or a spreadsheet.

pub mod field;
pub mod scenario;
pub mod spreadsheet;
