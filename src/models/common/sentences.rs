//! The best policy in a sentence, for the models that order in cycles.

use crate::digits::{brief, significant};
use crate::model::{Wording, quantity, stock_level};

/// A yearly count below this would be said as "1 times a year".
const MORE_THAN_ONCE: f64 = 1.05;
/// From this count up, a fraction of an order a year is not worth saying.
const MANY_TIMES: f64 = 10.0;
/// From this price up, neither is a fraction of a cent.
const DEAR: f64 = 10.0;

/// For steady demand: "Order 304 units every 85 days, 4.3 times a year. Reorder at 78."
pub fn lot_sentence(result: &Wording) -> String {
    let price =
        (result.figure)("unit_price").map(|price| format!(" at {}", unit_price(result, price)));
    let backlog = result
        .policy
        .number("max_backlog")
        .and_then(|_| (result.figure)("max_backlog"))
        .map(|backlog| format!("; let the backlog reach {}", quantity(backlog)));
    let [price, backlog, reordering] =
        [price, backlog, reordering(result)].map(Option::unwrap_or_default);
    format!("Order {}{price}{}{backlog}.{reordering}", lot(result), rhythm(result))
}

/// For a cycle whose times are decided: "Order 56 units every 2 months; stock runs out after 47 days."
pub fn cycle_sentence(result: &Wording) -> String {
    match result.policy.number("orders") {
        Some(orders) => horizon_sentence(result, orders),
        None => format!("Order {}{}{}.", lot(result), every(result), shortage(result)),
    }
}

fn horizon_sentence(result: &Wording, orders: f64) -> String {
    let count = brief(orders);
    let every = result.interval(cycle(result));
    match result.policy.number("service_level") {
        _ if orders == 1.0 => format!("Place 1 order, for {}.", lot(result)),
        None => format!("Place {count} orders on a free schedule, for {} in all.", lot(result)),
        Some(1.0) => format!("Place {count} orders, one every {every}, with no shortages."),
        Some(share) => {
            let percent = significant(100.0 * share, 3);
            format!(
                "Place {count} orders, one every {every}; stock lasts {percent}% of each cycle."
            )
        }
    }
}

fn unit_price(Wording { units, .. }: &Wording, price: f64) -> String {
    if price < DEAR { units.price(price) } else { units.money(price) }
}

fn cycle(result: &Wording) -> f64 {
    (result.figure)("cycle_time").unwrap_or(0.0)
}

fn lot(result: &Wording) -> String {
    result.lot((result.figure)("order_quantity").unwrap_or(0.0))
}

/// How long a cycle is, if it repeats: " every 14 days".
fn every(result: &Wording) -> String {
    if !result.per_unit_time {
        return String::new();
    }
    format!(" every {}", result.interval(cycle(result)))
}

/// The same, with how often that is: " every 14 days, 27 times a year".
fn rhythm(result: &Wording) -> String {
    let every = every(result);
    match result.calendar.unit.map(|unit| result.calendar.per_year(unit) / cycle(result)) {
        Some(yearly) if yearly >= MORE_THAN_ONCE => {
            let times =
                if yearly < MANY_TIMES { significant(yearly, 2) } else { brief(yearly.round()) };
            format!("{every}, {times} times a year")
        }
        _ => every,
    }
}

/// Where in the cycle the shortage lies, if that is decided.
fn shortage(result: &Wording) -> String {
    let time = |name| result.policy.number(name).map(|time| result.duration(time));
    if result.policy.number("stockout_time") == Some(cycle(result)) {
        ", with no shortage".into()
    } else if let Some(stockout) = time("stockout_time") {
        format!("; stock runs out after {stockout}")
    } else if let Some((low, high)) = time("stockout_time_low").zip(time("stockout_time_high")) {
        format!("; stock runs out after {low} to {high}")
    } else if let Some(delivery) = time("delivery_time") {
        format!(", to arrive after {delivery}")
    } else {
        String::new()
    }
}

/// When to order, by the stock.
fn reordering(Wording { figure, .. }: &Wording) -> Option<String> {
    let point = stock_level(figure("reorder_point")?);
    let Some(on_hand) = figure("reorder_on_hand").map(stock_level) else {
        return Some(format!(" Reorder at {point}."));
    };
    Some(match figure("orders_outstanding")? {
        0.0 => format!(" Reorder at {point}, counting what is on order: {on_hand} on hand."),
        1.0 => format!(" Reorder at {point}: {on_hand} on hand, and 1 order on its way."),
        orders => format!(
            " Reorder at {point}: {on_hand} on hand, and {} orders on their way.",
            brief(orders)
        ),
    })
}
