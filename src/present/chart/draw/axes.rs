//! The axes of a flat chart, with their grid, ticks and titles.

use super::backend::{Painted, SUBPIXELS, fine};
use super::frame::Frame;
use super::pen::{HAIRLINE_WIDTH, Pen};
use super::style::Style;
use crate::present::chart::figure::{Figure, Ink};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const TICK_LENGTH_EM: f64 = 0.25;
/// From the chart's edge to the middle of a title.
const X_TITLE_INSET_EM: f64 = 0.85;
const Y_TITLE_INSET_EM: f64 = 0.75;
/// How much longer than its axis the vertical title may be.
const Y_TITLE_OVERHANG_EM: f64 = 1.8;
/// Words take this share of a text's estimated width, which allows for digits.
const WORD_NARROWING: f64 = 0.9;
/// Smaller type would be hard to read.
const SMALLEST_TITLE_EM: f64 = 0.7;

pub fn paint(figure: &Figure, frame: &Frame, pen: Pen) -> Painted {
    paint_grid(figure, frame, pen)?;
    paint_titles(figure, frame, pen)
}

fn paint_grid(figure: &Figure, frame: &Frame, Pen { area, style }: Pen) -> Painted {
    let [width, height] = style.size();
    let mut chart = ChartBuilder::on(area)
        .margin_top(fine(frame.top))
        .margin_right(fine(width - frame.right))
        .y_label_area_size(fine(frame.left))
        .x_label_area_size(fine(height - frame.bottom))
        .build_cartesian_2d(figure.x.clone(), figure.y.clone())?;
    chart
        .configure_mesh()
        .x_labels(frame.x_ticks)
        .y_labels(frame.y_ticks)
        .bold_line_style(style.grid().stroke_width(SUBPIXELS as u32))
        .axis_style(style.colour(Ink::Muted).stroke_width(style.thick(HAIRLINE_WIDTH)))
        .set_all_tick_mark_size(fine(TICK_LENGTH_EM * style.em()))
        .label_style(style.font(Ink::Muted, 1.0))
        .draw()
}

fn paint_titles(figure: &Figure, frame: &Frame, pen: Pen) -> Painted {
    let [width, height] = pen.style.size();
    let em = pen.style.em();

    // A long title moves from the middle of the frame towards the middle of the chart.
    let title = &figure.x.label;
    let half_width = 0.5 * WORD_NARROWING * pen.style.text_width(title);
    let x = (0.5 * (frame.left + frame.right)).min(width - half_width).max(0.5 * width);
    let font = fitting_font(title, width, pen.style);
    pen.write_in(&font, title, [x, height - X_TITLE_INSET_EM * em])?;

    let title = &figure.y.label;
    let room = frame.bottom - frame.top + Y_TITLE_OVERHANG_EM * em;
    let font = fitting_font(title, room, pen.style).transform(FontTransform::Rotate270);
    pen.write_in(&font, title, [Y_TITLE_INSET_EM * em, 0.5 * (frame.top + frame.bottom)])
}

/// A title too long for its room is set smaller.
fn fitting_font(title: &str, room: f64, style: &Style) -> TextStyle<'static> {
    let scale = (room / (WORD_NARROWING * style.text_width(title))).clamp(SMALLEST_TITLE_EM, 1.0);
    style.font(Ink::Main, scale).pos(Pos::new(HPos::Center, VPos::Center))
}
