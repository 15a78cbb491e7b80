//! The orders of several items in words, as pictures, and as a table.

use super::assortment::{BASE_CYCLE, Items, MULTIPLES, ORDERS, Prices};
use super::item::Item;
use super::joint::joint_point;
use super::options::{ITEMS, NAME};
use super::resource::{PerResource, Resource};
use crate::digits::brief;
use crate::model::{
    Guideline, Labelled, Listing, ListingRow, Look, Picture, Pictured, Trace, Wording, quantity,
};
use crate::numeric::{distinct, evenly};
use crate::spec::ListCell;

pub(super) const TIME_LINE: Labelled =
    Labelled { name: "time-line", label: "Orders on a time line" };
pub(super) const COST_CURVE: Labelled = Labelled { name: "limit", label: "Cost against the limit" };

/// A sentence with more items than this cannot be taken in.
const MOST_NAMED: usize = 4;
/// This many items are drawn. The time line's summary says "ten".
const MOST_SHOWN: usize = 10;
/// A longer name would crowd the time line out.
const MOST_LETTERS: usize = 18;
/// The time line shows two cycles of the slowest item, but keeps to this range of the fastest one's.
const LEAST_CYCLES: f64 = 6.0;
const MOST_CYCLES: f64 = 40.0;
/// Keeps an order at the very end of the time line from being lost to rounding.
const END_ROUNDING: f64 = 1e-9;
/// The cost curve spans these multiples of the value at hand.
const CURVE_START: f64 = 0.4;
const CURVE_END: f64 = 2.0;
/// It goes on a little past where a limit stops binding, but no further than the second multiple.
const PAST_BINDING: f64 = 1.1;
const FURTHEST_CURVE_END: f64 = 4.0;
/// Enough for the curve to look smooth.
const CURVE_STEPS: usize = 48;

/// "Deliver every 19 days: Ladders 1 time in 2, Clamps 1 time in 9 and Drills each time."
pub(super) fn sentence(result: &Wording) -> String {
    let rows = result.spec.list(ITEMS.name).unwrap_or_default();
    let name = |index: usize| match rows.get(index).map(|row| row.cell(NAME.key)) {
        Some(ListCell::Text(name)) if !name.trim().is_empty() => {
            name.trim().chars().take(MOST_LETTERS).collect()
        }
        _ => format!("item {}", index + 1),
    };
    let listed = |decision: &str, say: fn(String, f64) -> String| {
        let numbers = result.policy.times(decision).unwrap_or_default().iter().enumerate();
        in_words(numbers.map(|(index, number)| say(name(index), *number)))
    };
    match result.policy.number(BASE_CYCLE) {
        Some(cycle) => {
            format!("Deliver every {}: {}.", result.interval(cycle), listed(MULTIPLES, how_often))
        }
        None => {
            format!("Order {}.", listed(ORDERS, |name, lot| format!("{} × {name}", quantity(lot))))
        }
    }
}

fn how_often(name: String, multiple: f64) -> String {
    if multiple == 1.0 {
        format!("{name} each time")
    } else {
        format!("{name} 1 time in {}", quantity(multiple))
    }
}

/// "a, b and c", or the first of many.
fn in_words(phrases: impl ExactSizeIterator<Item = String>) -> String {
    let others = phrases.len().saturating_sub(MOST_NAMED);
    let mut shown: Vec<String> = phrases.take(MOST_NAMED).collect();
    if others > 0 {
        shown.push(format!("{others} more"));
    }
    match shown.split_last() {
        Some((last, first)) if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => shown.concat(),
    }
}

impl Pictured for Items {
    fn picture(&self, name: &str, values: &[f64], point: &[f64]) -> Picture {
        if name == TIME_LINE.name {
            self.time_line(point)
        } else {
            self.cost_curve(Prices::of(values), point)
        }
    }

    fn listings(&self, values: &[f64], point: &[f64]) -> Vec<Listing> {
        let prices = Prices::of(values);
        let row = |(item, lot): (&Item, f64)| {
            let holding = item.holding(prices.holding_rate);
            let ordering = item.ordering_cost * item.demand;
            let own_cost = ordering / lot + 0.5 * holding * lot;
            let alone = (2.0 * (prices.shared_ordering * item.demand + ordering) / holding).sqrt();
            ListingRow {
                name: item.name.clone(),
                numbers: vec![lot, lot / item.demand, own_cost, alone],
            }
        };
        vec![Listing {
            title: "The orders",
            columns: &[
                "Item",
                "Order (units)",
                "Every ({times})",
                "Own cost ({money}/{time})",
                "Order if alone (units)",
            ],
            rows: self.items.iter().zip(self.lots(point)).map(row).collect(),
            best: None,
        }]
    }
}

/// What the cost is drawn against.
#[derive(Clone, Copy)]
enum Varied {
    BaseCycle,
    Limit(Resource),
    /// A factor on every order, where nothing is shared.
    Scale,
}

