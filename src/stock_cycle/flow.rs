//! The stock equation in full, `I' = P(t, I) - D(t, I) - θ(t) I`, followed forward or backward.
//!
//! Each panel is solved by Picard's iteration on its nodes, which is Gauss collocation. The stock is
//! then known where quadrature needs it, so any cost along the way is a weighted sum. A crate's
//! Runge–Kutta steps would give neither that, nor poles, nor the smoothness that the search needs.

use super::curve::smooth_until;
use super::{Curve, Discount, Fault};
use crate::formula::Place;
use crate::numeric::quadrature::{
    FOR_TOTALS, March, NODES, Panel, Pole, Samples, Span, Sum, each_node, times,
};
use crate::numeric::{budget, special};
use std::f64::consts::LN_2;

const MOST_ITERATIONS: usize = 30;
const MOST_KINKS: usize = 200;
/// With more decay than this, next to nothing of a delivery is left.
const MOST_DECAY: f64 = 60.0;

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
    /// Both stores' stock at the panel's end.
    pub end: [f64; 2],
}

/// A panel must be halved before anything can be told from it.
struct TooWide;

/// A quantity on a panel, from its value at the start and its slope. `None` if it does not settle.
fn iterate(
    panel: &Panel,
    start: f64,
    slope: &mut dyn FnMut(&Samples) -> Result<Samples, Fault>,
) -> Result<Option<(Samples, f64)>, Fault> {
    let mut values = [start; NODES];
    for _ in 0..MOST_ITERATIONS {
        if !budget::spend(5) {
            return Err(Fault::Unresolved);
        }
        let slopes = slope(&values)?;
        let (rises, mut change, mut size) = (panel.running(&slopes), 0.0, start.abs());
        for (value, rise) in values.iter_mut().zip(rises) {
            change += (start + rise - *value).abs();
            size += rise.abs();
            *value = start + rise;
        }
        if change <= 1e-11 * size {
            return Ok(Some((values, start + panel.integral(&slopes))));
        }
    }
    Ok(None)
}

