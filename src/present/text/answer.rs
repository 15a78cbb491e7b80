//! The answer in a sentence or two.

use super::wording::{percent_change, quantity, signed_percent};
use super::{Study, labels};
use crate::digits::{brief, significant};
use crate::error::Result;
use crate::model::{Algorithm, Decision, Goal, Quantity, Wording};
use crate::solve::{OptimumKind, Problem, Solution, solve};
use crate::units::{Ratio, UnitNames};
use serde::Serialize;
use tsify::Tsify;

/// What the top of the page says.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Answer {
    /// The best policy.
    pub policy: String,
    /// What it costs or earns.
    pub objective: String,
    /// The parts of that and their total, each with its label.
    pub costs: Vec<(String, String)>,
    /// A few figures, each with its label.
    pub facts: Vec<(String, String)>,
    /// Warnings, and the bound that holds the optimum.
    pub notes: Vec<String>,
    /// How the policy being tried compares.
    pub trial: Option<String>,
    /// How the pinned result compares.
    pub pinned: Option<String>,
    /// The decisions that a policy to try must have.
    pub decisions: Vec<Decision>,
    /// False for a policy that follows a rule or meets a target.
    pub is_optimum: bool,
}

/// Describes a study's optimum, and what is compared with it.
pub fn answer(study: &Study) -> Result<Answer> {
    let Study { result, units, .. } = study;
    let problem = Problem::new(&study.spec)?;
    let on_bound = result.optimality.iter().filter(|check| check.kind == OptimumKind::Bound);
    let bound = on_bound
        .filter_map(|check| check.explanation.split_inclusive(". ").next())
        .map(|first| first.trim().to_string());
    let bound = bound.filter(|bound| !result.warnings.contains(bound));
    let open = open_decisions(&problem, result);
    let mut decisions = labels::decisions(&problem);
    decisions.retain(|decision| open.iter().any(|rank| problem.decisions[*rank] == *decision));
    Ok(Answer {
        policy: policy_sentence(result, study),
        costs: costs(&problem, result, units),
        objective: objective_sentence(result, units),
        facts: facts(&problem, result, units),
        notes: result.warnings.iter().cloned().chain(bound).chain(order_notes(study)).collect(),
        trial: study.trial.as_ref().map(|trial| trial_sentence(study, trial)),
        pinned: study.pinned.as_ref().map(|pinned| pinned_sentence(study, &pinned.result)),
        decisions,
        is_optimum: !problem.first.mechanics.algorithm().is_some_and(Algorithm::is_rule),
    })
}

/// The ranks of the decisions that can take more than one value.
pub(crate) fn open_decisions(problem: &Problem, result: &Solution) -> Vec<usize> {
    let case = &problem.first;
    let point = problem.point(&result.policy).ok().filter(|_| !problem.is_listed());
    let own = case.outline.space.point(&|_, axis| axis.upper);
    let axes = point.map(|point| problem.axes(&point));
    let is_open = |rank: &usize| match &axes {
        Some(axes) => axes[*rank].width() > 0.0,
        None => *rank >= own.len() || case.outline.space.axis(&own[..*rank]).width() > 0.0,
    };
    (0..problem.decisions.len()).filter(|rank| *rank == 0 || is_open(rank)).collect()
}

/// The parameters that were chosen: "Choose p = 35.97. "
fn choices(result: &Solution, study: &Study) -> String {
    let Ok(model) = crate::models::find(&result.model) else { return String::new() };
    let names = result.policy.0.keys().filter(|name| study.spec.choice_of(name).is_some());
    let chosen = names.filter_map(|name| {
        let label = labels::parameter(model, name);
        let label = if label == *name { label } else { label[..1].to_lowercase() + &label[1..] };
        Some(format!("{label} = {}", brief(result.policy.number(name)?)))
    });
    let list = chosen.collect::<Vec<_>>().join(", ");
    if list.is_empty() { list } else { format!("Choose {list}. ") }
}

/// How often a cycle comes round: "every 14 days, 26.8 times a year".
fn rhythm(cycle: f64, Study { calendar, units, .. }: &Study) -> String {
    let length = units.duration(cycle, calendar);
    let every = format!("every {}", length.strip_prefix("1 ").unwrap_or(&length));
    match calendar
        .unit
        .map(|unit| calendar.per_year(unit) / cycle)
        .filter(|yearly| *yearly >= 1.005)
    {
        Some(yearly) => format!("{every}, {} times a year", significant(yearly, 3)),
        None => every,
    }
}

/// When to order, by the stock.
fn reordering(result: &Solution) -> Option<String> {
    // Stock is counted in whole units, and an order placed late leaves a gap.
    let level = |units: f64| {
        if units.abs() < 5.0 { quantity(units) } else { brief((units - 1e-9 * units.abs()).ceil()) }
    };
    let point = level(result.figure("reorder_point")?);
    let Some(on_hand) = result.figure("reorder_on_hand").map(level) else {
        return Some(format!(" Reorder at {point}."));
    };
    Some(match result.figure("orders_outstanding")? {
        0.0 => format!(" Reorder at {point}, counting what is on order: {on_hand} on hand."),
        1.0 => format!(" Reorder at {point}: {on_hand} on hand, and 1 order on its way."),
        orders => format!(
            " Reorder at {point}: {on_hand} on hand, and {} orders on their way.",
            brief(orders)
        ),
    })
}

