//! Small dense matrices, as lists of rows. A linear algebra crate would be larger than all its uses.

pub type Matrix = Vec<Vec<f64>>;

/// Eliminates below the diagonal without pivoting, which suits definite and triangular matrices.
/// Gives the pivots, and the solution of `matrix · x = right_side`.
pub fn eliminate(mut matrix: Matrix, mut right_side: Vec<f64>) -> (Vec<f64>, Vec<f64>) {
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
    ((0..size).map(|row| matrix[row][row]).collect(), right_side)
}
