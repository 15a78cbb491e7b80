//! Trade credit on one or two levels. The supplier is paid M after the delivery, and each buyer pays
//! N after buying. With no decay, price or N this is Goyal's model.

use super::nodes::Nodes;
use super::source::Source;
use crate::model::{Ledger, Line};
use crate::models::common::timed::plain::PlainRates;
use crate::numeric::quadrature::Samples;
use crate::stock_cycle::{Discount, Fault, Rate};

pub struct Credit {
    /// `M` and `N`.
    pub period: f64,
    customer_period: f64,
    /// The rates of interest.
    earned: f64,
    charged: f64,
}

/// For one unit sold, lengths of time at their present worth.
struct Durations {
    /// How long its revenue earns interest.
    earning: f64,
    /// How long its cost is still owed after the sale.
    owing: f64,
}

impl Credit {
    pub fn read(source: &dyn Source) -> Result<Option<Self>, Fault> {
        let Some(period) = source.number(Rate::CreditPeriod)? else { return Ok(None) };
        let or_zero = |rate| source.number(rate).map(Option::unwrap_or_default);
        Ok(Some(Self {
            period,
            customer_period: or_zero(Rate::CustomerCredit)?,
            earned: or_zero(Rate::InterestEarned)?,
            charged: or_zero(Rate::InterestCharged)?,
        }))
    }

    /// The times at which interest changes its form.
    pub fn breaks(&self) -> [f64; 2] {
        [self.period - self.customer_period, self.period]
    }

    /// For a unit that is sold at this age.
    fn durations(&self, age: f64, discount: Discount) -> Durations {
        let paid = age + self.customer_period;
        let due = age.max(self.period);
        Durations {
            earning: discount.annuity(paid, self.period - paid),
            owing: discount.annuity(due, paid - due),
        }
    }

    /// Adds the interest on what one leg sells and holds.
    pub fn add(
        &self,
        plain: &PlainRates,
        ledger: &mut Ledger,
        nodes: &Nodes,
        prices: &Samples,
        discount: Discount,
    ) {
        let Nodes { leg, times, .. } = nodes;
        let durations = times.map(|age| self.durations(age, discount));
        let earning = nodes.total(|node| leg.sold[node] * prices[node] * durations[node].earning);
        let unpaid = nodes.total(|node| leg.sold[node] * durations[node].owing);
        let unsold = nodes.worth(|node| {
            if times[node] > self.period { leg.own[node] + leg.rented[node] } else { 0.0 }
        });
        ledger[Line::INTEREST_EARNED] -= self.earned * earning;
        ledger[Line::INTEREST_CHARGED] += self.charged * plain.unit_cost * (unpaid + unsold);
    }

    /// A backlog is sold at the age 0. `units` are at their present worth.
    pub fn fill(
        &self,
        plain: &PlainRates,
        ledger: &mut Ledger,
        units: f64,
        price: f64,
        discount: Discount,
    ) {
        let Durations { earning, owing } = self.durations(0.0, discount);
        ledger[Line::INTEREST_EARNED] -= self.earned * price * units * earning;
        ledger[Line::INTEREST_CHARGED] += self.charged * plain.unit_cost * units * owing;
    }
}
