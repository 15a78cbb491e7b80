//! What reports and charts are made from: one solved problem, and what is compared with it.

use crate::error::Result;
use crate::model::{Decision, Delivery, Model, Role, StockPath, Wording};
use crate::models::common::quantities;
use crate::solve::{Case, Problem, Solution, solve};
use crate::spec::Spec;
use crate::units::{Calendar, UnitNames};
use serde::Deserialize;
use std::rc::Rc;
use tsify::Tsify;

/// An earlier scenario with its best policy, kept for comparison.
#[derive(Clone, Debug, Deserialize, Tsify)]
pub struct Pinned {
    #[serde(rename = "scenario")]
    pub spec: Spec,
    pub result: Solution,
}

/// All that the page has on its desk, as plain data.
#[derive(Clone, Debug, Deserialize, Tsify)]
#[tsify(rename = "Study")]
pub struct StudyRequest {
    #[serde(rename = "scenario")]
    pub spec: Spec,
    /// The optimum.
    pub result: Solution,
    pub units: UnitNames,
    #[serde(default)]
    pub calendar: Calendar,
    /// The result of a policy being tried.
    pub trial: Option<Solution>,
    pub pinned: Option<Pinned>,
    /// Whether the optimum must not be given away.
    pub hidden: bool,
    /// The names of the two decisions that the surface is drawn over, if not the first two.
    #[serde(default)]
    #[tsify(optional)]
    pub plane: Option<[String; 2]>,
}

impl StudyRequest {
    /// Solves a scenario, with nothing tried, pinned or hidden.
    pub fn of(spec: Spec) -> Result<Self> {
        Ok(Self {
            result: solve(&spec)?,
            spec,
            units: UnitNames::default(),
            calendar: Calendar::default(),
            trial: None,
            pinned: None,
            hidden: false,
            plane: None,
        })
    }

    pub fn study(&self) -> Result<Study<'_>> {
        Ok(Study {
            best: Solved::new(&self.spec, &self.result)?,
            units: &self.units,
            calendar: &self.calendar,
            trial: self.trial.as_ref(),
            pinned: self.pinned.as_ref(),
            hidden: self.hidden,
            plane: self.plane.as_ref(),
        })
    }
}

/// A checked problem with its best policy.
pub struct Solved<'a> {
    pub(crate) problem: Problem<'a>,
    pub result: &'a Solution,
    /// The policy as a point of the problem.
    pub point: Vec<f64>,
    /// The model for the parameters that the policy chooses.
    pub(crate) case: Rc<Case>,
}

impl<'a> Solved<'a> {
    pub fn new(spec: &'a Spec, result: &'a Solution) -> Result<Self> {
        let problem = Problem::new(spec)?;
        let point = problem.point(&result.policy)?;
        let case = problem.case(&point)?;
        Ok(Self { problem, result, point, case })
    }

    /// A reorder point may be asked for with no costs, and then has no objective to show.
    pub fn has_costs(&self) -> bool {
        !self.problem.lines().is_empty() || self.result.objective != 0.0
    }

    pub fn spec(&self) -> &'a Spec {
        self.problem.inputs.spec
    }

    pub(crate) fn model(&self) -> &'static Model {
        self.problem.model
    }

    /// The model's own decisions, without the chosen parameters.
    pub fn own_point(&self) -> &[f64] {
        self.problem.split(&self.point).0
    }

    /// The quantity with this role in a result of this problem.
    pub(crate) fn figure(&self, result: &Solution, role: Role) -> Option<f64> {
        let quantity = quantities(self.model()).find(|own| own.role == Some(role))?;
        result.figure(quantity.key)
    }

    /// What the best policy has for the decision with this role.
    pub(crate) fn decided(&self, role: Role) -> Option<f64> {
        let decision = self.problem.decisions.iter().find(|own| own.role == Some(role))?;
        self.result.policy.number(&decision.name)
    }

    /// The stock over time under any policy of this problem, at the central values.
    pub(crate) fn path(&self, result: &Solution) -> Result<StockPath> {
        let point = self.problem.point(&result.policy)?;
        let case = self.problem.case(&point)?;
        Ok(case.mechanics.path(&case.centre, self.problem.split(&point).0)?)
    }

    pub(crate) fn deliveries(&self) -> Vec<Delivery> {
        self.case.mechanics.deliveries(&self.case.centre, self.own_point())
    }

    /// The length of a finite horizon.
    pub fn horizon(&self) -> Option<f64> {
        self.deliveries().last().map(|last| last.next)
    }

    /// For a free schedule, the same scenario with equal cycles.
    pub fn with_equal_cycles(&self) -> Option<Spec> {
        self.case.listed()?.simpler(self.spec())
    }

    /// The ranks of the decisions that can take more than one value. The first always counts.
    pub fn open_ranks(&self) -> Vec<usize> {
        let widths: Vec<f64> = if self.problem.is_listed() {
            let space = &self.problem.first.outline.space;
            let largest = space.point(&|_, axis| axis.upper);
            (0..largest.len()).map(|rank| space.axis(&largest[..rank]).width()).collect()
        } else {
            self.problem.axes(&self.point).iter().map(|axis| axis.width()).collect()
        };
        let is_open =
            |rank: &usize| *rank == 0 || widths.get(*rank).is_none_or(|width| *width > 0.0);
        (0..self.problem.decisions.len()).filter(is_open).collect()
    }

    pub(crate) fn decision(&self, rank: usize) -> &Decision {
        &self.problem.decisions[rank]
    }
}

/// A [`StudyRequest`], checked.
pub struct Study<'a> {
    pub best: Solved<'a>,
    pub units: &'a UnitNames,
    pub calendar: &'a Calendar,
    pub trial: Option<&'a Solution>,
    pub pinned: Option<&'a Pinned>,
    pub hidden: bool,
    pub plane: Option<&'a [String; 2]>,
}

impl<'a> Study<'a> {
    /// The optimum, or while that is hidden, the policy being tried.
    pub fn shown(&self) -> Option<&'a Solution> {
        if self.hidden { self.trial } else { Some(self.best.result) }
    }

    /// Lets a model put the result of a scenario into words.
    pub(crate) fn word<T>(
        &self,
        spec: &Spec,
        result: &Solution,
        say: impl FnOnce(&Wording) -> T,
    ) -> T {
        say(&Wording {
            spec,
            policy: &result.policy,
            figure: &|name| result.figure(name),
            goods: self.best.model().goods_of(spec, self.calendar.unit),
            per_unit_time: result.per_unit_time,
            units: self.units,
            calendar: self.calendar,
        })
    }
}
