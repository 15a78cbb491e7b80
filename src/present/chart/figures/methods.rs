//! The paper's curve and the exact one, on the same axes.

use super::slice::Slice;
use crate::digits::brief;
use crate::error::Result;
use crate::model::Goal;
use crate::present::chart::figure::{Figure, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::text::{Study, labels};
use crate::solve::{best_with, solve};
use crate::spec::Method;

/// Against the outer decision, each method takes its own best inner one; against the inner
/// decision, each keeps its own best outer one. Either way a curve passes through its optimum.
pub fn methods(study: &Study, rank: usize) -> Result<Figure> {
    let scenarios = [Method::Exact, Method::Published].map(|method| study.spec.clone().by(method));
    let results = [solve(&scenarios[0])?, solve(&scenarios[1])?];
    let slices = [
        Slice::new(&scenarios[0], &results[0], rank)?,
        Slice::new(&scenarios[1], &results[1], rank)?,
    ];
    let (goal, [exact, published]) =
        (study.result.goal, results.each_ref().map(|result| result.objective));
    let size = exact.abs().max(published.abs());
    let ceiling = goal.signed(exact).max(goal.signed(published)) + 0.7 * size;
    let [one, other] = slices.each_ref().map(|slice| slice.reach(ceiling));
    let across = [one[0].min(other[0]), one[1].max(other[1])];
    let heights = if goal == Goal::Cost {
        [0.0, ceiling]
    } else {
        [-ceiling, exact.max(published) + 0.15 * size]
    };
    let decision = &slices[0].decision;
    let summary = format!(
        "The exact optimum is {} at {symbol} = {}; the paper’s arithmetic gives {} at {symbol} = {}.",
        brief(exact),
        brief(slices[0].position()),
        brief(published),
        brief(slices[1].position()),
        symbol = decision.symbol,
    );
    let mut x = Scale::new(labels::decision(decision, &study.units), across);
    x.whole = slices[0].is_whole();
    let y = Scale::new(labels::objective(&study.result, &study.units), heights);
    let mut figure =
        Figure::new(format!("Both methods against {}", decision.symbol), summary, x, y);
    let looks =
        [("Exact", Stroke::Bold, Ink::Main), ("Paper’s arithmetic", Stroke::Dashed, Ink::Red)];
    for ((slice, result), (label, stroke, ink)) in slices.iter().zip(&results).zip(looks) {
        let point = |at: f64| {
            if rank == 0 && slice.through.len() > 1 {
                best_with(&slice.problem, &slice.through, at)
            } else {
                slice.point(at)
            }
        };
        let curve = slice
            .positions(across, 60)
            .into_iter()
            .map(|at| (at, slice.problem.objective(&point(at))));
        figure.series.push(Series::new(label, stroke, ink, curve));
        figure.series.push(Series::marker("", ink, slice.position(), result.objective));
    }
    Ok(figure)
}
