//! The paper against the exact model: what it prints, what its arithmetic gives, the true optimum,
//! and what its policy really costs.

use super::answer::{amount, shortfall};
use super::table::{Cell, Table};
use super::{Study, labels};
use crate::digits::significant;
use crate::error::{Error, Result};
use crate::model::{Finding, Goal, Model, Printed};
use crate::solve::{Problem, Solution, evaluate, solve};
use crate::spec::{Method, Policy, Spec};

/// Compares the two methods on a study's inputs. Printed figures appear only on the paper's own.
pub fn comparison(study: &Study) -> Result<Table> {
    let model = crate::models::find(&study.spec.model)?;
    let paper =
        model.paper.ok_or_else(|| Error::input("model", "This model comes from no paper."))?;
    let scenarios = [Method::Published, Method::Exact].map(|method| study.spec.clone().by(method));
    let [published, exact] = scenarios.each_ref().map(solve);
    let finding = paper.findings.iter().find(|finding| is_example(model, finding, &study.spec));
    let papers_policy = match (finding, &published) {
        (Some(finding), Ok(published)) => Some(printed_policy(finding, published)),
        (_, published) => published.as_ref().ok().map(|published| published.policy.clone()),
    };
    let judged = papers_policy.map(|policy| evaluate(&scenarios[1], &(paper.as_exact)(policy)));
    let results =
        [Some(&published), Some(&exact), judged.as_ref()].map(|outcome| outcome?.as_ref().ok());

    let whose = if finding.is_some() { "Printed" } else { "Paper’s" };
    let title = finding.map_or("The two methods on your values".into(), |found| {
        format!("{}, {}", paper.authors, found.source)
    });
    let mut columns = vec![
        "Figure".into(),
        "Paper’s arithmetic".into(),
        "Exact optimum".into(),
        format!("{whose} policy, priced exactly"),
    ];
    if finding.is_some() {
        columns.insert(1, "Printed".into());
    }
    let mut table = Table::new(title, columns);
    let decisions: Vec<_> = scenarios
        .iter()
        .flat_map(Problem::new)
        .flat_map(|problem| labels::decisions(&problem))
        .collect();
    let mut missed = Vec::new();
    for (name, label) in labels::headline(
        &decisions,
        &results.into_iter().flatten().collect::<Vec<_>>(),
        &study.units,
    ) {
        let printed =
            finding.map(|finding| finding.printed.iter().find(|figure| figure.name == name));
        let computed = results.map(|result| result?.figure(&name));
        let reproduces = |figure: &Printed| {
            computed[0].is_some_and(|value| (value - number(figure)).abs() <= figure.tolerance)
        };
        if printed.flatten().is_some_and(|figure| !reproduces(figure)) {
            let mut name = label.split(" (").next().unwrap_or_default().to_string();
            name[..1].make_ascii_lowercase();
            missed.push(name);
        }
        let printed = printed.map(|figure| {
            figure.map_or(Cell::default(), |figure| Cell(figure.text.into(), Some(number(figure))))
        });
        let cell = |value: Option<f64>| {
            Cell(
                value
                    .map(|value| significant(value, if value.abs() < 1e4 { 6 } else { 7 }))
                    .unwrap_or_default(),
                value,
            )
        };
        table.add(Cell::text(label), printed.into_iter().chain(computed.map(cell)));
    }

    if finding.is_some() {
        table.notes.push(match missed[..] {
            [] => "The printed figures reproduce.".into(),
            _ => format!("Printed but not reproduced: {}.", missed.join(", ")),
        });
    }
    if let [_, Some(exact), Some(judged)] = results {
        let verb = if exact.goal == Goal::Cost { "costs" } else { "earns" };
        let gap = shortfall(judged, exact, &study.units);
        table.notes.push(format!(
            "The {} policy really {verb} {}, {gap}.",
            whose.to_lowercase(),
            amount(judged, &study.units)
        ));
    }
    let failures = [Some(&published), Some(&exact), judged.as_ref()]
        .into_iter()
        .flatten()
        .filter_map(|outcome| outcome.as_ref().err());
    table.notes.extend(
        failures
            .map(|error| format!("{}: {}", labels::parameter(model, &error.field), error.reason)),
    );
    table.notes.push(
        paper
            .arithmetic
            .unwrap_or("The paper’s equations are exact, so the two methods agree.")
            .into(),
    );
    table.notes.extend(finding.map(|finding| finding.why.into()));
    Ok(table)
}

fn number(figure: &Printed) -> f64 {
    figure.text.parse().unwrap_or(f64::NAN)
}

/// The decisions as printed. One that the paper does not print is the one that its arithmetic gives.
fn printed_policy(finding: &Finding, published: &Solution) -> Policy {
    let decided =
        finding.printed.iter().filter(|figure| published.policy.number(figure.name).is_some());
    decided
        .fold(published.policy.clone(), |policy, figure| policy.with(figure.name, number(figure)))
}

/// Whether a scenario has the inputs of a paper's example, whichever method it asks for.
fn is_example(model: &Model, finding: &Finding, spec: &Spec) -> bool {
    let Some(example) = model.example(finding.example) else { return false };
    // 0.10/12 and 0.00833333 are the same typed value.
    let same_value = |(name, own): (&String, &crate::spec::Given)| {
        let value = own.value();
        let close = |(one, other): (f64, f64)| (one - other).abs() <= 1e-6 * one.abs();
        spec.value(name)
            .is_some_and(|given| value.corners().into_iter().zip(given.corners()).all(close))
    };
    let is_uncertain = example.parameters.values().any(|given| given.value().is_uncertain());
    let mut options =
        model.all_options().take(if is_uncertain { usize::MAX } else { model.options.len() });
    example.parameters.len() == spec.parameters.len()
        && example.parameters.iter().all(same_value)
        && options.all(|option| {
            let [one, other] = [&example, spec]
                .map(|of| of.options.get(option.name).filter(|set| !option.is_default(set)));
            one == other
        })
}
