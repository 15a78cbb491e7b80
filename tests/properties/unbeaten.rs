//! Every model against a search of the tests' own: with intervals, fuzzy numbers and chosen
//! parameters, and along a front.

use crate::families::{
    families, priced_shortages, with_choices, with_fuzzy_numbers, with_intervals, word,
};
use crate::rivals::{Score, lies_in_a_valley, rivals};
use crate::scenarios::{Case, Dice, cases, is_typed};
use crate::{check, gross, loss};
use lotlab::{Error, ErrorKind, Goal, Scenario, Setting, Solution, Value, evaluate, pareto, solve};
use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;

/// A rival may gain this share of the amounts in an objective, which has 8 digits at the least.
const SLACK: f64 = 1e-7;
/// Cases that differ by less than this share are the same, and by more than the next, clearly not.
const SAME_CASE: f64 = 1e-11;
const CLEARLY_BETTER: f64 = 1e-4;
/// The weight on the other case, in a search along the policies that tie in one.
const TIE_BREAK: f64 = 1e-3;

/// A typed model takes about this many times as long as a built-in one, so it gets fewer cases.
const TYPED_SLOWNESS: u32 = 8;

/// Runs a property on each family of scenarios, after a change to them.
fn check_each(
    count: u32,
    change: fn(Scenario, &mut Dice) -> Scenario,
    property: fn(Case) -> TestCaseResult,
) {
    for family in families() {
        let is_slow = is_typed(&family(&mut Dice::seeded(0)));
        let count = if is_slow { count.div_ceil(TYPED_SLOWNESS) } else { count };
        check(count, cases(|dice| change(family(dice), dice)), property);
    }
}

/// A rule or a service target makes no claim to be the cheapest.
fn is_rule(scenario: &Scenario) -> bool {
    ["cycle_service", "fill_rate"].iter().any(|name| scenario.params.contains_key(*name))
        || scenario.options.get("rule").is_some_and(|rule| *rule != word("optimal"))
}

/// A scenario may be invalid or have no optimum, but none of these is too much work.
fn refusal(error: &Error) -> TestCaseResult {
    prop_assert_ne!(error.kind, ErrorKind::Limit, "{}", error);
    Ok(())
}

fn is_no_better(rival: &Solution, best: &Solution) -> TestCaseResult {
    let policy = serde_json::to_string(&rival.policy).unwrap();
    prop_assert!(
        loss(rival) >= loss(best) - SLACK * gross(best),
        "{policy} at {} beats {:?} at {}",
        rival.objective,
        best.policy,
        best.objective
    );
    Ok(())
}

pub fn is_unbeaten(Case(scenario, mut dice): Case) -> TestCaseResult {
    let best = match solve(&scenario) {
        Ok(best) => best,
        Err(error) => return refusal(&error).and_then(|()| has_no_valley(&scenario, &mut dice)),
    };
    let again = evaluate(&scenario, &best.policy).map(|again| again.objective);
    prop_assert_eq!(again, Ok(best.objective));
    if is_rule(&scenario) {
        return no_choice_suits_the_rule_better(&scenario, &best, &mut dice);
    }
    prop_assert!(lies_in_a_valley(&scenario, &best, &loss), "{:?} is on a slope", best.policy);
    for rival in rivals(&scenario, &best, &loss, &mut dice) {
        let verdict = is_no_better(&rival, &best);
        if verdict.is_err() && lies_in_a_valley(&scenario, &rival, &loss) {
            return verdict;
        }
    }
    Ok(())
}

/// If uncertainty is said to leave a cost per unit short with no optimum, then no descent from the
/// optimum for the central values ends in a valley.
fn has_no_valley(scenario: &Scenario, dice: &mut Dice) -> TestCaseResult {
    let has_choices = scenario.params.keys().any(|name| scenario.choice_of(name).is_some());
    if has_choices || !scenario.params.contains_key("stockout_cost") {
        return Ok(());
    }
    let mut central = scenario.clone();
    central.params.values_mut().for_each(|value| *value = value.centre().into());
    let Ok(start) = solve(&central).and_then(|best| evaluate(scenario, &best.policy)) else {
        return Ok(());
    };
    for rival in rivals(scenario, &start, &loss, dice) {
        prop_assert!(
            !lies_in_a_valley(scenario, &rival, &loss),
            "{:?} lies in a valley",
            rival.policy
        );
    }
    Ok(())
}

/// A rule settles the model's own decisions, which leaves the chosen parameters to compare.
fn no_choice_suits_the_rule_better(
    scenario: &Scenario,
    best: &Solution,
    dice: &mut Dice,
) -> TestCaseResult {
    let chosen: Vec<_> =
        scenario.params.keys().filter_map(|name| Some((name, scenario.choice_of(name)?))).collect();
    for _ in 0..30 * chosen.len() {
        let mut fixed = scenario.clone();
        for (name, choice) in &chosen {
            let [low, high] = choice.decide;
            let number = low + (1.2 * dice.roll() - 0.1).clamp(0.0, 1.0) * (high - low);
            fixed = fixed.with(name, if choice.whole { number.round() } else { number });
        }
        if let Ok(rival) = solve(&fixed) {
            is_no_better(&rival, best).map_err(|failure| {
                TestCaseError::fail(format!("{failure}, with {:?}", fixed.params))
            })?;
        }
    }
    Ok(())
}

