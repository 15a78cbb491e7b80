//! What is kept of a figure to show where it was: its main curve, its optimum and its upright guides.

use crate::present::chart::figure::{Axes, Figure, Ink, Series, Stroke, Trace};

/// A point this near to the line between its neighbours, in lengths of an axis, is left out. The
/// trace is drawn again at each step of a drag, and most of a sawtooth's points add nothing.
const STRAIGHT: f64 = 1e-4;

type Point = (f64, f64);

impl Figure {
    /// The trace that this figure leaves, if it is of a kind that does.
    pub fn as_trace(&self) -> Option<Trace> {
        let axes = self.fitted.clone()?;
        let main = self.series.iter().filter(|series| series.is_main);
        let upright = self.guides.iter().filter(|guide| guide.vertical);
        Some(Trace {
            series: main.map(|series| faint(series, &axes)).collect(),
            uprights: upright.map(|guide| guide.at).collect(),
            axes,
        })
    }
}

impl Trace {
    /// Whether any of its points is within the figure's axes.
    pub(super) fn shows_on(&self, figure: &Figure) -> bool {
        let is_within = |share: f64| (0.0..=1.0).contains(&share);
        let mut places = self.series.iter().flat_map(Series::places);
        places.any(|(x, y)| is_within(figure.x.share(x)) && is_within(figure.y.share(y)))
    }
}

fn faint(series: &Series, axes: &Axes) -> Series {
    match series.stroke {
        Stroke::Dots | Stroke::Marker => {
            Series::new("", series.stroke, Ink::Faint, series.places())
        }
        _ => Series::new("", Stroke::Thin, Ink::Faint, thinned(&line(series), axes)),
    }
}

/// The points of a series' line, with NaN where it breaks. An area's edge runs on where the area is
/// empty, since one long line is quicker to draw than many short ones.
fn line(series: &Series) -> Vec<Point> {
    series.x.iter().zip(&series.y).map(|(&x, y)| (x, y.unwrap_or(f64::NAN))).collect()
}

fn thinned(points: &[Point], axes: &Axes) -> Vec<Point> {
    let shares = |&(x, y): &Point| (axes.x.share(x), axes.y.share(y));
    let mut kept: Vec<Point> = Vec::new();
    for (index, point) in points.iter().enumerate() {
        let neighbours = kept.last().zip(points.get(index + 1));
        if !neighbours.is_some_and(|(from, to)| lies_between([from, point, to].map(shares))) {
            kept.push(*point);
        }
    }
    kept
}

/// Whether the middle point is on the way from the first to the last. It is not if any is a break.
fn lies_between([from, middle, to]: [Point; 3]) -> bool {
    let [first, second] = [(from, middle), (middle, to)].map(|(a, b)| (b.0 - a.0, b.1 - a.1));
    let goes_on = first.0 * second.0 + first.1 * second.1 >= 0.0;
    let twice_the_area = (first.0 * second.1 - first.1 * second.0).abs();
    goes_on && twice_the_area <= STRAIGHT * libm::hypot(to.0 - from.0, to.1 - from.1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::present::chart::scale::Scale;

    fn traced(stroke: Stroke, points: &[Point]) -> Vec<Point> {
        let [x, y] = ["x", "y"].map(|label| Scale::new(label, [0.0, 10.0]));
        let series = Series::new("", stroke, Ink::Blue, points.iter().copied());
        faint(&series, &Axes { x, y }).places().collect()
    }

    #[test]
    fn a_sawtooth_keeps_only_its_corners() {
        let teeth = [(0.0, 4.0), (1.0, 2.0), (2.0, 0.0), (2.0, 4.0), (3.0, 2.0), (4.0, 0.0)];
        assert_eq!(traced(Stroke::Area, &teeth), [(0.0, 4.0), (2.0, 0.0), (2.0, 4.0), (4.0, 0.0)]);
    }

    #[test]
    fn a_spike_is_kept() {
        let spike = [(1.0, 1.0), (1.0, 5.0), (1.0, 1.0)];
        assert_eq!(traced(Stroke::Bold, &spike), spike);
    }

    #[test]
    fn both_sides_of_a_jump_are_kept() {
        let tiers = [(0.0, 4.0), (1.0, 4.0), (1.0, f64::NAN), (1.0, 3.0), (2.0, 3.0)];
        assert_eq!(traced(Stroke::Bold, &tiers), [(0.0, 4.0), (1.0, 4.0), (1.0, 3.0), (2.0, 3.0)]);
    }
}
