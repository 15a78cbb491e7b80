//! The cheapest way to cut a span into consecutive pieces, when each piece has its own cost.
//!
//! Dynamic programming on a grid finds the right basin and about the right number of pieces.
//! Newton's method then moves the cuts off the grid: each cut touches only its two neighbours, so
//! the Hessian is tridiagonal and a step costs time in proportion to the number of pieces. Where a
//! kink or the end of the span stalls it, dynamic programming over small moves takes over.

use super::{budget, evenly, or_infinite};

/// Given cuts are polished too, if they cost within this share of the best.
const GIVEN_WITHIN: f64 = 2e-3;
/// Resampled cuts that start further behind than this have lost the features that the grid found.
const RESAMPLED_WITHIN: f64 = 0.03;
/// The grid gets the number of pieces right to about one part in this many.
const STRIDES_IN_COUNT: usize = 64;
/// Newton's method settles in a handful of steps, unless damping or a kink slows it.
const MOST_NEWTON_STEPS: usize = 60;
/// A Newton step that gains less than this share has stalled.
const STALLED: f64 = 1e-12;
/// A full Newton step that expects less than this share is the last: it leaves far less to gain.
const SETTLED: f64 = 1e-9;
/// The step of the differences, as a share of the shorter piece beside a cut.
const NUDGE: f64 = 1e-3;
/// Tried in turn, from Newton's own step to a short one downhill.
const DAMPINGS: [f64; 6] = [0.0, 1e-3, 0.03, 0.3, 3.0, 30.0];
/// Enough to compare candidates.
const COARSE_MOVES: Moves = Moves { first: 3e-2, last: 1e-3 };
/// Takes the winner on to its kinks.
const FINE_MOVES: Moves = Moves { first: 1e-3, last: 1e-10 };
/// A gain below this share is rounding.
const NOISE: f64 = 1e-14;
/// A move grows a little after a gain, to cross long slopes.
const MOVE_GROWTH: f64 = 1.2;
/// A move shrinks fast after a failure.
const MOVE_SHRINKAGE: f64 = 0.2;

/// The costs of a piece. It has two parts, of which the second may be empty.
pub trait Pieces {
    /// The first part, with the piece's fixed cost. `None` marks the last piece.
    fn first_part(&self, start: f64, end: Option<f64>) -> f64;
    /// The second part; `None` if there may be none.
    fn second_part(&self, start: f64, end: f64) -> Option<f64>;
    /// The whole piece, divided as well as it can be.
    fn cost(&self, start: f64, next: Option<f64>) -> f64;
}

/// A span to cut.
pub struct Partition<'a> {
    /// Rising places at which to try cuts, from 0 to the end of the span.
    pub grid: Vec<f64>,
    pub pieces: &'a dyn Pieces,
    /// Whether a piece spans several waves of its cost, which skimming the grid would miss.
    pub is_wavy: bool,
}

/// The start of each piece, from 0 up, and what they cost together.
struct Candidate {
    starts: Vec<f64>,
    total: f64,
    /// Whether Newton's method found a smooth minimum here.
    is_settled: bool,
}

/// The sizes of the moves in a descent, as shares of a mean piece.
struct Moves {
    first: f64,
    last: f64,
}

/// The lowest cost of getting somewhere, and the index of the choice that leads there.
#[derive(Clone, Copy)]
struct Way {
    cost: f64,
    from: usize,
}

impl Way {
    fn or_cheaper(self, other: Way) -> Way {
        if other.cost < self.cost { other } else { self }
    }
}

/// One place for a cut in a descent.
#[derive(Clone, Copy)]
struct Stop {
    place: f64,
    way: Way,
}

/// The derivatives of the total by each cut. The Hessian's `coupling` links a cut to the next.
struct Derivatives {
    slope: Vec<f64>,
    diagonal: Vec<f64>,
    coupling: Vec<f64>,
}

