//! The legend: as data for the page's HTML, and painted under the title in an exported image.

use super::backend::Painted;
use super::pen::{DOT_RADIUS, MARKER_RADIUS, Pen};
use super::style::Style;
use crate::digits::significant;
use crate::present::chart::figure::{Figure, Ink, Stroke};
use plotters::prelude::{Color, RGBColor};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::Serialize;
use tsify::Tsify;

/// Contour levels can lie very close together.
const LEVEL_DIGITS: usize = 8;
/// The title's type size.
const TITLE_EM: f64 = 1.25;
/// From the top to the middle of the title, to its foot, and to the middle of the first entries.
const TITLE_MIDDLE_EM: f64 = 1.4;
const TITLE_FOOT_EM: f64 = 1.8;
const FIRST_ROW_EM: f64 = 3.4;
const ROW_HEIGHT_EM: f64 = 1.5;
const SWATCH_WIDTH_EM: f64 = 1.6;
const SWATCH_HEIGHT_EM: f64 = 0.8;
/// Between a swatch and its label.
const LABEL_GAP_EM: f64 = 0.5;
/// What an entry takes beside its label: the swatch, and the gaps on both sides of the label.
const ENTRY_ROOM_EM: f64 = 3.2;
/// Swatches are stronger than the fills that they stand for, since a small patch looks paler.
const AREA_SWATCH_OPACITY: f64 = 0.55;
const BAND_SWATCH_OPACITY: f64 = 0.2;

/// One entry of a legend.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct LegendEntry {
    /// What it stands for.
    pub label: String,
    /// Red, green and blue.
    pub colour: [u8; 3],
    stroke: Stroke,
    #[serde(skip)]
    ink: Ink,
}

/// An entry for each labelled series, for the trace, and for each contour level.
pub fn legend(figure: &Figure, style: &Style) -> Vec<LegendEntry> {
    let entry = |label: String, RGBColor(red, green, blue), stroke, ink| LegendEntry {
        label,
        colour: [red, green, blue],
        stroke,
        ink,
    };
    let labelled = figure.series.iter().filter(|series| !series.label.is_empty());
    let mut entries: Vec<_> = labelled
        .map(|series| {
            entry(series.label.clone(), style.colour(series.ink), series.stroke, series.ink)
        })
        .collect();
    if let Some(series) = style.trace_of(figure).and_then(|trace| trace.series.first()) {
        entries.push(entry("Before".into(), style.colour(series.ink), series.stroke, series.ink));
    }
    if let Some(mesh) = &figure.mesh {
        let sign = if mesh.sign() > 0.0 { '≤' } else { '≥' };
        let levels = mesh.levels.iter().enumerate();
        entries.extend(levels.map(|(rank, level)| {
            entry(
                format!("{sign} {}", significant(*level, LEVEL_DIGITS)),
                mesh.colour(rank),
                Stroke::Bars,
                Ink::Main,
            )
        }));
    }
    entries
}

struct PlacedEntry {
    entry: LegendEntry,
    /// The middle of its swatch's left edge.
    x: f64,
    y: f64,
}

/// The entries, flowing from left to right under the title.
fn placed_entries(figure: &Figure, style: &Style) -> Vec<PlacedEntry> {
    let em = style.em();
    let [chart_width, _] = style.size();
    let [mut x, mut y] = [em, FIRST_ROW_EM * em];
    let mut placed = Vec::new();
    for entry in legend(figure, style) {
        let width = ENTRY_ROOM_EM * em + style.text_width(&entry.label);
        if x + width > chart_width && x > em {
            [x, y] = [em, y + ROW_HEIGHT_EM * em];
        }
        x += width;
        placed.push(PlacedEntry { entry, x: x - width, y });
    }
    placed
}

/// The room that the caption takes at the top.
pub fn height(figure: &Figure, style: &Style) -> f64 {
    if !style.captioned {
        return 0.0;
    }
    let em = style.em();
    placed_entries(figure, style).last().map_or(TITLE_FOOT_EM * em, |last| last.y) + em
}

pub fn paint(figure: &Figure, pen: Pen) -> Painted {
    let em = pen.style.em();
    let font = pen.style.font(Ink::Main, TITLE_EM).pos(Pos::new(HPos::Left, VPos::Center));
    pen.write_in(&font, &figure.title, [em, TITLE_MIDDLE_EM * em])?;
    placed_entries(figure, pen.style).iter().try_for_each(|placed| placed.paint(pen))
}

impl PlacedEntry {
    fn paint(&self, pen: Pen) -> Painted {
        let Self { ref entry, x, y } = *self;
        let em = pen.style.em();
        let right = x + SWATCH_WIDTH_EM * em;
        let middle = [x + 0.5 * SWATCH_WIDTH_EM * em, y];
        let patch = |opacity: f64| {
            let [red, green, blue] = entry.colour;
            let half_height = 0.5 * SWATCH_HEIGHT_EM * em;
            let colour = RGBColor(red, green, blue).mix(opacity);
            pen.rectangle([x, y - half_height], [right, y + half_height], colour)
        };
        match entry.stroke {
            Stroke::Dots => pen.dot(middle, DOT_RADIUS, entry.ink),
            Stroke::Marker => pen.marker(middle, MARKER_RADIUS, entry.ink),
            Stroke::Bars => patch(1.0),
            Stroke::Area => patch(AREA_SWATCH_OPACITY),
            Stroke::Band => patch(BAND_SWATCH_OPACITY),
            stroke => pen.stroke(&[[x, y], [right, y]], stroke, entry.ink),
        }?;
        pen.write(&entry.label, [right + LABEL_GAP_EM * em, y], HPos::Left, Ink::Main)
    }
}
