//! Several items with steady demand, which share an ordering cost, a budget or a floor space.
//!
//! Ordered together, item j comes every `mⱼ` base cycles T, and the cost per unit time is
//! `(S + Σ Kⱼ/mⱼ)/T + T Σ mⱼhⱼDⱼ/2` (Goyal, 1974). For S = 4000, demands of 12,000, 1200 and 120,
//! and K = 1000 and h = 100 for each, the optimum costs 130,767. Under a limit, each item has the
//! square-root formula, with the limit's shadow price added to its holding cost.

mod assortment;
mod item;
mod joint;
mod limited;
mod mechanics;
mod options;
mod parameters;
mod resource;
mod shown;
mod working;

use crate::model::*;
use crate::models::common;
use crate::spec::{OptionValue, Spec};
use crate::units::{TimeUnit, Unit};
use assortment::Items;
use options::{GRID, ITEMS, LIMIT_ON};
use parameters::PARAMETERS;

fn hardware(spec: Spec) -> Spec {
    let item = |demand, ordering, price, space| {
        [("demand", demand), ("ordering_cost", ordering), ("unit_cost", price), ("space", space)]
    };
    let items = [
        item(1000.0, 30.0, 50.0, 9.0),
        item(150.0, 135.0, 20.0, 1.0),
        item(2500.0, 50.0, 150.0, 2.0),
    ];
    let list = OptionValue::objects(&[
        ("Ladders", &items[0]),
        ("Clamps", &items[1]),
        ("Drills", &items[2]),
    ]);
    spec.with("holding_rate", 0.25).with_option("items", list)
}

fn budgeted(spec: Spec, budget: f64) -> Spec {
    hardware(spec).without("shared_ordering_cost").with("budget", budget)
}

const SCENES: &[Scene] = &[Scene::of("together", ANY_GOODS).by_the(TimeUnit::Year)];

pub static MODEL: Model = Model {
    id: "items",
    name: "Several items",
    applies: "Items share a delivery, a budget or a floor space, so their orders must be planned together.",
    goal: Goal::Cost,
    assumptions: &[
        "Each item has steady demand and no shortages. Holding a unit costs its own holding cost, a share i of its unit cost, or both.",
        "A shared ordering cost S is paid once in each base cycle T, and item j is ordered every mⱼ cycles.",
        "A budget or a space limit counts all peak stocks at once, or else the average stocks. It holds at its lowest possible value.",
    ],
    equations: &[
        (
            "Ordered together",
            r"C(T, m) = \frac{1}{T}\left(S + \sum_j \frac{K_j}{m_j}\right) + \frac{T}{2} \sum_j m_j h_j D_j",
        ),
        (
            "Under limits on the peak stock",
            r"C = \sum_j \left(\frac{K_j D_j}{Q_j} + \frac{h_j Q_j}{2}\right), \quad \sum_j c_j Q_j \le B, \quad \sum_j s_j Q_j \le F",
        ),
        (
            "Their optimum, with the shadow prices λ and ν",
            r"Q_j = \sqrt{\frac{2 K_j D_j}{h_j + 2(\lambda c_j + \nu s_j)}}",
        ),
    ],
    parameters: PARAMETERS,
    options: &[ITEMS, LIMIT_ON],
    quantities: &[
        Quantity::headline("separate_cost", "Cost of each item alone", Unit::MONEY_PER_TIME),
        Quantity::headline("saving", "Saving by ordering together", Unit::MONEY_PER_TIME),
        Quantity::headline("cost_of_limits", "Cost of the limits", Unit::MONEY_PER_TIME),
        Quantity::new("budget_used", "Budget used", Unit::MONEY),
        Quantity::headline("budget_shadow_price", "Shadow price of the budget", Unit::PER_TIME),
        Quantity::new("space_used", "Space used", Unit::NONE),
        Quantity::headline("space_shadow_price", "Shadow price of the space", Unit::MONEY_PER_TIME),
    ],
    examples: &[
        Example {
            id: "together",
            label: "One shared delivery",
            change: |spec| hardware(spec).with("shared_ordering_cost", 200.0),
        },
        Example { id: "budget", label: "A budget", change: |spec| budgeted(spec, 12_000.0) },
        Example {
            id: "both",
            label: "A budget and a floor space",
            change: |spec| budgeted(spec, 14_000.0).with("space_limit", 600.0),
        },
        Example {
            id: "intervals",
            label: "Uncertain holding rate and shared cost",
            change: |spec| {
                hardware(spec)
                    .with("shared_ordering_cost", interval(150.0, 250.0))
                    .with("holding_rate", interval(0.1, 0.4))
            },
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "Each delivery costs 200, however many items come with it. What does ordering together save?",
            answer: "It saves {saving} of {separate_cost}, though not every item comes each time.",
        },
        Step {
            change: |spec| budgeted(spec, 12_000.0),
            question: "The items now come apart, but only 12,000 may be tied up in them. What is one more unit of budget worth?",
            answer: "It is worth {budget_shadow_price} a year, as if holding cost that much more. In all, the limit costs {cost_of_limits}.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: false,
    blame: common::blame("holding_rate", "holding_rate"),
    grid: Some(GRID),
    display: Display {
        scenes: SCENES,
        pictures: &[shown::COST_CURVE, shown::TIME_LINE],
        ..common::display(Question::Steady, shown::sentence)
    },
    prepare: |inputs| Ok(Box::new(Items::new(inputs)?)),
};