impl Partition<'_> {
    fn span(&self) -> f64 {
        self.grid[self.grid.len() - 1]
    }

    /// The starts of the best pieces. They are no worse than the given ones.
    pub fn best(&self, given: Vec<f64>) -> Vec<f64> {
        let mut best = self.polish(self.priced(self.on_grid()));
        let given = self.priced(given);
        if given.total < best.total + GIVEN_WITHIN * best.total.abs() {
            let polished = self.polish(given);
            if polished.total < best.total {
                best = polished;
            }
        }
        let mut stride = (best.starts.len() / STRIDES_IN_COUNT).max(1);
        while stride > 0 && !budget::exhausted() {
            let count = best.starts.len();
            let better = [count.saturating_sub(stride), count + stride]
                .into_iter()
                .filter(|&count| count > 0)
                .map(|count| self.priced(self.resample(&best.starts, count)))
                .filter(|candidate| {
                    candidate.total < best.total + RESAMPLED_WITHIN * best.total.abs()
                })
                .map(|candidate| self.polish(candidate))
                .find(|candidate| candidate.total < best.total);
            match better {
                Some(candidate) => best = candidate,
                None => stride /= 2,
            }
        }
        if best.is_settled { best.starts } else { self.descend(best, FINE_MOVES).starts }
    }

    /// The starts of the best pieces near the given ones, and as many.
    pub fn near(&self, given: Vec<f64>) -> Vec<f64> {
        let best = self.polish(self.priced(given));
        if best.is_settled { best.starts } else { self.descend(best, FINE_MOVES).starts }
    }

    fn priced(&self, starts: Vec<f64>) -> Candidate {
        let piece = |index: usize| self.pieces.cost(starts[index], starts.get(index + 1).copied());
        Candidate {
            total: or_infinite((0..starts.len()).map(piece).sum()),
            starts,
            is_settled: false,
        }
    }

    /// The best cuts on the grid: Wagner and Whitin's recursion, taking the two parts in turn.
    fn on_grid(&self) -> Vec<f64> {
        let Self { grid, pieces, .. } = self;
        // For each place, the cheapest way to start a piece there, and to end a first part there.
        // Each comes from the start of the piece before.
        let mut started = vec![Way { cost: 0.0, from: 0 }];
        let mut divided = vec![Way { cost: pieces.first_part(0.0, Some(0.0)), from: 0 }];
        let (mut last_start, mut last_division) = (0, 0);
        for (index, &place) in grid.iter().enumerate().skip(1) {
            if budget::exhausted() {
                break;
            }
            let whole = self.cheapest(last_start, index, &|start| {
                started[start].cost + pieces.first_part(grid[start], Some(place))
            });
            last_start = whole.from;
            divided.push(whole);
            let second = |at: usize| {
                pieces.second_part(grid[at], place).map_or(f64::NAN, |cost| divided[at].cost + cost)
            };
            let division = self.cheapest(last_division, index + 1, &|at| {
                if at == index { whole.cost } else { second(at) }
            });
            last_division = division.from;
            started.push(Way { cost: division.cost, from: divided[division.from].from });
            let empty = division.cost + pieces.first_part(place, Some(place));
            divided[index] = whole.or_cheaper(Way { cost: empty, from: index });
        }
        let last = self.cheapest(last_start, started.len(), &|start| {
            started[start].cost + pieces.first_part(grid[start], None)
        });
        let back = |&index: &usize| (index > 0).then(|| started[index].from.min(index - 1));
        let mut starts: Vec<f64> =
            std::iter::successors(Some(last.from), back).map(|index| grid[index]).collect();
        starts.reverse();
        starts
    }

    /// The cheapest index below `to`. A later piece seldom starts before an earlier one did, so the
    /// search begins just before `from`. It skims the places, and then looks around the best.
    fn cheapest(&self, from: usize, to: usize, cost: &dyn Fn(usize) -> f64) -> Way {
        let lower =
            |best: Way, index: usize| best.or_cheaper(Way { cost: cost(index), from: index });
        let stride = if self.is_wavy { 1 } else { ((to - from) / 2).isqrt().max(1) };
        let from = from.saturating_sub(1);
        let none = Way { cost: f64::INFINITY, from: to - 1 };
        let skimmed = (from + 1..to).step_by(stride).chain([to - 1]).fold(none, lower);
        let near =
            skimmed.from.saturating_sub(stride - 1).max(from)..(skimmed.from + stride).min(to);
        near.filter(|index| *index != skimmed.from).chain([from]).fold(skimmed, lower)
    }

    /// `count` pieces that are dense and sparse where the given ones are.
    fn resample(&self, starts: &[f64], count: usize) -> Vec<f64> {
        let position = |rank: f64| {
            let index = rank as usize;
            let next = starts.get(index + 1).copied().unwrap_or(self.span());
            starts[index] + rank.fract() * (next - starts[index])
        };
        evenly(0.0, starts.len() as f64, count).take(count).map(position).collect()
    }

    fn polish(&self, mut candidate: Candidate) -> Candidate {
        for _ in 0..MOST_NEWTON_STEPS {
            let Some(stepped) = self.newton_step(&candidate) else { break };
            let gain = candidate.total - stepped.total;
            candidate = stepped;
            if candidate.is_settled {
                return candidate;
            } else if gain <= STALLED * candidate.total.abs() {
                break;
            }
        }
        self.descend(candidate, COARSE_MOVES)
    }

    fn length(&self, starts: &[f64], piece: usize) -> f64 {
        starts.get(piece + 1).copied().unwrap_or(self.span()) - starts[piece]
    }

    /// By central differences, piece by piece.
    fn derivatives(&self, starts: &[f64]) -> Derivatives {
        let count = starts.len();
        let length = |piece: usize| self.length(starts, piece);
        let nudge = |index: usize| NUDGE * length(index - 1).min(length(index));
        let mut slope = vec![0.0; count + 1];
        let mut diagonal = slope.clone();
        let mut coupling = slope.clone();
        for piece in 0..count {
            let next = starts.get(piece + 1);
            let cost = |early: f64, late: f64| {
                self.pieces.cost(starts[piece] + early, next.map(|next| next + late))
            };
            let centre = cost(0.0, 0.0);
            let mut differences = |cut: usize, up: f64, down: f64| {
                slope[cut] += (up - down) / (2.0 * nudge(cut));
                diagonal[cut] += (up + down - 2.0 * centre) / (nudge(cut) * nudge(cut));
                up + down - 2.0 * centre
            };
            let early = (piece > 0).then(|| nudge(piece));
            let late = next.map(|_| nudge(piece + 1));
            let bend = early.map_or(0.0, |h| differences(piece, cost(h, 0.0), cost(-h, 0.0)))
                + late.map_or(0.0, |k| differences(piece + 1, cost(0.0, k), cost(0.0, -k)));
            if let (Some(h), Some(k)) = (early, late) {
                coupling[piece] = (cost(h, k) + cost(-h, -k) - 2.0 * centre - bend) / (2.0 * h * k);
            }
        }
        Derivatives { slope, diagonal, coupling }
    }

    /// One damped Newton step; `None` if it gains nothing.
    fn newton_step(&self, from: &Candidate) -> Option<Candidate> {
        let starts = &from.starts;
        let count = starts.len();
        let Derivatives { slope, diagonal, coupling } = self.derivatives(starts);
        DAMPINGS.into_iter().find_map(|damping| {
            let step = solve_tridiagonal(
                &diagonal[1..count],
                &coupling[1..count],
                &slope[1..count],
                damping,
            )?;
            let shift = |cut: usize| if (1..count).contains(&cut) { -step[cut - 1] } else { 0.0 };
            // No piece may lose more than half its length in one step.
            let scale = (0..count)
                .map(|piece| 2.0 * (shift(piece) - shift(piece + 1)) / self.length(starts, piece))
                .fold(1.0, f64::max);
            let moved =
                self.priced((0..count).map(|cut| starts[cut] + shift(cut) / scale).collect());
            let expected: f64 =
                step.iter().zip(&slope[1..]).map(|(step, slope)| step * slope).sum();
            let is_settled = damping == 0.0 && expected <= SETTLED * from.total.abs();
            if moved.total < from.total {
                return Some(Candidate { is_settled, ..moved });
            }
            // So near the bottom, the errors of the costs decide whether a step gains.
            let is_level = moved.total <= from.total + SETTLED * from.total.abs();
            (is_settled && is_level).then(|| Candidate {
                starts: starts.clone(),
                total: from.total,
                is_settled,
            })
        })
    }

    /// Lets every cut move one step either way, and takes the best of all those combinations.
    fn descend(&self, mut best: Candidate, moves: Moves) -> Candidate {
        let mut share = moves.first;
        while share >= moves.last && best.total.is_finite() && !budget::exhausted() {
            let step = share * self.span() / best.starts.len() as f64;
            let mut cuts = vec![[Stop { place: 0.0, way: Way { cost: 0.0, from: 0 } }; 3]];
            for &start in &best.starts[1..] {
                let before = cuts[cuts.len() - 1];
                cuts.push([0.0, -step, step].map(|shift| {
                    let place = (start + shift).min(self.span());
                    Stop { place, way: self.best_way(&before, Some(place)) }
                }));
            }
            let mut way = self.best_way(&cuts[cuts.len() - 1], None);
            if way.cost < best.total - NOISE * best.total.abs() {
                best.total = way.cost;
                for (start, stops) in best.starts.iter_mut().zip(&cuts).rev() {
                    let stop = stops[way.from];
                    *start = stop.place;
                    way = stop.way;
                }
                share *= MOVE_GROWTH;
            } else {
                share *= MOVE_SHRINKAGE;
            }
        }
        best
    }

    /// The cheapest way to a place, or to the end, from the stops of the cut before.
    fn best_way(&self, before: &[Stop; 3], place: Option<f64>) -> Way {
        let mut best = Way { cost: f64::INFINITY, from: 0 };
        for (from, stop) in before.iter().enumerate() {
            if place.is_none_or(|place| stop.place < place) {
                let cost = stop.way.cost + self.pieces.cost(stop.place, place);
                best = best.or_cheaper(Way { cost, from });
            }
        }
        best
    }
}

