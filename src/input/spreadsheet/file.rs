//! Tells a workbook from text by a file's first bytes, whatever its name, and reads it.

use super::cells::{Found, Spreadsheet, refusal};
use super::{text, workbook};
use crate::error::{Error, Result};

/// In bytes.
const LARGEST_FILE: usize = 20 << 20;
/// How Microsoft's compound files start: an .xls, or an encrypted .xlsx.
const COMPOUND_FILE: [u8; 4] = [0xd0, 0xcf, 0x11, 0xe0];

fn is_zip(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'K', 1..=7, ..])
}

impl Spreadsheet {
    /// Of several sheets, it reads the first visible one that `is_wanted`, or else the first.
    pub fn read(bytes: &[u8], is_wanted: impl Fn(&Self) -> bool) -> Result<Self> {
        Ok(Self::search(bytes, |sheet| is_wanted(sheet).then_some(()))?.sheet)
    }

    /// The first visible sheet in which `find` finds something, or else the first.
    pub fn search<T>(bytes: &[u8], find: impl Fn(&Self) -> Option<T>) -> Result<Found<T>> {
        if bytes.len() > LARGEST_FILE {
            return Err(Error::limit("file", "A table may be at most 20 MB."));
        }
        if bytes.starts_with(&COMPOUND_FILE) {
            return Err(refusal(
                "This is an .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.",
            ));
        }
        let read = if is_zip(bytes) {
            workbook::search(bytes, find)?
        } else {
            let sheet = text::read(bytes)?;
            Found { found: find(&sheet), sheet }
        };
        if read.sheet.rows.is_empty() { Err(refusal("The table is empty.")) } else { Ok(read) }
    }

    #[cfg(test)]
    pub(super) fn of_text(text: &str) -> Self {
        text::read(text.as_bytes()).unwrap()
    }
}
