//! A solved table as the page shows it: sorted, a page at a time, with totals and ABC classes.
//!
//! Each call solves a few more rows, so that the page can show progress and stop. The rows so far
//! are kept between calls; without them, a call simply starts again.

use super::batch::Batch;
use crate::digits::brief;
use crate::error::{Error, Result};
use crate::features::sharing::{Document, PageState};
use crate::input::scenario::Draft;
use crate::input::spreadsheet::columns::TableColumn;
use crate::numeric::sorted_by;
use crate::present::chart::{Figure, abc_curve};
use crate::present::text::labels;
use crate::present::text::table::{Cell, Table};
use crate::solve::{Problem, Solution};
use crate::spec::Spec;
use crate::units::UnitNames;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use tsify::Tsify;

const PAGE: usize = 50;
/// The shares of the whole value at which the classes A and B end.
const CLASSES: [f64; 2] = [0.8, 0.95];
const SUMMED: [&str; 3] = ["objective", "total_cost", "orders_per_period"];
/// Where a column gives one of a group, the form's values for the others would add to it or clash.
const RIVALS: [&[&str]; 3] = [
    &["holding_cost", "holding_rate"],
    &["demand_sd", "lead_time_demand_sd"],
    &["cycle_service", "fill_rate", "stockout_cost", "shortage_cost"],
];

/// What the page asks of a table.
#[derive(Deserialize, Tsify)]
pub struct TableRequest {
    /// Which calculator asks, and a text that differs whenever its table or its inputs do.
    pub stamp: [String; 2],
    /// The locale of the file.
    pub locale: String,
    /// Other headings for some columns.
    pub headings: Vec<Option<String>>,
    /// The column to sort by, from 1, and negative for falling order. 0 keeps the file's order.
    pub sort: i32,
    /// The first row to show, and the number of rows to solve in this call.
    pub rows: [usize; 2],
}

/// A table, as far as it is solved.
#[derive(Default, Serialize, Tsify)]
pub struct TableView {
    /// The rows that are solved, and all rows.
    pub done: [usize; 2],
    pub columns: Vec<TableColumn>,
    /// Whether the locale had to decide the decimal mark.
    pub is_mark_open: bool,
    /// Why no row can be solved.
    #[tsify(type = "Failure | null")]
    pub problem: Option<Error>,
    /// One page of rows, and then the totals.
    pub table: Table,
    /// The index of each row on that page.
    pub indices: Vec<usize>,
    pub curve: Option<Figure>,
}

struct Progress {
    stamp: [String; 2],
    batch: Batch,
    units: UnitNames,
    /// The name and the heading of each figure.
    figures: Vec<(String, String)>,
    /// Each row's figures, and last its value: what the goods cost, or else the objective.
    rows: Vec<Result<Vec<f64>>>,
    /// How many rows have a warning, and the first of them.
    warned: (usize, String),
}

thread_local! {
    static KEPT: RefCell<Vec<Progress>> = const { RefCell::new(Vec::new()) };
}

impl Progress {
    fn start(form: Draft, view: &PageState, bytes: &[u8], request: &TableRequest) -> Result<Self> {
        let mut batch = Batch::read(form, bytes, &request.headings, &request.locale)?;
        for group in RIVALS {
            let members: Vec<usize> = (0..batch.parameters.len())
                .filter(|index| group.contains(&&*batch.parameters[*index].name))
                .collect();
            if members.iter().any(|index| batch.has_column(*index)) {
                members.into_iter().for_each(|index| batch.leave_out(index));
            }
        }
        let is_shared = |own: &&crate::input::scenario::Declared| {
            batch.shared.spec.has(&own.name) || batch.shared.texts.contains_key(&own.key())
        };
        let shared: Vec<&str> = batch
            .parameters
            .iter()
            .filter(is_shared)
            .map(|own| own.parameter.map_or(&*own.name, |known| known.meaning))
            .collect();
        batch.layout.notes.extend(
            (!shared.is_empty())
                .then(|| format!("From the form, for every row: {}.", shared.join(", "))),
        );
        Ok(Self {
            stamp: request.stamp.clone(),
            batch,
            units: view.units.clone(),
            figures: Vec::new(),
            rows: Vec::new(),
            warned: Default::default(),
        })
    }

    fn name_figures(&mut self, row: usize, spec: &Spec, result: &Solution) -> Result<()> {
        let reading = self.batch.written(&self.batch.layout.rows[row])?.reading()?;
        self.units = reading.units(&self.units);
        self.figures =
            labels::headline(&labels::decisions(&Problem::new(spec)?), &[result], &self.units);
        let is_added = |key: &str| {
            ["reorder_point", "safety_stock", "orders_per_period", "orders", "total_cost"]
                .contains(&key)
                && result.figure(key).is_some()
        };
        for quantity in
            labels::quantities(self.batch.model).filter(|quantity| is_added(quantity.key))
        {
            if self.figures.iter().all(|known| known.0 != quantity.key) {
                self.figures.push((
                    quantity.key.into(),
                    self.units.with_unit(quantity.label, quantity.unit),
                ));
            }
        }
        Ok(())
    }

