//! The newsvendor's answer in words, as a picture, and worked out.

use super::{Season, Shape, Values};
use crate::derivation::Derivation;
use crate::digits::{brief, significant};
use crate::model::{Look, Picture, Pictured, Wording, columns, quantity};
use crate::numeric::distribution::{Distribution, normal_above};
use crate::numeric::{distinct, evenly};
use crate::units::Unit;

pub fn sentence(Wording { figure, .. }: &Wording) -> String {
    let [order, service] =
        ["order_quantity", "cycle_service"].map(|name| figure(name).unwrap_or(0.0));
    format!(
        "Order {} units, which meets all demand {}% of the time.",
        quantity(order),
        significant(100.0 * service, 4)
    )
}

/// A distribution, with what lies above a level shaded as short.
pub fn tailed(demand: &Distribution, level: f64, label: &'static str) -> Picture {
    let (mean, deviation) = (demand.mean(), demand.deviation());
    let reach = (4.0 * deviation).max(0.05 * mean).max(1e-9);
    let [low, high] = [(mean - reach).min(level), (mean + reach).max(level)];
    let (places, width): (Vec<f64>, _) = match demand {
        Distribution::Table(rows) => {
            let places = distinct(&rows.iter().map(|row| row[0]).collect::<Vec<f64>>());
            let gap = places.windows(2).map(|pair| pair[1] - pair[0]).fold(reach, f64::min);
            (places, Some(0.4 * gap))
        }
        Distribution::Poisson { .. } if high - low <= 120.0 => (
            evenly(
                low.max(0.0).floor(),
                high.ceil() + 1.0,
                (high.ceil() + 1.0 - low.max(0.0).floor()) as usize,
            )
            .collect(),
            Some(0.4),
        ),
        Distribution::Uniform { low, high } => {
            (distinct(&[*low, level.clamp(*low, *high), *high]), None)
        }
        _ => (distinct(&evenly(low, high, 160).chain([level]).collect::<Vec<f64>>()), None),
    };
    let part = |is_in: &dyn Fn(f64) -> bool| {
        let heights = places.iter().filter(|at| is_in(**at)).map(|at| (*at, demand.density(*at)));
        width.map_or_else(
            || heights.clone().collect(),
            |width| columns(heights.clone(), [-width, width]),
        )
    };
    let short = part(&|at| at > level || (at == level && width.is_none()));
    Picture {
        axes: ["Demand (units)", if width.is_some() { "Probability" } else { "Density" }],
        is_counted: demand.is_whole(),
        traces: vec![
            ("Enough", Look::Stock, part(&|at| at <= level)),
            ("Short", Look::Short, short),
        ],
        guides: vec![(label, true, level)],
        ..Picture::default()
    }
}

impl Pictured for Season {
    fn picture(&self, _name: &str, values: &[f64], point: &[f64]) -> Picture {
        let given = Values::of(values);
        let (demand, ratio) = (self.demand(&given), significant(1.0 - given.tail(), 4));
        let covered = significant(1.0 - demand.above(point[0]), 4);
        let summary = format!(
            "The critical ratio is {ratio}. An order of {} covers demand with probability {covered}.",
            brief(point[0])
        );
        Picture {
            title: "Demand, and the order",
            summary: (summary, true),
            ..tailed(&demand, point[0], "Order")
        }
    }
}

pub(super) fn work_out(season: &Season, given: &Values, order: f64, derivation: &mut Derivation) {
    const EACH: Unit = Unit::PRICE;
    let (demand, [overage, underage]) = (season.demand(given), given.costs());
    derivation.section("How much to order");
    if season.is_profit {
        derivation.step(
            "Cost of a unit left over",
            "c_o",
            &["c", derivation.if_known("s", " - s")].concat(),
            EACH,
        );
        derivation.step(
            "Cost of a unit short",
            "c_u",
            &["p - c", derivation.if_known("g", " + g")].concat(),
            EACH,
        );
    } else {
        derivation.bind("c_o", overage);
        derivation.bind("c_u", underage);
    }
    if underage > 0.0 {
        derivation.step("Critical ratio", "R", "c_u/(c_u + c_o)", Unit::NONE);
    }
    match season.shape {
        _ if order == 0.0 => {
            derivation.state("Not even the first unit pays", "Q", 0.0, Unit::GOODS)
        }
        Shape::Normal => {
            derivation.state(
                "The standard normal value with that probability below it",
                "z",
                normal_above(given.tail()),
                Unit::NONE,
            );
            derivation.step("Best order", "Q", "μ + z σ", Unit::GOODS);
        }
        Shape::Uniform => _ = derivation.step("Best order", "Q", "a + R (b - a)", Unit::GOODS),
        Shape::Poisson | Shape::Table => {
            let before = season
                .table
                .iter()
                .map(|row| row[0])
                .rfind(|at| *at < order)
                .unwrap_or(order - 1.0);
            for at in [before, order] {
                derivation.state(
                    &format!("The probability of a demand up to {}", brief(at)),
                    "F",
                    1.0 - demand.above(at),
                    Unit::NONE,
                );
            }
            derivation.state(
                "The lowest order that reaches the critical ratio",
                "Q",
                order,
                Unit::GOODS,
            );
        }
    }
    derivation.section("What to expect");
    derivation.state("Mean demand", "μ", demand.mean(), Unit::GOODS);
    derivation.state(
        "Sales lost, from the loss function at Q",
        "n",
        demand.excess(order),
        Unit::GOODS,
    );
    derivation.step("Sales", "S", "μ - n", Unit::GOODS);
    derivation.step("Leftovers", "L", "Q - S", Unit::GOODS);
    if season.is_profit {
        let formula =
            ["p S - c Q", derivation.if_known("s", " + s L"), derivation.if_known("g", " - g n")]
                .concat();
        derivation.step("Expected profit", "Z", &formula, Unit::MONEY);
    } else {
        derivation.step("Expected cost", "C", "c_o L + c_u n", Unit::MONEY);
    }
}
