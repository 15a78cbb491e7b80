//! Kumar's own arithmetic: equations (6) and (7), and their signed distance over fuzzy corners.

use super::parameters::{HOLDING_TERM, Values};
use crate::error::{Error, Result};
use crate::model::*;
use crate::models::common::timed::{Timed, Truncated, TruncatedStock, divides_by_deterioration};
use crate::spec::Value;

const FUZZY_IN_PAPER: [&str; 5] =
    ["demand_growth", "shortage_demand", "holding_slope", "ordering_slope", "ordering_cost"];

pub fn check_uncertainty(inputs: &Inputs) -> Result<()> {
    inputs.limit_uncertainty("fuzzy numbers for a, b, h, k₁ and k₂ only", |name, value| {
        matches!(value, Value::Fuzzy { .. }) && FUZZY_IN_PAPER.contains(&name)
    })?;
    let is_fuzzy = inputs.uncertain().next().is_some();
    if is_fuzzy && !inputs.has_default(&DEFUZZIFY) {
        let reason =
            "The published arithmetic takes the signed distance only. Use the exact method.";
        return Err(Error::input(DEFUZZIFY.name, reason));
    }
    Ok(())
}

pub fn prepare(inputs: &Inputs, exact: Timed) -> Result<Box<dyn Mechanics>> {
    let has_papers_numbers =
        inputs.uncertain().next().is_some() && check_uncertainty(inputs).is_ok();
    let corner = |index: usize| inputs.values.iter().map(|value| value.corners()[index]).collect();
    let corners = has_papers_numbers.then(|| std::array::from_fn(corner));
    if !inputs.chooses(&HOLDING_TERM, "as-printed") {
        return Ok(Box::new(Truncated { exact, stock: stock_as_computed, corners, divisor: None }));
    }
    divides_by_deterioration(Values::of(&inputs.values).deterioration)?;
    let divisor = inputs.index_of("deterioration");
    Ok(Box::new(Truncated { exact, stock: stock_as_printed, corners, divisor }))
}

fn stock_as_printed(values: &[f64], t1: f64) -> TruncatedStock {
    stock(values, t1, Values::of(values).deterioration.recip())
}

fn stock_as_computed(values: &[f64], t1: f64) -> TruncatedStock {
    stock(values, t1, Values::of(values).deterioration)
}

/// `decay_factor` is what the holding term makes of θ.
fn stock(values: &[f64], t1: f64, decay_factor: f64) -> TruncatedStock {
    let Values { demand_growth, deterioration, holding_slope, .. } = Values::of(values);
    let sold = demand_growth * t1 * t1 / 2.0;
    TruncatedStock {
        sold,
        holding_cost: holding_slope * decay_factor * sold * t1 / 3.0,
        charged: deterioration * sold * t1,
        // Equation (6) orders nothing for spoilage.
        spoiled: 0.0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_holding_term_has_the_decay_as_a_factor_or_as_a_divisor() {
        // With a = h = θ = 2 and t₁ = 3, a h t₁³/6 is 18.
        let values = [2.0; super::super::PARAMETERS.len()];
        assert_eq!(stock_as_computed(&values, 3.0).holding_cost, 36.0);
        assert_eq!(stock_as_printed(&values, 3.0).holding_cost, 9.0);
    }
}
