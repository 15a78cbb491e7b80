//! Says in plain words why there is no optimum, and which ordinary cycle is best.

use super::case::Case;
use super::found::{Found, is_ordinary};
use super::problem::Problem;
use super::uncertainty::Uncertainty;
use super::valley;
use crate::digits::brief;
use crate::error::Error;
use crate::model::{Endless, Goal, Role};
use crate::numeric::budget;
use crate::stock_cycle::Rate;

/// The valleys that are descended in search of the best ordinary cycle, and the work for each.
const MOST_VALLEYS: usize = 3;
const WORK_FOR_VALLEY: i64 = 1_500_000;

/// The direction in which the objective keeps improving.
#[derive(Clone, Copy, PartialEq)]
pub enum Cause {
    FreeOrders,
    CheapStock,
    CheapShortage,
}

/// A search that ended at no optimum.
pub struct Refusal<'a> {
    pub problem: &'a Problem<'a>,
    pub case: &'a Case,
    pub criterion: Option<&'a Uncertainty>,
    pub found: &'a Found,
    pub cause: Cause,
}

impl Refusal<'_> {
    pub fn error(&self) -> Error {
        if let Some(field) = self.demand_field().filter(|_| self.has_no_demand()) {
            let reason = "There is no optimum: demand is zero, so there is nothing to order.";
            return Error::no_optimum(field, reason);
        }
        let (field, finding) = self.finding();
        Error::no_optimum(field, format!("There is no optimum: {finding}.{}", self.advice()))
    }

    /// For a search that ended where a formula stops making sense, as `wall` says. That may be the
    /// very cause of long cycles, as production that can just keep up is.
    pub fn at_wall(&self, wall: Error) -> Error {
        let is_cause = |endless: Endless| {
            endless != Endless::ProductionNeverStops || wall.field == Rate::Production.name()
        };
        if self.endless().is_some_and(is_cause) {
            return self.error();
        }
        let reason = format!("{} Up to there, {}.{}", wall.reason, self.trend(), self.advice());
        Error { reason, ..wall }
    }

    fn trend(&self) -> &'static str {
        match self.problem.goal() {
            Goal::Cost => "the cost keeps falling",
            Goal::Profit => "the profit keeps rising",
        }
    }

    fn endless(&self) -> Option<Endless> {
        self.case.mechanics.why_endless(&self.case.centre, self.problem.own(&self.found.point))
    }

    /// A chosen price that drives all buyers away is the search's doing, and not the demand's fault.
    fn has_no_demand(&self) -> bool {
        let is_absent = |case: &Case| {
            let own = self.problem.own(&self.found.point);
            case.mechanics.why_endless(&case.centre, own) == Some(Endless::NoDemand)
        };
        let lowest: Vec<f64> = self.problem.chosen_axes().map(|axis| axis.lower).collect();
        is_absent(self.case) && is_absent(&self.problem.case_or_first(&lowest))
    }

    /// The field at fault, and why.
    fn finding(&self) -> (&str, String) {
        let (field, words) = self.usual_cause();
        let loses_money = self.problem.goal() == Goal::Profit && self.found.loss() >= 0.0;
        if !loses_money || self.cause == Cause::FreeOrders {
            (field, format!("{} {words}", self.trend()))
        } else if let Some(price) = self.chosen_price() {
            (price, "every price loses money, so it is best to sell nothing".into())
        } else {
            (field, format!("every cycle loses money, and the loss keeps falling {words}"))
        }
    }

    fn usual_cause(&self) -> (&'static str, &'static str) {
        let blame = self.problem.model.blame;
        let (field, words) = match self.cause {
            Cause::FreeOrders => {
                let words = "as orders get smaller and more frequent, because placing one is free or nearly so";
                return (blame.free_orders, words);
            }
            Cause::CheapStock if self.problem.goal() == Goal::Profit && self.found.loss() < 0.0 => {
                (
                    blame.cheap_stock,
                    "as orders get larger, because more stock earns more than it costs to keep",
                )
            }
            Cause::CheapStock => (
                blame.cheap_stock,
                "as orders get larger, because keeping more stock costs too little",
            ),
            Cause::CheapShortage => (
                blame.cheap_shortage,
                "as the shortage gets longer, so not stocking at all is best",
            ),
        };
        match self.endless() {
            Some(Endless::NoDemand | Endless::DemandDiesAway) => (
                self.demand_field().unwrap_or(field),
                "as the cycle gets longer, because demand dies away",
            ),
            Some(Endless::ProductionNeverStops) => (
                Rate::Production.name(),
                "as the runs get longer, so never stopping production is best",
            ),
            None => (field, words),
        }
    }

    /// The demand's formula, or the first parameter that makes up the demand.
    fn demand_field(&self) -> Option<&'static str> {
        let model = self.problem.model;
        if model.takes_formulas {
            return Some(Rate::Demand.name());
        }
        let is_demand = |role| matches!(role, Role::Demand | Role::DemandTerm(_));
        Some(model.parameters.iter().find(|own| own.role.is_some_and(is_demand))?.name)
    }

    /// The name of a chosen parameter that sets the selling price.
    fn chosen_price(&self) -> Option<&str> {
        let inputs = &self.problem.inputs;
        let is_price = |index: &usize| {
            inputs.parameter(*index).role == Some(Role::SellingPrice)
                || self.case.mechanics.sets_price(*index)
        };
        inputs
            .chosen
            .iter()
            .map(|chosen| chosen.index)
            .find(is_price)
            .map(|index| inputs.names[index])
    }

    fn advice(&self) -> String {
        let takes_cycle_time = self.problem.model.parameter_playing(Role::CycleTime).is_some();
        let Some(best) = self.best_ordinary_cycle() else {
            let advice = " To plan a cycle of a set length, give a cycle time.";
            return if takes_cycle_time { advice.into() } else { String::new() };
        };
        let goal = self.problem.goal();
        let how = if takes_cycle_time {
            " Give its length as the cycle time to see its plan."
        } else {
            ""
        };
        format!(
            " The best ordinary cycle has {}, and a {} of {}.{how}",
            self.problem.first_and_chosen(&best.point),
            goal.word(),
            brief(goal.signed(best.loss())),
        )
    }

    /// The lowest bottom of a valley that does not lie far out.
    fn best_ordinary_cycle(&self) -> Option<Found> {
        let Self { problem, criterion, found, .. } = *self;
        let is_near = |point: &[f64]| is_ordinary(&problem.axes(point)[0], point[0]);
        let here = (!found.has_run_away()).then_some(&found.point);
        let starts = here.into_iter().chain(&found.other_valleys).filter(|point| is_near(point));
        let descend = |start: &Vec<f64>| {
            let descent = || valley::of_all(problem, criterion, start, f64::INFINITY);
            let mut bottom = budget::capped(WORK_FOR_VALLEY, descent);
            valley::mark_if_at_wall(problem, criterion, &mut bottom, valley::WALL_AFTER_DESCENT);
            bottom
        };
        let is_ordinary_bottom = |bottom: &Found| !bottom.has_run_away() && is_near(&bottom.point);
        let bottoms = starts.take(MOST_VALLEYS).map(descend).filter(is_ordinary_bottom);
        bottoms.min_by(|one, other| one.loss().total_cmp(&other.loss()))
    }
}

impl Problem<'_> {
    /// The first decision and the chosen parameters, as in "T = 2.5 and p = 40".
    pub(super) fn first_and_chosen(&self, point: &[f64]) -> String {
        let chosen = self.chosen_decisions().iter().zip(self.choice(point));
        let named = [(&self.decisions[0], &point[0])].into_iter().chain(chosen);
        let parts: Vec<String> = named
            .map(|(decision, value)| format!("{} = {}", decision.symbol, brief(*value)))
            .collect();
        match &parts[..] {
            [others @ .., last] if !others.is_empty() => {
                format!("{} and {last}", others.join(", "))
            }
            _ => parts.concat(),
        }
    }
}
