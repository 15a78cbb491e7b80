//! The one thing that a locale decides here: which marks its numbers have.
//!
//! In a browser or in Node, the platform's locale data says so. Elsewhere a short table stands in.

use std::cell::{Cell, RefCell};

/// Locales that write 1.234,5.
const POINT_GROUPS: &[&str] = &[
    "az", "bs", "ca", "da", "de", "el", "es", "eu", "gl", "hr", "id", "is", "it", "mk", "nl", "pt",
    "ro", "sl", "sr", "tr", "vi", "ar-ma", "ar-dz", "ar-tn", "ar-lb", "ar-ly", "ar-mr", "en-dk",
    "en-be", "en-de", "en-nl",
];
/// Locales that write 1 234,5.
const SPACE_GROUPS: &[&str] = &[
    "af", "be", "bg", "cs", "et", "fi", "fr", "hu", "hy", "ka", "kk", "ky", "lt", "lv", "nb", "nn",
    "no", "pl", "ru", "sk", "sq", "sv", "uk", "uz", "en-za", "en-fi", "en-se",
];
/// Regions that write a decimal point although their language mostly does not.
const DECIMAL_POINT: &[&str] = &[
    "es-mx", "es-us", "es-419", "es-do", "es-gt", "es-hn", "es-ni", "es-pa", "es-pe", "es-pr",
    "es-sv",
];
/// Locales that write 1’234.5.
const APOSTROPHE_GROUPS: &[&str] = &["de-ch", "de-li", "it-ch", "en-ch"];

/// Writes 1234567.5 as a locale does, if it knows that locale.
pub type Platform = fn(&str) -> Option<String>;

thread_local! {
    pub static PLATFORM: Cell<Platform> = const { Cell::new(|_| None) };
    /// Asking the platform is slow, and every cell of a table has the same tag.
    static LATEST: RefCell<Resolved> = const { RefCell::new(Resolved { tag: String::new(), locale: Locale::Comma }) };
}

struct Resolved {
    tag: String,
    locale: Locale,
}

/// How a locale writes one thousand two hundred and thirty-four and a half.
#[derive(Clone, Copy, PartialEq)]
pub enum Locale {
    /// 1,234.5
    Comma,
    /// 1.234,5
    Point,
    /// 1 234,5
    Space,
    /// 1’234.5
    Apostrophe,
}

impl Locale {
    /// From a BCP 47 tag such as `de` or `en-IN`. An unknown tag reads as English does.
    pub fn from_tag(tag: &str) -> Self {
        LATEST.with_borrow_mut(|latest| {
            if latest.tag != tag {
                *latest = Resolved { tag: tag.into(), locale: Self::resolve(tag) };
            }
            latest.locale
        })
    }

    fn resolve(tag: &str) -> Self {
        let tag = tag.to_ascii_lowercase().replace('_', "-");
        match PLATFORM.get()(&tag) {
            Some(sample) => Self::writing(&sample),
            None => Self::listed(&tag),
        }
    }

    /// The locale that writes 1234567.5 as `sample`.
    fn writing(sample: &str) -> Self {
        let has_decimal_comma = sample.ends_with(",5");
        if has_decimal_comma && sample.contains('.') {
            Self::Point
        } else if has_decimal_comma {
            Self::Space
        } else if sample.contains(['\'', '’']) {
            Self::Apostrophe
        } else {
            Self::Comma
        }
    }

    fn listed(tag: &str) -> Self {
        let covers_tag = |entry: &&str| {
            tag.strip_prefix(entry).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
        };
        // The exceptions come before the languages that they belong to.
        let lists = [
            (APOSTROPHE_GROUPS, Self::Apostrophe),
            (DECIMAL_POINT, Self::Comma),
            (POINT_GROUPS, Self::Point),
            (SPACE_GROUPS, Self::Space),
        ];
        let found = lists.into_iter().find(|(list, _)| list.iter().any(covers_tag));
        found.map_or(Self::Comma, |(_, locale)| locale)
    }

    pub fn groups_with(self, mark: char) -> bool {
        matches!((self, mark), (Self::Comma | Self::Apostrophe, ',') | (Self::Point, '.'))
    }

    pub fn writes_decimal_comma(self) -> bool {
        matches!(self, Self::Point | Self::Space)
    }

    /// What its spreadsheets expect between the cells of a CSV file.
    pub fn list_separator(self) -> &'static str {
        if self == Self::Comma { "," } else { ";" }
    }
}
