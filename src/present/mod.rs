//! Results for people to read: as sentences and tables, and as charts. Start with `study.rs`.

pub mod chart;
mod study;
pub mod text;

pub use study::{Pinned, Solved, Study, StudyRequest};
