//! The stock level over time.

use crate::digits::brief;
use crate::error::{Error, Result};
use crate::model::{Mark, StockPath};
use crate::models::common::timed::{DELIVERIES, STOCKOUTS};
use crate::present::chart::figure::{Extent, Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::text::answer::policy_sentence;
use crate::present::text::{Study, alternatives};
use crate::solve::{Problem, Solution, solve};
use crate::spec::Spec;

/// How much of an endless series is shown, in cycles.
const CYCLES_SHOWN: f64 = 2.0;
const MOST_REPEATS: usize = 12;

fn path_of(spec: &Spec, result: &Solution) -> Result<StockPath> {
    let problem = Problem::new(spec)?;
    let point = problem.point(&result.policy)?;
    let case = problem.case(&point)?;
    Ok(case.mechanics.path(&case.centre, problem.split(&point).0)?)
}

fn length(path: &StockPath) -> f64 {
    path.time.last().copied().unwrap_or(0.0)
}

/// `(time, level, lost)` until `end`, with an endless cycle repeated.
fn samples(path: &StockPath, end: f64) -> impl Iterator<Item = (f64, f64, f64)> + Clone {
    let repeats = if path.repeats {
        ((end / length(path) - 1e-9).ceil() as usize).clamp(1, MOST_REPEATS)
    } else {
        1
    };
    let cycle = path.time.iter().zip(&path.level).zip(&path.lost);
    (0..repeats).flat_map(move |repeat| {
        cycle
            .clone()
            .map(move |((time, level), lost)| (time + repeat as f64 * length(path), *level, *lost))
    })
}

pub fn stock(study: &Study, hold: Option<Extent>) -> Result<Figure> {
    let best = path_of(&study.spec, &study.result)?;
    let trial = study.trial.as_ref().map(|trial| path_of(&study.spec, trial)).transpose()?;
    let pinned =
        study.pinned.as_ref().and_then(|pinned| path_of(&pinned.spec, &pinned.result).ok());
    // While the optimum is hidden, the policy being tried takes its place.
    let (filled, outlined) =
        if study.hidden { (trial.as_ref(), None) } else { (Some(&best), trial.as_ref()) };
    let shown = || [filled, outlined, pinned.as_ref()].into_iter().flatten();
    let longest = shown().map(length).fold(0.0, f64::max);
    let levels = || {
        shown().flat_map(|path| path.level.iter().zip(&path.lost).map(|(level, lost)| level - lost))
    };
    let marked = best
        .marks
        .iter()
        .filter_map(|mark| if let Mark::Time(_, time) = mark { Some(*time) } else { None });
    let end = if best.repeats {
        marked
            .filter(|time| *time < 6.0 * longest)
            .fold(CYCLES_SHOWN * longest, |end, time| end.max(1.05 * time))
    } else {
        longest
    };
    let fitted = Extent { x: [0.0, end], y: Scale::around("", levels().chain([0.0])).ends() };
    let window =
        hold.filter(|held| levels().all(|level| held.holds(longest, level))).unwrap_or(fitted);

    let described = if study.hidden { study.trial.as_ref() } else { Some(&study.result) };
    let summary = described.map_or("The optimum is hidden.".into(), |result| {
        let [peak, backlog, lost] = ["peak_stock", "max_backlog", "units_lost"]
            .map(|name| brief(result.figure(name).unwrap_or(0.0)));
        format!(
            "{} Stock peaks at {peak} and the backlog at {backlog}; {lost} sales are lost.",
            policy_sentence(result, study)
        )
    });
    let title = match (
        study.result.policy.number("delivery_time"),
        study.result.per_unit_time || study.result.policy.number("orders").is_some(),
    ) {
        _ if study.hidden => "Stock over time, with your policy",
        (Some(_), _) => "Starting with a shortage",
        (None, false) => "Starting with stock",
        (None, true) if study.result.range.is_some() => "Stock over time, at the central values",
        (None, true) => "Stock over time",
    };
    let time = Scale::new(study.units.fill("Time ({times})"), window.x);
    let mut figure = Figure::new(title, summary, time, Scale::new("Stock level (units)", window.y));
    if let Some(path) = filled {
        let points = samples(path, window.x[1]);
        let area = |label, ink, height: fn(f64, f64) -> f64| {
            Series::new(
                label,
                Stroke::Area,
                ink,
                points.clone().map(|(time, level, lost)| (time, height(level, lost))),
            )
        };
        figure.series.push(area("Stock", Ink::Blue, |level, _| level.max(0.0)));
        if path.rented.iter().any(|rented| *rented > 0.0) {
            let rented =
                path.rented.iter().chain(std::iter::repeat(&0.0)).take(path.time.len()).cycle();
            let own: Vec<f64> = points
                .clone()
                .zip(rented)
                .map(|((_, level, _), rented)| level.max(0.0) - rented)
                .collect();
            let lower = Series::new(
                "Own store",
                Stroke::Area,
                Ink::Blue,
                points.clone().map(|point| point.0).zip(own.clone()),
            );
            figure.series =
                vec![area("Rented store", Ink::Sky, |level, _| level.max(0.0)).above(own), lower];
        }
        if path.level.iter().any(|level| *level < 0.0) {
            figure.series.push(area("Backlog", Ink::Orange, |level, _| level.min(0.0)));
        }
        if path.lost.iter().any(|lost| *lost > 0.0) {
            let lost = area("Lost sales", Ink::Purple, |level, lost| level.min(0.0) - lost);
            figure.series.push(lost.above(points.clone().map(|(_, level, _)| level.min(0.0))));
        }
    }
    for (label, stroke, ink, path) in [
        ("Your policy", Stroke::Thin, Ink::Red, outlined),
        ("Pinned", Stroke::Dashed, Ink::Muted, pinned.as_ref()),
    ] {
        let line = |path| samples(path, window.x[1]).map(|(time, level, _)| (time, level));
        figure.series.extend(path.map(|path| Series::new(label, stroke, ink, line(path))));
    }
    // A reorder point gives the optimum away, so the marks are those of the policy that is drawn.
    for (mark, path) in
        filled.into_iter().flat_map(|path| path.marks.iter().map(move |mark| (mark, path)))
    {
        match *mark {
            Mark::Order([time, level]) => {
                let times = (0..MOST_REPEATS).map(|repeat| time + repeat as f64 * length(path));
                let places = times.filter(|time| *time <= window.x[1]).map(|time| (time, level));
                figure.series.push(Series::new("Order placed", Stroke::Marker, Ink::Green, places));
                let lead_time = Series::new(
                    "Wait for the next delivery",
                    Stroke::Bold,
                    Ink::Green,
                    [(time, level), (length(path), level)],
                );
                figure.series.push(lead_time);
            }
            Mark::Run([start, end]) => {
                let is_named = figure.series.iter().any(|series| series.label == "Production runs");
                let running =
                    samples(path, window.x[1]).enumerate().map(|(index, (time, level, _))| {
                        let within = path.time[index % path.time.len()];
                        (
                            time,
                            if (start * (1.0 - 1e-9)..=end * (1.0 + 1e-9)).contains(&within) {
                                level
                            } else {
                                f64::NAN
                            },
                        )
                    });
                // The first series is drawn on top.
                figure.series.insert(
                    0,
                    Series::new(
                        if is_named { "" } else { "Production runs" },
                        Stroke::Bold,
                        Ink::Green,
                        running,
                    ),
                );
            }
            Mark::Time(label, at) if at > window.x[1] => {
                figure.caveat =
                    Some(format!("{label} at {}, past the end of the chart.", brief(at)));
            }
            Mark::Time(label, at) => {
                figure.guides.push(Guide { label: label.into(), vertical: true, at })
            }
            Mark::Level(label, at) => {
                figure.guides.push(Guide { label: label.into(), vertical: false, at })
            }
        }
    }
    if study.result.policy.number("orders").is_some_and(|orders| orders > 400.0) {
        figure.caveat =
            Some("There are too many cycles to draw, so each tooth stands for several.".into());
    }
    Ok(figure)
}

pub fn other_start(study: &Study, hold: Option<Extent>) -> Result<Figure> {
    let spec = alternatives::other_start(study, &Problem::new(&study.spec)?);
    let spec = spec.ok_or_else(|| Error::input("start", "This scenario has only one start."))?;
    let other = Study { result: solve(&spec)?, spec, trial: None, pinned: None, ..study.clone() };
    stock(&other, hold)
}

/// The cycles of a free schedule, against the one length of equal cycles.
pub fn lengths(Study { result, units, .. }: &Study) -> Figure {
    let [starts, ends] =
        [DELIVERIES, STOCKOUTS].map(|name| result.policy.times(name).unwrap_or_default());
    let horizon = ends.last().copied().unwrap_or(1.0);
    let nexts = starts.iter().skip(1).chain([&horizon]);
    let cycles: Vec<(f64, f64)> =
        starts.iter().zip(nexts).map(|(start, next)| (*start, next - start)).collect();
    let equal = horizon / result.figure("equal_orders").unwrap_or(1.0);
    let lengths = cycles.iter().map(|cycle| cycle.1);
    let (shortest, longest) =
        (lengths.clone().fold(f64::MAX, f64::min), lengths.fold(0.0, f64::max));
    let mut figure = Figure::new(
        "Length of each cycle",
        format!(
            "Cycles last from {} to {}; equal ones would last {}.",
            brief(shortest),
            brief(longest),
            brief(equal)
        ),
        Scale::around(units.fill("Delivery time ({times})"), [-0.001 * horizon, horizon]),
        Scale::around(units.fill("Length ({times})"), [0.0, longest, 1.15 * equal]),
    );
    figure.series.push(Series::new("Cycle", Stroke::Dots, Ink::Main, cycles));
    figure.series.push(Series::new(
        "Time in stock",
        Stroke::Dots,
        Ink::Blue,
        starts.iter().zip(ends).map(|(start, end)| (*start, end - start)),
    ));
    figure.guides.push(Guide { label: "Equal cycles".into(), vertical: false, at: equal });
    figure
}
