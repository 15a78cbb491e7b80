//! Converts between a policy's named decisions and a point of the search space.

use super::Problem;
use crate::digits::significant;
use crate::error::{Error, Result};
use crate::models::kit::decisions::{CYCLE_TIME, ORDERS};
use crate::models::kit::{Decision, cycles};
use crate::numeric::line::Axis;
use crate::scenario::{Decided, Policy, unknown_key};

pub const DELIVERIES: &str = "delivery_times";
pub const STOCKOUTS: &str = "stockout_times";

impl Problem<'_> {
    /// The unit of a decision, or of a given cycle time, which a policy may repeat.
    pub fn unit_of(&self, name: &str) -> Option<&'static str> {
        let inner = self.space.inner.as_ref().map(|inner| inner.decision);
        let mut decisions = [self.space.outer, CYCLE_TIME].into_iter().chain(inner);
        decisions.find(|decision| decision.name == name).map(|decision| decision.unit)
    }

    pub fn policy(&self, point: &[f64]) -> Policy {
        let Some(span) = self.space.free_span else {
            let decisions =
                [Some(self.space.outer), self.space.inner.as_ref().map(|inner| inner.decision)];
            let named = decisions.into_iter().flatten().zip(point);
            return named.fold(Policy::default(), |policy, (decision, &value)| {
                policy.with(decision.name, value)
            });
        };
        let times = |part: usize| {
            Decided::Times(cycles(true, span, point).map(|cycle| cycle[part]).collect())
        };
        let mut policy = Policy::default();
        policy.0.extend([(DELIVERIES.into(), times(0)), (STOCKOUTS.into(), times(1))]);
        policy.with(ORDERS.name, point.len().div_ceil(2) as f64)
    }

    /// Checks a policy. A free schedule also takes the decisions of equal cycles.
    pub fn point(&self, policy: &Policy) -> Result<Vec<f64>> {
        let space = &self.space;
        if let Some(span) = space.free_span.filter(|_| policy.0.contains_key(DELIVERIES)) {
            return self.schedule_point(policy, span);
        }
        let inner = space.inner.as_ref();
        let names = [space.outer.name].into_iter().chain(inner.map(|inner| inner.decision.name));
        for (name, decided) in
            policy.0.iter().filter(|(name, _)| !names.clone().any(|known| known == *name))
        {
            // Repeating a given cycle time is harmless.
            let given = self.inputs.scenario.params.get(name).filter(|_| name == CYCLE_TIME.name);
            match (given, decided) {
                (Some(given), Decided::Number(time)) if given.corners() == [*time; 4] => {}
                (Some(_), _) => {
                    return Err(Error::input(
                        name,
                        "Is given as a parameter, so the policy cannot set it.",
                    ));
                }
                (None, _) => return Err(unknown_key(name, "decision", names)),
            }
        }
        let mut point = vec![decided(policy, &space.outer, &space.axis)?];
        if space.whole && point[0].fract() != 0.0 {
            return Err(Error::input(space.outer.name, "Must be a whole number."));
        }
        if let Some(inner) = inner {
            point.push(decided(policy, &inner.decision, &(inner.axis)(point[0]))?);
        }
        Ok(space
            .free_span
            .map_or_else(|| point.clone(), |span| as_schedule(cycles(false, span, &point))))
    }

    fn schedule_point(&self, policy: &Policy, span: f64) -> Result<Vec<f64>> {
        let known = [ORDERS.name, DELIVERIES, STOCKOUTS];
        if let Some(name) = policy.0.keys().find(|name| !known.contains(&name.as_str())) {
            return Err(unknown_key(name, "decision", known.into_iter()));
        }
        let starts = policy.times(DELIVERIES).unwrap_or_default();
        let nexts: Vec<f64> = starts.iter().skip(1).copied().chain([span]).collect();
        if starts.first() != Some(&0.0)
            || !starts.iter().zip(&nexts).all(|(start, next)| start <= next)
        {
            return Err(Error::input(
                DELIVERIES,
                "Must be a list of times that rise from 0, within the horizon.",
            ));
        }
        if policy.0.contains_key(ORDERS.name)
            && policy.number(ORDERS.name) != Some(starts.len() as f64)
        {
            return Err(Error::input(ORDERS.name, "Must equal the number of delivery times."));
        }
        let ends = if policy.0.contains_key(STOCKOUTS) {
            policy.times(STOCKOUTS).unwrap_or_default()
        } else {
            &nexts
        };
        let cycles = || {
            starts.iter().zip(ends).zip(&nexts).map(|((&start, &end), &next)| [start, end, next])
        };
        let may_run_short = self.space.has_second_choice();
        let fits = |[start, end, next]: [f64; 3]| {
            end == next || (may_run_short && start <= end && end < next)
        };
        if ends.len() != starts.len() || ends.last() != Some(&span) || !cycles().all(fits) {
            let reason = "Must have one time in each cycle: its end if there is no shortage, as in the last.";
            return Err(Error::input(STOCKOUTS, reason));
        }
        Ok(as_schedule(cycles()))
    }
}

/// The point of a free schedule that has these cycles.
pub fn as_schedule(cycles: impl Iterator<Item = [f64; 3]>) -> Vec<f64> {
    let mut point: Vec<f64> = cycles.flat_map(|[start, end, _]| [start, end]).collect();
    point.pop();
    point
}

fn decided(policy: &Policy, decision: &Decision, axis: &Axis) -> Result<f64> {
    let value = match policy.number(decision.name) {
        Some(value) if value.is_finite() => value,
        None if axis.lower == axis.upper && !policy.0.contains_key(decision.name) => axis.lower,
        _ => return Err(Error::input(decision.name, "Give a finite number.")),
    };
    // A policy that was on a bound may come back a rounding error past it.
    let (rule, bound) = match value {
        _ if axis.open && value <= 0.0 => ("above", 0.0),
        _ if value < axis.lower * (1.0 - 1e-12) => ("at least", axis.lower),
        _ if value > axis.upper * (1.0 + 1e-12) => ("at most", axis.upper),
        _ if axis.around(value).iter().all(|allowed| (allowed - value).abs() > 1e-9 * value) => {
            ("a multiple of", axis.grain.unwrap_or(1.0))
        }
        _ => return Ok(value.max(axis.lower).min(axis.upper)),
    };
    Err(Error::input(decision.name, format!("Must be {rule} {} here.", significant(bound, 8))))
}
