//! The charts of uncertainty: the Pareto front of intervals, and a fuzzy objective's membership.

use crate::digits::{brief, significant};
use crate::error::Result;
use crate::model::Decision;
use crate::present::chart::figure::{Extent, Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::text::answer::policy_sentence;
use crate::present::text::{Study, labels};
use crate::solve::front::Front;
use crate::solve::{Problem, Solution};

/// The front through `results`, which hold one optimum for each of several weights.
pub fn front_chart(study: &Study, results: &[Solution], hold: Option<Extent>) -> Result<Figure> {
    let problem = Problem::new(&study.spec)?;
    let space = &problem.first.outline.space;
    let (units, word) = (&study.units, study.result.goal.word());
    let piece = |result: &Solution| {
        let numbers = problem
            .decisions
            .iter()
            .map(|decision| (decision, result.policy.number(&decision.name).unwrap_or(0.0)));
        let part = |(rank, (decision, value)): (usize, (&Decision, f64))| match rank {
            _ if decision.is_count => value as usize,
            0 if space.count() > 0 => space.axis(&[]).breaks.partition_point(|at| *at <= value),
            _ => 0,
        };
        numbers
            .enumerate()
            .map(part)
            .fold(0, |piece: usize, part| piece.wrapping_mul(1009).wrapping_add(part))
    };
    let runs = Front::new(results).runs(&piece);
    let place = |result: &Solution| result.cases().map_or((f64::NAN, f64::NAN), <(f64, f64)>::from);
    let points: Vec<&Solution> = runs.iter().flatten().copied().collect();
    let pinned = study
        .pinned
        .as_ref()
        .map(|pinned| &pinned.result)
        .filter(|pinned| pinned.goal == study.result.goal);
    let markers = [
        ("Pinned optimum", Ink::Muted, pinned),
        ("Chosen weight", Ink::Main, Some(&study.result)),
        ("Your policy", Ink::Red, study.trial.as_ref()),
    ];
    let markers: Vec<_> = markers
        .into_iter()
        .filter_map(|(label, ink, of)| {
            Some((label, ink, place(of.filter(|of| of.range.is_some())?)))
        })
        .collect();
    let shown =
        || points.iter().map(|result| place(result)).chain(markers.iter().map(|marker| marker.2));
    let fitted = Extent {
        x: Scale::around("", shown().map(|at| at.0)).ends(),
        y: Scale::around("", shown().map(|at| at.1)).ends(),
    };
    let window = hold.filter(|held| shown().all(|(x, y)| held.holds(x, y))).unwrap_or(fitted);

    let summary = match points[..] {
        [first, .., last] => {
            let [(a, b), (c, d)] = [first, last].map(place);
            let [a, b, c, d] = [a, b, c, d].map(brief);
            format!(
                "As the weight on the best case rises, the best-case {word} goes from {a} to {c}, and the worst-case {word} from {b} to {d}."
            )
        }
        _ => "The front is a single point.".into(),
    };
    let scale = |case: &str, range| {
        Scale::new(units.with_unit(case, labels::objective_unit(&study.result)), range)
    };
    let mut figure = Figure::new(
        format!("Pareto front of the {word}"),
        summary,
        scale("Best case", window.x),
        scale("Worst case", window.y),
    );
    figure.caveat = match (points.len(), runs.len()) {
        (1, _) if study.result.figure("stockout_time_low").is_some() => Some(
            "A single point: the paper gives the best and the worst case a stock-out time each, so they never conflict. The exact method must choose one time for both.",
        ),
        (1, _) => Some("A single point: one policy is best in both the best and the worst case, so the weight changes nothing."),
        (_, 2..) => Some("Points with no line between them have a gap that no weight reaches."),
        _ => None,
    }
    .map(String::from);
    if runs.iter().any(|run| run.len() > 1) {
        let broken = runs.iter().flat_map(|run| {
            run.iter().map(|result| place(result)).chain([(place(run[0]).0, f64::NAN)])
        });
        figure.series.push(Series::new("", Stroke::Thin, Ink::Blue, broken));
    }
    let pick = |result: &&Solution| {
        let weight = result.weight.unwrap_or(0.5);
        (format!("Weight {}. {}", significant(weight, 3), policy_sentence(result, study)), weight)
    };
    let dots = Series::new(
        "Efficient policies",
        Stroke::Dots,
        Ink::Blue,
        points.iter().map(|result| place(result)),
    );
    figure.series.push(Series { picks: points.iter().map(pick).collect(), ..dots });
    figure
        .series
        .extend(markers.iter().map(|&(label, ink, (x, y))| Series::marker(label, ink, x, y)));
    Ok(figure)
}

fn outline(result: &Solution) -> Vec<(f64, f64)> {
    let cuts = result.membership.as_deref().unwrap_or_default();
    cuts.iter()
        .map(|cut| (cut[1], cut[0]))
        .chain(cuts.iter().rev().map(|cut| (cut[2], cut[0])))
        .collect()
}

pub fn membership(study: &Study, hold: Option<Extent>) -> Figure {
    let result = &study.result;
    let others = [
        ("Your policy", Stroke::Thin, Ink::Red, study.trial.as_ref()),
        ("Pinned", Stroke::Dashed, Ink::Muted, study.pinned.as_ref().map(|pinned| &pinned.result)),
    ];
    let mut series = vec![Series::new("Membership", Stroke::Area, Ink::Blue, outline(result))];
    series.extend(others.into_iter().filter_map(|(label, stroke, ink, of)| {
        Some(Series::new(label, stroke, ink, outline(of.filter(|of| of.membership.is_some())?)))
    }));
    let shown = || series.iter().flat_map(|series| series.x.iter().copied());
    let across = hold
        .filter(|held| shown().all(|x| held.holds(x, 0.0)))
        .map_or_else(|| Scale::around("", shown()).ends(), |held| held.x);
    let cuts = result.membership.as_deref().unwrap_or_default();
    let [[_, low, high], [_, core_low, core_high]] =
        [cuts.first(), cuts.last()].map(|cut| cut.copied().unwrap_or_default().map(brief));
    let word = result.goal.word();
    let summary = format!(
        "The {word} can lie between {low} and {high}, and is fully possible from {core_low} to {core_high}. It defuzzifies to {}.",
        brief(result.objective)
    );
    let x = Scale::new(labels::objective(result, &study.units), across);
    let guides = vec![Guide { label: "Defuzzified".into(), vertical: true, at: result.objective }];
    Figure {
        series,
        guides,
        ..Figure::new(
            format!("Membership function of the {word}"),
            summary,
            x,
            Scale::new("Possibility α", [0.0, 1.15]),
        )
    }
}
