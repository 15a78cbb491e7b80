//! The stock equation on one panel.
//!
//! Decay is taken out exactly, by an integrating factor. What else depends on the stock is found by
//! Picard's iteration on the panel's nodes.

use super::smoothing::Smoothing;
use crate::formula::Place;
use crate::numeric::budget;
use crate::numeric::quadrature::{NODES, Panel, Samples, each_node, times};
use crate::stock_cycle::curve::Curve;
use crate::stock_cycle::discount::Discount;
use crate::stock_cycle::fault::Fault;

/// A panel that takes more iterations than this is better halved.
const MOST_ITERATIONS: usize = 30;
/// The work of a panel, of one iteration, and of its powers if it is smoothed, in units of the budget.
const PANEL_WORK: i64 = 30;
const ITERATION_WORK: i64 = 8;
const SMOOTHING_WORK: i64 = 16;
/// An iteration that changes the values by less than this share is the last.
const SETTLED: f64 = 1e-11;
/// One panel can follow decay by e to this power.
const MOST_DECAY: f64 = 4.0;

/// What moves the stock during one phase.
#[derive(Clone, Copy)]
pub struct Flow<'a> {
    pub demand: Option<&'a Curve>,
    pub production: Option<&'a Curve>,
    pub deterioration: &'a Curve,
    pub holding_cost: &'a Curve,
    /// If given, demand is met from a second store, which has this decay.
    pub rented: Option<&'a Curve>,
    /// Other curves, times and a weight that the costs will have, and that panels must respect.
    pub others: &'a [&'a Curve],
    pub breaks: &'a [f64],
    pub discount: Discount,
}

/// The stock in each store at one time.
#[derive(Clone, Copy, Default)]
pub struct Stocks {
    pub own: f64,
    pub rented: f64,
}

impl Stocks {
    /// With nothing in a rented store.
    pub const fn own(own: f64) -> Self {
        Self { own, rented: 0.0 }
    }

    pub fn total(self) -> f64 {
        self.own + self.rented
    }
}

/// One panel of a phase, with each rate at its nodes.
pub struct Leg {
    pub panel: Panel,
    pub own: Samples,
    pub rented: Samples,
    pub sold: Samples,
    pub made: Samples,
    pub spoiled: Samples,
    /// What holding the own store's stock costs.
    pub held: Samples,
    /// The stock at the panel's start and at its end.
    pub start: Stocks,
    pub end: Stocks,
    /// The integral of the own store's rate of decay.
    pub(super) decay: f64,
}

/// A quantity at a panel's nodes, and at its end.
struct Course {
    values: Samples,
    end: f64,
}

/// What is left of a unit that only decays.
struct Surviving(Course);

impl Surviving {
    /// For `share` times a rate of decay. `None` if the panel is too wide to follow it.
    fn of(panel: &Panel, rate: &Samples, share: f64) -> Option<Self> {
        let whole = share * panel.integral(rate);
        if whole == 0.0 {
            return Some(Self(Course { values: [1.0; NODES], end: 1.0 }));
        }
        let so_far = panel.running(rate);
        let values = || each_node(|node| libm::exp(-share * so_far[node]));
        (whole.abs() <= MOST_DECAY)
            .then(|| Self(Course { values: values(), end: libm::exp(-whole) }))
    }

    /// A quantity that decays so from `start`, and also gains at a rate.
    fn course(&self, panel: &Panel, start: f64, gain: &Samples) -> Course {
        let Self(left) = self;
        let undecayed = each_node(|node| gain[node] / left.values[node]);
        let gained = panel.running(&undecayed);
        Course {
            values: each_node(|node| (start + gained[node]) * left.values[node]),
            end: (start + panel.integral(&undecayed)) * left.end,
        }
    }
}

/// A rate at a panel's nodes. A missing one is zero.
struct RateOnPanel<'a> {
    /// The curve, if the values must follow the stock.
    following: Option<&'a Curve>,
    memory: Vec<Samples>,
    values: Samples,
}

impl<'a> RateOnPanel<'a> {
    fn new(curve: Option<&'a Curve>, panel: &Panel) -> Result<Self, Fault> {
        let following = curve.filter(|curve| curve.uses_stock());
        let values = match curve {
            Some(curve) if following.is_none() => curve.on(panel)?,
            _ => [0.0; NODES],
        };
        Ok(Self { following, memory: Vec::new(), values })
    }

