//! The values under the pointer. They are those of the nearest drawn point, never interpolated.

use super::draw::{Camera, Frame, Style};
use super::figure::{Figure, Mesh, Pickable, Series, Stroke};
use crate::digits::significant;
use serde::Serialize;
use tsify::Tsify;

/// Enough to tell neighbouring samples apart.
const DIGITS: usize = 5;
/// A curve is listed if it has a sample within this share of the axis.
const REACH: f64 = 0.02;

/// What a chart says at one place.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Readout {
    /// The pointer's place in the chart's own units.
    pub place: [f64; 2],
    /// The nearest drawn point, in CSS pixels.
    pub pixel: [f64; 2],
    /// The values there.
    pub lines: Vec<String>,
    /// What picking that point gives: on a front, its weight.
    pub pick: Option<f64>,
}

/// One point of a series.
#[derive(Clone, Copy)]
struct Sample<'a> {
    series: &'a Series,
    index: usize,
    x: f64,
    y: f64,
}

/// Reads a chart at a point given in CSS pixels.
pub fn read_out(figure: &Figure, style: &Style, pointer: [f64; 2]) -> Readout {
    let frame = Frame::new(figure, style);
    let mut readout =
        Readout { place: frame.place(pointer), pixel: pointer, lines: Vec::new(), pick: None };
    match &figure.mesh {
        Some(mesh) if mesh.solid => {
            let camera = Camera::new(figure, mesh, style);
            readout.snap_to_vertex(figure, mesh, |vertex| camera.pixel(vertex));
        }
        Some(mesh) => readout.snap_to_vertex(figure, mesh, |[x, y, _]| frame.pixel(x, y)),
        None => match nearest_pickable(figure, &frame, pointer) {
            Some(sample) => readout.snap_to_pickable(figure, &frame, sample),
            None => readout.snap_to_curves(figure, &frame),
        },
    }
    readout
}

impl Readout {
    fn list(&mut self, label: &str, value: f64) {
        self.lines.push(format!("{label}: {}", significant(value, DIGITS)));
    }

    fn snap_to_vertex(
        &mut self,
        figure: &Figure,
        mesh: &Mesh,
        pixel: impl Fn([f64; 3]) -> [f64; 2],
    ) {
        let distance = |vertex: &[f64; 3]| squared_distance(pixel(*vertex), self.pixel);
        let Some([x, y, z]) = nearest(vertices(mesh), distance) else { return };
        self.pixel = pixel([x, y, z]);
        self.list(&figure.x.label, x);
        self.list(&figure.y.label, y);
        self.list(&mesh.height.label, z);
    }

    fn snap_to_pickable(&mut self, figure: &Figure, frame: &Frame, sample: Sample) {
        self.pixel = frame.pixel(sample.x, sample.y);
        if let Some(Pickable { remark, value: pick }) = sample.series.picks.get(sample.index) {
            self.pick = Some(*pick);
            self.lines.push(remark.clone());
        }
        self.list(&figure.x.label, sample.x);
        if figure.y.names.is_empty() {
            self.list(&figure.y.label, sample.y);
        }
    }

    /// Snaps to the nearest sample of the leading curve, and lists every curve there.
    fn snap_to_curves(&mut self, figure: &Figure, frame: &Frame) {
        let curves: Vec<&Series> =
            figure.series.iter().filter(|series| series.stroke != Stroke::Marker).collect();
        let leading = curves.iter().find(|series| series.stroke == Stroke::Bold).or(curves.first());
        let [pointer_x, _] = self.place;
        let Some(Sample { x, y, .. }) = leading.and_then(|series| nearest_in_x(series, pointer_x))
        else {
            self.list(&figure.x.label, pointer_x);
            return;
        };
        self.pixel = frame.pixel(x, y);
        self.list(&figure.x.label, x);
        for sample in curves.iter().filter_map(|series| nearest_in_x(series, x)) {
            if (figure.x.share(sample.x) - figure.x.share(x)).abs() < REACH {
                let values = sample.series.values_at(sample.index).into_iter().flatten();
                let values: Vec<String> = values.map(|value| significant(value, DIGITS)).collect();
                self.lines.push(format!("{}: {}", sample.series.label, values.join(" to ")));
            }
        }
    }
}

