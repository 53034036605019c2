//! Graphs from points.

use crate::prelude::*;
use edgewise_core::points::{self, Distance, Joining, Neighborhood};

from_words!(Distance { "euclidean" => Euclidean, "cosine" => Cosine, "manhattan" => Manhattan });
from_words!(Joining {
    "directed" => Directed, "union" => Union, "mutual" => Mutual, "shared" => Shared,
});
from_fields!(Neighborhood { count, radius, distance, is_exact });

#[entry_point]
fn graph_from_points(
    matrix: &[f64],
    rows: usize,
    wanted: Neighborhood,
    joining: Joining,
    mut rng: Rng,
) -> Result<NamedList> {
    let found = run(Cost::all_pairs(rows), |job| {
        points::graph_from_points(matrix, rows, wanted, joining, &mut rng, job)
    })?;
    NamedList::new()
        .with("topology", found.edges)?
        .with("distance", found.distances)?
        .with("weight", found.jaccard)
}

extendr_module! {
    mod points;
    fn graph_from_points;
}
