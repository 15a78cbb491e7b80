//! A finite rate of production. It runs from the start of the cycle until enough is made, and in a
//! shortage it restarts just in time to clear the backlog.

use super::{Course, Source, meeting, reached};
use crate::stock_cycle::{Curve, Fault, Flow, Rate};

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
    pub(super) fn course(
        &self,
        selling: &Flow,
        short_demand: &Curve,
        [start, stockout, end]: [f64; 3],
        kept: f64,
    ) -> Result<Course, Fault> {
        let making = Flow { production: Some(&self.rate), ..*selling };
        let gap = |time| {
            Ok(reached(&making, [start, time], kept)? - reached(selling, [stockout, time], kept)?)
        };
        let stopped = meeting([start, stockout], &gap)?.ok_or(Fault::NeverCatchesUp)?;
        let mut course = Course {
            opening: [kept, 0.0],
            figures: [Some(stopped), None, None, None],
            ..Course::default()
        };
        let [peak, _] = making.run([start, stopped], [kept, 0.0], &mut course.legs)?;
        selling.run([stockout, stopped], [kept, 0.0], &mut course.legs)?;
        if course.legs.iter().flat_map(|leg| leg.own).any(|stock| stock < -1e-9 * peak) {
            return Err(Fault::NeverCatchesUp);
        }
        if end > stockout {
            let none = Curve::constant(0.0);
            let waiting = Flow {
                demand: Some(short_demand),
                deterioration: &none,
                holding_cost: &none,
                ..*selling
            };
            let clearing = Flow { production: Some(&self.in_shortage), ..waiting };
            let gap = |time| {
                Ok(reached(&clearing, [end, time], 0.0)?
                    - reached(&waiting, [stockout, time], 0.0)?)
            };
            let restarted = meeting([stockout, end], &gap)?.unwrap_or(end);
            let [deepest, _] =
                waiting.run([stockout, restarted], [0.0; 2], &mut course.catching_up)?;
            let [needed, _] = clearing.run([end, restarted], [0.0; 2], &mut course.catching_up)?;
            if needed > 0.0
                || course
                    .catching_up
                    .iter()
                    .flat_map(|leg| leg.own)
                    .any(|stock| stock > -1e-9 * deepest)
            {
                return Err(Fault::NeverCatchesUp);
            }
            course.figures[1] = Some(restarted);
        }
        Ok(course)
    }
}
