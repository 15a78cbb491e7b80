//! The small pictures beside fields.

use crate::digits::brief;
use crate::error::Result;
use crate::models::common::timed::free_formula;
use crate::numeric::evenly;
use crate::present::chart::figure::{Figure, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::spec::{Spec, Value};

/// The room at each side of a shape, as a share of its width.
const MARGIN: f64 = 0.1;
/// A little over 1, so that the line along the top is not cut.
const TOP: f64 = 1.05;
const STEPS: usize = 60;

/// The shape of an interval or a fuzzy number.
pub fn value_picture(value: &Value) -> Figure {
    let [a, b, c, d] = value.corners();
    let summary = format!(
        "Possible from {} to {}, and fully so from {} to {}.",
        brief(a),
        brief(d),
        brief(b),
        brief(c)
    );
    let x = Scale::new("", [a - MARGIN * (d - a), d + MARGIN * (d - a)]);
    let series =
        vec![Series::new("", Stroke::Area, Ink::Blue, [(a, 0.0), (b, 1.0), (c, 1.0), (d, 0.0)])];
    Figure { series, ..Figure::new("", summary, x, Scale::new("", [0.0, TOP])) }
}

/// One formula of a scenario, from 0 to `end`, at the central parameter values.
pub fn formula_picture(spec: &Spec, name: &str, end: f64) -> Result<Figure> {
    let text = spec.formulas.get(name).map_or("", String::as_str);
    let (rate, formula, names) = free_formula(name, text, &|name| spec.has(name))?;
    let values: Vec<f64> = names
        .iter()
        .map(|name| spec.value(name).map_or(f64::NAN, |value| value.centre()))
        .collect();
    let curve = Series::new(
        "",
        Stroke::Area,
        Ink::Blue,
        evenly(0.0, end, STEPS).map(|at| (at, formula.at(at, &values))),
    );
    let heights = || curve.places().map(|(_, height)| height);
    let [low, high] =
        [heights().fold(f64::INFINITY, f64::min), heights().fold(f64::NEG_INFINITY, f64::max)]
            .map(brief);
    let span = if low == high { low } else { format!("{low} to {high}") };
    let summary = format!("{span}, for {} from 0 to {}", rate.variable(), brief(end));
    let summary = if text.contains('I') && !spec.has("I") && rate.takes_stock() {
        summary + ", at I = 1"
    } else {
        summary
    };
    let y = Scale::around("", heights().chain([0.0]));
    Ok(Figure { series: vec![curve], ..Figure::new("", summary, Scale::new("", [0.0, end]), y) })
}
