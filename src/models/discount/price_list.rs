//! A checked list of price tiers.

use super::TIERS;
use crate::error::Error;

const MOST_TIERS: usize = 200;

#[derive(Clone, Copy)]
pub struct Tier {
    pub from: f64,
    pub price: f64,
    /// What the units in earlier tiers cost over this tier's price.
    pub surcharge: f64,
}

pub struct PriceList(pub Vec<Tier>);

impl PriceList {
    pub fn new(rows: &[[f64; 2]], incremental: bool) -> Result<Self, Error> {
        if !(1..=MOST_TIERS).contains(&rows.len()) {
            return Err(Error::limit(TIERS.name, format!("Give from 1 to {MOST_TIERS} tiers.")));
        }
        let mut tiers: Vec<Tier> = Vec::new();
        for (index, &[from, price]) in rows.iter().enumerate() {
            let fault =
                |what: &str| Err(Error::input(TIERS.name, format!("Tier {} {what}.", index + 1)));
            let surcharge = match tiers.last() {
                _ if !(from.abs() <= 1e30 && price.abs() <= 1e30) => {
                    return fault("needs two finite numbers");
                }
                _ if price <= 0.0 => return fault("needs a price above 0"),
                None if from < 0.0 => return fault("cannot start below 0"),
                Some(last) if from <= last.from => {
                    return fault(
                        "is out of order: it must start at a larger quantity than the one before",
                    );
                }
                Some(last) if price > last.price => {
                    return fault("is no discount: its price is above the one before");
                }
                Some(last) if incremental => last.surcharge + (last.price - price) * from,
                _ => 0.0,
            };
            tiers.push(Tier { from, price, surcharge });
        }
        if tiers[0].from <= 1.0 {
            tiers[0].from = 0.0;
        }
        Ok(Self(tiers))
    }

    pub fn price_of_lot(&self, lot: f64) -> f64 {
        let tier = self.0[self.0.partition_point(|tier| tier.from <= lot).max(1) - 1];
        tier.surcharge + tier.price * lot
    }
}
