//! A model's own pictures and tables, as data. The charts decide how they are drawn.

/// What a trace stands for, which decides how it is drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    /// A filled area.
    Stock,
    /// A filled area of what goes short.
    Short,
    /// A filled area of what is ordered.
    Ordered,
    Curve,
    Dots,
    /// The policy itself.
    Marker,
}

/// One curve, area or set of dots.
pub struct Trace {
    pub label: &'static str,
    pub look: Look,
    pub points: Vec<(f64, f64)>,
}

impl Trace {
    pub fn new(label: &'static str, look: Look, points: Vec<(f64, f64)>) -> Self {
        Self { label, look, points }
    }
}

/// A labelled line across a picture.
pub struct Guideline {
    pub label: &'static str,
    pub is_upright: bool,
    pub at: f64,
}

impl Guideline {
    pub fn upright(label: &'static str, x: f64) -> Self {
        Self { label, is_upright: true, at: x }
    }

    pub fn level(label: &'static str, y: f64) -> Self {
        Self { label, is_upright: false, at: y }
    }
}

/// A chart as a model describes it. Labels may hold `{time}` and `{money}`, and names are text.
#[derive(Default)]
pub struct Picture {
    pub title: &'static str,
    /// What it shows, in words.
    pub summary: String,
    /// Whether the summary must be seen with it.
    pub shows_summary: bool,
    pub x_label: &'static str,
    pub y_label: &'static str,
    /// Names for the heights 0, 1, 2 and so on.
    pub rows: Vec<String>,
    /// Whether x takes whole numbers only.
    pub is_counted: bool,
    pub traces: Vec<Trace>,
    pub guides: Vec<Guideline>,
}

/// The outline of columns, each from a place and a height. `sides` are their edges from that place.
pub fn columns(bars: impl Iterator<Item = (f64, f64)>, [left, right]: [f64; 2]) -> Vec<(f64, f64)> {
    bars.flat_map(|(at, height)| {
        [(at + left, 0.0), (at + left, height), (at + right, height), (at + right, 0.0)]
    })
    .collect()
}

/// A table as a model describes it. NaN is an empty cell.
pub struct Listing {
    pub title: &'static str,
    pub columns: &'static [&'static str],
    pub rows: Vec<ListingRow>,
    /// The index of the row to mark.
    pub best: Option<usize>,
}

pub struct ListingRow {
    /// What stands in the first column.
    pub name: String,
    pub numbers: Vec<f64>,
}

/// A model's own pictures and tables of a policy.
pub trait Pictured {
    fn picture(&self, name: &str, values: &[f64], point: &[f64]) -> Picture;

    fn listings(&self, _values: &[f64], _point: &[f64]) -> Vec<Listing> {
        Vec::new()
    }
}
