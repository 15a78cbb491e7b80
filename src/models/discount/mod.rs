//! The economic order quantity with quantity discounts (Hadley and Whitin, 1963).
//!
//! In tier `j` a lot costs `V(Q) = Fⱼ + cⱼQ`, where `Fⱼ` is zero for all-units discounts. The cost per
//! unit time is `(K + V)D/Q + (h + iV/Q)(Q/2 + S)`, so each tier has its own square-root formula.
//! For D = 1300, K = 8, i = 0.3 and all-units prices of 0.75, 0.72 from 400 and 0.68 from 800, the
//! optimum is Q = 800, at a cost of 978.60.

mod costs;
mod mechanics;
mod misreadings;
mod parameters;
mod price_list;
mod working;

use crate::model::*;
use crate::models::common;
use crate::models::common::{lots, slips};
use crate::spec::OptionValue;
use crate::units::TimeUnit;
use costs::Discounts;
use misreadings::{ONE_PRICE, TIER_MISSED};
use parameters::PARAMETERS;
use price_list::{KIND, TIERS};

/// Rows of the quantity from which a price holds, and that price.
fn tiers(rows: [[f64; 2]; 3]) -> OptionValue {
    OptionValue::pairs(&rows)
}

const SCENES: &[Scene] = &[
    Scene::of("all-units", "pencil").by_the(TimeUnit::Year),
    Scene::of("incremental", "chair").by_the(TimeUnit::Year),
];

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
            change: |spec| {
                spec.with_option("tiers", tiers([[0.0, 0.75], [400.0, 0.72], [800.0, 0.68]]))
            },
        },
        Example {
            id: "incremental",
            label: "Incremental discount",
            change: |spec| {
                spec.with("demand", 2400.0)
                    .with("ordering_cost", 150.0)
                    .with("holding_rate", 0.25)
                    .with_option("kind", "incremental")
                    .with_option("tiers", tiers([[0.0, 100.0], [300.0, 90.0], [600.0, 80.0]]))
            },
        },
        Example {
            id: "intervals",
            label: "Uncertain holding rate",
            change: |spec| {
                spec.with("holding_rate", interval(0.2, 1.2))
                    .with_option("tiers", tiers([[0.0, 0.75], [400.0, 0.74], [1000.0, 0.68]]))
            },
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "At the list price, the EOQ is near 300. Is it worth ordering more for a discount?",
            answer: "Yes: order {order_quantity}, right on a break, at a price of {unit_price}.",
        },
        Step {
            change: |spec| spec.with("holding_rate", 0.9),
            question: "Holding is now three times as dear. Does the deepest discount still pay?",
            answer: "No: the order changes by {%order_quantity}, to {order_quantity}, at a price of {unit_price}.",
        },
        Step {
            change: |spec| spec.with_option("kind", "incremental"),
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
        scenes: SCENES,
        leading: Leading::CostCurve,
        misreadings: &[slips::NO_TWO, slips::RATE_AS_MONEY, TIER_MISSED, ONE_PRICE],
        ..common::display(Question::Steady, common::lot_sentence)
    },
    prepare: |inputs| Ok(Box::new(Discounts::new(inputs)?)),
};
