//! Prices and draws a cycle with any of the ingredients that `rules.rs` lets go together.

use super::course::Course;
use super::credit::Credit;
use super::nodes::Nodes;
use super::production::Production;
use super::rules::RUNNING;
use super::sales::Sales;
use super::source::Source;
use super::stores::Stores;
use crate::model::{Ledger, Line, Mark, StockPath};
use crate::models::common::timed::layout::Cycle;
use crate::models::common::timed::plain::PlainRates;
use crate::stock_cycle::{Buyers, Curve, Discount, Fault, Flow, Leg, Rate, Shortage, Stocks};

pub struct Mix {
    sales: Sales,
    production: Option<Production>,
    credit: Option<Credit>,
    stores: Option<Stores>,
    pub running_cost: f64,
    end_stock: f64,
    pub discount: Discount,
    /// The buyers of a shortage at their present worth, unless that changes nothing.
    discounted_buyers: Option<Buyers>,
}

impl Mix {
    pub fn read(source: &dyn Source, buyers: &Buyers) -> Result<Self, Fault> {
        let discount = source.number(Rate::Discount)?.map(Discount);
        Ok(Self {
            sales: Sales::read(source, discount.is_some()),
            production: Production::read(source),
            credit: Credit::read(source)?,
            stores: Stores::read(source)?,
            running_cost: source.number(Rate::RunningCost)?.unwrap_or(0.0),
            end_stock: source.number(Rate::EndStock)?.unwrap_or(0.0),
            discounted_buyers: discount
                .filter(|discount| discount.0 != 0.0)
                .map(|discount| buyers.discounted(discount)),
            discount: discount.unwrap_or_default(),
        })
    }

    pub fn has_production(&self) -> bool {
        self.production.is_some()
    }

    /// Whether, as in the plain cycle, serving a later buyer from stock can only cost more.
    pub fn is_calm(&self, plain: &PlainRates) -> bool {
        let is_level = |curve: &Curve| curve.level().is_some();
        let is_steady =
            |production: &Production| production.is_level() && is_level(&plain.shelf.demand);
        self.stores.is_none()
            && self.discount.0 == 0.0
            && self.sales.price.iter().all(is_level)
            && self.production.iter().all(is_steady)
            && !plain.shelf.curves().into_iter().any(Curve::uses_stock)
    }

    /// The curves that it adds.
    pub fn curves(&self) -> impl Iterator<Item = &Curve> {
        let rented =
            self.stores.iter().flat_map(|stores| [&stores.holding_cost, &stores.deterioration]);
        self.sales.price.iter().chain(rented)
    }

    fn course(&self, plain: &PlainRates, cycle: &Cycle) -> Result<Course, Fault> {
        let others: Vec<&Curve> = self.curves().collect();
        let breaks = self.credit.as_ref().map(Credit::breaks);
        let selling = Flow {
            demand: Some(&plain.shelf.demand),
            production: None,
            deterioration: &plain.shelf.deterioration,
            holding_cost: &plain.shelf.holding_cost,
            rented: None,
            others: &others,
            breaks: breaks.as_ref().map_or(&[], |breaks| breaks),
            discount: self.discount,
        };
        // Once demand has ended there is no stock to follow, unless some is kept.
        let [delivery, mut stockout] = cycle.stock;
        if self.end_stock == 0.0 {
            stockout = plain.shelf.demand.ends_within(cycle.stock);
        }
        let cycle = &Cycle { stock: [delivery, stockout], ..*cycle };
        if let Some(production) = &self.production {
            return production.course(&selling, &plain.buyers.demand, cycle, self.end_stock);
        }
        if let Some(stores) = &self.stores {
            return stores.course(&selling, cycle.stock, self.end_stock);
        }
        let trace = selling.run([stockout, delivery], Stocks::own(self.end_stock))?;
        Ok(Course { legs: trace.legs, opening: trace.end, ..Course::default() })
    }

    /// Adds one cycle at its present worth.
    pub fn add(&self, plain: &PlainRates, ledger: &mut Ledger, cycle: &Cycle) -> Result<(), Fault> {
        let course = self.course(plain, cycle)?;
        let [delivery, _] = cycle.stock;
        let [short_from, _] = cycle.shortage;
        let began = delivery.min(short_from);
        ledger[Line::ORDERING] += plain.ordering_cost.at(cycle.t1)? * self.discount.at(delivery);
        ledger[RUNNING] += self.running_cost * self.discount.annuity(began, cycle.end() - began);
        let delivered = course.opening.total() - self.end_stock;
        self.sales.buy(plain, ledger, delivered * self.discount.at(delivery));
        self.add_stock_phase(plain, ledger, &course)?;
        let shortage = if self.has_production() {
            self.add_catching_up(plain, ledger, &course.catching_up)?
        } else {
            self.add_filled_backlog(plain, ledger, cycle.shortage)?
        };
        ledger[Line::SHORTAGE] += plain.shortage_cost * shortage.waited;
        ledger[Line::LOST_SALES] += plain.lost_sale_cost * shortage.lost;
        ledger.flows.backlogged += shortage.backlogged;
        Ok(())
    }

