//! Takes the text out of loose input, and leaves the numbers for `scenario` to check.

use crate::units::{Count, TimeUnit, Calendar};
use super::{Written};
use crate::error::{Error, Result};
use crate::input::field::{format_value, parse_value};
use crate::spec::{Loose, Policy, Scenario, Value};
use serde::de::{Deserialize, Deserializer};

type Texts = Vec<(String, String)>;

fn entry<'a>(object: &'a mut Loose, key: &str) -> Option<&'a mut Loose> {
    let Loose::Object(entries) = object else { return None };
    entries.iter_mut().find(|entry| entry.0 == key).map(|entry| &mut entry.1)
}

/// A value's text, if it has any: all of it, or an end of an interval or a fuzzy number.
fn text_of(value: &Loose, locale: &str) -> Option<String> {
    let end = |end: &Loose| match end {
        Loose::Text(text) => Some(text.clone()),
        _ => end.number().map(|number| format_value(&Value::Number(number), locale)),
    };
    match value {
        Loose::Text(text) => Some(text.clone()),
        Loose::Object(entries) => match &entries[..] {
            [(kind, Loose::List(ends))] if ends.iter().any(|end| matches!(end, Loose::Text(_))) => {
                let list = ends.iter().map(end).collect::<Option<Vec<_>>>()?.join("; ");
                match (kind.as_str(), ends.len()) {
                    ("interval", 2) => Some(format!("[{list}]")),
                    ("fuzzy", 3 | 4) => Some(format!("({list})")),
                    _ => None,
                }
            }
            _ => None,
        },
        _ => None,
    }
}

/// Moves an object's texts out, and leaves a zero for each, so that a key given twice is noticed.
fn take_texts(object: Option<&mut Loose>, place: &str, locale: &str, texts: &mut Texts) {
    let Some(Loose::Object(entries)) = object else { return };
    for (name, value) in entries {
        if let Some(bounds) = entry(value, "decide") {
            let interval = Loose::Object(vec![("interval".into(), bounds.clone())]);
            if let Some(text) = text_of(bounds, locale).or(text_of(&interval, locale)) {
                texts.push((format!("{place}.{name}"), text));
                *bounds = Loose::List(vec![Loose::Number(0.0); 2]);
            }
        } else if let Some(text) = text_of(value, locale) {
            texts.push((format!("{place}.{name}"), text));
            *value = Loose::Number(0.0);
        }
    }
}

/// Moves the text of the tiers' cells out. A whole price list in one text is returned.
fn take_tiers(tiers: &mut Loose, texts: &mut Texts) -> Option<String> {
    let Loose::List(rows) = tiers else {
        let Loose::Text(list) = tiers.clone() else { return None };
        *tiers = Loose::Nothing;
        return Some(list);
    };
    for (row, cells) in rows.iter_mut().enumerate() {
        let Loose::List(cells) = cells else { continue };
        for (column, cell) in cells.iter_mut().enumerate() {
            if let Loose::Text(text) = cell {
                texts.push((format!("tiers.{row}.{column}"), std::mem::take(text)));
                *cell = Loose::Number(0.0);
            }
        }
    }
    None
}

fn calendar(loose: &Loose, texts: &mut Texts) -> Result<Calendar> {
    let mut calendar = Calendar::default();
    for (key, value) in loose.entries("calendar")? {
        match (key, value) {
            ("unit", _) => {
                let named =
                    if let Loose::Text(name) = value { TimeUnit::named(name) } else { None };
                let reason = "Must be year, quarter, month, week, day or hour.";
                calendar.unit = Some(named.ok_or_else(|| Error::input("calendar.unit", reason))?);
            }
            (_, Loose::Text(text)) => {
                calendar.set(Count::named(key)?, None)?;
                texts.push((format!("calendar.{key}"), text.clone()));
            }
            _ => calendar.set(Count::named(key)?, Some(value.number().unwrap_or(f64::NAN)))?,
        }
    }
    Ok(calendar)
}

impl Written {
    pub(crate) fn from_loose(mut loose: Loose) -> Result<Self> {
        let locale = match entry(&mut loose, "locale") {
            Some(Loose::Text(tag)) => Some(tag.clone()),
            None | Some(Loose::Nothing) => None,
            Some(_) => return Err(Error::input("locale", "Must be a tag such as “de-DE”.")),
        };
        let (tag, mut texts, mut price_list) =
            (locale.as_deref().unwrap_or_default(), Texts::new(), None);
        take_texts(entry(&mut loose, "params"), "params", tag, &mut texts);
        if let Some(options) = entry(&mut loose, "options") {
            price_list = entry(options, "tiers").and_then(|tiers| take_tiers(tiers, &mut texts));
            if let Some(weight) = entry(options, "weight")
                && let Loose::Text(text) = weight
                && let Ok(Value::Number(share)) = parse_value(text, tag)
            {
                *weight = Loose::Number(share);
            }
        }
        let given = entry(&mut loose, "calendar").filter(|given| !matches!(given, Loose::Nothing));
        let calendar =
            given.map_or(Ok(Calendar::default()), |given| calendar(given, &mut texts))?;
        let mut written = Self { calendar, locale, ..loose.scenario()?.into() };
        for name in texts.iter().filter_map(|(key, _)| key.strip_prefix("params.")) {
            written.scenario.params.remove(name);
        }
        written.texts.extend(texts);
        written.take_list_texts();
        match price_list {
            Some(list) => written.with_price_list(&list),
            None => Ok(written),
        }
    }

    /// The scenario in numbers, and a policy that may be text too, such as "monthly".
    #[cfg_attr(not(target_arch = "wasm32"), expect(dead_code))]
    pub(crate) fn read_with_loose(mut self, mut policy: Loose) -> Result<(Scenario, Policy)> {
        let mut texts = Texts::new();
        take_texts(Some(&mut policy), "trial", self.locale(), &mut texts);
        self.texts.extend(texts);
        self.read_with(policy.policy()?)
    }
}

impl<'de> Deserialize<'de> for Written {
    fn deserialize<D: Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        Self::from_loose(Loose::deserialize(input)?).map_err(serde::de::Error::custom)
    }
}

impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        let read = Written::deserialize(input)?.read_with(Policy::default());
        read.map(|read| read.0).map_err(serde::de::Error::custom)
    }
}
