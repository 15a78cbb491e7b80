//! A model made ready for one choice of the parameters that are decisions. Most scenarios have none.

use super::extreme::Pricing;
use super::uncertainty::Uncertainty;
use crate::error::Result;
use crate::model::{Algorithm, Blame, Inputs, Ledger, Listed, Mechanics, Outline};
use crate::numeric::budget;
use crate::stock_cycle::Fault;
use std::borrow::Cow;

pub struct Case {
    /// The index and the value of each chosen parameter.
    pub(super) chosen: Vec<(usize, f64)>,
    pub mechanics: Box<dyn Mechanics>,
    pub outline: Outline,
    pub(super) blame: Blame,
    /// Each parameter's central value.
    pub centre: Vec<f64>,
}

impl Case {
    pub fn new(inputs: &Inputs, numbers: &[f64]) -> Result<Self> {
        let inputs = if numbers.is_empty() {
            Cow::Borrowed(inputs)
        } else {
            Cow::Owned(inputs.choosing(numbers)?)
        };
        budget::spend(if inputs.model.takes_formulas { 200 } else { 10 });
        let mechanics = (inputs.model.prepare)(&inputs)?;
        let chosen =
            inputs.chosen.iter().zip(numbers).map(|(chosen, number)| (chosen.0, *number)).collect();
        Ok(Self {
            chosen,
            blame: inputs.model.blame,
            outline: mechanics.outline(),
            mechanics,
            centre: inputs.centre(),
        })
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
        for &(index, number) in &self.chosen {
            values.to_mut()[index] = number;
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
        Priced { case: self, own }
    }

    /// What the search minimises: the cost, or the profit negated, with uncertainty weighed in.
    pub(super) fn loss(&self, criterion: Option<&Uncertainty>, own: &[f64]) -> f64 {
        let pricing = self.pricing(own);
        criterion.map_or_else(|| pricing.loss(&self.centre), |criterion| criterion.loss(&pricing))
    }

    /// Weighs any other function of the parameters in the same way.
    pub(super) fn weigh(
        &self,
        criterion: Option<&Uncertainty>,
        of: &dyn Fn(&[f64]) -> Option<f64>,
    ) -> Option<f64> {
        let Some(criterion) = criterion else { return of(&self.centre) };
        let loss = criterion.loss(&|values: &[f64]| {
            of(&self.completed(values)).map_or(f64::NAN, |loss| loss.min(1e300))
        });
        (!loss.is_nan()).then_some(loss)
    }
}

struct Priced<'a> {
    case: &'a Case,
    own: &'a [f64],
}

impl Pricing for Priced<'_> {
    fn loss(&self, values: &[f64]) -> f64 {
        self.case.ledger(values, self.own).map_or(f64::NAN, |ledger| ledger.loss())
    }

    fn steps(&self, index: usize) -> usize {
        self.case.mechanics.steps(index, &self.case.centre, self.own)
    }
}
