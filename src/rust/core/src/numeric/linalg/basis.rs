//! Inner products, and an orthonormal basis that grows one vector at a time.

use super::normalize;
use crate::collections::slices::as_arrays;
use crate::runtime::parallel::{BLOCK, sum_by_blocks};
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::{Job, Result};
use bytemuck::Pod;
use rayon::prelude::*;

/// Removes from `vector` its projections on the orthonormal `basis`, and scales the rest to length
/// one. Returns the coefficients of the projections and the length of the rest.
///
/// Takes O(nk) time for k basis vectors of n entries, as do the other functions on a basis.
pub fn orthonormalize(vector: &mut [f64], basis: &[&[f64]], job: &Job) -> Result<(Vec<f64>, f64)> {
    let (mut coefficients, mut length) = (memory::zeroed::<f64>(basis.len(), job)?, 1.0);
    // The solvers' vectors lie mostly along the last two, and removing those spares a full pass.
    let recent = basis.len().saturating_sub(2);
    coefficients[recent..].copy_from_slice(&orthogonalize(vector, &basis[recent..], job)?);
    // Once most of a vector has cancelled, rounding is a large fraction of it, so go again.
    for _ in 0..3 {
        let removed = orthogonalize(vector, basis, job)?;
        coefficients.iter_mut().zip(&removed).for_each(|(total, x)| *total += length * x);
        let rest = normalize(vector);
        length *= rest;
        if rest * rest >= removed.iter().map(|x| x * x).sum::<f64>() {
            break;
        }
    }
    Ok((coefficients, length))
}

/// Removes from `vector` its projections on the orthonormal `basis`, and returns their
/// coefficients: one pass of classical Gram-Schmidt.
pub fn orthogonalize(vector: &mut [f64], basis: &[&[f64]], job: &Job) -> Result<Vec<f64>> {
    if basis.is_empty() {
        return Ok(Vec::new());
    }
    let coefficients = projections(vector, basis, job)?;
    add_combination(vector, basis, job, |column| -coefficients[column])?;
    Ok(coefficients)
}

/// The sum of the basis vectors, each times its coefficient.
pub fn combination(basis: &[Vec<f64>], coefficients: &[f64], job: &Job) -> Result<Vec<f64>> {
    let mut sum = memory::zeroed(basis[0].len(), job)?;
    add_combination(&mut sum, basis, job, |column| coefficients[column])?;
    Ok(sum)
}

/// The inner product of `vector` with each of at least one basis vector.
///
/// It works block by block, so that `vector` stays in the cache while the basis streams past.
fn projections(vector: &[f64], basis: &[&[f64]], job: &Job) -> Result<Vec<f64>> {
    let mut sums = memory::zeroed::<f64>(vector.len().div_ceil(BLOCK) * basis.len(), job)?;
    let blocks = vector.par_chunks(BLOCK).zip(sums.par_chunks_mut(basis.len()));
    blocks.enumerate().try_for_each(|(block, (own, sums))| {
        for (sum, other) in sums.iter_mut().zip(basis) {
            *sum = block_dot(own, &other[block * BLOCK..][..own.len()]);
        }
        check_after_full_block(own, job)
    })?;
    let total = |column: usize| sums.iter().skip(column).step_by(basis.len()).sum();
    (0..basis.len()).map(total).collect_vec(job)
}

fn add_combination(
    vector: &mut [f64],
    basis: &[impl AsRef<[f64]> + Sync],
    job: &Job,
    coefficient: impl Fn(usize) -> f64 + Sync,
) -> Result<()> {
    vector.par_chunks_mut(BLOCK).enumerate().try_for_each(|(block, own)| {
        for (column, other) in basis.iter().enumerate() {
            let (factor, other) = (coefficient(column), &other.as_ref()[block * BLOCK..]);
            simd::widest(
                #[inline(always)]
                || own.iter_mut().zip(other).for_each(|(x, y)| *x += factor * y),
            );
        }
        check_after_full_block(own, job)
    })
}

/// Checks the job, except for a short vector, where that would be much of the work.
fn check_after_full_block(block: &[f64], job: &Job) -> Result<()> {
    if block.len() == BLOCK { job.check() } else { Ok(()) }
}

/// The inner product, in one parallel pass of O(n) with no check for cancellation.
///
/// # Panics
/// If `b` is shorter than `a`.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    sum_by_blocks(a.len(), |block| block_dot(&a[block.clone()], &b[block]))
}

fn block_dot(a: &[f64], b: &[f64]) -> f64 {
    simd::widest(
        #[inline(always)]
        || sum_over_pairs(a, b, |x, y| x * y),
    )
}

/// The sum of `term` over the items of two slices of one length. It keeps eight running sums, so
/// that no addition waits for the one before.
#[inline(always)]
pub fn sum_over_pairs<A: Pod, B: Pod>(a: &[A], b: &[B], term: impl Fn(A, B) -> f64) -> f64 {
    let ((a_groups, a_rest), (b_groups, b_rest)) = (as_arrays::<8, _>(a), as_arrays::<8, _>(b));
    let add = |sums: [f64; 8], (a, b): (&[A; 8], &[B; 8])| {
        std::array::from_fn(|i| sums[i] + term(a[i], b[i]))
    };
    let sums = a_groups.iter().zip(b_groups).fold([0.0; 8], add);
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(&x, &y)| term(x, y)).sum::<f64>()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_inner_product_spans_blocks_and_batches() {
        for len in [0, 9, BLOCK, BLOCK + 1, 256 * BLOCK + 3] {
            let counting: Vec<f64> = (0..len).map(|at| at as f64).collect();
            assert_eq!(dot(&counting, &vec![2.0; len]), (len * len - len) as f64);
        }
    }
}
