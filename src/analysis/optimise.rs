//! The search for a problem's best policy, with or without uncertainty.

use super::Problem;
use super::nested::{Found, Nested, Survey};
use super::no_optimum::{check_surroundings, explain};
use super::uncertainty::Uncertainty;
use crate::error::Result;
use crate::models::kit::Space;
use crate::numeric::line::Terrain;

/// The point with the lowest loss.
pub fn optimum(problem: &Problem) -> Result<Vec<f64>> {
    let is_known = problem.uncertainty.is_none();
    let direct = is_known.then(|| problem.mechanics.direct_optimum(&problem.centre)).flatten();
    direct.map_or_else(|| search(problem, &problem.space), Ok)
}

/// The lowest loss under uncertainty. Where true ranges would make a dense survey slow, it uses a
/// sketch of them; a local search with the full criterion finishes wherever the two differ.
fn search_uncertain(problem: &Problem, space: &Space, uncertainty: &Uncertainty) -> Result<Found> {
    let is_dense = space.axis.terrain != Terrain::Valley && space.inner.is_some();
    let sketch = is_dense.then(|| uncertainty.sketched());
    let rough = sketch.as_ref().unwrap_or(uncertainty);
    let survey = if uncertainty.needs_search() { Survey::Wary } else { Survey::AsDeclared };
    let mut found =
        Nested::new(space, &|point| rough.loss(&problem.pricing(point)), survey).minimise(None)?;
    let refine = |found: Found, finer: &Uncertainty, tolerance: f64| -> Result<Found> {
        let loss = |point: &[f64]| finer.loss(&problem.pricing(point));
        let start = loss(&found.point);
        if (start - found.loss).abs() <= tolerance * start.abs() {
            return Ok(found);
        }
        let local = Nested::new(space, &loss, Survey::Local).minimise(Some(&found.point))?;
        Ok(if start <= local.loss { Found { loss: start, ..found } } else { local })
    };
    if is_dense && found.runaway.is_none() {
        found = refine(found, uncertainty, 1e-13)?;
    }
    if found.runaway.is_some() {
        return Ok(found);
    }
    let fitted = uncertainty.fitted(&problem.pricing(&found.point));
    match fitted {
        Some(fitted) => refine(found, &fitted, 1e-7),
        None => Ok(found),
    }
}

/// The point with the lowest loss within `space`.
pub fn search(problem: &Problem, space: &Space) -> Result<Vec<f64>> {
    let found = match &problem.uncertainty {
        Some(uncertainty) => search_uncertain(problem, space, uncertainty)?,
        None => {
            Nested::new(space, &|point| problem.loss(point), Survey::AsDeclared).minimise(None)?
        }
    };
    if let Some(runaway) = found.runaway {
        return Err(explain(problem, space, &found.point, runaway, found.passed));
    }
    if !found.loss.is_finite() {
        // A short, fully stocked cycle shows a senseless formula rather than an overflow.
        let outer = if space.axis.open { 1e-3 } else { found.point[0] };
        return Err(problem.why_unpriced(&space.point(outer, 1.0)));
    }
    check_surroundings(problem, space, &found.point)?;
    Ok(found.point)
}

/// The best point that has the given outer decision.
pub fn best_inner(problem: &Problem, outer: f64) -> Vec<f64> {
    let loss = |point: &[f64]| problem.loss(point);
    let mut nested = Nested::new(&problem.space, &loss, Survey::AsDeclared);
    nested.lowest_at(outer);
    nested.point_at(outer)
}
