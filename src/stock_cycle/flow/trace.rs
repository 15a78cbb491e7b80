//! A phase that has been followed, and the time at which it meets one that runs the other way.
//!
//! The legs of both give the stock at any time to some eight digits, which all but finds the
//! meeting. Solving the last leg of each again, up to that time, gives the other digits.

use super::equation::{Flow, Leg, Stocks};
use super::smoothing::Smoothing;
use crate::numeric::quadrature::interpolation_weights;
use crate::numeric::{Sample, root};
use crate::stock_cycle::fault::Fault;

/// Two stocks that differ by less than this share of their size have met.
const CLOSED_GAP: f64 = 1e-13;
/// The legs' own stocks are worth no more than this share of the gap at the ends.
const SKETCHED_GAP: f64 = 1e-11;
/// Each correction gains several digits, unless the stocks only touch.
const MOST_CORRECTIONS: usize = 6;
/// The gap's slope is taken over this share of a leg.
const SLOPE_STEP: f64 = 1e-5;

pub struct Trace<'a> {
    pub(super) flow: &'a Flow<'a>,
    pub(super) smoothing: Smoothing,
    /// Its first time and its last.
    pub(super) times: [f64; 2],
    /// In the order in which they were followed.
    pub legs: Vec<Leg>,
    pub end: Stocks,
}

/// The side from which a forward trace comes to a backward one.
#[derive(Clone, Copy, PartialEq)]
pub enum Approach {
    FromBelow,
    FromAbove,
}

/// Two traces, each cut off where it meets the other.
pub struct Meeting<'a> {
    pub time: f64,
    pub forward: Trace<'a>,
    pub backward: Trace<'a>,
}

impl<'a> Trace<'a> {
    /// The index of the leg that holds a time, if it has any legs.
    fn leg_at(&self, time: f64) -> Option<usize> {
        let [from, to] = self.times;
        let is_before = |leg: &Leg| (time - leg.panel.span.time(1.0)) * (to - from) > 0.0;
        Some(self.legs.partition_point(is_before).min(self.legs.len().checked_sub(1)?))
    }

    /// About the own store's stock at a time within it.
    pub fn own_at(&self, time: f64) -> f64 {
        let Some(leg) = self.leg_at(time).map(|index| &self.legs[index]) else {
            return self.end.own;
        };
        let weights = interpolation_weights(leg.panel.span.share(time).clamp(0.0, 1.0));
        let stocks = leg.own.iter().chain([&leg.start.own, &leg.end.own]);
        weights.iter().zip(stocks).map(|(weight, stock)| weight * stock).sum()
    }

    /// The leg that holds a time, solved again up to that time, and its index.
    fn leg_until(&self, time: f64) -> Result<Option<(usize, Leg)>, Fault> {
        let Some(index) = self.leg_at(time) else { return Ok(None) };
        let Leg { panel, start, .. } = &self.legs[index];
        let part = panel.span.part(0.0, panel.span.share(time).clamp(0.0, 1.0)).panel();
        Ok(Some((index, self.flow.solve(&part, *start, self.smoothing)?.ok_or(Fault::Unresolved)?)))
    }

    fn cut_off(mut self, time: f64, last: Option<(usize, Leg)>) -> Self {
        if let Some((index, leg)) = last {
            self.end = leg.end;
            self.legs.truncate(index);
            self.legs.extend((time != self.times[0]).then_some(leg));
        }
        self.times[1] = time;
        self
    }

    /// Where this trace, which runs forward, reaches one that runs backward from its last time.
    /// `None` if it has not passed that one by then.
    pub fn meet(self, backward: Self, approach: Approach) -> Result<Option<Meeting<'a>>, Fault> {
        let gap = |time: f64| self.own_at(time) - backward.own_at(time);
        let sign = if approach == Approach::FromBelow { 1.0 } else { -1.0 };
        let [last, first] = backward.times.map(|at| Sample { at, value: gap(at) });
        let is_closed_at_last = last.value.abs() <= CLOSED_GAP * first.value.abs();
        if sign * first.value < 0.0 && sign * last.value < 0.0 && !is_closed_at_last {
            return Ok(None);
        }
        let sketched = SKETCHED_GAP * last.value.abs().min(first.value.abs());
        let mut time = if sign * first.value >= 0.0 {
            first.at
        } else if is_closed_at_last {
            last.at
        } else {
            root(first, last, &|time| {
                Some(gap(time)).filter(|gap| gap.abs() > sketched).unwrap_or(0.0)
            })
        };
        for corrections in 1.. {
            let legs = [self.leg_until(time)?, backward.leg_until(time)?];
            let correction = match &legs {
                [Some((_, ahead)), Some((_, behind))] if corrections < MOST_CORRECTIONS => {
                    correction(time, ahead, behind, &gap)
                }
                _ => 0.0,
            };
            let corrected = (time + correction).clamp(first.at, last.at);
            if corrected == time {
                let [ahead, behind] = legs;
                let (forward, backward) =
                    (self.cut_off(time, ahead), backward.cut_off(time, behind));
                return Ok(Some(Meeting { time, forward, backward }));
            }
            time = corrected;
        }
        Err(Fault::Unresolved)
    }
}

/// Newton's step from the `time` at which two legs end, toward where their stocks are equal.
fn correction(time: f64, ahead: &Leg, behind: &Leg, sketched_gap: &dyn Fn(f64) -> f64) -> f64 {
    let gap = ahead.end.own - behind.end.own;
    let size = [ahead, behind].map(|leg| leg.start.own.abs() + leg.end.own.abs());
    if gap.abs() <= CLOSED_GAP * (size[0] + size[1]) {
        return 0.0;
    }
    let [before, after] =
        [ahead, behind].map(|leg| time + SLOPE_STEP * (leg.panel.span.time(0.0) - time));
    let step = -gap * (after - before) / (sketched_gap(after) - sketched_gap(before));
    if step.is_finite() { step } else { 0.0 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stock_cycle::testing::assert_close;
    use crate::stock_cycle::{Curve, Discount};

    /// When production at a rate stops, for a demand of 1 and a decay of 2 until the time 4.
    fn stop_of(production: f64) -> Option<f64> {
        let selling = Flow {
            demand: Some(&Curve::constant(1.0)),
            production: None,
            deterioration: &Curve::constant(2.0),
            holding_cost: &Curve::constant(1.0),
            rented: None,
            others: &[],
            breaks: &[],
            discount: Discount::default(),
        };
        let making = Flow { production: Some(&Curve::constant(production)), ..selling };
        let forward = making.run([0.0, 4.0], Stocks::default()).unwrap();
        let met = forward
            .meet(selling.run([4.0, 0.0], Stocks::default()).unwrap(), Approach::FromBelow)
            .unwrap();
        met.map(|met| met.time)
    }

    #[test]
    fn production_stops_where_its_stock_meets_what_is_still_needed() {
        // 2(1 - e^(-2t)) = e^(8 - 2t) - 1.
        assert_close(stop_of(3.0).unwrap(), 0.5 * ((8.0_f64.exp() + 2.0) / 3.0).ln());
        assert_eq!(stop_of(0.9), None);
    }
}
