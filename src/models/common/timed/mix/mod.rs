//! The ingredients that a paper adds to the plain cycle, each in a file of its own. They meet here:
//! the stock is followed through a cycle, and each ingredient prices what happens on the way.

mod credit;
mod production;
mod rules;
mod sales;
mod stores;

pub use rules::{RUNNING, check, lines};

pub use stores::RENT;

use super::{Cycle, Setup};
use crate::model::{Ledger, Line, Mark, Quantity, StockPath};
use crate::numeric::quadrature::{NODES, Samples};
use crate::numeric::{Sample, root, sorted_by};
use crate::stock_cycle::{Buyers, Curve, Discount, Fault, Flow, Leg, Rate, Shortage};
use crate::units::Unit;
use std::cell::Cell;

pub const QUANTITIES: [Quantity; 4] = [
    Quantity::headline("production_time", "Production stops at", Unit::TIME),
    Quantity::new("restart_time", "Production restarts at", Unit::TIME),
    Quantity::headline("rented_stock", "Sent to the rented store", Unit::GOODS),
    Quantity::new("rented_until", "Rented store is empty at", Unit::TIME),
];

/// Where an ingredient finds its formulas.
pub trait Source {
    fn curve(&self, rate: Rate) -> Option<Curve>;
    /// The curve with no stock on hand.
    fn in_shortage(&self, rate: Rate) -> Option<Curve>;
    fn number(&self, rate: Rate) -> Result<Option<f64>, Fault>;
}

pub struct Mix {
    sales: sales::Sales,
    production: Option<production::Production>,
    credit: Option<credit::Credit>,
    stores: Option<stores::Stores>,
    pub running_cost: f64,
    end_stock: f64,
    pub discount: Discount,
    /// The buyers of a shortage, discounted.
    buyers: Option<Buyers>,
}

/// What happens in one cycle.
#[derive(Default)]
struct Course {
    /// While there is stock, in no order.
    legs: Vec<Leg>,
    /// While a shortage is made up by production; the stock is negative.
    catching_up: Vec<Leg>,
    /// In both stores, just after the delivery.
    opening: [f64; 2],
    /// The values of [`QUANTITIES`].
    figures: [Option<f64>; 4],
}

/// A leg's nodes, as the costs see them.
struct Nodes<'a> {
    leg: &'a Leg,
    times: Samples,
    /// The length of time that each stands for, and that at its present worth.
    lengths: Samples,
    worth: Samples,
}

fn dot(weights: &Samples, value: impl Fn(usize) -> f64) -> f64 {
    (0..NODES).map(|node| weights[node] * value(node)).sum()
}

/// The time within a span at which a stock followed forward meets one followed backward. `gap` is
/// the first less the second, and rises; `None` if it is not above zero at the end.
fn meeting(
    [start, end]: [f64; 2],
    gap: &dyn Fn(f64) -> Result<f64, Fault>,
) -> Result<Option<f64>, Fault> {
    let (first, last) =
        (Sample { at: start, value: gap(start)? }, Sample { at: end, value: gap(end)? });
    if first.value >= 0.0 || last.value <= -1e-12 * first.value {
        return Ok((first.value >= 0.0).then_some(start));
    }
    let (fault, enough) = (Cell::new(None), 1e-12 * last.value.min(-first.value));
    let settled = |time: f64| {
        let gap = gap(time).inspect_err(|found| fault.set(Some(*found))).unwrap_or(0.0);
        if gap.abs() <= enough { 0.0 } else { gap }
    };
    let time = root(first, last, &settled);
    fault.get().map_or(Ok(Some(time)), Err)
}

/// The own store's stock at the end of a run, without its legs.
fn reached(flow: &Flow, span: [f64; 2], stock: f64) -> Result<f64, Fault> {
    let free = Curve::constant(0.0);
    Ok(Flow { holding_cost: &free, others: &[], breaks: &[], ..*flow }.run(
        span,
        [stock, 0.0],
        &mut Vec::new(),
    )?[0])
}

