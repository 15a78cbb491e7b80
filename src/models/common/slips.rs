//! The slips that students make in any model with an order quantity.

use crate::model::{Miscalculation, Misreading};

pub const MISCALCULATIONS: &[Miscalculation] = &[
    Miscalculation {
        hint: "The square root is missing.",
        gives: |name, right| (name == "order_quantity").then(|| right(name) * right(name)),
    },
    Miscalculation {
        hint: "The 2 is missing: the average stock is half an order.",
        gives: |name, right| {
            let counts_holding = name == "holding" || name == "objective" || name.ends_with("cost");
            counts_holding.then(|| right(name) + right("holding"))
        },
    },
    Miscalculation {
        hint: "The safety stock is missing.",
        gives: |name, right| (name == "reorder_point").then(|| right(name) - right("safety_stock")),
    },
];

pub const NO_TWO: Misreading = Misreading {
    hint: "The 2 under the square root is missing.",
    scenarios: |right| {
        let Some(cost) = right.value("ordering_cost") else { return Vec::new() };
        vec![right.clone().with("ordering_cost", cost.map(|cost| cost / 2.0))]
    },
};

pub const RATE_AS_MONEY: Misreading = Misreading {
    hint: "The holding rate is a share of the price, and not money itself.",
    scenarios: |right| {
        let Some(rate) = right.value("holding_rate") else { return Vec::new() };
        vec![right.clone().without("holding_rate").with("holding_cost", rate)]
    },
};
