//! The cheapest way to cut a span into consecutive pieces, when each piece has its own cost.
//!
//! Dynamic programming on a grid finds the right basin and about the right number of pieces.
//! Newton's method then moves the cuts off the grid: each cut touches only its two neighbours, so
//! the Hessian is tridiagonal and a step costs time in proportion to the number of pieces. Where a
//! kink or the end of the span stalls it, dynamic programming over small moves takes over.

use super::{budget, evenly, or_infinite};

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

impl Partition<'_> {
    fn span(&self) -> f64 {
        self.grid[self.grid.len() - 1]
    }

    /// The starts of the best pieces. They are no worse than the given ones.
    pub fn best(&self, given: Vec<f64>) -> Vec<f64> {
        let mut best = self.polish(self.priced(self.on_grid()));
        let given = self.priced(given);
        if given.total < best.total + 2e-3 * best.total.abs() {
            best =
                Some(self.polish(given)).filter(|given| given.total < best.total).unwrap_or(best);
        }
        let mut stride = (best.starts.len() / 64).max(1);
        while stride > 0 && !budget::exhausted() {
            let count = best.starts.len();
            let better = [count.saturating_sub(stride), count + stride]
                .into_iter()
                .filter(|&count| count > 0)
                .map(|count| self.priced(self.resample(&best.starts, count)))
                // One that starts far behind has lost the features that the grid found.
                .filter(|candidate| candidate.total < best.total + 0.03 * best.total.abs())
                .map(|candidate| self.polish(candidate))
                .find(|candidate| candidate.total < best.total);
            match better {
                Some(candidate) => best = candidate,
                None => stride /= 2,
            }
        }
        if best.is_settled { best.starts } else { self.descend(best, [1e-3, 1e-10]).starts }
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
        let Self { grid, pieces, is_wavy } = self;
        // For each place, the cheapest way to start a piece there, and to end a first part there.
        // Each comes with the start of the piece before.
        let (mut started, mut divided) =
            (vec![(0.0, 0)], vec![(pieces.first_part(0.0, Some(0.0)), 0)]);
        let cheapest = |from: usize, to: usize, cost: &dyn Fn(usize) -> f64| {
            let lower = |best: (f64, usize), index: usize| {
                Some((cost(index), index)).filter(|next| next.0 < best.0).unwrap_or(best)
            };
            // A later piece seldom starts before an earlier one did. The places are first skimmed.
            let stride = if *is_wavy { 1 } else { ((to - from) / 2).isqrt().max(1) };
            let from = from.saturating_sub(1);
            let skimmed =
                (from + 1..to).step_by(stride).chain([to - 1]).fold((f64::INFINITY, to - 1), lower);
            let near = skimmed.1.saturating_sub(stride - 1).max(from)..(skimmed.1 + stride).min(to);
            near.filter(|index| *index != skimmed.1).chain([from]).fold(skimmed, lower)
        };
        let (mut last_start, mut last_division) = (0, 0);
        for (index, &place) in grid.iter().enumerate().skip(1).take_while(|_| !budget::exhausted())
        {
            let whole = cheapest(last_start, index, &|start| {
                started[start].0 + pieces.first_part(grid[start], Some(place))
            });
            last_start = whole.1;
            divided.push(whole);
            let second = |at: usize| {
                pieces.second_part(grid[at], place).map_or(f64::NAN, |cost| divided[at].0 + cost)
            };
            let (cost, division) = cheapest(last_division, index + 1, &|at| {
                if at == index { whole.0 } else { second(at) }
            });
            last_division = division;
            started.push((cost, divided[division].1));
            let empty = cost + pieces.first_part(place, Some(place));
            if empty < whole.0 {
                divided[index] = (empty, index);
            }
        }
        let (_, last) = cheapest(last_start, started.len(), &|start| {
            started[start].0 + pieces.first_part(grid[start], None)
        });
        let back = |&index: &usize| (index > 0).then(|| started[index].1.min(index - 1));
        let mut starts: Vec<f64> =
            std::iter::successors(Some(last), back).map(|index| grid[index]).collect();
        starts.reverse();
        starts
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
        for _ in 0..60 {
            let Some(stepped) = self.newton_step(&candidate) else { break };
            let gain = candidate.total - stepped.total;
            candidate = stepped;
            if candidate.is_settled {
                return candidate;
            } else if gain <= 1e-12 * candidate.total.abs() {
                break;
            }
        }
        self.descend(candidate, [3e-2, 1e-3])
    }

    /// One damped Newton step on central differences; `None` if it gains nothing.
    fn newton_step(&self, from: &Candidate) -> Option<Candidate> {
        let starts = &from.starts;
        let count = starts.len();
        let length =
            |index: usize| starts.get(index + 1).copied().unwrap_or(self.span()) - starts[index];
        let nudge = |index: usize| 1e-3 * length(index - 1).min(length(index));
        let [mut slope, mut diagonal, mut coupling] = [(); 3].map(|()| vec![0.0; count + 1]);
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
        [0.0, 1e-3, 0.03, 0.3, 3.0, 30.0].into_iter().find_map(|damping| {
            let step = solve_tridiagonal(
                &diagonal[1..count],
                &coupling[1..count],
                &slope[1..count],
                damping,
            )?;
            let shift = |cut: usize| if (1..count).contains(&cut) { -step[cut - 1] } else { 0.0 };
            // No piece may lose more than half its length in one step.
            let scale = (0..count)
                .map(|piece| 2.0 * (shift(piece) - shift(piece + 1)) / length(piece))
                .fold(1.0, f64::max);
            let moved =
                self.priced((0..count).map(|cut| starts[cut] + shift(cut) / scale).collect());
            let expected: f64 =
                step.iter().zip(&slope[1..]).map(|(step, slope)| step * slope).sum();
            // The gain left after a step is far below that of the step itself.
            let is_settled = damping == 0.0 && expected <= 1e-9 * from.total.abs();
            (moved.total < from.total || (is_settled && moved.total <= from.total + expected))
                .then_some(Candidate { is_settled, ..moved })
        })
    }

    /// Lets every cut move one step either way, and takes the best of all those combinations. The
    /// step shrinks from the first share of a mean piece to the last.
    fn descend(&self, mut best: Candidate, [mut share, last]: [f64; 2]) -> Candidate {
        while share >= last && best.total.is_finite() && !budget::exhausted() {
            let step = share * self.span() / best.starts.len() as f64;
            // For each place of the latest cut: the cheapest way there, and the choices behind it.
            let mut ways = vec![[(0.0, 0.0, 0); 3]];
            for &start in &best.starts[1..] {
                let before = ways[ways.len() - 1];
                ways.push([0.0, -step, step].map(|shift| {
                    let place = (start + shift).min(self.span());
                    let (cost, choice) = self.best_way(&before, Some(place));
                    (cost, place, choice)
                }));
            }
            let (total, mut choice) = self.best_way(&ways[ways.len() - 1], None);
            let is_better = total < best.total - 1e-14 * best.total.abs();
            if is_better {
                for (start, way) in best.starts.iter_mut().zip(&ways).rev() {
                    (_, *start, choice) = way[choice];
                }
                best.total = total;
            }
            share *= if is_better { 1.2 } else { 0.2 };
        }
        best
    }

    fn best_way(&self, before: &[(f64, f64, usize); 3], place: Option<f64>) -> (f64, usize) {
        let open =
            before.iter().zip(0..).filter(|(way, _)| place.is_none_or(|place| way.1 < place));
        open.map(|(way, choice)| (way.0 + self.pieces.cost(way.1, place), choice))
            .fold((f64::INFINITY, 0), |best, next| if next.0 < best.0 { next } else { best })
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
}
