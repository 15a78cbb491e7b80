//! How much of a cost curve to show. The factors are chosen by eye: each leaves room past the figure
//! that it multiplies.

use crate::model::{Goal, Line};
use crate::present::chart::figure::Extent;
use crate::present::chart::figures::slice::Slice;
use crate::present::chart::scale::{Scale, span};
use crate::solve::Solution;

/// Over the best cost, so that both sides of its dip show.
const OVER_THE_BEST_COST: f64 = 2.0;
/// Past the sum of the parts, and past a cost below zero.
const PAST_THE_PARTS: f64 = 1.3;
/// Over the worst case, and over the margin on sales.
const OVER_THE_TOP_CURVE: f64 = 1.35;
/// Past each end of a profit's range.
const PAST_THE_PROFIT: f64 = 1.2;
/// A profit is followed down to a loss of at least this share of the margin on sales.
const LEAST_LOSS_SHOWN: f64 = 0.1;
/// And down by at least this share of that margin.
const LEAST_FALL_SHOWN: f64 = 0.5;
/// Past a marked policy to the right, and above it as a share of the height.
const PAST_A_MARKER: f64 = 1.1;
const ABOVE_A_MARKER: f64 = 0.05;
/// A policy more than this many heights off the chart is not worth flattening the curve for.
const FARTHEST_MARKER: f64 = 3.0;
/// A close-up leaves out this first share of the axis, where small orders send the cost soaring.
const STEEP_START: f64 = 0.12;
const CLOSE_UP_SAMPLES: usize = 12;
/// Held axes must show this share of the way from the optimum to each edge of a fitted window, so
/// that it still looks like a dip. A close-up is there for the whole curve, and needs more.
const NEEDED_AROUND: f64 = 0.15;
const NEEDED_OF_A_CLOSE_UP: f64 = 0.8;

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Objective,
    /// The lines of a cost, from zero up.
    Parts,
}

impl Subject {
    /// Where purchases dwarf the other costs, the objective is shown close up, without its parts.
    pub fn is_close_up(self, slice: &Slice) -> bool {
        self == Self::Objective
            && slice.problem.goal() == Goal::Cost
            && slice.problem.lines().contains(&Line::PURCHASES)
    }
}

/// A window that holds the dip of the curve, and the places in `focus`.
pub fn fitted(slice: &Slice, result: &Solution, focus: &[(f64, f64)], subject: Subject) -> Extent {
    let part = |line: Line| result.breakdown.get(line.key).copied().unwrap_or(0.0);
    let best = result.objective;
    let [low, high] = result.range.unwrap_or([best; 2]);
    let (mut y, highest_loss) = match result.goal {
        Goal::Profit => {
            let margin = part(Line::REVENUE) + part(Line::PURCHASES);
            let bottom = (PAST_THE_PROFIT * low).min(-LEAST_LOSS_SHOWN * margin);
            let top = (OVER_THE_TOP_CURVE * margin).max(PAST_THE_PROFIT * high);
            ([bottom, top], (LEAST_LOSS_SHOWN * margin).max(LEAST_FALL_SHOWN * margin - best))
        }
        Goal::Cost => {
            let room = if subject == Subject::Parts { PAST_THE_PARTS } else { OVER_THE_BEST_COST };
            // Interest earned can take a cost below zero, and below the cost of ordering.
            let top = (room * best).max(OVER_THE_TOP_CURVE * high).max(part(Line::ORDERING));
            ([(PAST_THE_PARTS * low).min(0.0), top], top)
        }
    };
    let mut x = slice.reach(highest_loss);
    for &(at, _) in focus {
        x = [x[0].min(at), if at > x[1] { PAST_A_MARKER * at } else { x[1] }];
    }
    if subject.is_close_up(slice) {
        let mut positions = slice.positions([x[0].max(STEEP_START * x[1]), x[1]], CLOSE_UP_SAMPLES);
        positions.push(slice.position());
        y = Scale::around(
            "",
            positions.into_iter().map(|at| slice.objective(at)).chain([low, high]),
        )
        .ends();
    }
    let farthest = FARTHEST_MARKER * (y[1] - y[0]);
    for &(_, value) in focus.iter().filter(|(_, value)| (value - best).abs() < farthest) {
        y = [y[0].min(value), y[1].max(value + ABOVE_A_MARKER * (y[1] - y[0]))];
    }
    Extent { x, y }
}

/// The part of the window `fitted` that held axes must show: the dip, the breaks and `focus`.
pub fn needed(
    slice: &Slice,
    result: &Solution,
    focus: &[(f64, f64)],
    subject: Subject,
    fitted: Extent,
) -> Extent {
    let around = |at: f64, ends: [f64; 2], share: f64| ends.map(|end| at + share * (end - at));
    let across = if slice.moves_a_parameter() {
        fitted.x
    } else {
        around(slice.position(), fitted.x, NEEDED_AROUND)
    };
    let up = if subject.is_close_up(slice) {
        around(result.objective, fitted.y, NEEDED_OF_A_CLOSE_UP)
    } else {
        // The parts rise from zero.
        let [low, high] = around(result.objective, fitted.y, NEEDED_AROUND);
        [low.min(0.0), high.max(0.0)]
    };
    let marked = focus.iter().map(|(x, _)| *x).chain(slice.breaks().iter().copied());
    Extent {
        x: span(marked.chain(across)),
        y: span(focus.iter().map(|(_, y)| *y).chain(up).chain(result.range.into_iter().flatten())),
    }
}
