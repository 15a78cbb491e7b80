//! Whether an answer is right, and if not, which usual slip gives it.
//!
//! A slip is found by making it: the scenario is solved again as the student would have read it.

use super::Figure;
use super::variant::Variant;
use crate::digits::round_significant;
use crate::input::field::{self, Context, Expected, Locale};
use crate::solve::solve;
use crate::spec::{OptionValue, PRICE_LIST, Spec, Value};
use crate::units::{Ratio, Unit};

/// How far off a right answer may be, as a share of the figure.
const TOLERANCE: f64 = 0.005;
const MIXED: &str = "The time units are mixed. Bring every rate and time to one unit first.";

/// Within the tolerance, or rounded as a person would: to whole units, or to two digits if small.
fn agrees(answer: f64, figure: f64, unit: Unit) -> bool {
    let gap = (answer - figure).abs();
    gap <= TOLERANCE * figure.abs()
        || (unit == Unit::GOODS && figure.abs() >= 5.0 && answer.fract() == 0.0 && gap < 1.0)
        || (figure.abs() < 10.0 && answer == round_significant(figure, 2))
}

/// The scenarios that come of each usual misreading.
fn misreadings(Variant { draft, reading, .. }: &Variant) -> Vec<(&'static str, Spec)> {
    let (right, mut slips) = (&reading.spec, Vec::new());
    let mut all_bare = right.clone();
    for (key, understood) in &reading.fields {
        let (Some(name), Ok(understood)) = (key.parameter_name(), understood) else {
            continue;
        };
        let Some(dial) = field::dial(&draft.texts[key], &reading.context) else { continue };
        let is_share = draft.texts[key].contains('%');
        if understood.time_unit.is_some() {
            let name = if understood.share.is_some() { "holding_rate" } else { name };
            let bare = dial.figures.map(|figure| if is_share { figure / 100.0 } else { figure });
            slips.push((MIXED, right.clone().with(name, bare)));
            all_bare = all_bare.with(name, bare);
        }
    }
    slips.push((MIXED, all_bare));
    if let Some(cost) = right.value("ordering_cost") {
        slips.push((
            "The 2 under the square root is missing.",
            right.clone().with("ordering_cost", cost.map(|cost| cost / 2.0)),
        ));
    }
    let mut priceless = right.clone();
    if let Some(rate) = priceless.parameters.remove("holding_rate") {
        slips.push((
            "The holding rate is a share of the price, and not money itself.",
            priceless.with("holding_cost", rate.value()),
        ));
    }
    if let Some(tiers) = right.options.get(PRICE_LIST).and_then(OptionValue::as_pairs) {
        for kept in 1..tiers.len().min(10) {
            let fewer = right.clone().with_option(PRICE_LIST, OptionValue::pairs(&tiers[..kept]));
            slips.push((
                "A discount was not checked. Compare the total cost at each price break.",
                fewer,
            ));
        }
        for tier in tiers.iter().take(10) {
            let one = right.clone().with_option(PRICE_LIST, OptionValue::pairs(&[[0.0, tier[1]]]));
            slips.push(("That holds at one price only. Check that the order earns that price, and compare the tiers.", one));
        }
    }
    slips
}

pub fn judge(
    variant: &Variant,
    figure: &Figure,
    others: &[Figure],
    text: &str,
    locale: &str,
) -> (bool, String) {
    let (name, unit) = (&figure.name, figure.unit);
    let context = Context {
        locale: Locale::from_tag(locale),
        calendar: variant.reading.calendar,
        demand_unit: None,
    };
    let expected =
        if unit == Unit::NONE { Expected::Anything } else { Expected::Value(unit.dimension()) };
    let answer = match field::read(text, expected, &context).map(|entry| entry.value) {
        Ok(Some(Value::Number(answer))) => answer,
        Ok(_) => return (false, "Give one number.".into()),
        Err(error) => return (false, error.reason),
    };
    let of = |name: &str| variant.result.figure(name).unwrap_or(f64::NAN);
    // A profit lists its costs as negative.
    let is_line = variant.result.breakdown.contains_key(name);
    let is =
        |figure: f64| agrees(answer, figure, unit) || (is_line && agrees(answer, -figure, unit));
    let (right, is_timed) = (of(name), unit.has_time() || name == "orders_per_period");
    if is(right)
        || (matches!(unit.ratio(), Some(Ratio::Share | Ratio::ShareOfPrice)) && is(100.0 * right))
    {
        return (true, "Right.".into());
    }
    let calendar = variant.reading.calendar;
    let in_other_unit = crate::units::TimeUnit::ALL.into_iter().any(|other| {
        let count = calendar.per_year(other) / calendar.per_year(calendar.unit.unwrap_or(other));
        is_timed && (is(right * count) || is(right / count))
    });
    let slips = [
        (
            in_other_unit,
            "The time units are mixed: that is the figure in another unit. Type its unit after it.",
        ),
        (name == "order_quantity" && is(right * right), "The square root is missing."),
        (
            (name == "holding" || name.ends_with("cost") || name == "objective")
                && is(right + of("holding")),
            "The 2 is missing: the average stock is half an order.",
        ),
        (name == "reorder_point" && is(right - of("safety_stock")), "The safety stock is missing."),
    ];
    let misread = || {
        let gives_it = |slip: &(_, Spec)| {
            solve(&slip.1).ok().and_then(|result| result.figure(name)).is_some_and(is)
        };
        misreadings(variant).into_iter().find(gives_it).map(|slip| slip.0)
    };
    let other = || {
        let other = others.iter().find(|other| other.unit == unit && is(of(&other.name)))?;
        Some(format!("That is another figure: {}.", other.label.replace("{time}", "unit of time")))
    };
    let slip = slips
        .into_iter()
        .find(|slip| slip.0)
        .map(|slip| slip.1)
        .or_else(misread)
        .map(String::from)
        .or_else(other);
    let direction = if (answer - right).abs() < 0.03 * right.abs() {
        "It is close: keep more digits on the way."
    } else if answer > right {
        "It is too high."
    } else {
        "It is too low."
    };
    (false, format!("Not yet. {}", slip.unwrap_or(direction.into())))
}
