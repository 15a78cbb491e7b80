//! Reads the cells of a price list, each after the ones above it.

use super::draft::Draft;
use super::reading::{Reading, Understood, one_number};
use crate::digits::brief;
use crate::error::{Error, Result};
use crate::input::field::{Band, read_band, read_price};
use crate::model::Role;
use crate::spec::{FieldKey, OptionValue, PRICE_LIST, TierPart};
use crate::units::Unit;

/// "1 to 99" and "100 to 499" leave a gap of this many units, which is none.
const WHOLE_UNIT: f64 = 1.0;

pub(super) fn read(reading: &mut Reading, draft: &Draft) {
    let Some(given) = reading.spec.options.get(PRICE_LIST).and_then(OptionValue::as_pairs) else {
        return;
    };
    let unit_cost = reading.model.parameter_playing(Role::UnitCost);
    let mut list_price =
        unit_cost.and_then(|own| reading.spec.value(own.name)).map(|price| price.centre());
    let mut before: Option<Band> = None;
    let mut tiers = Vec::new();
    for (row, [from, mut price]) in given.into_iter().enumerate() {
        let typed = |part| draft.texts.get_key_value(&FieldKey::Tier { row, part });
        let mut band = Band::from(from);
        if let Some((key, text)) = typed(TierPart::Quantity) {
            let outcome = read_band(text, before, &reading.context).and_then(|read| {
                band = read;
                follows(before, band)
            });
            reading.fields.push((key.clone(), outcome));
        }
        if let Some((key, text)) = typed(TierPart::Price) {
            let outcome = read_price(text, list_price, &reading.context).and_then(|entry| {
                price =
                    one_number(&entry).map_err(|_| Error::input("value", "Must be one price."))?;
                reading.accept(entry, Unit::PRICE)
            });
            reading.fields.push((key.clone(), outcome));
        }
        if row == 0 {
            list_price = Some(price);
        }
        before = Some(band);
        tiers.push([band.from, price]);
    }
    reading.spec.options.insert(PRICE_LIST.into(), OptionValue::pairs(&tiers));
}

/// Refuses a tier that leaves a gap after the one before, or overlaps it: one of them is mistyped.
fn follows(before: Option<Band>, band: Band) -> Result<Understood> {
    match before.and_then(|before| before.next) {
        Some(next) if (band.from - next).abs() > WHOLE_UNIT => {
            let end = brief(next);
            let reason =
                format!("The tier before ends just under {end}, so this one should start there.");
            Err(Error::input("value", reason))
        }
        _ => Ok(Understood::plain(Some(band.from.into()), Unit::GOODS)),
    }
}
