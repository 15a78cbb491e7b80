//! Descends from one choice, and then looks for a lower valley: along each chosen parameter, and
//! among the model's own decisions. That repeats until no look finds one. Last come choices all over
//! the box, and very long cycles.
//!
//! A poor choice, such as a price at which nothing sells, has long cycles that are slow to price. So
//! each look has an allowance of work, counted in policies as costly as the best one.

use super::judge::Judge;
use super::record::Record;
use super::sampling::{self, MOST_CLOSINGS, sample_range, scattered};
use crate::error::{ErrorKind, Result};
use crate::numeric::axis::Axis;
use crate::numeric::budget;
use crate::numeric::line::Runaway;
use crate::solve::found::{Found, is_below, valleys_along};
use crate::solve::problem::{MOST_CHOICES_TRIED, Problem, too_large};
use crate::solve::uncertainty::Uncertainty;

/// The best policy seldom changes its valley more than twice.
const MOST_ROUNDS: usize = 4;
/// The glimpses from which a start is picked: so many all over the box, and so many that close in.
const SCATTERED_GLIMPSES: usize = 5;
const CLOSING_GLIMPSES: usize = 3;
/// The allowances, in policies. In units of work, each is kept within the two limits below,
/// unless that would not be enough for a sketch.
const POLICIES_FOR_SKETCH: i64 = 80;
const POLICIES_FOR_DESCENT: i64 = 4000;
const LEAST_ALLOWANCE: i64 = 100_000;
const MOST_ALLOWANCE: i64 = 6_000_000;
/// Looks that are only for good measure stop after this much work, some hundredths of a second.
const WORK_TO_SPARE: i64 = 500_000;
/// The surveys at the bounds may have more, where a policy is costly.
const POLICIES_TO_SPARE: i64 = 1200;
const MOST_WORK_TO_SPARE: i64 = 2_000_000;
/// No look starts after this much work, which is most of a second.
const MOST_WORK: i64 = 25_000_000;
/// The work for a survey of what lies toward an open end.
const WORK_FOR_ENDLESS: i64 = 4_000_000;
/// The scattered choices for each parameter after the first.
const SCATTERED_PER_AXIS: usize = 6;
/// The long cycles that are tried at each bound of the choice, in typical cycles of the best one.
const LONG_CYCLES: [f64; 3] = [10.0, FAR_CYCLE, 400.0];
/// No one would plan a cycle this many times as long as the typical one.
const FAR_CYCLE: f64 = 60.0;
/// The step, as a share of a range, that looks for an edge. A descent ends far closer.
const STEP_TO_EDGE: f64 = 1e-7;

pub struct Chooser<'a> {
    problem: &'a Problem<'a>,
    criterion: Option<&'a Uncertainty>,
    judge: &'a dyn Judge,
    record: Record,
    /// The best policy so far, or else the start, and the work of pricing it.
    leader: Found,
    work_of_leader: i64,
    /// The reading of the budget at the start.
    began: i64,
}

fn axes<'a>(problem: &'a Problem) -> impl ExactSizeIterator<Item = &'a Axis> {
    problem.inputs.chosen.iter().map(|chosen| &chosen.axis)
}

impl<'a> Chooser<'a> {
    /// The best own decisions, followed by the best choice.
    pub fn minimise(
        problem: &'a Problem,
        criterion: Option<&'a Uncertainty>,
        judge: &'a dyn Judge,
    ) -> Result<Found> {
        let (began, mut record) = (budget::remaining(), Record::default());
        let Some(start) = first_start(problem, judge, &mut record) else {
            return Err(record.failure.unwrap_or_else(too_large));
        };
        let mut chooser = Self {
            problem,
            criterion,
            judge,
            record,
            leader: start.clone(),
            work_of_leader: 0,
            began,
        };
        chooser.follow(start);
        chooser.descend(&chooser.leader.point.clone());
        for round in 0..MOST_ROUNDS {
            chooser.look_around()?;
            let before = chooser.record.lowest_loss();
            if round == 0 && !chooser.is_lost() {
                chooser.look_further();
            }
            chooser.follow_endless();
            if !is_below(chooser.record.lowest_loss(), before) {
                break;
            }
        }
        chooser.into_lowest()
    }

    fn follow(&mut self, leader: Found) {
        let price = || self.problem.loss_under(self.criterion, &leader.point);
        (_, self.work_of_leader) = budget::measured(price);
        self.leader = leader;
    }

    fn allowance(&self, policies: i64) -> i64 {
        let most = MOST_ALLOWANCE.max(POLICIES_FOR_SKETCH * self.work_of_leader);
        (policies * self.work_of_leader).clamp(LEAST_ALLOWANCE, most)
    }

    fn leaders_choice(&self) -> Vec<f64> {
        self.problem.choice(&self.leader.point).to_vec()
    }

    fn sketch(&mut self, choice: &[f64]) -> Option<Found> {
        let sketch = self.judge.sketch(choice, &self.leader, self.allowance(POLICIES_FOR_SKETCH));
        let promising = sketch.clone().ok().filter(|sketch| self.is_promising(sketch));
        self.record.sift(sketch);
        promising
    }

