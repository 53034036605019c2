//! Files that give a direction for each edge.

use crate::{Context, Document, Result};
use edgewise_core::EdgeList;
use edgewise_core::runtime::memory;

impl Document {
    /// Settles the direction of a graph whose file gives one per edge. If they are mixed, the
    /// graph is directed and each undirected edge becomes two neighbouring arcs.
    pub fn settle_directions(&mut self, is_arc: &[bool], context: &Context) -> Result<()> {
        let undirected = is_arc.iter().filter(|&&arc| !arc).count();
        if !is_arc.is_empty() {
            self.edges.directed = undirected < is_arc.len();
        }
        if undirected == 0 || undirected == is_arc.len() {
            return Ok(());
        }
        let (total, job) = (is_arc.len() + undirected, context.job);
        let mut arcs = EdgeList::sized(self.edges.vertex_count as f64, total as f64, true, job)?;
        let mut rows = memory::with_capacity(total, job)?;
        for ((row, (from, to)), &arc) in (0..).zip(self.edges.edges()).zip(is_arc) {
            arcs.push(from, to);
            rows.push(row);
            if !arc {
                arcs.push(to, from);
                rows.push(row);
            }
        }
        self.edges = arcs;
        self.edge_attributes.select_rows(&rows, job)?;
        context.message(format!(
            "The file mixes directed and undirected edges. The graph is directed, and each \
             undirected edge ({undirected} in all) became two arcs."
        ));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{column, edges_of, with_context};

    #[test]
    fn an_edge_among_arcs_becomes_two_arcs() {
        let mut document = Document::new(EdgeList::new(3, false));
        document.edges.extend([(0, 1), (2, 1)]);
        document.edge_attributes.set("weight", column([5, 7]));
        let (result, notes) =
            with_context(&Default::default(), |c| document.settle_directions(&[false, true], c));
        assert_eq!((result, notes.len(), document.edges.directed), (Ok(()), 1, true));
        assert_eq!(edges_of(&document), [(0, 1), (1, 0), (2, 1)]);
        assert_eq!(document.edge_attributes.get("weight"), Some(&column([5, 5, 7])));
    }
}
