//! The running integrals of the stock phase as piecewise polynomials, so that a phase costs a few
//! look-ups. The rows are built once for a set of values, from 0 on, as far as they are asked for.

use super::curve::smooth_until;
use super::stock::Integrands;
use super::{Fault, Shelf, Stock};
use crate::numeric::budget;
use crate::numeric::quadrature::{
    FOR_LOOK_UPS, March, NODES, Panel, Span, Sum, interpolation_weights,
};
use std::cell::RefCell;

const MOST_ROWS: usize = 30_000;
/// A phase shorter than this share of its row would lose digits as a difference of look-ups.
const SHORTEST: f64 = 1.0 / 24.0;

#[derive(Default)]
pub struct Table(RefCell<Rows>);

#[derive(Default)]
struct Rows {
    rows: Vec<Row>,
    /// The march that is under way, and where it ends.
    march: Option<(March, f64)>,
    sums: [Sum; 5],
    /// Why there are no more rows.
    wall: Option<Fault>,
    look_ups: usize,
    /// Recent look-ups by a hash of their time. A schedule tries each time with many others.
    recent: Vec<(f64, usize, Stock)>,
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
        if time <= self.start || time >= self.end {
            return self.running[NODES + usize::from(time >= self.end)];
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

impl Table {
    /// The phase between two times, unless quadrature must give it.
    pub fn stock(&self, shelf: &Shelf, start: f64, end: f64) -> Option<Result<Stock, Fault>> {
        let mut table = self.0.borrow_mut();
        while table.rows.last().is_none_or(|last| last.end < end) {
            match (table.wall, table.rows.last()) {
                (_, Some(Row { before: Err(fault), .. })) if start == 0.0 => {
                    return Some(Err(*fault));
                }
                (Some(fault), _) => return (start == 0.0).then_some(Err(fault)),
                _ if budget::exhausted() => return Some(Err(Fault::Unresolved)),
                _ => table.wall = table.extend(shelf).err(),
            }
        }
        let (last, ending) = table.look_up(end, start > 0.0);
        let (first, skipped) =
            if start > 0.0 { table.look_up(start, true) } else { (0, Stock::default()) };
        let rows = &table.rows;
        let is_too_long = |row: &Row| end - start < SHORTEST * (row.end - row.start);
        if is_too_long(&rows[first]) || is_too_long(&rows[last]) {
            return None;
        }
        budget::spend(3 + (last - first) as i64 / 8 * i64::from(start > 0.0));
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
    /// The row that leads up to a time, and the phase from its start until then.
    fn look_up(&mut self, time: f64, may_recur: bool) -> (usize, Stock) {
        let slot = (time.to_bits().wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 55) as usize;
        if let Some(&(_, index, stock)) = self.recent.get(slot).filter(|recent| recent.0 == time) {
            return (index, stock);
        }
        let index = self.rows.partition_point(|row| row.end < time);
        let stock = self.rows[index].until(time);
        self.look_ups += usize::from(may_recur);
        if self.look_ups > 512 {
            self.recent.resize(512, (0.0, 0, Stock::default()));
            self.recent[slot] = (time, index, stock);
        }
        (index, stock)
    }

    fn extend(&mut self, shelf: &Shelf) -> Result<(), Fault> {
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
