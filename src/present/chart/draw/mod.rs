//! Paints a [`Figure`] with plotters: flat in `plane`, or in three dimensions in `solid`.
//!
//! Lengths are in CSS pixels, or in type sizes where a constant's name ends in `_EM`. Unless a comment
//! gives a reason, their sizes were chosen by eye.

mod axes;
mod backend;
mod camera;
mod caption;
mod contours;
mod frame;
mod guide;
mod lettering;
mod mesh;
mod pen;
mod plane;
mod solid;
mod style;
mod walls;

pub use backend::SUBPIXELS;
pub use camera::Camera;
pub use caption::{LegendEntry, legend};
pub use frame::Frame;
pub use style::Style;

use super::figure::Figure;
use crate::error::{Error, Result};
use backend::{FineBackend, Painted, fine};
use pen::Pen;
use plotters::prelude::{DrawingBackend, IntoDrawingArea};

/// The SVG back end sets type smaller than the canvas does, by this factor.
const SVG_TYPE_CORRECTION: f64 = 1.24;

/// Draws on a back end whose own units are `1 / SUBPIXELS` of a CSS pixel.
pub fn draw(figure: &Figure, style: &Style, backend: &mut impl DrawingBackend) -> Result<()> {
    let area = FineBackend::new(backend, style.size()).into_drawing_area();
    paint(figure, Pen { area: &area, style })
        .map_err(|_| Error::input("chart", "The chart could not be drawn."))
}

fn paint(figure: &Figure, pen: Pen) -> Painted {
    if pen.style.captioned {
        pen.area.fill(&pen.style.background())?;
        caption::paint(figure, pen)?;
    }
    match &figure.mesh {
        Some(mesh) if mesh.solid => solid::paint(figure, mesh, pen),
        _ => plane::paint(figure, pen),
    }
}

/// The chart as an SVG document.
pub fn svg(figure: &Figure, style: &Style) -> Result<String> {
    let [width, height] = style.size();
    let size = (fine(width) as u32, fine(height) as u32);
    let mut document = String::new();
    let style = Style { type_correction: Some(SVG_TYPE_CORRECTION), ..style.clone() };
    draw(figure, &style, &mut plotters_svg::SVGBackend::with_string(&mut document, size))?;
    let natural_size = format!(
        "width=\"{width}\" height=\"{height}\" stroke-linejoin=\"round\" stroke-linecap=\"round\""
    );
    Ok(document.replacen(&format!("width=\"{}\" height=\"{}\"", size.0, size.1), &natural_size, 1))
}
