//! Scoring and comparing partitions, and reading dendrograms.

use crate::runtime::{Cost, Counts, Ids, Numbers, Record, Store, Value, arg, guard, run, run_on};
use edgewise_core::community::{self, Merge, Quality};
use extendr_api::{Robj, extendr, extendr_module};

/// Labels are from one to the number of vertices.
#[extendr]
fn rs_modularity(g: Robj, labels: Robj, weights: Robj, resolution: Robj, directed: Robj) -> Robj {
    guard(|| {
        let quality = Quality::modularity(arg(&weights)?, arg(&resolution)?, arg(&directed)?);
        let labels: Vec<u32> = arg(&labels)?;
        run_on(&g, 2, |graph, _| quality.of(graph, &labels))
    })
}

#[extendr]
fn rs_modularity_matrix(g: Robj, weights: Robj, resolution: Robj, directed: Robj) -> Robj {
    guard(|| {
        let quality = Quality::modularity(arg(&weights)?, arg(&resolution)?, arg(&directed)?);
        let store = Store::open(&g)?;
        let (graph, n) = (store.graph(), store.graph().vertex_count());
        Value::matrix_with(n, n, |cells| {
            run(Cost::all_pairs(n), |_| community::modularity_matrix(graph, quality, cells))
        })
    })
}

#[extendr]
fn rs_compare_partitions(first: Robj, second: Robj) -> Robj {
    guard(|| {
        let (first, second): (Vec<u32>, Vec<u32>) = (arg(&first)?, arg(&second)?);
        let found = run(Cost(first.len() as f64), |job| {
            job.check().map(|()| community::compare(&first, &second))
        })?;
        Record::new()
            .with("vi", found.variation)?
            .with("nmi", found.shared_information)?
            .with("split.join", found.projections.to_vec())?
            .with("rand", found.rand)?
            .with("adjusted.rand", found.adjusted_rand)
    })
}

#[extendr]
fn rs_cut_merges(merges: Robj, leaf_count: Robj) -> Robj {
    guard(|| Ok(Numbers(community::cut(&arg::<Vec<Merge>>(&merges)?, arg(&leaf_count)?)?)))
}

#[extendr]
fn rs_tour_merges(merges: Robj, leaf_count: Robj) -> Robj {
    guard(|| {
        let tour = community::tour(&arg::<Vec<Merge>>(&merges)?, arg(&leaf_count)?)?;
        Record::new()
            .with("nodes", Ids(tour.nodes))?
            .with("openings", Counts(tour.openings))?
            .with("sizes", Counts(tour.sizes))
    })
}

extendr_module! {
    mod scores;
    fn rs_modularity;
    fn rs_modularity_matrix;
    fn rs_compare_partitions;
    fn rs_cut_merges;
    fn rs_tour_merges;
}
