//! Keeps one variable at its best, across a crease, while the others move.

use super::coordinate::Coordinate;
use super::corner::Line;
use super::newton::{Function, STRAIGHT};
use crate::numeric::Sample;
use std::cell::{Cell, RefCell};

/// The first stride is as long as the crease last moved, up to this share of a long way.
const LONGEST_STRIDE: f64 = 0.1;
/// Four times as far from a corner, the rise is four times as high. From a step it is less than this.
const STEP_BELOW: f64 = 1.5;
/// A step below this share of the value is the error of the integrals.
const LOWEST_STEP: f64 = 1e-9;

pub struct Crossing<'a> {
    function: Function<'a>,
    index: usize,
    coordinate: Coordinate,
    /// The lowest point so far, and its value.
    lowest: RefCell<(Vec<f64>, f64)>,
    /// How far from that point the crease was last found.
    shift: Cell<f64>,
    step: Option<Step>,
}

/// A step up, beside the lowest point.
#[derive(Clone, Copy)]
struct Step {
    /// 1 if it lies above, and -1 if below.
    side: f64,
    height: f64,
}

impl<'a> Crossing<'a> {
    /// `start` is a point beside the crease, and its value.
    pub fn new(
        function: Function<'a>,
        start: (Vec<f64>, f64),
        index: usize,
        coordinate: Coordinate,
    ) -> Self {
        let mut others = start.0.clone();
        others.remove(index);
        let lowest = RefCell::new(start);
        let crossing =
            Self { function, index, coordinate, lowest, shift: Cell::new(0.0), step: None };
        crossing.lowest(&others);
        Self { step: [1.0, -1.0].into_iter().find_map(|side| crossing.step_on(side)), ..crossing }
    }

    fn step_on(&self, side: f64) -> Option<Step> {
        let (mut point, value) = self.lowest.borrow().clone();
        let (at, [lower, upper]) = (point[self.index], self.coordinate.bounds);
        let [near, far] = [1.0, 4.0].map(|distance| {
            let distance = side * distance * STRAIGHT * self.coordinate.long_way(at);
            point[self.index] = (at + distance).clamp(lower, upper);
            (self.function)(&point) - value
        });
        (near > LOWEST_STEP * value.abs() && far <= STEP_BELOW * near)
            .then_some(Step { side, height: near })
    }

    /// The lowest value with these other variables. The top of a step counts as a wall, since the
    /// function may fall again from there toward another valley.
    pub fn lowest(&self, others: &[f64]) -> f64 {
        let (last, last_value) = {
            let (point, value) = &*self.lowest.borrow();
            (point[self.index], *value)
        };
        let ceiling = self.step.map_or(f64::INFINITY, |step| last_value + 0.5 * step.height);
        let mut point = others.to_vec();
        point.insert(self.index, last);
        let mut value_at = |at: f64| {
            point[self.index] = at;
            Some((self.function)(&point)).filter(|value| *value < ceiling).unwrap_or(f64::INFINITY)
        };
        let long_way = self.coordinate.long_way(last);
        let straight = STRAIGHT * long_way;
        let length = self.shift.get().clamp(0.5 * straight, LONGEST_STRIDE * long_way);
        let stride = length * self.step.map_or(1.0, |step| -step.side);
        let line = Line { bounds: self.coordinate.bounds, stride, straight };
        let Sample { at, value } =
            line.lowest(Sample { at: last, value: value_at(last) }, &mut value_at);
        self.shift.set((at - last).abs());
        if value <= last_value {
            point[self.index] = at;
            self.lowest.replace((point, value));
        }
        value
    }

    pub fn into_lowest(self) -> (Vec<f64>, f64) {
        self.lowest.into_inner()
    }
}
