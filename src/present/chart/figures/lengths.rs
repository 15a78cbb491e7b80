//! The cycles of a free schedule, against the one length of equal cycles.

use crate::digits::brief;
use crate::model::Role;
use crate::present::chart::figure::{Figure, Guide, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;
use crate::present::study::Study;

/// The axis starts this share of the horizon before zero, so that it gets room for the first dot.
const BEFORE_THE_START: f64 = 0.001;
/// Room for the label over the line of equal cycles.
const OVER_THE_GUIDE: f64 = 1.15;

pub fn lengths(Study { best, units, .. }: &Study) -> Figure {
    let deliveries = best.deliveries();
    let horizon = best.horizon().unwrap_or(1.0);
    let equal = horizon / best.figure(best.result, Role::EqualOrderCount).unwrap_or(1.0);
    let cycles = deliveries.iter().map(|delivery| (delivery.time, delivery.next - delivery.time));
    let in_stock =
        deliveries.iter().map(|delivery| (delivery.time, delivery.stockout - delivery.time));
    let shortest = cycles.clone().map(|(_, length)| length).fold(f64::MAX, f64::min);
    let longest = cycles.clone().map(|(_, length)| length).fold(0.0, f64::max);
    let mut figure = Figure::new(
        "Length of each cycle",
        format!(
            "Cycles last from {} to {}; equal ones would last {}.",
            brief(shortest),
            brief(longest),
            brief(equal)
        ),
        Scale::around(
            units.fill("Delivery time ({times})"),
            [-BEFORE_THE_START * horizon, horizon],
        ),
        Scale::around(units.fill("Length ({times})"), [0.0, longest, OVER_THE_GUIDE * equal]),
    );
    figure.series.push(Series::new("Cycle", Stroke::Dots, Ink::Main, cycles).main());
    figure.series.push(Series::new("Time in stock", Stroke::Dots, Ink::Blue, in_stock));
    figure.guides.push(Guide::level("Equal cycles", equal));
    figure
}