/// Solves a symmetric tridiagonal system with its diagonal enlarged by the share `damping`.
/// `None` unless that matrix is positive definite.
fn solve_tridiagonal(
    diagonal: &[f64],
    coupling: &[f64],
    right_side: &[f64],
    damping: f64,
) -> Option<Vec<f64>> {
    let mut pivots: Vec<f64> = diagonal.iter().map(|entry| entry.abs() * (1.0 + damping)).collect();
    let mut solution = right_side.to_vec();
    for row in 1..pivots.len() {
        let factor = coupling[row - 1] / pivots[row - 1];
        pivots[row] -= factor * coupling[row - 1];
        solution[row] -= factor * solution[row - 1];
    }
    for row in (0..pivots.len()).rev() {
        let known = solution.get(row + 1).map_or(0.0, |next| coupling[row] * next);
        solution[row] = (solution[row] - known) / pivots[row];
    }
    let usable = pivots.iter().all(|&pivot| pivot > 0.0) && solution.iter().all(|x| x.is_finite());
    usable.then_some(solution)
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Squared;

    impl Pieces for Squared {
        fn first_part(&self, start: f64, end: Option<f64>) -> f64 {
            0.01 + (end.unwrap_or(1.0).powi(2) - start.powi(2)).powi(2)
        }

        fn second_part(&self, _: f64, _: f64) -> Option<f64> {
            None
        }

        fn cost(&self, start: f64, next: Option<f64>) -> f64 {
            self.first_part(start, next)
        }
    }

    #[test]
    fn pieces_are_equal_on_the_clock_that_prices_them() {
        let starts =
            Partition { grid: evenly(0.0, 1.0, 80).collect(), pieces: &Squared, is_wavy: false }
                .best(vec![0.0]);
        assert_eq!(starts.len(), 10);
        for (index, start) in starts.iter().enumerate() {
            assert!((start * start - index as f64 / 10.0).abs() < 1e-5);
        }
    }

    #[test]
    fn a_tridiagonal_system_is_solved_only_if_it_is_definite() {
        assert_eq!(solve_tridiagonal(&[2.0, 2.0], &[1.0], &[4.0, 5.0], 0.0), Some(vec![1.0, 2.0]));
        assert_eq!(solve_tridiagonal(&[1.0, 1.0], &[2.0], &[4.0, 5.0], 0.0), None);
    }
}
