//! Random mixes of ingredients, against a simulation that shares no code with the engine. It starts
//! from the reported stock, steps forward in time, and books each amount as it falls.

use crate::optimum::{adds_up, is_unbeaten};
use crate::scenarios::{Case, Dice, cases};
use crate::{check, close, gross};
use lotlab::{
    Choice, ErrorKind, Policy, Scenario, Setting, Solution, as_formulas, evaluate, solve,
};
use proptest::prelude::*;

const STEPS: usize = 120_000;

/// Each formula, its text, its chance of being there, and the ranges of its parameters.
type Ingredient = (&'static str, &'static str, f64, &'static [(&'static str, f64, f64)]);

const INGREDIENTS: [Ingredient; 16] = [
    (
        "demand",
        "D + g t + b I + a max(I, Q)^0.5",
        1.0,
        &[
            ("D", 50.0, 200.0),
            ("g", 0.1, 9.0),
            ("b", 0.001, 0.1),
            ("a", 0.1, 2.0),
            ("Q", 5.0, 60.0),
        ],
    ),
    ("holding_cost", "h + k I^0.3", 1.0, &[("h", 2.0, 5.0), ("k", 0.01, 0.4)]),
    ("ordering_cost", "K", 1.0, &[("K", 30.0, 200.0)]),
    ("deterioration", "theta (1 + t)", 0.7, &[("theta", 0.02, 0.4)]),
    ("production_rate", "P - 0.1 I", 0.3, &[("P", 600.0, 1200.0)]),
    ("backlog", "exp(-d w)", 0.7, &[("d", 0.1, 2.0)]),
    ("price", "v exp(-0.05 t)", 0.6, &[("v", 10.0, 14.0)]),
    ("running_cost", "x", 0.3, &[("x", 5.0, 50.0)]),
    ("end_stock", "S", 0.5, &[("S", 2.0, 50.0)]),
    ("discount_rate", "r - 0.1", 0.5, &[("r", 0.02, 0.4)]),
    ("credit_period", "M", 0.5, &[("M", 0.05, 1.0)]),
    ("interest_earned", "Ie", 1.0, &[("Ie", 0.02, 0.15)]),
    ("interest_charged", "Ic", 1.0, &[("Ic", 0.05, 0.2)]),
    ("customer_credit", "N", 0.6, &[("N", 0.02, 0.5)]),
    ("capacity", "W", 0.5, &[("W", 10.0, 80.0)]),
    ("rented_holding_cost", "F (1 + t)", 1.0, &[("F", 4.0, 8.0)]),
];

pub fn mix(dice: &mut Dice) -> Scenario {
    let (shortages, has_horizon) = (dice.roll() < 0.6, dice.roll() < 0.2);
    let mut scenario = (Scenario::new("custom")
        .with_option("shortages", Setting::Switch(shortages)))
    .with("unit_cost", dice.between(4.0, 8.0))
    .with("shortage_cost", dice.between(4.0, 12.0))
    .with("lost_sale_cost", dice.between(12.0, 20.0));
    for (name, text, chance, parameters) in INGREDIENTS {
        let has = |other: &str| scenario.formulas.contains_key(other);
        let fits = match name {
            "production_rate" => !has_horizon,
            "backlog" => !has("production_rate"),
            "end_stock" => !shortages && !has_horizon,
            "credit_period" | "capacity" => !has("production_rate") && !has_horizon,
            "interest_earned" | "interest_charged" | "customer_credit" => has("credit_period"),
            "rented_holding_cost" => has("capacity"),
            _ => true,
        };
        if fits && dice.roll() < chance {
            scenario.formulas.insert(name.into(), text.into());
            for &(parameter, low, high) in parameters {
                scenario = scenario.with(parameter, dice.between(low, high));
            }
        }
    }
    if has_horizon { scenario.with("horizon", 2.0) } else { scenario }
}

