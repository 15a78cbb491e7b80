//! Newton's method in a few variables, on central differences.
//!
//! It is only a short cut. It gives up on anything but a smooth bowl, and the caller then falls
//! back on line searches, which is why a general optimiser from a crate would not do.

use super::matrix::eliminate;

/// The step of the differences. The variables must be on a scale where 1 is a long way.
const NUDGE: f64 = 2e-4;
/// Convergence is quadratic, so after a step this short the error is near rounding.
const LAST_STEP: f64 = 3e-5;
const MOST_STEPS: usize = 12;

/// The bottom of the bowl that `at` lies in, and the value there.
pub fn minimise(mut at: Vec<f64>, function: &dyn Fn(&[f64]) -> f64) -> Option<(Vec<f64>, f64)> {
    let (size, mut value, mut near) = (at.len(), function(&at), at.clone());
    for _ in 0..MOST_STEPS {
        let mut rise = |moved: &[usize], by: f64| {
            near.copy_from_slice(&at);
            moved.iter().for_each(|index| near[*index] += by);
            function(&near) - value
        };
        let sides: Vec<[f64; 2]> =
            (0..size).map(|index| [rise(&[index], NUDGE), rise(&[index], -NUDGE)]).collect();
        let mut bends = vec![vec![0.0; size]; size];
        for (row, [up, down]) in sides.iter().enumerate() {
            bends[row][row] = up + down;
            for column in 0..row {
                let twist = rise(&[row, column], NUDGE) - up - sides[column][0];
                (bends[row][column], bends[column][row]) = (twist, twist);
            }
        }
        let downhill = sides.iter().map(|[up, down]| 0.5 * NUDGE * (down - up)).collect();
        let (pivots, step) = eliminate(bends, downhill);
        // A bowl too shallow to stand out from rounding would give a step of noise.
        if !pivots.iter().all(|pivot| *pivot > 1e-12 * value.abs() && pivot.is_finite()) {
            return None;
        }
        let length = step.iter().fold(0.0, |most: f64, part| most.max(part.abs()));
        // A kink also makes steps short. But only a parabola rises 16 times as much 4 times as far.
        let is_smooth = |(index, [up, down]): (usize, &[f64; 2])| {
            let far = rise(&[index], 4.0 * NUDGE) + rise(&[index], -4.0 * NUDGE);
            (far - 16.0 * (up + down)).abs() < 0.05 * (up + down)
        };
        if length < LAST_STEP && !sides.iter().enumerate().all(is_smooth) {
            return None;
        }
        let mut trials = [1.0, 0.4, 0.1].into_iter().map(|share| {
            let scale = share / length.max(1.0);
            let trial: Vec<f64> =
                at.iter().zip(&step).map(|(at, step)| at + scale * step).collect();
            let value = function(&trial);
            (trial, value)
        });
        if length < LAST_STEP {
            return trials.next();
        }
        (at, value) = trials.find(|trial| trial.1 < value)?;
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bowl(at: &[f64]) -> f64 {
        (at[0] - 0.3).cosh() + (at[0] + at[1] - 1.0).cosh() + (at[2] - at[1]).powi(2)
    }

    #[test]
    fn finds_the_bottom_of_a_bowl() {
        let (at, value) = minimise(vec![2.0, -3.0, 0.0], &bowl).unwrap();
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
