//! Where the ticks' labels and the titles of a solid go, so that none touches another at any turn.
//! Each takes its place in turn: a tick's label is left out if its place is taken, and a title moves
//! down until it is clear. The camera leaves the room for that.

use super::frame::between;
use super::style::Style;
use crate::numeric::evenly;
use crate::present::chart::figure::Ink;
use crate::present::chart::scale::Scale;

/// The height of a line of text, with the space that keeps it from the next.
pub const LINE_EM: f64 = 1.3;
/// Between two labels side by side, and between a label and its axis.
pub const GAP_EM: f64 = 0.5;
/// How far a title moves at a time.
const TITLE_STEP_EM: f64 = 0.25;
/// A title is tested against this many pieces of each edge, which are shorter than it is.
const EDGE_PIECES: usize = 40;

/// An axis along one edge of the box.
pub struct Edge<'a> {
    pub scale: &'a Scale,
    pub ticks: Vec<f64>,
    /// The pixels of its low and its high end.
    pub ends: [[f64; 2]; 2],
}

impl Edge<'_> {
    pub fn shares(&self) -> impl Iterator<Item = f64> {
        self.ticks.iter().map(|tick| self.scale.share(*tick))
    }

    fn at(&self, share: f64) -> [f64; 2] {
        between(self.ends[0], self.ends[1], share)
    }

    /// The direction away from the box, for an edge of the floor on this `side`: -1 is the left.
    fn outward(&self, side: f64) -> [f64; 2] {
        let [across, down] = [0, 1].map(|axis| (self.ends[1][axis] - self.ends[0][axis]).abs());
        let length = libm::hypot(across, down).max(f64::MIN_POSITIVE);
        [side * down / length, across / length]
    }
}

pub struct Label {
    pub text: String,
    pub centre: [f64; 2],
    pub ink: Ink,
    /// Half its width and height, with its share of the space around it.
    reach: [f64; 2],
}

impl Label {
    fn new(text: String, ink: Ink, style: &Style) -> Self {
        let em = style.em();
        let reach = [0.5 * (style.text_width(&text) + GAP_EM * em), 0.5 * LINE_EM * em];
        Self { text, centre: [0.0; 2], ink, reach }
    }

    /// Moved from a point of an edge in the direction `outward`, to `gap` clear of that edge.
    fn beside(self, point: [f64; 2], outward: [f64; 2], gap: f64) -> Self {
        let distance = gap + self.reach[0] * outward[0].abs() + self.reach[1] * outward[1].abs();
        Self { centre: [0, 1].map(|axis| point[axis] + distance * outward[axis]), ..self }
    }

    fn keep_between(&mut self, left: f64, right: f64) {
        self.centre[0] = self.centre[0].min(right - self.reach[0]).max(left + self.reach[0]);
    }

    fn touches(&self, centre: [f64; 2], reach: [f64; 2]) -> bool {
        (0..2).all(|axis| (self.centre[axis] - centre[axis]).abs() < self.reach[axis] + reach[axis])
    }

    fn touches_any(&self, others: &[Label]) -> bool {
        others.iter().any(|other| self.touches(other.centre, other.reach))
    }
}

/// The labels of the upright axis, and of the floor's left and right edges. `wall_top` runs
/// from the top of the upright axis to that of the far corner.
pub fn labels(
    upright: &Edge,
    floor: &[Edge; 2],
    wall_top: [[f64; 2]; 2],
    style: &Style,
) -> Vec<Label> {
    let [width, _] = style.size();
    let gap = 0.5 * GAP_EM * style.em();
    let mut placed = vec![upright_title(upright.scale, wall_top, style)];
    let sides = [
        (upright, [-1.0, 0.0]),
        (&floor[0], floor[0].outward(-1.0)),
        (&floor[1], floor[1].outward(1.0)),
    ];
    for (edge, outward) in sides {
        for (&tick, share) in edge.ticks.iter().zip(edge.shares()) {
            let label = Label::new(edge.scale.tick_label(tick), Ink::Muted, style);
            let label = label.beside(edge.at(share), outward, gap);
            let is_inside = (label.reach[0]..=width - label.reach[0]).contains(&label.centre[0]);
            if is_inside && !label.touches_any(&placed) {
                placed.push(label);
            }
        }
    }

    // The titles keep to their own sides, so that both fit in the last line if they must.
    let [left, right] = floor_titles(floor, style);
    let mut left = left.beside(floor[0].at(0.5), floor[0].outward(-1.0), gap);
    let mut right = right.beside(floor[1].at(0.5), floor[1].outward(1.0), gap);
    left.keep_between(0.0, width - 2.0 * right.reach[0]);
    right.keep_between(left.centre[0] + left.reach[0], width);
    let titles = [left, right].map(|title| lowered(title, &placed, floor, style));
    placed.extend(titles);
    placed
}

