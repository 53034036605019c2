//! Weighted betweenness, one source at a time.
//!
//! Dijkstra's method runs first. Only then are the arcs on shortest paths picked out, so that
//! lengths that tie up to rounding are compared with final distances.

use super::path_count::PathCount;
use super::{Accumulator, Target};
use crate::paths::{Dijkstra, Lengths, same_length};
use crate::{EdgeId, Job, Result, VertexId};

/// The working space of Brandes' method for one weighted search.
pub struct WeightedSearch<'a> {
    lengths: &'a Lengths<'a>,
    search: Dijkstra<'a>,
    /// By vertex, its place in the order of distance.
    places: Vec<u32>,
    /// By place.
    counts: Vec<PathCount>,
    dependencies: Vec<f64>,
    /// The arcs on shortest paths, in the order of their tails: place, head and edge.
    steps: Vec<(u32, VertexId, EdgeId)>,
}

impl<'a> WeightedSearch<'a> {
    pub fn new(lengths: &'a Lengths<'a>, cutoff: f64) -> Result<Self> {
        Ok(Self {
            lengths,
            search: Dijkstra::new(lengths, cutoff)?,
            places: vec![0; lengths.vertex_count()],
            counts: Vec::new(),
            dependencies: Vec::new(),
            steps: Vec::new(),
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
            let step_count = self.find_steps();
            self.hand_back(step_count, accumulator);
            job.advance(1)?;
        }
        Ok(())
    }

    fn find_steps(&mut self) -> usize {
        let distances = self.search.distances();
        let mut count = 0;
        for (place, &vertex) in (0..).zip(self.search.settled()) {
            self.places[vertex as usize] = place;
            if self.steps.len() <= count + self.lengths.greatest_degree() {
                self.steps.resize(2 * count + self.lengths.greatest_degree() + 1, (0, 0, 0));
            }
            let distance = distances[vertex as usize];
            self.lengths.for_each_edge(vertex, |to, length, edge| {
                self.steps[count] = (place, to, edge);
                count += usize::from(same_length(distance + length, distances[to as usize]));
            });
        }
        count
    }

    fn hand_back(&mut self, step_count: usize, accumulator: &mut Accumulator) {
        let settled = self.search.settled();
        // A length lost in rounding ties with itself both ways; only the forward arc counts.
        let steps = self.steps[..step_count].iter().filter_map(|&(from, to, edge)| {
            let to = self.places[to as usize];
            (from < to).then_some((from as usize, to as usize, edge as usize))
        });
        self.counts.clear();
        self.counts.resize(settled.len(), PathCount::default());
        self.counts[0] = PathCount::ONE;
        for (from, to, _) in steps.clone() {
            let paths = self.counts[from];
            self.counts[to].add(paths);
        }
        self.dependencies.clear();
        self.dependencies.resize(settled.len(), 0.0);
        for (from, to, edge) in steps.rev() {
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
    }
}
