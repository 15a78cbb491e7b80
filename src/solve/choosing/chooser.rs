//! Descends from one choice, and then looks for a lower valley: along each chosen parameter, and
//! among the model's own decisions. That repeats until no look finds one. Last come choices all over
//! the box, and very long cycles.
//!
//! A poor choice, such as a price at which nothing sells, has long cycles that are slow to price. So
//! each look has an allowance of work, counted in policies as costly as the best one.

use super::judge::Judge;
use super::record::Record;
use super::sampling::sample_range;
use super::start::first_start;
use crate::error::{ErrorKind, Result};
use crate::numeric::axis::scattered;
use crate::numeric::budget;
use crate::solve::found::{Found, is_below, valleys_along};
use crate::solve::problem::{Problem, too_large};
use crate::solve::uncertainty::Uncertainty;

/// The best policy seldom changes its valley more than twice.
pub(super) const MOST_ROUNDS: usize = 4;
/// The allowances, in policies. In units of work, each is kept within the two limits below,
/// unless that would not be enough for a sketch.
const POLICIES_FOR_SKETCH: i64 = 80;
const POLICIES_FOR_DESCENT: i64 = 4000;
const LEAST_ALLOWANCE: i64 = 100_000;
const MOST_ALLOWANCE: i64 = 6_000_000;
/// Looks that are only for good measure stop after this much work, some hundredths of a second.
pub(super) const WORK_TO_SPARE: i64 = 500_000;
/// The surveys at the bounds may have more, where a policy is costly.
const POLICIES_TO_SPARE: i64 = 1200;
const MOST_WORK_TO_SPARE: i64 = 2_000_000;
/// No look starts after this much work, which is most of a second.
const MOST_WORK: i64 = 25_000_000;
/// The choices inside the box that are surveyed if no optimum has been found.
const SURVEYS_INSIDE: usize = 5;
/// The scattered choices for each parameter after the first.
const SCATTERED_PER_AXIS: usize = 6;
/// The step, as a share of a range, that looks for an edge. A descent ends far closer.
const STEP_TO_EDGE: f64 = 1e-7;

pub struct Chooser<'a> {
    pub(super) problem: &'a Problem<'a>,
    criterion: Option<&'a Uncertainty>,
    pub(super) judge: &'a dyn Judge,
    pub(super) record: Record,
    /// The best policy so far, or else the start, and the work of pricing it.
    pub(super) leader: Found,
    work_of_leader: i64,
    /// The reading of the budget at the start.
    began: i64,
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

    pub(super) fn leaders_choice(&self) -> Vec<f64> {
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

    pub(super) fn descend_each(&mut self, starts: impl IntoIterator<Item = Vec<f64>>) {
        for start in starts.into_iter().take(self.judge.thoroughness().valleys) {
            if self.is_lost() || self.is_out_of_work() {
                break;
            }
            self.descend(&start);
        }
    }

    /// Takes each look from the leader in turn, until none of them finds a better policy.
    fn look_around(&mut self) -> Result<()> {
        let parameters = self.problem.chosen_axes().len();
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

    /// Descends from a survey's best policy if that beats a `known` loss. Gives its other valleys.
    pub(super) fn take_in(&mut self, mut survey: Found, known: f64) -> Vec<Vec<f64>> {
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

    /// Tries the bounds of the choice and scattered choices, as far as there is work to spare.
    fn look_further(&mut self) {
        let bounds = self.choices_at_bounds();
        let inside =
            self.scattered(1..=SCATTERED_PER_AXIS * (self.problem.inputs.chosen.len() - 1));
        for choice in &bounds {
            self.try_long_cycles(choice);
        }
        self.while_sparing(WORK_TO_SPARE, &inside, &|chooser, choice, _| {
            chooser.try_long_cycles(choice)
        });

        // Before there is said to be no optimum, surveys must confirm that inside the box too.
        let doubted = if self.record.best().is_none() { SURVEYS_INSIDE } else { 0 };
        let surveyed = [self.scattered(0..doubted), bounds].concat();
        let work = self.allowance(POLICIES_TO_SPARE).clamp(WORK_TO_SPARE, MOST_WORK_TO_SPARE);
        self.while_sparing(work, &surveyed, &Self::survey_within);

        self.while_sparing(WORK_TO_SPARE, &inside, &|chooser, choice, _| {
            if let Some(sketch) = chooser.sketch(choice) {
                chooser.descend(&sketch.point);
            }
        });
    }

    /// Looks at each choice, until that has taken some `work`. `look` is told how much is left.
    fn while_sparing(
        &mut self,
        work: i64,
        choices: &[Vec<f64>],
        look: &dyn Fn(&mut Self, &[f64], i64),
    ) {
        let began = budget::remaining();
        for choice in choices.iter().take_while(|_| budget::spent_since(began) < work) {
            look(self, choice, work - budget::spent_since(began));
        }
    }

    /// Descends from the best policy for a choice, unless a scan has seen its valley.
    fn survey_within(&mut self, choice: &[f64], work: i64) {
        if let Some(Ok(Some(survey))) = budget::limited(work, || self.judge.survey(choice)) {
            let is_known = self.record.has_scanned(choice, &survey);
            self.take_in(survey, if is_known { self.record.lowest_loss() } else { f64::MAX });
        }
    }

    fn scattered(&self, indices: impl Iterator<Item = usize>) -> Vec<Vec<f64>> {
        indices.map(|index| scattered(self.problem.chosen_axes(), index, 1.0)).collect()
    }

    /// The leader's choice, with one parameter moved to a bound.
    fn choices_at_bounds(&self) -> Vec<Vec<f64>> {
        let mut choices = Vec::new();
        for (rank, axis) in self.problem.chosen_axes().enumerate() {
            for bound in [axis.upper, axis.lower] {
                let mut choice = self.leaders_choice();
                if std::mem::replace(&mut choice[rank], bound) != bound {
                    choices.push(choice);
                }
            }
        }
        choices
    }

    fn into_lowest(mut self) -> Result<Found> {
        let (has_far_rival, is_out_of_work) = (self.has_far_rival(), self.is_out_of_work());
        let far_rival = self.record.endless.take_if(|_| has_far_rival).map(|endless| endless.point);
        let mut lowest = self.record.into_lowest().unwrap_or(self.leader);
        check_has_optimum_nearby(self.problem, self.judge, &lowest)?;
        lowest.outcome.is_cut_short |= is_out_of_work;
        Ok(Found { far_rival, ..lowest })
    }
}

/// The edge of the choices that have an optimum is no optimum itself.
fn check_has_optimum_nearby(problem: &Problem, judge: &dyn Judge, lowest: &Found) -> Result<()> {
    for (rank, axis) in problem.chosen_axes().enumerate().filter(|(_, axis)| axis.grain.is_none()) {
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
