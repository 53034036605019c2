//! Burt's (1992) constraint: how much of a vertex's investment goes, directly or through its
//! other contacts, to the same few. Directions and loops are ignored; a weight is a strength.
//!
//! What `i` invests in `j` through others, times the strength of `i`, is the sum over `q` of
//! `w(i, q) w(q, j) / strength(q)`. That is the same from both ends, so it is found once for each
//! pair, by reading the shorter of their rows.

use crate::runtime::prelude::*;
use crate::runtime::workspace::for_each_with_workspace;
use crate::{Csr, Graph, Job, Mode, Result, VertexId};
use rayon::prelude::*;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The vertices that one thread takes at a time.
const BLOCK: usize = 64;

/// The constraint of each of `vertices`; NaN for one with no edges, or whose contacts all have
/// weight zero. After O(n + m) time, each takes for every neighbour the lesser of their degrees,
/// so O(m^1.5) for all.
pub fn constraint(
    graph: &Graph,
    vertices: &[VertexId],
    weights: Option<&[f64]>,
    job: &Job,
) -> Result<Vec<f64>> {
    let index = graph.adjacency(Mode::All, job)?;
    let mut is_wanted = memory::zeroed::<bool>(graph.vertex_count(), job)?;
    vertices.iter().for_each(|&vertex| is_wanted[vertex as usize] = true);
    let mut ties = Ties {
        index: &index,
        weights: weights.map(|weights| index.per_arc(weights, job)).transpose()?,
        strengths: Vec::new(),
        is_wanted,
        indirect: memory::zeroed(graph.edge_count(), job)?,
    };
    // A pair's sum is found at one of its ends, so only the wanted and their neighbours have work.
    let mut has_work = memory::copied(&ties.is_wanted, job)?;
    if ties.is_wanted.contains(&false) {
        for vertex in graph.vertices().filter(|&vertex| ties.is_wanted[vertex as usize]) {
            index.neighbors(vertex).iter().for_each(|&other| has_work[other as usize] = true);
        }
    }
    let busy = graph.vertices().filter(|&vertex| has_work[vertex as usize]).collect_vec(job)?;
    // No other strength enters a sum that is read.
    let strength = |v: VertexId| if has_work[v as usize] { ties.strength(v) } else { f64::NAN };
    ties.strengths = graph.vertices().into_par_iter().map(strength).collect_vec(job)?;
    job.begin(busy.len());
    for_each_with_workspace(
        busy.par_chunks(BLOCK),
        || memory::zeroed::<f64>(graph.vertex_count(), job),
        |fractions, own| {
            let mut meter = WorkMeter::default();
            own.iter().try_for_each(|&v| meter.add(ties.find_indirect(v, fractions), job))?;
            job.advance(own.len())
        },
    )?;
    vertices.par_iter().with_min_len(BLOCK).map(|&vertex| ties.constraint(vertex)).collect_vec(job)
}

struct Ties<'a> {
    index: &'a Csr,
    /// By arc.
    weights: Option<Vec<f64>>,
    strengths: Vec<f64>,
    is_wanted: Vec<bool>,
    /// By the latest edge between two vertices, the bits of their sum over third vertices.
    indirect: Vec<AtomicU64>,
}

impl Ties<'_> {
    /// Shows `visit` each other vertex joined to this one, their latest edge, and their weight.
    #[inline(always)]
    fn for_each_contact(&self, vertex: VertexId, mut visit: impl FnMut(usize, usize, f64)) {
        let (mut place, first) = (0, self.index.range(vertex).start);
        for run in self.index.neighbors(vertex).chunk_by(|a, b| a == b) {
            let sum = |weights: &Vec<f64>| weights[first + place..][..run.len()].iter().sum();
            if run[0] != vertex {
                let weight = self.weights.as_ref().map_or(run.len() as f64, sum);
                visit(run[0] as usize, self.index.edges(vertex)[place] as usize, weight);
            }
            place += run.len();
        }
    }

    /// The weight of a vertex's edges, without its loops.
    fn strength(&self, vertex: VertexId) -> f64 {
        let (all, loops) = (self.index.range(vertex), self.index.range_between(vertex, vertex));
        match &self.weights {
            Some(weights) => {
                weights[all.start..loops.start].iter().chain(&weights[loops.end..all.end]).sum()
            }
            None => (all.len() - loops.len()) as f64,
        }
    }

    /// Finds the sums for the contacts of lesser degree, and returns how many arcs it read, which
    /// is at most all. `fractions` is all zero before and after.
    fn find_indirect(&self, vertex: VertexId, fractions: &mut [f64]) -> usize {
        let Self { index, is_wanted, .. } = self;
        self.for_each_contact(vertex, |contact, _, weight| {
            fractions[contact] = if weight == 0.0 { 0.0 } else { weight / self.strengths[contact] };
        });
        let mut arcs_read = 0;
        self.for_each_contact(vertex, |contact, edge, _| {
            let (thirds, own) =
                (index.neighbors(contact as u32), (index.degree(vertex), vertex as usize));
            let is_needed = is_wanted[contact] | is_wanted[vertex as usize];
            if (thirds.len(), contact) > own || !is_needed {
                return;
            }
            arcs_read += thirds.len();
            // A contact's loops lead to no third vertex.
            let fraction = std::mem::take(&mut fractions[contact]);
            let terms = thirds.iter().map(|&third| fractions[third as usize]);
            let sum: f64 = match &self.weights {
                Some(all) => terms.zip(&all[index.range(contact as u32)]).map(|(a, b)| a * b).sum(),
                None => terms.sum(),
            };
            fractions[contact] = fraction;
            self.indirect[edge].store(sum.to_bits(), Relaxed);
        });
        index.neighbors(vertex).iter().for_each(|&contact| fractions[contact as usize] = 0.0);
        arcs_read
    }

    fn constraint(&self, vertex: VertexId) -> f64 {
        if self.index.degree(vertex) == 0 {
            return f64::NAN;
        }
        let mut sum = 0.0;
        self.for_each_contact(vertex, |_, edge, weight| {
            let indirect = f64::from_bits(self.indirect[edge].load(Relaxed));
            sum += ((weight + indirect) / self.strengths[vertex as usize]).powi(2);
        });
        sum
    }
}
