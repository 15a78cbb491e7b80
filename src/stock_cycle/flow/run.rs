//! Follows the stock through a phase, panel by panel.

use super::equation::{Flow, Leg, Stocks};
use super::smoothing::Smoothing;
use super::trace::Trace;
use crate::numeric::quadrature::{FOR_TOTALS, March, Panel, Pole, Span, Sum, each_node};
use crate::stock_cycle::curve::{Curve, smooth_until};
use crate::stock_cycle::fault::Fault;

/// A stock that passes more kinks than this is chattering along one.
const MOST_KINKS: usize = 200;
/// A first guess over a wide panel may stray to where a rate makes no sense, so this many faults
/// are forgiven.
const MOST_FAULTS: usize = 3;
/// With more decay than this, what is left of a delivery is lost in rounding.
const MOST_DECAY: f64 = 300.0;
/// The tolerance of a panel where demand follows the stock, since an error then grows with it.
const WITH_FEEDBACK: f64 = 1e-9;
/// Bounds the memory and the time of one phase. It is enough for a thousand seasons.
const MOST_LEGS: usize = 3000;
/// A stock beyond this has run away, and its costs would soon overflow.
const MOST_STOCK: f64 = 1e60;

impl<'a> Flow<'a> {
    /// Whether anything is sold or made at a time. If not, an empty shelf stays empty.
    fn moves_stock_at(&self, time: f64) -> bool {
        [self.demand, self.production]
            .into_iter()
            .flatten()
            .any(|rate| rate.with_stock(time, 1.0) != 0.0)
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
        let has_root = |curve: &Curve| curve.has_root_at_no_stock(from);
        if is_empty && self.stock_curves().any(has_root) && self.moves_stock_at(0.5 * (from + stop))
        {
            match pole {
                Some(Pole { at, .. }) if at == from => {}
                // A span can follow one pole, so the other waits for the next.
                Some(_) => {
                    (stop, pole) = (0.5 * (from + stop), Some(Pole { at: from, power: 0.0 }))
                }
                None => pole = Some(Pole { at: from, power: 0.0 }),
            }
        }
        Ok((stop, Span::new([from, stop], pole)))
    }

    /// Follows both stores' stock from one time to another.
    pub fn run(&'a self, span: [f64; 2], stock: Stocks) -> Result<Trace<'a>, Fault> {
        self.run_until(span, stock, &|_, _| false)
    }

    /// The same, but it may stop early once the time and the own store's stock are `far_enough`.
    pub fn run_until(
        &'a self,
        [from, to]: [f64; 2],
        stock: Stocks,
        far_enough: &dyn Fn(f64, f64) -> bool,
    ) -> Result<Trace<'a>, Fault> {
        let own = [
            self.demand,
            self.production,
            Some(self.deterioration),
            Some(self.holding_cost),
            self.rented,
        ];
        let curves: Vec<&Curve> =
            own.into_iter().flatten().chain(self.others.iter().copied()).collect();
        let is_emptying = to < from && self.production.is_none() && self.rented.is_none();
        let smoothing = match self.demand.filter(|demand| is_emptying && demand.uses_stock()) {
            Some(demand) => Smoothing::of_demand(demand, [to, from], stock.own)?,
            None => Smoothing::NONE,
        };
        let mut run = Run {
            flow: self,
            smoothing,
            far_enough,
            is_far_enough: false,
            legs: Vec::new(),
            time: from,
            stock,
            sums: Default::default(),
            decayed: 0.0,
            next_kink: None,
            is_on_kink: false,
            kinks: 0,
            faults: 0,
        };
        while run.time != to && !run.is_far_enough {
            let until = run.next_kink.unwrap_or(to);
            let (stop, span) = self.span(&curves, run.time, until, run.stock.own == 0.0)?;
            run.cover(span, stop)?;
        }
        Ok(Trace { flow: self, smoothing, legs: run.legs, times: [from, run.time], end: run.stock })
    }
}

/// A phase while it is being followed.
struct Run<'a> {
    flow: &'a Flow<'a>,
    smoothing: Smoothing,
    far_enough: &'a dyn Fn(f64, f64) -> bool,
    is_far_enough: bool,
    legs: Vec<Leg>,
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
            if self.is_far_enough {
                return Ok(());
            }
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
            && let Some(bracket) = self.flow.bracket_kink(&leg, self.is_on_kink)
        {
            let Ok(share) = self.flow.locate_kink(bracket, &leg, self.smoothing) else {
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
        let is_fed_back = self.flow.demand.is_some_and(Curve::uses_stock);
        let tolerance = if is_fed_back { WITH_FEEDBACK } else { FOR_TOTALS };
        for (sum, rate) in self.sums.iter_mut().zip([&leg.held, &leg.spoiled, &moved]) {
            if !sum.offer(panel, rate, tolerance) {
                return Ok(false);
            }
        }
        self.sums.iter_mut().for_each(Sum::accept);
        self.decayed += leg.decay;
        self.stock = leg.end;
        self.time = panel.span.time(1.0);
        self.is_on_kink = false;
        self.is_far_enough = (self.far_enough)(self.time, self.stock.own);
        self.legs.push(leg);
        if self.legs.len() > MOST_LEGS {
            Err(Fault::Unresolved)
        } else if self.decayed < MOST_DECAY && self.stock.total() < MOST_STOCK {
            Ok(true)
        } else {
            Err(Fault::Overflow)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stock_cycle::testing::{assert_close, curve};
    use crate::stock_cycle::{Discount, Rate};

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
        Ok(flow.run([2.0, 0.0], Stocks::default())?.end.own)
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
    fn a_root_of_the_stock_still_sells_before_demand_has_ended() {
        // √I falls by 3 in each unit of time until 1.
        assert_close(opening("if(t < 1, 6 sqrt(I), 0)", 0.0).unwrap(), 9.0);
    }

    #[test]
    fn demand_in_proportion_to_the_stock_never_empties_it() {
        assert!(matches!(opening("2 I", 0.0), Err(Fault::NeverRunsOut)));
    }
}
