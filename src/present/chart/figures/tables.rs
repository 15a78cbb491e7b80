//! The charts of a table's rows, and of sales.

use crate::digits::significant;
use crate::numeric::evenly;
use crate::present::chart::figure::{Figure, Ink, Series, Stroke};
use crate::present::chart::scale::Scale;

/// Enough for a class to look smooth, however many items it has.
const MOST_STEPS_IN_CLASS: usize = 100;
/// Enough for a parabola to look smooth.
const STEPS_IN_FIT: usize = 40;
/// As in "79.6%".
const DIGITS_OF_SHARE: usize = 3;

const CLASSES: [(&str, Ink); 3] = [("A", Ink::Blue), ("B", Ink::Green), ("C", Ink::Orange)];
const LOOKS_OF_FITS: [(Stroke, Ink); 3] =
    [(Stroke::Dotted, Ink::Green), (Stroke::Thin, Ink::Blue), (Stroke::Dashed, Ink::Orange)];

/// `shares` has the share of the value in the dearest 0, 1, 2… items, and `sizes` each class's size.
pub fn abc_curve(shares: &[f64], sizes: [usize; 3], basis: &str) -> Figure {
    let [x, y] = ["Items (%)", "Value (%)"].map(|label| Scale::new(label, [0.0, 100.0]));
    let summary = "The share of the value in the dearest items.";
    let mut figure = Figure::new(format!("ABC classes, by {basis}"), summary.into(), x, y);
    let items = (shares.len() - 1) as f64;
    let mut first = 0;
    for ((class, ink), size) in CLASSES.into_iter().zip(sizes) {
        if size == 0 {
            continue;
        }
        let last = first + size;
        let ranks =
            evenly(first as f64, last as f64, size.min(MOST_STEPS_IN_CLASS)).map(f64::round);
        let points = ranks.map(|rank| (100.0 * rank / items, 100.0 * shares[rank as usize]));
        let share = significant(100.0 * (shares[last] - shares[first]), DIGITS_OF_SHARE);
        let label = format!("{class}: {size} with {share}%");
        figure.series.push(Series::new(label, Stroke::Area, ink, points));
        first = last;
    }
    figure
}

/// Each fit is a label and the coefficients of a + bt + ct², in a time that counts from `origin`.
pub fn sales_chart(sold: &[f64], fits: &[(&str, [f64; 3])], origin: f64, period: &str) -> Figure {
    let start = -origin;
    let end = sold.len() as f64 - origin;
    let dots = sold.iter().enumerate().map(|(index, sold)| (start + index as f64 + 0.5, *sold));
    let mut series = vec![Series::new("Sales", Stroke::Dots, Ink::Main, dots)];
    for (&(label, [a, b, c]), (stroke, ink)) in fits.iter().zip(LOOKS_OF_FITS) {
        let points = evenly(start, end, STEPS_IN_FIT).map(|t| (t, a + t * (b + t * c)));
        series.push(Series::new(label, stroke, ink, points));
    }
    let heights = series.iter().flat_map(Series::places).map(|(_, height)| height);
    let y = Scale::around(format!("Units/{period}"), heights);
    let x = Scale::new(format!("Time t ({period}s)"), [start, end]);
    let summary = format!("The sales of {} periods, with each fit.", sold.len());
    Figure { series, ..Figure::new("Sales and fitted demand", summary, x, y) }
}