/// The loss of a result's policy, and the stock that is missing at each stock-out or at the end.
fn simulate(scenario: &Scenario, result: &Solution) -> (f64, f64) {
    let given = |name: &str| scenario.params.get(name).map_or(0.0, |value| value.low());
    let [base, growth, draw, root, threshold, holding, crowding, decay, speed, impatience, price] =
        ["D", "g", "b", "a", "Q", "h", "k", "theta", "P", "d", "v"].map(given);
    let [cost, waiting, losing, kept, credit, earned, charged, deferred, capacity, rent] =
        ["unit_cost", "shortage_cost", "lost_sale_cost", "S", "M", "Ie", "Ic", "N", "W", "F"]
            .map(given);
    let has = |name: &str| scenario.formulas.contains_key(name);
    let rate = if has("discount_rate") { given("r") - 0.1 } else { 0.0 };
    let (worth, bought) =
        (|t: f64| (-rate * t).exp(), if price > 0.0 || has("discount_rate") { cost } else { 0.0 });
    let accrued = |from: f64, to: f64| {
        if rate == 0.0 { to - from } else { (worth(from) - worth(to)) / rate }.max(0.0)
    };
    let demand =
        |t: f64, stock: f64| base + growth * t + draw * stock + root * stock.max(threshold).sqrt();
    let sale = |t: f64| price * (-0.05 * t).exp();
    let interest = |age: f64, t: f64| {
        charged * cost * accrued(age.max(credit), age + deferred)
            - earned * if price > 0.0 { sale(t) } else { cost } * accrued(age + deferred, credit)
    };
    let figure = |name: &str| result.figure(name);
    let (length, orders) = (figure("cycle_time").unwrap(), figure("orders").unwrap_or(1.0));
    let (mut loss, mut missing) = (given("x") * accrued(0.0, orders * length), 0.0);
    for cycle in 0..orders as usize {
        let (start, end) = (cycle as f64 * length, (cycle + 1) as f64 * length);
        let share = figure("service_level").filter(|_| cycle as f64 + 1.0 < orders).unwrap_or(1.0);
        let stockout = figure("stockout_time").unwrap_or(start + share * length);
        let step = (stockout - start) / STEPS as f64;
        let middles = (0..STEPS).map(|index| start + (index as f64 + 0.5) * step);
        let opening = match () {
            () if speed > 0.0 => kept,
            () if orders == 1.0 => figure("peak_stock").unwrap(),
            () => middles.clone().rev().fold(0.0, |stock, t| {
                stock + step * (demand(t, stock) + decay * (1.0 + t) * stock)
            }),
        };
        loss += (given("K") + bought * (opening - kept)) * worth(start);
        let mut own = if has("capacity") { opening.min(capacity) } else { opening };
        let mut rented = opening - own;
        for t in middles {
            let running =
                ((figure("production_time").unwrap_or(0.0) - t) / step + 0.5).clamp(0.0, 1.0);
            let (sold, made, spoiling) =
                (demand(t, own.max(0.0)), running * (speed - 0.1 * own), decay * (1.0 + t));
            let holding =
                (holding + crowding * own.max(0.0).powf(0.3)) * own + rent * (1.0 + t) * rented;
            let on_stock =
                (cost - bought) * spoiling + if t > credit { charged * cost } else { 0.0 };
            loss += step
                * (worth(t)
                    * (holding + on_stock * (own + rented) + bought * made - sale(t) * sold)
                    + sold * interest(t, t));
            let from_rented = (step * sold).min(rented);
            own += step * (made - sold - spoiling * own) + from_rented;
            rented = (rented - from_rented) * (1.0 - step * spoiling);
        }
        let (step, mut backlog) = ((end - stockout) / STEPS as f64, 0.0);
        for t in
            (0..STEPS).map(|index| stockout + (index as f64 + 0.5) * step).filter(|_| step > 0.0)
        {
            let made =
                speed * ((t - figure("restart_time").unwrap_or(end)) / step + 0.5).clamp(0.0, 1.0);
            let (arrivals, stay) = (demand(t, 0.0), (-impatience * (end - t)).exp());
            loss += step
                * worth(t)
                * (waiting * backlog
                    + losing * arrivals * (1.0 - stay)
                    + (bought - sale(t)) * made);
            backlog += step * (arrivals * stay - made);
        }
        let filled = if speed > 0.0 { 0.0 } else { backlog };
        loss += filled * worth(end) * (bought - sale(end) + interest(0.0, end));
        missing += (own + rented - kept).abs() + (backlog - filled).abs();
    }
    (if result.per_unit_time { loss / accrued(0.0, length) } else { loss }, missing)
}

#[test]
fn a_step_by_step_simulation_agrees_on_any_mix() {
    check(100, cases(mix), |Case(scenario, mut dice)| {
        let (length, has_shortages) =
            (dice.between(0.2, 1.5), scenario.options["shortages"] == Setting::Switch(true));
        let share = if has_shortages { dice.between(0.4, 1.0) } else { 1.0 };
        let policy = match Policy::default() {
            policy if scenario.params.contains_key("horizon") => {
                policy.with("orders", 3.0).with("service_level", share)
            }
            policy if has_shortages => {
                policy.with("cycle_time", length).with("stockout_time", share * length)
            }
            policy => policy.with("cycle_time", length),
        };
        let result =
            evaluate(&scenario, &policy).map_err(|error| TestCaseError::fail(error.to_string()))?;
        adds_up(&result)?;
        let (loss, missing) = simulate(&scenario, &result);
        prop_assert!(
            (loss - crate::loss(&result)).abs() < 3e-5 * gross(&result),
            "{loss} against {result:?}"
        );
        prop_assert!(missing < 1e-4 * result.order_quantity, "{missing} missing in {result:?}");
        Ok(())
    });
}

