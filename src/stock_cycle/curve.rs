//! A rate over time, with the pieces on which it is smooth and makes sense.

use super::fault::Fault;
use super::rate::Rate;
use crate::formula::{Enclosure, Number, Place, Studied, Tape};

use crate::numeric::interval::Interval;
use crate::numeric::quadrature::{Panel, Pole, Samples, Span, each_node};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// A curve is followed through this many pieces: some 5000 periods of a wave.
const MOST_PIECES: usize = 12_000;
/// At a lower power than this, a pole has no integral that can be computed.
const LOWEST_POWER: f64 = -0.991;
/// A share that rises by less than this has only been rounded.
const RISE_SLACK: f64 = 1e-13;
/// A rate that touches zero may miss it by this share of its size, through rounding.
const SLACK_BELOW: f64 = 1e-11;
/// Caps that size, so that an infinite one does not excuse everything.
const LARGEST_SIZE: f64 = 1e300;
/// A share that touches 1 may pass it by this much.
const SLACK_ABOVE: f64 = 1e-12;
/// Above this share, subtracting it from 1 would lose digits that matter.
const NEARLY_ALL: f64 = 0.999;
/// A landmark within this share of a span's end is that end, found before.
const LANDMARK_HAIR: f64 = 1e-9;
/// Just over a quarter, so that a piece beside a feature is halved twice.
const WIDE_SHARE: f64 = 0.26;
/// Each piece before an expiry date stops short of it by this share.
const EXPIRY_MARGIN: f64 = 1.0 / 8.0;
/// Within this share of an expiry date, the time has too few digits to go on.
const EXPIRY_REACHED: f64 = 1e-10;
/// The shares of a piece at which its sense is checked: not round, so as to miss its zeros.
const PROBES: [f64; 2] = [0.37, 0.71];

/// A rate, at one set of values.
#[derive(Clone)]
pub enum Curve {
    /// `c₀ + c₁t + c₂t²`, known to make sense. Decay and holding cost are at most linear.
    Polynomial([f64; 3]),
    Typed(Rc<Typed>),
}

/// A formula's curve. Its pieces are found from 0 on, as far as they are asked for.
pub struct Typed {
    rate: Rate,
    pub(super) formula: Studied,
    /// A typical length of time.
    scale: f64,
    pieces: RefCell<Vec<Piece>>,
    /// The largest value seen, beside which rounding errors are judged.
    peak: Cell<f64>,
}

/// A stretch of time that holds no kink, step or hidden peak.
#[derive(Clone, Copy)]
struct Piece {
    start: f64,
    end: f64,
    pole: Option<Pole>,
    /// Whether it ends on a feature of the formula.
    is_marked: bool,
    /// Whether the rate is zero throughout.
    is_nil: bool,
    fault: Option<Fault>,
}

impl Curve {
    pub const fn constant(value: f64) -> Self {
        Curve::Polynomial([value, 0.0, 0.0])
    }

    pub const fn linear(at_zero: f64, slope: f64) -> Self {
        Curve::Polynomial([at_zero, slope, 0.0])
    }

    /// A polynomial with no negative coefficient makes sense at all times, and has faster arithmetic.
    pub fn of(rate: Rate, tape: Tape, scale: f64) -> Self {
        let is_safe = |terms: &[f64; 3]| match rate {
            Rate::Backlog => matches!(terms, [0.0..=1.0, 0.0, 0.0]),
            Rate::Deterioration | Rate::HoldingCost if terms[2] != 0.0 => false,
            _ => terms.iter().all(|term| (0.0..f64::INFINITY).contains(term)),
        };
        match tape.polynomial().filter(is_safe) {
            Some(terms) => Curve::Polynomial(terms),
            None => Curve::Typed(Rc::new(Typed {
                rate,
                formula: Studied::new(tape),
                scale,
                pieces: RefCell::default(),
                peak: Cell::new(0.0),
            })),
        }
    }

