//! The stock phase. With `G = ∫θ` from the delivery, a unit sold at `u` takes `e^G(u)` units
//! delivered, and costs `∫ h(t) e^(G(u) - G(t)) dt` to hold until then.

use super::curve::smooth_until;
use super::table::Table;
use super::{Curve, Fault, series};
use crate::numeric::budget;
use crate::numeric::quadrature::{
    FOR_TOTALS, NODES, Panel, Samples, Span, Sum, each_node, march, times,
};
use std::rc::Rc;

/// One panel may hold this much decay.
const MOST_DECAY: f64 = 2.0;

/// What happens between a delivery and the stock-out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stock {
    pub sold: f64,
    pub spoiled: f64,
    /// `∫ h(t) I(t) dt`.
    pub holding_cost: f64,
    /// The units that spoil for the last unit sold, and what it costs to hold.
    pub waste: f64,
    pub unit_holding: f64,
}

impl Stock {
    /// The stock needed at the start.
    pub fn opening(&self) -> f64 {
        self.sold + self.spoiled
    }

    /// This phase and the next, served by one delivery.
    pub(super) fn then(&self, next: &Stock) -> Result<Stock, Fault> {
        let joined = Stock {
            sold: self.sold + next.sold,
            spoiled: self.spoiled + next.spoiled + self.waste * next.opening(),
            holding_cost: self.holding_cost
                + next.holding_cost
                + self.unit_holding * next.opening(),
            waste: self.waste + next.waste + self.waste * next.waste,
            unit_holding: next.unit_holding + (1.0 + next.waste) * self.unit_holding,
        };
        if joined.waste < 1e300 { Ok(joined) } else { Err(Fault::Overflow) }
    }

    /// What is left of this phase after its first part.
    pub(super) fn after(&self, first: &Stock) -> Stock {
        let opening = (self.opening() - first.opening()) / (1.0 + first.waste);
        let waste = (self.waste - first.waste) / (1.0 + first.waste);
        Stock {
            sold: (self.sold - first.sold).max(0.0),
            spoiled: (self.spoiled - first.spoiled - first.waste * opening).max(0.0),
            holding_cost: (self.holding_cost - first.holding_cost - first.unit_holding * opening)
                .max(0.0),
            waste,
            unit_holding: self.unit_holding - (1.0 + waste) * first.unit_holding,
        }
    }
}

/// The rates while there is stock. Time is the model's clock, not the age of the stock.
#[derive(Clone)]
pub struct Shelf {
    pub demand: Curve,
    pub deterioration: Curve,
    pub holding_cost: Curve,
    /// Replaces `e^x` by `1 + x` in the decay of polynomial rates, as Manna and Chaudhuri do.
    pub first_order_decay: bool,
    /// The running integrals, unless a series gives them.
    table: Option<Rc<Table>>,
}

/// The integrands on one panel, for a delivery at its start.
pub(super) struct Integrands {
    pub sold: Samples,
    pub spoiled: Samples,
    pub held: Samples,
    pub waste: Samples,
    pub unit_holding: Samples,
    pub whole: Stock,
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
        [&self.demand, &self.deterioration, &self.holding_cost]
    }

    /// The phase in which stock delivered at `start` runs out at `end`.
    #[inline(always)]
    pub fn stock(&self, start: f64, end: f64) -> Result<Stock, Fault> {
        match &self.table {
            _ if end <= start => Ok(Stock::default()),
            None => series::stock(self, start, end),
            Some(table) => {
                table.stock(self, start, end).unwrap_or_else(|| self.marched(start, end))
            }
        }
    }

    /// The phase by quadrature alone.
    pub(super) fn marched(&self, mut start: f64, end: f64) -> Result<Stock, Fault> {
        let (mut stock, mut sums) = (Stock::default(), Default::default());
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
    pub(super) fn integrate(
        &self,
        panel: &Panel,
        sums: &mut [Sum; 5],
        tolerance: f64,
    ) -> Result<Option<Integrands>, Fault> {
        if !budget::spend(24) {
            return Err(Fault::Unresolved);
        }
        let [decay, kept, sold_sum, spoiled_sum, held_sum] = sums;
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
        sums.iter_mut().for_each(Sum::accept);
        Ok(Some(Integrands { sold, spoiled, held, waste, unit_holding, whole }))
    }
}
