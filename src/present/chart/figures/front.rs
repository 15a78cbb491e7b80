//! The Pareto front of the best case against the worst, under intervals.

use crate::digits::{brief, significant};
use crate::present::chart::change::Before;
use crate::present::chart::figure::{Figure, Ink, Pickable, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::study::{Solved, Study};
use crate::present::text::{labels, sentences};
use crate::solve::Solution;
use crate::solve::front::Front;

/// A prime that folds several counts into one number, in which no two usual policies meet.
const PIECE_BASE: usize = 1009;

/// The best case and the worst.
fn place(result: &Solution) -> (f64, f64) {
    result.cases().map_or((f64::NAN, f64::NAN), <(f64, f64)>::from)
}

/// The front through `results`, which hold one optimum for each of several weights.
pub fn front_chart(study: &Study, results: &[Solution], before: Before) -> Figure {
    let best = &study.best;
    let runs = Front::new(results).runs(&|result| piece(best, result));
    let points: Vec<&Solution> = runs.iter().flatten().copied().collect();
    let mut series = Vec::new();
    if runs.iter().any(|run| run.len() > 1) {
        let gap = |run: &[&Solution]| (place(run[0]).0, f64::NAN);
        let broken = runs.iter().flat_map(|run| run.iter().copied().map(place).chain([gap(run)]));
        series.push(Series::new("", Stroke::Thin, Ink::Blue, broken).main());
    }
    let dots = Series::new(
        "Efficient policies",
        Stroke::Dots,
        Ink::Blue,
        points.iter().copied().map(place),
    );
    let picks = points.iter().map(|result| pick(study, result)).collect();
    series.push(Series { picks, is_main: series.is_empty(), ..dots });
    series.extend(markers(study));

    let shown = || series.iter().flat_map(Series::places);
    let word = best.result.goal.word();
    let label = |case: &str| {
        study.units.with_unit(&format!("{case} {word}"), labels::objective_unit(best.result))
    };
    let figure = Figure::new(
        format!("Pareto front of the {word}"),
        summary(word, &points),
        Scale::around(label("Best-case"), shown().map(|(x, _)| x)),
        Scale::around(label("Worst-case"), shown().map(|(_, y)| y)),
    );
    before.frame_whole(Figure { series, caveat: caveat(best, points.len(), runs.len()), ..figure })
}

/// A number that differs between policies with another tier or another count.
fn piece(Solved { problem, .. }: &Solved, result: &Solution) -> usize {
    let space = &problem.first.outline.space;
    let mut piece: usize = 0;
    for (rank, decision) in problem.decisions.iter().enumerate() {
        let value = result.policy.number(&decision.name).unwrap_or(0.0);
        let part = if decision.is_count {
            value as usize
        } else if rank == 0 && space.count() > 0 {
            space.axis(&[]).breaks.partition_point(|at| *at <= value)
        } else {
            0
        };
        piece = piece.wrapping_mul(PIECE_BASE).wrapping_add(part);
    }
    piece
}

fn pick(study: &Study, result: &Solution) -> Pickable {
    let weight = result.weight.unwrap_or_default();
    let policy = sentences::policy(study.best.spec(), result, study);
    Pickable { remark: format!("Weight {}. {policy}", significant(weight, 3)), value: weight }
}

fn markers(study: &Study) -> Vec<Series> {
    let marker = |label, ink, of: Option<&Solution>| {
        let [best, worst] = of.filter(|of| of.goal == study.best.result.goal)?.cases()?;
        Some(Series::marker(label, ink, best, worst))
    };
    let markers = [
        marker("Pinned optimum", Ink::Muted, study.pinned.map(|pinned| &pinned.result)),
        marker("Chosen weight", Ink::Main, Some(study.best.result)).map(Series::main),
        marker("Your policy", Ink::Red, study.trial),
    ];
    markers.into_iter().flatten().collect()
}

fn summary(word: &str, points: &[&Solution]) -> String {
    let [first, .., last] = points else { return "The front is a single point.".into() };
    let [[first_best, first_worst], [last_best, last_worst]] =
        [first, last].map(|result| <[f64; 2]>::from(place(result)).map(brief));
    format!(
        "As the weight on the best case rises, the best-case {word} goes from {first_best} to {last_best}, and the worst-case {word} from {first_worst} to {last_worst}."
    )
}

fn caveat(best: &Solved, points: usize, runs: usize) -> Option<String> {
    if points == 1 {
        let usual = "one policy is best in both the best and the worst case, so the weight changes nothing.";
        Some(format!("A single point: {}", best.case.mechanics.why_cases_agree().unwrap_or(usual)))
    } else {
        (runs > 1)
            .then(|| "Points with no line between them have a gap that no weight reaches.".into())
    }
}
