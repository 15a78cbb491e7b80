//! The best orders under a budget and a limit on space, by Lagrange's method: each resource gets
//! the lowest price at which the orders keep within its limit.

use super::assortment::{ITEMS_IN_UNIT_OF_WORK, Items, Prices};
use super::item::Item;
use super::resource::{Limits, PerResource, Resource};
use crate::numeric::{Sample, budget, root};

/// A use that is within this share of its limit is on it, but for rounding.
const ON_THE_LIMIT: f64 = 1e-14;
/// Each try raises the price by this factor, which cuts the orders to as little as a quarter.
const PRICE_GROWTH: f64 = 16.0;
/// The tries end here, well before a price times a unit cost could overflow.
const HIGHEST_PRICE: f64 = 1e200;

/// The price at which a use, which falls with it, is down to its limit; 0 if it already is.
fn price_for(limit: f64, typical: f64, used: &dyn Fn(f64) -> f64) -> f64 {
    // An order falls with the root of its price, so this is nearly a straight line.
    let room = |price: f64| {
        let room = (limit / used(price)).powi(2) - 1.0;
        if room.abs() > ON_THE_LIMIT { room } else { 0.0 }
    };
    let sample = |price: f64| Sample { at: price, value: room(price) };
    let mut low = sample(0.0);
    let mut high = sample(typical);
    if low.value >= 0.0 {
        return 0.0;
    }
    while high.value < 0.0 && high.at < HIGHEST_PRICE {
        low = high;
        high = sample(PRICE_GROWTH * high.at);
    }
    root(low, high, &room)
}

impl Items {
    /// The best orders within some limits, at this holding rate.
    pub fn lots_within(&self, rate: f64, limits: Limits) -> Vec<f64> {
        self.lots_at(rate, self.shadow_prices(rate, limits))
    }

    /// Each item's best order if the resources have these prices.
    pub fn lots_at(&self, rate: f64, prices: PerResource) -> Vec<f64> {
        budget::spend(self.items.len() as i64 / ITEMS_IN_UNIT_OF_WORK);
        let lot = |item: &Item| {
            let taken = prices.budget * item.takes.budget + prices.space * item.takes.space;
            let charge = 2.0 * self.counted * taken;
            (2.0 * item.ordering_cost * item.demand / (item.holding(rate) + charge)).sqrt()
        };
        self.items.iter().map(lot).collect()
    }

    /// What one more unit of each limit would save. Each price of space that is tried gets its own
    /// price of the budget.
    pub fn shadow_prices(&self, rate: f64, limits: Limits) -> PerResource {
        let cost_apart = self.cost_apart(Prices::unshared(rate));
        let price_of = |resource: Resource, all_prices: &dyn Fn(f64) -> PerResource| {
            let Some(limit) = limits.of(resource) else { return 0.0 };
            let used = |price| self.used(resource, &self.lots_at(rate, all_prices(price)));
            price_for(limit, cost_apart / limit, &used)
        };
        let with_budget_kept = |space: f64| {
            let budget = price_of(Resource::Budget, &|budget| PerResource { budget, space });
            PerResource { budget, space }
        };
        with_budget_kept(price_of(Resource::Space, &with_budget_kept))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RATE: f64 = 0.25;

    /// Nahmias's three items, whose own best orders of 172.05, 62.79 and 61.36 tie up 35,795.
    fn items() -> Items {
        let item = |demand, ordering_cost, unit_cost| Item {
            name: String::new(),
            demand,
            ordering_cost,
            holding_cost: 0.0,
            takes: PerResource { budget: unit_cost, space: 0.0 },
        };
        let items =
            vec![item(1850.0, 100.0, 50.0), item(1150.0, 150.0, 350.0), item(800.0, 50.0, 85.0)];
        Items { items, is_joint: false, limits: Limits::default(), counted: 1.0 }
    }

    fn budget_of(money: f64) -> Limits {
        Limits { budget: Some(money), space: None }
    }

    #[test]
    fn a_budget_shrinks_every_order_by_the_same_share() {
        let lots = items().lots_within(RATE, budget_of(30_000.0));
        for (lot, expected) in lots.into_iter().zip([144.19, 52.63, 51.42]) {
            assert!((lot - expected).abs() < 0.01, "{lot}");
        }
    }

    #[test]
    fn only_a_budget_that_binds_has_a_price() {
        // The rate plus twice the price is 0.25 × (35,795 / 30,000)².
        assert!((items().shadow_prices(RATE, budget_of(30_000.0)).budget - 0.05296).abs() < 1e-5);
        assert_eq!(items().shadow_prices(RATE, budget_of(36_000.0)).budget, 0.0);
    }
}
