//! Lets a change be seen: a chart keeps the axes that it had, and shows a faint trace of where its
//! curve was. A chart is first fitted by itself, and then passed through [`Before::frame`].

mod range;
mod trace;

use super::figure::{Axes, Extent, Figure, Trace};
use super::scale::Scale;
use range::Claims;
use serde::Deserialize;
use tsify::Tsify;

/// What a chart showed before the present gesture. The default is a fresh start.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
pub struct Before {
    /// The axes to hold.
    pub axes: Option<Axes>,
    /// Where the curve was before the inputs last changed.
    pub trace: Option<Trace>,
    /// Whether a hand is still dragging.
    pub is_dragged: bool,
}

impl Axes {
    fn mean_the_same_as(&self, x: &Scale, y: &Scale) -> bool {
        let is_same =
            |one: &Scale, other: &Scale| one.label == other.label && one.names == other.names;
        is_same(&self.x, x) && is_same(&self.y, y)
    }
}

impl Before {
    /// The ranges for axes that are fitted as `x` and `y`, and must have `needed` in view.
    pub(super) fn window(&self, x: &Scale, y: &Scale, needed: Extent) -> Extent {
        let is_comparable = |axes: &&Axes| axes.mean_the_same_as(x, y);
        let held = self.axes.as_ref().filter(is_comparable);
        let traced = self.trace.as_ref().map(|trace| &trace.axes).filter(is_comparable);
        let range = |scale: &Scale, needed: [f64; 2], of: fn(&Axes) -> [f64; 2]| {
            let fitted = scale.ends();
            let needed = needed.map(|end| end.max(fitted[0]).min(fitted[1]));
            let (held, traced) = (held.map(of), traced.map(of));
            Claims { fitted, needed, held, traced, is_dragged: self.is_dragged }.range()
        };
        Extent {
            x: range(x, needed.x, |axes| axes.x.ends()),
            y: range(y, needed.y, |axes| axes.y.ends()),
        }
    }

    /// A figure that was fitted by itself, on the held axes and with the trace.
    pub(super) fn frame(self, figure: Figure, needed: Extent) -> Figure {
        let window = self.window(&figure.x, &figure.y, needed);
        self.frame_in(figure, window)
    }

    /// The same for a figure that must have all its points and guides in view.
    pub(super) fn frame_whole(self, figure: Figure) -> Figure {
        let needed = figure.extent();
        self.frame(figure, needed)
    }

    pub(super) fn frame_in(self, mut figure: Figure, window: Extent) -> Figure {
        figure.fitted = Some(Axes { x: figure.x.clone(), y: figure.y.clone() });
        figure.x = figure.x.over(window.x);
        figure.y = figure.y.over(window.y);
        figure.trace = self.trace.filter(|trace| {
            trace.axes.mean_the_same_as(&figure.x, &figure.y) && trace.shows_on(&figure)
        });
        figure
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::present::chart::figure::{Ink, Series, Stroke};
    use crate::present::chart::{Style, legend, read_out, svg};

    /// A line that falls from `peak` to zero.
    fn tooth(time: &str, peak: f64) -> Figure {
        let (x, y) = (Scale::new(time, [0.0, 1.0]), Scale::new("Stock", [0.0, peak]));
        let line = Series::new("Stock", Stroke::Bold, Ink::Blue, [(0.0, peak), (1.0, 0.0)]);
        Figure { series: vec![line.main()], ..Figure::new("", String::new(), x, y) }
    }

    fn after(first: Figure, second: Figure) -> Figure {
        let first = Before::default().frame_whole(first);
        let trace = first.as_trace();
        let axes = Some(Axes { x: first.x, y: first.y });
        Before { axes, trace, is_dragged: false }.frame_whole(second)
    }

    #[test]
    fn a_curve_that_doubles_stands_beside_its_trace() {
        let figure = after(tooth("Days", 100.0), tooth("Days", 200.0));
        assert_eq!(figure.y.ends(), [0.0, 225.0]);
        let places: Vec<_> = figure.trace.unwrap().series[0].places().collect();
        assert_eq!(places, [(0.0, 100.0), (1.0, 0.0)]);
    }

    #[test]
    fn both_axes_start_afresh_when_one_means_something_else() {
        let figure = after(tooth("Days", 100.0), tooth("Weeks", 80.0));
        assert_eq!(figure.y.ends(), [0.0, 80.0]);
        assert!(figure.trace.is_none());
    }

    #[test]
    fn a_trace_that_is_out_of_view_is_dropped() {
        let high_up = |height: f64| {
            let line = [(0.0, height), (1.0, height + 1.0)];
            let series = vec![Series::new("", Stroke::Bold, Ink::Main, line).main()];
            Figure { series, y: Scale::new("Cost", [height, height + 1.0]), ..tooth("Days", 1.0) }
        };
        assert!(after(high_up(100.0), high_up(400.0)).trace.is_none());
    }

    #[test]
    fn the_trace_is_in_the_legend_but_not_in_the_data_the_readout_or_an_export() {
        let figure = after(tooth("Days", 100.0), tooth("Days", 80.0));
        let bare = Figure { trace: None, ..figure.clone() };
        let export = Style::for_export(600.0, 400.0);
        let mut screen = export.clone();
        screen.captioned = false;
        assert_eq!(legend(&figure, &screen).pop().unwrap().label, "Before");
        assert_ne!(svg(&figure, &screen).unwrap(), svg(&bare, &screen).unwrap());
        assert_eq!(svg(&figure, &export).unwrap(), svg(&bare, &export).unwrap());
        assert_eq!(figure.table().csv("en"), bare.table().csv("en"));
        assert_eq!(read_out(&figure, &screen, [0.0, 0.0]).lines, ["Days: 0", "Stock: 80"]);
    }
}
