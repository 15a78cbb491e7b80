//! Paints a [`Figure`] with plotters.

mod backend;
mod caption;
mod contours;
mod frame;
mod plane;
mod solid;
mod style;

pub use backend::SUBPIXELS;
pub use caption::{LegendEntry, legend};
pub use frame::Frame;
pub use solid::Camera;
pub use style::Style;

use super::figure::Figure;
use crate::error::{Error, Result};
use backend::{Area, Fine, Painted};
use plotters::prelude::{DrawingBackend, IntoDrawingArea};

/// Draws on a back end whose own units are `1 / SUBPIXELS` of a CSS pixel.
pub fn draw(figure: &Figure, style: &Style, backend: &mut impl DrawingBackend) -> Result<()> {
    let area = Fine::new(backend, style.size()).into_drawing_area();
    paint(figure, style, &area).map_err(|_| Error::input("chart", "The chart could not be drawn."))
}

fn paint(figure: &Figure, style: &Style, area: &Area) -> Painted {
    if style.captioned {
        area.fill(&style.background())?;
        caption::paint(figure, style, area)?;
    }
    match &figure.mesh {
        Some(mesh) if mesh.solid => solid::paint(figure, mesh, style, area),
        _ => plane::paint(figure, style, area),
    }
}

/// The chart as an SVG document.
pub fn svg(figure: &Figure, style: &Style) -> Result<String> {
    let [width, height] = style.size();
    let size = (backend::fine(width) as u32, backend::fine(height) as u32);
    let mut document = String::new();
    // The SVG back end sets type smaller than the canvas does, by this factor.
    let style = Style { type_correction: Some(1.24), ..style.clone() };
    draw(figure, &style, &mut plotters_svg::SVGBackend::with_string(&mut document, size))?;
    let natural_size = format!(
        "width=\"{width}\" height=\"{height}\" stroke-linejoin=\"round\" stroke-linecap=\"round\""
    );
    Ok(document.replacen(&format!("width=\"{}\" height=\"{}\"", size.0, size.1), &natural_size, 1))
}
