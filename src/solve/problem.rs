//! A checked scenario, ready to price policies. A point holds the model's own decisions, and then
//! the parameters that are chosen.

use super::case::Case;
use super::uncertainty::Uncertainty;
use crate::error::{Error, Result};
use crate::model::{Chosen, Decision, Goal, Inputs, Ledger, Line, Model, Space, own_symbol};
use crate::numeric::axis::{Axis, scattered};
use crate::spec::Spec;
use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

/// How many choices are tried, all over their box, before none is taken to be valid.
pub(super) const MOST_CHOICES_TRIED: usize = 200;
/// Differences around one choice of four parameters return to nine choices.
const RECENT_CASES: usize = 9;

pub struct Problem<'a> {
    pub model: &'static Model,
    pub inputs: Inputs<'a>,
    /// In the order of a point.
    pub decisions: Vec<Decision>,
    /// `None` if every value is known, or if a paper's own procedure deals with those that are not.
    pub(super) uncertainty: Option<Uncertainty>,
    /// A valid choice of the chosen parameters. All choices have the same decisions and lines.
    pub first: Rc<Case>,
    /// The cases that were last asked for, the latest first.
    recent: RefCell<VecDeque<Rc<Case>>>,
}

impl<'a> Problem<'a> {
    pub fn new(spec: &'a Spec) -> Result<Self> {
        let model = crate::models::find(&spec.model)?;
        let inputs = model.check(spec)?;
        let is_left_to_the_paper = match model.paper.filter(|_| inputs.is_published()) {
            Some(paper) => paper.takes_uncertainty(&inputs)?,
            None => false,
        };
        let first = Rc::new(first_valid_case(model, &inputs)?);
        let is_uncertain = inputs.uncertain().next().is_some() && !is_left_to_the_paper;
        let uncertainty = is_uncertain.then(|| Uncertainty::new(&inputs, &*first.mechanics));
        let decisions = all_decisions(&inputs, &first)?;
        Ok(Self { model, inputs, decisions, uncertainty, recent: RefCell::default(), first })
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

    /// The model's own decisions in a point.
    pub fn own<'p>(&self, point: &'p [f64]) -> &'p [f64] {
        self.split(point).0
    }

    /// The chosen parameters in a point.
    pub(super) fn choice<'p>(&self, point: &'p [f64]) -> &'p [f64] {
        self.split(point).1
    }

    /// The decisions that are chosen parameters.
    pub(super) fn chosen_decisions(&self) -> &[Decision] {
        &self.decisions[self.decisions.len() - self.inputs.chosen.len()..]
    }

    pub(super) fn chosen_axes(&self) -> impl ExactSizeIterator<Item = &Axis> {
        self.inputs.chosen.iter().map(|chosen| &chosen.axis)
    }

    /// The model for the chosen parameters at the end of `point`.
    pub fn case(&self, point: &[f64]) -> Result<Rc<Case>> {
        let choice = self.choice(point);
        if self.first.is_for(choice) {
            return Ok(self.first.clone());
        }
        let mut recent = self.recent.borrow_mut();
        let known = recent.iter().position(|case| case.is_for(choice));
        let case = match known.and_then(|index| recent.remove(index)) {
            Some(case) => case,
            None => Rc::new(Case::new(self.model, &self.inputs, choice)?),
        };
        recent.truncate(RECENT_CASES - 1);
        recent.push_front(case.clone());
        Ok(case)
    }

    /// The same, with a valid choice in the place of one that is not.
    pub(super) fn case_or_first(&self, point: &[f64]) -> Rc<Case> {
        self.case(point).unwrap_or_else(|_| self.first.clone())
    }

    /// Each decision's axis at a point that is not a list.
    pub fn axes(&self, point: &[f64]) -> Vec<Axis> {
        let mut axes = axes_at(&self.case_or_first(point).outline.space, self.own(point));
        axes.extend(self.chosen_axes().cloned());
        axes
    }

    /// A point near another, whose `axes` are given. `place` gets each decision's rank, its axis,
    /// and the value that keeps its place between its bounds.
    pub fn moved(
        &self,
        (point, axes): (&[f64], &[Axis]),
        place: &dyn Fn(usize, &Axis, f64) -> f64,
    ) -> Vec<f64> {
        let count = self.own(point).len();
        let chosen: Vec<f64> =
            (count..point.len()).map(|rank| place(rank, &axes[rank], point[rank])).collect();
        let case = self.case_or_first(&chosen);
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
        self.case(point).map_or(f64::NAN, |case| case.loss(criterion, self.own(point)))
    }

    pub fn objective(&self, point: &[f64]) -> f64 {
        self.goal().signed(self.loss(point))
    }

    /// The lowest and highest objective over the α-cut at `level`, if anything is uncertain.
    pub fn range(&self, point: &[f64], level: f64) -> Option<[f64; 2]> {
        let cut = self.uncertainty.as_ref()?.cut(level);
        let losses = self
            .case(point)
            .map_or([f64::NAN; 2], |case| cut.losses(&case.pricing(self.own(point))));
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
        let case = self.case(point)?;
        let own = self.own(point);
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

/// The axis of each of a model's own decisions, given those before it.
pub(super) fn axes_at(space: &Space, own: &[f64]) -> Vec<Axis> {
    (0..own.len()).map(|rank| space.axis(&own[..rank])).collect()
}

/// If no choice is valid, the error is that of the central one.
fn first_valid_case(model: &Model, inputs: &Inputs) -> Result<Case> {
    let attempt = |index: usize| {
        let axes = inputs.chosen.iter().map(|chosen| &chosen.axis);
        Case::new(model, inputs, &scattered(axes, index, 1.0))
    };
    match attempt(0) {
        Err(error) if !inputs.chosen.is_empty() => {
            (1..MOST_CHOICES_TRIED).find_map(|index| attempt(index).ok()).ok_or(error)
        }
        central => central,
    }
}

fn all_decisions(inputs: &Inputs, case: &Case) -> Result<Vec<Decision>> {
    let mut decisions = case.outline.space.decisions.clone();
    for decision in &mut decisions {
        if let Cow::Borrowed(symbol) = decision.symbol {
            decision.symbol = own_symbol(inputs.spec, symbol);
        }
    }
    for &Chosen { index, ref axis } in &inputs.chosen {
        let name = inputs.names[index];
        if decisions.iter().any(|decision| decision.name == name) {
            return Err(Error::input(name, "The policy already has a decision of this name."));
        }
        let (symbol, parameter) = (inputs.symbol(index), inputs.parameter(index));
        decisions.push(Decision::of_parameter(name, symbol, parameter, axis.grain.is_some()));
    }
    Ok(decisions)
}

pub(super) fn too_large() -> Error {
    Error::limit("params", "These values give numbers too large to compute. Try larger units.")
}
