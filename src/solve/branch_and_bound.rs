//! Cuts the policies into regions, until the model's floor for each is within 0.1% of the lowest
//! loss seen.

use super::case::Case;
use super::problem::axes_at;
use crate::error::{Error, Result};
use crate::model::Bounded;
use crate::numeric::axis::Axis;
use crate::numeric::{budget, or_infinite};

/// A policy is proved if nothing can beat it by more than this share.
pub const GAP: f64 = 1e-3;
/// A region is closed a little inside the gap, so that rounding cannot spoil the proof.
const CLOSING_GAP: f64 = 0.9 * GAP;
/// A span narrower than this share of its values is a point, as far as the loss can tell.
const NARROWEST: f64 = 1e-11;
/// Cutting toward an open end stops at these multiples of the axis's scale, far past any real cycle.
const LARGEST_CUT: f64 = 1e25;
const SMALLEST_CUT: f64 = 1e-25;
/// A side is not cut while another is this many times as long, so that every side shrinks in time.
const MOST_ELONGATED: f64 = 300.0;

/// A point and its loss.
pub struct Priced {
    pub loss: f64,
    pub point: Vec<f64>,
}

/// What is known of the optimum from below and from above.
pub struct Bracket {
    /// A loss that no policy falls below.
    pub floor: f64,
    /// The best point seen.
    pub best: Vec<f64>,
}

/// A span for each decision, and a loss that no policy within them falls below.
struct Region {
    spans: Vec<[f64; 2]>,
    floor: f64,
}

pub fn branch_and_bound(case: &Case, bounded: &dyn Bounded, start: Priced) -> Result<Bracket> {
    let space = &case.outline.space;
    let axes = axes_at(space, &space.point(&|_, axis| axis.upper));
    let cutter = Cutter { case, bounded, axes };
    let mut regions = vec![cutter.whole()];
    let mut floor = start.loss;
    let mut best = start;
    while let Some(region) = regions.pop()
        && !budget::exhausted()
    {
        if region.floor >= best.loss - CLOSING_GAP * best.loss.abs() {
            floor = floor.min(region.floor);
        } else if cutter.must_cut_first(&region) {
            regions.extend(cutter.halves(&region, 0).ok_or_else(|| {
                Error::limit("formulas", "No bound was found for what very long cycles cost.")
            })?);
        } else {
            // A region that cannot be cut is a point, and is priced as its centre.
            if let Some(halves) = cutter.best_halves(&region, best.loss) {
                regions.extend(halves);
            }
            let centre = cutter.centre(&region);
            if centre.loss < best.loss {
                best = centre;
            }
        }
    }
    Ok(Bracket { floor: floor.min(best.loss), best: best.point })
}

struct Cutter<'a> {
    case: &'a Case,
    bounded: &'a dyn Bounded,
    /// Each decision's axis at its widest.
    axes: Vec<Axis>,
}

impl Cutter<'_> {
    fn floor_of(&self, spans: &[[f64; 2]]) -> f64 {
        self.bounded.floor(&self.case.centre, spans).unwrap_or(f64::NEG_INFINITY)
    }

    fn whole(&self) -> Region {
        let spans: Vec<[f64; 2]> = self.axes.iter().map(|axis| [axis.lower, axis.upper]).collect();
        Region { floor: self.floor_of(&spans), spans }
    }

    fn centre(&self, region: &Region) -> Priced {
        let point = self.case.outline.space.point(&|rank, axis| {
            let [low, high] = region.spans[rank];
            axis.nearest(0.5 * (low + high))
        });
        Priced { loss: or_infinite(self.case.loss(None, &point)), point }
    }

    /// Whether the first decision is still endless, or a count with several values.
    fn must_cut_first(&self, region: &Region) -> bool {
        region.spans.first().is_some_and(|[low, high]| {
            high.is_infinite() || (self.axes[0].grain.is_some() && low < high)
        })
    }

    /// The cut that raises the floors most, up to the `lowest` loss, unless one side is far the longer.
    fn best_halves(&self, region: &Region, lowest: f64) -> Option<[Region; 2]> {
        let ranks = 0..region.spans.len();
        let width = |rank: usize| self.relative_width(region, rank);
        let is_long_enough =
            |rank: &usize| ranks.clone().all(|other| MOST_ELONGATED * width(*rank) >= width(other));
        let gain =
            |halves: &[Region; 2]| halves.iter().map(|half| half.floor.min(lowest)).sum::<f64>();
        let cuts =
            ranks.clone().filter(is_long_enough).filter_map(|rank| self.halves(region, rank));
        cuts.reduce(|one, other| if gain(&other) > gain(&one) { other } else { one })
    }

    /// A side as a share of the longest cycle in the region, unless the first decision is a count.
    fn relative_width(&self, region: &Region, rank: usize) -> f64 {
        let [low, high] = region.spans[rank];
        let [_, longest_cycle] = region.spans[0];
        if self.axes[0].grain.is_some() { high - low } else { (high - low) / longest_cycle }
    }

    /// The region cut across one decision, unless that can be cut no further.
    fn halves(&self, region: &Region, rank: usize) -> Option<[Region; 2]> {
        let [low, high] = region.spans[rank];
        let axis = &self.axes[rank];
        let middle =
            if high.is_infinite() { (2.0 * low).max(axis.scale) } else { 0.5 * (low + high) };
        let parts = if axis.grain.is_some() {
            [[low, middle.floor()], [middle.floor() + 1.0, high]]
        } else {
            [[low, middle], [middle, high]]
        };
        let can_be_cut = high - low > NARROWEST * low
            && middle < LARGEST_CUT * axis.scale
            && high > SMALLEST_CUT * axis.scale;
        can_be_cut.then(|| parts.map(|span| self.narrowed(region, rank, span)))
    }

    /// The region with one span replaced, and the second decision kept within what the first allows.
    fn narrowed(&self, region: &Region, rank: usize, span: [f64; 2]) -> Region {
        let mut spans = region.spans.clone();
        spans[rank] = span;
        if let [[_, first_high], [_, second_high]] = &mut spans[..] {
            *second_high = second_high.min(self.case.outline.space.axis(&[*first_high]).upper);
        }
        let is_empty = spans.iter().any(|[low, high]| low > high);
        let floor = if is_empty { f64::INFINITY } else { self.floor_of(&spans).max(region.floor) };
        Region { spans, floor }
    }
}
