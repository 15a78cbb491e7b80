//! Filled contours. Each level's region is painted over the worse ones, as one polygon, so that
//! there are no seams between cells.

use super::backend::Painted;
use super::frame::Frame;
use super::pen::Pen;
use crate::present::chart::figure::Mesh;
use contour::ContourBuilder;
use plotters::prelude::Color;

/// The merit of a point without a height: below every level, and finite so that it interpolates.
const NO_MERIT: f64 = -1e300;
/// The contour crate puts each value at the centre of a unit cell.
const CELL_CENTRE: f64 = 0.5;
const BORDER_WIDTH: f64 = 0.5;

pub fn paint(mesh: &Mesh, frame: &Frame, pen: Pen) -> Painted {
    if mesh.columns < 2 || mesh.rows() < 2 {
        return Ok(());
    }
    let merit = |height: f64| -mesh.sign() * height;
    let merits: Vec<f64> = mesh.z.iter().map(|height| height.map_or(NO_MERIT, merit)).collect();
    let thresholds: Vec<f64> = mesh.levels.iter().map(|level| merit(*level)).collect();
    let regions =
        ContourBuilder::new(mesh.columns, mesh.rows(), true).contours(&merits, &thresholds);
    for (rank, region) in regions.unwrap_or_default().iter().enumerate().rev() {
        for polygon in region.geometry() {
            // Holes wind the other way, and each is reached by a path of no width.
            let mut outline = Vec::new();
            for ring in [polygon.exterior()].into_iter().chain(polygon.interiors()) {
                let points = ring
                    .coords()
                    .map(|corner| mesh.point_at(corner.x - CELL_CENTRE, corner.y - CELL_CENTRE));
                outline.extend(points.map(|(x, y)| frame.pixel(x, y)));
                outline.extend(outline.first().copied());
            }
            pen.fill(&outline, mesh.colour(rank).mix(1.0))?;
            if polygon.interiors().is_empty() {
                pen.line(&outline, pen.style.background(), BORDER_WIDTH)?;
            }
        }
    }
    Ok(())
}
