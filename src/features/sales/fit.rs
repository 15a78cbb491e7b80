//! A demand rate fitted to sales by least squares.
//!
//! Over evenly spaced periods, 1, x and x² less its mean are orthogonal when x is centred. So each
//! has its own coefficient and variance, and no system of equations is needed.

use crate::error::{Error, Result};
use crate::numeric::distribution::least;
use serde::{Deserialize, Serialize};
use statrs::function::beta::checked_beta_reg;
use std::collections::BTreeMap;
use tsify::Tsify;

pub(super) const NAMES: [&str; 3] = ["initial_demand", "demand_growth", "demand_curvature"];

/// The shape of a demand rate over time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum DemandShape {
    /// `a`.
    Constant,
    /// `a + bt`.
    Linear,
    /// `a + bt + ct²`.
    Quadratic,
}

/// A fitted demand rate.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
pub struct DemandFit {
    /// `initial_demand`, and as the shape has them `demand_growth` and `demand_curvature`.
    pub params: BTreeMap<String, f64>,
    /// The 95% Student interval of each.
    pub intervals: BTreeMap<String, [f64; 2]>,
    /// The standard deviation of one period's sales around the fit.
    pub demand_sd: f64,
    /// Things to know before trusting the fit.
    pub warnings: Vec<String>,
}

/// Fits a demand rate to sales, where `sales[k]` is the rate's integral from `k` to `k + 1`.
///
/// ```
/// let fit = lotlab::fit_demand(&[11.0, 13.0, 15.0, 17.0], lotlab::DemandShape::Linear)?;
/// assert_eq!((fit.params["initial_demand"], fit.params["demand_growth"]), (10.0, 2.0));
/// # Ok::<(), lotlab::Error>(())
/// ```
pub fn fit_demand(sales: &[f64], shape: DemandShape) -> Result<DemandFit> {
    fit_from(sales, shape as usize + 1, 0.0)
}

/// A fit with this many terms, whose time counts from `origin`.
pub(super) fn fit_from(sales: &[f64], terms: usize, origin: f64) -> Result<DemandFit> {
    if let Some(index) = sales.iter().position(|sold| !(-1e30..=1e30).contains(sold)) {
        return Err(Error::input("sales", format!("Figure {} is not a usable number.", index + 1)));
    } else if sales.len() <= terms {
        return Err(Error::input(
            "sales",
            format!("There are too few points: this shape needs at least {} periods.", terms + 1),
        ));
    }
    let count = sales.len() as f64;
    let spread = (count * count - 1.0) / 12.0;
    let basis = |term: usize, period: usize| {
        let x = period as f64 + 0.5 - 0.5 * count;
        [1.0, x, x * x - spread][term]
    };
    let sum = |of: &dyn Fn(usize) -> f64| (0..sales.len()).map(of).sum::<f64>();
    let norms: Vec<f64> =
        (0..terms).map(|term| sum(&|period| basis(term, period).powi(2))).collect();
    let weights: Vec<f64> = (0..terms)
        .map(|term| sum(&|period| basis(term, period) * sales[period]) / norms[term])
        .collect();
    let fitted = |period| (0..terms).map(|term| weights[term] * basis(term, period)).sum::<f64>();
    let freedom = count - terms as f64;
    let demand_sd = (sum(&|period| (sales[period] - fitted(period)).powi(2)) / freedom).sqrt();
    let student = least(2.0, 1.0, false, &|t| {
        t > 0.0
            && checked_beta_reg(0.5 * freedom, 0.5, freedom / (freedom + t * t))
                .is_ok_and(|tail| tail <= 0.05)
    });
    // The mean of t² over a period is its centre's square, and a twelfth.
    let start = origin - 0.5 * count;
    let mixes = [
        [1.0, start, start * start - spread - 1.0 / 12.0],
        [0.0, 1.0, 2.0 * start],
        [0.0, 0.0, 1.0],
    ];
    let mut fit = DemandFit { demand_sd, ..DemandFit::default() };
    for (name, mix) in NAMES.into_iter().zip(mixes).take(terms) {
        let value: f64 = (0..terms).map(|term| mix[term] * weights[term]).sum();
        let reach = student
            * demand_sd
            * (0..terms).map(|term| mix[term].powi(2) / norms[term]).sum::<f64>().sqrt();
        fit.params.insert(name.into(), value);
        fit.intervals.insert(name.into(), [value - reach, value + reach]);
    }
    fit.warnings.extend(
        (freedom < 4.0)
            .then(|| "There are few points for this shape, so its intervals are wide.".into()),
    );
    Ok(fit)
}
