//! Scenarios of every model with known values, and ways to make some values uncertain or chosen.

use crate::mixes::mix;
use crate::scenarios::{Dice, MODELS, is_typed, limits, model_of, moved};
use lotlab::{Choice, Scenario, Setting, Value, solve};

/// A free schedule's horizon is halved until about this many orders fill it, since a simplex is
/// weak in many dimensions.
const FEW_ORDERS: f64 = 4.0;
/// The parameters that must be one known number.
const NEVER_UNCERTAIN: [&str; 4] = ["order_quantity", "pack_size", "min_order", "max_order"];

/// A source of scenarios.
pub type Family = Box<dyn Fn(&mut Dice) -> Scenario>;

pub fn word(choice: &str) -> Setting {
    Setting::Choice(choice.into())
}

/// A family for each model, from its examples, and for the forms that those leave out.
pub fn families() -> Vec<Family> {
    let of_examples = MODELS.iter().map(|model| -> Family {
        Box::new(|dice| {
            let example = &dice.pick(&model.examples).scenario;
            let mut scenario = moved(example, dice, 0.3, false);
            scenario.options.retain(|name, _| name != "schedule" && !name.starts_with("decide:"));
            with_optional_values(scenario, dice)
        })
    });
    let others: [fn(&mut Dice) -> Scenario; 6] = [
        mix,
        priced_shortages,
        periods,
        |dice| freed(product_life(dice)),
        |dice| freed(seasonal(dice)),
        one_season,
    ];
    of_examples.chain(others.map(|family| -> Family { Box::new(family) })).collect()
}

/// Gives some of the optional parameters, where the model takes them with the others.
fn with_optional_values(mut scenario: Scenario, dice: &mut Dice) -> Scenario {
    for parameter in model_of(&scenario).parameters {
        if !is_typed(&scenario)
            && !scenario.params.contains_key(parameter.name)
            && dice.roll() < 0.2
        {
            let fuller = scenario.clone().with(parameter.name, parameter.typical);
            if solve(&fuller).is_ok() {
                scenario = fuller;
            }
        }
    }
    scenario
}

/// A reorder point with a cost of being short, in each of its forms.
pub fn priced_shortages(dice: &mut Dice) -> Scenario {
    let is_poisson = dice.roll() < 0.35;
    let demand = if is_poisson { dice.between(5.0, 300.0) } else { dice.between(100.0, 10_000.0) };
    let (cycle, holding) = (dice.between(0.03, 0.5), dice.between(1.0, 20.0));
    let mut scenario = (Scenario::new("reorder-point").with("demand", demand))
        .with("lead_time", dice.between(0.02, 0.4))
        .with("holding_cost", holding)
        .with("ordering_cost", 0.5 * holding * demand * cycle * cycle);
    scenario = match dice.roll() {
        _ if is_poisson => scenario.with_option("distribution", word("poisson")),
        roll if roll < 0.2 => {
            scenario.with("lead_time_demand_sd", demand * dice.between(0.003, 0.05))
        }
        _ => scenario.with("demand_sd", demand * dice.between(0.01, 0.2)),
    };
    let is_per_unit = dice.roll() < 0.65;
    scenario = if is_per_unit {
        scenario.with("stockout_cost", holding * cycle * dice.between(2.0, 60.0))
    } else {
        scenario.with("shortage_cost", holding * dice.between(0.5, 50.0))
    };
    match dice.roll() {
        roll if roll < 0.2 => scenario.with("order_quantity", (demand * cycle).ceil()),
        roll if roll < 0.4
            && is_per_unit
            && !scenario.params.contains_key("lead_time_demand_sd") =>
        {
            scenario.with("review_period", cycle)
        }
        _ => scenario,
    }
}

/// A newsvendor with each distribution, and costs whose ratio often ties with a table's.
fn one_season(dice: &mut Dice) -> Scenario {
    let scenario = (Scenario::new("newsvendor").with("overage_cost", 2.0))
        .with("underage_cost", *dice.pick(&[0.5, 2.0, 6.0]));
    let shape = *dice.pick(&["normal", "poisson", "uniform", "table"]);
    let frequencies = Setting::Tiers(vec![[5.0, 1.0], [12.0, 1.0], [30.0, 1.0], [34.0, 1.0]]);
    match shape {
        "normal" => scenario.with("demand", 100.0).with("demand_sd", dice.between(2.0, 30.0)),
        "poisson" => scenario.with("demand", dice.between(0.5, 60.0)),
        "uniform" => {
            scenario.with("demand_low", 10.0).with("demand_high", dice.between(50.0, 200.0))
        }
        _ => scenario.with_option("frequencies", frequencies),
    }
    .with_option("distribution", word(shape))
}

