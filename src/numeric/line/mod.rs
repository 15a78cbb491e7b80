//! The global minimum along one axis, with no fixed window: a survey finds the dips, and the
//! deepest are refined.

mod effort;
mod gaps;
mod outward;
mod survey;

pub use effort::{Effort, Guide, no_worse};

use super::axis::{Axis, Stretch, Terrain};
use super::{Sample, budget, or_infinite, refine_minimum};
use effort::USUAL_STRIDE;
use survey::{AT_REACH, Survey};

/// How many of the lowest dips are refined.
const MOST_DIPS: usize = 10;
/// No further one is begun after this much work.
const WORK_FOR_DIPS: i64 = 6_000_000;
/// A minimum this close to the end of the search, in stretched units, is not trusted.
const NEAR_LIMIT: f64 = 0.3;
/// A sketch may be off by this share, so an end that comes as close is polished too.
const POLISHED_WITHIN: f64 = 0.02;

/// An open end toward which the function keeps falling.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Runaway {
    Shrinks,
    Grows,
}

/// The lowest point found. With a `runaway` it is only where the search gave up.
#[derive(Clone, Copy, Debug, Default)]
pub struct Minimum {
    pub at: f64,
    pub value: f64,
    pub runaway: Option<Runaway>,
    /// Whether the search stopped at a limit, with places left that might be better.
    pub is_cut_short: bool,
}

impl Minimum {
    pub fn new(at: f64, value: f64) -> Self {
        Self { at, value: or_infinite(value), ..Self::default() }
    }

    pub fn is_a_bottom(&self) -> bool {
        self.runaway.is_none() && self.value.is_finite()
    }
}

/// Finds the bottom of a dip from a place in it and its width, where the function is only a sketch.
pub type Polish<'a> = &'a dyn Fn(f64, f64) -> Minimum;

impl Axis {
    /// The lowest value of `function`. NaN counts as forbidden.
    pub fn minimise(&self, hint: Option<f64>, function: &mut dyn FnMut(f64) -> f64) -> Minimum {
        self.search(Effort::from(hint), function, None)
    }

    /// The same, with a stated effort. On a valley the result is the minimum; on other terrain, it
    /// is the best of the dips that the survey found.
    pub fn search(
        &self,
        effort: Effort,
        function: &mut dyn FnMut(f64) -> f64,
        polish: Option<Polish>,
    ) -> Minimum {
        let mut best = Minimum::new(self.lower, f64::INFINITY);
        let inner_breaks = self.breaks.iter().filter(|&&at| at > self.lower && at < self.upper);
        let mut lower = self.lower;
        for &upper in inner_breaks.chain([&self.upper]) {
            let mut found = if upper <= lower {
                Minimum::new(lower, function(lower))
            } else {
                let stretch = Stretch { lower, upper, scale: self.scale };
                let survey = Survey::new(
                    stretch,
                    lower == self.lower && self.open,
                    self.terrain,
                    effort,
                    function,
                );
                Search { survey, polish }.run()
            };
            if self.grain.is_some() && found.runaway.is_none() {
                let [below, above] = self.around(found.at).map(|at| Minimum::new(at, function(at)));
                found = if above.value < below.value { above } else { below };
            }
            if found.value < best.value || lower == self.lower {
                best = found;
            }
            lower = upper;
        }
        best
    }
}

/// One end of a piece, after its survey.
struct End {
    outermost: Sample,
    /// The stretched coordinate past which nothing is sampled.
    limit: f64,
    bound: f64,
    /// Whether the bound itself is ruled out.
    open: bool,
    runaway: Runaway,
}

/// The search of one piece.
struct Search<'a, 'b> {
    survey: Survey<'a>,
    polish: Option<Polish<'b>>,
}

impl Search<'_, '_> {
    fn run(mut self) -> Minimum {
        self.survey.explore();
        let inside = self.refine_dips();
        let best = self.settle(inside);
        Minimum { is_cut_short: best.is_cut_short || self.survey.is_cut_short, ..best }
    }

    fn refine(&mut self, dip @ [left, middle, right]: [Sample; 3]) -> Minimum {
        let survey = &mut self.survey;
        if let Some(polish) = self.polish {
            return polish(
                survey.stretch.undo(middle.at),
                (middle.at - left.at).min(right.at - middle.at),
            );
        }
        let finest = survey.effort.finest * (right.at - left.at).min(1.0);
        let found = refine_minimum(dip, finest, &mut |at| survey.value_at(at));
        Minimum::new(survey.stretch.undo(found.at), found.value)
    }

