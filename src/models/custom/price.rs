//! Which name in the formulas is the selling price, and which prices make sense.

use super::typed::{Sizes, Typed, centre, is_positive, value_of};
use crate::digits::round_significant;
use crate::formula::Moment;
use crate::spec::{SURE_DIGITS, Spec};
use crate::stock_cycle::Rate;

/// The price's name in the usual shapes.
pub const NAME_IN_SHAPES: &str = "v";
/// These are the price wherever they stand as an amount in the demand.
const SURE_NAMES: [&str; 2] = ["p", "price"];
/// These are the price if the demand falls with them.
const USUAL_NAMES: [&str; 5] = [NAME_IN_SHAPES, "P", "s", "S", "sp"];
/// The highest price to consider leaves this share of the buyers that the lowest has.
const FEWEST_BUYERS: f64 = 0.05;
/// If buyers never get that few, it is this many times the present price.
const MOST_RISE: f64 = 4.0;
/// The prices that are tried on the way there.
const TRIED_PRICES: u8 = 200;

/// The name that a demand has for the price: a usual one, or else the last with which it falls,
/// since a coefficient is written first.
pub fn name_in(demand: &Typed) -> Option<&str> {
    let levers = demand.formula.levers();
    let all = || levers.iter().map(|lever| (demand.names[lever.index].as_str(), lever.lowers));
    let lowering = || all().filter(|(_, lowers)| *lowers);
    let found = all()
        .find(|(name, _)| SURE_NAMES.contains(name))
        .or_else(|| lowering().find(|(name, _)| USUAL_NAMES.contains(name)))
        .or_else(|| lowering().next_back());
    found.map(|(name, _)| name)
}

/// The name that sets the level of the selling price, or that would if a price were added.
pub fn name(spec: &Spec) -> Option<String> {
    let demand = Typed::of(spec, Rate::Demand);
    let in_demand = demand.as_ref().and_then(name_in).map(String::from);
    let Some(price) = Typed::of(spec, Rate::Price) else { return in_demand };
    let is_brought = |name: &String| super::MODEL.parameter(name).is_none();
    in_demand.filter(|name| price.uses(name)).or_else(|| price.names.into_iter().find(is_brought))
}

/// The price when a cycle starts, if there is one.
fn at_first(spec: &Spec) -> Option<f64> {
    value_of(spec, Rate::Price, Moment { time: 0.0, stock: 0.0 })
}

/// The price, if it is the same throughout a cycle.
pub fn if_steady(spec: &Spec) -> Option<f64> {
    let price = at_first(spec)?;
    let is_same = |moment| value_of(spec, Rate::Price, moment) == Some(price);
    let is_steady = Sizes::of(spec).tried_moments().into_iter().all(is_same);
    is_steady.then(|| round_significant(price, SURE_DIGITS))
}

/// Whether the price's name is only a part of the price, such as a markup on a cost.
pub fn is_markup(spec: &Spec, name: &str) -> bool {
    at_first(spec).is_some_and(|price| Some(price) != centre(spec, name))
}

fn unit_cost(spec: &Spec) -> f64 {
    centre(spec, "unit_cost").unwrap_or(0.0)
}

/// About the price that pays for a unit, its order and its holding, which costs as much.
pub fn break_even(spec: &Spec, sizes: &Sizes) -> Option<f64> {
    let order = value_of(spec, Rate::OrderingCost, sizes.moment).zip(sizes.demand);
    let ordering = order.map_or(0.0, |(cost, demand)| cost / (demand * sizes.moment.time));
    Some(unit_cost(spec) + 2.0 * ordering).filter(is_positive)
}

/// The values of the price's name from the unit cost up to where few buyers are left.
pub fn sensible_range(spec: &Spec, name: &str, value: f64) -> Option<[f64; 2]> {
    let sizes = Sizes::of(spec);
    // The name may be a markup, and not the price itself.
    let price = at_first(spec).unwrap_or(value);
    let at_cost = Some(unit_cost(spec) * value / price).filter(is_positive);
    let lowest = at_cost.unwrap_or(value / MOST_RISE);
    let furthest = MOST_RISE * value.max(lowest);
    let demand = Typed::of(spec, Rate::Demand)?;
    let Some(place) = demand.place_of(name) else { return Some([lowest, furthest]) };
    let given = demand.values(spec)?;
    let buyers = |price: f64| {
        let mut values = given.clone();
        values[place] = price;
        sizes.tried_moments().map(|moment| demand.formula.at_moment(moment, &values))
    };
    let most = buyers(lowest);
    let sells = |price: &f64| {
        buyers(*price).iter().zip(most).all(|(left, most)| *left >= FEWEST_BUYERS * most.max(0.0))
    };
    let step = (furthest - lowest) / f64::from(TRIED_PRICES);
    let prices = (1..=TRIED_PRICES).map(|count| lowest + step * f64::from(count));
    Some([lowest, prices.take_while(sells).last()?])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn price_in(text: &str) -> Option<String> {
        name_in(&Typed::read(&Spec::new("custom"), Rate::Demand, text)?).map(String::from)
    }

    #[test]
    fn the_price_is_found_in_any_usual_form_and_letter() {
        for form in ["a - b*#", "a*#^-b", "a*exp(-b*#)", "a/#^b", "(a - b #) (1 + g t)"] {
            for letter in ["p", "s", "q", "price"] {
                assert_eq!(price_in(&form.replace('#', letter)).as_deref(), Some(letter), "{form}");
            }
        }
        assert_eq!(price_in("D (1 - v/V)").as_deref(), Some("v"));
    }

    #[test]
    fn a_demand_that_changes_only_with_time_or_stock_has_no_price() {
        for text in ["a - b t", "D (1 + s sin(2pi t/P))", "D t^p", "D I^b", "D exp(-g t)"] {
            assert_eq!(price_in(text), None, "{text}");
        }
    }
}