    /// Its value, if that never changes.
    pub fn level(&self) -> Option<f64> {
        if let Curve::Polynomial([value, 0.0, 0.0]) = self { Some(*value) } else { None }
    }

    pub fn uses_stock(&self) -> bool {
        matches!(self, Curve::Typed(typed) if typed.formula.uses_stock)
    }

    /// The value at one time and stock, unchecked.
    pub(super) fn with_stock(&self, time: f64, stock: f64) -> f64 {
        let Curve::Typed(typed) = self else { return self.at(time).unwrap_or(f64::NAN) };
        typed.formula.tape.value(Place { inputs: &[stock], ..Place::new(0.0, &time) })
    }

    /// Its formula, if that has a kink in the stock.
    pub(super) fn kinked(&self) -> Option<&Studied> {
        let Curve::Typed(typed) = self else { return None };
        Some(&typed.formula).filter(|formula| formula.has_stock_kinks())
    }

    pub(super) fn has_root_at_no_stock(&self, time: f64) -> bool {
        matches!(self, Curve::Typed(typed) if typed.formula.has_root_at_no_stock(time))
    }

    pub fn is_same(&self, other: &Curve) -> bool {
        match (self, other) {
            (Curve::Polynomial(one), Curve::Polynomial(other)) => one == other,
            (Curve::Typed(one), Curve::Typed(other)) => Rc::ptr_eq(one, other),
            _ => false,
        }
    }

    /// Whether it rises anywhere before a time, as far as it makes sense.
    pub fn rises_before(&self, end: f64) -> bool {
        let (mut start, mut last) = (0.0, f64::INFINITY);
        while let Ok((stop, pole)) = smooth_until(&[self], start, end)
            && start < end
        {
            for value in self.on(&Span::new([start, stop], pole).panel()).into_iter().flatten() {
                if value > last + RISE_SLACK {
                    return true;
                }
                last = value;
            }
            start = stop;
        }
        false
    }

    /// The time within a span after which it is zero, or else the span's end.
    pub fn ends_within(&self, [start, end]: [f64; 2]) -> f64 {
        let Curve::Typed(typed) = self else { return end };
        let last = typed.index_of(end, true);
        let pieces = typed.pieces.borrow();
        let nil = pieces[..=last].iter().rev().take_while(|piece| piece.is_nil).last();
        nil.map_or(end, |piece| piece.start.max(start))
    }

    /// The value at one time, if it makes sense.
    #[inline(always)]
    pub fn at(&self, time: f64) -> Result<f64, Fault> {
        match self {
            Curve::Polynomial([a, b, c]) => Ok(a + time * (b + time * c)),
            Curve::Typed(typed) => typed.checked(time, typed.formula.at(0.0, time), 0.0),
        }
    }

    /// The values at a panel's nodes, which must lie within one piece.
    pub fn on(&self, panel: &Panel) -> Result<Samples, Fault> {
        self.around(Place::new(panel.anchor, &panel.offsets))
    }

    pub(super) fn around(&self, place: Place<Samples>) -> Result<Samples, Fault> {
        self.again(place, &mut Vec::new())
    }

    /// The same, where `memory` is empty or from a call with the same times and another stock.
    pub(super) fn again(
        &self,
        place: Place<Samples>,
        memory: &mut Vec<Samples>,
    ) -> Result<Samples, Fault> {
        let time = |node: usize| place.anchor + place.offset[node];
        match self {
            Curve::Polynomial([a, b, c]) => {
                Ok(each_node(|node| a + time(node) * (b + time(node) * c)))
            }
            Curve::Typed(typed) => {
                let mut samples = typed.formula.with_stock(place, memory);
                let valid = typed.valid();
                if !samples.iter().all(|value| (valid.low..=valid.high).contains(value)) {
                    let largest =
                        samples.iter().fold(typed.peak.get(), |most, value| most.max(*value));
                    for (node, value) in samples.iter_mut().enumerate() {
                        *value = typed.checked(time(node), *value, largest)?;
                    }
                }
                Ok(samples)
            }
        }
    }

