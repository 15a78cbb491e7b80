//! A demand rate fitted to sales by least squares.
//!
//! Over evenly spaced periods, 1, x and x² less its mean are orthogonal when x is centred. So each
//! has its own coefficient and variance, and no system of equations is needed.

use crate::error::{Error, Result};
use crate::model::Role;
use crate::models::MODELS;
use crate::numeric::distribution::least;
use serde::{Deserialize, Serialize};
use statrs::function::beta::checked_beta_reg;
use std::collections::BTreeMap;
use tsify::Tsify;

/// The squares of larger sales, summed over many periods, come too near to overflow.
const LARGEST_SALE: f64 = 1e30;
/// The chance that a 95% interval misses.
const MISS_CHANCE: f64 = 0.05;
/// Where the search for Student's factor starts: near its value for many periods.
const USUAL_FACTOR: f64 = 2.0;
/// With fewer degrees of freedom, Student's factor is above 3.
const FEWEST_DEGREES: f64 = 4.0;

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

impl DemandShape {
    pub(super) const ALL: [Self; 3] = [Self::Constant, Self::Linear, Self::Quadratic];

    fn terms(self) -> usize {
        match self {
            Self::Constant => 1,
            Self::Linear => 2,
            Self::Quadratic => 3,
        }
    }

    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Constant => "Constant",
            Self::Linear => "Linear",
            Self::Quadratic => "Quadratic",
        }
    }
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
    let Fit { terms, deviation, warnings, .. } = Fit::of(sales, shape, 0.0)?;
    let mut fit = DemandFit { demand_sd: deviation, warnings, ..DemandFit::default() };
    for (power, term) in terms.iter().enumerate() {
        fit.params.insert(name_of_term(power).into(), term.value);
        fit.intervals.insert(name_of_term(power).into(), term.interval);
    }
    Ok(fit)
}

/// What the first model that has it calls the coefficient of this power of time.
fn name_of_term(power: usize) -> &'static str {
    let term = MODELS.iter().find_map(|model| model.parameter_playing(Role::DemandTerm(power)));
    term.expect("some model has a quadratic demand").name
}

/// A fit, whatever a model calls its terms.
pub(super) struct Fit {
    pub shape: DemandShape,
    /// By their power of time.
    pub terms: Vec<Term>,
    /// Of one period's sales around the fit.
    pub deviation: f64,
    pub warnings: Vec<String>,
}

pub(super) struct Term {
    pub value: f64,
    /// With 95% confidence.
    pub interval: [f64; 2],
}

/// The orthogonal polynomials over `count` periods.
struct Basis {
    count: f64,
    /// The mean of x².
    spread: f64,
}

/// The part of the sales that one of those polynomials explains.
struct Projection {
    /// The sum of the polynomial's squares.
    norm: f64,
    weight: f64,
}

impl Basis {
    fn over(periods: usize) -> Self {
        let count = periods as f64;
        Self { count, spread: (count * count - 1.0) / 12.0 }
    }

    fn at(&self, degree: usize, period: usize) -> f64 {
        let x = period as f64 + 0.5 - 0.5 * self.count;
        match degree {
            0 => 1.0,
            1 => x,
            _ => x * x - self.spread,
        }
    }

    fn project(&self, sales: &[f64], degree: usize) -> Projection {
        let values = (0..sales.len()).map(|period| self.at(degree, period));
        let norm: f64 = values.clone().map(|value| value.powi(2)).sum();
        let product: f64 = values.zip(sales).map(|(value, sold)| value * sold).sum();
        Projection { norm, weight: product / norm }
    }

    fn squared_residuals(&self, sales: &[f64], projections: &[Projection]) -> f64 {
        let fitted = |period: usize| -> f64 {
            let parts = projections.iter().enumerate();
            parts.map(|(degree, part)| part.weight * self.at(degree, period)).sum()
        };
        sales.iter().enumerate().map(|(period, sold)| (sold - fitted(period)).powi(2)).sum()
    }

    /// For each power of a time that counts from `origin`, its coefficient in each polynomial.
    fn in_powers_of_time(&self, origin: f64) -> [[f64; 3]; 3] {
        let start = origin - 0.5 * self.count;
        // The mean of t² over a period is its centre's square, and a twelfth.
        [
            [1.0, start, start * start - self.spread - 1.0 / 12.0],
            [0.0, 1.0, 2.0 * start],
            [0.0, 0.0, 1.0],
        ]
    }
}

