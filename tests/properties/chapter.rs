//! The models of a course's chapter: optima against enumeration, and formulas against simulation.

use crate::scenarios::*;
use crate::{check, close, gross, loss};
use lotlab::{Decided, Policy, Scenario, Setting, Solution, Value, evaluate, solve};
use proptest::prelude::*;

fn word(choice: &str) -> Setting {
    Setting::Choice(choice.into())
}

fn list(name: &str, numbers: &[f64]) -> Policy {
    Policy([(name.into(), Decided::Times(numbers.into()))].into())
}

fn numbers(result: &Solution, name: &str) -> Vec<f64> {
    let Decided::Times(numbers) = &result.policy.0[name] else { panic!("{name} is no list") };
    numbers.clone()
}

fn given(scenario: &Scenario, name: &str) -> f64 {
    scenario.params.get(name).map_or(0.0, Value::centre)
}

fn normal(dice: &mut Dice, mean: f64, deviation: f64) -> f64 {
    let radius = (-2.0 * (1.0 - dice.roll()).ln()).sqrt();
    mean + deviation * radius * (std::f64::consts::TAU * dice.roll()).cos()
}

fn gap(dice: &mut Dice, rate: f64) -> f64 {
    -(1.0 - dice.roll()).ln() / rate
}

fn poisson(dice: &mut Dice, mean: f64) -> f64 {
    let (mut count, mut time) = (0.0, gap(dice, mean));
    while time < 1.0 {
        (count, time) = (count + 1.0, time + gap(dice, mean));
    }
    count
}

/// Whether a mean of draws is within five standard errors of `expected`.
fn is_mean(expected: f64, draws: usize, mut draw: impl FnMut() -> f64) -> bool {
    let sample: Vec<f64> = (0..draws).map(|_| draw()).collect();
    let mean = sample.iter().sum::<f64>() / draws as f64;
    let variance = sample.iter().map(|one| (one - mean).powi(2)).sum::<f64>() / draws as f64;
    (mean - expected).abs() <= 5.0 * (variance / draws as f64).sqrt() + 1e-9 * expected.abs()
}

#[test]
fn any_values_give_a_sound_result_or_a_clear_error() {
    check(1500, extreme(is_of_the_chapter), |Case(scenario, _)| {
        match solve(&scenario) {
            Ok(best) => {
                prop_assert!(!serde_json::to_string(&best).unwrap().contains("null"), "{best:?}");
                let sum: f64 = best.breakdown.values().sum();
                prop_assert!((sum - best.objective).abs() <= 1e-12 * gross(&best));
                let again = evaluate(&scenario, &best.policy).map(|again| again.objective);
                prop_assert_eq!(again, Ok(best.objective));
            }
            Err(error) => {
                prop_assert!(error.reason.ends_with('.') && !error.reason.contains("NaN"))
            }
        }
        Ok(())
    });
}

#[test]
fn no_set_of_order_periods_beats_the_plan() {
    check(200, cases(|_| Scenario::new("lot-sizing")), |Case(mut scenario, mut dice)| {
        let periods = 1 + (9.0 * dice.roll()) as usize;
        let mut column = |low, high| (0..periods).map(|_| dice.between(low, high)).collect();
        let [mut demands, ordering, holding, prices]: [Vec<f64>; 4] =
            [column(1.0, 200.0), column(10.0, 300.0), column(0.1, 3.0), column(3.0, 6.0)];
        demands.iter_mut().for_each(|demand| *demand *= f64::from(dice.roll() > 0.2));
        let survival = 1.0 - *dice.pick(&[0.0, 0.05, 0.4]);
        let names = ["demands", "ordering_costs", "holding_costs", "unit_costs"];
        for (name, values) in names.into_iter().zip([&demands, &ordering, &holding, &prices]) {
            scenario = scenario.with_option(name, Setting::numbers(values));
        }
        scenario = scenario.with("deterioration", 1.0 - survival);
        let cost = |ordered: usize| {
            let (mut needed, mut total) = (0.0, 0.0);
            for period in (0..periods).rev() {
                total += holding[period] * needed / survival;
                needed = needed / survival + demands[period];
                if ordered >> period & 1 == 1 {
                    (total, needed) = (total + ordering[period] + prices[period] * needed, 0.0);
                }
            }
            if needed > 0.0 { f64::INFINITY } else { total }
        };
        let least = (0..1 << periods).map(cost).fold(f64::INFINITY, f64::min);
        prop_assert!(close(solve(&scenario).unwrap().objective, least, 1e-11), "{scenario:?}");
        for rule in ["lot-for-lot", "silver-meal", "least-unit-cost", "part-period"] {
            let by_rule = solve(&scenario.clone().with_option("rule", word(rule))).unwrap();
            prop_assert!(by_rule.objective >= least * (1.0 - 1e-11), "{rule}");
        }
        Ok(())
    });
}

