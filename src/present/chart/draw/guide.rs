//! A line across a flat chart. Its label goes to the first place in the frame that the fewest
//! curves cross, and that no other label has.

use super::backend::Painted;
use super::frame::{Frame, between};
use super::pen::Pen;
use crate::numeric::evenly;
use crate::present::chart::figure::{Figure, Guide, Ink, Series};
use plotters::prelude::Color;
use plotters::style::text_anchor::HPos;

/// Where along the line a label may go, best first.
const SHARES_ALONG: [f64; 6] = [0.0, 1.0, 0.2, 0.4, 0.6, 0.8];
/// From the line to the label's near end, and to its middle height.
const GAP_ACROSS_EM: f64 = 0.4;
const GAP_DOWN_EM: f64 = 0.7;
/// A curve crosses the label if it comes this near to its ends, or to its middle height.
const END_CLEARANCE: f64 = 2.0;
const MIDDLE_CLEARANCE_EM: f64 = 0.6;
/// Leaving the frame, or covering a label, counts as this many crossings, so it is the last resort.
const OUTSIDE_PENALTY: usize = 1000;
/// A curve with this many points is too slow to test while the chart follows the hand.
const TOO_MANY_POINTS: usize = 1000;
/// A segment is tested once in each type size. This many reach across a usual chart.
const MOST_PROBES: f64 = 60.0;
/// The plate is painted under a label that curves cross.
const PLATE_HALF_HEIGHT_EM: f64 = 0.55;
const PLATE_OPACITY: f64 = 0.9;

/// Where a label has been written.
struct Taken {
    centre: [f64; 2],
    half_width: f64,
}

pub fn paint_all(figure: &Figure, frame: &Frame, pen: Pen) -> Painted {
    let mut taken = Vec::new();
    figure.guides.iter().try_for_each(|guide| paint(guide, figure, frame, &mut taken, pen))
}

fn paint(
    guide: &Guide,
    figure: &Figure,
    frame: &Frame,
    taken: &mut Vec<Taken>,
    pen: Pen,
) -> Painted {
    let [left, right] = figure.x.ends();
    let [bottom, top] = figure.y.ends();
    let [start, end] = if guide.vertical {
        [frame.unclamped(guide.at, top), frame.unclamped(guide.at, bottom)]
    } else {
        [frame.unclamped(right, guide.at), frame.unclamped(left, guide.at)]
    };
    if !frame.holds(start) {
        return Ok(());
    }
    pen.rule(start, end)?;

    let em = pen.style.em();
    let half_width = 0.5 * pen.style.text_width(&guide.label);
    let label = Label { figure, frame, taken, half_width, em };
    let Place { centre: [x, y], crossings } = label.clearest(start, end, guide.vertical);
    // With room on neither side, the label lies across its line.
    let x = x.min(frame.right - half_width).max(frame.left + half_width);
    taken.push(Taken { centre: [x, y], half_width });
    if crossings > 0 {
        let half_height = PLATE_HALF_HEIGHT_EM * em;
        let colour = pen.style.background().mix(PLATE_OPACITY);
        pen.rectangle(
            [x - half_width, y - half_height],
            [x + half_width, y + half_height],
            colour,
        )?;
    }
    pen.write(&guide.label, [x, y], HPos::Center, Ink::Main)
}

/// A label that is looking for its place.
struct Label<'a> {
    figure: &'a Figure,
    frame: &'a Frame<'a>,
    taken: &'a [Taken],
    half_width: f64,
    em: f64,
}

struct Place {
    centre: [f64; 2],
    crossings: usize,
}

impl Label<'_> {
    /// Tries both sides of a line that runs downward, or from right to left.
    fn clearest(&self, start: [f64; 2], end: [f64; 2], is_vertical: bool) -> Place {
        let across = GAP_ACROSS_EM * self.em + self.half_width;
        let down = GAP_DOWN_EM * self.em;
        let mut best = Place { centre: start, crossings: usize::MAX };
        for share in SHARES_ALONG {
            let [x, y] = between(start, end, share);
            let inward = if share < 0.5 { 1.0 } else { -1.0 };
            for side in [1.0, -1.0] {
                let centre = if is_vertical {
                    [x + side * across, y + inward * down]
                } else {
                    [x - inward * across, y - side * down]
                };
                let crossings = self.crossings(centre);
                if crossings < best.crossings {
                    best = Place { centre, crossings };
                }
                if crossings == 0 {
                    return best;
                }
            }
        }
        best
    }

    fn crossings(&self, [x, y]: [f64; 2]) -> usize {
        let curves = self.figure.series.iter().filter(|series| series.x.len() < TOO_MANY_POINTS);
        let count = curves.map(|series| self.crossings_by(series, [x, y])).sum();
        let is_inside = self.frame.holds([x - self.half_width, y])
            && self.frame.holds([x + self.half_width, y]);
        let covers = |other: &Taken| {
            (x - other.centre[0]).abs() < self.half_width + other.half_width
                && (y - other.centre[1]).abs() < 2.0 * MIDDLE_CLEARANCE_EM * self.em
        };
        if is_inside && !self.taken.iter().any(covers) { count } else { count + OUTSIDE_PENALTY }
    }

    /// The number of the series' segments that run through the label.
    fn crossings_by(&self, series: &Series, centre: [f64; 2]) -> usize {
        let is_covered = |[x, y]: [f64; 2]| {
            (x - centre[0]).abs() < self.half_width + END_CLEARANCE
                && (y - centre[1]).abs() < MIDDLE_CLEARANCE_EM * self.em
        };
        let mut count = 0;
        let mut previous = None;
        for (_, x, y) in series.points() {
            let to = self.frame.unclamped(x, y);
            let from = previous.unwrap_or(to);
            let extent = (to[0] - from[0]).abs().max((to[1] - from[1]).abs());
            let steps = (extent / self.em).min(MOST_PROBES) as usize + 1;
            if evenly(0.0, 1.0, steps).any(|share| is_covered(between(from, to, share))) {
                count += 1;
            }
            previous = Some(to);
        }
        count
    }
}
