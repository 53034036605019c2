//! Counts and lists of motifs, and the censuses of pairs and triples.

use super::classes::{Classes, offset};
use super::esu::Esu;
use super::links::{BACKWARD, FORWARD, Links};
use crate::collections::{Lists, collect_lists};
use crate::rng::stream;
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};
use rand::RngExt;

/// The search from a root is split into one more task for every so many neighbours that it has.
const NEIGHBORS_PER_TASK: usize = 512;

/// A search for the connected induced subgraphs of one size.
///
/// With a highest degree of Δ there are O(n Δ^(size - 1)) of them, and each takes O(Δ) time at
/// most. The methods fail on 2^30 or more vertices, and panic if a root is not a vertex or `cuts`
/// lacks a probability.
#[derive(Debug, Clone, Copy)]
pub struct Motifs<'a> {
    /// The number of vertices, at least three.
    pub size: usize,
    /// The probability to drop a branch as each vertex is added, and the seed of those draws.
    pub cuts: Option<(&'a [f64], u64)>,
    /// Keeps only the motifs whose least vertex is one of these.
    pub roots: Option<&'a [VertexId]>,
}

impl Motifs<'_> {
    /// Counts the motifs of each class, with NaN for classes that are not connected.
    ///
    /// # Errors
    /// Unless classes [exist](Classes::exist) for the size.
    pub fn census(&self, graph: &Graph, job: &Job) -> Result<Vec<f64>> {
        let classes = Classes::of(self.size, graph.is_directed(), job)?;
        let counts = self.by_class(&self.links(graph, graph.is_directed(), job)?, classes, job)?;
        let shown =
            |(class, count)| if classes.is_connected(class) { count as f64 } else { f64::NAN };
        Ok(counts.into_iter().enumerate().map(shown).collect())
    }

    /// Counts the motifs of all classes together, in time that follows their number.
    pub fn count(&self, graph: &Graph, job: &Job) -> Result<f64> {
        Ok(self.by_code(&self.links(graph, false, job)?, job)?.iter().sum::<u64>() as f64)
    }

    /// Lists up to `limit` motifs: the vertices of each, followed by its class.
    ///
    /// # Errors
    /// Unless classes [exist](Classes::exist) for the size.
    pub fn list(&self, graph: &Graph, limit: usize, job: &Job) -> Result<Lists> {
        let classes = Classes::of(self.size, graph.is_directed(), job)?.by_code();
        let links = self.links(graph, graph.is_directed(), job)?;
        let (roots, new_worker) = (self.roots(&links, job)?, || Esu::new(&links, job));
        collect_lists(roots.len(), limit, job, new_worker, |esu, task, found| {
            esu.each(
                roots[task],
                (self.size, false),
                job,
                self.branch_sampler(task),
                |esu, code| {
                    let vertices = esu.chosen.iter().map(|&number| links.order[number as usize]);
                    found
                        .push_from(vertices.chain([classes[code]]), job)
                        .map(|()| found.len() < limit)
                },
            )
        })
    }

    /// Renumbers the graph for the search. With the vertices of highest degree first, a hub's
    /// neighbours are read once, when it is the root.
    fn links(&self, graph: &Graph, directed: bool, job: &Job) -> Result<Links> {
        let order = match self.roots {
            Some(_) => graph.vertices().collect_vec(job)?,
            None => crate::query::by_degree_descending(graph, job)?,
        };
        Links::new(graph, order, directed, job)
    }

    fn roots(&self, links: &Links, job: &Job) -> Result<Vec<u32>> {
        match self.roots {
            Some(roots) => memory::copied(roots, job),
            None => (0..links.order.len() as u32).collect_vec(job),
        }
    }

    /// Decides, for the vertex at each place, whether a branch is kept (RAND-ESU).
    fn branch_sampler(&self, task: usize) -> impl FnMut(usize) -> bool {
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

    /// Counts the motifs of each code. For a size without classes, all have one code.
    fn by_code(&self, links: &Links, job: &Job) -> Result<Vec<u64>> {
        let has_codes = Classes::exist(self.size, links.directed);
        let codes = if has_codes { 1 << offset(self.size, links.directed) } else { 1 };
        let counts_in_bulk = has_codes && self.cuts.is_none();
        let mut tasks = Vec::new();
        for (step, root) in self.roots(links, job)?.into_iter().enumerate() {
            job.check_at(step)?;
            let is_split = counts_in_bulk && self.size > 3;
            let piece_count =
                if is_split { links.above(root, root).count() / NEIGHBORS_PER_TASK } else { 0 };
            tasks.try_extend(
                (0..=piece_count as u32).map(|piece| (root, piece, piece_count as u32 + 1)),
                job,
            )?;
        }
        let new_worker = || Ok((Esu::new(links, job)?, memory::zeroed::<u64>(codes, job)?));
        let workers =
            parallel::for_each_dynamic(tasks.len(), job, new_worker, |(esu, counts), task| {
                let ((root, piece, piece_count), mut seconds) = (tasks[task], 0);
                if !counts_in_bulk {
                    return esu.each(
                        root,
                        (self.size, false),
                        job,
                        self.branch_sampler(task),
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
                esu.each(root, (self.size - 2, true), job, is_own, |esu, _| {
                    esu.count_two_more(counts, job).and_then(|()| job.check()).map(|()| true)
                })
            })?;
        (0..codes).map(|code| workers.iter().map(|worker| worker.1[code]).sum()).collect_vec(job)
    }
}

/// Counts the mutual pairs and the asymmetric ones, in O(n + m) time.
pub fn dyad_census(graph: &Graph, job: &Job) -> Result<[u64; 2]> {
    let (outgoing, incoming) = (graph.adjacency(Mode::Out, job)?, graph.adjacency(Mode::In, job)?);
    // Each vertex marks its out-neighbours, and then looks for marks on its in-neighbours.
    let (mut marks, mut arcs, mut reciprocated) =
        (memory::filled(NONE, graph.vertex_count(), job)?, 0, 0);
    for vertex in graph.vertices() {
        job.check_at(vertex as usize)?;
        for &to in outgoing.neighbors(vertex) {
            let is_new = std::mem::replace(&mut marks[to as usize], vertex) != vertex;
            arcs += u64::from(is_new & (to != vertex));
        }
        for &from in incoming.neighbors(vertex) {
            let is_marked = std::mem::replace(&mut marks[from as usize], NONE) == vertex;
            reciprocated += u64::from(is_marked & (from != vertex));
        }
    }
    Ok([reciprocated / 2, arcs - reciprocated])
}

/// Counts the mutual pairs and the asymmetric ones.
fn dyads(links: &Links) -> [u64; 2] {
    let mut counts = [0; 2];
    for (_, directions) in (0..links.order.len() as u32).flat_map(|v| links.above(v, v)) {
        counts[usize::from(links.directed && u32::from(directions) != FORWARD | BACKWARD)] += 1;
    }
    counts
}

/// Counts the triples of each kind, in the order of Davis and Leinhardt (1972), from 003 to 300.
/// With a highest degree of Δ it takes O(n + m Δ) time: the triples with one tie or none follow
/// from the others and the dyads, so they are never visited.
///
/// # Errors
/// If there are 2^30 or more vertices.
pub fn triad_census(graph: &Graph, job: &Job) -> Result<Vec<f64>> {
    /// For each kind from 021D on: its class, and its mutual and asymmetric pairs.
    #[rustfmt::skip]
    const CONNECTED: [(usize, [u128; 2]); 13] = [
        (6, [0, 2]), (2, [0, 2]), (4, [0, 2]), (5, [1, 1]), (9, [1, 1]), (7, [0, 3]), (11, [0, 3]),
        (10, [2, 0]), (8, [1, 2]), (13, [1, 2]), (12, [1, 2]), (14, [2, 1]), (15, [3, 0]),
    ];
    let (request, n) = (Motifs { size: 3, cuts: None, roots: None }, graph.vertex_count() as u128);
    let links = request.links(graph, graph.is_directed(), job)?;
    let mut counts = request.by_class(&links, Classes::of(3, links.directed, job)?, job)?;
    if !links.directed {
        let (paths, triangles) = (counts[2], counts[3]);
        counts = vec![0; 16];
        (counts[10], counts[15]) = (paths, triangles);
    }
    let connected = CONNECTED.map(|(class, _)| u128::from(counts[class]));
    let pairs = dyads(&links);
    let with_one_tie = [1, 0].map(|kind| {
        let within = CONNECTED.iter().zip(connected).map(|(triad, count)| triad.1[kind] * count);
        u128::from(pairs[kind]) * n.saturating_sub(2) - within.sum::<u128>()
    });
    let triples = n * n.saturating_sub(1) * n.saturating_sub(2) / 6;
    let empty = triples - with_one_tie.iter().chain(&connected).sum::<u128>();
    Ok([empty].iter().chain(&with_one_tie).chain(&connected).map(|&count| count as f64).collect())
}
