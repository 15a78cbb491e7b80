//! Where the plotting area lies within a chart, in CSS pixels.

use super::caption;
use super::style::Style;
use crate::present::chart::figure::Figure;
use crate::present::chart::scale::Scale;

/// The least room at a chart's edge, so that a line there is not cut in half.
const EDGE: f64 = 2.0;
/// The plotting area is never smaller, so that nothing is divided by zero.
const SHORTEST_SIDE: f64 = 4.0;
/// The most of a small chart that the caption, and the labels at the left, may take.
const MOST_TOP_SHARE: f64 = 0.6;
const MOST_LEFT_SHARE: f64 = 0.55;
/// Between the plotting area and the caption or the labels at the left.
const GAP_EM: f64 = 0.9;
/// For the horizontal axis's labels and title.
const BOTTOM_ROOM_EM: f64 = 3.3;
/// For a tick's label, or for the vertical axis's title.
const LINE_HEIGHT_EM: f64 = 1.6;
/// Short labels get this much, so that the frame stays still while their digits change.
const NARROWEST_LABEL_EM: f64 = 1.8;
/// Between the labels of the horizontal axis.
const LABEL_GAP_EM: f64 = 1.8;
/// The horizontal labels are measured on this many ticks, before it is known how many fit.
const TRIAL_TICKS: usize = 8;
const FEWEST_TICKS: usize = 2;
const MOST_X_TICKS: usize = 10;
const MOST_Y_TICKS: usize = 12;
/// In lengths of an axis. Farther points are drawn in, so that clipping keeps its precision.
const FARTHEST_SHARE: f64 = 1e6;
/// A point that rounds to a pixel on the edge counts as inside.
const HOLDING_SLACK: f64 = 0.5;
/// Keeps a line that runs along the edge, and is too small to see.
const CLIPPING_SLACK: f64 = 0.01;

pub struct Frame<'a> {
    x: &'a Scale,
    y: &'a Scale,
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
    /// The width that the labels of the vertical axis may have.
    pub label_room: f64,
    /// The most ticks that fit along each axis.
    pub x_ticks: usize,
    pub y_ticks: usize,
}

/// The point at a share of the way along a segment.
pub fn between(from: [f64; 2], to: [f64; 2], share: f64) -> [f64; 2] {
    [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))
}

pub fn widest_label(scale: &Scale, most_ticks: usize, style: &Style) -> f64 {
    let width = |tick| style.text_width(&scale.tick_label(tick));
    scale.ticks(most_ticks).into_iter().map(width).fold(NARROWEST_LABEL_EM * style.em(), f64::max)
}

impl<'a> Frame<'a> {
    pub fn new(figure: &'a Figure, style: &Style) -> Self {
        if style.thumbnail { Self::bare(figure, style) } else { Self::with_axes(figure, style) }
    }

    fn bare(figure: &'a Figure, style: &Style) -> Self {
        let [width, height] = style.size();
        Self {
            x: &figure.x,
            y: &figure.y,
            left: EDGE,
            top: EDGE,
            right: width - EDGE,
            bottom: height - EDGE,
            label_room: 0.0,
            x_ticks: 0,
            y_ticks: 0,
        }
    }

    fn with_axes(figure: &'a Figure, style: &Style) -> Self {
        let Figure { x, y, .. } = figure;
        let [width, height] = style.size();
        let em = style.em();

        let top = (caption::height(figure, style) + GAP_EM * em).min(MOST_TOP_SHARE * height);
        let bottom = (height - BOTTOM_ROOM_EM * em).max(top + SHORTEST_SIDE);
        let y_ticks = ((bottom - top) / (LINE_HEIGHT_EM * em)) as usize;

        let y_title = if y.label.is_empty() { 0.0 } else { LINE_HEIGHT_EM * em };
        let y_label = widest_label(y, y_ticks, style);
        let x_label = widest_label(x, TRIAL_TICKS, style);
        let beside_labels = y_title + GAP_EM * em;
        let label_room = MOST_LEFT_SHARE * width - beside_labels;
        let left = beside_labels + y_label.min(label_room);
        let right = (width - 0.5 * x_label - EDGE).max(left + SHORTEST_SIDE);
        let x_ticks = ((right - left) / (x_label + LABEL_GAP_EM * em)) as usize;

        Self {
            x,
            y,
            left,
            top,
            right,
            bottom,
            label_room,
            x_ticks: x_ticks.clamp(FEWEST_TICKS, MOST_X_TICKS),
            y_ticks: y_ticks.clamp(FEWEST_TICKS, MOST_Y_TICKS),
        }
    }

