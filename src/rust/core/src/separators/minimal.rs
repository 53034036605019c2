//! Minimal (s,t)-separators (Berry, Bordat and Cogis 2000).

use crate::collections::Lists;
use crate::connectivity::weak_components;
use crate::{Graph, Job, Mode, Result, VertexId};
use rustc_hash::FxHashSet;

/// Whether a set of vertices is a separator, and a minimal one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Separation {
    /// Whether two other vertices are joined only through the set.
    pub separates: bool,
    /// Whether that is so, and for no subset.
    pub is_minimal: bool,
}

/// Tests whether a set of vertices is a separator.
pub fn separation(graph: &Graph, set: &[VertexId]) -> Result<Separation> {
    let (whole, neighbors) = (weak_components(graph)?, graph.simple_neighbors(Mode::All)?);
    let size = set.iter().collect::<FxHashSet<_>>().len();
    let (mut counts, mut are_full) = (vec![0; whole.sizes.len()], true);
    Pieces::new(&neighbors).each_border(set, |border| {
        counts[whole.membership[border[0] as usize] as usize] += 1;
        are_full &= border.len() == size;
        Ok(())
    })?;
    let separates = counts.iter().any(|&count| count > 1);
    Ok(Separation { separates, is_minimal: separates && are_full })
}

/// Removing a vertex and its neighbours leaves pieces whose borders are such separators; removing
/// a separator and the neighbours of one of its members gives the next ones.
pub fn minimal_separators(graph: &Graph, limit: usize, job: &Job) -> Result<Lists> {
    let (neighbors, mut found) = (graph.simple_neighbors(Mode::All)?, Lists::default());
    let (mut pieces, mut seen) = (Pieces::new(&neighbors), FxHashSet::<Vec<_>>::default());
    let (mut vertices, mut done) = (graph.vertices(), 0);
    while found.len() < limit {
        let set = match vertices.next() {
            Some(vertex) => vec![vertex],
            None if done == found.len() => break,
            None => {
                done += 1;
                found.get(done - 1).to_vec()
            }
        };
        for &member in &set {
            job.check()?;
            pieces.each_border(&[&set, neighbors.get(member as usize)].concat(), |border| {
                if found.len() < limit && !seen.contains(border) {
                    found.push(border)?;
                    seen.insert(border.to_vec());
                }
                Ok(())
            })?;
        }
    }
    Ok(found)
}

struct Pieces<'a> {
    neighbors: &'a Lists,
    is_removed: Vec<bool>,
    /// The last piece to have reached each vertex; pieces are numbered on from call to call.
    reached_by: Vec<usize>,
    piece: usize,
    pending: Vec<VertexId>,
    border: Vec<VertexId>,
}

impl<'a> Pieces<'a> {
    fn new(neighbors: &'a Lists) -> Self {
        let (is_removed, reached_by) = (vec![false; neighbors.len()], vec![0; neighbors.len()]);
        Self {
            neighbors,
            is_removed,
            reached_by,
            piece: 0,
            pending: Vec::new(),
            border: Vec::new(),
        }
    }

    /// For each piece that is left and touches removed vertices, visits those in order.
    fn each_border(
        &mut self,
        removed: &[VertexId],
        mut visit: impl FnMut(&[VertexId]) -> Result<()>,
    ) -> Result<()> {
        let Self { neighbors, is_removed, reached_by, piece, pending, border } = self;
        removed.iter().for_each(|&vertex| is_removed[vertex as usize] = true);
        let earlier = *piece;
        for &start in removed.iter().flat_map(|&vertex| neighbors.get(vertex as usize)) {
            if is_removed[start as usize] || reached_by[start as usize] > earlier {
                continue;
            }
            *piece += 1;
            reached_by[start as usize] = *piece;
            pending.push(start);
            border.clear();
            while let Some(vertex) = pending.pop() {
                for &other in neighbors.get(vertex as usize) {
                    if std::mem::replace(&mut reached_by[other as usize], *piece) != *piece {
                        if is_removed[other as usize] { &mut *border } else { &mut *pending }
                            .push(other);
                    }
                }
            }
            border.sort_unstable();
            visit(border)?;
        }
        removed.iter().for_each(|&vertex| is_removed[vertex as usize] = false);
        Ok(())
    }
}
