//! The best number of orders, where it may fall in step with the rates and so have many valleys.

use crate::numeric::axis::Axis;
use crate::numeric::budget;
use crate::numeric::line::{Guide, Minimum};

/// Where the rates have features, every count that might be best is tried, within this much work.
const WORK_WITH_FEATURES: i64 = 25_000_000;
/// Without any, a second valley is unlikely, and a short look will do.
const WORK_WITHOUT_FEATURES: i64 = WORK_WITH_FEATURES / 500;
/// With no floor to say where to stop, counts are tried up to three times the first, and this many
/// more for the sake of small ones.
const EXTRA_COUNTS: usize = 8;
/// A rough loss may be too high by this share, so a count within it of the best is priced closely.
const ROUGH_ERROR: f64 = 0.01;

/// The lowest loss for a count, at two prices in work.
pub struct CountLoss<'a> {
    pub roughly: &'a dyn Fn(usize) -> f64,
    pub closely: &'a dyn Fn(usize) -> f64,
}

/// Tries every count that might beat `first`, outward from it.
pub fn try_outward(first: Minimum, axis: &Axis, guide: &dyn Guide, loss: &CountLoss) -> Minimum {
    let has_features = guide.landmark([1.0, axis.upper]).is_some();
    let allowed = if has_features { WORK_WITH_FEATURES } else { WORK_WITHOUT_FEATURES };
    let began = budget::remaining();
    let centre = first.at as usize;
    let mut best = first;
    let mut goes_up = true;
    for distance in (1..axis.upper as usize).take_while(|_| !budget::exhausted()) {
        let above = (centre + distance) as f64;
        let may_win_above = || match guide.floor([above, axis.upper]) {
            Some(floor) => floor < best.value,
            None => distance < 2 * centre + EXTRA_COUNTS,
        };
        goes_up = goes_up && above < axis.upper && may_win_above();
        let goes_down = distance < centre;
        let has_more = goes_down || goes_up;
        if !has_more || budget::spent_since(began) > allowed {
            best.is_cut_short = has_features && has_more;
            break;
        }
        if goes_down {
            best = better_of(best, centre - distance, loss);
        }
        if goes_up {
            best = better_of(best, centre + distance, loss);
        }
    }
    best
}

fn better_of(best: Minimum, count: usize, loss: &CountLoss) -> Minimum {
    if (loss.roughly)(count) < best.value + ROUGH_ERROR * best.value.abs() {
        let other = Minimum::new(count as f64, (loss.closely)(count));
        if other.value < best.value {
            return other;
        }
    }
    best
}
