//! The paper's curve and the exact one, on the same axes.

use super::slice::Slice;
use crate::digits::brief;
use crate::error::Result;
use crate::model::Goal;
use crate::present::chart::change::Before;
use crate::present::chart::figure::{Extent, Figure, Ink, Series, Stroke};
use crate::present::chart::scale::{Scale, span};
use crate::present::study::{Solved, Study};
use crate::present::text::labels;
use crate::solve::{best_with, solve};
use crate::spec::Method;

/// Each point takes a search, so these curves have fewer steps than the cost curve.
const STEPS: usize = 60;
/// The curves are followed until the loss has risen by this share of its size.
const RISE_SHOWN: f64 = 0.7;
/// The room over the best profit, as a share of its size.
const HEADROOM: f64 = 0.15;

pub fn methods(study: &Study, rank: usize, before: Before) -> Result<Figure> {
    let goal = study.best.result.goal;
    let [by_exact, by_paper] =
        [Method::Exact, Method::Published].map(|method| study.best.spec().clone().by(method));
    let results = [solve(&by_exact)?, solve(&by_paper)?];
    let solved = [Solved::new(&by_exact, &results[0])?, Solved::new(&by_paper, &results[1])?];
    let (exact, paper) = (Slice::new(&solved[0], rank)?, Slice::new(&solved[1], rank)?);
    let [exact_best, papers_best] = results.each_ref().map(|result| result.objective);

    let size = exact_best.abs().max(papers_best.abs());
    let ceiling = goal.signed(exact_best).max(goal.signed(papers_best)) + RISE_SHOWN * size;
    let [one, other] = [&exact, &paper].map(|slice| slice.reach(ceiling));
    let across = [one[0].min(other[0]), one[1].max(other[1])];
    let heights = match goal {
        Goal::Cost => [0.0, ceiling],
        Goal::Profit => [-ceiling, exact_best.max(papers_best) + HEADROOM * size],
    };
    let symbol = &exact.decision.symbol;
    let summary = format!(
        "The exact optimum is {} at {symbol} = {}; the paper’s arithmetic gives {} at {symbol} = {}.",
        brief(exact_best),
        brief(exact.position()),
        brief(papers_best),
        brief(paper.position()),
    );
    let mut x = Scale::new(labels::decision(exact.decision, study.units), across);
    x.whole = exact.is_whole();
    let y = Scale::new(labels::objective(study.best.result, study.units), heights);
    let optima = Extent {
        x: span([exact.position(), paper.position()]),
        y: span([exact_best, papers_best]),
    };
    let fitted = Figure::new(format!("Both methods against {symbol}"), summary, x, y);
    let figure = before.frame(fitted, optima);
    let across = figure.x.ends();
    let series = vec![
        Series::new("Exact", Stroke::Bold, Ink::Main, curve(&exact, across)).main(),
        Series::marker("", Ink::Main, exact.position(), exact_best).main(),
        Series::new("Paper’s arithmetic", Stroke::Dashed, Ink::Red, curve(&paper, across)),
        Series::marker("", Ink::Red, paper.position(), papers_best),
    ];
    Ok(Figure { series, ..figure })
}

/// Against the outer decision, a method takes its own best inner one; against the inner decision,
/// it keeps its own best outer one. Either way the curve passes through its optimum.
fn curve(slice: &Slice, across: [f64; 2]) -> Vec<(f64, f64)> {
    let objective = |at: f64| {
        if slice.rank == 0 && slice.through.len() > 1 {
            slice.problem.objective(&best_with(slice.problem, slice.through, at))
        } else {
            slice.objective(at)
        }
    };
    slice.positions(across, STEPS).into_iter().map(|at| (at, objective(at))).collect()
}
