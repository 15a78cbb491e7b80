//! Checks the shape of loose input. What the values mean is for the models to check.

use crate::error::{unknown_key, Error, Result};
use super::{Choice, Decided, FORMAT_VERSION, Loose, Method, Policy, Scenario, Setting, Value};
use serde::de::{Deserialize, Deserializer};
use std::collections::{BTreeMap};

const EXPECTED_VALUE: &str = r#"Must be a number, text, {"interval": [low, high]}, {"fuzzy": [a, b, c, d]} or {"decide": [low, high]}."#;

impl Loose {
    /// The entries of an object. A key set to null counts as absent.
    pub fn entries(&self, field: &str) -> Result<BTreeMap<&str, &Loose>> {
        let Loose::Object(object) = self else {
            return Err(Error::input(field, "Must be an object of names and values."));
        };
        let mut entries = BTreeMap::new();
        for (key, value) in object.iter().filter(|entry| !matches!(entry.1, Loose::Nothing)) {
            if entries.insert(key.as_str(), value).is_some() {
                return Err(Error::input(key, "Is given twice."));
            }
        }
        Ok(entries)
    }

    fn each_entry<T>(
        &self,
        field: &str,
        read: fn(&Loose) -> Option<T>,
        expected: &str,
    ) -> Result<BTreeMap<String, T>> {
        let mut entries = BTreeMap::new();
        for (key, value) in self.entries(field)? {
            entries.insert(key.into(), read(value).ok_or_else(|| Error::input(key, expected))?);
        }
        Ok(entries)
    }

    pub fn number(&self) -> Option<f64> {
        if let Loose::Number(number) = self { Some(*number) } else { None }
    }

    fn text(&self) -> Option<String> {
        if let Loose::Text(text) = self { Some(text.clone()) } else { None }
    }

    fn list<T>(&self, read: fn(&Loose) -> Option<T>) -> Option<Vec<T>> {
        if let Loose::List(items) = self { items.iter().map(read).collect() } else { None }
    }

    /// A list of numbers.
    pub fn numbers(&self) -> Option<Vec<f64>> {
        self.list(Loose::number)
    }

    fn value(&self) -> Option<Value> {
        let Loose::Object(object) = self else { return self.number().map(Value::Number) };
        let [(kind, numbers)] = &object[..] else { return None };
        match (kind.as_str(), &numbers.numbers()?[..]) {
            ("interval", &[low, high]) => Some(Value::Interval { interval: [low, high] }),
            ("fuzzy", &[a, b, c]) => Some(Value::Fuzzy { fuzzy: [a, b, b, c] }),
            ("fuzzy", &[a, b, c, d]) => Some(Value::Fuzzy { fuzzy: [a, b, c, d] }),
            _ => None,
        }
    }

    fn choice(&self) -> Option<Choice> {
        let Loose::Object(object) = self else { return None };
        let (mut decide, mut whole) = (None, false);
        for (key, value) in object {
            match (key.as_str(), value) {
                ("decide", _) => decide = value.numbers()?.try_into().ok(),
                ("whole", Loose::Switch(switch)) => whole = *switch,
                ("whole", Loose::Nothing) => {}
                _ => return None,
            }
        }
        Some(Choice { decide: decide?, whole })
    }

    fn setting(&self) -> Option<Setting> {
        match self {
            Loose::Switch(switch) => Some(Setting::Switch(*switch)),
            Loose::Number(number) => Some(Setting::Number(*number)),
            Loose::Text(choice) => Some(Setting::Choice(choice.clone())),
            Loose::List(rows) => Some(Setting::of_rows(rows.clone())),
            _ => None,
        }
    }

    /// The input as a policy.
    pub fn policy(&self) -> Result<Policy> {
        let decided = |loose: &Loose| {
            loose.number().map(Decided::Number).or(loose.numbers().map(Decided::Times))
        };
        self.each_entry("policy", decided, "Must be a number, or a list of numbers.").map(Policy)
    }

    /// The input as a scenario. What only text needs, and the `view` of a saved file, are passed over.
    pub fn scenario(&self) -> Result<Scenario> {
        const KEYS: [&str; 10] = [
            "version", "model", "method", "params", "options", "formulas", "calendar", "locale",
            "view", "exercise",
        ];
        let entries = self.entries("scenario")?;
        if entries.get("version").is_some_and(|v| v.number() != Some(f64::from(FORMAT_VERSION))) {
            let reason = format!(
                "Must be the number {FORMAT_VERSION}: this release reads no other format version."
            );
            return Err(Error::input("version", reason));
        }
        let model = entries.get("model").and_then(|model| model.text());
        let mut scenario = Scenario::new(&model.ok_or(Error::input("model", "Name a model."))?);
        for (key, loose) in entries {
            match key {
                "method" => {
                    scenario.method = match loose.text().as_deref() {
                        Some("exact") => Method::Exact,
                        Some("published") => Method::Published,
                        _ => return Err(Error::input(key, "Must be “exact” or “published”.")),
                    }
                }
                "params" => {
                    for (name, given) in loose.entries(key)? {
                        scenario = match (given.value(), given.choice()) {
                            (Some(value), _) => scenario.with(name, value),
                            (_, Some(choice)) => scenario.deciding(name, choice),
                            _ => return Err(Error::input(name, EXPECTED_VALUE)),
                        };
                    }
                }
                "options" => {
                    let expected = "Must be text, a number, true, false, or a list.";
                    scenario.options.extend(loose.each_entry(key, Loose::setting, expected)?);
                }
                "formulas" => {
                    let text =
                        |loose: &Loose| loose.text().or(loose.number().map(crate::digits::exact));
                    scenario.formulas = loose.each_entry(key, text, "Must be text.")?;
                }
                _ if KEYS.contains(&key) => {}
                _ => return Err(unknown_key(key, "key", KEYS.into_iter())),
            }
        }
        Ok(scenario)
    }
}

impl<'de> Deserialize<'de> for Policy {
    fn deserialize<D: Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        Loose::deserialize(input)?.policy().map_err(serde::de::Error::custom)
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        // A decision is held as its bounds, so any parameter of any example is a value.
        let loose = Loose::deserialize(input)?;
        let bounds = loose.choice().map(|choice| Value::Interval { interval: choice.decide });
        loose.value().or(bounds).ok_or_else(|| serde::de::Error::custom(EXPECTED_VALUE))
    }
}
