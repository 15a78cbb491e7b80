//! The cells of a model's lists. A cell's text has the key `list.option.row.key`.

use crate::units::Unit;
use super::{Reading, Understood, Written};
use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::input::field::{self, Expected};
use crate::model::Column;
use crate::spec::{Loose, Scenario, Setting, Value};

fn key_of(column: &Column, row: usize) -> String {
    format!("list.{}.{row}.{}", column.option, column.key)
}

type Change<'a> = dyn FnMut(&Column, usize, Option<&Loose>) -> Option<Loose> + 'a;

/// Calls `change` on each numeric cell, with its column, row and present content. What it gives
/// replaces the cell.
pub(crate) fn each_cell(scenario: &mut Scenario, change: &mut Change) {
    let Some(grid) = crate::models::find(&scenario.model).ok().and_then(|model| model.display.grid)
    else {
        return;
    };
    for columns in grid.columns.chunk_by(|one, other| one.option == other.option) {
        let (Some(mut rows), mut is_changed) = (scenario.rows(columns[0].option), false) else {
            continue;
        };
        for (index, row) in rows.iter_mut().enumerate() {
            for column in columns.iter().filter(|column| column.unit.is_some()) {
                if let Some(cell) = change(column, index, row.cell(column.key)) {
                    row.set_cell(column.key, cell);
                    is_changed = true;
                }
            }
        }
        if is_changed {
            scenario.options.insert(columns[0].option.into(), Setting::of_rows(rows));
        }
    }
}

impl Written {
    /// Moves the text of the lists' cells out.
    pub(super) fn take_list_texts(&mut self) {
        let has_text = |setting: &Setting| matches!(setting, Setting::Choice(text) if setting.is_list() && text.contains('"'));
        if self.scenario.options.values().any(has_text) {
            each_cell(&mut self.scenario, &mut |column, row, cell| {
                let Some(Loose::Text(text)) = cell else { return None };
                self.texts.insert(key_of(column, row), text.clone());
                Some(Loose::Nothing)
            });
        }
    }

    /// Converts the cells that are bare numbers, given how many new units of time make an old one.
    pub(super) fn stretch_lists(&mut self, before: &Reading, stretch: f64) {
        self.scenario.options.extend(before.scenario.options.clone());
        each_cell(&mut self.scenario, &mut |column, row, cell| {
            let (key, power) = (key_of(column, row), column.unit?.dimension().time);
            if power != 0
                && matches!(before.field(&key), Some(Ok(Understood { time_unit: None, .. })))
            {
                self.texts.remove(&key);
            }
            Some(Loose::Number(round_significant(cell?.number()? * stretch.powi(power), 15)))
        });
    }
}

/// The number of each cell that has a text among `texts`, by its key.
pub(crate) fn typed_cells(
    scenario: &Scenario,
    texts: &std::collections::BTreeMap<String, String>,
) -> Vec<(String, Option<f64>)> {
    let mut cells = Vec::new();
    if texts.keys().any(|key| key.starts_with("list.")) {
        each_cell(&mut scenario.clone(), &mut |column, row, cell| {
            cells.extend(
                Some(key_of(column, row))
                    .filter(|key| texts.contains_key(key))
                    .map(|key| (key, cell.and_then(Loose::number))),
            );
            None
        });
    }
    cells
}

impl Reading {
    pub(super) fn read_lists(&mut self, written: &Written) {
        let Some(grid) = self
            .model
            .display
            .grid
            .filter(|_| written.texts.keys().any(|key| key.starts_with("list.")))
        else {
            return;
        };
        let mut scenario = self.scenario.clone();
        each_cell(&mut scenario, &mut |column, row, _| {
            let (key, text) = written.texts.get_key_value(&key_of(column, row))?;
            let outcome = self
                .read_cell(text, column)
                .map_err(|error| grid.fault(column, row, &error.reason));
            let cell = outcome
                .as_ref()
                .ok()
                .map(|read| read.value.map_or(Loose::Nothing, |value| Loose::Number(value.low())));
            self.fields.push((key.clone(), outcome));
            cell
        });
        self.scenario = scenario;
    }

    fn read_cell(&mut self, text: &str, column: &Column) -> Result<Understood> {
        let unit = column.unit.unwrap_or(Unit::NONE);
        if text.trim().is_empty() {
            return Ok(Understood::plain(None, unit));
        }
        let expected =
            if unit == Unit::NONE { Expected::Anything } else { Expected::Value(unit.dimension()) };
        match field::read(text, expected, &self.context)? {
            entry if matches!(entry.value, Some(Value::Number(_))) => self.accept(entry, unit),
            _ => Err(Error::input("value", "Must be one number.")),
        }
    }
}
