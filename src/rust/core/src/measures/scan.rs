//! Scan statistics.

use crate::paths::Ball;
use crate::runtime::workspace::map_with_workspace;
use crate::{Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;

/// For each vertex, the summed weight of the edges of `them` among the vertices that lie within
/// `radius` steps of it in `us` (Priebe et al. 2005). The graphs have the same vertices.
/// Each vertex takes a search to that radius, and a pass over the edges of what it finds.
pub fn scan(
    us: &Graph,
    them: &Graph,
    mode: Mode,
    radius: usize,
    weights: Option<&[f64]>,
    job: &Job,
) -> Result<Vec<f64>> {
    let (adjacency, index) = (us.adjacency_view(mode, job)?, them.adjacency(Mode::Out, job)?);
    job.begin(us.vertex_count());
    let total = |ball: &mut Ball, center: VertexId| {
        ball.grow(adjacency, center, radius, job)?;
        let members = ball.from_distance(0);
        let weight = |edge: &u32| weights.map_or(1.0, |weights| weights[*edge as usize]);
        let inside = |&from: &VertexId| -> f64 {
            // A hub in a small ball is asked about the members, rather than read in full.
            if index.degree(from) > 16 * members.len() {
                return members
                    .iter()
                    .flat_map(|&to| index.edges_between(from, to))
                    .map(weight)
                    .sum();
            }
            index.arcs(from).filter(|arc| ball.contains(arc.0)).map(|arc| weight(&arc.1)).sum()
        };
        let mut sum = 0.0;
        for (step, member) in members.iter().enumerate() {
            job.check_at(step)?;
            sum += inside(member);
        }
        job.advance(1).map(|()| if them.is_directed() { sum } else { sum / 2.0 })
    };
    let new_ball = || Ball::new(us.vertex_count(), job);
    map_with_workspace(us.vertices().into_par_iter(), job, new_ball, total)
}
