//! The answer in a sentence or two.

use super::facts::facts;
use super::labels;
use super::sentences::{self, SAME_OBJECTIVE, amount, percent_change, signed_percent};
use crate::digits::{brief, significant};
use crate::model::{Algorithm, Decision, Goal, Line, Role, quantity};
use crate::present::study::{Pinned, Study};
use crate::solve::{OptimumKind, Solution, solve};
use serde::Serialize;
use tsify::Tsify;

/// Below this many units, the fraction in an order shows, so the best whole order is given too.
const SMALL_ORDER: f64 = 100.0;
/// An order this close to a whole number is one.
const WHOLE: f64 = 1e-9;

/// What the top of the page says.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Answer {
    /// The best policy.
    pub policy: String,
    /// What it costs or earns.
    pub objective: String,
    /// The parts of that and their total, each after its label.
    pub costs: Vec<(String, String)>,
    /// A few figures, each after its label.
    pub facts: Vec<(String, String)>,
    /// Warnings, and the bound that holds the optimum.
    pub notes: Vec<String>,
    /// How the policy being tried compares.
    pub trial: Option<String>,
    /// How the pinned result compares.
    pub pinned: Option<String>,
    /// The decisions that a policy to try must have.
    pub decisions: Vec<Decision>,
    /// The decision for which a buyer may have a present order to compare.
    pub compared_decision: Option<String>,
    /// The length of a cycle.
    pub cycle: Option<f64>,
    /// The horizon, or else the length of a cycle.
    pub span: Option<f64>,
    /// False for a policy that follows a rule or meets a target.
    pub is_optimum: bool,
}

/// Describes a study's optimum, and what is compared with it.
pub fn answer(study: &Study) -> Answer {
    let best = &study.best;
    let open = best.open_ranks();
    let mut decisions = labels::decisions(&best.problem);
    decisions.retain(|decision| open.iter().any(|rank| best.decision(*rank) == decision));
    let order = decisions.first().filter(|first| first.role == Some(Role::OrderQuantity));
    let cycle = best.figure(best.result, Role::CycleTime);
    let remarks = [bound_note(best.result), whole_order_note(study), limits_note(study)];
    Answer {
        policy: sentences::policy(best.spec(), best.result, study),
        objective: objective_sentence(study),
        costs: costs(study),
        facts: facts(study),
        notes: best.result.warnings.iter().cloned().chain(remarks.into_iter().flatten()).collect(),
        trial: study.trial.map(|trial| trial_sentence(study, trial)),
        pinned: study.pinned.map(|pinned| pinned_sentence(study, pinned)),
        compared_decision: order.map(|order| order.name.to_string()),
        decisions,
        cycle,
        span: best.horizon().or(cycle),
        is_optimum: !best.case.mechanics.algorithm().is_some_and(Algorithm::is_rule),
    }
}

/// The bound that holds the optimum, unless a warning already says so.
fn bound_note(result: &Solution) -> Option<String> {
    let check = result.optimality.as_ref().filter(|check| check.kind == OptimumKind::Bound)?;
    let first_sentence = check.explanation.split_inclusive(". ").next()?.trim().to_string();
    (!result.warnings.contains(&first_sentence)).then_some(first_sentence)
}

/// The best whole order, where a fraction would be silly.
fn whole_order_note(Study { best, units, .. }: &Study) -> Option<String> {
    let pack = best.model().parameter_playing(Role::PackSize)?;
    let lot = best.decided(Role::OrderQuantity)?;
    if best.spec().has(pack.name) || lot >= SMALL_ORDER || (lot - lot.round()).abs() <= WHOLE {
        return None;
    }
    let whole = solve(&best.spec().clone().with(pack.name, 1.0)).ok()?;
    Some(format!(
        "The best whole order is {}, at {}.",
        brief(whole.order_quantity),
        amount(&whole, units)
    ))
}

/// What the limits on an order cost.
fn limits_note(Study { best, units, .. }: &Study) -> Option<String> {
    let free = best.figure(best.result, Role::UnlimitedOrder)?;
    let cost = best.figure(best.result, Role::CostOfLimits)?;
    (cost > SAME_OBJECTIVE * best.result.objective.abs()).then(|| {
        let (lot, saving, time) = (quantity(free), units.money(cost), units.fill("{time}"));
        format!("With no pack or limit, the best order would be {lot} units, and cost {saving} less per {time}.")
    })
}

