//! Finds the time at which the stock reaches a level where a rate has a kink.

use super::equation::{Flow, Leg};
use super::smoothing::Smoothing;
use crate::formula::{Number, Place};
use crate::numeric::Sample;
use crate::numeric::quadrature::{Span, each_node, node_shares};

/// Secants find a kink in about half as many steps, or else the panel is too wide.
const MOST_SECANTS: usize = 12;
/// A kink is placed to this share of its panel.
const KINK_FOUND: f64 = 1e-10;
/// A secant may overshoot the panel a little, for a kink at its very end.
const FURTHEST_SECANT: f64 = 1.01;

/// A panel must be halved before anything can be told from it.
pub struct TooWide;

/// Two shares of a panel, with a kink's margin at each, between which that margin changes sign.
pub struct Bracket {
    kink: usize,
    before: Sample,
    after: Sample,
}

impl Flow<'_> {
    /// For each kink in the stock, a quantity that changes its sign there.
    fn margins<N: Number>(&self, anchor: f64, offset: &N, stock: N) -> Vec<N> {
        let place = Place { inputs: &[stock], ..Place::new(anchor, offset) };
        let formulas = self.stock_curves().filter_map(|curve| curve.kinked());
        formulas.flat_map(|formula| formula.stock_margins(place)).collect()
    }

    /// Each kink's margin at one share of a span.
    fn margins_at(&self, span: Span, share: f64, stock: f64) -> Vec<f64> {
        self.margins(span.time(share), &0.0, stock.max(0.0))
    }

    /// The nodes around the first kink that a leg passes. One that it starts on does not count.
    pub(super) fn bracket_kink(&self, leg: &Leg, is_on_kink: bool) -> Option<Bracket> {
        let stock = each_node(|node| leg.own[node].max(0.0));
        let inside = self.margins(leg.panel.anchor, &leg.panel.offsets, stock);
        if inside.is_empty() {
            return None;
        }
        let first = self.margins_at(leg.panel.span, 0.0, leg.start.own);
        let last = self.margins_at(leg.panel.span, 1.0, leg.end.own);
        let brackets = (0..inside.len()).filter_map(|kink| {
            let start = (!is_on_kink).then_some((0.0, first[kink]));
            let samples = start
                .into_iter()
                .chain(node_shares().into_iter().zip(inside[kink]))
                .chain([(1.0, last[kink])])
                .map(|(at, value)| Sample { at, value });
            let mut pairs = samples.clone().zip(samples.skip(1));
            let (before, after) = pairs.find(|(before, after)| before.value * after.value < 0.0)?;
            Some(Bracket { kink, before, after })
        });
        brackets.min_by(|one, other| one.before.at.total_cmp(&other.before.at))
    }

    /// The share of a leg's span at which the stock meets a kink. A panel that ends near the kink
    /// has all its nodes before it, so secants converge fast.
    pub(super) fn locate_kink(
        &self,
        bracket: Bracket,
        leg: &Leg,
        smoothing: Smoothing,
    ) -> Result<f64, TooWide> {
        let (span, start) = (leg.panel.span, leg.start);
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
            newer = Sample { at: share, value: self.margins_at(span, share, part.end.own)[kink] };
        }
        Err(TooWide)
    }
}
