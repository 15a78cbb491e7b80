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

/// A label, a look and points.
pub type Trace = (&'static str, Look, Vec<(f64, f64)>);

/// A chart as a model describes it. Labels may hold `{time}` and `{money}`, and names are text.
#[derive(Default)]
pub struct Picture {
    pub title: &'static str,
    /// What it shows in words, and whether they must be seen with it.
    pub summary: (String, bool),
    /// The labels of the two axes.
    pub axes: [&'static str; 2],
    /// Names for the heights 0, 1, 2 and so on.
    pub rows: Vec<String>,
    pub is_counted: bool,
    pub traces: Vec<Trace>,
    /// Labelled lines across it: upright or level, and where.
    pub guides: Vec<(&'static str, bool, f64)>,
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
    pub rows: Vec<(String, Vec<f64>)>,
    pub best: Option<usize>,
}

/// A model's own pictures and tables of a policy.
pub trait Pictured {
    fn picture(&self, name: &str, values: &[f64], point: &[f64]) -> Picture;

    fn listings(&self, _values: &[f64], _point: &[f64]) -> Vec<Listing> {
        Vec::new()
    }
}
