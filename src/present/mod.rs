//! Results for people to read: as sentences and tables, and as charts.

pub mod chart;
pub mod text;
