//! Floors that hold over a whole range of a parameter whose effect is not known. Each such range is
//! replaced by rates under which no buyer costs more than at any value within it.

use super::floors;
use super::layout::Layout;
use super::plain::PlainRates;
use super::rates::Rates;
use super::setup::Setup;
use crate::model::Inputs;
use crate::stock_cycle::{Buyers, Curve};

/// The indices of the parameters whose ranges can be bounded. A model names only those of which all
/// that is said here is true.
#[derive(Clone, Copy, Default)]
pub struct Ranged {
    /// The δ of the share `1 / (1 + δw)` or `exp(-δw)`.
    pub impatience: Option<usize>,
    /// The length of a single period, which no rate depends on.
    pub period: Option<usize>,
    /// A horizon, with polynomial demand, a constant share who wait and cost per order, and decay
    /// and holding cost that do not fall.
    pub horizon: Option<usize>,
    /// A parameter whose best value is at one end, once the others are fixed.
    pub one_way: Option<usize>,
}

impl Ranged {
    /// For a model with one cycle, whose impatience and cycle time have their usual names.
    pub fn of_cycle(inputs: &Inputs) -> Self {
        Self {
            impatience: inputs.index_of("impatience"),
            period: inputs.index_of("cycle_time"),
            ..Self::default()
        }
    }

    pub fn has(&self, index: usize) -> bool {
        [self.impatience, self.period, self.horizon, self.one_way].contains(&Some(index))
    }

    /// A loss that no policy of the region falls below, at any values within the ranges.
    pub(super) fn floor(
        &self,
        rates: &dyn Rates,
        layout: Layout,
        ranges: &[[f64; 2]],
        region: &[[f64; 2]],
    ) -> Option<f64> {
        let mut values: Vec<f64> = ranges.iter().map(|[low, _]| *low).collect();
        if let Some(index) = self.impatience {
            [_, values[index]] = ranges[index];
        }
        let at_low_end = self.floor_from(&rates.setup(&values), layout, ranges, region)?;
        let Some((index, [_, high])) = self.one_way.zip(range(self.one_way, ranges)) else {
            return Some(at_low_end);
        };
        values[index] = high;
        Some(at_low_end.min(self.floor_from(&rates.setup(&values), layout, ranges, region)?))
    }

    /// `setup` has the most impatient buyers, and the shortest length.
    fn floor_from(
        &self,
        setup: &Setup,
        layout: Layout,
        ranges: &[[f64; 2]],
        region: &[[f64; 2]],
    ) -> Option<f64> {
        if setup.mix.is_some() {
            return None;
        }
        let mut plain = setup.plain.clone();
        if let Some([low, high]) = range(self.impatience, ranges) {
            // The most impatient wait least. The share who leave is concave in δ and zero at 0, so
            // it is at least this part of theirs.
            plain.lost_sale_cost *= low / high;
        }
        if let Some([shortest, longest]) = range(self.horizon, ranges) {
            plain = stretched(plain, longest / shortest)?;
        }
        let longest = range(self.period, ranges).map(|[_, longest]| longest).or(setup.length);
        let least = Setup { plain, length: setup.length, scale: setup.scale, mix: None };
        floors::of_region_and_lengths(&least, longest, layout, region)
    }
}

/// A parameter's range, if it has a width.
fn range(index: Option<usize>, ranges: &[[f64; 2]]) -> Option<[f64; 2]> {
    Some(ranges[index?]).filter(|[low, high]| low < high)
}

/// Rates that cost no more over a horizon than the given ones do over any up to `most` times as long.
///
/// Stretch the horizon by λ, and the buyers at the time `t` move to `λt`. Each is then kept in stock
/// or waiting for longer, and costs no less. There are `λ D(λt)` of them, which is at least `D(t)`
/// with each negative term at its largest.
fn stretched(plain: PlainRates, most: f64) -> Option<PlainRates> {
    let Curve::Polynomial(terms) = plain.shelf.demand else { return None };
    let least = |power: usize| terms[power].min(terms[power] * most.powi(power as i32 + 1));
    let demand = Curve::Polynomial(std::array::from_fn(least));
    let mut shelf = plain.shelf;
    shelf.demand = demand.clone();
    Some(PlainRates { shelf, buyers: Buyers::new(demand, plain.buyers.backlog), ..plain })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::common::timed::rates::Held;
    use crate::numeric::evenly;
    use crate::stock_cycle::{Backlog, Shelf};

    /// The level example, with an impatience and a length as its parameters.
    struct Impatient;

    impl Rates for Impatient {
        fn setup(&self, values: &[f64]) -> Held {
            let buyers = Buyers::new(Curve::constant(10.0), Backlog::Reciprocal(values[0]));
            let plain = PlainRates { buyers, ..PlainRates::level_example() };
            Held::Own(Setup::polynomial(plain, Some(values[1])))
        }
    }

    /// A demand that dies away, with the horizon as its parameter.
    struct Fading;

    impl Rates for Fading {
        fn setup(&self, values: &[f64]) -> Held {
            let demand = Curve::Polynomial([100.0, -20.0, 1.0]);
            let plain = PlainRates {
                shelf: Shelf::new(demand.clone(), Curve::constant(0.1), Curve::constant(2.0)),
                buyers: Buyers::new(demand, Backlog::Curve(Curve::constant(0.75))),
                ordering_cost: Curve::constant(50.0),
                ..PlainRates::level_example()
            };
            Held::Own(Setup::polynomial(plain, Some(values[0])))
        }
    }

    #[test]
    fn no_impatience_or_period_in_a_range_is_below_its_floor() {
        let ranged = Ranged { impatience: Some(0), period: Some(1), ..Ranged::default() };
        let layout = Layout::cycle(Some(4.0.into()));
        let floor = |ranges: [[f64; 2]; 2]| {
            ranged.floor(&Impatient, layout, &ranges, &[[1.0, 1.0]]).unwrap()
        };
        let lowest = evenly(0.5, 0.6, 4)
            .flat_map(|delta| evenly(4.0, 4.2, 4).map(move |length| [[delta; 2], [length; 2]]))
            .map(floor)
            .fold(f64::INFINITY, f64::min);
        assert!((0.8 * lowest..lowest).contains(&floor([[0.5, 0.6], [4.0, 4.2]])));
    }

    #[test]
    fn no_horizon_in_a_range_is_below_its_floor() {
        let ranged = Ranged { horizon: Some(0), ..Ranged::default() };
        let layout = Layout::Horizon { shortest: 9.9, shortages: true };
        let floor = |range| ranged.floor(&Fading, layout, &[range], &[[4.0; 2], [0.6; 2]]).unwrap();
        let lowest =
            evenly(9.9, 10.0, 8).map(|length| floor([length; 2])).fold(f64::INFINITY, f64::min);
        assert!((0.9 * lowest..lowest).contains(&floor([9.9, 10.0])));
    }
}