    fn follow(&mut self, panel: &Panel, stock: &Samples) -> Result<(), Fault> {
        if let Some(curve) = self.following {
            let inputs = [each_node(|node| if stock[node] > 0.0 { stock[node] } else { 0.0 })];
            let place = Place { inputs: &inputs, ..Place::new(panel.anchor, &panel.offsets) };
            self.values = curve.again(place, &mut self.memory)?;
        }
        Ok(())
    }
}

impl Flow<'_> {
    pub(super) fn stock_curves(&self) -> impl Iterator<Item = &Curve> {
        [self.demand, self.production, Some(self.holding_cost)]
            .into_iter()
            .flatten()
            .filter(|curve| curve.uses_stock())
    }

    /// One panel's leg, from both stores' stock at its start. `None` if the panel is too wide.
    pub(super) fn solve(
        &self,
        panel: &Panel,
        start: Stocks,
        smoothing: Smoothing,
    ) -> Result<Option<Leg>, Fault> {
        if !budget::spend(PANEL_WORK) {
            return Err(Fault::Unresolved);
        }
        let decay = self.deterioration.on(panel)?;
        let mut sold = RateOnPanel::new(self.demand, panel)?;
        let mut made = RateOnPanel::new(self.production, panel)?;
        let own = self.own_stock(panel, start.own, smoothing, &decay, [&mut sold, &mut made])?;
        let Some(own) = own else { return Ok(None) };
        let mut spoiled = times(&decay, &own.values);
        let mut rented = Course { values: [0.0; NODES], end: start.rented };
        if let Some(curve) = self.rented {
            let decay = curve.on(panel)?;
            let Some(surviving) = Surviving::of(panel, &decay, 1.0) else { return Ok(None) };
            rented = surviving.course(panel, start.rented, &sold.values.map(|rate| -rate));
            spoiled = each_node(|node| spoiled[node] + decay[node] * rented.values[node]);
        }
        let mut holding = RateOnPanel::new(Some(self.holding_cost), panel)?;
        holding.follow(panel, &own.values)?;
        Ok(Some(Leg {
            panel: panel.clone(),
            own: own.values,
            rented: rented.values,
            sold: sold.values,
            made: made.values,
            spoiled,
            held: times(&holding.values, &own.values),
            start,
            end: Stocks { own: own.end, rented: rented.end },
            decay: panel.integral(&decay).abs(),
        }))
    }

    /// The own store's stock, with the two rates left at it. `None` if it does not settle.
    fn own_stock(
        &self,
        panel: &Panel,
        start: f64,
        smoothing: Smoothing,
        decay: &Samples,
        [sold, made]: [&mut RateOnPanel; 2],
    ) -> Result<Option<Course>, Fault> {
        let Some(surviving) = Surviving::of(panel, decay, 1.0 - smoothing.power) else {
            return Ok(None);
        };
        let is_linear = sold.following.is_none() && made.following.is_none();
        let sold_share = if self.rented.is_none() { 1.0 } else { 0.0 };
        let start = smoothing.of(start);
        let mut values = surviving.0.values.map(|left| start * left);
        for _ in 0..MOST_ITERATIONS {
            budget::spend(ITERATION_WORK + if smoothing.power > 0.0 { SMOOTHING_WORK } else { 0 });
            let stock = smoothing.stock(&values);
            sold.follow(panel, &stock)?;
            made.follow(panel, &stock)?;
            let gain = each_node(|node| made.values[node] - sold_share * sold.values[node]);
            let next = surviving.course(panel, start, &smoothing.slopes(&values, &stock, gain));
            let change: f64 = (0..NODES).map(|node| (next.values[node] - values[node]).abs()).sum();
            let size: f64 = next.values.iter().map(|value| (value - start).abs()).sum();
            if is_linear || change <= SETTLED * (start.abs() + size) {
                let values = smoothing.stock(&next.values);
                let end = if next.end == 0.0 { 0.0 } else { smoothing.undo(next.end) };
                return Ok(Some(Course { values, end }));
            }
            values = next.values;
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::quadrature::Span;
    use crate::stock_cycle::testing::assert_close;

    #[test]
    fn a_stock_that_gains_what_it_loses_stays_level() {
        let panel = Span::new([0.0, 3.0], None).panel();
        let course =
            Surviving::of(&panel, &[0.5; NODES], 1.0).unwrap().course(&panel, 8.0, &[4.0; NODES]);
        assert_close(course.end, 8.0);
        assert!(Surviving::of(&panel, &[5.0; NODES], 1.0).is_none());
    }
}
