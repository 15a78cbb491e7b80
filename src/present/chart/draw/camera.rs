//! An orthographic view of the unit box in which a surface is drawn.

use super::caption;
use super::frame::widest_label;
use super::lettering::{GAP_EM, LINE_EM};
use super::style::Style;
use crate::present::chart::figure::{Figure, Mesh};
use crate::present::chart::scale::Scale;
use std::f64::consts::SQRT_2;

/// The usual view: how far the box is turned, and how far above it the eye is, in radians.
const USUAL_AZIMUTH: f64 = -0.7;
const USUAL_ELEVATION: f64 = 0.5;
/// The eye stays above the floor and short of straight overhead, so that no axis vanishes.
const LOWEST_ELEVATION: f64 = 0.05;
const HIGHEST_ELEVATION: f64 = 1.45;
/// The box's height, as a share of its side.
const TALLNESS: f64 = 0.7;
/// The room above the box for a title, and below it for a line of labels and one of titles.
const ROOM_ABOVE_EM: f64 = LINE_EM + GAP_EM;
const ROOM_BELOW_EM: f64 = 2.0 * LINE_EM + GAP_EM;
/// A floor's side gets more ticks if it is longer than this.
const LONG_SIDE_EM: f64 = 14.0;
const LONG_SIDE_TICKS: usize = 6;
const SHORT_SIDE_TICKS: usize = 4;
const HEIGHT_TICKS: usize = 5;
/// How far the box may be stretched to fill a wide chart, or a tall one.
const MOST_STRETCH_ACROSS: f64 = 1.5;
const MOST_STRETCH_UP: f64 = 1.3;

pub struct Camera<'a> {
    scales: [&'a Scale; 3],
    azimuth: f64,
    elevation: f64,
    centre: [f64; 2],
    /// Pixels for one side of the box.
    zoom_across: f64,
    zoom_up: f64,
    most_floor_ticks: usize,
}

/// A point as the camera sees it.
#[derive(Clone, Copy)]
pub(super) struct Projected {
    pub pixel: [f64; 2],
    /// How far it lies behind the middle of the box.
    pub depth: f64,
}

impl<'a> Camera<'a> {
    pub fn new(figure: &'a Figure, mesh: &'a Mesh, style: &Style) -> Self {
        let [width, height] = style.size();
        let em = style.em();
        let top = caption::height(figure, style);
        let [sideways, upward] = style.turn.map(|turn| if turn.is_finite() { turn } else { 0.0 });
        let elevation = (USUAL_ELEVATION + upward).clamp(LOWEST_ELEVATION, HIGHEST_ELEVATION);
        // Sized for the widest view, so that the box does not breathe as it turns.
        let seen_height = SQRT_2 * libm::sin(elevation) + TALLNESS * libm::cos(elevation);
        let [upper, lower] = [top + ROOM_ABOVE_EM * em, height - ROOM_BELOW_EM * em];
        let room_for = |scale: &Scale, ticks| widest_label(scale, ticks, style) + 2.0 * GAP_EM * em;
        let beside_floor =
            room_for(&figure.x, LONG_SIDE_TICKS).max(room_for(&figure.y, LONG_SIDE_TICKS));
        let [left, right] =
            [beside_floor.max(room_for(&mesh.height, HEIGHT_TICKS)), width - beside_floor];
        let fit_up = (lower - upper).max(0.0) / seen_height;
        let fit_across = (right - left).max(0.0) / SQRT_2;
        let zoom_across = fit_across.min(MOST_STRETCH_ACROSS * fit_up);
        let zoom_up = fit_up.min(MOST_STRETCH_UP * zoom_across);
        let is_long = zoom_across > LONG_SIDE_EM * em;
        Self {
            scales: [&figure.x, &figure.y, &mesh.height],
            azimuth: USUAL_AZIMUTH + sideways,
            elevation,
            centre: [0.5 * (left + right), 0.5 * (upper + lower)],
            zoom_across,
            zoom_up,
            most_floor_ticks: if is_long { LONG_SIDE_TICKS } else { SHORT_SIDE_TICKS },
        }
    }

    pub(super) fn floor_ticks(&self, scale: &Scale) -> Vec<f64> {
        scale.ticks(self.most_floor_ticks)
    }

    pub(super) fn height_ticks(scale: &Scale) -> Vec<f64> {
        scale.ticks(HEIGHT_TICKS)
    }

    /// Projects a point of the unit box.
    pub(super) fn project_shares(&self, point: [f64; 3]) -> Projected {
        let (sine, cosine) = libm::sincos(self.azimuth);
        let (rise, run) = libm::sincos(self.elevation);
        let [x, y, z] = point.map(|share| share - 0.5);
        let across = x * cosine - y * sine;
        let depth = x * sine + y * cosine;
        let up = depth * rise + TALLNESS * z * run;
        let [centre_x, centre_y] = self.centre;
        Projected {
            pixel: [centre_x + self.zoom_across * across, centre_y - self.zoom_up * up],
            depth,
        }
    }

    /// Projects a point in the chart's own units, moved into the box if it lies outside.
    pub(super) fn project(&self, point: [f64; 3]) -> Projected {
        self.project_shares(
            [0, 1, 2].map(|axis| self.scales[axis].share(point[axis]).clamp(0.0, 1.0)),
        )
    }

    pub fn pixel(&self, point: [f64; 3]) -> [f64; 2] {
        self.project(point).pixel
    }
}
