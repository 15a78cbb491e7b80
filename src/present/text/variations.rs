//! Sensitivity tables: the user's own, and the papers' recomputed.

use super::labels::{self, FigureHeading};
use super::sentences::{percent_change, signed_percent};
use super::table::{SHOWN_DIGITS, Table, TableCell};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::input::field::format_value;
use crate::model::{Changes, PaperTable};
use crate::present::study::{Study, StudyRequest};
use crate::solve::Solution;
use crate::solve::sensitivity::{Variation, move_to, vary};
use crate::spec::{Method, Spec, Value};
use crate::units::UnitNames;

/// One row for each variation, as values or as per cent changes from the study's optimum.
pub fn sensitivity_table(
    Study { best, units, .. }: &Study,
    rows: &[Variation],
    relative: bool,
) -> Table {
    let model = best.model();
    let mut figures = labels::headings(&labels::decisions(&best.problem), &[best.result], units);
    figures.extend(
        model
            .display
            .also_compared
            .iter()
            .map(|figure| FigureHeading::new(figure.name, figure.label)),
    );
    let mut table = Table::new("Sensitivity", ["Parameter", "Change (%)", "Value"]);
    for figure in &figures {
        table.columns.push(if relative {
            format!("{} (% change)", figure.bare_label())
        } else {
            figure.label.clone()
        });
    }
    let cell = |result: &Solution, name: &str| match (best.result.figure(name), result.figure(name))
    {
        (Some(before), Some(after)) if relative => TableCell::number(percent_change(before, after)),
        (_, after) => TableCell::number(after),
    };
    for row in rows {
        let mut cells = vec![
            TableCell::new(signed_percent(row.percent), Some(row.percent)),
            value_cell(&row.value),
        ];
        if let Some(result) = &row.result {
            cells.extend(figures.iter().map(|figure| cell(result, &figure.name)));
        }
        if let Some(error) = &row.error {
            cells.push(TableCell::text(labels::failure(model, error)));
        }
        table.add(TableCell::text(labels::parameter(model, &row.parameter)), cells);
    }
    table
}

fn value_cell(value: &Value) -> TableCell {
    match value {
        Value::Number(number) => TableCell::number(*number),
        _ => TableCell::text(format_value(
            &value.map(|number| round_significant(number, SHOWN_DIGITS)),
            "en",
        )),
    }
}

/// One of a paper's tables, recomputed by its own arithmetic: one table for each example it varies.
pub fn paper_table(model: &str, index: usize, units: &UnitNames) -> Result<Vec<Table>> {
    let model = crate::models::find(model)?;
    let printed = model.paper.and_then(|paper| paper.tables.get(index));
    let printed = printed.ok_or_else(|| Error::input("table", "The paper has no such table."))?;
    let mut tables = Vec::new();
    for example in model.examples.iter().filter(|example| printed.examples.contains(&example.id)) {
        let spec = model.spec_of(example).by(Method::Published);
        let rows = variations(printed, &spec)?;
        let request = StudyRequest { units: units.clone(), ..StudyRequest::of(spec)? };
        let mut title = format!("{}, recomputed", printed.label);
        if printed.examples.len() > 1 {
            title += &format!(": {}", example.label.rsplit(", ").next().unwrap_or_default());
        }
        let table = sensitivity_table(&request.study()?, &rows, printed.relative);
        tables.push(Table { title, ..table }.noting(printed.note));
    }
    Ok(tables)
}

fn variations(printed: &PaperTable, spec: &Spec) -> Result<Vec<Variation>> {
    let mut rows = Vec::new();
    for parameter in printed.parameters {
        match printed.changes {
            Changes::Percents(percents) => rows.extend(vary(spec, parameter, percents)?),
            Changes::Values(values) => {
                for &value in values {
                    rows.push(move_to(spec, parameter, value)?);
                }
            }
        }
    }
    Ok(rows)
}
