//! The orders of several items in words, as pictures and a table, and worked out.

use super::{Items, MULTIPLES, ORDERS, prices};
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::model::{Listing, Look, Picture, Pictured, Wording, quantity};
use crate::numeric::{distinct, evenly};
use crate::units::Unit;

/// This many items are named, drawn and worked out.
const MOST_SHOWN: usize = 10;

pub fn sentence(result: &Wording) -> String {
    let policy = result.policy;
    let listed = |name: &str| {
        let all = policy.times(name).unwrap_or_default();
        let mut shown: Vec<String> =
            all.iter().take(MOST_SHOWN).map(|number| quantity(*number)).collect();
        let last = shown.pop_if(|_| (2..=MOST_SHOWN).contains(&all.len()));
        let more = if all.len() > MOST_SHOWN { ", …" } else { "" };
        shown.join(", ") + &last.map_or(more.into(), |last| format!(" and {last}"))
    };
    let Some(cycle) = policy.number("cycle_time") else {
        return format!("Order {} units of the items.", listed(ORDERS));
    };
    format!(
        "Deliver every {}. Item by item, an order lasts {} deliveries.",
        result.interval(cycle),
        listed(MULTIPLES)
    )
}

impl Pictured for Items {
    fn picture(&self, name: &str, values: &[f64], point: &[f64]) -> Picture {
        if name == "time-line" {
            return self.time_line(point);
        }
        let prices @ [_, rate] = prices(values);
        let (cost, apart, [of_budget, of_space]) = (
            self.priced(prices, point).loss(),
            self.apart(prices),
            self.shadow_prices(rate, self.limits),
        );
        // A limit that binds is the one to vary.
        let index = usize::from((of_space > 0.0 && of_budget == 0.0) || self.limits[0].is_none());
        let (title, axis, at) = match self.limits[index] {
            _ if self.is_joint => {
                ("Cost against the base cycle", "Base cycle T ({times})", point[0])
            }
            Some(limit) if index == 0 => ("Cost against the budget", "Budget ({money})", limit),
            Some(limit) => ("Cost against the space", "Space", limit),
            None => ("Cost if all orders are scaled", "Size of the orders, against these", 1.0),
        };
        let best_at = |place: f64| {
            let mut limits = self.limits;
            limits[index] = Some(place);
            let other = match self.limits[index] {
                _ if self.is_joint => self.with_multiples(rate, place),
                Some(_) => self.lots_at(rate, self.shadow_prices(rate, limits)),
                None => point.iter().map(|lot| lot * place).collect(),
            };
            (place, self.priced(prices, &other).loss())
        };
        let free = self.limits[index]
            .map_or(0.0, |_| 1.1 * self.used(&self.lots_at(rate, [0.0; 2]))[index]);
        let places = distinct(
            &evenly(
                0.4 * if free > 0.0 { at.min(free) } else { at },
                (2.0 * at).max(free.min(4.0 * at)),
                48,
            )
            .chain([at])
            .collect::<Vec<f64>>(),
        );
        let word = if cost < apart { "saves" } else { "costs" };
        Picture {
            title,
            summary: (
                format!(
                    "Against ordering each item alone at {}, this {word} {}.",
                    brief(apart),
                    brief((cost - apart).abs())
                ),
                true,
            ),
            axes: [axis, "Cost ({money}/{time})"],
            traces: vec![
                ("Best cost", Look::Curve, places.into_iter().map(best_at).collect()),
                ("This policy", Look::Marker, vec![(at, cost)]),
            ],
            guides: vec![("Each item alone", false, apart)],
            ..Picture::default()
        }
    }

    fn listings(&self, values: &[f64], point: &[f64]) -> Vec<Listing> {
        let [shared, rate] = prices(values);
        let rows = self.items.iter().zip(self.lots(point)).map(|(item, lot)| {
            let (holding, ordering) = (item.holding(rate), item.ordering_cost * item.demand);
            let alone = (2.0 * (shared * item.demand + ordering) / holding).sqrt();
            (
                item.name.clone(),
                vec![lot, lot / item.demand, ordering / lot + 0.5 * holding * lot, alone],
            )
        });
        let columns = &[
            "Item",
            "Order (units)",
            "Every ({times})",
            "Own cost ({money}/{time})",
            "Order if alone (units)",
        ];
        vec![Listing { title: "The orders", columns, rows: rows.collect(), best: None }]
    }
}

