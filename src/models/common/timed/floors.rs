//! Costs that no policy of a whole region falls below. No rate is negative, so a phase costs no less
//! for being longer, and each buyer costs at least the cheaper of being served from stock and of
//! waiting.

use super::layout::{Cycle, Layout};
use super::plain::PlainRates;
use super::setup::Setup;
use crate::error::Error;
use crate::numeric::budget;
use crate::stock_cycle::{Backlog, Buyers, Curve, Fault, LeastMean, Rate};
use std::iter::successors;

/// "Far" is this many times as long as the times at hand.
const FAR: f64 = 1e12;
/// An endless wait is this many times as long again, so that even a slow share has settled.
const ENDLESS: f64 = 1e8;
/// A cost that changes by less than this share when the wait doubles has reached its limit.
const SETTLED: f64 = 1e-12;
/// A share who stay that is below this is nobody.
const NOBODY: f64 = 1e-12;
/// An integral may be wrong by this share: it is good to about ten digits.
const TOTAL_ERROR: f64 = 1e-10;
/// The work of bounding one cycle, in units of the budget.
const CYCLE_WORK: i64 = 4;
/// Cycles of more than this many typical lengths are worth the close looks, which are slow.
const VERY_LONG: f64 = 300.0;
/// Those of more than this many are bounded in layers. Each has a margin this many times as wide as
/// the next, from the quick look's down to some 10⁻⁴ of the cycle.
const LONG: f64 = 25.0;
const LAYER_RATIO: f64 = 1.3;
const LAYERS: usize = 30;
/// The steps of a wave and the ratio of waits for them, which lose less than a proof's gap.
const LAYER_WAVE_STEPS: usize = 2048;
const LAYER_WAIT_RATIO: f64 = 1.0005;

/// How closely the cost of all long cycles is bounded.
#[derive(Clone, Copy)]
struct Look {
    /// The share of the cycle at each end whose buyers are not counted.
    margin: f64,
    /// The steps into which a wave of the demand is cut.
    wave_steps: usize,
    /// The ratio of the longest to the shortest of the waits that are bounded together.
    wait_ratio: f64,
}

const QUICK_LOOK: Look = Look { margin: 0.25, wave_steps: 32, wait_ratio: 4.0 };
/// A narrower margin counts more buyers, but each at a lower cost, so two are tried.
const CLOSE_LOOKS: [Look; 2] = [
    Look { margin: 0.02, wave_steps: 512, wait_ratio: 1.01 },
    Look { margin: 0.001, wave_steps: 512, wait_ratio: 1.01 },
];

/// A loss that no policy falls below, of those with each decision within its span.
pub fn of_region(setup: &Setup, layout: Layout, region: &[[f64; 2]]) -> Option<f64> {
    of_region_and_lengths(setup, setup.length, layout, region)
}

/// The same, for every length of a period from the given one up to the `longest`.
pub fn of_region_and_lengths(
    setup: &Setup,
    longest: Option<f64>,
    layout: Layout,
    region: &[[f64; 2]],
) -> Option<f64> {
    if setup.mix.is_some() {
        return None;
    }
    Some(match (layout, region) {
        (Layout::Repeating { shortages }, &[[length, f64::INFINITY], ..]) => {
            of_longer_cycles(setup, length, shortages)
        }
        (Layout::Horizon { .. }, &[[fewest, most], _]) if fewest < most => {
            fewest * least_value(&setup.plain.ordering_cost, [0.0, setup.length? / fewest])
        }
        (Layout::Repeating { .. }, &[lengths, stockouts]) if lengths[0] > LONG * setup.scale() => {
            let at_least_demand = at_least_demand(&setup.plain, lengths, stockouts);
            at_least_demand.max(of_bounded_region(setup, longest, layout, region))
        }
        _ => of_bounded_region(setup, longest, layout, region),
    })
}

fn of_longer_cycles(setup: &Setup, length: f64, shortages: bool) -> f64 {
    let close_looks: &[Look] = if length > VERY_LONG * setup.scale() { &CLOSE_LOOKS } else { &[] };
    let looks = [QUICK_LOOK].into_iter().chain(close_looks.iter().copied());
    let is_worth_layers =
        length > LONG * setup.scale() && (!shortages || setup.plain.has_one_demand());
    let in_layers =
        if is_worth_layers { least_in_layers(&setup.plain, length, shortages) } else { 0.0 };
    looks.map(|look| least_beyond(&setup.plain, length, shortages, look)).fold(in_layers, f64::max)
}

