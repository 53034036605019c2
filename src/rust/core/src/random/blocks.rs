//! Models in which all pairs of vertices, or all pairs in a block of the matrix, are alike.

use super::{Amount, Pairs, add_pairs};
use crate::collections::Lists;
use crate::rng::Rng;
use crate::{EdgeList, Graph, Job, Mode, Result, ensure};
use rand::RngExt;

/// Draws a graph of Erdős and Rényi or of Gilbert, or a bipartite form of one, in O(m) time.
///
/// # Errors
/// If more edges are asked for than there are pairs.
pub fn uniform(
    pairs: Pairs,
    directed: bool,
    amount: Amount,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let mut edges = EdgeList::sized(pairs.vertex_count() as f64, 0.0, directed, job)?;
    if let Amount::Exactly(count) = amount {
        let pair_count = pairs.count();
        ensure!(
            count <= pair_count,
            "These vertices have room for {pair_count} edges, not for {count}."
        );
    }
    add_pairs(&mut edges, pairs, amount, |v| v as u32, rng, job)?;
    Ok(edges)
}

/// A type for each vertex, and the probability of an edge for each pair of types.
#[derive(Debug, Clone, Copy)]
pub struct Types<'a> {
    pub of_vertex: &'a [u32],
    /// A square matrix by columns, whose rows are the types of tails.
    pub probabilities: &'a [f64],
}

impl Types<'_> {
    pub(super) fn count(self) -> usize {
        self.probabilities.len().isqrt()
    }

    pub(super) fn probability(self, tail: usize, head: usize) -> f64 {
        self.probabilities[tail + head * self.count()]
    }
}

/// Draws from the stochastic block model, in O(n + m + k²) time for k types. `as_heads` gives
/// vertices a second type, for their incoming edges.
pub fn by_types(
    types: Types,
    as_heads: Option<&[u32]>,
    directed: bool,
    loops: bool,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let mut edges = EdgeList::sized(types.of_vertex.len() as f64, 0.0, directed, job)?;
    let tails = Lists::group(types.of_vertex, types.count(), job)?;
    let heads = Lists::group(as_heads.unwrap_or(types.of_vertex), types.count(), job)?;
    for (row, tails) in tails.iter().enumerate() {
        for (column, heads) in heads.iter().enumerate().skip(if directed { 0 } else { row }) {
            let pairs = match row == column && as_heads.is_none() {
                true => Pairs::Within { size: tails.len(), directed, loops },
                false => Pairs::across(tails.len(), heads.len()),
            };
            let vertex = |v: usize| if v < tails.len() { tails[v] } else { heads[v - tails.len()] };
            let amount = Amount::Probability(types.probability(row, column));
            add_pairs(&mut edges, pairs, amount, vertex, rng, job)?;
        }
    }
    if as_heads.is_some() && !loops {
        remove_loops(&mut edges);
    }
    Ok(edges)
}

fn remove_loops(edges: &mut EdgeList) {
    let mut kept = 0;
    for edge in 0..edges.edge_count() {
        let (from, to) = (edges.from[edge], edges.to[edge]);
        (edges.from[kept], edges.to[kept]) = (from, to);
        kept += usize::from(from != to);
    }
    edges.from.truncate(kept);
    edges.to.truncate(kept);
}

/// Draws a block model inside each block, and joins all pairs in different blocks with one
/// probability. It takes O(n + m) time, plus the size of each block's matrix.
pub fn hierarchical(blocks: &[Types], between: f64, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
    let total: usize = blocks.iter().map(|block| block.of_vertex.len()).sum();
    let (mut edges, mut first) = (EdgeList::sized(total as f64, 0.0, false, job)?, 0);
    for &block in blocks {
        let (size, vertex) = (block.of_vertex.len(), |v: usize| (first + v) as u32);
        for (from, to) in by_types(block, None, false, false, rng, job)?.edges() {
            edges.try_push(vertex(from as usize), vertex(to as usize), job)?;
        }
        let later = Pairs::across(size, total - first - size);
        add_pairs(&mut edges, later, Amount::Probability(between), vertex, rng, job)?;
        first += size;
    }
    Ok(edges)
}

/// Draws `count` Gilbert graphs of one size, with so many random `bridges` between each two, in
/// O(count + m) time.
///
/// # Errors
/// If two islands have fewer pairs than `bridges`.
pub fn islands(
    count: usize,
    size: usize,
    within: f64,
    bridges: u64,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let all_bridges = bridges as f64 * count as f64 * (count as f64 - 1.0) / 2.0;
    let mut edges = EdgeList::sized(count as f64 * size as f64, all_bridges, false, job)?;
    let inside = Pairs::Within { size, directed: false, loops: false };
    for island in 0..count {
        let own = |v: usize| (island * size + v) as u32;
        add_pairs(&mut edges, inside, Amount::Probability(within), own, rng, job)?;
        for other in (island + 1..count).take_while(|_| bridges > 0) {
            let vertex = |v| if v < size { own(v) } else { (other * size + v - size) as u32 };
            let across = Pairs::across(size, size);
            add_pairs(&mut edges, across, Amount::Exactly(bridges), vertex, rng, job)?;
        }
    }
    Ok(edges)
}

/// Draws a graph of this density whose adjacency matrix has this correlation with that of `graph`.
/// It takes O(n + m log n) time, where m counts the edges of both.
pub fn correlated(
    graph: &Graph,
    correlation: f64,
    density: f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let (size, directed) = (graph.vertex_count(), graph.is_directed());
    let (index, added) = (graph.adjacency(Mode::Out, job)?, density * (1.0 - correlation));
    let mut edges = EdgeList::new(size, directed);
    edges.try_extend(graph.edges().filter(|_| rng.random::<f64>() < added + correlation), job)?;
    let pairs = Pairs::Within { size, directed, loops: false };
    let candidates = uniform(pairs, directed, Amount::Probability(added), rng, job)?;
    for (step, (from, to)) in candidates.edges().enumerate() {
        job.check_at(step)?;
        if index.edges_between(from, to).is_empty() {
            edges.try_push(from, to, job)?;
        }
    }
    Ok(edges)
}
