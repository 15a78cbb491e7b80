//! A flat chart: axes, then areas, lines, guides and points.

use super::backend::{Area, Painted, SUBPIXELS, fine, fine_point};
use super::{Frame, Style, contours};
use crate::present::chart::figure::{Figure, Guide, Ink, Series, Stroke};
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

pub fn paint(figure: &Figure, style: &Style, area: &Area) -> Painted {
    let frame = Frame::new(figure, style);
    let painter = Painter { frame: &frame, style, area };
    if !style.thumbnail {
        painter.axes(figure)?;
    }
    if let Some(mesh) = &figure.mesh {
        contours::paint(mesh, &frame, style, area)?;
    }
    figure.series.iter().try_for_each(|series| painter.fill(series))?;
    figure.series.iter().rev().try_for_each(|series| painter.outline(series))?;
    figure.guides.iter().try_for_each(|guide| painter.guide(figure, guide))?;
    figure.series.iter().try_for_each(|series| painter.points(series))
}

/// Draws a line in the manner of `stroke`.
pub fn stroke_line(
    area: &Area,
    style: &Style,
    points: &[[f64; 2]],
    stroke: Stroke,
    ink: Ink,
) -> Painted {
    let colour = style.colour(ink);
    let (width, dash, gap) = match stroke {
        Stroke::Bold => {
            return style.line(area, points, colour, if style.thumbnail { 1.6 } else { 2.6 });
        }
        Stroke::Area if points.len() > 250 => return style.line(area, points, colour, 1.0),
        Stroke::Thin | Stroke::Area => return style.line(area, points, colour, 1.6),
        Stroke::Dashed => (1.8, 9.0, 6.0),
        Stroke::Dotted => (2.0, 2.0, 6.0),
        _ => return Ok(()),
    };
    // A jagged line, such as the stock over many cycles, would need thousands of dashes.
    let length: f64 = points
        .windows(2)
        .map(|pair| (pair[1][0] - pair[0][0]).abs() + (pair[1][1] - pair[0][1]).abs())
        .sum();
    if length > 6000.0 {
        return style.line(area, points, colour, 1.0);
    }
    let points: Vec<_> = points.iter().copied().map(fine_point).collect();
    area.draw(&DashedPathElement::new(
        points,
        style.thick(dash),
        style.thick(gap),
        colour.stroke_width(style.thick(width)),
    ))
}

struct Painter<'a, 'b> {
    frame: &'a Frame<'a>,
    style: &'a Style,
    area: &'a Area<'b>,
}

impl Painter<'_, '_> {
    fn axes(&self, figure: &Figure) -> Painted {
        let Self { frame, style, area } = *self;
        let ([width, height], em) = (style.size(), style.em());
        let mut chart = ChartBuilder::on(area)
            .margin_top(fine(frame.top))
            .margin_right(fine(width - frame.right))
            .y_label_area_size(fine(frame.left))
            .x_label_area_size(fine(height - frame.bottom))
            .build_cartesian_2d(figure.x.clone(), figure.y.clone())?;
        chart
            .configure_mesh()
            .x_labels(frame.ticks[0])
            .y_labels(frame.ticks[1])
            .bold_line_style(style.grid().stroke_width(SUBPIXELS as u32))
            .axis_style(style.colour(Ink::Muted).stroke_width(style.thick(1.0)))
            .set_all_tick_mark_size(fine(0.25 * em))
            .label_style(style.font(Ink::Muted, 1.0))
            .draw()?;
        // A title too long for its axis is set smaller.
        let title = |text: &str, room: f64| {
            let scale = (room / (0.9 * style.text_width(text))).clamp(0.7, 1.0);
            style.font(Ink::Main, scale).pos(Pos::new(HPos::Center, VPos::Center))
        };
        let centre = (0.5 * (frame.left + frame.right))
            .min(width - 0.45 * style.text_width(&figure.x.label))
            .max(0.5 * width);
        area.draw_text(
            &figure.x.label,
            &title(&figure.x.label, width),
            fine_point([centre, height - 0.85 * em]),
        )?;
        let upright = title(&figure.y.label, frame.bottom - frame.top + 1.8 * em)
            .transform(FontTransform::Rotate270);
        area.draw_text(
            &figure.y.label,
            &upright,
            fine_point([0.75 * em, 0.5 * (frame.top + frame.bottom)]),
        )
    }

    fn fill(&self, series: &Series) -> Painted {
        let (frame, colour) = (self.frame, self.style.colour(series.ink));
        match series.stroke {
            Stroke::Area | Stroke::Band => {
                let edge = frame.outline(series.points().map(|(_, x, y)| (x, y)));
                let base =
                    frame.outline(series.points().map(|(index, x, _)| (x, series.base_at(index))));
                let outline: Vec<_> = edge.into_iter().chain(base.into_iter().rev()).collect();
                Style::fill(
                    self.area,
                    &outline,
                    colour.mix(if series.stroke == Stroke::Area { 0.32 } else { 0.16 }),
                )
            }
            Stroke::Bars => series.points().try_for_each(|(index, x, y)| {
                let base = series.base_at(index);
                // The two bars of a row are staggered, so that both show when they point one way.
                let [low, high] =
                    if series.ink == Ink::Blue { [y, y + 0.38] } else { [y - 0.38, y] };
                let corners = [(base, low), (x, low), (x, high), (base, high)]
                    .map(|(x, y)| frame.pixel(x, y));
                Style::fill(self.area, &corners, colour.mix(1.0))
            }),
            _ => Ok(()),
        }
    }

