//! The economic order quantity with quantity discounts.
//!
//! In tier `j` a lot costs `V(Q) = Fⱼ + cⱼQ`, where `Fⱼ` is zero for all-units discounts. The cost per
//! unit time is `(K + V)D/Q + (h + iV/Q)(Q/2 + S)`, so each tier has its own square-root formula.

mod misreadings;
mod price_list;
mod working;

use crate::derivation::Derivation;
use crate::error::Error;
use crate::model::*;
use crate::models::common;
use crate::models::common::decisions::ORDER_QUANTITY;
use crate::models::common::lots::{self, Supply};
use crate::models::common::slips;
use crate::numeric::axis::Axis;
use crate::spec::{OptionValue, PRICE_LIST};
use crate::stock_cycle::Fault;
use misreadings::{ONE_PRICE, TIER_MISSED};
use price_list::{PriceList, Tier};

parameters! {
    demand: common::demand("D", "Demand", 1300.0).above(0.0),
    ordering_cost: common::ordering_cost("K", 8.0),
    holding_rate as Option: lots::HOLDING_RATE.unless("holding_cost"),
    holding_cost as Option: common::holding_cost("h", 0.2).or_else("none"),
    lead_time as Option: lots::LEAD_TIME,
    safety_stock as Option: lots::SAFETY_STOCK,
    pack_size as Option: lots::PACK_SIZE,
    min_order as Option: lots::MIN_ORDER,
    max_order as Option: lots::MAX_ORDER,
}

const KIND: ModelOption = ModelOption::choice(
    "kind",
    "Discount applies to",
    &[("all-units", "All units"), ("incremental", "Further units only")],
);
const TIERS: ModelOption = ModelOption::new(PRICE_LIST, "Price tiers", Control::PriceList);

fn tiers(rows: [[f64; 2]; 3]) -> OptionValue {
    OptionValue::pairs(&rows)
}

