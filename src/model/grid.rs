//! A model's lists, declared as the columns of one grid, and read with errors that name the cell.

use super::role::{Role, Synonyms};
use crate::error::{Error, Result};
use crate::spec::{CellKey, FieldKey, LARGEST_INPUT, ListCell, ListRow, Spec};
use crate::units::Unit;
use serde::Serialize;
use tsify::Tsify;

/// One column of a grid.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct Column {
    /// The option that lists it.
    pub option: &'static str,
    /// Where it stands in each row of that list.
    pub key: CellKey<&'static str>,
    /// What one of its cells is called in a file's heading.
    pub name: &'static str,
    /// Its heading.
    pub meaning: &'static str,
    /// Its unit; absent from a column of names.
    #[tsify(type = "string | null")]
    pub unit: Option<Unit>,
    /// The parameter that holds for all rows what this column lists row by row.
    pub replaces: Option<&'static str>,
    #[serde(skip)]
    pub(crate) role: Option<Role>,
    #[serde(skip)]
    pub(crate) synonyms: Synonyms,
}

/// One choice of one option.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct OptionChoice {
    pub option: &'static str,
    pub word: &'static str,
}

/// The lists of a model.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct Grid {
    /// What one row is.
    pub row: &'static str,
    /// The first is always in use.
    pub columns: &'static [Column],
    /// The choice without which the grid is not used.
    pub only_with: Option<OptionChoice>,
}

impl Column {
    /// The names of the rows, in a list of objects.
    pub const fn of_names(option: &'static str) -> Self {
        Self { unit: None, ..Self::keyed(option, "name", "Name", Unit::NONE) }
    }

    /// A column of a list of objects, under the key `name`.
    pub const fn keyed(
        option: &'static str,
        name: &'static str,
        meaning: &'static str,
        unit: Unit,
    ) -> Self {
        Self {
            option,
            key: CellKey::Name(name),
            name,
            meaning,
            unit: Some(unit),
            replaces: None,
            role: None,
            synonyms: Synonyms::NONE,
        }
    }

    /// The same column in a list of numbers or of pairs.
    pub const fn at(self, key: CellKey<&'static str>) -> Self {
        Self { key, ..self }
    }

    /// Says that it lists what the parameter of its name holds for all rows.
    pub const fn replacing_parameter(self) -> Self {
        Self { replaces: Some(self.name), ..self }
    }

    pub const fn playing(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
    }

    pub const fn also_called(self, synonyms: Synonyms) -> Self {
        Self { synonyms, ..self }
    }

    pub fn field_key(&self, row: usize) -> FieldKey {
        FieldKey::Cell { option: self.option.into(), row, key: self.key.owned() }
    }
}

impl Grid {
    /// The error of one cell.
    pub fn fault(&self, column: &Column, row: usize, reason: &str) -> Error {
        let cell = format!("{} {}, {}", self.row, row + 1, column.meaning.to_lowercase());
        Error::input(column.option, format!("{cell}: {reason}"))
    }

    /// The rows of the first column's list, of which there must be some.
    pub fn rows<'a>(&self, spec: &'a Spec) -> Result<&'a [ListRow]> {
        let option = self.columns[0].option;
        spec.list(option).filter(|rows| !rows.is_empty()).ok_or_else(|| {
            Error::input(
                option,
                format!("Give a list with at least one {}.", self.row.to_lowercase()),
            )
        })
    }

    /// A cell's number, which is never negative, unless the cell is empty.
    pub fn number(&self, column: &Column, rows: &[ListRow], row: usize) -> Result<Option<f64>> {
        match *rows[row].cell(column.key) {
            ListCell::Empty => Ok(None),
            ListCell::Number(number) if (0.0..=LARGEST_INPUT).contains(&number) => Ok(Some(number)),
            _ => Err(self.fault(column, row, "Must be a number, and at least 0.")),
        }
    }

    /// A column with no empty cell.
    pub fn numbers(&self, column: &Column, rows: &[ListRow]) -> Result<Vec<f64>> {
        let filled = |row| {
            self.number(column, rows, row)?.ok_or_else(|| self.fault(column, row, "Enter a value."))
        };
        (0..rows.len()).map(filled).collect()
    }

    /// The column and the row of each cell for a figure in a scenario's lists, list by list and
    /// row by row.
    pub fn figure_cells(&self, spec: &Spec) -> Vec<(&'static Column, usize)> {
        let mut cells = Vec::new();
        for columns in self.columns.chunk_by(|one, other| one.option == other.option) {
            for row in 0..spec.list(columns[0].option).map_or(0, <[_]>::len) {
                let figures = columns.iter().filter(|column| column.unit.is_some());
                cells.extend(figures.map(|column| (column, row)));
            }
        }
        cells
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::OptionValue;

    const SOLD: Column = Column::keyed("sold", "sold", "Sold", Unit::GOODS).at(CellKey::Whole);
    const GRID: Grid = Grid { row: "Week", columns: &[SOLD], only_with: None };

    #[test]
    fn a_bad_cell_is_named_by_its_row_and_column() {
        let spec = Spec::new("any").with_option("sold", OptionValue::numbers(&[3.0, -1.0]));
        let error = GRID.numbers(&SOLD, GRID.rows(&spec).unwrap()).unwrap_err();
        assert_eq!(error.to_string(), "sold: Week 2, sold: Must be a number, and at least 0.");
    }
}
