//! What must hold of scenarios in words, of limits on the order, and of the working.

use crate::scenarios::*;
use crate::{check, close, gross};
use lotlab::page::{StudyRequest, text::working::working};
use lotlab::{Calendar, Policy, Scenario, Solution, TimeUnit, Written, evaluate, solve};
use proptest::prelude::*;

const UNITS: [(TimeUnit, &str, f64); 6] = [
    (TimeUnit::Year, "year", 1.0),
    (TimeUnit::Quarter, "quarter", 4.0),
    (TimeUnit::Month, "month", 12.0),
    (TimeUnit::Week, "week", 52.0),
    (TimeUnit::Day, "day", 365.0),
    (TimeUnit::Hour, "hour", 8760.0),
];

fn is_lots(scenario: &Scenario) -> bool {
    matches!(scenario.model.as_str(), "eoq" | "discount")
}

/// Writes about half of a scenario's rates as text, each per a time of its own.
fn worded(scenario: &Scenario, per_year: f64, dice: &mut Dice) -> Written {
    let mut written = Written::from(scenario.clone());
    for parameter in model_of(scenario).parameters.iter().filter(|p| p.unit.ends_with("/{time}")) {
        let (_, word, count) = dice.pick(&UNITS);
        if let Some(value) = scenario.params.get(parameter.name).filter(|_| dice.roll() < 0.5) {
            let rate = value.centre() * per_year / count;
            written = written.with(parameter.name, &format!("{rate:e} per {word}"));
        }
    }
    written
}

/// Whether a result in another unit of time, of this length, has a policy that the scenario gives
/// the same order and, to the last digits, the best objective. No search can tell two such apart.
fn ties_to_rounding(scenario: &Scenario, best: &Solution, other: &Solution, length: f64) -> bool {
    let times = other.policy.0.keys().filter(|name| name.ends_with("_time"));
    let policy = times.fold(other.policy.clone(), |policy, name| {
        policy.with(name, length * other.policy.number(name).unwrap())
    });
    evaluate(scenario, &policy).is_ok_and(|again| {
        close(again.order_quantity, other.order_quantity, 1e-9)
            && close(again.objective, best.objective, 1e-14)
    })
}

#[test]
fn changing_the_time_unit_changes_no_answer() {
    let holds = |Case(scenario, mut dice)| {
        let Ok(best) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
        let &(unit, _, first) = dice.pick(&UNITS);
        let calendar = Calendar { unit: Some(unit), ..Calendar::default() };
        let mut written = worded(&scenario, first, &mut dice).in_calendar(calendar);
        for _ in 0..3 {
            let &(unit, word, count) = dice.pick(&UNITS);
            written = written.converted(unit).unwrap();
            let other = (written.read().and_then(|scenario| solve(&scenario)))
                .map_err(|error| TestCaseError::fail(format!("by the {word}: {error}")))?;
            let rate = if best.per_unit_time { count / first } else { 1.0 };
            let gap = (other.objective * rate - best.objective).abs();
            prop_assert!(gap <= 1e-9 * gross(&best), "by the {word}: {written:?}");
            prop_assert!(
                close(other.order_quantity, best.order_quantity, 1e-4)
                    || ties_to_rounding(&scenario, &best, &other, first / count),
                "by the {word}"
            );
        }
        Ok(())
    };
    check(300, moderate(is_built_in), holds);
    // Lot sizing counts in its own periods, and a lead time goes through the demand's own unit.
    check(100, moderate(|scenario| ["items", "newsvendor"].contains(&&*scenario.model)), holds);
}

#[test]
fn no_order_within_the_limits_is_cheaper() {
    check(400, moderate(is_lots), |Case(mut scenario, mut dice)| {
        scenario.params.remove("pack_size");
        let Ok(free) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
        let lot = free.order_quantity;
        let [pack, least, most] = [0.3, 0.5, 2.0].map(|share| share * lot * dice.factor(0.7));
        scenario =
            scenario.with("pack_size", pack).with("min_order", least).with("max_order", most);
        let allowed = (1..1000).map(|packs| f64::from(packs) * pack);
        let allowed: Vec<f64> = allowed.filter(|lot| (least..=most).contains(lot)).collect();
        let Ok(best) = solve(&scenario) else {
            prop_assert!(allowed.is_empty());
            return Ok(());
        };
        prop_assert!(allowed.iter().any(|lot| close(*lot, best.order_quantity, 1e-12)));
        for other in allowed {
            let mut policy = Policy::default().with("order_quantity", other);
            if let Some(backlog) = free.policy.number("max_backlog") {
                policy = policy.with("max_backlog", backlog * other / lot);
            }
            let cost = evaluate(&scenario, &policy).unwrap().objective;
            prop_assert!(cost >= best.objective * (1.0 - 1e-12), "{other} costs {cost}");
        }
        let extra = best.quantities["cost_of_limits"];
        prop_assert!(close(free.objective + extra, best.objective, 1e-12));
        Ok(())
    });
}

#[test]
fn a_reorder_point_is_the_same_in_any_time_unit() {
    check(
        150,
        moderate(|scenario| scenario.model == "reorder-point"),
        |Case(scenario, mut dice)| {
            let Ok(best) = solve(&scenario) else { return Err(TestCaseError::reject("invalid")) };
            let calendar = Calendar { unit: Some(dice.pick(&UNITS).0), ..Calendar::default() };
            let written =
                Written::from(scenario).in_calendar(calendar).converted(dice.pick(&UNITS).0);
            let other = solve(&written.unwrap().read().unwrap()).unwrap();
            for name in ["safety_stock", "cycle_service", "order_quantity"] {
                let [before, after] =
                    [&best, &other].map(|result| result.figure(name).unwrap_or(0.0));
                prop_assert!(close(before, after, 1e-5), "{name}: {before} became {after}");
            }
            Ok(())
        },
    );
}

/// The last number of each line of the working.
fn results(text: &str) -> impl Iterator<Item = f64> {
    text.lines().filter_map(|line| {
        let last = line.rsplit_once(" = ")?.1.split(' ').next()?;
        last.replace('\u{202f}', "").replace('−', "-").parse().ok()
    })
}

#[test]
fn the_working_arrives_at_the_answer() {
    check(300, moderate(is_built_in), |Case(mut scenario, mut dice)| {
        for name in ["lead_time", "safety_stock", "pack_size", "min_order", "holding_cost"] {
            let known = model_of(&scenario).parameters.iter().find(|known| known.name == name);
            if let Some(parameter) = known.filter(|_| dice.roll() < 0.4) {
                scenario = scenario.with(name, parameter.typical * dice.factor(1.0));
            }
        }
        let Ok(study) = StudyRequest::of((&scenario).into()) else {
            return Err(TestCaseError::reject("invalid"));
        };
        let text = working(&study.study().unwrap(), &[]).text;
        for name in ["objective", "reorder_point", "average_stock"] {
            let Some(figure) = study.result.figure(name) else { continue };
            prop_assert!(results(&text).any(|shown| close(shown, figure, 1e-5)), "{name}: {text}");
        }
        Ok(())
    });
}
