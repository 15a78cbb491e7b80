//! Which figures of a result a table of items shows, as the model declares them.

use super::items::SolvedItem;
use crate::error::Result;
use crate::model::{Model, Tabled};
use crate::present::text::labels;
use crate::solve::{Problem, Solution};
use crate::units::UnitNames;

/// A column of results.
pub struct FigureColumn {
    /// As [`Solution::figure`] knows it.
    pub name: String,
    pub heading: String,
    /// Whether the row of totals adds it up.
    pub is_summed: bool,
}

/// The columns for results like that of `item`: its headline, and then what the model adds.
pub fn figure_columns(
    model: &Model,
    item: &SolvedItem,
    units: &UnitNames,
) -> Result<Vec<FigureColumn>> {
    let column = |name: String, heading: String| {
        let is_summed = name == Solution::OBJECTIVE
            || labels::quantities(model).any(|own| own.key == name && own.tabled == Tabled::Summed);
        FigureColumn { name, heading, is_summed }
    };
    let problem = Problem::new(&item.spec)?;
    let headline = labels::headings(&problem, &labels::decisions(&problem), &[&item.result], units);
    let mut columns: Vec<FigureColumn> =
        headline.into_iter().map(|own| column(own.name, own.label)).collect();
    for quantity in labels::quantities(model).filter(|own| own.tabled != Tabled::LeftOut) {
        let is_new = columns.iter().all(|known| known.name != quantity.key);
        if is_new && item.result.figure(quantity.key).is_some() {
            let heading = units.with_unit(quantity.label, quantity.unit);
            columns.push(column(quantity.key.into(), heading));
        }
    }
    Ok(columns)
}