    fn descend(&mut self, start: &[f64]) {
        let work = self.allowance(POLICIES_FOR_DESCENT);
        let outcome = self.judge.descend(start, self.record.lowest_loss(), work);
        let Some(bottom) = self.record.sift(outcome) else { return };
        let is_lowest = bottom.loss() < self.record.lowest_loss();
        let must_go_on = is_lowest && bottom.outcome.is_cut_short && !self.is_out_of_work();
        if is_lowest {
            self.follow(bottom.clone());
        }
        if must_go_on && bottom.point != start {
            self.descend(&bottom.point);
        } else {
            self.record.add_bottom(bottom);
        }
    }

    fn descend_each(&mut self, starts: impl IntoIterator<Item = Vec<f64>>) {
        for start in starts.into_iter().take(self.judge.thoroughness().valleys) {
            if self.is_lost() || self.is_out_of_work() {
                break;
            }
            self.descend(&start);
        }
    }

    /// Takes each look from the leader in turn, until none of them finds a better policy.
    fn look_around(&mut self) -> Result<()> {
        let parameters = axes(self.problem).len();
        let mut fruitless = 0;
        for look in (0..=parameters).cycle().take(MOST_ROUNDS * (parameters + 1)) {
            if fruitless > parameters || self.is_lost() || self.is_out_of_work() {
                break;
            }
            let before = self.record.lowest_loss();
            if look < parameters {
                self.scan(look);
            } else if let Some(survey) = self.judge.survey(&self.leaders_choice())? {
                let valleys = self.take_in(survey, before);
                self.descend_each(valleys);
            }
            fruitless = if is_below(self.record.lowest_loss(), before) { 0 } else { fruitless + 1 };
        }
        Ok(())
    }

    fn is_out_of_work(&self) -> bool {
        budget::spent_since(self.began) > MOST_WORK || budget::exhausted()
    }

    /// Whether a runaway is so far below the best policy that no further look can matter.
    fn is_lost(&self) -> bool {
        let (Some(endless), Some(best)) = (&self.record.endless, self.record.best()) else {
            return false;
        };
        endless.loss() < best.loss() - best.loss().abs() && !self.has_far_rival()
    }

    /// Whether a policy is no runaway, or one that a wall has stopped nearby. Another choice may
    /// take that off the wall.
    fn is_promising(&self, found: &Found) -> bool {
        let is_near = |typical: f64| found.point[0] < LONG_CYCLES[0] * typical;
        match found.outcome.runaway {
            None => found.loss().is_finite(),
            Some(Runaway::Grows) => self.typical_cycle().is_some_and(is_near),
            Some(Runaway::Shrinks) => false,
        }
    }

    /// Descends from a survey's best policy if that beats a `known` loss. Gives its other valleys.
    fn take_in(&mut self, mut survey: Found, known: f64) -> Vec<Vec<f64>> {
        let valleys = std::mem::take(&mut survey.other_valleys);
        let is_worth_descending = is_below(survey.loss(), known) && self.is_promising(&survey);
        let start = survey.point.clone();
        self.record.sift(Ok(survey));
        if is_worth_descending {
            self.descend(&start);
        }
        valleys
    }

    /// Sketches choices along one parameter, and descends each new valley.
    fn scan(&mut self, rank: usize) {
        let axis = &self.problem.inputs.chosen[rank].axis;
        let (mut choice, leader) = (self.leaders_choice(), self.leader.clone());
        let mut scanned = vec![(choice[rank], Some(leader.clone()))];
        sample_range(self.judge.thoroughness().steps, &mut |share| {
            choice[rank] = axis.nearest(axis.at_share(share));
            let known = scanned.iter().position(|(at, _)| *at == choice[rank]);
            let index = known.unwrap_or_else(|| {
                scanned.push((choice[rank], self.sketch(&choice)));
                scanned.len() - 1
            });
            scanned[index].1.as_ref().map_or(f64::NAN, Found::loss)
        });
        self.record.scanned.extend(scanned.iter().filter_map(|(_, sketch)| sketch.clone()));
        let valleys = valleys_along(scanned).into_iter().map(|found| found.point);
        self.descend_each(valleys.filter(|point| *point != leader.point));
    }

