//! A model's rates and prices at one set of values, and what one cycle costs at them.

use super::Cycle;
use super::layout::Ground;
use super::mix::Mix;
use crate::model::{Effect, Ledger, Line, Mark, StockPath};
use crate::numeric::quadrature::{NODES, Samples, each_node};
use crate::stock_cycle::{Buyers, Curve, Fault, Shelf};
use std::ops::Deref;
use std::rc::Rc;

pub struct Setup {
    pub shelf: Shelf,
    pub buyers: Buyers,
    /// In terms of the time `t₁`.
    pub ordering_cost: Curve,
    pub unit_cost: f64,
    pub shortage_cost: f64,
    pub lost_sale_cost: f64,
    /// The given cycle time or horizon.
    pub length: Option<f64>,
    /// A typical length of a cycle, unless it is to be worked out from polynomial rates.
    pub scale: Option<f64>,
    /// The ingredients beyond the plain cycle, if it has any or its rates depend on the stock.
    pub mix: Option<Result<Box<Mix>, Fault>>,
}

/// A setup that was made for the occasion, or one that is remembered.
#[expect(
    clippy::large_enum_variant,
    reason = "a box would cost an allocation for each set of values"
)]
pub enum Held {
    Own(Setup),
    Shared(Rc<Setup>),
}

impl Deref for Held {
    type Target = Setup;

    fn deref(&self) -> &Setup {
        match self {
            Held::Own(setup) => setup,
            Held::Shared(setup) => setup,
        }
    }
}

/// What a model must supply. The defaults suit polynomial rates, which give one optimum.
pub trait Rates {
    fn setup(&self, values: &[f64]) -> Held;

    fn ground(&self) -> Ground {
        Ground::PLAIN
    }

    fn lines(&self) -> Vec<Line> {
        Line::OF_CYCLE.to_vec()
    }

    fn marks(&self, _values: &[f64]) -> Vec<Mark> {
        Vec::new()
    }

    fn warnings(&self) -> Vec<String> {
        Vec::new()
    }

    fn effect(&self, _index: usize) -> Option<Effect> {
        None
    }

    /// The parameter that is the given length, unless the rates are too plain for it to matter.
    fn length_index(&self) -> Option<usize> {
        None
    }

    /// The radians through which a parameter turns a wave until a time, if it is in a formula.
    fn turns(&self, _index: usize, _until: f64) -> Option<f64> {
        None
    }
}

/// The time at which `pressure` first reaches 1, to within a factor of two.
pub fn first_time(pressure: &dyn Fn(&Samples) -> Samples) -> Option<f64> {
    let mut low = 1e-32;
    for ratio in [1e4, 1.78] {
        let mut times = [low * ratio; NODES];
        (1..NODES).for_each(|node| times[node] = times[node - 1] * ratio);
        // Where a rate stops making sense, cycles must end too.
        let node = pressure(&times).iter().position(|pressure| !(0.0..1.0).contains(pressure))?;
        low = times[node] / ratio;
    }
    (low > 1e-28).then_some(1.3 * low)
}

impl Setup {
    /// About the length of cycle at which keeping stock costs as much as ordering it.
    pub fn scale(&self) -> f64 {
        self.scale.unwrap_or_else(|| {
            let at = |curve: &Curve, time: f64| curve.at(time).unwrap_or(f64::NAN);
            let Shelf { demand, deterioration, holding_cost, .. } = &self.shelf;
            let pressure = |time: f64| {
                let keeping =
                    at(holding_cost, 0.5 * time) + self.unit_cost * at(deterioration, 0.5 * time);
                0.5 * time * time * at(demand, 0.5 * time) * keeping / at(&self.ordering_cost, 0.0)
            };
            first_time(&|times| each_node(|node| pressure(times[node])))
                .or(self.length)
                .unwrap_or(1.0)
        })
    }

    #[inline(always)]
    pub fn mix(&self) -> Result<Option<&Mix>, Fault> {
        self.mix.as_ref().map(|mix| mix.as_deref().map_err(|fault| *fault)).transpose()
    }

    /// What a buyer who must wait costs.
    pub fn cost_of_wait(&self, wait: f64) -> Result<f64, Fault> {
        let stay = self.buyers.backlog.at(wait)?;
        Ok(self.shortage_cost * wait * stay + self.lost_sale_cost * (1.0 - stay))
    }

    #[inline]
    pub fn add(&self, ledger: &mut Ledger, cycle: &Cycle) -> Result<(), Fault> {
        if let Some(mix) = self.mix()? {
            return mix.add(self, ledger, cycle);
        }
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

    /// What a stock phase costs.
    pub fn keeping(&self, start: f64, end: f64) -> Result<f64, Fault> {
        self.shelf
            .stock(start, end)
            .map(|stock| stock.holding_cost + self.unit_cost * stock.spoiled)
    }

    /// What a shortage costs.
    pub fn going_short(&self, start: f64, end: f64) -> Result<f64, Fault> {
        let shortage = self.buyers.shortage(start, end)?;
        Ok(self.shortage_cost * shortage.waited + self.lost_sale_cost * shortage.lost)
    }

    pub fn draw(&self, path: &mut StockPath, cycle: &Cycle, steps: usize) -> Result<(), Fault> {
        let is_short_first = cycle.shortage[0] < cycle.stock[0];
        if is_short_first {
            path.add_shortage(&self.buyers, cycle.shortage, steps)?;
        }
        let is_done = match self.mix()? {
            Some(mix) => mix.draw(self, path, cycle)?,
            None => path.add_stock(&self.shelf, cycle.stock, steps).map(|()| false)?,
        };
        if is_done || is_short_first {
            Ok(())
        } else {
            path.add_shortage(&self.buyers, cycle.shortage, steps)
        }
    }
}
