//! The axes of a flat chart, with their grid, ticks and titles.

use super::backend::{Painted, SUBPIXELS, fine};
use super::caption;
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
/// Smaller type would be hard to read.
const SMALLEST_TITLE_EM: f64 = 0.7;

pub fn paint(figure: &Figure, frame: &Frame, pen: Pen) -> Painted {
    paint_grid(figure, frame, pen)?;
    paint_titles(figure, frame, pen)
}

fn paint_grid(figure: &Figure, frame: &Frame, Pen { area, style }: Pen) -> Painted {
    let [width, height] = style.size();
    let mut y = figure.y.clone();
    for name in &mut y.names {
        *name = shortened(name, frame.label_room, style);
    }
    let mut chart = ChartBuilder::on(area)
        .margin_top(fine(frame.top))
        .margin_right(fine(width - frame.right))
        .y_label_area_size(fine(frame.left))
        .x_label_area_size(fine(height - frame.bottom))
        .build_cartesian_2d(figure.x.clone(), y)?;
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

    let title = Title::fitted(&figure.x.label, [frame.left, frame.right], [0.0, width], pen.style);
    pen.write_in(&title.font, &title.text, [title.middle, height - X_TITLE_INSET_EM * em])?;

    let room = [caption::height(figure, pen.style), height];
    let title = Title::fitted(&figure.y.label, [frame.top, frame.bottom], room, pen.style);
    let font = title.font.transform(FontTransform::Rotate270);
    pen.write_in(&font, &title.text, [Y_TITLE_INSET_EM * em, title.middle])
}

struct Title {
    text: String,
    font: TextStyle<'static>,
    /// Its place along the axis.
    middle: f64,
}

impl Title {
    /// A title stands at the middle of its axis. To stay within `room` it moves aside, is then set
    /// smaller, and is at last cut short.
    fn fitted(label: &str, axis: [f64; 2], [start, end]: [f64; 2], style: &Style) -> Self {
        let text = shortened(label, (end - start) / SMALLEST_TITLE_EM, style);
        let length = style.text_width(&text);
        let scale = ((end - start) / length).clamp(SMALLEST_TITLE_EM, 1.0);
        let half = 0.5 * scale * length;
        Self {
            text,
            font: style.font(Ink::Main, scale).pos(Pos::new(HPos::Center, VPos::Center)),
            middle: (0.5 * (axis[0] + axis[1])).min(end - half).max(start + half),
        }
    }
}

/// A text that is wider than `room` loses its middle. Its last word, a symbol or a unit, stays.
fn shortened(text: &str, room: f64, style: &Style) -> String {
    let excess = ((style.text_width(text) - room) / style.text_width("…")).ceil();
    if excess <= 0.0 {
        return text.into();
    }
    let (head, last_word) = text.split_at(text.rfind(' ').unwrap_or(text.len()));
    let kept = head.chars().count().saturating_sub(excess as usize + 1);
    let head: String = head.chars().take(kept).collect();
    format!("{}…{last_word}", head.trim_end())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_with_too_little_room_keeps_its_start_and_its_last_word() {
        let style = Style::default();
        let within = |letters: f64, text| shortened(text, letters * style.text_width("x"), &style);
        assert_eq!(within(15.5, "Ordering cost K"), "Ordering cost K");
        assert_eq!(within(10.5, "Ordering cost K"), "Orderin… K");
        assert_eq!(within(5.5, "Screwdrivers"), "Scre…");
    }
}
