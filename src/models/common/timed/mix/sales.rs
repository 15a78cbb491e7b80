//! Revenue and purchases. With a price or a discount rate every unit bought is paid for, and
//! otherwise only those that spoil.

use super::{Nodes, Setup, Source, dot};
use crate::model::{Ledger, Line};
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
    pub fn price_at(&self, setup: &Setup, time: f64) -> Result<f64, Fault> {
        self.price.as_ref().map_or(Ok(setup.unit_cost), |price| price.at(time))
    }

    /// `units` are at their present worth, here and below.
    pub fn buy(&self, setup: &Setup, ledger: &mut Ledger, units: f64) {
        ledger[Line::PURCHASES] += f64::from(self.counts_purchases) * setup.unit_cost * units;
    }

    /// A backlog is bought and sold when it is filled.
    pub fn fill(&self, setup: &Setup, ledger: &mut Ledger, units: f64, price: f64) {
        self.buy(setup, ledger, units);
        ledger[Line::REVENUE] -= f64::from(self.price.is_some()) * price * units;
    }

    /// Adds what is handed to buyers, made and spoiled on one leg, and gives the price at each node.
    pub(super) fn add(
        &self,
        setup: &Setup,
        ledger: &mut Ledger,
        nodes: &Nodes,
        handed: &Samples,
    ) -> Result<Samples, Fault> {
        let Nodes { leg, worth, .. } = nodes;
        self.buy(setup, ledger, dot(worth, |node| leg.made[node]));
        if !self.counts_purchases {
            ledger[Line::DETERIORATION] += setup.unit_cost * dot(worth, |node| leg.spoiled[node]);
        }
        let Some(price) = &self.price else { return Ok([setup.unit_cost; NODES]) };
        let prices = price.on(&leg.panel)?;
        ledger[Line::REVENUE] -= dot(worth, |node| prices[node] * handed[node]);
        Ok(prices)
    }
}
