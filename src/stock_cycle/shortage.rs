//! The shortage phase: demand integrated against the share of buyers who wait.

use super::curve::{Curve, smooth_until};
use super::discount::Discount;
use super::fault::Fault;
use super::shelf::Shelf;
use crate::formula::Place;
use crate::numeric::budget;
use crate::numeric::quadrature::{FOR_TOTALS, Span, Sum, each_node, march, times};
use crate::numeric::special::{log_ratio, log_remainder};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

/// The work of one panel, in units of the budget.
const PANEL_WORK: i64 = 16;
/// A proof goes back and forth between the ends and the middles of some regions.
const RECENT_DELIVERIES: usize = 12;

/// The share `β(w)` of buyers who stay when they must wait `w`.
#[derive(Clone)]
pub enum Backlog {
    /// `1 / (1 + δw)`, which needs a constant demand.
    Reciprocal(f64),
    Curve(Curve),
}

/// What happens between a stock-out and the next delivery.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shortage {
    pub backlogged: f64,
    pub lost: f64,
    /// Units backlogged times the time that each waits.
    pub waited: f64,
}

/// The buyers who come between two times, whether or not they stay.
#[derive(Clone, Copy)]
pub struct Arrivals {
    pub units: f64,
    /// Their waits until the second time, summed.
    pub waits: f64,
}

impl Shortage {
    /// A shortage of the given length, with constant demand and the share `1 / (1 + δw)`.
    pub fn reciprocal(demand: f64, impatience: f64, length: f64) -> Self {
        let remainder = log_remainder(impatience * length);
        let waited = demand * length * (length * remainder);
        let backlogged = demand * length * log_ratio(impatience * length, remainder);
        Self { backlogged, lost: impatience * waited, waited }
    }

    /// A shortage in which the same share of all arrivals waits.
    fn shared(share: f64, Arrivals { units, waits }: Arrivals) -> Self {
        Self { backlogged: share * units, lost: (1.0 - share) * units, waited: share * waits }
    }
}

impl Backlog {
    pub fn at(&self, wait: f64) -> Result<f64, Fault> {
        match self {
            Backlog::Reciprocal(impatience) => Ok(1.0 / (1.0 + impatience * wait)),
            Backlog::Curve(curve) => curve.at(wait),
        }
    }
}

/// The buyers who find no stock.
#[derive(Clone)]
pub struct Buyers {
    pub demand: Curve,
    pub backlog: Backlog,
    /// It weighs what is lost and what is waited, but not the backlog.
    discount: Discount,
    /// What is kept between policies, unless a closed form needs nothing.
    memory: Option<Rc<Memory>>,
}

struct Memory {
    /// The demand held at a cost of 1, whose table gives its first two moments.
    arrivals: Shelf,
    /// For each recent delivery, the latest first: the shortage from each knot before it, going back.
    knots: RefCell<VecDeque<Vec<Knot>>>,
}

impl Memory {
    fn of(demand: &Curve) -> Rc<Self> {
        let arrivals = Shelf::new(demand.clone(), Curve::constant(0.0), Curve::constant(1.0));
        Rc::new(Memory { arrivals, knots: RefCell::default() })
    }
}

#[derive(Clone, Copy)]
struct Knot {
    time: f64,
    wait: f64,
    shortage: Shortage,
}

/// The knots of a delivery, which becomes the latest. A new one takes the room of the oldest.
fn knots_before(recent: &mut VecDeque<Vec<Knot>>, delivery: f64) -> &mut Vec<Knot> {
    let known = recent.iter().position(|knots| knots[0].time == delivery);
    let knots = known.and_then(|index| recent.remove(index)).unwrap_or_else(|| {
        let oldest = (recent.len() == RECENT_DELIVERIES).then(|| recent.pop_back()).flatten();
        let mut knots = oldest.unwrap_or_default();
        knots.clear();
        knots.push(Knot { time: delivery, wait: 0.0, shortage: Shortage::default() });
        knots
    });
    recent.push_front(knots);
    &mut recent[0]
}

