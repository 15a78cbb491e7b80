//! A surface in three dimensions. Plotters' own has no depth sort and no axis titles, so the facets
//! are projected and sorted here.

use super::backend::Painted;
use super::camera::Camera;
use super::pen::{MARKER_RADIUS, Pen};
use super::walls;
use crate::present::chart::figure::{Figure, Mesh};
use plotters::prelude::Color;

/// Every other line of the mesh is fine enough here, and quick enough to turn by hand.
const STRIDE: usize = 2;
const BORDER_WIDTH: f64 = 0.4;

/// A four-sided piece of the surface.
struct Facet {
    corners: [[f64; 2]; 4],
    /// The sum of its corners' depths.
    depth: f64,
    mean_height: f64,
}

pub fn paint(figure: &Figure, mesh: &Mesh, pen: Pen) -> Painted {
    let camera = Camera::new(figure, mesh, pen.style);
    walls::paint(figure, &mesh.height, &camera, pen)?;
    for Facet { corners, mean_height, .. } in facets_from_the_back(mesh, &camera) {
        let [a, b, c, d] = corners;
        pen.fill(&corners, mesh.colour(mesh.rank(mean_height)).mix(1.0))?;
        pen.line(&[a, b, c, d, a], pen.style.background(), BORDER_WIDTH)?;
    }
    for series in &figure.series {
        for (index, x, y) in series.points() {
            pen.marker(camera.pixel([x, y, series.base_at(index)]), MARKER_RADIUS, series.ink)?;
        }
    }
    Ok(())
}

fn facets_from_the_back(mesh: &Mesh, camera: &Camera) -> Vec<Facet> {
    let last_row = mesh.rows().saturating_sub(1);
    let mut facets = Vec::new();
    for row in (0..last_row).step_by(STRIDE) {
        let next_row = (row + STRIDE).min(last_row);
        for column in (0..mesh.columns.saturating_sub(STRIDE)).step_by(STRIDE) {
            let [below, above] = [row, next_row].map(|row| row * mesh.columns + column);
            if let Some(facet) = facet(mesh, camera, [below, below + STRIDE, above + STRIDE, above])
            {
                facets.push(facet);
            }
        }
    }
    facets.sort_by(|one, other| other.depth.total_cmp(&one.depth));
    facets
}

/// The facet between the vertices of these indices, if all of them have a height.
fn facet(mesh: &Mesh, camera: &Camera, [a, b, c, d]: [usize; 4]) -> Option<Facet> {
    let vertex = |index: usize| Some([mesh.x[index], mesh.y[index], mesh.z[index]?]);
    let vertices = [vertex(a)?, vertex(b)?, vertex(c)?, vertex(d)?];
    let corners = vertices.map(|vertex| camera.project(vertex));
    Some(Facet {
        corners: corners.map(|corner| corner.pixel),
        depth: corners.iter().map(|corner| corner.depth).sum(),
        mean_height: vertices.iter().map(|[_, _, height]| height / 4.0).sum(),
    })
}
