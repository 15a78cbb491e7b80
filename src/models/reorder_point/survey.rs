//! Where to look for the best level and order when a shortage has a cost, and values are uncertain.

use super::parameters::Values;
use super::reordering::{Lot, Reordering};
use crate::error::Error;
use crate::model::Surveyed;
use crate::numeric::{distinct, evenly};

/// The safety factors to try around the lowest mean demand and the highest. They are closest where
/// a valley can be shallow.
const SAFETY_FACTORS: [f64; 11] = [-3.0, -2.0, -1.5, -1.0, -0.5, 0.0, 0.5, 1.0, 1.5, 2.5, 4.0];
/// The steps from the one mean to the other, where the cost changes slowly.
const STEPS_BETWEEN_MEANS: usize = 6;
/// Where shortages are cheap, the best level lies below the mean by some such share of an order.
const SHARES_OF_AN_ORDER: [f64; 4] = [0.25, 0.5, 1.0, 2.0];
/// Levels that are closer than this many deviations lie in the same valley.
const CLOSEST_LEVELS: f64 = 0.25;
/// The steps from the smallest order that can be best to the largest.
const STEPS_BETWEEN_ORDERS: usize = 4;

impl Reordering {
    fn level_stops(&self) -> Vec<f64> {
        let most = Values::of(&self.highest);
        let [low, high] = [&Values::of(&self.lowest), &most].map(|end| self.demand(end));
        let lot = most.review_period.map_or(self.typical_lot(), |period| most.demand * period);
        let mut levels: Vec<f64> = evenly(low.mean(), high.mean(), STEPS_BETWEEN_MEANS).collect();
        for demand in [low, high] {
            levels.extend(SAFETY_FACTORS.map(|factor| demand.mean() + factor * demand.deviation()));
        }
        levels.extend(SHARES_OF_AN_ORDER.map(|share| low.mean() - share * lot));
        levels.extend([f64::NEG_INFINITY, f64::INFINITY]);
        let mut levels = distinct(&levels);
        levels.dedup_by(|later, kept| *later - *kept < CLOSEST_LEVELS * low.deviation());
        levels
    }

    fn lot_stops(&self, level: f64) -> Vec<f64> {
        if let Lot::Given(lot) = self.lot {
            return vec![lot];
        }
        let (least, most) = (Values::of(&self.lowest), Values::of(&self.highest));
        // Each end takes the holding cost of the other.
        let spread = (most.holding() / least.holding()).sqrt();
        let smallest = self.lot_for(&least, Some(level)) / spread;
        let largest = (self.lot_for(&most, Some(level)) * spread).max(self.typical_lot());
        let shares = evenly(0.0, 1.0, STEPS_BETWEEN_ORDERS);
        shares.map(|share| libm::pow(smallest, 1.0 - share) * libm::pow(largest, share)).collect()
    }
}

impl Surveyed for Reordering {
    fn stops(&self, before: &[f64]) -> Vec<f64> {
        before.first().map_or_else(|| self.level_stops(), |level| self.lot_stops(*level))
    }

    fn no_valley(&self) -> Error {
        let reason = "There is no optimum: a unit short costs so little that this formula would hold \
                      no stock at all. Use shortage_cost, which is exact.";
        Error::no_optimum("stockout_cost", reason)
    }
}