fn of_bounded_region(
    setup: &Setup,
    longest: Option<f64>,
    layout: Layout,
    region: &[[f64; 2]],
) -> f64 {
    let earliest: Vec<f64> = region.iter().map(|[low, _]| *low).collect();
    let latest: Vec<f64> = region.iter().map(|[_, high]| *high).collect();
    let mut total = 0.0;
    let mut length = 0.0;
    for (early, late) in layout.cycles(setup.length, &earliest).zip(layout.cycles(longest, &latest))
    {
        budget::spend(CYCLE_WORK);
        total += least_cycle(&setup.plain, &early, &late);
        length = late.end();
    }
    if layout.is_per_unit_time() { total / length } else { total }
}

/// A floor for long cycles that are mostly short. It takes the demand at its least, and so can
/// count what the shortage gains in cost as the cycle grows.
fn at_least_demand(
    plain: &PlainRates,
    [shortest, longest]: [f64; 2],
    [early, late]: [f64; 2],
) -> f64 {
    let wait = shortest - late;
    if wait <= 0.0 {
        return 0.0;
    }
    let demand = least_value(&plain.buyers.demand, [late, longest]);
    let buyers = Buyers::new(Curve::constant(demand), plain.buyers.backlog.clone());
    let Ok(shortage) = buyers.shortage(0.0, wait) else { return 0.0 };
    let first = least_value(&plain.ordering_cost, [early, late])
        + as_floor(plain.keeping(0.0, early))
        + plain.shortage_cost * shortage.waited
        + plain.lost_sale_cost * shortage.lost;
    let rate = demand * least_wait_in_steps(plain, [wait, longest - late], LAYER_WAIT_RATIO);
    (first / shortest).min((first + rate * (longest - shortest)) / longest)
}

/// The loss that an endless shortage tends to, if it is finite.
pub fn never_stocking(setup: &Setup, layout: Layout) -> Option<f64> {
    if layout != (Layout::Repeating { shortages: true }) {
        return None;
    }
    let buyers = &setup.plain.buyers;
    let endless = ENDLESS * FAR * setup.scale();
    let [cost, later_cost] =
        [endless, 2.0 * endless].map(|wait| setup.plain.cost_of_wait(wait).ok());
    let cost = cost?;
    let is_settled = (later_cost? - cost).abs() <= SETTLED * cost;
    if !is_settled {
        return None;
    }
    let mut running_cost = 0.0;
    if let Some(mix) = setup.mix().ok()? {
        // Discounting hides all that is far away, and buyers who stay bring revenue.
        if mix.discount.0 != 0.0 || !buyers.backlog.at(endless).is_ok_and(|stay| stay < NOBODY) {
            return None;
        }
        running_cost = mix.running_cost;
    }
    let limit = cost * buyers.demand.mean_at(endless)? + running_cost;
    limit.is_finite().then_some(limit)
}

/// Why the floors prove nothing here, if they do not.
pub fn doubt(setup: &Setup) -> Option<Error> {
    if setup.mix.is_some() {
        let reason = "A proof needs the plain cycle, with rates that depend on the time alone.";
        return Some(Error::limit("formulas", reason));
    }
    let Backlog::Curve(share) = &setup.plain.buyers.backlog else { return None };
    let reason = "A proof needs a share who wait that never rises with the wait.";
    let longest_wait = setup.length.unwrap_or(FAR * setup.scale());
    share.rises_before(longest_wait).then(|| Error::limit(Rate::Backlog.name(), reason))
}

/// A phase that makes no sense rules its policies out. One that is only too hard says nothing.
fn as_floor(cost: Result<f64, Fault>) -> f64 {
    match cost {
        Ok(cost) if !cost.is_nan() => cost,
        Ok(_) | Err(Fault::Unresolved) => 0.0,
        Err(_) => f64::INFINITY,
    }
}

fn least_value(curve: &Curve, span: [f64; 2]) -> f64 {
    curve.bounds(span).value.low.max(0.0)
}

