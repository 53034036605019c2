//! Graphs with given degrees, and rewiring.

use crate::prelude::*;
use edgewise_core::random::{self, Allowed, Degrees, Lfr, Pick, Sampler};

from_words!(Pick { "smallest" => Smallest, "largest" => Largest, "index" => Index });
from_words!(Sampler {
    "configuration" => Configuration,
    "configuration.simple" => Rejection,
    "fast.heur.simple" => Repairing,
    "edge.switching.simple" => Switching,
    "vl" => Connected,
});

/// What R's `degree_lists()` makes.
struct DegreeLists {
    outgoing: Vec<usize>,
    incoming: Option<Vec<usize>>,
}

from_fields!(DegreeLists { outgoing, incoming });

impl DegreeLists {
    fn run<T: Send>(
        &self,
        work: impl FnOnce(Degrees, &Job) -> edgewise_core::Result<T> + Send,
    ) -> Result<T> {
        let degrees = Degrees { outgoing: &self.outgoing, incoming: self.incoming.as_deref() };
        let size = self.outgoing.len() + self.outgoing.iter().sum::<usize>();
        run(Cost(10.0 * size as f64), |job| work(degrees, job))
    }
}

impl FromR<'_> for Lfr {
    fn from_r(list: Sexp) -> Result<Self> {
        Ok(Self {
            vertex_count: list.field("n")?,
            mixing: list.field("mu")?,
            mean_degree: list.field("mean.degree")?,
            max_degree: list.field("max.degree")?,
            degree_exponent: list.field("degree.exponent")?,
            size_range: [list.field("min.size")?, list.field("max.size")?],
            size_exponent: list.field("size.exponent")?,
        })
    }
}

#[entry_point]
fn is_graphical(degrees: DegreeLists, allowed: Allowed) -> Result<bool> {
    degrees.run(|degrees, job| random::is_graphical(degrees, allowed, job))
}

/// A graph with these degrees. With `bipartite`, the two lists are those of the two sides.
#[entry_point]
fn realize_degrees(
    degrees: DegreeLists,
    bipartite: bool,
    allowed: Allowed,
    pick: Pick,
) -> Result<EdgeList> {
    degrees.run(|degrees, job| match degrees.incoming.filter(|_| bipartite) {
        Some(second) => {
            random::realize_bipartite(degrees.outgoing, second, allowed.multiple, pick, job)
        }
        None => random::realize(degrees, allowed, pick, job),
    })
}

#[entry_point]
fn sample_degrees(degrees: DegreeLists, sampler: Sampler, mut rng: Rng) -> Result<EdgeList> {
    degrees.run(|degrees, job| random::with_degrees(degrees, sampler, &mut rng, job))
}

#[entry_point]
fn sample_lfr(model: Lfr, mut rng: Rng) -> Result<NamedList> {
    let (edges, labels) =
        run(Cost(100.0 * model.vertex_count as f64), |job| model.sample(&mut rng, job))?;
    NamedList::new().with("topology", edges)?.with("membership", OneBasedDoubles(labels))
}

/// Runs `rewire` on a copy of the graph's edges.
fn rewired(
    graph: &Graph,
    passes: usize,
    rewire: impl FnOnce(&mut EdgeList, &Job) -> edgewise_core::Result<()> + Send,
) -> Result<EdgeList> {
    run_on(graph, passes, |graph, job| {
        let mut edges = EdgeList::of(graph, job)?;
        rewire(&mut edges, job).map(|()| edges)
    })
}

#[entry_point]
fn switch_edges(graph: Store, trials: usize, loops: bool, mut rng: Rng) -> Result<EdgeList> {
    rewired(&graph, 10, |edges, job| random::switch_edges(edges, trials, loops, &mut rng, job))
}

#[entry_point]
fn curveball(graph: Store, trades_per_row: usize, mut rng: Rng) -> Result<EdgeList> {
    rewired(&graph, 2 * trades_per_row, |edges, job| {
        random::curveball(edges, trades_per_row, &mut rng, job)
    })
}

#[entry_point]
fn move_ends(
    graph: Store,
    probability: f64,
    mode: Mode,
    allowed: Allowed,
    mut rng: Rng,
) -> Result<EdgeList> {
    rewired(&graph, 10, |edges, job| {
        random::move_ends(edges, probability, mode, allowed, &mut rng, job)
    })
}

extendr_module! {
    mod degrees;
    fn is_graphical;
    fn realize_degrees;
    fn sample_degrees;
    fn sample_lfr;
    fn switch_edges;
    fn curveball;
    fn move_ends;
}
