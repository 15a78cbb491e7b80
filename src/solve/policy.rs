//! Converts between a policy's named decisions and a point of the search space.

use super::problem::Problem;
use crate::error::{Error, Result};
use crate::model::{Decision, Role};
use crate::spec::{Decided, Policy};

impl Problem<'_> {
    /// The decisions, and a given cycle time, which a policy may repeat.
    pub fn settable(&self) -> Vec<Decision> {
        let cycle_time = self.model.parameter_playing(Role::CycleTime);
        let repeated = cycle_time
            .map(|given| Decision::of_parameter(given.name, given.symbol.into(), given, false));
        self.decisions.iter().cloned().chain(repeated).collect()
    }

    /// The policy that a point stands for.
    pub fn policy(&self, point: &[f64]) -> Result<Policy> {
        let (mut policy, decisions, numbers) = match self.case(point)?.listed() {
            Some(listed) => {
                (listed.policy(self.own(point)), self.chosen_decisions(), self.choice(point))
            }
            None => (Policy::default(), &self.decisions[..], point),
        };
        for (decision, &number) in decisions.iter().zip(numbers) {
            policy = policy.with(&decision.name, number);
        }
        Ok(policy)
    }

    /// Checks a policy, and gives its point.
    pub fn point(&self, policy: &Policy) -> Result<Vec<f64>> {
        let mut own = policy.clone();
        let mut choice = Vec::new();
        for (decision, chosen) in self.chosen_decisions().iter().zip(self.inputs.chosen.iter()) {
            choice.push(decision.read(policy, &chosen.axis)?);
            own.0.remove(&*decision.name);
        }
        self.drop_repeated_cycle_time(&mut own)?;
        let case = self.case(&choice)?;
        let mut point = match case.listed() {
            Some(listed) => listed.point(&own)?,
            None => case.outline.space.checked(&own)?,
        };
        point.extend(choice);
        Ok(point)
    }

    /// A policy may repeat a given cycle time, but not change it.
    fn drop_repeated_cycle_time(&self, policy: &mut Policy) -> Result<()> {
        if let Some(cycle_time) = self.model.parameter_playing(Role::CycleTime)
            && let Some(given) = self.inputs.spec.value(cycle_time.name)
            && let Some(repeated) = policy.0.remove(cycle_time.name)
            && (given.is_uncertain() || repeated != Decided::Number(given.low()))
        {
            let reason = "Is given as a parameter, so the policy cannot set it.";
            return Err(Error::input(cycle_time.name, reason));
        }
        Ok(())
    }
}
