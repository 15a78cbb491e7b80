//! What a lot costs under a price list, and the best lot of each tier and of all.

use super::parameters::Values;
use super::price_list::{PriceList, Tier};
use crate::error::Error;
use crate::model::{Flows, Inputs, Ledger, Line};
use crate::models::common::lots::{self, OrderLimits, Supply};
use crate::numeric::axis::Axis;

impl Values {
    /// The cost of holding a unit that was bought at `price`.
    fn holding(&self, price: f64) -> f64 {
        lots::holding(self.holding_cost, self.holding_rate, Some(price))
    }

    /// The best lot if a tier's terms held for every quantity.
    fn free_lot(&self, tier: &Tier) -> f64 {
        let on_safety_stock =
            self.holding_rate.zip(self.safety_stock).map_or(0.0, |(rate, stock)| rate * stock);
        let fixed =
            (self.ordering_cost + tier.surcharge) * self.demand + tier.surcharge * on_safety_stock;
        (2.0 * fixed / self.holding(tier.price)).sqrt()
    }

    fn flows(&self, lot: f64) -> Flows {
        let peak_stock = lot + self.safety_stock.unwrap_or(0.0);
        Flows {
            cycle_time: lot / self.demand,
            sold_from_stock: lot,
            peak_stock,
            ..Flows::default()
        }
    }

    pub(super) fn supply(&self, lot: f64) -> Supply {
        let Values { demand, lead_time, safety_stock, .. } = *self;
        let flows = self.flows(lot);
        let corners = vec![(0.0, lot), (flows.cycle_time, 0.0)];
        Supply { demand, lead_time, safety_stock, flows, corners }
    }
}

pub(super) struct Discounts {
    pub prices: PriceList,
    pub orders: Axis,
}

impl Discounts {
    pub fn new(inputs: &Inputs) -> Result<Self, Error> {
        let prices = PriceList::read(inputs)?;
        let Values { pack_size, min_order, max_order, .. } = Values::of(&inputs.values);
        let limits = OrderLimits { pack_size, min_order, max_order };
        let breaks = prices.tiers[1..].iter().map(|tier| tier.from).collect();
        let orders = Axis { breaks, ..limits.allowed_orders(prices.tiers[0].from)? };
        Ok(Self { prices, orders })
    }

    pub fn priced(&self, item: &Values, lot: f64) -> Ledger {
        let price = self.prices.average_price(lot);
        let mut ledger = Ledger::new(item.flows(lot));
        ledger[Line::PURCHASES] = price * item.demand;
        ledger[Line::ORDERING] = item.ordering_cost * item.demand / lot;
        ledger[Line::HOLDING] =
            item.holding(price) * (lot / 2.0 + item.safety_stock.unwrap_or(0.0));
        ledger
    }

    /// The best allowed lot within a tier. There is none if the cost falls right up to the tier's
    /// end, where the next tier does at least as well, or if no allowed lot is within it.
    pub fn candidate(&self, item: &Values, tier: &Tier) -> Option<f64> {
        let near = self.orders.around(item.free_lot(tier).clamp(tier.from, tier.end));
        self.cheapest(item, near.into_iter().filter(|lot| (tier.from..tier.end).contains(lot)))
    }

    /// The cheapest of the tiers' candidates, if there is an optimum.
    pub fn best_lot(&self, item: &Values) -> Option<f64> {
        // Free holding or free orders leave no optimum, unless a limit holds the lot.
        let is_held = |tier: &Tier| {
            let lot = item.free_lot(tier);
            let [below, _] = self.orders.around(lot.max(tier.from));
            !lot.is_nan() && below.is_normal()
        };
        let tiers = &self.prices.tiers;
        let best =
            self.cheapest(item, tiers.iter().filter_map(|tier| self.candidate(item, tier)))?;
        (tiers.iter().all(is_held) && self.priced(item, best).loss().is_finite()).then_some(best)
    }

    fn cheapest(&self, item: &Values, lots: impl Iterator<Item = f64>) -> Option<f64> {
        let cost = |lot: &f64| self.priced(item, *lot).loss();
        lots.min_by(|one, other| cost(one).total_cmp(&cost(other)))
    }
}
