//! Phrases about a result that the answer, the tables and the charts share.

use super::labels;
use crate::digits::{brief, significant};
use crate::model::Goal;
use crate::present::study::Study;
use crate::solve::Solution;
use crate::spec::Spec;
use crate::units::UnitNames;

/// Objectives within this share of each other differ only by the search's last digits.
pub const SAME_OBJECTIVE: f64 = 1e-9;

/// The policy of a scenario's result, in its model's words.
pub fn policy(spec: &Spec, result: &Solution, study: &Study) -> String {
    let Ok(model) = crate::models::find(&spec.model) else { return String::new() };
    let chosen = |name: &String| {
        spec.choice_of(name)?;
        let label = match model.parameter(name) {
            Some(_) => labels::in_a_sentence(&labels::parameter(spec, name)),
            None => name.clone(),
        };
        Some(format!("{label} = {}", brief(result.policy.number(name)?)))
    };
    let choices: Vec<String> = result.policy.0.keys().filter_map(chosen).collect();
    let sentence = study.word(spec, result, model.display.sentence);
    if choices.is_empty() { sentence } else { format!("Choose {}. {sentence}", choices.join(", ")) }
}

/// The objective as an amount, with the time that it is for.
pub fn amount(result: &Solution, units: &UnitNames) -> String {
    units.money(result.objective) + &span(result, units)
}

/// The time that the objective is for: " per year", or " in all".
pub fn span(result: &Solution, units: &UnitNames) -> String {
    units.fill(if result.per_unit_time { " per {time}" } else { " in all" })
}

/// What a policy does to its objective.
pub fn verb(goal: Goal) -> &'static str {
    if goal == Goal::Cost { "costs" } else { "earns" }
}

/// How much worse one result is than the best, in money and in per cent.
pub fn shortfall(result: &Solution, best: &Solution, units: &UnitNames) -> String {
    let gap = result.goal.signed(result.objective - best.objective);
    if gap <= SAME_OBJECTIVE * best.objective.abs() {
        return "the same as the optimum".into();
    }
    let direction = if result.goal == Goal::Cost { "more" } else { "less" };
    let share = share_in_brackets(best.objective, result.objective);
    format!("{}{share} {direction} than the optimum", units.money(gap))
}

/// The size of a change, such as " (4.5%)"; nothing if it starts from zero.
pub fn share_in_brackets(from: f64, to: f64) -> String {
    percent_change(from, to)
        .map_or(String::new(), |change| format!(" ({}%)", significant(change.abs(), 3)))
}

/// The change from one figure to another in per cent, if the first is not zero.
pub fn percent_change(from: f64, to: f64) -> Option<f64> {
    /// Rounding to millionths hides the solver's last digits, so that no change reads as none.
    const PARTS: f64 = 1e6;
    let change = (PARTS * (to - from) / from.abs()).round() / (PARTS / 100.0);
    if from == to { Some(0.0) } else { change.is_finite().then_some(change) }
}

/// A change in per cent, with its sign.
pub fn signed_percent(change: f64) -> String {
    format!("{}{}%", if change > 0.0 { "+" } else { "" }, significant(change, 3))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_is_a_share_of_the_size_that_it_starts_from() {
        assert_eq!(percent_change(-200.0, -150.0), Some(25.0));
        assert_eq!(percent_change(100.0, 100.000_000_01), Some(0.0));
        assert_eq!(percent_change(0.0, 1.0), None);
    }
}