    /// The share, and the share that is left.
    pub(super) fn and_rest(&self, place: Place<Samples>) -> Result<[Samples; 2], Fault> {
        let mut results = Vec::new();
        let shares = self.again(place, &mut results)?;
        Ok(match self {
            Curve::Typed(typed) if shares.iter().all(|share| *share > NEARLY_ALL) => {
                [shares, typed.formula.shortfall(&results).map(|rest| rest.max(0.0))]
            }
            _ => [shares, shares.map(|share| 1.0 - share)],
        })
    }

    /// Bounds on the curve and its slope between two times.
    pub fn bounds(&self, [start, end]: [f64; 2]) -> Enclosure {
        match self {
            Curve::Polynomial([a, b, c]) => {
                let time = Enclosure::moving(Interval::new(start, end));
                let inner = time.line(*c, *b);
                let slope = time.line(2.0 * c, *b).value;
                Enclosure { value: inner.value * time.value + Interval::point(*a), slope }
            }
            Curve::Typed(typed) => typed.formula.bounds([start, end]),
        }
    }

    /// A time strictly within a span at which the curve does something of note, if there is one.
    pub fn landmark(&self, [start, end]: [f64; 2]) -> Option<f64> {
        let Curve::Typed(typed) = self else { return None };
        let hair = LANDMARK_HAIR * end;
        let [first, last] = [start + hair, end - hair].map(|time| typed.index_of(time, false));
        let pieces = typed.pieces.borrow();
        let passed = pieces.get(first..last)?;
        let (early, late) = passed.split_at(passed.len() / 2);
        let knot = late.iter().chain(early.iter().rev()).find(|piece| piece.is_marked);
        // A piece beside a feature may hold half a wave, so it is worth a few looks of its own.
        let is_beside = pieces[first.saturating_sub(1)..=last].iter().any(|piece| piece.is_marked);
        let is_wide = end - start > WIDE_SHARE * (pieces[last].end - pieces[last].start);
        match knot {
            Some(piece) => Some(piece.end),
            None if is_beside && is_wide => Some(0.5 * (start + end)),
            None => None,
        }
    }

    /// The polynomial's coefficients in the time since `start`, measured in units of `length`.
    #[inline(always)]
    pub(super) fn shifted(&self, start: f64, length: f64) -> Option<[f64; 3]> {
        let Curve::Polynomial([a, b, c]) = *self else { return None };
        Some([a + start * (b + start * c), (b + 2.0 * c * start) * length, c * length * length])
    }
}

/// How far all the curves are smooth on the way from one time to another, and the nearest pole.
pub(super) fn smooth_until(
    curves: &[&Curve],
    from: f64,
    mut to: f64,
) -> Result<(f64, Option<Pole>), Fault> {
    let is_backward = to < from;
    let mut nearest: Option<Pole> = None;
    for curve in curves {
        let Curve::Typed(typed) = curve else { continue };
        let index = typed.index_of(from, is_backward);
        let piece = typed.pieces.borrow()[index];
        if let Some(fault) = piece.fault {
            return Err(fault);
        }
        to = if is_backward { to.max(piece.start) } else { to.min(piece.end) };
        let urgency = |pole: &Pole| ((pole.at - from).abs(), pole.power);
        if piece
            .pole
            .is_some_and(|pole| nearest.is_none_or(|other| urgency(&pole) < urgency(&other)))
        {
            nearest = piece.pole;
        }
    }
    Ok((to, nearest))
}

impl Typed {
    fn valid(&self) -> Interval {
        Interval::new(0.0, if self.rate == Rate::Backlog { 1.0 } else { f64::MAX })
    }

