//! In which direction each uncertain parameter acts, from enclosures of the formulas' slopes.
//!
//! Where nothing can be shown the answer is [`Effect::Unknown`], which costs time but no accuracy.

use super::binding::{Binding, DirectIndices};
use crate::formula::{Enclosure, Tape};
use crate::model::{Effect, Inputs};
use crate::numeric::interval::Interval;
use crate::stock_cycle::Rate;

pub struct Responses {
    /// In the order in which the tapes take them, after the stock.
    open: Vec<OpenParameter>,
    /// Each formula that has any of them.
    tapes: Vec<(Rate, Tape)>,
    /// The latest time in use.
    latest: f64,
    is_plain: bool,
}

/// A parameter that can take more than one value.
struct OpenParameter {
    index: usize,
    range: Interval,
    /// What it does apart from the formulas, if anything.
    direct_effect: Option<Effect>,
}

/// How one formula responds to one parameter.
struct Response {
    rate: Rate,
    is_linear: bool,
    slope: Interval,
    /// The radians through which the parameter turns a wave, unless it leaves the formula's shape
    /// in time as it is.
    turns: Option<f64>,
}

impl Responses {
    pub fn new(inputs: &Inputs, binding: &Binding) -> Self {
        let range = |index: usize| {
            let [low, high] = inputs.range(index);
            Interval::new(low, high)
        };
        let mut indices = Vec::new();
        if inputs.uncertain().next().is_some() {
            indices.extend((0..inputs.values.len()).filter(|index| range(*index).width() > 0.0));
        }
        let centre = inputs.centre();
        let tapes = binding
            .formulas
            .iter()
            .filter(|bound| bound.uses.iter().any(|index| indices.contains(index)))
            .map(|bound| (bound.rate, bound.formula.compile(&centre, &indices, None)))
            .collect();
        let open = |index| OpenParameter {
            index,
            range: range(index),
            direct_effect: direct_effect(binding, index),
        };
        Self {
            open: indices.into_iter().map(open).collect(),
            tapes,
            latest: binding.direct.length.map_or(f64::INFINITY, |index| range(index).high),
            is_plain: binding.is_plain(),
        }
    }

    pub fn effect(&self, index: usize) -> Option<Effect> {
        let rank = self.rank_of(index)?;
        let through_formulas =
            self.along(rank, self.latest).map(|response| self.effect_of(&response));
        through_formulas.chain(self.open[rank].direct_effect).reduce(together)
    }

    /// The radians through which a parameter turns a wave until a time, if it shapes a formula.
    pub fn turns(&self, index: usize, until: f64) -> Option<f64> {
        self.along(self.rank_of(index)?, until)
            .filter_map(|response| response.turns)
            .reduce(f64::max)
    }

    fn rank_of(&self, index: usize) -> Option<usize> {
        self.open.iter().position(|open| open.index == index)
    }

    /// The response of each formula that has the open parameter of this rank.
    fn along(&self, rank: usize, until: f64) -> impl Iterator<Item = Response> {
        let range = self.open[rank].range;
        let any_stock = Enclosure::resting(Interval::new(0.0, f64::INFINITY));
        let mut inputs = vec![any_stock];
        inputs.extend(self.open.iter().map(|open| Enclosure::resting(open.range)));
        let moved = rank + 1;
        inputs[moved] = Enclosure::moving(range);
        self.tapes.iter().filter_map(move |(rate, tape)| {
            let degree = tape.degree_in(moved);
            if degree == 0 {
                return None;
            }
            let (slope, turns) = tape.response(Interval::new(0.0, until), &inputs, range.width());
            let turns = tape.is_shaped_by(moved).then_some(turns);
            Some(Response { rate: *rate, is_linear: degree == 1, slope, turns })
        })
    }

    fn effect_of(&self, response: &Response) -> Effect {
        let Response { rate, is_linear, slope, .. } = *response;
        let has_one_sign = !slope.straddles_zero() && !slope.is_undefined();
        match self.loss_rises_with(rate) {
            Some(rises) if has_one_sign => {
                if rises == (slope.low >= 0.0) {
                    Effect::Worsens
                } else {
                    Effect::Improves
                }
            }
            _ if is_linear && self.loss_is_linear_in(rate) => Effect::OneWay,
            _ => Effect::Unknown,
        }
    }

    /// Whether the loss rises or falls with a rate, if that is known.
    fn loss_rises_with(&self, rate: Rate) -> Option<bool> {
        use Rate::*;
        match rate {
            HoldingCost | OrderingCost | RunningCost | InterestCharged | RentedHoldingCost
            | CustomerCredit => Some(true),
            Price | InterestEarned | CreditPeriod => Some(false),
            Demand | ShortageDemand | Deterioration if self.is_plain => Some(true),
            _ => None,
        }
    }

    fn loss_is_linear_in(&self, rate: Rate) -> bool {
        use Rate::*;
        match rate {
            HoldingCost | OrderingCost | RunningCost | InterestCharged | RentedHoldingCost
            | Price | InterestEarned | Backlog => true,
            Demand | ShortageDemand => self.is_plain,
            _ => false,
        }
    }
}

fn direct_effect(binding: &Binding, index: usize) -> Option<Effect> {
    let DirectIndices { unit_cost, shortage_cost, lost_sale_cost, length } = binding.direct;
    if index == unit_cost && binding.has(Rate::InterestEarned) {
        // Interest may be earned on the unit cost, too.
        Some(Effect::OneWay)
    } else if [unit_cost, shortage_cost, lost_sale_cost].contains(&index) {
        Some(Effect::Worsens)
    } else if length == Some(index) {
        Some(Effect::Unknown)
    } else {
        None
    }
}

/// The effect of a parameter that acts in two ways. Two unknown directions may be opposed.
fn together(one: Effect, other: Effect) -> Effect {
    if one == other && one != Effect::OneWay { one } else { Effect::Unknown }
}
