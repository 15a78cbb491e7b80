//! Revenue and purchases. With a price or a discount rate every unit bought is paid for, and
//! otherwise only those that spoil.

use super::nodes::Nodes;
use super::source::Source;
use crate::model::{Ledger, Line};
use crate::models::common::timed::plain::PlainRates;
use crate::numeric::quadrature::{NODES, Samples};
use crate::stock_cycle::{Curve, Fault, Rate};

pub struct Sales {
    pub price: Option<Curve>,
    counts_purchases: bool,
}

impl Sales {
    pub fn read(source: &dyn Source, is_discounted: bool) -> Self {
        let price = source.curve(Rate::Price);
        Self { counts_purchases: price.is_some() || is_discounted, price }
    }

    /// What a sale brings in: the price, or else the unit cost.
    pub fn price_at(&self, plain: &PlainRates, time: f64) -> Result<f64, Fault> {
        self.price.as_ref().map_or(Ok(plain.unit_cost), |price| price.at(time))
    }

    /// `units` are at their present worth, here and below.
    pub fn buy(&self, plain: &PlainRates, ledger: &mut Ledger, units: f64) {
        if self.counts_purchases {
            ledger[Line::PURCHASES] += plain.unit_cost * units;
        }
    }

    /// A backlog is bought and sold when it is filled.
    pub fn fill(&self, plain: &PlainRates, ledger: &mut Ledger, units: f64, price: f64) {
        self.buy(plain, ledger, units);
        if self.price.is_some() {
            ledger[Line::REVENUE] -= price * units;
        }
    }

    /// Adds what is handed to buyers, made and spoiled on one leg, and gives the price at each node.
    pub fn add(
        &self,
        plain: &PlainRates,
        ledger: &mut Ledger,
        nodes: &Nodes,
        handed: &Samples,
    ) -> Result<Samples, Fault> {
        let leg = nodes.leg;
        self.buy(plain, ledger, nodes.worth(|node| leg.made[node]));
        if !self.counts_purchases {
            ledger[Line::DETERIORATION] += plain.unit_cost * nodes.worth(|node| leg.spoiled[node]);
        }
        let Some(price) = &self.price else { return Ok([plain.unit_cost; NODES]) };
        let prices = price.on(&leg.panel)?;
        ledger[Line::REVENUE] -= nodes.worth(|node| prices[node] * handed[node]);
        Ok(prices)
    }
}
