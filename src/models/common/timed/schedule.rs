//! Free schedules: every delivery and stock-out time is chosen. A point lists deliveries and
//! stock-outs in turn, and ends on the last delivery.

use super::options::SCHEDULE;
use super::{Cycle, Held, Layout, Timed};
use crate::error::{Error, Result, unknown_key};
use crate::model::*;
use crate::models::common::decisions::ORDERS;
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::line::Effort;
use crate::numeric::partition::{Partition, Pieces};
use crate::numeric::{budget, distinct, evenly};
use crate::spec::{Decided, Policy, Spec};
use crate::stock_cycle::Fault;
use crate::units::Unit;
use std::cell::Cell;

pub const DELIVERIES: &str = "delivery_times";
pub const STOCKOUTS: &str = "stockout_times";
/// A free schedule is refused where equal cycles need more orders than this.
const MOST_FREE_ORDERS: usize = 2000;

pub const QUANTITIES: &[Quantity; 3] = &[
    Quantity::new("equal_orders", "Orders with equal cycles", Unit::NONE)
        .playing(Role::EqualOrderCount),
    Quantity::new("equal_objective", "Cost with equal cycles", Unit::MONEY),
    Quantity::headline("saving", "Saving over equal cycles", Unit::MONEY),
];

pub struct Free(pub Timed);

fn cycles(horizon: f64, point: &[f64]) -> impl ExactSizeIterator<Item = Cycle> {
    point.chunks(2).enumerate().map(move |(index, times)| match *times {
        [start, end] => Cycle::new(start, end, point[2 * index + 2]),
        _ => Cycle::new(times[0], horizon, horizon),
    })
}

fn as_point(cycles: impl Iterator<Item = Cycle>) -> Vec<f64> {
    let mut point: Vec<f64> = cycles.flat_map(|cycle| cycle.stock).collect();
    point.pop();
    point
}

impl Free {
    /// The latest time of any delivery.
    fn span(&self) -> f64 {
        if let Layout::Horizon { shortest, .. } = self.0.layout { shortest } else { 0.0 }
    }

    fn horizon(&self, values: &[f64]) -> f64 {
        self.0.rates.setup(values).length.unwrap_or_default()
    }
}

impl Mechanics for Free {
    /// Its space is that of equal cycles, which it also takes as a policy.
    fn outline(&self) -> Outline {
        self.0.outline()
    }

