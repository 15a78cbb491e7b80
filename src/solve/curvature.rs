//! The second derivatives of the loss at a point, by central differences.
//!
//! Differences are taken with each later decision keeping its place between its bounds, which stays
//! inside them and keeps its digits when a shortage is tiny. The chain rule gives the policy's own.

use super::problem::Problem;
use super::uncertainty::Uncertainty;
use crate::numeric::axis::Axis;
use crate::numeric::matrix::{Matrix, eliminate};

/// A step as a share of a decision's size. It is near the fourth root of a float's precision, where
/// the errors of rounding and of truncation balance.
const STEP_SHARE: f64 = 2e-4;
/// A rise below this share of the loss has too few digits to tell a corner by.
const SMALLEST_TELLING_RISE: f64 = 1e-11;
/// Half a step gives a quarter of the rise of a smooth function, and half that of a corner. This
/// lies between.
const CORNER_ABOVE: f64 = 0.35;

/// How far one decision is moved to take a difference.
pub struct Step {
    pub rank: usize,
    length: f64,
}

impl Step {
    /// A step that stays within the axis on both sides of `value`, if there is room for any.
    pub fn within(rank: usize, axis: &Axis, value: f64) -> Option<Self> {
        let size = if axis.upper.is_finite() && !axis.open { axis.width() } else { value };
        let room = ((value - axis.lower).min(axis.upper - value) / size).min(1.0);
        let length = (STEP_SHARE * room.sqrt()).min(0.5 * room) * size;
        (size > 0.0 && room > 0.0).then_some(Self { rank, length })
    }
}

pub enum Curvature {
    /// There is no second derivative.
    Corner,
    /// The rows of the Hessian are in the order of the steps.
    Smooth { hessian: Matrix, determinant: f64, is_definite: bool },
}

/// The curvature in the decisions that have `steps`. `axes` are those of the point.
pub fn measure(
    problem: &Problem,
    criterion: Option<&Uncertainty>,
    point: &[f64],
    axes: &[Axis],
    steps: &[Step],
) -> Curvature {
    let loss = problem.loss_under(criterion, point);
    let stencil = Stencil { problem, criterion, point, axes, steps, loss };
    let rises: Vec<f64> = (0..steps.len()).map(|index| stencil.rise(&[index], 1.0)).collect();
    if rises.iter().enumerate().any(|(index, rise)| stencil.is_corner(index, *rise)) {
        return Curvature::Corner;
    }
    let bends = stencil.second_differences(&rises);
    let shifts = stencil.shifts();
    // The bends are S·H·Sᵀ, for the shifts S, which are triangular, and the Hessian H.
    let hessian = solve_and_transpose(&shifts, &solve_and_transpose(&shifts, &bends));
    let pivots = eliminate(bends, rises).pivots;
    let determinant =
        (0..steps.len()).map(|index| pivots[index] / shifts[index][index].powi(2)).product();
    Curvature::Smooth { hessian, determinant, is_definite: pivots.iter().all(|pivot| *pivot > 0.0) }
}

/// The transpose of `left⁻¹ · right`.
fn solve_and_transpose(left: &Matrix, right: &Matrix) -> Matrix {
    let column = |index: usize| right.iter().map(|row| row[index]).collect();
    (0..left.len()).map(|index| eliminate(left.clone(), column(index)).solution).collect()
}

/// A point, and the steps around it. An index is a place in `steps`.
struct Stencil<'a> {
    problem: &'a Problem<'a>,
    criterion: Option<&'a Uncertainty>,
    point: &'a [f64],
    axes: &'a [Axis],
    steps: &'a [Step],
    /// The loss at the point.
    loss: f64,
}

impl Stencil<'_> {
    /// The point after some of the steps, each multiplied by `factor`.
    fn moved(&self, indices: &[usize], factor: f64) -> Vec<f64> {
        self.problem.moved((self.point, self.axes), &|rank, _, kept| {
            let mut taken = indices.iter().map(|index| &self.steps[*index]);
            kept + factor * taken.find(|step| step.rank == rank).map_or(0.0, |step| step.length)
        })
    }

    /// The second difference along those steps.
    fn rise(&self, indices: &[usize], factor: f64) -> f64 {
        let loss = |factor| self.problem.loss_under(self.criterion, &self.moved(indices, factor));
        loss(factor) + loss(-factor) - 2.0 * self.loss
    }

    /// `rise` is that of the whole step.
    fn is_corner(&self, index: usize, rise: f64) -> bool {
        let is_telling = rise > SMALLEST_TELLING_RISE * self.loss.abs();
        rise.is_nan() || (is_telling && self.rise(&[index], 0.5) > CORNER_ABOVE * rise)
    }

    /// The Hessian with the steps as its units, given its diagonal.
    fn second_differences(&self, rises: &[f64]) -> Matrix {
        let mut bends = vec![vec![0.0; rises.len()]; rises.len()];
        for (row, rise) in rises.iter().enumerate() {
            bends[row][row] = *rise;
            for column in 0..row {
                let twist = 0.5 * (self.rise(&[row, column], 1.0) - rise - rises[column]);
                (bends[row][column], bends[column][row]) = (twist, twist);
            }
        }
        bends
    }

    /// A row for each step, with how far it moves each decision.
    fn shifts(&self) -> Matrix {
        let row = |index: usize| {
            let moved = self.moved(&[index], 1.0);
            self.steps.iter().map(|step| moved[step.rank] - self.point[step.rank]).collect()
        };
        (0..self.steps.len()).map(row).collect()
    }
}
