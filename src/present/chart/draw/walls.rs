//! The floor and the two far walls behind a surface, with an axis along each outer edge. Places are
//! those of the unit box, so each side of it is at 0 or 1.

use super::backend::Painted;
use super::camera::Camera;
use super::frame::between;
use super::lettering::{self, Edge};
use super::pen::Pen;
use crate::present::chart::figure::Figure;
use crate::present::chart::scale::Scale;
use plotters::style::text_anchor::HPos;

pub fn paint(figure: &Figure, heights: &Scale, camera: &Camera, pen: Pen) -> Painted {
    let pixel = |point| camera.project_shares(point).pixel;
    let far_side = |middle_of_side_at_one| {
        if camera.project_shares(middle_of_side_at_one).depth > 0.0 { 1.0 } else { 0.0 }
    };
    let [far_x, far_y] = [far_side([1.0, 0.5, 0.0]), far_side([0.5, 1.0, 0.0])];
    let [near_x, near_y] = [1.0 - far_x, 1.0 - far_y];

    // Grid lines run from a near edge across the floor, and up the wall behind it.
    let along_x = Edge {
        scale: &figure.x,
        ticks: camera.floor_ticks(&figure.x),
        ends: [0.0, 1.0].map(|x| pixel([x, near_y, 0.0])),
    };
    for x in along_x.shares() {
        pen.grid_line(&[[x, near_y, 0.0], [x, far_y, 0.0], [x, far_y, 1.0]].map(pixel))?;
    }
    let along_y = Edge {
        scale: &figure.y,
        ticks: camera.floor_ticks(&figure.y),
        ends: [0.0, 1.0].map(|y| pixel([near_x, y, 0.0])),
    };
    for y in along_y.shares() {
        pen.grid_line(&[[near_x, y, 0.0], [far_x, y, 0.0], [far_x, y, 1.0]].map(pixel))?;
    }

    // The upright axis stands at the left end of the walls.
    let is_x_left = between(along_x.ends[0], along_x.ends[1], far_x)[0]
        < between(along_y.ends[0], along_y.ends[1], far_y)[0];
    let ([x, y], floor) = if is_x_left {
        ([far_x, near_y], [along_x, along_y])
    } else {
        ([near_x, far_y], [along_y, along_x])
    };
    let upright = Edge {
        scale: heights,
        ticks: Camera::height_ticks(heights),
        ends: [0.0, 1.0].map(|z| pixel([x, y, z])),
    };
    for z in upright.shares() {
        pen.grid_line(&[[far_x, near_y, z], [far_x, far_y, z], [near_x, far_y, z]].map(pixel))?;
    }

    for Edge { ends: [from, to], .. } in floor.iter().chain([&upright]) {
        pen.rule(*from, *to)?;
    }
    let wall_top = [pixel([x, y, 1.0]), pixel([far_x, far_y, 1.0])];
    let labels = lettering::labels(&upright, &floor, wall_top, pen.style);
    labels
        .iter()
        .try_for_each(|label| pen.write(&label.text, label.centre, HPos::Center, label.ink))
}
