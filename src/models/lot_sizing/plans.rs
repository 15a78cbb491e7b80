//! The optimal plan and the rules of thumb. Each orders only when the stock has run out, so a plan
//! is a choice of the periods to order in.

use super::options::Rule;
use super::parameters::Values;
use super::periods::{Periods, Prices, STOCK_ROUNDING};
use crate::model::Blend;
use crate::numeric::budget;

/// A demand that the stock misses by less than this share of it is met, but for rounding.
const NEED_ROUNDING: f64 = 1e-12;
/// Carrying this many candidates through a period costs one unit of the work budget.
const CANDIDATES_IN_UNIT_OF_WORK: i64 = 8;

/// What planning needs of each period. Periods are counted from 0.
pub(super) struct Planner {
    /// The demand that the opening stock leaves.
    pub needs: Vec<f64>,
    pub prices: Vec<Prices>,
    pub survival: f64,
}

/// The cheapest way to meet all demand up to some period.
#[derive(Clone, Copy)]
pub(super) struct Cheapest {
    pub cost: f64,
    /// The period of the order that meets this period's need, if it has one.
    pub last_order: Option<usize>,
}

/// The periods that one order lasts for.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub start: usize,
    pub length: usize,
}

/// One order, for the periods so far.
#[derive(Clone, Copy, Default)]
struct Lot {
    size: f64,
    /// The part of it that is sold, and does not spoil.
    needed: f64,
    /// What holding it and its decay cost.
    carrying_cost: f64,
}

/// An order that lasts until the period at hand.
#[derive(Clone, Copy)]
struct Candidate {
    period: usize,
    /// The cost of the plan so far.
    total: f64,
    /// The cost of one more unit in the period at hand.
    marginal: f64,
}

impl Planner {
    pub fn new(model: &Periods, blend: &Blend) -> Self {
        Self { needs: needs(model), prices: blended_prices(model, blend), survival: model.survival }
    }

    pub fn for_values(model: &Periods, values: &[f64]) -> Self {
        Self::new(model, &[(1.0, values.to_vec())])
    }

    /// The order of each period.
    pub fn plan(&self, rule: Rule) -> Vec<f64> {
        let mut orders = vec![0.0; self.needs.len()];
        for Span { start, length } in self.spans(rule) {
            orders[start] = self.growing_lot(start).nth(length - 1).map_or(0.0, |lot| lot.size);
        }
        orders
    }

    pub fn spans(&self, rule: Rule) -> Vec<Span> {
        if rule == Rule::Optimal { self.optimal_spans() } else { self.spans_by_rule(rule) }
    }

    /// Wagner and Whitin's recursion, period by period. A candidate is dropped once another costs
    /// no more, both so far and for each further unit.
    pub fn recursion(&self) -> Vec<Cheapest> {
        let mut best: Vec<Cheapest> = Vec::with_capacity(self.needs.len());
        // In rising order of their marginal cost.
        let mut candidates: Vec<Candidate> = Vec::new();
        for (period, (&need, prices)) in self.needs.iter().zip(&self.prices).enumerate() {
            budget::spend(1 + candidates.len() as i64 / CANDIDATES_IN_UNIT_OF_WORK);
            let before = best.last().map_or(0.0, |last| last.cost);
            let fresh =
                Candidate { period, total: before + prices.ordering, marginal: prices.unit };
            let place = candidates.partition_point(|candidate| candidate.marginal < fresh.marginal);
            candidates.insert(place, fresh);
            let mut lowest = Cheapest { cost: f64::INFINITY, last_order: None };
            candidates.retain_mut(|candidate| {
                if need > 0.0 {
                    candidate.total += need * candidate.marginal;
                }
                candidate.marginal = (candidate.marginal + prices.holding) / self.survival;
                let is_kept = candidate.total < lowest.cost;
                if is_kept {
                    lowest = Cheapest { cost: candidate.total, last_order: Some(candidate.period) };
                }
                is_kept
            });
            best.push(if need > 0.0 {
                lowest
            } else {
                Cheapest { cost: before, last_order: None }
            });
        }
        best
    }

    /// Follows the recursion back from the last period.
    fn optimal_spans(&self) -> Vec<Span> {
        let best = self.recursion();
        let mut spans = Vec::new();
        let mut end = best.len();
        while end > 0 {
            if let Some(start) = best[end - 1].last_order {
                spans.push(Span { start, length: end - start });
                end = start;
            } else {
                end -= 1;
            }
        }
        spans.reverse();
        spans
    }

    fn spans_by_rule(&self, rule: Rule) -> Vec<Span> {
        let mut spans = Vec::new();
        let mut covered = 0;
        while let Some(start) = (covered..self.needs.len()).find(|period| self.needs[*period] > 0.0)
        {
            let length = self.length_by_rule(rule, start);
            spans.push(Span { start, length });
            covered = start + length;
        }
        spans
    }

    /// A rule lets an order grow until its measure rises.
    fn length_by_rule(&self, rule: Rule, start: usize) -> usize {
        let mut last = f64::INFINITY;
        let falling = self.measures(rule, start).take_while(|&measure| {
            let is_no_worse = measure <= last;
            last = measure;
            is_no_worse
        });
        falling.count().max(1)
    }

