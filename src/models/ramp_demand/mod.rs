//! Karmakar and Dutta Choudhury's model: one period of demand that grows and then levels off.

mod paper;

use crate::error::{Error, Result};
use crate::model::*;
use crate::models::common;
use crate::models::common::timed::options::{self, START};
use crate::models::common::timed::{Formulas, Layout, Ranged, Timed};
use crate::stock_cycle::Rate;
use crate::units::{TimeUnit, Unit};

parameters! {
    initial_demand: common::initial_demand("A", "Demand at the start", 3.0).above(0.0),
    growth_rate: Parameter::new(Group::Demand, "g", "Growth rate", Unit::PER_TIME, 4.5).any_sign(),
    ramp_end: Parameter::new(Group::Demand, "μ", "End of the ramp", Unit::TIME, 0.2).effect(Effect::OneWay),
    impatience: common::impatience(0.2),
    deterioration: common::deterioration("θ", 0.001),
    holding_cost: common::holding_cost("h", 1.0),
    holding_slope: common::holding_slope("b", 0.01),
    shortage_cost: common::shortage_cost("C₂", 15.0),
    unit_cost: common::unit_cost("C₃", 5.0),
    lost_sale_cost: common::lost_sale_cost("C₄", 20.0),
    cycle_time: common::length("T", "Length of the period", 1.0).playing(Role::CycleTime),
}

/// Demand that grows by more than e to this power is refused, well before its costs overflow.
const LARGEST_EXPONENT: f64 = 300.0;

const FORM: FormulaForm = FormulaForm {
    formulas: &[
        ("demand", "A exp(g min(t, mu))"),
        ("deterioration", "theta"),
        ("holding_cost", "h + b t"),
        ("backlog", "exp(-delta w)"),
        ("ordering_cost", "0"),
    ],
    renames: &[
        ("initial_demand", "A"),
        ("growth_rate", "g"),
        ("ramp_end", "mu"),
        ("deterioration", "theta"),
        ("holding_cost", "h"),
        ("holding_slope", "b"),
        ("impatience", "delta"),
    ],
    period_total: true,
};

const SCENES: &[Scene] = &[Scene::of("paper", ANY_GOODS).by_the(TimeUnit::Year)];

pub static MODEL: Model = Model {
    id: "ramp-demand",
    name: "Ramp demand",
    applies: "One season of a new product, whose demand climbs and then levels off.",
    goal: Goal::Cost,
    assumptions: &[
        "Demand grows exponentially until the time μ, and is level after it.",
        "The period has a given length T. It starts with stock and ends short, or the other way round.",
        "The share θ of the stock spoils per unit time, and holding a unit costs h + bt.",
        "A buyer who must wait w stays with share exp(−δw). There is no ordering cost.",
    ],
    equations: &[
        ("Demand", r"D(t) = A e^{g \min(t, \mu)}"),
        (
            "Stock, from its delivery s until it runs out at u",
            r"I'(t) = -\theta I(t) - D(t), \quad I(u) = 0",
        ),
        (
            "Cost of a buyer who must wait w",
            r"c(w) = C_2 w e^{-\delta w} + C_4 (1 - e^{-\delta w})",
        ),
        (
            "Starting with stock",
            r"TC(t_1) = \int_0^{t_1} (h + bt + C_3\theta) I(t)\, dt + \int_{t_1}^T D(t)\, c(T - t)\, dt",
        ),
        (
            "Starting with a shortage",
            r"TC(t_1) = \int_0^{t_1} D(t)\, c(t_1 - t)\, dt + \int_{t_1}^T (h + bt + C_3\theta) I(t)\, dt",
        ),
    ],
    parameters: PARAMETERS,
    options: &[START],
    quantities: &[],
    examples: &[
        Example {
            id: "paper",
            label: "Karmakar and Dutta Choudhury, stock first",
            change: |spec| spec,
        },
        Example {
            id: "paper-shortage-first",
            label: "Karmakar and Dutta Choudhury, shortage first",
            change: |spec| spec.with_option("start", "shortage"),
        },
        Example {
            id: "long-ramp",
            label: "Stock runs out on the ramp",
            change: |spec| {
                spec.with("ramp_end", 0.9).with("holding_cost", 12.0).with("deterioration", 0.3)
            },
        },
        Example {
            id: "intervals",
            label: "Uncertain holding and shortage costs",
            change: |spec| {
                spec.with("holding_cost", interval(0.5, 4.0))
                    .with("shortage_cost", interval(5.0, 20.0))
            },
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "The season lasts a year. Should the stock last to its very end?",
            answer: "Not quite: it should run out at {stockout_time} of the year, for a total cost of {objective}.",
        },
        Step {
            change: |spec| spec.with_option("start", "shortage"),
            question: "Now the season starts with a shortage, while demand is still low. Is that cheaper?",
            answer: "Yes: deliver at {delivery_time}, and the cost changes by {%objective}.",
        },
        Step {
            change: |spec| spec.with("initial_demand", 30.0),
            question: "Back to stock first, with ten times the demand. When should the stock run out now?",
            answer: "Still at {stockout_time}, though the cost changes by {%objective}. Each buyer is served or not on the costs per unit alone.",
        },
    ],
    paper: Some(&paper::PAPER),
    as_formulas: Some(FORM),
    takes_formulas: false,
    blame: common::blame("holding_cost", "shortage_cost"),
    grid: None,
    display: Display {
        scenes: SCENES,
        comparisons: &[options::both_starts],
        other_start: options::other_start,
        ..common::display(Question::Spoiling, common::cycle_sentence)
    },
    prepare,
};

fn prepare(inputs: &Inputs) -> Result<Box<dyn Mechanics>> {
    let given = Values::of(&inputs.values);
    let longest_ramp = given.ramp_end.high().min(given.cycle_time.high());
    if given.growth_rate.high() * longest_ramp > LARGEST_EXPONENT {
        let reason = "Demand would grow too large to compute along this ramp.";
        return Err(Error::limit("growth_rate", reason));
    }
    let texts = FORM.formulas.iter().filter_map(|(name, text)| Some((Rate::named(name)?, *text)));
    let index_of = |symbol: &str| {
        let (name, _) = FORM.renames.iter().find(|(_, renamed)| *renamed == symbol)?;
        inputs.index_of(name)
    };
    let mut rates = Formulas::read(inputs, texts, "cycle_time", &index_of)?;
    rates.marks = |values| vec![Mark::Time("Ramp ends", Values::of(values).ramp_end)];
    let layout = Layout::Period {
        shortest: given.cycle_time.low(),
        shortages: true,
        shortage_first: inputs.chooses(&START, "shortage"),
        total: true,
    };
    // A later end of the ramp raises the demand at all times, or lowers it at all times.
    let ranged = Ranged { one_way: inputs.index_of("ramp_end"), ..Ranged::of_cycle(inputs) };
    Ok(Box::new(Timed::new(rates, layout, inputs).proving(ranged)))
}
