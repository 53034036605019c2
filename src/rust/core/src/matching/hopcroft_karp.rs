//! The most edges between two sides, in O(m √n) (Hopcroft and Karp 1973).
//!
//! Each phase layers the graph from the single vertices of one side, and then flips disjoint
//! paths along the layers. It takes longer paths too, which saves phases (Duff and Wiberg 1988).

use crate::{Csr, EdgeId, Graph, Job, Mode, NONE, Result, VertexId};

/// Every edge joins the two sides.
pub fn bipartite_matching(graph: &Graph, types: &[bool], job: &Job) -> Result<Vec<EdgeId>> {
    let index = graph.adjacency(Mode::All)?;
    let seekers = || graph.vertices().filter(|&vertex| !types[vertex as usize]);
    let (mut mates, mut depths) = (vec![NONE; types.len()], vec![NONE; types.len()]);
    let (mut single, mut path): (Vec<_>, _) = (seekers().collect(), Vec::new());
    loop {
        job.check()?;
        single.retain(|&root| !augment(&index, root, &mut mates, &mut depths, &mut path));
        if !lay_out(&index, &single, &mates, &mut depths) {
            break;
        }
    }
    let matched = seekers().filter(|&vertex| mates[vertex as usize] != NONE);
    let edges: Vec<_> = matched.map(|v| index.edges_between(v, mates[v as usize])[0]).collect();
    Ok(crate::graph::sorted_set(&edges))
}

/// Gives depths to the seekers that alternating paths reach. Whether one can be augmented.
fn lay_out(index: &Csr, single: &[VertexId], mates: &[VertexId], depths: &mut [u32]) -> bool {
    depths.fill(NONE);
    single.iter().for_each(|&root| depths[root as usize] = 0);
    let (mut queue, mut done, mut finds_single) = (single.to_vec(), 0, false);
    while let Some(&seeker) = queue.get(done) {
        done += 1;
        for &other in index.neighbors(seeker) {
            let mate = mates[other as usize];
            if mate == NONE {
                finds_single = true;
            } else if depths[mate as usize] == NONE {
                depths[mate as usize] = depths[seeker as usize] + 1;
                queue.push(mate);
            }
        }
    }
    finds_single
}

/// Flips a path from `root` to a single vertex. A seeker that is tried loses its depth.
fn augment<'a>(
    index: &'a Csr,
    root: VertexId,
    mates: &mut [VertexId],
    depths: &mut [u32],
    path: &mut Vec<(VertexId, std::slice::Iter<'a, VertexId>)>,
) -> bool {
    let mut seeker = root;
    loop {
        depths[seeker as usize] = NONE;
        let others = index.neighbors(seeker).iter();
        path.push((seeker, others.clone()));
        if let Some(&single) = others.clone().find(|&&other| mates[other as usize] == NONE) {
            path.drain(..).rev().fold(single, |other, (seeker, _)| {
                mates[other as usize] = seeker;
                std::mem::replace(&mut mates[seeker as usize], other)
            });
            return true;
        }
        seeker = loop {
            let depth = path.len() as u32;
            let Some((_, untried)) = path.last_mut() else { return false };
            let mut onward = untried.map(|&other| mates[other as usize]);
            match onward.find(|&mate| depths[mate as usize] == depth) {
                Some(mate) => break mate,
                None => path.pop(),
            };
        };
    }
}