    fn deliveries(&self, values: &[f64], point: &[f64]) -> Vec<Delivery> {
        cycles(self.horizon(values), point).map(Cycle::delivery).collect()
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> std::result::Result<Ledger, Fault> {
        self.0.total(&self.0.rates.setup(values), cycles(self.horizon(values), point))
    }

    fn path(&self, values: &[f64], point: &[f64]) -> std::result::Result<StockPath, Fault> {
        self.0.drawn(values, &cycles(self.horizon(values), point).collect::<Vec<_>>())
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks> {
        self.0.remarks_on(values, cycles(self.horizon(values), point))
    }

    fn effect(&self, index: usize) -> Option<Effect> {
        self.0.effect(index)
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }

    fn steps(&self, index: usize, values: &[f64], point: &[f64]) -> usize {
        self.0.steps(index, values, &[point.len().div_ceil(2) as f64])
    }
}

impl Algorithm for Free {
    fn optimum(&self, blend: &Blend, start: Option<&[f64]>) -> Result<Option<Vec<f64>>> {
        let starts: Vec<f64> = start
            .unwrap_or(&[0.0])
            .iter()
            .step_by(2)
            .copied()
            .filter(|start| *start <= self.span())
            .collect();
        let (count, span, ground) = (starts.len(), self.span(), self.0.rates.ground());
        if count > MOST_FREE_ORDERS {
            let reason = format!(
                "A free schedule is limited to {MOST_FREE_ORDERS} orders, and this needs about {count}."
            );
            return Err(Error::limit("schedule", reason));
        }
        let costs = Costs {
            setups: blend
                .iter()
                .map(|(weight, values)| (*weight, self.0.rates.setup(values)))
                .collect(),
            shortages: self.0.layout.has_shortages(),
            calm_until: ground.calm_until,
            last_share: Cell::new(None),
        };
        // Even steps, with every landmark of the rates between them.
        let steps = if ground.terrain == Terrain::Rough {
            (60 * count).clamp(240, 40_000)
        } else {
            (6 * count).max(72)
        };
        let mut grid: Vec<f64> = evenly(0.0, span, steps).collect();
        let mut gaps: Vec<[f64; 2]> = grid.windows(2).map(|pair| [pair[0], pair[1]]).collect();
        while !gaps.is_empty() && grid.len() < 4 * steps {
            let split = |&[start, end]: &[f64; 2]| {
                let middle = costs.setups[0].1.landmark([start, end])?;
                grid.push(middle);
                Some([[start, middle], [middle, end]])
            };
            gaps = gaps.iter().filter_map(split).flatten().collect();
        }
        let is_wavy = grid.len() > steps + 4 * count && count < 50;
        let starts = Partition { grid: distinct(&grid), pieces: &costs, is_wavy }.best(starts);
        let cycle = |(index, &start): (usize, &f64)| match starts.get(index + 1) {
            Some(&next) => Cycle::new(start, costs.best_stockout(start, next, 1e-11).0, next),
            None => Cycle::new(start, span, span),
        };
        Ok(Some(as_point(starts.iter().enumerate().map(cycle))))
    }

    fn is_exact(&self) -> bool {
        false
    }

    fn explanation(&self) -> Option<String> {
        Some("No delivery or stock-out can be moved for a gain, and neither one order more nor one fewer does better.".into())
    }

    fn listed(&self) -> Option<&dyn Listed> {
        Some(self)
    }
}

/// What a cycle costs under a blend.
struct Costs {
    setups: Vec<(f64, Held)>,
    shortages: bool,
    calm_until: f64,
    /// Where the last stock-out lay within its cycle: a good start for the next.
    last_share: Cell<Option<f64>>,
}

impl Costs {
    fn blended(&self, cost: impl Fn(&Held) -> std::result::Result<f64, Fault>) -> f64 {
        budget::spend(1);
        self.setups.iter().map(|(weight, setup)| weight * cost(setup).unwrap_or(f64::NAN)).sum()
    }

    fn best_stockout(&self, start: f64, next: f64, finest: f64) -> (f64, f64) {
        let at = |share: f64| if share < 1.0 { start + share * (next - start) } else { next };
        let terrain =
            if next - start <= self.calm_until { Terrain::Valley } else { Terrain::Hills };
        let shares = Axis::between(if self.shortages { 0.0 } else { 1.0 }, 1.0, terrain);
        let mut cost = |share| {
            self.first_part(start, Some(at(share)))
                + self.second_part(at(share), next).unwrap_or(0.0)
        };
        let found = shares.search(
            Effort { finest, stride: 0.05, ..Effort::from(self.last_share.get()) },
            &mut cost,
            None,
        );
        self.last_share.set(Some(found.at));
        (at(found.at), found.value)
    }
}

impl Pieces for Costs {
    fn first_part(&self, start: f64, end: Option<f64>) -> f64 {
        self.blended(|setup| {
            let end = end.or(setup.length).unwrap_or(start);
            Ok(setup.ordering_cost.at(end - start)? + setup.keeping(start, end)?)
        })
    }

    fn second_part(&self, start: f64, end: f64) -> Option<f64> {
        self.shortages.then(|| self.blended(|setup| setup.going_short(start, end)))
    }

    fn cost(&self, start: f64, next: Option<f64>) -> f64 {
        next.map_or_else(
            || self.first_part(start, None),
            |next| self.best_stockout(start, next, 1e-5).1,
        )
    }
}

impl Listed for Free {
    fn policy(&self, point: &[f64]) -> Policy {
        let times = |part: usize| {
            Decided::Times(cycles(self.span(), point).map(|cycle| cycle.stock[part]).collect())
        };
        let mut policy = Policy::default();
        policy.0.extend([(DELIVERIES.into(), times(0)), (STOCKOUTS.into(), times(1))]);
        policy.with(&ORDERS.name, point.len().div_ceil(2) as f64)
    }

    fn point(&self, policy: &Policy) -> Result<Vec<f64>> {
        let span = self.span();
        if !policy.0.contains_key(DELIVERIES) {
            let equal = self.outline().space.checked(policy)?;
            return Ok(as_point(self.0.layout.cycles(Some(span), &equal)));
        }
        let known = ["orders", DELIVERIES, STOCKOUTS];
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
        if policy.0.contains_key("orders") && policy.number("orders") != Some(starts.len() as f64) {
            return Err(Error::input("orders", "Must equal the number of delivery times."));
        }
        let ends = if policy.0.contains_key(STOCKOUTS) {
            policy.times(STOCKOUTS).unwrap_or_default()
        } else {
            &nexts
        };
        let cycles = || {
            starts
                .iter()
                .zip(ends)
                .zip(&nexts)
                .map(|((&start, &end), &next)| Cycle::new(start, end, next))
        };
        let fits = |Cycle { stock: [start, end], shortage: [_, next], .. }| {
            end == next || (self.0.layout.has_shortages() && start <= end && end < next)
        };
        if ends.len() != starts.len() || ends.last() != Some(&span) || !cycles().all(fits) {
            let reason = "Must have one time in each cycle: its end if there is no shortage, as in the last.";
            return Err(Error::input(STOCKOUTS, reason));
        }
        Ok(as_point(cycles()))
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
        (policy, equal): (&Policy, f64),
    ) -> Vec<(&'static str, f64)> {
        let values = [policy.number("orders").unwrap_or(1.0), equal, equal - objective];
        QUANTITIES.iter().map(|quantity| quantity.key).zip(values).collect()
    }
}
