//! A table to start from.

use crate::error::Result;
use crate::input::scenario::declared;
use crate::present::text::table::{Cell, Table};
use crate::spec::{Spec, Value};
use crate::units::UnitNames;

/// A table to fill in, with a column for each parameter in use, and its present value.
pub fn template(spec: Spec, units: &UnitNames) -> Result<Table> {
    let parameters = declared(crate::models::find(&spec.model)?, &spec.clone().into());
    let (mut table, mut cells) =
        (Table::new(format!("{} template", spec.model), ["Item"]), Vec::new());
    for own in parameters {
        let Some(value) = spec.value(&own.name) else { continue };
        let is_named =
            crate::units::TimeUnit::named(&units.time).is_some() && own.time_power() != 0.0;
        let label = own.parameter.map_or(&*own.name, |known| known.meaning);
        let time = own.unit.filter(|_| is_named).map(|unit| unit.time_part().spoken());
        table.columns.push(
            time.map_or(label.to_string(), |time| format!("{label} ({})", units.fill(&time))),
        );
        cells.push(match value {
            Value::Number(number) => Cell::number(number),
            other => Cell::text(crate::input::field::format_value(&other, "en")),
        });
    }
    table.add(Cell::text("Example"), cells);
    Ok(table)
}
