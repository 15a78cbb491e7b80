//! A model made of the user's own formulas, on the same engine as the built-in ones.

mod equations;
mod examples;
mod parameters;
mod price;
mod ranges;
mod shapes;
mod starting;
mod typed;
mod writing;

pub use ranges::{formulas_allow, range_to_choose_in};
pub use shapes::{FORMULAS, FormulaField, INGREDIENTS, Ingredient, Shape};
pub use writing::{with_shape, with_text};

use self::parameters::{PARAMETERS, Values};
use crate::error::{Error, Result};
use crate::model::*;
use crate::models::common;
use crate::models::common::timed::options::{self, SCHEDULE, SHORTAGES, START};
use crate::models::common::timed::quantities::{
    EQUAL_OBJECTIVE, EQUAL_ORDERS, PRODUCTION_TIME, RENTED_STOCK, RENTED_UNTIL, RESTART_TIME,
    SAVING,
};
use crate::models::common::timed::{Formulas, Layout, Timed};
use crate::spec::Spec;
use crate::stock_cycle::Rate;

const OBJECTIVE: ModelOption = ModelOption::choice(
    "objective",
    "Count the cost",
    &[("per-time", "Per unit time"), ("total", "For the period")],
)
.needing("cycle_time");

pub static MODEL: Model = Model {
    id: "custom",
    name: "Your own formulas",
    applies: "Type any demand, decay and costs, add a price, production or credit, and get the exact optimum.",
    goal: Goal::Cost,
    assumptions: &[
        "Demand, the decay rate and the holding cost are formulas in the time t. Demand, holding cost and production may also use I, the stock on hand.",
        "The share of buyers who stay is a formula in their wait w. The ordering cost may depend on t1.",
        "The cycle repeats, unless a cycle time or a finite horizon is given. Over a horizon the clock runs on, and t1 is each cycle’s time in stock.",
    ],
    equations: &[
        (
            "Stock, with the demand D and the decay rate θ",
            r"I'(t) = -\theta(t) I(t) - D(t), \quad I(t_1) = 0",
        ),
        (
            "Cost of the stock phase, with the holding cost h",
            r"S = \int_0^{t_1} \left(h(t) + c\,\theta(t)\right) I(t)\, dt",
        ),
        (
            "Cost of the shortage, with w = T − t and the share β who stay",
            r"B = \int_{t_1}^{T} D(t) \left(p\, w \beta(w) + l\, (1 - \beta(w))\right) dt",
        ),
        ("Cost per unit time, with the ordering cost K", r"C(t_1, T) = \frac{K(t_1) + S + B}{T}"),
    ],
    parameters: PARAMETERS,
    options: &[START.needing("cycle_time"), OBJECTIVE, SHORTAGES, SCHEDULE.needing("horizon")],
    quantities: &[
        PRODUCTION_TIME,
        RESTART_TIME,
        RENTED_STOCK,
        RENTED_UNTIL,
        EQUAL_ORDERS,
        EQUAL_OBJECTIVE,
        SAVING,
    ],
    examples: examples::EXAMPLES,
    lesson: examples::LESSON,
    paper: None,
    as_formulas: None,
    takes_formulas: true,
    blame: common::blame("holding_cost", "lost_sale_cost"),
    grid: None,
    display: Display {
        comparisons: &[options::both_starts, options::equal_against_free],
        other_start: options::other_start,
        typed_equations: equations::of,
        ..common::display(Question::Own, common::cycle_sentence)
    },
    prepare,
};

fn prepare(inputs: &Inputs) -> Result<Box<dyn Mechanics>> {
    let layout = layout(inputs)?;
    let formulas = read_formulas(inputs, layout)?;
    formulas.check(layout)?;
    check_shortages(inputs, layout, &formulas)?;
    let is_free = inputs.chooses(&SCHEDULE, "free");
    if is_free && !formulas.is_plain() {
        let reason = "A free schedule is not supported with I, price, running_cost or \
                      discount_rate. Use equal cycles.";
        return Err(Error::input(SCHEDULE.name, reason));
    }
    Ok(Timed::new(formulas, layout, inputs).scheduled(is_free))
}

fn layout(inputs: &Inputs) -> Result<Layout> {
    let given = Values::of(&inputs.values);
    let shortages = inputs.has_default(&SHORTAGES);
    match (given.cycle_time, given.horizon) {
        (Some(_), Some(_)) => {
            Err(Error::input("horizon", "Give a horizon or a cycle time, not both."))
        }
        (None, Some(horizon)) => Ok(Layout::Horizon { shortest: horizon.low(), shortages }),
        (Some(period), None) => Ok(Layout::Period {
            shortest: period.low(),
            shortages,
            shortage_first: inputs.chooses(&START, "shortage"),
            total: inputs.chooses(&OBJECTIVE, "total"),
        }),
        (None, None) => Ok(Layout::Repeating { shortages }),
    }
}

/// Reads the formulas that are needed or filled in, and refuses a parameter that none uses.
fn read_formulas(inputs: &Inputs, layout: Layout) -> Result<Formulas> {
    let texts = Rate::ALL.into_iter().zip(&FORMULAS).filter_map(|(rate, field)| {
        let text = inputs.spec.formulas.get(field.name).map_or("", String::as_str);
        (field.if_absent.is_none() || !text.trim().is_empty()).then_some((rate, text))
    });
    let length = if layout.is_horizon() { "horizon" } else { "cycle_time" };
    let formulas = Formulas::read(inputs, texts, length, &|name| inputs.index_of(name))?;
    match (PARAMETERS.len()..inputs.names.len()).find(|index| !formulas.uses(*index)) {
        Some(unused) => {
            Err(Error::input(inputs.names[unused], "Unknown parameter: no formula uses it."))
        }
        None => Ok(formulas),
    }
}

/// Shortages need their prices, and a start with one needs shortages.
fn check_shortages(inputs: &Inputs, layout: Layout, formulas: &Formulas) -> Result<()> {
    let given = Values::of(&inputs.values);
    let shortages = layout.has_shortages();
    if shortages && given.shortage_cost.is_none() {
        return Err(Error::input("shortage_cost", "Enter a value, or turn shortages off."));
    }
    if shortages && given.lost_sale_cost.is_none() && formulas.loses_sales() {
        return Err(Error::input(
            "lost_sale_cost",
            "Enter a value, since some buyers do not wait.",
        ));
    }
    if !shortages && inputs.chooses(&START, "shortage") {
        let reason = "A period cannot start with a shortage while shortages are off.";
        return Err(Error::input(START.name, reason));
    }
    Ok(())
}

/// The `custom` scenario that has the same exact answer as a built-in one.
pub fn as_formulas(spec: &Spec) -> Result<Spec> {
    let form = super::find(&spec.model)?
        .as_formulas
        .as_ref()
        .ok_or_else(|| Error::input("model", "Only the papers’ models have a formula form."))?;
    let mut custom = Spec::new(MODEL.id);
    custom.formulas.extend(form.formulas.iter().map(|&(name, text)| (name.into(), text.into())));
    for (name, given) in &spec.parameters {
        let rename = form.renames.iter().find(|(own, _)| own == name);
        let name = rename.map_or(name.as_str(), |(_, renamed)| renamed);
        custom.parameters.insert(name.into(), *given);
    }
    let is_kept = |name: &str| MODEL.all_options().any(|option| option.name == name);
    custom.options.extend(spec.options.clone().into_iter().filter(|(name, _)| is_kept(name)));
    Ok(if form.period_total { custom.with_option(OBJECTIVE.name, "total") } else { custom })
}