#[test]
fn no_rival_does_better_under_intervals() {
    check_each(16, with_intervals, is_unbeaten);
    check(30, cases(|dice| with_intervals(priced_shortages(dice), dice)), is_unbeaten);
}

#[test]
fn no_rival_does_better_under_fuzzy_numbers() {
    check_each(3, with_fuzzy_numbers, is_unbeaten);
}

#[test]
fn no_rival_does_better_with_chosen_parameters() {
    check_each(16, with_choices, is_unbeaten);
}

/// The loss in the best case and in the worst.
fn case_losses(result: &Solution) -> [f64; 2] {
    result.cases().unwrap().map(|case| if result.goal == Goal::Cost { case } else { -case })
}

fn dominates(one: &Solution, other: &Solution) -> bool {
    let gains =
        [0, 1].map(|case| (case_losses(other)[case] - case_losses(one)[case]) / gross(other));
    gains.iter().all(|gain| *gain >= -SAME_CASE) && gains.iter().any(|gain| *gain > CLEARLY_BETTER)
}

pub fn has_no_dominated_point(Case(scenario, mut dice): Case) -> TestCaseResult {
    let front = match pareto(&scenario, &[0.0, dice.roll(), 1.0]) {
        Ok(front) => front,
        Err(error) => return refusal(&error),
    };
    if front[0].range.is_none() {
        return Err(TestCaseError::reject("nothing is uncertain"));
    }
    let mut others = front.clone();
    if !is_rule(&scenario) {
        // Only at its ends can a front have a point that is best for its weight, and yet dominated.
        for (end, weight) in [(&front[0], TIE_BREAK), (&front[2], 1.0 - TIE_BREAK)] {
            let alone = solve(
                &scenario.clone().with_option("weight", Setting::Number(end.weight.unwrap())),
            );
            prop_assert!(
                alone.is_ok_and(|alone| !dominates(end, &alone)),
                "solve gives a dominated point"
            );
            let score: Score = &|result| {
                let [best, worst] = case_losses(result);
                weight * best + (1.0 - weight) * worst
            };
            let found = rivals(&scenario, end, score, &mut dice).into_iter();
            others.extend(found.filter(|rival| {
                front.iter().any(|point| dominates(rival, point))
                    && lies_in_a_valley(&scenario, rival, score)
            }));
        }
    }
    for (point, other) in
        front.iter().flat_map(|point| others.iter().map(move |other| (point, other)))
    {
        let policy = serde_json::to_string(&other.policy).unwrap();
        prop_assert!(
            !dominates(other, point),
            "{policy} with {:?} dominates {:?} with {:?}, at the weight {:?}",
            other.range,
            point.policy,
            point.range,
            point.weight
        );
    }
    Ok(())
}

#[test]
fn no_point_of_a_front_is_dominated() {
    check_each(8, with_intervals, has_no_dominated_point);
}

/// Known values from within the box, often on its sides.
fn sampled(scenario: &Scenario, dice: &mut Dice) -> Scenario {
    let mut known = scenario.clone();
    for value in known.params.values_mut() {
        let share = (1.6 * dice.roll() - 0.3).clamp(0.0, 1.0);
        *value =
            Value::Number((value.low() + share * (value.high() - value.low())).min(value.high()));
    }
    known
}

pub fn has_a_true_range(Case(scenario, mut dice): Case) -> TestCaseResult {
    let Ok(best) = solve(&scenario) else { return Ok(()) };
    let ([low, high], slack) = (best.range.unwrap_or([best.objective; 2]), 1e-9 * gross(&best));
    for _ in 0..30 {
        let known = sampled(&scenario, &mut dice);
        let Ok(Solution { objective, .. }) = evaluate(&known, &best.policy) else { continue };
        prop_assert!(
            low - slack <= objective && objective <= high + slack,
            "{objective} is outside {low} to {high}, with {:?}",
            known.params
        );
    }
    Ok(())
}

#[test]
fn a_range_holds_with_optional_parameters_too() {
    check_each(8, with_intervals, has_a_true_range);
}

pub fn with_a_service_target(dice: &mut Dice) -> Scenario {
    let mut scenario = priced_shortages(dice);
    scenario.params.retain(|name, _| name != "stockout_cost" && name != "shortage_cost");
    if scenario.params.contains_key("demand_sd") && dice.roll() < 0.3 {
        scenario = scenario.with("lead_time_sd", dice.between(0.003, 0.1));
    }
    let target = 1.0 - dice.between(0.005, 0.8);
    with_intervals(scenario.with(dice.pick::<&str>(&["cycle_service", "fill_rate"]), target), dice)
}

pub fn meets_its_target(Case(scenario, mut dice): Case) -> TestCaseResult {
    let best = solve(&scenario).map_err(|error| TestCaseError::fail(error.to_string()))?;
    for _ in 0..30 {
        let known = sampled(&scenario, &mut dice);
        let reached = evaluate(&known, &best.policy).unwrap().quantities;
        for (name, target) in known.params.iter().filter(|(name, _)| reached.contains_key(*name)) {
            let is_target = ["cycle_service", "fill_rate"].contains(&name.as_str());
            prop_assert!(
                !is_target || reached[name] >= target.low() - 1e-9,
                "{} with {:?}",
                reached[name],
                known.params
            );
        }
    }
    Ok(())
}

#[test]
fn a_service_target_is_met_all_over_the_box() {
    check(200, cases(with_a_service_target), meets_its_target);
}
