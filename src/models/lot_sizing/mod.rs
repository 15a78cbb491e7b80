//! Which periods to order in, when each period's demand is known: Wagner and Whitin's optimum, and
//! the rules of thumb. For the first example's twelve demands, the optimum costs 501.20.

mod mechanics;
mod plans;
mod shown;

use crate::model::*;
use crate::models::common;
use crate::models::common::{lots, synonyms};
use crate::spec::{CellKey, OptionValue, Spec};
use crate::units::{Ratio, Unit};
use mechanics::Periods;
use plans::Rule;

parameters! {
    ordering_cost as Option: common::ordering_cost("K", 54.0).or_else("listed by period"),
    holding_cost as Option: common::holding_cost("h", 0.4).or_else("listed by period"),
    unit_cost as Option: common::unit_cost("c", 4.0).or_else("not counted"),
    holding_rate as Option: lots::HOLDING_RATE.typically(0.02).or_else("none"),
    deterioration as Option: Parameter::new(Group::Stock, "θ", "Share that spoils in a period", Unit::of_ratio(Ratio::ProperFraction), 0.1)
        .below(1.0).or_else("none").effect(Effect::Improves),
    opening_stock as Option: Parameter::new(Group::Stock, "I₀", "Opening stock", Unit::GOODS, 50.0).or_else("none"),
}

const ORDERS: &str = "order_quantities";
const RULE: ModelOption = ModelOption::choice("rule", "Plan by", &Rule::NAMES);
const DEMANDS: Column = Column::keyed("demands", "demand", "Demand", Unit::GOODS)
    .at(CellKey::Whole)
    .playing(Role::Demand)
    .also_called(synonyms::DEMAND);
const GRID: Grid = Grid {
    row: "Period",
    columns: &[
        DEMANDS,
        listing("ordering_costs", &PARAMETERS[0]),
        listing("holding_costs", &PARAMETERS[1]),
        listing("unit_costs", &PARAMETERS[2]),
    ],
    only_with: None,
};

/// The column that lists a parameter period by period.
const fn listing(option: &'static str, single: &Parameter) -> Column {
    Column::keyed(option, single.name, single.meaning, single.unit)
        .at(CellKey::Whole)
        .also_called(single.synonyms)
        .replacing_parameter()
}

const fn list(name: &'static str, meaning: &'static str) -> ModelOption {
    ModelOption::new(name, meaning, Control::List)
}

fn year(spec: Spec) -> Spec {
    let demands = [10.0, 62.0, 12.0, 130.0, 154.0, 129.0, 88.0, 52.0, 124.0, 160.0, 238.0, 41.0];
    spec.with("ordering_cost", 54.0)
        .with("holding_cost", 0.4)
        .with_option("demands", OptionValue::numbers(&demands))
}

fn price_rise(spec: Spec) -> Spec {
    spec.with_option("unit_costs", OptionValue::numbers(&[[4.0; 6], [5.0; 6]].concat()))
}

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
    options: &[
        RULE,
        list("demands", "Demand of each period"),
        list("ordering_costs", "Ordering cost of each period"),
        list("holding_costs", "Holding cost of each period"),
        list("unit_costs", "Unit cost of each period"),
    ],
    quantities: &[
        Quantity::new("orders", "Number of orders", Unit::NONE).tabled(Tabled::Shown),
        Quantity::headline("average_stock", "Average closing stock", Unit::GOODS),
        Quantity::headline("units_spoiled", "Spoiled", Unit::GOODS),
    ],
    examples: &[
        Example { id: "year", label: "Twelve periods", change: year },
        Example {
            id: "rule",
            label: "By least unit cost",
            change: |s| year(s).with_option("rule", "least-unit-cost"),
        },
        Example {
            id: "decay",
            label: "Goods that spoil",
            change: |s| year(s).with("deterioration", 0.1).with("unit_cost", 4.0),
        },
        Example {
            id: "price-rise",
            label: "A price rise is coming",
            change: |s| price_rise(year(s)),
        },
        Example {
            id: "intervals",
            label: "Uncertain ordering and holding costs",
            change: |s| {
                year(s)
                    .with("ordering_cost", interval(40.0, 70.0))
                    .with("holding_cost", interval(0.1, 0.9))
            },
        },
    ],
    lesson: &[
        Step {
            change: |s| s,
            question: "Ordering in each of the twelve periods costs 648. How many orders does the best plan place?",
            answer: "It places {orders}, for a cost of {objective}. Each arrives just as the stock has run out.",
        },
        Step {
            change: |s| s.with_option("rule", "least-unit-cost"),
            question: "Each order now covers as many periods as gives the least cost per unit. Is that the optimum?",
            answer: "No: the cost changes by {%objective}. A rule does not see what its lot does to the next.",
        },
        Step {
            change: price_rise,
            question: "The price rises from 4 to 5 after period 6. Does it pay to stock up before that?",
            answer: "Yes, for a while: the average closing stock changes by {%average_stock}.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: false,
    blame: common::blame("holding_cost", "holding_cost"),
    grid: Some(GRID),
    display: Display {
        pictures: &[Labelled { name: "periods", label: "Demands, orders and stock" }],
        ..common::display(Question::ByPeriod, shown::sentence)
    },
    prepare: |inputs| Ok(Box::new(Periods::new(inputs)?)),
};
