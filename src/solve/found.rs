//! What a search comes back with.

use crate::numeric::axis::Axis;
use crate::numeric::line::Minimum;

/// Past this many typical cycles, a cycle is no ordinary one.
const LONGEST_ORDINARY_CYCLE: f64 = 30.0;
/// Two descents of one valley end closer than this share of the loss.
const OTHER_VALLEY_GAIN: f64 = 1e-9;

/// The best point, and what the search of its first decision has to say.
#[derive(Clone)]
pub struct Found {
    pub point: Vec<f64>,
    pub outcome: Minimum,
    /// Whether the search was global, so that a runaway is sure.
    pub is_surveyed: bool,
    /// A point in each other valley that the search saw, the lowest first.
    pub other_valleys: Vec<Vec<f64>>,
    /// A better point with another choice and an absurdly long cycle, which is no optimum.
    pub far_rival: Option<Vec<f64>>,
}

impl Found {
    pub fn new(point: Vec<f64>, loss: f64) -> Self {
        let outcome = Minimum::new(point.first().copied().unwrap_or(0.0), loss);
        Self { point, outcome, is_surveyed: false, other_valleys: Vec::new(), far_rival: None }
    }

    pub fn loss(&self) -> f64 {
        self.outcome.value
    }

    /// Whether the loss kept falling toward an open end, so that the point is no optimum.
    pub fn has_run_away(&self) -> bool {
        self.outcome.runaway.is_some()
    }

    /// Takes the place of the `lowest` so far, if it is lower.
    pub fn keep_if_lower(self, lowest: &mut Option<Found>) {
        if lowest.as_ref().is_none_or(|lowest| self.loss() < lowest.loss()) {
            *lowest = Some(self);
        }
    }

    /// At the point of a further descent, with all that the wider search has learnt.
    pub fn moved_to(self, lower: Found) -> Self {
        let outcome = Minimum { is_cut_short: self.outcome.is_cut_short, ..lower.outcome };
        Self { point: lower.point, outcome, ..self }
    }

    /// With a choice added to each of its points.
    pub fn choosing(mut self, choice: &[f64]) -> Self {
        for point in self.other_valleys.iter_mut().chain([&mut self.point]) {
            point.extend(choice);
        }
        self
    }
}

/// Whether a loss is so far below another that it must lie in another valley.
pub fn is_below(loss: f64, other: f64) -> bool {
    loss < other - OTHER_VALLEY_GAIN * other.abs()
}

/// Whether a value of the first decision is not far out toward an open end.
pub fn is_ordinary(axis: &Axis, value: f64) -> bool {
    axis.upper.is_finite() || value < LONGEST_ORDINARY_CYCLE * axis.scale
}

/// Of policies at places along a line, those that are lower than their neighbours, the lowest
/// first. A level stretch counts once, and a place with no policy is a wall.
pub fn valleys_along(mut line: Vec<(f64, Option<Found>)>) -> Vec<Found> {
    line.sort_by(|(one, _), (other, _)| one.total_cmp(other));
    let losses: Vec<f64> =
        line.iter().map(|(_, found)| found.as_ref().map_or(f64::INFINITY, Found::loss)).collect();
    let loss =
        |index: Option<usize>| *index.and_then(|at| losses.get(at)).unwrap_or(&f64::INFINITY);
    let is_valley = |index: usize| {
        losses[index] < loss(index.checked_sub(1)) && losses[index] <= loss(Some(index + 1))
    };
    let line = line.into_iter().enumerate().filter(|(index, _)| is_valley(*index));
    let mut valleys: Vec<Found> = line.filter_map(|(_, (_, found))| found).collect();
    valleys.sort_by(|one, other| one.loss().total_cmp(&other.loss()));
    valleys
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_end_a_level_stretch_and_a_place_beside_a_wall_are_valleys() {
        let losses = [Some(3.0), Some(4.0), Some(1.0), Some(1.0), Some(5.0), Some(2.0), None];
        let policy = |(loss, at): (Option<f64>, u8)| {
            (f64::from(at), loss.map(|loss| Found::new(vec![f64::from(at)], loss)))
        };
        let valleys = valleys_along(losses.into_iter().zip(0..).map(policy).collect());
        assert_eq!(valleys.iter().map(|found| found.point[0]).collect::<Vec<_>>(), [2.0, 5.0, 0.0]);
    }
}
