//! The Prüfer sequence of a tree, in linear time.

use crate::{Graph, Mode, Result, VertexId};

/// The graph must be a tree with two or more vertices; directions are ignored.
pub fn to_prufer(graph: &Graph) -> Result<Vec<VertexId>> {
    let mut degrees = crate::query::degrees(graph, Mode::All, true)?;
    // The XOR of a vertex's remaining neighbours is, for a leaf, that one neighbour.
    let mut neighbors = vec![0; graph.vertex_count()];
    for (from, to) in graph.edges() {
        neighbors[from as usize] ^= to;
        neighbors[to as usize] ^= from;
    }
    let mut sequence = Vec::new();
    for scanned in graph.vertices() {
        let mut leaf = scanned;
        while leaf <= scanned && degrees[leaf as usize] == 1 && sequence.len() + 2 < degrees.len() {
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
    #[test]
    fn undoes_decoding() {
        for code in 0..1296 {
            let sequence = [code / 216, code / 36 % 6, code / 6 % 6, code % 6];
            let tree = crate::make::from_prufer(&sequence).unwrap().into_graph().unwrap();
            assert_eq!(super::to_prufer(&tree).unwrap(), sequence);
        }
    }
}
