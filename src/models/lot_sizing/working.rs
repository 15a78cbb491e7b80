//! A plan by periods, worked out as a textbook does.

use super::options::Rule;
use super::periods::Periods;
use super::plans::{Planner, Span};
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::model::Line;
use crate::units::Unit;

/// Three years of months, which is more than anybody checks by hand.
const MOST_WORKED: usize = 36;

pub(super) fn write(model: &Periods, values: &[f64], orders: &[f64], derivation: &mut Derivation) {
    let planner = Planner::for_values(model, values);
    if model.rule == Rule::Optimal {
        recursion(&planner, derivation);
    }
    derivation.section("The orders");
    for span in planner.spans(model.rule).into_iter().take(MOST_WORKED) {
        let words = describe_order(&planner, model.rule, span);
        derivation.state(&words, &format!("Q{}", span.start + 1), orders[span.start], Unit::GOODS);
    }
    if orders.len() > MOST_WORKED {
        derivation.say(format!("At most {MOST_WORKED} steps of each kind are shown."));
    }
    costs(model, values, orders, derivation);
}

fn recursion(planner: &Planner, derivation: &mut Derivation) {
    derivation.section("The least cost until each period");
    derivation.say(
        "It is the cheapest of: the least cost before some period, and one order there that lasts \
         until now.",
    );
    for (cheapest, period) in planner.recursion().into_iter().zip(1..).take(MOST_WORKED) {
        let how = match cheapest.last_order {
            Some(start) => format!("with the last order in period {}", start + 1),
            None => "which needs no order".into(),
        };
        let words = format!("Until period {period}, {how}");
        derivation.state(&words, &format!("f{period}"), cheapest.cost, Unit::MONEY);
    }
}

/// Which periods an order is for, and what a rule saw as it let the order grow.
fn describe_order(planner: &Planner, rule: Rule, Span { start, length }: Span) -> String {
    let [first, last] = [start + 1, start + length];
    let periods = format!("Period {first} orders for periods {first} to {last}");
    let measure = match rule {
        Rule::Optimal | Rule::LotForLot => return periods,
        Rule::SilverMeal => "cost per period",
        Rule::LeastUnitCost => "cost per unit",
        Rule::PartPeriod => "gap between holding and ordering",
    };
    let tried = planner.measures(rule, start).take((length + 1).min(MOST_WORKED));
    let tried: Vec<String> = tried.map(brief).collect();
    format!("{periods}. As the lot grows, its {measure} is {}", tried.join("; "))
}

fn costs(model: &Periods, values: &[f64], orders: &[f64], derivation: &mut Derivation) {
    derivation.section("What it costs");
    let ledger = model.priced(values, orders);
    for &line in model.lines() {
        let paid_on = if line == Line::HOLDING { ", on each period’s closing stock" } else { "" };
        let words = format!("{}{paid_on}", line.label);
        derivation.state(&words, line.symbol, ledger[line], Unit::MONEY);
    }
    let symbols: Vec<&str> = model.lines().iter().map(|line| line.symbol).collect();
    derivation.step("Together", "C", &symbols.join(" + "), Unit::MONEY);
}
