//! Isomorphism, of whole graphs and of parts. Graphs come from R's `colored()`.

use crate::from_words;
use crate::runtime::{
    Cost, FromR, Ids, Numbers, Outcome, Record, SEARCH_PASSES, Store, ToR, arg, field, get, guard,
    run,
};
use edgewise_core::Job;
use edgewise_core::graph::Lists;
use edgewise_core::isomorphism::{self, Colored, Embedding, Heuristic, Method, Symmetry};
use extendr_api::{Robj, extendr, extendr_module};
use std::time::{Duration, Instant};

from_words!(Method { "auto" => ForwardChecking, "vf2" => Vf2, "lad" => Lad });

/// From the letters of `sh`.
impl FromR<'_> for Heuristic {
    fn from_r(value: &Robj) -> Option<Self> {
        let letters = String::from_r(value)?;
        let by_size = i8::from(letters.contains('l')) - i8::from(letters.contains('s'));
        Some(Self { by_joins: letters.contains('m'), by_size })
    }
}

fn run_with<T: Send, const N: usize>(
    graphs: [&Robj; N],
    work: impl FnOnce([Colored; N], &Job) -> edgewise_core::Result<T> + Send,
) -> Outcome<T> {
    let (parts, mut opened) = (graphs.map(|graph| field(graph, "g")), Vec::new());
    for (graph, g) in graphs.iter().zip(&parts) {
        let colors = |kind| get::<Option<Vec<u32>>>(graph, kind);
        opened.push((Store::open(g)?, colors("vertex")?, colors("edge")?));
    }
    let colored: [Colored; N] = std::array::from_fn(|index| {
        let (store, vertices, edges) = &opened[index];
        Colored {
            graph: store.graph(),
            vertex_colors: vertices.as_deref(),
            edge_colors: edges.as_deref(),
        }
    });
    run(Cost::passes(colored[N - 1].graph, SEARCH_PASSES), |job| work(colored, job))
}

/// A graph that needs no branching still has a search tree: its root, which is a leaf.
fn info(symmetry: &Symmetry, group_size: String) -> Outcome<Record> {
    Record::new()
        .with("nof_nodes", symmetry.effort.nodes.max(1) as f64)?
        .with("nof_leaf_nodes", symmetry.effort.leaves.max(1) as f64)?
        .with("nof_bad_nodes", symmetry.effort.dead_ends as f64)?
        .with("nof_canupdates", symmetry.effort.improvements as f64)?
        .with("max_level", symmetry.effort.depth as f64)?
        .with("group_size", group_size)
}

#[extendr]
fn rs_symmetry(graph: Robj, heuristic: Robj, with_generators: Robj) -> Robj {
    guard(|| {
        let (heuristic, with_generators) = (arg(&heuristic)?, arg::<bool>(&with_generators)?);
        let (size, generators, found) = run_with([&graph], |[graph], job| {
            let found = isomorphism::symmetry(graph, heuristic, job)?;
            Ok((
                found.group_size(job)?,
                with_generators.then(|| found.generators()).transpose()?,
                found,
            ))
        })?;
        let record = Record::new().with("labeling", Numbers(found.labeling()))?;
        record.with("info", info(&found, size))?.with("generators", generators)
    })
}

#[extendr]
fn rs_isomorphism(first: Robj, second: Robj, heuristic: Robj, with_info: Robj) -> Robj {
    guard(|| {
        let (heuristic, with_info) = (arg(&heuristic)?, arg::<bool>(&with_info)?);
        let (images, both) = run_with([&first, &second], |graphs, job| {
            let (images, both) = isomorphism::isomorphism(graphs, heuristic, job)?;
            let [first, second] = both.map(|found| {
                with_info.then(|| found.group_size(job).map(|size| (found, size))).transpose()
            });
            Ok((images, [first?, second?]))
        })?;
        let [first, second] = both.map(|found| found.map(|(found, size)| info(&found, size)));
        Record::new().with("images", images.map(Ids))?.with("info1", first)?.with("info2", second)
    })
}

#[extendr]
fn rs_isomorphisms(first: Robj, second: Robj, heuristic: Robj, limit: Robj) -> Robj {
    guard(|| {
        let (heuristic, limit) = (arg(&heuristic)?, arg(&limit)?);
        run_with([&first, &second], |graphs, job| {
            isomorphism::isomorphisms(graphs, heuristic, limit, job)
        })
    })
}

/// Without a `limit`, only their number.
#[extendr]
fn rs_embeddings(request: Robj, limit: Robj) -> Robj {
    guard(|| {
        let (method, is_induced) = (get(&request, "method")?, get(&request, "induced")?);
        let (domains, limit) = (get::<Option<Lists>>(&request, "domains")?, arg(&limit)?);
        let allowed = Duration::try_from_secs_f64(get(&request, "seconds")?).ok();
        let deadline = allowed.and_then(|allowed| Instant::now().checked_add(allowed));
        let graphs = ["pattern", "target"].map(|name| field(&request, name));
        let found = run_with(graphs.each_ref(), |[pattern, target], job| {
            let domains = domains.as_ref();
            let search = Embedding { pattern, target, method, is_induced, domains, deadline };
            Ok(match limit {
                Some(limit) => (Some(search.mappings(limit, job)?), 0.0),
                None => (None, search.count(job)?),
            })
        })?;
        found.0.map_or_else(|| found.1.to_r(), ToR::to_r)
    })
}

extendr_module! {
    mod isomorphism;
    fn rs_symmetry;
    fn rs_isomorphism;
    fn rs_isomorphisms;
    fn rs_embeddings;
}
