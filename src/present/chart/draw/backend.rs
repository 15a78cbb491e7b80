//! Stands between plotters and a real back end.
//!
//! Plotters rounds to whole units, which makes curves wobble, so a unit here is a fraction of a
//! pixel. Text is measured by estimate, since measuring through the DOM forces a layout. And the
//! back end's type is erased, so that the drawing code need not be generic over canvas and SVG.

use plotters::coord::Shift;
use plotters::prelude::{
    DrawingArea, DrawingAreaErrorKind, DrawingBackend, RGBAColor, ShapeStyle, TextStyle,
};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingErrorKind,
};

/// Drawing units in one CSS pixel.
pub const SUBPIXELS: f64 = 8.0;
/// A character's mean width, as a share of the type size.
pub const CHARACTER_WIDTH: f64 = 0.58;
/// In pixels: far off any chart, and still far from overflowing as drawing units.
const FARTHEST: f64 = 1e5;

pub type Area<'a> = DrawingArea<FineBackend<'a>, Shift>;
pub type Painted = Result<(), DrawingAreaErrorKind<std::fmt::Error>>;
type Drawn = Result<(), DrawingErrorKind<std::fmt::Error>>;

/// CSS pixels as drawing units.
pub fn fine(pixels: f64) -> i32 {
    (pixels.clamp(-FARTHEST, FARTHEST) * SUBPIXELS).round() as i32
}

pub fn fine_point([x, y]: [f64; 2]) -> BackendCoord {
    (fine(x), fine(y))
}

enum Shape<'a> {
    Path(Vec<BackendCoord>, ShapeStyle),
    Circle(BackendCoord, u32, ShapeStyle),
    Text(&'a str, BackendCoord, TextStyle<'a>),
}

/// What is needed of a back end, in a form that can stand behind `dyn`.
trait Surface {
    fn put(&mut self, shape: Shape) -> Drawn;
}

impl<Backend: DrawingBackend> Surface for Backend {
    fn put(&mut self, shape: Shape) -> Drawn {
        match shape {
            Shape::Path(points, style) if style.filled => self.fill_polygon(points, &style),
            Shape::Path(points, style) => self.draw_path(points, &style),
            Shape::Circle(centre, radius, style) => {
                self.draw_circle(centre, radius, &style, style.filled)
            }
            Shape::Text(text, place, style) => self.draw_text(text, &style, place),
        }
        .map_err(|_| DrawingErrorKind::DrawingError(std::fmt::Error))
    }
}

/// A back end whose unit is `1 / SUBPIXELS` of a CSS pixel.
pub struct FineBackend<'a> {
    surface: &'a mut dyn Surface,
    /// In CSS pixels.
    size: [f64; 2],
}

impl<'a> FineBackend<'a> {
    pub fn new(backend: &'a mut impl DrawingBackend, size: [f64; 2]) -> Self {
        Self { surface: backend, size }
    }
}

fn shape_style(style: &impl BackendStyle, filled: bool) -> ShapeStyle {
    let BackendColor { rgb: (red, green, blue), alpha } = style.color();
    ShapeStyle {
        color: RGBAColor(red, green, blue, alpha),
        filled,
        stroke_width: style.stroke_width(),
    }
}

impl DrawingBackend for FineBackend<'_> {
    type ErrorType = std::fmt::Error;

    fn get_size(&self) -> (u32, u32) {
        (fine(self.size[0]) as u32, fine(self.size[1]) as u32)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, point: BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_circle(point, 1, &colour, true)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Drawn {
        self.surface.put(Shape::Path(
            vec![from, (to.0, from.1), to, (from.0, to.1), from],
            shape_style(style, fill),
        ))
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        self.surface.put(Shape::Path(path.into_iter().collect(), shape_style(style, false)))
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        self.surface.put(Shape::Path(path.into_iter().collect(), shape_style(style, true)))
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        centre: BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Drawn {
        self.surface.put(Shape::Circle(centre, radius, shape_style(style, fill)))
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        place: BackendCoord,
    ) -> Drawn {
        let font = plotters::prelude::FontDesc::new(style.family(), style.size(), style.style());
        let font = font.transform(style.transform());
        self.surface.put(Shape::Text(
            text,
            place,
            TextStyle { font, color: style.color(), pos: style.anchor() },
        ))
    }

    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        style: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<std::fmt::Error>> {
        Ok((
            (CHARACTER_WIDTH * style.size() * text.chars().count() as f64) as u32,
            style.size() as u32,
        ))
    }
}
