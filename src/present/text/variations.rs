//! Sensitivity tables: the user's own, and the papers' recomputed.

use super::labels::{self, FigureHeading};
use super::sentences::{percent_change, signed_percent};
use super::table::{SHOWN_DIGITS, Table, TableCell};
use crate::digits::{brief, round_significant};
use crate::error::{Error, Result};
use crate::input::field::format_value;
use crate::model::{Changes, PaperTable};
use crate::present::study::{Study, StudyRequest};
use crate::solve::Solution;
use crate::solve::sensitivity::{Variation, move_to, vary};
use crate::spec::{Method, Spec, Value};
use crate::units::UnitNames;

/// Figures within this share of each other differ only by the rounding of a search.
const SAME_FIGURE: f64 = 1e-9;

/// One row for each variation, as values or as per cent changes from the study's optimum. A figure
/// that no row moves gets a note instead of a column, unless it is what the search was for.
pub fn sensitivity_table(study: &Study, rows: &[Variation], relative: bool) -> Table {
    let best = &study.best;
    let mut sought: Vec<&str> =
        best.open_ranks().into_iter().map(|rank| &*best.decision(rank).name).collect();
    if best.has_costs() {
        sought.push(Solution::OBJECTIVE);
    }
    let has_results = rows.iter().any(|row| row.result.is_some());
    let mut figures = Vec::new();
    let mut unmoved = Vec::new();
    for figure in figures_of(study) {
        let now = best.result.figure(&figure.name).unwrap_or(f64::NAN);
        let mut others = rows.iter().filter_map(|row| row.result.as_ref()?.figure(&figure.name));
        let is_moved = others.any(|other| (other - now).abs() > SAME_FIGURE * now.abs());
        if is_moved || !has_results || now.is_nan() || sought.contains(&figure.name.as_str()) {
            figures.push(figure);
        } else if now != 0.0 {
            unmoved.push(format!("{} is {} in every row.", figure.label, brief(now)));
        }
    }
    Table { notes: unmoved, ..table_of(study, &figures, rows, relative) }
}

/// The decisions, the quantities that the model follows, the objective, and what its paper adds.
fn figures_of(Study { best, units, .. }: &Study) -> Vec<FigureHeading> {
    let mut figures =
        labels::headings(&best.problem, &labels::decisions(&best.problem), &[best.result], units);
    let is_decided = best.result.policy.number(Solution::ORDER_QUANTITY).is_some();
    let followed = best.case.mechanics.followed();
    if !is_decided && !followed.is_empty() {
        figures.retain(|figure| figure.name != Solution::ORDER_QUANTITY);
    }
    let own = labels::quantities(best.model())
        .filter(|own| followed.contains(&own.key) && best.result.figure(own.key).is_some())
        .map(|own| FigureHeading::new(own.key, units.with_unit(own.label, own.unit)));
    let objective = figures.iter().position(|figure| figure.name == Solution::OBJECTIVE);
    let objective = objective.unwrap_or(figures.len());
    figures.splice(objective..objective, own);
    let of_paper = best.model().display.also_compared.iter();
    figures.extend(of_paper.map(|figure| FigureHeading::new(figure.name, figure.label)));
    figures
}

fn table_of(study: &Study, figures: &[FigureHeading], rows: &[Variation], relative: bool) -> Table {
    let best = &study.best;
    let mut table = Table::new("Sensitivity", ["Parameter", "Change (%)", "Value"]);
    for figure in figures {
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
            cells.push(TableCell::text(labels::failure(best.spec(), error)));
        }
        table.add(TableCell::text(labels::parameter(best.spec(), &row.parameter)), cells);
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
        let study = request.study()?;
        let table = table_of(&study, &figures_of(&study), &rows, printed.relative);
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
