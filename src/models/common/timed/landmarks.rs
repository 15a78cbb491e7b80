//! Where the rates have features, such as a kink or the crest of a wave, that a search must not
//! step over.

use super::layout::Layout;
use super::mix::Mix;
use super::rates::Rates;
use super::setup::Setup;
use crate::stock_cycle::{Backlog, Curve};

/// The steps across a parameter that moves no wave and no feature.
const PLAIN_STEPS: f64 = 4.0;
/// A wave's period is about this many radians.
const RADIANS_PER_PERIOD: f64 = 6.0;
/// Some nine steps to a period, so that no crest is missed.
const STEPS_PER_RADIAN: f64 = 1.5;
/// Bounds the work, however fast a wave is.
const MOST_WAVE_STEPS: f64 = 2000.0;
/// The further steps if the rates have any feature, and for each cycle that it may pass.
const FEATURE_STEPS: f64 = 9.0;
const STEPS_PER_PASSED_CYCLE: f64 = 3.0;
/// Past this many cycles, a single one matters too little to be looked for.
const MOST_PASSED_CYCLES: f64 = 40.0;

/// A time within a span at which a rate has a feature.
pub fn of_rates(setup: &Setup, span: [f64; 2]) -> Option<f64> {
    let plain = &setup.plain;
    let of_mix = setup.mix().ok()?.into_iter().flat_map(Mix::curves);
    let others = [&plain.buyers.demand, &plain.ordering_cost];
    let mut curves = plain.shelf.curves().into_iter().chain(others).chain(of_mix);
    curves.find_map(|curve| curve.landmark(span))
}

/// A landmark of the backlog share, as a time before a delivery.
fn of_backlog(setup: &Setup, delivery: f64, [start, end]: [f64; 2]) -> Option<f64> {
    let Backlog::Curve(share) = &setup.plain.buyers.backlog else { return None };
    share.landmark([(delivery - end).max(0.0), delivery - start]).map(|wait| delivery - wait)
}

/// A landmark within a span of one decision, given those `before` it.
pub fn of_decision(setup: &Setup, layout: Layout, before: &[f64], span: [f64; 2]) -> Option<f64> {
    let next_delivery = match layout {
        Layout::Horizon { .. } => {
            let Some(orders) = before.first() else { return of_rates(setup, [0.0, setup.length?]) };
            // The first cycle's waves are as close together as those of the others.
            let cycle = setup.length? / orders;
            return of_stockout(setup, span.map(|share| share * cycle)).map(|time| time / cycle);
        }
        Layout::Period { shortage_first: false, .. } => setup.length,
        _ => before.first().copied(),
    };
    match next_delivery {
        Some(delivery) => of_stockout(setup, span).or_else(|| of_backlog(setup, delivery, span)),
        None => of_rates(setup, span),
    }
}

/// A landmark of the rates that bear on the choice between stocking and going short. With one
/// demand, that cancels out.
fn of_stockout(setup: &Setup, span: [f64; 2]) -> Option<f64> {
    let plain = &setup.plain;
    if plain.has_one_demand() && plain.ordering_cost.level().is_some() {
        plain.shelf.deterioration.landmark(span).or_else(|| plain.shelf.holding_cost.landmark(span))
    } else {
        of_rates(setup, span)
    }
}

/// Into how many steps the interval of the parameter at `index` must be cut, to see all that it
/// does to a policy.
pub fn steps_across(
    rates: &dyn Rates,
    layout: Layout,
    index: usize,
    values: &[f64],
    point: &[f64],
) -> usize {
    let setup = rates.setup(values);
    let until = setup.length.unwrap_or_else(|| point[0]);
    let radians = if rates.length_index() == Some(index) {
        Some(radians_within(&setup, until))
    } else {
        rates.turns(index, until)
    };
    let Some(radians) = radians else { return PLAIN_STEPS as usize };
    let mut steps = PLAIN_STEPS + (STEPS_PER_RADIAN * radians).min(MOST_WAVE_STEPS);
    // A feature that the parameter moves may pass any delivery or stock-out.
    let span = [0.0, until];
    if of_rates(&setup, span).is_some() || of_backlog(&setup, until, span).is_some() {
        let cycles = if layout.is_horizon() { point[0].min(MOST_PASSED_CYCLES) } else { 1.0 };
        steps += FEATURE_STEPS + STEPS_PER_PASSED_CYCLE * cycles;
    }
    steps as usize
}

/// A given length moves the cycles across all the waves in it.
fn radians_within(setup: &Setup, length: f64) -> f64 {
    let periods = setup.plain.shelf.curves().into_iter().filter_map(Curve::period);
    periods.map(|period| RADIANS_PER_PERIOD * length / period).fold(0.0, f64::max)
}
