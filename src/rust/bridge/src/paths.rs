//! Distances and shortest paths.

use crate::prelude::*;
use crate::runtime::ErrorKind;
use edgewise_core::paths::{self, Extreme, Metric, PathTree, Paths, Profile};
use edgewise_core::runtime::prelude::*;

from_words!(Extreme {
    "diameter" => Diameter, "farthest" => FirstFarthest, "radius" => Radius, "center" => Center,
});

/// How paths are to be given.
#[derive(Clone, Copy, PartialEq)]
enum Output {
    Vertices,
    Edges,
    Both,
}

from_words!(Output { "vpath" => Vertices, "epath" => Edges, "both" => Both });

impl ToR for Paths {
    fn to_r(self) -> Result<Value> {
        let list = NamedList::new().with("vertices", OneBased(self.vertices))?;
        list.with("edges", OneBased(self.edges))?.to_r()
    }
}

#[entry_point]
fn distances(graph: Store, from: Option<Ids>, to: Option<Ids>, metric: Metric) -> Result<Value> {
    let (from, to) = (graph.vertices_or_all(from)?, graph.vertices_or_all(to)?);
    let found = Value::matrix_with(from.len(), to.len(), |matrix| {
        run_on(&graph, from.len().min(to.len()), |graph, job| {
            paths::distance_matrix(graph, &from, &to, metric, matrix, job)
        })
    });
    found.map_err(|mut error| {
        if error.kind == ErrorKind::TooLarge {
            error.message = format!(
                "The matrix of {} by {} distances does not fit in memory. {} Choose fewer in `v` \
                 or `to`, or use `distance_pairs()` or `distances_within()`.",
                from.len(),
                to.len(),
                error.message
            );
        }
        error
    })
}

#[entry_point]
fn pair_distances(graph: Store, from: Ids, to: Ids, metric: Metric) -> Result<Vec<f64>> {
    run_on(&graph, from.len(), |graph, job| paths::pair_distances(graph, &from, &to, metric, job))
}

#[entry_point]
fn pair_routes(
    graph: Store,
    from: Ids,
    to: Ids,
    metric: Metric,
    output: Output,
) -> Result<NamedList> {
    let found = run_on(&graph, from.len(), |graph, job| {
        paths::pair_routes(graph, &from, &to, metric, job)
    })?;
    NamedList::new()
        .with("unrouted", found.vertices.iter().filter(|path| path.is_empty()).count() as f64)?
        .with("vertices", (output != Output::Edges).then_some(OneBased(found.vertices)))?
        .with("edges", (output != Output::Vertices).then_some(OneBased(found.edges)))
}

#[entry_point]
fn edge_loads(
    graph: Store,
    from: Ids,
    to: Ids,
    demands: &[f64],
    metric: Metric,
) -> Result<NamedList> {
    let found = run_on(&graph, from.len(), |graph, job| {
        paths::edge_loads(graph, &from, &to, demands, metric, job)
    })?;
    NamedList::new().with("unrouted", found.unrouted as f64)?.with("loads", found.by_edge)
}

#[entry_point]
fn distances_within(graph: Store, sources: Option<Ids>, metric: Metric) -> Result<NamedList> {
    let rows = run_from(&graph, sources, |graph, sources, job| {
        paths::distances_within(graph, sources, metric, job)
    })?;
    NamedList::new()
        .with("from", Value::one_based(rows.iter().map(|row| row.0)))?
        .with("to", Value::one_based(rows.iter().map(|row| row.1)))?
        .with("distance", Value::doubles(rows.iter().map(|row| row.2)))
}

/// For each source, the number of vertices that it reaches, and summaries of their distances.
#[entry_point]
fn profiles(graph: Store, sources: Option<Ids>, metric: Metric) -> Result<NamedList> {
    let found = run_from(&graph, sources, |graph, sources, job| {
        paths::profiles(graph, sources, metric, job)
    })?;
    let column = |field: fn(&Profile) -> f64| Value::doubles(found.iter().map(field));
    NamedList::new()
        .with("reached", column(|profile| profile.reached.into()))?
        .with("sum", column(|profile| profile.sum))?
        .with("inverse_sum", column(|profile| profile.inverse_sum))?
        .with("farthest", column(|profile| profile.farthest))
}

/// Positions in `sources`, in batches that lie close together.
#[entry_point]
fn locality_order(graph: Store, sources: Option<Ids>, mode: Mode) -> Result<NamedList> {
    let sources = graph.vertices_or_all(sources)?;
    let order = run_on(&graph, 2, |graph, job| {
        paths::locality_order(graph, &sources, mode, paths::BATCH, job)
    })?;
    NamedList::new().with("items", OneBased(order))?.with("batch", paths::BATCH as f64)
}

#[entry_point]
fn distance_histogram(graph: Store, mode: Mode) -> Result<Vec<f64>> {
    run_on(&graph, 100, |graph, job| paths::distance_histogram(graph, mode, job))
}

