//! A table to fill in, whose headings read back as the parameters that they were written from.

use crate::error::Result;
use crate::input::field::format_value;
use crate::input::scenario::{Declared, declared};
use crate::present::text::table::{Table, TableCell};
use crate::spec::{Spec, Value};
use crate::units::{TimeUnit, UnitNames};

/// A column for each parameter in use, and one row with their present values.
pub fn template(spec: Spec, units: &UnitNames) -> Result<Table> {
    let model = crate::models::find(&spec.model)?;
    let mut table = Table::new(format!("{} template", spec.model), ["Item"]);
    let mut cells = Vec::new();
    for parameter in declared(model, &spec.clone().into()) {
        let Some(value) = spec.value(&parameter.name) else { continue };
        table.columns.push(heading(&parameter, units));
        cells.push(match value {
            Value::Number(number) => TableCell::number(number),
            other => TableCell::text(format_value(&other, "en")),
        });
    }
    table.add(TableCell::text("Example"), cells);
    Ok(table)
}

/// The label, and the unit's time if that is one that can be read back.
fn heading(parameter: &Declared, units: &UnitNames) -> String {
    match parameter.unit {
        Some(unit) if unit.has_time() && TimeUnit::named(&units.time).is_some() => {
            format!("{} ({})", parameter.label(), units.fill(&unit.time_part().spoken()))
        }
        _ => parameter.label().into(),
    }
}
