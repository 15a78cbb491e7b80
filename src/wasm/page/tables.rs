//! The calls with which the page works from a spreadsheet.
//!
//! A table of items is solved over many calls, which are messages to a worker that may be replaced
//! at any time. So the page can hold no handle to it. Each call says all that is needed to start
//! afresh, and the rows so far are cached here.

use super::solvable::to_solve;
use crate::error::Result;
use crate::features::item_table::{
    RowRange, SteppedTable, TableSort, export_table, table_view, template,
};
use crate::features::pasted_grid::split_grid;
use crate::features::sales::{SalesRequest, study_sales};
use crate::features::sharing::{Document, PageState};
use crate::input::scenario::Draft;
use crate::spec::Spec;
use crate::units::UnitNames;
use crate::wasm::convert::Bytes;
use serde::Deserialize;
use std::cell::RefCell;
use std::collections::HashMap;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Which table of items a call is about, and how to read its file.
#[derive(Deserialize, Tsify)]
struct TableSource {
    /// The calculator that asks. Each has one table at a time.
    calculator: String,
    /// Differs whenever the file, the way to read it or the form does.
    stamp: String,
    /// The locale of the file.
    locale: String,
    /// Other headings for some columns.
    headings: Vec<Option<String>>,
}

/// What the page asks of a table.
#[derive(Deserialize, Tsify)]
struct TableRequest {
    /// How many more rows to solve in this call.
    rows_to_solve: usize,
    /// Null for the file's order.
    sort: Option<TableSort>,
    shown: RowRange,
}

struct CachedTable {
    stamp: String,
    table: SteppedTable,
}

thread_local! {
    /// By calculator.
    static TABLES: RefCell<HashMap<String, CachedTable>> = RefCell::default();
}

/// Runs `work` on a table as the last call left it, or on a new one if its stamp has changed.
fn with_table<T>(
    form: &Document,
    file: &Bytes,
    source: TableSource,
    work: impl FnOnce(&mut SteppedTable) -> Result<T>,
) -> Result<T> {
    let TableSource { calculator, stamp, locale, headings } = source;
    let cached = TABLES.with_borrow_mut(|tables| tables.remove(&calculator));
    let mut table = match cached.filter(|cached| cached.stamp == stamp) {
        Some(cached) => cached.table,
        None => SteppedTable::start(form, &file.0, &headings, &locale)?,
    };
    let outcome = work(&mut table);
    TABLES.with_borrow_mut(|tables| tables.insert(calculator, CachedTable { stamp, table }));
    outcome
}

page_calls! {
    page_split_grid(model: String = "string", file: Bytes = "Uint8Array", column: u8 = "number", locale: String = "string") -> "(number | string | null)[][]" {
        split_grid(&model, &file.0, column.into(), &locale)
    }
    page_table(scenario: Draft = "Scenario", view: PageState = "View", file: Bytes = "Uint8Array", source: TableSource = "TableSource", request: TableRequest = "TableRequest") -> "TableView" {
        with_table(&to_solve(scenario, view), &file, source, |table| {
            table.advance(request.rows_to_solve);
            Ok(table_view(table, request.sort, request.shown))
        })
    }
    page_export_table(scenario: Draft = "Scenario", view: PageState = "View", file: Bytes = "Uint8Array", source: TableSource = "TableSource", locale: String = "string") -> "string" {
        with_table(&to_solve(scenario, view), &file, source, |table| export_table(table, &locale))
    }
    page_open_row(scenario: Draft = "Scenario", view: PageState = "View", file: Bytes = "Uint8Array", source: TableSource = "TableSource", index: usize = "number") -> "Saved" {
        let form = to_solve(scenario, view);
        with_table(&form, &file, source, |table| table.open_row(index, form.view.clone()))
    }
    page_template(scenario: Spec = "Scenario", units: UnitNames = "Units") -> "Table" {
        template(scenario, &units)
    }
    page_sales(file: Bytes = "Uint8Array", request: SalesRequest = "SalesRequest") -> "SalesView" {
        study_sales(&file.0, &request)
    }
}