impl Buyers {
    #[inline(always)]
    pub fn new(demand: Curve, backlog: Backlog) -> Self {
        let is_typed =
            matches!(demand, Curve::Typed(_)) || matches!(backlog, Backlog::Curve(Curve::Typed(_)));
        let memory = is_typed.then(|| Memory::of(&demand));
        Self { demand, backlog, discount: Discount::default(), memory }
    }

    /// The same buyers, with their losses and waits at their present worth.
    pub fn discounted(&self, discount: Discount) -> Self {
        Self {
            demand: self.demand.clone(),
            backlog: self.backlog.clone(),
            discount,
            memory: Some(Memory::of(&self.demand)),
        }
    }

    #[inline(always)]
    pub fn arrivals(&self, start: f64, end: f64) -> Result<Arrivals, Fault> {
        let length = if end > start { end - start } else { 0.0 };
        match (self.demand.shifted(start, length), &self.memory) {
            (None, Some(memory)) => {
                let stock = memory.arrivals.stock(start, end)?;
                let waits = (length * stock.sold - stock.holding_cost).max(0.0);
                Ok(Arrivals { units: stock.sold, waits })
            }
            (terms, _) => {
                let [a, b, c] = terms.unwrap_or_default();
                Ok(Arrivals {
                    units: length * (a + b / 2.0 + c / 3.0),
                    waits: length * length * (a / 2.0 + b / 6.0 + c / 12.0),
                })
            }
        }
    }

    /// The phase from a stock-out at `start` to the delivery at `end`.
    #[inline(always)]
    pub fn shortage(&self, start: f64, end: f64) -> Result<Shortage, Fault> {
        match (&self.backlog, &self.memory) {
            _ if end <= start => Ok(Shortage::default()),
            (Backlog::Reciprocal(impatience), _) => {
                Ok(Shortage::reciprocal(self.demand.at(0.0)?, *impatience, end - start))
            }
            (Backlog::Curve(share), Some(memory))
                if share.level().is_none() || self.discount.0 != 0.0 =>
            {
                self.by_quadrature(
                    share,
                    knots_before(&mut memory.knots.borrow_mut(), end),
                    start,
                    end,
                )
            }
            (Backlog::Curve(share), _) => {
                let arrivals = self.arrivals(start, end)?;
                Ok(Shortage::shared(share.at(0.0)?, arrivals))
            }
        }
    }

    /// Goes back from the delivery, knot by knot. A search tries many stock-outs for one delivery,
    /// so the knots that were passed are kept.
    fn by_quadrature(
        &self,
        share: &Curve,
        knots: &mut Vec<Knot>,
        start: f64,
        end: f64,
    ) -> Result<Shortage, Fault> {
        let mut knot = knots[knots.partition_point(|knot| knot.time > start) - 1];
        loop {
            knot = self.next_knot(share, knot, start, end)?;
            if knot.time <= start {
                return Ok(knot.shortage);
            }
            knots.push(knot);
        }
    }

    /// The next earlier time at which the demand or the share stops being smooth, or else `start`.
    fn next_knot(&self, share: &Curve, from: Knot, start: f64, end: f64) -> Result<Knot, Fault> {
        let (earliest, time_pole) =
            smooth_until(&[&self.demand], from.time, self.discount.tame_until(from.time, start)?)?;
        let (longest, wait_pole) = smooth_until(&[share], from.wait, f64::INFINITY)?;
        let (time, wait) = if longest < end - earliest {
            ((end - longest).max(earliest), longest)
        } else {
            (earliest, (end - earliest).max(from.wait))
        };
        // Of the time and the wait, the smaller keeps more digits, and the other follows from it.
        let over_time = match (time_pole, wait_pole) {
            (Some(pole), None) => time - pole.at < 2.0 * (from.time - time),
            (None, Some(_)) => false,
            _ => time < from.wait,
        };
        let span = if over_time {
            Span::new([time, from.time], time_pole)
        } else {
            Span::new([from.wait, wait], wait_pole)
        };
        let shortage = self.extended(from.shortage, share, span, over_time, end)?;
        Ok(Knot { time, wait, shortage })
    }

