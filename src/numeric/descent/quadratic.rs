//! A function's slopes and bends at a point, by central differences, and the best step they allow.
//!
//! Each variable is measured in its own nudges, so that all have about the same bend.

use crate::numeric::matrix::{Eliminated, Matrix, eliminate};

/// Enough sweeps for a step that is only on the way to a better one.
const SWEEPS: usize = 12;

/// The rises when one variable is nudged either way.
#[derive(Clone, Copy)]
pub struct Sides {
    pub up: f64,
    pub down: f64,
}

impl Sides {
    pub fn bend(self) -> f64 {
        self.up + self.down
    }
}

pub struct Quadratic {
    slopes: Vec<f64>,
    bends: Matrix,
}

/// A step in nudges, and the fall that the quadratic expects of it.
pub struct Step {
    pub nudges: Vec<f64>,
    pub gain: f64,
    /// Whether the quadratic is a bowl.
    pub is_in_bowl: bool,
}

impl Quadratic {
    /// `rise_of_pair` nudges two variables up together.
    pub fn new(sides: &[Sides], rise_of_pair: &mut dyn FnMut([usize; 2]) -> f64) -> Self {
        let mut bends = vec![vec![0.0; sides.len()]; sides.len()];
        for (row, side) in sides.iter().enumerate() {
            bends[row][row] = side.bend();
            for column in 0..row {
                let twist = rise_of_pair([row, column]) - side.up - sides[column].up;
                // A wall across the diagonal tells nothing of the bends.
                let twist = if twist.is_finite() { twist } else { 0.0 };
                (bends[row][column], bends[column][row]) = (twist, twist);
            }
        }
        Self { slopes: sides.iter().map(|Sides { up, down }| 0.5 * (up - down)).collect(), bends }
    }

    /// The step to about the lowest point within `limits`, which hold the step of no length.
    pub fn lowest_within(&self, limits: &[[f64; 2]]) -> Step {
        let downhill = self.slopes.iter().map(|slope| -slope).collect();
        let Eliminated { pivots, solution: mut nudges } = eliminate(self.bends.clone(), downhill);
        let is_in_bowl = pivots.iter().all(|pivot| *pivot > 0.0);
        let fits = |(step, [least, most]): (&f64, &[f64; 2])| (least / step).max(most / step);
        let share = nudges.iter().zip(limits).map(fits).fold(1.0, f64::min);
        if !is_in_bowl {
            nudges.fill(0.0);
        }
        if share < 1.0 || !is_in_bowl {
            nudges.iter_mut().filter(|step| **step != 0.0).for_each(|step| *step *= share);
            for index in (0..nudges.len()).cycle().take(SWEEPS * nudges.len()) {
                nudges[index] = self.lowest_along(index, &nudges, limits[index]);
            }
        }
        let mean_slope = |index| 0.5 * (self.slopes[index] + self.slope_after(index, &nudges));
        let gain = -(0..nudges.len()).map(|index| nudges[index] * mean_slope(index)).sum::<f64>();
        Step { nudges, gain, is_in_bowl }
    }

    fn slope_after(&self, index: usize, step: &[f64]) -> f64 {
        let turn = self.bends[index].iter().zip(step).map(|(bend, part)| bend * part);
        self.slopes[index] + turn.sum::<f64>()
    }

    /// The best value for one part of a step, given the others.
    fn lowest_along(&self, index: usize, step: &[f64], [least, most]: [f64; 2]) -> f64 {
        let (slope, bend) = (self.slope_after(index, step), self.bends[index][index]);
        if bend > 0.0 {
            (step[index] - slope / bend).clamp(least, most)
        } else if slope > 0.0 {
            least
        } else {
            most
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// (x - 3)² + (y - x)² around the origin.
    fn valley() -> Quadratic {
        let sides = [Sides { up: -4.0, down: 8.0 }, Sides { up: 1.0, down: 1.0 }];
        Quadratic::new(&sides, &mut |_| -5.0)
    }

    #[test]
    fn a_free_step_goes_to_the_bottom() {
        let step = valley().lowest_within(&[[-9.0, 9.0]; 2]);
        assert_eq!((step.nudges, step.gain, step.is_in_bowl), (vec![3.0, 3.0], 9.0, true));
    }

    #[test]
    fn a_limit_on_one_variable_leaves_the_other_at_its_best() {
        assert_eq!(valley().lowest_within(&[[-9.0, 9.0], [-1.0, 1.0]]).nudges, [2.0, 1.0]);
    }
}
