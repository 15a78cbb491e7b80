//! In which direction each uncertain parameter acts, from enclosures of the formulas' slopes.
//!
//! Where nothing can be shown the answer is [`Effect::Unknown`], which costs time but no accuracy.

use super::formulas::{Bound, Prices, is_plain};
use crate::formula::{Enclosure, Tape};
use crate::model::{Effect, Inputs};
use crate::numeric::interval::Interval;
use crate::stock_cycle::Rate;

pub struct Responses {
    /// The parameters that can take more than one value, with their ranges.
    open: Vec<usize>,
    ranges: Vec<Interval>,
    /// Each formula that has any of them, compiled with them as inputs.
    tapes: Vec<(Rate, Tape)>,
    /// What each of them does apart from the formulas, if anything.
    own: Vec<Option<Effect>>,
    /// The latest time in use.
    latest: f64,
    is_plain: bool,
}

impl Responses {
    pub(super) fn new(inputs: &Inputs, bound: &[Bound], prices: Prices) -> Self {
        let range = |index: usize| Interval::new(inputs.range(index)[0], inputs.range(index)[1]);
        let is_needed = inputs.uncertain().next().is_some();
        let open: Vec<usize> = (0..inputs.values.len())
            .filter(|index| is_needed && range(*index).width() > 0.0)
            .collect();
        let (centre, has_open) =
            (inputs.centre(), |bound: &&Bound| bound.uses.iter().any(|index| open.contains(index)));
        let earns_on_cost = bound.iter().any(|bound| bound.rate == Rate::InterestEarned);
        let own = |&index: &usize| match index {
            _ if index == prices.unit_cost && earns_on_cost => Some(Effect::OneWay),
            _ if [prices.unit_cost, prices.shortage_cost, prices.lost_sale_cost]
                .contains(&index) =>
            {
                Some(Effect::Worsens)
            }
            _ => (prices.length == Some(index)).then_some(Effect::Unknown),
        };
        Self {
            ranges: open.iter().map(|index| range(*index)).collect(),
            tapes: bound
                .iter()
                .filter(has_open)
                .map(|bound| (bound.rate, bound.formula.compile(&centre, &open, None)))
                .collect(),
            own: open.iter().map(own).collect(),
            latest: prices.length.map_or(f64::INFINITY, |index| range(index).high),
            is_plain: is_plain(bound),
            open,
        }
    }

    /// For each formula with the parameter of this rank: its rate, its degree in the parameter, its
    /// slope, and the radians through which it turns a wave.
    fn along(&self, rank: usize, until: f64) -> impl Iterator<Item = (Rate, u8, Interval, f64)> {
        let stock = Enclosure::resting(Interval::new(0.0, f64::INFINITY));
        let input = |(at, range): (usize, &Interval)| {
            if at == rank { Enclosure::moving(*range) } else { Enclosure::resting(*range) }
        };
        let inputs: Vec<Enclosure> =
            [stock].into_iter().chain(self.ranges.iter().enumerate().map(input)).collect();
        self.tapes.iter().filter_map(move |(rate, tape)| {
            let degree = Some(tape.degree_in(rank + 1)).filter(|degree| *degree > 0)?;
            let (slope, turns) =
                tape.response(Interval::new(0.0, until), &inputs, self.ranges[rank].width());
            Some((*rate, degree, slope, turns))
        })
    }

    /// Whether the loss rises or falls with a rate, and whether it is linear in it.
    fn through(&self, rate: Rate) -> (Option<bool>, bool) {
        use Rate::*;
        match rate {
            HoldingCost | OrderingCost | RunningCost | InterestCharged | RentedHoldingCost => {
                (Some(true), true)
            }
            Price | InterestEarned => (Some(false), true),
            CreditPeriod => (Some(false), false),
            CustomerCredit => (Some(true), false),
            Demand | ShortageDemand | Deterioration if self.is_plain => {
                (Some(true), rate != Deterioration)
            }
            _ => (None, rate == Backlog),
        }
    }

    pub fn effect(&self, index: usize) -> Option<Effect> {
        let rank = self.open.iter().position(|open| *open == index)?;
        let through = |(rate, degree, slope, _): (Rate, u8, Interval, f64)| match self.through(rate)
        {
            (Some(rises), _) if !slope.straddles_zero() && !slope.is_undefined() => {
                if rises == (slope.low >= 0.0) { Effect::Worsens } else { Effect::Improves }
            }
            (_, true) if degree == 1 => Effect::OneWay,
            _ => Effect::Unknown,
        };
        let together =
            |one, other| if one == other && one != Effect::OneWay { one } else { Effect::Unknown };
        self.along(rank, self.latest).map(through).chain(self.own[rank]).reduce(together)
    }

    pub fn turns(&self, index: usize, until: f64) -> Option<f64> {
        let rank = self.open.iter().position(|open| *open == index)?;
        self.along(rank, until).map(|response| response.3).reduce(f64::max)
    }
}
