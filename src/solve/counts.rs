//! The best number of orders, where it may fall in step with the rates and so have many valleys.

use crate::numeric::axis::Axis;
use crate::numeric::budget;
use crate::numeric::line::{Guide, Minimum};

/// Where the rates have features, every count that might be best is tried, within this much work.
const WORK_WITH_FEATURES: i64 = 25_000_000;
/// Without any, a second valley is unlikely, and a short look will do.
const WORK_WITHOUT_FEATURES: i64 = WORK_WITH_FEATURES / 500;
/// With no floor, every count might be best. After this much work, a direction is left once the
/// loss has risen so many times in a row.
const WORK_WITHOUT_FLOOR: i64 = 500_000;
const TELLING_RISES: usize = 3;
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

/// The counts to one side of the first, as far as they have been tried.
struct Side {
    is_open: bool,
    loss: f64,
    /// How many times in a row the loss has risen.
    rises: usize,
}

impl Side {
    fn step_to(&mut self, count: usize, best: Minimum, loss: &CountLoss) -> Minimum {
        let before = std::mem::replace(&mut self.loss, (loss.roughly)(count));
        self.rises = if self.loss > before { self.rises + 1 } else { 0 };
        better_of(best, count, loss)
    }
}

/// Tries every count that might beat `first`, outward from it.
pub fn try_outward(first: Minimum, axis: &Axis, guide: &dyn Guide, loss: &CountLoss) -> Minimum {
    let has_features = guide.landmark([1.0, axis.upper]).is_some();
    let has_floors = guide.floor([1.0, axis.upper]).is_some();
    let allowed = if has_features { WORK_WITH_FEATURES } else { WORK_WITHOUT_FEATURES };
    let began = budget::remaining();
    let centre = first.at as usize;
    let mut best = first;
    let [mut down, mut up] = [0, 1].map(|_| Side { is_open: true, loss: first.value, rises: 0 });
    for distance in (1..axis.upper as usize).take_while(|_| !budget::exhausted()) {
        let above = (centre + distance) as f64;
        let may_win_above = || match guide.floor([above, axis.upper]) {
            Some(floor) => floor < best.value,
            None => distance < 2 * centre + EXTRA_COUNTS,
        };
        let is_tiring = !has_floors && budget::spent_since(began) > WORK_WITHOUT_FLOOR;
        let is_left = |side: &Side| is_tiring && side.rises >= TELLING_RISES;
        up.is_open = up.is_open && above < axis.upper && may_win_above() && !is_left(&up);
        down.is_open = down.is_open && distance < centre && !is_left(&down);
        let has_more = down.is_open || up.is_open;
        if !has_more || budget::spent_since(began) > allowed {
            best.is_cut_short = has_features && has_more;
            break;
        }
        if down.is_open {
            best = down.step_to(centre - distance, best, loss);
        }
        if up.is_open {
            best = up.step_to(centre + distance, best, loss);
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
