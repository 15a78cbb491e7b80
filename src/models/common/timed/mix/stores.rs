//! A second store. What exceeds the capacity is rented, and sold first while the own stock decays.

use super::course::{Course, meeting, reached};
use super::nodes::Nodes;
use super::source::Source;
use crate::model::{Ledger, Line};
use crate::stock_cycle::{Curve, Fault, Flow, Rate, Stocks};

pub const RENT: Line = Line::new(10, "rented_holding", "Rented store", "C_w");

pub struct Stores {
    /// That of the own store. The two rates are the rented store's.
    pub capacity: f64,
    pub holding_cost: Curve,
    pub deterioration: Curve,
}

impl Stores {
    pub fn read(source: &dyn Source) -> Result<Option<Self>, Fault> {
        let Some(capacity) = source.number(Rate::Capacity)? else { return Ok(None) };
        let Some(holding_cost) = source.curve(Rate::RentedHoldingCost) else { return Ok(None) };
        let deterioration = source
            .curve(Rate::RentedDeterioration)
            .or_else(|| source.curve(Rate::Deterioration))
            .unwrap_or(Curve::constant(0.0));
        Ok(Some(Self { capacity, holding_cost, deterioration }))
    }

    /// `alone` is the course with one store, and `kept` the stock left at the end.
    pub fn course(
        &self,
        selling: &Flow,
        [start, end]: [f64; 2],
        kept: f64,
        alone: Course,
    ) -> Result<Course, Fault> {
        if alone.opening.own <= self.capacity {
            return Ok(Course { rented_stock: Some(0.0), ..alone });
        }
        // The own store's stock while nothing is sold from it.
        let idle = |time| reached(&Flow { demand: None, ..*selling }, [start, time], self.capacity);
        let gap = |time| Ok(idle(time)? - reached(selling, [end, time], kept)?);
        let emptied = meeting([start, end], &gap)?;
        let mut course = Course::default();
        let stocks = match emptied {
            Some(emptied) => selling.run([end, emptied], Stocks::own(kept), &mut course.legs)?,
            // With more kept than the own store holds, the rented one is never empty.
            None => Stocks { own: idle(end)?, rented: kept - idle(end)? },
        };
        let rented_until = emptied.unwrap_or(end);
        let renting = Flow { rented: Some(&self.deterioration), ..*selling };
        course.opening = renting.run([rented_until, start], stocks, &mut course.legs)?;
        course.rented_stock = Some(course.opening.rented);
        course.rented_until = Some(rented_until);
        Ok(course)
    }

    /// Adds the rent of one leg.
    pub fn add(&self, ledger: &mut Ledger, nodes: &Nodes) -> Result<(), Fault> {
        let rates = self.holding_cost.on(&nodes.leg.panel)?;
        ledger[RENT] += nodes.worth(|node| rates[node] * nodes.leg.rented[node]);
        Ok(())
    }
}