#[entry_point]
fn extreme_eccentricity(graph: Store, metric: Metric, goal: Extreme) -> Result<NamedList> {
    let (value, vertices) =
        run_on(&graph, 100, |graph, job| paths::extreme_eccentricity(graph, metric, goal, job))?;
    NamedList::new().with("value", value)?.with("vertices", OneBased(vertices))
}

/// A shortest path to each target. With `whole_tree`, the search goes on past the targets and
/// reports each vertex's last edge.
#[entry_point]
fn shortest_paths(
    graph: Store,
    source: Id,
    targets: Option<Ids>,
    metric: Metric,
    whole_tree: bool,
) -> Result<NamedList> {
    let targets = graph.vertices_or_all(targets)?;
    let (tree, found) = run_on(&graph, 1, |graph, job| {
        let everyone = whole_tree.then(|| graph.vertices().collect_vec(job)).transpose()?;
        let tree =
            PathTree::new(graph, *source, everyone.as_ref().unwrap_or(&targets), metric, job)?;
        tree.paths(graph, &targets, job).map(|found| (tree, found))
    })?;
    NamedList::new()
        .with("paths", found)?
        .with("inbound", whole_tree.then_some(OneBased(tree.inbound)))?
        .with("order", whole_tree.then_some(OneBased(tree.order)))
}

#[entry_point]
fn all_shortest_paths(
    graph: Store,
    source: Id,
    targets: Option<Ids>,
    metric: Metric,
    limit: f64,
) -> Result<NamedList> {
    let (found, counts) = run_from(&graph, targets, |graph, targets, job| {
        paths::all_shortest_paths(graph, *source, targets, metric, limit as usize, job)
    })?;
    NamedList::new().with("paths", found)?.with("counts", counts)
}

#[entry_point]
fn k_shortest_paths(
    graph: Store,
    source: Id,
    target: Id,
    k: usize,
    metric: Metric,
) -> Result<Paths> {
    run_on(&graph, 1, |graph, job| {
        paths::k_shortest_paths(graph, [*source, *target], k, metric, job)
    })
}

#[entry_point]
fn simple_paths(
    graph: Store,
    source: Id,
    targets: Option<Ids>,
    mode: Mode,
    max_edges: usize,
    limit: usize,
) -> Result<OneBased<Lists>> {
    run_from(&graph, targets, |graph, targets, job| {
        paths::simple_paths(graph, *source, targets, mode, [max_edges, limit], job).map(OneBased)
    })
}

#[entry_point]
fn neighborhoods(
    graph: Store,
    centers: Option<Ids>,
    mode: Mode,
    nearest: usize,
    farthest: usize,
) -> Result<OneBased<Lists>> {
    run_from(&graph, centers, |graph, centers, job| {
        paths::neighborhoods(graph, centers, mode, nearest..=farthest, job).map(OneBased)
    })
}

#[entry_point]
fn neighborhood_sizes(
    graph: Store,
    centers: Option<Ids>,
    mode: Mode,
    nearest: usize,
    farthest: usize,
) -> Result<Doubles> {
    run_from(&graph, centers, |graph, centers, job| {
        paths::neighborhood_sizes(graph, centers, mode, nearest..=farthest, job).map(Doubles)
    })
}

#[entry_point]
fn local_efficiency(
    graph: Store,
    vertices: Option<Ids>,
    neighborhood: Mode,
    metric: Metric,
) -> Result<Vec<f64>> {
    run_from(&graph, vertices, |graph, vertices, job| {
        paths::local_efficiency(graph, vertices, neighborhood, metric, job)
    })
}

#[entry_point]
fn voronoi(graph: Store, generators: Ids, metric: Metric) -> Result<NamedList> {
    let (cells, distances) =
        run_on(&graph, 1, |graph, job| paths::voronoi(graph, &generators, metric, job))?;
    NamedList::new().with("cells", OneBased(cells))?.with("distances", distances)
}

#[entry_point]
fn reach_counts(graph: Store, mode: Mode) -> Result<Doubles> {
    run_on(&graph, 100, |graph, job| paths::reach_counts(graph, mode, job)).map(Doubles)
}

#[entry_point]
fn transitive_closure(graph: Store) -> Result<EdgeList> {
    run_on(&graph, 100, paths::transitive_closure)
}

extendr_module! {
    mod paths;
    fn distances;
    fn pair_distances;
    fn pair_routes;
    fn edge_loads;
    fn distances_within;
    fn profiles;
    fn locality_order;
    fn distance_histogram;
    fn extreme_eccentricity;
    fn shortest_paths;
    fn all_shortest_paths;
    fn k_shortest_paths;
    fn simple_paths;
    fn neighborhoods;
    fn neighborhood_sizes;
    fn local_efficiency;
    fn voronoi;
    fn reach_counts;
    fn transitive_closure;
}
