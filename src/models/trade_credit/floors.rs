//! Losses that no policy of a whole region falls below, at any values within their ranges.
//!
//! A cycle loses the ordering cost, and something on each buyer. That starts below zero, as the
//! margin and the interest on a sale, and only rises with the age of the unit or with the wait. So
//! the loss is least if buyers come at the fastest while they bring a gain, and at the slowest after.

use super::Values;
use super::shelf::StockDrivenShelf;
use crate::numeric::budget;
use crate::stock_cycle::Shortage;
use std::iter::successors;

/// The work of one floor, and of one step in a search along the time, in units of the budget.
const FLOOR_WORK: i64 = 8;
const STEP_WORK: i64 = 1;
/// Enough steps to find where stock stops paying, unless the demand's shape is within a hair of 1.
const MOST_STEPS: usize = 5000;
/// A wait halved this often is as good as none.
const MOST_HALVINGS: usize = 64;

/// A straight line that lies below a loss.
#[derive(Clone, Copy)]
struct Below {
    time: f64,
    loss: f64,
    slope: f64,
}

impl Below {
    fn at(&self, time: f64) -> f64 {
        self.loss + self.slope * (time - self.time)
    }
}

/// The lowest losses that the ranges allow. Only the demand and the impatience may have a width.
pub struct LeastLoss {
    ordering_cost: f64,
    stock: StockLoss,
    shortage: ShortageLoss,
}

impl LeastLoss {
    pub fn new(ranges: &[[f64; 2]]) -> Self {
        let [lows, highs] = [0, 1].map(|end| ranges.iter().map(|range| range[end]).collect());
        let [low, high] = [lows, highs].map(|values: Vec<f64>| Values::of(&values));
        let [slowest, fastest] = StockDrivenShelf::slowest_and_fastest(&low, &high);
        let price = low.markup * low.unit_cost;
        let earning = price * low.interest_earned;
        let first_sale = low.unit_cost - price - earning * low.credit_period;
        Self {
            ordering_cost: low.ordering_cost,
            stock: StockLoss {
                slowest,
                fastest,
                first_sale,
                credit_period: low.credit_period,
                on_credit: low.holding_cost + earning,
                after_credit: low.holding_cost + low.unit_cost * low.interest_charged,
                least_mean_age: (1.0 - high.demand_shape) / (2.0 - high.demand_shape),
            },
            shortage: ShortageLoss {
                demand: [slowest.level_demand, fastest.level_demand],
                impatience: [low.impatience, high.impatience],
                first_sale,
                shortage_cost: low.shortage_cost,
                lost_sale_cost: low.lost_sale_cost,
            },
        }
    }

    /// The least loss per unit time, for a span of cycle times and one of stock-outs.
    pub fn of_region(&self, cycles: [f64; 2], stockouts: [f64; 2]) -> Option<f64> {
        budget::spend(FLOOR_WORK);
        let ([shortest, longest], [earliest, latest]) = (cycles, stockouts);
        if longest.is_infinite() {
            return self.of_longer_cycles(shortest);
        }
        let stockouts = [earliest, latest.min(longest)];
        let middle_wait = 0.5 * ((shortest - latest).max(0.0) + (longest - earliest));
        let shortage = self.shortage.tangent(middle_wait);
        let lines = [self.stock.line(stockouts), self.stock.level_after(earliest)];
        let floors = lines.into_iter().flatten();
        floors.map(|stock| self.at_corners(cycles, stockouts, stock, shortage)).reduce(f64::max)
    }

    /// A linear loss over the cycle's length is least at a corner of the region.
    fn at_corners(
        &self,
        [shortest, longest]: [f64; 2],
        [earliest, latest]: [f64; 2],
        stock: Below,
        shortage: Below,
    ) -> f64 {
        let rate = |cycle: f64, stockout: f64| {
            let loss = self.ordering_cost + stock.at(stockout) + shortage.at(cycle - stockout);
            // What is not a number says nothing.
            (loss / cycle).max(f64::NEG_INFINITY)
        };
        [earliest, shortest.max(earliest).min(latest), latest]
            .map(|stockout| rate(shortest.max(stockout), stockout).min(rate(longest, stockout)))
            .into_iter()
            .fold(f64::INFINITY, f64::min)
    }

