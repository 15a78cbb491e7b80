//! The examples and the lesson of the `custom` model: one for each ingredient.

use crate::model::{Example, Step};
use crate::spec::{Choice, Spec};

/// The scenario with these formulas and values written into it.
fn written(mut spec: Spec, formulas: &[(&str, &str)], values: &[(&str, f64)]) -> Spec {
    spec.formulas.extend(formulas.iter().map(|&(name, text)| (name.into(), text.into())));
    values.iter().fold(spec, |spec, &(name, value)| spec.with(name, value))
}

fn simple(spec: Spec) -> Spec {
    let formulas =
        [("demand", "D"), ("holding_cost", "h"), ("backlog", "1"), ("ordering_cost", "K")];
    written(
        spec,
        &formulas,
        &[("D", 100.0), ("h", 2.0), ("K", 60.0), ("shortage_cost", 9.0), ("lost_sale_cost", 12.0)],
    )
}

fn weibull(spec: Spec) -> Spec {
    let formulas = [("deterioration", "a b t^(b - 1)"), ("backlog", "exp(-delta w)")];
    written(simple(spec), &formulas, &[("a", 0.1), ("b", 2.0), ("delta", 0.4)])
}

fn seasonal(spec: Spec) -> Spec {
    written(simple(spec), &[("demand", "D + A sin(2pi t)")], &[("A", 90.0), ("K", 400.0)])
}

/// The three formulas of the economic order quantity, and nothing else.
fn empty(mut spec: Spec) -> Spec {
    spec.parameters.retain(|name, _| name == "unit_cost");
    spec.formulas.clear();
    let formulas = [("demand", "D"), ("holding_cost", "h"), ("ordering_cost", "K")];
    written(spec, &formulas, &[("D", 100.0), ("h", 2.0), ("K", 60.0)])
        .with_option("shortages", false)
}

fn decaying(spec: Spec) -> Spec {
    written(empty(spec), &[("deterioration", "theta")], &[("theta", 0.2)])
}

const fn between(low: f64, high: f64) -> Choice {
    Choice { decide: [low, high], whole: false }
}

fn priced(spec: Spec) -> Spec {
    written(decaying(spec), &[("demand", "D - k v"), ("price", "v")], &[("D", 300.0), ("k", 12.0)])
        .deciding("v", between(8.0, 22.0))
}

fn preserved(spec: Spec) -> Spec {
    let formulas = [("deterioration", "theta exp(-k x)"), ("running_cost", "x")];
    written(empty(spec), &formulas, &[("theta", 0.6), ("k", 0.05)])
        .deciding("x", between(0.0, 100.0))
}

fn advertised(spec: Spec) -> Spec {
    let formulas = [("demand", "D A^g"), ("ordering_cost", "K + G A"), ("price", "v")];
    written(empty(spec), &formulas, &[("g", 0.1), ("G", 20.0), ("v", 12.0)])
        .deciding("A", Choice { whole: true, ..between(1.0, 12.0) })
}

fn full_shelf(spec: Spec) -> Spec {
    let formulas = [("demand", "D I^b"), ("price", "v"), ("end_stock", "S")];
    let values =
        [("D", 0.5), ("b", 0.4), ("v", 20.0), ("unit_cost", 10.0), ("h", 0.5), ("K", 10.0)];
    written(empty(spec), &formulas, &values).deciding("S", between(0.0, 15.0))
}

fn produced(spec: Spec) -> Spec {
    let formulas = [("production_rate", "P"), ("deterioration", "theta")];
    written(simple(spec), &formulas, &[("P", 250.0), ("theta", 0.2)])
}

fn on_credit(spec: Spec) -> Spec {
    let formulas = [("credit_period", "M"), ("interest_earned", "Ie"), ("interest_charged", "Ic")];
    written(decaying(spec), &formulas, &[("M", 0.25), ("Ie", 0.1), ("Ic", 0.15)])
}

fn discounted(spec: Spec) -> Spec {
    written(empty(spec), &[("discount_rate", "r")], &[("r", 0.15)])
}

fn two_stores(spec: Spec) -> Spec {
    written(
        decaying(spec),
        &[("capacity", "W"), ("rented_holding_cost", "F")],
        &[("W", 35.0), ("F", 4.0)],
    )
}

