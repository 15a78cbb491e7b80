//! Scenario files, in whatever encoding an editor left them.

use super::Document;
use crate::error::{Error, Result};

const LARGEST_FILE: usize = 1 << 20;

impl Document {
    /// Reads a scenario file.
    pub fn from_file(bytes: &[u8]) -> Result<Self> {
        if bytes.len() > LARGEST_FILE {
            return Err(Error::limit("file", "A scenario file may be at most 1 MB."));
        }
        let reason = "The file is not text in UTF-8 or UTF-16. Save it again as UTF-8.";
        let text = crate::input::spreadsheet::decoded(bytes)
            .ok_or_else(|| Error::input("file", reason))?;
        let padding = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}' | '\0');
        Self::from_json(text.trim_matches(padding), "file")
    }
}
