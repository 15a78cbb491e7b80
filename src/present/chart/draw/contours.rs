//! Filled contours. Each level's region is painted over the worse ones, as one polygon, so that
//! there are no seams between cells.

use super::backend::{Area, Painted};
use super::{Frame, Style};
use crate::present::chart::figure::Mesh;
use contour::ContourBuilder;
use plotters::prelude::{Color, RGBColor};

impl Mesh {
    pub(super) fn rows(&self) -> usize {
        self.x.len().min(self.y.len()).min(self.z.len()) / self.columns.max(1)
    }

    /// 1 if lower heights are better, and -1 if higher ones are.
    pub(super) fn sign(&self) -> f64 {
        if self.levels.first() <= self.levels.last() { 1.0 } else { -1.0 }
    }

    pub(super) fn colour(&self, rank: f64) -> RGBColor {
        Style::level_colour(rank / (self.levels.len().max(2) - 1) as f64)
    }

    /// The point at a fractional column and row.
    fn between(&self, column: f64, row: f64) -> (f64, f64) {
        let split = |position: f64, count: usize| {
            let position = position.clamp(0.0, (count - 1) as f64);
            let index = (position as usize).min(count - 2);
            (index, position - index as f64)
        };
        let ((column, across), (row, up)) = (split(column, self.columns), split(row, self.rows()));
        let blend = |values: &[f64]| {
            let along = |start: usize| values[start] + across * (values[start + 1] - values[start]);
            let start = row * self.columns + column;
            along(start) + up * (along(start + self.columns) - along(start))
        };
        (blend(&self.x), blend(&self.y))
    }
}

pub fn paint(mesh: &Mesh, frame: &Frame, style: &Style, area: &Area) -> Painted {
    if mesh.columns < 2 || mesh.rows() < 2 {
        return Ok(());
    }
    let merit = |height: f64| -mesh.sign() * height;
    let merits: Vec<f64> = mesh.z.iter().map(|height| height.map_or(-1e300, merit)).collect();
    let thresholds: Vec<f64> = mesh.levels.iter().map(|level| merit(*level)).collect();
    let regions =
        ContourBuilder::new(mesh.columns, mesh.rows(), true).contours(&merits, &thresholds);
    for (rank, region) in regions.unwrap_or_default().iter().enumerate().rev() {
        for polygon in region.geometry() {
            // Holes wind the other way, and each is reached by a path of no width.
            let mut outline = Vec::new();
            for ring in [polygon.exterior()].into_iter().chain(polygon.interiors()) {
                let points =
                    ring.coords().map(|corner| mesh.between(corner.x - 0.5, corner.y - 0.5));
                outline.extend(points.map(|(x, y)| frame.pixel(x, y)));
                outline.extend(outline.first().copied());
            }
            Style::fill(area, &outline, mesh.colour(rank as f64).mix(1.0))?;
            if polygon.interiors().is_empty() {
                style.line(area, &outline, style.background(), 0.5)?;
            }
        }
    }
    Ok(())
}
