//! Dutta and Kumar's model: linear demand, constant decay, holding cost `μt`, and partial backlog.

mod paper;
mod published;

use crate::error::Result;
use crate::model::*;
use crate::models::common;
use crate::models::common::timed::assumptions::{RECIPROCAL_BACKLOG, REPEATING_CYCLE};
use crate::models::common::timed::{Held, Layout, PlainRates, Ranged, Rates, Setup, Timed};
use crate::stock_cycle::{Backlog, Buyers, Curve, Shelf};

parameters! {
    initial_demand: common::initial_demand("α₀", "Demand at delivery", 15.0),
    demand_growth: common::demand_growth("β", 12.0),
    shortage_demand: common::shortage_demand("D", 10.0),
    impatience: common::impatience(0.5),
    deterioration: common::deterioration("θ", 0.04),
    holding_slope: common::holding_slope("μ", 1.0),
    unit_cost: common::unit_cost("c₂", 1.5),
    ordering_cost: common::ordering_cost("c₃", 50.0),
    shortage_cost: common::shortage_cost("c₄", 5.0),
    lost_sale_cost: common::lost_sale_cost("c₅", 10.0),
    cycle_time as Option: common::given_cycle_time(2.0),
}

pub static MODEL: Model = Model {
    id: "linear-demand",
    name: "Linear demand with decay",
    applies: "Goods spoil, demand rises through the cycle, and only some buyers wait out a shortage.",
    goal: Goal::Cost,
    assumptions: &[
        "While there is stock, demand is α₀ + βt, and the share θ of the stock spoils per unit time.",
        "Holding a unit costs μt per unit time, so it gets dearer through the cycle.",
        RECIPROCAL_BACKLOG,
        REPEATING_CYCLE,
    ],
    equations: &[
        ("Stock", r"I'(t) = -\theta I(t) - (\alpha_0 + \beta t), \quad I(t_1) = 0"),
        ("Cost of the stock phase", r"S(t_1) = \int_0^{t_1} (\mu t + c_2\theta)\, I(t)\, dt"),
        (
            "Cost of a shortage of length w = T − t₁",
            r"B(w) = \frac{D(c_4 + \delta c_5)}{\delta}\left(w - \frac{\ln(1 + \delta w)}{\delta}\right)",
        ),
        ("Cost per unit time", r"C(t_1, T) = \frac{c_3 + S(t_1) + B(w)}{T}"),
        (
            "As published",
            r"S \approx \frac{\mu\beta t_1^3}{6\theta} + \frac{c_2\theta}{2}(\alpha_0 t_1^2 + \beta t_1^3), \quad B \approx \frac{D}{2}(c_4 + \delta c_5) w^2",
        ),
    ],
    parameters: PARAMETERS,
    options: &[],
    quantities: &[],
    examples: &[
        Example { id: "paper", label: "Dutta and Kumar, 6.1", change: |spec| spec },
        Example {
            id: "paper-intervals",
            label: "Dutta and Kumar, 6.2 (intervals)",
            change: |spec| {
                spec.with("ordering_cost", interval(48.0, 52.0))
                    .with("cycle_time", interval(1.1, 1.5))
            },
        },
        Example {
            id: "front",
            label: "Four intervals: a Pareto front",
            change: |spec| {
                spec.with("demand_growth", interval(6.0, 20.0))
                    .with("shortage_demand", interval(7.0, 14.0))
                    .with("holding_slope", interval(0.4, 2.5))
                    .with("ordering_cost", interval(40.0, 60.0))
            },
        },
        Example {
            id: "fast-decay",
            label: "Fast decay, impatient buyers",
            change: |spec| spec.with("deterioration", 0.95).with("impatience", 8.0),
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "Shortages cost money. Does the best policy still let the stock run out before the next delivery?",
            answer: "Yes: it runs out at {stockout_time} in a cycle of {cycle_time}, and {units_lost} sales a cycle are lost.",
        },
        Step {
            change: |spec| spec.with("deterioration", 0.5),
            question: "The goods now spoil much faster. What happens to the time in stock, and to the cost?",
            answer: "The time in stock changes by {%stockout_time}, and the cost by {%objective}.",
        },
        Step {
            change: |spec| spec.with("impatience", 5.0),
            question: "Buyers are now ten times as impatient. Does the planned backlog grow or shrink?",
            answer: "It changes by {%max_backlog}, to {max_backlog} units, and the cost changes by {%objective}.",
        },
        Step {
            change: |spec| spec.with("holding_slope", interval(0.4, 2.5)),
            question: "The holding cost is now only known to lie in an interval. How sure can you be of the cost?",
            answer: "With a cycle of {cycle_time}, it lies between {range_low} and {range_high}.",
        },
    ],
    paper: Some(&paper::PAPER),
    as_formulas: Some(FormulaForm {
        formulas: &[
            ("demand", "a + b t"),
            ("shortage_demand", "D"),
            ("deterioration", "theta"),
            ("holding_cost", "mu t"),
            ("backlog", "1/(1 + delta w)"),
            ("ordering_cost", "K"),
        ],
        renames: &[
            ("initial_demand", "a"),
            ("demand_growth", "b"),
            ("shortage_demand", "D"),
            ("deterioration", "theta"),
            ("holding_slope", "mu"),
            ("impatience", "delta"),
            ("ordering_cost", "K"),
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
    let exact = Timed::new(LinearDemand, layout, inputs).proving(Ranged::of_cycle(inputs));
    if inputs.is_published() { published::prepare(inputs, exact) } else { Ok(Box::new(exact)) }
}

struct LinearDemand;

impl Rates for LinearDemand {
    fn setup(&self, values: &[f64]) -> Held {
        let given = Values::of(values);
        let shelf = Shelf::new(
            Curve::linear(given.initial_demand, given.demand_growth),
            Curve::constant(given.deterioration),
            Curve::linear(0.0, given.holding_slope),
        );
        let plain = PlainRates {
            shelf,
            buyers: Buyers::new(
                Curve::constant(given.shortage_demand),
                Backlog::Reciprocal(given.impatience),
            ),
            ordering_cost: Curve::constant(given.ordering_cost),
            unit_cost: given.unit_cost,
            shortage_cost: given.shortage_cost,
            lost_sale_cost: given.lost_sale_cost,
        };
        Held::Own(Setup::polynomial(plain, given.cycle_time))
    }
}
