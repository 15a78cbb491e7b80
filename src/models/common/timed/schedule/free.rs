//! The mechanics of a free schedule, around those of equal cycles.

use super::{point, search};
use crate::error::Error;
use crate::model::{
    Algorithm, Blend, Delivery, Effect, Ledger, Listed, Mechanics, Outline, Remarks, StockPath,
};
use crate::models::common::decisions::ORDERS;
use crate::models::common::timed::layout::{Cycle, Layout};
use crate::models::common::timed::mechanics::Timed;
use crate::models::common::timed::options::SCHEDULE;
use crate::models::common::timed::quantities::{EQUAL_OBJECTIVE, EQUAL_ORDERS, SAVING};
use crate::spec::{Policy, Spec};
use crate::stock_cycle::Fault;

/// A free schedule is refused where equal cycles need more orders than this.
const MOST_FREE_ORDERS: usize = 2000;

struct FreeSchedule {
    equal: Timed,
}

impl Timed {
    /// The mechanics, with every delivery chosen if the schedule is free.
    pub fn scheduled(self, is_free: bool) -> Box<dyn Mechanics> {
        if is_free { Box::new(FreeSchedule { equal: self }) } else { Box::new(self) }
    }
}

impl FreeSchedule {
    /// The latest time of any delivery.
    fn shortest_horizon(&self) -> f64 {
        if let Layout::Horizon { shortest, .. } = self.equal.layout { shortest } else { 0.0 }
    }

    fn cycles(&self, values: &[f64], point: &[f64]) -> impl ExactSizeIterator<Item = Cycle> {
        point::cycles(self.equal.rates.setup(values).length.unwrap_or_default(), point)
    }
}

impl Mechanics for FreeSchedule {
    /// Its space is that of equal cycles, which it also takes as a policy.
    fn outline(&self) -> Outline {
        self.equal.outline()
    }

    fn deliveries(&self, values: &[f64], point: &[f64]) -> Vec<Delivery> {
        self.cycles(values, point).map(Cycle::delivery).collect()
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        self.equal.ledger_of(&self.equal.rates.setup(values), self.cycles(values, point))
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        self.equal.path_of(values, &self.cycles(values, point).collect::<Vec<_>>())
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        self.equal.remarks_on(values, self.cycles(values, point).next())
    }

    fn effect(&self, index: usize) -> Option<Effect> {
        self.equal.effect(index)
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }

    fn steps(&self, index: usize, values: &[f64], point: &[f64]) -> usize {
        self.equal.steps(index, values, &[point::order_count(point) as f64])
    }
}

impl Algorithm for FreeSchedule {
    fn optimum(&self, blend: &Blend, start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        let horizon = self.shortest_horizon();
        let starts: Vec<f64> =
            point::deliveries(start.unwrap_or(&[0.0])).filter(|time| *time <= horizon).collect();
        let count = starts.len();
        if count > MOST_FREE_ORDERS {
            let reason = format!(
                "A free schedule is limited to {MOST_FREE_ORDERS} orders, and this needs about {count}."
            );
            return Err(Error::limit(SCHEDULE.name, reason));
        }
        Ok(Some(point::of_cycles(search::best_cycles(&self.equal, blend, horizon, starts))))
    }

    fn optimum_near(&self, blend: &Blend, near: &[f64]) -> Result<Option<Vec<f64>>, Error> {
        let starts = point::deliveries(near).collect();
        let cycles = search::cycles_near(&self.equal, blend, self.shortest_horizon(), starts);
        Ok(Some(point::of_cycles(cycles)))
    }

    fn is_exact(&self) -> bool {
        false
    }

    fn explanation(&self) -> Option<String> {
        let text = "No delivery or stock-out can be moved for a gain, and neither one order more \
                    nor one fewer does better.";
        Some(text.into())
    }

    fn listed(&self) -> Option<&dyn Listed> {
        Some(self)
    }
}

impl Listed for FreeSchedule {
    fn policy(&self, point: &[f64]) -> Policy {
        point::policy(self.shortest_horizon(), point)
    }

    fn point(&self, policy: &Policy) -> Result<Vec<f64>, Error> {
        let horizon = self.shortest_horizon();
        let layout = self.equal.layout;
        if policy.0.contains_key(point::DELIVERIES) {
            return point::of_policy(policy, horizon, layout.has_shortages());
        }
        let equal = self.outline().space.checked(policy)?;
        Ok(point::of_cycles(layout.cycles(Some(horizon), &equal)))
    }

    fn lists_times(&self) -> bool {
        true
    }

    fn simpler(&self, spec: &Spec) -> Option<Spec> {
        Some(spec.clone().with_option(SCHEDULE.name, "equal"))
    }

    fn compared(
        &self,
        objective: f64,
        (equal_policy, equal_objective): (&Policy, f64),
    ) -> Vec<(&'static str, f64)> {
        vec![
            (EQUAL_ORDERS.key, equal_policy.number(&ORDERS.name).unwrap_or(1.0)),
            (EQUAL_OBJECTIVE.key, equal_objective),
            (SAVING.key, equal_objective - objective),
        ]
    }
}
