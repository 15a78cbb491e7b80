//! Cuts the policies into regions, until the floor of each is within 0.1% of the lowest loss seen.

use super::cases::{Cases, Estimate};
use super::regions::{Cutter, Region, wholes, widest_axes};
use crate::error::{Error, Result};
use crate::numeric::budget;

/// A policy is proved if nothing can beat it by more than this share.
pub const GAP: f64 = 1e-3;
/// A region is closed a little inside the gap, so that rounding cannot spoil the proof.
const CLOSING_GAP: f64 = 0.9 * GAP;
/// Pricing a policy in full is slow, and is done only if it seems better by this share.
const WORTH_PRICING: f64 = 0.05 * GAP;

/// A point and its loss.
pub struct Priced {
    pub loss: f64,
    pub point: Vec<f64>,
}

impl Priced {
    /// The loss that is lower by a share.
    fn beaten_by(&self, share: f64) -> f64 {
        self.loss - share * self.loss.abs()
    }
}

/// What is known of the optimum from below and from above.
pub struct Bracket {
    /// A loss that no policy falls below.
    pub floor: f64,
    /// The best point seen.
    pub best: Vec<f64>,
}

/// The bracket means nothing if the budget has run out.
pub fn branch_and_bound(mut cases: Cases, start: Priced) -> Result<Bracket> {
    let axes = &widest_axes(&cases);
    let mut regions = wholes(&cases, axes);
    let mut floor = start.loss;
    let mut best = start;
    while let Some(region) = regions.pop()
        && !budget::exhausted()
    {
        let closing = best.beaten_by(CLOSING_GAP);
        if region.floor >= closing {
            floor = floor.min(region.floor);
        } else if region.has_no_centre(axes) {
            let witnesses = &cases.witnesses;
            let cutter = Cutter { cases: &cases, axes, region: &region, witnesses, closing };
            let [near, far] = cutter.without_centre().ok_or_else(|| {
                Error::limit("scenario", "No bound was found for what very long cycles cost.")
            })?;
            // The near half is taken first, since only a good policy can close the far one.
            regions.extend([far, near]);
        } else {
            let centre = region.centre(&cases);
            let estimate = visit(&mut cases, &region, &centre, &mut best);
            let witnesses = estimate.witness.as_slice();
            let cutter = Cutter { cases: &cases, axes, region: &region, witnesses, closing };
            match cutter.around(&centre, &estimate) {
                Some(halves) => regions.extend(halves),
                // A region that cannot be cut is a point.
                None => floor = floor.min(estimate.loss),
            }
        }
    }
    if floor < best.beaten_by(GAP) {
        return Err(Error::limit("scenario", "No bound was found that is close enough."));
    }
    Ok(Bracket { floor: floor.min(best.loss), best: best.point })
}

/// Estimates a region's centre. If that seems better than the best, then either it is, or its worst
/// case is not known yet. Pricing it in full mends both.
fn visit(cases: &mut Cases, region: &Region, centre: &[f64], best: &mut Priced) -> Estimate {
    let estimate = cases.estimate(&region.ranges, centre);
    if estimate.loss >= best.beaten_by(WORTH_PRICING) {
        return estimate;
    }
    let loss = cases.price_and_learn(centre);
    let estimate = cases.estimate(&region.ranges, centre);
    if loss < best.loss {
        *best = Priced { loss, point: centre.to_vec() };
    }
    estimate
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{Problem, solve};

    /// With no search to start from, a floor that is too high would hide the optimum.
    #[test]
    fn the_optimum_under_intervals_is_found_from_a_poor_start() {
        let examples = [
            ("linear-demand", "front"),
            ("linear-demand", "paper-intervals"),
            ("finite-horizon", "intervals"),
            ("ramp-demand", "intervals"),
            ("trade-credit", "intervals"),
        ];
        for (model, id) in examples {
            let spec = crate::models::find(model).unwrap().example(id).unwrap();
            let problem = Problem::new(&spec).unwrap();
            let optimum = problem.goal().signed(solve(&spec).unwrap().objective);
            let cases = Cases::new(&problem).unwrap();
            let point = cases.space().point(&|_, axis| axis.nearest(0.1 * axis.scale));
            let start = Priced { loss: problem.loss(&point), point };
            assert!(start.beaten_by(0.1) > optimum, "{model} {id}");
            let Bracket { floor, best } = branch_and_bound(cases, start).unwrap();
            assert!(floor <= optimum, "{model} {id}");
            assert!(problem.loss(&best) - floor <= GAP * floor.abs(), "{model} {id}");
        }
    }
}