/// Whether the objective counts what the goods cost.
pub fn counts_purchases(result: &Solution) -> bool {
    result.breakdown.contains_key(Line::PURCHASES.key)
}

/// The parts of the objective, and the total with purchases where the objective leaves them out.
fn costs(Study { best, units, .. }: &Study) -> Vec<(String, String)> {
    let result = best.result;
    if result.breakdown.is_empty() {
        return Vec::new();
    }
    let part = |line: &Line| {
        Some((line.label, *result.breakdown.get(line.key).filter(|amount| **amount != 0.0)?))
    };
    let mut costs: Vec<(&str, f64)> = best.problem.lines().iter().filter_map(part).collect();
    let mut total = result.objective;
    if let Some(purchases) =
        best.figure(result, Role::Purchases).filter(|_| !counts_purchases(result))
    {
        costs.push((Line::PURCHASES.label, purchases));
        total += purchases;
    }
    costs.push((if result.goal == Goal::Cost { "Total" } else { "Profit" }, total));
    let amounts: Vec<f64> = costs.iter().map(|(_, amount)| *amount).collect();
    let worded = |(label, amount): (&str, f64)| (label.into(), units.money_among(amount, &amounts));
    costs.into_iter().map(worded).collect()
}

fn objective_sentence(Study { best, units, .. }: &Study) -> String {
    let result = best.result;
    if result.breakdown.is_empty() {
        return "Add the ordering and holding costs for an order quantity and its cost.".into();
    }
    let word = result.goal.word();
    let heading = if result.membership.is_some() {
        format!("Defuzzified {word}")
    } else if result.range.is_some() {
        format!("Weighted {word}")
    } else if best.model().display.question.has_random_demand() {
        format!("Expected {word}")
    } else {
        result.goal.heading().into()
    };
    let purchases = if counts_purchases(result) { "included" } else { "not included" };
    let range = result.range.map_or(String::new(), |range| {
        let [low, high] = range.map(|end| units.money_among(end, &range));
        format!(" It can range from {low} to {high}.")
    });
    format!("{heading} {}, purchases {purchases}.{range}", amount(result, units))
}

fn trial_sentence(study: &Study, trial: &Solution) -> String {
    if trial.breakdown.is_empty() {
        let service = study.best.figure(trial, Role::ServiceLevel).unwrap_or(0.0);
        return format!(
            "Your policy has no stock-out in {}% of cycles.",
            significant(100.0 * service, 4)
        );
    }
    let comparison = if study.hidden {
        String::new()
    } else {
        format!(" {}", against_the_optimum(study, trial))
    };
    format!(
        "Your policy orders {} and {} {}.{comparison}",
        study.word(study.best.spec(), trial, |words| words.lot(trial.order_quantity)),
        sentences::verb(trial.goal),
        amount(trial, study.units)
    )
}

fn against_the_optimum(Study { best, units, .. }: &Study, trial: &Solution) -> String {
    let gap = trial.goal.signed(trial.objective - best.result.objective);
    let noise = SAME_OBJECTIVE * best.result.objective.abs();
    let own_warning = trial.warnings.first().filter(|_| trial.warnings != best.result.warnings);
    if gap > noise {
        let gains = if trial.goal == Goal::Cost { "saves" } else { "gains" };
        let share = sentences::share_in_brackets(trial.objective, best.result.objective);
        format!("The optimum {gains} {}{}{share}.", units.money(gap), sentences::span(trial, units))
    } else if let Some(warning) = own_warning {
        warning.clone()
    } else if gap < -noise {
        "That beats the plan above.".into()
    } else {
        "That is as good as the optimum.".into()
    }
}

fn pinned_sentence(study: &Study, Pinned { spec, result: then }: &Pinned) -> String {
    let now = study.best.result;
    let is_comparable =
        !study.hidden && then.goal == now.goal && then.per_unit_time == now.per_unit_time;
    let change = percent_change(then.objective, now.objective).filter(|_| is_comparable);
    let change =
        change.map_or(String::new(), |change| format!(" Since then: {}.", signed_percent(change)));
    format!(
        "{} {} {}.{change}",
        sentences::policy(spec, then, study),
        then.goal.heading(),
        amount(then, study.units)
    )
}
