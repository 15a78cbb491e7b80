//! Fits the levels of α to one policy, so that its best and worst losses are integrated in full.
//!
//! A search at each level would be slow. So a few levels are searched, and the extremes are followed
//! from those to the others.

use super::extreme::{Extreme, Place, Pricing};
use crate::numeric::quadrature::{NODES, Panel, Span, Sum, Unresolved, march};
use crate::numeric::{budget, distinct, evenly};

/// The highest level that is searched beforehand. At 1, a triangle has no corners.
const HIGHEST_SEARCHED: f64 = 0.999;
/// Enough to see an extreme leave its corner and come back.
const FEWEST_SEARCHED_STEPS: usize = 4;
/// A panel that ends this near to a kink has no node beyond it, and errs by the square of this.
const KINK_FOUND: f64 = 1e-5;
/// More kinks than this are the rounding of a parameter that has no effect.
const MOST_KINKS: usize = 4;
/// The work of setting up a level, in units of the budget.
const WORK_PER_LEVEL: i64 = 50;

/// A node of the integral over α, with the best and the worst case there.
pub struct FittedLevel {
    pub height: f64,
    pub weight: f64,
    pub extremes: [Extreme; 2],
}

/// `extremes` gives the searches for the best and the worst case at a height.
pub fn fit_levels(
    extremes: &dyn Fn(f64) -> [Extreme; 2],
    pricing: &dyn Pricing,
    tolerance: f64,
) -> Option<Vec<FittedLevel>> {
    let mut known = KnownLevels::default();
    // The two ends of a cut together cross the interval in as many steps as a search takes.
    let steps = extremes(0.0)[0].steps(pricing).div_ceil(2).max(FEWEST_SEARCHED_STEPS);
    for height in evenly(0.0, HIGHEST_SEARCHED, steps) {
        known.settle(height, extremes(height), pricing);
    }
    let kinks = known.kinks(extremes, pricing);
    let mut levels = Vec::new();
    let mut sums = [Sum::default(); 2];
    let mut add_panel = |panel: &Panel| {
        let accepted = levels.len();
        let mut losses = [[0.0; NODES]; 2];
        for (node, (height, weight)) in panel.times().into_iter().zip(panel.weights()).enumerate() {
            let extremes = known.settle(height, extremes(height), pricing);
            for (end, extreme) in extremes.iter().enumerate() {
                losses[end][node] = extreme.loss(pricing);
            }
            levels.push(FittedLevel { height, weight, extremes });
        }
        if losses.as_flattened().iter().any(|loss| loss.is_nan()) {
            return Err(Unresolved);
        }
        let is_accurate =
            sums.iter_mut().zip(&losses).all(|(sum, losses)| sum.offer(panel, losses, tolerance));
        if is_accurate {
            sums.iter_mut().for_each(Sum::accept);
        } else {
            levels.truncate(accepted);
        }
        Ok(is_accurate)
    };
    for ends in distinct(&[&[0.0, 1.0], &kinks[..]].concat()).windows(2) {
        march(Span::new([ends[0], ends[1]], None), &mut add_panel).ok()?;
    }
    Some(levels)
}

/// The heights at which the extremes of one policy are known, rising, with the places of both.
#[derive(Default)]
pub struct KnownLevels(Vec<(f64, [Vec<Place>; 2])>);

impl KnownLevels {
    pub fn add(&mut self, height: f64, extremes: [&Extreme; 2]) {
        self.0.insert(self.index_above(height), (height, extremes.map(Extreme::places)));
    }

    fn index_above(&self, height: f64) -> usize {
        self.0.partition_point(|(known, _)| *known < height)
    }

    /// The heights at which an extreme moves to another corner or side of its box, by halving.
    fn kinks(&mut self, extremes: &dyn Fn(f64) -> [Extreme; 2], pricing: &dyn Pricing) -> Vec<f64> {
        let mut kinks = Vec::new();
        let mut index = 1;
        while let Some([(low, wider), (high, narrower)]) = self.0.get(index - 1..=index) {
            let middle = 0.5 * (low + high);
            if wider.iter().zip(narrower).all(|(wider, narrower)| Place::are_alike(wider, narrower))
            {
                index += 1;
            } else if high - low < KINK_FOUND {
                kinks.push(middle);
                index += 1;
            } else {
                self.settle(middle, extremes(middle), pricing);
            }
            if kinks.len() == MOST_KINKS {
                break;
            }
        }
        kinks
    }

    /// Makes the extremes at a height true of the policy: from known levels on both sides, or else
    /// by a search.
    pub fn settle(
        &mut self,
        height: f64,
        mut extremes: [Extreme; 2],
        pricing: &dyn Pricing,
    ) -> [Extreme; 2] {
        budget::spend(WORK_PER_LEVEL);
        let above = self.index_above(height);
        for (end, extreme) in extremes.iter_mut().enumerate() {
            let count = extreme.open().count();
            match self.0.get(above.saturating_sub(1)..above + 1) {
                Some([(_, wider), (_, narrower)])
                    if wider[end].len() == count && narrower[end].len() == count =>
                {
                    extreme.follow([&wider[end], &narrower[end]], pricing);
                }
                _ => extreme.learn(pricing),
            }
        }
        self.add(height, extremes.each_ref());
        extremes
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Effect;
    use crate::numeric::quadrature::FOR_TOTALS;
    use crate::solve::extreme::End;

    #[test]
    fn an_extreme_that_leaves_its_corner_is_followed_inside() {
        // The cuts are [α - 1, 1 - α], so the best case is at 0.4 until α is 0.6.
        let loss = |values: &[f64]| (values[0] - 0.4).abs() + 1.0;
        let extremes = |height: f64| {
            let cut = [[height - 1.0, 1.0 - height]];
            [End::Best, End::Worst].map(|end| Extreme::new(end, &cut, &[Effect::Unknown]))
        };
        let levels = fit_levels(&extremes, &loss, FOR_TOTALS).unwrap();
        let integral = |end: usize| -> f64 {
            levels.iter().map(|level| level.weight * level.extremes[end].loss(&loss)).sum()
        };
        assert!((integral(0) - 1.08).abs() < 1e-9 && (integral(1) - 1.9).abs() < 1e-12);
    }
}