/// A few periods, with decay and an opening stock.
fn periods(dice: &mut Dice) -> Scenario {
    let demands: Vec<f64> = (0..6).map(|_| dice.between(5.0, 200.0).round()).collect();
    (Scenario::new("lot-sizing").with_option("demands", Setting::numbers(&demands)))
        .with("ordering_cost", dice.between(20.0, 300.0))
        .with("holding_cost", dice.between(0.2, 2.0))
        .with("unit_cost", dice.between(0.5, 5.0))
        .with("deterioration", dice.between(0.02, 0.3))
        .with("opening_stock", dice.between(5.0, 200.0))
}

/// The scenario with a free schedule of a few orders.
fn freed(mut scenario: Scenario) -> Scenario {
    scenario.options.remove("schedule");
    while solve(&scenario).is_ok_and(|equal| equal.figure("orders").unwrap() > FEW_ORDERS) {
        let horizon = scenario.params["horizon"].low();
        scenario = scenario.with("horizon", 0.5 * horizon);
    }
    scenario.with_option("schedule", word("free"))
}

fn product_life(dice: &mut Dice) -> Scenario {
    let model = model_of(&Scenario::new("finite-horizon"));
    moved(&dice.pick(&model.examples).scenario, dice, 0.3, false)
}

/// A typed horizon with impatient buyers, whose demand moves with a parameter.
fn seasonal(dice: &mut Dice) -> Scenario {
    let mut scenario =
        Scenario::new("custom").with_option("shortages", Setting::Switch(dice.roll() < 0.6));
    let formulas = [
        ("demand", *dice.pick(&["100 (1 + 0.8 sin(2 (t - a)))", "100 + 30 a (1.5 - t)/(1 + a)"])),
        ("holding_cost", "h"),
        ("backlog", "1/(1 + d w)"),
        ("ordering_cost", "K"),
    ];
    scenario.formulas.extend(formulas.map(|(name, text)| (name.into(), text.into())));
    let ranges = [
        ("a", 0.3, 2.0),
        ("h", 1.0, 4.0),
        ("d", 0.2, 5.0),
        ("K", 30.0, 150.0),
        ("unit_cost", 4.0, 6.0),
        ("shortage_cost", 2.0, 12.0),
        ("lost_sale_cost", 2.0, 12.0),
        ("horizon", 1.5, 3.0),
    ];
    ranges
        .into_iter()
        .fold(scenario, |scenario, (name, low, high)| scenario.with(name, dice.between(low, high)))
}

/// Up to `most` of the known parameters, and at least one.
fn some_names(scenario: &Scenario, most: usize, dice: &mut Dice) -> Vec<String> {
    let is_open = |name: &&String| {
        !NEVER_UNCERTAIN.contains(&name.as_str()) && !scenario.params[*name].is_uncertain()
    };
    let names: Vec<String> = scenario.params.keys().filter(is_open).cloned().collect();
    let count = 1 + (dice.roll() * most as f64) as usize;
    (0..count).filter(|_| !names.is_empty()).map(|_| dice.pick(&names).clone()).collect()
}

/// Four valid numbers around a parameter's value, rising.
fn corners(scenario: &Scenario, name: &str, decades: f64, dice: &mut Dice) -> [f64; 4] {
    let ((least, most), centre) = (limits(scenario, name), scenario.params[name].centre());
    let below_most = |number: f64| number.min(0.5 * centre + 0.5 * most);
    let mut corners = [(); 4].map(|()| below_most(least + (centre - least) * dice.factor(decades)));
    corners.sort_by(f64::total_cmp);
    corners
}

pub fn with_intervals(mut scenario: Scenario, dice: &mut Dice) -> Scenario {
    for name in some_names(&scenario, 4, dice) {
        let [low, .., high] = corners(&scenario, &name, 0.3, dice);
        scenario = scenario.with(&name, Value::Interval { interval: [low, high] });
    }
    let any_weight = dice.roll();
    scenario.with_option(
        "weight",
        Setting::Number(*dice.pick(&[0.0, 0.5, 1.0, any_weight, any_weight])),
    )
}

pub fn with_fuzzy_numbers(mut scenario: Scenario, dice: &mut Dice) -> Scenario {
    for name in some_names(&scenario, 2, dice) {
        let fuzzy = corners(&scenario, &name, 0.3, dice);
        scenario = scenario.with(&name, Value::Fuzzy { fuzzy });
    }
    scenario.with_option(
        "defuzzify",
        word(dice.pick::<&str>(&["signed-distance", "graded-mean", "centroid"])),
    )
}

pub fn with_choices(mut scenario: Scenario, dice: &mut Dice) -> Scenario {
    for name in some_names(&scenario, 2, dice) {
        let [low, .., high] = corners(&scenario, &name, 0.6, dice);
        let whole = high - low > 2.0 && dice.roll() < 0.4;
        let decide = if whole { [low.ceil(), high.floor()] } else { [low, high] };
        scenario = scenario.deciding(&name, Choice { decide, whole });
    }
    scenario
}
