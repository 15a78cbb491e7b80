//! The best orders under limits, and the best multiples of a shared cycle.

use super::{Item, Items};
use crate::numeric::{Sample, budget, root};
use std::collections::BinaryHeap;

/// The price at which a use, which falls with it, is down to its limit; 0 if it already is.
fn price_for(limit: Option<f64>, typical: f64, used: &dyn Fn(f64) -> f64) -> f64 {
    let Some(limit) = limit else { return 0.0 };
    // An order falls with the root of its price, so this is nearly a straight line.
    let room = |price: f64| {
        Some((limit / used(price)).powi(2) - 1.0).filter(|room| room.abs() > 1e-14).unwrap_or(0.0)
    };
    let (mut low, mut high) =
        (Sample { at: 0.0, value: room(0.0) }, Sample { at: typical, value: room(typical) });
    if low.value >= 0.0 {
        return 0.0;
    }
    while high.value < 0.0 && high.at < 1e200 {
        (low, high) = (high, Sample { at: 16.0 * high.at, value: room(16.0 * high.at) });
    }
    root(low, high, &room)
}

impl Item {
    /// Its own best time between orders.
    fn own_cycle(&self, rate: f64) -> f64 {
        (2.0 * self.ordering_cost / (self.demand * self.holding(rate))).sqrt()
    }

    /// The best multiple of a base cycle: the lowest m with `m (m + 1) ≥ (own cycle / base)²`.
    pub(super) fn multiple(&self, rate: f64, base: f64) -> f64 {
        ((0.25 + (self.own_cycle(rate) / base).powi(2)).sqrt() - 0.5).ceil().max(1.0)
    }
}

impl Items {
    /// Each item's best order if the budget and the space have these prices.
    pub(super) fn lots_at(&self, rate: f64, prices: [f64; 2]) -> Vec<f64> {
        budget::spend(self.items.len() as i64 / 4);
        let lot = |item: &Item| {
            let charge =
                2.0 * self.counted * (prices[0] * item.takes[0] + prices[1] * item.takes[1]);
            (2.0 * item.ordering_cost * item.demand / (item.holding(rate) + charge)).sqrt()
        };
        self.items.iter().map(lot).collect()
    }

    /// What one more unit of each limit would save.
    pub(super) fn shadow_prices(&self, rate: f64, limits: [Option<f64>; 2]) -> [f64; 2] {
        let typical =
            limits.map(|limit| limit.map_or(0.0, |limit| self.apart([0.0, rate]) / limit));
        let used = |prices| self.used(&self.lots_at(rate, prices));
        let of_budget =
            |of_space: f64| price_for(limits[0], typical[0], &|price| used([price, of_space])[0]);
        let of_space =
            price_for(limits[1], typical[1], &|price| used([of_budget(price), price])[1]);
        [of_budget(of_space), of_space]
    }

    /// A base cycle with the best multiples for it.
    pub(super) fn with_multiples(&self, rate: f64, base: f64) -> Vec<f64> {
        [base].into_iter().chain(self.items.iter().map(|item| item.multiple(rate, base))).collect()
    }

    /// For some multiples, the cost is `fixed / T + running × T / 2`.
    pub(super) fn sums(&self, [shared, rate]: [f64; 2], multiples: &[f64]) -> [f64; 2] {
        self.items.iter().zip(multiples).fold(
            [shared, 0.0],
            |[fixed, running], (item, multiple)| {
                [
                    fixed + item.ordering_cost / multiple,
                    running + multiple * item.demand * item.holding(rate),
                ]
            },
        )
    }

    /// Goyal's enumeration. As the base cycle shortens, the multiples rise one at a time. It stops
    /// where the shared cost alone, on top of each item's own optimum, is more than the best so far.
    pub(super) fn together(&self, prices @ [shared, rate]: [f64; 2]) -> Vec<f64> {
        let best_cycle = |[fixed, running]: [f64; 2]| (2.0 * fixed / running).sqrt();
        let longest = best_cycle(self.sums(prices, &vec![1.0; self.items.len()]));
        let mut multiples = self.with_multiples(rate, longest).split_off(1);
        // Each item's own cycle, its ordering cost, and what it costs to hold a period's demand.
        let terms: Vec<[f64; 3]> = self
            .items
            .iter()
            .map(|item| {
                [item.own_cycle(rate), item.ordering_cost, item.demand * item.holding(rate)]
            })
            .collect();
        // Positive numbers are in the order of their bits.
        let next_rise = |index: usize, multiple: f64| {
            (terms[index][0] / (multiple * (multiple + 1.0)).sqrt()).to_bits()
        };
        let mut rises: BinaryHeap<(u64, usize)> =
            (0..terms.len()).map(|index| (next_rise(index, multiples[index]), index)).collect();
        let (mut sums, floor) = (self.sums(prices, &multiples), self.apart([0.0, rate]));
        let mut best = sums;
        while let Some(mut rise) = rises.peek_mut().filter(|_| budget::spend(2)) {
            if shared / f64::from_bits(rise.0) + floor >= (2.0 * best[0] * best[1]).sqrt() {
                break;
            }
            let ([_, ordering, running], multiple) = (terms[rise.1], multiples[rise.1]);
            sums = [sums[0] - ordering / (multiple * (multiple + 1.0)), sums[1] + running];
            multiples[rise.1] += 1.0;
            rise.0 = next_rise(rise.1, multiple + 1.0);
            if sums[0] * sums[1] < best[0] * best[1] {
                best = sums;
            }
        }
        let mut point = self.with_multiples(rate, best_cycle(best));
        point[0] = best_cycle(self.sums(prices, &point[1..]));
        point
    }
}
