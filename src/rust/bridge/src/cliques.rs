//! Cliques and independent sets.

use crate::runtime::{Outcome, SEARCH_PASSES, ToR, Value, arg, field, get, guard, run_on};
use edgewise_core::cliques::{self, Wanted};
use edgewise_core::{Graph, Job};
use extendr_api::{Robj, extendr, extendr_module};

type Search<T> = fn(&Graph, &Wanted, &Job) -> edgewise_core::Result<T>;

/// `request` is from R's `clique_request()`.
fn search<T: Send>(g: &Robj, request: &Robj, limit: usize, find: Search<T>) -> Outcome<T> {
    let (weights, owners) =
        (field(request, "weights"), get::<Option<Vec<u32>>>(request, "owners")?);
    let range = get(request, "least")?..=get(request, "most")?;
    let wanted = Wanted { weights: arg(&weights)?, range, owners: owners.as_deref(), limit };
    run_on(g, SEARCH_PASSES, |graph, job| find(graph, &wanted, job))
}

/// With `as_lines`, each as a line of ids that count from zero.
#[extendr]
fn rs_cliques(g: Robj, request: Robj, limit: Robj, as_lines: Robj) -> Robj {
    guard(|| {
        let find = match get::<String>(&request, "kind")?.as_str() {
            "maximal" => cliques::maximal_cliques,
            "heaviest" => cliques::heaviest_cliques,
            _ => cliques::cliques_within,
        };
        let found = search(&g, &request, arg(&limit)?, find)?;
        let line = |ids: &[u32]| Some(ids.iter().map(u32::to_string).collect::<Vec<_>>().join(" "));
        if arg(&as_lines)? { Value::strings(found.iter().map(line)) } else { found.to_r() }
    })
}

#[extendr]
fn rs_clique_counts(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let is_maximal = get::<String>(&request, "kind")? == "maximal";
        let count =
            if is_maximal { cliques::maximal_clique_counts } else { cliques::clique_counts };
        search(&g, &request, usize::MAX, count)
    })
}

#[extendr]
fn rs_heaviest_clique_weight(g: Robj, weights: Robj) -> Robj {
    guard(|| {
        let weights = arg(&weights)?;
        run_on(&g, SEARCH_PASSES, |graph, job| cliques::heaviest_clique_weight(graph, weights, job))
    })
}

#[extendr]
fn rs_independence_number(g: Robj) -> Robj {
    guard(|| run_on(&g, SEARCH_PASSES, cliques::independence_number))
}

extendr_module! {
    mod cliques;
    fn rs_cliques;
    fn rs_clique_counts;
    fn rs_heaviest_clique_weight;
    fn rs_independence_number;
}
