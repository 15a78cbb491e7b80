//! Settles what each column of a table gives. A field goes to the column that names it most surely.

use super::field::{Doubt, Field, named_by};
use super::heading::Heading;
use crate::error::Error;
use serde::Serialize;
use tsify::Tsify;

/// Fewer columns of months say nothing of the spread.
const FEWEST_MONTHS: usize = 3;

/// How one column of a table was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
pub struct TableColumn {
    /// As it is in the file.
    pub heading: String,
    /// A parameter, `name`, or `month` for one month's demand. It is null if the column is passed over.
    pub gives: Option<String>,
    /// What is added to its numbers, such as "per month".
    pub unit: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ColumnUse {
    Unused,
    Names,
    /// The field of this index.
    Field(usize),
    /// One month's demand.
    Month,
}

pub struct SheetColumn {
    /// Its heading as it is in the file.
    pub title: String,
    pub heading: Heading,
    pub used_as: ColumnUse,
    /// Whether `heading` was chosen in place of the title.
    is_renamed: bool,
}

/// The columns of a table, each with its use.
pub(super) struct Assignment {
    pub columns: Vec<SheetColumn>,
    /// The error, if two columns give the same.
    pub clash: Option<Error>,
}

/// One column's claim to a use.
struct Claim {
    column: usize,
    to: ColumnUse,
    weakness: Weakness,
}

/// A chosen heading beats any in the file, and after that the surer one wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Weakness {
    is_from_file: bool,
    doubt: Doubt,
}

impl SheetColumn {
    fn new(title: String, renamed: Option<&str>) -> Self {
        let heading = Heading::read(renamed.unwrap_or(&title));
        Self { title, heading, used_as: ColumnUse::Unused, is_renamed: renamed.is_some() }
    }

    fn claim(&self, column: usize, fields: &[Field]) -> Option<Claim> {
        let naming = named_by(&self.heading, fields)?;
        Some(Claim {
            column,
            to: naming.field.map_or(ColumnUse::Names, ColumnUse::Field),
            weakness: Weakness { is_from_file: !self.is_renamed, doubt: naming.doubt },
        })
    }
}

/// The columns with the best claim to a use, from the left.
fn best_claimants(claims: &[Claim], to: ColumnUse) -> Vec<usize> {
    let rivals = claims.iter().filter(|claim| claim.to == to);
    let least = rivals.clone().map(|claim| claim.weakness).min();
    rivals.filter(|claim| Some(claim.weakness) == least).map(|claim| claim.column).collect()
}

impl Assignment {
    /// `renamed` holds other headings for some columns, by their places.
    pub fn of(titles: Vec<String>, renamed: &[Option<String>], fields: &[Field]) -> Self {
        let column = |(index, title): (usize, String)| {
            SheetColumn::new(title, renamed.get(index).and_then(Option::as_deref))
        };
        let columns: Vec<SheetColumn> = titles.into_iter().enumerate().map(column).collect();
        let claims: Vec<Claim> = columns
            .iter()
            .enumerate()
            .filter_map(|(index, column)| column.claim(index, fields))
            .collect();
        let mut assignment = Self { columns, clash: None };
        assignment.assign_months();
        assignment.assign_fields(&claims, fields);
        assignment.assign_names(&claims);
        assignment
    }

    fn assign_months(&mut self) {
        let months: Vec<&mut SheetColumn> =
            self.columns.iter_mut().filter(|column| column.heading.is_month()).collect();
        if months.len() >= FEWEST_MONTHS {
            for column in months {
                column.used_as = ColumnUse::Month;
            }
        }
    }

    fn assign_fields(&mut self, claims: &[Claim], fields: &[Field]) {
        for (index, field) in fields.iter().enumerate() {
            let best = best_claimants(claims, ColumnUse::Field(index));
            if let Some(&first) = best.first() {
                self.columns[first].used_as = ColumnUse::Field(index);
            }
            if let [first, second, ..] = best[..] {
                let [first, second] = [first, second].map(|column| &self.columns[column].title);
                let reason = format!("Both “{first}” and “{second}” give it. Use one of them.");
                self.clash = Some(Error::input(&field.name, reason));
            }
        }
    }

    /// If no column claims the names, the first has them, unless it has another use or was renamed.
    fn assign_names(&mut self, claims: &[Claim]) {
        if let Some(&column) = best_claimants(claims, ColumnUse::Names).first() {
            self.columns[column].used_as = ColumnUse::Names;
        } else if let Some(first) = self.columns.first_mut()
            && first.used_as == ColumnUse::Unused
            && !first.is_renamed
        {
            first.used_as = ColumnUse::Names;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::ColumnUse::{Field, Month, Names, Unused};
    use super::{Assignment, ColumnUse};
    use crate::input::spreadsheet::field::sample_fields;

    fn assignment(titles: &str, renamed: &[Option<String>]) -> Assignment {
        Assignment::of(titles.split(',').map(String::from).collect(), renamed, &sample_fields())
    }

    fn uses(titles: &str, renamed: &[Option<String>]) -> Vec<ColumnUse> {
        assignment(titles, renamed).columns.iter().map(|column| column.used_as).collect()
    }

    #[test]
    fn the_surer_heading_wins_unless_the_other_was_chosen() {
        assert_eq!(uses("Usage,Flow,SKU", &[]), [Unused, Field(0), Names]);
        assert_eq!(uses("x,Flow,SKU", &[Some("volume".into())]), [Field(0), Unused, Names]);
    }

    #[test]
    fn two_equally_sure_headings_clash_except_over_the_names() {
        let clash = assignment("Usage,Consumption", &[]).clash.unwrap();
        assert!(clash.to_string().starts_with("flow: Both “Usage” and “Consumption”"));
        assert_eq!(assignment("Item,Item,Usage", &[]).clash, None);
    }

    #[test]
    fn a_first_column_with_no_use_holds_the_names_unless_it_was_passed_over() {
        assert_eq!(uses("Thing,Fee", &[]), [Names, Field(1)]);
        assert_eq!(uses("Thing,Fee", &[Some(String::new())]), [Unused, Field(1)]);
    }

    #[test]
    fn months_count_from_three_on() {
        assert_eq!(uses("Item,Jan,Feb", &[]), [Names, Unused, Unused]);
        assert_eq!(uses("Item,Jan,Feb,Mar", &[]), [Names, Month, Month, Month]);
    }
}
