//! The economic order quantity (Harris, 1913), with optional backorders and a finite production rate.
//!
//! With `ρ = 1 - D/P`, the cost per unit time is `KD/Q + (h(ρQ - B)² + pB²) / (2ρQ)`.
//! For D = 1300, K = 8 and h = 0.225, the optimum is Q = 304.05, at a cost of 68.41.
//!
//! This file and `parameters` declare the model, `mechanics` prices an order, and `working` writes
//! out the sums.

mod mechanics;
mod parameters;
mod working;

use crate::model::*;
use crate::models::common;
use crate::models::common::lots;
use crate::units::TimeUnit;
use mechanics::Lots;
use parameters::PARAMETERS;

const SCENES: &[Scene] = &[
    Scene::of("plain", "pencil").by_the(TimeUnit::Year),
    Scene::of("both", "bookcase").by_the(TimeUnit::Year),
];

pub static MODEL: Model = Model {
    id: "eoq",
    name: "Economic order quantity",
    applies: "Steady demand and goods that keep; add backorders or a production rate if you like.",
    goal: Goal::Cost,
    assumptions: &[
        "Demand is constant and known, and stock does not spoil.",
        "An order arrives all at once, unless a production rate P is given.",
        "With a shortage cost p, every buyer waits. Without one there are no shortages.",
        "Holding a unit costs H = h + ic: money, a share of its price, or both. A safety stock S is held all the time.",
    ],
    equations: &[
        ("Share of a lot that builds up", r"\rho = 1 - D/P"),
        (
            "Cost per unit time",
            r"C(Q, B) = \frac{KD}{Q} + \frac{H(\rho Q - B)^2 + pB^2}{2\rho Q} + HS",
        ),
        (
            "Optimum",
            r"Q^* = \sqrt{\frac{2KD}{\rho H} \cdot \frac{H + p}{p}}, \quad B^* = \frac{H}{H + p}\rho Q^*",
        ),
        ("Reorder point", r"R = DL + S - B"),
    ],
    parameters: PARAMETERS,
    options: &[],
    quantities: lots::QUANTITIES,
    examples: &[
        Example { id: "plain", label: "Plain EOQ", change: |spec| spec },
        Example {
            id: "backorders",
            label: "With backorders",
            change: |spec| spec.with("shortage_cost", 5.0),
        },
        Example {
            id: "production",
            label: "With production (EPQ)",
            change: |spec| spec.with("production_rate", 1700.0),
        },
        Example {
            id: "both",
            label: "Production and backorders",
            change: |spec| {
                spec.with("demand", 200.0)
                    .with("ordering_cost", 100.0)
                    .with("holding_cost", 5.0)
                    .with("shortage_cost", 2.0)
                    .with("production_rate", 1000.0)
            },
        },
        Example {
            id: "intervals",
            label: "Uncertain holding and ordering costs",
            change: |spec| {
                spec.with("ordering_cost", interval(6.0, 10.0))
                    .with("holding_cost", interval(0.1, 0.4))
            },
        },
        Example {
            id: "reorder",
            label: "Lead time, safety stock and packs",
            change: |spec| {
                spec.with("lead_time", 0.06).with("safety_stock", 40.0).with("pack_size", 48.0)
            },
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "At the best order quantity, how does the ordering cost compare with the holding cost?",
            answer: "They are equal: {ordering} and {holding} a year, at Q = {order_quantity}.",
        },
        Step {
            change: |spec| spec.with("demand", 5200.0),
            question: "Demand is now four times as large. By how much does the order grow?",
            answer: "By {%order_quantity}, to {order_quantity}. Q grows with the square root of demand.",
        },
        Step {
            change: |spec| spec.with("shortage_cost", 0.5),
            question: "Buyers will now wait, at a cost. Can running short on purpose lower the total?",
            answer: "Yes: it changes by {%objective}, with a backlog of up to {max_backlog} pencils.",
        },
        Step {
            change: |spec| spec.with("production_rate", 1700.0),
            question: "The lot is now made while it sells. Do the lot and the peak stock move the same way?",
            answer: "No: the lot changes by {%order_quantity}, and the peak stock by {%peak_stock}.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: false,
    blame: common::blame("holding_cost", "shortage_cost"),
    grid: None,
    display: Display { scenes: SCENES, ..common::display(Question::Steady, common::lot_sentence) },
    prepare: |inputs| Ok(Box::new(Lots::new(inputs)?)),
};
