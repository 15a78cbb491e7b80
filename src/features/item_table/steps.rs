//! A table that is solved a few rows at a time, so that the page can show progress and stop. Of
//! each result, only the figures that the table shows are kept.

use super::figures::{FigureColumn, figure_columns};
use super::items::{Items, SolvedItem};
use crate::error::{Error, Result};
use crate::features::sharing::{Document, PageState};
use crate::input::spreadsheet::{Row, TableColumn, refusal};
use crate::model::Role;
use crate::units::UnitNames;

/// A table, as far as it is solved.
pub struct SteppedTable {
    pub(super) items: Items,
    pub(super) columns: Vec<TableColumn>,
    /// Why no row can be solved.
    pub(super) problem: Option<Error>,
    /// Empty until the first row that solves names them.
    pub(super) figures: Vec<FigureColumn>,
    /// What came of each row so far, in the file's order.
    pub(super) outcomes: Vec<Result<Outcome>>,
    pub(super) warnings: Option<Warnings>,
    purchases: Option<Purchases>,
    /// The user's own names for the units.
    units: UnitNames,
}

pub(super) struct Outcome {
    /// One for each of the table's figures.
    pub figures: Vec<Option<f64>>,
    /// What the classes rank it by: what its goods cost, or else its objective.
    pub value: f64,
}

pub(super) struct Warnings {
    /// The number of rows that have one.
    pub rows: usize,
    /// With its item's name.
    pub first: String,
}

/// The names of the two parameters whose product is what an item's goods cost.
struct Purchases {
    demand: String,
    unit_cost: String,
}

impl Purchases {
    fn of(items: &Items) -> Option<Self> {
        Some(Self {
            demand: items.parameter_playing(Role::Demand)?.into(),
            unit_cost: items.parameter_playing(Role::UnitCost)?.into(),
        })
    }

    fn cost(&self, item: &SolvedItem) -> Option<f64> {
        Some(item.spec.value(&self.demand)?.centre() * item.spec.value(&self.unit_cost)?.centre())
    }
}

impl SteppedTable {
    /// Reads a file against the form, and solves no row yet. `locale` is the file's, and `headings`
    /// replaces those of the columns at some places.
    pub fn start(
        form: &Document,
        bytes: &[u8],
        headings: &[Option<String>],
        locale: &str,
    ) -> Result<Self> {
        let mut items = Items::read(form.draft(""), bytes, headings, locale)?;
        items.leave_out_rivals();
        let shared = items.shared_labels().join(", ");
        if !shared.is_empty() {
            items.layout.notes.push(format!("From the form, for every row: {shared}."));
        }
        Ok(Self {
            columns: items.columns(),
            problem: items.check().err(),
            figures: Vec::new(),
            outcomes: Vec::new(),
            warnings: None,
            purchases: Purchases::of(&items),
            units: form.view.units.clone(),
            items,
        })
    }

    pub(super) fn rows(&self) -> &[Row] {
        &self.items.layout.rows
    }

    /// Solves up to `count` more rows.
    pub fn advance(&mut self, count: usize) {
        if self.problem.is_some() {
            return;
        }
        for index in (self.outcomes.len()..self.rows().len()).take(count) {
            let outcome = self.solve(index);
            self.outcomes.push(outcome);
        }
    }

    fn solve(&mut self, index: usize) -> Result<Outcome> {
        let row = &self.items.layout.rows[index];
        let item = self.items.solve(row)?;
        if self.figures.is_empty() {
            let units = self.items.draft(row)?.reading()?.units(&self.units);
            self.figures = figure_columns(self.items.model, &item, &units)?;
        }
        if let Some(warning) = item.result.warnings.first() {
            let first = || format!("{}: {warning}", self.items.name(row));
            self.warnings.get_or_insert_with(|| Warnings { rows: 0, first: first() }).rows += 1;
        }
        let figure = |column: &FigureColumn| {
            item.result.figure(&column.name).filter(|figure| !figure.is_nan())
        };
        let cost = self.purchases.as_ref().and_then(|purchases| purchases.cost(&item));
        Ok(Outcome {
            figures: self.figures.iter().map(figure).collect(),
            value: cost.unwrap_or(item.result.objective.abs()),
        })
    }

    /// Each row's figure in one column of results.
    pub(super) fn figures_at(&self, place: usize) -> impl Iterator<Item = Option<f64>> {
        self.outcomes.iter().map(move |outcome| outcome.as_ref().ok()?.figures[place])
    }

    /// Each row's value, unless it failed.
    pub(super) fn values(&self) -> Vec<Option<f64>> {
        self.outcomes.iter().map(|outcome| Some(outcome.as_ref().ok()?.value)).collect()
    }

    /// What those values are, in words.
    pub(super) fn basis_of_values(&self) -> &'static str {
        match &self.purchases {
            Some(names) if self.items.has(&names.demand) && self.items.has(&names.unit_cost) => {
                "demand × unit cost"
            }
            _ => "the objective",
        }
    }

    /// One row as work for the calculator.
    pub fn open_row(&self, index: usize, view: PageState) -> Result<Document> {
        let row = self.rows().get(index).ok_or_else(|| refusal("The table has no such row."))?;
        Ok(Document { locale: None, ..Document::showing(self.items.draft(row)?, view) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl SteppedTable {
        /// An EOQ table in which an order costs 50 and holding a unit 1, so that Q = 10√D.
        pub(crate) fn sample(text: &str) -> Self {
            let spec =
                crate::spec::Spec::new("eoq").with("ordering_cost", 50.0).with("holding_cost", 1.0);
            let form = Document::of(spec.into(), PageState::default());
            Self::start(&form, text.as_bytes(), &[], "en").unwrap()
        }
    }

    #[test]
    fn each_step_goes_on_where_the_last_one_stopped() {
        let mut table = SteppedTable::sample("Item,Demand,Unit cost\na,n/a,1\nb,4,3\nc,9,2");
        table.advance(2);
        assert_eq!(table.values(), [None, Some(12.0)]);
        table.advance(2);
        assert_eq!(table.values(), [None, Some(12.0), Some(18.0)]);
        assert_eq!(table.basis_of_values(), "demand × unit cost");
    }

    #[test]
    fn a_table_with_a_problem_solves_no_row() {
        let mut table = SteppedTable::sample("Item,Colour\na,red");
        table.advance(1);
        assert!(table.problem.is_some() && table.outcomes.is_empty());
    }
}
