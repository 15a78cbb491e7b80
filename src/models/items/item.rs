//! One item, read from its row of the list and checked to have a best order.

use super::options::{DEMAND, GRID, HOLDING_COST, ITEMS, NAME, ORDERING_COST, SPACE, UNIT_COST};
use super::resource::{Limits, PerResource};
use crate::digits;
use crate::error::{Error, Result, unknown_key};
use crate::model::Column;
use crate::spec::{ListCell, ListRow};

pub(super) struct Item {
    pub name: String,
    pub demand: f64,
    pub ordering_cost: f64,
    pub holding_cost: f64,
    /// What a unit takes of each resource. What it takes of the budget is its unit cost.
    pub takes: PerResource,
}

/// What holds for all items, and decides which cells each must fill.
pub(super) struct Terms {
    pub limits: Limits,
    pub is_joint: bool,
    pub least_holding_rate: Option<f64>,
}

impl Item {
    pub fn read(rows: &[ListRow], index: usize, terms: &Terms) -> Result<Self> {
        let row = &rows[index];
        check_keys(row, index)?;
        let cell = |column: &Column, is_needed: bool| match GRID.number(column, rows, index)? {
            None if is_needed => {
                Err(GRID.fault(column, index, &format!("Enter its {}.", column.name)))
            }
            number => Ok(number.unwrap_or(0.0)),
        };
        let item = Self {
            name: name_of(row, index),
            takes: PerResource {
                budget: cell(&UNIT_COST, terms.limits.budget.is_some())?,
                space: cell(&SPACE, terms.limits.space.is_some())?,
            },
            demand: cell(&DEMAND, true)?,
            ordering_cost: cell(&ORDERING_COST, true)?,
            holding_cost: cell(&HOLDING_COST, false)?,
        };
        let has_only_price =
            item.takes.budget > 0.0 && *row.cell(HOLDING_COST.key) == ListCell::Empty;
        if has_only_price && terms.least_holding_rate.is_none() {
            let reason = format!("Enter a value, since item {} has no holding cost.", index + 1);
            return Err(Error::input("holding_rate", reason));
        }
        if let Some(column) = item.column_at_zero(terms) {
            return Err(GRID.fault(
                column,
                index,
                "Must be above 0, or this item has no best order.",
            ));
        }
        Ok(item)
    }

    /// The first column whose 0 leaves the item without a best order.
    fn column_at_zero(&self, terms: &Terms) -> Option<&'static Column> {
        if self.demand == 0.0 {
            Some(&DEMAND)
        } else if self.ordering_cost == 0.0 && !terms.is_joint {
            Some(&ORDERING_COST)
        } else if self.holding(terms.least_holding_rate.unwrap_or(0.0)) == 0.0 {
            Some(&HOLDING_COST)
        } else {
            None
        }
    }

    /// The whole cost of holding a unit, at this holding rate.
    pub fn holding(&self, rate: f64) -> f64 {
        self.holding_cost + rate * self.takes.budget
    }
}

fn check_keys(row: &ListRow, index: usize) -> Result<()> {
    let ListRow::Record(entries) = row else {
        return Err(Error::input(ITEMS.name, "Each item must be an object of names and values."));
    };
    let known = || GRID.columns.iter().map(|column| column.name);
    for (key, _) in entries {
        if known().all(|name| name != key) {
            let advice = unknown_key(key, "key", known()).reason;
            let reason = format!("Item {} has “{key}”. {advice}", index + 1);
            return Err(Error { reason, ..Error::input(ITEMS.name, "") });
        }
    }
    Ok(())
}

fn name_of(row: &ListRow, index: usize) -> String {
    match row.cell(NAME.key) {
        ListCell::Text(name) if !name.trim().is_empty() => name.clone(),
        ListCell::Number(number) => digits::exact(*number),
        _ => format!("Item {}", index + 1),
    }
}
