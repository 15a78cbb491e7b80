//! The running integrals of the stock phase as piecewise polynomials, so that a phase costs a few
//! look-ups. The rows are built once for a set of values, from 0 on, as far as they are asked for.

use super::curve::smooth_until;
use super::fault::Fault;
use super::integrands::{Integrands, ShelfRates, Sums};
use super::stock::Stock;
use crate::numeric::budget;
use crate::numeric::quadrature::{FOR_LOOK_UPS, March, NODES, Panel, Span, interpolation_weights};
use std::cell::RefCell;

/// Bounds a table's memory, at some 25 MB.
const MOST_ROWS: usize = 30_000;
/// A phase shorter than this share of its row would lose digits as a difference of look-ups.
const SHORTEST: f64 = 1.0 / 24.0;
/// The work of a phase's look-ups, in units of the budget.
const LOOK_UP_WORK: i64 = 3;
/// Joining this many rows takes one more unit.
const JOINS_PER_WORK: i64 = 8;
/// Recent look-ups have 2 to this power slots: room for the times of a schedule's grid.
const SLOT_BITS: u32 = 11;
const SLOTS: usize = 1 << SLOT_BITS;
/// The slots are only made after this many look-ups, since most tables get few.
const LOOK_UPS_BEFORE_SLOTS: usize = 512;
/// 2⁶⁴ over the golden ratio, for Fibonacci hashing. A clash only costs a look-up, so no map is
/// needed.
const SCATTER: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Default)]
pub struct IntegralTable(RefCell<Rows>);

#[derive(Default)]
struct Rows {
    rows: Vec<Row>,
    /// The march that is under way, and where it ends.
    march: Option<(March, f64)>,
    sums: Sums,
    /// Why there are no more rows.
    wall: Option<Fault>,
    look_ups: usize,
    /// Recent look-ups by a hash of their time. A schedule tries each time with many others.
    recent: Vec<LookUp>,
}

/// The row that leads up to a time, and the phase from its start until then.
#[derive(Clone, Copy, Default)]
struct LookUp {
    time: f64,
    row: usize,
    stock: Stock,
}

struct Row {
    start: f64,
    end: f64,
    span: Span,
    /// The phase from time 0 to the row's start.
    before: Result<Stock, Fault>,
    /// The phase from the row's start to each node, to its start and to its end.
    running: [Stock; NODES + 2],
}

impl Row {
    fn whole(&self) -> &Stock {
        &self.running[NODES + 1]
    }

    /// The phase from the row's start until a time.
    fn until(&self, time: f64) -> Stock {
        if time >= self.end {
            return *self.whole();
        }
        if time <= self.start {
            return Stock::default();
        }
        let mut sum = Stock::default();
        for (weight, stock) in
            interpolation_weights(self.span.share(time)).iter().zip(&self.running)
        {
            sum.sold += weight * stock.sold;
            sum.spoiled += weight * stock.spoiled;
            sum.holding_cost += weight * stock.holding_cost;
            sum.waste += weight * stock.waste;
            sum.unit_holding += weight * stock.unit_holding;
        }
        sum
    }
}

impl IntegralTable {
    /// The phase between two times, unless quadrature must give it.
    pub fn stock(&self, shelf: ShelfRates, start: f64, end: f64) -> Option<Result<Stock, Fault>> {
        let mut table = self.0.borrow_mut();
        while table.rows.last().is_none_or(|last| last.end < end) {
            match (table.wall, table.rows.last()) {
                (_, Some(Row { before: Err(fault), .. })) if start == 0.0 => {
                    return Some(Err(*fault));
                }
                (Some(fault), _) => return (start == 0.0).then_some(Err(fault)),
                _ if budget::exhausted() => return Some(Err(Fault::Unresolved)),
                // Running out of work is no fault of the rates, and a later call may have more.
                _ => table.wall = table.extend(shelf).err().filter(|_| !budget::exhausted()),
            }
        }
        let LookUp { row: last, stock: ending, .. } = table.look_up(end, start > 0.0);
        let LookUp { row: first, stock: skipped, .. } =
            if start > 0.0 { table.look_up(start, true) } else { LookUp::default() };
        let rows = &table.rows;
        let is_too_long = |row: &Row| end - start < SHORTEST * (row.end - row.start);
        if is_too_long(&rows[first]) || is_too_long(&rows[last]) {
            return None;
        }
        let joined = if start > 0.0 { last - first } else { 0 };
        budget::spend(LOOK_UP_WORK + joined as i64 / JOINS_PER_WORK);
        Some(if start == 0.0 {
            rows[last].before.and_then(|before| before.then(&ending))
        } else if first == last {
            Ok(ending.after(&skipped))
        } else {
            let mut later = rows[first + 1..last].iter().map(Row::whole).chain([&ending]);
            later.try_fold(rows[first].whole().after(&skipped), |sum, part| sum.then(part))
        })
    }
}

impl Rows {
    fn look_up(&mut self, time: f64, may_recur: bool) -> LookUp {
        let slot = (time.to_bits().wrapping_mul(SCATTER) >> (u64::BITS - SLOT_BITS)) as usize;
        if let Some(recent) = self.recent.get(slot).filter(|recent| recent.time == time) {
            return *recent;
        }
        let row = self.rows.partition_point(|row| row.end < time);
        let found = LookUp { time, row, stock: self.rows[row].until(time) };
        if may_recur {
            self.look_ups += 1;
        }
        if self.look_ups > LOOK_UPS_BEFORE_SLOTS {
            self.recent.resize(SLOTS, LookUp::default());
            self.recent[slot] = found;
        }
        found
    }

    fn extend(&mut self, shelf: ShelfRates) -> Result<(), Fault> {
        if self.rows.len() == MOST_ROWS {
            return Err(Fault::Unresolved);
        }
        let last = self.rows.last();
        let start = last.map_or(0.0, |row| row.end);
        let before = last.map_or(Ok(Stock::default()), |row| row.before?.then(row.whole()));
        let (mut march, stop) = match self.march.take() {
            Some(under_way) => under_way,
            None => {
                let (stop, pole) = smooth_until(&shelf.curves(), start, f64::INFINITY)?;
                (March::new(Span::new([start, stop], pole)), stop)
            }
        };
        let Self { rows, sums, .. } = self;
        march.step::<Fault>(&mut |panel| {
            let Some(integrands) = shelf.integrate(panel, sums, FOR_LOOK_UPS)? else {
                return Ok(false);
            };
            let (span, running) = (panel.span, running(panel, &integrands));
            rows.push(Row { start, end: span.time(1.0).clamp(start, stop), span, before, running });
            Ok(true)
        })?;
        match (march.is_finished(), rows.last_mut()) {
            (true, Some(row)) => row.end = stop,
            _ => self.march = Some((march, stop)),
        }
        Ok(())
    }
}

/// A row's [`Row::running`], from the integrands on its panel.
fn running(panel: &Panel, integrands: &Integrands) -> [Stock; NODES + 2] {
    let Integrands { waste, unit_holding, whole, .. } = integrands;
    let [sold, spoiled, held] =
        [&integrands.sold, &integrands.spoiled, &integrands.held].map(|rate| panel.running(rate));
    let mut running = [Stock::default(); NODES + 2];
    for node in 0..NODES {
        running[node] = Stock {
            sold: sold[node],
            spoiled: spoiled[node],
            holding_cost: held[node],
            waste: waste[node],
            unit_holding: unit_holding[node],
        };
    }
    running[NODES + 1] = *whole;
    running
}
