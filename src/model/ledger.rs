//! What one policy costs and moves, at one set of parameter values.

use std::ops::{Index, IndexMut};

/// A ledger has room for this many lines.
const SLOTS: usize = 12;

/// One line of the breakdown. A model lists the lines that it has, and may declare its own.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// Its place in a ledger, which no other line of the same model may have.
    slot: usize,
    /// Its key in a result.
    pub key: &'static str,
    pub label: &'static str,
    pub symbol: &'static str,
    /// The parameters whose product is its price.
    pub factors: &'static [&'static str],
    /// What that price is paid on.
    pub paid_on: &'static str,
    /// Whether it is money that comes in.
    pub is_income: bool,
    /// For an income, the cost that a chart takes off it.
    pub net: Option<Net>,
}

/// An income less the cost that goes with it.
#[derive(Clone, Copy, Debug)]
pub struct Net {
    pub label: &'static str,
    pub less: &'static Line,
}

impl PartialEq for Line {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Line {
    /// The slots from 9 up are not taken by the shared lines, and are free for a model's own lines.
    pub const fn new(
        slot: usize,
        key: &'static str,
        label: &'static str,
        symbol: &'static str,
    ) -> Self {
        assert!(slot < SLOTS);
        Self { slot, key, label, symbol, factors: &[], paid_on: "", is_income: false, net: None }
    }

    pub const fn income(self) -> Self {
        Self { is_income: true, ..self }
    }

    pub const fn net_of(self, less: &'static Line, label: &'static str) -> Self {
        Self { net: Some(Net { label, less }), ..self.income() }
    }

    pub const fn paid(self, paid_on: &'static str, factors: &'static [&'static str]) -> Self {
        Self { paid_on, factors, ..self }
    }
}

/// Units over one cycle, or over the whole horizon.
#[derive(Clone, Copy, Debug, Default)]
pub struct Flows {
    pub cycle_time: f64,
    pub sold_from_stock: f64,
    pub backlogged: f64,
    pub spoiled: f64,
    pub lost: f64,
    pub peak_stock: f64,
    pub max_backlog: f64,
}

impl Flows {
    pub fn ordered(&self) -> f64 {
        self.sold_from_stock + self.backlogged + self.spoiled
    }
}

/// The amounts, indexed by [`Line`]. Income is negative, so their sum is a loss to minimise.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ledger {
    amounts: [f64; SLOTS],
    pub flows: Flows,
}

impl Ledger {
    pub fn new(flows: Flows) -> Self {
        Self { flows, ..Self::default() }
    }

    pub fn loss(&self) -> f64 {
        self.amounts.iter().sum()
    }

    /// The amounts spread over a length of time.
    pub fn per(mut self, time: f64) -> Self {
        let rate = 1.0 / time;
        self.amounts.iter_mut().for_each(|amount| *amount *= rate);
        self
    }

    /// Adds `weight` times the other's amounts. The flows stay as they are.
    pub fn blend(&mut self, weight: f64, other: &Ledger) {
        for (amount, added) in self.amounts.iter_mut().zip(other.amounts) {
            *amount += weight * added;
        }
    }
}

impl Index<Line> for Ledger {
    type Output = f64;

    fn index(&self, line: Line) -> &f64 {
        &self.amounts[line.slot]
    }
}

impl IndexMut<Line> for Ledger {
    fn index_mut(&mut self, line: Line) -> &mut f64 {
        &mut self.amounts[line.slot]
    }
}