/// Each item's demand, ordering cost, unit cost and space, and a scenario with a holding rate of ¼.
fn some_items(dice: &mut Dice, count: usize) -> (Vec<[f64; 4]>, Scenario) {
    let ranges = [(50.0, 5000.0), (5.0, 200.0), (1.0, 60.0), (0.5, 8.0)];
    let items: Vec<_> =
        (0..count).map(|_| ranges.map(|(low, high)| dice.between(low, high))).collect();
    let keys = ["demand", "ordering_cost", "unit_cost", "space"];
    let cells: Vec<Vec<_>> =
        items.iter().map(|item| keys.into_iter().zip(*item).collect()).collect();
    let rows: Vec<_> = cells.iter().map(|cells| ("item", &cells[..])).collect();
    (
        items,
        Scenario::new("items")
            .with("holding_rate", 0.25)
            .with_option("items", Setting::objects(&rows)),
    )
}

#[test]
fn no_whole_multiples_beat_the_joint_plan() {
    check(100, cases(|_| Scenario::new("items")), |Case(_, mut dice)| {
        let ((items, scenario), shared) = (some_items(&mut dice, 3), dice.between(1.0, 500.0));
        let best = solve(&scenario.with("shared_ordering_cost", shared)).unwrap();
        let cost = |multiples: &[f64]| {
            let each = || items.iter().zip(multiples);
            let ordering: f64 = each().map(|(item, multiple)| item[1] / multiple).sum();
            let holding: f64 =
                each().map(|(item, multiple)| 0.25 * item[2] * item[0] * multiple).sum();
            (2.0 * (shared + ordering) * holding).sqrt()
        };
        prop_assert!(close(best.objective, cost(&numbers(&best, "multiples")), 1e-11));
        for code in 0..20_u32.pow(3) {
            let multiples = [1, 20, 400].map(|place| f64::from(1 + code / place % 20));
            prop_assert!(cost(&multiples) >= best.objective * (1.0 - 1e-11), "{multiples:?}");
        }
        Ok(())
    });
}

#[test]
fn no_orders_within_the_limits_are_cheaper() {
    check(100, cases(|_| Scenario::new("items")), |Case(_, mut dice)| {
        let (items, free) = some_items(&mut dice, 4);
        let used = |lots: &[f64], key: usize| -> f64 {
            items.iter().zip(lots).map(|(item, lot)| item[key] * lot).sum()
        };
        let alone = numbers(&solve(&free).unwrap(), "order_quantities");
        let [budget, space] = [2, 3].map(|key| used(&alone, key) * dice.between(0.3, 1.2));
        let scenario = free.with("budget", budget).with("space_limit", space);
        let best = solve(&scenario).unwrap();
        for _ in 0..200 {
            let decades = *dice.pick(&[0.001, 0.03, 0.5]);
            let mut lots = numbers(&best, "order_quantities");
            lots.iter_mut().for_each(|lot| *lot *= dice.factor(decades));
            let fit = (budget / used(&lots, 2)).min(space / used(&lots, 3)).min(1.0);
            lots.iter_mut().for_each(|lot| *lot *= fit);
            let other = evaluate(&scenario, &list("order_quantities", &lots)).unwrap();
            prop_assert!(other.objective >= best.objective * (1.0 - 1e-9));
        }
        let richer = solve(&scenario.with("budget", budget * (1.0 + 1e-6))).unwrap();
        let worth = (best.objective - richer.objective) / (budget * 1e-6);
        let price = best.quantities["budget_shadow_price"];
        prop_assert!((worth - price).abs() <= 1e-3 * price + 1e-6, "{worth} {price}");
        Ok(())
    });
}

