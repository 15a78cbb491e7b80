//! Converts between a policy's named decisions and a point of the search space.

use super::Problem;
use crate::error::{Error, Result};
use crate::model::{Decision, Role};
use crate::spec::{Decided, Policy};

impl Problem<'_> {
    /// The decisions, and a given cycle time, which a policy may repeat.
    pub fn settable(&self) -> Vec<Decision> {
        let cycle_time = self.inputs.model.parameter_playing(Role::CycleTime);
        let repeated = cycle_time.map(|given| Decision::of_parameter(given.name, given, false));
        self.decisions.iter().cloned().chain(repeated).collect()
    }

    pub fn policy(&self, point: &[f64]) -> Result<Policy> {
        let (case, (own, chosen)) = (self.case(point)?, self.split(point));
        let (policy, numbers) =
            case.listed().map_or((Policy::default(), point), |listed| (listed.policy(own), chosen));
        let named = self.decisions.iter().rev().zip(numbers.iter().rev());
        Ok(named.fold(policy, |policy, (decision, &value)| policy.with(&decision.name, value)))
    }

    /// Checks a policy.
    pub fn point(&self, policy: &Policy) -> Result<Vec<f64>> {
        let (mut own, mut chosen) = (policy.clone(), Vec::new());
        let decisions = &self.decisions[self.decisions.len() - self.inputs.chosen.len()..];
        for (decision, (_, axis)) in decisions.iter().zip(&self.inputs.chosen) {
            chosen.push(decision.read(policy, axis)?);
            own.0.remove(&*decision.name);
        }
        // Repeating a given cycle time is harmless.
        if let Some(cycle_time) = self.inputs.model.parameter_playing(Role::CycleTime)
            && let Some(given) = self.inputs.spec.value(cycle_time.name)
            && own
                .0
                .remove(cycle_time.name)
                .is_some_and(|time| given.is_uncertain() || time != Decided::Number(given.low()))
        {
            return Err(Error::input(
                cycle_time.name,
                "Is given as a parameter, so the policy cannot set it.",
            ));
        }
        let case = self.case(&chosen)?;
        let mut point = case
            .listed()
            .map_or_else(|| case.outline.space.checked(&own), |listed| listed.point(&own))?;
        point.extend(chosen);
        Ok(point)
    }
}
