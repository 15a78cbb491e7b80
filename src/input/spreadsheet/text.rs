//! Delimited text, whose encoding and separator are worked out from the text itself.

use super::{Cell, Spreadsheet, refusal};
use crate::error::Result;
use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9f. The rest of it is Latin-1.
const WINDOWS: &str = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
/// The rows from which the separator is told.
const SAMPLE: usize = 200;

/// Text in UTF-8 or UTF-16, with or without a byte-order mark.
pub fn decoded(bytes: &[u8]) -> Option<String> {
    let wide = |order: fn([u8; 2]) -> u16| {
        let (pairs, _) = bytes.as_chunks();
        char::decode_utf16(pairs.iter().map(|pair| order(*pair))).map(|unit| unit.ok()).collect()
    };
    // Text mostly starts with an ASCII character, so a zero byte gives away unmarked UTF-16.
    match bytes {
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => wide(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => wide(u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    }
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes())
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = csv::ByteRecord> {
    reader(text, separator).into_byte_records().flatten()
}

/// The separator under which most rows are equally wide. A comma also stands in numbers, so it
/// must do clearly better than the others, and it cannot split one column of numbers from its heading.
fn separator_of(text: &str) -> u8 {
    let score = |separator: u8| {
        let widths: Vec<usize> =
            records(text, separator).take(SAMPLE).map(|row| row.len()).collect();
        let alike = |width: &usize| widths.iter().filter(|other| *other == width).count();
        let most = widths.iter().filter(|width| **width > 1).map(alike).max().unwrap_or(0);
        let splits_words = || {
            records(text, separator).take(SAMPLE).any(|row| {
                row.len() > 1
                    && row
                        .iter()
                        .any(|cell| cell.iter().any(|byte| !b"0123456789. ".contains(byte)))
            })
        };
        match separator {
            b',' if widths.len() > 1
                && !splits_words()
                && !widths.iter().all(|width| *width > 2) =>
            {
                0
            }
            b',' => most,
            _ => 2 * most,
        }
    };
    let scores = [b'\t', b';', b'|', b','].map(|separator| (separator, score(separator)));
    scores.into_iter().fold((b'\t', 0), |best, next| if next.1 > best.1 { next } else { best }).0
}

pub fn read(bytes: &[u8]) -> Result<Spreadsheet> {
    let mut sheet = Spreadsheet::default();
    let text = decoded(bytes).unwrap_or_else(|| {
        sheet.notes.push(
            "The text is read as Windows-1252. If names look wrong, save it as UTF-8.".into(),
        );
        let special = |byte: u8| WINDOWS.chars().nth(usize::from(byte.checked_sub(0x80)?));
        bytes.iter().map(|byte| special(*byte).unwrap_or(char::from(*byte))).collect()
    });
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\0');
    if text.contains('\0') || text.starts_with("%PDF") || text.trim_start().starts_with('<') {
        return Err(refusal("This is not a table. Save it as CSV in UTF-8, or as .xlsx."));
    }
    let text: Cow<str> = if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    };
    let (first, rest) = text.split_once('\n').unwrap_or((&text, ""));
    let (text, separator, mut line) = match first.trim_start_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', given @ 1..=0x7f, ..] => (rest, *given, 1),
        _ => (&*text, separator_of(&text), 0),
    };
    sheet.separator = Some(separator);
    let (mut reader, mut record) = (reader(text, separator), csv::ByteRecord::new());
    while reader.read_byte_record(&mut record).unwrap_or(false) {
        // The reader passes over empty lines, which a spreadsheet counts.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        line += 1 + text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        let runs_on = |cell: &[u8]| cell.contains(&b'\n') && text.as_bytes().ends_with(cell);
        if reader.position().byte() as usize == text.len() && record.iter().any(runs_on) {
            return Err(refusal(format!(
                "Row {line} opens a quotation mark that is never closed."
            )));
        }
        let cell = |cell: &[u8]| {
            let text = str::from_utf8(cell).unwrap_or_default().trim();
            // Excel keeps 007 as text when it is written ="007", and a space may come before a quote.
            let quoted = text
                .strip_prefix('=')
                .unwrap_or(text)
                .strip_prefix('"')
                .and_then(|rest| rest.strip_suffix('"'));
            Cell::of(quoted.filter(|inner| !inner.contains('"')).unwrap_or(text))
        };
        sheet.push(line, record.iter().map(cell).collect())?;
    }
    Ok(sheet)
}
