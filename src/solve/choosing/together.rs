//! For a model with no algorithm of its own, all decisions descend together.

use super::judge::{Judge, Thoroughness};
use crate::error::Result;
use crate::numeric::axis::Axis;
use crate::numeric::budget;
use crate::numeric::descent::Descent;

use crate::solve::found::Found;
use crate::solve::nested::{Nested, Survey};
use crate::solve::problem::{Problem, axes_at};
use crate::solve::uncertainty::Uncertainty;
use crate::solve::valley::{self, ROOMY_STRIDE, WALL_AFTER_DESCENT, WALL_AFTER_SKETCH};

pub struct Together<'a> {
    pub problem: &'a Problem<'a>,
    pub criterion: Option<&'a Uncertainty>,
    pub survey: Survey,
}

impl Together<'_> {
    fn ended_by_wall(&self, mut found: Found, share: f64) -> Found {
        valley::mark_if_at_wall(self.problem, self.criterion, &mut found, share);
        found
    }
}

impl Judge for Together<'_> {
    fn glimpse(&self, choice: &[f64]) -> Result<Found> {
        let case = self.problem.case(choice)?;
        let own = case.outline.space.point(&|_, axis| axis.first_guess());
        let loss = case.loss(self.criterion, &own);
        Ok(Found::new(own, loss).choosing(choice))
    }

    fn sketch(&self, choice: &[f64], near: &Found, work: i64) -> Result<Found> {
        let axes_near = self.problem.axes(&near.point);
        let case = self.problem.case(choice)?;
        let space = &case.outline.space;
        let start =
            space.point(&|rank, axis| in_proportion(axis, &axes_near[rank], near.point[rank]));
        let axes = axes_at(space, &start);
        let descent = Descent { is_sketch: true, ..Descent::over(&axes, ROOMY_STRIDE) };
        let own =
            budget::capped(work, || valley::of_own(&case, space, self.criterion, descent, &start));
        Ok(self.ended_by_wall(own.choosing(choice), WALL_AFTER_SKETCH))
    }

    fn survey(&self, choice: &[f64]) -> Result<Option<Found>> {
        let case = self.problem.case(choice)?;
        let space = &case.outline.space;
        let mut found = Nested::new(&case, space, self.criterion).minimise(self.survey, None)?;
        // With the choice free, a bound of the last decision may be better than its best value here.
        if let [before @ .., last] = &found.point[..]
            && !found.has_run_away()
        {
            let Axis { lower, upper, grain, .. } = space.axis(before);
            if upper.is_finite() && grain.is_none() {
                let bounds = [lower, upper].into_iter().filter(|bound| bound != last);
                found.other_valleys.splice(..0, bounds.map(|bound| [before, &[bound]].concat()));
            }
        }
        Ok(Some(self.ended_by_wall(found.choosing(choice), WALL_AFTER_DESCENT)))
    }

    fn descend(&self, start: &[f64], to_beat: f64, work: i64) -> Result<Found> {
        let bottom =
            budget::capped(work, || valley::of_all(self.problem, self.criterion, start, to_beat));
        Ok(self.ended_by_wall(bottom, WALL_AFTER_DESCENT))
    }

    fn long_cycle(&self, choice: &[f64], length: f64) -> Option<Found> {
        let case = self.problem.case(choice).ok()?;
        let space = &case.outline.space;
        let with_share = |share: f64| {
            let own =
                space.point(&|rank, axis| if rank == 0 { length } else { axis.at_share(share) });
            let loss = case.loss(self.criterion, &own);
            Found::new(own, loss).choosing(choice)
        };
        let shares = if space.count() > 1 { &[1.0, 0.0][..] } else { &[1.0] };
        shares
            .iter()
            .copied()
            .map(with_share)
            .min_by(|one, other| one.loss().total_cmp(&other.loss()))
    }

    fn thoroughness(&self) -> Thoroughness {
        Thoroughness { steps: 16, valleys: 5 }
    }
}

/// The value that is to its axis as `value` is to the `other`.
fn in_proportion(axis: &Axis, other: &Axis, value: f64) -> f64 {
    if axis.goes_by_scale() {
        axis.nearest(value * (axis.scale / other.scale))
    } else {
        axis.matching(other, value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::axis::Terrain;

    #[test]
    fn a_cycle_follows_its_scale_and_a_stockout_its_share() {
        let cycle = |scale| Axis::positive(Terrain::Rough).scaled(scale);
        let stockout = |length| Axis::between(0.0, length, Terrain::Rough);
        assert_eq!(in_proportion(&cycle(6.0), &cycle(2.0), 4.0), 12.0);
        assert_eq!(in_proportion(&stockout(12.0), &stockout(4.0), 3.0), 9.0);
    }
}
