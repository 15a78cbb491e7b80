//! An axis. Plotters hangs on an infinite range and panics on NaN, so every range passes through
//! [`Scale::ends`], and the ticks and their labels are made here.

use crate::digits::significant;
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The farthest that an axis reaches, so that its width does not overflow.
const LARGEST: f64 = 1e300;
/// The room beyond the values at each end, as a share of their range.
const MARGIN: f64 = 0.06;
/// The room beyond the first and the last named row, in rows.
const ROW_MARGIN: f64 = 0.6;
/// The least width, as a share of the ends' size, at which [`LABEL_DIGITS`] tell ticks apart.
const LEAST_RELATIVE_WIDTH: f64 = 1e-7;
/// The least width whose tick step stays well clear of underflow.
const LEAST_WIDTH: f64 = 1e-290;
/// A range that is too narrow grows at each end by this share of its size.
const WIDENING: f64 = 0.01;
/// The least size that widening takes safely past [`LEAST_WIDTH`].
const LEAST_SIZE: f64 = 1e-280;
/// More steps between ticks than this would crowd any axis.
const MOST_STEPS: usize = 12;
/// The share of a step by which rounding may put a tick outside the range.
const TICK_SLACK: f64 = 1e-9;
/// Enough for the narrowest range, and few enough to hide rounding errors.
const LABEL_DIGITS: usize = 9;

#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Scale {
    pub label: String,
    range: [f64; 2],
    /// Whether ticks fall on whole numbers only.
    pub whole: bool,
    /// Names for the ticks 0, 1, 2 and so on.
    pub names: Vec<String>,
}

impl Scale {
    pub fn new(label: impl Into<String>, range: [f64; 2]) -> Self {
        let scale = Self { label: label.into(), range, whole: false, names: Vec::new() };
        Self { range: scale.ends(), ..scale }
    }

    /// A scale with a name at each of the heights 0, 1, 2 and so on.
    pub fn of_rows(names: Vec<String>) -> Self {
        let range = [-ROW_MARGIN, names.len() as f64 - 1.0 + ROW_MARGIN];
        Self { names, ..Self::new("", range) }
    }

    /// A scale with a little room around the finite values. A range that ends at zero keeps that end.
    pub fn around(label: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        let [low, high] = span(values);
        let room = MARGIN * (high - low);
        Self::new(label, [if low == 0.0 { 0.0 } else { low - room }, high + room])
    }

    /// The same axis over another range.
    pub fn over(self, range: [f64; 2]) -> Self {
        Self { range: Self::new("", range).range, ..self }
    }

    /// The range, made finite, rising, and wide enough to tell its ticks apart.
    pub fn ends(&self) -> [f64; 2] {
        let [low, high] = self.range.map(|end| end.clamp(-LARGEST, LARGEST));
        let size = low.abs().max(high.abs());
        if high - low > LEAST_RELATIVE_WIDTH * size + LEAST_WIDTH {
            [low, high]
        } else if low <= high && size > LEAST_SIZE {
            [low - WIDENING * size, high + WIDENING * size]
        } else {
            [0.0, 1.0]
        }
    }

    /// Where a value lies along the axis, from 0 to 1.
    pub fn share(&self, value: f64) -> f64 {
        let [low, high] = self.ends();
        (value - low) / (high - low)
    }

    pub fn value_at(&self, share: f64) -> f64 {
        let [low, high] = self.ends();
        low + share * (high - low)
    }

    /// Up to about `most` multiples of 1, 2 or 5 times a power of ten.
    pub fn ticks(&self, most: usize) -> Vec<f64> {
        if !self.names.is_empty() {
            return (0..self.names.len()).map(|index| index as f64).collect();
        }
        let [low, high] = self.ends();
        let step = round_step((high - low) / most.clamp(2, MOST_STEPS) as f64);
        let step = if self.whole { step.max(1.0) } else { step };
        let first = (low / step - TICK_SLACK).ceil();
        let ticks = (0..=MOST_STEPS + 1).map(|index| (first + index as f64) * step);
        ticks.take_while(|tick| *tick <= high + TICK_SLACK * step).collect()
    }

    pub fn tick_label(&self, value: f64) -> String {
        self.names
            .get(value.round() as usize)
            .cloned()
            .unwrap_or_else(|| significant(value, LABEL_DIGITS))
    }
}

/// The least and the greatest of the finite values, or NaN if there are none.
pub fn span(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    let finite = values.into_iter().filter(|value| value.is_finite());
    finite.fold([f64::NAN; 2], |[low, high], value| [low.min(value), high.max(value)])
}

/// The first of 1, 2 or 5 times a power of ten that reaches `least`.
fn round_step(least: f64) -> f64 {
    let power = libm::pow(10.0, libm::log10(least).floor());
    let mut steps = [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power);
    steps.find(|step| *step >= least).unwrap_or(10.0 * power)
}

impl Ranged for Scale {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        start + (self.share(*value).clamp(0.0, 1.0) * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() {
            Vec::new()
        } else {
            self.ticks(hint.max_num_points())
        }
    }

    fn range(&self) -> std::ops::Range<f64> {
        let [low, high] = self.ends();
        low..high
    }
}

impl ValueFormatter<f64> for Scale {
    fn format_ext(&self, value: &f64) -> String {
        self.tick_label(*value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_range_becomes_finite_and_rising() {
        let ends = |range| Scale::new("", range).ends();
        assert_eq!(ends([100.0, 100.0]), [99.0, 101.0]);
        assert_eq!(ends([0.0, f64::INFINITY]), [0.0, 1e300]);
        for range in [[0.0, 0.0], [5.0, 2.0], [f64::NAN, 3.0]] {
            assert_eq!(ends(range), [0.0, 1.0]);
        }
    }

    #[test]
    fn there_is_room_around_the_values_except_below_zero() {
        assert_eq!(Scale::around("", [100.0, f64::NAN, 200.0]).ends(), [94.0, 206.0]);
        assert_eq!(Scale::around("", [0.0, 100.0]).ends(), [0.0, 106.0]);
    }

    #[test]
    fn ticks_are_round_numbers_within_the_range() {
        assert_eq!(Scale::new("", [-3.0, 17.0]).ticks(5), [0.0, 5.0, 10.0, 15.0]);
        assert_eq!(Scale { whole: true, ..Scale::new("", [0.0, 2.0]) }.ticks(10), [0.0, 1.0, 2.0]);
    }

    #[test]
    fn rounding_neither_loses_the_last_tick_nor_shows_in_its_label() {
        let scale = Scale::new("", [0.0, 0.3]);
        let labels: Vec<_> =
            scale.ticks(4).into_iter().map(|tick| scale.tick_label(tick)).collect();
        assert_eq!(labels, ["0", "0.1", "0.2", "0.3"]);
    }
}
