//! Weighted betweenness, one source at a time.
//!
//! Dijkstra's method runs first. Only then are the arcs on shortest paths picked out, so that
//! lengths that tie up to rounding are compared with final distances.

use super::path_count::PathCount;
use super::{Accumulator, Target};
use crate::paths::{Lengths, TightArcs};
use crate::runtime::prelude::*;
use crate::{EdgeId, Job, Result, VertexId};

/// The working space of Brandes' method for one weighted search.
pub struct WeightedSearch<'a> {
    lengths: &'a Lengths<'a>,
    search: TightArcs<'a>,
    /// By vertex, its place in the order of distance.
    places: Vec<u32>,
    /// By place.
    counts: Vec<PathCount>,
    dependencies: Vec<f64>,
    /// The arcs on shortest paths, in the order of their tails: place, head and edge.
    tight_arcs: Vec<(u32, VertexId, EdgeId)>,
}

impl<'a> WeightedSearch<'a> {
    /// Prepares for searches that go no farther than `cutoff`.
    pub fn new(lengths: &'a Lengths<'a>, cutoff: f64, job: &Job) -> Result<Self> {
        Ok(Self {
            lengths,
            search: TightArcs::new(lengths, cutoff, job)?,
            places: memory::zeroed(lengths.vertex_count(), job)?,
            counts: Vec::new(),
            dependencies: Vec::new(),
            tight_arcs: Vec::new(),
        })
    }

    /// Adds the dependency of the paths from `sources` to the accumulator.
    pub fn accumulate(
        &mut self,
        sources: &[VertexId],
        accumulator: &mut Accumulator,
        job: &Job,
    ) -> Result<()> {
        for &source in sources {
            self.search.run(source, job)?;
            let arc_count = self.find_tight_arcs(job)?;
            self.add_dependencies(arc_count, accumulator, job)?;
            job.advance(1)?;
        }
        Ok(())
    }

    /// Puts the arcs on shortest paths at the front of `tight_arcs`, and counts them.
    fn find_tight_arcs(&mut self, job: &Job) -> Result<usize> {
        let mut count = 0;
        for (place, &vertex) in (0..).zip(self.search.settled()) {
            job.check_at(place as usize)?;
            self.places[vertex as usize] = place;
            if self.tight_arcs.len() <= count + self.lengths.greatest_degree() {
                self.tight_arcs.try_resize(
                    2 * count + self.lengths.greatest_degree() + 1,
                    (0, 0, 0),
                    job,
                )?;
            }
            self.search.for_each_arc(vertex, |to, edge, is_tight| {
                self.tight_arcs[count] = (place, to, edge);
                count += usize::from(is_tight);
            });
        }
        Ok(count)
    }

    /// Counts paths along the tight arcs, then accumulates dependencies back along them.
    fn add_dependencies(
        &mut self,
        arc_count: usize,
        accumulator: &mut Accumulator,
        job: &Job,
    ) -> Result<()> {
        let settled = self.search.settled();
        // A length that is lost even in 32 digits ties both ways; only the forward arc counts.
        let tight_arcs = self.tight_arcs[..arc_count].iter().filter_map(|&(from, to, edge)| {
            let to = self.places[to as usize];
            (from < to).then_some((from as usize, to as usize, edge as usize))
        });
        self.counts.clear();
        self.counts.try_resize(settled.len(), PathCount::default(), job)?;
        self.counts[0] = PathCount::ONE;
        for (from, to, _) in tight_arcs.clone() {
            let paths = self.counts[from];
            self.counts[to].add(paths);
        }
        job.check()?;
        self.dependencies.clear();
        self.dependencies.try_resize(settled.len(), 0.0, job)?;
        for (from, to, edge) in tight_arcs.rev() {
            let dependency =
                self.counts[from].fraction_of(self.counts[to]) * (1.0 + self.dependencies[to]);
            self.dependencies[from] += dependency;
            if accumulator.target == Target::Edges {
                accumulator.add(edge as u32, dependency, || dependency * dependency);
            }
        }
        if accumulator.target == Target::Vertices {
            for (&vertex, dependency) in settled.iter().zip(&self.dependencies).skip(1) {
                accumulator.add(vertex, *dependency, || dependency * dependency);
            }
        }
        Ok(())
    }
}
