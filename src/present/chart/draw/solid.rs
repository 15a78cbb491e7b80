//! A surface in three dimensions. Plotters' own has no depth sort and no axis titles, so the cells
//! are projected and sorted here.

use super::backend::{Area, Painted};
use super::{Style, caption};
use crate::numeric::sorted_by;
use crate::present::chart::figure::{Figure, Ink, Mesh};
use crate::present::chart::scale::Scale;
use plotters::prelude::Color;
use plotters::style::text_anchor::HPos;

/// The usual view: how far the box is turned, and how far above it the eye is, in radians.
const USUAL_VIEW: [f64; 2] = [-0.7, 0.5];
/// The box's height, as a share of its side.
const TALLNESS: f64 = 0.7;

/// An orthographic view of the unit box.
pub struct Camera<'a> {
    scales: [&'a Scale; 3],
    angles: [f64; 2],
    centre: [f64; 2],
    zoom: [f64; 2],
}

impl<'a> Camera<'a> {
    pub fn new(figure: &'a Figure, mesh: &'a Mesh, style: &Style) -> Self {
        let ([width, height], em, top) = (style.size(), style.em(), caption::height(figure, style));
        let turn = style.turn.map(|angle| if angle.is_finite() { angle } else { 0.0 });
        let angles = [USUAL_VIEW[0] + turn[0], (USUAL_VIEW[1] + turn[1]).clamp(0.05, 1.45)];
        // Sized for the widest view, so that the box does not breathe as it turns.
        let tall =
            std::f64::consts::SQRT_2 * libm::sin(angles[1]) + TALLNESS * libm::cos(angles[1]);
        let upward = (height - top - 4.0 * em) / tall;
        let sideways = ((width - 8.0 * em) / std::f64::consts::SQRT_2).min(1.5 * upward);
        let centre = [0.5 * width + em, 0.5 * (height + top) - 0.3 * em];
        Self {
            scales: [&figure.x, &figure.y, &mesh.height],
            angles,
            centre,
            zoom: [sideways, upward.min(1.3 * sideways)],
        }
    }

    /// The pixel of a point in the unit box, and its distance from the eye.
    fn project(&self, [x, y, z]: [f64; 3]) -> ([f64; 2], f64) {
        let ((sine, cosine), (rise, run)) =
            (libm::sincos(self.angles[0]), libm::sincos(self.angles[1]));
        let (x, y) = (x - 0.5, y - 0.5);
        let (across, away) = (x * cosine - y * sine, x * sine + y * cosine);
        let up = away * rise + TALLNESS * (z - 0.5) * run;
        ([self.centre[0] + self.zoom[0] * across, self.centre[1] - self.zoom[1] * up], away)
    }

    fn in_box(&self, point: [f64; 3]) -> [f64; 3] {
        [0, 1, 2].map(|axis| self.scales[axis].share(point[axis]).clamp(0.0, 1.0))
    }

    pub fn pixel(&self, point: [f64; 3]) -> [f64; 2] {
        self.project(self.in_box(point)).0
    }
}

pub fn paint(figure: &Figure, mesh: &Mesh, style: &Style, area: &Area) -> Painted {
    let camera = Camera::new(figure, mesh, style);
    paint_box(&camera, style, area)?;
    let vertex = |index: usize| {
        Some((
            camera.project(camera.in_box([mesh.x[index], mesh.y[index], mesh.z[index]?])),
            mesh.z[index]?,
        ))
    };
    // Every other line of the mesh is fine enough here, and quick enough to turn by hand.
    let starts = (0..mesh.rows().saturating_sub(1)).step_by(2).flat_map(|row| {
        (0..mesh.columns.saturating_sub(2))
            .step_by(2)
            .map(move |column| (row * mesh.columns + column, (mesh.rows() - 1 - row).min(2)))
    });
    let cells: Vec<_> = starts
        .filter_map(|(start, rows)| {
            let above = start + rows * mesh.columns;
            let corners = [vertex(start)?, vertex(start + 2)?, vertex(above + 2)?, vertex(above)?];
            let distance: f64 = corners.iter().map(|corner| corner.0.1).sum();
            let height = corners.iter().map(|corner| 0.25 * corner.1).sum::<f64>();
            Some((distance, height, corners.map(|corner| corner.0.0)))
        })
        .collect();
    for (_, height, [a, b, c, d]) in sorted_by(&cells, |cell| -cell.0) {
        let rank =
            mesh.levels.iter().take_while(|level| mesh.sign() * (height - **level) > 0.0).count();
        Style::fill(area, &[a, b, c, d], mesh.colour(rank as f64).mix(1.0))?;
        style.line(area, &[a, b, c, d, a], style.background(), 0.4)?;
    }
    for series in &figure.series {
        for (index, x, y) in series.points() {
            style.dot(area, camera.pixel([x, y, series.base_at(index)]), 5.0, series.ink)?;
        }
    }
    Ok(())
}

