//! A column's dates, with the day and the month in the same order in every row.

use crate::error::{Error, Result};
use crate::input::spreadsheet::{Date, Row};

/// The column's dates, if it has dates. The field of the error is `date_order` if the user must say.
pub fn dates(rows: &[Row], column: usize, is_day_first: Option<bool>) -> Result<Option<Vec<Date>>> {
    let read = |is_day_first: bool| -> Option<Vec<Date>> {
        rows.iter().map(|row| Date::read(row.text(column), is_day_first)).collect()
    };
    match (read(true), read(false)) {
        (Some(day_first), Some(month_first)) => {
            let differing =
                day_first.iter().zip(&month_first).position(|(one, other)| one != other);
            match (is_day_first, differing) {
                (None, Some(index)) => Err(question_of_order(rows[index].text(column))),
                (Some(false), _) => Ok(Some(month_first)),
                _ => Ok(Some(day_first)),
            }
        }
        (Some(dates), None) | (None, Some(dates)) => Ok(Some(dates)),
        (None, None) => {
            check_is_not_of_dates(rows, column)?;
            Ok(None)
        }
    }
}

fn question_of_order(date: &str) -> Error {
    Error::input("date_order", format!("In “{date}”, does the day or the month come first?"))
}

/// A column that cannot be read as dates is at fault if most of its cells are dates.
fn check_is_not_of_dates(rows: &[Row], column: usize) -> Result<()> {
    let is_date = |row: &&Row| Date::is_in_either_order(row.text(column));
    if 2 * rows.iter().filter(is_date).count() <= rows.len() {
        return Ok(());
    }
    let reason = match rows.iter().find(|row| !is_date(row)) {
        Some(row) => format!("Row {}: “{}” is not a date.", row.line, row.text(column)),
        None => "Some dates have the day first, and some the month.".into(),
    };
    Err(Error::input("sales", reason))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::spreadsheet::Spreadsheet;

    fn read(text: &str) -> Result<Option<Vec<Date>>> {
        dates(&Spreadsheet::read(text.as_bytes(), |_| true).unwrap().rows, 0, None)
    }

    #[test]
    fn one_day_past_the_twelfth_settles_the_order() {
        assert_eq!(read("1/2/2026\n1/13/2026").unwrap().unwrap()[0].to_string(), "2026-01-02");
        assert!(read("13/1/2026\n1/13/2026").unwrap_err().reason.starts_with("Some dates"));
    }

    #[test]
    fn a_stray_cell_is_refused_only_among_dates() {
        let error = read("2026-01\n2026-02\nsoon").unwrap_err();
        assert_eq!(error.reason, "Row 3: “soon” is not a date.");
        assert_eq!(read("2026-01\nsoon"), Ok(None));
    }
}
