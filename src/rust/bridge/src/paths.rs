//! Distances and shortest paths. `metric` is the list that R's `path_metric()` makes.

use crate::from_words;
use crate::runtime::{
    Cost, Counts, Ids, Outcome, Record, Store, ToR, Value, arg, guard, run, run_from, run_on,
};
use edgewise_core::paths::{self, Extreme, Metric, PathTree, Paths, Profile};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Extreme {
    "diameter" => Diameter, "farthest" => FirstFarthest, "radius" => Radius, "center" => Center,
});

impl ToR for Paths {
    fn to_r(self) -> Outcome<Value> {
        Record::new().with("vertices", self.vertices)?.with("edges", self.edges)?.to_r()
    }
}

#[extendr]
fn rs_distances(g: Robj, from: Robj, to: Robj, metric: Robj) -> Robj {
    guard(|| {
        let (store, metric) = (Store::open(&g)?, arg(&metric)?);
        let (graph, from, to) =
            (store.graph(), store.chosen_vertices(&from)?, store.chosen_vertices(&to)?);
        let found = Value::matrix_with(from.len(), to.len(), |matrix| {
            let cost = Cost::passes(graph, from.len().min(to.len()));
            run(cost, |job| paths::distance_matrix(graph, &from, &to, metric, matrix, job))
        });
        found.map_err(|mut failure| {
            if failure.kind == "too_large" {
                failure.message = format!(
                    "The matrix of {} by {} distances does not fit in memory. {} Choose fewer in \
                     `v` or `to`, or use `distance_pairs()` or `distances_within()`.",
                    from.len(),
                    to.len(),
                    failure.message
                );
            }
            failure
        })
    })
}

#[extendr]
fn rs_pair_distances(g: Robj, from: Robj, to: Robj, metric: Robj) -> Robj {
    guard(|| {
        let (from, to, metric): (Vec<u32>, Vec<u32>, _) = (arg(&from)?, arg(&to)?, arg(&metric)?);
        run_on(&g, from.len(), |graph, job| paths::pair_distances(graph, &from, &to, metric, job))
    })
}

#[extendr]
fn rs_distances_within(g: Robj, sources: Robj, metric: Robj) -> Robj {
    guard(|| {
        let metric = arg(&metric)?;
        let rows = run_from(&g, &sources, |graph, sources, job| {
            paths::distances_within(graph, sources, metric, job)
        })?;
        Record::new()
            .with("from", Value::integers(rows.iter().map(|row| row.0 as i32 + 1)))?
            .with("to", Value::integers(rows.iter().map(|row| row.1 as i32 + 1)))?
            .with("distance", Value::doubles(rows.iter().map(|row| row.2)))
    })
}

#[extendr]
fn rs_profiles(g: Robj, sources: Robj, metric: Robj) -> Robj {
    guard(|| {
        let metric = arg(&metric)?;
        let found = run_from(&g, &sources, |graph, sources, job| {
            paths::profiles(graph, sources, metric, job)
        })?;
        let column = |field: fn(&Profile) -> f64| Value::doubles(found.iter().map(field));
        Record::new()
            .with("reached", column(|profile| profile.reached.into()))?
            .with("sum", column(|profile| profile.sum))?
            .with("inverse_sum", column(|profile| profile.inverse_sum))?
            .with("farthest", column(|profile| profile.farthest))
    })
}

/// Positions in `sources`, in batches that lie close together.
#[extendr]
fn rs_locality_order(g: Robj, sources: Robj, mode: Robj) -> Robj {
    guard(|| {
        let (mode, sources) = (arg(&mode)?, Store::open(&g)?.chosen_vertices(&sources)?);
        let order =
            run_on(&g, 2, |graph, _| paths::locality_order(graph, &sources, mode, paths::BATCH))?;
        Record::new().with("items", Ids(order))?.with("batch", paths::BATCH as f64)
    })
}

#[extendr]
fn rs_distance_histogram(g: Robj, mode: Robj) -> Robj {
    guard(|| {
        let mode = arg(&mode)?;
        run_on(&g, 100, |graph, job| paths::distance_histogram(graph, mode, job))
    })
}

#[extendr]
fn rs_extreme_eccentricity(g: Robj, metric: Robj, goal: Robj) -> Robj {
    guard(|| {
        let (metric, goal) = (arg(&metric)?, arg(&goal)?);
        let (value, vertices) =
            run_on(&g, 100, |graph, job| paths::extreme_eccentricity(graph, metric, goal, job))?;
        Record::new().with("value", value)?.with("vertices", Ids(vertices))
    })
}

