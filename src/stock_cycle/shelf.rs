//! Gives the stock phase between any two times, by the fastest method that its rates allow: a
//! series for polynomials, else a table of running integrals, else plain quadrature.

use super::curve::Curve;
use super::fault::Fault;
use super::integrands::ShelfRates;
use super::series;
use super::stock::Stock;
use super::table::IntegralTable;
use std::rc::Rc;

/// The rates while there is stock. Time is the model's clock, not the age of the stock.
#[derive(Clone)]
pub struct Shelf {
    pub demand: Curve,
    pub deterioration: Curve,
    pub holding_cost: Curve,
    /// Replaces `e^x` by `1 + x` in the decay of polynomial rates, as Manna and Chaudhuri do.
    pub first_order_decay: bool,
    /// The running integrals, unless a series gives them.
    table: Option<Rc<IntegralTable>>,
}

impl Shelf {
    #[inline(always)]
    pub fn new(demand: Curve, deterioration: Curve, holding_cost: Curve) -> Self {
        let has_series = matches!(
            (&demand, &deterioration, &holding_cost),
            (Curve::Polynomial(_), Curve::Polynomial(_), Curve::Polynomial(_))
        );
        let table = (!has_series).then(Rc::default);
        Self { demand, deterioration, holding_cost, first_order_decay: false, table }
    }

    pub fn curves(&self) -> [&Curve; 3] {
        self.rates().curves()
    }

    /// The phase in which stock delivered at `start` runs out at `end`.
    #[inline(always)]
    pub fn stock(&self, start: f64, end: f64) -> Result<Stock, Fault> {
        match &self.table {
            _ if end <= start => Ok(Stock::default()),
            None => series::stock(self.rates(), self.first_order_decay, start, end),
            Some(table) => self.by_table(table, start, end),
        }
    }

    /// Once demand has ended there is no stock, so the other rates need make no sense there.
    fn by_table(&self, table: &IntegralTable, start: f64, end: f64) -> Result<Stock, Fault> {
        let until = |end: f64| {
            table
                .stock(self.rates(), start, end)
                .unwrap_or_else(|| self.rates().marched(start, end))
        };
        until(end).or_else(|fault| match self.demand.ends_within([start, end]) {
            ended if ended <= start => Ok(Stock::default()),
            ended if ended < end => until(ended),
            _ => Err(fault),
        })
    }

    #[inline(always)]
    fn rates(&self) -> ShelfRates<'_> {
        ShelfRates {
            demand: &self.demand,
            deterioration: &self.deterioration,
            holding_cost: &self.holding_cost,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stock_cycle::rate::Rate;
    use crate::stock_cycle::testing::{assert_close, curve};

    #[test]
    fn constant_rates_match_the_closed_form_by_every_method() {
        // The second decay is constant too, but not plainly so, and takes the table or quadrature.
        for decay in ["0.4", "max(0.4, -t)"] {
            let shelf = Shelf::new(
                Curve::constant(100.0),
                curve(Rate::Deterioration, decay),
                Curve::constant(2.0),
            );
            for (start, length) in [(0.0, 1.5), (1.0, 0.01), (0.7, 20.0)] {
                let stock = shelf.stock(start, start + length).unwrap();
                let spoiled = 100.0 * (f64::exp_m1(0.4 * length) / 0.4 - length);
                assert_close(stock.sold, 100.0 * length);
                assert_close(stock.spoiled, spoiled);
                assert_close(stock.holding_cost, 2.0 * spoiled / 0.4);
            }
        }
    }

    #[test]
    fn decay_with_a_pole_matches_the_closed_form() {
        // G = √t, and ∫ e^√t dt from 0 to 1 is 2.
        let shelf = Shelf::new(
            Curve::constant(1.0),
            curve(Rate::Deterioration, "0.5 / sqrt(t)"),
            Curve::constant(1.0),
        );
        assert_close(shelf.stock(0.0, 1.0).unwrap().opening(), 2.0);
    }

    #[test]
    fn an_expiry_date_does_not_matter_once_demand_has_ended() {
        let demand = curve(Rate::Demand, "max(0, 1 - t)");
        let shelf =
            Shelf::new(demand, curve(Rate::Deterioration, "1 / (2 - t)"), Curve::constant(1.0));
        assert_close(
            shelf.stock(0.0, 5.0).unwrap().opening(),
            shelf.stock(0.0, 1.0).unwrap().opening(),
        );
    }

    #[test]
    fn a_demand_is_at_fault_only_once_it_is_negative() {
        let shelf =
            Shelf::new(curve(Rate::Demand, "2 - t"), Curve::constant(0.0), Curve::constant(1.0));
        assert_close(shelf.stock(0.0, 1.0).unwrap().sold, 1.5);
        assert!(matches!(shelf.stock(0.0, 3.0), Err(Fault::Senseless { rate: Rate::Demand, .. })));
    }
}
