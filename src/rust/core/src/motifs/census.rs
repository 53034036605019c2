//! Counts and lists of motifs, and the censuses of pairs and triples.

use super::classes::{Classes, offset};
use super::growth::Growth;
use super::links::{BACKWARD, FORWARD, Links};
use crate::collections::{Lists, collect_lists};
use crate::rng::stream;
use crate::runtime::parallel;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};
use rand::RngExt;

/// A root's second vertices are dealt to one task for every so many neighbours that it has.
const NEIGHBORS_PER_TASK: usize = 512;

/// A search for the connected induced subgraphs of one size.
#[derive(Debug, Clone, Copy)]
pub struct Motifs<'a> {
    /// At least three.
    pub size: usize,
    /// The probability to drop a branch as each vertex is added, and the seed of those draws.
    pub cuts: Option<(&'a [f64], u64)>,
    /// Only the motifs whose least vertex is one of these.
    pub roots: Option<&'a [VertexId]>,
}

impl Motifs<'_> {
    /// By class; NaN for those that are not connected.
    pub fn census(&self, graph: &Graph, job: &Job) -> Result<Vec<f64>> {
        let classes = Classes::of(self.size, graph.is_directed())?;
        let counts = self.by_class(&self.links(graph, graph.is_directed())?, classes, job)?;
        let shown =
            |(class, count)| if classes.is_connected(class) { count as f64 } else { f64::NAN };
        Ok(counts.into_iter().enumerate().map(shown).collect())
    }

    pub fn count(&self, graph: &Graph, job: &Job) -> Result<f64> {
        Ok(self.by_code(&self.links(graph, false)?, job)?.iter().sum::<u64>() as f64)
    }

    /// The vertices of each motif, followed by its class.
    pub fn list(&self, graph: &Graph, limit: usize, job: &Job) -> Result<Lists> {
        let classes = Classes::of(self.size, graph.is_directed())?.by_code();
        let links = self.links(graph, graph.is_directed())?;
        let (roots, new_worker) = (self.roots(&links), || Growth::new(&links));
        collect_lists(roots.len(), limit, job, new_worker, |growth, task, found| {
            growth.each(roots[task], (self.size, false), job, self.takes(task), |growth, code| {
                let vertices = growth.chosen.iter().map(|&number| links.order[number as usize]);
                found.push_from(vertices.chain([classes[code]])).map(|()| found.len() < limit)
            })
        })
    }

    /// With the vertices of highest degree first, a hub's neighbours are read once, when it is the
    /// root.
    fn links(&self, graph: &Graph, directed: bool) -> Result<Links> {
        let order = match self.roots {
            Some(_) => graph.vertices().collect(),
            None => crate::query::by_degree_descending(graph)?,
        };
        Links::new(graph, order, directed)
    }

    fn roots(&self, links: &Links) -> Vec<u32> {
        self.roots.map_or_else(|| (0..links.order.len() as u32).collect(), Vec::from)
    }

    fn takes(&self, task: usize) -> impl FnMut(usize) -> bool {
        let mut draws = self.cuts.map(|(probabilities, seed)| (probabilities, stream(seed, task)));
        move |place| {
            draws
                .as_mut()
                .is_none_or(|(cut, rng)| cut[place] == 0.0 || !rng.random_bool(cut[place]))
        }
    }

    fn by_class(&self, links: &Links, classes: &Classes, job: &Job) -> Result<Vec<u64>> {
        let mut counts = vec![0; classes.count()];
        for (count, &class) in self.by_code(links, job)?.iter().zip(classes.by_code()) {
            counts[class as usize] += count;
        }
        Ok(counts)
    }

    /// For sizes without classes, all under one code.
    fn by_code(&self, links: &Links, job: &Job) -> Result<Vec<u64>> {
        let has_codes = Classes::exist(self.size, links.directed);
        let codes = if has_codes { 1 << offset(self.size, links.directed) } else { 1 };
        let has_shortcut = has_codes && self.cuts.is_none();
        let mut tasks = Vec::new();
        for root in self.roots(links) {
            let is_split = has_shortcut && self.size > 3;
            let piece_count =
                if is_split { links.above(root, root).count() / NEIGHBORS_PER_TASK } else { 0 };
            tasks.extend(
                (0..=piece_count as u32).map(|piece| (root, piece, piece_count as u32 + 1)),
            );
        }
        let new_worker = || Ok((Growth::new(links)?, vec![0u64; codes]));
        let workers =
            parallel::for_each_dynamic(tasks.len(), job, new_worker, |(growth, counts), task| {
                let ((root, piece, piece_count), mut seconds) = (tasks[task], 0);
                if !has_shortcut {
                    return growth.each(
                        root,
                        (self.size, false),
                        job,
                        self.takes(task),
                        |_, code| {
                            counts[code & (codes - 1)] += 1;
                            Ok(true)
                        },
                    );
                }
                let is_own = |place: usize| {
                    seconds += u32::from(place == 1);
                    place != 1 || seconds % piece_count == piece
                };
                growth.each(root, (self.size - 2, true), job, is_own, |growth, _| {
                    growth.count_two_more(counts, job).and_then(|()| job.check()).map(|()| true)
                })
            })?;
        Ok((0..codes).map(|code| workers.iter().map(|worker| worker.1[code]).sum()).collect())
    }
}