/// With `whole_tree`, the search goes on past the targets and reports each vertex's last edge.
#[extendr]
fn rs_shortest_paths(g: Robj, source: Robj, targets: Robj, metric: Robj, whole_tree: Robj) -> Robj {
    guard(|| {
        let (source, metric, whole_tree): (_, _, bool) =
            (arg(&source)?, arg(&metric)?, arg(&whole_tree)?);
        let targets = Store::open(&g)?.chosen_vertices(&targets)?;
        let (tree, found) = run_on(&g, 1, |graph, job| {
            let everyone: Option<Vec<_>> = whole_tree.then(|| graph.vertices().collect());
            let tree =
                PathTree::new(graph, source, everyone.as_ref().unwrap_or(&targets), metric, job)?;
            tree.paths(graph, &targets).map(|found| (tree, found))
        })?;
        Record::new()
            .with("paths", found)?
            .with("inbound", whole_tree.then_some(Ids(tree.inbound)))?
            .with("order", whole_tree.then_some(Ids(tree.order)))
    })
}

#[extendr]
fn rs_all_shortest_paths(g: Robj, source: Robj, targets: Robj, metric: Robj) -> Robj {
    guard(|| {
        let (source, metric) = (arg(&source)?, arg(&metric)?);
        let (found, counts) = run_from(&g, &targets, |graph, targets, job| {
            paths::all_shortest_paths(graph, source, targets, metric, job)
        })?;
        Record::new().with("paths", found)?.with("counts", counts)
    })
}

#[extendr]
fn rs_k_shortest_paths(g: Robj, source: Robj, target: Robj, k: Robj, metric: Robj) -> Robj {
    guard(|| {
        let (ends, k, metric) = ([arg(&source)?, arg(&target)?], arg(&k)?, arg(&metric)?);
        run_on(&g, 1, |graph, job| paths::k_shortest_paths(graph, ends, k, metric, job))
    })
}

#[extendr]
fn rs_simple_paths(
    g: Robj,
    source: Robj,
    targets: Robj,
    mode: Robj,
    max_edges: Robj,
    max_results: Robj,
) -> Robj {
    guard(|| {
        let (source, mode, limits) =
            (arg(&source)?, arg(&mode)?, [arg(&max_edges)?, arg(&max_results)?]);
        run_from(&g, &targets, |graph, targets, job| {
            paths::simple_paths(graph, source, targets, mode, limits, job)
        })
    })
}

#[extendr]
fn rs_neighborhoods(g: Robj, centers: Robj, mode: Robj, nearest: Robj, farthest: Robj) -> Robj {
    guard(|| {
        let (mode, steps) = (arg(&mode)?, arg(&nearest)?..=arg(&farthest)?);
        run_from(&g, &centers, |graph, centers, job| {
            paths::neighborhoods(graph, centers, mode, steps, job)
        })
    })
}

#[extendr]
fn rs_neighborhood_sizes(
    g: Robj,
    centers: Robj,
    mode: Robj,
    nearest: Robj,
    farthest: Robj,
) -> Robj {
    guard(|| {
        let (mode, steps) = (arg(&mode)?, arg(&nearest)?..=arg(&farthest)?);
        run_from(&g, &centers, |graph, centers, job| {
            paths::neighborhood_sizes(graph, centers, mode, steps, job)
        })
        .map(Counts)
    })
}

#[extendr]
fn rs_scan(us: Robj, them: Robj, mode: Robj, radius: Robj, weights: Robj) -> Robj {
    guard(|| {
        let (store, mode, radius, weights) =
            (Store::open(&them)?, arg(&mode)?, arg(&radius)?, arg(&weights)?);
        let them = store.graph();
        run_on(&us, 10, |us, job| paths::scan(us, them, mode, radius, weights, job))
    })
}

#[extendr]
fn rs_local_efficiency(g: Robj, vertices: Robj, neighborhood: Robj, metric: Robj) -> Robj {
    guard(|| {
        let (neighborhood, metric) = (arg(&neighborhood)?, arg(&metric)?);
        run_from(&g, &vertices, |graph, vertices, job| {
            paths::local_efficiency(graph, vertices, neighborhood, metric, job)
        })
    })
}

#[extendr]
fn rs_voronoi(g: Robj, generators: Robj, metric: Robj) -> Robj {
    guard(|| {
        let (generators, metric): (Vec<u32>, Metric) = (arg(&generators)?, arg(&metric)?);
        let (cells, distances) =
            run_on(&g, 1, |graph, job| paths::voronoi(graph, &generators, metric, job))?;
        Record::new().with("cells", Ids(cells))?.with("distances", distances)
    })
}

extendr_module! {
    mod paths;
    fn rs_distances;
    fn rs_pair_distances;
    fn rs_distances_within;
    fn rs_profiles;
    fn rs_locality_order;
    fn rs_distance_histogram;
    fn rs_extreme_eccentricity;
    fn rs_shortest_paths;
    fn rs_all_shortest_paths;
    fn rs_k_shortest_paths;
    fn rs_simple_paths;
    fn rs_neighborhoods;
    fn rs_neighborhood_sizes;
    fn rs_scan;
    fn rs_local_efficiency;
    fn rs_voronoi;
}
