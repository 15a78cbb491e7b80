//! Tells an optimum from the edge of the search.

use super::case::Case;
use super::found::Found;
use super::problem::{Problem, axes_at};
use super::refusal::{Cause, Refusal};
use super::uncertainty::Uncertainty;

use crate::error::{Error, ErrorKind, Result};
use crate::model::{Role, Space};
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::line::Runaway;

/// An optimum must beat never stocking by this share. Closer than that, rounding would decide.
const CLEAR_MARGIN: f64 = 1e-9;
/// A cycle of this share of the typical one is too short for anything to overflow.
const VERY_SHORT_CYCLE: f64 = 1e-3;
/// Past this many typical cycles, an optimum is suspected of lying on a level plain.
const FAR_CYCLE: f64 = 8.0;
/// The step, as a share of a decision's range, that looks for an edge. A search ends far closer.
const STEP_TO_EDGE: f64 = 1e-6;
/// Within this share of its range from its lower end, a decision is small beside that step.
const NEAR_LOWER_END: f64 = 1e-3;

/// Refuses a point that is only where the search ended.
pub fn confirm(
    problem: &Problem,
    space: &Space,
    criterion: Option<&Uncertainty>,
    found: &Found,
) -> Result<()> {
    let case = &*problem.case(&found.point)?;
    let own = problem.own(&found.point);
    let axes = axes_at(space, own);
    let candidate = Candidate { problem, case, space, criterion, found, own, axes };
    candidate.check_is_priced()?;
    let edge = candidate.check_is_at_no_edge();
    // A formula that stops making sense is the cause, even if it ended a runaway.
    if edge.as_ref().is_err_and(|error| error.kind == ErrorKind::Input) {
        return edge;
    }
    candidate.check_has_not_run_away()?;
    candidate.check_beats_never_stocking()?;
    candidate.check_is_on_no_plain()?;
    edge
}

/// Where a search ended.
struct Candidate<'a> {
    problem: &'a Problem<'a>,
    case: &'a Case,
    space: &'a Space,
    criterion: Option<&'a Uncertainty>,
    found: &'a Found,
    /// The model's own decisions, of which the first is the length of a cycle.
    own: &'a [f64],
    axes: Vec<Axis>,
}

impl Candidate<'_> {
    fn check_is_priced(&self) -> Result<()> {
        if self.found.loss().is_finite() {
            return Ok(());
        }
        // A short, fully stocked cycle shows a senseless formula rather than an overflow.
        let short = self.space.point(&|rank, axis| match rank {
            0 if axis.open => VERY_SHORT_CYCLE * axis.scale,
            0 => self.own[0],
            _ => axis.upper,
        });
        Err(self.why_unpriced(&short))
    }

    fn check_has_not_run_away(&self) -> Result<()> {
        let cause = match self.found.outcome.runaway {
            None => return Ok(()),
            Some(Runaway::Shrinks) => Cause::FreeOrders,
            Some(Runaway::Grows) => self.cause_of_growth(),
        };
        Err(self.refuse(cause))
    }

    fn check_beats_never_stocking(&self) -> Result<()> {
        let limit = self.case.loss_of_never_stocking(self.criterion);
        if limit.is_some_and(|limit| self.found.loss() > limit - CLEAR_MARGIN * limit.abs()) {
            return Err(self.refuse(Cause::CheapShortage));
        }
        Ok(())
    }

    /// On a level plain, only rounding made the search stop. Discounting makes one of far cycles.
    fn check_is_on_no_plain(&self) -> Result<()> {
        let Self { own, axes, space, .. } = self;
        let is_far = axes.first().is_some_and(|axis| {
            axis.upper.is_infinite()
                && axis.terrain == Terrain::Rough
                && own[0] > FAR_CYCLE * axis.scale
        });
        if !is_far {
            return Ok(());
        }
        let loss = self.found.loss();
        let is_as_good = |other: &[f64]| self.loss(other) <= loss + CLEAR_MARGIN * loss.abs();
        let longer_shortage =
            space.point(&|rank, _| if rank == 0 { 2.0 * own[0] } else { own[rank] });
        if is_as_good(&longer_shortage) {
            let cause = if own.len() > 1 { Cause::CheapShortage } else { Cause::CheapStock };
            return Err(self.refuse(cause));
        }
        let longer_throughout = space.point(&|rank, axis| {
            if rank == 0 { 2.0 * own[0] } else { axis.matching(&axes[rank], own[rank]) }
        });
        if is_as_good(&longer_throughout) {
            return Err(self.refuse(Cause::CheapStock));
        }
        Ok(())
    }

    /// The edge of what can be priced is no optimum either.
    fn check_is_at_no_edge(&self) -> Result<()> {
        for (rank, axis) in self.axes.iter().enumerate().filter(|(_, axis)| axis.grain.is_none()) {
            let reach = if axis.upper.is_finite() { axis.width() } else { self.own[rank] };
            for step in [STEP_TO_EDGE * reach, -STEP_TO_EDGE * reach] {
                let near = self.stepped(rank, step);
                if near == self.own || self.loss(&near).is_finite() {
                    continue;
                }
                let error = self.why_unpriced(&near);
                if error.kind == ErrorKind::Input {
                    // The wall may be the very cause of long cycles, as production that cannot keep up is.
                    let endless = self.case.mechanics.why_endless(&self.case.centre, self.own);
                    let is_cause =
                        endless.is_some_and(|endless| endless.field == Some(&error.field));
                    let can_grow = self.axes[0].upper.is_infinite();
                    return Err(if is_cause && can_grow {
                        self.refuse(Cause::CheapStock)
                    } else {
                        error
                    });
                }
                // Decay may be so fast that even this small step overflows.
                if self.own[rank] - axis.lower < NEAR_LOWER_END * reach {
                    continue;
                }
                if step > 0.0 && axis.upper.is_infinite() && error.field != "formulas" {
                    return Err(self.refuse(self.cause_of_growth()));
                }
                return Err(error);
            }
        }
        Ok(())
    }

    /// The own decisions with one of them moved. The others keep their places between their bounds.
    fn stepped(&self, moved: usize, step: f64) -> Vec<f64> {
        self.space.point(&|rank, axis| {
            let kept = axis.matching(&self.axes[rank], self.own[rank]);
            axis.nearest(kept + if rank == moved { step } else { 0.0 })
        })
    }

    /// Whether a growing cycle is mostly shortage or mostly stock, which the second decision tells.
    fn cause_of_growth(&self) -> Cause {
        let Some(axis) = self.axes.get(1) else { return Cause::CheapStock };
        let is_large = axis.share(self.own[1]) > 0.5;
        let is_backlog = self.space.decisions[1].role == Some(Role::Backlog);
        let is_mostly_short = if is_backlog { is_large } else { !is_large };
        if is_mostly_short { Cause::CheapShortage } else { Cause::CheapStock }
    }

    fn refuse(&self, cause: Cause) -> Error {
        let Self { problem, case, criterion, found, .. } = *self;
        Refusal { problem, case, criterion, found, cause }.error()
    }

    fn loss(&self, own: &[f64]) -> f64 {
        self.case.loss(self.criterion, own)
    }

    fn why_unpriced(&self, own: &[f64]) -> Error {
        self.problem.why_unpriced(&[own, self.problem.choice(&self.found.point)].concat())
    }
}
