//! The stock level over time.

use crate::digits::brief;
use crate::error::{Error, Result};
use crate::model::{Mark, Role, StockPath};
use crate::present::chart::change::Before;
use crate::present::chart::figure::{Extent, Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::{Scale, span};
use crate::present::study::{Solved, Study};
use crate::present::text::sentences;
use crate::solve::solve;

/// How much of an endless series is shown, in cycles.
const CYCLES_SHOWN: f64 = 2.0;
/// A marked time up to this many cycles away is brought onto the chart, with some room after it.
const FARTHEST_MARK: f64 = 6.0;
const PAST_A_MARK: f64 = 1.05;
/// A short cycle beside a long one is repeated at most this often.
const MOST_REPEATS: usize = 16;
/// This much of a cycle must be in view. One that is dragged to the edge may be rounded past it.
const NEEDED_OF_A_CYCLE: f64 = 0.99;
/// Times within this share of each other differ only by rounding.
const ROUNDING: f64 = 1e-9;

/// One sample of a path that may be repeated.
#[derive(Clone, Copy)]
struct Moment {
    time: f64,
    /// The time within its own cycle.
    phase: f64,
    level: f64,
    lost: f64,
    rented: f64,
}

fn length(path: &StockPath) -> f64 {
    path.time.last().copied().unwrap_or(0.0)
}

/// The samples until `end`, with an endless cycle repeated.
fn moments(path: &StockPath, end: f64) -> Vec<Moment> {
    let cycles = (end / length(path) - ROUNDING).ceil() as usize;
    let repeats = if path.repeats { cycles.clamp(1, MOST_REPEATS) } else { 1 };
    let moment = |repeat: usize, index: usize| Moment {
        time: path.time[index] + repeat as f64 * length(path),
        phase: path.time[index],
        level: path.level[index],
        lost: path.lost[index],
        rented: path.rented.get(index).copied().unwrap_or(0.0),
    };
    (0..repeats)
        .flat_map(|repeat| (0..path.time.len()).map(move |index| moment(repeat, index)))
        .collect()
}

fn series(
    label: &str,
    stroke: Stroke,
    ink: Ink,
    moments: &[Moment],
    height: impl Fn(&Moment) -> f64,
) -> Series {
    Series::new(label, stroke, ink, moments.iter().map(|moment| (moment.time, height(moment))))
}

pub fn stock(study: &Study, before: Before) -> Result<Figure> {
    let best = study.best.path(study.best.result)?;
    let trial = study.trial.map(|trial| study.best.path(trial)).transpose()?;
    let pinned = study.pinned.and_then(|pinned| {
        Solved::new(&pinned.spec, &pinned.result).ok()?.path(&pinned.result).ok()
    });
    // While the optimum is hidden, the policy being tried takes its place.
    let (filled, outlined) =
        if study.hidden { (trial.as_ref(), None) } else { (Some(&best), trial.as_ref()) };
    let shown: Vec<&StockPath> =
        [filled, outlined, pinned.as_ref()].into_iter().flatten().collect();
    let longest = shown.iter().map(|path| length(path)).fold(0.0, f64::max);
    let depths = depths(&shown);
    let fitted = Figure::new(
        title(study),
        summary(study),
        Scale::new(study.units.fill("Time ({times})"), [0.0, fitted_end(&best, longest)]),
        Scale::around("Stock level (units)", depths),
    );
    let mut figure =
        before.frame(fitted, Extent { x: [0.0, NEEDED_OF_A_CYCLE * longest], y: depths });
    let [_, end] = figure.x.ends();
    if let Some(path) = filled {
        figure.series = areas(&moments(path, end));
    }
    let outline = |label, stroke, ink, path| {
        series(label, stroke, ink, &moments(path, end), |moment| moment.level)
    };
    figure.series.extend(outlined.map(|path| outline("Your policy", Stroke::Thin, Ink::Red, path)));
    figure
        .series
        .extend(pinned.as_ref().map(|path| outline("Pinned", Stroke::Dashed, Ink::Muted, path)));
    // A reorder point gives the optimum away, so the marks are those of the policy that is drawn.
    if let Some(path) = filled {
        path.marks.iter().for_each(|mark| add_mark(&mut figure, mark, path, end));
    }
    if study
        .best
        .decided(Role::OrderCount)
        .is_some_and(|orders| orders > StockPath::MOST_DRAWN_CYCLES as f64)
    {
        figure.caveat =
            Some("There are too many cycles to draw, so each tooth stands for several.".into());
    }
    Ok(figure)
}

/// The stock chart of the same period, started the other way.
pub fn other_start(study: &Study, before: Before) -> Result<Figure> {
    let spec = (study.best.model().display.other_start)(study.best.spec());
    let spec = spec.ok_or_else(|| Error::input("chart", "This scenario has only one start."))?;
    let result = solve(&spec)?;
    stock(
        &Study { best: Solved::new(&spec, &result)?, trial: None, pinned: None, ..*study },
        before,
    )
}

/// From the deepest shortage to the highest stock.
fn depths(shown: &[&StockPath]) -> [f64; 2] {
    let levels = shown.iter().flat_map(|path| path.level.iter().zip(&path.lost));
    span(levels.map(|(level, lost)| level - lost).chain([0.0]))
}

fn fitted_end(best: &StockPath, longest: f64) -> f64 {
    let mut end = longest;
    if best.repeats {
        end *= CYCLES_SHOWN;
        for mark in &best.marks {
            if let Mark::Time(_, time) = *mark
                && time < FARTHEST_MARK * longest
            {
                end = end.max(PAST_A_MARK * time);
            }
        }
    }
    end
}

fn title(Study { best, hidden, trial, .. }: &Study) -> &'static str {
    if *hidden {
        if trial.is_some() { "Stock over time, with your policy" } else { "Stock over time" }
    } else if best.decided(Role::DeliveryTime).is_some() {
        "Starting with a shortage"
    } else if !best.result.per_unit_time && best.decided(Role::OrderCount).is_none() {
        "Starting with stock"
    } else if best.result.range.is_some() {
        "Stock over time, at the central values"
    } else {
        "Stock over time"
    }
}

