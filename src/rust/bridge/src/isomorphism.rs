//! Isomorphism, of whole graphs and of subgraphs.

use crate::prelude::*;
use edgewise_core::isomorphism::{self, Colored, Embedding, Heuristic, Method, Symmetry};
use std::time::{Duration, Instant};

from_words!(Method { "auto" => ForwardChecking, "vf2" => Vf2, "lad" => Lad });

/// Reads the heuristic from the letters of the argument `sh`.
impl FromR<'_> for Heuristic {
    fn from_r(value: Sexp) -> Result<Self> {
        let letters: String = value.parse()?;
        let by_size = i8::from(letters.contains('l')) - i8::from(letters.contains('s'));
        Ok(Self { by_joins: letters.contains('m'), by_size })
    }
}

/// What R's `colored()` makes: a graph, and the colours of its vertices and edges.
struct ColoredGraph<'a> {
    g: Store<'a>,
    vertex: Option<Ids>,
    edge: Option<Ids>,
}

from_fields!(ColoredGraph<'a> { g, vertex, edge });

impl ColoredGraph<'_> {
    fn view(&self) -> Colored<'_> {
        let (vertex_colors, edge_colors) = (Ids::optional(&self.vertex), Ids::optional(&self.edge));
        Colored { graph: &self.g, vertex_colors, edge_colors }
    }

    fn search_cost(&self) -> Cost {
        Cost::passes(&self.g, SEARCH_PASSES)
    }
}

/// The statistics of a search. A graph that needs no branching still has a search tree: its root,
/// which is a leaf.
fn info(symmetry: &Symmetry, group_size: String) -> Result<NamedList> {
    NamedList::new()
        .with("nof_nodes", symmetry.statistics.nodes.max(1) as f64)?
        .with("nof_leaf_nodes", symmetry.statistics.leaves.max(1) as f64)?
        .with("nof_bad_nodes", symmetry.statistics.pruned as f64)?
        .with("nof_canupdates", symmetry.statistics.improvements as f64)?
        .with("max_level", symmetry.statistics.depth as f64)?
        .with("group_size", group_size)
}

#[entry_point]
fn symmetry(graph: ColoredGraph, heuristic: Heuristic, with_generators: bool) -> Result<NamedList> {
    let colored = graph.view();
    let (size, labeling, generators, found) = run(graph.search_cost(), |job| {
        let found = isomorphism::symmetry(colored, heuristic, job)?;
        let generators = with_generators.then(|| found.generators(job)).transpose()?;
        Result::Ok((found.group_size(job)?, found.labeling(job)?, generators, found))
    })?;
    NamedList::new()
        .with("labeling", OneBasedDoubles(labeling))?
        .with("info", info(&found, size))?
        .with("generators", generators.map(OneBased))
}

#[entry_point]
fn isomorphism(
    first: ColoredGraph,
    second: ColoredGraph,
    heuristic: Heuristic,
    with_info: bool,
) -> Result<NamedList> {
    let graphs = [first.view(), second.view()];
    let (images, both) = run(second.search_cost(), |job| {
        let (images, both) = isomorphism::isomorphism(graphs, heuristic, job)?;
        let [first, second] = both.map(|found| {
            with_info.then(|| found.group_size(job).map(|size| (found, size))).transpose()
        });
        Result::Ok((images, [first?, second?]))
    })?;
    let [first, second] = both.map(|found| found.map(|(found, size)| info(&found, size)));
    NamedList::new()
        .with("images", images.map(OneBased))?
        .with("info1", first)?
        .with("info2", second)
}

#[entry_point]
fn isomorphisms(
    first: ColoredGraph,
    second: ColoredGraph,
    heuristic: Heuristic,
    limit: usize,
) -> Result<OneBased<Lists>> {
    let graphs = [first.view(), second.view()];
    run(second.search_cost(), |job| isomorphism::isomorphisms(graphs, heuristic, limit, job))
        .map(OneBased)
}

/// What R's `embedding_request()` makes.
struct EmbeddingRequest<'a> {
    pattern: ColoredGraph<'a>,
    target: ColoredGraph<'a>,
    method: Method,
    induced: bool,
    domains: Option<OneBased<Lists>>,
    seconds: f64,
}

from_fields!(EmbeddingRequest<'a> { pattern, target, method, induced, domains, seconds });

/// Up to `limit` mappings of a pattern into a target, or without a `limit` their number.
#[entry_point]
fn embeddings(request: EmbeddingRequest, limit: Option<usize>) -> Result<Value> {
    let allowed = Duration::try_from_secs_f64(request.seconds).ok();
    let search = Embedding {
        pattern: request.pattern.view(),
        target: request.target.view(),
        method: request.method,
        is_induced: request.induced,
        domains: request.domains.as_deref(),
        deadline: allowed.and_then(|allowed| Instant::now().checked_add(allowed)),
    };
    let cost = request.target.search_cost();
    match limit {
        Some(limit) => run(cost, |job| search.mappings(limit, job)).map(OneBased).to_r(),
        None => run(cost, |job| search.count(job)).to_r(),
    }
}

extendr_module! {
    mod isomorphism;
    fn symmetry;
    fn isomorphism;
    fn isomorphisms;
    fn embeddings;
}
