//! The charts of sensitivity: a tornado of all parameters, and a sweep of one.

use crate::digits::{brief, round_significant};
use crate::error::{Error, Result};
use crate::model::Decision;
use crate::numeric::{evenly, sorted_by};
use crate::present::chart::figure::{Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::text::{Study, labels};
use crate::solve::sensitivity::Variation;
use crate::solve::{Problem, Solution};
use crate::units::Unit;

const SWEEP_STEPS: usize = 32;
const MOST_BARS: usize = 16;

/// The objective at each parameter's lowest and highest valid change, widest swing first.
pub fn tornado_chart(study: &Study, rows: &[Variation]) -> Result<Figure> {
    let (model, base) = (crate::models::find(&study.spec.model)?, study.result.objective);
    let mut swings: Vec<(String, [(f64, f64); 2])> = Vec::new();
    for group in rows.chunk_by(|one, other| one.parameter == other.parameter) {
        let solved =
            group.iter().filter_map(|row| Some((row.percent, row.result.as_ref()?.objective)));
        let ends = solved.fold([(0.0, base); 2], |[low, high], row| {
            [if row.0 < low.0 { row } else { low }, if row.0 > high.0 { row } else { high }]
        });
        swings.push((labels::parameter(model, &group[0].parameter), ends));
    }
    let swing = |ends: &[(f64, f64); 2]| (ends[0].1 - base).abs() + (ends[1].1 - base).abs();
    let mut swings = sorted_by(&swings.iter().collect::<Vec<_>>(), |entry| swing(&entry.1));
    swings.drain(..swings.len().saturating_sub(MOST_BARS));
    let word = study.result.goal.word();
    let summary = swings.last().map_or(String::new(), |(name, [low, high])| {
        format!(
            "{name} matters most: it moves the best {word} from {} to {}.",
            brief(low.1),
            brief(high.1)
        )
    });
    let x = Scale::around(
        labels::objective(&study.result, &study.units),
        swings.iter().flat_map(|swing| swing.1.map(|end| end.1)),
    );
    let mut y = Scale::new("", [-0.6, swings.len() as f64 - 0.4]);
    y.names = swings.iter().map(|swing| swing.0.clone()).collect();
    let mut figure = Figure::new(format!("What moves the best {word} most"), summary, x, y);
    for (side, label, ink) in
        [(0, "Parameter lowered", Ink::Blue), (1, "Parameter raised", Ink::Orange)]
    {
        let bars = swings.iter().enumerate().map(|(row, swing)| (swing.1[side].1, row as f64));
        let picks = swings.iter().map(|(name, ends)| {
            (format!("{name}, changed by {}%", brief(ends[side].0)), ends[side].0)
        });
        figure.series.push(Series {
            picks: picks.collect(),
            ..Series::new(label, Stroke::Bars, ink, bars).above(vec![base; swings.len()])
        });
    }
    figure.guides.push(Guide { label: String::new(), vertical: true, at: base });
    Ok(figure)
}

/// The values at which to sweep a parameter: from near zero to twice its value, within its range.
pub fn sweep_centres(study: &Study, parameter: &str) -> Result<Vec<f64>> {
    let inputs = Problem::new(&study.spec)?.inputs;
    let index = inputs.names.iter().position(|name| *name == parameter);
    let index = index.ok_or_else(|| Error::input(parameter, "Is not in this scenario."))?;
    let (declared, centre) = (inputs.parameter(index), inputs.values[index].centre());
    let floor = declared.range.min.unwrap_or(0.0);
    let reach = if centre == floor { declared.typical - floor } else { centre - floor };
    let ends = [if centre == floor { floor } else { floor + 0.125 * reach }, floor + 2.0 * reach];
    let top = ends[0].max(ends[1]).min(declared.range.max.unwrap_or(f64::MAX));
    Ok(evenly(ends[0].min(ends[1]), top, SWEEP_STEPS)
        .map(|value| round_significant(value, 6))
        .collect())
}

/// The best objective, and the best policy, against one parameter. Decisions that share a unit
/// share a chart.
pub fn sweep_charts(study: &Study, parameter: &str, rows: &[Variation]) -> Result<Vec<Figure>> {
    let Study { result, units, .. } = study;
    let problem = Problem::new(&study.spec)?;
    let model = problem.inputs.model;
    let unit = model
        .parameters
        .iter()
        .find(|declared| declared.name == parameter)
        .map_or(Unit::NONE, |declared| declared.unit);
    let name = labels::parameter(model, parameter);
    let now = study.spec.value(parameter).map_or(f64::NAN, |value| value.centre());
    let curve = |of: &dyn Fn(&Solution) -> Option<f64>| -> Vec<(f64, f64)> {
        rows.iter()
            .map(|row| (row.value.centre(), row.result.as_ref().and_then(of).unwrap_or(f64::NAN)))
            .collect()
    };
    let figure = |subject: String, axis: String, series: Vec<Series>| {
        let heights = series.iter().flat_map(|series| {
            series
                .points()
                .map(|point| point.2)
                .chain(series.base.iter().copied().filter(|edge| *edge != 0.0))
        });
        let ends = series.last().and_then(|last| last.points().next().zip(last.points().last()));
        let summary = ends.map_or("No value gives an optimum.".into(), |(first, last)| {
            let [from, to, before, after] = [first.1, last.1, first.2, last.2].map(brief);
            format!("As the parameter goes from {from} to {to}, the curve goes from {before} to {after}.")
        });
        let x =
            Scale::around(units.with_unit(&name, unit), rows.iter().map(|row| row.value.centre()));
        let mut figure = Figure::new(
            format!("{subject} against {}", name.rsplit(' ').next().unwrap_or_default()),
            summary,
            x,
            Scale::around(axis, heights),
        );
        figure.caveat = rows.iter().find_map(|row| {
            Some(format!(
                "Left out at {}: {}",
                brief(row.value.centre()),
                row.error.as_ref()?.reason
            ))
        });
        Figure {
            series,
            guides: vec![Guide { label: "Now".into(), vertical: true, at: now }],
            ..figure
        }
    };
    let band = result.range.map(|_| {
        let lows = curve(&|of| of.figure("range_low")).into_iter().map(|point| point.1);
        Series::new(
            "Best to worst case",
            Stroke::Band,
            Ink::Muted,
            curve(&|of| of.figure("range_high")),
        )
        .above(lows)
    });
    let best = Series::new(
        result.goal.heading(),
        Stroke::Bold,
        Ink::Main,
        curve(&|of| Some(of.objective)),
    );
    let mut figures = vec![figure(
        format!("Best {}", result.goal.word()),
        labels::objective(result, units),
        band.into_iter().chain([best]).collect(),
    )];
    let mut decisions = labels::decisions(&problem);
    decisions.retain(|decision| result.policy.number(&decision.name).is_some());
    for group in decisions.chunk_by(|one, other| one.unit == other.unit && one.unit != Unit::NONE) {
        let line = |(decision, ink): (&Decision, Ink)| {
            Series::new(
                decision.label(),
                Stroke::Bold,
                ink,
                curve(&|of| of.policy.number(&decision.name)),
            )
        };
        let symbols =
            group.iter().map(|decision| &*decision.symbol).collect::<Vec<_>>().join(" and ");
        let axis = units.with_unit(&symbols, group[0].unit);
        figures.push(figure(
            format!("Best {symbols}"),
            axis,
            group.iter().zip([Ink::Blue, Ink::Orange]).map(line).collect(),
        ));
    }
    Ok(figures)
}
