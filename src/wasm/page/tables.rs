//! The calls with which the page works from a spreadsheet.

use crate::features::item_table::{TableRequest, export_table, open_row, table_view, template};
use crate::features::pasted_grid::split_grid;
use crate::features::sales::{SalesRequest, study_sales};
use crate::features::sharing::{Document, PageState};
use crate::input::scenario::Draft;
use crate::spec::Spec;
use crate::units::UnitNames;
use crate::wasm::convert::Bytes;
use wasm_bindgen::prelude::*;

page_calls! {
    page_split_grid(model: String = "string", file: Bytes = "Uint8Array", column: u8 = "number", locale: String = "string") -> "(number | string | null)[][]" {
        split_grid(&model, &file.0, column.into(), &locale)
    }
    page_table(scenario: Draft = "Scenario", view: PageState = "View", file: Bytes = "Uint8Array", request: TableRequest = "TableRequest") -> "TableView" {
        table_view(Document::of(scenario, view), &file.0, &request)
    }
    page_export_table(scenario: Draft = "Scenario", view: PageState = "View", file: Bytes = "Uint8Array", request: TableRequest = "TableRequest", locale: String = "string") -> "string" {
        export_table(Document::of(scenario, view), &file.0, &request, &locale)
    }
    page_open_row(scenario: Draft = "Scenario", view: PageState = "View", file: Bytes = "Uint8Array", request: TableRequest = "TableRequest", index: usize = "number") -> "Saved" {
        open_row(Document::of(scenario, view), &file.0, &request, index)
    }
    page_template(scenario: Spec = "Scenario", units: UnitNames = "Units") -> "Table" {
        template(scenario, &units)
    }
    page_sales(file: Bytes = "Uint8Array", request: SalesRequest = "SalesRequest") -> "SalesView" {
        study_sales(&file.0, &request)
    }
}
