//! The bounds with which a parameter starts when it becomes a decision.

use crate::digits::round_significant;
use crate::error::Result;
use crate::model::{Model, Role};
use crate::models::custom::{formulas_allow, range_to_choose_in};
use crate::solve::Problem;
use crate::spec::Spec;

/// Unless more is known of it, a value may shrink or grow by this factor.
const USUAL_FACTOR: f64 = 2.0;
/// A bound that the model refuses moves halfway to the value, at most this many times.
const MOST_RETREATS: usize = 8;
/// A bound has the fewest of these digits that hardly move it.
const DIGITS: [usize; 3] = [2, 3, 4];
/// Rounding may move a bound by this share of the distance between the two.
const HARDLY: f64 = 0.03;

/// Round bounds for choosing the parameter `name`, which is now `value`. The model takes both.
pub fn starting_bounds(spec: &Spec, name: &str, value: f64, is_whole: bool) -> Result<[f64; 2]> {
    let model = crate::models::find(&spec.model)?;
    let with = |number: f64| spec.crisp().with(name, number);
    let [low, high] = range_to_choose_in(&with(value), name, value)
        .unwrap_or_else(|| usual_range(model, spec, name, value));
    let is_in_range = |number: f64| {
        model.parameter(name).is_none_or(|parameter| parameter.check(name, &number.into()).is_ok())
    };
    let is_taken = |number: f64| {
        let spec = with(number);
        Problem::new(&spec).is_ok() && formulas_allow(&spec, name)
    };
    // A scenario that is refused as it stands says nothing about the bounds.
    let is_sound = is_taken(value);
    let is_valid = |number: &f64| is_in_range(*number) && (!is_sound || is_taken(*number));
    let valid_bound = |end: f64| {
        let retreats = std::iter::successors(Some(end), |end| Some(0.5 * (end + value)));
        let rounded = |end: f64| {
            let is_close = |round: &f64| (round - end).abs() <= HARDLY * (high - low);
            let roundings = DIGITS.map(|digits| round_significant(end, digits));
            roundings.into_iter().filter(is_close).find(is_valid)
        };
        retreats.take(MOST_RETREATS).find_map(rounded).unwrap_or(value)
    };
    let [low, high] = [valid_bound(low), valid_bound(high)];
    let has_choice = low.ceil() < high.floor();
    Ok(match is_whole {
        false => [low, high],
        true if has_choice => [low.ceil(), high.floor()],
        true => [low.floor(), high.ceil()],
    })
}

fn usual_range(model: &Model, spec: &Spec, name: &str, value: f64) -> [f64; 2] {
    let parameter = model.parameter(name);
    if value == 0.0 {
        let typical = parameter.map(|parameter| parameter.typical).filter(|typical| *typical > 0.0);
        return [0.0, USUAL_FACTOR * typical.unwrap_or(1.0)];
    }
    let [near, far] = [value / USUAL_FACTOR, value * USUAL_FACTOR];
    let is_price = parameter.is_some_and(|parameter| parameter.role == Some(Role::SellingPrice));
    let cost = model.parameter_playing(Role::UnitCost).and_then(|cost| spec.value(cost.name));
    match cost.map(|cost| cost.centre()).filter(|cost| is_price && *cost < value) {
        Some(cost) => [cost, far],
        None => [near.min(far), near.max(far)],
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::{MODELS, find};

    fn bounds(example: &str, name: &str, value: f64) -> [f64; 2] {
        let spec = find("custom").unwrap().example(example).unwrap();
        starting_bounds(&spec, name, value, false).unwrap()
    }

    #[test]
    fn a_price_runs_from_the_cost_to_where_few_buyers_are_left() {
        // The demand 300 − 12 v ends at 25.
        assert_eq!(bounds("price", "v", 12.0), [6.0, 24.0]);
    }

    #[test]
    fn a_spend_may_be_nothing() {
        assert_eq!(bounds("preservation", "x", 20.0), [0.0, 80.0]);
    }

    #[test]
    fn a_bound_stops_before_a_formula_turns_negative() {
        let [_, highest] = bounds("price", "k", 12.0);
        assert!(highest > 12.0 && 300.0 - highest * 15.0 >= 0.0, "{highest}");
    }

    #[test]
    fn every_model_takes_the_bounds_of_each_of_its_parameters() {
        for model in MODELS {
            let spec = model.spec_of(&model.examples[0]).crisp();
            for (name, given) in &spec.parameters {
                let value = given.value().centre();
                let [low, high] = starting_bounds(&spec, name, value, false).unwrap();
                assert!(low <= value && value <= high && low < high, "{}: {name}", model.id);
                for end in [low, high] {
                    let at_end = spec.clone().with(name, end);
                    assert!(Problem::new(&at_end).is_ok(), "{}: {name} = {end}", model.id);
                }
            }
        }
    }
}
