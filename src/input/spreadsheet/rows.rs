//! Tells the rows that hold items from totals, repeated headers and notes under the table.

use super::cells::Row;
use super::marks::Marks;
use super::words::{has_digit, words};

const LABELS_OF_TOTALS: [&str; 14] = [
    "total",
    "totals",
    "grand total",
    "subtotal",
    "sub total",
    "sum",
    "summe",
    "gesamt",
    "gesamtsumme",
    "totale",
    "totaux",
    "total général",
    "average",
    "all items",
];
/// The share by which a total may miss the sum above it: well over rounding error, and too little
/// for an item to match by chance.
const SUM_TOLERANCE: f64 = 1e-6;
/// One item equal to the other is no sum.
const FEWEST_ROWS_WITH_SUM: usize = 3;
/// Enough to fit on one line of a note.
const MOST_LINES_LISTED: usize = 12;

/// What is known of a table when its rows are sifted.
pub struct Sieve<'a> {
    pub header: Option<&'a Row>,
    pub figure_columns: &'a [usize],
    pub names_column: Option<usize>,
    pub marks: &'a Marks,
}

impl Sieve<'_> {
    /// Takes out the rows that hold no item, and gives their lines.
    pub fn sift(&self, rows: &mut Vec<Row>) -> Vec<usize> {
        let last = rows.iter().rfind(|row| self.has_figures(row));
        let last_line = last.map(|last| last.line);
        let line_of_sum = last.filter(|last| self.is_sum(last, rows)).map(|last| last.line);
        let is_passed_over = |row: &mut Row| {
            is_labelled_as_total(row)
                || self.repeats_header(row)
                || last_line.is_some_and(|last_line| row.line > last_line)
                || line_of_sum == Some(row.line)
        };
        rows.extract_if(.., is_passed_over).map(|row| row.line).collect()
    }

    fn has_figures(&self, row: &Row) -> bool {
        self.figure_columns.iter().any(|&column| !row.text(column).is_empty())
    }

    fn repeats_header(&self, row: &Row) -> bool {
        let Some(header) = self.header else { return false };
        !self.figure_columns.is_empty()
            && self.figure_columns.iter().all(|&column| row.text(column) == header.text(column))
    }

    /// Whether `last`, which is one of `rows`, has no item's name and is the sum of the others.
    fn is_sum(&self, last: &Row, rows: &[Row]) -> bool {
        let Some(names_column) = self.names_column else { return false };
        let name = last.text(names_column);
        rows.len() >= FEWEST_ROWS_WITH_SUM
            && (name.is_empty() || words(name).iter().any(|word| word == "total"))
            && self.figure_columns.iter().any(|&column| self.adds_up(column, last, rows))
    }

    fn adds_up(&self, column: usize, last: &Row, rows: &[Row]) -> bool {
        let Some(total) = self.marks.number_in(last, column) else { return false };
        let with_total: f64 = rows.iter().filter_map(|row| self.marks.number_in(row, column)).sum();
        (with_total - 2.0 * total).abs() < SUM_TOLERANCE * total
    }
}

fn is_labelled_as_total(row: &Row) -> bool {
    let Some(first) = row.cells.iter().find(|cell| !cell.text.is_empty()) else { return false };
    let label = first.text.split([':', '(']).next().unwrap_or_default().trim_end();
    !has_digit(label) && LABELS_OF_TOTALS.iter().any(|total| total.eq_ignore_ascii_case(label))
}

/// The note that lists the lines that were passed over.
pub fn note_on_passed(lines: &[usize]) -> String {
    let listed: Vec<String> = lines.iter().take(MOST_LINES_LISTED).map(usize::to_string).collect();
    let more = if lines.len() > MOST_LINES_LISTED { " and more" } else { "" };
    format!("Passed over as a title, a total or a note: row {}{more}.", listed.join(", "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::spreadsheet::Spreadsheet;

    /// The lines passed over in a table of a header, names and one column of figures.
    fn passed(text: &str) -> Vec<usize> {
        let mut sheet = Spreadsheet::of_text(text);
        let marks = Marks::of(&sheet, &sheet.rows, &[1], Some(0), "en");
        let mut rows = sheet.rows.split_off(1);
        let header = sheet.rows.first();
        Sieve { header, figure_columns: &[1], names_column: Some(0), marks: &marks }.sift(&mut rows)
    }

    #[test]
    fn totals_repeated_headers_and_closing_notes_are_passed_over() {
        assert_eq!(passed("Item,Fee\na,1\nSubtotal:,1\nItem,Fee\nb,\nc,2\nSource"), [3, 4, 7]);
    }

    #[test]
    fn a_last_row_without_a_name_is_a_total_only_if_it_adds_up() {
        assert_eq!(passed("Item,Fee\na,1\nb,2\n,3"), [4]);
        assert!(passed("Item,Fee\na,1\nb,2\n,4").is_empty());
        assert!(passed("Item,Fee\na,1\nb,2\nc,3").is_empty());
    }

    #[test]
    fn a_long_list_of_lines_is_cut_short() {
        let lines: Vec<usize> = (1..=13).collect();
        assert!(note_on_passed(&lines).ends_with("11, 12 and more."));
    }
}
