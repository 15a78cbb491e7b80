//! Sensitivity tables: the user's own, and the papers' recomputed.

use super::table::{Cell, Table};
use super::wording::{percent_change, signed_percent};
use super::{Study, labels};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::input::field::format_value;
use crate::model::Changes;
use crate::solve::Problem;
use crate::solve::sensitivity::{Variation, move_to, vary};
use crate::spec::{Method, Value};
use crate::units::UnitNames;

/// One row for each variation, as values or as per cent changes from the study's optimum.
pub fn sensitivity_table(study: &Study, rows: &[Variation], relative: bool) -> Result<Table> {
    let problem = Problem::new(&study.spec)?;
    let mut figures =
        labels::headline(&labels::decisions(&problem), &[&study.result], &study.units);
    if study.result.figure("threshold_time").is_some() {
        figures.extend(
            [
                ("threshold_time", "t₁"),
                ("peak_stock", "Peak stock P"),
                ("max_backlog", "Backlog R"),
            ]
            .map(|(name, label)| (name.into(), label.into())),
        );
    }
    let heading = |label: &String| {
        if relative {
            format!("{} (% change)", label.split(" (").next().unwrap_or_default())
        } else {
            label.clone()
        }
    };
    let columns = ["Parameter", "Change (%)", "Value"]
        .map(String::from)
        .into_iter()
        .chain(figures.iter().map(|figure| heading(&figure.1)));
    let mut table = Table::new("Sensitivity", columns);
    for row in rows {
        let mut cells =
            vec![Cell(signed_percent(row.percent), Some(row.percent)), value_cell(&row.value)];
        if let Some(result) = &row.result {
            cells.extend(figures.iter().map(|(name, _)| {
                match (study.result.figure(name), result.figure(name)) {
                    (Some(before), Some(after)) if relative => {
                        Cell::number(percent_change(before, after))
                    }
                    (_, after) => Cell::number(after),
                }
            }));
        }
        cells.extend(row.error.iter().map(|error| {
            Cell::text(format!(
                "{}: {}",
                labels::parameter(problem.inputs.model, &error.field),
                error.reason
            ))
        }));
        table.add(Cell::text(labels::parameter(problem.inputs.model, &row.parameter)), cells);
    }
    Ok(table)
}

fn value_cell(value: &Value) -> Cell {
    match value {
        Value::Number(number) => Cell::number(*number),
        _ => Cell::text(format_value(&value.map(|number| round_significant(number, 6)), "en")),
    }
}

/// One of a paper's tables, recomputed by its own arithmetic: one table for each example it varies.
pub fn paper_table(model: &str, index: usize, units: &UnitNames) -> Result<Vec<Table>> {
    let model = crate::models::find(model)?;
    let printed = model.paper.and_then(|paper| paper.tables.get(index));
    let printed = printed.ok_or_else(|| Error::input("table", "The paper has no such table."))?;
    let mut tables = Vec::new();
    for example in model.examples.iter().filter(|example| printed.examples.contains(&example.id)) {
        let study = Study {
            units: units.clone(),
            ..Study::of(model.spec_of(example).by(Method::Published))?
        };
        let mut rows = Vec::new();
        for parameter in printed.parameters {
            rows.extend(match printed.changes {
                Changes::Percents(percents) => vary(&study.spec, parameter, percents)?,
                Changes::Values(values) => values
                    .iter()
                    .map(|&value| move_to(&study.spec, parameter, value))
                    .collect::<Result<_>>()?,
            });
        }
        let variant = example.label.rsplit(", ").next().filter(|_| printed.examples.len() > 1);
        let title = format!(
            "{}, recomputed{}",
            printed.label,
            variant.map(|name| format!(": {name}")).unwrap_or_default()
        );
        tables.push(
            Table { title, ..sensitivity_table(&study, &rows, printed.relative)? }
                .noting(printed.note),
        );
    }
    Ok(tables)
}
