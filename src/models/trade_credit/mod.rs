//! Bhunia and co-authors' model: stock-dependent demand, partial backlog, and time to pay.

mod floors;
mod mechanics;
mod paper;
mod shelf;

use crate::error::Result;
use crate::model::*;
use crate::models::common;
use crate::units::{Ratio, TimeUnit, Unit};

parameters! {
    demand_scale: Parameter::new(Group::Demand, "α", "Demand scale", Unit::GOODS_PER_TIME.remarking("at stock 1"), 50.0)
        .above(0.0).effect(Effect::Unknown),
    demand_shape: Parameter::new(Group::Demand, "β", "Demand shape", Unit::of_ratio(Ratio::ProperFraction), 0.3)
        .below(1.0).effect(Effect::Unknown),
    stock_threshold: Parameter::new(Group::Demand, "Q₀", "Stock threshold", Unit::GOODS, 15.0)
        .above(0.0).effect(Effect::Unknown),
    impatience: common::impatience(1.5),
    unit_cost: common::unit_cost("c", 8.0).above(0.0).effect(Effect::OneWay),
    markup: Parameter::new(Group::Costs, "m", "Mark-up", Unit::of_ratio(Ratio::Markup), 1.4)
        .above(1.0).effect(Effect::Improves)
        .because("The price is the mark-up times the unit cost, so a lower one cannot pay; 40% on top is 1.4."),
    ordering_cost: common::ordering_cost("A", 250.0),
    holding_cost: common::holding_cost("c₁", 2.0),
    shortage_cost: common::shortage_cost("c₂", 6.0),
    lost_sale_cost: common::lost_sale_cost("c₃", 5.0),
    credit_period: Parameter::new(Group::Credit, "M", "Credit period", Unit::TIME, 3.0).effect(Effect::Improves),
    interest_earned: Parameter::new(Group::Credit, "Ie", "Interest earned", Unit::PER_TIME, 0.1 / 12.0)
        .effect(Effect::Improves),
    interest_charged: Parameter::new(Group::Credit, "Ic", "Interest charged", Unit::PER_TIME, 0.01),
}

/// The paper names no time, but divides its yearly interest by 12.
const SCENES: &[Scene] = &[Scene::of("paper", ANY_GOODS).by_the(TimeUnit::Month)];

pub static MODEL: Model = Model {
    id: "trade-credit",
    name: "Trade credit",
    applies: "Full shelves draw buyers, and the supplier can be paid later. Maximises profit.",
    goal: Goal::Profit,
    assumptions: &[
        "Above the threshold Q₀, demand is α times the stock to the power β. Below it, and in a shortage, it is level at W.",
        "Stock does not spoil. A buyer who must wait w stays with share 1/(1 + δw).",
        "The supplier is paid at the time M. Revenue earns interest until then, and stock still held after it is charged interest.",
    ],
    equations: &[
        ("Stock", r"I'(t) = -\alpha \max(I, Q_0)^\beta, \quad I(t_2) = 0, \quad P = I(0)"),
        (
            "Backlog",
            r"R = \frac{W}{\delta} \ln\left(1 + \delta (T - t_2)\right), \quad W = \alpha Q_0^\beta",
        ),
        (
            "Interest earned, at the price s = mc",
            r"IE = s I_e \left((P + R) M - \int_0^M \max(I, 0)\, dt\right)",
        ),
        ("Interest charged", r"IC = c I_c \int_{\min(M, t_2)}^{t_2} I\, dt"),
        (
            "Cost of the shortage",
            r"B = \frac{c_2 + \delta c_3}{\delta}\left(W (T - t_2) - R\right)",
        ),
        (
            "Profit per unit time",
            r"\pi = \frac{(s - c)(P + R) - A - c_1 \int_0^{t_2} I\, dt - B + IE - IC}{T}",
        ),
        (
            "As published, with t₁ = t₂ − Q₀/W",
            r"IE = s I_e \left(P t_1 - \int_0^{t_1} I\, dt + \frac{W}{2}(t_2 - t_1)^2 + R \max(M, t_2)\right)",
        ),
    ],
    parameters: PARAMETERS,
    options: &[],
    quantities: &[
        Quantity::new("threshold_time", "Stock falls to the threshold, t₁", Unit::TIME),
        Quantity::new(
            "scenario",
            "Credit ends above the threshold (1), below it (2), or after the stock-out (3)",
            Unit::NONE,
        ),
    ],
    examples: &[
        Example { id: "paper", label: "Bhunia et al., Table 1", change: |spec| spec },
        Example {
            id: "short-credit",
            label: "Short credit",
            change: |spec| spec.with("credit_period", 0.5),
        },
        Example {
            id: "no-shortage",
            label: "No shortage is best",
            change: |spec| spec.with("demand_shape", 0.36),
        },
        Example {
            id: "intervals",
            label: "Uncertain mark-up and holding cost",
            change: |spec| {
                spec.with("markup", interval(1.3, 1.45)).with("holding_cost", interval(1.5, 2.6))
            },
        },
    ],
    lesson: &[
        Step {
            change: |spec| spec,
            question: "The supplier is paid after three months. Is any stock left by then?",
            answer: "No: it runs out after {stockout_time} months, so interest charged is {interest_charged} and interest earned is {interest_earned}.",
        },
        Step {
            change: |spec| spec.with("credit_period", 0.5),
            question: "The credit period is cut to a sixth. Which changes more, the order or the profit?",
            answer: "The profit, by {%objective}. The order changes by {%order_quantity}.",
        },
        Step {
            change: |spec| spec.with("demand_shape", 0.36),
            question: "A full shelf now draws buyers more strongly. What becomes of the planned shortage?",
            answer: "The backlog falls to {max_backlog}, and the peak stock changes by {%peak_stock}.",
        },
    ],
    paper: Some(&paper::PAPER),
    as_formulas: Some(FormulaForm {
        formulas: &[
            ("demand", "alpha max(I, Q0)^beta"),
            ("holding_cost", "h"),
            ("backlog", "1/(1 + delta w)"),
            ("ordering_cost", "K"),
            ("price", "m unit_cost"),
            ("credit_period", "M"),
            ("interest_earned", "Ie"),
            ("interest_charged", "Ic"),
        ],
        renames: &[
            ("demand_scale", "alpha"),
            ("demand_shape", "beta"),
            ("stock_threshold", "Q0"),
            ("impatience", "delta"),
            ("markup", "m"),
            ("ordering_cost", "K"),
            ("holding_cost", "h"),
            ("credit_period", "M"),
            ("interest_earned", "Ie"),
            ("interest_charged", "Ic"),
        ],
        period_total: false,
    }),
    takes_formulas: false,
    blame: common::blame("holding_cost", "markup"),
    grid: None,
    display: Display {
        scenes: SCENES,
        also_compared: &[
            Labelled { name: "threshold_time", label: "t₁" },
            Labelled { name: "peak_stock", label: "Peak stock P" },
            Labelled { name: "max_backlog", label: "Backlog R" },
        ],
        ..common::display(Question::Steady, common::cycle_sentence)
    },
    prepare,
};

fn prepare(inputs: &Inputs) -> Result<Box<dyn Mechanics>> {
    Ok(Box::new(mechanics::TradeCredit::new(inputs)))
}
