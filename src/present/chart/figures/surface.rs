//! The objective over two decisions, as contours or as a solid.

use super::slice::Slice;
use crate::digits::{brief, round_significant};
use crate::error::Result;
use crate::numeric::axis::Axis;
use crate::numeric::evenly;
use crate::present::chart::figure::{Extent, Figure, Ink, Mesh, Series};
use crate::present::chart::scale::Scale;
use crate::present::text::answer::open_decisions;
use crate::present::text::{Study, labels};
use crate::solve::{Problem, Solution};

const STEPS: usize = 44;
const LEVELS: usize = 8;

/// The ranks of the decisions up and across the surface.
pub fn plane(study: &Study, problem: &Problem) -> [usize; 2] {
    let open = open_decisions(problem, &study.result);
    let rank_of =
        |name: &String| open.iter().copied().find(|rank| problem.decisions[*rank].name == **name);
    match study.plane.as_ref().map(|names| names.each_ref().map(rank_of)) {
        Some([Some(one), Some(other)]) if one != other => [one.min(other), one.max(other)],
        _ => [0, open.get(1).copied().unwrap_or(1)],
    }
}

pub fn surface(study: &Study, solid: bool, hold: Option<Extent>) -> Result<Figure> {
    let Study { spec, result, units, .. } = study;
    let [up, across] = plane(study, &Problem::new(spec)?);
    let (outer, inner) = (Slice::new(spec, result, up)?, Slice::new(spec, result, across)?);
    let (problem, best) = (&outer.problem, &outer.through);
    let (is_whole, goal) = (outer.is_whole(), result.goal);
    let lowest = problem.loss(best);
    let size =
        result.breakdown.get("ordering").map_or(0.0, |amount| amount.abs()).max(lowest.abs());
    let held = hold.filter(|held| held.holds(best[across], best[up]));
    let rows = held.map_or_else(
        || {
            let [low, high] = outer.reach(lowest + size);
            if up >= problem.split(best).0.len() {
                return [low, high];
            }
            [
                low.max(0.4 * best[up]),
                high.min(if is_whole { 2.0 * best[up] + 4.0 } else { 1.9 * best[up] }),
            ]
        },
        |held| held.y,
    );
    let rows = [rows[0].max(outer.axis.lower), rows[1]]
        .map(|end| if is_whole { end.round() } else { end });
    let ends = inner.reach(lowest + 0.8 * size);
    // The mesh follows the second decision's place between its bounds, so that it ends exactly on them.
    let columns = if inner.is_whole() {
        inner.positions(ends, STEPS)
    } else {
        evenly(ends[0], ends[1], STEPS).collect()
    };
    let place = |row: f64, column: f64| {
        problem.moved((best, &outer.axes), &|rank, axis: &Axis, kept| match rank {
            _ if rank == up => row,
            _ if rank == across => axis.matching(&inner.axis, column),
            _ => kept,
        })
    };
    let steps = if is_whole && best[up] > 500.0 { 12 } else { STEPS };
    let points: Vec<Vec<f64>> = outer
        .positions(rows, steps)
        .into_iter()
        .flat_map(|row| columns.iter().map(move |column| place(row, *column)))
        .collect();
    let heights: Vec<Option<f64>> = points
        .iter()
        .map(|point| Some(problem.objective(point)).filter(|z| z.is_finite()))
        .collect();
    let highest =
        heights.iter().flatten().map(|height| goal.signed(*height)).fold(lowest, f64::max);

    let span = points.iter().fold([f64::MAX, f64::MIN], |[low, high], point| {
        [low.min(point[across]), high.max(point[across])]
    });
    let x = Scale::new(labels::decision(&inner.decision, units), held.map_or(span, |held| held.x));
    let mut y = Scale::new(labels::decision(&outer.decision, units), rows);
    y.whole = is_whole;
    let symbols = format!("{} and {}", inner.decision.symbol, outer.decision.symbol);
    let title =
        format!("{} {} over {symbols}", goal.heading(), if solid { "surface" } else { "contours" });
    let summary = format!(
        "The best {} is {}, where {symbols} are {} and {}. The worst shown is {}.",
        goal.word(),
        brief(result.objective),
        brief(best[across]),
        brief(best[up]),
        brief(goal.signed(highest)),
    );
    let mut figure = Figure::new(title, summary, x, y);
    figure.mesh = Some(Mesh {
        columns: columns.len(),
        x: points.iter().map(|point| point[across]).collect(),
        y: points.iter().map(|point| point[up]).collect(),
        z: heights,
        height: Scale::around(
            labels::objective(result, units),
            [lowest, highest].map(|loss| goal.signed(loss)),
        ),
        levels: levels(lowest, highest).into_iter().map(|loss| goal.signed(loss)).collect(),
        solid,
    });
    let pinned = study.pinned.as_ref().map(|pinned| &pinned.result);
    for (label, ink, marked) in [
        ("Pinned optimum", Ink::Muted, pinned),
        ("Optimum", Ink::Main, Some(result)),
        ("Your policy", Ink::Red, study.trial.as_ref()),
    ] {
        let marker = |of: &Solution| {
            let [x, y] = [&inner, &outer].map(|slice| of.policy.number(&slice.decision.name));
            Some(Series::marker(label, ink, x?, y?).above([of.objective]))
        };
        figure.series.extend(marked.and_then(marker));
    }
    Ok(figure)
}

/// Round levels that lie closest together near the optimum, where the surface is flattest.
fn levels(lowest: f64, highest: f64) -> Vec<f64> {
    let level = |rank: usize| {
        let rise = (highest - lowest) * libm::pow(rank as f64 / LEVELS as f64, 2.4);
        let step = libm::pow(10.0, libm::log10(0.4 * rise).floor());
        round_significant((((lowest + rise) / step).floor() + 1.0) * step, 12)
    };
    let mut levels: Vec<f64> = (1..=LEVELS).map(level).filter(|level| level.is_finite()).collect();
    levels.dedup();
    levels
}
