//! The objective over two decisions, as contours or as a solid.

use super::slice::Slice;
use crate::digits::{brief, round_significant};
use crate::error::Result;
use crate::model::Line;
use crate::numeric::axis::Axis;
use crate::numeric::evenly;
use crate::present::chart::change::Before;
use crate::present::chart::figure::{Extent, Figure, Ink, Mesh, Series};
use crate::present::chart::scale::{Scale, span};
use crate::present::study::Study;
use crate::present::text::labels;
use crate::solve::Solution;

const STEPS: usize = 44;
/// Pricing this many orders is slow, so their mesh has fewer rows.
const MANY_ORDERS: f64 = 500.0;
const STEPS_WITH_MANY_ORDERS: usize = 12;
/// The rows run between these shares of the optimum, so that steep sides do not flatten the dip.
const LOWEST_ROW: f64 = 0.4;
const HIGHEST_ROW: f64 = 1.9;
/// A count runs to twice its optimum and this many more.
const EXTRA_COUNTS: f64 = 4.0;
/// The columns run until the loss has risen by this share of its size.
const RISE_ACROSS: f64 = 0.8;
/// Held rows must reach this share of the way from the optimum to the ends of fitted ones.
const NEEDED_AROUND: f64 = 0.3;
const LEVELS: usize = 8;
/// A little over 2, the power at which the rings of a round dip would be evenly spaced.
const LEVEL_POWER: f64 = 2.4;
/// A level is rounded to a power of ten that is at most this share of its rise.
const LEVEL_STEP: f64 = 0.4;
/// Fewer digits than a product's rounding error reaches.
const LEVEL_DIGITS: usize = 12;

/// The ranks of the two decisions that the surface is drawn over.
pub struct Plane {
    pub up: usize,
    pub across: usize,
}

pub fn plane(study: &Study) -> Plane {
    let open = study.best.open_ranks();
    let rank_of =
        |name: &String| open.iter().copied().find(|rank| study.best.decision(*rank).name == **name);
    match study.plane.map(|names| names.each_ref().map(rank_of)) {
        Some([Some(one), Some(other)]) if one != other => {
            Plane { up: one.min(other), across: one.max(other) }
        }
        _ => Plane { up: 0, across: open.get(1).copied().unwrap_or(1) },
    }
}

pub fn surface(study: &Study, solid: bool, before: Before) -> Result<Figure> {
    let Study { best, units, .. } = study;
    let (result, goal) = (best.result, best.result.goal);
    let plane = plane(study);
    let (up, across) = (Slice::new(best, plane.up)?, Slice::new(best, plane.across)?);
    let lowest = best.problem.loss(&best.point);
    // A profit may be near zero, and the cost of ordering then tells what a large change is.
    let size = result
        .breakdown
        .get(Line::ORDERING.key)
        .map_or(0.0, |amount| amount.abs())
        .max(lowest.abs());
    let columns = columns(&across, lowest + RISE_ACROSS * size);
    let x = Scale::around(labels::decision(across.decision, units), columns.iter().copied());
    let fitted_rows = row_range(&up, lowest + size);
    let on_the_axis = |[low, high]: [f64; 2]| {
        [low.max(up.axis.lower), high].map(|end| if up.is_whole() { end.round() } else { end })
    };
    let mut y = Scale::new(labels::decision(up.decision, units), on_the_axis(fitted_rows));
    y.whole = up.is_whole();
    let dip = y.ends().map(|end| up.position() + NEEDED_AROUND * (end - up.position()));
    // The rows are settled first, since the columns' bounds may depend on them.
    let rows = on_the_axis(before.window(&x, &y, Extent { x: x.ends(), y: dip }).y);
    let points = mesh_points(&up, rows, &across, &columns);
    let z: Vec<Option<f64>> = points
        .iter()
        .map(|point| Some(best.problem.objective(point)).filter(|z| z.is_finite()))
        .collect();
    let highest = z.iter().flatten().map(|height| goal.signed(*height)).fold(lowest, f64::max);
    let mesh = Mesh {
        columns: columns.len(),
        x: points.iter().map(|point| point[plane.across]).collect(),
        y: points.iter().map(|point| point[plane.up]).collect(),
        z,
        height: Scale::around(
            labels::objective(result, units),
            [lowest, highest].map(|loss| goal.signed(loss)),
        ),
        levels: levels(lowest, highest).into_iter().map(|loss| goal.signed(loss)).collect(),
        solid,
    };

    let x = x.over(span(mesh.x.iter().copied()));
    let window = Extent { y: rows, ..before.window(&x, &y, Extent { x: x.ends(), y: dip }) };
    let symbols = format!("{} and {}", across.decision.symbol, up.decision.symbol);
    let title =
        format!("{} {} over {symbols}", goal.heading(), if solid { "surface" } else { "contours" });
    let [objective, at_x, at_y, worst] =
        [result.objective, across.position(), up.position(), goal.signed(highest)].map(brief);
    let summary = format!(
        "The best {} is {objective}, where {symbols} are {at_x} and {at_y}. The worst shown is {worst}.",
        goal.word()
    );
    let figure = Figure {
        mesh: Some(mesh),
        series: markers(study, &across, &up),
        ..Figure::new(title, summary, x, y)
    };
    Ok(before.frame_in(figure, window))
}

