//! The rates and prices that every cycle has, and what a cycle costs if it has no others.

use super::layout::Cycle;
use super::scale::first_time;
use crate::model::{Ledger, Line};
use crate::numeric::quadrature::each_node;
use crate::stock_cycle::{Buyers, Curve, Fault, Shelf};

#[derive(Clone)]
pub struct PlainRates {
    pub shelf: Shelf,
    pub buyers: Buyers,
    /// In terms of the time `t₁`.
    pub ordering_cost: Curve,
    pub unit_cost: f64,
    pub shortage_cost: f64,
    pub lost_sale_cost: f64,
}

impl PlainRates {
    /// About the length of cycle at which keeping stock costs as much as ordering it.
    pub fn balanced_length(&self) -> Option<f64> {
        let at = |curve: &Curve, time: f64| curve.at(time).unwrap_or(f64::NAN);
        let Shelf { demand, deterioration, holding_cost, .. } = &self.shelf;
        let pressure = |time: f64| {
            let middle = 0.5 * time;
            let keeping = at(holding_cost, middle) + self.unit_cost * at(deterioration, middle);
            middle * time * at(demand, middle) * keeping / at(&self.ordering_cost, 0.0)
        };
        first_time(&|times| each_node(|node| pressure(times[node])))
    }

    /// Whether as many buyers come in a shortage as while there is stock.
    pub fn has_one_demand(&self) -> bool {
        self.shelf.demand.is_same(&self.buyers.demand)
    }

    /// What a buyer who must wait costs.
    pub fn cost_of_wait(&self, wait: f64) -> Result<f64, Fault> {
        let stay = self.buyers.backlog.at(wait)?;
        Ok(self.shortage_cost * wait * stay + self.lost_sale_cost * (1.0 - stay))
    }

    /// What a stock phase costs.
    pub fn keeping(&self, start: f64, end: f64) -> Result<f64, Fault> {
        let stock = self.shelf.stock(start, end)?;
        Ok(stock.holding_cost + self.unit_cost * stock.spoiled)
    }

    /// What a shortage costs.
    pub fn going_short(&self, start: f64, end: f64) -> Result<f64, Fault> {
        let shortage = self.buyers.shortage(start, end)?;
        Ok(self.shortage_cost * shortage.waited + self.lost_sale_cost * shortage.lost)
    }

    /// Adds one cycle's costs and flows.
    #[inline]
    pub fn add(&self, ledger: &mut Ledger, cycle: &Cycle) -> Result<(), Fault> {
        let stock = self.shelf.stock(cycle.stock[0], cycle.stock[1])?;
        let shortage = self.buyers.shortage(cycle.shortage[0], cycle.shortage[1])?;
        ledger[Line::ORDERING] += self.ordering_cost.at(cycle.t1)?;
        ledger[Line::HOLDING] += stock.holding_cost;
        ledger[Line::DETERIORATION] += self.unit_cost * stock.spoiled;
        ledger[Line::SHORTAGE] += self.shortage_cost * shortage.waited;
        ledger[Line::LOST_SALES] += self.lost_sale_cost * shortage.lost;
        let flows = &mut ledger.flows;
        flows.sold_from_stock += stock.sold;
        flows.spoiled += stock.spoiled;
        flows.backlogged += shortage.backlogged;
        flows.lost += shortage.lost;
        if stock.opening() > flows.peak_stock {
            flows.peak_stock = stock.opening();
        }
        if shortage.backlogged > flows.max_backlog {
            flows.max_backlog = shortage.backlogged;
        }
        Ok(())
    }
}

#[cfg(test)]
impl PlainRates {
    /// A demand of 10 with no decay, of which three quarters wait out a shortage.
    pub fn level_example() -> Self {
        use crate::stock_cycle::Backlog;
        let demand = Curve::constant(10.0);
        Self {
            shelf: Shelf::new(demand.clone(), Curve::constant(0.0), Curve::constant(2.0)),
            buyers: Buyers::new(demand, Backlog::Curve(Curve::constant(0.75))),
            ordering_cost: Curve::linear(50.0, 1.0),
            unit_cost: 3.0,
            shortage_cost: 4.0,
            lost_sale_cost: 6.0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_cycle_costs_its_two_triangles_and_its_lost_sales() {
        let mut ledger = Ledger::default();
        PlainRates::level_example().add(&mut ledger, &Cycle::new(0.0, 4.0, 6.0)).unwrap();
        assert_eq!(ledger[Line::ORDERING], 54.0);
        assert_eq!(ledger[Line::HOLDING], 2.0 * (40.0 * 4.0 / 2.0));
        assert_eq!(ledger[Line::SHORTAGE], 4.0 * (15.0 * 2.0 / 2.0));
        assert_eq!(ledger[Line::LOST_SALES], 6.0 * 5.0);
        assert_eq!(ledger.flows.ordered(), 55.0);
    }
}
