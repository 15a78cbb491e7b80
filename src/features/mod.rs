//! What the page offers around a solved problem. Each is a folder or a file of its own.

pub mod answers;
pub mod bounds;
pub mod form;
pub mod guide;
pub mod item_table;
pub mod pasted_grid;
pub mod practice;
pub mod sales;
pub mod sharing;
pub mod symbols;