    /// In a long cycle, both phases come to lose at least some `rate`. What they lose less than that
    /// before they do is spread over the cycle.
    fn of_longer_cycles(&self, shortest: f64) -> Option<f64> {
        let paying = self.stock.pays_until()?;
        // Late enough for a high rate, yet an ever smaller part of the cycle.
        let settled = paying.max((paying * shortest).sqrt());
        let stock_rate = self.stock.slowest.level_demand * self.stock.least_per_sale(settled);
        let rate = stock_rate.min(self.shortage.tangent(settled).slope);
        let most_gained = self.stock.first_sale * self.stock.fastest.remaining(paying).stock;
        let stock = most_gained - rate.max(0.0) * settled;
        let shortage = self.shortage.tangent_above(rate, settled).at(0.0);
        let shortfall = self.ordering_cost + stock + shortage;
        shortfall.is_finite().then(|| rate + (shortfall / shortest).min(0.0))
    }
}

/// The least that a stock phase loses, as a function of its length.
struct StockLoss {
    slowest: StockDrivenShelf,
    fastest: StockDrivenShelf,
    /// The loss on a unit that is sold at once, which is below zero.
    first_sale: f64,
    credit_period: f64,
    /// What keeping a unit costs per unit time, with interest, before and after the credit ends.
    on_credit: f64,
    after_credit: f64,
    /// The least that the mean age of the units sold can be, as a share of the phase.
    least_mean_age: f64,
}

impl StockLoss {
    /// The age at which a unit has cost as much to keep as its sale gains.
    fn break_even(&self) -> f64 {
        let gain_left = -self.first_sale - self.on_credit * self.credit_period;
        if gain_left > 0.0 {
            self.credit_period + gain_left / self.after_credit
        } else {
            -self.first_sale / self.on_credit
        }
    }

    /// The stock and the cost of keeping it are both convex in the phase's length. So the gain lies
    /// below its chord, and the cost above its tangent.
    fn line(&self, [earliest, latest]: [f64; 2]) -> Option<Below> {
        let [first, last] =
            [earliest, latest].map(|time| self.first_sale * self.fastest.remaining(time).stock);
        let chord = if latest > earliest { (last - first) / (latest - earliest) } else { 0.0 };
        let time = 0.5 * (earliest + latest);
        let mut line = Below { time, loss: 0.5 * (first + last), slope: chord };
        let break_even = self.break_even();
        let [early, late] =
            [break_even.min(self.credit_period), break_even.max(self.credit_period)];
        let between = if break_even < self.credit_period {
            (&self.slowest, self.on_credit)
        } else {
            (&self.fastest, self.after_credit)
        };
        let stages = [
            ([0.0, early], (&self.fastest, self.on_credit)),
            ([early, late], between),
            ([late, f64::INFINITY], (&self.slowest, self.after_credit)),
        ];
        for (ages, (shelf, keeping)) in stages {
            let [from, to] = ages.map(|age| shelf.remaining((time - age).max(0.0)));
            line.loss += keeping * (from.area - to.area);
            line.slope += keeping * (from.stock - to.stock);
        }
        (line.loss.is_finite() && line.slope.is_finite()).then_some(line)
    }

    /// What every phase of at least this length loses, if it is sure to lose.
    fn level_after(&self, time: f64) -> Option<Below> {
        let per_sale = self.least_per_sale(time);
        let loss = || per_sale * self.slowest.remaining(time).stock;
        (per_sale > 0.0).then(|| Below { time, loss: loss(), slope: 0.0 })
    }

    /// The least mean loss on the units of a phase, which rises with its length. The share of them
    /// left at the age `t` is at least `(1 - t / length)^(1 / (1 - β))`.
    fn least_per_sale(&self, length: f64) -> f64 {
        let unpaid = (1.0 - self.credit_period / length).max(0.0);
        let late_share = libm::pow(unpaid, self.least_mean_age.recip());
        let keeping = self.on_credit * (1.0 - late_share) + self.after_credit * late_share;
        self.first_sale + keeping * self.least_mean_age * length
    }

