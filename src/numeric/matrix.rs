//! Small dense matrices, as lists of rows.
//!
//! The callers judge a Hessian by the pivots of an elimination that swaps no rows, also where it is
//! indefinite, and solve triangular systems with the same call. nalgebra's LU always swaps rows,
//! and its Cholesky factorisation gives nothing for an indefinite matrix.

pub type Matrix = Vec<Vec<f64>>;

/// What [`eliminate`] finds.
pub struct Eliminated {
    /// The diagonal that is left. A symmetric matrix is positive definite if all are positive.
    pub pivots: Vec<f64>,
    /// The `x` of `matrix · x = right_side`.
    pub solution: Vec<f64>,
}

/// Eliminates below the diagonal without pivoting, which suits definite and triangular matrices.
pub fn eliminate(mut matrix: Matrix, mut right_side: Vec<f64>) -> Eliminated {
    let size = matrix.len();
    for pivot in 0..size {
        let (above, below) = matrix.split_at_mut(pivot + 1);
        for (offset, row) in below.iter_mut().enumerate() {
            let factor = row[pivot] / above[pivot][pivot];
            row.iter_mut().zip(&above[pivot]).for_each(|(entry, top)| *entry -= factor * top);
            right_side[pivot + 1 + offset] -= factor * right_side[pivot];
        }
    }
    for row in (0..size).rev() {
        let known: f64 =
            (row + 1..size).map(|column| matrix[row][column] * right_side[column]).sum();
        right_side[row] = (right_side[row] - known) / matrix[row][row];
    }
    Eliminated { pivots: (0..size).map(|row| matrix[row][row]).collect(), solution: right_side }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pivots_are_ratios_of_leading_minors_even_at_a_saddle() {
        let Eliminated { pivots, solution } =
            eliminate(vec![vec![1.0, 2.0], vec![2.0, 1.0]], vec![5.0, 4.0]);
        assert_eq!(pivots, [1.0, -3.0]);
        assert_eq!(solution, [1.0, 2.0]);
    }
}
