//! Exercises: each student's own numbers, the verdict on their answers, and the teacher's key.

mod askable;
mod givens;
mod key;
mod precision;
mod questions;
mod variant;
mod verdict;

pub use key::answer_key;
pub use questions::practise;
