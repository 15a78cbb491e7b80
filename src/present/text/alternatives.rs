//! Tables that set the optimum beside its nearest rivals.

use super::answer::shortfall;
use super::table::{Cell, Table};
use super::{Study, labels};
use crate::error::Result;
use crate::model::{Decision, Goal, WEIGHT};
use crate::models::common::decisions;
use crate::solve::{Problem, Search, Solution, best_with, evaluate, solve};
use crate::spec::Spec;

/// The model's own tables, and whichever of these apply: the worst case, the crisp policy, the other start, the paper's
/// scenarios, equal cycles, and other numbers of orders.
pub fn alternatives(study: &Study) -> Result<Vec<Table>> {
    let problem = Problem::new(&study.spec)?;
    let makers =
        [guarding, extremes, crisp_against_fuzzy, starts, regimes, equal_against_free, orders];
    let point = problem.point(&study.result.policy)?;
    let case = problem.case(&point)?;
    let listings = case
        .mechanics
        .pictured()
        .map(|pictured| pictured.listings(&case.centre, problem.split(&point).0));
    let own = listings.into_iter().flatten().map(|listing| {
        let mut table = Table::new(
            listing.title,
            listing.columns.iter().map(|column| study.units.fill(column)),
        );
        listing.rows.into_iter().for_each(|(name, numbers)| {
            table.add(Cell::text(name), numbers.into_iter().map(Cell::number))
        });
        Table { best: listing.best, ..table }
    });
    Ok(own.chain(makers.iter().filter_map(|make| make(study, &problem))).collect())
}

