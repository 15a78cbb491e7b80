//! The objective against one decision, with its parts and its range.

mod curves;
mod window;

pub use window::Subject;

use super::slice::{Slice, broken_at_jumps, on_equal_cycles};
use crate::digits::brief;
use crate::error::Result;
use crate::present::chart::change::Before;
use crate::present::chart::figure::{Extent, Figure, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::study::{Pinned, Solved, Study};
use crate::present::text::labels;
use crate::solve::Solution;

/// The chart against the decision of this rank.
pub fn cost(study: &Study, rank: usize, subject: Subject, before: Before) -> Result<Figure> {
    on_equal_cycles(&study.best, |solved| {
        let (slice, result) = (Slice::new(solved, rank)?, solved.result);
        let is_comparable = |pinned: &&Pinned| {
            pinned.result.goal == result.goal && pinned.result.per_unit_time == result.per_unit_time
        };
        let pinned = study.pinned.filter(is_comparable);
        let markers = markers(study, &slice, result, pinned);
        let focus: Vec<(f64, f64)> = markers.iter().flat_map(Series::places).collect();
        let fitted = window::fitted(&slice, result, &focus, subject);
        // A policy that is dragged may leave the chart, as long as the optimum stays on it.
        let is_dragged = before.is_dragged;
        let kept = if is_dragged && study.trial.is_some() { &[] } else { &focus[..] };
        let needed = window::needed(&slice, result, kept, subject, fitted);
        let mut figure = before.frame(frame(study, &slice, result, subject, fitted), needed);
        if !study.hidden {
            let across = figure.x.ends();
            figure.series = curves::all(&slice, across, !subject.is_close_up(&slice), is_dragged);
            if let Some(pinned) = pinned {
                figure.series.extend(pinned_curve(pinned, &slice, across)?);
            }
        }
        figure.series.extend(markers);
        Ok(figure)
    })
}

/// The title, the summary and the axes.
fn frame(
    study: &Study,
    slice: &Slice,
    result: &Solution,
    subject: Subject,
    window: Extent,
) -> Figure {
    let symbol = &slice.decision.symbol;
    let heading =
        if subject == Subject::Parts { "Parts of the cost" } else { result.goal.heading() };
    let mut title = format!("{heading} against {symbol}");
    let summary = if study.hidden {
        "The curve is hidden until the optimum is revealed.".into()
    } else {
        title += &holding_still(slice);
        format!(
            "The best {} is {}, at {symbol} = {}.",
            result.goal.word(),
            brief(result.objective),
            brief(slice.position())
        )
    };
    let mut across = Scale::new(labels::decision(slice.decision, study.units), window.x);
    across.whole = slice.is_whole();
    Figure::new(
        title,
        summary,
        across,
        Scale::new(labels::objective(result, study.units), window.y),
    )
}

/// The end of the title, which says what the other decisions do meanwhile.
fn holding_still(slice: &Slice) -> String {
    let is_other = |rank: &usize| *rank != slice.rank && slice.axes[*rank].width() > 0.0;
    let others: Vec<usize> = (0..slice.axes.len()).filter(is_other).collect();
    let symbol = |rank: usize| &slice.problem.decisions[rank].symbol;
    let second_follows = || {
        slice.rank == 0
            && !slice.is_whole()
            && slice.axes[1].upper.is_finite()
            && slice.problem.inputs.chosen.is_empty()
    };
    match others[..] {
        [] => String::new(),
        [1] if second_follows() => format!(", with {} in step", symbol(1)),
        [other] => format!(", at {} = {}", symbol(other), brief(slice.through[other])),
        _ => ", with the rest held".into(),
    }
}

/// `on_curve` is the optimum that the curve passes through.
fn markers(
    study: &Study,
    slice: &Slice,
    on_curve: &Solution,
    pinned: Option<&Pinned>,
) -> Vec<Series> {
    let mut marked = Vec::new();
    marked.extend(pinned.map(|pinned| ("Pinned optimum", Ink::Muted, &pinned.result)));
    if !study.hidden && study.best.problem.is_listed() {
        marked.extend([
            ("Best equal cycles", Ink::Main, on_curve),
            ("Free schedule", Ink::Blue, study.best.result),
        ]);
    } else if !study.hidden {
        marked.push(("Optimum", Ink::Main, on_curve));
    }
    marked.extend(study.trial.map(|trial| ("Your policy", Ink::Red, trial)));
    let marker = |(label, ink, result): (&str, Ink, &Solution)| {
        let at = result.policy.number(&slice.decision.name)?;
        let is_main = std::ptr::eq(result, on_curve);
        Some(Series { is_main, ..Series::marker(label, ink, at, result.objective) })
    };
    marked.into_iter().filter_map(marker).collect()
}

/// The pinned scenario's curve, if it has the same decision.
fn pinned_curve(pinned: &Pinned, now: &Slice, across: [f64; 2]) -> Result<Option<Series>> {
    on_equal_cycles(&Solved::new(&pinned.spec, &pinned.result)?, |solved| {
        let then = Slice::new(solved, now.rank)
            .ok()
            .filter(|then| then.decision.name == now.decision.name);
        Ok(then.map(|then| {
            let positions = then.positions(across, curves::STEPS);
            let curve = broken_at_jumps(&positions, positions.iter().map(|at| then.objective(*at)));
            Series::new("Pinned", Stroke::Dashed, Ink::Muted, curve)
        }))
    })
}
