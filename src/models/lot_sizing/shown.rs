//! A plan by periods in words, as a picture, and as tables.

use super::options::Rule;
use super::parameters::Values;
use super::periods::{ORDERS, Periods};
use super::plans::Planner;
use crate::digits::brief;
use crate::model::{
    Listing, ListingRow, Look, Picture, Pictured, Trace, Wording, columns, quantity,
};

/// A sentence with more orders than this cannot be taken in.
const MOST_NAMED: usize = 8;
/// The columns of more periods than this are too thin to see.
const MOST_DRAWN: usize = 120;
/// The width of a column, in periods. Two stand side by side, and leave a gap to the next pair.
const COLUMN_WIDTH: f64 = 0.4;
/// An excess is rounded to one part in this many, so that an optimal plan shows exactly 0.
const EXCESS_PARTS: f64 = 1e6;

pub(super) fn sentence(result: &Wording) -> String {
    let by_period = result.policy.times(ORDERS).unwrap_or_default().iter().zip(1_u32..);
    let orders = by_period.filter(|(order, _)| **order > 0.0);
    let count = orders.clone().count();
    let mut named = Vec::new();
    for (order, period) in orders.take(MOST_NAMED) {
        if named.is_empty() {
            named.push(format!(
                "{} in {} {period}",
                result.lot(*order),
                result.units.fill("{time}")
            ));
        } else {
            named.push(format!("{} in {period}", quantity(*order)));
        }
    }
    if count > MOST_NAMED {
        named.push("and so on".into());
    }
    let list = named.join(", ");
    match count {
        0 => "No order is needed.".into(),
        1 => format!("Order {list}."),
        _ => format!("Place {} orders: {list}.", brief(count as f64)),
    }
}

impl Pictured for Periods {
    fn picture(&self, _name: &str, values: &[f64], point: &[f64]) -> Picture {
        let orders = columns(drawn(point.iter().copied()), [-COLUMN_WIDTH, 0.0]);
        let demands = columns(drawn(self.demands.iter().copied()), [0.0, COLUMN_WIDTH]);
        let closing = drawn(self.closing_stocks(&Values::of(values), point)).collect();
        let mut summary = format!("{} units are ordered in all.", brief(point.iter().sum()));
        let is_cut = point.len() > MOST_DRAWN;
        if is_cut {
            summary = format!("The first {MOST_DRAWN} periods are shown. {summary}");
        }
        Picture {
            title: "Demand, orders and stock by period",
            summary,
            shows_summary: is_cut,
            x_label: "Period",
            y_label: "Units",
            is_counted: true,
            traces: vec![
                Trace::new("Order", Look::Ordered, orders),
                Trace::new("Demand", Look::Short, demands),
                Trace::new("Closing stock", Look::Dots, closing),
            ],
            ..Picture::default()
        }
    }

    fn listings(&self, values: &[f64], point: &[f64]) -> Vec<Listing> {
        vec![self.rules_listing(values), self.plan_listing(values, point)]
    }
}

/// The first periods, each with its height.
fn drawn(heights: impl Iterator<Item = f64>) -> impl Iterator<Item = (f64, f64)> {
    (1..).map(f64::from).zip(heights).take(MOST_DRAWN)
}

impl Periods {
    fn rules_listing(&self, values: &[f64]) -> Listing {
        let planner = Planner::for_values(self, values);
        let best = self.cost(values, &planner.plan(Rule::Optimal));
        let row = |rule: Rule| {
            let cost = self.cost(values, &planner.plan(rule));
            let orders = planner.spans(rule).len() as f64;
            let percent = (EXCESS_PARTS * (cost / best - 1.0)).round() / (EXCESS_PARTS / 100.0);
            ListingRow { name: rule.label().into(), numbers: vec![orders, cost, percent] }
        };
        Listing {
            title: "Each rule beside the optimum",
            columns: &["Rule", "Orders", "Cost ({money})", "Over the optimum (%)"],
            rows: Rule::ALL.into_iter().map(row).collect(),
            best: Rule::ALL.iter().position(|rule| *rule == self.rule),
        }
    }

    fn plan_listing(&self, values: &[f64], orders: &[f64]) -> Listing {
        let row = |(period, closing): (usize, f64)| ListingRow {
            name: (period + 1).to_string(),
            numbers: vec![self.demands[period], orders[period], closing],
        };
        Listing {
            title: "The plan",
            columns: &["Period", "Demand", "Order", "Closing stock"],
            rows: self.closing_stocks(&Values::of(values), orders).enumerate().map(row).collect(),
            best: None,
        }
    }
}