/// What it costs to serve one more buyer from stock, at the end of a phase.
fn last_unit(plain: &PlainRates, start: f64, end: f64) -> f64 {
    let stock = plain.shelf.stock(start, end);
    as_floor(stock.map(|stock| stock.unit_holding + plain.unit_cost * stock.waste))
}

/// The least that a wait between two lengths costs. Fewer buyers stay for the longer.
fn least_wait(plain: &PlainRates, [short, long]: [f64; 2]) -> f64 {
    let stay = |wait| plain.buyers.backlog.at(wait);
    let waiting = stay(long).map_or(0.0, |share| plain.shortage_cost * short * share);
    as_floor(stay(short).map(|share| waiting + plain.lost_sale_cost * (1.0 - share)))
}

/// The least that any wait between two lengths costs, taken in steps of `ratio`.
fn least_wait_in_steps(plain: &PlainRates, [shortest, longest]: [f64; 2], ratio: f64) -> f64 {
    let waits =
        successors(Some(shortest), |wait| Some(wait * ratio).filter(|wait| *wait < longest));
    let mut least = f64::INFINITY;
    for wait in waits {
        budget::spend(1);
        least = least.min(least_wait(plain, [wait, wait * ratio]));
        // Those who leave cost no less for any longer wait.
        if least_wait(plain, [wait * ratio, longest]) >= least {
            break;
        }
    }
    least
}

/// The least that the buyers between two times cost, if the delivery comes up to `late`.
fn least_shortage(plain: &PlainRates, start: f64, end: f64, late: f64) -> f64 {
    if late <= end || matches!(&plain.buyers.backlog, Backlog::Curve(Curve::Polynomial(_))) {
        return as_floor(plain.going_short(start, end));
    }
    // As few stay as for the late delivery, but they wait only for the early one.
    let shortage = |from, to| plain.buyers.shortage(from, to);
    let lost = as_floor(shortage(start, end).map(|early| plain.lost_sale_cost * early.lost));
    let waited = shortage(start, late).and_then(|whole| {
        let after = shortage(end, late)?;
        let between =
            whole.waited - after.waited - (late - end) * (whole.backlogged - after.backlogged);
        // If demand soars after the early delivery, this difference has no sure digit.
        Ok(between - TOTAL_ERROR * (whole.waited + (late - end) * whole.backlogged))
    });
    let waited = match waited {
        Ok(waited) if start < end => waited.max(0.0),
        _ => 0.0,
    };
    lost + plain.shortage_cost * waited
}

/// The least that a cycle costs, of all those between an early and a late one.
fn least_cycle(plain: &PlainRates, early: &Cycle, late: &Cycle) -> f64 {
    let ordering =
        least_value(&plain.ordering_cost, [early.t1.min(late.t1), early.t1.max(late.t1)]);
    // The times at which all of these cycles have stock, and at which all are short.
    let [stocked_from, stocked_until] = [late.stock[0], early.stock[1]];
    let [short_from, short_until] = [late.shortage[0].min(early.shortage[1]), early.shortage[1]];
    let [_, latest_delivery] = late.shortage;
    let certain = ordering
        + as_floor(plain.keeping(stocked_from, stocked_until))
        + least_shortage(plain, short_from, short_until, latest_delivery);
    if short_from <= stocked_until || !certain.is_finite() {
        return certain;
    }
    // The buyers between the two stock-outs are served in one way or the other.
    let served = last_unit(plain, stocked_from, stocked_until);
    let waiting = least_wait(plain, [short_until - short_from, latest_delivery - stocked_until]);
    let undecided = if plain.has_one_demand() {
        let arrivals = plain.buyers.arrivals(stocked_until, short_from);
        served.min(waiting) * arrivals.map_or(0.0, |arrivals| arrivals.units)
    } else {
        let fewest = |demand: &Curve| {
            least_value(demand, [stocked_until, short_from]) * (short_from - stocked_until)
        };
        (served * fewest(&plain.shelf.demand)).min(waiting * fewest(&plain.buyers.demand))
    };
    certain + if undecided.is_finite() { undecided } else { 0.0 }
}

