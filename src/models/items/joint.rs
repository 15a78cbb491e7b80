//! The best base cycle and multiples for items that share an ordering cost, by Goyal's enumeration.

use super::assortment::{Items, Prices};
use super::item::Item;
use crate::numeric::budget;
use std::collections::BinaryHeap;

/// What one step of the enumeration costs of the work budget.
const WORK_OF_RISE: i64 = 2;

/// For some multiples, the cost of a base cycle T is `fixed / T + running × T / 2`.
#[derive(Clone, Copy)]
pub(super) struct Sums {
    pub fixed: f64,
    pub running: f64,
}

impl Sums {
    fn best_cycle(self) -> f64 {
        (2.0 * self.fixed / self.running).sqrt()
    }

    fn least_cost(self) -> f64 {
        (2.0 * self.fixed * self.running).sqrt()
    }

    fn is_cheaper_than(self, other: Self) -> bool {
        self.fixed * self.running < other.fixed * other.running
    }
}

/// An item in the course of the enumeration.
struct Member {
    own_cycle: f64,
    ordering_cost: f64,
    /// What it costs to hold a period's demand.
    running: f64,
    multiple: f64,
}

/// The base cycle below which a member's multiple goes up by one. The longest comes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rise {
    /// Positive numbers are in the order of their bits, which a heap can compare.
    cycle_bits: u64,
    member: usize,
}

impl Rise {
    fn next(members: &[Member], index: usize) -> Self {
        let Member { own_cycle, multiple, .. } = members[index];
        let cycle = own_cycle / (multiple * (multiple + 1.0)).sqrt();
        Self { cycle_bits: cycle.to_bits(), member: index }
    }
}

impl Item {
    /// Its own best time between orders.
    fn own_cycle(&self, rate: f64) -> f64 {
        (2.0 * self.ordering_cost / (self.demand * self.holding(rate))).sqrt()
    }

    /// The best multiple of a base cycle: the lowest m with `m (m + 1) ≥ (own cycle / base)²`.
    fn multiple(&self, rate: f64, base: f64) -> f64 {
        ((0.25 + (self.own_cycle(rate) / base).powi(2)).sqrt() - 0.5).ceil().max(1.0)
    }
}

/// The point of a base cycle and its multiples.
pub(super) fn joint_point(base: f64, multiples: &[f64]) -> Vec<f64> {
    [&[base], multiples].concat()
}

impl Items {
    /// The best point.
    pub fn together(&self, prices: Prices) -> Vec<f64> {
        let multiples = self.multiples(prices.holding_rate, self.best_sums(prices).best_cycle());
        joint_point(self.sums(prices, &multiples).best_cycle(), &multiples)
    }

    /// The best multiples of a base cycle.
    pub fn multiples(&self, rate: f64, base: f64) -> Vec<f64> {
        self.items.iter().map(|item| item.multiple(rate, base)).collect()
    }

    pub fn sums(&self, prices: Prices, multiples: &[f64]) -> Sums {
        let mut sums = Sums { fixed: prices.shared_ordering, running: 0.0 };
        for (item, multiple) in self.items.iter().zip(multiples) {
            sums.fixed += item.ordering_cost / multiple;
            sums.running += multiple * item.demand * item.holding(prices.holding_rate);
        }
        sums
    }

    /// As the base cycle shortens, the multiples rise one at a time. The enumeration stops where
    /// the shared cost alone, on top of each item's own optimum, is more than the best so far.
    fn best_sums(&self, prices: Prices) -> Sums {
        let rate = prices.holding_rate;
        let longest = self.sums(prices, &vec![1.0; self.items.len()]).best_cycle();
        let multiples = self.multiples(rate, longest);
        let member = |(item, &multiple): (&Item, &f64)| Member {
            own_cycle: item.own_cycle(rate),
            ordering_cost: item.ordering_cost,
            running: item.demand * item.holding(rate),
            multiple,
        };
        let mut members: Vec<Member> = self.items.iter().zip(&multiples).map(member).collect();
        let mut rises: BinaryHeap<Rise> =
            (0..members.len()).map(|index| Rise::next(&members, index)).collect();
        let floor = self.cost_apart(Prices::unshared(rate));
        let mut sums = self.sums(prices, &multiples);
        let mut best = sums;
        while let Some(mut rise) = rises.peek_mut()
            && budget::spend(WORK_OF_RISE)
        {
            if prices.shared_ordering / f64::from_bits(rise.cycle_bits) + floor >= best.least_cost()
            {
                break;
            }
            let member = &mut members[rise.member];
            sums.fixed -= member.ordering_cost / (member.multiple * (member.multiple + 1.0));
            sums.running += member.running;
            member.multiple += 1.0;
            *rise = Rise::next(&members, rise.member);
            if sums.is_cheaper_than(best) {
                best = sums;
            }
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PRICES: Prices = Prices { shared_ordering: 4000.0, holding_rate: 0.0 };

    fn items(demands: &[f64]) -> Items {
        let item = |&demand: &f64| Item {
            name: String::new(),
            demand,
            ordering_cost: 1000.0,
            holding_cost: 100.0,
            takes: Default::default(),
        };
        let items = demands.iter().map(item).collect();
        Items { items, is_joint: true, limits: Default::default(), counted: 1.0 }
    }

    #[test]
    fn chopra_and_meindls_three_computers_cost_130_767() {
        let items = items(&[12_000.0, 1200.0, 120.0]);
        assert_eq!(items.priced(PRICES, &items.together(PRICES)).loss().round(), 130_767.0);
    }

    #[test]
    fn equal_items_come_in_every_delivery() {
        // The base cycle is the root of 2 × 6000 / (2 × 100 × 240).
        assert_eq!(items(&[240.0, 240.0]).together(PRICES), [0.5, 1.0, 1.0]);
    }
}
