//! Newton's method in a few variables, on central differences.
//!
//! It is only a short cut. It gives up on anything but a smooth bowl, and the caller then falls
//! back on line searches, which is why a general optimiser from a crate would not do.

use super::matrix::{Eliminated, Matrix, eliminate};

/// The step of the differences. The variables must be on a scale where 1 is a long way.
const NUDGE: f64 = 2e-4;
/// Convergence is quadratic, so after a step this short the error is near rounding.
const LAST_STEP: f64 = 3e-5;
/// A bowl takes about five steps. What takes many more is no bowl.
const MOST_STEPS: usize = 12;
/// A pivot below this share of the value is rounding, and would give a step of noise.
const SHALLOWEST: f64 = 1e-12;
/// A smooth bowl misses a parabola by far less than this share of its bend, and a kink by more.
const PARABOLA_SLACK: f64 = 0.05;
/// The shares of a step that are tried in turn, until one goes downhill.
const STEP_SHARES: [f64; 3] = [1.0, 0.4, 0.1];

/// The lowest point of a bowl, and the value there.
#[derive(Debug, PartialEq)]
pub struct Bottom {
    pub at: Vec<f64>,
    pub value: f64,
}

/// The bottom of the bowl that `at` lies in. It is the last point at which `function` is called.
///
/// `None` unless the Hessian is positive definite at every step, and the bottom has no kink.
pub fn minimise(mut at: Vec<f64>, function: &dyn Fn(&[f64]) -> f64) -> Option<Bottom> {
    let mut value = function(&at);
    let mut near = at.clone();
    for _ in 0..MOST_STEPS {
        let mut rise = |moved: &[usize], by: f64| {
            near.copy_from_slice(&at);
            for index in moved {
                near[*index] += by;
            }
            function(&near) - value
        };
        let sides: Vec<Sides> = (0..at.len())
            .map(|index| Sides { up: rise(&[index], NUDGE), down: rise(&[index], -NUDGE) })
            .collect();
        let downhill = sides.iter().map(|Sides { up, down }| 0.5 * NUDGE * (down - up)).collect();
        let Eliminated { pivots, solution: step } =
            eliminate(second_differences(&sides, &mut rise), downhill);
        if !pivots.iter().all(|pivot| *pivot > SHALLOWEST * value.abs() && pivot.is_finite()) {
            return None;
        }
        let length = step.iter().fold(0.0, |most: f64, part| most.max(part.abs()));
        let mut trials = STEP_SHARES.into_iter().map(|share| {
            let scale = share / length.max(1.0);
            let trial: Vec<f64> =
                at.iter().zip(&step).map(|(at, step)| at + scale * step).collect();
            Bottom { value: function(&trial), at: trial }
        });
        if length < LAST_STEP {
            return if is_smooth(&sides, &mut rise) { trials.next() } else { None };
        }
        Bottom { at, value } = trials.find(|trial| trial.value < value)?;
    }
    None
}

/// How much the function rises when some variables all move by one amount.
type Rise<'a> = &'a mut dyn FnMut(&[usize], f64) -> f64;

/// The rises when one variable is nudged either way.
struct Sides {
    up: f64,
    down: f64,
}

/// The Hessian, times the square of the nudge.
fn second_differences(sides: &[Sides], rise: Rise) -> Matrix {
    let mut bends = vec![vec![0.0; sides.len()]; sides.len()];
    for (row, Sides { up, down }) in sides.iter().enumerate() {
        bends[row][row] = up + down;
        for column in 0..row {
            let twist = rise(&[row, column], NUDGE) - up - sides[column].up;
            (bends[row][column], bends[column][row]) = (twist, twist);
        }
    }
    bends
}

/// A kink also makes steps short. But only a parabola rises 16 times as much 4 times as far.
fn is_smooth(sides: &[Sides], rise: Rise) -> bool {
    sides.iter().enumerate().all(|(index, Sides { up, down })| {
        let far = rise(&[index], 4.0 * NUDGE) + rise(&[index], -4.0 * NUDGE);
        (far - 16.0 * (up + down)).abs() < PARABOLA_SLACK * (up + down)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bowl(at: &[f64]) -> f64 {
        (at[0] - 0.3).cosh() + (at[0] + at[1] - 1.0).cosh() + (at[2] - at[1]).powi(2)
    }

    #[test]
    fn finds_the_bottom_of_a_bowl() {
        let Bottom { at, value } = minimise(vec![2.0, -3.0, 0.0], &bowl).unwrap();
        assert!((at[0] - 0.3).abs() < 1e-8 && (at[2] - 0.7).abs() < 1e-8 && value - 2.0 < 1e-15);
    }

    #[test]
    fn gives_up_on_a_crease_a_saddle_and_a_wall() {
        let crease = |at: &[f64]| bowl(at) + 0.01 * (at[0] + at[1] - 1.0).abs();
        assert_eq!(minimise(vec![0.3, 0.7, 0.7], &crease), None);
        assert_eq!(minimise(vec![0.1, 0.1], &|at| at[0] * at[0] - at[1] * at[1]), None);
        assert_eq!(
            minimise(vec![0.0; 3], &|at| if at[0] > 0.2 { f64::NAN } else { bowl(at) }),
            None
        );
    }
}
