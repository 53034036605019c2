//! Random graphs with given degrees.

use super::edge_set::EdgeSet;
use super::rewire::trials_for;
use super::stubs::Stubs;
use super::{Allowed, Degrees, Pairs, Pick, connected, realize, switch_edges};
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, ensure, transform};
use rand::RngExt;

/// The method by which a graph with given degrees is drawn.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sampler {
    /// Stubs are paired at random, so loops and parallel edges occur.
    Configuration,
    /// The same, repeated until the graph is simple: exactly uniform, but slow unless degrees are
    /// low.
    Rejection,
    /// Stubs that cannot be paired are tried again, or spliced in: simple, and not quite uniform.
    Repairing,
    /// Random switches from a fixed start: simple, and uniform in the limit.
    Switching,
    /// The same among connected, undirected graphs.
    Connected,
}

/// Draws a graph with these degrees.
///
/// The configuration model takes O(n + m) time, as does each attempt of rejection and each round of
/// repairing. The switching samplers build a start in O((n + m) log n) time, and then try O(m)
/// switches.
///
/// # Errors
/// If no graph of the kind that the sampler draws has them.
pub fn with_degrees(
    degrees: Degrees,
    sampler: Sampler,
    rng: &mut Rng,
    job: &Job,
) -> Result<EdgeList> {
    let allowed = if sampler == Sampler::Configuration { Allowed::ALL } else { Allowed::SIMPLE };
    let mut edges = degrees.empty_list(allowed, job)?;
    let all_stubs = || Stubs::of(degrees, job);
    match sampler {
        Sampler::Configuration => all_stubs()?.pair(&mut edges, |_, _| true, rng, job)?,
        Sampler::Rejection => {
            until_simple(all_stubs()?, &mut edges, degrees.edge_count(), rng, job)?
        }
        Sampler::Repairing => {
            let mut set = EdgeSet::with_capacity(edges.directed, degrees.edge_count(), job)?;
            all_stubs()?.join(|from, to| from != to, &mut edges, &mut set, rng, job)?;
            if edges.edge_count() < degrees.edge_count() {
                return by_switching(degrees, rng, job);
            }
        }
        Sampler::Switching => return by_switching(degrees, rng, job),
        Sampler::Connected => {
            ensure!(!edges.directed, "This method makes only undirected graphs.");
            return connected::sample(degrees, rng, job);
        }
    }
    Ok(edges)
}

/// Pairs the stubs at random until the graph is simple. An attempt shuffles only as far as its
/// first loop or parallel edge, since most fail early.
fn until_simple(
    Stubs { mut tails, heads }: Stubs,
    edges: &mut EdgeList,
    edge_count: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<()> {
    let mut set = EdgeSet::with_capacity(edges.directed, edge_count, job)?;
    let mut draw = |place: usize| {
        let other = rng.random_range(place..tails.len());
        tails.swap(place, other);
        tails[place]
    };
    while edges.edge_count() < edge_count {
        let edge = edges.edge_count();
        job.check_at(edge)?;
        let (from, to) = match &heads {
            Some(heads) => (draw(edge), heads[edge]),
            None => (draw(2 * edge), draw(2 * edge + 1)),
        };
        if from != to && set.add_if_new(from, to) {
            edges.push(from, to);
        } else {
            job.check()?;
            edges.from.clear();
            edges.to.clear();
            set.clear();
        }
    }
    Ok(())
}

fn by_switching(degrees: Degrees, rng: &mut Rng, job: &Job) -> Result<EdgeList> {
    let (size, directed) = (degrees.outgoing.len(), degrees.incoming.is_some());
    // In a dense graph few switches succeed, so its complement is switched instead.
    if 2 * degrees.edge_count() as u64 > (Pairs::Within { size, directed, loops: false }).count() {
        let complement = |degrees: &[usize]| degrees.iter().map(|k| size - 1 - k).collect_vec(job);
        let (outgoing, incoming) =
            (complement(degrees.outgoing)?, degrees.incoming.map(complement).transpose()?);
        let sparse = Degrees { outgoing: &outgoing, incoming: incoming.as_deref() };
        return transform::complement(&by_switching(sparse, rng, job)?.into_graph()?, false, job);
    }
    let mut edges = realize(degrees, Allowed::SIMPLE, Pick::Index, job)?;
    switch_edges(&mut edges, trials_for(degrees.edge_count()), false, rng, job)?;
    Ok(edges)
}
