//! Reads a column of sales, or dates and quantities, as the sales of even periods.

use super::dates::dates;
use super::periods::{MOST_PERIODS, Sales};
use crate::error::{Error, Result};
use crate::input::field::{Locale, plain_number};
use crate::input::spreadsheet::{
    ColumnUse, Date, Field, Row, Spreadsheet, TableLayout, header_of, named_by,
};
use crate::units::TimeUnit;
use serde::Deserialize;
use std::slice;
use tsify::Tsify;

/// A workbook's sheet with fewer rows is more likely a cover than the sales.
const FEWEST_ROWS: usize = 3;
/// Dates are looked for in this many columns from the left, which keeps a very wide table quick.
const MOST_DATE_COLUMNS: usize = 20;
/// The sales are the table's only field.
const SALES: ColumnUse = ColumnUse::Field(0);

/// How to read sales, and what to make of them.
#[derive(Default, Deserialize, Tsify)]
pub struct SalesRequest {
    /// The model that is open.
    pub model: String,
    /// The user's locale.
    pub locale: String,
    /// Whether 1/2/2026 is in February. It is asked for if it matters.
    pub is_day_first: Option<bool>,
    /// The length of a period, if not the one that the dates show.
    pub period: Option<TimeUnit>,
    /// Whether time counts from the first period, and not from the end of the last.
    pub is_from_start: bool,
}

pub fn read_sales(bytes: &[u8], request: &SalesRequest) -> Result<Sales> {
    let mut sheet = Spreadsheet::read(bytes, |sheet| sheet.rows.len() >= FEWEST_ROWS)?;
    if sheet.has_periods_across(&request.locale) {
        sheet.turn();
    }
    let field = Field::of_demand("Sales");
    let layout = layout_of(sheet, &field, &request.locale)?;
    let mut sales =
        Sales { sold: quantities(&layout)?, period: request.period, notes: layout.notes.clone() };
    if names_several_items(&layout, &field) {
        sales.notes.push("The rows name several items, and all are counted together.".into());
    }
    if let Some(dates) = first_dates(&layout, request.is_day_first)? {
        return sales.by_period(&dates);
    }
    if sales.sold.len() > MOST_PERIODS {
        let reason = format!("At most {MOST_PERIODS} periods can be fitted.");
        return Err(Error::limit("sales", reason));
    }
    Ok(sales)
}

/// The columns in which a row has a number.
fn figure_columns(row: &Row) -> Vec<usize> {
    let is_number = |column: &usize| plain_number(row.text(*column), Locale::Comma).is_some();
    (0..row.cells.len()).filter(is_number).collect()
}

/// The sales are in the column that is headed so, or else in the last column of figures.
fn layout_of(mut sheet: Spreadsheet, sales: &Field, locale: &str) -> Result<TableLayout> {
    let Some(first) = sheet.rows.iter().position(|row| !figure_columns(row).is_empty()) else {
        let reason = "There are no figures here. Give a column of sales, or dates and quantities.";
        return Err(Error::input("sales", reason));
    };
    let fields = slice::from_ref(sales);
    let header = header_of(&sheet, fields).filter(|row| *row < first).or(first.checked_sub(1));
    let names_sales = |row: &Row| row.cells.iter().any(|cell| sales.is_named_by(&cell.text));
    let mut renamed = vec![None; sheet.width()];
    if !header.is_some_and(|header| names_sales(&sheet.rows[header]))
        && let Some((&last, others)) = figure_columns(&sheet.rows[first]).split_last()
    {
        renamed[last] = Some(sales.name.clone());
        if !others.is_empty() {
            sheet.notes.push("The last column of figures is taken for the sales.".into());
        }
    }
    let layout = TableLayout::of(sheet, header, fields, &renamed, locale);
    layout.check_columns()?;
    Ok(layout)
}

fn quantities(layout: &TableLayout) -> Result<Vec<f64>> {
    let column = layout.column_of(SALES).unwrap_or(0);
    let sold = |row: &Row| match layout.number(row, column) {
        Some(sold) if !layout.is_overfull(row) => Ok(sold),
        _ => {
            let text = row.text(column);
            let reason =
                format!("Row {} needs one number of units sold, and has “{text}”.", row.line);
            Err(Error::input("sales", reason))
        }
    };
    layout.rows.iter().map(sold).collect()
}

/// Whether the column of names has a known heading, and more than one name.
fn names_several_items(layout: &TableLayout, sales: &Field) -> bool {
    let Some(column) = layout.column_of(ColumnUse::Names) else { return false };
    named_by(&layout.columns[column].heading, slice::from_ref(sales)).is_some()
        && layout.rows.iter().any(|row| row.text(column) != layout.rows[0].text(column))
}

/// The dates in the first column that has dates.
fn first_dates(layout: &TableLayout, is_day_first: Option<bool>) -> Result<Option<Vec<Date>>> {
    if layout.rows.is_empty() {
        return Ok(None);
    }
    for (index, column) in layout.columns.iter().enumerate().take(MOST_DATE_COLUMNS) {
        if column.used_as != SALES
            && let Some(dates) = dates(&layout.rows, index, is_day_first)?
        {
            return Ok(Some(dates));
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sales(text: &str) -> Sales {
        read_sales(text.as_bytes(), &SalesRequest::default()).unwrap()
    }

    #[test]
    fn a_heading_picks_the_column_and_without_one_the_last_is_taken() {
        assert_eq!(sales("Sold;Price\n5;2\n7;2").sold, [5.0, 7.0]);
        let unheaded = sales("1;5\n2;7");
        assert_eq!(unheaded.sold, [5.0, 7.0]);
        assert_eq!(unheaded.notes, ["The last column of figures is taken for the sales."]);
    }

    #[test]
    fn several_names_are_noted_only_under_a_heading_of_names() {
        assert!(sales("SKU;Sold\na;5\nb;7").notes[0].contains("several items"));
        assert!(sales("Shift;Sold\na;5\nb;7").notes.is_empty());
    }
}
