//! Which parameters move the objective most.

use crate::digits::brief;
use crate::present::chart::figure::{Figure, Guide, Ink, Pickable, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::study::{Solved, Study};
use crate::present::text::labels;
use crate::solve::sensitivity::Variation;

const MOST_BARS: usize = 16;

#[derive(Clone, Copy)]
struct End {
    percent: f64,
    objective: f64,
}

/// The objective at one parameter's lowest and highest valid change.
struct Swing {
    label: String,
    lowered: End,
    raised: End,
}

impl Swing {
    fn of(rows: &[Variation], best: &Solved) -> Self {
        let unchanged = End { percent: 0.0, objective: best.result.objective };
        let mut swing = Self {
            label: labels::parameter(best.spec(), &rows[0].parameter),
            lowered: unchanged,
            raised: unchanged,
        };
        for row in rows {
            let Some(result) = &row.result else { continue };
            let end = End { percent: row.percent, objective: result.objective };
            if end.percent < swing.lowered.percent {
                swing.lowered = end;
            } else if end.percent > swing.raised.percent {
                swing.raised = end;
            }
        }
        swing
    }

    fn width(&self, base: f64) -> f64 {
        (self.lowered.objective - base).abs() + (self.raised.objective - base).abs()
    }
}

/// A bar each way for each parameter, with the widest on top.
pub fn tornado_chart(Study { best, units, .. }: &Study, rows: &[Variation]) -> Figure {
    let base = best.result.objective;
    let groups = rows.chunk_by(|one, other| one.parameter == other.parameter);
    let mut swings: Vec<Swing> = groups.map(|rows| Swing::of(rows, best)).collect();
    swings.sort_by(|one, other| one.width(base).total_cmp(&other.width(base)));
    swings.drain(..swings.len().saturating_sub(MOST_BARS));
    let bars = |label, ink, end: fn(&Swing) -> End| {
        let places =
            swings.iter().enumerate().map(|(row, swing)| (end(swing).objective, row as f64));
        let pick = |swing: &Swing| {
            let percent = end(swing).percent;
            Pickable {
                remark: format!("{}, changed by {}%", swing.label, brief(percent)),
                value: percent,
            }
        };
        let bars = Series::new(label, Stroke::Bars, ink, places).above(vec![base; swings.len()]);
        Series { picks: swings.iter().map(pick).collect(), ..bars }
    };
    let word = best.result.goal.word();
    let summary = swings.last().map_or(String::new(), |Swing { label, lowered, raised }| {
        format!(
            "{label} matters most: it moves the best {word} from {} to {}.",
            brief(lowered.objective),
            brief(raised.objective)
        )
    });
    let objectives =
        swings.iter().flat_map(|swing| [swing.lowered.objective, swing.raised.objective]);
    let x = Scale::around(labels::objective(best.result, units), objectives);
    let y = Scale::of_rows(swings.iter().map(|swing| swing.label.clone()).collect());
    Figure {
        series: vec![
            bars("Parameter lowered", Ink::Blue, |swing| swing.lowered),
            bars("Parameter raised", Ink::Orange, |swing| swing.raised),
        ],
        guides: vec![Guide::upright("", base)],
        ..Figure::new(format!("What moves the best {word} most"), summary, x, y)
    }
}
