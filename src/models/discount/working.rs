//! Quantity discounts, worked out tier by tier.

use super::costs::Discounts;
use super::parameters::Values;
use super::price_list::Tier;
use crate::derivation::Derivation;
use crate::digits::{brief, significant};
use crate::models::common::lots::{describe_limits, is_limited};
use crate::numeric::axis::Axis;
use crate::units::Unit;

const RATE: Unit = Unit::MONEY_PER_TIME;
/// The written formula and the solver's give the same lot but for rounding, which is below this share.
const SAME_LOT: f64 = 1e-12;
/// Enough to check against the two costs by hand.
const DIGITS_OF_EXCESS: usize = 5;

pub(super) fn write(model: &Discounts, item: &Values, best: f64, derivation: &mut Derivation) {
    if is_limited(&model.orders) {
        derivation.say(describe_limits(&model.orders));
    }
    let lowest = model.priced(item, best).loss();
    let tiers = &model.prices.tiers;
    for (index, tier) in tiers.iter().enumerate() {
        derivation.section(&format!("Tier {}: {}", index + 1, span(tier)));
        let free = free_lot(item, tiers, index, derivation);
        let Some(lot) = model.candidate(item, tier) else {
            derivation.say(why_no_candidate(tier, free, &model.orders));
            continue;
        };
        state_candidate(tier, free, lot, derivation);
        let CostFormulas { purchases, ordering, holding } = cost_formulas(item, tier);
        let sum = format!("{purchases} + {ordering} + {holding}");
        let cost = derivation.step("Total cost", "C", &sum, RATE);
        if lot == best {
            derivation.say("Kept: no other candidate costs less.");
        } else {
            let excess = significant(cost - lowest, DIGITS_OF_EXCESS);
            derivation.say(format!("Dropped: it costs {excess} more than the best candidate."));
        }
    }
    best_order(item, model.prices.tier_of(best), best, derivation);
    item.supply(best).work_out(derivation);
}

fn span(tier: &Tier) -> String {
    if tier.end.is_finite() {
        format!("{} to under {}", brief(tier.from), brief(tier.end))
    } else {
        format!("{} or more", brief(tier.from))
    }
}

/// A tier's square-root formula.
fn free_lot(item: &Values, tiers: &[Tier], index: usize, derivation: &mut Derivation) -> f64 {
    let tier = &tiers[index];
    derivation.state("Price", "c", tier.price, Unit::PRICE);
    let mut fixed = "K D";
    if tier.surcharge > 0.0 {
        let before = &tiers[index - 1];
        for (symbol, value) in [("F0", before.surcharge), ("c0", before.price), ("b", tier.from)] {
            derivation.bind(symbol, value);
        }
        let label =
            "What the units before the break b cost over this price (0 marks the tier before)";
        derivation.step(label, "F", "F0 + (c0 - c) b", Unit::MONEY);
        let is_held_at_a_rate = item.holding_rate.is_some() && item.safety_stock.is_some();
        fixed = if is_held_at_a_rate { "((K + F) D + i F S)" } else { "(K + F) D" };
    }
    let formula = format!("sqrt(2 {fixed}/({}))", holding_formula(item, "c"));
    derivation.step("Best order at this price", "Q", &formula, Unit::GOODS)
}

fn why_no_candidate(tier: &Tier, free: f64, orders: &Axis) -> &'static str {
    if free >= tier.end && orders.upper >= tier.end && orders.lower < tier.end {
        "Dropped: this order is past the tier’s end, where the next tier is cheaper."
    } else {
        "Dropped: no allowed order in this tier can be the best."
    }
}

fn state_candidate(tier: &Tier, free: f64, lot: f64, derivation: &mut Derivation) {
    if lot == free || (lot / free - 1.0).abs() < SAME_LOT {
        derivation.say("This order lies within the tier, so it is the tier’s candidate.");
    } else {
        let why = if lot == tier.from {
            "That is too few for this price, so the candidate is the tier’s start"
        } else {
            "The best allowed order in this tier"
        };
        derivation.state(why, "Q", lot, Unit::GOODS);
    }
}

fn best_order(item: &Values, tier: &Tier, best: f64, derivation: &mut Derivation) {
    derivation.section("The best order");
    derivation.state("Order", "Q", best, Unit::GOODS);
    let average = ["Q/2", derivation.if_known("S", " + S")].concat();
    derivation.step("Average stock", "A", &average, Unit::GOODS);
    derivation.bind("c", tier.price);
    derivation.bind("F", tier.surcharge);
    let CostFormulas { purchases, ordering, holding } = cost_formulas(item, tier);
    derivation.step("Purchases", "C_p", &purchases, RATE);
    derivation.step("Ordering", "C_o", ordering, RATE);
    derivation.step("Holding", "C_h", &holding, RATE);
    derivation.step("Total", "C", "C_p + C_o + C_h", RATE);
}

/// The cost of holding a unit that was bought at `price`.
fn holding_formula(item: &Values, price: &str) -> String {
    match (item.holding_cost, item.holding_rate) {
        (_, None) => "h".into(),
        (None, Some(_)) => format!("i {price}"),
        (Some(_), Some(_)) => format!("(h + i {price})"),
    }
}

struct CostFormulas {
    purchases: String,
    ordering: &'static str,
    holding: String,
}

fn cost_formulas(item: &Values, tier: &Tier) -> CostFormulas {
    let price = if tier.surcharge > 0.0 { "(c + F/Q)" } else { "c" };
    let stock = if item.safety_stock.is_some() { "(Q/2 + S)" } else { "Q/2" };
    CostFormulas {
        purchases: format!("{price} D"),
        ordering: "K D/Q",
        holding: format!("{} {stock}", holding_formula(item, price)),
    }
}
