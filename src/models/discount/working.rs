//! Quantity discounts, worked out tier by tier.

use super::{Discounts, Tier, Values};
use crate::digits::{brief, significant};
use crate::models::kit::lots::describe_limits;
use crate::sheet::Sheet;

const RATE: &str = "{money}/{time}";

pub fn write(model: &Discounts, item: &Values, best: f64, sheet: &mut Sheet) {
    let (tiers, orders) = (&model.prices.0, &model.orders);
    if !orders.open || orders.upper.is_finite() {
        sheet.say(describe_limits(orders));
    }
    let lowest = model.price(item, best).loss();
    for (index, tier) in tiers.iter().enumerate() {
        let end = tiers.get(index + 1).map_or(f64::INFINITY, |next| next.from);
        let reach =
            if end.is_finite() { format!("to under {}", brief(end)) } else { "or more".into() };
        sheet.section(&format!("Tier {}: {} {reach}", index + 1, brief(tier.from)));
        let free = free_lot(tiers, index, sheet);
        let Some(lot) = model.candidate(item, index) else {
            sheet.say(if free >= end && orders.upper >= end && orders.lower < end {
                "Dropped: this order is past the tier’s end, where the next tier is cheaper."
            } else {
                "Dropped: no allowed order in this tier can be the best."
            });
            continue;
        };
        if lot == free || (lot / free - 1.0).abs() < 1e-12 {
            sheet.say("This order lies within the tier, so it is the tier’s candidate.");
        } else {
            let why = if lot == tier.from {
                "That is too few for this price, so the candidate is the tier’s start"
            } else {
                "The best allowed order in this tier"
            };
            sheet.state(why, "Q", lot, "units");
        }
        let [purchases, ordering, holding] = lines(tier, sheet);
        let cost =
            sheet.step("Total cost", "C", &format!("{purchases} + {ordering} + {holding}"), RATE);
        sheet.say(if lot == best {
            "Kept: no other candidate costs less.".into()
        } else {
            format!(
                "Dropped: it costs {} more than the best candidate.",
                significant(cost - lowest, 5)
            )
        });
    }

    sheet.section("The best order");
    let tier = &tiers[tiers.partition_point(|tier| tier.from <= best).max(1) - 1];
    sheet.state("Order", "Q", best, "units");
    sheet.step("Average stock", "A", &format!("Q/2{}", sheet.if_known("S", " + S")), "units");
    sheet.bind("c", tier.price);
    sheet.bind("F", tier.surcharge);
    let [purchases, ordering, holding] = lines(tier, sheet);
    sheet.step("Purchases", "C_p", &purchases, RATE);
    sheet.step("Ordering", "C_o", &ordering, RATE);
    sheet.step("Holding", "C_h", &holding, RATE);
    sheet.step("Total", "C", "C_p + C_o + C_h", RATE);
    item.supply(best).work_out(sheet);
}

/// The cost of holding a unit that was bought at `price`, as a formula.
fn holding_of(price: &str, sheet: &Sheet) -> String {
    match (sheet.if_known("h", "h"), sheet.if_known("i", "i")) {
        (_, "") => "h".into(),
        ("", _) => format!("i {price}"),
        _ => format!("(h + i {price})"),
    }
}

/// A tier's square-root formula.
fn free_lot(tiers: &[Tier], index: usize, sheet: &mut Sheet) -> f64 {
    let tier = &tiers[index];
    sheet.state("Price", "c", tier.price, "{money}/unit");
    let mut fixed = "K D".to_string();
    if tier.surcharge > 0.0 {
        let before = &tiers[index - 1];
        for (symbol, value) in [("F0", before.surcharge), ("c0", before.price), ("b", tier.from)] {
            sheet.bind(symbol, value);
        }
        let label =
            "What the units before the break b cost over this price (0 marks the tier before)";
        sheet.step(label, "F", "F0 + (c0 - c) b", "{money}");
        fixed = match sheet.if_known("i", sheet.if_known("S", "S")) {
            "" => "(K + F) D".into(),
            _ => "((K + F) D + i F S)".into(),
        };
    }
    let formula = format!("sqrt(2 {fixed}/({}))", holding_of("c", sheet));
    sheet.step("Best order at this price", "Q", &formula, "units")
}

/// The formulas of purchases, ordering and holding in a tier.
fn lines(tier: &Tier, sheet: &Sheet) -> [String; 3] {
    let price = if tier.surcharge > 0.0 { "(c + F/Q)" } else { "c" };
    let stock = if sheet.if_known("S", "S").is_empty() { "Q/2" } else { "(Q/2 + S)" };
    [format!("{price} D"), "K D/Q".into(), format!("{} {stock}", holding_of(price, sheet))]
}