fn samples(series: &Series) -> impl Iterator<Item = Sample<'_>> {
    series.points().map(move |(index, x, y)| Sample { series, index, x, y })
}

fn vertices(mesh: &Mesh) -> impl Iterator<Item = [f64; 3]> {
    mesh.x.iter().zip(&mesh.y).zip(&mesh.z).filter_map(|((&x, &y), z)| Some([x, y, (*z)?]))
}

fn squared_distance([x, y]: [f64; 2], [other_x, other_y]: [f64; 2]) -> f64 {
    (x - other_x).powi(2) + (y - other_y).powi(2)
}

/// Of several that are equally near, the first.
fn nearest<T>(candidates: impl Iterator<Item = T>, distance: impl Fn(&T) -> f64) -> Option<T> {
    let measured = candidates.map(|candidate| (distance(&candidate), candidate));
    measured.min_by(|(one, _), (other, _)| one.total_cmp(other)).map(|(_, candidate)| candidate)
}

fn nearest_in_x(series: &Series, x: f64) -> Option<Sample<'_>> {
    nearest(samples(series), |sample| (sample.x - x).abs())
}

fn nearest_pickable<'a>(
    figure: &'a Figure,
    frame: &Frame,
    pointer: [f64; 2],
) -> Option<Sample<'a>> {
    let pickable = figure.series.iter().filter(|series| !series.picks.is_empty());
    nearest(pickable.flat_map(samples), |sample| {
        squared_distance(frame.pixel(sample.x, sample.y), pointer)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::present::chart::{figure::Ink, scale::Scale};

    /// Reads a chart in which (0, 0) is at the pixel (2, 102), and a unit is ten pixels.
    fn read(series: Vec<Series>, pointer: [f64; 2]) -> Readout {
        let [x, y] = ["x", "y"].map(|label| Scale::new(label, [0.0, 10.0]));
        let figure = Figure { series, ..Figure::new("", String::new(), x, y) };
        let mut style = Style::for_export(104.0, 104.0);
        style.thumbnail = true;
        read_out(&figure, &style, pointer)
    }

    #[test]
    fn the_bold_curve_leads_and_only_curves_with_a_sample_there_are_listed() {
        let series = vec![
            Series::new("Far", Stroke::Thin, Ink::Red, [(4.0, 1.0)]),
            Series::new("Total", Stroke::Bold, Ink::Main, [(0.0, 0.0), (5.0, 2.5)]),
            Series::new("Spread", Stroke::Band, Ink::Blue, [(5.0, 3.0)]).above([2.0]),
        ];
        let readout = read(series, [42.0, 50.0]);
        assert_eq!(readout.lines, ["x: 5", "Total: 2.5", "Spread: 2 to 3"]);
        assert_eq!(readout.pixel, [52.0, 77.0]);
    }

    #[test]
    fn the_point_to_pick_is_the_nearest_in_both_directions() {
        let mut dots = Series::new("", Stroke::Dots, Ink::Blue, [(4.0, 1.0), (6.0, 9.0)]);
        dots.picks = [("Low", 0.25), ("High", 0.75)]
            .map(|(remark, value)| Pickable { remark: remark.into(), value })
            .into();
        let readout = read(vec![dots], [42.0, 12.0]);
        assert_eq!(readout.lines, ["High", "x: 6", "y: 9"]);
        assert_eq!(readout.pick, Some(0.75));
    }

    #[test]
    fn an_empty_chart_gives_only_the_place() {
        assert_eq!(read(Vec::new(), [27.0, 50.0]).lines, ["x: 2.5"]);
    }
}