fn summary(study: &Study) -> String {
    let Some(result) = study.shown() else { return "The optimum is hidden.".into() };
    let [peak, backlog, lost] = [Role::PeakStock, Role::Backlog, Role::LostSales]
        .map(|role| brief(study.best.figure(result, role).unwrap_or(0.0)));
    let policy = sentences::policy(study.best.spec(), result, study);
    format!("{policy} Stock peaks at {peak} and the backlog at {backlog}; {lost} sales are lost.")
}

/// The stock in each store, the backlog, and the lost sales under that.
fn areas(moments: &[Moment]) -> Vec<Series> {
    let area =
        |label, ink, height: fn(&Moment) -> f64| series(label, Stroke::Area, ink, moments, height);
    let on_hand = |moment: &Moment| moment.level.max(0.0);
    let in_own_store = |moment: &Moment| moment.level.max(0.0) - moment.rented;
    let backlog = |moment: &Moment| moment.level.min(0.0);
    let mut areas = Vec::new();
    if moments.iter().any(|moment| moment.rented > 0.0) {
        let rented =
            area("Rented store", Ink::Sky, on_hand).above(moments.iter().map(in_own_store));
        areas.extend([rented.main(), area("Own store", Ink::Blue, in_own_store).main()]);
    } else {
        areas.push(area("Stock", Ink::Blue, on_hand).main());
    }
    if moments.iter().any(|moment| moment.level < 0.0) {
        areas.push(area("Backlog", Ink::Orange, backlog).main());
    }
    if moments.iter().any(|moment| moment.lost > 0.0) {
        let lost = area("Lost sales", Ink::Purple, |moment| moment.level.min(0.0) - moment.lost);
        areas.push(lost.above(moments.iter().map(backlog)));
    }
    areas
}

fn add_mark(figure: &mut Figure, mark: &Mark, path: &StockPath, end: f64) {
    match *mark {
        Mark::Order([time, level]) => {
            let times = (0..MOST_REPEATS).map(|repeat| time + repeat as f64 * length(path));
            let places = times.filter(|time| *time <= end).map(|time| (time, level));
            figure.series.push(Series::new("Order placed", Stroke::Marker, Ink::Green, places));
            let wait = [(time, level), (length(path), level)];
            figure.series.push(Series::new(
                "Wait for the next delivery",
                Stroke::Bold,
                Ink::Green,
                wait,
            ));
        }
        Mark::Run([start, stop]) => {
            const LABEL: &str = "Production runs";
            let label =
                if figure.series.iter().any(|series| series.label == LABEL) { "" } else { LABEL };
            let run = start * (1.0 - ROUNDING)..=stop * (1.0 + ROUNDING);
            let while_running =
                |moment: &Moment| if run.contains(&moment.phase) { moment.level } else { f64::NAN };
            // The first series is drawn on top.
            figure.series.insert(
                0,
                series(label, Stroke::Bold, Ink::Green, &moments(path, end), while_running),
            );
        }
        Mark::Time(label, at) if at > end => {
            figure.caveat = Some(format!("{label} at {}, past the end of the chart.", brief(at)));
        }
        Mark::Time(label, at) => figure.guides.push(Guide::upright(label, at)),
        Mark::Level(label, at) => figure.guides.push(Guide::level(label, at)),
    }
}
