//! The membership function of a fuzzy objective.

use crate::digits::brief;
use crate::present::chart::figure::{Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::study::Study;
use crate::present::text::labels;
use crate::solve::Solution;

/// The possibility runs to 1, with room over it for the guide's label.
const TOP: f64 = 1.15;

/// Up the low ends of the α-cuts, and down their high ends.
fn outline(label: &str, stroke: Stroke, ink: Ink, of: Option<&Solution>) -> Option<Series> {
    let cuts = of?.membership.as_ref()?;
    let rising = cuts.iter().map(|&[level, low, _]| (low, level));
    let falling = cuts.iter().rev().map(|&[level, _, high]| (high, level));
    Some(Series::new(label, stroke, ink, rising.chain(falling)))
}

pub fn membership(study: &Study) -> Figure {
    let result = study.best.result;
    let outlines = [
        outline("Membership", Stroke::Area, Ink::Blue, Some(result)).map(Series::main),
        outline("Your policy", Stroke::Thin, Ink::Red, study.trial),
        outline("Pinned", Stroke::Dashed, Ink::Muted, study.pinned.map(|pinned| &pinned.result)),
    ];
    let series: Vec<Series> = outlines.into_iter().flatten().collect();
    let cuts = result.membership.as_deref().unwrap_or_default();
    let [[_, low, high], [_, core_low, core_high]] =
        [cuts.first(), cuts.last()].map(|cut| cut.copied().unwrap_or_default().map(brief));
    let word = result.goal.word();
    let summary = format!(
        "The {word} can lie between {low} and {high}, and is fully possible from {core_low} to {core_high}. It defuzzifies to {}.",
        brief(result.objective)
    );
    let shown = series.iter().flat_map(|series| series.x.iter().copied());
    let x = Scale::around(labels::objective(result, study.units), shown);
    let figure = Figure::new(
        format!("Membership function of the {word}"),
        summary,
        x,
        Scale::new("Possibility α", [0.0, TOP]),
    );
    Figure { series, guides: vec![Guide::upright("Defuzzified", result.objective)], ..figure }
}
