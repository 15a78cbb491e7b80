//! An axis. Plotters hangs on an infinite range and panics on NaN, so every range passes through
//! [`Scale::ends`], and the ticks and their labels are made here.

use crate::digits::significant;
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

const LARGEST: f64 = 1e300;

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

    /// A scale with a little room around the finite values. A range that ends at zero keeps that end.
    pub fn around(label: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        let finite = values.into_iter().filter(|value| value.is_finite());
        let [low, high] = finite
            .fold([f64::MAX, f64::MIN], |[low, high], value| [low.min(value), high.max(value)]);
        let room = 0.06 * (high - low);
        Self::new(label, [if low == 0.0 { 0.0 } else { low - room }, high + room])
    }

    /// The range, made finite, rising, and wide enough to tell its ticks apart.
    pub fn ends(&self) -> [f64; 2] {
        let [low, high] = self.range.map(|end| end.clamp(-LARGEST, LARGEST));
        let size = low.abs().max(high.abs());
        if high - low > 1e-7 * size + 1e-290 {
            [low, high]
        } else if low <= high && size > 1e-280 {
            [low - 0.01 * size, high + 0.01 * size]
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
        let least = (high - low) / most.clamp(2, 12) as f64;
        let power = libm::pow(10.0, libm::log10(least).floor());
        let step =
            [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|step| *step >= least);
        let step = step.unwrap_or(10.0 * power).max(if self.whole { 1.0 } else { 0.0 });
        let ticks = (0..14).map(|index| ((low / step - 1e-9).ceil() + f64::from(index)) * step);
        ticks.take_while(|tick| *tick <= high + 1e-9 * step).collect()
    }

    pub fn tick_label(&self, value: f64) -> String {
        self.names.get(value.round() as usize).cloned().unwrap_or_else(|| significant(value, 9))
    }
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
