//! Which ingredients go together, and which lines of the breakdown they bring.

use super::stores::RENT;
use crate::error::{Error, Result};
use crate::model::Line;
use crate::models::common::timed::Layout;
use crate::stock_cycle::Rate::{self, *};

pub const RUNNING: Line = Line::new(9, "running", "Running cost", "C_r");

/// Each formula, and one without which it means nothing.
const NEEDS: [(Rate, Rate); 6] = [
    (Capacity, RentedHoldingCost),
    (RentedHoldingCost, Capacity),
    (RentedDeterioration, Capacity),
    (InterestEarned, CreditPeriod),
    (InterestCharged, CreditPeriod),
    (CustomerCredit, CreditPeriod),
];

/// Refuses a mix that is incomplete or not supported. `loses_sales` if some buyers may not wait.
pub fn check(has: &dyn Fn(Rate) -> bool, layout: Layout, loses_sales: bool) -> Result<()> {
    let refuse = |rate: Rate, reason: String| Err(Error::input(rate.name(), reason));
    if let Some((given, needed)) =
        NEEDS.into_iter().find(|(given, needed)| has(*given) && !has(*needed))
    {
        return refuse(needed, format!("Enter a formula, since {} is given.", given.name()));
    }
    if has(CreditPeriod) && !has(InterestEarned) && !has(InterestCharged) {
        return refuse(
            InterestEarned,
            "Enter this or interest_charged, or credit_period changes nothing.".into(),
        );
    }
    if has(EndStock) && layout.has_shortages() {
        return refuse(
            EndStock,
            "Stock can be left at the reorder only without shortages. Turn shortages off.".into(),
        );
    }
    let rivals =
        [(Capacity, has(Capacity)), (CreditPeriod, has(CreditPeriod)), (Backlog, loses_sales)];
    if let Some((rival, _)) = rivals.into_iter().find(|rival| rival.1 && has(Production)) {
        let what = if rival == Backlog { "a backlog share below 1" } else { rival.name() };
        return refuse(Production, format!("Production together with {what} is not supported."));
    }
    let setting = match layout {
        Layout::Horizon { .. } => "over a horizon",
        Layout::Period { shortage_first: true, .. } => "in a period that starts with a shortage",
        _ => return Ok(()),
    };
    match [Production, CreditPeriod, Capacity, EndStock].into_iter().find(|rate| has(*rate)) {
        Some(rate) => refuse(rate, format!("This is not supported {setting}.")),
        None => Ok(()),
    }
}

pub fn lines(has: &dyn Fn(Rate) -> bool, counts_shortages: bool) -> Vec<Line> {
    let counts_purchases = has(Price) || has(Discount);
    let lines = [
        (Line::REVENUE, has(Price)),
        (Line::PURCHASES, counts_purchases),
        (Line::ORDERING, true),
        (Line::HOLDING, true),
        (RENT, has(Capacity)),
        (Line::DETERIORATION, !counts_purchases),
        (Line::SHORTAGE, counts_shortages),
        (Line::LOST_SALES, counts_shortages),
        (RUNNING, has(RunningCost)),
        (Line::INTEREST_EARNED, has(CreditPeriod)),
        (Line::INTEREST_CHARGED, has(CreditPeriod)),
    ];
    // A discounted line is no longer a price times a number of units.
    let stated = |line: Line| if has(Discount) { line.paid("", &[]) } else { line };
    lines.into_iter().filter(|line| line.1).map(|line| stated(line.0)).collect()
}
