//! A leg of the stock's course as the costs see it: each cost is a weighted sum over its nodes.

use crate::numeric::quadrature::{self, NODES, Samples};
use crate::stock_cycle::{Discount, Leg};

pub struct Nodes<'a> {
    pub leg: &'a Leg,
    pub times: Samples,
    /// The length of time that each stands for, and that at its present worth.
    lengths: Samples,
    worth: Samples,
}

impl<'a> Nodes<'a> {
    pub fn of(leg: &'a Leg, discount: Discount) -> Self {
        let times = leg.panel.times();
        let lengths = leg.panel.weights().map(f64::abs);
        let worth = quadrature::times(&lengths, &discount.on(&times));
        Self { leg, times, lengths, worth }
    }

    /// The integral over the leg of a rate, which is given at each node.
    pub fn total(&self, rate: impl Fn(usize) -> f64) -> f64 {
        (0..NODES).map(|node| self.lengths[node] * rate(node)).sum()
    }

    /// That integral at its present worth.
    pub fn worth(&self, rate: impl Fn(usize) -> f64) -> f64 {
        (0..NODES).map(|node| self.worth[node] * rate(node)).sum()
    }
}
