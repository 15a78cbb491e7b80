//! A table of items, read against one scenario. Each row's own scenario is made and solved here,
//! and nowhere else.

use super::months::Months;
use crate::error::{Error, ErrorKind, Result};
use crate::features::answers::{SolvedDraft, solve_draft};
use crate::input::scenario::{Declared, Doubt, Draft, declared};
use crate::input::spreadsheet::{
    ColumnUse, Content, Field, Found, NAMES, Row, Spreadsheet, TableColumn, TableLayout, TimeUse,
    header_of, refusal,
};
use crate::model::{Model, Role};
use crate::solve::{Problem, Solution};
use crate::spec::{Choice, Spec};
use crate::units::TimeUnit;

/// Stands in for a column's values in a check, where its parameter declares no typical one.
const ANY_VALUE: f64 = 1.0;

pub struct Items {
    pub model: &'static Model,
    pub layout: TableLayout,
    /// What all rows share.
    pub(super) shared: Draft,
    parameters: Vec<Declared>,
    /// In the order of the parameters.
    given: Vec<GivenColumn>,
    months: Option<Months>,
}

/// A column that gives a parameter.
struct GivenColumn {
    column: usize,
    /// Its index among the parameters.
    parameter: usize,
    time_use: TimeUse,
    /// If the scenario makes the parameter a decision, an interval in a cell gives that row's bounds.
    choice: Option<Choice>,
}

pub struct SolvedItem {
    pub spec: Spec,
    pub result: Solution,
    pub doubts: Vec<Doubt>,
}

/// A model of one season takes a "weekly demand" as the season's, and so its spread and its ends.
fn time_use(model: &Model, parameter: &Declared) -> TimeUse {
    let demand = model.parameter_playing(Role::Demand);
    let is_of_demand =
        matches!(parameter.role(), Some(Role::Demand | Role::Deviation(Role::Demand)))
            || demand.is_some_and(|demand| parameter.unit == Some(demand.unit));
    match TimeUse::of_power(parameter.time_power()) {
        TimeUse::Unexpected if is_of_demand => TimeUse::NamesPeriod,
        other => other,
    }
}

impl Items {
    /// `headings` replaces those of the columns at some places.
    pub fn read(
        shared: Draft,
        bytes: &[u8],
        headings: &[Option<String>],
        locale: &str,
    ) -> Result<Self> {
        let model = crate::models::find(&shared.spec.model)?;
        let parameters = declared(model, &shared);
        let fields: Vec<Field> = parameters.iter().map(Field::of_parameter).collect();
        let Found { sheet, found } = Spreadsheet::search(bytes, |sheet| header_of(sheet, &fields))?;
        let first_wide_row = || sheet.rows.iter().position(|row| row.cells.len() > 1);
        let header = found.or_else(first_wide_row).unwrap_or(0);
        let mut layout = TableLayout::of(sheet, Some(header), &fields, headings, locale);
        let given_column = |(index, parameter): (usize, &Declared)| {
            let column = layout.column_of(ColumnUse::Field(index))?;
            Some(GivenColumn {
                column,
                parameter: index,
                time_use: time_use(model, parameter),
                choice: shared.spec.choice_of(&parameter.name),
            })
        };
        let given = parameters.iter().enumerate().filter_map(given_column).collect();
        let months = Months::of(&layout, model, &parameters);
        if months.is_none() {
            for column in layout.columns.iter_mut().filter(|own| own.used_as == ColumnUse::Month) {
                column.used_as = ColumnUse::Unused;
            }
        }
        let mut items = Self { model, layout, shared, parameters, given, months };
        for parameter in items.tabled_parameters() {
            items.leave_out(parameter);
        }
        items.settle_bare_deviations();
        Ok(items)
    }

    /// The index of each parameter that the table gives, in a column of its own or by months.
    fn tabled_parameters(&self) -> Vec<usize> {
        let by_months = self.months.iter().flat_map(Months::parameters);
        self.given.iter().map(|given| given.parameter).chain(by_months).collect()
    }

    fn leave_out(&mut self, parameter: usize) {
        let parameter = &self.parameters[parameter];
        self.shared.spec.parameters.remove(&parameter.name);
        self.shared.texts.remove(&parameter.key());
    }

