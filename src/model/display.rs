//! How a model is shown, where the stock chart and the usual sentence do not suit it.

use crate::spec::Policy;

/// The question that a model answers, by which the menu groups it.
#[derive(Clone, Copy, PartialEq)]
pub enum Question {
    Steady,
    Random,
    ByPeriod,
    Spoiling,
    Own,
}

impl Question {
    pub const ALL: [(Question, &str); 5] = [
        (Question::Steady, "Steady demand"),
        (Question::Random, "Random demand"),
        (Question::ByPeriod, "Demand by period"),
        (Question::Spoiling, "Goods that spoil"),
        (Question::Own, "Your own model"),
    ];
}

/// A result, and the ways to put its figures into words.
pub struct Wording<'a> {
    pub policy: &'a Policy,
    pub figure: &'a dyn Fn(&str) -> Option<f64>,
    pub quantity: fn(f64) -> String,
    pub duration: &'a dyn Fn(f64) -> String,
    /// What one unit of time is called.
    pub period: &'a str,
}

pub struct Display {
    pub question: Question,
    /// The best policy in a sentence.
    pub sentence: Option<fn(&Wording) -> String>,
    /// The names of its own pictures, which take the place of the stock chart.
    pub pictures: &'static [&'static str],
}

impl Display {
    pub const fn usual(question: Question) -> Self {
        Self { question, sentence: None, pictures: &[] }
    }
}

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
