//! The rows of an option that is a list. They keep whatever was given, since work may be saved
//! halfway; a model's grid says later which cell is at fault.

use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};
use tsify::Tsify;

/// Where a cell stands in its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, Tsify)]
#[serde(untagged)]
pub enum CellKey<Name> {
    /// The row is the cell.
    Whole,
    Place(usize),
    Name(Name),
}

#[derive(Clone, Debug, PartialEq)]
pub enum ListCell {
    Empty,
    Number(f64),
    Text(String),
    /// Anything else, such as a list within the list.
    Unusable,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ListRow {
    Single(ListCell),
    Tuple(Vec<ListCell>),
    Record(Vec<(String, ListCell)>),
}

impl CellKey<String> {
    pub fn borrowed(&self) -> CellKey<&str> {
        match self {
            Self::Whole => CellKey::Whole,
            Self::Place(place) => CellKey::Place(*place),
            Self::Name(name) => CellKey::Name(name),
        }
    }
}

impl CellKey<&str> {
    pub fn owned(self) -> CellKey<String> {
        match self {
            Self::Whole => CellKey::Whole,
            Self::Place(place) => CellKey::Place(place),
            Self::Name(name) => CellKey::Name(name.into()),
        }
    }
}

impl ListCell {
    pub fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }
}

impl ListRow {
    pub fn cell(&self, key: CellKey<&str>) -> &ListCell {
        let found = match (self, key) {
            (Self::Single(cell), CellKey::Whole) => Some(cell),
            (_, CellKey::Whole) => Some(&ListCell::Unusable),
            (Self::Tuple(cells), CellKey::Place(place)) => cells.get(place),
            (Self::Record(cells), CellKey::Name(name)) => Self::find(cells, name),
            // JavaScript lets an object stand for an array.
            (Self::Record(cells), CellKey::Place(place)) => Self::find(cells, &place.to_string()),
            _ => None,
        };
        found.unwrap_or(&ListCell::Empty)
    }

    fn find<'a>(cells: &'a [(String, ListCell)], name: &str) -> Option<&'a ListCell> {
        cells.iter().find(|(key, _)| key == name).map(|(_, cell)| cell)
    }

    /// Does nothing if the row has no place for such a cell.
    pub fn set(&mut self, key: CellKey<&str>, cell: ListCell) {
        match (self, key) {
            (row, CellKey::Whole) => *row = Self::Single(cell),
            (Self::Tuple(cells), CellKey::Place(place)) if place < cells.len() => {
                cells[place] = cell
            }
            (row @ Self::Record(_), CellKey::Place(place)) => {
                row.set(CellKey::Name(&place.to_string()), cell);
            }
            (Self::Record(cells), CellKey::Name(name)) => {
                cells.retain(|(key, _)| key != name);
                if cell != ListCell::Empty {
                    cells.push((name.into(), cell));
                }
            }
            _ => {}
        }
    }

    /// The row, if it is two numbers.
    pub fn pair(&self) -> Option<[f64; 2]> {
        let Self::Tuple(cells) = self else { return None };
        let [first, second] = &cells[..] else { return None };
        Some([first.number()?, second.number()?])
    }
}

impl Serialize for ListCell {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Empty => output.serialize_unit(),
            Self::Number(number) => output.serialize_f64(*number),
            Self::Text(text) => output.serialize_str(text),
            Self::Unusable => output.serialize_bool(false),
        }
    }
}

impl Serialize for ListRow {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Single(cell) => cell.serialize(output),
            Self::Tuple(cells) => cells.serialize(output),
            Self::Record(cells) => {
                let mut object = output.serialize_map(Some(cells.len()))?;
                cells.iter().try_for_each(|(key, cell)| object.serialize_entry(key, cell))?;
                object.end()
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_that_a_row_lacks_is_empty() {
        let row = ListRow::Tuple(vec![ListCell::Number(3.0)]);
        assert_eq!(row.cell(CellKey::Place(0)), &ListCell::Number(3.0));
        assert_eq!(row.cell(CellKey::Place(1)), &ListCell::Empty);
        assert_eq!(row.cell(CellKey::Name("a")), &ListCell::Empty);
    }

    #[test]
    fn a_whole_row_is_no_number() {
        assert_eq!(ListRow::Tuple(Vec::new()).cell(CellKey::Whole), &ListCell::Unusable);
    }

    #[test]
    fn emptying_a_named_cell_removes_its_key() {
        let mut row = ListRow::Record(vec![("a".into(), ListCell::Number(1.0))]);
        row.set(CellKey::Name("a"), ListCell::Empty);
        assert_eq!(row, ListRow::Record(Vec::new()));
    }
}