impl Items {
    fn cost_curve(&self, prices: Prices, point: &[f64]) -> Picture {
        let rate = prices.holding_rate;
        let (varied, now) = self.varied(rate, point);
        let cost_at = |place: f64| {
            let best = match varied {
                Varied::BaseCycle => joint_point(place, &self.multiples(rate, place)),
                Varied::Limit(resource) => {
                    self.lots_within(rate, self.limits.with(resource, Some(place)))
                }
                Varied::Scale => point.iter().map(|lot| lot * place).collect(),
            };
            (place, self.priced(prices, &best).loss())
        };
        let (title, x_label) = match varied {
            Varied::BaseCycle => ("Cost against the base cycle", "Base cycle T ({times})"),
            Varied::Limit(Resource::Budget) => ("Cost against the budget", "Budget ({money})"),
            Varied::Limit(Resource::Space) => ("Cost against the space", "Space"),
            Varied::Scale => ("Cost if all orders are scaled", "Size of the orders, against these"),
        };
        let cost = self.priced(prices, point).loss();
        let curve = self.curve_places(rate, varied, now).into_iter().map(cost_at).collect();
        let apart = self.cost_apart(prices);
        let verb = if cost < apart { "saves" } else { "costs" };
        Picture {
            title,
            summary: format!(
                "Against ordering each item alone at {}, this {verb} {}.",
                brief(apart),
                brief((cost - apart).abs())
            ),
            shows_summary: true,
            x_label,
            y_label: "Cost ({money}/{time})",
            traces: vec![
                Trace::new("Best cost", Look::Curve, curve),
                Trace::new("This policy", Look::Marker, vec![(now, cost)]),
            ],
            guides: vec![Guideline::level("Each item alone", apart)],
            ..Picture::default()
        }
    }

    /// What to vary, and its value now. Of two limits it is the budget, unless only the space binds.
    fn varied(&self, rate: f64, point: &[f64]) -> (Varied, f64) {
        if self.is_joint {
            return (Varied::BaseCycle, point[0]);
        }
        let shadow_prices = self.shadow_prices(rate, self.limits);
        let only_space_binds = shadow_prices.space > 0.0 && shadow_prices.budget == 0.0;
        match (self.limits.budget, self.limits.space) {
            (Some(budget), _) if !only_space_binds => (Varied::Limit(Resource::Budget), budget),
            (_, Some(space)) => (Varied::Limit(Resource::Space), space),
            _ => (Varied::Scale, 1.0),
        }
    }

    /// Where the cost is worked out, in rising order and with `now` among them.
    fn curve_places(&self, rate: f64, varied: Varied, now: f64) -> Vec<f64> {
        let ample = match varied {
            Varied::Limit(resource) => {
                PAST_BINDING * self.used(resource, &self.lots_at(rate, PerResource::default()))
            }
            Varied::BaseCycle | Varied::Scale => 0.0,
        };
        let start = CURVE_START * if ample > 0.0 { now.min(ample) } else { now };
        let end = (CURVE_END * now).max(ample.min(FURTHEST_CURVE_END * now));
        distinct(&evenly(start, end, CURVE_STEPS).chain([now]).collect::<Vec<f64>>())
    }

    fn time_line(&self, point: &[f64]) -> Picture {
        let shown = &self.items[..self.items.len().min(MOST_SHOWN)];
        let cycles: Vec<f64> =
            shown.iter().zip(self.lots(point)).map(|(item, lot)| lot / item.demand).collect();
        let shortest = cycles.iter().copied().fold(f64::MAX, f64::min);
        let longest = cycles.iter().copied().fold(0.0, f64::max);
        let end = (2.0 * longest).max(LEAST_CYCLES * shortest).min(MOST_CYCLES * shortest)
            * (1.0 + END_ROUNDING);
        // Rows count from the bottom, and the first item goes on top.
        let orders = cycles.iter().rev().zip(0..).flat_map(|(cycle, row)| {
            (0..=(end / cycle) as u32).map(move |order| (f64::from(order) * cycle, f64::from(row)))
        });
        let names = shown.iter().rev().map(|item| item.name.chars().take(MOST_LETTERS).collect());
        let is_cut = shown.len() < self.items.len();
        let which = if is_cut { "first ten" } else { "listed" };
        Picture {
            title: "Orders on a time line",
            summary: format!(
                "The {which} items are ordered every {} to {}.",
                brief(shortest),
                brief(longest)
            ),
            shows_summary: is_cut,
            x_label: "Time ({times})",
            rows: names.collect(),
            traces: vec![Trace::new("Order", Look::Dots, orders.collect())],
            ..Picture::default()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_ends_with_and_unless_it_is_cut_short() {
        let first = |count: u8| in_words((1..=count).map(|number| number.to_string()));
        assert_eq!([1, 3, 11].map(first), ["1", "1, 2 and 3", "1, 2, 3, 4 and 7 more"]);
    }
}
