//! Closeness (Freeman 1979): the inverse of the summed distance to the vertices in reach.

use crate::paths::{Metric, Profile, profiles};
use crate::{Graph, Job, Result, VertexId};

/// `normalized` uses the mean distance instead of the sum. NaN where nothing is in reach.
pub fn closeness(
    graph: &Graph,
    vertices: &[VertexId],
    metric: Metric,
    normalized: bool,
    job: &Job,
) -> Result<Vec<f64>> {
    let score = |profile: Profile| match profile.reached {
        0 => f64::NAN,
        reached if normalized => f64::from(reached) / profile.sum,
        _ => 1.0 / profile.sum,
    };
    Ok(profiles(graph, vertices, metric, job)?.into_iter().map(score).collect())
}
