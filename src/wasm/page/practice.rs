//! The calls with which the page sets and marks an exercise.

use super::solvable::to_solve;
use crate::features::practice::{answer_key, practise};
use crate::features::sharing::{Exercise, PageState};
use crate::input::scenario::Draft;
use wasm_bindgen::prelude::*;

page_calls! {
    page_practise(scenario: Draft = "Scenario", view: PageState = "View", exercise: Exercise = "Exercise", locale: String = "string") -> "Practice" {
        practise(to_solve(scenario, view), &exercise, &locale)
    }
    page_answer_key(scenario: Draft = "Scenario", view: PageState = "View", exercise: Exercise = "Exercise", seeds: Vec<String> = "string[]") -> "Table" {
        answer_key(to_solve(scenario, view), &exercise, &seeds)
    }
}
