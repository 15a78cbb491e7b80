//! A model made ready for one choice of the parameters that are decisions. Most scenarios have none.

use super::extreme::Pricing;
use super::uncertainty::Uncertainty;
use crate::error::Result;
use crate::model::{Algorithm, Blame, Inputs, Ledger, Listed, Mechanics, Model, Outline};
use crate::numeric::budget;
use crate::stock_cycle::Fault;
use std::borrow::Cow;

/// The work charged for preparing a model.
const WORK_TO_PREPARE: i64 = 10;
/// The same for a model that must parse formulas.
const WORK_TO_PREPARE_FORMULAS: i64 = 500;
/// Stands for an infinite bound, which a criterion would take for no value. Sums of it stay finite.
const NEARLY_INFINITE: f64 = 1e300;

/// The number that a chosen parameter has in one case.
struct Fixed {
    index: usize,
    number: f64,
}

pub struct Case {
    choice: Vec<Fixed>,
    pub mechanics: Box<dyn Mechanics>,
    pub outline: Outline,
    pub(super) blame: Blame,
    /// Each parameter's central value.
    pub centre: Vec<f64>,
}

impl Case {
    /// `choice` holds a number for each parameter that is a decision.
    pub fn new(model: &Model, inputs: &Inputs, choice: &[f64]) -> Result<Self> {
        let inputs = if choice.is_empty() {
            Cow::Borrowed(inputs)
        } else {
            Cow::Owned(inputs.choosing(choice)?)
        };
        budget::spend(if model.takes_formulas {
            WORK_TO_PREPARE_FORMULAS
        } else {
            WORK_TO_PREPARE
        });
        let mechanics = (model.prepare)(&inputs)?;
        let choice = inputs
            .chosen
            .iter()
            .zip(choice)
            .map(|(chosen, &number)| Fixed { index: chosen.index, number })
            .collect();
        Ok(Self {
            choice,
            blame: model.blame,
            outline: mechanics.outline(),
            mechanics,
            centre: inputs.centre(),
        })
    }

    pub(super) fn choice(&self) -> Vec<f64> {
        self.choice.iter().map(|fixed| fixed.number).collect()
    }

    pub(super) fn is_for(&self, choice: &[f64]) -> bool {
        self.choice.iter().map(|fixed| &fixed.number).eq(choice)
    }

    pub fn listed(&self) -> Option<&dyn Listed> {
        self.mechanics.algorithm().and_then(Algorithm::listed)
    }

    /// Why the model's own answer is the best, if the general search has no part in it.
    pub fn explanation(&self) -> Option<String> {
        self.mechanics.algorithm().and_then(Algorithm::explanation)
    }

    /// Any set of values, with the chosen ones in their places.
    pub(super) fn completed<'a>(&self, values: &'a [f64]) -> Cow<'a, [f64]> {
        let mut values = Cow::Borrowed(values);
        for fixed in &self.choice {
            values.to_mut()[fixed.index] = fixed.number;
        }
        values
    }

    pub(super) fn ledger(&self, values: &[f64], own: &[f64]) -> std::result::Result<Ledger, Fault> {
        if budget::spend(1) {
            self.mechanics.ledger(&self.completed(values), own)
        } else {
            Err(Fault::Unresolved)
        }
    }

    /// The loss of the model's own decisions, as a function of the parameters.
    pub(super) fn pricing<'a>(&'a self, own: &'a [f64]) -> impl Pricing {
        PolicyPricing { case: self, own }
    }

    /// What the search minimises: the cost, or the profit negated, with uncertainty weighed in.
    pub(super) fn loss(&self, criterion: Option<&Uncertainty>, own: &[f64]) -> f64 {
        let pricing = self.pricing(own);
        match criterion {
            Some(criterion) => criterion.loss(&pricing),
            None => pricing.loss(&self.centre),
        }
    }

    /// Weighs a bound on the loss, as a function of the parameters, in the same way.
    pub(super) fn weigh(
        &self,
        criterion: Option<&Uncertainty>,
        bound: &dyn Fn(&[f64]) -> Option<f64>,
    ) -> Option<f64> {
        let Some(criterion) = criterion else { return bound(&self.centre) };
        let loss = criterion.loss(&|values: &[f64]| {
            bound(&self.completed(values)).map_or(f64::NAN, |loss| loss.min(NEARLY_INFINITE))
        });
        (!loss.is_nan()).then_some(loss)
    }

    /// The loss that an endless shortage tends to, if the model knows a finite one.
    pub(super) fn loss_of_never_stocking(&self, criterion: Option<&Uncertainty>) -> Option<f64> {
        let bounded = self.mechanics.bounded()?;
        self.weigh(criterion, &|values| bounded.never_stocking(values))
    }
}

struct PolicyPricing<'a> {
    case: &'a Case,
    own: &'a [f64],
}

impl Pricing for PolicyPricing<'_> {
    fn loss(&self, values: &[f64]) -> f64 {
        self.case.ledger(values, self.own).map_or(f64::NAN, |ledger| ledger.loss())
    }

    fn steps(&self, index: usize) -> usize {
        self.case.mechanics.steps(index, &self.case.centre, self.own)
    }
}
