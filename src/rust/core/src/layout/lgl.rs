//! The Large Graph Layout (Adai, Date, Wieland and Marcotte 2004): the graph grows from a root
//! along a spanning tree. Each level is set down outside its parents, and then all that is placed
//! settles under springs and a short-range push.

use super::components::by_components;
use super::point::centroid;
use super::repulsion::{Range, repulsion};
use super::weighted_graph::Visit;
use super::{Layout, Point, Rng, WeightedGraph, rng_from};
use crate::runtime::parallel;
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};

/// A deep tree settles only after every few levels, so that it does so at most this often.
const MOST_ROUNDS: usize = 40;

/// The settings of the Large Graph Layout.
#[derive(Debug, Clone, Copy)]
pub struct Lgl {
    pub iterations: usize,
    pub longest_step: f64,
    pub area: f64,
    pub cooling: f64,
    /// The cube of the distance at which the push ends.
    pub cancellation: f64,
    pub cell_size: f64,
    pub root: Option<VertexId>,
}

/// Lays a graph out by the Large Graph Layout.
///
/// Each iteration of its at most 40 rounds takes O(n log n + m) time, plus that for the pairs
/// within two cells of each other.
pub fn lgl(weighted: &WeightedGraph, settings: Lgl, seed: u64, job: &Job) -> Result<Layout<2>> {
    let ideal = (settings.area / weighted.vertex_count() as f64).sqrt();
    by_components(weighted, job, |component, ids| {
        let root = settings.root.and_then(|root| ids.binary_search(&root).ok());
        let visits =
            component.breadth_first(root.map_or_else(|| component.center(job), Ok)?, job)?;
        grow(component, &visits, settings, ideal, &mut rng_from(seed + u64::from(ids[0])), job)
    })
}

fn grow(
    weighted: &WeightedGraph,
    visits: &[Visit],
    settings: Lgl,
    ideal: f64,
    rng: &mut Rng,
    job: &Job,
) -> Result<Layout<2>> {
    // In the order of the visits, those placed so far are the first so many.
    let mut rank = memory::zeroed::<u32>(visits.len(), job)?;
    visits.iter().zip(0..).for_each(|(visit, position)| rank[visit.vertex] = position);
    let ranked = weighted.iter().map(|(a, b, weight)| (rank[a as usize], rank[b as usize], weight));
    let weighted = WeightedGraph::new(visits.len(), ranked, job, f64::min)?;
    let parent_of = |position: u32| rank[visits[position as usize].parent];
    let levels_a_round = visits[visits.len() - 1].depth.div_ceil(MOST_ROUNDS);
    let mut points = memory::with_capacity(visits.len(), job)?;
    points.push(Point::ZERO);
    job.begin(visits.len());
    for round in visits[1..]
        .chunk_by(|a, b| (a.depth - 1) / levels_a_round == (b.depth - 1) / levels_a_round)
    {
        let center = centroid(&points);
        for visit in round {
            job.check_at(points.len())?;
            let parent = rank[visit.parent];
            let (from, behind) = (points[parent as usize], points[parent_of(parent) as usize]);
            let outward = (from - center).unit() + (from - behind).unit();
            points.push(from + (outward + Point::random(rng)).unit() * (ideal / 2.0));
        }
        settle(&weighted, &mut points, settings, ideal, job)?;
        job.advance(round.len())?;
    }
    rank.iter().map(|&position| points[position as usize]).collect_vec(job)
}

fn settle(
    weighted: &WeightedGraph,
    points: &mut [Point<2>],
    settings: Lgl,
    ideal: f64,
    job: &Job,
) -> Result<()> {
    let cancellation = settings.cancellation as f32;
    let law = |square: f32| (1.0 / square - square.sqrt() / cancellation).max(0.0);
    for iteration in 0..settings.iterations {
        job.check()?;
        let left = 1.0 - iteration as f64 / settings.iterations as f64;
        let limit = settings.longest_step.min(ideal) * left.powf(settings.cooling);
        // Neighbouring cells reach up to two cells away.
        let pushes = repulsion(points, None, Range::Within(2.0 * settings.cell_size), job, law)?;
        let before = memory::copied(points, job)?;
        parallel::fill(points, |vertex| {
            let (pull, stiffness) =
                weighted.springs(&before, vertex, |length, weight| weight * length / ideal);
            let force = pushes[vertex] * (ideal * ideal) + pull;
            before[vertex] + (force / (3.5 * stiffness + 2.0)).limited(limit)
        });
    }
    Ok(())
}
