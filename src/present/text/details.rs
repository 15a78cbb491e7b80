//! Tables that take one result apart.

use super::facts::Figure;
use super::labels::{self, FigureHeading};
use super::table::{SHARED_DIGITS, Table, TableCell};
use crate::digits::{Decimals, significant};
use crate::error::Result;
use crate::model::Delivery;
use crate::present::study::{Solved, Study};
use crate::units::Unit;

/// The policy, the breakdown, the quantities, the check of optimality, and any schedule.
pub fn details(study: &Study) -> Result<Vec<Table>> {
    let tables = [
        Some(figures(study)),
        Some(breakdown(study)),
        optimality(&study.best),
        schedule(&study.best)?,
    ];
    Ok(tables.into_iter().flatten().collect())
}

fn figures(Study { best, units, .. }: &Study) -> Table {
    let mut headings =
        labels::headings(&best.problem, &labels::decisions(&best.problem), &[best.result], units);
    for quantity in labels::quantities(best.model()) {
        if headings.iter().all(|known| known.name != quantity.key) {
            headings.push(FigureHeading::new(
                quantity.key,
                units.with_unit(quantity.label, quantity.unit),
            ));
        }
    }
    let mut table = Table::new("Policy and quantities", ["Figure", "Value"]);
    let listed: Vec<(String, Figure)> = headings
        .into_iter()
        .filter_map(|FigureHeading { name, label }| {
            let (value, unit) = (best.result.figure(&name)?, unit_of(best, &name));
            Some((label, Figure { value, unit }))
        })
        .collect();
    let all: Vec<Figure> = listed.iter().map(|(_, figure)| *figure).collect();
    for (label, figure) in listed {
        let decimals = Decimals::shared_by(&figure.peers(&all), SHARED_DIGITS);
        table.add(TableCell::text(label), [TableCell::among(figure.value, decimals)]);
    }
    if !best.case.outline.has_flows {
        return table;
    }
    let span = if best.horizon().is_some() { "the whole horizon" } else { "one cycle" };
    let values = if best.result.range.is_some() { ", at the central parameter values" } else { "" };
    table.noting(format!("Units are counted over {span}{values}."))
}

/// Any figure that is no decision and no quantity is the objective, or an end of its range.
fn unit_of(best: &Solved, name: &str) -> Unit {
    let decision = best.problem.decisions.iter().find(|decision| decision.name == name);
    let quantity = labels::quantities(best.model()).find(|quantity| quantity.key == name);
    let declared =
        decision.map(|decision| decision.unit).or(quantity.map(|quantity| quantity.unit));
    declared.unwrap_or(labels::objective_unit(best.result))
}

fn breakdown(Study { best, units, .. }: &Study) -> Table {
    let mut table = Table::new("Breakdown", ["Part".into(), labels::objective(best.result, units)]);
    for line in best.problem.lines() {
        if let Some(amount) = best.result.breakdown.get(line.key) {
            table.add(TableCell::text(line.label), [TableCell::number(*amount)]);
        }
    }
    table.add(TableCell::text("Total"), [TableCell::number(best.result.objective)]);
    table.evened(1).with_last_row_picked()
}

fn optimality(best: &Solved) -> Option<Table> {
    let check = best.result.optimality.as_ref()?;
    let symbol = |name: &String| {
        let decision = best.problem.decisions.iter().find(|decision| decision.name == **name);
        decision.map_or("", |decision| &*decision.symbol)
    };
    let symbols: Vec<&str> = check.variables.iter().map(symbol).collect();
    let mut table =
        Table::new("Why it is the optimum", ["Second derivatives"].iter().chain(&symbols).copied());
    for (symbol, row) in symbols.iter().zip(&check.hessian) {
        table.add(
            TableCell::text(*symbol),
            row.iter().map(|entry| TableCell::new(significant(*entry, 4), Some(*entry))),
        );
    }
    Some(table.noting(match symbols.len() {
        0 | 1 => check.explanation.clone(),
        _ => format!(
            "The determinant is {}. {}",
            significant(check.determinant, 4),
            check.explanation
        ),
    }))
}

/// Each order of a finite horizon. An order fills the backlog before it, and stocks its own cycle.
fn schedule(best: &Solved) -> Result<Option<Table>> {
    let deliveries = best.deliveries();
    if deliveries.is_empty() {
        return Ok(None);
    }
    let columns = [
        "Order",
        "Delivery time",
        "Stock-out time",
        "Cycle length",
        "Fills a backlog of",
        "Order quantity",
    ];
    let mut table = Table::new("Delivery schedule", columns);
    let mut backlog = 0.0;
    for (&Delivery { time, stockout, next }, flows) in
        deliveries.iter().zip(best.path(best.result)?.cycles)
    {
        let row = [time, stockout, next - time, backlog, backlog + flows.peak_stock];
        table.add(TableCell::number(table.rows.len() as f64 + 1.0), row.map(TableCell::number));
        backlog = flows.backlogged;
    }
    let listed = table.rows.len();
    if listed < deliveries.len() {
        table.notes.push(format!("Only the first {listed} orders are listed."));
    }
    Ok(Some(table.evened(1)))
}
