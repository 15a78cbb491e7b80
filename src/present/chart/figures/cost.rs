//! The objective against one decision, with its parts and its range.

use super::slice::{Slice, on_equal_cycles};
use crate::digits::brief;
use crate::error::Result;
use crate::model::{Goal, Ledger, Line};
use crate::present::chart::figure::{Extent, Figure, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::text::{Study, labels};
use crate::solve::Solution;

/// How the curve of each part is drawn: each has its own pattern as well as its own colour.
const LOOKS: [(Stroke, Ink); 8] = [
    (Stroke::Dashed, Ink::Green),
    (Stroke::Thin, Ink::Blue),
    (Stroke::Dotted, Ink::Sky),
    (Stroke::Thin, Ink::Orange),
    (Stroke::Dotted, Ink::Purple),
    (Stroke::Dotted, Ink::Green),
    (Stroke::Dashed, Ink::Orange),
    (Stroke::Dashed, Ink::Purple),
];

/// The chart against the decision of this rank. Where purchases dwarf the
/// other costs, the total is shown close up, and `whole_height` asks for the parts instead.
pub fn cost(
    study: &Study,
    rank: usize,
    whole_height: bool,
    hold: Option<Extent>,
) -> Result<Figure> {
    let (spec, result) = on_equal_cycles(&study.spec, &study.result)?;
    let slice = Slice::new(&spec, &result, rank)?;
    let lines = slice.problem.lines();
    let close_up = !whole_height && result.goal == Goal::Cost && lines.contains(&Line::PURCHASES);
    let marked =
        |result: &Solution| Some((result.policy.number(&slice.decision.name)?, result.objective));
    let pinned = study.pinned.as_ref().filter(|pinned| {
        (pinned.result.goal, pinned.result.per_unit_time) == (result.goal, result.per_unit_time)
    });
    let is_free = study.result.figure("equal_orders").is_some();
    let markers = [
        ("Pinned optimum", Ink::Muted, pinned.and_then(|pinned| marked(&pinned.result))),
        (
            if is_free { "Best equal cycles" } else { "Optimum" },
            Ink::Main,
            marked(&result).filter(|_| !study.hidden),
        ),
        ("Free schedule", Ink::Blue, marked(&study.result).filter(|_| is_free && !study.hidden)),
        ("Your policy", Ink::Red, study.trial.as_ref().and_then(marked)),
    ];
    let focus: Vec<(f64, f64)> = markers.iter().filter_map(|marker| marker.2).collect();
    let held = hold.filter(|held| {
        focus.iter().all(|&(x, y)| {
            held.holds(x, y)
                || (study.trial.is_some() && held.holds(slice.position(), result.objective))
        })
    });
    let window = held.unwrap_or_else(|| fit(&slice, &result, &focus, close_up, whole_height));

    let (symbol, units) = (&slice.decision.symbol, &study.units);
    let subject = if whole_height { "Parts of the cost" } else { result.goal.heading() };
    let summary = if study.hidden {
        "The curve is hidden until the optimum is revealed.".into()
    } else {
        format!(
            "The best {} is {}, at {symbol} = {}.",
            result.goal.word(),
            brief(result.objective),
            brief(slice.position())
        )
    };
    let mut across = Scale::new(labels::decision(&slice.decision, units), window.x);
    across.whole = slice.is_whole();
    let title = format!("{subject} against {symbol}{}", holding_still(&slice, study.hidden));
    let mut figure = Figure::new(
        title,
        summary,
        across,
        Scale::new(labels::objective(&result, units), window.y),
    );
    if !study.hidden {
        add_curves(&mut figure, &slice, !close_up, hold.is_some());
    }
    if let Some(pinned) = pinned.filter(|_| !study.hidden) {
        let (spec, result) = on_equal_cycles(&pinned.spec, &pinned.result)?;
        let before = Slice::new(&spec, &result, rank)
            .ok()
            .filter(|before| before.decision.name == slice.decision.name);
        figure.series.extend(before.map(|before| {
            let positions = before.positions(window.x, 80);
            let curve = Slice::curve(
                &positions,
                positions.iter().map(|at| before.problem.objective(&before.point(*at))),
            );
            Series::new("Pinned", Stroke::Dashed, Ink::Muted, curve)
        }));
    }
    figure.series.extend(
        markers.iter().filter_map(|&(label, ink, place)| {
            Some(Series::marker(label, ink, place?.0, place?.1))
        }),
    );
    Ok(figure)
}

/// The end of the title, which says what the other decisions do meanwhile.
fn holding_still(slice: &Slice, hidden: bool) -> String {
    let others: Vec<usize> = (0..slice.axes.len())
        .filter(|rank| *rank != slice.rank && slice.axes[*rank].width() > 0.0)
        .collect();
    match others[..] {
        _ if hidden => String::new(),
        [] => String::new(),
        [1] if slice.rank == 0
            && !slice.is_whole()
            && slice.axes[1].upper.is_finite()
            && slice.problem.inputs.chosen.is_empty() =>
        {
            format!(", with {} in step", slice.problem.decisions[1].symbol)
        }
        [other] => format!(
            ", at {} = {}",
            slice.problem.decisions[other].symbol,
            brief(slice.through[other])
        ),
        _ => ", with the rest held".into(),
    }
}

fn fit(
    slice: &Slice,
    result: &Solution,
    focus: &[(f64, f64)],
    close_up: bool,
    whole_height: bool,
) -> Extent {
    let part = |key: &str| result.breakdown.get(key).copied().unwrap_or(0.0);
    let margin = part("revenue") + part("purchases");
    let best = result.objective;
    let [low, high] = result.range.unwrap_or([best; 2]);
    let (y, ceiling) = match result.goal {
        Goal::Profit => (
            [(1.2 * low).min(-0.1 * margin), (1.35 * margin).max(1.2 * high)],
            (0.1 * margin).max(0.5 * margin - best),
        ),
        Goal::Cost => {
            // Interest earned can take a cost below zero.
            let top = (if whole_height { 1.3 } else { 2.0 } * best)
                .max(1.35 * high)
                .max(part("ordering"));
            ([(1.3 * low).min(0.0), top], top)
        }
    };
    let x = slice.reach(ceiling);
    let x = focus.iter().fold(x, |[low, high], point| {
        [low.min(point.0), if point.0 > high { 1.1 * point.0 } else { high }]
    });
    let y = if close_up {
        let shown = slice
            .positions([x[0].max(0.12 * x[1]), x[1]], 12)
            .into_iter()
            .chain([slice.position()]);
        Scale::around(
            "",
            shown.map(|at| slice.problem.objective(&slice.point(at))).chain([low, high]),
        )
        .ends()
    } else {
        y
    };
    // A policy far off the chart is not worth flattening the curve for.
    let near = focus
        .iter()
        .map(|point| point.1)
        .filter(|value| (value - best).abs() < 3.0 * (y[1] - y[0]));
    Extent {
        x,
        y: near
            .fold(y, |[low, high], value| [low.min(value), high.max(value + 0.05 * (high - low))]),
    }
}

/// During a drag, half the points will do.
fn add_curves(figure: &mut Figure, slice: &Slice, with_parts: bool, is_dragged: bool) {
    let (problem, goal) = (&slice.problem, slice.problem.goal());
    let steps = if slice.has_features() {
        200
    } else if slice.position() > 2000.0 && slice.is_whole() {
        24
    } else {
        80
    };
    let positions = slice.positions(figure.x.ends(), if is_dragged { steps / 2 } else { steps });
    let ledgers: Vec<Option<Ledger>> =
        positions.iter().map(|at| problem.ledger(&slice.point(*at)).ok()).collect();
    let values = |of: &dyn Fn(&Ledger) -> f64| -> Vec<f64> {
        ledgers.iter().map(|ledger| ledger.as_ref().map_or(f64::NAN, of)).collect()
    };
    let totals = values(&|ledger| goal.signed(ledger.loss()));
    let ranges: Option<Vec<[f64; 2]>> =
        positions.iter().map(|at| problem.range(&slice.point(*at), 0.0)).collect();
    let name = if ranges.is_some() {
        "Objective"
    } else if goal == Goal::Cost {
        "Total"
    } else {
        "Profit"
    };
    figure.series.push(Series::new(
        name,
        Stroke::Bold,
        Ink::Main,
        Slice::curve(&positions, totals.iter().copied()),
    ));
    if slice.is_whole() && positions.len() <= 30 {
        figure.series.push(Series::new(
            "",
            Stroke::Dots,
            Ink::Main,
            positions.iter().copied().zip(totals),
        ));
    }
    if let Some(pack) =
        slice.axis.grain.filter(|pack| !slice.is_whole() && figure.x.ends()[1] / pack <= 60.0)
    {
        let lots = (1..=60)
            .map(|packs| f64::from(packs) * pack)
            .filter(|lot| (slice.axis.lower..=slice.axis.upper).contains(lot));
        let dots = lots.map(|lot| (lot, problem.objective(&slice.point(lot))));
        figure.series.push(Series::new("Whole packs", Stroke::Dots, Ink::Main, dots));
    }
    if let Some(ranges) = ranges {
        let tops = positions.iter().zip(&ranges).map(|(at, range)| (*at, range[1]));
        figure.series.push(
            Series::new("Best to worst case", Stroke::Band, Ink::Muted, tops)
                .above(ranges.iter().map(|range| range[0])),
        );
    }
    let (lines, mut looks) = (problem.lines(), LOOKS.into_iter().cycle());
    for line in lines.iter().filter(|_| with_parts) {
        // Income is drawn upward, like the costs, so that sizes compare.
        let (label, less) = match line.key {
            "revenue" => ("Sales less purchases", Some(Line::PURCHASES)),
            "interest_earned" => ("Net interest", Some(Line::INTEREST_CHARGED)),
            "purchases" if lines.contains(&Line::REVENUE) => continue,
            "interest_charged" => continue,
            _ => (line.label, None),
        };
        let sign = if line.key == "salvage" { -1.0 } else { 1.0 };
        let amounts = values(&|ledger| {
            less.map_or(sign * ledger[*line], |less| -ledger[*line] - ledger[less])
        });
        let is_trade = ["revenue", "purchases"].contains(&line.key);
        let (stroke, ink) =
            if is_trade { None } else { looks.next() }.unwrap_or((Stroke::Dashed, Ink::Sky));
        if amounts.iter().any(|amount| amount.abs() > 0.0) {
            figure.series.push(Series::new(label, stroke, ink, Slice::curve(&positions, amounts)));
        }
    }
}