/// One row for each rival, with the best picked out. `extra` names more quantities to show.
fn rivals(
    study: &Study,
    [title, kind]: [&str; 2],
    decisions: &[Decision],
    extra: &[&'static str],
    rows: &[(String, Result<Solution>)],
) -> Table {
    let solved: Vec<&Solution> = rows.iter().filter_map(|row| row.1.as_ref().ok()).collect();
    let mut figures = labels::headline(decisions, &solved, &study.units);
    let all = crate::models::find(&study.spec.model).into_iter().flat_map(labels::quantities);
    figures.extend(
        all.filter(|one| extra.contains(&one.key)).map(|one| (one.key.into(), one.label.into())),
    );
    let mut table =
        Table::new(title, [kind].into_iter().chain(figures.iter().map(|figure| figure.1.as_str())));
    for (label, outcome) in rows {
        match outcome {
            Ok(result) => table.add(
                Cell::text(label),
                figures.iter().map(|figure| Cell::number(result.figure(&figure.0))),
            ),
            Err(error) => table.add(Cell::text(label), [Cell::text(&error.reason)]),
        }
    }
    let loss = |index: &usize| {
        rows[*index].1.as_ref().map_or(f64::INFINITY, |result| result.goal.signed(result.objective))
    };
    Table { best: (0..rows.len()).min_by(|one, other| loss(one).total_cmp(&loss(other))), ..table }
}

/// What planning for the worst case costs if the best case comes true.
fn guarding(study: &Study, problem: &Problem) -> Option<Table> {
    study.result.extremes.as_ref().and(study.result.weight)?;
    let at = |weight| solve(&study.spec.clone().with_option(WEIGHT.name, weight));
    let rows = [
        ("The worst case", at(0.0)),
        ("Your weight", Ok(study.result.clone())),
        ("The best case", at(1.0)),
    ];
    let rows = rows.map(|(label, result)| (label.to_string(), result));
    let table = rivals(
        study,
        ["Guarding against the worst case", "Planned for"],
        &labels::decisions(problem),
        &[],
        &rows,
    );
    let table = Table { best: Some(1), ..table };
    let cases = |index: usize| rows[index].1.as_ref().ok()?.cases();
    let (Some(guarded), Some(hopeful)) = (cases(0), cases(2)) else { return Some(table) };
    let [price, gain] = [0, 1].map(|case| {
        let gap = (guarded[case] - hopeful[case]).abs();
        study.units.money(if gap > 1e-7 * guarded[case].abs() { gap } else { 0.0 })
    });
    Some(table.noting(format!(
        "Planning for the worst case instead of the best gains {gain} if the worst comes true, and gives up {price} if the best does."
    )))
}

fn extremes(study: &Study, problem: &Problem) -> Option<Table> {
    let (extremes, cases) = (study.result.extremes.as_ref()?, study.result.cases()?);
    let mut table =
        Table::new("Which values give each case", ["Parameter", "Best case", "Worst case"]);
    for (name, _) in problem.inputs.uncertain() {
        let values =
            [&extremes.best, &extremes.worst].map(|case| Cell::number(case.get(name).copied()));
        table.add(Cell::text(labels::parameter(problem.inputs.model, name)), values);
    }
    table.add(Cell::text(labels::objective(&study.result, &study.units)), cases.map(Cell::number));
    Some(Table { best: Some(table.rows.len() - 1), ..table })
}

fn crisp_against_fuzzy(study: &Study, problem: &Problem) -> Option<Table> {
    study.result.membership.as_ref()?;
    let plain = solve(&study.spec.crisp());
    let judged = plain.clone().and_then(|plain| evaluate(&study.spec, &plain.policy));
    let note = judged.as_ref().ok().map(|judged| {
        let verb = if judged.goal == Goal::Cost { "costs" } else { "earns" };
        format!(
            "With the fuzzy values, the crisp policy {verb} {}.",
            shortfall(judged, &study.result, &study.units)
        )
    });
    let rows = [
        ("Crisp policy, central values".into(), plain),
        ("Crisp policy, fuzzy values".into(), judged),
        ("Fuzzy policy, fuzzy values".into(), Ok(study.result.clone())),
    ];
    let table =
        rivals(study, ["Crisp against fuzzy", "Case"], &labels::decisions(problem), &[], &rows);
    Some(Table { best: Some(2), notes: note.into_iter().collect(), ..table })
}

/// The same scenario with the other start, if it has a choice of starts.
pub(crate) fn other_start(study: &Study, problem: &Problem) -> Option<Spec> {
    let offered = problem.inputs.model.options.iter().any(|option| option.name == "start");
    let other =
        if study.result.policy.number("delivery_time").is_some() { "stock" } else { "shortage" };
    (offered
        && Problem::new(&study.spec.clone().with_option("start", other)).is_ok()
        && study.spec.has("cycle_time"))
    .then(|| study.spec.clone().with_option("start", other))
}

fn starts(study: &Study, problem: &Problem) -> Option<Table> {
    let mut results = [Ok(study.result.clone()), solve(&other_start(study, problem)?)];
    if problem.decisions.first() == Some(&decisions::DELIVERY_TIME) {
        results.reverse();
    }
    let rows: Vec<_> = ["Stock", "A shortage"].into_iter().map(String::from).zip(results).collect();
    let both = [decisions::STOCKOUT_TIME, decisions::DELIVERY_TIME];
    Some(rivals(
        study,
        ["The two starts compared", "Start with"],
        &both,
        &["peak_stock", "max_backlog"],
        &rows,
    ))
}

fn regimes(study: &Study, problem: &Problem) -> Option<Table> {
    let best_in = |(label, space): &(&str, _)| {
        let best = Search { within: Some(space), ..Search::of(problem) }.optimum();
        (label.to_string(), best.and_then(|best| problem.solution(&best.point)))
    };
    let regimes =
        problem.inputs.model.paper?.regimes.filter(|_| problem.inputs.chosen.is_empty())?;
    let rows: Vec<_> = regimes(&problem.inputs).iter().map(best_in).collect();
    let extra = ["peak_stock", "max_backlog", "threshold_time"];
    (!rows.is_empty()).then(|| {
        rivals(
            study,
            ["The best policy in each scenario", "Scenario"],
            &labels::decisions(problem),
            &extra,
            &rows,
        )
    })
}

fn equal_against_free(study: &Study, problem: &Problem) -> Option<Table> {
    let saving = study.result.figure("equal_orders").and(study.result.figure("saving"))?;
    let equal = solve(&study.spec.clone().with_option("schedule", "equal"));
    let rows = [("Equal".into(), equal), ("Free".into(), Ok(study.result.clone()))];
    let table = rivals(
        study,
        ["Free against equal cycles", "Cycle lengths"],
        &labels::decisions(problem),
        &[],
        &rows,
    );
    Some(table.noting(format!("The free schedule saves {}.", study.units.money(saving))))
}

/// The best share in stock for each number of orders, as Manna and Chaudhuri tabulate it.
fn orders(study: &Study, problem: &Problem) -> Option<Table> {
    let policy = &study.result.policy;
    let best = policy.number("service_level").and(policy.number("orders"))? as usize;
    let counts = if best <= 100 { 1..=best + 13 } else { best - 5..=best + 5 };
    let through = problem.point(policy).ok()?;
    let columns =
        problem.decisions[..2].iter().map(|decision| labels::decision(decision, &study.units));
    let mut table = Table::new(
        "Cost for each number of orders",
        columns.chain([labels::objective(&study.result, &study.units)]),
    );
    table.best = Some(best - counts.start());
    for count in counts {
        let point = best_with(problem, &through, count as f64);
        let share = Cell(crate::digits::significant(point[1], 7), Some(point[1]));
        let cost = Some(problem.objective(&point)).filter(|cost| cost.is_finite());
        table.add(
            Cell::number(point[0]),
            [share, Cell(crate::digits::significant(cost.unwrap_or(f64::NAN), 8), cost)],
        );
    }
    Some(table)
}
