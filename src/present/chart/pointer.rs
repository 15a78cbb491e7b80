//! The values under the pointer.

use super::draw::{Camera, Frame, Style};
use super::figure::{Figure, Mesh, Series, Stroke};
use crate::digits::significant;
use serde::Serialize;
use tsify::Tsify;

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

fn line(label: &str, value: f64) -> String {
    format!("{label}: {}", significant(value, 5))
}

fn nearest<T>(candidates: impl Iterator<Item = (f64, T)>) -> Option<T> {
    candidates.min_by(|one, other| one.0.total_cmp(&other.0)).map(|found| found.1)
}

/// Reads a chart at a point given in CSS pixels.
pub fn read_out(figure: &Figure, style: &Style, pointer: [f64; 2]) -> Readout {
    let frame = Frame::new(figure, style);
    let place = frame.place(pointer);
    let mut readout = Readout { place, pixel: pointer, lines: Vec::new(), pick: None };
    let distance = |[x, y]: [f64; 2]| (x - pointer[0]).powi(2) + (y - pointer[1]).powi(2);
    if let Some(mesh) = &figure.mesh {
        let camera = Camera::new(figure, mesh, style);
        let pixel = |[x, y, z]: [f64; 3]| {
            if mesh.solid { camera.pixel([x, y, z]) } else { frame.pixel(x, y) }
        };
        if let Some(vertex) =
            nearest(vertices(mesh).map(|vertex| (distance(pixel(vertex)), vertex)))
        {
            readout.pixel = pixel(vertex);
            let labels = [&figure.x.label, &figure.y.label, &mesh.height.label];
            readout.lines =
                labels.into_iter().zip(vertex).map(|(label, value)| line(label, value)).collect();
        }
        return readout;
    }
    let pickable = figure.series.iter().filter(|series| !series.picks.is_empty());
    let points = pickable.flat_map(|series| series.points().map(move |point| (series, point)));
    if let Some((series, (index, x, y))) =
        nearest(points.map(|found| (distance(frame.pixel(found.1.1, found.1.2)), found)))
    {
        let pick = series.picks.get(index);
        readout.pixel = frame.pixel(x, y);
        readout.pick = pick.map(|pick| pick.1);
        readout.lines.extend(pick.map(|pick| pick.0.clone()));
        readout.lines.push(line(&figure.x.label, x));
        readout.lines.extend(figure.y.names.is_empty().then(|| line(&figure.y.label, y)));
        return readout;
    }
    read_curves(figure, &frame, readout)
}

fn vertices(mesh: &Mesh) -> impl Iterator<Item = [f64; 3]> {
    mesh.x.iter().zip(&mesh.y).zip(&mesh.z).filter_map(|((&x, &y), z)| Some([x, y, (*z)?]))
}

/// Snaps to the nearest sample of the leading curve, and lists every curve there.
fn read_curves(figure: &Figure, frame: &Frame, mut readout: Readout) -> Readout {
    let closest = |series: &Series, to: f64| {
        nearest(series.points().map(|point| ((point.1 - to).abs(), point)))
    };
    let curves = figure.series.iter().filter(|series| series.stroke != Stroke::Marker);
    let leading =
        curves.clone().find(|series| series.stroke == Stroke::Bold).or(curves.clone().next());
    let Some((_, x, y)) = leading.and_then(|series| closest(series, readout.place[0])) else {
        readout.lines = vec![line(&figure.x.label, readout.place[0])];
        return readout;
    };
    readout.pixel = frame.pixel(x, y);
    readout.lines.push(line(&figure.x.label, x));
    for series in curves {
        let nearby =
            |point: &(usize, f64, f64)| (figure.x.share(point.1) - figure.x.share(x)).abs() < 0.02;
        let Some((index, ..)) = closest(series, x).filter(nearby) else { continue };
        let values: Vec<String> = series
            .values_at(index)
            .into_iter()
            .flatten()
            .map(|value| significant(value, 5))
            .collect();
        readout.lines.push(format!("{}: {}", series.label, values.join(" to ")));
    }
    readout
}