impl Items {
    fn time_line(&self, point: &[f64]) -> Picture {
        let shown = &self.items[..self.items.len().min(MOST_SHOWN)];
        let cycles: Vec<f64> =
            shown.iter().zip(self.lots(point)).map(|(item, lot)| lot / item.demand).collect();
        let (shortest, longest) = cycles
            .iter()
            .fold((f64::MAX, 0.0_f64), |(low, high), cycle| (low.min(*cycle), high.max(*cycle)));
        let end = (2.0 * longest).max(6.0 * shortest).min(40.0 * shortest) * (1.0 + 1e-9);
        let orders = cycles.iter().rev().zip(0..).flat_map(|(cycle, row)| {
            (0..=(end / cycle) as u32).map(move |order| (f64::from(order) * cycle, f64::from(row)))
        });
        let is_cut = shown.len() < self.items.len();
        let summary = format!(
            "The {} items are ordered every {} to {}.",
            if is_cut { "first ten" } else { "listed" },
            brief(shortest),
            brief(longest)
        );
        Picture {
            title: "Orders on a time line",
            summary: (summary, is_cut),
            axes: ["Time ({times})", ""],
            rows: shown.iter().rev().map(|item| item.name.chars().take(18).collect()).collect(),
            traces: vec![("Order", Look::Dots, orders.collect())],
            ..Picture::default()
        }
    }
}

pub(super) fn work_out(
    model: &Items,
    prices @ [_, rate]: [f64; 2],
    point: &[f64],
    derivation: &mut Derivation,
) {
    const RATE: Unit = Unit::MONEY_PER_TIME;
    let shadow_prices = model.shadow_prices(rate, model.limits);
    let mut charges = Vec::new();
    derivation.section("Each item");
    for (index, (limit, symbol, charge)) in
        [("budget", "λ", "λ c"), ("space", "ν", "ν s")].into_iter().enumerate()
    {
        if model.limits[index].is_some() {
            derivation.state(
                &format!("The lowest price on the {limit} at which the orders keep within it"),
                symbol,
                shadow_prices[index],
                Unit::NONE,
            );
            charges.push(charge);
        }
    }
    let charge = if charges.is_empty() {
        String::new()
    } else {
        format!(" + {}({})", if model.counted == 1.0 { "2 " } else { "" }, charges.join(" + "))
    };
    for (index, item) in model.items.iter().enumerate().take(MOST_SHOWN) {
        for (name, value) in [
            ("K", item.ordering_cost),
            ("D", item.demand),
            ("h", item.holding(rate)),
            ("c", item.takes[0]),
            ("s", item.takes[1]),
        ] {
            derivation.bind(name, value);
        }
        if model.is_joint {
            derivation.step(
                &format!("{}: its own best cycle", item.name),
                &format!("T{}", index + 1),
                "sqrt(2 K/(h D))",
                Unit::TIME,
            );
            derivation.state(
                "The multiple of the base cycle that suits that best",
                &format!("m{}", index + 1),
                point[index + 1],
                Unit::NONE,
            );
        } else {
            derivation.step(
                &item.name,
                &format!("Q{}", index + 1),
                &format!("sqrt(2 K D/(h{charge}))"),
                Unit::GOODS,
            );
        }
    }
    if model.items.len() > MOST_SHOWN {
        derivation.say("The other items go the same way.");
    }
    derivation.section("What it costs");
    if model.is_joint {
        let [fixed, running] = model.sums(prices, &point[1..]);
        derivation.state("Paid in a base cycle: S, and each K over its m", "A", fixed, Unit::MONEY);
        derivation.state("The sum of each m h D", "H", running, Unit::NONE);
        derivation.step("Base cycle", "T", "sqrt(2 A/H)", Unit::TIME);
        derivation.step("Together", "C", "A/T + H T/2", RATE);
    } else {
        let ledger = model.priced(prices, point);
        derivation.state(
            "Ordering, the sum of each K D/Q",
            "C_o",
            ledger[super::Line::ORDERING],
            RATE,
        );
        derivation.state(
            "Holding, the sum of each h Q/2",
            "C_h",
            ledger[super::Line::HOLDING],
            RATE,
        );
        derivation.step("Together", "C", "C_o + C_h", RATE);
    }
}
