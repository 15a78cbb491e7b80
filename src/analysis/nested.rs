//! The lowest point of a loss over one or two decisions.
//!
//! Two decisions are searched one inside the other. That is slower than a gradient method, but it
//! is not misled by the kinks of a worst case, and it lands exactly on a bound. Where there is
//! only one valley, Newton's method is tried first.

use crate::error::{Error, Result};
use crate::models::kit::{MOST_ORDERS, Space};
use crate::numeric::line::{Axis, Minimum, Runaway, Terrain};
use crate::numeric::stretch::{stretch, unstretch};
use crate::numeric::{newton, whole};

type Loss<'a> = &'a dyn Fn(&[f64]) -> f64;

/// How densely to sample the axes.
#[derive(Clone, Copy)]
pub enum Survey {
    AsDeclared,
    /// Only the valley of a given start.
    Local,
    /// A best case that moves with the policy can give even a convex model two valleys.
    Wary,
}

impl Survey {
    fn apply(self, axis: Axis, is_outer: bool) -> Axis {
        let terrain = match (self, axis.terrain) {
            (Survey::Local, _) => Terrain::Valley,
            (Survey::Wary, Terrain::Valley | Terrain::Hills) if is_outer => Terrain::Crags,
            (Survey::Wary, Terrain::Valley) => Terrain::Hills,
            (_, declared) => declared,
        };
        Axis { terrain, ..axis }
    }
}

pub struct Found {
    pub point: Vec<f64>,
    pub loss: f64,
    pub runaway: Option<Runaway>,
    /// With a runaway, the outer decision at a local optimum on the way.
    pub passed: Option<f64>,
}

pub struct Nested<'a> {
    space: &'a Space,
    loss: Loss<'a>,
    survey: Survey,
    /// Where the last inner optimum lay between its bounds: a good start for the next.
    share: Option<f64>,
    inner_optima: Vec<[f64; 2]>,
}

impl<'a> Nested<'a> {
    pub fn new(space: &'a Space, loss: Loss<'a>, survey: Survey) -> Self {
        Self { space, loss, survey, share: None, inner_optima: Vec::new() }
    }

    pub fn lowest_at(&mut self, outer: f64) -> f64 {
        let Some(inner) = &self.space.inner else { return (self.loss)(&[outer]) };
        let axis = self.survey.apply((inner.axis)(outer), false);
        let width = axis.upper - axis.lower;
        let hint = self.share.map(|share| axis.lower + share * width);
        let found = axis.minimise(hint, &mut |inner| (self.loss)(&[outer, inner]));
        self.share = Some((found.at - axis.lower) / width);
        self.inner_optima.push([outer, found.at]);
        found.value
    }

    pub fn point_at(&self, outer: f64) -> Vec<f64> {
        let known = self.inner_optima.iter().find(|point| point[0] == outer);
        known.map_or_else(|| self.space.point(outer, 1.0), |point| point.to_vec())
    }

    /// The optimum by Newton's method, if there is a single valley and its bottom is smooth.
    fn short_cut(&self, start: Option<&[f64]>) -> Option<Found> {
        let (space, loss) = (self.space, self.loss);
        let inner_axis =
            &space.inner.as_ref().filter(|_| !space.whole && space.axis.grain.is_none())?.axis;
        let is_valley = |axis: Axis| self.survey.apply(axis, false).terrain == Terrain::Valley;
        let ends = |axis: &Axis| [axis.lower, axis.upper];
        let point = |outer: f64, inner: f64| {
            let outer = unstretch(ends(&space.axis), outer);
            [outer, unstretch(ends(&inner_axis(outer)), inner)]
        };
        if !is_valley(space.axis.clone()) || !is_valley(inner_axis(point(0.0, 0.0)[0])) {
            return None;
        }
        let [outer, inner] = match start {
            Some(start) => [start[0], start[1]],
            None => {
                let outer =
                    space.axis.minimise(None, &mut |outer| loss(&space.point(outer, 0.7))).at;
                [outer, inner_axis(outer).minimise(None, &mut |inner| loss(&[outer, inner])).at]
            }
        };
        let start = [stretch(ends(&space.axis), outer), stretch(ends(&inner_axis(outer)), inner)];
        let ([outer, inner], loss) = newton::minimise(start, &|x, y| loss(&point(x, y)))?;
        Some(Found { point: point(outer, inner).to_vec(), loss, runaway: None, passed: None })
    }

    pub fn minimise(mut self, start: Option<&[f64]>) -> Result<Found> {
        if let Some(found) = self.short_cut(start) {
            return Ok(found);
        }
        let space = self.space;
        let axis = self.survey.apply(space.axis.clone(), true);
        self.share = start.map(|start| space.share(start));
        let Minimum { at, value: loss, runaway, passed } = if space.whole {
            let found = whole::minimise(MOST_ORDERS, axis.terrain, &mut |count| {
                self.lowest_at(count as f64)
            });
            let (count, loss) = found.ok_or_else(|| {
                let reason = format!(
                    "Orders are so cheap that the best plan has more than {MOST_ORDERS} of them, which is the limit."
                );
                Error::limit("ordering_cost", reason)
            })?;
            Minimum { at: count as f64, value: loss, runaway: None, passed: None }
        } else {
            axis.minimise(start.map(|start| start[0]), &mut |outer| self.lowest_at(outer))
        };
        Ok(Found { point: self.point_at(at), loss, runaway, passed })
    }
}