    fn advance(&mut self, count: usize) {
        for index in (self.rows.len()..self.batch.layout.rows.len()).take(count) {
            let solved =
                self.batch.solve(&self.batch.layout.rows[index]).and_then(|(spec, result)| {
                    if self.figures.is_empty() {
                        self.name_figures(index, &spec, &result)?;
                    }
                    if let Some(warning) = result.warnings.first() {
                        self.warned.0 += 1;
                        if self.warned.0 == 1 {
                            self.warned.1 = format!(
                                "{}: {warning}",
                                self.batch.name(&self.batch.layout.rows[index])
                            );
                        }
                    }
                    let given = |name: &str| spec.value(name).map(|value| value.centre());
                    let value = given("demand")
                        .zip(given("unit_cost"))
                        .map_or(result.objective.abs(), |(demand, price)| demand * price);
                    Ok(self
                        .figures
                        .iter()
                        .map(|figure| result.figure(&figure.0).unwrap_or(f64::NAN))
                        .chain([value])
                        .collect())
                });
            self.rows.push(solved);
        }
    }

    fn figure(&self, row: usize, place: usize) -> Option<f64> {
        self.rows[row].as_ref().ok()?.get(place).copied().filter(|figure| !figure.is_nan())
    }

    /// Each row's class, and the share of the value in the dearest rows, for each number of them.
    fn classes(&self) -> (Vec<&'static str>, Vec<f64>) {
        let values: Vec<(usize, f64)> = (0..self.rows.len())
            .filter_map(|row| Some((row, self.figure(row, self.figures.len())?)))
            .collect();
        let whole = values.iter().map(|row| row.1).sum::<f64>().max(f64::MIN_POSITIVE);
        let (mut classes, mut shares) = (vec![""; self.rows.len()], vec![0.0]);
        for (row, value) in sorted_by(&values, |row| -row.1) {
            let before = shares[shares.len() - 1];
            classes[row] =
                ["A", "B", "C"][CLASSES.iter().filter(|end| before >= **end - 1e-12).count()];
            shares.push(before + value / whole);
        }
        (classes, shares)
    }

    fn headings(&self) -> impl Iterator<Item = String> {
        self.figures.iter().map(|figure| figure.1.clone()).chain(["Class".into()])
    }

    /// A row's figures and class, or what is wrong with it.
    fn cells(&self, row: usize, class: &str) -> Vec<Cell> {
        match &self.rows[row] {
            Ok(_) => (0..self.figures.len())
                .map(|place| self.figure(row, place))
                .map(|figure| Cell(figure.map(brief).unwrap_or_default(), figure))
                .chain([Cell::text(class)])
                .collect(),
            Err(error) if error.field == "file" => vec![Cell::text(&error.reason)],
            Err(error) => vec![Cell::text(format!(
                "{}: {}",
                labels::parameter(self.batch.model, &error.field),
                error.reason
            ))],
        }
    }

    fn show(&self, request: &TableRequest, view: &mut TableView) {
        let ((classes, shares), rows) = (self.classes(), &self.batch.layout.rows);
        let mut order: Vec<usize> = (0..rows.len()).collect();
        let sign = f64::from(request.sort.signum());
        match request.sort.unsigned_abs() as usize {
            0 => {}
            1 => {
                // Sorting by each four letters, from the last to the first, needs no second sort in the wasm.
                let names: Vec<String> =
                    rows.iter().map(|row| self.batch.name(row).to_ascii_lowercase()).collect();
                for start in (0..8).rev() {
                    let letters = |row: &usize| {
                        (0..4).fold(0.0, |key, at| {
                            256.0 * key
                                + f64::from(
                                    *names[*row].as_bytes().get(4 * start + at).unwrap_or(&0),
                                )
                        })
                    };
                    order = sorted_by(&order, |row| sign * letters(row));
                }
            }
            // The dearest rows come first among the classes, and the rows with no figure always do.
            column => {
                order = sorted_by(&order, |row| {
                    self.figure(*row, column - 2).map_or(f64::MIN, |figure| {
                        sign * if column - 2 < self.figures.len() { figure } else { -figure }
                    })
                })
            }
        }
        view.indices = order.into_iter().skip(request.rows[0]).take(PAGE).collect();
        let failed = rows.len() + 1 - shares.len();
        let title = format!(
            "{} of {} rows solved",
            brief((rows.len() - failed) as f64),
            brief(rows.len() as f64)
        );
        let table = &mut view.table;
        let (count, first) = &self.warned;
        table.notes.extend(
            (*count > 0).then(|| format!("Rows with a warning: {count}. The first is {first}")),
        );
        (table.title, table.columns) =
            (title, ["Item".into()].into_iter().chain(self.headings()).collect());
        for row in &view.indices {
            table.add(Cell::text(self.batch.name(&rows[*row])), self.cells(*row, classes[*row]));
        }
        let total = |(place, figure): (usize, &(String, String))| {
            let sum = SUMMED
                .contains(&&*figure.0)
                .then(|| (0..rows.len()).filter_map(|row| self.figure(row, place)).sum());
            Cell(sum.map(brief).unwrap_or_default(), sum)
        };
        table.add(
            Cell::text("Total"),
            self.figures.iter().enumerate().map(total).chain([Cell::default()]),
        );
        let has = |name: &str| {
            self.batch.parameters.iter().enumerate().any(|(index, own)| {
                own.name == name
                    && (self.batch.has_column(index) || self.batch.shared.spec.has(name))
            })
        };
        let basis =
            if has("demand") && has("unit_cost") { "demand × unit cost" } else { "the objective" };
        let counts =
            ["A", "B", "C"].map(|class| classes.iter().filter(|own| **own == class).count());
        view.curve = (shares.len() > 2).then(|| abc_curve(&shares, counts, basis));
    }
}