/// The floor and the two far walls, with ticks and titles along the outer edges.
fn paint_box(camera: &Camera, style: &Style, area: &Area) -> Painted {
    let (pixel, em) = (|point| camera.project(point).0, style.em());
    let is_far = |point| f64::from(camera.project(point).1 > 0.0);
    let far = [is_far([1.0, 0.5, 0.0]), is_far([0.5, 1.0, 0.0])];
    let [flank, other_flank] = [[far[0], 1.0 - far[1]], [1.0 - far[0], far[1]]];
    for axis in 0..2 {
        let on = |along: f64, across: f64, z: f64| {
            pixel(if axis == 0 { [along, across, z] } else { [across, along, z] })
        };
        let (scale, back) = (camera.scales[axis], far[1 - axis]);
        let (middle, inside) = (on(0.5, 1.0 - back, 0.0), on(0.5, 0.5, 0.0));
        let side = (middle[0] - inside[0]) / camera.zoom[0].max(1.0);
        let align = if side.abs() < 0.15 {
            HPos::Center
        } else if side > 0.0 {
            HPos::Left
        } else {
            HPos::Right
        };
        let beside = |[x, y]: [f64; 2], gap: f64| [x + gap * side * 1.5 * em, y + gap * 0.8 * em];
        for tick in scale.ticks(if camera.zoom[0] > 14.0 * em { 6 } else { 4 }) {
            let along = scale.share(tick);
            style.line(
                area,
                &[on(along, 1.0 - back, 0.0), on(along, back, 0.0), on(along, back, 1.0)],
                style.grid(),
                1.0,
            )?;
            style.write(
                area,
                &scale.tick_label(tick),
                beside(on(along, 1.0 - back, 0.0), 1.0),
                align,
                Ink::Muted,
            )?;
        }
        style.line(
            area,
            &[on(0.0, 1.0 - back, 0.0), on(1.0, 1.0 - back, 0.0)],
            style.colour(Ink::Muted),
            1.0,
        )?;
        let title = scale.label.split(" (").next().unwrap_or_default();
        let [x, y] = beside(middle, 3.6);
        let half = 0.5 * style.text_width(title);
        let x = (x + 1.6 * side * half).min(style.size()[0] - half).max(half);
        style.write(
            area,
            title,
            [x, y.min(style.size()[1] - 0.7 * em)],
            HPos::Center,
            Ink::Main,
        )?;
    }
    let at = |[x, y]: [f64; 2], z: f64| pixel([x, y, z]);
    let left = if at(flank, 0.0)[0] < at(other_flank, 0.0)[0] { flank } else { other_flank };
    let heights = camera.scales[2];
    for tick in heights.ticks(5) {
        let z = heights.share(tick);
        style.line(area, &[at(flank, z), at(far, z), at(other_flank, z)], style.grid(), 1.0)?;
        style.write(
            area,
            &heights.tick_label(tick),
            [at(left, z)[0] - 0.5 * em, at(left, z)[1]],
            HPos::Right,
            Ink::Muted,
        )?;
    }
    style.line(area, &[at(left, 0.0), at(left, 1.0)], style.colour(Ink::Muted), 1.0)?;
    let [x, y] = at(left, 1.0);
    style.write(
        area,
        &heights.label,
        [(x - 3.0 * em).max(2.0), y - 1.3 * em],
        HPos::Left,
        Ink::Main,
    )
}