    /// Draws the line in runs, broken where it is missing or leaves the frame.
    fn outline(&self, series: &Series) -> Painted {
        let mut runs: Vec<Vec<[f64; 2]>> = Vec::new();
        for (from, to) in
            series.points().zip(series.points().skip(1)).filter(|(from, to)| to.0 == from.0 + 1)
        {
            let is_empty = |point: (usize, f64, f64)| point.2 == series.base_at(point.0);
            if series.stroke == Stroke::Area && is_empty(from) && is_empty(to) {
                continue;
            }
            let ends = [from, to].map(|(_, x, y)| self.frame.unclamped(x, y));
            match (self.frame.clip(ends[0], ends[1]), runs.last_mut()) {
                (Some([start, end]), Some(run)) if run.last() == Some(&start) => run.push(end),
                (Some(segment), _) => runs.push(segment.to_vec()),
                (None, _) => {}
            }
        }
        let stroke = if series.stroke == Stroke::Area && runs.len() > 20 {
            None
        } else {
            Some(series.stroke)
        };
        runs.iter().try_for_each(|run| match stroke {
            Some(stroke) => stroke_line(self.area, self.style, run, stroke, series.ink),
            None => self.style.line(self.area, run, self.style.colour(series.ink), 0.8),
        })
    }

    fn points(&self, series: &Series) -> Painted {
        let radius = match series.stroke {
            Stroke::Dots => 2.8,
            Stroke::Marker => 5.5,
            _ => return Ok(()),
        };
        let pixels = series.points().map(|(_, x, y)| self.frame.unclamped(x, y));
        pixels
            .filter(|pixel| self.frame.holds(*pixel))
            .try_for_each(|pixel| self.style.dot(self.area, pixel, radius, series.ink))
    }

    fn guide(&self, figure: &Figure, guide: &Guide) -> Painted {
        let Self { frame, style, area } = *self;
        let ([left, right], [bottom, top], em) = (figure.x.ends(), figure.y.ends(), style.em());
        let ends = if guide.vertical {
            [(guide.at, top), (guide.at, bottom)]
        } else {
            [(right, guide.at), (left, guide.at)]
        };
        let [start, end] = ends.map(|(x, y)| frame.unclamped(x, y));
        if !frame.holds(start) {
            return Ok(());
        }
        style.line(area, &[start, end], style.colour(Ink::Muted), 1.0)?;
        // The label goes to the first place in the frame that the fewest curves cross.
        let width = style.text_width(&guide.label);
        let corner = |([x, y], [across, down]): ([f64; 2], [f64; 2])| {
            [x + across * (0.4 * em + 0.5 * width), y + down * 0.7 * em]
        };
        let crossings = |&[x, y]: &[f64; 2]| {
            let is_inside = frame.holds([x - 0.5 * width, y]) && frame.holds([x + 0.5 * width, y]);
            let covers = |[across, down]: [f64; 2]| {
                (across - x).abs() < 0.5 * width + 2.0 && (down - y).abs() < 0.6 * em
            };
            let mut count = if is_inside { 0 } else { 1000 };
            for series in figure.series.iter().filter(|series| series.x.len() < 1000) {
                let mut last = None;
                for (_, x, y) in series.points() {
                    let to = frame.unclamped(x, y);
                    let from = last.replace(to).unwrap_or(to);
                    let steps = ((to[0] - from[0]).abs().max((to[1] - from[1]).abs()) / em)
                        .min(60.0) as usize
                        + 1;
                    count += usize::from(crate::numeric::evenly(0.0, 1.0, steps).any(|share| {
                        covers([0, 1].map(|side| from[side] + share * (to[side] - from[side])))
                    }));
                }
            }
            count
        };
        let along = |share: f64| [0, 1].map(|side| start[side] + share * (end[side] - start[side]));
        let corners = (0..12).map(|index| {
            let (share, side) = ([0.0, 1.0, 0.2, 0.4, 0.6, 0.8][index / 2], [1.0, -1.0][index % 2]);
            let inward = if share < 0.5 { 1.0 } else { -1.0 };
            (along(share), if guide.vertical { [side, inward] } else { [-inward, -side] })
        });
        let mut best = (usize::MAX, start);
        for place in corners.map(corner) {
            let count = if best.0 > 0 { crossings(&place) } else { 0 };
            best = if count < best.0 { (count, place) } else { best };
        }
        if best.0 > 0 {
            let plate =
                [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(|[across, down]| {
                    [best.1[0] + across * 0.5 * width, best.1[1] + down * 0.55 * em]
                });
            Style::fill(area, &plate, style.background().mix(0.9))?;
        }
        style.write(area, &guide.label, best.1, HPos::Center, Ink::Main)
    }
}
