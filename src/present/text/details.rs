//! Tables that take one result apart.

use super::table::{Cell, Table};
use super::{Study, labels};
use crate::digits::significant;
use crate::error::Result;
use crate::model::Quantity;
use crate::models::common::timed::{Cycle, cycles_of};
use crate::solve::Problem;

/// The policy, the breakdown, the quantities, the check of optimality, and any schedule.
pub fn details(study: &Study) -> Result<Vec<Table>> {
    let problem = Problem::new(&study.spec)?;
    let tables = [
        Some(figures(study, &problem)),
        Some(breakdown(study, &problem)),
        optimality(study, &problem),
        schedule(study, &problem)?,
    ];
    Ok(tables.into_iter().flatten().collect())
}

fn figures(Study { result, units, .. }: &Study, problem: &Problem) -> Table {
    let mut table = Table::new("Policy and quantities", ["Figure", "Value"]);
    let headline = labels::headline(&labels::decisions(problem), &[result], units);
    let others = labels::quantities(problem.inputs.model)
        .filter(|quantity| headline.iter().all(|known| known.0 != quantity.key))
        .map(|&Quantity { key, label, unit, .. }| (key.into(), units.with_unit(label, unit)));
    for (name, label) in headline.iter().cloned().chain(others) {
        if let Some(value) = result.figure(&name) {
            table.add(Cell::text(label), [Cell::number(value)]);
        }
    }
    if !problem.first.outline.has_flows {
        return table;
    }
    let span = if result.figure("horizon").is_some() { "the whole horizon" } else { "one cycle" };
    let values = if result.range.is_some() { ", at the central parameter values" } else { "" };
    table.noting(format!("Units are counted over {span}{values}."))
}

fn breakdown(Study { result, units, .. }: &Study, problem: &Problem) -> Table {
    let mut table = Table::new("Breakdown", ["Part".into(), labels::objective(result, units)]);
    for line in problem.lines() {
        if let Some(amount) = result.breakdown.get(line.key) {
            table.add(Cell::text(line.label), [Cell::number(*amount)]);
        }
    }
    table.add(Cell::text("Total"), [Cell::number(result.objective)]);
    Table { best: Some(table.rows.len() - 1), ..table }
}

fn optimality(study: &Study, problem: &Problem) -> Option<Table> {
    let check = study.result.optimality.as_ref()?;
    let decisions = labels::decisions(problem);
    let symbol = |name: &String| {
        decisions.iter().find(|decision| decision.name == **name).map_or("", |found| &*found.symbol)
    };
    let symbols: Vec<&str> = check.variables.iter().map(symbol).collect();
    let mut table =
        Table::new("Why it is the optimum", ["Second derivatives"].iter().chain(&symbols).copied());
    for (symbol, row) in symbols.iter().zip(&check.hessian) {
        table.add(
            Cell::text(*symbol),
            row.iter().map(|entry| Cell(significant(*entry, 4), Some(*entry))),
        );
    }
    let determinant = (symbols.len() > 1)
        .then(|| format!("The determinant is {}. ", significant(check.determinant, 4)));
    Some(table.noting(determinant.unwrap_or_default() + &check.explanation))
}

/// Each order of a finite horizon. An order fills the backlog before it, and stocks its own cycle.
fn schedule(study: &Study, problem: &Problem) -> Result<Option<Table>> {
    let Some(horizon) = study.result.figure("horizon") else { return Ok(None) };
    let point = problem.point(&study.result.policy)?;
    let (case, all) = (problem.case(&point)?, cycles_of(&study.result.policy, horizon));
    let count = all.len();
    let flows = case.mechanics.path(&case.centre, problem.split(&point).0)?.cycles;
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
    for (index, (&Cycle { stock: [start, end], shortage: [_, next], .. }, flows)) in
        all.iter().zip(flows).enumerate()
    {
        let row = [start, end, next - start, backlog, backlog + flows.peak_stock];
        table.add(Cell::number(index as f64 + 1.0), row.map(Cell::number));
        backlog = flows.backlogged;
    }
    Ok(Some(if count > table.rows.len() {
        let listed = table.rows.len();
        table.noting(format!("Only the first {listed} orders are listed."))
    } else {
        table
    }))
}
