//! For fuzzy numbers, a search uses a few levels of α. This checks its optima against the full
//! integral, and polishes those that the few levels have misjudged.

use super::found::Found;
use super::uncertainty::Uncertainty;

/// If the levels miss the loss by less than this share, more of them would not move the optimum
/// enough to show.
const ERROR_WORTH_FITTING: f64 = 1e-8;
/// The few levels of a search are not off by this share, so a policy further behind cannot win.
const MAY_WIN_WITHIN: f64 = 0.01;

/// The levels for one policy, and its loss by them.
pub struct Fitted {
    pub levels: Uncertainty,
    pub loss: f64,
}

pub struct TooMuchWork;

/// Finds the optimum near a point, given the levels that are fitted to that point.
type Polish<'a> = &'a dyn Fn(&Uncertainty, &[f64]) -> Result<Option<Found>, TooMuchWork>;

pub struct Refitting<'a> {
    /// `None` if nothing is fuzzy, or the levels cannot be fitted.
    pub fit: &'a dyn Fn(&[f64]) -> Option<Fitted>,
    pub polish: Polish<'a>,
}

/// An optimum, with the levels that were fitted to it.
pub struct Refitted {
    pub found: Found,
    pub levels: Option<Uncertainty>,
}

impl Refitting<'_> {
    /// The best of some local optima.
    pub fn lowest(&self, mut optima: Vec<Found>) -> Option<Refitted> {
        optima.sort_by(|one, other| one.loss().total_cmp(&other.loss()));
        optima.dedup_by(|later, earlier| later.point == earlier.point);
        let least = optima.first()?.loss();
        let is_cut_short = optima.iter().any(|found| found.outcome.is_cut_short);
        let may_win = |found: &Found| found.loss() <= least + MAY_WIN_WITHIN * least.abs();
        let refitted = optima.into_iter().filter(may_win).map(|found| self.refit(found));
        let mut best =
            refitted.min_by(|one, other| one.found.loss().total_cmp(&other.found.loss()))?;
        best.found.outcome.is_cut_short |= is_cut_short;
        Some(best)
    }

    fn refit(&self, mut found: Found) -> Refitted {
        let Some(Fitted { levels, loss }) = (self.fit)(&found.point) else {
            return Refitted { found, levels: None };
        };
        let promised = std::mem::replace(&mut found.outcome.value, loss);
        if levels.has_kinks() || (promised - loss).abs() > ERROR_WORTH_FITTING * loss.abs() {
            match (self.polish)(&levels, &found.point) {
                Ok(Some(polished)) if polished.loss() < loss => found = found.moved_to(polished),
                Ok(_) => {}
                Err(TooMuchWork) => found.outcome.is_cut_short = true,
            }
        }
        Refitted { found, levels: Some(levels) }
    }
}

#[cfg(test)]
mod tests {
    use crate::solve::{evaluate, solve};
    use crate::spec::{Policy, Spec, Value};

    #[test]
    fn a_best_case_that_slides_with_the_order_does_not_hold_the_search_back() {
        let season = Spec::new("newsvendor")
            .with("demand", Value::Fuzzy { fuzzy: [115.4, 131.4, 208.0, 214.3] })
            .with("demand_sd", 11.8)
            .with("overage_cost", 2.0)
            .with("underage_cost", 0.5)
            .with_option("defuzzify", "graded-mean");
        let best = solve(&season).unwrap();
        for step in [-0.01, 0.01] {
            let near = Policy::default().with("order_quantity", best.order_quantity + step);
            assert!(evaluate(&season, &near).unwrap().objective > best.objective);
        }
    }
}
