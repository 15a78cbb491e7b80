//! The best objective, and the best policy, against one parameter.

use crate::digits::{brief, round_significant};
use crate::error::{Error, Result};
use crate::model::Decision;
use crate::numeric::evenly;
use crate::present::chart::change::Before;
use crate::present::chart::figure::{Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::study::Study;
use crate::present::text::labels;
use crate::solve::Solution;
use crate::solve::sensitivity::Variation;
use crate::units::Unit;

const STEPS: usize = 32;
/// A sweep starts at this share of the value, since many parameters cannot be zero.
const FIRST_SHARE: f64 = 0.125;
const CENTRE_DIGITS: usize = 6;

/// The values at which to sweep a parameter: from near zero to twice its value, within its range.
pub fn sweep_centres(study: &Study, parameter: &str) -> Result<Vec<f64>> {
    let inputs = &study.best.problem.inputs;
    let index = inputs
        .index_of(parameter)
        .ok_or_else(|| Error::input(parameter, "Is not in this scenario."))?;
    let declared = inputs.parameter(index);
    let floor = declared.range.min.unwrap_or(0.0);
    let [one, other] = match inputs.values[index].centre() - floor {
        0.0 => [floor, floor + 2.0 * (declared.typical - floor)],
        reach => [floor + FIRST_SHARE * reach, floor + 2.0 * reach],
    };
    let top = one.max(other).min(declared.range.max.unwrap_or(f64::MAX));
    Ok(evenly(one.min(other), top, STEPS)
        .map(|value| round_significant(value, CENTRE_DIGITS))
        .collect())
}

/// A chart of any objective, and then those of the decisions. Decisions that share a unit share one.
/// `befores` are in the same order.
pub fn sweep_charts(
    study: &Study,
    parameter: &str,
    rows: &[Variation],
    befores: Vec<Before>,
) -> Vec<Figure> {
    let sweep = Sweep { study, parameter, rows };
    let mut decisions = labels::decisions(&study.best.problem);
    decisions.retain(|decision| study.best.result.policy.number(&decision.name).is_some());
    let groups = decisions.chunk_by(|one, other| one.unit == other.unit && one.unit != Unit::NONE);
    let mut befores = befores.into_iter();
    let objective = study.best.has_costs().then(|| sweep.of_objective());
    objective
        .into_iter()
        .chain(groups.map(|group| sweep.of_decisions(group)))
        .map(|figure| befores.next().unwrap_or_default().frame_whole(figure))
        .collect()
}

struct Sweep<'a> {
    study: &'a Study<'a>,
    parameter: &'a str,
    rows: &'a [Variation],
}

impl Sweep<'_> {
    fn curve(&self, of: impl Fn(&Solution) -> Option<f64>) -> Vec<(f64, f64)> {
        let point = |row: &Variation| {
            (row.value.centre(), row.result.as_ref().and_then(&of).unwrap_or(f64::NAN))
        };
        self.rows.iter().map(point).collect()
    }

    fn of_objective(&self) -> Figure {
        let result = self.study.best.result;
        let mut series = Vec::new();
        if result.range.is_some() {
            let [lows, highs] = [0, 1].map(|end| self.curve(|of| Some(of.range?[end])));
            let band = Series::new("Best to worst case", Stroke::Band, Ink::Muted, highs);
            series.push(band.above(lows.into_iter().map(|(_, low)| low)));
        }
        series.push(
            Series::new(
                result.goal.heading(),
                Stroke::Bold,
                Ink::Main,
                self.curve(|of| Some(of.objective)),
            )
            .main(),
        );
        self.figure(result.goal.word(), labels::objective(result, self.study.units), series)
    }

    fn of_decisions(&self, decisions: &[Decision]) -> Figure {
        let line = |(decision, ink): (&Decision, Ink)| {
            Series::new(
                decision.label(),
                Stroke::Bold,
                ink,
                self.curve(|of| of.policy.number(&decision.name)),
            )
            .main()
        };
        let symbols =
            decisions.iter().map(|decision| &*decision.symbol).collect::<Vec<_>>().join(" and ");
        let series = decisions.iter().zip([Ink::Blue, Ink::Orange]).map(line).collect();
        self.figure(&symbols, self.study.units.with_unit(&symbols, decisions[0].unit), series)
    }

    fn figure(&self, subject: &str, axis: String, series: Vec<Series>) -> Figure {
        let Study { best, units, .. } = self.study;
        let name = labels::parameter(best.spec(), self.parameter);
        let unit = best.model().parameter(self.parameter).map_or(Unit::NONE, |own| own.unit);
        let x = Scale::around(
            units.with_unit(&name, unit),
            self.rows.iter().map(|row| row.value.centre()),
        );
        let heights = series.iter().flat_map(Series::places).map(|(_, y)| y);
        let edges =
            series.iter().flat_map(|series| &series.base).copied().filter(|edge| *edge != 0.0);
        let y = Scale::around(axis, heights.chain(edges));
        let title =
            format!("Best {subject} against {}", name.rsplit(' ').next().unwrap_or_default());
        let summary = series.last().and_then(course).unwrap_or("No value gives an optimum.".into());
        let left_out = |row: &Variation| {
            Some(format!(
                "Left out at {}: {}",
                brief(row.value.centre()),
                row.error.as_ref()?.reason
            ))
        };
        let now = best.spec().value(self.parameter).map_or(f64::NAN, |value| value.centre());
        Figure {
            caveat: self.rows.iter().find_map(left_out),
            series,
            guides: vec![Guide::upright("Now", now)],
            ..Figure::new(title, summary, x, y)
        }
    }
}

/// Where a curve starts and ends, in words.
fn course(series: &Series) -> Option<String> {
    let ((from, before), (to, after)) = series.places().next().zip(series.places().last())?;
    let [from, to, before, after] = [from, to, before, after].map(brief);
    Some(format!(
        "As the parameter goes from {from} to {to}, the curve goes from {before} to {after}."
    ))
}
