//! A plan by periods in words, as a picture and tables, and worked out.

use super::plans::{Costs, Rule};
use super::{ORDERS, Periods, Values};
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::model::{Line, Listing, Look, Mechanics, Picture, Pictured, Wording, columns, quantity};
use crate::units::Unit;

/// A sentence names this many orders, and the working this many steps.
const MOST_NAMED: usize = 8;
const MOST_WORKED: usize = 36;

pub fn sentence(Wording { policy, units, .. }: &Wording) -> String {
    let period = units.fill("{time}");
    let orders: Vec<(&f64, u32)> = policy
        .times(ORDERS)
        .unwrap_or_default()
        .iter()
        .zip(1..)
        .filter(|order| *order.0 > 0.0)
        .collect();
    let named = |(index, (units, at)): (usize, &(&f64, u32))| {
        if index == 0 {
            format!("{} units in {period} {at}", quantity(**units))
        } else {
            format!("{} in {at}", quantity(**units))
        }
    };
    let list = orders.iter().take(MOST_NAMED).enumerate().map(named).collect::<Vec<_>>().join(", ");
    match orders.len() {
        0 => "No order is needed.".into(),
        1 => format!("Order {list}."),
        count => format!(
            "Place {} orders: {list}{}.",
            brief(count as f64),
            if count > MOST_NAMED { ", and so on" } else { "" }
        ),
    }
}

impl Pictured for Periods {
    fn picture(&self, _name: &str, values: &[f64], point: &[f64]) -> Picture {
        const MOST_DRAWN: usize = 120;
        let by_period = |heights: &mut dyn Iterator<Item = f64>| {
            (1..).map(f64::from).zip(heights).take(MOST_DRAWN).collect::<Vec<_>>()
        };
        let (demands, orders) =
            (by_period(&mut self.demands.iter().copied()), by_period(&mut point.iter().copied()));
        let closing = by_period(&mut self.stocks(&Values::of(values), point));
        let summary = format!("{} units are ordered in all.", brief(point.iter().sum()));
        let is_cut = point.len() > MOST_DRAWN;
        Picture {
            title: "Demand, orders and stock by period",
            summary: (
                if is_cut {
                    format!("The first {MOST_DRAWN} periods are shown. {summary}")
                } else {
                    summary
                },
                is_cut,
            ),
            axes: ["Period", "Units"],
            is_counted: true,
            traces: vec![
                ("Order", Look::Ordered, columns(orders.into_iter(), [-0.4, 0.0])),
                ("Demand", Look::Short, columns(demands.into_iter(), [0.0, 0.4])),
                ("Closing stock", Look::Dots, closing),
            ],
            ..Picture::default()
        }
    }

    fn listings(&self, values: &[f64], point: &[f64]) -> Vec<Listing> {
        let costs = Costs::of(self, &[(1.0, values.to_vec())]);
        let best = self.cost(values, &costs.plan(Rule::Optimal));
        let rule = |(rule, (_, label)): (Rule, (&str, &str))| {
            let cost = self.cost(values, &costs.plan(rule));
            (
                label.into(),
                vec![
                    costs.spans(rule).len() as f64,
                    cost,
                    (1e6 * (cost / best - 1.0)).round() / 1e4,
                ],
            )
        };
        let stocks = self.stocks(&Values::of(values), point);
        let period = |(at, closing): (usize, f64)| {
            ((at + 1).to_string(), vec![self.demands[at], point[at], closing])
        };
        vec![
            Listing {
                title: "Each rule beside the optimum",
                columns: &["Rule", "Orders", "Cost ({money})", "Over the optimum (%)"],
                rows: Rule::ALL.into_iter().zip(Rule::NAMES).map(rule).collect(),
                best: Some(self.rule as usize),
            },
            Listing {
                title: "The plan",
                columns: &["Period", "Demand", "Order", "Closing stock"],
                rows: stocks.enumerate().map(period).collect(),
                best: None,
            },
        ]
    }
}

pub(super) fn work_out(
    model: &Periods,
    values: &[f64],
    point: &[f64],
    derivation: &mut Derivation,
) {
    let costs = Costs::of(model, &[(1.0, values.to_vec())]);
    let spans = costs.spans(model.rule);
    if model.rule == Rule::Optimal {
        derivation.section("The least cost until each period");
        derivation.say("It is the cheapest of: the least cost before some period, and one order there that lasts until now.");
        for ((cost, start), period) in costs.recursion().into_iter().zip(1..).take(MOST_WORKED) {
            let last = start.map_or("which needs no order".into(), |start| {
                format!("with the last order in period {}", start + 1)
            });
            derivation.state(
                &format!("Until period {period}, {last}"),
                &format!("f{period}"),
                cost,
                Unit::MONEY,
            );
        }
    }
    derivation.section("The orders");
    let measure = ["", "", "cost per period", "cost per unit", "gap between holding and ordering"]
        [model.rule as usize];
    for &(start, length) in spans.iter().take(MOST_WORKED) {
        let tried: Vec<String> = costs
            .measures(model.rule, start)
            .take((length + 1).min(MOST_WORKED))
            .map(brief)
            .collect();
        let why = if measure.is_empty() {
            String::new()
        } else {
            format!(". As the lot grows, its {measure} is {}", tried.join("; "))
        };
        derivation.state(
            &format!(
                "Period {} orders for periods {} to {}{why}",
                start + 1,
                start + 1,
                start + length
            ),
            &format!("Q{}", start + 1),
            point[start],
            Unit::GOODS,
        );
    }
    if point.len() > MOST_WORKED {
        derivation.say(format!("At most {MOST_WORKED} steps of each kind are shown."));
    }
    derivation.section("What it costs");
    let (ledger, lines) = (model.ledger(values, point).unwrap_or_default(), model.outline().lines);
    for line in &lines {
        let paid_on =
            if *line == Line::HOLDING { ", on each period’s closing stock" } else { "" };
        derivation.state(
            &format!("{}{paid_on}", line.label),
            line.symbol,
            ledger[*line],
            Unit::MONEY,
        );
    }
    derivation.step(
        "Together",
        "C",
        &lines.iter().map(|line| line.symbol).collect::<Vec<_>>().join(" + "),
        Unit::MONEY,
    );
}
