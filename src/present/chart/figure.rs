//! A chart as plain data: enough to draw it, read values off it, and list it as a table.

use super::scale::{Scale, span};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A colour by name; the style decides its shade.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub enum Ink {
    Main,
    Muted,
    Faint,
    Blue,
    Orange,
    Green,
    Purple,
    Sky,
    Red,
}

/// How a series is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub enum Stroke {
    Bold,
    Thin,
    Dashed,
    Dotted,
    /// Filled between `base` and `y`, with a line along `y`.
    Area,
    /// Filled faintly between `base` and `y`.
    Band,
    Dots,
    /// A large ringed dot.
    Marker,
    /// A bar from `base` to `x`, in the row `y`.
    Bars,
}

/// One line, area or set of points. A missing `y` breaks the line.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Series {
    pub label: String,
    pub stroke: Stroke,
    pub ink: Ink,
    pub x: Vec<f64>,
    pub y: Vec<Option<f64>>,
    /// The other edge of an area, a band or a bar; zero where it is missing.
    pub base: Vec<f64>,
    /// One for each point, if the points can be picked.
    pub picks: Vec<Pickable>,
    /// Whether it is the main curve or its optimum, which leave a trace when they move.
    pub is_main: bool,
}

/// What a point says under the pointer, and the number that picking it gives.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Pickable {
    pub remark: String,
    pub value: f64,
}

/// A labelled line across the whole chart.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Guide {
    pub label: String,
    pub vertical: bool,
    pub at: f64,
}

/// Heights over a grid that may be skewed to follow a bound, such as `t₁ ≤ T`.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Mesh {
    pub columns: usize,
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    pub z: Vec<Option<f64>>,
    pub height: Scale,
    /// Contour levels, from the best to the worst.
    pub levels: Vec<f64>,
    /// Whether to draw it in three dimensions.
    pub solid: bool,
}

/// The ranges of both axes.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    /// The horizontal range.
    pub x: [f64; 2],
    /// The vertical range.
    pub y: [f64; 2],
}

/// Both axes: what they mean, and their ranges.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Axes {
    pub(crate) x: Scale,
    pub(crate) y: Scale,
}

/// Where a chart's curve was before a change. It is drawn on the screen, and is no part of the data.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Trace {
    /// The axes that it would have by itself.
    pub(crate) axes: Axes,
    pub(crate) series: Vec<Series>,
    /// Where the upright guides stood.
    pub(crate) uprights: Vec<f64>,
}

/// Everything that one chart shows.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Figure {
    /// The heading.
    pub title: String,
    /// What the chart shows, in words.
    pub summary: String,
    /// Something that must be read along with the chart.
    pub caveat: Option<String>,
    pub(crate) x: Scale,
    pub(crate) y: Scale,
    pub(crate) series: Vec<Series>,
    pub(crate) guides: Vec<Guide>,
    pub(crate) mesh: Option<Mesh>,
    /// The axes that it would have by itself, if it is to leave a trace.
    pub(crate) fitted: Option<Axes>,
    pub(crate) trace: Option<Trace>,
}

impl Figure {
    pub(crate) fn new(title: impl Into<String>, summary: String, x: Scale, y: Scale) -> Self {
        Self {
            title: title.into(),
            summary,
            caveat: None,
            x,
            y,
            series: Vec::new(),
            guides: Vec::new(),
            mesh: None,
            fitted: None,
            trace: None,
        }
    }

    /// The ranges that its points, the bases of its fills and its guides take up. With none of
    /// these, both ends are NaN.
    pub(crate) fn extent(&self) -> Extent {
        let places = || self.series.iter().flat_map(Series::places);
        let guides = |is_vertical: bool| {
            let along = self.guides.iter().filter(move |guide| guide.vertical == is_vertical);
            along.map(|guide| guide.at)
        };
        let is_filled = |series: &&Series| matches!(series.stroke, Stroke::Area | Stroke::Band);
        let filled = self.series.iter().filter(is_filled);
        let bases =
            filled.flat_map(|series| series.points().map(|(index, ..)| series.base_at(index)));
        Extent {
            x: span(places().map(|(x, _)| x).chain(guides(true))),
            y: span(places().map(|(_, y)| y).chain(guides(false)).chain(bases)),
        }
    }
}

impl Series {
    pub fn new(
        label: impl Into<String>,
        stroke: Stroke,
        ink: Ink,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        let drawable = points.into_iter().filter(|point| point.0.is_finite());
        let (x, y) = drawable.map(|(x, y)| (x, y.is_finite().then_some(y))).unzip();
        Self {
            label: label.into(),
            stroke,
            ink,
            x,
            y,
            base: Vec::new(),
            picks: Vec::new(),
            is_main: false,
        }
    }

    pub fn marker(label: impl Into<String>, ink: Ink, x: f64, y: f64) -> Self {
        Self::new(label, Stroke::Marker, ink, [(x, y)])
    }

    pub fn main(self) -> Self {
        Self { is_main: true, ..self }
    }

    pub fn above(self, base: impl IntoIterator<Item = f64>) -> Self {
        Self {
            base: base.into_iter().map(|edge| if edge.is_finite() { edge } else { 0.0 }).collect(),
            ..self
        }
    }

    /// The points that exist, each with its index.
    pub fn points(&self) -> impl Iterator<Item = (usize, f64, f64)> + Clone {
        let all = self.x.iter().zip(&self.y).enumerate();
        all.filter_map(|(index, (&x, y))| {
            Some((index, x, y.filter(|y| y.is_finite() && x.is_finite())?))
        })
    }

    /// The `(x, y)` of the points that exist.
    pub fn places(&self) -> impl Iterator<Item = (f64, f64)> + Clone {
        self.points().map(|(_, x, y)| (x, y))
    }

    pub fn base_at(&self, index: usize) -> f64 {
        self.base.get(index).copied().unwrap_or(0.0)
    }
}

impl Guide {
    pub fn upright(label: &str, at: f64) -> Self {
        Self { label: label.into(), vertical: true, at }
    }

    pub fn level(label: &str, at: f64) -> Self {
        Self { label: label.into(), vertical: false, at }
    }
}
