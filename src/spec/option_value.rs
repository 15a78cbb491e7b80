//! The value of an option.

use super::list::{ListCell, ListRow};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum OptionValue {
    Switch(bool),
    Number(f64),
    /// One of the option's choices.
    Word(String),
    List(Vec<ListRow>),
}

impl OptionValue {
    /// A list with one number in each row.
    pub fn numbers(numbers: &[f64]) -> Self {
        Self::List(
            numbers.iter().map(|&number| ListRow::Single(ListCell::Number(number))).collect(),
        )
    }

    /// A list with two numbers in each row.
    pub fn pairs(pairs: &[[f64; 2]]) -> Self {
        Self::List(
            pairs.iter().map(|pair| ListRow::Tuple(pair.map(ListCell::Number).into())).collect(),
        )
    }

    /// A list of objects, each a name and its numbers.
    pub fn objects(objects: &[(&str, &[(&str, f64)])]) -> Self {
        let record = |&(name, numbers): &(&str, &[(&str, f64)])| {
            let mut cells = vec![("name".to_string(), ListCell::Text(name.into()))];
            cells.extend(
                numbers.iter().map(|&(key, number)| (key.into(), ListCell::Number(number))),
            );
            ListRow::Record(cells)
        };
        Self::List(objects.iter().map(record).collect())
    }

    /// The rows of a list in which each is two numbers.
    pub fn as_pairs(&self) -> Option<Vec<[f64; 2]>> {
        let Self::List(rows) = self else { return None };
        rows.iter().map(ListRow::pair).collect()
    }
}

impl From<bool> for OptionValue {
    fn from(is_on: bool) -> Self {
        Self::Switch(is_on)
    }
}

impl From<f64> for OptionValue {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for OptionValue {
    fn from(word: &str) -> Self {
        Self::Word(word.into())
    }
}