    fn add_stock_phase(
        &self,
        plain: &PlainRates,
        ledger: &mut Ledger,
        course: &Course,
    ) -> Result<(), Fault> {
        let mut peak = course.opening.total();
        for leg in &course.legs {
            let nodes = Nodes::of(leg, self.discount);
            ledger[Line::HOLDING] += nodes.worth(|node| leg.held[node]);
            ledger.flows.sold_from_stock += nodes.total(|node| leg.sold[node]);
            ledger.flows.spoiled += nodes.total(|node| leg.spoiled[node]);
            peak = peak.max(leg.end.own);
            for stock in leg.own {
                if stock > peak {
                    peak = stock;
                }
            }
            let prices = self.sales.add(plain, ledger, &nodes, &leg.sold)?;
            if let Some(credit) = &self.credit {
                credit.add(plain, ledger, &nodes, &prices, self.discount);
            }
            if let Some(stores) = &self.stores {
                stores.add(ledger, &nodes)?;
            }
        }
        ledger.flows.peak_stock = ledger.flows.peak_stock.max(peak);
        Ok(())
    }

    /// Adds the sales of a shortage that production makes up, and gives that shortage.
    fn add_catching_up(
        &self,
        plain: &PlainRates,
        ledger: &mut Ledger,
        legs: &[Leg],
    ) -> Result<Shortage, Fault> {
        let mut shortage = Shortage::default();
        let mut deepest = 0.0_f64;
        for leg in legs {
            let nodes = Nodes::of(leg, self.discount);
            shortage.waited -= nodes.worth(|node| leg.own[node]);
            shortage.backlogged += nodes.total(|node| leg.made[node]);
            deepest = deepest.max(-leg.end.own);
            self.sales.add(plain, ledger, &nodes, &leg.made)?;
        }
        ledger.flows.max_backlog = ledger.flows.max_backlog.max(deepest);
        Ok(shortage)
    }

    /// Adds the sales of a shortage that a delivery fills, and gives that shortage.
    fn add_filled_backlog(
        &self,
        plain: &PlainRates,
        ledger: &mut Ledger,
        [stockout, delivery]: [f64; 2],
    ) -> Result<Shortage, Fault> {
        if delivery <= stockout {
            return Ok(Shortage::default());
        }
        let buyers = self.discounted_buyers.as_ref().unwrap_or(&plain.buyers);
        let shortage = buyers.shortage(stockout, delivery)?;
        let units = shortage.backlogged * self.discount.at(delivery);
        let price = self.sales.price_at(plain, delivery)?;
        self.sales.fill(plain, ledger, units, price);
        if let Some(credit) = &self.credit {
            credit.fill(plain, ledger, units, price, self.discount);
        }
        // The flows count units, not their present worth.
        ledger.flows.lost += if self.discounted_buyers.is_some() {
            (plain.buyers.arrivals(stockout, delivery)?.units - shortage.backlogged).max(0.0)
        } else {
            shortage.lost
        };
        ledger.flows.max_backlog = ledger.flows.max_backlog.max(shortage.backlogged);
        Ok(shortage)
    }

    pub fn quantities(
        &self,
        plain: &PlainRates,
        cycle: &Cycle,
    ) -> Result<Vec<(&'static str, f64)>, Fault> {
        Ok(self.course(plain, cycle)?.quantities())
    }

    /// How long production runs in a cycle, if there is any.
    pub fn time_producing(&self, plain: &PlainRates, cycle: &Cycle) -> Option<f64> {
        let course = self.course(plain, cycle).ok()?;
        let catching_up = course.production_restarts.map_or(0.0, |restart| cycle.end() - restart);
        Some(course.production_stops? + catching_up)
    }

    /// Draws the stock phase, and the shortage too if production makes it up.
    pub fn draw(
        &self,
        plain: &PlainRates,
        path: &mut StockPath,
        cycle: &Cycle,
    ) -> Result<(), Fault> {
        let course = self.course(plain, cycle)?;
        course.draw(path, cycle, self.end_stock);
        if let Some(stop) = course.production_stops {
            path.marks.push(Mark::Run([0.0, stop]));
        }
        if let Some(restart) = course.production_restarts {
            path.marks.push(Mark::Run([restart, cycle.end()]));
        }
        if let Some(credit) = &self.credit {
            path.marks.push(Mark::Time("Credit ends", credit.period));
        }
        if let Some(stores) = &self.stores {
            path.marks.push(Mark::Level("Own store is full", stores.capacity));
        }
        Ok(())
    }
}
