//! Separators of which no subset parts the same two vertices (Berry, Bordat and Cogis 2000).

use crate::connectivity::{components_along, weak_components};
use crate::graph::Lists;
use crate::{Graph, Job, Mode, Result, VertexId};
use rustc_hash::FxHashSet;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Separation {
    /// Whether two other vertices are joined only through the set.
    pub separates: bool,
    /// Whether that is so, and for no subset.
    pub is_minimal: bool,
}

pub fn separation(graph: &Graph, set: &[VertexId]) -> Result<Separation> {
    let whole = weak_components(graph)?;
    let (pieces, is_removed) = (Pieces::new(graph)?, is_member(graph, set));
    let mut counts = vec![0; whole.sizes.len()];
    let borders = pieces.borders(&is_removed)?;
    borders.iter().for_each(|border| counts[whole.membership[border[0] as usize] as usize] += 1);
    let separates = counts.iter().any(|&count| count > 1);
    let size = is_removed.iter().filter(|&&is_removed| is_removed).count();
    Ok(Separation { separates, is_minimal: separates && borders.iter().all(|b| b.len() == size) })
}

/// Removing a vertex and its neighbours leaves pieces whose borders are such separators; removing
/// a separator and the neighbours of one of its members gives the next ones.
pub fn minimal_separators(graph: &Graph, limit: usize, job: &Job) -> Result<Lists> {
    let (pieces, mut found, mut seen) =
        (Pieces::new(graph)?, Lists::default(), FxHashSet::default());
    let mut add = |set: &[VertexId], member: VertexId, found: &mut Lists| {
        let removed = [set, pieces.neighbors.get(member as usize)].concat();
        for border in pieces.borders(&is_member(graph, &removed))?.iter() {
            if found.len() < limit && seen.insert(border.to_vec()) {
                found.push(border)?;
            }
        }
        job.check()
    };
    for vertex in graph.vertices() {
        if found.len() < limit {
            add(&[vertex], vertex, &mut found)?;
        }
    }
    let mut done = 0;
    while done < found.len() && found.len() < limit {
        let separator = found.get(done).to_vec();
        separator.iter().try_for_each(|&member| add(&separator, member, &mut found))?;
        done += 1;
    }
    Ok(found)
}

fn is_member(graph: &Graph, set: &[VertexId]) -> Vec<bool> {
    let mut is_member = vec![false; graph.vertex_count()];
    set.iter().for_each(|&vertex| is_member[vertex as usize] = true);
    is_member
}

struct Pieces<'a> {
    graph: &'a Graph,
    neighbors: Lists,
}

impl<'a> Pieces<'a> {
    fn new(graph: &'a Graph) -> Result<Self> {
        Ok(Self { graph, neighbors: graph.simple_neighbors(Mode::All)? })
    }

    /// For each piece that is left and touches removed vertices, those vertices.
    fn borders(&self, is_removed: &[bool]) -> Result<Lists> {
        let is_kept = |vertex: VertexId| !is_removed[vertex as usize];
        let pieces = components_along(self.graph, |a, b| is_kept(a) && is_kept(b))?.membership;
        let mut contacts = Vec::new();
        for vertex in self.graph.vertices().filter(|&vertex| !is_kept(vertex)) {
            let kept = self.neighbors.get(vertex as usize).iter().filter(|&&other| is_kept(other));
            contacts.extend(kept.map(|&other| (pieces[other as usize], vertex)));
        }
        contacts.sort_unstable();
        contacts.dedup();
        let mut borders = Lists::default();
        for border in contacts.chunk_by(|a, b| a.0 == b.0) {
            borders.push_from(border.iter().map(|contact| contact.1))?;
        }
        Ok(borders)
    }
}
