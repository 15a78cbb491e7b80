//! A free schedule as a point, as cycles and as a policy. A point lists deliveries and stock-outs in
//! turn, and ends on the last delivery.

use crate::error::{Error, Result, unknown_key};
use crate::models::common::decisions::ORDERS;
use crate::models::common::timed::layout::Cycle;
use crate::spec::{Decided, Policy};

pub const DELIVERIES: &str = "delivery_times";
const STOCKOUTS: &str = "stockout_times";

pub fn order_count(point: &[f64]) -> usize {
    point.len().div_ceil(2)
}

pub fn deliveries(point: &[f64]) -> impl Iterator<Item = f64> {
    point.iter().step_by(2).copied()
}

pub fn cycles(horizon: f64, point: &[f64]) -> impl ExactSizeIterator<Item = Cycle> {
    point.chunks(2).enumerate().map(move |(index, times)| match *times {
        [delivery, stockout] => Cycle::new(delivery, stockout, point[2 * index + 2]),
        _ => Cycle::new(times[0], horizon, horizon),
    })
}

pub fn of_cycles(cycles: impl IntoIterator<Item = Cycle>) -> Vec<f64> {
    let mut point: Vec<f64> = cycles.into_iter().flat_map(|cycle| cycle.stock).collect();
    point.pop();
    point
}

pub fn policy(horizon: f64, point: &[f64]) -> Policy {
    let stockouts = cycles(horizon, point).map(|cycle| cycle.delivery().stockout);
    let mut policy = Policy::default();
    policy.0.insert(DELIVERIES.into(), Decided::Times(deliveries(point).collect()));
    policy.0.insert(STOCKOUTS.into(), Decided::Times(stockouts.collect()));
    policy.with(&ORDERS.name, order_count(point) as f64)
}

/// Checks a policy that lists its deliveries. Without stock-out times, it has no shortages.
pub fn of_policy(policy: &Policy, horizon: f64, shortages: bool) -> Result<Vec<f64>> {
    let orders: &str = &ORDERS.name;
    let known = [orders, DELIVERIES, STOCKOUTS];
    if let Some(name) = policy.0.keys().find(|name| !known.contains(&name.as_str())) {
        return Err(unknown_key(name, "decision", known.into_iter()));
    }
    let starts = policy.times(DELIVERIES).unwrap_or_default();
    let ends: Vec<f64> = starts.iter().skip(1).copied().chain([horizon]).collect();
    if starts.first() != Some(&0.0) || !starts.iter().zip(&ends).all(|(start, end)| start <= end) {
        let reason = "Must be a list of times that rise from 0, within the horizon.";
        return Err(Error::input(DELIVERIES, reason));
    }
    if policy.0.contains_key(orders) && policy.number(orders) != Some(starts.len() as f64) {
        return Err(Error::input(orders, "Must equal the number of delivery times."));
    }
    let stockouts = if policy.0.contains_key(STOCKOUTS) {
        policy.times(STOCKOUTS).unwrap_or_default()
    } else {
        &ends
    };
    let fits = |order: usize| {
        let stockout = stockouts[order];
        stockout == ends[order] || (shortages && (starts[order]..ends[order]).contains(&stockout))
    };
    let indices = 0..starts.len();
    if stockouts.len() != starts.len()
        || stockouts.last() != Some(&horizon)
        || !indices.clone().all(fits)
    {
        let reason =
            "Must have one time in each cycle: its end if there is no shortage, as in the last.";
        return Err(Error::input(STOCKOUTS, reason));
    }
    Ok(of_cycles(indices.map(|order| Cycle::new(starts[order], stockouts[order], ends[order]))))
}

#[cfg(test)]
mod tests {
    use super::*;

    const POINT: [f64; 5] = [0.0, 1.0, 2.0, 4.0, 4.0];

    #[test]
    fn a_point_comes_back_from_its_policy() {
        let policy = policy(7.0, &POINT);
        assert_eq!(policy.times(DELIVERIES).unwrap(), [0.0, 2.0, 4.0]);
        assert_eq!(policy.times(STOCKOUTS).unwrap(), [1.0, 4.0, 7.0]);
        assert_eq!(of_policy(&policy, 7.0, true).unwrap(), POINT);
    }

    #[test]
    fn a_shortage_is_refused_where_there_may_be_none() {
        assert!(of_policy(&policy(7.0, &POINT), 7.0, false).is_err());
        // Over a longer horizon, the last cycle would end short.
        assert!(of_policy(&policy(7.0, &POINT), 8.0, true).is_err());
    }
}