pub(crate) fn policy_sentence(result: &Solution, study: &Study) -> String {
    let own = crate::models::find(&result.model).ok().and_then(|model| model.display.sentence);
    let wording = Wording {
        policy: &result.policy,
        figure: &|name| result.figure(name),
        quantity,
        duration: &|length| study.units.duration(length, &study.calendar),
        period: &study.units.fill("{time}"),
    };
    choices(result, study)
        + &own.map_or_else(|| ordering_sentence(result, study), |sentence| sentence(&wording))
}

fn ordering_sentence(result: &Solution, study: &Study) -> String {
    let decided = |name: &str| result.policy.number(name);
    let time = |length: f64| study.units.duration(length, &study.calendar);
    let (lot, cycle) =
        (quantity(result.order_quantity), result.figure("cycle_time").unwrap_or(0.0));
    let lot = if lot == "1" { "1 unit".into() } else { format!("{lot} units") };
    if let Some(orders) = decided("orders") {
        let (count, every) = (brief(orders), time(cycle));
        let every = every.strip_prefix("1 ").unwrap_or(&every);
        return match decided("service_level") {
            _ if orders == 1.0 => format!("Place 1 order, for {lot}."),
            None => format!("Place {count} orders on a free schedule, for {lot} in all."),
            Some(1.0) => format!("Place {count} orders, one every {every}, with no shortages."),
            Some(share) => format!(
                "Place {count} orders, one every {every}; stock lasts {}% of each cycle.",
                significant(100.0 * share, 3)
            ),
        };
    }
    let price =
        result.figure("unit_price").map(|price| format!(" at {}", study.units.price(price)));
    let rhythm = result.per_unit_time.then(|| format!(" {}", rhythm(cycle, study)));
    let ending = if let Some(stockout) = decided("stockout_time") {
        if stockout == cycle {
            ", with no shortage".into()
        } else {
            format!("; stock runs out after {}", time(stockout))
        }
    } else if let Some((low, high)) =
        decided("stockout_time_low").zip(decided("stockout_time_high"))
    {
        format!("; stock runs out after {} to {}", time(low), time(high))
    } else if let Some(delivery) = decided("delivery_time") {
        format!(", to arrive after {}", time(delivery))
    } else {
        decided("max_backlog")
            .map(|backlog| format!("; let the backlog reach {}", quantity(backlog)))
            .unwrap_or_default()
    };
    let [price, rhythm, reordering] =
        [price, rhythm, reordering(result)].map(Option::unwrap_or_default);
    format!("Order {lot}{price}{rhythm}{ending}.{reordering}")
}

/// What the limits on an order cost, and the best whole order where a fraction would be silly.
fn order_notes(Study { spec, result, units, .. }: &Study) -> impl Iterator<Item = String> {
    let limits = result.figure("free_order_quantity").zip(result.figure("cost_of_limits"));
    let limits = limits.filter(|(_, cost)| *cost > 1e-9 * result.objective.abs()).map(|(free, cost)| {
        units.fill(&format!("With no pack or limit, the best order would be {} units, and cost {} less per {{time}}.", quantity(free), units.money(cost)))
    });
    let lot = result
        .policy
        .number("order_quantity")
        .filter(|lot| *lot < 100.0 && (lot - lot.round()).abs() > 1e-9);
    let whole = lot
        .filter(|_| !spec.has("pack_size") && result.figure("cycle_service").is_none())
        .and_then(|_| solve(&spec.clone().with("pack_size", 1.0)).ok());
    let whole = whole.map(|whole| {
        format!(
            "The best whole order is {}, at {}.",
            brief(whole.order_quantity),
            amount(&whole, units)
        )
    });
    whole.into_iter().chain(limits)
}

/// The parts of the objective, and the total with purchases where the objective leaves them out.
fn costs(problem: &Problem, result: &Solution, units: &UnitNames) -> Vec<(String, String)> {
    let lines = problem
        .lines()
        .iter()
        .filter_map(|line| Some((line.label, *result.breakdown.get(line.key)?)));
    let mut costs: Vec<(&str, f64)> = lines.filter(|line| line.1 != 0.0).collect();
    let outside =
        result.figure("purchase_cost").filter(|_| !result.breakdown.contains_key("purchases"));
    costs.extend(outside.map(|purchases| ("Purchases", purchases)));
    costs.push((
        if result.goal == Goal::Cost { "Total" } else { "Profit" },
        result.objective + outside.unwrap_or(0.0),
    ));
    costs.truncate(costs.len() * usize::from(!result.breakdown.is_empty()));
    costs.into_iter().map(|(label, amount)| (label.into(), units.money(amount))).collect()
}

