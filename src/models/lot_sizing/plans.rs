//! The optimal plan and the rules of thumb. Each orders only when the stock has run out, so a plan
//! is a choice of the periods to order in.

use super::{Periods, Values};
use crate::model::Blend;
use crate::numeric::budget;

#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    Optimal,
    LotForLot,
    SilverMeal,
    LeastUnitCost,
    PartPeriod,
}

impl Rule {
    pub const ALL: [Rule; 5] =
        [Rule::Optimal, Rule::LotForLot, Rule::SilverMeal, Rule::LeastUnitCost, Rule::PartPeriod];
    pub const NAMES: [(&str, &str); 5] = [
        ("optimal", "Wagner–Whitin (optimal)"),
        ("lot-for-lot", "Lot for lot"),
        ("silver-meal", "Silver–Meal"),
        ("least-unit-cost", "Least unit cost"),
        ("part-period", "Part-period balancing"),
    ];
}

/// What planning needs of each period.
pub struct Costs {
    /// The demand that the opening stock leaves.
    pub needs: Vec<f64>,
    /// The ordering, holding and unit cost.
    prices: Vec<[f64; 3]>,
    survival: f64,
}

/// An order that lasts until the period at hand.
#[derive(Clone, Copy)]
struct Candidate {
    period: usize,
    /// The cost of the plan so far, and of one more unit in the period at hand.
    total: f64,
    marginal: f64,
}

impl Costs {
    /// Under a blend, decay that is slower than planned for leaves stock over. Holding that is
    /// linear in each order, so it goes into the unit cost.
    pub(super) fn of(model: &Periods, blend: &Blend) -> Self {
        let (count, survival) = (model.demands.len(), model.survival);
        let mut prices = vec![[0.0; 3]; count];
        for (weight, values) in blend {
            let (given, mut to_the_end) = (Values::of(values), [0.0; 2]);
            for (period, sum) in prices.iter_mut().enumerate().rev() {
                let [ordering, holding, price] = model.prices(&given, period);
                to_the_end = [
                    holding + (1.0 - given.deterioration.unwrap_or(0.0)) * to_the_end[0],
                    holding + survival * to_the_end[1],
                ];
                *sum = [
                    sum[0] + weight * ordering,
                    sum[1] + weight * holding,
                    sum[2] + weight * (price + (to_the_end[0] - to_the_end[1])),
                ];
            }
        }
        let needs = model.demands.iter().scan(model.opening_stock, |stock, demand| {
            let need = if demand - *stock > 1e-12 * demand { demand - *stock } else { 0.0 };
            *stock = (*stock - demand).max(0.0) * survival;
            Some(need)
        });
        Self { needs: needs.collect(), prices, survival }
    }

    /// For each period, the least cost until then and the period of its last order. A candidate is
    /// dropped once another costs no more, both so far and for each further unit.
    pub fn recursion(&self) -> Vec<(f64, Option<usize>)> {
        let (mut best, mut candidates) =
            (Vec::with_capacity(self.needs.len()), Vec::<Candidate>::new());
        for (period, (&need, &[ordering, holding, price])) in
            self.needs.iter().zip(&self.prices).enumerate()
        {
            budget::spend(1 + candidates.len() as i64 / 8);
            let before = best.last().map_or(0.0, |last: &(f64, _)| last.0);
            let place = candidates.partition_point(|candidate| candidate.marginal < price);
            candidates
                .insert(place, Candidate { period, total: before + ordering, marginal: price });
            let mut lowest = (f64::INFINITY, None);
            candidates.retain_mut(|candidate| {
                candidate.total += if need > 0.0 { need * candidate.marginal } else { 0.0 };
                candidate.marginal = (candidate.marginal + holding) / self.survival;
                let is_kept = candidate.total < lowest.0;
                if is_kept {
                    lowest = (candidate.total, Some(candidate.period));
                }
                is_kept
            });
            best.push(if need > 0.0 { lowest } else { (before, None) });
        }
        best
    }

    /// For one order that lasts ever longer: its size, and what holding it and its decay cost.
    pub fn lots(&self, start: usize) -> impl Iterator<Item = (f64, f64)> {
        let price = self.prices[start][2];
        (start..self.needs.len()).scan(
            (0.0, 0.0, 1.0, 0.0),
            move |(size, cost, waste, held), period| {
                if self.needs[period] > 0.0 {
                    *size += self.needs[period] * *waste;
                    *cost += self.needs[period] * (*held + price * (*waste - 1.0));
                }
                (*waste, *held) =
                    (*waste / self.survival, (*held + self.prices[period][1]) / self.survival);
                Some((*size, *cost))
            },
        )
    }

    /// What a rule wants to be low, for an order in `start` that lasts ever more periods.
    pub fn measures(&self, rule: Rule, start: usize) -> impl Iterator<Item = f64> {
        let ordering = self.prices[start][0];
        let needed = self.needs[start..].iter().scan(0.0, |sum, need| {
            *sum += need;
            Some(*sum)
        });
        self.lots(start).zip(needed).zip(1..).map(
            move |(((_, cost), needed), periods)| match rule {
                Rule::SilverMeal => (ordering + cost) / f64::from(periods),
                Rule::LeastUnitCost => (ordering + cost) / needed,
                Rule::PartPeriod => (cost - ordering).abs(),
                _ => f64::from(periods),
            },
        )
    }

    /// Each order's period, and how many periods it lasts.
    pub fn spans(&self, rule: Rule) -> Vec<(usize, usize)> {
        let mut spans = Vec::new();
        if rule == Rule::Optimal {
            let (best, mut end) = (self.recursion(), self.needs.len());
            while end > 0 {
                spans.extend(best[end - 1].1.map(|start| (start, end - start)));
                end = best[end - 1].1.unwrap_or(end - 1);
            }
            spans.reverse();
            return spans;
        }
        let mut free = 0;
        while let Some(start) = (free..self.needs.len()).find(|period| self.needs[*period] > 0.0) {
            let mut last = f64::INFINITY;
            let length = self
                .measures(rule, start)
                .take_while(|measure| *measure <= std::mem::replace(&mut last, *measure))
                .count()
                .max(1);
            spans.push((start, length));
            free = start + length;
        }
        spans
    }

    pub fn plan(&self, rule: Rule) -> Vec<f64> {
        let mut orders = vec![0.0; self.needs.len()];
        for (start, length) in self.spans(rule) {
            orders[start] = self.lots(start).nth(length - 1).map_or(0.0, |lot| lot.0);
        }
        orders
    }
}