fn place<'a>(panel: &'a Panel, stock: &'a [Samples; 1]) -> Place<'a, Samples> {
    Place { inputs: stock, ..Place::new(panel.anchor, &panel.offsets) }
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
            [0.0, 1e-100, 2e-100].map(|stock| demand.with_stock(time, stock));
        match libm::log(more / little) / LN_2 {
            power if none == 0.0 && power > 0.0 && power < 0.999 => Ok(power),
            _ if none == 0.0
                && stock == 0.0
                && little <= 1e-95
                && demand.with_stock(time, 1.0) > 0.0 =>
            {
                Err(Fault::NeverRunsOut)
            }
            _ => Ok(0.0),
        }
    }

    fn solve(
        &self,
        panel: &Panel,
        [own_start, rented_start]: [f64; 2],
        power: f64,
    ) -> Result<Option<Leg>, Fault> {
        let decay = self.deterioration.on(panel)?;
        let on = |curve: Option<&Curve>, stock: &Samples| match curve {
            Some(curve) => curve.around(place(
                panel,
                &[each_node(|node| if stock[node] > 0.0 { stock[node] } else { 0.0 })],
            )),
            None => Ok([0.0; NODES]),
        };
        let fixed =
            |curve: Option<&Curve>| on(curve.filter(|curve| !curve.uses_stock()), &[0.0; NODES]);
        let (mut sold, mut made) = (fixed(self.demand)?, fixed(self.production)?);
        let raised = |value: f64, exponent: f64| {
            if power == 0.0 { value } else { special::power(value.max(0.0), exponent).max(1e-200) }
        };
        let (is_drawn, back) = (f64::from(self.rented.is_none()), 1.0 / (1.0 - power));
        let start = if own_start == 0.0 { 0.0 } else { raised(own_start, 1.0 - power) };
        let solved = iterate(panel, start, &mut |values| {
            let stock =
                if power == 0.0 { *values } else { each_node(|node| raised(values[node], back)) };
            for (rate, curve) in [(&mut sold, self.demand), (&mut made, self.production)] {
                if curve.is_some_and(Curve::uses_stock) {
                    *rate = on(curve, &stock)?;
                }
            }
            let slopes =
                each_node(|node| made[node] - is_drawn * sold[node] - decay[node] * stock[node]);
            let factor = |node: usize| {
                if stock[node] > 1e-200 {
                    values[node] / stock[node]
                } else {
                    libm::pow(1e-200, -power)
                }
            };
            Ok(if power == 0.0 {
                slopes
            } else {
                each_node(|node| (1.0 - power) * factor(node) * slopes[node])
            })
        })?;
        let Some((values, own_end)) = solved else { return Ok(None) };
        let own = each_node(|node| raised(values[node], back));
        let (mut spoiled, mut second) = (times(&decay, &own), ([0.0; NODES], rented_start));
        if let Some(decay) = self.rented.map(|curve| curve.on(panel)).transpose()? {
            let solved = iterate(panel, rented_start, &mut |stock| {
                Ok(each_node(|node| -sold[node] - decay[node] * stock[node]))
            })?;
            let Some(solved) = solved else { return Ok(None) };
            (spoiled, second) =
                (each_node(|node| spoiled[node] + decay[node] * solved.0[node]), solved);
        }
        let held = times(&on(Some(self.holding_cost), &own)?, &own);
        let end = [raised(own_end, back), second.1];
        Ok(Some(Leg {
            panel: panel.clone(),
            own,
            rented: second.0,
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

    /// The share of a leg at which the stock first passes a kink.
    fn first_kink(
        &self,
        leg: &Leg,
        start: [f64; 2],
        power: f64,
        is_on_kink: bool,
    ) -> Result<Option<f64>, TooWide> {
        let span = leg.panel.span;
        let at =
            |share: f64, stock: f64| self.margins(span.time(share), &[0.0; NODES], &[stock; NODES]);
        let inside = self.margins(leg.panel.anchor, &leg.panel.offsets, &leg.own);
        if inside.is_empty() {
            return Ok(None);
        }
        let (first, last, shares) =
            (at(0.0, start[0]), at(1.0, leg.end[0]), Span::new([0.0, 1.0], None).panel().offsets);
        let crossings = (0..inside.len()).filter_map(|kink| {
            let opening = (!is_on_kink).then_some((0.0, first[kink][0]));
            let samples: Vec<(f64, f64)> = opening
                .into_iter()
                .chain(shares.into_iter().zip(inside[kink]))
                .chain([(1.0, last[kink][0])])
                .collect();
            samples
                .windows(2)
                .find(|pair| pair[0].1 * pair[1].1 < 0.0)
                .map(|pair| (kink, pair[0], pair[1]))
        });
        let Some((kink, mut older, mut newer)) =
            crossings.min_by(|one, other| one.1.0.total_cmp(&other.1.0))
        else {
            return Ok(None);
        };
        // A panel that ends near the kink has all its nodes before it, so secants converge fast.
        for _ in 0..12 {
            let share = newer.0 - newer.1 * (newer.0 - older.0) / (newer.1 - older.1);
            if (share - newer.0).abs() < 1e-10 {
                return Ok(Some(share.min(1.0)));
            }
            let part = (share > 0.0 && share < 1.01)
                .then(|| self.solve(&span.part(0.0, share).panel(), start, power));
            let end = part.and_then(Result::ok).flatten().ok_or(TooWide)?.end[0];
            (older, newer) = (newer, (share, at(share, end)[kink][0]));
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
        [mut time, to]: [f64; 2],
        mut stock: [f64; 2],
        legs: &mut Vec<Leg>,
    ) -> Result<[f64; 2], Fault> {
        let own = [
            self.demand,
            self.production,
            Some(self.deterioration),
            Some(self.holding_cost),
            self.rented,
        ];
        let curves: Vec<&Curve> =
            own.into_iter().flatten().chain(self.others.iter().copied()).collect();
        let power = if to < time {
            self.vanishing_power(time - 0.013 * (time - to), stock[0])?
        } else {
            0.0
        };
        let (mut sums, mut decayed, mut kinks) = ([Sum::default(); 3], 0.0, 0);
        let (mut kink, mut is_on_kink): (Option<f64>, bool) = (None, false);
        while time != to {
            let (stop, span) = self.span(&curves, time, kink.unwrap_or(to), stock[0] == 0.0)?;
            let (mut march, known, mut faults) = (March::new(span), kink, 0);
            while !march.is_finished() && kink == known {
                march.step::<Fault>(&mut |panel| {
                    // A first guess over a wide panel may stray to where a rate makes no sense.
                    let leg = match self.solve(panel, stock, power) {
                        Ok(Some(leg)) => leg,
                        Err(fault) if faults == 3 => return Err(fault),
                        outcome => {
                            faults += usize::from(outcome.is_err());
                            return Ok(false);
                        }
                    };
                    match if known.is_none() {
                        self.first_kink(&leg, stock, power, is_on_kink)
                    } else {
                        Ok(None)
                    } {
                        Err(TooWide) => return Ok(false),
                        Ok(None) => {}
                        Ok(Some(share)) => {
                            (kink, kinks) = (
                                Some(panel.span.time(share).clamp(time.min(stop), time.max(stop))),
                                kinks + 1,
                            );
                            return if kinks < MOST_KINKS {
                                Ok(true)
                            } else {
                                Err(Fault::Unresolved)
                            };
                        }
                    }
                    let moved = each_node(|node| leg.sold[node] + leg.made[node]);
                    if !sums
                        .iter_mut()
                        .zip([&leg.held, &leg.spoiled, &moved])
                        .all(|(sum, rate)| sum.offer(panel, rate, FOR_TOTALS))
                    {
                        return Ok(false);
                    }
                    sums.iter_mut().for_each(Sum::accept);
                    decayed += panel.integral(&self.deterioration.on(panel)?).abs();
                    (stock, time, is_on_kink) = (leg.end, panel.span.time(1.0), false);
                    legs.push(leg);
                    if decayed < MOST_DECAY && stock[0] + stock[1] < 1e60 {
                        Ok(true)
                    } else {
                        Err(Fault::Overflow)
                    }
                })?;
            }
            if kink == known {
                time = stop;
            }
            if kink == Some(time) {
                (kink, is_on_kink) = (None, true);
            }
        }
        Ok(stock)
    }
}
