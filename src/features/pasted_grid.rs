//! A pasted or dropped table, as the rows of a model's grid.

use crate::error::{Error, Result};
use crate::input::spreadsheet::{
    ColumnUse, Content, Field, Found, NAMES, Row, Spreadsheet, TableLayout, TimeUse, header_of,
    refusal,
};
use crate::model::{Column, Role};
use crate::spec::ListCell;

/// As many as a list may hold.
const MOST_ROWS: usize = 10_000;

/// Where the table has the cells for one column of the grid.
#[derive(Clone, Copy)]
enum Source {
    Missing,
    Names { column: usize },
    Figures { column: usize, time_use: TimeUse },
}

/// A table as rows with a cell for each column of a model's grid: a number, text, or null if the
/// table lacks the column. With no header, the table starts at the grid's column `first`.
pub fn split_grid(
    model: &str,
    bytes: &[u8],
    first: usize,
    locale: &str,
) -> Result<Vec<Vec<ListCell>>> {
    let model = crate::models::find(model)?;
    let Some(grid) = model.grid else { return Ok(Vec::new()) };
    let figures = grid.columns.iter().filter(|column| column.unit.is_some());
    let fields: Vec<Field> = figures.map(Field::of_column).collect();
    let Found { mut sheet, found: mut header } =
        Spreadsheet::search(bytes, |sheet| header_of(sheet, &fields))?;
    if model.plans_by_period() && sheet.has_periods_across(locale) {
        sheet.turn();
        header = header_of(&sheet, &fields);
    }
    let renamed = match header {
        Some(_) => Vec::new(),
        None => headings_by_place(&sheet, grid.columns, first, locale),
    };
    let layout = TableLayout::of(sheet, header, &fields, &renamed, locale);
    layout.check_columns()?;
    if layout.rows.is_empty() {
        return Err(refusal("The table has no rows under its header."));
    }
    if layout.rows.len() > MOST_ROWS {
        let reason = format!("A list holds at most {MOST_ROWS} rows.");
        return Err(Error::limit(grid.columns[0].option, reason));
    }
    let sources: Vec<Source> = grid
        .columns
        .iter()
        .map(|column| Source::of(column, &fields, &layout).unwrap_or(Source::Missing))
        .collect();
    let cells = |row: &Row| sources.iter().map(|source| source.cell(&layout, row)).collect();
    layout.rows.iter().map(cells).collect()
}

/// Headings for a table that has none: the grid's own, from its column `first` on.
fn headings_by_place(
    sheet: &Spreadsheet,
    columns: &[Column],
    first: usize,
    locale: &str,
) -> Vec<Option<String>> {
    let mut headings = Vec::new();
    // A list of periods may start with their names, though the grid has no place for them.
    if columns[0].unit.is_some() && sheet.width() > 1 && sheet.starts_with_labels(locale) {
        headings.push(Some(NAMES.into()));
    }
    headings.extend(columns.iter().skip(first).map(|column| Some(column.name.into())));
    headings
}

impl Source {
    fn of(wanted: &Column, fields: &[Field], layout: &TableLayout) -> Option<Self> {
        let Some(unit) = wanted.unit else {
            return Some(Self::Names { column: layout.column_of(ColumnUse::Names)? });
        };
        let field = fields.iter().position(|field| field.name == wanted.name)?;
        let time_use = if wanted.role == Some(Role::Demand) && !unit.has_time() {
            TimeUse::NamesPeriod
        } else {
            TimeUse::of_power(unit.time_power())
        };
        Some(Self::Figures { column: layout.column_of(ColumnUse::Field(field))?, time_use })
    }

    fn cell(self, layout: &TableLayout, row: &Row) -> Result<ListCell> {
        match self {
            Self::Missing => Ok(ListCell::Empty),
            Self::Names { column } => Ok(ListCell::Text(row.text(column).into())),
            Self::Figures { .. } if layout.is_overfull(row) => {
                Err(refusal(format!("Row {} has more cells than the header.", row.line)))
            }
            Self::Figures { column, time_use } => match layout.content(row, column, time_use) {
                Content::Number(number) => Ok(ListCell::Number(number)),
                Content::Text(text) => Ok(ListCell::Text(text)),
                Content::Refused(reason) => Err(refusal(format!("Row {}: {reason}", row.line))),
            },
        }
    }
}
