//! Regions of policies and of best-case values, and where to cut them. The choice of a cut bears on
//! the speed of a proof, and never on its truth.

use super::cases::{Cases, Estimate};
use super::ranges::{Ranges, corners, only, replaced, wide};
use crate::numeric::axis::Axis;
use crate::solve::problem::axes_at;

/// A span narrower than this share of its values is a point, as far as the loss can tell.
const NARROWEST: f64 = 1e-11;
/// Cutting toward an open end stops at these multiples of the axis's scale, far past any real cycle.
const LARGEST_CUT: f64 = 1e25;
const SMALLEST_CUT: f64 = 1e-25;
/// A side is not cut while another is this many times as long, so that every side shrinks in time.
const MOST_ELONGATED: f64 = 300.0;

/// A span for each decision, and a range for each parameter in the best case.
pub struct Region {
    spans: Vec<[f64; 2]>,
    pub ranges: Ranges,
    /// No policy within the spans falls below this loss, if its best case is within the ranges.
    pub floor: f64,
}

impl Region {
    fn new(cases: &Cases, witnesses: &[Ranges], spans: Vec<[f64; 2]>, ranges: Ranges) -> Self {
        let floor = cases.best_floor(&ranges, &spans) + cases.worst_floor(witnesses, &spans);
        // Infinite parts of both signs say nothing.
        Self { floor: floor.max(f64::NEG_INFINITY), spans, ranges }
    }

    /// Whether the first decision is still endless, or a count with several values.
    pub fn has_no_centre(&self, axes: &[Axis]) -> bool {
        self.spans.first().is_some_and(|[low, high]| {
            high.is_infinite() || (axes[0].grain.is_some() && low < high)
        })
    }

    pub fn centre(&self, cases: &Cases) -> Vec<f64> {
        cases.space().point(&|rank, axis| {
            let [low, high] = self.spans[rank];
            axis.nearest(0.5 * (low + high))
        })
    }
}

/// Each decision's axis at its widest.
pub fn widest_axes(cases: &Cases) -> Vec<Axis> {
    let space = cases.space();
    axes_at(space, &space.point(&|_, axis| axis.upper))
}

/// Regions that together hold every policy and every best case.
pub fn wholes(cases: &Cases, axes: &[Axis]) -> Vec<Region> {
    let spans: Vec<[f64; 2]> = axes.iter().map(|axis| [axis.lower, axis.upper]).collect();
    let whole =
        |ranges: &Ranges| Region::new(cases, &cases.witnesses, spans.clone(), ranges.clone());
    cases.best.iter().map(whole).collect()
}

/// Cuts one region in two.
pub struct Cutter<'a> {
    pub cases: &'a Cases<'a>,
    pub axes: &'a [Axis],
    pub region: &'a Region,
    /// Those that bound the worst case of the halves.
    pub witnesses: &'a [Ranges],
    /// The floor at which a region needs no more cutting.
    pub closing: f64,
}

impl Cutter<'_> {
    /// Cuts the first decision, unless only the width of the ranges keeps an endless region open.
    pub fn without_centre(&self) -> Option<[Region; 2]> {
        let Region { spans, ranges, .. } = self.region;
        let halves = self.across_span(0)?;
        let [_, far] = &halves;
        let is_closed_at = |values: &Vec<f64>| {
            Region::new(self.cases, self.witnesses, spans.clone(), only(values)).floor
                >= self.closing
        };
        let is_too_wide = far.floor < self.closing
            && wide(ranges).next().is_some()
            && corners(ranges).iter().all(is_closed_at);
        is_too_wide.then(|| self.across_loosest_range(spans)).flatten().or(Some(halves))
    }

    /// Cuts a range or a span, whichever kind keeps the floor further below the centre's loss.
    pub fn around(&self, centre: &[f64], estimate: &Estimate) -> Option<[Region; 2]> {
        let Region { ranges, floor, .. } = self.region;
        if wide(ranges).next().is_none() {
            return self.across_best_span();
        }
        let point = only(centre);
        let by_ranges = estimate.best - self.cases.best_floor(ranges, &point);
        let by_spans = estimate.loss - floor - by_ranges;
        if by_ranges > by_spans {
            self.across_loosest_range(&point).or_else(|| self.across_best_span())
        } else {
            self.across_best_span().or_else(|| self.across_loosest_range(&point))
        }
    }

    /// The cut that raises the floors most. One of a far shorter side must also close a half.
    fn across_best_span(&self) -> Option<[Region; 2]> {
        let ranks = 0..self.region.spans.len();
        let widest = ranks.clone().map(|rank| self.relative_width(rank)).fold(0.0, f64::max);
        let cuts = ranks.filter_map(|rank| {
            let halves = self.across_span(rank)?;
            let is_long_enough = MOST_ELONGATED * self.relative_width(rank) >= widest;
            (is_long_enough || halves.iter().any(|half| half.floor >= self.closing))
                .then_some(halves)
        });
        let gain = |halves: &[Region; 2]| -> f64 {
            halves.iter().map(|half| half.floor.min(self.closing)).sum()
        };
        cuts.reduce(|one, other| if gain(&other) > gain(&one) { other } else { one })
    }

    /// A side as a share of the longest cycle in the region, unless the first decision is a count.
    fn relative_width(&self, rank: usize) -> f64 {
        let [low, high] = self.region.spans[rank];
        let [_, longest_cycle] = self.region.spans[0];
        if self.axes[0].grain.is_some() { high - low } else { (high - low) / longest_cycle }
    }

    /// The region cut across one decision, unless that can be cut no further.
    fn across_span(&self, rank: usize) -> Option<[Region; 2]> {
        let [low, high] = self.region.spans[rank];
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
        can_be_cut.then(|| parts.map(|span| self.narrowed(rank, span)))
    }

    /// The region with one span replaced, and the second decision kept within what the first allows.
    fn narrowed(&self, rank: usize, span: [f64; 2]) -> Region {
        let mut spans = self.region.spans.clone();
        spans[rank] = span;
        if let [[_, first_high], [_, second_high]] = &mut spans[..] {
            *second_high = second_high.min(self.cases.space().axis(&[*first_high]).upper);
        }
        let ranges = self.region.ranges.clone();
        if spans.iter().any(|[low, high]| low > high) {
            return Region { spans, ranges, floor: f64::INFINITY };
        }
        Region::new(self.cases, self.witnesses, spans, ranges)
    }

    /// The region cut across the range whose width lowers the floor of `spans` most, or else across
    /// the one that has been cut least.
    fn across_loosest_range(&self, spans: &[[f64; 2]]) -> Option<[Region; 2]> {
        let ranges = &self.region.ranges;
        let looseness = |index: usize| {
            let ([low, high], [lowest, highest]) = (ranges[index], self.cases.best[0][index]);
            let floor_at = |end| self.cases.best_floor(&replaced(ranges, index, [end; 2]), spans);
            let share_left = (high - low) / (highest - lowest);
            let can_be_cut = share_left > NARROWEST && high - low > NARROWEST * low.abs();
            can_be_cut.then(|| ((floor_at(low).min(floor_at(high)), share_left), index))
        };
        let loosest = wide(ranges).filter_map(looseness);
        let (_, index) = loosest.reduce(|one, other| if other.0 > one.0 { other } else { one })?;
        let [low, high] = ranges[index];
        let middle = 0.5 * (low + high);
        Some([[low, middle], [middle, high]].map(|range| {
            let narrower = replaced(ranges, index, range);
            Region::new(self.cases, self.witnesses, self.region.spans.clone(), narrower)
        }))
    }
}
