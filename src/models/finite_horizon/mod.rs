//! Manna and Chaudhuri's model: quadratic demand and linear decay over a finite horizon.

mod paper;

use crate::digits::brief;
use crate::error::{Error, Result};
use crate::model::*;
use crate::models::common;
use crate::models::common::timed::options::{self, SCHEDULE, SHORTAGES};
use crate::models::common::timed::quantities::{EQUAL_OBJECTIVE, EQUAL_ORDERS, SAVING};
use crate::models::common::timed::{Held, Layout, PlainRates, Ranged, Rates, Setup, Timed};
use crate::spec::{Spec, Value};
use crate::stock_cycle::{Backlog, Buyers, Curve, Shelf};
use crate::units::{Ratio, Unit};

parameters! {
    initial_demand: common::initial_demand("a", "Demand at the start", 200.0),
    demand_growth: common::demand_growth("b", 20.0).any_sign(),
    demand_curvature: Parameter::new(Group::Demand, "c", "Demand curvature", Unit::GOODS_PER_TIME.per(Unit::TIME).per(Unit::TIME), 2.0).playing(Role::DemandTerm(2)).any_sign(),
    backlog_fraction: Parameter::new(Group::Demand, "B", "Share who wait", Unit::of_ratio(Ratio::Fraction), 1.0)
        .at_most(1.0).effect(Effect::OneWay),
    deterioration: common::deterioration("θ₁", 0.01),
    deterioration_growth: Parameter::new(Group::Stock, "θ₂", "Deterioration growth", Unit::PER_TIME.per(Unit::TIME), 0.001),
    ordering_cost: common::ordering_cost("c₁", 150.0).above(0.0)
        .because("With free orders, more of them is always better, and there is no optimum."),
    holding_cost: common::holding_cost("c₂", 60.0),
    shortage_cost: common::shortage_cost("c₃", 20.0),
    lost_sale_cost: common::lost_sale_cost("c₄", 90.0),
    unit_cost: common::unit_cost("cₖ", 120.0),
    horizon: common::length("H", "Horizon", 10.0),
}

/// A demand that touches zero may miss it by this share of its terms, through rounding.
const DEMAND_SLACK: f64 = 1e-12;

fn without_shortages(spec: Spec) -> Spec {
    spec.with_option("shortages", false)
}

pub static MODEL: Model = Model {
    id: "finite-horizon",
    name: "Finite horizon",
    applies: "Plan all the orders of a product’s life, while demand and decay change over time.",
    goal: Goal::Cost,
    assumptions: &[
        "Demand is a + bt + ct² over the horizon H, and the decay rate is θ₁ + θ₂t.",
        "There are n equal cycles, each in stock for the share r of its length. A free schedule chooses every time instead.",
        "The share B of buyers wait out a shortage. The last cycle has no shortage.",
    ],
    equations: &[
        (
            "Stock in cycle i, from its delivery until it runs out",
            r"I'(t) = -(\theta_1 + \theta_2 t) I(t) - D(t), \quad I(e_i) = 0",
        ),
        (
            "Equal cycles",
            r"s_i = \frac{(i - 1) H}{n}, \quad e_i = s_i + \frac{rH}{n}, \quad e_n = H",
        ),
        (
            "Cost of a stock phase",
            r"S_i = \int_{s_i}^{e_i} \left(c_2 + c_k \theta(t)\right) I(t)\, dt",
        ),
        (
            "Cost of a shortage",
            r"W_i = \int_{e_i}^{s_{i+1}} D(t) \left(c_3 B (s_{i+1} - t) + c_4 (1 - B)\right) dt",
        ),
        ("Total cost", r"TC = n c_1 + \sum_{i=1}^{n} S_i + \sum_{i=1}^{n-1} W_i"),
        ("As published, with G the integral of θ", r"e^{G(u) - G(t)} \approx 1 + G(u) - G(t)"),
    ],
    parameters: PARAMETERS,
    options: &[SHORTAGES, SCHEDULE],
    quantities: &[EQUAL_ORDERS, EQUAL_OBJECTIVE, SAVING],
    examples: &[
        Example { id: "paper", label: "Manna and Chaudhuri, Table 2", change: |spec| spec },
        Example {
            id: "paper-no-shortages",
            label: "Table 1: no shortages",
            change: without_shortages,
        },
        Example {
            id: "paper-partial",
            label: "Table 4: partial backlog",
            change: |spec| spec.with("backlog_fraction", 0.7),
        },
        Example {
            id: "paper-partial-no-shortages",
            label: "Table 3: partial backlog, no shortages",
            change: |spec| without_shortages(spec.with("backlog_fraction", 0.7)),
        },
        Example {
            id: "seasonal",
            label: "A season’s rise and fall",
            change: |spec| {
                spec.with("demand_growth", 60.0)
                    .with("demand_curvature", -7.0)
                    .with("backlog_fraction", 0.95)
                    .with("ordering_cost", 2500.0)
            },
        },
        Example {
            id: "free",
            label: "Free schedule",
            change: |spec| spec.with_option("schedule", "free"),
        },
        Example {
            id: "intervals",
            label: "Uncertain ordering and holding costs",
            change: |spec| {
                spec.with("ordering_cost", interval(1000.0, 9000.0))
                    .with("holding_cost", interval(30.0, 80.0))
            },
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "Holding costs three times as much as a backlog. For what share of each cycle should there be stock?",
            answer: "For the share {service_level}, near c₃/(c₂ + c₃), with {orders} orders.",
        },
        Step {
            change: without_shortages,
            question: "Shortages are now forbidden. What does that do to the orders and to the cost?",
            answer: "There are {orders} orders, and the cost changes by {%objective}.",
        },
        Step {
            change: |spec| spec.with("backlog_fraction", 0.7),
            question: "Shortages are allowed again, but three buyers in ten leave. Do shortages still pay?",
            answer: "No: the best share in stock is {service_level}. A lost sale costs more than holding ever would.",
        },
        Step {
            change: |spec| spec.with_option("schedule", "free"),
            question: "Everyone waits again, and cycles may differ in length. How much does that save?",
            answer: "It saves {saving}, a change of {%objective}, with {orders} orders that come faster as demand grows.",
        },
    ],
    paper: Some(&paper::PAPER),
    as_formulas: Some(FormulaForm {
        formulas: &[
            ("demand", "a + b t + c t^2"),
            ("deterioration", "theta1 + theta2 t"),
            ("holding_cost", "h"),
            ("backlog", "B"),
            ("ordering_cost", "K"),
        ],
        renames: &[
            ("initial_demand", "a"),
            ("demand_growth", "b"),
            ("demand_curvature", "c"),
            ("deterioration", "theta1"),
            ("deterioration_growth", "theta2"),
            ("holding_cost", "h"),
            ("backlog_fraction", "B"),
            ("ordering_cost", "K"),
        ],
        period_total: false,
    }),
    takes_formulas: false,
    blame: common::blame("holding_cost", "shortage_cost"),
    grid: None,
    display: Display {
        comparisons: &[options::equal_against_free],
        ..common::display(Question::Spoiling, common::cycle_sentence)
    },
    prepare,
};

