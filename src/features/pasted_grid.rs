//! A table as the rows of a model's grid.

use crate::error::{Error, Result};
use crate::input::spreadsheet::columns::{Content, Layout, header_of};
use crate::input::spreadsheet::heading::{Field, Heading, power_of};
use crate::input::spreadsheet::{Row, Spreadsheet};
use crate::model::{Column, Grid};
use crate::spec::{CellKey, ListCell};

const MOST_ROWS: usize = 10_000;

/// Periods may run across the page: in one row, or in rows that each start with a label.
fn turned(mut sheet: Spreadsheet, locale: &str) -> Spreadsheet {
    if let [Row { cells, .. }] = &mut sheet.rows[..]
        && let [only] = &cells[..]
    {
        *cells = only
            .text
            .split(' ')
            .filter(|part| !part.is_empty())
            .map(crate::input::spreadsheet::Cell::of)
            .collect();
    }
    let is_label = |text: &str| crate::input::field::parse_value(text, locale).is_err();
    let demand = [Field::new("demand", "", "")];
    let lists_demand =
        |row: &Row| Heading::read(row.text(0)).field(&demand).is_some() && !is_label(row.text(1));
    let is_across = sheet.rows.len() == 1
        || sheet.rows.iter().take(10).any(lists_demand)
        || (sheet.width() > sheet.rows.len().max(5)
            && sheet.rows.iter().all(|row| is_label(row.text(0))));
    if is_across && sheet.rows.len() < 10 {
        let column = |index: usize| {
            let cells: Vec<_> = sheet
                .rows
                .iter()
                .map(|row| row.cells.get(index).cloned().unwrap_or_default())
                .collect();
            Row { line: index + 1, width: cells.len(), cells }
        };
        sheet.rows = (0..sheet.width()).map(column).collect();
    }
    sheet
}

/// Reads a table whose rows are periods: its sheet, turned if need be.
pub fn periods(
    bytes: &[u8],
    is_wanted: &dyn Fn(&Spreadsheet) -> bool,
    locale: &str,
) -> Result<Spreadsheet> {
    Spreadsheet::read(bytes, is_wanted).map(|sheet| turned(sheet, locale))
}

/// A table as rows with a cell for each column of a model's grid: a number, text, or null if the
/// table lacks the column. With no header, the table starts at the grid's column `first`.
pub fn split_grid(
    model: &str,
    bytes: &[u8],
    first: usize,
    locale: &str,
) -> Result<Vec<Vec<ListCell>>> {
    let Some(Grid { columns, .. }) = crate::models::find(model)?.grid else {
        return Ok(Vec::new());
    };
    let name = |column: &Column| column.name;
    let own = columns.iter().filter(|column| column.unit.is_some());
    let fields: Vec<Field> = [Field::of_names()]
        .into_iter()
        .chain(own.map(|column| Field::new(name(column), column.meaning, "")))
        .collect();
    let is_headed = |sheet: &Spreadsheet| header_of(sheet, &fields).is_some();
    let sheet = if columns[0].key == CellKey::Whole {
        periods(bytes, &is_headed, locale)
    } else {
        Spreadsheet::read(bytes, &is_headed)
    }?;
    let header = header_of(&sheet, &fields);
    // A list of periods may start with their names.
    let is_named = columns[0].unit.is_some()
        && sheet.width() > 1
        && sheet
            .rows
            .iter()
            .all(|row| crate::input::field::parse_value(row.text(0), locale).is_err());
    let by_place =
        is_named.then_some("name").into_iter().chain(columns.iter().skip(first).map(name));
    let renamed: Vec<Option<String>> =
        by_place.filter(|_| header.is_none()).map(|name| Some(name.into())).collect();
    let layout = Layout::of(sheet, header, &fields, &renamed, locale);
    layout.clash.clone().map_or(Ok(()), Err)?;
    if layout.rows.is_empty() {
        return Err(Error::input("file", "The table has no rows under its header."));
    } else if layout.rows.len() > MOST_ROWS {
        return Err(Error::limit(columns[0].option, "A list holds at most 10000 rows."));
    }
    let place = |column: &Column| {
        layout.column_of(fields.iter().position(|field| field.name == name(column))?)
    };
    let power = |column: &Column| power_of(name(column), column.unit?.dimension().time.into());
    let places: Vec<_> = columns
        .iter()
        .map(|column| (place(column), column.unit.is_some(), power(column)))
        .collect();
    let cell = |row: &Row, (place, is_figure, power): (_, bool, _)| match place {
        None => Ok(ListCell::Empty),
        Some(place) if !is_figure => Ok(ListCell::Text(row.text(place).into())),
        _ if row.cells.len() > layout.widest => {
            Err(Error::input("file", format!("Row {} has more cells than the header.", row.line)))
        }
        Some(place) => match layout.value(row, place, power) {
            Content::Number(number) => Ok(ListCell::Number(number)),
            Content::Text(text) => Ok(ListCell::Text(text)),
            Content::Refused(reason) => {
                Err(Error::input("file", format!("Row {}: {reason}", row.line)))
            }
        },
    };
    layout.rows.iter().map(|row| places.iter().map(|place| cell(row, *place)).collect()).collect()
}
