//! An orthonormal basis that grows one vector at a time.

use super::normalize;
use crate::collections::slices::as_arrays;
use crate::runtime::parallel::BLOCK;
use rayon::prelude::*;

/// Removes from `vector` its parts along the orthonormal `basis`, and scales the rest to length
/// one. Returns those parts and the length of the rest.
pub fn orthonormalize(vector: &mut [f64], basis: &[&[f64]]) -> (Vec<f64>, f64) {
    let (mut parts, mut length) = (vec![0.0; basis.len()], 1.0);
    // The solvers' vectors lie mostly along the last two, and removing those spares a full pass.
    let recent = basis.len().saturating_sub(2);
    parts[recent..].copy_from_slice(&remove_parts(vector, &basis[recent..]));
    // Once most of a vector has cancelled, rounding is a large fraction of it, so go again.
    for _ in 0..3 {
        let along = remove_parts(vector, basis);
        parts.iter_mut().zip(&along).for_each(|(total, part)| *total += length * part);
        let rest = normalize(vector);
        length *= rest;
        if rest * rest >= along.iter().map(|part| part * part).sum::<f64>() {
            break;
        }
    }
    (parts, length)
}

/// Removes from `vector` its parts along the orthonormal `basis`, and returns them.
pub fn remove_parts(vector: &mut [f64], basis: &[&[f64]]) -> Vec<f64> {
    let along = projections(vector, basis);
    add_combination(vector, basis, &along.iter().map(|part| -part).collect::<Vec<_>>());
    along
}

/// The sum of the basis vectors, each times its coefficient.
pub fn combination(basis: &[Vec<f64>], coefficients: &[f64]) -> Vec<f64> {
    let mut sum = vec![0.0; basis[0].len()];
    add_combination(&mut sum, &basis.iter().map(Vec::as_slice).collect::<Vec<_>>(), coefficients);
    sum
}

/// Works block by block, so that `vector` stays in the cache while the basis streams past.
pub fn projections(vector: &[f64], basis: &[&[f64]]) -> Vec<f64> {
    let blocks = vector.par_chunks(BLOCK).enumerate().map(|(block, own)| {
        basis
            .iter()
            .map(|other| block_dot(own, &other[block * BLOCK..][..own.len()]))
            .collect::<Vec<_>>()
    });
    let blocks: Vec<_> = blocks.collect();
    (0..basis.len()).map(|column| blocks.iter().map(|sums| sums[column]).sum()).collect()
}

fn add_combination(vector: &mut [f64], basis: &[&[f64]], coefficients: &[f64]) {
    vector.par_chunks_mut(BLOCK).enumerate().for_each(|(block, own)| {
        for (other, &coefficient) in basis.iter().zip(coefficients) {
            own.iter_mut().zip(&other[block * BLOCK..]).for_each(|(x, y)| *x += coefficient * y);
        }
    });
}

/// Eight running sums, so that the loop is vectorised.
fn block_dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_groups, a_rest), (b_groups, b_rest)) = (as_arrays::<8, _>(a), as_arrays::<8, _>(b));
    let add = |sums: [f64; 8], (a, b): (&[f64; 8], &[f64; 8])| {
        std::array::from_fn(|i| sums[i] + a[i] * b[i])
    };
    let sums = a_groups.iter().zip(b_groups).fold([0.0; 8], add);
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(x, y)| x * y).sum::<f64>()
}