    /// Drops the shared values that would add to what the table gives, or clash with it: a holding
    /// cost beside a column of holding rates, say.
    pub fn leave_out_rivals(&mut self) {
        let tabled = self.tabled_parameters().into_iter();
        let tabled: Vec<Role> = tabled.filter_map(|index| self.parameters[index].role()).collect();
        for index in 0..self.parameters.len() {
            let Some(role) = self.parameters[index].role() else { continue };
            if tabled.iter().any(|other| other.is_rival_of(role)) {
                self.leave_out(index);
            }
        }
    }

    /// The time that the table gives its demand in, or an empty text.
    fn time_of_demand(&self) -> &str {
        let is_demand =
            |given: &&GivenColumn| self.parameters[given.parameter].role() == Some(Role::Demand);
        match self.given.iter().find(is_demand) {
            Some(demand) => &self.layout.columns[demand.column].heading.time,
            None if self.months.is_some() => TimeUnit::Month.name(),
            None => "",
        }
    }

    /// A bare deviation is that of the demand beside it.
    fn settle_bare_deviations(&mut self) {
        let time = self.time_of_demand().to_string();
        if time.is_empty() || self.shared.stated_time().is_some() {
            return;
        }
        for given in &self.given {
            let first = self.layout.rows.first();
            let first = first.map(|row| self.layout.content(row, given.column, given.time_use));
            if !matches!(first, Some(Content::Number(_))) {
                continue;
            }
            if self.parameters[given.parameter].is_deviation() {
                self.layout.columns[given.column].heading.time.clone_from(&time);
            }
        }
    }

    /// The labels of the parameters that all rows share.
    pub fn shared_labels(&self) -> Vec<&str> {
        let is_shared = |parameter: &&Declared| {
            self.shared.spec.has(&parameter.name)
                || self.shared.texts.contains_key(&parameter.key())
        };
        self.parameters.iter().filter(is_shared).map(Declared::label).collect()
    }

    /// The name of the parameter with this role.
    pub fn parameter_playing(&self, role: Role) -> Option<&str> {
        let parameter = self.parameters.iter().find(|own| own.role() == Some(role))?;
        Some(&parameter.name)
    }

    /// Whether the table gives this parameter, or all rows share a number for it.
    pub fn has(&self, name: &str) -> bool {
        self.shared.spec.has(name)
            || self.tabled_parameters().iter().any(|&index| self.parameters[index].name == name)
    }

    /// How each column was understood.
    pub fn columns(&self) -> Vec<TableColumn> {
        let mut columns = Vec::new();
        for column in &self.layout.columns {
            let gives = match column.used_as {
                ColumnUse::Unused => None,
                ColumnUse::Names => Some(NAMES.into()),
                ColumnUse::Field(index) => Some(self.parameters[index].name.clone()),
                ColumnUse::Month => Some("month".into()),
            };
            columns.push(TableColumn { heading: column.title.clone(), gives, unit: String::new() });
        }
        for given in &self.given {
            let heading = &self.layout.columns[given.column].heading;
            columns[given.column].unit = heading.completed("", given.time_use);
        }
        columns
    }

    /// Fails on what is wrong with every row: a parameter that nothing gives, above all.
    pub fn check(&self) -> Result<()> {
        self.layout.check_columns()?;
        self.check_typical_row()?;
        if self.given.is_empty() && self.months.is_none() {
            return Err(refusal("No column is headed with one of this model’s parameters."));
        }
        if self.layout.rows.is_empty() {
            return Err(refusal("The table has no rows under its header."));
        }
        Ok(())
    }

    /// Tries a row of typical values, and fails only on what other values could not mend.
    fn check_typical_row(&self) -> Result<()> {
        let mut draft = self.shared.clone();
        for index in self.tabled_parameters() {
            let Declared { name, parameter, .. } = &self.parameters[index];
            draft.spec.set(name, parameter.map_or(ANY_VALUE, |known| known.typical).into());
        }
        if let Some(months) = &self.months {
            months.list(&vec![ANY_VALUE; months.count()], &mut draft.spec);
        }
        let spec = draft.into_spec()?;
        let Err(error) = Problem::new(&spec) else { return Ok(()) };
        let is_of_parameter = self.parameters.iter().any(|own| own.name == error.field);
        if is_of_parameter && !spec.has(&error.field) {
            Err(Error { reason: format!("No column gives it. {}", error.reason), ..error })
        } else if !is_of_parameter && error.kind == ErrorKind::Input && !self.model.takes_formulas {
            Err(error)
        } else {
            Ok(())
        }
    }

