//! One scenario, solved once for each row of a table.

use crate::error::{Error, Result};
use crate::input::field::sure_numeral;
use crate::input::scenario::{Declared, Draft, declared};
use crate::input::spreadsheet::columns::{Content, Layout, Role, TableColumn, header_of};
use crate::input::spreadsheet::heading::{Field, power_of};
use crate::input::spreadsheet::{Row, Spreadsheet, refusal};
use crate::model::Model;
use crate::solve::{Problem, Solution, solve};
use crate::spec::{OptionValue, Spec};
use serde::Serialize;
use tsify::Tsify;

/// One row of a table, and what came of it: a result or an error.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct SolvedRow {
    /// The text in its column of names, or else its number.
    pub name: String,
    /// Its number in the spreadsheet, from 1.
    pub line: usize,
    /// The best policy, without its `optimality`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub result: Option<Solution>,
    /// Why there is no result.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(type = "Failure")]
    pub error: Option<Error>,
}

/// A table, solved.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct SolvedTable {
    /// The rows that hold items.
    pub rows: Vec<SolvedRow>,
    /// How each column was understood.
    pub columns: Vec<TableColumn>,
    /// What was assumed or passed over.
    pub notes: Vec<String>,
}

/// Solves a scenario for each row of a CSV file, tab-separated text or an xlsx workbook. A column
/// overrides the scenario's parameter.
/// `headings` replaces those of the columns at some places; an empty one passes its column over.
pub fn solve_table(spec: &Draft, bytes: &[u8], headings: &[Option<String>]) -> Result<SolvedTable> {
    let batch = Batch::read(spec.clone(), bytes, headings, spec.locale())?;
    batch.check()?;
    Ok(SolvedTable {
        rows: batch.layout.rows.iter().map(|row| batch.solved_row(row)).collect(),
        columns: batch.columns(),
        notes: batch.layout.notes,
    })
}

pub struct Batch {
    /// What all rows share.
    pub shared: Draft,
    pub model: &'static Model,
    /// The parameters. A role's index is one more, since the name comes first.
    pub parameters: Vec<Declared>,
    pub layout: Layout,
    /// Each column that gives a parameter, with the parameter's index and its power of time.
    pub given: Vec<(usize, usize, Option<f64>)>,
    pub months: Vec<usize>,
}

impl Batch {
    pub fn read(
        shared: Draft,
        bytes: &[u8],
        headings: &[Option<String>],
        locale: &str,
    ) -> Result<Self> {
        let model = crate::models::find(&shared.spec.model)?;
        let parameters = declared(model, &shared);
        let own = parameters.iter().map(|own| {
            let (meaning, symbol) =
                own.parameter.map_or(("", ""), |known| (known.meaning, known.symbol));
            Field::new(&own.name, meaning, symbol)
        });
        let fields: Vec<Field> = [Field::of_names()].into_iter().chain(own).collect();
        let sheet = Spreadsheet::read(bytes, &|sheet| header_of(sheet, &fields).is_some())?;
        let header = header_of(&sheet, &fields)
            .or(sheet.rows.iter().position(|row| row.cells.len() > 1))
            .unwrap_or(0);
        let layout = Layout::of(sheet, Some(header), &fields, headings, locale);
        let given = (0..parameters.len())
            .filter_map(|index| {
                Some((
                    layout.column_of(index + 1)?,
                    index,
                    power_of(&parameters[index].name, parameters[index].time_power()),
                ))
            })
            .collect();
        let months =
            (0..layout.roles.len()).filter(|column| layout.roles[*column] == Role::Month).collect();
        let mut batch = Self { shared, model, parameters, layout, given, months };
        for index in 0..batch.parameters.len() {
            if batch.has_column(index) {
                batch.leave_out(index);
            }
        }
        if !batch.months.is_empty()
            && !batch.lists_months()
            && !(0..batch.parameters.len()).any(|index| batch.follows_months(index))
        {
            batch.months.drain(..).for_each(|column| batch.layout.roles[column] = Role::Unused);
        }
        batch.settle_times();
        Ok(batch)
    }

    /// A bare deviation is that of the demand beside it. Any other bare time is noted.
    fn settle_times(&mut self) {
        let Self { layout, given, parameters, shared, months, .. } = self;
        let demand = given.iter().find(|given| parameters[given.1].name == "demand");
        let time = demand
            .map_or(if months.is_empty() { "" } else { "month" }, |demand| {
                &layout.headings[demand.0].time
            })
            .to_string();
        for &(column, index, power) in
            given.iter().filter(|_| !time.is_empty() && shared.calendar.unit.is_none())
        {
            let is_bare = layout
                .rows
                .iter()
                .take(1)
                .any(|row| matches!(layout.value(row, column, power), Content::Number(_)));
            if is_bare && parameters[index].is_deviation() {
                layout.headings[column].time.clone_from(&time);
            } else if is_bare && power > Some(0.0) {
                layout.notes.push(format!(
                    "“{}” names no unit, so it is read in years.",
                    layout.titles[column]
                ));
            }
        }
    }

    pub fn leave_out(&mut self, index: usize) {
        self.shared.spec.parameters.remove(&self.parameters[index].name);
        self.shared.texts.remove(&self.parameters[index].key());
    }

    fn lists_months(&self) -> bool {
        !self.months.is_empty() && self.model.options.iter().any(|option| option.name == "demands")
    }

