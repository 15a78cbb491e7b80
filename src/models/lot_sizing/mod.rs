//! Which periods to order in, when each period's demand is known: the optimum, and rules of thumb.
//!
//! The least cost until period t is `f(t) = min f(s - 1) + C(s, t)` over s ≤ t, where `C(s, t)` is
//! the cost of one order in s that lasts until t (Wagner and Whitin, 1958). For K = 54, h = 0.4 and
//! the first example's twelve demands, the optimum has seven orders and costs 501.20.

mod mechanics;
mod options;
mod parameters;
mod periods;
mod plans;
mod shown;
mod working;

use crate::model::*;
use crate::models::common;
use crate::spec::{OptionValue, Spec};
use crate::units::{TimeUnit, Unit};
use options::{GRID, OPTIONS};
use parameters::PARAMETERS;
use periods::Periods;

fn year(spec: Spec) -> Spec {
    let demands = [10.0, 62.0, 12.0, 130.0, 154.0, 129.0, 88.0, 52.0, 124.0, 160.0, 238.0, 41.0];
    spec.with("ordering_cost", 54.0)
        .with("holding_cost", 0.4)
        .with_option("demands", OptionValue::numbers(&demands))
}

fn price_rise(spec: Spec) -> Spec {
    spec.with_option("unit_costs", OptionValue::numbers(&[[4.0; 6], [5.0; 6]].concat()))
}

const SCENES: &[Scene] = &[Scene::of("year", "crate").by_the(TimeUnit::Month)];

pub static MODEL: Model = Model {
    id: "lot-sizing",
    name: "Lot sizing by period",
    applies: "Demand is known for each period, and changes from one to the next.",
    goal: Goal::Cost,
    assumptions: &[
        "An order arrives at the start of its period, and all demand is met.",
        "Stock at a period’s end pays that period’s holding cost, and then loses the share θ.",
        "Each cost holds for all periods, or is listed by period. Purchases count if a unit cost is given.",
        "Under uncertain parameters, the plan meets demand with the fastest decay and the smallest opening stock.",
    ],
    equations: &[
        ("Stock at the end of period t", r"I_t = (1 - \theta) I_{t-1} + Q_t - d_t \ge 0"),
        ("Total cost", r"C = \sum_t \left(K_t [Q_t > 0] + c_t Q_t + h_t I_t\right)"),
        (
            "Wagner and Whitin’s recursion, where one order in s that lasts until t costs C(s, t)",
            r"f(t) = \min_{s \le t} \left(f(s - 1) + C(s, t)\right)",
        ),
    ],
    parameters: PARAMETERS,
    options: OPTIONS,
    quantities: &[
        Quantity::new("orders", "Number of orders", Unit::NONE).tabled(Tabled::Shown),
        Quantity::headline("average_stock", "Average closing stock", Unit::GOODS),
        Quantity::headline("units_spoiled", "Spoiled", Unit::GOODS),
    ],
    examples: &[
        Example { id: "year", label: "Twelve months", change: year },
        Example {
            id: "rule",
            label: "By least unit cost",
            change: |spec| year(spec).with_option("rule", "least-unit-cost"),
        },
        Example {
            id: "decay",
            label: "Goods that spoil",
            change: |spec| year(spec).with("deterioration", 0.1).with("unit_cost", 4.0),
        },
        Example {
            id: "price-rise",
            label: "A price rise is coming",
            change: |spec| price_rise(year(spec)),
        },
        Example {
            id: "intervals",
            label: "Uncertain ordering and holding costs",
            change: |spec| {
                year(spec)
                    .with("ordering_cost", interval(40.0, 70.0))
                    .with("holding_cost", interval(0.1, 0.9))
            },
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "Ordering in each of the twelve months costs 648. How many orders does the best plan place?",
            answer: "It places {orders}, for a cost of {objective}. Each arrives just as the stock has run out.",
        },
        Step {
            change: |spec| spec.with_option("rule", "least-unit-cost"),
            question: "Each order now covers as many months as gives the least cost per unit. Is that the optimum?",
            answer: "No: the cost changes by {%objective}. A rule does not see what its lot does to the next.",
        },
        Step {
            change: price_rise,
            question: "The price rises from 4 to 5 after month 6. Does it pay to stock up before that?",
            answer: "Yes, for a while: the average closing stock changes by {%average_stock}.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: false,
    blame: common::blame("holding_cost", "holding_cost"),
    grid: Some(GRID),
    display: Display {
        scenes: SCENES,
        pictures: &[Labelled { name: "periods", label: "Demands, orders and stock" }],
        ..common::display(Question::ByPeriod, shown::sentence)
    },
    prepare: |inputs| Ok(Box::new(Periods::new(inputs)?)),
};
