//! A model's own picture as a chart.

use crate::error::Result;
use crate::model::{Guideline, Look, Picture, Trace};
use crate::present::chart::figure::{Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::study::Study;

/// The picture of this name, with room around every point and guide.
pub fn picture(study: &Study, name: &str) -> Result<Figure> {
    let picture = described(study, name)?;
    let first = picture.traces.first().map(|trace| trace.look);
    let traces = picture.traces.into_iter();
    let [x, y] = [picture.x_label, picture.y_label].map(|label| study.units.fill(label));
    let unfitted = || Scale::new("", [0.0, 1.0]);
    let figure = Figure {
        caveat: picture.shows_summary.then(|| picture.summary.clone()),
        series: traces.map(|trace| series(trace, first)).collect(),
        guides: picture.guides.into_iter().map(guide).collect(),
        ..Figure::new(picture.title, picture.summary, unfitted(), unfitted())
    };
    let extent = figure.extent();
    let mut x = Scale::around(x, extent.x);
    x.whole = picture.is_counted;
    let y = if picture.rows.is_empty() {
        Scale::around(y, extent.y)
    } else {
        Scale::of_rows(picture.rows)
    };
    Ok(Figure { x, y, ..figure })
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

/// The main curve is what looks like the `first` trace, and a stock goes on into its shortage.
fn series(trace: Trace, first: Option<Look>) -> Series {
    let (stroke, ink) = match trace.look {
        Look::Stock => (Stroke::Area, Ink::Blue),
        Look::Short => (Stroke::Area, Ink::Orange),
        Look::Ordered => (Stroke::Area, Ink::Green),
        Look::Curve => (Stroke::Bold, Ink::Blue),
        Look::Dots => (Stroke::Dots, Ink::Blue),
        Look::Marker => (Stroke::Marker, Ink::Main),
    };
    let is_main = first == Some(trace.look)
        || matches!((first, trace.look), (_, Look::Marker) | (Some(Look::Stock), Look::Short));
    Series { is_main, ..Series::new(trace.label, stroke, ink, trace.points) }
}

fn guide(line: Guideline) -> Guide {
    Guide { label: line.label.into(), vertical: line.is_upright, at: line.at }
}
