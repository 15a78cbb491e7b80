//! When to reorder if demand is random: for a service level, or for a cost of being short.
//!
//! Demand over the lead time has the mean `μ = DL` and the variance `Lσ² + D²s²`, and the reorder
//! point is `μ` plus a safety stock (Hadley and Whitin, 1963). For D = 1300, σ = 150, L = 1/12 and
//! a 95% chance of no stock-out, it is 179.56.

mod mechanics;
mod parameters;
mod pictures;
mod plan;
mod reordering;
mod simulation;
mod survey;
mod working;

use crate::model::*;
use crate::models::common;
use crate::spec::Spec;
use crate::units::{TimeUnit, Unit};
use parameters::PARAMETERS;
use reordering::{DISTRIBUTION, Reordering};

fn costed(spec: Spec) -> Spec {
    spec.with("demand_sd", 150.0).with("ordering_cost", 8.0).with("holding_cost", 0.225)
}

const SCENES: &[Scene] = &[
    Scene::of("service", "pencil").by_the(TimeUnit::Year),
    Scene::of("slow-mover", "pump").by_the(TimeUnit::Month),
];

pub static MODEL: Model = Model {
    id: "reorder-point",
    name: "Reorder point and safety stock",
    applies: "Demand varies at random, so a safety stock guards against running out during the lead time.",
    goal: Goal::Cost,
    assumptions: &[
        "An order is placed when the stock on hand and on order falls to r. With a review period R, it is raised to an order-up-to level every R instead.",
        "Buyers who find no stock wait. The demand X over the lead time, or over R + L, is normal or Poisson.",
        "There is one target: a chance of no stock-out in a cycle, a fill rate, a cost per unit short, or a cost per unit and time short.",
        "Under uncertain parameters, a service target is met for every value that they may take.",
    ],
    equations: &[
        (
            "Demand over the lead time",
            r"\mu = DL, \quad \sigma_L^2 = L\sigma^2 + D^2 s^2, \quad n(r) = E[(X - r)^+]",
        ),
        ("Service targets", r"P(X \le r) = \alpha, \quad n(r) = (1 - \beta) Q"),
        (
            "Cost per unit time, with a cost per unit short",
            r"C = \frac{KD}{Q} + h\left(\frac{Q}{2} + r - \mu\right) + \frac{b D\, n(r)}{Q}",
        ),
        (
            "With a cost per unit and time short",
            r"C = \frac{KD}{Q} + \frac{1}{Q}\int_r^{r + Q} E\left[h (y - X)^+ + p (X - y)^+\right] dy",
        ),
    ],
    parameters: PARAMETERS,
    options: &[DISTRIBUTION],
    quantities: &[
        Quantity::headline("safety_stock", "Safety stock", Unit::GOODS).tabled(Tabled::Shown),
        Quantity::headline("cycle_service", "Chance of no stock-out", Unit::SHARE)
            .playing(Role::ServiceLevel),
        Quantity::headline("fill_rate", "Fill rate", Unit::SHARE).playing(Role::FillRate),
        Quantity::new("lead_time_demand", "Mean demand to cover", Unit::GOODS),
        Quantity::new("lead_time_demand_sd", "Its standard deviation", Unit::GOODS),
        Quantity::new("units_short", "Short in a cycle, on average", Unit::GOODS),
        Quantity::new("average_stock", "Average stock", Unit::GOODS),
        Quantity::new("orders_per_period", "Orders per {time}", Unit::NONE)
            .playing(Role::OrderRate)
            .tabled(Tabled::Summed),
    ],
    examples: &[
        Example {
            id: "service",
            label: "A chance of no stock-out",
            change: |spec| costed(spec).with("cycle_service", 0.95),
        },
        Example {
            id: "no-costs",
            label: "The reorder point alone",
            change: |spec| spec.with("demand_sd", 150.0).with("cycle_service", 0.95),
        },
        Example {
            id: "fill-rate",
            label: "A fill rate",
            change: |spec| costed(spec).with("fill_rate", 0.995),
        },
        Example {
            id: "stockout-cost",
            label: "A cost per unit short",
            change: |spec| costed(spec).with("stockout_cost", 7.0),
        },
        Example {
            id: "shortage-cost",
            label: "A cost per unit and time short",
            change: |spec| costed(spec).with("shortage_cost", 7.0),
        },
        Example {
            id: "review",
            label: "Periodic review",
            change: |spec| costed(spec).with("cycle_service", 0.98).with("review_period", 0.15),
        },
        Example {
            id: "slow-mover",
            label: "A slow mover: Poisson demand",
            change: |spec| {
                spec.with("demand", 1.5)
                    .with("lead_time", 2.0)
                    .with("ordering_cost", 100.0)
                    .with("holding_cost", 20.0)
                    .with("shortage_cost", 150.0)
                    .with_option("distribution", "poisson")
            },
        },
        Example {
            id: "intervals",
            label: "Uncertain spread and shortage cost",
            change: |spec| {
                costed(spec)
                    .with("demand_sd", interval(100.0, 220.0))
                    .with("shortage_cost", interval(2.0, 12.0))
            },
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "One cycle in twenty runs short. Is one unit in twenty then served late?",
            answer: "Far fewer: the fill rate is {fill_rate}, with a safety stock of {safety_stock} pencils.",
        },
        Step {
            change: |spec| spec.with("cycle_service", 0.999),
            question: "The target rises from 95% to 99.9%. What happens to the safety stock?",
            answer: "It changes by {%safety_stock}, to {safety_stock} pencils.",
        },
        Step {
            change: |spec| spec.with("lead_time", 0.32),
            question: "The lead time is now four times as long. Is the safety stock four times as large?",
            answer: "No: it changes by {%safety_stock}. A deviation grows with the square root of time.",
        },
        Step {
            change: |spec| spec.without("cycle_service").with("stockout_cost", 7.0),
            question: "Each unit short now costs 7, and there is no target. Which service level pays?",
            answer: "A chance of {cycle_service}, with a reorder point of {reorder_point}.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: false,
    blame: common::blame("holding_cost", "shortage_cost"),
    grid: None,
    display: Display {
        scenes: SCENES,
        pictures: &[pictures::DEMAND, pictures::SIMULATION, pictures::TRADE_OFF],
        ..common::display(Question::When, sentence)
    },
    prepare: |inputs| Ok(Box::new(Reordering::new(inputs)?)),
};

fn sentence(result: &Wording) -> String {
    let figure = |name| (result.figure)(name).unwrap_or(0.0);
    let point = stock_level(figure("reorder_point"));
    let rule = if let Some(top) = result.policy.number("order_up_to") {
        format!("Every {}, order up to {}", result.interval(figure("cycle_time")), stock_level(top))
    } else if let Some(lot) = result.policy.number("order_quantity") {
        format!("Order {} when the stock falls to {point}", result.lot(lot))
    } else {
        format!("Reorder when the stock falls to {point}")
    };
    format!("{rule}. The safety stock is {}.", quantity(figure("safety_stock")))
}