pub const EXAMPLES: &[Example] = &[
    Example { id: "simple", label: "A plain start", change: simple },
    Example { id: "weibull", label: "Weibull decay", change: weibull },
    Example { id: "seasonal", label: "Seasonal demand: several optima", change: seasonal },
    Example {
        id: "seasonal-horizon",
        label: "Three seasons, free schedule",
        change: |spec| {
            seasonal(spec).with("K", 15.0).with("horizon", 3.0).with_option("schedule", "free")
        },
    },
    Example { id: "empty", label: "An empty form, to build on", change: empty },
    Example { id: "price", label: "The price is chosen", change: priced },
    Example { id: "preservation", label: "Spending slows decay", change: preserved },
    Example { id: "advertisements", label: "A whole number of advertisements", change: advertised },
    Example { id: "full-shelf", label: "A full shelf draws buyers", change: full_shelf },
    Example { id: "production", label: "Production, with decay and backorders", change: produced },
    Example { id: "credit", label: "Trade credit", change: on_credit },
    Example {
        id: "two-level-credit",
        label: "Buyers get credit too",
        change: |spec| {
            written(
                on_credit(spec),
                &[("customer_credit", "N"), ("price", "v")],
                &[("N", 0.1), ("v", 10.0)],
            )
        },
    },
    Example { id: "discounting", label: "Money is discounted", change: discounted },
    Example { id: "two-stores", label: "Two stores", change: two_stores },
];

pub const LESSON: &[Step] = &[
    Step {
        change: |spec| spec,
        question: "Every formula is a constant. Which textbook model is this, and what does it order?",
        answer: "The EOQ with backorders. It orders {order_quantity} units every {cycle_time} {times}.",
    },
    Step {
        change: weibull,
        question: "Stock now spoils ever faster, and some buyers leave. Does the cycle shorten?",
        answer: "Yes, it changes by {%cycle_time}, and {units_spoiled} units a cycle spoil.",
    },
    Step {
        change: seasonal,
        question: "Demand now has a season of length 1, and orders are dear. Where in the season should a cycle end?",
        answer: "At {cycle_time}, so that the shortage starts at {stockout_time}, deep in the low season. The cost curve has other dips, and this is the deepest.",
    },
    Step {
        change: priced,
        question: "A higher price v now loses buyers. The margin alone is best at 15.5. Is the best price above that or below?",
        answer: "Above, at {v}: each unit sold also costs ordering, holding and decay. The profit is {objective}.",
    },
    Step {
        change: preserved,
        question: "Spending x per unit time slows a fast decay. Is it worth spending anything?",
        answer: "Yes, {x}. Only {units_spoiled} units a cycle then spoil.",
    },
    Step {
        change: advertised,
        question: "Each advertisement costs 20 a cycle, and lifts demand a little. How many should there be?",
        answer: "There should be {A}, in a cycle of {cycle_time} {times}.",
    },
    Step {
        change: full_shelf,
        question: "A full shelf draws buyers. Should the stock run out before the next order?",
        answer: "No: reorder with {S} units left, and fill up to {peak_stock}.",
    },
    Step {
        change: produced,
        question: "The goods are now made at a finite rate, and they spoil. Does the stock ever reach the size of the lot?",
        answer: "No: of a lot of {order_quantity}, at most {peak_stock} are in stock. Production stops at {production_time}.",
    },
    Step {
        change: on_credit,
        question: "The supplier is paid after 0.25. Does the best cycle end before that, to avoid all interest?",
        answer: "No: it lasts {cycle_time} {times}. Interest charged is {interest_charged}, against {interest_earned} earned.",
    },
    Step {
        change: discounted,
        question: "Money is now discounted at 15%. The plain order is 77 units. Does it grow or shrink?",
        answer: "It shrinks to {order_quantity}: paying early for stock is a further cost of holding it.",
    },
    Step {
        change: two_stores,
        question: "The own store holds 35 units, and a rented one costs twice as much. Is it worth renting?",
        answer: "Yes, for {rented_stock} units of each order. They are sold first, by the time {rented_until}.",
    },
];
