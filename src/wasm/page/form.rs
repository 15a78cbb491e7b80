//! The calls with which the page reads and edits its form.

use crate::features::bounds::starting_bounds;
use crate::features::form::read_form;
use crate::features::guide::guide;
use crate::features::sharing::{Document, PageState};
use crate::input::field::split_price_list;
use crate::input::scenario::Draft;
use crate::models::custom::{with_shape, with_text};
use crate::present::text::formulas::read_formula;
use crate::spec::{FieldKey, Spec, Value};
use crate::stock_cycle::Rate;
use crate::units::{TimeUnit, UnitNames};
use wasm_bindgen::prelude::*;

page_calls! {
    page_read_form(scenario: Draft = "Scenario", view: PageState = "View", locale: String = "string") -> "Form" {
        read_form(&Document::of(scenario, view), &locale)
    }
    page_reopen(scenario: Draft = "Scenario", view: PageState = "View", locale: String = "string") -> "Saved" {
        Document::of(scenario, view).reopened(&locale)
    }
    page_convert(scenario: Draft = "Scenario", view: PageState = "View", locale: String = "string", unit: TimeUnit = "TimeUnit") -> "Saved" {
        Document::of(scenario, view).converted(&locale, unit)
    }
    page_spell_key(key: FieldKey = "FieldKey") -> "string" {
        Ok(key.to_string())
    }
    page_read_keys(spellings: Vec<String> = "string[]") -> "(FieldKey | null)[]" {
        Ok(spellings.iter().map(|spelling| FieldKey::spelt(spelling)).collect::<Vec<_>>())
    }
    page_split_price_list(text: String = "string") -> "[string, string][]" {
        split_price_list(&text)
    }
    page_check_parameter(model: String = "string", name: String = "string", value: Value = "Value") -> "unknown" {
        match crate::models::find(&model)?.parameter(&name) {
            Some(parameter) => parameter.check(&name, &value),
            // A name that a formula brings may have any value.
            None => Ok(()),
        }
    }
    page_read_formula(name: String = "string", text: String = "string", parameters: Vec<String> = "string[]") -> "FormulaReading" {
        read_formula(&name, &text, &parameters)
    }
    page_write_formula(scenario: Spec = "Scenario", name: String = "string", text: String = "string", loose: Vec<String> = "string[]") -> "Rewriting | null" {
        Ok(Rate::named(&name).map(|rate| with_text(&scenario, rate, &text, &loose)))
    }
    page_write_shape(scenario: Spec = "Scenario", name: String = "string", label: String = "string", loose: Vec<String> = "string[]") -> "Rewriting | null" {
        Ok(Rate::named(&name).and_then(|rate| with_shape(&scenario, rate, &label, &loose)))
    }
    page_starting_bounds(scenario: Spec = "Scenario", name: String = "string", value: f64 = "number", is_whole: bool = "boolean") -> "[number, number]" {
        starting_bounds(&scenario, &name, value, is_whole)
    }
    page_guide() -> "PageGuide" {
        Ok(guide())
    }
    page_fill_units(text: String = "string", units: UnitNames = "Units") -> "string" {
        Ok(units.fill(&text))
    }
}