/// The least cost per unit time of any cycle longer than `length`. It counts the buyers who come
/// neither in the first nor in the last margin of it.
fn least_beyond(plain: &PlainRates, length: f64, shortages: bool, look: Look) -> f64 {
    let margin = look.margin * length;
    let per_time = |demand: &Curve, cost: f64| {
        let LeastMean { mean, lag } = demand.least_mean([margin, FAR * length], look.wave_steps);
        let counted = (1.0 - (2.0 * margin + lag) / length).max(0.0);
        if cost.is_infinite() { cost } else { cost * mean * counted }
    };
    let served = last_unit(plain, 0.0, margin);
    if !shortages {
        return per_time(&plain.shelf.demand, served);
    }
    let waiting = least_wait_in_steps(plain, [margin, FAR * length], look.wait_ratio);
    if plain.has_one_demand() {
        return per_time(&plain.shelf.demand, served.min(waiting));
    }
    per_time(&plain.shelf.demand, served).min(per_time(&plain.buyers.demand, waiting))
}

/// The same for one demand, but far closer. Every buyer outside a narrow margin costs at least a
/// little, and those outside each wider one a little more.
fn least_in_layers(plain: &PlainRates, length: f64, shortages: bool) -> f64 {
    let widest = QUICK_LOOK.margin * length;
    let margins: Vec<f64> =
        successors(Some(widest), |margin| Some(margin / LAYER_RATIO)).take(LAYERS).collect();
    let span = [margins[LAYERS - 1], FAR * length];
    let LeastMean { mean, lag } = plain.shelf.demand.least_mean(span, LAYER_WAVE_STEPS);
    let (mut waiting, mut longest) = (f64::INFINITY, FAR * length);
    // The cost of a buyer, weighed by the share that is counted; and its limit in ever longer cycles.
    let (mut total, mut counted, mut limit) = (0.0, 0.0, 0.0);
    for margin in margins {
        if shortages {
            waiting = waiting.min(least_wait_in_steps(plain, [margin, longest], LAYER_WAIT_RATIO));
            longest = margin;
        }
        let share = (1.0 - (2.0 * margin + lag) / length).max(0.0);
        let cost = last_unit(plain, 0.0, margin).min(waiting);
        total += (share - counted) * cost;
        limit = if counted == 0.0 { cost } else { limit };
        counted = share;
    }
    // An order adds to each cycle what the margins take off it. Either fades as cycles grow.
    let ordering = least_value(&plain.ordering_cost, [0.0, FAR * length]) / length;
    let floor = (total * mean + ordering).min(limit * mean).max(total * mean);
    if floor.is_finite() { floor } else { 0.0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn floor(region: &[[f64; 2]]) -> f64 {
        let setup = Setup::polynomial(PlainRates::level_example(), None);
        of_region(&setup, Layout::Repeating { shortages: true }, region).unwrap()
    }

    /// The example's cost per unit time, in closed form.
    fn cost(length: f64, stockout: f64) -> f64 {
        let wait = length - stockout;
        (50.0 + stockout + 10.0 * stockout * stockout + 15.0 * wait * (wait + 1.0)) / length
    }

    #[test]
    fn the_floor_of_one_policy_is_its_cost() {
        assert_eq!(floor(&[[6.0, 6.0], [4.0, 4.0]]), cost(6.0, 4.0));
    }

    #[test]
    fn layers_bound_long_cycles_from_below() {
        // With no shortage, a cycle of 1000 costs 10 001.05 per unit time.
        let floor = least_in_layers(&PlainRates::level_example(), 1000.0, false);
        assert!(floor < cost(1000.0, 1000.0) && floor > 0.3 * cost(1000.0, 1000.0), "{floor}");
    }

    #[test]
    fn no_policy_of_a_region_is_below_its_floor() {
        assert!(floor(&[[500.0, 900.0], [2.0, 4.0]]) <= cost(500.0, 4.0));
        for longest in [7.0, f64::INFINITY] {
            let floor = floor(&[[5.0, longest], [2.0, 4.0]]);
            assert!(floor > 0.0);
            for (length, stockout) in [(5.0, 2.0), (5.0, 3.3), (5.0, 4.0), (7.0, 4.0)] {
                assert!(floor <= cost(length, stockout));
            }
        }
    }
}
