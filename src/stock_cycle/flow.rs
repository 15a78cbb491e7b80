//! The stock equation in full, `I' = P(t, I) - D(t, I) - θ(t) I`, followed forward or backward.
//!
//! Each panel is solved by Picard's iteration on its nodes, which is Gauss collocation. The stock is
//! then known where quadrature needs it, so any cost along the way is a weighted sum. A crate's
//! Runge–Kutta steps would give neither that, nor poles, nor the smoothness that the search needs.

use super::curve::{Curve, smooth_until};
use super::discount::Discount;
use super::fault::Fault;
use crate::formula::Place;
use crate::numeric::quadrature::{
    FOR_TOTALS, March, NODES, Panel, Pole, Samples, Span, Sum, each_node, times,
};
use crate::numeric::{Sample, budget, special};
use std::f64::consts::LN_2;

/// A panel that takes more iterations than this is better halved.
const MOST_ITERATIONS: usize = 30;
/// The work of one iteration, in units of the budget.
const ITERATION_WORK: i64 = 5;
/// An iteration that changes the values by less than this share is the last.
const SETTLED: f64 = 1e-11;
/// A stock that passes more kinks than this is chattering along one.
const MOST_KINKS: usize = 200;
/// Secants find a kink in about half as many steps, or else the panel is too wide.
const MOST_SECANTS: usize = 12;
/// A kink is placed to this share of its panel.
const KINK_FOUND: f64 = 1e-10;
/// A secant may overshoot the panel a little, for a kink at its very end.
const FURTHEST_SECANT: f64 = 1.01;
/// A first guess over a wide panel may stray to where a rate makes no sense, so this many faults
/// are forgiven.
const MOST_FAULTS: usize = 3;
/// With more decay than this, next to nothing of a delivery is left.
const MOST_DECAY: f64 = 60.0;
/// A stock beyond this has run away, and its costs would soon overflow.
const MOST_STOCK: f64 = 1e60;
/// A stock so small that only the demand's leading power is left.
const TRACE: f64 = 1e-100;
/// A demand below this at a trace of stock vanishes about as fast as the stock, or faster.
const PROPORTIONAL_DEMAND: f64 = 1e-95;
/// A demand that vanishes with a power of 1, measured with some error, never empties the shelf.
const HIGHEST_POWER: f64 = 0.999;
/// Under a power, the stock is kept above this, so that it can be divided by.
const LEAST_STOCK: f64 = 1e-200;
/// The demand's power is measured this share into a phase: near its start, but on no round time.
const INTO_PHASE: f64 = 0.013;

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
    /// The stock at the panel's end.
    pub end: Stocks,
}

/// A panel must be halved before anything can be told from it.
struct TooWide;

/// A quantity at a panel's nodes, and at its end.
struct Course {
    values: Samples,
    end: f64,
}

/// The stock to the power `1 - power`, which is smooth where demand vanishes with that power.
#[derive(Clone, Copy)]
struct Smoothing {
    power: f64,
}

impl Smoothing {
    fn raised(self, value: f64, exponent: f64) -> f64 {
        if self.power == 0.0 {
            value
        } else {
            special::power(value.max(0.0), exponent).max(LEAST_STOCK)
        }
    }

    fn of(self, stock: f64) -> f64 {
        if stock == 0.0 { 0.0 } else { self.raised(stock, 1.0 - self.power) }
    }

    fn undo(self, value: f64) -> f64 {
        self.raised(value, 1.0 / (1.0 - self.power))
    }

    fn stock(self, values: &Samples) -> Samples {
        if self.power == 0.0 { *values } else { each_node(|node| self.undo(values[node])) }
    }

    /// The slopes of the smoothed values, from those of the stock.
    fn slopes(self, values: &Samples, stock: &Samples, slopes: Samples) -> Samples {
        if self.power == 0.0 {
            return slopes;
        }
        each_node(|node| {
            let factor = if stock[node] > LEAST_STOCK {
                values[node] / stock[node]
            } else {
                libm::pow(LEAST_STOCK, -self.power)
            };
            (1.0 - self.power) * factor * slopes[node]
        })
    }
}

/// Two shares of a panel, with a kink's margin at each, between which that margin changes sign.
struct Bracket {
    kink: usize,
    before: Sample,
    after: Sample,
}

/// A quantity on a panel, from its value at the start and its slope. `None` if it does not settle.
fn iterate(
    panel: &Panel,
    start: f64,
    slope: &mut dyn FnMut(&Samples) -> Result<Samples, Fault>,
) -> Result<Option<Course>, Fault> {
    let mut values = [start; NODES];
    for _ in 0..MOST_ITERATIONS {
        if !budget::spend(ITERATION_WORK) {
            return Err(Fault::Unresolved);
        }
        let slopes = slope(&values)?;
        let rises = panel.running(&slopes);
        let mut change = 0.0;
        let mut size = start.abs();
        for (value, rise) in values.iter_mut().zip(rises) {
            change += (start + rise - *value).abs();
            size += rise.abs();
            *value = start + rise;
        }
        if change <= SETTLED * size {
            return Ok(Some(Course { values, end: start + panel.integral(&slopes) }));
        }
    }
    Ok(None)
}

