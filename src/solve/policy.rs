//! Converts between a policy's named decisions and a point of the search space.

use crate::units::Unit;
use super::Problem;
use crate::error::{Error, Result};
use crate::spec::{Decided, Policy};

const CYCLE_TIME: &str = "cycle_time";

impl Problem<'_> {
    /// The unit of a decision, or of a given cycle time, which a policy may repeat.
    pub fn unit_of(&self, name: &str) -> Option<Unit> {
        let decision = self.decisions.iter().find(|decision| decision.name == name);
        decision.map(|decision| decision.unit).or((name == CYCLE_TIME).then_some(Unit::TIME))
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
        if let Some(given) = self.inputs.scenario.params.get(CYCLE_TIME)
            && own
                .0
                .remove(CYCLE_TIME)
                .is_some_and(|time| given.is_uncertain() || time != Decided::Number(given.low()))
        {
            return Err(Error::input(
                CYCLE_TIME,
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
