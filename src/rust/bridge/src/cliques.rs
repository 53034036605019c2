//! Cliques and independent sets.

use crate::prelude::*;
use edgewise_core::cliques::{self, CliqueQuery};

#[derive(PartialEq)]
enum Kind {
    All,
    Maximal,
    Heaviest,
}

from_words!(Kind { "all" => All, "maximal" => Maximal, "heaviest" => Heaviest });

/// What R's `clique_request()` makes.
struct Request<'a> {
    kind: Kind,
    weights: Weights<'a>,
    least: f64,
    most: f64,
    owners: Option<Ids>,
}

from_fields!(Request<'a> { kind, weights, least, most, owners });

impl Request<'_> {
    fn query(&self, limit: usize) -> CliqueQuery<'_> {
        let (range, owners) = (self.least..=self.most, Ids::optional(&self.owners));
        CliqueQuery { weights: self.weights, range, owners, limit }
    }
}

/// The cliques as vectors of ids, or `as_lines` of ids that count from zero.
#[entry_point]
fn cliques(graph: Store, request: Request, limit: usize, as_lines: bool) -> Result<Value> {
    let find = match request.kind {
        Kind::All => cliques::cliques_within,
        Kind::Maximal => cliques::maximal_cliques,
        Kind::Heaviest => cliques::heaviest_cliques,
    };
    let found =
        run_on(&graph, SEARCH_PASSES, |graph, job| find(graph, &request.query(limit), job))?;
    let line = |ids: &[u32]| Some(ids.iter().map(u32::to_string).collect::<Vec<_>>().join(" "));
    if as_lines { Value::strings(found.iter().map(line)) } else { OneBased(found).to_r() }
}

#[entry_point]
fn clique_counts(graph: Store, request: Request) -> Result<Vec<f64>> {
    let is_maximal = request.kind == Kind::Maximal;
    let count = if is_maximal { cliques::maximal_clique_counts } else { cliques::clique_counts };
    run_on(&graph, SEARCH_PASSES, |graph, job| count(graph, &request.query(usize::MAX), job))
}

#[entry_point]
fn heaviest_clique_weight(graph: Store, weights: Option<&[f64]>) -> Result<f64> {
    run_on(&graph, SEARCH_PASSES, |graph, job| cliques::heaviest_clique_weight(graph, weights, job))
}

#[entry_point]
fn independence_number(graph: Store) -> Result<f64> {
    run_on(&graph, SEARCH_PASSES, cliques::independence_number)
}

extendr_module! {
    mod cliques;
    fn cliques;
    fn clique_counts;
    fn heaviest_clique_weight;
    fn independence_number;
}