/// A rate at a panel's nodes, with this stock or else none. A missing rate is zero.
fn rate_on(curve: Option<&Curve>, panel: &Panel, stock: &Samples) -> Result<Samples, Fault> {
    let Some(curve) = curve else { return Ok([0.0; NODES]) };
    let inputs = [each_node(|node| if stock[node] > 0.0 { stock[node] } else { 0.0 })];
    curve.around(Place { inputs: &inputs, ..Place::new(panel.anchor, &panel.offsets) })
}

impl Flow<'_> {
    fn stock_curves(&self) -> impl Iterator<Item = &Curve> {
        [self.demand, self.production, Some(self.holding_cost)]
            .into_iter()
            .flatten()
            .filter(|curve| curve.uses_stock())
    }

    /// The power with which demand vanishes with the stock, or 0 if it does not. The stock to 1 less
    /// that power is smooth, and has only the positive solution.
    fn vanishing_power(&self, time: f64, stock: f64) -> Result<f64, Fault> {
        let Some(demand) = self.demand.filter(|demand| {
            demand.uses_stock() && self.production.is_none() && self.rented.is_none()
        }) else {
            return Ok(0.0);
        };
        let [none, little, more] =
            [0.0, TRACE, 2.0 * TRACE].map(|stock| demand.with_stock(time, stock));
        let power = libm::log(more / little) / LN_2;
        if none != 0.0 {
            Ok(0.0)
        } else if power > 0.0 && power < HIGHEST_POWER {
            Ok(power)
        } else if stock == 0.0
            && little <= PROPORTIONAL_DEMAND
            && demand.with_stock(time, 1.0) > 0.0
        {
            Err(Fault::NeverRunsOut)
        } else {
            Ok(0.0)
        }
    }

    /// One panel's leg, from both stores' stock at its start. `None` if the panel is too wide.
    fn solve(
        &self,
        panel: &Panel,
        start: Stocks,
        smoothing: Smoothing,
    ) -> Result<Option<Leg>, Fault> {
        let decay = self.deterioration.on(panel)?;
        let fixed = |curve: Option<&Curve>| {
            rate_on(curve.filter(|curve| !curve.uses_stock()), panel, &[0.0; NODES])
        };
        let (mut sold, mut made) = (fixed(self.demand)?, fixed(self.production)?);
        let own_share = if self.rented.is_none() { 1.0 } else { 0.0 };
        let solved = iterate(panel, smoothing.of(start.own), &mut |values| {
            let stock = smoothing.stock(values);
            for (rate, curve) in [(&mut sold, self.demand), (&mut made, self.production)] {
                if curve.is_some_and(Curve::uses_stock) {
                    *rate = rate_on(curve, panel, &stock)?;
                }
            }
            let slopes =
                each_node(|node| made[node] - own_share * sold[node] - decay[node] * stock[node]);
            Ok(smoothing.slopes(values, &stock, slopes))
        })?;
        let Some(smoothed) = solved else { return Ok(None) };
        let own = smoothing.stock(&smoothed.values);
        let mut spoiled = times(&decay, &own);
        let mut rented = Course { values: [0.0; NODES], end: start.rented };
        if let Some(curve) = self.rented {
            let decay = curve.on(panel)?;
            let solved = iterate(panel, start.rented, &mut |stock| {
                Ok(each_node(|node| -sold[node] - decay[node] * stock[node]))
            })?;
            let Some(solved) = solved else { return Ok(None) };
            rented = solved;
            spoiled = each_node(|node| spoiled[node] + decay[node] * rented.values[node]);
        }
        let held = times(&rate_on(Some(self.holding_cost), panel, &own)?, &own);
        let end = Stocks { own: smoothing.undo(smoothed.end), rented: rented.end };
        Ok(Some(Leg {
            panel: panel.clone(),
            own,
            rented: rented.values,
            sold,
            made,
            spoiled,
            held,
            end,
        }))
    }

    /// For each kink in the stock, a quantity that changes its sign there.
    fn margins(&self, anchor: f64, offsets: &Samples, stock: &Samples) -> Vec<Samples> {
        let place = Place {
            inputs: &[each_node(|node| stock[node].max(0.0))],
            ..Place::new(anchor, offsets)
        };
        self.stock_curves().flat_map(|curve| curve.stock_margins(place)).collect()
    }

    /// Each kink's margin at one share of a span.
    fn margins_at(&self, span: Span, share: f64, stock: f64) -> Vec<Samples> {
        self.margins(span.time(share), &[0.0; NODES], &[stock; NODES])
    }

    /// The nodes around the first kink that a leg passes. One that it starts on does not count.
    fn bracket_kink(&self, leg: &Leg, own_start: f64, is_on_kink: bool) -> Option<Bracket> {
        let inside = self.margins(leg.panel.anchor, &leg.panel.offsets, &leg.own);
        if inside.is_empty() {
            return None;
        }
        let first = self.margins_at(leg.panel.span, 0.0, own_start);
        let last = self.margins_at(leg.panel.span, 1.0, leg.end.own);
        let shares = Span::new([0.0, 1.0], None).panel().offsets;
        let brackets = (0..inside.len()).filter_map(|kink| {
            let mut samples = Vec::with_capacity(NODES + 2);
            if !is_on_kink {
                samples.push(Sample { at: 0.0, value: first[kink][0] });
            }
            samples.extend(
                shares.into_iter().zip(inside[kink]).map(|(at, value)| Sample { at, value }),
            );
            samples.push(Sample { at: 1.0, value: last[kink][0] });
            let pair = samples.windows(2).find(|pair| pair[0].value * pair[1].value < 0.0)?;
            Some(Bracket { kink, before: pair[0], after: pair[1] })
        });
        brackets.min_by(|one, other| one.before.at.total_cmp(&other.before.at))
    }

    /// The share of a panel's span at which the stock meets a kink. A panel that ends near the kink
    /// has all its nodes before it, so secants converge fast.
    fn locate_kink(
        &self,
        bracket: Bracket,
        span: Span,
        start: Stocks,
        smoothing: Smoothing,
    ) -> Result<f64, TooWide> {
        let Bracket { kink, before: mut older, after: mut newer } = bracket;
        for _ in 0..MOST_SECANTS {
            let share =
                newer.at - newer.value * (newer.at - older.at) / (newer.value - older.value);
            if (share - newer.at).abs() < KINK_FOUND {
                return Ok(share.min(1.0));
            }
            if !(share > 0.0 && share < FURTHEST_SECANT) {
                break;
            }
            let Ok(Some(part)) = self.solve(&span.part(0.0, share).panel(), start, smoothing)
            else {
                break;
            };
            older = newer;
            newer =
                Sample { at: share, value: self.margins_at(span, share, part.end.own)[kink][0] };
        }
        Err(TooWide)
    }

    /// The next smooth stretch on the way from one time to another.
    fn span(
        &self,
        curves: &[&Curve],
        from: f64,
        to: f64,
        is_empty: bool,
    ) -> Result<(f64, Span), Fault> {
        let passed = self.breaks.iter().copied().filter(|time| (time - from) * (to - time) > 0.0);
        let nearest = passed.fold(to, |nearest, time| {
            if (time - from).abs() < (nearest - from).abs() { time } else { nearest }
        });
        let (mut stop, mut pole) =
            smooth_until(curves, from, self.discount.tame_until(from, nearest)?)?;
        if is_empty && self.stock_curves().any(|curve| curve.has_root_at_no_stock(from)) {
            match pole {
                Some(Pole { at, .. }) if at == from => {}
                Some(_) => {
                    (stop, pole) = (0.5 * (from + stop), Some(Pole { at: from, power: 0.0 }))
                }
                None => pole = Some(Pole { at: from, power: 0.0 }),
            }
        }
        Ok((stop, Span::new([from, stop], pole)))
    }

    /// Follows both stores' stock from one time to another, adds the legs, and gives the last stock.
    pub fn run(
        &self,
        [from, to]: [f64; 2],
        stock: Stocks,
        legs: &mut Vec<Leg>,
    ) -> Result<Stocks, Fault> {
        let own = [
            self.demand,
            self.production,
            Some(self.deterioration),
            Some(self.holding_cost),
            self.rented,
        ];
        let curves: Vec<&Curve> =
            own.into_iter().flatten().chain(self.others.iter().copied()).collect();
        let power = if to < from {
            self.vanishing_power(from - INTO_PHASE * (from - to), stock.own)?
        } else {
            0.0
        };
        let mut run = Run {
            flow: self,
            smoothing: Smoothing { power },
            legs,
            time: from,
            stock,
            sums: Default::default(),
            decayed: 0.0,
            next_kink: None,
            is_on_kink: false,
            kinks: 0,
            faults: 0,
        };
        while run.time != to {
            let until = run.next_kink.unwrap_or(to);
            let (stop, span) = self.span(&curves, run.time, until, run.stock.own == 0.0)?;
            run.cover(span, stop)?;
        }
        Ok(run.stock)
    }
}