    /// A shortage with the buyers of one more span, which is of times or else of waits until `end`.
    fn extended(
        &self,
        so_far: Shortage,
        share: &Curve,
        span: Span,
        over_time: bool,
        end: f64,
    ) -> Result<Shortage, Fault> {
        let Shortage { backlogged, lost, waited } = so_far;
        let mut sums = [backlogged + lost, backlogged, lost, waited].map(Sum::after);
        march::<Fault>(span, &mut |panel| {
            if !budget::spend(PANEL_WORK) {
                return Err(Fault::Unresolved);
            }
            let mirrored = each_node(|node| -panel.offsets[node]);
            let own = Place::new(panel.anchor, &panel.offsets);
            let other = Place::new(end - panel.anchor, &mirrored);
            let (clock, waiting) = if over_time { (own, other) } else { (other, own) };
            let (arrivals, [stay, leave]) = (self.demand.around(clock)?, share.and_rest(waiting)?);
            let stayers = times(&arrivals, &stay);
            let [arrived, backlogged, lost, waited] = &mut sums;
            let come = each_node(|node| clock.anchor + clock.offset[node]);
            let waits = each_node(|node| {
                stayers[node]
                    * self.discount.annuity(come[node], waiting.anchor + waiting.offset[node])
            });
            let is_accurate = arrived.offer(panel, &arrivals, FOR_TOTALS)
                && backlogged.offer(panel, &stayers, FOR_TOTALS)
                && waited.offer(panel, &waits, FOR_TOTALS);
            if is_accurate {
                let worth = self.discount.on(&come);
                lost.pending =
                    panel.integral(&each_node(|node| worth[node] * arrivals[node] * leave[node]));
                sums.iter_mut().for_each(Sum::accept);
            }
            Ok(is_accurate)
        })?;
        let [_, backlogged, lost, waited] = sums.map(|sum| sum.total);
        Ok(Shortage { backlogged, lost, waited })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stock_cycle::rate::Rate;
    use crate::stock_cycle::testing::{assert_close, curve};

    #[test]
    fn a_reciprocal_share_matches_the_closed_form_by_both_methods() {
        for backlog in
            [Backlog::Reciprocal(0.5), Backlog::Curve(curve(Rate::Backlog, "1 / (1 + 0.5 w)"))]
        {
            let shortage = Buyers::new(Curve::constant(10.0), backlog).shortage(1.0, 3.0).unwrap();
            let backlogged = 20.0 * std::f64::consts::LN_2;
            assert_close(shortage.backlogged, backlogged);
            assert_close(shortage.lost, 20.0 - backlogged);
            assert_close(shortage.waited, 2.0 * (20.0 - backlogged));
        }
    }

    #[test]
    fn the_few_who_leave_keep_their_digits() {
        let backlog = Backlog::Curve(curve(Rate::Backlog, "exp(-1e-13 w)"));
        let shortage = Buyers::new(Curve::constant(1.0), backlog).shortage(0.0, 2.0).unwrap();
        assert_close(1e13 * shortage.lost, 2.0);
    }

    #[test]
    fn a_constant_share_splits_a_rising_demand() {
        let buyers = Buyers::new(Curve::linear(0.0, 2.0), Backlog::Curve(Curve::constant(0.75)));
        let shortage = buyers.shortage(0.0, 3.0).unwrap();
        // ∫ 2t dt and ∫ 2t (3 - t) dt are both 9.
        assert_close(shortage.lost, 2.25);
        assert_close(shortage.waited, 6.75);
    }
}
