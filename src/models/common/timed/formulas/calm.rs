//! Shows up to what length a cycle has one best stock-out, so that a quick search finds it.

use crate::formula::Enclosure;
use crate::models::common::timed::setup::Setup;
use crate::numeric::interval::Interval;
use crate::stock_cycle::Backlog;

/// The first span of waits that is looked at, as a share of a typical cycle.
const FIRST_SPAN: f64 = 0.25;
/// Each span ends this many times as late as the last. Wider ones would give loose bounds.
const GROWTH: f64 = 1.5;
/// This many spans reach some hundred typical cycles.
const MOST_SPANS: usize = 16;

/// Serving a later buyer from stock costs ever more, so it is enough that a longer wait costs no
/// less.
pub fn calm_until(setup: &Setup) -> f64 {
    let plain = &setup.plain;
    let Backlog::Curve(share) = &plain.buyers.backlog else { return f64::INFINITY };
    if !plain.has_one_demand() || plain.ordering_cost.level().is_none() {
        return 0.0;
    }
    match setup.mix() {
        Ok(None) if share.level().is_none() => {}
        Ok(mix) if share.level().is_some() && mix.is_none_or(|mix| mix.is_calm(plain)) => {
            return f64::INFINITY;
        }
        _ => return 0.0,
    }
    let waiting = Interval::point(plain.shortage_cost);
    let losing = Interval::point(plain.lost_sale_cost);
    let mut start = 0.0;
    let mut end = FIRST_SPAN * setup.scale();
    for _ in 0..MOST_SPANS {
        let Enclosure { value, slope } = share.bounds([start, end]);
        let cost_slope = waiting * value + slope * (waiting * Interval::new(start, end) - losing);
        if cost_slope.low < 0.0 {
            break;
        }
        start = end;
        end *= GROWTH;
    }
    start
}