/// A phase while it is being followed.
struct Run<'a> {
    flow: &'a Flow<'a>,
    smoothing: Smoothing,
    legs: &'a mut Vec<Leg>,
    time: f64,
    stock: Stocks,
    /// The integrals that each panel must resolve.
    sums: [Sum; 3],
    decayed: f64,
    /// The time of a kink that lies ahead, once it has been found.
    next_kink: Option<f64>,
    is_on_kink: bool,
    kinks: usize,
    /// The faults forgiven in the current span.
    faults: usize,
}

impl Run<'_> {
    /// Follows a span to `stop`, unless a kink turns up on the way.
    fn cover(&mut self, span: Span, stop: f64) -> Result<(), Fault> {
        let known_kink = self.next_kink;
        let mut march = March::new(span);
        self.faults = 0;
        while !march.is_finished() && self.next_kink == known_kink {
            march.step(&mut |panel| self.try_panel(panel, stop))?;
        }
        if self.next_kink == known_kink {
            self.time = stop;
        }
        if self.next_kink == Some(self.time) {
            self.next_kink = None;
            self.is_on_kink = true;
        }
        Ok(())
    }

    /// Adds the panel's leg, or notes a kink in it. `false` if the panel must be halved.
    fn try_panel(&mut self, panel: &Panel, stop: f64) -> Result<bool, Fault> {
        let leg = match self.flow.solve(panel, self.stock, self.smoothing) {
            Ok(Some(leg)) => leg,
            Ok(None) => return Ok(false),
            Err(fault) if self.faults == MOST_FAULTS => return Err(fault),
            Err(_) => {
                self.faults += 1;
                return Ok(false);
            }
        };
        if self.next_kink.is_none()
            && let Some(bracket) = self.flow.bracket_kink(&leg, self.stock.own, self.is_on_kink)
        {
            let Ok(share) = self.flow.locate_kink(bracket, panel.span, self.stock, self.smoothing)
            else {
                return Ok(false);
            };
            self.next_kink =
                Some(panel.span.time(share).clamp(self.time.min(stop), self.time.max(stop)));
            self.kinks += 1;
            return if self.kinks < MOST_KINKS { Ok(true) } else { Err(Fault::Unresolved) };
        }
        self.offer(leg)
    }

    /// Adds a leg, if its integrals are accurate.
    fn offer(&mut self, leg: Leg) -> Result<bool, Fault> {
        let panel = &leg.panel;
        let moved = each_node(|node| leg.sold[node] + leg.made[node]);
        for (sum, rate) in self.sums.iter_mut().zip([&leg.held, &leg.spoiled, &moved]) {
            if !sum.offer(panel, rate, FOR_TOTALS) {
                return Ok(false);
            }
        }
        self.sums.iter_mut().for_each(Sum::accept);
        self.decayed += panel.integral(&self.flow.deterioration.on(panel)?).abs();
        self.stock = leg.end;
        self.time = panel.span.time(1.0);
        self.is_on_kink = false;
        self.legs.push(leg);
        if self.decayed < MOST_DECAY && self.stock.total() < MOST_STOCK {
            Ok(true)
        } else {
            Err(Fault::Overflow)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stock_cycle::rate::Rate;
    use crate::stock_cycle::testing::{assert_close, curve};

    /// The stock at time 0 that runs out at time 2.
    fn opening(demand: &str, decay: f64) -> Result<f64, Fault> {
        let demand = curve(Rate::Demand, demand);
        let flow = Flow {
            demand: Some(&demand),
            production: None,
            deterioration: &Curve::constant(decay),
            holding_cost: &Curve::constant(1.0),
            rented: None,
            others: &[],
            breaks: &[],
            discount: Discount::default(),
        };
        Ok(flow.run([2.0, 0.0], Stocks::default(), &mut Vec::new())?.own)
    }

    #[test]
    fn demand_that_is_linear_in_the_stock_acts_as_decay() {
        assert_close(opening("10 + 0.3 I", 0.2).unwrap(), 20.0 * 1.0_f64.exp_m1());
    }

    #[test]
    fn demand_that_is_a_root_of_the_stock_empties_it_along_a_parabola() {
        // √I falls by 3 in each unit of time.
        assert_close(opening("6 sqrt(I)", 0.0).unwrap(), 36.0);
    }

    #[test]
    fn a_kink_in_the_stock_is_passed_with_no_loss_of_digits() {
        // Going back, the stock reaches 5 after one unit of time, and then grows by e.
        assert_close(opening("max(5, I)", 0.0).unwrap(), 5.0 * std::f64::consts::E);
    }

    #[test]
    fn demand_in_proportion_to_the_stock_never_empties_it() {
        assert!(matches!(opening("2 I", 0.0), Err(Fault::NeverRunsOut)));
    }
}
