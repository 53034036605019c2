//! Eigenvalues and eigenvectors.

use crate::from_words;
use crate::runtime::{Value, arg, guard, run_on};
use edgewise_core::linalg::End;
use edgewise_core::spectral::{self, Scaling};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(End { "la" => Largest, "sa" => Smallest, "lm" => LargestMagnitude });

/// `scaling` is a list of the diagonal, the left factors and the right factors.
#[extendr]
fn rs_eigenpairs(g: Robj, weights: Robj, scaling: Robj, count: Robj, end: Robj) -> Robj {
    guard(|| {
        let (weights, parts, count, end): (_, _, usize, _) =
            (arg(&weights)?, arg::<Vec<Robj>>(&scaling)?, arg(&count)?, arg(&end)?);
        let scaling =
            Scaling { diagonal: arg(&parts[0])?, left: arg(&parts[1])?, right: arg(&parts[2])? };
        let pairs = run_on(&g, 2 * count.max(1), |graph, job| {
            spectral::eigenpairs(graph, weights, scaling, count, end, job)
        })?;
        Value::list(pairs.into_iter())
    })
}

extendr_module! {
    mod spectral;
    fn rs_eigenpairs;
}
