//! The stock stepped through time by Runge–Kutta, from each model's stated equations. It shares no
//! code with the engine: it starts from the reported order, and must run out at the reported time.

use crate::scenarios::{Case, is_equal, moderate};
use crate::{check, close};
use lotlab::{Scenario, Solution, solve};
use proptest::prelude::*;

/// The models whose equations `shop` states.
const SIMULATED: [&str; 7] = [
    "eoq",
    "discount",
    "linear-demand",
    "rising-costs",
    "ramp-demand",
    "finite-horizon",
    "trade-credit",
];

type Rate<'a> = Box<dyn Fn(f64) -> f64 + 'a>;

struct Shop<'a> {
    /// Of the time and the stock.
    demand: Box<dyn Fn(f64, f64) -> f64 + 'a>,
    shortage_demand: Rate<'a>,
    decay: Rate<'a>,
    holding: Rate<'a>,
    patience: Rate<'a>,
}

fn shop(scenario: &Scenario) -> Shop<'_> {
    let given = |name: &str| scenario.params.get(name).map_or(0.0, |value| value.centre());
    let [start, growth, curvature, rate, ramp, scale, shape, threshold, impatience] = [
        "initial_demand",
        "demand_growth",
        "demand_curvature",
        "growth_rate",
        "ramp_end",
        "demand_scale",
        "demand_shape",
        "stock_threshold",
        "impatience",
    ]
    .map(given);
    let [steady, short, decay, decay_growth, holding, holding_slope, share] = [
        "demand",
        "shortage_demand",
        "deterioration",
        "deterioration_growth",
        "holding_cost",
        "holding_slope",
        "backlog_fraction",
    ]
    .map(given);
    let model = scenario.model.as_str();
    let demand = move |t: f64, stock: f64| match model {
        "ramp-demand" => start * (rate * t.min(ramp)).exp(),
        "trade-credit" => scale * stock.max(threshold).powf(shape),
        _ => steady + start + growth * t + curvature * t * t,
    };
    Shop {
        demand: Box::new(demand),
        shortage_demand: Box::new(move |t| if short > 0.0 { short } else { demand(t, 0.0) }),
        decay: Box::new(move |t| decay + decay_growth * t),
        holding: Box::new(move |t| holding + holding_slope * t),
        patience: Box::new(move |wait| match model {
            "ramp-demand" => (-impatience * wait).exp(),
            "finite-horizon" => share,
            _ => 1.0 / (1.0 + impatience * wait),
        }),
    }
}

fn integrate(
    mut state: [f64; 3],
    [from, to]: [f64; 2],
    steps: usize,
    slope: &dyn Fn(f64, [f64; 3]) -> [f64; 3],
) -> [f64; 3] {
    let step = (to - from) / steps as f64;
    for index in 0..steps {
        let time = from + index as f64 * step;
        let ahead = |by: f64, along: [f64; 3]| {
            slope(time + by, [0, 1, 2].map(|part| state[part] + by * along[part]))
        };
        let first = slope(time, state);
        let second = ahead(step / 2.0, first);
        let third = ahead(step / 2.0, second);
        let fourth = ahead(step, third);
        state = [0, 1, 2].map(|part| {
            state[part]
                + step / 6.0 * (first[part] + 2.0 * (second[part] + third[part]) + fourth[part])
        });
    }
    state
}

/// Each cycle's stock phase and shortage.
fn phases(result: &Solution) -> Vec<[[f64; 2]; 2]> {
    let (decided, length) = (|name| result.policy.number(name), result.quantities["cycle_time"]);
    if let Some(orders) = decided("orders") {
        let cycle = |index: usize| {
            let start = index as f64 * length;
            let share =
                if index + 1 == orders as usize { 1.0 } else { decided("service_level").unwrap() };
            [[start, start + share * length], [start + share * length, start + length]]
        };
        return (0..orders as usize).map(cycle).collect();
    }
    let stockout = decided("stockout_time").unwrap_or(length * result.quantities["fill_rate"]);
    vec![
        decided("delivery_time")
            .map_or([[0.0, stockout], [stockout, length]], |time| [[time, length], [0.0, time]]),
    ]
}

#[test]
fn a_step_by_step_simulation_agrees() {
    let arrives_at_once = |scenario: &Scenario| {
        SIMULATED.contains(&&*scenario.model)
            && is_equal(scenario)
            && !scenario.params.contains_key("production_rate")
    };
    check(150, moderate(arrives_at_once), |Case(scenario, _)| {
        let Ok(result) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
        prop_assume!(result.quantities["fill_rate"] > 0.05);
        let (shop, phases) = (shop(&scenario), phases(&result));
        let steps = (20_000 / phases.len()).max(40);
        let [mut ordered, mut held, mut spoiled, mut waited, mut lost] = [0.0; 5];
        for &[[start, end], shortage] in &phases {
            let selling = |t: f64, [stock, ..]: [f64; 3]| {
                [
                    -(shop.decay)(t) * stock - (shop.demand)(t, stock),
                    (shop.holding)(t) * stock,
                    (shop.decay)(t) * stock,
                ]
            };
            let opening = if phases.len() == 1 {
                result.quantities["peak_stock"]
            } else {
                integrate([0.0; 3], [end, start], steps, &selling)[0]
            };
            let [left, holding, decayed] =
                integrate([opening, 0.0, 0.0], [start, end], steps, &selling);
            let left = left - scenario.params.get("safety_stock").map_or(0.0, |kept| kept.centre());
            prop_assert!(
                left.abs() <= 1e-6 * opening + 1e-6 * result.quantities["units_sold"],
                "{left} of {opening} is left"
            );
            let waiting = |t: f64, [backlog, ..]: [f64; 3]| {
                let (arrivals, stay) =
                    ((shop.shortage_demand)(t), (shop.patience)(shortage[1] - t));
                [arrivals * stay, backlog, arrivals * (1.0 - stay)]
            };
            let [backlog, waits, leavers] = integrate([0.0; 3], shortage, steps, &waiting);
            (ordered, held, spoiled) =
                (ordered + opening + backlog, held + holding, spoiled + decayed);
            (waited, lost) = (waited + waits, lost + leavers);
        }
        ordered -= scenario.params.get("safety_stock").map_or(0.0, |kept| kept.centre());
        let span = if result.per_unit_time { result.quantities["cycle_time"] } else { 1.0 };
        let price = |name: &str| scenario.params.get(name).map_or(0.0, |value| value.centre());
        let paid =
            |line: &str| result.breakdown.get(line).map_or(0.0, |amount| amount.abs() * span);
        let holding = if scenario.model == "discount" { paid("holding") } else { held };
        for (name, simulated, reported) in [
            ("order", ordered, result.order_quantity),
            ("holding", holding, paid("holding")),
            ("spoilage", price("unit_cost") * spoiled, paid("deterioration")),
            ("shortage", price("shortage_cost") * waited, paid("shortage")),
            ("lost sales", price("lost_sale_cost") * lost, paid("lost_sales")),
        ] {
            let negligible = simulated.abs().max(reported) < 1e-9 * result.objective.abs() * span;
            prop_assert!(
                close(simulated, reported, 1e-5) || negligible,
                "{name}: simulated {simulated}, reported {reported}"
            );
        }
        Ok(())
    });
}
