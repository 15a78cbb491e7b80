//! Where to try a chosen parameter. A generous upper bound leaves all that matters near the lower
//! one, so the tries close in on that.

use crate::numeric::budget;

/// A scan always takes this many steps, and doubles them while it has had less than this work.
const FEWEST_STEPS: usize = 4;
const WORK_FOR_SCAN: i64 = 100_000;
/// It stops closing in after this much.
const MOST_WORK: i64 = 2_000_000;
/// Each try is so many times nearer to the lower bound, for at most some nine powers of ten.
pub const CLOSING_RATIO: f64 = 3.0;
pub const MOST_CLOSINGS: usize = 19;
/// A step that holds a wall is halved so often.
const WALL_HALVINGS: usize = 3;
/// Within this share of the loss on the lower bound, there is nothing more to see toward it.
const NEAR_BOUNDS_LOSS: f64 = 0.2;

/// Asks for the loss at shares of a range: evenly, beside each wall, and then ever nearer to its
/// lower end. It asks for some shares again.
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
    for step in 0..steps {
        close_in_on_wall([step, step + 1].map(|step| step as f64 / steps as f64), loss_at);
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

/// If only one of two shares has a loss, the best may lie just beside the wall between them.
fn close_in_on_wall(mut ends: [f64; 2], loss_at: &mut dyn FnMut(f64) -> f64) {
    let is_walled = ends.map(|end| loss_at(end).is_nan());
    if is_walled[0] != is_walled[1] {
        for _ in 0..WALL_HALVINGS {
            let middle = 0.5 * (ends[0] + ends[1]);
            ends[usize::from(loss_at(middle).is_nan() == is_walled[1])] = middle;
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
