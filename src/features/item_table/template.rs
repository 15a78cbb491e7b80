//! A table to start from.

use crate::error::Result;
use crate::features::sharing::Units;
use crate::input::scenario::declared;
use crate::present::text::labels;
use crate::present::text::table::{Cell, Table};
use crate::spec::{Scenario, Value};

/// A table to fill in, with a column for each parameter in use, and its present value.
pub fn template(scenario: Scenario, units: &Units) -> Result<Table> {
    let parameters = declared(crate::models::find(&scenario.model)?, &scenario.clone().into());
    let (mut table, mut cells) =
        (Table::new(format!("{} template", scenario.model), ["Item"]), Vec::new());
    for own in parameters {
        let Some(value) = scenario.params.get(&own.name) else { continue };
        let is_named = crate::TimeUnit::named(&units.time).is_some() && own.time_power() != 0.0;
        let unit = match own.time_power() {
            _ if !is_named => "",
            1.0 => "{times}",
            -2.0 => "per {time}²",
            -3.0 => "per {time}³",
            _ => "per {time}",
        };
        table.columns.push(labels::with_unit(
            own.parameter.map_or(&own.name, |known| known.meaning),
            unit,
            units,
        ));
        cells.push(match value {
            Value::Number(number) => Cell::number(*number),
            other => Cell::text(crate::format_value(other, "en")),
        });
    }
    table.add(Cell::text("Example"), cells);
    Ok(table)
}
