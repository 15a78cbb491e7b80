//! Columns of monthly sales, as a model takes them: as the list of its periods, or as a mean demand
//! and its deviation.

use crate::error::{Error, Result};
use crate::input::field::sure_numeral;
use crate::input::scenario::{Declared, Draft};
use crate::input::spreadsheet::{ColumnUse, Row, TableLayout};
use crate::model::{Column, Model, Role};
use crate::spec::{OptionValue, Spec};
use crate::units::TimeUnit;

pub struct Months {
    columns: Vec<usize>,
    /// The column of the model's grid that lists them, if it plans by period.
    listed_in: Option<&'static Column>,
    /// The index of the parameter that takes their mean.
    mean: Option<usize>,
    /// The index of the parameter that takes their sample deviation.
    deviation: Option<usize>,
    /// The field that an error in a month names.
    blamed: String,
}

fn demand_by_period(model: &Model) -> Option<&'static Column> {
    let grid = model.grid.filter(|_| model.plans_by_period())?;
    grid.columns.iter().find(|column| column.role == Some(Role::Demand))
}

impl Months {
    /// The table's months, if it has any and the model has a use for them. They give no parameter
    /// that has a column of its own.
    pub fn of(layout: &TableLayout, model: &Model, parameters: &[Declared]) -> Option<Self> {
        let columns: Vec<usize> = (0..layout.columns.len())
            .filter(|&column| layout.columns[column].used_as == ColumnUse::Month)
            .collect();
        let playing = |role| parameters.iter().position(|own| own.role() == Some(role));
        let lacks_column = |index: &usize| layout.column_of(ColumnUse::Field(*index)).is_none();
        let demand = playing(Role::Demand);
        let listed_in = demand_by_period(model);
        let mean = demand.filter(lacks_column);
        let deviation = playing(Role::Deviation(&Role::Demand)).filter(lacks_column);
        if columns.is_empty() || (listed_in.is_none() && mean.is_none() && deviation.is_none()) {
            return None;
        }
        let blamed = match listed_in {
            Some(column) => column.name.into(),
            None => parameters[demand.or(deviation)?].name.clone(),
        };
        Some(Self { columns, listed_in, mean, deviation, blamed })
    }

    pub fn count(&self) -> usize {
        self.columns.len()
    }

    /// The index of each parameter that they give.
    pub fn parameters(&self) -> impl Iterator<Item = usize> {
        self.mean.into_iter().chain(self.deviation)
    }

    pub fn sales(&self, layout: &TableLayout, row: &Row) -> Result<Vec<f64>> {
        let sold = |&column: &usize| {
            layout.number(row, column).ok_or_else(|| {
                let month = &layout.columns[column].title;
                let reason = format!("“{month}” needs a number; 0 if nothing was sold.");
                Error::input(&self.blamed, reason)
            })
        };
        self.columns.iter().map(sold).collect()
    }

    /// Sets the list of periods, if the model has one.
    pub fn list(&self, sales: &[f64], spec: &mut Spec) {
        if let Some(column) = self.listed_in {
            spec.options.insert(column.option.into(), OptionValue::numbers(sales));
        }
    }

    /// Writes all that the model takes from one row's sales into its draft.
    pub fn write(&self, sales: &[f64], parameters: &[Declared], draft: &mut Draft) {
        if self.listed_in.is_some() {
            self.list(sales, &mut draft.spec);
            draft.state_time(Some(TimeUnit::Month));
        }
        let mean = sales.iter().sum::<f64>() / sales.len() as f64;
        if let Some(index) = self.mean {
            write_monthly(mean, &parameters[index], draft);
        }
        if let Some(index) = self.deviation {
            let squares: f64 = sales.iter().map(|sold| (sold - mean).powi(2)).sum();
            let variance = squares / (sales.len() - 1) as f64;
            write_monthly(variance.sqrt(), &parameters[index], draft);
        }
    }
}

fn write_monthly(figure: f64, parameter: &Declared, draft: &mut Draft) {
    let mut text = sure_numeral(figure);
    if parameter.unit.is_some_and(|unit| unit.has_time()) {
        text += " per month";
    }
    draft.texts.insert(parameter.key(), text);
}