impl Mix {
    pub fn read(source: &dyn Source, buyers: &Buyers) -> Result<Self, Fault> {
        let discount = source.number(Rate::Discount)?.map(Discount);
        Ok(Self {
            sales: sales::Sales::read(source, discount.is_some()),
            production: production::Production::read(source),
            credit: credit::Credit::read(source)?,
            stores: stores::Stores::read(source)?,
            running_cost: source.number(Rate::RunningCost)?.unwrap_or(0.0),
            end_stock: source.number(Rate::EndStock)?.unwrap_or(0.0),
            buyers: discount
                .filter(|discount| discount.0 != 0.0)
                .map(|discount| buyers.discounted(discount)),
            discount: discount.unwrap_or_default(),
        })
    }

    /// The curves that it adds.
    pub fn curves(&self) -> impl Iterator<Item = &Curve> {
        let rented =
            self.stores.iter().flat_map(|stores| [&stores.holding_cost, &stores.deterioration]);
        self.sales.price.iter().chain(rented)
    }

    fn course(
        &self,
        setup: &Setup,
        Cycle { stock: [start, end], shortage, .. }: Cycle,
    ) -> Result<Course, Fault> {
        let (others, breaks): (Vec<&Curve>, _) =
            (self.curves().collect(), self.credit.as_ref().map(credit::Credit::breaks));
        let selling = Flow {
            demand: Some(&setup.shelf.demand),
            production: None,
            deterioration: &setup.shelf.deterioration,
            holding_cost: &setup.shelf.holding_cost,
            rented: None,
            others: &others,
            breaks: breaks.as_ref().map_or(&[], |breaks| breaks),
            discount: self.discount,
        };
        if let Some(production) = &self.production {
            return production.course(
                &selling,
                &setup.buyers.demand,
                [start, end, shortage[1]],
                self.end_stock,
            );
        }
        let mut course = Course::default();
        course.opening = selling.run([end, start], [self.end_stock, 0.0], &mut course.legs)?;
        match &self.stores {
            Some(stores) => stores.course(&selling, [start, end], self.end_stock, course),
            None => Ok(course),
        }
    }