impl Fit {
    /// Its time counts from `origin`, which is in periods after the start of the sales.
    pub fn of(sales: &[f64], shape: DemandShape, origin: f64) -> Result<Self> {
        check(sales, shape)?;
        let basis = Basis::over(sales.len());
        let projections: Vec<Projection> =
            (0..shape.terms()).map(|degree| basis.project(sales, degree)).collect();
        let freedom = (sales.len() - shape.terms()) as f64;
        let deviation = (basis.squared_residuals(sales, &projections) / freedom).sqrt();
        let factor = student_factor(freedom);
        let term = |mix: &[f64; 3]| {
            let parts = mix.iter().zip(&projections);
            let value: f64 = parts.clone().map(|(share, part)| share * part.weight).sum();
            let variance: f64 = parts.map(|(share, part)| share.powi(2) / part.norm).sum();
            let reach = factor * deviation * variance.sqrt();
            Term { value, interval: [value - reach, value + reach] }
        };
        let terms = basis.in_powers_of_time(origin).iter().take(shape.terms()).map(term).collect();
        let mut warnings = Vec::new();
        if freedom < FEWEST_DEGREES {
            warnings.push("There are few points for this shape, so its intervals are wide.".into());
        }
        Ok(Self { shape, terms, deviation, warnings })
    }

    /// Whether its highest term is clearly not zero.
    pub fn is_borne_out(&self) -> bool {
        self.terms.last().is_some_and(|&Term { interval: [low, high], .. }| low * high > 0.0)
    }
}

fn check(sales: &[f64], shape: DemandShape) -> Result<()> {
    let usable = -LARGEST_SALE..=LARGEST_SALE;
    if let Some(index) = sales.iter().position(|sold| !usable.contains(sold)) {
        return Err(Error::input("sales", format!("Figure {} is not a usable number.", index + 1)));
    }
    let fewest = shape.terms() + 1;
    if sales.len() < fewest {
        let reason =
            format!("There are too few points: this shape needs at least {fewest} periods.");
        return Err(Error::input("sales", reason));
    }
    Ok(())
}

/// The number of standard errors that a 95% interval reaches to either side.
fn student_factor(freedom: f64) -> f64 {
    least(USUAL_FACTOR, 1.0, false, &|t| {
        t > 0.0
            && checked_beta_reg(0.5 * freedom, 0.5, freedom / (freedom + t * t))
                .is_ok_and(|tails| tails <= MISS_CHANCE)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_near(found: f64, expected: f64) {
        assert!((found - expected).abs() < 1e-6, "{found} is not {expected}");
    }

    #[test]
    fn student_s_factor_is_that_of_its_closed_forms() {
        assert_near(student_factor(1.0), (0.475 * std::f64::consts::PI).tan());
        assert_near(student_factor(2.0), 0.95 * (2.0 / (1.0 - 0.95 * 0.95_f64)).sqrt());
    }

    #[test]
    fn a_constant_fit_is_the_mean_with_its_standard_error() {
        let fit = Fit::of(&[8.0, 10.0, 12.0], DemandShape::Constant, 0.0).unwrap();
        assert_near(fit.deviation, 2.0);
        assert_near(fit.terms[0].interval[1], 10.0 + 4.302_652_73 * 2.0 / 3_f64.sqrt());
        assert_eq!(fit.warnings.len(), 1);
    }

    #[test]
    fn moving_the_origin_moves_the_terms() {
        // The rate 3t² sells k³ by the time k, and is 48 + 24s + 3s² at t = 4 + s.
        let fit = Fit::of(&[1.0, 7.0, 19.0, 37.0], DemandShape::Quadratic, 4.0).unwrap();
        for (power, expected) in [48.0, 24.0, 3.0].into_iter().enumerate() {
            assert_near(fit.terms[power].value, expected);
        }
    }

    #[test]
    fn a_slope_within_the_noise_is_not_borne_out() {
        let is_borne_out = |sales| Fit::of(sales, DemandShape::Linear, 0.0).unwrap().is_borne_out();
        assert!(is_borne_out(&[10.0, 21.0, 29.0, 40.0]));
        assert!(!is_borne_out(&[10.0, 40.0, 21.0, 29.0]));
    }
}
