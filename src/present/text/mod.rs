//! Results in words and tables.

pub mod alternatives;
pub mod answer;
pub mod comparison;
pub mod details;
pub mod equations;
mod facts;
pub mod formulas;
pub mod labels;
pub mod lesson;
mod markup;
pub mod sentences;
pub mod table;
pub mod variations;
pub mod working;
