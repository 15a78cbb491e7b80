//! A model made of the user's own formulas, on the same engine as the built-in ones.

mod shapes;

pub use shapes::{FORMULAS, FormulaField, Shape};

use super::finite_horizon::{SCHEDULE, SHORTAGES};
use super::kit::*;
use super::ramp_demand::START;
use super::timed::*;
use crate::cycle::Rate;
use crate::error::{Error, Result};
use crate::scenario::Scenario;

parameters! {
    unit_cost: common::unit_cost("c", 6.0),
    shortage_cost: common::shortage_cost("p", 9.0),
    lost_sale_cost: common::lost_sale_cost("l", 12.0),
    cycle_time as Option: common::given_cycle_time(1.0),
    horizon as Option: common::length("H", "Finite horizon", 5.0).or_else("endless"),
}

const OBJECTIVE: ModelOption = ModelOption::choice(
    "objective",
    "Count the cost",
    &[("per-time", "Per unit time"), ("total", "For the period")],
)
.needing("cycle_time");

fn written(mut scenario: Scenario, formulas: &[(&str, &str)], values: &[(&str, f64)]) -> Scenario {
    scenario.formulas.extend(formulas.iter().map(|&(name, text)| (name.into(), text.into())));
    values.iter().fold(scenario, |scenario, &(name, value)| scenario.with(name, value))
}

fn simple(scenario: Scenario) -> Scenario {
    let formulas =
        [("demand", "D"), ("holding_cost", "h"), ("backlog", "1"), ("ordering_cost", "K")];
    written(scenario, &formulas, &[("D", 100.0), ("h", 2.0), ("K", 60.0)])
}

fn weibull(scenario: Scenario) -> Scenario {
    let formulas = [("deterioration", "a b t^(b - 1)"), ("backlog", "exp(-delta w)")];
    written(simple(scenario), &formulas, &[("a", 0.1), ("b", 2.0), ("delta", 0.4)])
}

fn seasonal(scenario: Scenario) -> Scenario {
    written(simple(scenario), &[("demand", "D + A sin(2pi t)")], &[("A", 90.0), ("K", 400.0)])
}

pub static MODEL: Model = Model {
    id: "custom",
    name: "Your own formulas",
    applies: "Type any demand, decay, holding and backlog functions, and get the exact optimum.",
    goal: Goal::Cost,
    assumptions: &[
        "Demand D, the decay rate θ and the holding cost h are formulas in the time t.",
        "A buyer who must wait w stays with share β(w). The ordering cost K may depend on t1.",
        "The cycle repeats, unless a cycle time or a finite horizon is given. Over a horizon the clock runs on, and t1 is each cycle’s time in stock.",
    ],
    equations: &[
        ("Stock", r"I'(t) = -\theta(t) I(t) - D(t), \quad I(t_1) = 0"),
        ("Cost of the stock phase", r"S = \int_0^{t_1} \left(h(t) + c\,\theta(t)\right) I(t)\, dt"),
        (
            "Cost of the shortage, with w = T − t",
            r"B = \int_{t_1}^{T} D(t) \left(p\, w \beta(w) + l\, (1 - \beta(w))\right) dt",
        ),
        ("Cost per unit time", r"C(t_1, T) = \frac{K(t_1) + S + B}{T}"),
    ],
    parameters: PARAMETERS,
    options: &[
        START.needing("cycle_time"),
        OBJECTIVE,
        SHORTAGES.needing("horizon"),
        SCHEDULE.needing("horizon"),
    ],
    quantities: SCHEDULE_QUANTITIES,
    examples: &[
        Example { id: "simple", label: "A plain start", change: simple },
        Example { id: "weibull", label: "Weibull decay", change: weibull },
        Example { id: "seasonal", label: "Seasonal demand: several optima", change: seasonal },
        Example {
            id: "seasonal-horizon",
            label: "Three seasons, free schedule",
            change: |s| {
                seasonal(s)
                    .with("K", 15.0)
                    .with("horizon", 3.0)
                    .with_option("schedule", choice("free"))
            },
        },
    ],
    lesson: &[
        Step {
            change: |s| s,
            question: "Every formula is a constant. Which textbook model is this, and what does it order?",
            answer: "The EOQ with backorders. It orders {order_quantity} units every {cycle_time} {times}.",
        },
        Step {
            change: weibull,
            question: "Stock now spoils ever faster, and some buyers leave. Does the cycle shorten?",
            answer: "Yes, it changes by {%cycle_time}, and {units_spoiled} units a cycle spoil.",
        },
        Step {
            change: seasonal,
            question: "Demand now has a season of length 1, and orders are dear. Where in the season should a cycle end?",
            answer: "At {cycle_time}, so that the shortage starts at {stockout_time}, deep in the low season. The cost curve has other dips, and this is the deepest.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: true,
    blame: ["holding_cost", "lost_sale_cost"],
    prepare,
};

fn prepare(inputs: &Inputs) -> Result<Box<dyn Mechanics>> {
    let given = Values::of(&inputs.values);
    let shortages = inputs.has_default(&SHORTAGES);
    let (layout, length) = match (given.cycle_time, given.horizon) {
        (Some(_), Some(_)) => {
            return Err(Error::input("horizon", "Give a horizon or a cycle_time, not both."));
        }
        (_, Some(horizon)) => (Layout::Horizon { shortest: horizon.low(), shortages }, "horizon"),
        (Some(period), _) => {
            let (shortage_first, total) =
                (inputs.chooses(&START, "shortage"), inputs.chooses(&OBJECTIVE, "total"));
            (
                Layout::Period { shortest: period.low(), shortages, shortage_first, total },
                "cycle_time",
            )
        }
        _ => (Layout::Repeating { shortages }, "cycle_time"),
    };
    let texts = Rate::ALL.into_iter().zip(&FORMULAS).filter_map(|(rate, field)| {
        let text = inputs.scenario.formulas.get(field.name).map_or("", String::as_str);
        (field.if_absent.is_none() || !text.trim().is_empty()).then_some((rate, text))
    });
    let formulas = Formulas::read(inputs, texts, length, &|name| inputs.index_of(name))?;
    if let Some(index) = (PARAMETERS.len()..inputs.names.len()).find(|index| !formulas.uses(*index))
    {
        return Err(Error::input(inputs.names[index], "Unknown parameter: no formula uses it."));
    }
    Ok(Timed::new(formulas, layout, inputs).scheduled(inputs.chooses(&SCHEDULE, "free")))
}

/// The `custom` scenario that has the same exact answer as a built-in one.
pub fn as_formulas(scenario: &Scenario) -> Result<Scenario> {
    let form = super::find(&scenario.model)?.as_formulas.as_ref().ok_or_else(|| {
        Error::input(
            "model",
            "Only a built-in model with time-dependent demand has a formula form.",
        )
    })?;
    let mut custom = written(Scenario::new(MODEL.id), form.formulas, &[]);
    for (name, value) in &scenario.params {
        let renamed = form.renames.iter().find(|rename| rename.0 == name);
        let new_name = renamed.map_or(name.as_str(), |rename| rename.1);
        custom = match scenario.choice_of(name) {
            Some(choice) => custom.deciding(new_name, choice),
            None => custom.with(new_name, *value),
        };
    }
    let is_kept = |name: &str| MODEL.all_options().any(|option| option.name == name);
    custom.options.extend(scenario.options.clone().into_iter().filter(|(name, _)| is_kept(name)));
    Ok(if form.period_total { custom.with_option(OBJECTIVE.name, choice("total")) } else { custom })
}
