//! Reads the cells of a price list, each after the ones above it.

use crate::units::Unit;
use super::{Reading, Understood, Written};
use crate::digits::brief;
use crate::error::{Error, Result};
use crate::input::field::{Band, read_band, read_price};
use crate::spec::{Setting, Value};

impl Reading {
    pub(super) fn read_tiers(&mut self, written: &Written) {
        let Some(Setting::Tiers(mut rows)) = self.scenario.options.get("tiers").cloned() else {
            return;
        };
        let mut before: Option<Band> = None;
        for row in 0..rows.len() {
            let [start, price] =
                [0, 1].map(|column| written.texts.get_key_value(&format!("tiers.{row}.{column}")));
            let mut band = Band::from(rows[row][0]);
            if let Some((key, text)) = start {
                let outcome = read_band(text, before, &self.context).and_then(|read| {
                    band = read;
                    follows(before, band)
                });
                rows[row][0] = band.from;
                self.fields.push((key.clone(), outcome));
            }
            before = Some(band);
            if let Some((key, text)) = price {
                let given = self.scenario.params.get("unit_cost").map(Value::centre);
                let entry =
                    read_price(text, (row > 0).then_some(rows[0][1]).or(given), &self.context);
                let outcome = entry.and_then(|entry| {
                    let Some(Value::Number(price)) = entry.value else {
                        return Err(Error::input("value", "Must be one price."));
                    };
                    rows[row][1] = price;
                    self.accept(entry, Unit::PRICE)
                });
                self.fields.push((key.clone(), outcome));
            }
        }
        self.scenario.options.insert("tiers".into(), Setting::Tiers(rows));
    }
}

/// Refuses a tier that leaves a gap after the one before, or overlaps it: one of them is mistyped.
fn follows(before: Option<Band>, band: Band) -> Result<Understood> {
    match before.and_then(|before| before.next) {
        Some(next) if (band.from - next).abs() > 1.0 => Err(Error::input(
            "value",
            format!(
                "The tier before ends just under {}, so this one should start there.",
                brief(next)
            ),
        )),
        _ => Ok(Understood::plain(Some(band.from.into()), Unit::GOODS)),
    }
}
