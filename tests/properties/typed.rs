//! Random typed models, with steps, peaks, seasons, poles and each shape of backlog.

use crate::scenarios::{Case, Dice, cases};
use crate::uncertainty::encloses_samples;
use crate::{check, close};
use lotlab::{ErrorKind, Policy, Scenario, Setting, Value, evaluate, prove, prove_policy, solve};
use proptest::prelude::*;

/// Each parameter's name, its range in years, and the power of time in its unit.
const PARAMETERS: [(&str, f64, f64, i32); 24] = [
    ("D", 30.0, 4000.0, -1),
    ("A", 1.0, 20.0, 0),
    ("g", 0.05, 2.0, -1),
    ("s", 0.3, 1.0, 0),
    ("P", 0.03, 2.0, 1),
    ("a", 0.05, 3.0, 1),
    ("d", 0.003, 0.3, 1),
    ("S", 0.3, 1.5, 0),
    ("theta", 0.02, 1.0, -1),
    ("eta", 1.0, 30.0, 1),
    ("b", 0.2, 3.0, 0),
    ("tau", 0.02, 1.0, 1),
    ("m", 0.5, 4.0, 1),
    ("h", 0.5, 8.0, -1),
    ("z", 0.1, 1.5, 1),
    ("B", 0.6, 1.0, 0),
    ("delta", 0.05, 10.0, -1),
    ("v", 0.02, 0.5, 1),
    ("K", 4.0, 400.0, 0),
    ("unit_cost", 1.0, 10.0, 0),
    ("shortage_cost", 2.0, 30.0, -1),
    ("lost_sale_cost", 1.0, 20.0, 0),
    ("cycle_time", 0.3, 4.0, 1),
    ("horizon", 1.0, 6.0, 1),
];

const SHAPES: [(&str, &[&str]); 6] = [
    (
        "demand",
        &[
            "D",
            "D (1 + g t)",
            "D exp(g min(t, a))",
            "D (1 + s sin(2pi t/P))",
            "D (1 + s sin(2pi t/P))",
            "D if(a < t < a + d, 1 + A, 1)",
            "D (1 + A exp(-((t - a)/d)^2))",
            "D (1 + A/(1 + ((t - a)/d)^2))",
            "D (1 + A/(1 + exp(-(t - a)/d)) - A/(1 + exp(-(t - a - 3 d)/d)))",
            "D if(sin(2pi t/P) > 0.95, 1 + A, 1)",
        ],
    ),
    ("shortage_demand", &["", "", "", "", "D S"]),
    (
        "deterioration",
        &[
            "",
            "theta",
            "b/eta (t/eta)^(b - 1)",
            "if(t < tau, 0, theta)",
            "if(t <= tau, 0, b/eta ((t - tau)/eta)^(b - 1))",
            "1/(7 m - t)",
        ],
    ),
    ("holding_cost", &["h", "h", "h (1 + t/z)", "if(t < z, h, 2 h)"]),
    (
        "backlog",
        &["1", "B", "1/(1 + delta w)", "exp(-delta w)", "if(w < v, 1, B)", "max(0, 1 - delta w)"],
    ),
    ("ordering_cost", &["K", "K", "K", "K (1 + t1/(9 z))"]),
];

fn typed(dice: &mut Dice, lengths: &[&str]) -> Scenario {
    let mut scenario = Scenario::new("custom");
    for (name, shapes) in SHAPES {
        scenario.formulas.insert(name.into(), (*dice.pick(shapes)).into());
    }
    let length = *dice.pick(lengths);
    let all = scenario.formulas.values().cloned().collect::<Vec<_>>().join(" ");
    for (name, low, high, _) in PARAMETERS {
        if name.ends_with("_cost")
            || name == length
            || all.split(|c: char| !c.is_alphanumeric()).any(|word| word == name)
        {
            scenario = scenario.with(name, dice.between(low, high));
        }
    }
    // A given period must end before the goods expire.
    if let Some(expiry) =
        scenario.params.get("m").filter(|_| all.contains("7 m")).map(|m| 7.0 * m.low())
    {
        scenario
            .params
            .entry(length.into())
            .and_modify(|value| *value = value.map(|given| given.min(0.95 * expiry)));
    }
    match length {
        "horizon" => {
            let (demand, ordering) = (dice.between(30.0, 300.0), dice.between(10.0, 200.0));
            (scenario.with("D", demand).with("K", ordering))
                .with_option("shortages", Setting::Switch(dice.roll() < 0.6))
        }
        "cycle_time" if dice.roll() < 0.5 => {
            scenario.with_option("start", Setting::Choice("shortage".into()))
        }
        _ => scenario,
    }
}

