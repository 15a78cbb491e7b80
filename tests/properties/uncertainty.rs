//! What must hold of ranges, fronts and fuzzy numbers.

use crate::optimum::{adds_up, is_clear, is_unbeaten};
use crate::scenarios::*;
use crate::{check, close, gross};
use lotlab::{Goal, Scenario, Setting, Value, evaluate, pareto, solve};
use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;

/// These limit the order, so LotLab refuses any width in them.
const MUST_BE_KNOWN: [&str; 3] = ["pack_size", "min_order", "max_order"];

pub fn encloses_samples(Case(scenario, mut dice): Case) -> TestCaseResult {
    let best = match solve(&scenario) {
        Ok(best) => best,
        Err(error) => {
            return is_clear(&scenario, &error).and(Err(TestCaseError::reject("invalid")));
        }
    };
    adds_up(&best)?;
    is_unbeaten(&scenario, &best, &mut dice, 12)?;
    let [low, high] = best.range.unwrap();
    let at = |values: &mut dyn FnMut(&str, &Value) -> f64| {
        let crisp = scenario
            .params
            .iter()
            .fold(scenario.clone(), |crisp, (name, value)| crisp.with(name, values(name, value)));
        evaluate(&crisp, &best.policy).unwrap().objective
    };
    for _ in 0..100 {
        let sampled = at(&mut |_, value| {
            value.low()
                + (1.6 * dice.roll() - 0.3).clamp(0.0, 1.0)
                    * (value.high() - value.low())
                    * (1.0 - 1e-15)
        });
        let slack = 1e-9 * gross(&best);
        prop_assert!(
            low - slack <= sampled && sampled <= high + slack,
            "{sampled} is outside {low} to {high}"
        );
    }
    // The range is no wider than the truth either: the reported values reach both ends.
    let Some(extremes) = &best.extremes else { return Ok(()) };
    let reached = [&extremes.best, &extremes.worst]
        .map(|case| at(&mut |name, value| *case.get(name).unwrap_or(&value.low())));
    prop_assert_eq!(Some(reached), best.cases());
    Ok(())
}

#[test]
fn a_range_encloses_sampled_values() {
    check(150, uncertain(0.3, false, is_built_in), encloses_samples);
    check(15, uncertain(1.0, false, is_built_in), encloses_samples);
    check(20, uncertain(0.2, true, is_built_in), encloses_samples);
    check(
        4,
        uncertain(0.2, false, |scenario| is_typed(scenario) && is_equal(scenario)),
        encloses_samples,
    );
}

#[test]
fn values_of_no_width_give_the_crisp_answer() {
    check(150, moderate(is_built_in), |Case(scenario, mut dice)| {
        let Ok(crisp) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
        let defuzzify =
            Setting::Choice((*dice.pick(&["signed-distance", "graded-mean", "centroid"])).into());
        // With a width of next to nothing, the whole machinery of ranges must agree as well.
        let width = *dice.pick(&[0.0, 0.0, 1e-12]);
        let mut flat = scenario.clone().with_option("defuzzify", defuzzify);
        let may_be_fuzzy = dice.roll() < 0.5;
        for (name, value) in &mut flat.params {
            let width = if MUST_BE_KNOWN.contains(&name.as_str()) { 0.0 } else { width };
            let ends = [
                value.low() - width * value.low().abs() * f64::from(dice.roll() < 0.2),
                value.low(),
            ];
            let is_fuzzy = may_be_fuzzy && dice.roll() < 0.5;
            *value = if is_fuzzy {
                Value::Fuzzy { fuzzy: [ends[0], ends[0], ends[1], ends[1]] }
            } else {
                Value::Interval { interval: ends }
            };
        }
        let result = solve(&flat).map_err(|error| TestCaseError::fail(error.to_string()))?;
        for figure in [result.objective].into_iter().chain(result.range.unwrap()) {
            prop_assert!(
                (figure - crisp.objective).abs() <= 1e-9 * gross(&crisp),
                "{figure} is not {}",
                crisp.objective
            );
        }
        prop_assert!(width > 0.0 || result.policy == crisp.policy);
        Ok(())
    });
}

#[test]
fn more_weight_on_the_best_case_never_worsens_it() {
    let property = |Case(scenario, _): Case| {
        let Ok(front) = pareto(&scenario, &[0.0, 0.2, 0.5, 0.8, 1.0]) else {
            return Err(TestCaseError::reject("invalid"));
        };
        for pair in front.windows(2) {
            let sign = if pair[0].goal == Goal::Cost { 1.0 } else { -1.0 };
            let [before, after] =
                [0, 1].map(|index| pair[index].cases().unwrap().map(|case| sign * case));
            let level = |side: usize| close(before[side], after[side], 1e-6);
            prop_assert!(
                after[0] <= before[0] || level(0),
                "the best case went from {before:?} to {after:?}"
            );
            prop_assert!(
                after[1] >= before[1] || level(1),
                "the worst case went from {before:?} to {after:?}"
            );
        }
        Ok(())
    };
    check(80, uncertain(0.25, false, is_built_in), property);
    let is_free = |scenario: &Scenario| scenario.model == "finite-horizon" && !is_equal(scenario);
    check(2, uncertain(0.2, false, is_free), property);
}
