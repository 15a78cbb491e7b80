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
        let wide = |order: fn([u8; 2]) -> u16| {
            let (pairs, _) = bytes.as_chunks();
            char::decode_utf16(pairs.iter().map(|pair| order(*pair)))
                .map(|unit| unit.ok())
                .collect()
        };
        // JSON starts with an ASCII character, so a zero byte gives away unmarked UTF-16.
        let text: Option<String> = match bytes {
            [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => wide(u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => wide(u16::from_be_bytes),
            _ => String::from_utf8(bytes.to_vec()).ok(),
        };
        let reason = "The file is not text in UTF-8 or UTF-16. Save it again as UTF-8.";
        let text = text.ok_or_else(|| Error::input("file", reason))?;
        let padding = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}' | '\0');
        Self::from_json(text.trim_matches(padding), "file")
    }
}