    /// A rate that just touches a limit may miss it by a rounding error.
    fn checked(&self, at: f64, value: f64, size: f64) -> Result<f64, Fault> {
        let Interval { low, high } = self.valid();
        let slack = SLACK_BELOW * size.min(LARGEST_SIZE);
        if value >= low - slack && value - high <= SLACK_ABOVE && value.is_finite() {
            Ok(value.clamp(low, high))
        } else {
            Err(Fault::Senseless { rate: self.rate, at, value })
        }
    }

    /// The index of the piece that follows a time, or that leads up to it.
    fn index_of(&self, time: f64, leading: bool) -> usize {
        let is_passed = |piece: &Piece| piece.end < time || (piece.end == time && !leading);
        let mut pieces = self.pieces.borrow_mut();
        while pieces.last().is_none_or(|last| is_passed(last) && last.end.is_finite()) {
            let next = self.next_piece(&pieces);
            pieces.push(next);
        }
        pieces.partition_point(is_passed).min(pieces.len() - 1)
    }

    /// The length to try: twice the recent pieces after a feature, and else growing faster.
    fn next_length(&self, before: &[Piece]) -> f64 {
        let recent =
            before.iter().rev().take(2).map(|piece| piece.end - piece.start).fold(0.0, f64::max);
        match before.last() {
            Some(last) if last.is_marked => 2.0 * recent,
            _ => (3.0 * recent).max(2.0 * self.scale),
        }
    }

    fn next_piece(&self, before: &[Piece]) -> Piece {
        let last = before.last();
        let start = last.map_or(0.0, |last| last.end);
        let length = self.next_length(before);
        let wall = |fault| Piece {
            start,
            end: f64::INFINITY,
            pole: None,
            is_marked: false,
            is_nil: false,
            fault: Some(fault),
        };
        if before.len() == MOST_PIECES || !(start + length).is_finite() || start + length == start {
            return wall(Fault::Unresolved);
        }
        let cut = self.formula.cut(start, length, self.valid());
        let mut piece = Piece {
            start,
            end: cut.end,
            pole: None,
            is_marked: cut.is_marked,
            is_nil: false,
            fault: None,
        };
        match (cut.start_power, cut.end_power) {
            (Some(power), _) if power < LOWEST_POWER => {
                piece.fault = Some(Fault::InfiniteIntegral(self.rate))
            }
            (Some(power), _) => piece.pole = Some(Pole { at: start, power }),
            // An expiry date is closed in on, and never reached.
            (_, Some(power))
                if power < LOWEST_POWER && cut.end - start < EXPIRY_REACHED * start =>
            {
                return wall(Fault::Senseless {
                    rate: self.rate,
                    at: cut.end,
                    value: f64::INFINITY,
                });
            }
            (_, Some(power)) if power < LOWEST_POWER => {
                piece.end -= EXPIRY_MARGIN * (cut.end - start)
            }
            (_, Some(power)) => piece.pole = Some(Pole { at: cut.end, power }),
            // A pole is felt for as long as nothing else happens.
            _ => piece.pole = last.filter(|last| !last.is_marked).and_then(|last| last.pole),
        }
        if !self.formula.uses_stock {
            self.probe(&mut piece);
        }
        let is_zero_at = |share: &f64| self.formula.at(start, share * (piece.end - start)) == 0.0;
        piece.is_nil = PROBES.iter().all(is_zero_at);
        piece
    }

    /// Marks a piece on which the rate makes no sense. It crosses no limit there, so any time tells.
    fn probe(&self, piece: &mut Piece) {
        for share in PROBES {
            let offset = share * (piece.end - piece.start);
            let value = self.formula.at(piece.start, offset);
            if value != f64::INFINITY {
                self.peak.set(self.peak.get().max(value));
                if let Err(fault) = self.checked(piece.start + offset, value, self.peak.get()) {
                    piece.fault = Some(fault);
                }
            }
        }
    }
}
