//! Eigenproblems of the small, dense matrices that the Krylov solvers project onto, by nalgebra.

use super::Eigenpair;
use crate::{Error, Job, Result};
use nalgebra::{DMatrix, DVector};

/// A limit on QR steps that only a matrix on which they stall reaches.
const MAX_QR_STEPS: usize = 3000;

/// Charges for the copies that nalgebra makes of a matrix with `size` rows.
fn charge_copies(size: usize, job: &Job) -> Result<()> {
    job.charge_estimate(8 * size * size * size_of::<f64>())
}

/// All eigenpairs of a symmetric matrix that is given by the rows of its lower triangle, in O(n³)
/// time.
///
/// # Errors
/// If an entry is not finite.
pub(super) fn symmetric_eigenpairs(lower: &[Vec<f64>], job: &Job) -> Result<Vec<Eigenpair>> {
    let size = lower.len();
    charge_copies(size, job)?;
    let found = DMatrix::from_fn(size, size, |i, j| lower[i.max(j)][i.min(j)])
        .try_symmetric_eigen(f64::EPSILON, MAX_QR_STEPS)
        .ok_or_else(|| Error::NoConvergence("The solver did not converge.".into()))?;
    let vectors = found.eigenvectors.column_iter().map(|vector| vector.iter().copied().collect());
    Ok(found
        .eigenvalues
        .iter()
        .zip(vectors)
        .map(|(&value, vector)| Eigenpair { value, vector })
        .collect())
}

/// The eigenvector of the largest real eigenvalue of a Hessenberg matrix that is given by its
/// columns, in O(n³) time. `None` if no real eigenvalue is found.
pub(super) fn rightmost_eigenvector(columns: &[Vec<f64>], job: &Job) -> Result<Option<Vec<f64>>> {
    let size = columns.len();
    charge_copies(size, job)?;
    let matrix = DMatrix::from_fn(size, size, |i, j| columns[j].get(i).copied().unwrap_or(0.0));
    let matrix = &matrix / matrix.amax();
    let Some(schur) = matrix.clone().try_schur(f64::EPSILON, MAX_QR_STEPS) else { return Ok(None) };
    let values = schur.complex_eigenvalues();
    let real = values.iter().filter(|value| value.im == 0.0).map(|value| value.re);
    Ok(real.max_by(f64::total_cmp).and_then(|value| inverse_iteration(matrix, value)))
}

/// The eigenvector for a known eigenvalue of a matrix whose largest entry is one.
fn inverse_iteration(matrix: DMatrix<f64>, value: f64) -> Option<Vec<f64>> {
    let size = matrix.nrows();
    // The shift is just off the eigenvalue, at which the system would be singular.
    let factors = (DMatrix::from_diagonal_element(size, size, value + 1e-13) - matrix).lu();
    let step = |vector: DVector<f64>, _| factors.solve(&vector)?.try_normalize(0.0);
    let first_axis = DVector::from_fn(size, |row, _| f64::from(row == 0));
    (0..2).try_fold(first_axis, step).map(|vector| vector.as_slice().to_vec())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    #[test]
    fn nearly_diagonal_matrices_keep_accurate_vectors() {
        for exponent in 0..20 {
            for (first, last) in [(1.0, 2.0), (2.0, 1.0), (1.0, 1.0)] {
                let coupling = 0.1_f64.powi(exponent);
                let lower = [vec![first], vec![coupling, last]];
                for Eigenpair { value, vector } in
                    symmetric_eigenpairs(&lower, &Job::default()).unwrap()
                {
                    let top = (first - value) * vector[0] + coupling * vector[1];
                    let bottom = coupling * vector[0] + (last - value) * vector[1];
                    assert!(top.hypot(bottom) < 1e-14, "{lower:?}");
                }
            }
        }
    }

    #[test]
    fn the_rightmost_vector_of_a_companion_matrix_has_the_largest_root() {
        // The polynomial is (x - 2)(x + 3)(x² + 1), and the vector holds its quotient by x - 2.
        let columns = [
            vec![0.0, 1.0],
            vec![0.0, 0.0, 1.0],
            vec![0.0, 0.0, 0.0, 1.0],
            vec![6.0, -1.0, 5.0, -1.0],
        ];
        let vector = rightmost_eigenvector(&columns, &Job::default()).unwrap().unwrap();
        let scaled: Vec<_> = vector.iter().map(|entry| entry / vector[3]).collect();
        assert_close(&scaled, &[3.0, 1.0, 3.0, 1.0]);
    }

    #[test]
    fn a_rotation_has_no_real_vector() {
        let columns = [vec![0.0, 1.0], vec![-1.0, 0.0]];
        assert_eq!(rightmost_eigenvector(&columns, &Job::default()), Ok(None));
    }
}