    fn nodes<'a>(&self, leg: &'a Leg) -> Nodes<'a> {
        let (times, lengths) = (leg.panel.times(), leg.panel.weights().map(f64::abs));
        Nodes {
            leg,
            worth: crate::numeric::quadrature::times(&lengths, &self.discount.on(&times)),
            times,
            lengths,
        }
    }

    /// Adds one cycle at its present worth.
    pub fn add(&self, setup: &Setup, ledger: &mut Ledger, cycle: &Cycle) -> Result<(), Fault> {
        let (course, [delivery, _], [from, filled]) =
            (self.course(setup, *cycle)?, cycle.stock, cycle.shortage);
        let began = delivery.min(from);
        ledger[Line::ORDERING] += setup.ordering_cost.at(cycle.t1)? * self.discount.at(delivery);
        ledger[RUNNING] += self.running_cost * self.discount.annuity(began, cycle.end() - began);
        let mut peak = course.opening[0] + course.opening[1];
        self.sales.buy(setup, ledger, (peak - self.end_stock) * self.discount.at(delivery));
        for nodes @ Nodes { leg, .. } in course.legs.iter().map(|leg| self.nodes(leg)) {
            ledger[Line::HOLDING] += dot(&nodes.worth, |node| leg.held[node]);
            ledger.flows.sold_from_stock += dot(&nodes.lengths, |node| leg.sold[node]);
            ledger.flows.spoiled += dot(&nodes.lengths, |node| leg.spoiled[node]);
            peak = leg.own.iter().fold(peak.max(leg.end[0]), |peak, stock| {
                if *stock > peak { *stock } else { peak }
            });
            let prices = self.sales.add(setup, ledger, &nodes, &leg.sold)?;
            self.credit
                .iter()
                .for_each(|credit| credit.add(setup, ledger, &nodes, &prices, self.discount));
            self.stores.iter().try_for_each(|stores| stores.add(ledger, &nodes))?;
        }
        let (mut shortage, mut deepest) = (Shortage::default(), 0.0_f64);
        for nodes @ Nodes { leg, .. } in course.catching_up.iter().map(|leg| self.nodes(leg)) {
            shortage.waited -= dot(&nodes.worth, |node| leg.own[node]);
            shortage.backlogged += dot(&nodes.lengths, |node| leg.made[node]);
            deepest = deepest.max(-leg.end[0]);
            self.sales.add(setup, ledger, &nodes, &leg.made)?;
        }
        if self.production.is_none() && filled > from {
            shortage = self.buyers.as_ref().unwrap_or(&setup.buyers).shortage(from, filled)?;
            let (units, price) = (
                shortage.backlogged * self.discount.at(filled),
                self.sales.price_at(setup, filled)?,
            );
            self.sales.fill(setup, ledger, units, price);
            self.credit
                .iter()
                .for_each(|credit| credit.fill(setup, ledger, units, price, self.discount));
            deepest = shortage.backlogged;
            ledger.flows.lost += match self.buyers {
                Some(_) => (setup.buyers.arrivals(from, filled)?.0 - shortage.backlogged).max(0.0),
                None => shortage.lost,
            };
        }
        ledger[Line::SHORTAGE] += setup.shortage_cost * shortage.waited;
        ledger[Line::LOST_SALES] += setup.lost_sale_cost * shortage.lost;
        let flows = &mut ledger.flows;
        flows.backlogged += shortage.backlogged;
        (flows.peak_stock, flows.max_backlog) =
            (flows.peak_stock.max(peak), flows.max_backlog.max(deepest));
        Ok(())
    }

    pub fn quantities(
        &self,
        setup: &Setup,
        cycle: &Cycle,
    ) -> Result<Vec<(&'static str, f64)>, Fault> {
        let figures = QUANTITIES.iter().zip(self.course(setup, *cycle)?.figures);
        Ok(figures.filter_map(|(quantity, figure)| Some((quantity.key, figure?))).collect())
    }

    /// Draws the stock phase, and the shortage too if production makes it up. Tells whether it did.
    pub fn draw(&self, setup: &Setup, path: &mut StockPath, cycle: &Cycle) -> Result<bool, Fault> {
        let Course { legs, catching_up, opening, figures: [stopped, restarted, _, emptied] } =
            self.course(setup, *cycle)?;
        let mut samples = vec![[cycle.stock[0], opening[0], opening[1]]];
        for leg in legs.iter().chain(&catching_up) {
            let times = leg.panel.times();
            samples.extend((0..NODES).map(|node| [times[node], leg.own[node], leg.rented[node]]));
            samples.push([leg.panel.span.time(1.0), leg.end[0], leg.end[1]]);
        }
        samples.extend(emptied.filter(|time| *time == cycle.stock[1]).is_none().then_some([
            cycle.stock[1],
            self.end_stock,
            0.0,
        ]));
        samples.extend(restarted.map(|_| [cycle.end(), 0.0, 0.0]));
        for [time, own, rented] in sorted_by(&samples, |sample| sample[0]) {
            path.push(time, own + rented, 0.0);
            path.rented.resize(path.time.len() - 1, 0.0);
            path.rented.push(rented);
        }
        path.marks.extend(stopped.map(|stopped| Mark::Run([0.0, stopped])));
        path.marks.extend(restarted.map(|restarted| Mark::Run([restarted, cycle.end()])));
        path.marks
            .extend(self.credit.as_ref().map(|credit| Mark::Time("Credit ends", credit.period)));
        path.marks.extend(
            self.stores.as_ref().map(|stores| Mark::Level("Own store is full", stores.capacity)),
        );
        Ok(self.production.is_some())
    }
}