    /// What a rule wants to be low, for an order in `start` that lasts ever more periods.
    pub fn measures(&self, rule: Rule, start: usize) -> impl Iterator<Item = f64> {
        let ordering = self.prices[start].ordering;
        self.growing_lot(start).zip(1..).map(move |(lot, periods)| match rule {
            Rule::SilverMeal => (ordering + lot.carrying_cost) / f64::from(periods),
            Rule::LeastUnitCost => (ordering + lot.carrying_cost) / lot.needed,
            Rule::PartPeriod => (lot.carrying_cost - ordering).abs(),
            Rule::LotForLot | Rule::Optimal => f64::from(periods),
        })
    }

    /// An order in `start` that lasts one period, then two, and so on.
    fn growing_lot(&self, start: usize) -> impl Iterator<Item = Lot> {
        let unit_cost = self.prices[start].unit;
        let mut lot = Lot::default();
        // For one unit in the period at hand: how many must be bought, and what holding them costs.
        let mut bought = 1.0;
        let mut held = 0.0;
        self.needs[start..].iter().zip(&self.prices[start..]).map(move |(&need, prices)| {
            if need > 0.0 {
                lot.size += need * bought;
                lot.needed += need;
                lot.carrying_cost += need * (held + unit_cost * (bought - 1.0));
            }
            bought /= self.survival;
            held = (held + prices.holding) / self.survival;
            lot
        })
    }
}

fn needs(model: &Periods) -> Vec<f64> {
    let mut stock = model.opening_stock;
    let need = |demand: &f64| {
        let missing = demand - stock;
        // A plan cannot count on a remainder that its check takes for rounding.
        stock = if -missing > STOCK_ROUNDING * demand { -missing * model.survival } else { 0.0 };
        if missing > NEED_ROUNDING * demand { missing } else { 0.0 }
    };
    model.demands.iter().map(need).collect()
}

/// Under a blend, decay that is slower than planned for leaves stock over. Holding that is linear
/// in each order, so it goes into the unit cost.
fn blended_prices(model: &Periods, blend: &Blend) -> Vec<Prices> {
    let mut blended = vec![Prices::default(); model.demands.len()];
    for (weight, values) in blend {
        let given = Values::of(values);
        // What it costs to hold a unit until the end: at this decay, and at the one planned for.
        let mut held = 0.0;
        let mut held_as_planned = 0.0;
        for (period, sum) in blended.iter_mut().enumerate().rev() {
            let Prices { ordering, holding, unit } = model.prices(&given, period);
            held = holding + given.survival() * held;
            held_as_planned = holding + model.survival * held_as_planned;
            sum.ordering += weight * ordering;
            sum.holding += weight * holding;
            sum.unit += weight * (unit + (held - held_as_planned));
        }
    }
    blended
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::{OptionValue, Spec};

    /// The example of Silver, Pyke and Peterson.
    const YEAR: [u32; 12] = [10, 62, 12, 130, 154, 129, 88, 52, 124, 160, 238, 41];

    fn planner(needs: &[u32]) -> Planner {
        Planner {
            needs: needs.iter().copied().map(f64::from).collect(),
            prices: vec![Prices { ordering: 54.0, holding: 0.4, unit: 0.0 }; needs.len()],
            survival: 1.0,
        }
    }

    fn assert_plan(rule: Rule, orders: [u32; 12]) {
        assert_eq!(planner(&YEAR).plan(rule), orders.map(f64::from));
    }

    #[test]
    fn wagner_and_whitin_find_the_textbook_optimum() {
        assert_plan(Rule::Optimal, [84, 0, 0, 130, 283, 0, 140, 0, 124, 160, 279, 0]);
        assert!((planner(&YEAR).recursion()[11].cost - 501.2).abs() < 1e-9);
    }

    #[test]
    fn each_rule_gives_its_textbook_plan() {
        assert_plan(Rule::LotForLot, YEAR);
        assert_plan(Rule::SilverMeal, [84, 0, 0, 130, 283, 0, 140, 0, 124, 160, 279, 0]);
        assert_plan(Rule::LeastUnitCost, [84, 0, 0, 284, 0, 217, 0, 176, 0, 160, 238, 41]);
        assert_plan(Rule::PartPeriod, [84, 0, 0, 284, 0, 217, 0, 176, 0, 398, 0, 41]);
    }

    #[test]
    fn nothing_is_ordered_before_the_first_need() {
        for rule in Rule::ALL {
            assert_eq!(planner(&[0, 0, 7]).plan(rule), [0.0, 0.0, 7.0]);
        }
    }

    #[test]
    fn a_plan_does_not_count_on_a_crumb_of_the_opening_stock() {
        let spec = (Spec::new("lot-sizing").with("ordering_cost", 1.0).with("holding_cost", 1.0))
            .with("opening_stock", 1_000.000_000_5)
            .with_option("demands", OptionValue::numbers(&[1000.0, 2.0]));
        let model = Periods::new(&super::super::MODEL.check(&spec).unwrap()).unwrap();
        assert_eq!(needs(&model), [0.0, 2.0]);
    }

    #[test]
    fn an_order_includes_what_will_spoil() {
        let halving = Planner { survival: 0.5, ..planner(&[1, 1, 1]) };
        assert_eq!(halving.plan(Rule::Optimal), [1.0 + 2.0 + 4.0, 0.0, 0.0]);
    }
}
