//! Trade credit on one or two levels. The supplier is paid M after the delivery, and each buyer pays
//! N after buying. With no decay, price or N this is Goyal's model.

use super::{Nodes, Setup, Source, dot};
use crate::model::{Ledger, Line};
use crate::numeric::quadrature::Samples;
use crate::stock_cycle::{Discount, Fault, Rate};

pub struct Credit {
    pub period: f64,
    customer_period: f64,
    earned: f64,
    charged: f64,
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

    /// For a unit sold at an age: how long its revenue earns, and how long its cost is still owed.
    fn durations(&self, age: f64, discount: Discount) -> [f64; 2] {
        let (paid, due) = (age + self.customer_period, age.max(self.period));
        [discount.annuity(paid, self.period - paid), discount.annuity(due, paid - due)]
    }

    pub(super) fn add(
        &self,
        setup: &Setup,
        ledger: &mut Ledger,
        nodes: &Nodes,
        prices: &Samples,
        discount: Discount,
    ) {
        let Nodes { leg, times, lengths, worth } = nodes;
        let durations = times.map(|age| self.durations(age, discount));
        let unpaid = dot(lengths, |node| leg.sold[node] * durations[node][1]);
        let unsold = dot(worth, |node| {
            f64::from(times[node] > self.period) * (leg.own[node] + leg.rented[node])
        });
        ledger[Line::INTEREST_EARNED] -=
            self.earned * dot(lengths, |node| leg.sold[node] * prices[node] * durations[node][0]);
        ledger[Line::INTEREST_CHARGED] += self.charged * setup.unit_cost * (unpaid + unsold);
    }

    /// A backlog is sold at the age 0. `units` are at their present worth.
    pub fn fill(
        &self,
        setup: &Setup,
        ledger: &mut Ledger,
        units: f64,
        price: f64,
        discount: Discount,
    ) {
        let [earning, owing] = self.durations(0.0, discount);
        ledger[Line::INTEREST_EARNED] -= self.earned * price * units * earning;
        ledger[Line::INTEREST_CHARGED] += self.charged * setup.unit_cost * units * owing;
    }
}
