//! Where the plotting area lies within a chart, in CSS pixels.

use super::{Style, caption};
use crate::present::chart::figure::Figure;
use crate::present::chart::scale::Scale;

pub struct Frame<'a> {
    x: &'a Scale,
    y: &'a Scale,
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
    /// The most ticks that fit along each axis.
    pub ticks: [usize; 2],
}

impl<'a> Frame<'a> {
    pub fn new(figure: &'a Figure, style: &Style) -> Self {
        let ([width, height], em) = (style.size(), style.em());
        let (x, y) = (&figure.x, &figure.y);
        if style.thumbnail {
            return Self {
                x,
                y,
                left: 2.0,
                top: 2.0,
                right: width - 2.0,
                bottom: height - 2.0,
                ticks: [0; 2],
            };
        }
        let widest = |scale: &Scale, most: usize| {
            let labels =
                scale.ticks(most).into_iter().map(|tick| style.text_width(&scale.tick_label(tick)));
            labels.fold(1.8 * em, f64::max)
        };
        let top = (caption::height(figure, style) + 0.9 * em).min(0.6 * height);
        let bottom = (height - 3.3 * em).max(top + 4.0);
        let rows = ((bottom - top) / (1.6 * em)) as usize;
        let title = if y.label.is_empty() { 0.0 } else { 1.6 * em };
        let left = (title + widest(y, rows) + 0.9 * em).min(0.55 * width);
        let right = (width - 0.5 * widest(x, 8) - 2.0).max(left + 4.0);
        let columns = ((right - left) / (widest(x, 8) + 1.8 * em)) as usize;
        Self { x, y, left, top, right, bottom, ticks: [columns.clamp(2, 10), rows.clamp(2, 12)] }
    }

    /// A point's pixel. It may lie far outside the frame.
    pub fn unclamped(&self, x: f64, y: f64) -> [f64; 2] {
        let [across, up] = [self.x.share(x), self.y.share(y)].map(|share| share.clamp(-1e6, 1e6));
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
        let (mut pixels, mut last) = (Vec::new(), None);
        for (x, y) in points {
            let next = self.unclamped(x, y);
            let crosses = |last: &[f64; 2]| !self.holds(*last) || !self.holds(next);
            let visible = last.filter(crosses).and_then(|last| self.clip(last, next));
            pixels.extend(visible.into_iter().flatten().chain([self.pixel(x, y)]));
            last = Some(next);
        }
        pixels
    }

    pub fn holds(&self, [x, y]: [f64; 2]) -> bool {
        (self.left - 0.5..=self.right + 0.5).contains(&x)
            && (self.top - 0.5..=self.bottom + 0.5).contains(&y)
    }

    /// The point at a pixel, kept within the axes.
    pub fn place(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let shares = [
            (x - self.left) / (self.right - self.left),
            (self.bottom - y) / (self.bottom - self.top),
        ];
        [self.x.value_at(shares[0].clamp(0.0, 1.0)), self.y.value_at(shares[1].clamp(0.0, 1.0))]
    }

    /// The part of a segment inside the frame (Liang and Barsky's method).
    pub fn clip(&self, from: [f64; 2], to: [f64; 2]) -> Option<[[f64; 2]; 2]> {
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (axis, low, high) in
            [(0, self.left - 0.01, self.right + 0.01), (1, self.top - 0.01, self.bottom + 0.01)]
        {
            let run = to[axis] - from[axis];
            let (first, second) = ((low - from[axis]) / run, (high - from[axis]) / run);
            enter = enter.max(first.min(second));
            leave = leave.min(first.max(second));
        }
        let at = |share: f64| {
            if share == 1.0 {
                to
            } else {
                [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))
            }
        };
        (enter <= leave).then(|| [at(enter), at(leave)])
    }
}
