//! The stock phase. With `G = ∫θ` from the delivery, a unit sold at `u` takes `e^G(u)` units
//! delivered, and costs `∫ h(t) e^(G(u) - G(t)) dt` to hold until then.

use super::fault::Fault;

/// With more waste than this, the next product would overflow.
const MOST_WASTE: f64 = 1e300;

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
        if joined.waste < MOST_WASTE { Ok(joined) } else { Err(Fault::Overflow) }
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
