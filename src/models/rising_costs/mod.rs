//! Kumar's model: demand `at`, holding cost `ht`, and an ordering cost that grows with `t₁`.

mod paper;
mod parameters;
mod published;

use crate::error::Result;
use crate::model::*;
use crate::models::common;
use crate::models::common::timed::assumptions::{RECIPROCAL_BACKLOG, REPEATING_CYCLE};
use crate::models::common::timed::{Held, Layout, PlainRates, Ranged, Rates, Setup, Timed};
use crate::spec::{Method, Spec};
use crate::stock_cycle::{Backlog, Buyers, Curve, Shelf};
use parameters::{HOLDING_TERM, PARAMETERS, Values};

fn with_fuzzy_values(spec: Spec) -> Spec {
    spec.with("demand_growth", fuzzy(100.0, 110.0, 130.0, 140.0))
        .with("shortage_demand", fuzzy(80.0, 90.0, 110.0, 120.0))
        .with("holding_slope", fuzzy(0.15, 0.25, 0.5, 0.6))
        .with("ordering_slope", fuzzy(2.0, 3.0, 5.0, 6.0))
        .with("ordering_cost", fuzzy(60.0, 70.0, 90.0, 100.0))
}

pub static MODEL: Model = Model {
    id: "rising-costs",
    name: "Rising costs",
    applies: "Goods spoil, demand builds from zero, and longer-lasting orders cost more to place.",
    goal: Goal::Cost,
    assumptions: &[
        "While there is stock, demand is at, and the share θ of the stock spoils per unit time.",
        "Holding a unit costs ht per unit time, and an order costs k₁t₁ + k₂.",
        RECIPROCAL_BACKLOG,
        REPEATING_CYCLE,
    ],
    equations: &[
        ("Stock", r"I'(t) = -\theta I(t) - at, \quad I(t_1) = 0"),
        ("Cost of the stock phase", r"S(t_1) = \int_0^{t_1} (ht + c_2\theta)\, I(t)\, dt"),
        (
            "Cost of a shortage of length w = T − t₁",
            r"B(w) = \frac{b(c_3 + \delta c_4)}{\delta}\left(w - \frac{\ln(1 + \delta w)}{\delta}\right)",
        ),
        ("Cost per unit time", r"C(t_1, T) = \frac{k_1 t_1 + k_2 + S(t_1) + B(w)}{T}"),
        (
            "As published, with H = ahθ/6 or ah/(6θ)",
            r"S \approx \left(H + \frac{c_2 a\theta}{2}\right) t_1^3, \quad B \approx \frac{b}{2}(c_3 + \delta c_4) w^2",
        ),
    ],
    parameters: PARAMETERS,
    options: &[HOLDING_TERM],
    quantities: &[],
    examples: &[
        Example { id: "paper", label: "Kumar, 6.1", change: |spec| spec },
        Example { id: "paper-fuzzy", label: "Kumar, 6.2 (fuzzy)", change: with_fuzzy_values },
        Example {
            id: "as-printed",
            label: "Kumar, equation (7) as printed",
            change: |spec| spec.by(Method::Published).with_option("holding_term", "as-printed"),
        },
        Example {
            id: "full-backlog",
            label: "Special case: full backlog",
            change: |spec| spec.with("impatience", 0.0),
        },
        Example {
            id: "constant-ordering",
            label: "Special case: constant ordering cost",
            change: |spec| spec.with("ordering_slope", 0.0),
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "Which is the larger part of the cost: ordering, or holding and spoilage together?",
            answer: "Ordering, at {ordering}, against {holding} for holding and {deterioration} for spoilage.",
        },
        Step {
            change: |spec| spec.with("ordering_slope", 40.0),
            question: "The ordering cost now grows ten times as fast with t₁. Does that shorten the cycle much?",
            answer: "No: the cycle changes by {%cycle_time}, though the cost changes by {%objective}. A charge per unit of time in stock is paid whatever the cycle.",
        },
        Step {
            change: with_fuzzy_values,
            question: "Five parameters are now fuzzy. How wide is the range of possible costs?",
            answer: "From {range_low} to {range_high}. Its signed distance is {objective}, a change of {%objective}.",
        },
    ],
    paper: Some(&paper::PAPER),
    as_formulas: Some(FormulaForm {
        formulas: &[
            ("demand", "a t"),
            ("shortage_demand", "b"),
            ("deterioration", "theta"),
            ("holding_cost", "h t"),
            ("backlog", "1/(1 + delta w)"),
            ("ordering_cost", "k1 t1 + k2"),
        ],
        renames: &[
            ("demand_growth", "a"),
            ("shortage_demand", "b"),
            ("deterioration", "theta"),
            ("holding_slope", "h"),
            ("impatience", "delta"),
            ("ordering_slope", "k1"),
            ("ordering_cost", "k2"),
        ],
        period_total: false,
    }),
    takes_formulas: false,
    blame: common::blame("holding_slope", "shortage_cost"),
    grid: None,
    display: common::display(Question::Spoiling, common::cycle_sentence),
    prepare,
};

fn prepare(inputs: &Inputs) -> Result<Box<dyn Mechanics>> {
    let layout = Layout::cycle(Values::of(&inputs.values).cycle_time);
    let exact = Timed::new(RisingCosts, layout, inputs).proving(Ranged::of_cycle(inputs));
    if inputs.is_published() { published::prepare(inputs, exact) } else { Ok(Box::new(exact)) }
}

struct RisingCosts;

impl Rates for RisingCosts {
    fn setup(&self, values: &[f64]) -> Held {
        let given = Values::of(values);
        let shelf = Shelf::new(
            Curve::linear(0.0, given.demand_growth),
            Curve::constant(given.deterioration),
            Curve::linear(0.0, given.holding_slope),
        );
        let plain = PlainRates {
            shelf,
            buyers: Buyers::new(
                Curve::constant(given.shortage_demand),
                Backlog::Reciprocal(given.impatience),
            ),
            ordering_cost: Curve::linear(given.ordering_cost, given.ordering_slope),
            unit_cost: given.unit_cost,
            shortage_cost: given.shortage_cost,
            lost_sale_cost: given.lost_sale_cost,
        };
        Held::Own(Setup::polynomial(plain, given.cycle_time))
    }
}
