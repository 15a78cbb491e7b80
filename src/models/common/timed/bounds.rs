//! Bounds on whole regions of policies. No rate is negative, so a phase costs no less for being
//! longer, and each buyer costs at least the cheaper of being served from stock and of waiting.

use super::{Cycle, Layout, Setup, Timed};
use crate::error::Error;
use crate::model::Bounded;
use crate::stock_cycle::{Backlog, Curve, Fault, Rate};
use std::iter::successors;

/// "Far" is this many times as long as the times at hand.
const FAR: f64 = 1e12;

/// A phase that makes no sense rules its policies out. One that is only too hard says nothing.
fn or_worst(cost: Result<f64, Fault>) -> f64 {
    match cost {
        Ok(cost) if !cost.is_nan() => cost,
        Ok(_) | Err(Fault::Unresolved) => 0.0,
        Err(_) => f64::INFINITY,
    }
}

impl Setup {
    /// What it costs to serve one more buyer from stock, at the end of a phase.
    fn last_unit(&self, start: f64, end: f64) -> f64 {
        or_worst(
            self.shelf
                .stock(start, end)
                .map(|stock| stock.unit_holding + self.unit_cost * stock.waste),
        )
    }

    /// The least that a wait between two lengths costs. Fewer buyers stay for the longer.
    fn least_wait(&self, [short, long]: [f64; 2]) -> f64 {
        let stay = |wait| self.buyers.backlog.at(wait);
        let waiting = stay(long).map_or(0.0, |share| self.shortage_cost * short * share);
        or_worst(stay(short).map(|share| waiting + self.lost_sale_cost * (1.0 - share)))
    }

    /// The least that the buyers between two times cost, if the delivery comes up to `late`.
    fn least_shortage(&self, start: f64, end: f64, late: f64) -> f64 {
        let shortage = |from, to| self.buyers.shortage(from, to);
        if late <= end || matches!(&self.buyers.backlog, Backlog::Curve(Curve::Polynomial(_))) {
            return or_worst(self.going_short(start, end));
        }
        // As few stay as for the late delivery, but they wait only for the early one.
        let lost = or_worst(shortage(start, end).map(|early| self.lost_sale_cost * early.lost));
        let waited = shortage(start, late).and_then(|whole| {
            let after = shortage(end, late)?;
            Ok(whole.waited - after.waited - (late - end) * (whole.backlogged - after.backlogged))
        });
        lost + self.shortage_cost
            * waited.map_or(0.0, |waited| if start < end { waited.max(0.0) } else { 0.0 })
    }

    /// The least that a cycle costs, of all those between an early and a late one.
    fn least_cycle(&self, early: &Cycle, late: &Cycle) -> f64 {
        let ordering = self
            .ordering_cost
            .bounds([early.t1.min(late.t1), early.t1.max(late.t1)])
            .value
            .low
            .max(0.0);
        let [start, end] = [late.stock[0], early.stock[1]];
        let [from, to] = [late.shortage[0], early.shortage[1]];
        let certain = ordering
            + or_worst(self.keeping(start, end))
            + self.least_shortage(from.min(to), to, late.shortage[1]);
        // The buyers between the two stock-outs are served in one way or the other.
        let until = from.min(to);
        if until <= end || !certain.is_finite() {
            return certain;
        }
        let (served, waiting) =
            (self.last_unit(start, end), self.least_wait([to - until, late.shortage[1] - end]));
        let least = |curve: &Curve| curve.bounds([end, until]).value.low.max(0.0) * (until - end);
        let undecided = if self.shelf.demand.is_same(&self.buyers.demand) {
            served.min(waiting)
                * self.buyers.arrivals(end, until).map_or(0.0, |arrivals| arrivals.0)
        } else {
            (served * least(&self.shelf.demand)).min(waiting * least(&self.buyers.demand))
        };
        certain + if undecided.is_finite() { undecided } else { 0.0 }
    }

    /// The least cost per unit time of any cycle longer than `length`. It counts the buyers who come
    /// neither in the first nor in the last `margin` of it.
    fn least_beyond(&self, length: f64, margin: f64, shortages: bool, steps: usize) -> f64 {
        let over_time = |curve: &Curve, cost: f64| {
            let (mean, period) = curve.least_mean([margin, FAR * length], steps);
            if cost.is_infinite() {
                cost
            } else {
                cost * mean * (1.0 - (2.0 * margin + period) / length).max(0.0)
            }
        };
        let served = self.last_unit(0.0, margin);
        if !shortages {
            return over_time(&self.shelf.demand, served);
        }
        let ratio = if steps > 64 { 1.01 } else { 4.0 };
        let waits =
            successors(Some(margin), |wait| Some(wait * ratio).filter(|wait| *wait < FAR * length));
        let mut waiting = f64::INFINITY;
        for wait in waits {
            waiting = waiting.min(self.least_wait([wait, wait * ratio]));
            // Those who leave cost no less for any longer wait.
            if self.least_wait([wait * ratio, FAR * length]) >= waiting {
                break;
            }
        }
        if self.shelf.demand.is_same(&self.buyers.demand) {
            return over_time(&self.shelf.demand, served.min(waiting));
        }
        over_time(&self.shelf.demand, served).min(over_time(&self.buyers.demand, waiting))
    }

    pub(super) fn landmark(&self, span: [f64; 2]) -> Option<f64> {
        let others = [&self.buyers.demand, &self.ordering_cost];
        self.shelf
            .curves()
            .into_iter()
            .chain(others)
            .chain(self.mix().ok()?.into_iter().flat_map(|mix| mix.curves()))
            .find_map(|curve| curve.landmark(span))
    }

