//! Lines, fills, dots and text in a chart's style, at places given in CSS pixels.

use super::backend::{Area, Painted, fine_point};
use super::style::Style;
use crate::present::chart::figure::{Ink, Stroke};
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// For axes, grids and guides, and for curves too dense for their own stroke.
pub const HAIRLINE_WIDTH: f64 = 1.0;
const THIN_WIDTH: f64 = 1.6;
const FAINT_WIDTH: f64 = 1.2;
const BOLD_WIDTH: f64 = 2.6;
const DASHED: Dashes = Dashes { width: 1.8, length: 9.0, gap: 6.0 };
const DOTTED: Dashes = Dashes { width: 2.0, length: 2.0, gap: 6.0 };
/// An area's edge with more points is so jagged that a thin line would hide the fill.
const MOST_EDGE_POINTS: usize = 250;
/// A longer line, such as the stock over many cycles, would need thousands of dashes.
const LONGEST_DASHED: f64 = 6000.0;

pub const DOT_RADIUS: f64 = 2.8;
pub const MARKER_RADIUS: f64 = 5.0;
/// The radius of the ring around a marker, as a multiple of the marker's.
const RING_SCALE: f64 = 1.35;

struct Dashes {
    width: f64,
    length: f64,
    gap: f64,
}

#[derive(Clone, Copy)]
pub struct Pen<'a, 'b> {
    pub area: &'a Area<'b>,
    pub style: &'a Style,
}

fn fine_points(points: &[[f64; 2]]) -> Vec<(i32, i32)> {
    points.iter().copied().map(fine_point).collect()
}

/// The distance covered across plus that covered up and down.
fn rough_length(points: &[[f64; 2]]) -> f64 {
    let segments = points.iter().zip(points.iter().skip(1));
    segments.map(|([x, y], [next_x, next_y])| (next_x - x).abs() + (next_y - y).abs()).sum()
}

impl Pen<'_, '_> {
    /// Writes one line of text, centred vertically on `place`.
    pub fn write(self, text: &str, place: [f64; 2], align: HPos, ink: Ink) -> Painted {
        self.write_in(&self.style.font(ink, 1.0).pos(Pos::new(align, VPos::Center)), text, place)
    }

    pub fn write_in(self, font: &TextStyle, text: &str, place: [f64; 2]) -> Painted {
        self.area.draw_text(text, font, fine_point(place))
    }

    pub fn line(self, points: &[[f64; 2]], colour: RGBColor, width: f64) -> Painted {
        let stroke = colour.stroke_width(self.style.thick(width));
        self.area.draw(&PathElement::new(fine_points(points), stroke))
    }

    pub fn grid_line(self, points: &[[f64; 2]]) -> Painted {
        self.line(points, self.style.grid(), HAIRLINE_WIDTH)
    }

    /// An axis or a guide.
    pub fn rule(self, from: [f64; 2], to: [f64; 2]) -> Painted {
        self.line(&[from, to], self.style.colour(Ink::Muted), HAIRLINE_WIDTH)
    }

    /// Draws a line in the manner of `stroke`, if that has a line.
    pub fn stroke(self, points: &[[f64; 2]], stroke: Stroke, ink: Ink) -> Painted {
        let colour = self.style.colour(ink);
        let solid = |width| self.line(points, colour, width);
        match stroke {
            Stroke::Bold if !self.style.thumbnail => solid(BOLD_WIDTH),
            Stroke::Area if points.len() > MOST_EDGE_POINTS => solid(HAIRLINE_WIDTH),
            Stroke::Thin if ink == Ink::Faint => solid(FAINT_WIDTH),
            Stroke::Bold | Stroke::Thin | Stroke::Area => solid(THIN_WIDTH),
            Stroke::Dashed => self.dashed_line(points, colour, DASHED),
            Stroke::Dotted => self.dashed_line(points, colour, DOTTED),
            Stroke::Band | Stroke::Dots | Stroke::Marker | Stroke::Bars => Ok(()),
        }
    }

    fn dashed_line(self, points: &[[f64; 2]], colour: RGBColor, dashes: Dashes) -> Painted {
        if rough_length(points) > LONGEST_DASHED {
            return self.line(points, colour, HAIRLINE_WIDTH);
        }
        self.area.draw(&DashedPathElement::new(
            fine_points(points),
            self.style.thick(dashes.length),
            self.style.thick(dashes.gap),
            colour.stroke_width(self.style.thick(dashes.width)),
        ))
    }

    pub fn fill(self, points: &[[f64; 2]], colour: RGBAColor) -> Painted {
        self.area.draw(&Polygon::new(fine_points(points), colour))
    }

    /// Fills the rectangle between two opposite corners.
    pub fn rectangle(self, from: [f64; 2], to: [f64; 2], colour: RGBAColor) -> Painted {
        self.fill(&[from, [to[0], from[1]], to, [from[0], to[1]]], colour)
    }

    pub fn dot(self, centre: [f64; 2], radius: f64, ink: Ink) -> Painted {
        self.ringed_disc(centre, radius, 0.0, ink)
    }

    /// A dot with a ring in the background's colour, to stand out from what is under it.
    pub fn marker(self, centre: [f64; 2], radius: f64, ink: Ink) -> Painted {
        self.ringed_disc(centre, radius, RING_SCALE * radius, ink)
    }

    /// The outline of a marker.
    pub fn ring(self, centre: [f64; 2], radius: f64, ink: Ink) -> Painted {
        let stroke = self.style.colour(ink).stroke_width(self.style.thick(THIN_WIDTH));
        self.area.draw(&Circle::new(fine_point(centre), self.style.thick(radius), stroke))
    }

    fn ringed_disc(self, centre: [f64; 2], radius: f64, ring_radius: f64, ink: Ink) -> Painted {
        let disc = |radius: f64, colour: RGBColor| {
            let radius = self.style.thick(radius);
            self.area.draw(&Circle::new(fine_point(centre), radius, colour.filled()))
        };
        disc(ring_radius, self.style.background())?;
        disc(radius, self.style.colour(ink))
    }
}
