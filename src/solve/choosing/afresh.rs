//! For a model with an algorithm of its own, each choice is solved in full. The loss may then have
//! many teeth along a parameter, but a solve is quick, so many choices are tried.

use super::judge::{Judge, Thoroughness};
use crate::error::Result;
use crate::numeric::axis::Axis;
use crate::numeric::budget;
use crate::numeric::descent::Descent;
use crate::solve::found::{Found, is_below};
use crate::solve::problem::Problem;
use crate::solve::valley;

/// An algorithm counts no work of its own, so it is charged this for each number of its policy.
const WORK_PER_NUMBER: i64 = 100;
/// The work for following a cliff, count by count.
const WORK_FOR_CLIFFS: i64 = 15_000_000;

pub struct Afresh<'a> {
    pub problem: &'a Problem<'a>,
    /// The best own decisions for a choice.
    pub solve: &'a dyn Fn(&[f64]) -> Result<Found>,
}

impl Judge for Afresh<'_> {
    fn glimpse(&self, choice: &[f64]) -> Result<Found> {
        let found = (self.solve)(choice)?;
        budget::spend(WORK_PER_NUMBER * found.point.len() as i64);
        Ok(Found { is_surveyed: true, ..found.choosing(choice) })
    }

    fn sketch(&self, choice: &[f64], _near: &Found, _work: i64) -> Result<Found> {
        self.glimpse(choice)
    }

    fn survey(&self, _choice: &[f64]) -> Result<Option<Found>> {
        Ok(None)
    }

    fn descend(&self, start: &[f64], to_beat: f64, _work: i64) -> Result<Found> {
        let axes: Vec<Axis> = self.problem.chosen_axes().cloned().collect();
        let loss = |choice: &[f64]| self.glimpse(choice).map_or(f64::NAN, |own| own.loss());
        let descent = Descent { to_beat, ..Descent::over(&axes, valley::SHORT_STRIDE) };
        let began = budget::remaining();
        let mut bottom = descent.from(self.problem.choice(start), &loss);
        while budget::spent_since(began) < WORK_FOR_CLIFFS {
            let others = beside_cliffs(&axes, &bottom.at)
                .into_iter()
                .map(|start| descent.from(&start, &loss));
            match others.min_by(|one, other| one.value.total_cmp(&other.value)) {
                Some(other) if is_below(other.value, bottom.value.min(to_beat)) => bottom = other,
                _ => break,
            }
        }
        self.glimpse(&bottom.at)
    }

    fn thoroughness(&self) -> Thoroughness {
        Thoroughness { steps: 256, valleys: 8 }
    }
}

/// A step of a count may land on top of a cliff, which only another parameter can get off. These
/// are the choices one step away, with each other parameter at each of its bounds.
fn beside_cliffs(axes: &[Axis], choice: &[f64]) -> Vec<Vec<f64>> {
    let ranks = |is_count: bool| {
        (0..axes.len()).filter(move |rank| axes[*rank].grain.is_some() == is_count)
    };
    let mut starts = Vec::new();
    for (count, other) in
        ranks(true).flat_map(|count| ranks(false).map(move |other| (count, other)))
    {
        for step in [-1.0, 1.0] {
            for bound in [axes[other].lower, axes[other].upper] {
                let mut start = choice.to_vec();
                (start[count], start[other]) = (axes[count].nearest(choice[count] + step), bound);
                starts.push(start);
            }
        }
    }
    starts
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::axis::Terrain;

    #[test]
    fn only_a_count_beside_a_real_number_has_starts_beside_cliffs() {
        let axes =
            [Axis::counting(1.0, 9.0, Terrain::Hills), Axis::between(0.0, 0.5, Terrain::Hills)];
        assert_eq!(
            beside_cliffs(&axes, &[4.0, 0.2]),
            [[3.0, 0.0], [3.0, 0.5], [5.0, 0.0], [5.0, 0.5]]
        );
        assert!(beside_cliffs(&axes[1..], &[0.2]).is_empty());
    }
}