    /// A point's pixel. It may lie far outside the frame.
    pub fn unclamped(&self, x: f64, y: f64) -> [f64; 2] {
        let [across, up] = [self.x.share(x), self.y.share(y)]
            .map(|share| share.clamp(-FARTHEST_SHARE, FARTHEST_SHARE));
        [self.left + across * (self.right - self.left), self.bottom - up * (self.bottom - self.top)]
    }

    /// A point's pixel, moved onto the frame's edge if it lies outside.
    pub fn pixel(&self, x: f64, y: f64) -> [f64; 2] {
        let [x, y] = self.unclamped(x, y);
        [x.clamp(self.left, self.right), y.clamp(self.top, self.bottom)]
    }

    /// A line's pixels, each moved onto the frame if it lies outside, with the places where the line
    /// crosses the frame. That keeps the part of a filled shape that is in view as it is.
    pub fn outline(&self, points: impl Iterator<Item = (f64, f64)>) -> Vec<[f64; 2]> {
        let mut pixels = Vec::new();
        let mut previous = None;
        for (x, y) in points {
            let to = self.unclamped(x, y);
            if let Some(from) = previous
                && !(self.holds(from) && self.holds(to))
                && let Some(visible) = self.clip(from, to)
            {
                pixels.extend(visible);
            }
            pixels.push(self.pixel(x, y));
            previous = Some(to);
        }
        pixels
    }

    pub fn holds(&self, [x, y]: [f64; 2]) -> bool {
        (self.left - HOLDING_SLACK..=self.right + HOLDING_SLACK).contains(&x)
            && (self.top - HOLDING_SLACK..=self.bottom + HOLDING_SLACK).contains(&y)
    }

    /// The point at a pixel, kept within the axes.
    pub fn place(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let across = (x - self.left) / (self.right - self.left);
        let up = (self.bottom - y) / (self.bottom - self.top);
        [self.x.value_at(across.clamp(0.0, 1.0)), self.y.value_at(up.clamp(0.0, 1.0))]
    }

    /// The part of a segment inside the frame (Liang and Barsky's method).
    pub fn clip(&self, from: [f64; 2], to: [f64; 2]) -> Option<[[f64; 2]; 2]> {
        let [mut enter, mut leave] = [0.0_f64, 1.0];
        let sides = [[self.left, self.right], [self.top, self.bottom]];
        for (axis, [low, high]) in sides.into_iter().enumerate() {
            let run = to[axis] - from[axis];
            let at_low = (low - CLIPPING_SLACK - from[axis]) / run;
            let at_high = (high + CLIPPING_SLACK - from[axis]) / run;
            enter = enter.max(at_low.min(at_high));
            leave = leave.min(at_low.max(at_high));
        }
        // An end that is inside stays exact, so that the next segment joins it.
        let at = |share: f64| if share == 1.0 { to } else { between(from, to, share) };
        (enter <= leave).then(|| [at(enter), at(leave)])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn figure() -> Figure {
        let [x, y] = ["x", "y"].map(|label| Scale::new(label, [0.0, 10.0]));
        Figure::new("", String::new(), x, y)
    }

    /// It reaches from 2 to 102 in both directions.
    fn square(figure: &Figure) -> Frame<'_> {
        Frame::bare(figure, &Style::for_export(104.0, 104.0))
    }

    #[test]
    fn points_and_pixels_map_to_each_other_and_stay_inside() {
        let figure = figure();
        let frame = square(&figure);
        assert_eq!(frame.pixel(2.5, 7.5), [27.0, 27.0]);
        assert_eq!(frame.place([27.0, 27.0]), [2.5, 7.5]);
        assert_eq!(frame.pixel(20.0, -5.0), [102.0, 102.0]);
        assert_eq!(frame.place([500.0, 500.0]), [10.0, 0.0]);
    }

    #[test]
    fn a_segment_is_cut_where_it_leaves_the_frame() {
        let figure = figure();
        let frame = square(&figure);
        let [start, end] = frame.clip([52.0, 52.0], [152.0, 2.0]).unwrap();
        assert_eq!([start, end.map(f64::round)], [[52.0, 52.0], [102.0, 27.0]]);
        assert_eq!(frame.clip([110.0, 0.0], [110.0, 50.0]), None);
        let along_the_edge = [[2.0, 102.0], [50.0, 102.0]];
        assert_eq!(frame.clip(along_the_edge[0], along_the_edge[1]), Some(along_the_edge));
    }

    #[test]
    fn a_chart_of_any_size_has_a_plotting_area() {
        let figure = figure();
        for side in [f64::NAN, 0.0, 30.0, 600.0, f64::INFINITY] {
            let frame = Frame::new(&figure, &Style::for_export(side, side));
            assert!(frame.left < frame.right && frame.top < frame.bottom, "{side}");
        }
    }
}
