//! A finite rate of production. It runs from the start of the cycle until enough is made, and in a
//! shortage it restarts just in time to clear the backlog.

use super::course::Course;
use super::source::Source;
use crate::models::common::timed::layout::Cycle;
use crate::stock_cycle::{Approach, Curve, Fault, Flow, Leg, Meeting, Rate, Stocks};

/// A stock may have the wrong sign by this share of its extreme, through errors of integration.
const SIGN_SLACK: f64 = 1e-9;

pub struct Production {
    rate: Curve,
    in_shortage: Curve,
}

impl Production {
    pub fn read(source: &dyn Source) -> Option<Self> {
        Some(Self {
            rate: source.curve(Rate::Production)?,
            in_shortage: source.in_shortage(Rate::Production)?,
        })
    }

    pub fn is_level(&self) -> bool {
        self.rate.level().is_some()
    }

    /// `kept` is the stock with which the cycle starts and ends.
    pub fn course(
        &self,
        selling: &Flow,
        short_demand: &Curve,
        cycle: &Cycle,
        kept: f64,
    ) -> Result<Course, Fault> {
        let mut course = Course { opening: Stocks::own(kept), ..Course::default() };
        course.production_stops =
            Some(self.build_up(selling, cycle.stock, kept, &mut course.legs)?);
        let [stockout, end] = cycle.shortage;
        if end > stockout {
            let none = Curve::constant(0.0);
            let waiting = Flow {
                demand: Some(short_demand),
                deterioration: &none,
                holding_cost: &none,
                ..*selling
            };
            let restart = self.catch_up(&waiting, cycle.shortage, &mut course.catching_up)?;
            course.production_restarts = Some(restart);
        }
        Ok(course)
    }

    /// Adds the legs of the stock phase, and gives the time at which production stops.
    fn build_up(
        &self,
        selling: &Flow,
        [start, stockout]: [f64; 2],
        kept: f64,
        legs: &mut Vec<Leg>,
    ) -> Result<f64, Fault> {
        let making = Flow { production: Some(&self.rate), ..*selling };
        let rising = making.run([start, stockout], Stocks::own(kept))?;
        let is_above = |time, stock| stock > rising.own_at(time);
        let falling = selling.run_until([stockout, start], Stocks::own(kept), &is_above)?;
        let Meeting { time: stop, forward, backward } =
            rising.meet(falling, Approach::FromBelow)?.ok_or(Fault::NeverCatchesUp)?;
        let peak = forward.end.own;
        legs.extend(forward.legs.into_iter().chain(backward.legs));
        if levels(legs).any(|stock| stock < -SIGN_SLACK * peak) {
            return Err(Fault::NeverCatchesUp);
        }
        Ok(stop)
    }

    /// Adds the legs of the shortage, and gives the time at which production restarts.
    fn catch_up(
        &self,
        waiting: &Flow,
        [stockout, end]: [f64; 2],
        legs: &mut Vec<Leg>,
    ) -> Result<f64, Fault> {
        let clearing = Flow { production: Some(&self.in_shortage), ..*waiting };
        let falling = waiting.run([stockout, end], Stocks::default())?;
        let is_below = |time, stock| stock < falling.own_at(time);
        let rising = clearing.run_until([end, stockout], Stocks::default(), &is_below)?;
        let Meeting { time: restart, forward, backward } =
            falling.meet(rising, Approach::FromAbove)?.ok_or(Fault::NeverCatchesUp)?;
        let [deepest, needed] = [forward.end.own, backward.end.own];
        legs.extend(forward.legs.into_iter().chain(backward.legs));
        if needed > 0.0 || levels(legs).any(|stock| stock > -SIGN_SLACK * deepest) {
            return Err(Fault::NeverCatchesUp);
        }
        Ok(restart)
    }
}

/// The stock at each node.
fn levels(legs: &[Leg]) -> impl Iterator<Item = f64> {
    legs.iter().flat_map(|leg| leg.own)
}
