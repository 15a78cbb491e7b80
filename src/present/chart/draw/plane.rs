//! A flat chart: axes, then areas, the trace, lines, guides and points.

use super::backend::Painted;
use super::frame::Frame;
use super::pen::{DOT_RADIUS, MARKER_RADIUS, Pen};
use super::{axes, contours, guide};
use crate::present::chart::figure::{Figure, Ink, Series, Stroke, Trace};
use plotters::prelude::Color;

/// Faint enough for the grid and other fills to show through.
const AREA_OPACITY: f64 = 0.32;
const BAND_OPACITY: f64 = 0.16;
/// As a share of a row, which holds two bars and a gap.
const BAR_THICKNESS: f64 = 0.38;
/// An area in more pieces than this gets a finer edge, which leaves the narrow fills visible.
const MOST_PIECES: usize = 20;
const FINE_EDGE_WIDTH: f64 = 0.8;
/// A little larger than other markers, since it stands on a bold curve.
const CURVE_MARKER_RADIUS: f64 = 5.5;

pub fn paint(figure: &Figure, pen: Pen) -> Painted {
    let frame = &Frame::new(figure, pen.style);
    if !pen.style.thumbnail {
        axes::paint(figure, frame, pen)?;
    }
    if let Some(mesh) = &figure.mesh {
        contours::paint(mesh, frame, pen)?;
    }
    figure.series.iter().try_for_each(|series| paint_fill(series, frame, pen))?;
    if let Some(trace) = pen.style.trace_of(figure) {
        paint_trace(trace, figure, frame, pen)?;
    }
    // The first series ends up on top.
    figure.series.iter().rev().try_for_each(|series| paint_line(series, frame, pen))?;
    guide::paint_all(figure, frame, pen)?;
    figure.series.iter().try_for_each(|series| paint_points(series, frame, pen))
}

fn paint_trace(trace: &Trace, figure: &Figure, frame: &Frame, pen: Pen) -> Painted {
    for &at in &trace.uprights {
        let ends = figure.y.ends().map(|y| frame.unclamped(at, y));
        let has_moved = figure.guides.iter().all(|guide| guide.at != at);
        if has_moved && frame.holds(ends[0]) {
            pen.stroke(&ends, Stroke::Dotted, Ink::Faint)?;
        }
    }
    for series in &trace.series {
        paint_line(series, frame, pen)?;
        paint_points(series, frame, pen)?;
    }
    Ok(())
}

fn paint_fill(series: &Series, frame: &Frame, pen: Pen) -> Painted {
    let colour = pen.style.colour(series.ink);
    match series.stroke {
        Stroke::Area => pen.fill(&area_outline(series, frame), colour.mix(AREA_OPACITY)),
        Stroke::Band => pen.fill(&area_outline(series, frame), colour.mix(BAND_OPACITY)),
        Stroke::Bars => series.points().try_for_each(|(index, x, y)| {
            // The two bars of a row are staggered, so that both show when they point one way.
            let [low, high] = if series.ink == Ink::Blue {
                [y, y + BAR_THICKNESS]
            } else {
                [y - BAR_THICKNESS, y]
            };
            let base = series.base_at(index);
            pen.rectangle(frame.pixel(base, low), frame.pixel(x, high), colour.mix(1.0))
        }),
        _ => Ok(()),
    }
}

/// Along the series, and back along its base.
fn area_outline(series: &Series, frame: &Frame) -> Vec<[f64; 2]> {
    let edge = frame.outline(series.places());
    let base = frame.outline(series.points().map(|(index, x, _)| (x, series.base_at(index))));
    edge.into_iter().chain(base.into_iter().rev()).collect()
}

fn paint_line(series: &Series, frame: &Frame, pen: Pen) -> Painted {
    let pieces = visible_pieces(series, frame);
    for piece in &pieces {
        if series.stroke == Stroke::Area && pieces.len() > MOST_PIECES {
            pen.line(piece, pen.style.colour(series.ink), FINE_EDGE_WIDTH)?;
        } else {
            pen.stroke(piece, series.stroke, series.ink)?;
        }
    }
    Ok(())
}

/// The line's pixels, broken where it is missing, leaves the frame, or edges an empty area.
fn visible_pieces(series: &Series, frame: &Frame) -> Vec<Vec<[f64; 2]>> {
    let is_empty_area = |index, y| series.stroke == Stroke::Area && y == series.base_at(index);
    let mut pieces: Vec<Vec<[f64; 2]>> = Vec::new();
    let neighbours = series.points().zip(series.points().skip(1));
    for ((index, x, y), (next_index, next_x, next_y)) in neighbours {
        let is_gap = next_index != index + 1;
        if is_gap || (is_empty_area(index, y) && is_empty_area(next_index, next_y)) {
            continue;
        }
        let visible = frame.clip(frame.unclamped(x, y), frame.unclamped(next_x, next_y));
        let Some([start, end]) = visible else { continue };
        match pieces.last_mut() {
            Some(piece) if piece.last() == Some(&start) => piece.push(end),
            _ => pieces.push(vec![start, end]),
        }
    }
    pieces
}

fn paint_points(series: &Series, frame: &Frame, pen: Pen) -> Painted {
    let pixels = series.points().map(|(_, x, y)| frame.unclamped(x, y));
    let mut visible = pixels.filter(|pixel| frame.holds(*pixel));
    match series.stroke {
        Stroke::Dots => visible.try_for_each(|pixel| pen.dot(pixel, DOT_RADIUS, series.ink)),
        Stroke::Marker if series.ink == Ink::Faint => {
            visible.try_for_each(|pixel| pen.ring(pixel, MARKER_RADIUS, series.ink))
        }
        Stroke::Marker => {
            visible.try_for_each(|pixel| pen.marker(pixel, CURVE_MARKER_RADIUS, series.ink))
        }
        _ => Ok(()),
    }
}
