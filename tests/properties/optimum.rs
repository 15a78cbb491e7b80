//! What must hold of every optimum.

use crate::scenarios::*;
use crate::{check, close, gross, loss};
use lotlab::{Decided, Error, Scenario, Setting, Solution, as_formulas, evaluate, solve};
use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;

pub fn is_clear(scenario: &Scenario, error: &Error) -> TestCaseResult {
    let general = ["params", "formulas", "scenario", "schedule", "cycle_time"];
    let known = scenario.params.contains_key(&error.field)
        || model_of(scenario).formulas.iter().any(|formula| formula.name == error.field);
    prop_assert!(known || general.contains(&error.field.as_str()), "{error}");
    prop_assert!(error.reason.ends_with('.') && !error.reason.contains("NaN"), "{error}");
    Ok(())
}

pub fn adds_up(result: &Solution) -> TestCaseResult {
    // JSON writes NaN and infinity as null.
    prop_assert!(!serde_json::to_string(result).unwrap().contains("null"), "{result:?}");
    let sum: f64 = result.breakdown.values().sum();
    prop_assert!((sum - result.objective).abs() <= 1e-12 * gross(result), "{result:?}");
    let used = result.quantities["units_sold"] + result.quantities["units_spoiled"];
    let moved = result.quantities["peak_stock"] + result.quantities["units_backlogged"].abs();
    prop_assert!((used - result.order_quantity).abs() <= 1e-12 * moved.max(used), "{result:?}");
    Ok(())
}

pub fn is_unbeaten(
    scenario: &Scenario,
    best: &Solution,
    dice: &mut Dice,
    rivals: usize,
) -> TestCaseResult {
    let again =
        evaluate(scenario, &best.policy).map_err(|error| TestCaseError::fail(error.to_string()))?;
    prop_assert_eq!(again.objective, best.objective);
    for _ in 0..rivals {
        let Ok(other) = evaluate(scenario, &rival(best, dice)) else { continue };
        let slack = 1e-9 * gross(best).max(gross(&other));
        prop_assert!(
            loss(&other) >= loss(best) - slack,
            "{:?} at {} beats {:?} at {}",
            other.policy,
            other.objective,
            best.policy,
            best.objective
        );
    }
    Ok(())
}

fn is_sound(Case(scenario, mut dice): Case) -> TestCaseResult {
    match solve(&scenario) {
        Ok(best) => adds_up(&best).and_then(|()| is_unbeaten(&scenario, &best, &mut dice, 40)),
        Err(error) => is_clear(&scenario, &error),
    }
}

#[test]
fn built_in_models_give_a_sound_optimum_or_a_clear_error() {
    check(1500, extreme(is_built_in), is_sound);
}

#[test]
fn formulas_give_a_sound_optimum_or_a_clear_error() {
    let is_custom = |scenario: &Scenario| is_typed(scenario) && is_equal(scenario);
    check(25, extreme(is_custom), is_sound);
    check(25, moderate(is_custom), is_sound);
}

#[test]
fn free_schedules_beat_equal_cycles_and_nudged_ones() {
    check(12, moderate(|scenario| !is_equal(scenario)), |Case(scenario, mut dice)| {
        let Ok(best) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
        adds_up(&best)?;
        let equal =
            solve(&scenario.clone().with_option("schedule", Setting::Choice("equal".into())))
                .unwrap();
        prop_assert!(best.objective <= equal.objective * (1.0 + 1e-12));
        for _ in 0..60 {
            let mut policy = best.policy.clone();
            let reach = best.quantities["cycle_time"] * dice.factor(1.5) / 100.0;
            let name = *dice.pick(&["delivery_times", "stockout_times"]);
            let Some(Decided::Times(times)) = policy.0.get_mut(name) else { panic!("no {name}") };
            let index = (dice.roll() * times.len() as f64) as usize;
            times[index] += reach * (dice.roll() - 0.5);
            prop_assert!(
                evaluate(&scenario, &policy)
                    .map_or(true, |other| other.objective >= best.objective * (1.0 - 1e-9))
            );
        }
        Ok(())
    });
}

/// The power of time in a declared unit.
fn time_power(unit: &str) -> i32 {
    let powers = [("{times}", 1), ("/{time}³", -3), ("/{time}²", -2), ("/{time}", -1)];
    powers.iter().find(|entry| unit.contains(entry.0)).map_or(0, |entry| entry.1)
}

#[test]
fn units_of_time_and_money_do_not_change_the_policy() {
    check(500, moderate(is_built_in), |Case(scenario, mut dice)| {
        let Ok(best) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
        let (time, money) = (dice.factor(6.0), dice.factor(6.0));
        let mut converted = scenario.clone();
        for parameter in model_of(&scenario).parameters {
            let factor = time.powi(time_power(parameter.unit))
                * if parameter.unit.contains("{money}") { money } else { 1.0 };
            converted
                .params
                .entry(parameter.name.into())
                .and_modify(|value| *value = value.map(|number| number * factor));
        }
        if let Some(Setting::Tiers(tiers)) = converted.options.get_mut("tiers") {
            tiers.iter_mut().for_each(|tier| tier[1] *= money);
        }
        let other = solve(&converted).map_err(|error| TestCaseError::fail(error.to_string()))?;
        let rate = if best.per_unit_time { money / time } else { money };
        prop_assert!((other.objective / rate - best.objective).abs() <= 1e-11 * gross(&best));
        // Where the objective is all but flat, as in a very long shortage, the policy has fewer digits.
        let far_off = best.figure("fill_rate").unwrap() < 0.01;
        for name in best.policy.0.keys().filter(|_| !far_off) {
            let factor = if name.ends_with("_time") { time } else { 1.0 };
            let (before, after) =
                (best.policy.number(name).unwrap(), other.policy.number(name).unwrap() / factor);
            prop_assert!(close(before, after, 1e-5), "{name}: {before} became {after}");
        }
        Ok(())
    });
}

#[test]
fn built_in_models_and_their_formula_forms_agree() {
    let has_form = |scenario: &Scenario| model_of(scenario).has_formula_form && is_equal(scenario);
    let agree = |Case(scenario, _)| {
        let Ok(built_in) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
        prop_assume!(built_in.figure("fill_rate").unwrap() > 0.01);
        let custom = solve(&as_formulas(&scenario).unwrap())
            .map_err(|error| TestCaseError::fail(error.to_string()))?;
        prop_assert!(close(built_in.objective, custom.objective, 1e-10), "{built_in:?} {custom:?}");
        prop_assert!(
            close(built_in.order_quantity, custom.order_quantity, 1e-4),
            "{built_in:?} {custom:?}"
        );
        Ok(())
    };
    check(60, moderate(has_form), agree);
    check(8, uncertain(0.1, false, has_form), agree);
}
