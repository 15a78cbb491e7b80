//! The usual slips with a price list.

use super::price_list::TIERS;
use crate::model::Misreading;
use crate::spec::{OptionValue, Spec};

/// Each scenario takes a solve, so only this many tiers are tried.
const MOST_TRIED: usize = 10;

pub const TIER_MISSED: Misreading = Misreading {
    hint: "A discount was not checked. Compare the total cost at each price break.",
    scenarios: |right| {
        let tiers = tiers(right);
        (1..tiers.len()).map(|kept| with_tiers(right, &tiers[..kept])).collect()
    },
};

pub const ONE_PRICE: Misreading = Misreading {
    hint: "That holds at one price only. Check that the order earns that price, and compare the tiers.",
    scenarios: |right| {
        tiers(right).into_iter().map(|[_, price]| with_tiers(right, &[[0.0, price]])).collect()
    },
};

fn tiers(spec: &Spec) -> Vec<[f64; 2]> {
    let mut tiers =
        spec.options.get(TIERS.name).and_then(OptionValue::as_pairs).unwrap_or_default();
    tiers.truncate(MOST_TRIED);
    tiers
}

fn with_tiers(spec: &Spec, tiers: &[[f64; 2]]) -> Spec {
    spec.clone().with_option(TIERS.name, OptionValue::pairs(tiers))
}
