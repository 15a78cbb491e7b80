//! Delimited text, whose encoding and separator are worked out from the text itself.

use super::cells::{Cell, Spreadsheet, refusal};
use super::encoding::{decoded, from_windows_1252};
use crate::error::Result;
use csv::ByteRecord;
use std::borrow::Cow;

/// Of two that do equally well, the earlier is taken.
const SEPARATORS: [u8; 4] = *b"\t;|,";
/// The rows from which the separator is told: enough to outweigh a title and notes at the top.
const SAMPLE_ROWS: usize = 200;
/// A comma also stands in numbers, so a row counts this many times for any other separator.
const WEIGHT_AGAINST_COMMA: usize = 2;

pub fn read(bytes: &[u8]) -> Result<Spreadsheet> {
    let mut sheet = Spreadsheet::default();
    let text = decoded(bytes).unwrap_or_else(|| {
        sheet.notes.push(
            "The text is read as Windows-1252. If names look wrong, save it as UTF-8.".into(),
        );
        from_windows_1252(bytes)
    });
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\0');
    if text.contains('\0') || text.starts_with("%PDF") || text.trim_start().starts_with('<') {
        return Err(refusal("This is not a table. Save it as CSV in UTF-8, or as .xlsx."));
    }
    let text = with_unix_line_ends(text);
    let (first_line, rest) = text.split_once('\n').unwrap_or((&text, ""));
    match declared_separator(first_line) {
        Some(separator) => add_rows(&mut sheet, rest, separator, 1)?,
        None => add_rows(&mut sheet, &text, likeliest_separator(&text), 0)?,
    }
    Ok(sheet)
}

fn with_unix_line_ends(text: &str) -> Cow<'_, str> {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    }
}

/// The separator that a line such as `sep=;` names for Excel.
fn declared_separator(line: &str) -> Option<u8> {
    let (keyword, rest) = line.trim_start_matches('"').split_once('=')?;
    rest.bytes().next().filter(|byte| keyword.eq_ignore_ascii_case("sep") && byte.is_ascii())
}

/// The separator under which most rows are equally wide.
fn likeliest_separator(text: &str) -> u8 {
    let mut best = SEPARATORS[0];
    let mut best_score = 0;
    for separator in SEPARATORS {
        let score = score(text, separator);
        if score > best_score {
            best = separator;
            best_score = score;
        }
    }
    best
}

fn score(text: &str, separator: u8) -> usize {
    let sample: Vec<ByteRecord> =
        reader(text, separator).into_byte_records().flatten().take(SAMPLE_ROWS).collect();
    let as_wide_as =
        |row: &ByteRecord| sample.iter().filter(|other| other.len() == row.len()).count();
    let alike = sample.iter().filter(|row| row.len() > 1).map(as_wide_as).max().unwrap_or(0);
    match separator {
        b',' if may_be_decimal_commas(&sample) => 0,
        b',' => alike,
        _ => WEIGHT_AGAINST_COMMA * alike,
    }
}

/// Whether rows that were split at commas could as well be one column of numbers, such as `1,5`.
fn may_be_decimal_commas(rows: &[ByteRecord]) -> bool {
    let is_numeric = |cell: &[u8]| cell.iter().all(|byte| b"0123456789. ".contains(byte));
    let splits_only_numbers = rows.iter().filter(|row| row.len() > 1).flatten().all(is_numeric);
    rows.len() > 1 && splits_only_numbers && rows.iter().any(|row| row.len() <= 2)
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes())
}

fn add_rows(sheet: &mut Spreadsheet, text: &str, separator: u8, lines_above: usize) -> Result<()> {
    sheet.separator = Some(separator);
    let mut reader = reader(text, separator);
    let mut record = ByteRecord::new();
    let mut line = lines_above;
    while reader.read_byte_record(&mut record).unwrap_or(false) {
        // The reader passes over empty lines, which a spreadsheet counts.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        line += 1 + text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        let is_last = reader.position().byte() as usize == text.len();
        let runs_to_end = |cell: &[u8]| cell.contains(&b'\n') && text.as_bytes().ends_with(cell);
        if is_last && record.iter().any(runs_to_end) {
            return Err(refusal(format!(
                "Row {line} opens a quotation mark that is never closed."
            )));
        }
        sheet.push(line, record.iter().map(unquoted_cell).collect())?;
    }
    Ok(())
}

/// Takes off the quotes that the CSV reader leaves: those after a space, and those of `="007"`,
/// which makes Excel keep the zeros.
fn unquoted_cell(bytes: &[u8]) -> Cell {
    let text = str::from_utf8(bytes).unwrap_or_default().trim();
    let quoted = text.strip_prefix('=').unwrap_or(text);
    match quoted.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if !inner.contains('"') => Cell::of(inner),
        _ => Cell::of(text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sheet(text: &str) -> Spreadsheet {
        read(text.as_bytes()).unwrap()
    }

    #[test]
    fn the_separator_is_the_one_that_makes_rows_equally_wide() {
        assert_eq!(likeliest_separator("a,b\nc;d,e\nf,g\nh,i"), b',');
        assert_eq!(likeliest_separator("a|b\n1|2"), b'|');
        assert_eq!(likeliest_separator("a,b;c\n1,5;2"), b';');
    }

    #[test]
    fn a_column_with_decimal_commas_stays_one_column() {
        assert_eq!(sheet("Sold\n1,5\n2,25").texts(), [["Sold"], ["1,5"], ["2,25"]]);
        assert_eq!(sheet("1,5,7\n2,25,8").width(), 3);
    }

    #[test]
    fn a_declared_separator_is_obeyed_and_its_line_is_counted() {
        let sheet = sheet("SEP=:\na:b,c");
        assert_eq!(sheet.texts(), [["a", "b,c"]]);
        assert_eq!(sheet.rows[0].line, 2);
    }

    #[test]
    fn rows_are_numbered_as_a_spreadsheet_shows_them() {
        let sheet = sheet("a,b\r\n\r\n\"two\r\nlines\",c\r,\rd,e");
        assert_eq!(sheet.rows.iter().map(|row| row.line).collect::<Vec<_>>(), [1, 3, 5]);
    }

    #[test]
    fn padding_and_leftover_quotes_are_taken_off() {
        assert_eq!(sheet("\u{feff}a ;=\"007\"; \"b\";;").texts(), [["a", "007", "b"]]);
    }

    #[test]
    fn an_open_quotation_mark_is_refused_with_its_row() {
        let error = read(b"a,b\nc,\"d\ne,f\n").err().unwrap();
        assert_eq!(error.reason, "Row 2 opens a quotation mark that is never closed.");
    }

    #[test]
    fn other_documents_are_refused() {
        for document in ["%PDF-1.7", " <html>", "ab\0c"] {
            assert!(read(document.as_bytes()).is_err(), "{document}");
        }
    }
}
