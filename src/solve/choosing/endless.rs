//! What becomes of the choices at which ever longer cycles are better.

use super::chooser::{Chooser, MOST_ROUNDS, WORK_TO_SPARE};
use crate::numeric::budget;
use crate::numeric::line::Runaway;
use crate::solve::found::Found;

/// The work for a survey of what lies toward an open end.
const WORK_FOR_ENDLESS: i64 = 4_000_000;
/// The long cycles that are tried at each bound of the choice, in typical cycles of the best one.
const LONG_CYCLES: [f64; 3] = [10.0, FAR_CYCLE, 400.0];
/// No one would plan a cycle this many times as long as the typical one.
const FAR_CYCLE: f64 = 60.0;

impl Chooser<'_> {
    /// Whether a runaway is so far below the best policy that no further look can matter.
    pub(super) fn is_lost(&self) -> bool {
        let (Some(endless), Some(best)) = (&self.record.endless, self.record.best()) else {
            return false;
        };
        endless.loss() < best.loss() - best.loss().abs() && !self.has_far_rival()
    }

    /// Whether a policy is no runaway, or one that a wall has stopped nearby. Another choice may
    /// take that off the wall.
    pub(super) fn is_promising(&self, found: &Found) -> bool {
        let is_near = |typical: f64| found.point[0] < LONG_CYCLES[0] * typical;
        match found.outcome.runaway {
            None => found.loss().is_finite(),
            Some(Runaway::Grows) => self.typical_cycle().is_some_and(is_near),
            Some(Runaway::Shrinks) => false,
        }
    }

    /// The leader's typical cycle, if a cycle can be endless.
    fn typical_cycle(&self) -> Option<f64> {
        let case = self.problem.case(&self.leader.point).ok()?;
        let space = &case.outline.space;
        let first = (space.count() > 0).then(|| space.axis(&[]))?;
        first.upper.is_infinite().then_some(first.scale)
    }

    /// Notes the first long cycle that beats the best policy, as a hint of a runaway.
    pub(super) fn try_long_cycles(&mut self, choice: &[f64]) {
        let Some(typical) = self.typical_cycle() else { return };
        for length in LONG_CYCLES {
            let long = || self.judge.long_cycle(choice, length * typical);
            let Some(Some(mut long)) = budget::limited(WORK_TO_SPARE, long) else { return };
            if long.loss() < self.record.lowest_loss() {
                long.outcome.runaway = Some(Runaway::Grows);
                long.keep_if_lower(&mut self.record.endless);
                return;
            }
        }
    }

    /// A descent gives up early on its way to an open end. A survey tells what really lies there.
    pub(super) fn follow_endless(&mut self) {
        for _ in 0..MOST_ROUNDS {
            let before = self.record.lowest_loss();
            // What fades away tends to a loss of nothing, which cannot beat a profit.
            let may_win =
                |endless: &mut Found| !endless.is_surveyed && endless.loss().min(0.0) < before;
            let Some(hint) = self.record.endless.take_if(may_win) else { return };
            let survey = || self.judge.survey(self.problem.choice(&hint.point));
            if let Some(Ok(Some(survey))) = budget::limited(WORK_FOR_ENDLESS, survey) {
                let valleys = self.take_in(survey, f64::MAX);
                if self.record.best().is_none() {
                    self.descend_each(valleys);
                }
            }
            if self.record.endless.is_none() {
                self.record.endless = Some(hint);
                return;
            }
        }
    }

    /// Whether the runaway has another choice, and beats a profit only with absurd cycles. It does
    /// not cancel that optimum.
    pub(super) fn has_far_rival(&self) -> bool {
        let (Some(endless), Some(typical)) = (&self.record.endless, self.typical_cycle()) else {
            return false;
        };
        let (best, far) = (self.record.lowest_loss(), FAR_CYCLE * typical);
        let choice = self.problem.choice(&endless.point);
        endless.loss() < best
            && best < 0.0
            && endless.point[0] > far
            && choice != self.leaders_choice()
            && self.judge.long_cycle(choice, far).is_some_and(|long| long.loss() >= best)
    }
}
