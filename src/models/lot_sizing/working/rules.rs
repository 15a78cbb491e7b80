//! A rule of thumb: each order grows, period by period, until the rule's measure rises.

use super::lot::{self, Counts, GrowingLot};
use crate::derivation::{Arithmetic, Derivation, MOST_WORKED, WorkedTable, figure};
use crate::models::lot_sizing::options::Rule;
use crate::models::lot_sizing::plans::{Planner, Span};

/// What a rule wants to be low: its heading, and how it is worked out.
fn measure_of(rule: Rule) -> (&'static str, &'static str) {
    match rule {
        Rule::SilverMeal => (
            "Cost per period",
            "the ordering cost plus the carrying cost, over the number of periods covered",
        ),
        Rule::LeastUnitCost => {
            ("Cost per unit", "the ordering cost plus the carrying cost, over the units needed")
        }
        _ => ("Gap", "how far the carrying cost is from the ordering cost"),
    }
}

pub(super) fn write(planner: &Planner, rule: Rule, orders: &[f64], derivation: &mut Derivation) {
    let (heading, meaning) = measure_of(rule);
    derivation.section(&format!("The rule: {}", rule.label()));
    derivation.say(format!(
        "Order in the first period that needs anything. Let that order cover one more period at a \
         time, and stop before the {} rises. That is {meaning}.",
        heading.to_lowercase()
    ));
    derivation.say(format!(
        "The carrying cost starts at 0. {}",
        lot::describe_growth(planner, Counts::Carrying)
    ));
    let spans = planner.spans(rule);
    for &span in spans.iter().take(MOST_WORKED) {
        derivation.section(&format!("The order in period {}", span.start + 1));
        trials(planner, rule, span, derivation);
        lot::size(planner, span, orders[span.start], derivation);
    }
    derivation.note_cut(spans.len(), "orders");
}

/// Each length that the rule tries for one order, and why it stops.
fn trials(planner: &Planner, rule: Rule, span: Span, derivation: &mut Derivation) {
    let Span { start, length } = span;
    let (heading, _) = measure_of(rule);
    let each = (!lot::is_steady(planner)).then_some("Carrying a unit");
    let mut table = WorkedTable::new(
        ["Until period"].into_iter().chain(each).chain(["Carrying cost", heading]),
    );
    let tried = (length + 1).min(planner.needs.len() - start);
    let ordering = planner.prices[start].ordering;
    let mut lot = GrowingLot::new(planner, start, Counts::Carrying);
    let mut needed = 0.0;
    for (periods, &need) in (1..=tried.min(MOST_WORKED)).zip(&planner.needs[start..]) {
        let mut cells = lot.grow(true);
        let measure = match rule {
            Rule::SilverMeal => Arithmetic::new("(# + #)/#", &[ordering, lot.cost, periods as f64]),
            Rule::LeastUnitCost if periods == 1 => {
                Arithmetic::new("(# + #)/#", &[ordering, lot.cost, need])
            }
            Rule::LeastUnitCost => {
                Arithmetic::new("(# + #)/(# + #)", &[ordering, lot.cost, needed, need])
            }
            _ => Arithmetic::new("# - #", &[ordering.max(lot.cost), ordering.min(lot.cost)]),
        };
        needed += need;
        cells.push((&measure).into());
        table.add(start + periods, cells);
        if periods == length {
            table.mark_last("least");
        }
    }
    derivation.tabulate("Try each period as the last that it covers.", table);
    derivation.note_cut(tried, "trials");

    let (measure, last) = (heading.to_lowercase(), start + length);
    let mut at_the_end = planner.measures(rule, start).skip(length - 1).map(figure);
    derivation.say(match (at_the_end.next(), at_the_end.next()) {
        (Some(least), Some(next)) => format!(
            "With period {}, the {measure} would rise from {least} to {next}. So stop at period {last}.",
            last + 1
        ),
        _ => format!("There is no later period, so stop at period {last}."),
    });
}