    /// A length from which on no phase gains. The stock grows by at most a factor e in a step.
    fn pays_until(&self) -> Option<f64> {
        let step =
            |length: &f64| budget::spend(STEP_WORK).then_some(length * (1.0 + self.least_mean_age));
        successors(Some(self.break_even()).filter(|length| length.is_normal()), step)
            .take(MOST_STEPS)
            .find(|length| self.least_per_sale(*length) >= 0.0)
    }
}

/// The least that a shortage loses, which is convex in its length.
struct ShortageLoss {
    /// The lowest and the highest of each.
    demand: [f64; 2],
    impatience: [f64; 2],
    first_sale: f64,
    shortage_cost: f64,
    lost_sale_cost: f64,
}

impl ShortageLoss {
    /// For each unit that waits a unit of time, with the sales that are lost meanwhile.
    fn per_wait(&self, impatience: f64) -> f64 {
        self.shortage_cost + impatience * self.lost_sale_cost
    }

    /// The tangent for one demand and impatience.
    fn tangent_at(&self, demand: f64, impatience: f64, wait: f64) -> Below {
        let Shortage { backlogged, waited, .. } = Shortage::reciprocal(demand, impatience, wait);
        let per_wait = self.per_wait(impatience);
        Below {
            time: wait,
            loss: self.first_sale * backlogged + per_wait * waited,
            slope: demand * (self.first_sale + per_wait * wait) / (1.0 + impatience * wait),
        }
    }

    /// Patient buyers are best until a wait costs more than a lost sale, and impatient ones after.
    fn tangent(&self, wait: f64) -> Below {
        let ([fewest, most], [patient, impatient]) = (self.demand, self.impatience);
        let gains_until = -self.first_sale / self.per_wait(patient);
        let better_lost = (self.lost_sale_cost - self.first_sale) / self.shortage_cost;
        let mut line = self.tangent_at(most, patient, wait.min(gains_until));
        for (demand, impatience, end) in [(fewest, patient, better_lost), (fewest, impatient, wait)]
        {
            if line.time < wait {
                let [from, to] =
                    [line.time, end.min(wait)].map(|at| self.tangent_at(demand, impatience, at));
                line = Below { loss: line.loss + (to.loss - from.loss), ..to };
            }
        }
        line
    }

    /// An early tangent whose slope is at least `rate`, as it is at `wait`.
    fn tangent_above(&self, rate: f64, wait: f64) -> Below {
        let earlier = |line: &Below| {
            budget::spend(STEP_WORK);
            Some(self.tangent(0.5 * line.time)).filter(|line| line.slope >= rate)
        };
        let at_wait = self.tangent(wait);
        successors(Some(at_wait), earlier).take(MOST_HALVINGS).last().unwrap_or(at_wait)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Mechanics;
    use crate::models::trade_credit::{MODEL, mechanics::TradeCredit};

    /// The floors of an example, and its loss at a policy.
    fn example(id: &str, point: [f64; 2]) -> (LeastLoss, f64) {
        let spec = MODEL.example(id).unwrap();
        let inputs = MODEL.check(&spec).unwrap();
        let values = inputs.centre();
        let ranges: Vec<[f64; 2]> = values.iter().map(|&value| [value; 2]).collect();
        let ledger = TradeCredit::new(&inputs).ledger(&values, &point).unwrap();
        (LeastLoss::new(&ranges), ledger.loss())
    }

    #[test]
    fn the_floor_of_one_policy_is_its_loss() {
        for id in ["paper", "short-credit"] {
            for point @ [cycle, stockout] in [[0.2, 0.1], [1.8, 1.7], [9.0, 5.0]] {
                let (least, loss) = example(id, point);
                let floor = least.of_region([cycle; 2], [stockout; 2]).unwrap();
                assert!((floor - loss).abs() < 1e-12 * loss.abs(), "{floor} is not {loss}");
            }
        }
    }

    #[test]
    fn the_floor_of_very_long_cycles_nears_the_loss_of_never_stocking() {
        let (least, loss) = example("paper", [1e12, 0.0]);
        let floor = least.of_region([1e12, f64::INFINITY], [0.0, f64::INFINITY]).unwrap();
        assert!((0.9999 * loss..=loss).contains(&floor), "{floor} for {loss}");
    }
}
