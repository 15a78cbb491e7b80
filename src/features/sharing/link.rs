//! Links: `v1.<Adler-32 in hex>.<the document's JSON in URL-safe base64>`, after the `#`.
//!
//! The checksum comes first, so that a link cut anywhere is noticed, and never misread.

use super::document::Document;
use crate::error::{Error, Result};
use crate::spec::FORMAT_VERSION;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;

/// In characters. It leaves room for long lists, and stays within what browsers take.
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
    check_length(&link)?;
    Ok(link)
}

impl Document {
    /// Reads a link, or the part of it after `#`.
    pub fn from_link(link: &str) -> Result<Self> {
        check_length(link)?;
        let fragment = fragment_of(link);
        let mut parts = fragment.splitn(3, '.');
        let version = parts.next().and_then(|part| part.strip_prefix('v')?.parse::<u32>().ok());
        if version.is_some_and(|version| version > FORMAT_VERSION) {
            return Err(Error::input("link", "The link was made by a newer release of LotLab."));
        }
        if version == Some(FORMAT_VERSION)
            && let (Some(checksum), Some(payload)) = (parts.next(), parts.next())
            && let Some(json) = verified(checksum, payload)
        {
            return Self::from_json(&json, "link");
        }
        let reason = "The link is cut short or damaged. Ask for it again, and copy all of it.";
        Err(Error::input("link", reason))
    }
}

/// The part after `#`. Mail programs wrap long lines, and take a sentence's last stop or bracket
/// into the link; both are undone.
fn fragment_of(link: &str) -> String {
    let fragment = link.rsplit_once('#').map_or(link, |(_, fragment)| fragment);
    let unwrapped = fragment.replace("%20", "").replace(char::is_whitespace, "");
    unwrapped.trim_end_matches(['.', ',', ')', '>']).into()
}

/// The text that `payload` encodes, if it has this checksum.
fn verified(checksum: &str, payload: &str) -> Option<String> {
    let checksum = u32::from_str_radix(checksum, 16).ok()?;
    let text = String::from_utf8(BASE64.decode(payload).ok()?).ok()?;
    (adler2::adler32_slice(text.as_bytes()) == checksum).then_some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_holds_the_version_the_checksum_and_the_text() {
        // Adler's sums for the bytes 123 and 125 are 249, and 124 + 249 = 373.
        assert_eq!(to_link("{}").unwrap(), "v1.017500f9.e30");
        assert_eq!(verified("017500f9", "e30").as_deref(), Some("{}"));
        assert_eq!(verified("017500f9", "ew"), None);
    }

    #[test]
    fn what_a_mail_program_adds_is_dropped() {
        assert_eq!(fragment_of("(index.html#v1.0175\r\n00f9.%20e30)."), "v1.017500f9.e30");
    }
}
