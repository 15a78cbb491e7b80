//! A table as the page shows it: how far it is solved, and at the end some of its rows, the totals
//! and the curve of the classes.

use super::classes::{Class, Classes};
use super::sorting::{TableSort, order};
use super::steps::{SteppedTable, Warnings};
use crate::digits::brief;
use crate::error::Error;
use crate::input::spreadsheet::TableColumn;
use crate::present::chart::{Figure, abc_curve};
use crate::present::text::labels;
use crate::present::text::table::{Table, TableCell};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// One item has all the value, which makes no curve.
const FEWEST_ITEMS_IN_CURVE: usize = 2;

/// The rows to show, counted in the order shown.
#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct RowRange {
    /// From 0.
    pub first: usize,
    pub count: usize,
}

/// A table, as far as it is solved.
#[derive(Default, Serialize, Tsify)]
pub struct TableView {
    /// The rows that are solved or have failed.
    pub rows_done: usize,
    /// The rows that are to be solved: none if there is a problem.
    pub rows_in_all: usize,
    pub columns: Vec<TableColumn>,
    /// Whether the locale had to decide the decimal mark.
    pub is_mark_open: bool,
    /// Why no row can be solved.
    #[tsify(type = "Failure | null")]
    pub problem: Option<Error>,
    /// The rows asked for, and then the totals. Until all rows are done, it has only notes.
    pub table: Table,
    /// The index in the file of each row asked for.
    pub indices: Vec<usize>,
    pub curve: Option<Figure>,
}

pub fn table_view(table: &SteppedTable, sort: Option<TableSort>, shown: RowRange) -> TableView {
    let mut view = TableView {
        columns: table.columns.clone(),
        is_mark_open: table.items.layout.is_mark_open(),
        problem: table.problem.clone(),
        table: Table { notes: table.items.layout.notes.clone(), ..Table::default() },
        ..TableView::default()
    };
    if view.problem.is_some() {
        return view;
    }
    view.rows_done = table.outcomes.len();
    view.rows_in_all = table.rows().len();
    if view.rows_done == view.rows_in_all {
        view.indices = order(table, sort).into_iter().skip(shown.first).take(shown.count).collect();
        add_results(table, &mut view);
    }
    view
}

fn add_results(table: &SteppedTable, view: &mut TableView) {
    let classes = Classes::of(&table.values());
    let solved = table.outcomes.iter().flatten().count();
    let shown = &mut view.table;
    shown.title =
        format!("{} of {} rows solved", brief(solved as f64), brief(view.rows_in_all as f64));
    shown.columns = ["Item".into()].into_iter().chain(result_headings(table)).collect();
    for &index in &view.indices {
        let name = table.items.name(&table.rows()[index]);
        shown.add(TableCell::text(name), result_cells(table, index, classes.of_rows[index]));
    }
    shown.add(TableCell::text("Total"), totals(table));
    *shown = std::mem::take(shown).evened(1);
    if let Some(Warnings { rows, first }) = &table.warnings {
        shown.notes.push(format!("Rows with a warning: {rows}. The first is {first}"));
    }
    if solved >= FEWEST_ITEMS_IN_CURVE {
        view.curve = Some(abc_curve(&classes.shares, classes.sizes(), table.basis_of_values()));
    }
}

pub(super) fn result_headings(table: &SteppedTable) -> impl Iterator<Item = String> {
    table.figures.iter().map(|column| column.heading.clone()).chain(["Class".into()])
}

/// A row's figures and class, or one cell that says what is wrong with it.
pub(super) fn result_cells(
    table: &SteppedTable,
    index: usize,
    class: Option<Class>,
) -> Vec<TableCell> {
    match &table.outcomes[index] {
        Ok(outcome) => {
            let class = TableCell::text(class.map_or("", Class::letter));
            outcome.figures.iter().copied().map(figure_cell).chain([class]).collect()
        }
        Err(error) if error.field == "file" => vec![TableCell::text(&error.reason)],
        Err(error) => {
            let field = labels::parameter(&table.items.shared.spec, &error.field);
            vec![TableCell::text(format!("{field}: {}", error.reason))]
        }
    }
}

fn totals(table: &SteppedTable) -> Vec<TableCell> {
    let mut cells = Vec::new();
    for (place, column) in table.figures.iter().enumerate() {
        let total = column.is_summed.then(|| table.figures_at(place).flatten().sum());
        cells.push(figure_cell(total));
    }
    // Under the classes.
    cells.push(TableCell::text(""));
    cells
}

fn figure_cell(figure: Option<f64>) -> TableCell {
    TableCell::new(figure.map(brief).unwrap_or_default(), figure)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SECOND_ROW: RowRange = RowRange { first: 1, count: 1 };

    #[test]
    fn rows_are_shown_only_when_all_are_done() {
        let mut table = SteppedTable::sample("Item,Demand\na,4\nb,9\nc,n/a");
        table.advance(2);
        let view = table_view(&table, None, SECOND_ROW);
        assert_eq!([view.rows_done, view.rows_in_all, view.table.rows.len()], [2, 3, 0]);
        table.advance(1);
        let view = table_view(&table, None, SECOND_ROW);
        assert_eq!(view.table.title, "2 of 3 rows solved");
        assert_eq!(view.indices, [1]);
    }

    #[test]
    fn costs_are_added_up_over_all_rows_and_order_quantities_are_not() {
        // The lots are 20 and 30, and so are the costs.
        let mut table = SteppedTable::sample("Item,Demand\na,4\nb,9");
        table.advance(2);
        let latex = table_view(&table, None, SECOND_ROW).table.latex();
        assert!(latex.contains("b & 30 & 30 & ") && latex.contains("Total &  & 50 & "), "{latex}");
    }
}
