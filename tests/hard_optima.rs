//! Scenarios whose optimum is easy to miss, each with a policy that beats the tempting answer.

use lotlab::{ErrorKind, Goal, Method, Policy, Scenario, Value, evaluate, models, pareto, solve};
use serde_json::{from_value, json};

fn example(model: &str, changes: serde_json::Value) -> Scenario {
    let found = models().into_iter().find(|candidate| candidate.id == model).unwrap();
    let mut scenario = found.examples[0].scenario.clone();
    scenario
        .params
        .extend(from_value::<std::collections::BTreeMap<String, Value>>(changes).unwrap());
    scenario
}

fn assert_unbeaten(scenario: &Scenario, stockout_time: f64, cycle_time: f64) {
    let policy =
        Policy::default().with("stockout_time", stockout_time).with("cycle_time", cycle_time);
    let (best, rival) = (solve(scenario).unwrap(), evaluate(scenario, &policy).unwrap());
    let sign = if best.goal == Goal::Cost { 1.0 } else { -1.0 };
    assert!(sign * (best.objective - rival.objective) <= 1e-12 * best.objective.abs(), "{best:?}");
}

#[test]
fn uncertain_impatience_gives_two_valleys_close_together() {
    let changes = json!({
        "demand_growth": 18.6, "holding_slope": 0.8, "lost_sale_cost": 6.25, "ordering_cost": 122,
        "shortage_cost": 4.2, "shortage_demand": 10.43, "unit_cost": 1.04,
        "deterioration": {"interval": [0.0686, 0.1545]},
        "impatience": {"interval": [0.774, 10.81]},
        "initial_demand": {"interval": [14.04, 29.87]},
    });
    assert_unbeaten(&example("linear-demand", changes), 1.643, 4.0);
}

#[test]
fn profit_peaks_again_well_above_the_threshold() {
    let changes = json!({
        "credit_period": 309.7, "demand_scale": 0.08287, "demand_shape": 0.1, "holding_cost": 0.932,
        "impatience": 0.00317, "interest_charged": 141.3, "interest_earned": 3.95e-5,
        "lost_sale_cost": 13.4, "markup": 3335, "ordering_cost": 1604, "shortage_cost": 353658,
        "unit_cost": 5500,
    });
    assert_unbeaten(&example("trade-credit", changes), 189.7, 190.0);
}

#[test]
fn interest_keeps_its_digits_when_the_stock_lasts_far_longer_than_the_credit() {
    let (scenario, time) = (example("trade-credit", json!({})), 1e12);
    let policy = Policy::default().with("stockout_time", time).with("cycle_time", time);
    let result = evaluate(&scenario, &policy).unwrap();
    // Sales hardly slow down within the credit period.
    let sales_rate = 50.0 * result.quantities["peak_stock"].powf(0.3);
    let expected = 1.4 * 8.0 * (0.1 / 12.0) * sales_rate * 3.0 * 3.0 / 2.0 / time;
    assert!((result.breakdown["interest_earned"] / expected - 1.0).abs() < 1e-10);
}

#[test]
fn a_free_schedule_delivers_last_at_the_shortest_horizon() {
    let mut scenario = example("finite-horizon", json!({"horizon": {"interval": [7, 14]}}));
    scenario.options.insert("schedule".into(), lotlab::Setting::Choice("free".into()));
    let guarded = &pareto(&scenario, &[0.0]).unwrap()[0];
    assert_eq!(guarded.policy.times("delivery_times").unwrap().last(), Some(&7.0));
}

#[test]
fn published_profit_peaks_on_both_sides_of_the_credit_period() {
    let changes = json!({
        "credit_period": 0.5, "demand_shape": 0, "impatience": 0.0025, "lost_sale_cost": 7.8,
        "markup": 1.1328, "shortage_cost": 0.0096,
    });
    assert_unbeaten(&example("trade-credit", changes).by(Method::Published), 1.055, 18.43);
}

#[test]
fn a_profit_that_rises_ever_more_slowly_has_no_optimum() {
    let changes = json!({
        "credit_period": 17608.8, "demand_scale": 0.000138, "demand_shape": 0.999999999,
        "holding_cost": 36.4, "impatience": 0, "markup": 1.00856, "ordering_cost": 7467,
        "shortage_cost": 0, "stock_threshold": 0.00819, "unit_cost": 0.104,
    });
    let outcome = solve(&example("trade-credit", changes).by(Method::Published));
    assert_eq!(outcome.unwrap_err().kind, ErrorKind::NoOptimum);
}

#[test]
fn a_valley_beyond_a_long_plateau_is_found() {
    let scenario = lotlab::models()[4].examples[0].scenario.clone();
    let values = [
        ("cycle_time", 0.000_872_423_351_999_213_4),
        ("deterioration", 0.3),
        ("growth_rate", 156_737.097_445_553_8),
        ("holding_cost", 12.0),
        ("holding_slope", 0.01),
        ("impatience", 2.547_706_144_950_215),
        ("initial_demand", 3.0),
        ("lost_sale_cost", 15_259.636_515_641_661),
        ("ramp_end", 1.9),
        ("shortage_cost", 0.000_099_414_072_841_899_99),
        ("unit_cost", 5.0),
    ];
    let scenario =
        values.into_iter().fold(scenario, |scenario, (name, value)| scenario.with(name, value));
    assert!(lotlab::solve(&scenario).unwrap().objective < 5.38e52);
}

#[test]
fn an_optimum_that_only_absurd_cycles_beat_comes_with_a_warning() {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("cases/optima.json")).unwrap();
    let case = cases.iter().find(|case| case["scenario"]["params"]["D"] == 15900).unwrap();
    let scenario: Scenario = from_value(case["scenario"].clone()).unwrap();
    let best = solve(&scenario).unwrap();
    // At the highest price, the stock earns more while it is fresh than it ever costs.
    let absurd = Policy::default().with("cycle_time", 70.0).with("p", 27.1);
    assert!(evaluate(&scenario, &absurd).unwrap().objective > best.objective);
    assert!(best.warnings[0].starts_with("This is the best ordinary cycle"), "{:?}", best.warnings);
}

#[test]
fn a_period_with_nothing_to_decide_is_priced_under_any_uncertainty() {
    for season in [json!({"interval": [1, 3]}), json!({"fuzzy": [1, 2, 3]})] {
        let scenario: Scenario = from_value(json!({
            "model": "custom",
            "formulas": {"demand": "2 + sin(k t)", "holding_cost": "1", "ordering_cost": "5"},
            "params": {"k": season, "unit_cost": 1, "cycle_time": 2},
            "options": {"shortages": false},
        }))
        .unwrap();
        let priced = evaluate(&scenario, &Policy::default()).unwrap();
        assert_eq!(solve(&scenario).unwrap().objective, priced.objective);
    }
}
