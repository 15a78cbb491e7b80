//! A model's own picture as a chart.

use crate::error::Result;
use crate::model::{Guideline, Look, Picture, Trace};
use crate::present::chart::figure::{Extent, Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::study::Study;

/// The room beyond the first and the last named row, in rows: a little more than between two.
const ROW_MARGIN: f64 = 0.6;

/// The picture of this name. It keeps the window `hold` for as long as that shows every point.
pub fn picture(study: &Study, name: &str, hold: Option<Extent>) -> Result<Figure> {
    let picture = described(study, name)?;
    let window = hold
        .filter(|held| finite_points(&picture).all(|(x, y)| held.holds(x, y)))
        .unwrap_or_else(|| fitted_window(&picture));
    let mut x = Scale::new(study.units.fill(picture.x_label), window.x);
    x.whole = picture.is_counted;
    let mut y = Scale::new(study.units.fill(picture.y_label), window.y);
    y.names = picture.rows;
    Ok(Figure {
        caveat: picture.shows_summary.then(|| picture.summary.clone()),
        series: picture.traces.into_iter().map(series).collect(),
        guides: picture.guides.into_iter().map(guide).collect(),
        ..Figure::new(picture.title, picture.summary, x, y)
    })
}

/// What the model has to show. While the optimum is hidden, the policy being tried takes its place.
fn described(study: &Study, name: &str) -> Result<Picture> {
    let hidden = Picture { title: "The optimum is hidden", ..Picture::default() };
    let Some(shown) = study.shown() else { return Ok(hidden) };
    let problem = &study.best.problem;
    let point = problem.point(&shown.policy)?;
    let case = problem.case(&point)?;
    Ok(match case.mechanics.pictured() {
        Some(pictured) => pictured.picture(name, &case.centre, problem.split(&point).0),
        None => hidden,
    })
}

fn finite_points(picture: &Picture) -> impl Iterator<Item = (f64, f64)> {
    let points = picture.traces.iter().flat_map(|trace| trace.points.iter().copied());
    points.filter(|(x, y)| x.is_finite() && y.is_finite())
}

/// A window around every point and guide, and around the base of any filled area.
fn fitted_window(picture: &Picture) -> Extent {
    let (mut xs, mut ys): (Vec<f64>, Vec<f64>) = finite_points(picture).unzip();
    for guide in &picture.guides {
        if guide.is_upright {
            xs.push(guide.at);
        } else {
            ys.push(guide.at);
        }
    }
    let is_filled = |trace: &Trace| matches!(trace.look, Look::Stock | Look::Short | Look::Ordered);
    if picture.traces.iter().any(is_filled) {
        ys.push(0.0);
    }
    let y = match picture.rows.len() {
        0 => Scale::around("", ys).ends(),
        count => [-ROW_MARGIN, count as f64 - (1.0 - ROW_MARGIN)],
    };
    Extent { x: Scale::around("", xs).ends(), y }
}

fn series(trace: Trace) -> Series {
    let (stroke, ink) = match trace.look {
        Look::Stock => (Stroke::Area, Ink::Blue),
        Look::Short => (Stroke::Area, Ink::Orange),
        Look::Ordered => (Stroke::Area, Ink::Green),
        Look::Curve => (Stroke::Bold, Ink::Blue),
        Look::Dots => (Stroke::Dots, Ink::Blue),
        Look::Marker => (Stroke::Marker, Ink::Main),
    };
    Series::new(trace.label, stroke, ink, trace.points)
}

fn guide(line: Guideline) -> Guide {
    Guide { label: line.label.into(), vertical: line.is_upright, at: line.at }
}
