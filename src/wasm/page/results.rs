//! The calls with which the page words its results.

use crate::present::StudyRequest;
use crate::present::text::alternatives::alternatives;
use crate::present::text::answer::answer;
use crate::present::text::comparison::comparison;
use crate::present::text::details::details;
use crate::present::text::equations::equations;
use crate::present::text::lesson::lesson_answer;
use crate::present::text::table::{SHOWN_DIGITS, Table};
use crate::present::text::variations::{paper_table, sensitivity_table};
use crate::present::text::working::{ConvertedText, working};
use crate::solve::front::next_weights;
use crate::solve::sensitivity::{move_to, vary};
use crate::solve::{Solution, Variation};
use crate::spec::Spec;
use crate::units::UnitNames;
use wasm_bindgen::prelude::*;

/// A table of variations starts with the parameter, its change and its value, which vary by row.
const FIRST_VARIED_FIGURE: usize = 3;

page_calls! {
    page_working(study: StudyRequest = "Study", texts: Vec<ConvertedText> = "ConvertedText[]") -> "Working" {
        Ok(working(&study.study()?, &texts))
    }
    page_equations(scenario: Spec = "Scenario") -> "Equation[]" {
        equations(&scenario)
    }
    page_latex(table: Table = "Table") -> "string" {
        Ok(table.latex())
    }
    page_answer(study: StudyRequest = "Study") -> "Answer" {
        Ok(answer(&study.study()?))
    }
    page_details(study: StudyRequest = "Study") -> "Table[]" {
        details(&study.study()?)
    }
    page_alternatives(study: StudyRequest = "Study") -> "Table[]" {
        Ok(alternatives(&study.study()?))
    }
    page_comparison(study: StudyRequest = "Study") -> "Table" {
        comparison(&study.study()?)
    }
    page_paper_table(model: String = "string", index: u8 = "number", units: UnitNames = "Units") -> "Table[]" {
        let tables = paper_table(&model, index.into(), &units)?.into_iter();
        Ok(tables.map(|table| table.evened_to(FIRST_VARIED_FIGURE, SHOWN_DIGITS)).collect::<Vec<_>>())
    }
    page_lesson_answer(model: String = "string", step: u8 = "number", units: UnitNames = "Units") -> "string" {
        lesson_answer(&model, step.into(), &units)
    }
    page_csv(table: Table = "Table", locale: String = "string") -> "string" {
        Ok(table.csv(&locale))
    }
    page_next_weights(results: Vec<Solution> = "Solution[]") -> "number[]" {
        Ok(next_weights(&results))
    }
    page_vary(scenario: Spec = "Scenario", name: String = "string", percents: Vec<f64> = "number[]") -> "Variation[]" {
        vary(&scenario, &name, &percents)
    }
    page_move_to(scenario: Spec = "Scenario", name: String = "string", centre: f64 = "number") -> "Variation" {
        move_to(&scenario, &name, centre)
    }
    page_sensitivity_table(study: StudyRequest = "Study", rows: Vec<Variation> = "Variation[]", relative: bool = "boolean") -> "Table" {
        Ok(sensitivity_table(&study.study()?, &rows, relative).evened(FIRST_VARIED_FIGURE))
    }
}