#[test]
fn no_rival_beats_the_optimum_of_a_mix() {
    let with_choice = |dice: &mut Dice| {
        let scenario = mix(dice);
        match *dice.pick(&["", "", "S", "W", "b", "M"]) {
            name if scenario.params.contains_key(name) => {
                let value = scenario.params[name].low();
                scenario.deciding(name, Choice { decide: [0.2 * value, 2.0 * value], whole: false })
            }
            _ => scenario,
        }
    };
    check(12, cases(with_choice), |Case(scenario, mut dice)| match solve(&scenario) {
        Ok(best) => is_unbeaten(&scenario, &best, &mut dice, 60),
        Err(error) if error.kind == ErrorKind::NoOptimum => {
            Err(TestCaseError::reject("no optimum"))
        }
        Err(error) => Err(TestCaseError::fail(error.to_string())),
    });
}

fn custom(json: serde_json::Value) -> Scenario {
    let mut scenario = lotlab::models()[7].examples[4].scenario.clone();
    let changes: Scenario = serde_json::from_value(json).unwrap();
    scenario.formulas.extend(changes.formulas);
    scenario.params.extend(changes.params);
    scenario.options.extend(changes.options);
    scenario
}

#[test]
fn the_closed_forms_hold() {
    let cycle = |formulas| {
        let scenario = custom(serde_json::json!({"model": "custom", "formulas": formulas}));
        solve(&scenario).unwrap().quantities["cycle_time"]
    };
    let goyal = cycle(
        serde_json::json!({"credit_period": "0.2", "interest_earned": "0.1", "interest_charged": "0.15"}),
    );
    assert!(close(goyal * goyal, (120.0 + 600.0 * 0.04 * 0.05) / (100.0 * 2.9), 1e-7));
    let stores = 100.0 * cycle(serde_json::json!({"capacity": "30", "rented_holding_cost": "5"}));
    assert!(close(stores * stores, (12_000.0 + 3.0 * 900.0) / 5.0, 1e-7));
    let produced = 100.0 * cycle(serde_json::json!({"production_rate": "400"}));
    assert!(close(produced * produced, 12_000.0 / (2.0 * 0.75), 1e-7));
}

#[test]
fn the_trade_credit_model_and_its_formula_form_agree() {
    for example in &lotlab::models()[6].examples {
        let [built_in, typed] = [&example.scenario, &as_formulas(&example.scenario).unwrap()]
            .map(|scenario| solve(scenario).unwrap());
        assert!(close(built_in.objective, typed.objective, 1e-9), "{built_in:?} {typed:?}");
    }
}

#[test]
fn a_model_with_no_answer_gets_no_number() {
    let horizon = serde_json::json!({"horizon": 3});
    for (formulas, params, field) in [
        (
            serde_json::json!({"demand": "D + 2 I", "price": "20"}),
            serde_json::json!({}),
            "holding_cost",
        ),
        (serde_json::json!({"demand": "D I", "price": "20"}), serde_json::json!({}), "demand"),
        (serde_json::json!({"production_rate": "100"}), serde_json::json!({}), "production_rate"),
        (
            serde_json::json!({"production_rate": "300", "capacity": "9", "rented_holding_cost": "3"}),
            serde_json::json!({}),
            "production_rate",
        ),
        (serde_json::json!({"discount_rate": "-0.5"}), serde_json::json!({}), "holding_cost"),
        (
            serde_json::json!({"credit_period": "-1", "interest_earned": "0.1"}),
            serde_json::json!({}),
            "credit_period",
        ),
        (
            serde_json::json!({"credit_period": "t", "interest_earned": "0.1"}),
            serde_json::json!({}),
            "credit_period",
        ),
        (serde_json::json!({"interest_earned": "0.1"}), serde_json::json!({}), "credit_period"),
        (serde_json::json!({"production_rate": "300"}), horizon, "production_rate"),
        (
            serde_json::json!({"demand": "D - v"}),
            serde_json::json!({"v": {"decide": [200, 300]}}),
            "demand",
        ),
    ] {
        let scenario =
            custom(serde_json::json!({"model": "custom", "formulas": formulas, "params": params}));
        assert_eq!(solve(&scenario).map_err(|error| error.field), Err(field.into()), "{formulas}");
    }
}

#[test]
fn values_that_make_a_rate_negative_are_ruled_out() {
    let best = |highest: f64| {
        let params = serde_json::json!({"v": {"decide": [6, highest]}});
        solve(&custom(serde_json::json!({"model": "custom", "formulas": {"demand": "D - 4 v", "price": "v"}, "params": params}))).unwrap()
    };
    assert!(close(best(20.0).objective, best(400.0).objective, 1e-10));
    assert!(best(12.0).warnings[0].contains("upper bound"));
}
