//! Reads the texts in the cells of a model's grid.

use super::draft::Draft;
use super::reading::{Reading, Understood, one_number};
use crate::error::Result;
use crate::input::field::{self, Expected};
use crate::spec::{FieldKey, ListCell};
use crate::units::Unit;

pub(super) fn read(reading: &mut Reading, draft: &Draft) {
    let has_texts = draft.texts.keys().any(|key| matches!(key, FieldKey::Cell { .. }));
    let Some(grid) = reading.model.grid.filter(|_| has_texts) else { return };
    for (column, row) in grid.figure_cells(&draft.spec) {
        let key = column.field_key(row);
        let (Some(text), Some(unit)) = (draft.texts.get(&key), column.unit) else { continue };
        let outcome =
            understand(reading, text, unit).map_err(|error| grid.fault(column, row, &error.reason));
        if let (Ok(understood), Some(cells)) = (&outcome, reading.spec.row_mut(column.option, row))
        {
            cells.set(
                column.key,
                understood.value.map_or(ListCell::Empty, |value| ListCell::Number(value.low())),
            );
        }
        reading.fields.push((key, outcome));
    }
}

fn understand(reading: &mut Reading, text: &str, unit: Unit) -> Result<Understood> {
    if text.trim().is_empty() {
        return Ok(Understood::plain(None, unit));
    }
    let entry = field::read(text, Expected::in_unit(unit), &reading.context)?;
    one_number(&entry)?;
    reading.accept(entry, unit)
}