    /// A landmark of the backlog share, as a time before a delivery.
    fn landmark_before(&self, delivery: f64, [start, end]: [f64; 2]) -> Option<f64> {
        let Backlog::Curve(share) = &self.buyers.backlog else { return None };
        share.landmark([(delivery - end).max(0.0), delivery - start]).map(|wait| delivery - wait)
    }
}

impl Timed {
    pub(super) fn steps_across(&self, index: usize, values: &[f64], point: &[f64]) -> usize {
        let setup = self.rates.setup(values);
        let until = setup.length.unwrap_or_else(|| point[0]);
        // A given length moves the cycles across all the waves in it.
        let across = || {
            setup
                .shelf
                .curves()
                .map(|curve| curve.period().map_or(0.0, |period| 6.0 * until / period))
        };
        let as_length = (self.rates.length_index() == Some(index))
            .then(|| across().into_iter().fold(0.0, f64::max));
        let Some(turns) = as_length.or_else(|| self.rates.turns(index, until)) else { return 4 };
        // A feature that the parameter moves may pass any delivery or stock-out.
        let has_features = setup
            .landmark([0.0, until])
            .or_else(|| setup.landmark_before(until, [0.0, until]))
            .is_some();
        let passes =
            if let Layout::Horizon { .. } = self.layout { point[0].min(40.0) } else { 1.0 };
        (4.0 + (1.5 * turns).min(2000.0) + if has_features { 9.0 + 3.0 * passes } else { 0.0 })
            as usize
    }
}

impl Bounded for Timed {
    fn landmark(&self, values: &[f64], before: &[f64], span: [f64; 2]) -> Option<f64> {
        let setup = self.rates.setup(values);
        let delivery = match (self.layout, before) {
            (Layout::Horizon { .. }, _) => return setup.landmark([0.0, setup.length?]),
            (Layout::Period { shortage_first: false, .. }, _) => setup.length,
            _ => before.first().copied(),
        };
        let Some(delivery) = delivery else { return setup.landmark(span) };
        // With one demand, it cancels out of the choice between stocking and going short.
        let Setup { shelf, buyers, ordering_cost, .. } = &*setup;
        let own = if shelf.demand.is_same(&buyers.demand) && ordering_cost.level().is_some() {
            shelf.deterioration.landmark(span).or_else(|| shelf.holding_cost.landmark(span))
        } else {
            setup.landmark(span)
        };
        own.or_else(|| setup.landmark_before(delivery, span))
    }

    fn floor(&self, values: &[f64], region: &[[f64; 2]]) -> Option<f64> {
        let setup = Some(self.rates.setup(values)).filter(|setup| setup.mix.is_none())?;
        let [early, late] =
            [0, 1].map(|side| region.iter().map(|span| span[side]).collect::<Vec<f64>>());
        Some(match (self.layout, region) {
            (Layout::Repeating { shortages }, &[[length, f64::INFINITY], ..]) => {
                let is_far = length > 300.0 * setup.scale();
                let tries: &[(f64, usize)] =
                    if is_far { &[(0.25, 32), (0.02, 512), (0.001, 512)] } else { &[(0.25, 32)] };
                let floors = tries.iter().map(|&(share, steps)| {
                    setup.least_beyond(length, share * length, shortages, steps)
                });
                floors.fold(0.0, f64::max)
            }
            (Layout::Horizon { .. }, &[[fewest, most], _]) if fewest < most => {
                fewest
                    * setup.ordering_cost.bounds([0.0, setup.length? / fewest]).value.low.max(0.0)
            }
            _ => {
                let [early, late] =
                    [&early, &late].map(|point| self.layout.cycles(setup.length, point));
                let (mut total, mut length) = (0.0, 0.0);
                for (early, late) in early.zip(late) {
                    crate::numeric::budget::spend(4);
                    (total, length) = (total + setup.least_cycle(&early, &late), late.end());
                }
                if self.layout.is_per_unit_time() { total / length } else { total }
            }
        })
    }

    fn never_stocking(&self, values: &[f64]) -> Option<f64> {
        let setup = self.rates.setup(values);
        let is_possible = self.layout == Layout::Repeating { shortages: true };
        let far = is_possible.then(|| 1e8 * FAR * setup.scale())?;
        let [wait, longer] = [far, 2.0 * far].map(|wait| setup.cost_of_wait(wait).ok());
        let settled =
            wait.filter(|cost| longer.is_some_and(|longer| (longer - cost).abs() <= 1e-12 * cost))?;
        // Buyers who stay bring revenue, and discounting hides all that is far away.
        let mix = setup.mix().ok()?;
        mix.is_none_or(|mix| {
            mix.discount.0 == 0.0 && setup.buyers.backlog.at(far).is_ok_and(|stay| stay < 1e-12)
        })
        .then_some(())?;
        Some(settled * setup.buyers.demand.mean_at(far)? + mix.map_or(0.0, |mix| mix.running_cost))
            .filter(|limit| limit.is_finite())
    }

    fn doubt(&self, values: &[f64]) -> Option<Error> {
        let setup = self.rates.setup(values);
        if setup.mix.is_some() {
            return Some(Error::limit(
                "formulas",
                "A proof needs the plain cycle, with rates that depend on the time alone.",
            ));
        }
        let Backlog::Curve(share) = &setup.buyers.backlog else { return None };
        let reason = "A proof needs a share who wait that never rises with the wait.";
        share
            .rises_before(setup.length.unwrap_or(FAR * setup.scale()))
            .then(|| Error::limit(Rate::Backlog.name(), reason))
    }
}
