//! Tells from a long cycle why still longer ones are better.

use super::layout::Cycle;
use super::setup::Setup;
use crate::model::{Endless, Ledger};

/// Production that runs for more than this share of a cycle all but never stops.
const NEARLY_ALWAYS: f64 = 0.9;
/// Demand has died away if it stays below this share of its early height in a cycle's last half.
const HARDLY_ANY: f64 = 0.01;

pub fn cause(setup: &Setup, cycle: &Cycle) -> Option<Endless> {
    let end = cycle.end();
    let running = setup.mix().ok()?.and_then(|mix| mix.time_producing(&setup.plain, cycle));
    if running.is_some_and(|time| time > NEARLY_ALWAYS * end) {
        return Some(Endless::ProductionNeverStops);
    }
    let demand = &setup.plain.shelf.demand;
    let [early, late] =
        [[0.0, setup.scale()], [0.5 * end, end]].map(|span| demand.bounds(span).value.high);
    if early == 0.0 && demand.bounds([0.0, end]).value.high == 0.0 {
        return Some(Endless::NoDemand);
    }
    let mut ledger = Ledger::default();
    let is_profitable = setup.add(&mut ledger, cycle).is_ok() && ledger.loss() < 0.0;
    (early.is_finite() && late < HARDLY_ANY * early && !is_profitable)
        .then_some(Endless::DemandDiesAway)
}