/// Runs `work` on the table's rows so far.
fn with_progress<T>(
    work: Document,
    bytes: &[u8],
    request: &TableRequest,
    then: impl FnOnce(&mut Progress, PageState) -> Result<T>,
) -> Result<T> {
    let mut kept = KEPT.take();
    let known = kept
        .iter()
        .position(|progress| progress.stamp[0] == request.stamp[0])
        .map(|index| kept.remove(index));
    KEPT.set(kept);
    let mut progress = match known.filter(|progress| progress.stamp == request.stamp) {
        Some(progress) => progress,
        None => Progress::start(work.draft(""), &work.view, bytes, request)?,
    };
    let outcome = then(&mut progress, work.view);
    KEPT.with_borrow_mut(|kept| kept.push(progress));
    outcome
}

/// Solves more of a table. Once all is solved, the view has the rows asked for.
pub fn table_view(work: Document, bytes: &[u8], request: &TableRequest) -> Result<TableView> {
    with_progress(work, bytes, request, |progress, _| {
        let layout = &progress.batch.layout;
        let mut view = TableView {
            columns: progress.batch.columns(),
            is_mark_open: layout.marks.note.is_some(),
            problem: progress.batch.check().err(),
            ..TableView::default()
        };
        view.table.notes = layout.notes.clone();
        if view.problem.is_none() {
            progress.advance(request.rows[1]);
            view.done = [progress.rows.len(), progress.batch.layout.rows.len()];
            if view.done[0] == view.done[1] {
                progress.show(request, &mut view);
            }
        }
        Ok(view)
    })
}

/// The original columns and the results beside them, as CSV for a spreadsheet in `locale`.
pub fn export_table(
    work: Document,
    bytes: &[u8],
    request: &TableRequest,
    locale: &str,
) -> Result<String> {
    with_progress(work, bytes, request, |progress, _| {
        progress.advance(usize::MAX);
        let (layout, (classes, _)) = (&progress.batch.layout, progress.classes());
        let mut table = Table::new(
            "",
            layout.titles.iter().cloned().chain(progress.headings()).chain(["Problem".into()]),
        );
        for (index, row) in layout.rows.iter().enumerate() {
            let original = |column: usize| {
                let text = row.text(column);
                let is_code = layout.column_of(0) == Some(column)
                    || text.len() > 15
                    || text.ends_with('%')
                    || (text.starts_with('0') && !text.contains(['.', ',']) && text != "0");
                Cell(
                    text.into(),
                    row.cells
                        .get(column)
                        .filter(|_| !is_code)
                        .and_then(|cell| layout.marks.number(column, cell)),
                )
            };
            let gap = if progress.rows[index].is_ok() { 0 } else { progress.figures.len() + 1 };
            table.rows.push(
                (0..layout.titles.len())
                    .map(original)
                    .chain(vec![Cell::default(); gap])
                    .chain(progress.cells(index, classes[index]))
                    .collect(),
            );
        }
        Ok(table.csv(locale))
    })
}

/// One row as work for the calculator.
pub fn open_row(
    work: Document,
    bytes: &[u8],
    request: &TableRequest,
    index: usize,
) -> Result<Document> {
    with_progress(work, bytes, request, |progress, view| {
        let row = progress
            .batch
            .layout
            .rows
            .get(index)
            .ok_or_else(|| Error::input("file", "The table has no such row."))?;
        let draft = progress.batch.written(row)?;
        Ok(Document { locale: None, ..Document::showing(draft, view) })
    })
}