const ANY_LAYOUT: &[&str] = &["", "", "", "cycle_time", "horizon", "horizon"];

#[test]
fn the_answer_is_the_same_in_years_months_and_days() {
    check(80, cases(|dice| typed(dice, ANY_LAYOUT)), |Case(scenario, _)| {
        let in_years = solve(&scenario);
        for units in [12.0_f64, 365.0] {
            let mut converted = scenario.clone();
            for (name, _, _, power) in PARAMETERS {
                converted
                    .params
                    .entry(name.into())
                    .and_modify(|value| *value = value.map(|number| number * units.powi(power)));
            }
            match (&in_years, solve(&converted)) {
                (Ok(years), Ok(other)) => {
                    let objective = other.objective * if other.per_unit_time { units } else { 1.0 };
                    prop_assert!(close(years.objective, objective, 1e-9), "{years:?} {other:?}");
                }
                (Err(years), Err(other)) => {
                    prop_assert_eq!(
                        (years.kind, &years.field),
                        (ErrorKind::NoOptimum, &other.field),
                        "{}",
                        years
                    )
                }
                (years, other) => prop_assert!(false, "{years:?} in years, but {other:?}"),
            }
        }
        Ok(())
    });
}

/// Policies on a fine grid: long and short cycles, or every number of orders up to 40.
fn grid(scenario: &Scenario) -> Vec<Policy> {
    let shares = |steps: u32| (0..=steps).map(move |step| f64::from(step) / f64::from(steps));
    let with = |name: &str, value: f64| Policy::default().with(name, value);
    if scenario.params.contains_key("horizon") {
        let for_count = |orders: u32| {
            shares(10).map(move |share| with("orders", orders.into()).with("service_level", share))
        };
        return (1..=40).flat_map(for_count).collect();
    }
    if let Some(length) = scenario.params.get("cycle_time") {
        let name = if scenario.options.is_empty() { "stockout_time" } else { "delivery_time" };
        return shares(600).map(|share| with(name, share * length.low())).collect();
    }
    let for_length = |step: f64| {
        let length = 0.02 * 400_f64.powf(step);
        shares(10)
            .map(move |share| with("cycle_time", length).with("stockout_time", share * length))
    };
    shares(100).flat_map(for_length).collect()
}

#[test]
fn no_policy_on_a_fine_grid_beats_the_optimum() {
    check(40, cases(|dice| typed(dice, ANY_LAYOUT)), |Case(scenario, _)| {
        let best = match solve(&scenario) {
            Ok(best) => best.objective,
            // With no optimum, nothing beats losing every sale.
            Err(error) => {
                prop_assert_eq!(error.kind, ErrorKind::NoOptimum, "{}", error);
                let endless =
                    Policy::default().with("cycle_time", 100.0).with("stockout_time", 0.0);
                let flows = evaluate(&scenario, &endless).unwrap().quantities;
                0.9 * scenario.params["lost_sale_cost"].low()
                    * (flows["units_lost"] + flows["units_sold"])
                    / 100.0
            }
        };
        for rival in grid(&scenario).iter().filter_map(|policy| evaluate(&scenario, policy).ok()) {
            prop_assert!(
                rival.objective >= best * (1.0 - 1e-9),
                "{:?} at {} beats {best}",
                rival.policy,
                rival.objective
            );
        }
        Ok(())
    });
}

