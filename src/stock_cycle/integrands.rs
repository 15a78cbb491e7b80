//! The stock phase by quadrature, panel by panel, for rates that do not depend on the stock.

use super::curve::{Curve, smooth_until};
use super::fault::Fault;
use super::stock::Stock;
use crate::numeric::budget;
use crate::numeric::quadrature::{
    FOR_TOTALS, NODES, Panel, Samples, Span, Sum, each_node, march, times,
};

/// One panel may hold this much decay.
const MOST_DECAY: f64 = 2.0;
/// The work of one panel, in units of the budget.
const PANEL_WORK: i64 = 36;

/// The rates that a stock phase follows from.
#[derive(Clone, Copy)]
pub struct ShelfRates<'a> {
    pub demand: &'a Curve,
    pub deterioration: &'a Curve,
    pub holding_cost: &'a Curve,
}

/// The integrals so far, beside which each panel's error is judged.
#[derive(Default)]
pub struct Sums {
    decay: Sum,
    kept: Sum,
    sold: Sum,
    spoiled: Sum,
    held: Sum,
}

/// The integrands on one panel, for a delivery at its start.
pub struct Integrands {
    pub sold: Samples,
    pub spoiled: Samples,
    pub held: Samples,
    pub waste: Samples,
    pub unit_holding: Samples,
    pub whole: Stock,
}

impl<'a> ShelfRates<'a> {
    pub fn curves(&self) -> [&'a Curve; 3] {
        [self.demand, self.deterioration, self.holding_cost]
    }

    /// The phase by quadrature alone.
    pub fn marched(&self, mut start: f64, end: f64) -> Result<Stock, Fault> {
        let mut stock = Stock::default();
        let mut sums = Sums::default();
        while start < end {
            let (stop, pole) = smooth_until(&self.curves(), start, end)?;
            march::<Fault>(Span::new([start, stop], pole), &mut |panel| {
                let Some(integrands) = self.integrate(panel, &mut sums, FOR_TOTALS)? else {
                    return Ok(false);
                };
                stock = stock.then(&integrands.whole)?;
                Ok(true)
            })?;
            start = stop;
        }
        Ok(stock)
    }

    /// `None` if the panel is too wide for the tolerance.
    pub fn integrate(
        &self,
        panel: &Panel,
        sums: &mut Sums,
        tolerance: f64,
    ) -> Result<Option<Integrands>, Fault> {
        if !budget::spend(PANEL_WORK) {
            return Err(Fault::Unresolved);
        }
        let Sums { decay, kept, sold: sold_sum, spoiled: spoiled_sum, held: held_sum } = sums;
        let mut waste = [0.0; NODES];
        if self.deterioration.level() != Some(0.0) {
            let rate = self.deterioration.on(panel)?;
            if !decay.offer(panel, &rate, tolerance) || decay.pending > MOST_DECAY {
                return Ok(None);
            }
            let exponent = panel.running(&rate);
            waste = each_node(|node| libm::expm1(exponent[node]));
        }
        let (sold, holding) = (self.demand.on(panel)?, self.holding_cost.on(panel)?);
        let discounted = each_node(|node| holding[node] / (1.0 + waste[node]));
        let so_far = panel.running(&discounted);
        let unit_holding = each_node(|node| (1.0 + waste[node]) * so_far[node]);
        let (spoiled, held) = (times(&sold, &waste), times(&sold, &unit_holding));
        let is_accurate = held_sum.offer(panel, &held, tolerance)
            && spoiled_sum.offer(panel, &spoiled, tolerance)
            && sold_sum.offer(panel, &sold, tolerance)
            && kept.offer(panel, &discounted, tolerance);
        if !is_accurate {
            return Ok(None);
        }
        let last_waste = libm::expm1(decay.pending);
        let whole = Stock {
            sold: sold_sum.pending,
            spoiled: spoiled_sum.pending,
            holding_cost: held_sum.pending,
            waste: last_waste,
            unit_holding: (1.0 + last_waste) * kept.pending,
        };
        for sum in [decay, kept, sold_sum, spoiled_sum, held_sum] {
            sum.accept();
        }
        Ok(Some(Integrands { sold, spoiled, held, waste, unit_holding, whole }))
    }
}