fn prepare(inputs: &Inputs) -> Result<Box<dyn Mechanics>> {
    let given = Values::of(&inputs.values);
    check_demand(&given)?;
    let layout = Layout::Horizon {
        shortest: given.horizon.low(),
        shortages: inputs.has_default(&SHORTAGES),
    };
    let rates = QuadraticDemand { first_order_decay: inputs.is_published() };
    let ranged = Ranged { horizon: inputs.index_of("horizon"), ..Ranged::default() };
    Ok(Timed::new(rates, layout, inputs)
        .proving(ranged)
        .scheduled(inputs.chooses(&SCHEDULE, "free")))
}

/// Demand is lowest at the lowest coefficients: at the horizon, or at the parabola's vertex.
fn check_demand(given: &Values<Value>) -> Result<()> {
    let [a, b, c] =
        [given.initial_demand, given.demand_growth, given.demand_curvature].map(|term| term.low());
    let horizon = given.horizon.high();
    let time = if c > 0.0 { (-b / (2.0 * c)).clamp(0.0, horizon) } else { horizon };
    let demand = a + time * (b + time * c);
    if demand >= -DEMAND_SLACK * (a + (b * time).abs()) {
        return Ok(());
    }
    let reason = format!(
        "This makes the demand negative within the horizon: {} at t = {}.",
        brief(demand),
        brief(time)
    );
    Err(Error::input(if c < 0.0 { "demand_curvature" } else { "demand_growth" }, reason))
}

struct QuadraticDemand {
    first_order_decay: bool,
}

impl Rates for QuadraticDemand {
    fn setup(&self, values: &[f64]) -> Held {
        let given = Values::of(values);
        let demand =
            Curve::Polynomial([given.initial_demand, given.demand_growth, given.demand_curvature]);
        let mut shelf = Shelf::new(
            demand.clone(),
            Curve::linear(given.deterioration, given.deterioration_growth),
            Curve::constant(given.holding_cost),
        );
        shelf.first_order_decay = self.first_order_decay;
        let plain = PlainRates {
            shelf,
            buyers: Buyers::new(demand, Backlog::Curve(Curve::constant(given.backlog_fraction))),
            ordering_cost: Curve::constant(given.ordering_cost),
            unit_cost: given.unit_cost,
            shortage_cost: given.shortage_cost,
            lost_sale_cost: given.lost_sale_cost,
        };
        Held::Own(Setup::polynomial(plain, Some(given.horizon)))
    }
}
