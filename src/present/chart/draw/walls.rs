//! The floor and the two far walls behind a surface, with ticks and titles along the outer edges.
//! Places are those of the unit box, so each side of it is at 0 or 1.

use super::backend::Painted;
use super::camera::Camera;
use super::pen::Pen;
use crate::present::chart::figure::{Figure, Ink};
use crate::present::chart::scale::Scale;
use plotters::style::text_anchor::HPos;

/// A floor's side gets more ticks if it is longer than this.
const LONG_SIDE_EM: f64 = 14.0;
const LONG_SIDE_TICKS: usize = 6;
const SHORT_SIDE_TICKS: usize = 4;
const HEIGHT_TICKS: usize = 5;
/// An edge faces the eye if its middle is less than this share of a side from the centre line.
const FACING_OFFSET: f64 = 0.15;
/// From a floor's edge to its labels.
const LABEL_GAP_ACROSS_EM: f64 = 1.5;
const LABEL_GAP_DOWN_EM: f64 = 0.8;
/// A floor's title is this many times as far out as the labels.
const TITLE_GAPS: f64 = 3.6;
/// It moves further aside by up to this many half widths, to clear the labels.
const TITLE_SHIFT: f64 = 1.6;
/// From the middle of a floor's title to the foot of the chart, at least.
const TITLE_INSET_EM: f64 = 0.7;
const HEIGHT_LABEL_GAP_EM: f64 = 0.5;
/// From the top of the upright axis to the start of its title.
const HEIGHT_TITLE_LEFT_EM: f64 = 3.0;
const HEIGHT_TITLE_UP_EM: f64 = 1.3;
const LEFT_MARGIN: f64 = 2.0;

pub fn paint(figure: &Figure, heights: &Scale, camera: &Camera, pen: Pen) -> Painted {
    let far_side = |middle_of_side_at_one| {
        if camera.project_shares(middle_of_side_at_one).depth > 0.0 { 1.0 } else { 0.0 }
    };
    let far_x = far_side([1.0, 0.5, 0.0]);
    let far_y = far_side([0.5, 1.0, 0.0]);
    let walls = Walls { camera, pen };
    walls.paint_floor_axis(&figure.x, far_y, |along, across, z| [along, across, z])?;
    walls.paint_floor_axis(&figure.y, far_x, |along, across, z| [across, along, z])?;
    walls.paint_height_axis(heights, [far_x, far_y])
}

struct Walls<'a, 'b> {
    camera: &'a Camera<'a>,
    pen: Pen<'a, 'b>,
}

impl Walls<'_, '_> {
    /// Grid lines run from the near edge to the wall at `far`, and up it. `point` makes a point of
    /// the box from the shares along this axis, across it, and upward.
    fn paint_floor_axis(
        &self,
        scale: &Scale,
        far: f64,
        point: fn(f64, f64, f64) -> [f64; 3],
    ) -> Painted {
        let Self { camera, pen } = *self;
        let em = pen.style.em();
        let pixel = |along, across, z| camera.project_shares(point(along, across, z)).pixel;
        let on_edge = |along| pixel(along, 1.0 - far, 0.0);
        // How far the edge lies to the right of the floor's centre, in sides.
        let offset = (on_edge(0.5)[0] - pixel(0.5, 0.5, 0.0)[0]) / camera.zoom_across.max(1.0);
        let outside = |along: f64, gaps: f64| {
            let [x, y] = on_edge(along);
            [x + gaps * offset * LABEL_GAP_ACROSS_EM * em, y + gaps * LABEL_GAP_DOWN_EM * em]
        };
        let is_long = camera.zoom_across > LONG_SIDE_EM * em;
        for tick in scale.ticks(if is_long { LONG_SIDE_TICKS } else { SHORT_SIDE_TICKS }) {
            let along = scale.share(tick);
            pen.grid_line(&[on_edge(along), pixel(along, far, 0.0), pixel(along, far, 1.0)])?;
            pen.write(&scale.tick_label(tick), outside(along, 1.0), alignment(offset), Ink::Muted)?;
        }
        pen.rule(on_edge(0.0), on_edge(1.0))?;
        self.paint_floor_title(&scale.label, outside(0.5, TITLE_GAPS), offset)
    }

    /// Writes the title without its unit, and keeps it within the chart.
    fn paint_floor_title(&self, label: &str, [x, y]: [f64; 2], offset: f64) -> Painted {
        let style = self.pen.style;
        let [width, height] = style.size();
        let title = label.split(" (").next().unwrap_or_default();
        let half_width = 0.5 * style.text_width(title);
        let x = (x + TITLE_SHIFT * offset * half_width).min(width - half_width).max(half_width);
        let y = y.min(height - TITLE_INSET_EM * style.em());
        self.pen.write(title, [x, y], HPos::Center, Ink::Main)
    }

    /// Grid lines run along both walls, which meet at `corner`. The axis is at their left end.
    fn paint_height_axis(&self, scale: &Scale, corner: [f64; 2]) -> Painted {
        let Self { camera, pen } = *self;
        let em = pen.style.em();
        let pixel = |[x, y]: [f64; 2], z: f64| camera.project_shares([x, y, z]).pixel;
        let [far_x, far_y] = corner;
        let [one_end, other_end] = [[far_x, 1.0 - far_y], [1.0 - far_x, far_y]];
        let left =
            if pixel(one_end, 0.0)[0] < pixel(other_end, 0.0)[0] { one_end } else { other_end };
        for tick in scale.ticks(HEIGHT_TICKS) {
            let z = scale.share(tick);
            pen.grid_line(&[pixel(one_end, z), pixel(corner, z), pixel(other_end, z)])?;
            let [x, y] = pixel(left, z);
            let place = [x - HEIGHT_LABEL_GAP_EM * em, y];
            pen.write(&scale.tick_label(tick), place, HPos::Right, Ink::Muted)?;
        }
        let [x, y] = pixel(left, 1.0);
        pen.rule(pixel(left, 0.0), [x, y])?;
        let place = [(x - HEIGHT_TITLE_LEFT_EM * em).max(LEFT_MARGIN), y - HEIGHT_TITLE_UP_EM * em];
        pen.write(&scale.label, place, HPos::Left, Ink::Main)
    }
}

/// Labels run away from the box, on whichever side their edge is.
fn alignment(offset: f64) -> HPos {
    if offset.abs() < FACING_OFFSET {
        HPos::Center
    } else if offset > 0.0 {
        HPos::Left
    } else {
        HPos::Right
    }
}
