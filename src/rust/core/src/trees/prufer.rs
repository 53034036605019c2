//! The Prüfer sequence of a tree, in linear time.

use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};

/// Encodes a tree as its Prüfer sequence, in O(n) time. The graph must be a tree with two or more
/// vertices; directions are ignored.
pub fn to_prufer(graph: &Graph, job: &Job) -> Result<Vec<VertexId>> {
    let mut degrees = crate::query::degrees(graph, Mode::All, true, job)?;
    // The XOR of a vertex's remaining neighbours is, for a leaf, that one neighbour.
    let mut neighbors = memory::zeroed::<VertexId>(graph.vertex_count(), job)?;
    for (step, (from, to)) in graph.edges().enumerate() {
        job.check_at(step)?;
        neighbors[from as usize] ^= to;
        neighbors[to as usize] ^= from;
    }
    let mut sequence = memory::with_capacity(graph.vertex_count(), job)?;
    for scanned in graph.vertices() {
        let mut leaf = scanned;
        while leaf <= scanned && degrees[leaf as usize] == 1 && sequence.len() + 2 < degrees.len() {
            job.check_at(sequence.len())?;
            let parent = neighbors[leaf as usize];
            sequence.push(parent);
            degrees[leaf as usize] = 0;
            degrees[parent as usize] -= 1;
            neighbors[parent as usize] ^= leaf;
            leaf = parent;
        }
    }
    Ok(sequence)
}

#[cfg(test)]
mod tests {
    use crate::Job;

    #[test]
    fn undoes_decoding() {
        for code in 0..1296 {
            let sequence = [code / 216, code / 36 % 6, code / 6 % 6, code % 6];
            let tree =
                crate::make::from_prufer(&sequence, &Job::default()).unwrap().into_graph().unwrap();
            assert_eq!(super::to_prufer(&tree, &Job::default()).unwrap(), sequence);
        }
    }
}
