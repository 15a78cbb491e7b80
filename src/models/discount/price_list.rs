//! A checked list of price tiers: they start at rising quantities, and no price is above the last.

use crate::error::Error;
use crate::model::{Control, Inputs, ModelOption};
use crate::spec::{LARGEST_INPUT, OptionValue, PRICE_LIST};

pub(super) const KIND: ModelOption = ModelOption::choice(
    "kind",
    "Discount applies to",
    &[("all-units", "All units"), ("incremental", "Further units only")],
);
pub(super) const TIERS: ModelOption =
    ModelOption::new(PRICE_LIST, "Price tiers", Control::PriceList);

/// Far more than a supplier prints, and few enough to search each alone.
const MOST_TIERS: usize = 200;

#[derive(Clone, Copy)]
pub(super) struct Tier {
    pub from: f64,
    /// Where the next tier starts; infinite for the last.
    pub end: f64,
    pub price: f64,
    /// What the units in earlier tiers cost over this tier's price.
    pub surcharge: f64,
}

pub(super) struct PriceList {
    /// There is at least one.
    pub tiers: Vec<Tier>,
}

impl PriceList {
    pub fn read(inputs: &Inputs) -> Result<Self, Error> {
        let Some(rows) = inputs.spec.options.get(TIERS.name).and_then(OptionValue::as_pairs) else {
            return Err(Error::input(TIERS.name, "Give rows of [from quantity, price]."));
        };
        Self::new(&rows, inputs.chooses(&KIND, "incremental"))
    }

    fn new(rows: &[[f64; 2]], is_incremental: bool) -> Result<Self, Error> {
        if !(1..=MOST_TIERS).contains(&rows.len()) {
            return Err(Error::limit(TIERS.name, format!("Give from 1 to {MOST_TIERS} tiers.")));
        }
        let mut tiers: Vec<Tier> = Vec::new();
        for (index, &[from, price]) in rows.iter().enumerate() {
            let mut tier = Tier { from, end: f64::INFINITY, price, surcharge: 0.0 };
            if let Some(flaw) = flaw(&tier, tiers.last()) {
                return Err(Error::input(TIERS.name, format!("Tier {} {flaw}.", index + 1)));
            }
            if let Some(before) = tiers.last_mut() {
                before.end = from;
                if is_incremental {
                    tier.surcharge = before.surcharge + (before.price - price) * from;
                }
            }
            tiers.push(tier);
        }
        // A list that starts at one unit means any order.
        if tiers[0].from <= 1.0 {
            tiers[0].from = 0.0;
        }
        Ok(Self { tiers })
    }

    /// The tier that a lot falls in; the first, if the lot is too small for any.
    pub fn tier_of(&self, lot: f64) -> &Tier {
        &self.tiers[self.tiers.partition_point(|tier| tier.from <= lot).saturating_sub(1)]
    }

    pub fn average_price(&self, lot: f64) -> f64 {
        let tier = self.tier_of(lot);
        (tier.surcharge + tier.price * lot) / lot
    }
}

/// What is wrong with a tier, as the end of a sentence about it.
fn flaw(tier: &Tier, before: Option<&Tier>) -> Option<&'static str> {
    if !(tier.from.abs() <= LARGEST_INPUT && tier.price.abs() <= LARGEST_INPUT) {
        return Some("needs two finite numbers");
    }
    if tier.price <= 0.0 {
        return Some("needs a price above 0");
    }
    match before {
        None if tier.from < 0.0 => Some("cannot start below 0"),
        Some(before) if tier.from <= before.from => {
            Some("is out of order: it must start at a larger quantity than the one before")
        }
        Some(before) if tier.price > before.price => {
            Some("is no discount: its price is above the one before")
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROWS: [[f64; 2]; 3] = [[1.0, 100.0], [300.0, 90.0], [600.0, 80.0]];

    #[test]
    fn an_all_units_price_holds_from_the_break_itself() {
        let prices = PriceList::new(&ROWS, false).unwrap();
        assert_eq!(
            [299.0, 300.0, 1000.0].map(|lot| prices.average_price(lot)),
            [100.0, 90.0, 80.0]
        );
    }

    #[test]
    fn an_incremental_price_holds_only_for_the_units_past_the_break() {
        // 300 at 100, 300 at 90 and 400 at 80 come to 89,000.
        assert_eq!(PriceList::new(&ROWS, true).unwrap().average_price(1000.0), 89.0);
    }

    #[test]
    fn the_tiers_cover_every_order_if_the_first_starts_at_one() {
        let tiers = PriceList::new(&ROWS, false).unwrap().tiers;
        let spans: Vec<_> = tiers.iter().map(|tier| tier.from..tier.end).collect();
        assert_eq!(spans, [0.0..300.0, 300.0..600.0, 600.0..f64::INFINITY]);
    }

    #[test]
    fn a_rising_price_is_refused_by_its_tier() {
        let error = PriceList::new(&[[0.0, 5.0], [10.0, 6.0]], false).err().unwrap();
        assert_eq!(error.reason, "Tier 2 is no discount: its price is above the one before.");
    }
}