fn row_range(up: &Slice, ceiling: f64) -> [f64; 2] {
    let [low, high] = up.reach(ceiling);
    if up.moves_a_parameter() {
        return [low, high];
    }
    let best = up.position();
    let top = if up.is_whole() { 2.0 * best + EXTRA_COUNTS } else { HIGHEST_ROW * best };
    [low.max(LOWEST_ROW * best), high.min(top)]
}

fn columns(across: &Slice, ceiling: f64) -> Vec<f64> {
    let [low, high] = across.reach(ceiling);
    if across.is_whole() {
        across.positions([low, high], STEPS)
    } else {
        evenly(low, high, STEPS).collect()
    }
}

/// Row by row. A column keeps its place between the second decision's bounds, so that the mesh ends
/// exactly on them.
fn mesh_points(up: &Slice, rows: [f64; 2], across: &Slice, columns: &[f64]) -> Vec<Vec<f64>> {
    let point = |row: f64, column: f64| {
        up.problem.moved((up.through, &up.axes), &|rank, axis: &Axis, kept| {
            if rank == up.rank {
                row
            } else if rank == across.rank {
                axis.matching(&across.axis, column)
            } else {
                kept
            }
        })
    };
    let steps =
        if up.is_whole() && up.position() > MANY_ORDERS { STEPS_WITH_MANY_ORDERS } else { STEPS };
    up.positions(rows, steps)
        .into_iter()
        .flat_map(|row| columns.iter().map(move |column| point(row, *column)))
        .collect()
}

fn markers(study: &Study, across: &Slice, up: &Slice) -> Vec<Series> {
    let marker = |label, ink, of: Option<&Solution>| {
        let [x, y] = [across, up].map(|slice| of?.policy.number(&slice.decision.name));
        Some(Series::marker(label, ink, x?, y?).above([of?.objective]))
    };
    let markers = [
        marker("Pinned optimum", Ink::Muted, study.pinned.map(|pinned| &pinned.result)),
        marker("Optimum", Ink::Main, Some(study.best.result)).map(Series::main),
        marker("Your policy", Ink::Red, study.trial),
    ];
    markers.into_iter().flatten().collect()
}

/// Round levels that lie closest together near the optimum, where the surface is flattest.
fn levels(lowest: f64, highest: f64) -> Vec<f64> {
    let level = |rank: usize| {
        let rise = (highest - lowest) * libm::pow(rank as f64 / LEVELS as f64, LEVEL_POWER);
        let step = libm::pow(10.0, libm::log10(LEVEL_STEP * rise).floor());
        round_significant((((lowest + rise) / step).floor() + 1.0) * step, LEVEL_DIGITS)
    };
    let mut levels: Vec<f64> = (1..=LEVELS).map(level).filter(|level| level.is_finite()).collect();
    levels.dedup();
    levels
}
