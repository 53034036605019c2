//! What the Louvain and Leiden methods need to know of the weight that is expected by chance.

use super::moving::Objective;
use super::potts::weight_inside;
use crate::{Graph, Job, Result, VertexId};

/// The weight that is expected between sets of the vertices of one network. It adds up over their
/// members.
pub(super) trait NullModel: Sized + Sync {
    type Objective<'a>: Objective
    where
        Self: 'a;

    /// The parts into which refinement cuts one community. Each is known by the position of a
    /// member.
    type Parts: Default;

    /// The objective of local moving, from these labels on.
    fn objective<'a>(&'a self, labels: &[u32], job: &Job) -> Result<Self::Objective<'a>>;

    /// The model of the network that has a vertex for each of `count` groups.
    fn merged(&self, labels: &[u32], count: usize, job: &Job) -> Result<Self>;

    /// The weight that is expected within vertices.
    fn expected_loops(&self) -> f64;

    /// Makes each member a part by itself.
    fn start_parts(&self, members: &[VertexId], parts: &mut Self::Parts, job: &Job) -> Result<()>;

    fn expected_to_part(&self, parts: &Self::Parts, vertex: VertexId, part: u32) -> f64;

    /// The weight that is expected between a part and the rest of its community.
    fn expected_to_rest(&self, parts: &Self::Parts, part: u32) -> f64;

    /// Moves a vertex, which is alone in its `own` part, to another.
    fn join(&self, parts: &mut Self::Parts, vertex: VertexId, own: u32, part: u32);

    /// The weight inside communities beyond what is expected.
    fn surplus(
        &self,
        graph: &Graph,
        weights: Option<&[f64]>,
        labels: &[u32],
        job: &Job,
    ) -> Result<f64> {
        let count = labels.iter().copied().max().map_or(0, |last| last as usize + 1);
        let expected = self.merged(labels, count, job)?.expected_loops();
        Ok(weight_inside(graph, weights, labels) - expected)
    }
}