    fn follows_months(&self, index: usize) -> bool {
        !self.months.is_empty()
            && self.layout.column_of(index + 1).is_none()
            && ["demand", "demand_sd"].contains(&&*self.parameters[index].name)
    }

    pub fn has_column(&self, index: usize) -> bool {
        self.layout.column_of(index + 1).is_some() || self.follows_months(index)
    }

    pub fn columns(&self) -> Vec<TableColumn> {
        let column = |(index, title): (usize, &String)| {
            let gives = match self.layout.roles[index] {
                Role::Unused => None,
                Role::Month => Some("month"),
                Role::Field(0) => Some("name"),
                Role::Field(field) => Some(&*self.parameters[field - 1].name),
            };
            let given = self.given.iter().find(|given| given.0 == index);
            let unit = given
                .map(|given| self.layout.headings[index].completed("", given.2))
                .unwrap_or_default();
            TableColumn { heading: title.clone(), gives: gives.map(String::from), unit }
        };
        self.layout.titles.iter().enumerate().map(column).collect()
    }

    /// Fails on what is wrong with every row: a parameter that nothing gives, above all.
    pub fn check(&self) -> Result<()> {
        self.layout.clash.clone().map_or(Ok(()), Err)?;
        let mut probe = self.shared.clone();
        for (_, own) in
            self.parameters.iter().enumerate().filter(|(index, _)| self.has_column(*index))
        {
            probe.spec.set(&own.name, own.parameter.map_or(1.0, |known| known.typical).into());
        }
        if self.lists_months() {
            probe
                .spec
                .options
                .insert("demands".into(), OptionValue::numbers(&vec![1.0; self.months.len()]));
        }
        let spec = probe.into_spec()?;
        let is_missing =
            |field: &str| !spec.has(field) && self.parameters.iter().any(|own| own.name == field);
        match Problem::new(&spec).err() {
            Some(error) if is_missing(&error.field) => {
                Err(Error { reason: format!("No column gives it. {}", error.reason), ..error })
            }
            Some(error)
                if self.parameters.iter().all(|own| own.name != error.field)
                    && error.kind == crate::error::ErrorKind::Input
                    && !self.model.takes_formulas =>
            {
                Err(error)
            }
            _ if self.given.is_empty() && self.months.is_empty() => {
                Err(refusal("No column is headed with one of this model’s parameters."))
            }
            _ if self.layout.rows.is_empty() => {
                Err(refusal("The table has no rows under its header."))
            }
            _ => Ok(()),
        }
    }

    pub fn name(&self, row: &Row) -> String {
        let name = self.layout.column_of(0).map_or("", |column| row.text(column));
        if name.is_empty() { format!("Row {}", row.line) } else { name.into() }
    }

    /// A row's own scenario, as it is written.
    pub fn written(&self, row: &Row) -> Result<Draft> {
        let mut draft = self.shared.clone();
        if row.cells.len() > self.layout.widest {
            return Err(refusal(
                "This row has more cells than the header. A separator within a name or a number needs quotation marks around it.",
            ));
        }
        for &(column, index, power) in &self.given {
            let own = &self.parameters[index];
            match self.layout.value(row, column, power) {
                Content::Number(number) => draft.spec = draft.spec.with(&own.name, number),
                Content::Text(text) if text.is_empty() => {}
                Content::Text(text) => drop(draft.texts.insert(own.key(), text)),
                Content::Refused(reason) => return Err(Error::input(&own.name, reason)),
            }
        }
        if !self.months.is_empty() {
            self.add_months(row, &mut draft)?;
        }
        Ok(draft)
    }

    fn add_months(&self, row: &Row, draft: &mut Draft) -> Result<()> {
        let sold = |column: &usize| {
            let number =
                row.cells.get(*column).and_then(|cell| self.layout.marks.number(*column, cell));
            number.ok_or_else(|| {
                Error::input(
                    "demand",
                    format!(
                        "“{}” needs a number; 0 if nothing was sold.",
                        self.layout.titles[*column]
                    ),
                )
            })
        };
        let sales = self.months.iter().map(sold).collect::<Result<Vec<f64>>>()?;
        if self.lists_months() {
            draft.spec.options.insert("demands".into(), OptionValue::numbers(&sales));
            draft.calendar.unit = Some(crate::units::TimeUnit::Month);
        }
        let mean = sales.iter().sum::<f64>() / sales.len() as f64;
        let variance =
            sales.iter().map(|sold| (sold - mean).powi(2)).sum::<f64>() / (sales.len() - 1) as f64;
        for (_, own) in
            self.parameters.iter().enumerate().filter(|(index, _)| self.follows_months(*index))
        {
            let figure = sure_numeral(if own.name == "demand" { mean } else { variance.sqrt() });
            draft.texts.insert(
                own.key(),
                figure + if own.time_power() == 0.0 { "" } else { " per month" },
            );
        }
        Ok(())
    }

    pub fn solved_row(&self, row: &Row) -> SolvedRow {
        let solved = self.solve(row).map(|(_, result)| Solution { optimality: None, ..result });
        let (result, error) =
            solved.map_or_else(|error| (None, Some(error)), |result| (Some(result), None));
        SolvedRow { name: self.name(row), line: row.line, result, error }
    }

    pub fn solve(&self, row: &Row) -> Result<(Spec, Solution)> {
        let spec = self.written(row)?.into_spec()?;
        solve(&spec).map(|result| (spec, result))
    }
}