#[test]
fn the_newsvendor_earns_what_simulated_seasons_do_and_no_order_earns_more() {
    let season = |dice: &mut Dice| {
        let scenario = (Scenario::new("newsvendor").with("unit_cost", 10.0))
            .with("price", dice.between(11.0, 60.0))
            .with("salvage_value", 9.0 - dice.between(0.1, 15.0))
            .with("goodwill_cost", dice.between(0.1, 8.0));
        let shape = *dice.pick(&["normal", "poisson", "uniform", "table"]);
        match shape {
            "normal" => scenario.with("demand", 40.0).with("demand_sd", dice.between(1.0, 8.0)),
            "poisson" => scenario.with("demand", dice.between(0.5, 30.0)),
            "uniform" => {
                scenario.with("demand_low", 10.0).with("demand_high", dice.between(11.0, 70.0))
            }
            _ => scenario.with_option(
                "frequencies",
                Setting::Tiers(vec![[30.0, 2.0], [5.0, 1.0], [12.0, 1.0]]),
            ),
        }
        .with_option("distribution", word(shape))
    };
    check(60, cases(season), |Case(scenario, mut dice)| {
        let (best, value) = (solve(&scenario).unwrap(), |name: &str| given(&scenario, name));
        let order = best.order_quantity;
        let profit = || {
            let demand = match &scenario.options["distribution"] {
                shape if *shape == word("normal") => normal(&mut dice, 40.0, value("demand_sd")),
                shape if *shape == word("poisson") => poisson(&mut dice, value("demand")),
                shape if *shape == word("table") => *dice.pick(&[30.0, 30.0, 5.0, 12.0]),
                _ => 10.0 + (value("demand_high") - 10.0) * dice.roll(),
            };
            let sold = demand.min(order);
            value("price") * sold + value("salvage_value") * (order - sold)
                - value("goodwill_cost") * (demand - sold)
                - 10.0 * order
        };
        prop_assert!(is_mean(best.objective, 20_000, profit));
        for other in 0..90 {
            let other =
                evaluate(&scenario, &Policy::default().with("order_quantity", other.into()));
            prop_assert!(loss(&other.unwrap()) >= loss(&best) - 1e-9 * gross(&best));
        }
        Ok(())
    });
}

#[test]
fn service_targets_are_reached_in_simulated_lead_times() {
    let shop = |dice: &mut Dice| {
        (Scenario::new("reorder-point").with("demand", 100.0).with("order_quantity", 60.0))
            .with("demand_sd", dice.between(10.0, 40.0))
            .with("lead_time", dice.between(1.0, 4.0))
            .with(dice.pick::<&str>(&["cycle_service", "fill_rate"]), dice.between(0.8, 0.99))
    };
    check(40, cases(shop), |Case(scenario, mut dice)| {
        let (best, value) = (solve(&scenario).unwrap(), |name: &str| given(&scenario, name));
        let (level, time) = (best.figure("reorder_point").unwrap(), value("lead_time"));
        let served = || {
            let demand = normal(&mut dice, 100.0 * time, value("demand_sd") * time.sqrt());
            if value("fill_rate") > 0.0 {
                1.0 - (demand - level).max(0.0) / 60.0
            } else {
                f64::from(demand <= level)
            }
        };
        prop_assert!(is_mean(value("fill_rate") + value("cycle_service"), 20_000, served));
        Ok(())
    });
}

