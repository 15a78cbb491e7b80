//! Scenario files, in whatever encoding an editor left them.

use super::document::Document;
use crate::error::{Error, Result};
use crate::input::spreadsheet::decoded;

/// In bytes. A larger file is surely something else, and is not worth parsing.
const LARGEST_FILE: usize = 1 << 20;
const BYTE_ORDER_MARK: char = '\u{feff}';
/// Ctrl-Z, with which old editors close a file.
const END_OF_FILE: char = '\u{1a}';

impl Document {
    /// Reads a scenario file.
    pub fn from_file(bytes: &[u8]) -> Result<Self> {
        if bytes.len() > LARGEST_FILE {
            return Err(Error::limit("file", "A scenario file may be at most 1 MB."));
        }
        let reason = "The file is not text in UTF-8 or UTF-16. Save it again as UTF-8.";
        let text = decoded(bytes).ok_or_else(|| Error::input("file", reason))?;
        let padding =
            |c: char| c.is_whitespace() || matches!(c, BYTE_ORDER_MARK | END_OF_FILE | '\0');
        Self::from_json(text.trim_matches(padding), "file")
    }
}
