//! The teacher's answer key.

use super::askable::{askable, asked, names};
use super::givens::givens;
use super::variant::Variant;
use crate::error::{Error, Result};
use crate::features::sharing::{Document, Exercise};
use crate::present::text::table::{Table, TableCell};

const MOST_SEEDS: usize = 2000;

/// For each seed, the inputs that vary and the figures asked for.
pub fn answer_key(work: Document, exercise: &Exercise, seeds: &[String]) -> Result<Table> {
    if seeds.len() > MOST_SEEDS {
        return Err(Error::limit("seeds", format!("A key has at most {MOST_SEEDS} students.")));
    }
    let own = Variant::of(work.draft(""))?;
    let asked = asked(&askable(&own)?, exercise, &own.result)?;
    let units = own.reading.units(&work.view.units);
    let mut table = Table::new("Answer key", ["Student"]);
    for seed in seeds {
        let variant = own.seeded(exercise, &names(&asked), seed)?;
        let mut varied = givens(&variant, &units);
        varied.retain(|input| exercise.vary.contains_key(&input.name));
        if table.rows.is_empty() {
            table.columns.extend(varied.iter().map(|input| input.label.clone()));
            table.columns.extend(asked.iter().map(|figure| figure.with_unit(&units)));
        }
        let inputs = varied.iter().map(|input| TableCell::text(&input.text));
        let answers =
            asked.iter().map(|figure| TableCell::number(variant.result.figure(&figure.name)));
        table.add(TableCell::text(seed.trim()), inputs.chain(answers));
    }
    Ok(table)
}
