//! Where to try a chosen parameter. A generous upper bound leaves all that matters near the lower
//! one, so the tries close in on that.

use crate::numeric::axis::Axis;
use crate::numeric::{budget, spread};

/// A scan always takes this many steps, and doubles them while it has had less than this work.
const FEWEST_STEPS: usize = 4;
const WORK_FOR_SCAN: i64 = 100_000;
/// It stops closing in after this much.
const MOST_WORK: i64 = 2_000_000;
/// Each try is so many times nearer to the lower bound, for at most some nine powers of ten.
const CLOSING_RATIO: f64 = 3.0;
pub const MOST_CLOSINGS: usize = 19;
/// Within this share of the loss on the lower bound, there is nothing more to see toward it.
const NEAR_BOUNDS_LOSS: f64 = 0.2;

/// One choice of a sequence that fills the box evenly, after it has closed in so many times.
pub fn scattered<'a>(
    axes: impl Iterator<Item = &'a Axis>,
    index: usize,
    closings: usize,
) -> Vec<f64> {
    let reach = CLOSING_RATIO.powi(-(closings as i32));
    axes.zip(spread(index))
        .map(|(axis, share)| axis.nearest(axis.at_share(reach * share)))
        .collect()
}

/// Asks for the loss at shares of a range: evenly, and then ever nearer to its lower end.
pub fn sample_range(most_steps: usize, loss_at: &mut dyn FnMut(f64) -> f64) {
    let began = budget::remaining();
    let mut steps = FEWEST_STEPS;
    loop {
        for step in 0..=steps {
            loss_at(step as f64 / steps as f64);
        }
        if steps >= most_steps || budget::spent_since(began) > WORK_FOR_SCAN {
            break;
        }
        steps *= 2;
    }
    let on_bound = loss_at(0.0);
    let mut share = 1.0 / steps as f64;
    for _ in 0..MOST_CLOSINGS {
        share /= CLOSING_RATIO;
        let is_near_bound = (loss_at(share) - on_bound).abs() <= NEAR_BOUNDS_LOSS * on_bound.abs();
        if is_near_bound || budget::spent_since(began) > MOST_WORK {
            break;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_is_sampled_down_to_where_its_lower_end_takes_over() {
        let mut least = f64::MAX;
        sample_range(8, &mut |share| {
            least = if share > 0.0 { least.min(share) } else { least };
            1.0 / (1.0 + 1e4 * share)
        });
        assert!((1e-6..1e-4).contains(&least), "{least}");
    }
}
