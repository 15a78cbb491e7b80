//! Wagner and Whitin's method: every candidate of each period, and the way back from the last.

use super::lot::{self, Counts, GrowingLot, periods_in_words};
use crate::derivation::{Arithmetic, Derivation, MOST_WORKED, WorkedCell, WorkedTable, figure};
use crate::models::lot_sizing::options::Rule;
use crate::models::lot_sizing::plans::{Cheapest, Planner, Span};

pub(super) fn write(planner: &Planner, orders: &[f64], derivation: &mut Derivation) {
    let cheapest = planner.recursion();
    candidates(planner, &cheapest, derivation);
    let spans = planner.spans(Rule::Optimal);
    if spans.is_empty() {
        return;
    }
    trace_back(&spans, &cheapest, derivation);
    derivation.section("The orders");
    for &span in spans.iter().take(MOST_WORKED) {
        lot::size(planner, span, orders[span.start], derivation);
    }
    derivation.note_cut(spans.len(), "orders");
}

fn candidates(planner: &Planner, cheapest: &[Cheapest], derivation: &mut Derivation) {
    derivation.section("The least cost until each period");
    derivation.say(
        "Let f(t) be the least cost of meeting the demand until period t, with f(0) = 0. The last \
         order may be in any period s up to t, and must last until t. So try each s: add the cost \
         of that order to f(s − 1), and keep the least.",
    );
    derivation.say(format!(
        "An order’s cost starts at the ordering cost, and grows from one table to the next. {}",
        lot::describe_growth(planner, Counts::Everything)
    ));
    let mut lots = Vec::new();
    for (period, best) in cheapest.iter().enumerate().take(MOST_WORKED) {
        lots.push(GrowingLot::new(planner, period, Counts::Everything));
        let each = (!lot::is_steady(planner)).then_some("Cost of a unit");
        let mut table = WorkedTable::new(
            ["Last order in (s)"]
                .into_iter()
                .chain(each)
                .chain(["Cost of that order", "Added to f(s − 1)"]),
        );
        for (start, lot) in lots.iter_mut().enumerate() {
            let mut cells = lot.grow(best.last_order.is_some());
            let before = start.checked_sub(1).map_or(0.0, |before| cheapest[before].cost);
            cells.push((&Arithmetic::new("# + #", &[before, lot.cost])).into());
            table.add(start + 1, cells);
        }
        let (number, least) = (period + 1, figure(best.cost));
        let Some(start) = best.last_order else {
            derivation.say(format!("Period {number} needs nothing, so f({number}) stays {least}."));
            continue;
        };
        let need = figure(planner.needs[period]);
        let words = format!("Period {number} needs {need}. The least is f({number}) = {least}.");
        derivation.tabulate(words, WorkedTable { marked: Some((start, "least")), ..table });
    }
    derivation.note_cut(cheapest.len(), "periods");
}

fn trace_back(spans: &[Span], cheapest: &[Cheapest], derivation: &mut Derivation) {
    derivation.section("Tracing back");
    let mut table = WorkedTable::new(["Until period", "Least cost", "Last order in", "It covers"]);
    for &Span { start, length } in spans.iter().rev().take(MOST_WORKED) {
        let end = start + length;
        let covers = WorkedCell::Words(periods_in_words(start + 1, end));
        table.add(end, [cheapest[end - 1].cost.into(), (start as f64 + 1.0).into(), covers]);
    }
    let words = "Start at the last period that needs anything, and read its last order from the \
        marked row. Then do the same for the periods before that order.";
    derivation.tabulate(words, table);
    derivation.note_cut(spans.len(), "steps back");
}
