//! What the stock does in one cycle.

use crate::model::StockPath;
use crate::models::common::timed::layout::Cycle;
use crate::models::common::timed::quantities::{
    PRODUCTION_TIME, RENTED_STOCK, RENTED_UNTIL, RESTART_TIME,
};
use crate::stock_cycle::{Leg, Stocks};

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
