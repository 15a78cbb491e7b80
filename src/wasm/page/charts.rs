//! The calls with which the page makes and draws its charts.

use crate::error::Error;
use crate::present::chart::{Before, Figure, Style};
use crate::present::{StudyRequest, chart};
use crate::solve::{Solution, Variation};
use crate::spec::{Spec, Value};
use crate::wasm::convert::{Returned, input, returned};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

page_calls! {
    page_first_guess(study: StudyRequest = "Study") -> "Policy" {
        Ok(chart::first_guess(&study.study()?))
    }
    page_dragged_policy(study: StudyRequest = "Study", name: String = "string", place: [f64; 2] = "[number, number]") -> "Policy | null" {
        Ok(chart::dragged_policy(&study.study()?, &name, place))
    }
    page_chart_names(study: StudyRequest = "Study") -> "string[]" {
        Ok(chart::chart_names(&study.study()?))
    }
    page_chart(study: StudyRequest = "Study", name: String = "string", before: Before = "Before") -> "Figure" {
        chart::chart(&study.study()?, &name, before)
    }
    page_front_chart(study: StudyRequest = "Study", results: Vec<Solution> = "Solution[]", before: Before = "Before") -> "Figure" {
        Ok(chart::front_chart(&study.study()?, &results, before))
    }
    page_tornado_chart(study: StudyRequest = "Study", rows: Vec<Variation> = "Variation[]") -> "Figure" {
        Ok(chart::tornado_chart(&study.study()?, &rows))
    }
    page_sweep_centres(study: StudyRequest = "Study", name: String = "string") -> "number[]" {
        chart::sweep_centres(&study.study()?, &name)
    }
    page_sweep_charts(study: StudyRequest = "Study", name: String = "string", rows: Vec<Variation> = "Variation[]", befores: Vec<Before> = "Before[]") -> "Figure[]" {
        Ok(chart::sweep_charts(&study.study()?, &name, &rows, befores))
    }
    page_trace(figure: Figure = "Figure") -> "Trace | null" {
        Ok(figure.as_trace())
    }
    page_value_picture(value: Value = "Value") -> "Figure" {
        Ok(chart::value_picture(&value))
    }
    page_formula_picture(scenario: Spec = "Scenario", name: String = "string", end: f64 = "number") -> "Figure" {
        chart::formula_picture(&scenario, &name, end)
    }
    page_legend(figure: Figure = "Figure", style: Style = "Style") -> "LegendEntry[]" {
        Ok(chart::legend(&figure, &style))
    }
    page_read_out(figure: Figure = "Figure", style: Style = "Style", pointer: [f64; 2] = "[number, number]") -> "Readout" {
        Ok(chart::read_out(&figure, &style, pointer))
    }
    page_chart_table(figure: Figure = "Figure") -> "Table" {
        Ok(figure.table())
    }
    page_svg(figure: Figure = "Figure", style: Style = "Style") -> "string" {
        chart::svg(&figure, &style)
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
        let (width, height) = (style.width * chart::SUBPIXELS, style.height * chart::SUBPIXELS);
        let (across, down) =
            (f64::from(canvas.width()) / width, f64::from(canvas.height()) / height);
        context.set_transform(across, 0.0, 0.0, down, 0.0, 0.0).map_err(|_| unusable())?;
        context.clear_rect(0.0, 0.0, width, height);
        context.set_line_join("round");
        context.set_line_cap("round");
        chart::draw(
            &figure,
            &style,
            &mut plotters_canvas::CanvasBackend::with_canvas_object(canvas).ok_or_else(unusable)?,
        )
    })
}
