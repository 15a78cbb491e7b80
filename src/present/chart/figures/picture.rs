//! A model's own picture as a chart.

use crate::error::Result;
use crate::model::{Look, Picture};
use crate::present::chart::figure::{Extent, Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::study::Study;

/// While the optimum is hidden, the policy being tried takes its place.
pub fn picture(study: &Study, name: &str, hold: Option<Extent>) -> Result<Figure> {
    let problem = &study.best.problem;
    let mut picture = Picture { title: "The optimum is hidden", ..Picture::default() };
    if let Some(shown) = study.shown() {
        let point = problem.point(&shown.policy)?;
        let case = problem.case(&point)?;
        picture = case.mechanics.pictured().map_or(picture, |pictured| {
            pictured.picture(name, &case.centre, problem.split(&point).0)
        });
    }
    let Picture { title, summary: (summary, is_seen), axes, rows, is_counted, traces, guides } =
        picture;
    let points = || {
        traces
            .iter()
            .flat_map(|trace| &trace.2)
            .filter(|point| point.0.is_finite() && point.1.is_finite())
    };
    let is_filled =
        traces.iter().any(|trace| matches!(trace.1, Look::Stock | Look::Short | Look::Ordered));
    let marked =
        |upright: bool| guides.iter().filter(move |guide| guide.1 == upright).map(|guide| guide.2);
    let fitted = Extent {
        x: Scale::around("", points().map(|point| point.0).chain(marked(true))).ends(),
        y: match rows.len() {
            0 => Scale::around(
                "",
                points().map(|point| point.1).chain(marked(false)).chain(is_filled.then_some(0.0)),
            )
            .ends(),
            count => [-0.6, count as f64 - 0.4],
        },
    };
    let window =
        hold.filter(|held| points().all(|point| held.holds(point.0, point.1))).unwrap_or(fitted);
    let (mut x, mut y) = (
        Scale::new(study.units.fill(axes[0]), window.x),
        Scale::new(study.units.fill(axes[1]), window.y),
    );
    (x.whole, y.names) = (is_counted, rows);
    let series = traces.into_iter().map(|(label, look, points)| {
        let (stroke, ink) = match look {
            Look::Stock => (Stroke::Area, Ink::Blue),
            Look::Short => (Stroke::Area, Ink::Orange),
            Look::Ordered => (Stroke::Area, Ink::Green),
            Look::Curve => (Stroke::Bold, Ink::Blue),
            Look::Dots => (Stroke::Dots, Ink::Blue),
            Look::Marker => (Stroke::Marker, Ink::Main),
        };
        Series::new(label, stroke, ink, points)
    });
    Ok(Figure {
        caveat: is_seen.then(|| summary.clone()),
        series: series.collect(),
        guides: guides
            .into_iter()
            .map(|(label, vertical, at)| Guide { label: label.into(), vertical, at })
            .collect(),
        ..Figure::new(title, summary, x, y)
    })
}
