//! A second store. What exceeds the capacity is rented, and sold first while the own stock decays.

use super::course::Course;
use super::nodes::Nodes;
use super::source::Source;
use crate::model::{Ledger, Line};
use crate::stock_cycle::{Approach, Curve, Fault, Flow, Meeting, Rate, Stocks};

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

    /// `kept` is the stock left at the end.
    pub fn course(
        &self,
        selling: &Flow,
        [start, end]: [f64; 2],
        kept: f64,
    ) -> Result<Course, Fault> {
        let is_too_much = |_, stock| stock > self.capacity;
        let from_own = selling.run_until([end, start], Stocks::own(kept), &is_too_much)?;
        if from_own.end.own <= self.capacity {
            let (legs, opening) = (from_own.legs, from_own.end);
            return Ok(Course { legs, opening, rented_stock: Some(0.0), ..Course::default() });
        }
        // The own store's stock while nothing is sold from it.
        let free = Curve::constant(0.0);
        let idling =
            Flow { demand: None, holding_cost: &free, others: &[], breaks: &[], ..*selling };
        let idle = idling.run([start, end], Stocks::own(self.capacity))?;
        let left = idle.end.own;
        let (emptied, stocks, mut legs) = match idle.meet(from_own, Approach::FromBelow)? {
            Some(Meeting { time, backward, .. }) => (time, backward.end, backward.legs),
            // With more kept than the own store holds, the rented one is never empty.
            None => (end, Stocks { own: left, rented: kept - left }, Vec::new()),
        };
        let renting = Flow { rented: Some(&self.deterioration), ..*selling };
        let from_rented = renting.run([emptied, start], stocks)?;
        legs.extend(from_rented.legs);
        Ok(Course {
            legs,
            opening: from_rented.end,
            rented_stock: Some(from_rented.end.rented),
            rented_until: Some(emptied),
            ..Course::default()
        })
    }

    /// Adds the rent of one leg.
    pub fn add(&self, ledger: &mut Ledger, nodes: &Nodes) -> Result<(), Fault> {
        let rates = self.holding_cost.on(&nodes.leg.panel)?;
        ledger[RENT] += nodes.worth(|node| rates[node] * nodes.leg.rented[node]);
        Ok(())
    }
}
