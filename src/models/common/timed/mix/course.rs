//! What the stock does in one cycle, and how to find the times at which its phases meet.

use crate::model::StockPath;
use crate::models::common::timed::layout::Cycle;
use crate::models::common::timed::quantities::{
    PRODUCTION_TIME, RENTED_STOCK, RENTED_UNTIL, RESTART_TIME,
};
use crate::numeric::{Sample, root};
use crate::stock_cycle::{Curve, Fault, Flow, Leg, Stocks};
use std::cell::Cell;

/// A gap below this share of the gap at an end of the span is only rounding.
const CLOSED_GAP: f64 = 1e-12;

#[derive(Default)]
pub struct Course {
    /// While there is stock, in no order.
    pub legs: Vec<Leg>,
    /// While a shortage is made up by production; the stock is negative.
    pub catching_up: Vec<Leg>,
    /// Just after the delivery.
    pub opening: Stocks,
    pub production_stops: Option<f64>,
    pub production_restarts: Option<f64>,
    /// What goes to the rented store, if there is one.
    pub rented_stock: Option<f64>,
    /// When the rented store is empty, if it is used.
    pub rented_until: Option<f64>,
}

impl Course {
    pub fn quantities(&self) -> Vec<(&'static str, f64)> {
        let figures = [
            (PRODUCTION_TIME.key, self.production_stops),
            (RESTART_TIME.key, self.production_restarts),
            (RENTED_STOCK.key, self.rented_stock),
            (RENTED_UNTIL.key, self.rented_until),
        ];
        figures.into_iter().filter_map(|(key, figure)| Some((key, figure?))).collect()
    }

    /// Adds the stock at each node to a path. `kept` is the stock left when the stock phase ends.
    pub fn draw(&self, path: &mut StockPath, cycle: &Cycle, kept: f64) {
        let [delivery, stockout] = cycle.stock;
        let mut points = vec![(delivery, self.opening)];
        for leg in self.legs.iter().chain(&self.catching_up) {
            for (node, time) in leg.panel.times().into_iter().enumerate() {
                points.push((time, Stocks { own: leg.own[node], rented: leg.rented[node] }));
            }
            points.push((leg.panel.span.time(1.0), leg.end));
        }
        if self.rented_until != Some(stockout) {
            points.push((stockout, Stocks::own(kept)));
        }
        if self.production_restarts.is_some() {
            points.push((cycle.end(), Stocks::default()));
        }
        points.sort_by(|(one, _), (other, _)| one.total_cmp(other));
        path.rented.resize(path.time.len(), 0.0);
        for (time, stocks) in points {
            path.push(time, stocks.total(), 0.0);
            path.rented.push(stocks.rented);
        }
    }
}

/// The time within a span at which a stock followed forward meets one followed backward. `gap` is
/// the first less the second, and rises; `None` if it is not above zero at the end.
pub fn meeting(
    [start, end]: [f64; 2],
    gap: &dyn Fn(f64) -> Result<f64, Fault>,
) -> Result<Option<f64>, Fault> {
    let first = Sample { at: start, value: gap(start)? };
    let last = Sample { at: end, value: gap(end)? };
    if first.value >= 0.0 {
        return Ok(Some(start));
    }
    if last.value <= -CLOSED_GAP * first.value {
        return Ok(None);
    }
    let closed = CLOSED_GAP * last.value.min(-first.value);
    let fault = Cell::new(None);
    // A zero ends the search for the root, so a fault gives one too.
    let time = root(first, last, &|time| match gap(time) {
        Ok(gap) if gap.abs() <= closed => 0.0,
        Ok(gap) => gap,
        Err(found) => {
            fault.set(Some(found));
            0.0
        }
    });
    match fault.get() {
        Some(fault) => Err(fault),
        None => Ok(Some(time)),
    }
}

/// The own store's stock at the end of a run, without its legs.
pub fn reached(flow: &Flow, span: [f64; 2], stock: f64) -> Result<f64, Fault> {
    let unpriced = Flow { holding_cost: &Curve::constant(0.0), others: &[], breaks: &[], ..*flow };
    Ok(unpriced.run(span, Stocks::own(stock), &mut Vec::new())?.own)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rising_and_a_falling_stock_meet_where_they_are_equal() {
        // 3t = 4 - t at t = 1.
        let gap = |time: f64| Ok(3.0 * time - (4.0 - time));
        assert!((meeting([0.0, 4.0], &gap).unwrap().unwrap() - 1.0).abs() < 1e-12);
        assert_eq!(meeting([2.0, 4.0], &gap).unwrap(), Some(2.0));
        assert_eq!(meeting([0.0, 0.5], &gap).unwrap(), None);
    }

    #[test]
    fn a_fault_on_the_way_is_not_taken_for_a_meeting() {
        let gap = |time: f64| if time.abs() < 1.0 { Err(Fault::Overflow) } else { Ok(time) };
        assert!(matches!(meeting([-1.0, 1.0], &gap), Err(Fault::Overflow)));
    }
}
