//! The calls that only LotLab's own page makes. They are not part of the public interface.

use super::convert::{Bytes, Returned, input, returned};
use crate::error::Error;
use crate::page::{
    self, Document, Draft, Extent, FieldKey, Figure, PageState, Spec, Study, Style, Table,
    TableRequest,
};
use crate::solve::{Solution, Variation};
use crate::spec::Value;
use crate::units::{TimeUnit, UnitNames};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Exports each call under its name, with each argument converted to the Rust type given for it.
macro_rules! page_calls {
    ($($name:ident($($argument:ident: $rust:ty = $typescript:literal),*) -> $returns:literal $body:block)*) => {$(
        /// @internal
        #[wasm_bindgen(unchecked_return_type = $returns)]
        pub fn $name($(#[wasm_bindgen(unchecked_param_type = $typescript)] $argument: JsValue),*) -> Returned {
            returned(|| {
                $(let $argument: $rust = input($argument, stringify!($argument))?;)*
                $body
            })
        }
    )*};
}

page_calls! {
    page_read_form(scenario: Draft = "Scenario", view: PageState = "View", locale: String = "string") -> "Form" {
        page::read_form(&Document::of(scenario, view), &locale)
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
        page::split_price_list(&text)
    }
    page_working(study: Study = "Study", readings: page::Readings = "Record<string, [string, string, number | null]>") -> "Working" {
        page::working(&study, &readings)
    }
    page_check_parameter(model: String = "string", name: String = "string", value: Value = "Value") -> "unknown" {
        crate::models::find(&model)?.parameter(&name).map_or(Ok(()), |parameter| parameter.check(&name, &value))
    }
    page_read_formula(name: String = "string", text: String = "string", parameters: Vec<String> = "string[]") -> "FormulaReading" {
        page::read_formula(&name, &text, &parameters)
    }
    page_split_grid(model: String = "string", file: Bytes = "Uint8Array", column: u8 = "number", locale: String = "string") -> "(number | string | null)[][]" {
        page::split_grid(&model, &file.0, column.into(), &locale)
    }
    page_table(scenario: Draft = "Scenario", view: PageState = "View", file: Bytes = "Uint8Array", request: TableRequest = "TableRequest") -> "TableView" {
        page::table_view(Document::of(scenario, view), &file.0, &request)
    }
    page_export_table(scenario: Draft = "Scenario", view: PageState = "View", file: Bytes = "Uint8Array", request: TableRequest = "TableRequest", locale: String = "string") -> "string" {
        page::export_table(Document::of(scenario, view), &file.0, &request, &locale)
    }
    page_open_row(scenario: Draft = "Scenario", view: PageState = "View", file: Bytes = "Uint8Array", request: TableRequest = "TableRequest", index: usize = "number") -> "Saved" {
        page::open_row(Document::of(scenario, view), &file.0, &request, index)
    }
    page_template(scenario: Spec = "Scenario", units: UnitNames = "Units") -> "Table" {
        page::template(scenario, &units)
    }
    page_sales(file: Bytes = "Uint8Array", request: page::SalesRequest = "SalesRequest") -> "SalesView" {
        page::study_sales(&file.0, &request)
    }
    page_practise(scenario: Draft = "Scenario", view: PageState = "View", exercise: page::Exercise = "Exercise", locale: String = "string") -> "Practice" {
        page::practise(Document::of(scenario, view), &exercise, &locale)
    }
    page_answer_key(scenario: Draft = "Scenario", view: PageState = "View", exercise: page::Exercise = "Exercise", seeds: Vec<String> = "string[]") -> "Table" {
        page::answer_key(Document::of(scenario, view), &exercise, &seeds)
    }
    page_guide() -> "Handbook" {
        Ok(page::guide())
    }
    page_equations(scenario: Spec = "Scenario") -> "Equation[]" {
        page::equations(&scenario)
    }
    page_latex(table: Table = "Table") -> "string" {
        Ok(table.latex())
    }
    page_fill_units(text: String = "string", units: UnitNames = "Units") -> "string" {
        Ok(units.fill(&text))
    }
    page_answer(study: Study = "Study") -> "Answer" {
        page::answer(&study)
    }
    page_details(study: Study = "Study") -> "Table[]" {
        page::details(&study)
    }
    page_alternatives(study: Study = "Study") -> "Table[]" {
        page::alternatives(&study)
    }
    page_comparison(study: Study = "Study") -> "Table" {
        page::comparison(&study)
    }
    page_paper_table(model: String = "string", index: u8 = "number", units: UnitNames = "Units") -> "Table[]" {
        page::paper_table(&model, index.into(), &units)
    }
    page_lesson_answer(model: String = "string", step: u8 = "number", units: UnitNames = "Units") -> "string" {
        page::lesson_answer(&model, step.into(), &units)
    }
    page_csv(table: Table = "Table", locale: String = "string") -> "string" {
        Ok(table.csv(&locale))
    }
    page_first_guess(study: Study = "Study") -> "Policy" {
        page::first_guess(&study)
    }
    page_dragged_policy(study: Study = "Study", name: String = "string", place: [f64; 2] = "[number, number]") -> "Policy | null" {
        page::dragged_policy(&study, &name, place)
    }
    page_next_weights(results: Vec<Solution> = "Solution[]") -> "number[]" {
        Ok(page::next_weights(&results))
    }
    page_vary(scenario: Spec = "Scenario", name: String = "string", percents: Vec<f64> = "number[]") -> "Variation[]" {
        page::vary(&scenario, &name, &percents)
    }
    page_move_to(scenario: Spec = "Scenario", name: String = "string", centre: f64 = "number") -> "Variation" {
        page::move_to(&scenario, &name, centre)
    }
    page_sensitivity_table(study: Study = "Study", rows: Vec<Variation> = "Variation[]", relative: bool = "boolean") -> "Table" {
        page::sensitivity_table(&study, &rows, relative)
    }
    page_chart_names(study: Study = "Study") -> "string[]" {
        page::chart_names(&study)
    }
    page_chart(study: Study = "Study", name: String = "string", hold: Option<Extent> = "Extent | null") -> "Figure" {
        page::chart(&study, &name, hold)
    }
    page_front_chart(study: Study = "Study", results: Vec<Solution> = "Solution[]", hold: Option<Extent> = "Extent | null") -> "Figure" {
        page::front_chart(&study, &results, hold)
    }
    page_tornado_chart(study: Study = "Study", rows: Vec<Variation> = "Variation[]") -> "Figure" {
        page::tornado_chart(&study, &rows)
    }
    page_sweep_centres(study: Study = "Study", name: String = "string") -> "number[]" {
        page::sweep_centres(&study, &name)
    }
    page_sweep_charts(study: Study = "Study", name: String = "string", rows: Vec<Variation> = "Variation[]") -> "Figure[]" {
        page::sweep_charts(&study, &name, &rows)
    }
    page_value_picture(value: Value = "Value") -> "Figure" {
        Ok(page::value_picture(&value))
    }
    page_formula_picture(scenario: Spec = "Scenario", name: String = "string", end: f64 = "number") -> "Figure" {
        page::formula_picture(&scenario, &name, end)
    }
    page_legend(figure: Figure = "Figure", style: Style = "Style") -> "LegendEntry[]" {
        Ok(page::legend(&figure, &style))
    }
    page_read_out(figure: Figure = "Figure", style: Style = "Style", pointer: [f64; 2] = "[number, number]") -> "Readout" {
        Ok(page::read_out(&figure, &style, pointer))
    }
    page_chart_table(figure: Figure = "Figure") -> "Table" {
        Ok(figure.table())
    }
    page_svg(figure: Figure = "Figure", style: Style = "Style") -> "string" {
        page::svg(&figure, &style)
    }
}

/// @internal Draws over the whole canvas, however many device pixels it has.
#[wasm_bindgen(unchecked_return_type = "unknown")]
pub fn page_draw(
    canvas: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Style")] style: JsValue,
) -> Returned {
    returned(|| {
        let (figure, style): (Figure, Style) = (input(figure, "figure")?, input(style, "style")?);
        let unusable = || Error::input("chart", "This browser gives no canvas to draw on.");
        let context: CanvasRenderingContext2d =
            canvas.get_context("2d").ok().flatten().ok_or_else(unusable)?.unchecked_into();
        let (width, height) = (style.width * page::SUBPIXELS, style.height * page::SUBPIXELS);
        let (across, down) =
            (f64::from(canvas.width()) / width, f64::from(canvas.height()) / height);
        context.set_transform(across, 0.0, 0.0, down, 0.0, 0.0).map_err(|_| unusable())?;
        context.clear_rect(0.0, 0.0, width, height);
        context.set_line_join("round");
        context.set_line_cap("round");
        page::draw(
            &figure,
            &style,
            &mut plotters_canvas::CanvasBackend::with_canvas_object(canvas).ok_or_else(unusable)?,
        )
    })
}

/// @internal Runs `work`, but gives up and returns `undefined` once it has cost `units`.
#[wasm_bindgen(unchecked_return_type = "unknown")]
pub fn page_briefly(
    units: i32,
    #[wasm_bindgen(unchecked_param_type = "() => unknown")] work: &js_sys::Function,
) -> Returned {
    page::within_work(units.into(), || work.call0(&JsValue::NULL)).unwrap_or(Ok(JsValue::UNDEFINED))
}