    fn refine_dips(&mut self) -> Minimum {
        let lowest = self.survey.lowest();
        let mut best = Minimum::new(self.survey.stretch.undo(lowest.at), lowest.value);
        let target = self.survey.limit.unwrap_or(f64::INFINITY);
        let mut dips: Vec<[Sample; 3]> = self.survey.dips().collect();
        let mut is_refined = false;
        let began = budget::remaining();
        dips.sort_by(|one, other| depth(one).total_cmp(&depth(other)));
        for dip @ [left, middle, right] in dips.into_iter().take(MOST_DIPS) {
            // A dip hardly ever falls further below its middle than its sides rise above it.
            if 2.0 * middle.value - left.value.max(right.value) > best.value.min(target) {
                continue;
            }
            if is_refined && budget::spent_since(began) > WORK_FOR_DIPS {
                self.survey.is_cut_short |= no_worse(depth(&dip), best.value);
                break;
            }
            let found = self.refine(dip);
            if found.value < best.value || (!is_refined && no_worse(found.value, best.value)) {
                (best, is_refined) = (found, true);
            }
        }
        best
    }

    /// Weighs the best inner point against the two ends. An end wins a tie.
    fn settle(&mut self, inside: Minimum) -> Minimum {
        let survey = &mut self.survey;
        let mut best = inside;
        let [first, last] = survey.reach();
        let lower = End {
            outermost: survey.samples[0],
            limit: first,
            bound: survey.stretch.lower,
            open: survey.open_lower,
            runaway: Runaway::Shrinks,
        };
        let upper = End {
            outermost: survey.samples[survey.samples.len() - 1],
            limit: last,
            bound: survey.stretch.upper,
            open: false,
            runaway: Runaway::Grows,
        };
        for End { outermost, limit, bound, open, runaway } in [lower, upper] {
            let reached = (outermost.at - limit).abs() <= AT_REACH;
            if open || bound.is_infinite() {
                let falls_on = reached && no_worse(outermost.value, best.value);
                let is_near = (survey.stretch.of(inside.at) - limit).abs() < NEAR_LIMIT;
                if best.value.is_finite() && (falls_on || is_near) {
                    best.runaway = Some(runaway);
                }
            } else if reached || survey.terrain != Terrain::Valley {
                let mut on_bound = Minimum::new(bound, (survey.function)(bound));
                if let Some(polish) = self
                    .polish
                    .filter(|_| on_bound.value - best.value < POLISHED_WITHIN * best.value.abs())
                {
                    on_bound = polish(bound, USUAL_STRIDE);
                }
                if on_bound.value.is_finite() && no_worse(on_bound.value, best.value) {
                    best = on_bound;
                }
            }
        }
        best
    }
}

/// The bottom of the parabola through a dip.
fn depth(&[left, middle, right]: &[Sample; 3]) -> f64 {
    let (down, up) = (middle.at - left.at, right.at - middle.at);
    let (before, after) = ((middle.value - left.value) / down, (right.value - middle.value) / up);
    let bend = (after - before) / (down + up);
    let bottom = middle.value - (before + bend * down).powi(2) / (4.0 * bend);
    if bottom.is_finite() { bottom } else { middle.value }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scale_does_not_matter() {
        for scale in [1e-20, 1.0, 3e25] {
            let found =
                Axis::positive(Terrain::Valley).minimise(None, &mut |x| x / scale + scale / x);
            assert!((found.at / scale - 1.0).abs() < 1e-7);
            assert_eq!(found.runaway, None);
        }
    }

    #[test]
    fn an_open_end_is_not_an_optimum() {
        for axis in [Terrain::Valley, Terrain::Rough].map(Axis::positive) {
            assert_eq!(axis.minimise(None, &mut |x| 5.0 + 1.0 / x).runaway, Some(Runaway::Grows));
            assert_eq!(axis.minimise(None, &mut |x| x).runaway, Some(Runaway::Shrinks));
        }
    }

    #[test]
    fn a_closed_end_is_hit_exactly() {
        assert_eq!(Axis::between(1.0, 3.0, Terrain::Valley).minimise(None, &mut |x| -x).at, 3.0);
    }

    #[test]
    fn the_deeper_of_two_dips_wins_over_the_hint() {
        let mut dips = |x: f64| ((x - 2.0).powi(2) + 1.0).min((x - 8.0).powi(2) + 0.5);
        let found = Axis::between(0.0, 10.0, Terrain::Hills).minimise(Some(2.0), &mut dips);
        assert!((found.at - 8.0).abs() < 1e-6);
    }

    #[test]
    fn the_best_whole_number_need_not_be_the_nearest() {
        // The minimum is at 1.45, but 2 costs 3.05 where 1 costs 3.1.
        let axis = Axis::counting(1.0, 9.0, Terrain::Valley);
        assert_eq!(axis.minimise(None, &mut |x| x + 2.1 / x).at, 2.0);
    }
}
