//! The charts of a table's rows, and of sales.

use crate::digits::significant;
use crate::numeric::evenly;
use crate::present::chart::figure::{Figure, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;

/// `shares` has the share of the value in the dearest 0, 1, 2… items, and `counts` each class's size.
pub fn abc_curve(shares: &[f64], counts: [usize; 3], basis: &str) -> Figure {
    let (items, mut first) = ((shares.len() - 1) as f64, 0);
    let [x, y] = ["Items (%)", "Value (%)"].map(|label| Scale::new(label, [0.0, 100.0]));
    let mut figure = Figure::new(
        format!("ABC classes, by {basis}"),
        "The share of the value in the dearest items.".into(),
        x,
        y,
    );
    for ((class, ink), count) in [("A", Ink::Blue), ("B", Ink::Green), ("C", Ink::Orange)]
        .into_iter()
        .zip(counts)
        .filter(|class| class.1 > 0)
    {
        let ranks = evenly(first as f64, (first + count) as f64, count.min(100)).map(f64::round);
        let share = significant(100.0 * (shares[first + count] - shares[first]), 3);
        let points = ranks.map(|rank| (100.0 * rank / items, 100.0 * shares[rank as usize]));
        figure.series.push(Series::new(
            format!("{class}: {count} with {share}%"),
            Stroke::Area,
            ink,
            points,
        ));
        first += count;
    }
    figure
}

/// Each curve has its three terms, in a time that counts from `origin`.
pub fn sales_chart(sold: &[f64], curves: &[(&str, [f64; 3])], origin: f64, period: &str) -> Figure {
    let (start, end) = (-origin, sold.len() as f64 - origin);
    let mut series = vec![Series::new(
        "Sales",
        Stroke::Dots,
        Ink::Main,
        (0..).zip(sold).map(|(index, sold)| (start + f64::from(index) + 0.5, *sold)),
    )];
    for ((shape, [a, b, c]), (stroke, ink)) in curves.iter().zip([
        (Stroke::Dotted, Ink::Green),
        (Stroke::Thin, Ink::Blue),
        (Stroke::Dashed, Ink::Orange),
    ]) {
        series.push(Series::new(
            *shape,
            stroke,
            ink,
            evenly(start, end, 40).map(|t| (t, a + t * (b + t * c))),
        ));
    }
    let y = Scale::around(
        format!("Units/{period}"),
        series.iter().flat_map(Series::points).map(|point| point.2),
    );
    let x = Scale::new(format!("Time t ({period}s)"), [start, end]);
    Figure {
        series,
        ..Figure::new(
            "Sales and fitted demand",
            format!("The sales of {} periods, with each fit.", sold.len()),
            x,
            y,
        )
    }
}
