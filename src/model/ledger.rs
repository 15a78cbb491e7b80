//! What one policy costs and moves, at one set of parameter values.

use super::role::Role;
use crate::units::Unit;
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
}

impl PartialEq for Line {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Line {
    pub const REVENUE: Line =
        Line::new(0, "revenue", "Revenue", "R").paid("units sold", &["markup", "unit_cost"]);
    pub const PURCHASES: Line =
        Line::new(1, "purchases", "Purchases", "C_p").paid("units bought", &["unit_cost"]);
    pub const ORDERING: Line =
        Line::new(2, "ordering", "Ordering", "C_o").paid("the ordering cost", &[]);
    pub const HOLDING: Line =
        Line::new(3, "holding", "Holding", "C_h").paid("the integral of holding cost × stock", &[]);
    pub const DETERIORATION: Line =
        Line::new(4, "deterioration", "Deterioration", "C_d").paid("units spoiled", &["unit_cost"]);
    pub const SHORTAGE: Line = Line::new(5, "shortage", "Shortage", "C_s")
        .paid("units × time of waiting", &["shortage_cost"]);
    pub const LOST_SALES: Line =
        Line::new(6, "lost_sales", "Lost sales", "C_l").paid("sales lost", &["lost_sale_cost"]);
    pub const INTEREST_EARNED: Line = Line::new(7, "interest_earned", "Interest earned", "I_e")
        .paid("units × time for which revenue earns", &["markup", "unit_cost", "interest_earned"]);
    pub const INTEREST_CHARGED: Line = Line::new(8, "interest_charged", "Interest charged", "I_c")
        .paid("units × time in stock after the credit", &["unit_cost", "interest_charged"]);

    /// The lines of a model built on the shared cycle.
    pub const OF_CYCLE: &[Line] =
        &[Line::ORDERING, Line::HOLDING, Line::DETERIORATION, Line::SHORTAGE, Line::LOST_SALES];

    /// The slots from 9 up are free for a model's own lines.
    pub const fn new(
        slot: usize,
        key: &'static str,
        label: &'static str,
        symbol: &'static str,
    ) -> Self {
        assert!(slot < SLOTS);
        Self { slot, key, label, symbol, factors: &[], paid_on: "" }
    }

    pub const fn paid(self, paid_on: &'static str, factors: &'static [&'static str]) -> Self {
        Self { paid_on, factors, ..self }
    }
}

/// A figure of a result, other than a decision or a line.
#[derive(Clone, Copy, Debug)]
pub struct Quantity {
    pub key: &'static str,
    pub label: &'static str,
    pub unit: Unit,
    /// Whether it is shown beside the answer, and not only among the details.
    pub is_headline: bool,
    pub tabled: Tabled,
    pub role: Option<Role>,
}

/// What a table of items does with a figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tabled {
    LeftOut,
    Shown,
    /// Shown, and added up over the items.
    Summed,
}

impl Quantity {
    pub const fn new(key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self { key, label, unit, is_headline: false, tabled: Tabled::LeftOut, role: None }
    }

    pub const fn headline(key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self { is_headline: true, ..Self::new(key, label, unit) }
    }

    pub const fn tabled(self, tabled: Tabled) -> Self {
        Self { tabled, ..self }
    }

    pub const fn playing(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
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
    /// What the flows of any cycle give.
    pub const QUANTITIES: &[Quantity] = &[
        Quantity::new("cycle_time", "Cycle time", Unit::TIME),
        Quantity::headline("peak_stock", "Peak stock", Unit::GOODS),
        Quantity::headline("max_backlog", "Largest backlog", Unit::GOODS),
        Quantity::new("units_sold", "Sold", Unit::GOODS),
        Quantity::new("units_backlogged", "Sold after a wait", Unit::GOODS),
        Quantity::headline("units_spoiled", "Spoiled", Unit::GOODS),
        Quantity::headline("units_lost", "Sales lost", Unit::GOODS),
        Quantity::headline(
            "fill_rate",
            "Fill rate",
            Unit::SHARE.remarking("of demand met at once"),
        ),
    ];

    pub fn ordered(&self) -> f64 {
        self.sold_from_stock + self.backlogged + self.spoiled
    }

    /// The values of [`Flows::QUANTITIES`].
    pub fn quantities(&self) -> impl Iterator<Item = (&'static str, f64)> + use<> {
        let Self {
            cycle_time,
            sold_from_stock,
            backlogged,
            spoiled,
            lost,
            peak_stock,
            max_backlog,
        } = *self;
        let sold = sold_from_stock + backlogged;
        let fill_rate = if sold + lost > 0.0 { sold_from_stock / (sold + lost) } else { 1.0 };
        let values =
            [cycle_time, peak_stock, max_backlog, sold, backlogged, spoiled, lost, fill_rate];
        Self::QUANTITIES.iter().map(|quantity| quantity.key).zip(values)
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