/// Over its axis, and clear of the wall that rises to the right of that.
fn upright_title(scale: &Scale, [from, to]: [[f64; 2]; 2], style: &Style) -> Label {
    let mut title = Label::new(scale.label.clone(), Ink::Main, style);
    title.centre = from;
    title.keep_between(0.0, style.size()[0]);
    let covered = (title.centre[0] + title.reach[0] - from[0]) / (to[0] - from[0]).max(1.0);
    let [_, wall] = between(from, to, covered.min(1.0));
    title.centre[1] = wall - GAP_EM * style.em() - title.reach[1];
    title
}

/// The titles without their units. If they do not fit in one line, the longer is cut to its symbol.
fn floor_titles(floor: &[Edge; 2], style: &Style) -> [Label; 2] {
    let title = |text: &str| Label::new(text.into(), Ink::Main, style);
    let bare = |edge: &Edge| title(edge.scale.label.split(" (").next().unwrap_or_default());
    let mut titles = floor.each_ref().map(bare);
    let longer = usize::from(titles[1].reach[0] > titles[0].reach[0]);
    for index in [longer, 1 - longer] {
        if 2.0 * (titles[0].reach[0] + titles[1].reach[0]) > style.size()[0] {
            titles[index] = title(titles[index].text.rsplit(' ').next().unwrap_or_default());
        }
    }
    titles
}

/// A title, moved down until it is clear of the labels and under the floor.
fn lowered(mut title: Label, placed: &[Label], floor: &[Edge; 2], style: &Style) -> Label {
    let lowest = style.size()[1] - title.reach[1];
    let rim =
        floor.iter().flat_map(|edge| evenly(0.0, 1.0, EDGE_PIECES).map(|share| edge.at(share)));
    let above = rim.filter(|[x, _]| (x - title.centre[0]).abs() < title.reach[0]);
    title.centre[1] = above.map(|[_, y]| y + title.reach[1]).fold(title.centre[1], f64::max);
    while title.centre[1] < lowest && title.touches_any(placed) {
        title.centre[1] += TITLE_STEP_EM * style.em();
    }
    title.centre[1] = title.centre[1].min(lowest);
    title
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The labels of a floor whose near corner is at (200, 240), in a chart that is 300 high.
    fn lettered(width: f64) -> Vec<Label> {
        let scales = ["Cost ($)", "Share of each cycle in stock r", "Cycle time T (years)"]
            .map(|label| Scale::new(label, [0.0, 1000.0]));
        let edge = |index: usize, ends| Edge {
            scale: &scales[index],
            ticks: scales[index].ticks(10),
            ends,
        };
        let upright = edge(0, [[60.0, 180.0], [60.0, 60.0]]);
        let floor =
            [edge(1, [[60.0, 180.0], [200.0, 240.0]]), edge(2, [[200.0, 240.0], [240.0, 150.0]])];
        labels(&upright, &floor, [[60.0, 60.0], [100.0, 30.0]], &Style::for_export(width, 300.0))
    }

    fn titles(labels: &[Label]) -> Vec<&str> {
        labels.iter().filter(|label| label.ink == Ink::Main).map(|label| &*label.text).collect()
    }

    #[test]
    fn crowded_ticks_give_way_and_titles_do_not() {
        let labels = lettered(400.0);
        assert_eq!(titles(&labels), ["Cost ($)", "Share of each cycle in stock r", "Cycle time T"]);
        for (index, label) in labels.iter().enumerate() {
            assert!(!label.touches_any(&labels[..index]), "{}", label.text);
        }
    }

    #[test]
    fn a_title_with_no_room_is_cut_to_its_symbol() {
        assert_eq!(titles(&lettered(290.0)), ["Cost ($)", "r", "Cycle time T"]);
    }
}
