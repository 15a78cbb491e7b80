//! Links: `v1.<Adler-32 in hex>.<the document's JSON in URL-safe base64>`, after the `#`.
//!
//! The checksum comes first, so that a link cut anywhere is noticed, and never misread.

use super::Document;
use crate::error::{Error, Result};
use crate::spec::FORMAT_VERSION;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;

const LONGEST_LINK: usize = 200_000;

fn check_length(link: &str) -> Result<()> {
    if link.len() > LONGEST_LINK {
        return Err(Error::limit(
            "link",
            format!("A link may be at most {LONGEST_LINK} characters long."),
        ));
    }
    Ok(())
}

/// The fragment, without its `#`, that holds a document given as JSON.
pub fn to_link(json: &str) -> Result<String> {
    let checksum = adler2::adler32_slice(json.as_bytes());
    let link = format!("v{FORMAT_VERSION}.{checksum:08x}.{}", BASE64.encode(json));
    check_length(&link).map(|()| link)
}

impl Document {
    /// Reads a link, or the part of it after `#`.
    pub fn from_link(link: &str) -> Result<Self> {
        check_length(link)?;
        // Mail programs wrap long lines, and take a sentence's last stop or bracket into the link.
        let fragment = link
            .rsplit('#')
            .next()
            .unwrap_or_default()
            .replace("%20", "")
            .replace(char::is_whitespace, "");
        let mut parts = fragment.trim_end_matches(['.', ',', ')', '>']).splitn(3, '.');
        let version = parts.next().and_then(|part| part.strip_prefix('v')?.parse::<u32>().ok());
        if version.is_some_and(|version| version > FORMAT_VERSION) {
            return Err(Error::input("link", "The link was made by a newer release of LotLab."));
        }
        let checksum = parts.next().and_then(|part| u32::from_str_radix(part, 16).ok());
        let json = (parts.next().and_then(|part| BASE64.decode(part).ok()))
            .filter(|bytes| {
                version == Some(FORMAT_VERSION) && checksum == Some(adler2::adler32_slice(bytes))
            })
            .and_then(|bytes| String::from_utf8(bytes).ok());
        let reason = "The link is cut short or damaged. Ask for it again, and copy all of it.";
        Self::from_json(&json.ok_or_else(|| Error::input("link", reason))?, "link")
    }
}