pub static MODEL: Model = Model {
    id: "discount",
    name: "Quantity discounts",
    applies: "The price per unit drops for larger orders.",
    goal: Goal::Cost,
    assumptions: &[
        "Demand is constant, stock does not spoil, and there are no shortages.",
        "An all-units discount lowers the price of the whole order; an incremental one, only that of the units past the break.",
        "Holding a unit costs a share i of the price paid, money h, or both. A safety stock S is held all the time.",
        "A first tier from 0 or 1 covers any order. One that starts higher is a minimum order.",
    ],
    equations: &[
        ("Price of a lot in tier j, all units", r"V(Q) = c_j Q"),
        (
            "Price of a lot in tier j, incremental",
            r"V(Q) = \sum_{k<j} c_k (b_{k+1} - b_k) + c_j (Q - b_j)",
        ),
        (
            "Cost per unit time",
            r"C(Q) = \frac{D}{Q}\left(K + V(Q)\right) + \left(h + \frac{i V(Q)}{Q}\right)\left(\frac{Q}{2} + S\right)",
        ),
    ],
    parameters: PARAMETERS,
    options: &[KIND, TIERS],
    quantities: lots::QUANTITIES,
    examples: &[
        Example {
            id: "all-units",
            label: "All-units discount",
            change: |s| s.with_option("tiers", tiers([[0.0, 0.75], [400.0, 0.72], [800.0, 0.68]])),
        },
        Example {
            id: "incremental",
            label: "Incremental discount",
            change: |s| {
                (s.with("demand", 2400.0).with("ordering_cost", 150.0).with("holding_rate", 0.25))
                    .with_option("kind", "incremental")
                    .with_option("tiers", tiers([[0.0, 100.0], [300.0, 90.0], [600.0, 80.0]]))
            },
        },
        Example {
            id: "intervals",
            label: "Uncertain holding rate",
            change: |s| {
                s.with("holding_rate", interval(0.2, 1.2))
                    .with_option("tiers", tiers([[0.0, 0.75], [400.0, 0.74], [1000.0, 0.68]]))
            },
        },
    ],
    lesson: &[
        Step {
            change: |s| s,
            question: "At the list price, the EOQ is near 300. Is it worth ordering more for a discount?",
            answer: "Yes: order {order_quantity}, right on a break, at a price of {unit_price}.",
        },
        Step {
            change: |s| s.with("holding_rate", 0.9),
            question: "Holding is now three times as dear. Does the deepest discount still pay?",
            answer: "No: the order changes by {%order_quantity}, to {order_quantity}, at a price of {unit_price}.",
        },
        Step {
            change: |s| s.with_option("kind", "incremental"),
            question: "Now only the units past each break are cheaper. Is the best order still on a break?",
            answer: "No: it is {order_quantity}. The cost curve has no jumps to exploit, and the cost changes by {%objective}.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: false,
    blame: common::blame("holding_rate", "holding_rate"),
    grid: None,
    display: Display {
        misreadings: &[slips::NO_TWO, slips::RATE_AS_MONEY, TIER_MISSED, ONE_PRICE],
        ..common::display(Question::Steady, common::lot_sentence)
    },
    prepare: |inputs| {
        let Some(rows) = inputs.spec.options.get(TIERS.name).and_then(OptionValue::as_pairs) else {
            return Err(Error::input(TIERS.name, "Give rows of [from quantity, price]."));
        };
        let prices = PriceList::new(&rows, inputs.chooses(&KIND, "incremental"))?;
        let given = Values::of(&inputs.values);
        let limits = [given.pack_size, given.min_order, given.max_order];
        let breaks = prices.0[1..].iter().map(|tier| tier.from).collect();
        let orders = Axis { breaks, ..lots::allowed_orders(limits, prices.0[0].from)? };
        Ok(Box::new(Discounts { prices, orders }))
    },
};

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

    fn supply(&self, lot: f64) -> Supply {
        let Values { demand, lead_time, safety_stock, .. } = *self;
        let flows = self.flows(lot);
        let corners = vec![(0.0, lot), (flows.cycle_time, 0.0)];
        Supply { demand, lead_time, safety_stock, flows, corners }
    }
}

struct Discounts {
    prices: PriceList,
    orders: Axis,
}

impl Discounts {
    fn price(&self, item: &Values, lot: f64) -> Ledger {
        let (mut ledger, price) =
            (Ledger::new(item.flows(lot)), self.prices.price_of_lot(lot) / lot);
        ledger[Line::PURCHASES] = price * item.demand;
        ledger[Line::ORDERING] = item.ordering_cost * item.demand / lot;
        ledger[Line::HOLDING] =
            item.holding(price) * (lot / 2.0 + item.safety_stock.unwrap_or(0.0));
        ledger
    }

    /// The best allowed lot within a tier. There is none if the cost falls right up to the tier's
    /// end, where the next tier does at least as well, or if no allowed lot is within it.
    fn candidate(&self, item: &Values, index: usize) -> Option<f64> {
        let tier = &self.prices.0[index];
        let end = self.prices.0.get(index + 1).map_or(f64::INFINITY, |next| next.from);
        let within = |lot: &f64| (tier.from..end).contains(lot);
        let cost = |lot: &f64| self.price(item, *lot).loss();
        let near = self.orders.around(item.free_lot(tier).clamp(tier.from, end));
        near.into_iter().filter(within).min_by(|one, other| cost(one).total_cmp(&cost(other)))
    }
}

impl Mechanics for Discounts {
    fn outline(&self) -> Outline {
        let space = Space::line(ORDER_QUANTITY, self.orders.clone());
        Outline::per_unit_time(space, &[Line::PURCHASES, Line::ORDERING, Line::HOLDING])
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        Ok(self.price(&Values::of(values), point[0]))
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        Ok(Values::of(values).supply(point[0]).path())
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let (item, lot) = (Values::of(values), point[0]);
        let (ledger, mut quantities) = (self.price(&item, lot), item.supply(lot).quantities());
        quantities.extend([
            ("unit_price", self.prices.price_of_lot(lot) / lot),
            ("purchase_cost", ledger[Line::PURCHASES]),
            ("total_cost", ledger.loss()),
        ]);
        let warnings = lots::doubtful_rate(item.holding_rate).into_iter().collect();
        Ok(Remarks { quantities, warnings, ..Remarks::default() })
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }
}

impl Algorithm for Discounts {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        Ok(if let [(_, values)] = blend { self.by_formula(values) } else { None })
    }

    fn work_out(&self, values: &[f64], point: &[f64], derivation: &mut Derivation) -> bool {
        working::write(self, &Values::of(values), point[0], derivation);
        true
    }
}

impl Discounts {
    fn by_formula(&self, values: &[f64]) -> Option<Vec<f64>> {
        let item = Values::of(values);
        // Free holding or free orders leave no optimum, unless a limit holds the lot.
        let is_held = |tier: &Tier| {
            let lot = item.free_lot(tier);
            !lot.is_nan() && self.orders.around(lot.max(tier.from))[0].is_normal()
        };
        let cost = |lot: &f64| self.price(&item, *lot).loss();
        let candidates = (0..self.prices.0.len()).filter_map(|index| self.candidate(&item, index));
        let best = candidates.min_by(|one, other| cost(one).total_cmp(&cost(other)))?;
        (self.prices.0.iter().all(is_held) && cost(&best).is_finite()).then(|| vec![best])
    }
}
