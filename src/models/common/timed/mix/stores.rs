//! A second store. What exceeds the capacity is rented, and sold first while the own stock decays.

use super::{Course, Nodes, Source, dot, meeting, reached};
use crate::model::{Ledger, Line};
use crate::stock_cycle::{Curve, Fault, Flow, Rate};

pub const RENT: Line = Line::new(10, "rented_holding", "Rented store", "C_w");

pub struct Stores {
    pub capacity: f64,
    pub holding_cost: Curve,
    pub deterioration: Curve,
}

impl Stores {
    pub fn read(source: &dyn Source) -> Result<Option<Self>, Fault> {
        let decay = || {
            source.curve(Rate::RentedDeterioration).or_else(|| source.curve(Rate::Deterioration))
        };
        Ok(source.number(Rate::Capacity)?.zip(source.curve(Rate::RentedHoldingCost)).map(
            |(capacity, holding_cost)| Self {
                capacity,
                holding_cost,
                deterioration: decay().unwrap_or(Curve::constant(0.0)),
            },
        ))
    }

    /// `alone` is the course with one store, and `kept` the stock left at the end.
    pub(super) fn course(
        &self,
        selling: &Flow,
        [start, end]: [f64; 2],
        kept: f64,
        alone: Course,
    ) -> Result<Course, Fault> {
        if alone.opening[0] <= self.capacity {
            return Ok(Course { figures: [None, None, Some(0.0), None], ..alone });
        }
        let idle = |time| reached(&Flow { demand: None, ..*selling }, [start, time], self.capacity);
        let emptied =
            meeting([start, end], &|time| Ok(idle(time)? - reached(selling, [end, time], kept)?))?;
        let mut course = Course::default();
        // With more kept than the own store holds, the rented one is never empty.
        let stock = match emptied {
            Some(emptied) => selling.run([end, emptied], [kept, 0.0], &mut course.legs)?,
            None => [idle(end)?, kept - idle(end)?],
        };
        let (emptied, renting) =
            (emptied.unwrap_or(end), Flow { rented: Some(&self.deterioration), ..*selling });
        course.opening = renting.run([emptied, start], stock, &mut course.legs)?;
        course.figures = [None, None, Some(course.opening[1]), Some(emptied)];
        Ok(course)
    }

    pub(super) fn add(
        &self,
        ledger: &mut Ledger,
        Nodes { leg, worth, .. }: &Nodes,
    ) -> Result<(), Fault> {
        let rates = self.holding_cost.on(&leg.panel)?;
        ledger[RENT] += dot(worth, |node| rates[node] * leg.rented[node]);
        Ok(())
    }
}
