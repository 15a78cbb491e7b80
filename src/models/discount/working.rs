//! Quantity discounts, worked out tier by tier.

use super::{Discounts, Tier, Values};
use crate::derivation::Derivation;
use crate::digits::{brief, significant};
use crate::models::common::lots::describe_limits;
use crate::units::Unit;

const RATE: Unit = Unit::MONEY_PER_TIME;

pub fn write(model: &Discounts, item: &Values, best: f64, derivation: &mut Derivation) {
    let (tiers, orders) = (&model.prices.0, &model.orders);
    if !orders.open || orders.upper.is_finite() {
        derivation.say(describe_limits(orders));
    }
    let lowest = model.price(item, best).loss();
    for (index, tier) in tiers.iter().enumerate() {
        let end = tiers.get(index + 1).map_or(f64::INFINITY, |next| next.from);
        let reach =
            if end.is_finite() { format!("to under {}", brief(end)) } else { "or more".into() };
        derivation.section(&format!("Tier {}: {} {reach}", index + 1, brief(tier.from)));
        let free = free_lot(tiers, index, derivation);
        let Some(lot) = model.candidate(item, index) else {
            derivation.say(if free >= end && orders.upper >= end && orders.lower < end {
                "Dropped: this order is past the tier’s end, where the next tier is cheaper."
            } else {
                "Dropped: no allowed order in this tier can be the best."
            });
            continue;
        };
        if lot == free || (lot / free - 1.0).abs() < 1e-12 {
            derivation.say("This order lies within the tier, so it is the tier’s candidate.");
        } else {
            let why = if lot == tier.from {
                "That is too few for this price, so the candidate is the tier’s start"
            } else {
                "The best allowed order in this tier"
            };
            derivation.state(why, "Q", lot, Unit::GOODS);
        }
        let [purchases, ordering, holding] = lines(tier, derivation);
        let cost = derivation.step(
            "Total cost",
            "C",
            &format!("{purchases} + {ordering} + {holding}"),
            RATE,
        );
        derivation.say(if lot == best {
            "Kept: no other candidate costs less.".into()
        } else {
            format!(
                "Dropped: it costs {} more than the best candidate.",
                significant(cost - lowest, 5)
            )
        });
    }

    derivation.section("The best order");
    let tier = &tiers[tiers.partition_point(|tier| tier.from <= best).max(1) - 1];
    derivation.state("Order", "Q", best, Unit::GOODS);
    derivation.step(
        "Average stock",
        "A",
        &format!("Q/2{}", derivation.if_known("S", " + S")),
        Unit::GOODS,
    );
    derivation.bind("c", tier.price);
    derivation.bind("F", tier.surcharge);
    let [purchases, ordering, holding] = lines(tier, derivation);
    derivation.step("Purchases", "C_p", &purchases, RATE);
    derivation.step("Ordering", "C_o", &ordering, RATE);
    derivation.step("Holding", "C_h", &holding, RATE);
    derivation.step("Total", "C", "C_p + C_o + C_h", RATE);
    item.supply(best).work_out(derivation);
}

/// The cost of holding a unit that was bought at `price`, as a formula.
fn holding_of(price: &str, derivation: &Derivation) -> String {
    match (derivation.if_known("h", "h"), derivation.if_known("i", "i")) {
        (_, "") => "h".into(),
        ("", _) => format!("i {price}"),
        _ => format!("(h + i {price})"),
    }
}

/// A tier's square-root formula.
fn free_lot(tiers: &[Tier], index: usize, derivation: &mut Derivation) -> f64 {
    let tier = &tiers[index];
    derivation.state("Price", "c", tier.price, Unit::PRICE);
    let mut fixed = "K D".to_string();
    if tier.surcharge > 0.0 {
        let before = &tiers[index - 1];
        for (symbol, value) in [("F0", before.surcharge), ("c0", before.price), ("b", tier.from)] {
            derivation.bind(symbol, value);
        }
        let label =
            "What the units before the break b cost over this price (0 marks the tier before)";
        derivation.step(label, "F", "F0 + (c0 - c) b", Unit::MONEY);
        fixed = match derivation.if_known("i", derivation.if_known("S", "S")) {
            "" => "(K + F) D".into(),
            _ => "((K + F) D + i F S)".into(),
        };
    }
    let formula = format!("sqrt(2 {fixed}/({}))", holding_of("c", derivation));
    derivation.step("Best order at this price", "Q", &formula, Unit::GOODS)
}

/// The formulas of purchases, ordering and holding in a tier.
fn lines(tier: &Tier, derivation: &Derivation) -> [String; 3] {
    let price = if tier.surcharge > 0.0 { "(c + F/Q)" } else { "c" };
    let stock = if derivation.if_known("S", "S").is_empty() { "Q/2" } else { "(Q/2 + S)" };
    [format!("{price} D"), "K D/Q".into(), format!("{} {stock}", holding_of(price, derivation))]
}