    /// The text in a row's column of names, or else its number.
    pub fn name(&self, row: &Row) -> String {
        let name = self.layout.column_of(ColumnUse::Names).map_or("", |column| row.text(column));
        if name.is_empty() { format!("Row {}", row.line) } else { name.into() }
    }

    /// A row's own scenario, as it is written.
    pub fn draft(&self, row: &Row) -> Result<Draft> {
        if self.layout.is_overfull(row) {
            return Err(refusal(
                "This row has more cells than the header. A separator within a name or a number needs quotation marks around it.",
            ));
        }
        let mut draft = self.shared.clone();
        for given in &self.given {
            let parameter = &self.parameters[given.parameter];
            match self.layout.content(row, given.column, given.time_use) {
                Content::Number(number) => draft.spec.set(&parameter.name, number.into()),
                Content::Text(text) if text.is_empty() => {}
                Content::Text(text) => {
                    if let Some(choice) = given.choice {
                        draft.spec = draft.spec.deciding(&parameter.name, choice);
                    }
                    draft.texts.insert(parameter.key(), text);
                }
                Content::Refused(reason) => return Err(Error::input(&parameter.name, reason)),
            }
        }
        if let Some(months) = &self.months {
            months.write(&months.sales(&self.layout, row)?, &self.parameters, &mut draft);
        }
        Ok(draft)
    }

    pub fn solve(&self, row: &Row) -> Result<SolvedItem> {
        let SolvedDraft { spec, result } = solve_draft(&self.draft(row)?)?;
        Ok(SolvedItem { spec, result: result.answer, doubts: result.doubts })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn items(shared: Spec, text: &str) -> Items {
        Items::read(shared.into(), text.as_bytes(), &[], "en").unwrap()
    }

    #[test]
    fn a_rival_of_a_column_stays_until_it_is_left_out() {
        let shared = Spec::new("eoq").with("ordering_cost", 8.0).with("holding_cost", 1.0);
        let mut items = items(shared, "Item,Holding rate\na,0.2");
        assert_eq!(items.shared_labels(), ["Ordering cost", "Holding cost"]);
        items.leave_out_rivals();
        assert_eq!(items.shared_labels(), ["Ordering cost"]);
    }

    #[test]
    fn a_parameter_that_nothing_gives_fails_the_whole_table() {
        let items = items(Spec::new("eoq").with("holding_cost", 1.0), "Item,Demand\na,5");
        let error = items.check().unwrap_err();
        assert!(error.to_string().starts_with("ordering_cost: No column gives it."), "{error}");
    }

    #[test]
    fn the_time_of_a_season_s_demand_only_names_the_season() {
        let text = "Weekly demand,Lowest demand per week,Unit cost per week\n1,2,3";
        let columns = items(Spec::new("newsvendor"), text).columns();
        assert_eq!(columns.iter().map(|own| &own.unit).collect::<Vec<_>>(), ["", "", "per week"]);
    }

    #[test]
    fn a_column_gives_each_row_its_own_bounds_for_a_decision() {
        let shared =
            Spec::new("eoq").deciding("demand", Choice { decide: [1.0, 2.0], whole: true });
        let items = items(shared, "Item,Demand\na,10 to 20\nb,15");
        let choice = |row| {
            items.draft(&items.layout.rows[row]).unwrap().into_spec().unwrap().choice_of("demand")
        };
        assert_eq!(choice(0), Some(Choice { decide: [10.0, 20.0], whole: true }));
        assert_eq!(choice(1), None);
    }

    #[test]
    fn months_give_a_mean_and_a_sample_deviation() {
        let items = items(Spec::new("reorder-point"), "Item,Jan,Feb,Mar\na,8,10,12");
        let texts = items.draft(&items.layout.rows[0]).unwrap().texts;
        assert_eq!(texts.into_values().collect::<Vec<_>>(), ["10 per month", "2 per month"]);
    }

    #[test]
    fn months_are_the_periods_of_a_plan_and_nothing_to_a_model_without_a_steady_demand() {
        let text = "Item,Jan,Feb,Mar\na,8,10,12";
        let plan = items(Spec::new("lot-sizing"), text);
        let draft = plan.draft(&plan.layout.rows[0]).unwrap();
        assert_eq!(draft.spec.list("demands").map(<[_]>::len), Some(3));
        assert_eq!(draft.calendar.unit, Some(TimeUnit::Month));
        assert_eq!(items(Spec::new("ramp-demand"), text).columns()[1].gives, None);
    }
}
