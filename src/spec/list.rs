//! Options that are lists: of numbers, of pairs, or of objects.
//!
//! Programs match on [`Setting`], so it cannot grow. A list that is not rows of two numbers is
//! therefore held as its JSON text, in place of a choice.

use super::{Loose, Scenario, Setting};
use serde::{Serialize, Serializer};

impl Setting {
    /// A list of numbers, such as the demands of `lot-sizing`.
    pub fn numbers(numbers: &[f64]) -> Self {
        Self::of_rows(numbers.iter().copied().map(Loose::Number).collect())
    }

    /// A list of objects, each a name and its numbers, such as the items of `items`.
    pub fn objects(objects: &[(&str, &[(&str, f64)])]) -> Self {
        let object = |(name, numbers): &(&str, &[(&str, f64)])| {
            let entries = numbers.iter().map(|&(key, number)| (key.into(), Loose::Number(number)));
            Loose::Object(
                [("name".into(), Loose::Text((*name).into()))].into_iter().chain(entries).collect(),
            )
        };
        Self::of_rows(objects.iter().map(object).collect())
    }

    pub(crate) fn of_rows(rows: Vec<Loose>) -> Self {
        let pairs: Option<Vec<[f64; 2]>> =
            rows.iter().map(|row| row.numbers()?.try_into().ok()).collect();
        pairs.map_or_else(
            || Self::Choice(serde_json::to_string(&rows).unwrap_or_default()),
            Self::Tiers,
        )
    }

    pub(crate) fn is_list(&self) -> bool {
        matches!(self, Self::Tiers(_))
            || matches!(self, Self::Choice(text) if text.starts_with('['))
    }

    /// The rows, if it is a list.
    pub(crate) fn rows(&self) -> Option<Vec<Loose>> {
        match self {
            Self::Tiers(pairs) => {
                Some(pairs.iter().map(|pair| Loose::List(pair.map(Loose::Number).into())).collect())
            }
            Self::Choice(text) if self.is_list() => match serde_json::from_str(text) {
                Ok(Loose::List(rows)) => Some(rows),
                _ => None,
            },
            _ => None,
        }
    }
}

impl Scenario {
    pub(crate) fn rows(&self, option: &str) -> Option<Vec<Loose>> {
        self.options.get(option)?.rows()
    }
}

impl Loose {
    /// A row's cell: by its key, by its place, or, with no key, the row itself.
    pub fn cell(&self, key: &str) -> Option<&Loose> {
        let cell = match self {
            _ if key.is_empty() => Some(self),
            Loose::Object(entries) => {
                entries.iter().find(|entry| entry.0 == key).map(|entry| &entry.1)
            }
            Loose::List(cells) => cells.get(key.parse::<usize>().ok()?),
            _ => None,
        };
        cell.filter(|cell| !matches!(cell, Loose::Nothing))
    }

    pub fn set_cell(&mut self, key: &str, cell: Loose) {
        match (self, key.parse::<usize>()) {
            (row, _) if key.is_empty() => *row = cell,
            (Loose::Object(entries), _) => {
                entries.retain(|entry| entry.0 != key);
                entries.extend((!matches!(cell, Loose::Nothing)).then(|| (key.into(), cell)));
            }
            (Loose::List(cells), Ok(place)) if place < cells.len() => cells[place] = cell,
            _ => {}
        }
    }
}

impl Serialize for Loose {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Loose::Nothing => serializer.serialize_unit(),
            Loose::Switch(switch) => serializer.serialize_bool(*switch),
            Loose::Number(number) => serializer.serialize_f64(*number),
            Loose::Text(text) => serializer.serialize_str(text),
            Loose::List(items) => serializer.collect_seq(items),
            Loose::Object(entries) => {
                serializer.collect_map(entries.iter().map(|(key, value)| (key, value)))
            }
        }
    }
}

impl Serialize for Setting {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match (self, self.rows()) {
            (_, Some(rows)) => serializer.collect_seq(rows),
            (Self::Switch(switch), _) => serializer.serialize_bool(*switch),
            (Self::Number(number), _) => serializer.serialize_f64(*number),
            (Self::Choice(word), _) => serializer.serialize_str(word),
            (Self::Tiers(_), _) => serializer.serialize_unit(),
        }
    }
}