/// The pairs that are joined both ways, and those that are joined one way.
pub fn dyad_census(graph: &Graph) -> Result<[u64; 2]> {
    let (outgoing, incoming) = (graph.adjacency(Mode::Out)?, graph.adjacency(Mode::In)?);
    // Each vertex stamps those that it points to, and then meets those that point to it.
    let (mut stamps, mut arcs, mut returned) = (vec![NONE; graph.vertex_count()], 0, 0);
    for vertex in graph.vertices() {
        for &to in outgoing.neighbors(vertex) {
            let is_new = std::mem::replace(&mut stamps[to as usize], vertex) != vertex;
            arcs += u64::from(is_new & (to != vertex));
        }
        for &from in incoming.neighbors(vertex) {
            let is_stamped = std::mem::replace(&mut stamps[from as usize], NONE) == vertex;
            returned += u64::from(is_stamped & (from != vertex));
        }
    }
    Ok([returned / 2, arcs - returned])
}

fn dyads(links: &Links) -> [u64; 2] {
    let mut counts = [0; 2];
    for (_, directions) in (0..links.order.len() as u32).flat_map(|v| links.above(v, v)) {
        counts[usize::from(links.directed && u32::from(directions) != FORWARD | BACKWARD)] += 1;
    }
    counts
}

/// In the order of Davis and Leinhardt (1972), from 003 to 300. The triples with one tie or none
/// follow from the others and the dyads, so they are never visited.
pub fn triad_census(graph: &Graph, job: &Job) -> Result<Vec<f64>> {
    /// For each kind from 021D on: its class, and its mutual and asymmetric pairs.
    #[rustfmt::skip]
    const CONNECTED: [(usize, [u128; 2]); 13] = [
        (6, [0, 2]), (2, [0, 2]), (4, [0, 2]), (5, [1, 1]), (9, [1, 1]), (7, [0, 3]), (11, [0, 3]),
        (10, [2, 0]), (8, [1, 2]), (13, [1, 2]), (12, [1, 2]), (14, [2, 1]), (15, [3, 0]),
    ];
    let (request, n) = (Motifs { size: 3, cuts: None, roots: None }, graph.vertex_count() as u128);
    let links = request.links(graph, graph.is_directed())?;
    let mut counts = request.by_class(&links, Classes::of(3, links.directed)?, job)?;
    if !links.directed {
        let (paths, triangles) = (counts[2], counts[3]);
        counts = vec![0; 16];
        (counts[10], counts[15]) = (paths, triangles);
    }
    let connected = CONNECTED.map(|(class, _)| u128::from(counts[class]));
    let pairs = dyads(&links);
    let lone = [1, 0].map(|kind| {
        let within = CONNECTED.iter().zip(connected).map(|(triad, count)| triad.1[kind] * count);
        u128::from(pairs[kind]) * n.saturating_sub(2) - within.sum::<u128>()
    });
    let triples = n * n.saturating_sub(1) * n.saturating_sub(2) / 6;
    let empty = triples - lone.iter().chain(&connected).sum::<u128>();
    Ok([empty].iter().chain(&lone).chain(&connected).map(|&count| count as f64).collect())
}
