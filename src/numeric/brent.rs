//! Brent's local minimiser, and a bracketing root finder.
//!
//! Written here because the searches need three things that argmin and roots do not offer: a start
//! from three known samples, infinite values as walls, and a tolerance that tightens at a kink.

use super::Sample;

/// `(3 - √5) / 2`.
const GOLDEN_SECTION: f64 = 0.381_966_011_250_105_2;
/// Golden sections alone shrink a bracket by 25 digits in this many steps.
const MOST_STEPS: usize = 120;

/// Narrows a bracket whose middle sample is its lowest, by parabolas and golden sections
/// (Brent, *Algorithms for Minimization without Derivatives*, chapter 5).
///
/// It stops when rounding hides any further gain, or at a width of about `finest`. The result is
/// never worse than the middle sample.
pub fn refine_minimum(
    [mut left, mut best, mut right]: [Sample; 3],
    finest: f64,
    function: &mut dyn FnMut(f64) -> f64,
) -> Sample {
    let (mut second, mut third) =
        if left.value <= right.value { (left, right) } else { (right, left) };
    let mut step = right.at - left.at;
    let mut earlier_step = step;
    for _ in 0..MOST_STEPS {
        let tolerance = resolution([left, best, right]).max(finest);
        if (best.at - left.at).max(right.at - best.at) <= 2.0 * tolerance {
            break;
        }
        let wider_side =
            if best.at - left.at > right.at - best.at { left.at } else { right.at } - best.at;
        let shift = parabola_shift(best, second, third);
        let inside = best.at + shift > left.at && best.at + shift < right.at;
        if inside && shift.abs() < (0.5 * earlier_step.abs()).max(tolerance) {
            (earlier_step, step) = (step, shift);
        } else {
            (earlier_step, step) = (wider_side, GOLDEN_SECTION * wider_side);
        }
        let room = (best.at + step - left.at).min(right.at - best.at - step);
        if step.abs() < tolerance || room < tolerance {
            step = tolerance.copysign(wider_side);
        }
        let trial = Sample { at: best.at + step, value: function(best.at + step) };
        if trial.value < best.value {
            if step > 0.0 {
                left = best;
            } else {
                right = best;
            }
            (third, second, best) = (second, best, trial);
        } else {
            if step > 0.0 {
                right = trial;
            } else {
                left = trial;
            }
            if trial.value <= second.value {
                (third, second) = (second, trial);
            } else if trial.value <= third.value {
                third = trial;
            }
        }
    }
    best
}

/// The distance from `best` to the vertex of the parabola through three samples; NaN if none.
pub(super) fn parabola_shift(best: Sample, second: Sample, third: Sample) -> f64 {
    let (near, far) = (best.at - second.at, best.at - third.at);
    let (first_term, second_term) =
        (near * (best.value - third.value), far * (best.value - second.value));
    0.5 * (far * second_term - near * first_term) / (first_term - second_term)
}

/// The shortest step whose effect stands out from rounding, judged by the bracket's curvature.
fn resolution([left, best, right]: [Sample; 3]) -> f64 {
    let slopes = (left.value - best.value) / (best.at - left.at)
        + (right.value - best.value) / (right.at - best.at);
    let curvature = slopes / (right.at - left.at);
    (2.0 * f64::EPSILON * best.value.abs() / curvature).sqrt()
}

/// A point where `function` changes sign between two samples, by the Illinois method.
///
/// Their values must differ in sign. The result stays between them: a secant whose one end
/// lingers has that end's value halved, so that both ends close in.
pub fn root(mut older: Sample, mut newer: Sample, function: &dyn Fn(f64) -> f64) -> f64 {
    for _ in 0..MOST_STEPS {
        let (low, high) = (older.at.min(newer.at), older.at.max(newer.at));
        let secant = newer.at - newer.value * (newer.at - older.at) / (newer.value - older.value);
        let at = if (low..=high).contains(&secant) { secant } else { 0.5 * (low + high) };
        let value = function(at);
        if value == 0.0 || (at - newer.at).abs() <= 2.0 * f64::EPSILON * at.abs() {
            return at;
        }
        if (value < 0.0) == (newer.value < 0.0) {
            older.value *= 0.5;
        } else {
            older = newer;
        }
        newer = Sample { at, value };
    }
    newer.at
}

#[cfg(test)]
mod tests {
    use super::*;

    fn minimum_of(mut function: fn(f64) -> f64) -> f64 {
        let bracket = [-2.0, 0.0, 3.0].map(|at| Sample { at, value: function(at) });
        refine_minimum(bracket, 1e-11, &mut function).at
    }

    #[test]
    fn finds_smooth_minima_kinks_and_walls() {
        assert!((minimum_of(|x| (x - 0.3).cosh()) - 0.3).abs() < 1e-7);
        assert!((minimum_of(|x| 1.0 + (x - 0.3).abs()) - 0.3).abs() < 1e-10);
        assert!((minimum_of(|x| if x > 0.3 { f64::INFINITY } else { -x }) - 0.3).abs() < 1e-10);
    }

    #[test]
    fn finds_a_root_to_the_last_digits() {
        let function = |x: f64| x * x - 2.0;
        let [low, high] = [0.0, 9.0].map(|at| Sample { at, value: function(at) });
        assert!((root(low, high, &function) - 2.0_f64.sqrt()).abs() < 1e-15);
    }

    #[test]
    fn a_root_search_closes_in_on_a_step() {
        let function = |x: f64| if x < 0.3 { -1.0 } else { 1.0 };
        let [low, high] = [0.0, 1.0].map(|at| Sample { at, value: function(at) });
        assert!((root(low, high, &function) - 0.3).abs() < 1e-12);
    }
}