    /// Tries long cycles at each bound of the choice, and at scattered choices. With work to spare,
    /// it then descends from those choices.
    fn look_further(&mut self) {
        let bounds = self.choices_at_bounds();
        let count = SCATTERED_PER_AXIS * (axes(self.problem).len() - 1);
        let scattered: Vec<_> =
            (1..=count).map(|index| scattered(axes(self.problem), index, 0)).collect();
        let began = budget::remaining();
        for choice in bounds
            .iter()
            .chain(scattered.iter().take_while(|_| budget::spent_since(began) < WORK_TO_SPARE))
        {
            self.try_long_cycles(choice);
        }
        let (began, allowed) =
            (budget::remaining(), self.allowance(POLICIES_TO_SPARE).max(WORK_TO_SPARE));
        let spare = || allowed.min(MOST_WORK_TO_SPARE) - budget::spent_since(began);
        // Before there is said to be no optimum, surveys must confirm that inside the box too.
        let inside =
            (0..SCATTERED_GLIMPSES).map(|index| sampling::scattered(axes(self.problem), index, 0));
        let inside: Vec<_> = inside.filter(|_| self.record.best().is_none()).collect();
        for choice in inside.iter().chain(&bounds).take_while(|_| spare() > 0) {
            if let Some(Ok(Some(survey))) = budget::limited(spare(), || self.judge.survey(choice)) {
                let is_known = self.record.has_scanned(choice, &survey);
                self.take_in(survey, if is_known { self.record.lowest_loss() } else { f64::MAX });
            }
        }
        let began = budget::remaining();
        for choice in scattered.iter().take_while(|_| budget::spent_since(began) < WORK_TO_SPARE) {
            if let Some(sketch) = self.sketch(choice) {
                self.descend(&sketch.point);
            }
        }
    }

    /// The leader's choice, with one parameter moved to a bound.
    fn choices_at_bounds(&self) -> Vec<Vec<f64>> {
        let mut choices = Vec::new();
        for (rank, axis) in axes(self.problem).enumerate() {
            for bound in [axis.upper, axis.lower] {
                let mut choice = self.leaders_choice();
                if std::mem::replace(&mut choice[rank], bound) != bound {
                    choices.push(choice);
                }
            }
        }
        choices
    }

    /// The leader's typical cycle, if a cycle can be endless.
    fn typical_cycle(&self) -> Option<f64> {
        let case = self.problem.case(&self.leader.point).ok()?;
        let space = &case.outline.space;
        let first = (space.count() > 0).then(|| space.axis(&[]))?;
        first.upper.is_infinite().then_some(first.scale)
    }

    /// Notes the first long cycle that beats the best policy, as a hint of a runaway.
    fn try_long_cycles(&mut self, choice: &[f64]) {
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
    fn follow_endless(&mut self) {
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

    fn into_lowest(mut self) -> Result<Found> {
        let (has_far_rival, is_out_of_work) = (self.has_far_rival(), self.is_out_of_work());
        let far_rival = self.record.endless.take_if(|_| has_far_rival).map(|endless| endless.point);
        let mut lowest = self.record.into_lowest().unwrap_or(self.leader);
        check_has_optimum_nearby(self.problem, self.judge, &lowest)?;
        lowest.outcome.is_cut_short |= is_out_of_work;
        Ok(Found { far_rival, ..lowest })
    }

    /// Whether the runaway has another choice, and beats a profit only with absurd cycles. It does
    /// not cancel that optimum.
    fn has_far_rival(&self) -> bool {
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

/// The best glimpse that leads to an optimum, or else any that has a loss.
fn first_start(problem: &Problem, judge: &dyn Judge, record: &mut Record) -> Option<Found> {
    let first = (0..SCATTERED_GLIMPSES).map(|index| (index, 0));
    let closing = (1..=MOST_CLOSINGS).map(|closings| (0, closings));
    let others = (SCATTERED_GLIMPSES..MOST_CHOICES_TRIED).map(|index| (index, 0));
    let mut choices = first.chain(closing).chain(others).peekable();
    let (began, mut any) = (budget::remaining(), None);
    while choices.peek().is_some() && (any.is_none() || budget::spent_since(began) < WORK_TO_SPARE)
    {
        let batch = choices.by_ref().take(SCATTERED_GLIMPSES + CLOSING_GLIMPSES);
        let glimpse = |(index, closings)| {
            record.sift(judge.glimpse(&scattered(axes(problem), index, closings)))
        };
        let mut glimpses: Vec<Found> = batch.filter_map(glimpse).collect();
        glimpses.sort_by(|one, other| one.loss().total_cmp(&other.loss()));
        for glimpse in glimpses {
            let sketch = judge.sketch(problem.choice(&glimpse.point), &glimpse, WORK_TO_SPARE);
            if let Some(start) = record.sift(sketch) {
                return Some(start);
            }
            any.get_or_insert(glimpse);
        }
    }
    let unpriced = || judge.glimpse(&problem.first.choice()).ok();
    any.or_else(|| record.endless.clone()).or_else(unpriced)
}

/// The edge of the choices that have an optimum is no optimum itself.
fn check_has_optimum_nearby(problem: &Problem, judge: &dyn Judge, lowest: &Found) -> Result<()> {
    for (rank, axis) in axes(problem).enumerate().filter(|(_, axis)| axis.grain.is_none()) {
        for step in [STEP_TO_EDGE, -STEP_TO_EDGE] {
            let mut choice = problem.choice(&lowest.point).to_vec();
            choice[rank] = axis.nearest(choice[rank] + step * axis.width());
            match judge.glimpse(&choice) {
                Err(error) if error.kind == ErrorKind::NoOptimum => return Err(error),
                _ => {}
            }
        }
    }
    Ok(())
}
