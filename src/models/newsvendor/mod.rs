//! One order for one selling season, before the demand is known (Arrow, Harris and Marschak, 1951).
//!
//! The best order Q is the lowest with `P(X ≤ Q) ≥ cᵤ/(cᵤ + cₒ)`. For normal demand with mean 1000
//! and deviation 200, cᵤ = 40 and cₒ = 10, that is 1168.3.

mod mechanics;
mod options;
mod parameters;
mod season;
mod shown;
mod working;

use crate::model::*;
use crate::models::common;
use crate::spec::{OptionValue, Spec};
use crate::units::Unit;
use options::{DISTRIBUTION, FREQUENCIES, GRID};
use parameters::PARAMETERS;
use season::Season;

fn priced(spec: Spec) -> Spec {
    spec.with("price", 140.0).with("unit_cost", 100.0).with("salvage_value", 90.0)
}

fn normal(spec: Spec) -> Spec {
    priced(spec).with("demand", 1000.0).with("demand_sd", 200.0)
}

fn costed(spec: Spec, distribution: &str) -> Spec {
    spec.with("overage_cost", 10.0)
        .with("underage_cost", 40.0)
        .with_option("distribution", distribution)
}

const SCENES: &[Scene] = &[
    Scene::of("normal", "coat"),
    Scene::of("poisson", "cake"),
    Scene::of("uniform", "Christmas tree"),
];

pub static MODEL: Model = Model {
    id: "newsvendor",
    name: "Newsvendor",
    applies: "One order for one season, placed before the demand is known.",
    goal: Goal::Profit,
    assumptions: &[
        "There is one order. What is left over fetches the salvage value, which is negative if disposal costs money, and what is short is lost.",
        "Give a price and a unit cost, for the expected profit; or the costs of a unit left over and of a unit short, for the expected cost.",
        "Normal demand is not cut off at zero.",
    ],
    equations: &[
        ("Costs of a unit left over and of a unit short", r"c_o = c - s, \quad c_u = p - c + g"),
        ("Expected cost", r"C(Q) = c_o\, E[(Q - X)^+] + c_u\, E[(X - Q)^+]"),
        ("Expected profit", r"Z(Q) = (p - c)\mu - C(Q)"),
        ("Optimum: the lowest order with", r"P(X \le Q) \ge \frac{c_u}{c_u + c_o}"),
    ],
    parameters: PARAMETERS,
    options: &[DISTRIBUTION, FREQUENCIES],
    quantities: &[
        Quantity::headline("critical_ratio", "Critical ratio", Unit::NONE),
        Quantity::headline("cycle_service", "Chance of no shortage", Unit::SHARE)
            .playing(Role::ServiceLevel),
        Quantity::headline("units_sold", "Expected sales", Unit::GOODS),
        Quantity::headline("units_left", "Expected leftovers", Unit::GOODS),
        Quantity::headline("units_lost", "Expected sales lost", Unit::GOODS),
    ],
    examples: &[
        Example { id: "normal", label: "Normal demand", change: normal },
        Example {
            id: "poisson",
            label: "A few units: Poisson demand",
            change: |spec| costed(spec, "poisson").with("demand", 6.5),
        },
        Example {
            id: "uniform",
            label: "Uniform demand",
            change: |spec| {
                costed(spec, "uniform").with("demand_low", 800.0).with("demand_high", 1400.0)
            },
        },
        Example {
            id: "table",
            label: "Counted demand",
            change: |spec| {
                let counts =
                    [[600.0, 2.0], [800.0, 5.0], [1000.0, 9.0], [1200.0, 6.0], [1400.0, 3.0]];
                priced(spec)
                    .with_option("distribution", "table")
                    .with_option("frequencies", OptionValue::pairs(&counts))
            },
        },
        Example {
            id: "intervals",
            label: "Uncertain price and salvage value",
            change: |spec| {
                normal(spec)
                    .with("price", interval(115.0, 160.0))
                    .with("salvage_value", interval(40.0, 95.0))
            },
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "Demand averages 1000. A unit short loses 40, and a unit left over loses 10. Should you order 1000?",
            answer: "No: order {order_quantity}, which covers demand with probability {critical_ratio}.",
        },
        Step {
            change: |spec| spec.with("salvage_value", 0.0),
            question: "Leftovers are now worthless. Is the best order still above the mean?",
            answer: "No: it is {order_quantity}, since the critical ratio has fallen to {critical_ratio}.",
        },
        Step {
            change: |spec| spec.with("demand_sd", 100.0),
            question: "A better forecast halves the deviation. What is that worth?",
            answer: "The expected profit changes by {%objective}, and the order by {%order_quantity}.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: false,
    blame: common::blame("salvage_value", "salvage_value"),
    grid: Some(GRID),
    display: Display {
        scenes: SCENES,
        pictures: &[Labelled { name: "distribution", label: "Distribution of demand" }],
        ..common::display(Question::OneSeason, shown::sentence)
    },
    prepare: |inputs| Ok(Box::new(Season::new(inputs)?)),
};
