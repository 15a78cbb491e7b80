//! Checks the shape of loose input that holds only numbers. What they mean is for the models to check.

use super::loose::Loose;
use crate::digits::exact;
use crate::error::{Error, Result, unknown_key};
use crate::spec::{
    Choice, Decided, FORMAT_VERSION, Given, ListCell, ListRow, Method, OptionValue, Policy, Spec,
    Value,
};
use serde::de::{Deserialize, Deserializer};
use std::collections::BTreeMap;

const EXPECTED_VALUE: &str = r#"Must be a number, text, {"interval": [low, high]}, {"fuzzy": [a, b, c, d]} or {"decide": [low, high]}."#;
const EXPECTED_OPTION: &str = "Must be text, a number, true, false, or a list.";

/// The last four are for the readers of text and of saved work.
const KEYS: [&str; 11] = [
    "version",
    "model",
    "method",
    "beyond_paper",
    "params",
    "options",
    "formulas",
    "calendar",
    "locale",
    "view",
    "exercise",
];

pub(super) fn spec(loose: &Loose) -> Result<Spec> {
    let entries = loose.entries("scenario")?;
    if entries.get("version").is_some_and(|version| version.number() != Some(FORMAT_VERSION.into()))
    {
        let reason = format!(
            "Must be the number {FORMAT_VERSION}: this release reads no other format version."
        );
        return Err(Error::input("version", reason));
    }
    let model = entries.get("model").and_then(|model| model.text());
    let mut spec = Spec::new(&model.ok_or_else(|| Error::input("model", "Name a model."))?);
    for (key, loose) in entries {
        match key {
            "method" => spec.method = method(loose)?,
            "beyond_paper" => spec.beyond_paper = switch(loose, key)?,
            "params" => spec.parameters = each_entry(loose, key, given, EXPECTED_VALUE)?,
            "options" => spec.options = each_entry(loose, key, option_value, EXPECTED_OPTION)?,
            "formulas" => spec.formulas = each_entry(loose, key, formula, "Must be text.")?,
            _ if KEYS.contains(&key) => {}
            _ => return Err(unknown_key(key, "key", KEYS.into_iter())),
        }
    }
    Ok(spec)
}

pub(super) fn policy(loose: &Loose) -> Result<Policy> {
    let decided =
        |loose: &Loose| loose.number().map(Decided::Number).or(loose.numbers().map(Decided::Times));
    each_entry(loose, "policy", decided, "Must be a number, or a list of numbers.").map(Policy)
}

/// The rows of a list that is given as its JSON text, as the released `Setting` holds one.
pub fn list_in_text(text: &str) -> Option<OptionValue> {
    text.strip_prefix('[')?;
    option_value(&serde_json::from_str(text).ok()?)
}

fn each_entry<T>(
    object: &Loose,
    field: &str,
    read: fn(&Loose) -> Option<T>,
    expected: &str,
) -> Result<BTreeMap<String, T>> {
    let entry = |(key, value): (&str, &Loose)| {
        Ok((key.to_string(), read(value).ok_or_else(|| Error::input(key, expected))?))
    };
    object.entries(field)?.into_iter().map(entry).collect()
}

fn method(loose: &Loose) -> Result<Method> {
    match loose.text().as_deref() {
        Some("exact") => Ok(Method::Exact),
        Some("published") => Ok(Method::Published),
        _ => Err(Error::input("method", "Must be “exact” or “published”.")),
    }
}

fn switch(loose: &Loose, field: &str) -> Result<bool> {
    match loose {
        Loose::Switch(switch) => Ok(*switch),
        _ => Err(Error::input(field, "Must be true or false.")),
    }
}

fn formula(loose: &Loose) -> Option<String> {
    loose.text().or(loose.number().map(exact))
}

fn given(loose: &Loose) -> Option<Given> {
    value(loose).map(Given::Value).or_else(|| choice(loose).map(Given::Chosen))
}

fn value(loose: &Loose) -> Option<Value> {
    let Loose::Object(object) = loose else { return loose.number().map(Value::Number) };
    let [(kind, numbers)] = &object[..] else { return None };
    match (kind.as_str(), &numbers.numbers()?[..]) {
        ("interval", &[low, high]) => Some(Value::Interval { interval: [low, high] }),
        ("fuzzy", &[a, b, c]) => Some(Value::Fuzzy { fuzzy: [a, b, b, c] }),
        ("fuzzy", &[a, b, c, d]) => Some(Value::Fuzzy { fuzzy: [a, b, c, d] }),
        _ => None,
    }
}

fn choice(loose: &Loose) -> Option<Choice> {
    let Loose::Object(object) = loose else { return None };
    let mut decide = None;
    let mut whole = false;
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

fn option_value(loose: &Loose) -> Option<OptionValue> {
    match loose {
        Loose::Switch(switch) => Some(OptionValue::Switch(*switch)),
        Loose::Number(number) => Some(OptionValue::Number(*number)),
        Loose::Text(text) => list_in_text(text).or_else(|| Some(OptionValue::Word(text.clone()))),
        Loose::List(rows) => Some(OptionValue::List(rows.iter().map(row).collect())),
        Loose::Nothing | Loose::Object(_) => None,
    }
}

fn row(loose: &Loose) -> ListRow {
    match loose {
        Loose::List(cells) => ListRow::Tuple(cells.iter().map(cell).collect()),
        Loose::Object(cells) => {
            ListRow::Record(cells.iter().map(|(key, value)| (key.clone(), cell(value))).collect())
        }
        _ => ListRow::Single(cell(loose)),
    }
}

fn cell(loose: &Loose) -> ListCell {
    match loose {
        Loose::Nothing => ListCell::Empty,
        Loose::Number(number) => ListCell::Number(*number),
        Loose::Text(text) => ListCell::Text(text.clone()),
        _ => ListCell::Unusable,
    }
}

impl<'de> Deserialize<'de> for Policy {
    fn deserialize<D: Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        policy(&Loose::deserialize(input)?).map_err(serde::de::Error::custom)
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        // A decision gives its bounds, so that any parameter of any example is a value.
        let given = given(&Loose::deserialize(input)?);
        given.map(|given| given.value()).ok_or_else(|| serde::de::Error::custom(EXPECTED_VALUE))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(json: &str) -> Result<Spec> {
        spec(&serde_json::from_str(json).unwrap())
    }

    #[test]
    fn a_triangular_fuzzy_number_repeats_its_peak() {
        let spec = read(r#"{"model": "any", "params": {"a": {"fuzzy": [1, 2, 4]}}}"#).unwrap();
        assert_eq!(spec.value("a"), Some(Value::Fuzzy { fuzzy: [1.0, 2.0, 2.0, 4.0] }));
    }

    #[test]
    fn a_list_may_come_as_its_json_text() {
        let spec = read(r#"{"model": "any", "options": {"d": "[1, 2]"}}"#).unwrap();
        assert_eq!(spec.options["d"], OptionValue::numbers(&[1.0, 2.0]));
    }

    #[test]
    fn each_fault_of_shape_names_its_field() {
        for (json, field) in [
            (r#"{}"#, "model"),
            (r#"{"model": "any", "version": 2}"#, "version"),
            (r#"{"model": "any", "parms": {}}"#, "parms"),
            (r#"{"model": "any", "params": {"a": [1, 2]}}"#, "a"),
            (r#"{"model": "any", "params": {"b": 1, "b": 2}}"#, "b"),
        ] {
            assert_eq!(read(json).unwrap_err().field, field);
        }
    }
}
