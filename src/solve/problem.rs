//! A checked scenario, ready to price policies. A point holds the model's own decisions, and then
//! the parameters that are chosen.

use super::Case;
use super::uncertainty::Uncertainty;
use crate::error::{Error, Result};
use crate::model::{Decision, Goal, Inputs, Ledger, Line};
use crate::numeric::axis::Axis;
use crate::numeric::spread;
use crate::spec::Spec;
use std::cell::RefCell;
use std::rc::Rc;

pub struct Problem<'a> {
    pub inputs: Inputs<'a>,
    /// In the order of a point.
    pub decisions: Vec<Decision>,
    /// `None` if every value is known, or if a paper's own procedure deals with those that are not.
    pub(super) uncertainty: Option<Uncertainty>,
    /// A valid choice of the chosen parameters. All choices have the same decisions and lines.
    pub first: Rc<Case>,
    latest: RefCell<Rc<Case>>,
}

impl<'a> Problem<'a> {
    pub fn new(spec: &'a Spec) -> Result<Self> {
        let model = crate::models::find(&spec.model)?;
        let inputs = Inputs::check(model, spec)?;
        let attempt = |index: usize| {
            let shares = inputs.chosen.iter().zip(spread(index));
            Case::new(
                &inputs,
                &shares
                    .map(|((_, axis), share)| axis.nearest(axis.at_share(share)))
                    .collect::<Vec<_>>(),
            )
        };
        let attempts = if inputs.chosen.is_empty() { 1 } else { 200 };
        let first =
            Rc::new(attempt(0).or_else(|error| {
                (1..attempts).find_map(|index| attempt(index).ok()).ok_or(error)
            })?);
        let is_uncertain = inputs.uncertain().next().is_some() && !inputs.is_papers_uncertainty();
        let uncertainty = is_uncertain.then(|| Uncertainty::new(&inputs, &*first.mechanics));
        let mut decisions = first.outline.space.decisions.clone();
        for (index, axis) in &inputs.chosen {
            let (name, parameter) = (inputs.names[*index], inputs.parameter(*index));
            if decisions.iter().any(|decision| decision.name == name) {
                return Err(Error::input(name, "The policy already has a decision of this name."));
            }
            decisions.push(Decision::of_parameter(name, parameter, axis.grain.is_some()));
        }
        Ok(Self { inputs, decisions, uncertainty, latest: RefCell::new(first.clone()), first })
    }

    pub fn lines(&self) -> &[Line] {
        &self.first.outline.lines
    }

    pub fn goal(&self) -> Goal {
        if self.lines().contains(&Line::REVENUE) { Goal::Profit } else { Goal::Cost }
    }

    pub fn is_listed(&self) -> bool {
        self.first.listed().is_some()
    }

    /// A point's own decisions, and its chosen parameters.
    pub fn split<'p>(&self, point: &'p [f64]) -> (&'p [f64], &'p [f64]) {
        point.split_at(point.len() - self.inputs.chosen.len())
    }

    /// The model for the chosen parameters at the end of `point`.
    pub fn case(&self, point: &[f64]) -> Result<Rc<Case>> {
        let (numbers, mut latest) = (self.split(point).1, self.latest.borrow_mut());
        if !latest.chosen.iter().map(|chosen| &chosen.1).eq(numbers) {
            *latest = Rc::new(Case::new(&self.inputs, numbers)?);
        }
        Ok(latest.clone())
    }

    /// Each decision's axis at a point that is not a list.
    pub fn axes(&self, point: &[f64]) -> Vec<Axis> {
        let case = self.case(point).unwrap_or_else(|_| self.first.clone());
        let own =
            (0..self.split(point).0.len()).map(|rank| case.outline.space.axis(&point[..rank]));
        own.chain(self.inputs.chosen.iter().map(|chosen| chosen.1.clone())).collect()
    }

    /// A point near another, whose `axes` are given. `place` gets each decision's rank, its axis,
    /// and the value that keeps its place between its bounds.
    pub fn moved(
        &self,
        (point, axes): (&[f64], &[Axis]),
        place: &dyn Fn(usize, &Axis, f64) -> f64,
    ) -> Vec<f64> {
        let count = self.split(point).0.len();
        let chosen: Vec<f64> =
            (count..point.len()).map(|rank| place(rank, &axes[rank], point[rank])).collect();
        let case = self.case(&chosen).unwrap_or_else(|_| self.first.clone());
        let mut moved = case
            .outline
            .space
            .point(&|rank, axis| place(rank, axis, axis.matching(&axes[rank], point[rank])));
        moved.extend(chosen);
        moved
    }

    /// What the search minimises: the cost, or the profit negated, with uncertainty weighed in.
    pub fn loss(&self, point: &[f64]) -> f64 {
        self.loss_under(self.uncertainty.as_ref(), point)
    }

    pub(super) fn loss_under(&self, criterion: Option<&Uncertainty>, point: &[f64]) -> f64 {
        self.case(point).map_or(f64::NAN, |case| case.loss(criterion, self.split(point).0))
    }

    pub fn objective(&self, point: &[f64]) -> f64 {
        self.goal().signed(self.loss(point))
    }

    /// The lowest and highest objective over the α-cut at `level`, if anything is uncertain.
    pub fn range(&self, point: &[f64], level: f64) -> Option<[f64; 2]> {
        let cut = self.uncertainty.as_ref()?.cut(level);
        let losses = self
            .case(point)
            .map_or([f64::NAN; 2], |case| cut.losses(&case.pricing(self.split(point).0)));
        Some(self.goal().as_range(losses))
    }

    /// The amounts behind [`Problem::loss`], with the flows at the central values.
    pub fn ledger(&self, point: &[f64]) -> Result<Ledger> {
        self.ledger_under(self.uncertainty.as_ref(), point)
    }

    pub(super) fn ledger_under(
        &self,
        criterion: Option<&Uncertainty>,
        point: &[f64],
    ) -> Result<Ledger> {
        let (case, own) = (self.case(point)?, self.split(point).0);
        let central = case.ledger(&case.centre, own)?;
        let Some(criterion) = criterion else { return Ok(central) };
        let mut ledger = Ledger::new(central.flows);
        for (weight, values) in criterion.blend(&case.pricing(own)) {
            ledger.blend(weight, &case.ledger(&values, own)?);
        }
        Ok(ledger)
    }

    /// The error for a policy whose loss is not finite.
    pub(super) fn why_unpriced(&self, point: &[f64]) -> Error {
        self.ledger(point).err().unwrap_or_else(too_large)
    }
}

pub(super) fn too_large() -> Error {
    Error::limit("params", "These values give numbers too large to compute. Try larger units.")
}
