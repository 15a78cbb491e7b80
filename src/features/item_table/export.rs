//! A solved table as CSV: the file's own columns, and the results beside them.

use super::classes::Classes;
use super::steps::SteppedTable;
use super::view::{result_cells, result_headings};
use crate::error::Result;
use crate::input::spreadsheet::{ColumnUse, Row, TableLayout};
use crate::present::text::table::{Table, TableCell};

/// A spreadsheet keeps this many digits of a number.
const LONGEST_NUMBER: usize = 15;

/// Solves the rows that are left, and writes all for a spreadsheet in `locale`.
pub fn export_table(table: &mut SteppedTable, locale: &str) -> Result<String> {
    if let Some(problem) = &table.problem {
        return Err(problem.clone());
    }
    table.advance(usize::MAX);
    let layout = &table.items.layout;
    let classes = Classes::of(&table.values());
    let titles = layout.columns.iter().map(|column| column.title.clone());
    let mut export = Table::new("", titles.chain(result_headings(table)).chain(["Problem".into()]));
    let problem_column = export.columns.len() - 1;
    for (index, row) in layout.rows.iter().enumerate() {
        let mut cells: Vec<TableCell> =
            (0..layout.columns.len()).map(|column| original_cell(layout, row, column)).collect();
        if table.outcomes[index].is_err() {
            cells.resize(problem_column, TableCell::text(""));
        }
        cells.extend(result_cells(table, index, classes.of_rows[index]));
        export.rows.push(cells);
    }
    Ok(export.csv(locale))
}

fn original_cell(layout: &TableLayout, row: &Row, column: usize) -> TableCell {
    let text = row.text(column);
    if layout.columns[column].used_as == ColumnUse::Names || would_change_as_number(text) {
        TableCell::text(text)
    } else {
        TableCell::new(text, layout.number(row, column))
    }
}

/// Whether writing it as a number would lose digits, a per cent sign, or the zeros of "007".
fn would_change_as_number(text: &str) -> bool {
    let has_leading_zero = text.starts_with('0') && !text.contains(['.', ',']) && text != "0";
    text.len() > LONGEST_NUMBER || text.ends_with('%') || has_leading_zero
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_stay_text_and_a_problem_stands_in_the_last_column() {
        let mut table = SteppedTable::sample("Item,Bin,Demand\n12,007,4\n13,0.5,n/a");
        let csv = export_table(&mut table, "en").unwrap();
        let lines: Vec<&str> = csv.lines().collect();
        assert!(lines[1].starts_with(r#""12","007",4,"#), "{csv}");
        assert!(lines[2].starts_with(r#""13",0.5,"n/a","","#), "{csv}");
        assert!(lines[2].ends_with(r#","Demand D: “n/a” is not a figure.""#), "{csv}");
    }
}
