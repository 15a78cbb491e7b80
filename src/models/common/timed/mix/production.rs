//! A finite rate of production. It runs from the start of the cycle until enough is made, and in a
//! shortage it restarts just in time to clear the backlog.

use super::course::{Course, meeting, reached};
use super::source::Source;
use crate::models::common::timed::layout::Cycle;
use crate::stock_cycle::{Curve, Fault, Flow, Leg, Rate, Stocks};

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
        let gap = |time| {
            Ok(reached(&making, [start, time], kept)? - reached(selling, [stockout, time], kept)?)
        };
        let stop = meeting([start, stockout], &gap)?.ok_or(Fault::NeverCatchesUp)?;
        let peak = making.run([start, stop], Stocks::own(kept), legs)?.own;
        selling.run([stockout, stop], Stocks::own(kept), legs)?;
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
        let gap = |time| {
            Ok(reached(&clearing, [end, time], 0.0)? - reached(waiting, [stockout, time], 0.0)?)
        };
        let restart = meeting([stockout, end], &gap)?.unwrap_or(end);
        let deepest = waiting.run([stockout, restart], Stocks::default(), legs)?.own;
        let needed = clearing.run([end, restart], Stocks::default(), legs)?.own;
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
