//! Kumar's own arithmetic: equations (6) and (7), and their signed distance over fuzzy corners.

use super::{HOLDING_TERM, Values};
use crate::error::{Error, Result};
use crate::model::*;
use crate::models::common::timed::*;
use crate::spec::Value;

pub fn prepare(inputs: &Inputs, exact: Timed) -> Result<Box<dyn Mechanics>> {
    inputs.limit_uncertainty("fuzzy numbers for a, b, h, k₁ and k₂ only", |name, value| {
        let fuzzy_in_paper = [
            "demand_growth",
            "shortage_demand",
            "holding_slope",
            "ordering_slope",
            "ordering_cost",
        ];
        matches!(value, Value::Fuzzy { .. }) && fuzzy_in_paper.contains(&name)
    })?;
    let is_fuzzy = inputs.uncertain().next().is_some();
    if is_fuzzy && !inputs.has_default(&DEFUZZIFY) {
        let reason =
            "The published arithmetic takes the signed distance only. Use the exact method.";
        return Err(Error::input(DEFUZZIFY.name, reason));
    }
    let corner = |index: usize| inputs.values.iter().map(|value| value.corners()[index]).collect();
    let corners = is_fuzzy.then(|| [0, 1, 2, 3].map(corner));
    if inputs.chooses(&HOLDING_TERM, "as-printed") {
        divides_by_deterioration(Values::of(&inputs.values).deterioration)?;
        return Ok(Box::new(Truncated {
            exact,
            stock: |values, t1| stock(values, t1, f64::recip),
            corners,
        }));
    }
    Ok(Box::new(Truncated { exact, stock: |values, t1| stock(values, t1, |rate| rate), corners }))
}

/// `reading` gives the factor that the holding term makes of θ.
fn stock(values: &[f64], t1: f64, reading: fn(f64) -> f64) -> TruncatedStock {
    let Values { demand_growth, deterioration, holding_slope, .. } = Values::of(values);
    let sold = demand_growth * t1 * t1 / 2.0;
    TruncatedStock {
        sold,
        holding_cost: holding_slope * reading(deterioration) * sold * t1 / 3.0,
        charged: deterioration * sold * t1,
        // Equation (6) orders nothing for spoilage.
        spoiled: 0.0,
    }
}
