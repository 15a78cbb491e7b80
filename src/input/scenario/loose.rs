//! Input of any shape, held as it came, so that checking it can name the field at fault.
//!
//! `serde_json::Value` would not do: it turns a NaN from JavaScript into null, and it follows a
//! circular object until the stack runs out.

use crate::error;
use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use std::collections::BTreeMap;
use std::fmt;

const DEEPEST: usize = 12;
const LONGEST_LIST: usize = 10_000;

/// A JSON-like value.
#[derive(Clone, Debug)]
pub enum Loose {
    Nothing,
    Switch(bool),
    Number(f64),
    Text(String),
    List(Vec<Loose>),
    Object(Vec<(String, Loose)>),
}

impl Loose {
    /// What an error says of a list that is too long, after its key in quotation marks.
    pub const TOO_LONG: &str = " holds more than 10000 items";

    pub fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    pub fn text(&self) -> Option<String> {
        if let Self::Text(text) = self { Some(text.clone()) } else { None }
    }

    /// A list of numbers.
    pub fn numbers(&self) -> Option<Vec<f64>> {
        let Self::List(items) = self else { return None };
        items.iter().map(Self::number).collect()
    }

    /// The entries of an object. A key set to null counts as absent.
    pub fn entries(&self, field: &str) -> error::Result<BTreeMap<&str, &Loose>> {
        let Self::Object(object) = self else {
            return Err(error::Error::input(field, "Must be an object of names and values."));
        };
        let mut entries = BTreeMap::new();
        for (key, value) in object.iter().filter(|(_, value)| !matches!(value, Self::Nothing)) {
            if entries.insert(key.as_str(), value).is_some() {
                return Err(error::Error::input(key, "Is given twice."));
            }
        }
        Ok(entries)
    }

    pub fn entry_mut(&mut self, key: &str) -> Option<&mut Loose> {
        let Self::Object(entries) = self else { return None };
        entries.iter_mut().find(|(own, _)| own == key).map(|(_, value)| value)
    }
}

impl<'de> Deserialize<'de> for Loose {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Depth(0).deserialize(deserializer)
    }
}

struct Depth(usize);

impl<'de> DeserializeSeed<'de> for Depth {
    type Value = Loose;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Loose, D::Error> {
        if self.0 > DEEPEST {
            return Err(D::Error::custom("it is nested too deeply"));
        }
        deserializer.deserialize_any(self)
    }
}

fn check_length<E: Error>(length: usize) -> Result<(), E> {
    if length > LONGEST_LIST {
        Err(E::custom(format_args!("it{}", Loose::TOO_LONG)))
    } else {
        Ok(())
    }
}

impl<'de> Visitor<'de> for Depth {
    type Value = Loose;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("plain data")
    }

    fn visit_unit<E>(self) -> Result<Loose, E> {
        Ok(Loose::Nothing)
    }

    fn visit_bool<E>(self, switch: bool) -> Result<Loose, E> {
        Ok(Loose::Switch(switch))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Loose, E> {
        Ok(Loose::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Loose, E> {
        Ok(Loose::Number(number as f64))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Loose, E> {
        Ok(Loose::Number(number))
    }

    fn visit_str<E>(self, text: &str) -> Result<Loose, E> {
        Ok(Loose::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Loose, A::Error> {
        let mut list = Vec::new();
        while let Some(item) = items.next_element_seed(Depth(self.0 + 1))? {
            list.push(item);
            check_length(list.len())?;
        }
        Ok(Loose::List(list))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Loose, A::Error> {
        let mut object = Vec::new();
        while let Some(key) = entries.next_key::<String>()? {
            let named = |error: A::Error| {
                if error.to_string().contains(&format!("it{}", Loose::TOO_LONG)) {
                    Error::custom(format_args!("“{key}”{}", Loose::TOO_LONG))
                } else {
                    error
                }
            };
            let value = entries.next_value_seed(Depth(self.0 + 1)).map_err(named)?;
            object.push((key, value));
            check_length(object.len())?;
        }
        Ok(Loose::Object(object))
    }
}
