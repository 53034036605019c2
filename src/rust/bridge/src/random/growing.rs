//! Graphs that grow by one vertex at each step, and trees.

use crate::prelude::*;
use edgewise_core::random::{self, Aging, Attachment, PowerLaw, Traits, Types};

from_fields!(PowerLaw { coefficient, power, constant });
from_fields!(Aging<'a> { factors, width, never_picked });

/// The rules of preferential attachment, all from one list.
struct Rules<'a> {
    law: PowerLaw,
    aging: Option<Aging<'a>>,
    counts_own: bool,
    multiple: bool,
    window: Option<usize>,
}

impl<'a> FromR<'a> for Rules<'a> {
    fn from_r(list: Sexp<'a>) -> Result<Self> {
        let has_aging = list.field::<Option<Sexp>>("factors")?.is_some();
        Ok(Self {
            law: list.parse()?,
            aging: has_aging.then(|| list.parse()).transpose()?,
            counts_own: list.field("counts_own")?,
            multiple: list.field("multiple")?,
            window: list.field("window")?,
        })
    }
}

/// Grows `start` by a vertex for each entry of `brought`, which is its number of edges.
#[entry_point]
fn sample_attachment(
    start: Store,
    brought: Vec<usize>,
    rules: Rules,
    mut rng: Rng,
) -> Result<EdgeList> {
    let Rules { law, aging, counts_own, multiple, window } = rules;
    let start = start.graph();
    let size = start.vertex_count() + start.edge_count() + brought.len();
    let added: f64 = brought.iter().map(|&count| count as f64).sum();
    run(Cost(10.0 * size as f64 + added), |job| {
        let start = &EdgeList::of(start, job)?;
        let model = Attachment { start, brought: &brought, counts_own, multiple, window, aging };
        model.by_power_law(law, &mut rng, job)
    })
}

#[entry_point]
fn sample_growing(
    n: usize,
    per_step: usize,
    directed: bool,
    citation: bool,
    mut rng: Rng,
) -> Result<EdgeList> {
    run(Cost(n as f64), |job| {
        random::grow_uniformly(n, per_step, directed, citation, &mut rng, job)
    })
}

enum TraitModel {
    Establishment,
    Callaway,
    Citation,
}

from_words!(TraitModel { "establish" => Establishment, "callaway" => Callaway, "cite" => Citation });

#[entry_point]
fn sample_traits(
    model: TraitModel,
    types: Ids,
    probabilities: &[f64],
    trials: usize,
    directed: bool,
    mut rng: Rng,
) -> Result<EdgeList> {
    let types = Types { of_vertex: &types, probabilities };
    let traits = Traits { types, trials, directed };
    run(Cost(10.0 * types.of_vertex.len() as f64), |job| match model {
        TraitModel::Establishment => traits.establish(&mut rng, job),
        TraitModel::Callaway => traits.callaway(&mut rng, job),
        TraitModel::Citation => random::cite_by_type(types, trials, directed, &mut rng, job),
    })
}

#[entry_point]
fn sample_forest_fire(
    n: usize,
    forward: f64,
    backward: f64,
    ambassadors: usize,
    directed: bool,
    mut rng: Rng,
) -> Result<EdgeList> {
    run(Cost::all_pairs(n), |job| {
        random::forest_fire(n, [forward, backward], ambassadors, directed, &mut rng, job)
    })
}

#[entry_point]
fn sample_tree(n: usize, directed: bool, by_prufer: bool, mut rng: Rng) -> Result<EdgeList> {
    run(Cost(n as f64), |job| match by_prufer {
        true => random::tree_by_prufer(n, &mut rng, job),
        false => random::tree_by_walks(n, directed, &mut rng, job),
    })
}

extendr_module! {
    mod growing;
    fn sample_attachment;
    fn sample_growing;
    fn sample_traits;
    fn sample_forest_fire;
    fn sample_tree;
}