/// The objective as an amount, with the time that it is for.
pub(crate) fn amount(result: &Solution, units: &UnitNames) -> String {
    let time = units.fill(if result.per_unit_time { " per {time}" } else { " in all" });
    units.money(result.objective) + &time
}

fn objective_sentence(result: &Solution, units: &UnitNames) -> String {
    if result.breakdown.is_empty() {
        return "Add the ordering and holding costs for an order quantity and its cost.".into();
    }
    let purchases =
        if result.breakdown.contains_key("purchases") { "included" } else { "not included" };
    let heading = match (&result.membership, result.range) {
        (Some(_), _) => format!("Defuzzified {}", result.goal.word()),
        (None, Some(_)) => format!("Weighted {}", result.goal.word()),
        _ if result.figure("cycle_service").is_some() => format!("Expected {}", result.goal.word()),
        _ => result.goal.heading().into(),
    };
    let range = result.range.map(|[low, high]| {
        format!(" It can range from {} to {}.", units.money(low), units.money(high))
    });
    format!(
        "{heading} {}, purchases {purchases}.{}",
        amount(result, units),
        range.unwrap_or_default()
    )
}

fn facts(problem: &Problem, result: &Solution, units: &UnitNames) -> Vec<(String, String)> {
    // The sentence rounds the order, so a model with steady demand repeats its figures in full.
    let is_steady = result.policy.number("order_quantity").is_some();
    let fact = |&Quantity { key: name, label, unit, is_headline, .. }: &Quantity| {
        let is_shown =
            is_headline || (is_steady && ["order_quantity", "cycle_time"].contains(&name));
        let value = result.figure(name).filter(|value| *value != 0.0 && is_shown)?;
        let text = match name {
            "fill_rate" if value == 1.0 && is_steady => return None,
            "peak_stock" if value == result.order_quantity && is_steady => return None,
            _ if unit.ratio() == Some(Ratio::Share) => {
                format!("{}%", significant(100.0 * value, if value > 0.99 { 5 } else { 3 }))
            }
            _ if unit.is_sum_of_money() => units.money(value),
            "cycle_time" => units.measure(&brief(value), unit),
            _ => significant(value, if is_steady { 5 } else { 4 }),
        };
        Some((units.fill(label), text))
    };
    labels::quantities(problem.inputs.model).filter_map(fact).collect()
}

/// How much worse one result is than the best, in money and in per cent.
pub(crate) fn shortfall(result: &Solution, best: &Solution, units: &UnitNames) -> String {
    let gap = result.goal.signed(result.objective - best.objective);
    if gap <= 1e-9 * best.objective.abs() {
        return "the same as the optimum".into();
    }
    let share = percent_change(best.objective, result.objective)
        .map(|change| format!(" ({}%)", significant(change.abs(), 3)));
    let direction = if result.goal == Goal::Cost { "more" } else { "less" };
    format!("{}{} {direction} than the optimum", units.money(gap), share.unwrap_or_default())
}

fn trial_sentence(study: &Study, trial: &Solution) -> String {
    let Study { result, units, .. } = study;
    let [verb, gain] =
        if trial.goal == Goal::Cost { ["costs", "saves"] } else { ["earns", "gains"] };
    let gap = trial.goal.signed(trial.objective - result.objective);
    let share = percent_change(trial.objective, result.objective)
        .map(|change| format!(" ({}%)", significant(change.abs(), 3)));
    let comparison = match () {
        () if study.hidden => String::new(),
        () if gap <= 1e-9 * result.objective.abs()
            && trial.warnings != result.warnings
            && !trial.warnings.is_empty() =>
        {
            format!(" {}", trial.warnings[0])
        }
        () if gap < -1e-9 * result.objective.abs() => " That beats the plan above.".into(),
        () if gap <= 1e-9 * result.objective.abs() => " That is as good as the optimum.".into(),
        () => format!(
            " The optimum {gain} {}{}.",
            amount(&Solution { objective: gap, ..trial.clone() }, units),
            share.unwrap_or_default()
        ),
    };
    if trial.breakdown.is_empty() {
        return format!(
            "Your policy has no stock-out in {}% of cycles.",
            significant(100.0 * trial.figure("cycle_service").unwrap_or(0.0), 4)
        );
    }
    format!(
        "Your policy orders {} units and {verb} {}.{comparison}",
        quantity(trial.order_quantity),
        amount(trial, units)
    )
}

fn pinned_sentence(study: &Study, pinned: &Solution) -> String {
    let Study { result, units, .. } = study;
    let comparable =
        !study.hidden && (pinned.goal, pinned.per_unit_time) == (result.goal, result.per_unit_time);
    let change = percent_change(pinned.objective, result.objective).filter(|_| comparable);
    let change = change.map(|change| format!(" Since then: {}.", signed_percent(change)));
    format!(
        "{} {} {}.{}",
        policy_sentence(pinned, study),
        pinned.goal.heading(),
        amount(pinned, units),
        change.unwrap_or_default()
    )
}