#[test]
fn the_optimum_is_proved() {
    check(60, cases(|dice| typed(dice, ANY_LAYOUT)), |Case(scenario, _)| {
        let Ok(best) = solve(&scenario) else { return Err(TestCaseError::reject("no optimum")) };
        let proof = prove(&scenario).map_err(|error| TestCaseError::fail(error.to_string()))?;
        prop_assert!(proof.proved && proof.bound <= best.objective, "{proof:?} {:?}", best.policy);
        Ok(())
    });
}

#[test]
fn a_proof_catches_a_policy_in_the_wrong_season() {
    let scenario = &lotlab::models()[7].examples[2].scenario;
    let best = solve(scenario).unwrap();
    let later = |name: &str| best.policy.number(name).unwrap() + 1.0;
    let wrong = Policy::default()
        .with("cycle_time", later("cycle_time"))
        .with("stockout_time", later("stockout_time"));
    let proof = prove_policy(scenario, &wrong).unwrap();
    assert!(
        !proof.proved && proof.bound <= best.objective && proof.bound >= 0.999 * best.objective
    );
    assert!(evaluate(scenario, &proof.better.unwrap()).unwrap().objective < proof.objective);
}

#[test]
fn a_range_holds_every_sampled_value() {
    let uncertain = |dice: &mut Dice| {
        let mut scenario = typed(dice, ANY_LAYOUT);
        for _ in 0..2 {
            let name = dice.pick(&scenario.params.keys().cloned().collect::<Vec<_>>()).clone();
            let high = scenario.params[&name].high();
            scenario = scenario
                .with(&name, Value::Interval { interval: [high * dice.between(0.6, 0.95), high] });
        }
        scenario
    };
    check(20, cases(uncertain), encloses_samples);
}

#[test]
fn a_free_schedule_is_within_a_fiftieth_of_a_per_cent_of_the_best_on_a_fine_grid() {
    const STEPS: usize = 600;
    let seasonal = |dice: &mut Dice| {
        let mut scenario = Scenario::new("custom").with_option("shortages", Setting::Switch(false));
        let formulas = [
            ("demand", "100 (1 + s sin(2pi t/P))"),
            ("holding_cost", "2"),
            ("backlog", "1"),
            ("ordering_cost", "K"),
        ];
        scenario.formulas.extend(formulas.map(|(name, text)| (name.into(), text.into())));
        (["unit_cost", "shortage_cost", "lost_sale_cost"]
            .iter()
            .fold(scenario, |scenario, name| scenario.with(name, 5.0)))
        .with("s", dice.between(0.5, 1.0))
        .with("P", dice.between(0.1, 2.0))
        .with("K", dice.between(2.0, 60.0))
        .with("horizon", 4.0)
        .with_option("schedule", Setting::Choice("free".into()))
    };
    check(30, cases(seasonal), |Case(scenario, _)| {
        let [swing, period, ordering] = ["s", "P", "K"].map(|name| scenario.params[name].low());
        let speed = std::f64::consts::TAU / period;
        // The holding cost of one cycle, in closed form.
        let held = |start: f64, end: f64| {
            let waves = ((speed * end).sin() - (speed * start).sin()) / speed
                - (end - start) * (speed * end).cos();
            200.0 * (0.5 * (end - start).powi(2) + swing * waves / speed)
        };
        let time = |step: usize| 4.0 * step as f64 / STEPS as f64;
        let mut cheapest = vec![0.0];
        for end in 1..=STEPS {
            let ways =
                (0..end).map(|start| cheapest[start] + ordering + held(time(start), time(end)));
            cheapest.push(ways.fold(f64::MAX, f64::min));
        }
        let found = solve(&scenario).unwrap().objective;
        prop_assert!(
            found <= cheapest[STEPS] * (1.0 + 2e-4),
            "{found} against {}",
            cheapest[STEPS]
        );
        Ok(())
    });
}