#[test]
fn poisson_reordering_costs_what_a_simulated_shop_pays_and_no_other_policy_less() {
    let shop = |dice: &mut Dice| {
        (Scenario::new("reorder-point").with_option("distribution", word("poisson")))
            .with("demand", dice.between(0.5, 4.0))
            .with("lead_time", dice.between(0.3, 3.0))
            .with("ordering_cost", dice.between(5.0, 100.0))
            .with("holding_cost", 5.0)
            .with("shortage_cost", dice.between(5.0, 200.0))
    };
    check(20, cases(shop), |Case(scenario, mut dice)| {
        let (best, value) = (solve(&scenario).unwrap(), |name: &str| given(&scenario, name));
        for (level, lot) in (-10..25).flat_map(|level| (1..25).map(move |lot| (level, lot))) {
            let policy = Policy::default()
                .with("reorder_point", level.into())
                .with("order_quantity", lot.into());
            prop_assert!(
                evaluate(&scenario, &policy).unwrap().objective >= best.objective * (1.0 - 1e-12)
            );
        }
        let (level, lot) = (best.figure("reorder_point").unwrap(), best.order_quantity);
        let (mut stock, mut position, mut time) = (level + lot, level + lot, 0.0);
        let mut due = std::collections::VecDeque::new();
        let stretch = || {
            let (end, mut paid) = (time + 1000.0, 0.0);
            while time < end {
                let (sale, arrival) =
                    (time + gap(&mut dice, value("demand")), *due.front().unwrap_or(&f64::MAX));
                let next = sale.min(arrival).min(end);
                paid += (next - time) * (5.0 * stock).max(-value("shortage_cost") * stock);
                time = next;
                if next == arrival {
                    due.pop_front();
                    stock += lot;
                } else if next == sale {
                    (stock, position) = (stock - 1.0, position - 1.0);
                }
                if position <= level {
                    due.push_back(time + value("lead_time"));
                    (position, paid) = (position + lot, paid + value("ordering_cost"));
                }
            }
            paid / 1000.0
        };
        prop_assert!(is_mean(best.objective, 60, stretch));
        Ok(())
    });
}

#[test]
fn no_nearby_policy_beats_one_that_prices_shortages() {
    let is_priced = |scenario: &Scenario| {
        scenario.model == "reorder-point"
            && given(scenario, "shortage_cost") + given(scenario, "stockout_cost") > 0.0
    };
    check(150, moderate(is_priced), |Case(scenario, mut dice)| {
        let Ok(best) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
        for _ in 0..40 {
            let moved = |policy: Policy, name| {
                policy.with(name, best.figure(name).unwrap() * dice.factor(0.05))
            };
            let policy =
                ["reorder_point", "order_quantity"].into_iter().fold(Policy::default(), moved);
            prop_assert!(
                evaluate(&scenario, &policy)
                    .map_or(true, |other| other.objective >= best.objective * (1.0 - 1e-10))
            );
        }
        Ok(())
    });
}

#[test]
fn a_range_encloses_the_cost_at_sampled_values() {
    check(200, uncertain(0.3, false, is_of_the_chapter), |Case(scenario, mut dice)| {
        let Ok(best) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
        let [low, high] = best.range.unwrap();
        for _ in 0..30 {
            let mut known = scenario.clone();
            for value in known.params.values_mut() {
                let share = (1.6 * dice.roll() - 0.3).clamp(0.0, 1.0 - 1e-15);
                *value = Value::Number(value.low() + share * (value.high() - value.low()));
            }
            let Ok(Solution { objective, .. }) = evaluate(&known, &best.policy) else { continue };
            let slack = 1e-9 * gross(&best);
            prop_assert!(
                low - slack <= objective && objective <= high + slack,
                "{objective} is outside {low} to {high}"
            );
        }
        Ok(())
    });
}
