//! Graphs that grow by one vertex at each step, and trees.

use crate::runtime::{Cost, Store, arg, field, get, guard, run};
use edgewise_core::EdgeList;
use edgewise_core::random::{self, Aging, Attachment, PowerLaw, Traits, Types};
use extendr_api::{Robj, extendr, extendr_module};

/// `rules` names the fields of [`Attachment`], [`Aging`] and [`PowerLaw`].
#[extendr]
fn rs_sample_attachment(start: Robj, brought: Robj, rules: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (factors, width, never_picked) =
            (field(&rules, "factors"), get(&rules, "width")?, get(&rules, "never_picked")?);
        let attachment = Attachment {
            start: &EdgeList::from(Store::open(&start)?.graph()),
            brought: &arg::<Vec<usize>>(&brought)?,
            counts_own: get(&rules, "counts_own")?,
            multiple: get(&rules, "multiple")?,
            window: get(&rules, "window")?,
            aging: arg::<Option<_>>(&factors)?.map(|factors| Aging {
                factors,
                width,
                never_picked,
            }),
        };
        let law = PowerLaw {
            coefficient: get(&rules, "coefficient")?,
            power: get(&rules, "power")?,
            constant: get(&rules, "constant")?,
        };
        let rng = &mut arg(&seed)?;
        run(Cost(10.0 * attachment.brought.len() as f64), |job| {
            attachment.by_power_law(law, rng, job)
        })
    })
}

#[extendr]
fn rs_sample_growing(
    count: Robj,
    per_step: Robj,
    directed: Robj,
    citation: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let (count, per_step, rng) = (arg(&count)?, arg(&per_step)?, &mut arg(&seed)?);
        let (directed, citation) = (arg(&directed)?, arg(&citation)?);
        run(Cost(count as f64), |job| {
            random::grow_uniformly(count, per_step, directed, citation, rng, job)
        })
    })
}

/// `model` is "establish", "callaway" or "cite".
#[extendr]
fn rs_sample_traits(
    model: Robj,
    types: Robj,
    chances: Robj,
    trials: Robj,
    directed: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let types = Types { of_vertex: &arg::<Vec<u32>>(&types)?, chances: arg(&chances)? };
        let traits = Traits { types, trials: arg(&trials)?, directed: arg(&directed)? };
        let (model, rng) = (arg::<String>(&model)?, &mut arg(&seed)?);
        run(Cost(10.0 * types.of_vertex.len() as f64), |job| match model.as_str() {
            "establish" => traits.establish(rng, job),
            "callaway" => traits.callaway(rng, job),
            _ => random::cite_by_type(types, traits.trials, traits.directed, rng, job),
        })
    })
}

#[extendr]
fn rs_sample_forest_fire(
    count: Robj,
    forward: Robj,
    backward: Robj,
    ambassadors: Robj,
    directed: Robj,
    seed: Robj,
) -> Robj {
    guard(|| {
        let (count, burning, ambassadors) =
            (arg(&count)?, [arg(&forward)?, arg(&backward)?], arg(&ambassadors)?);
        let (directed, rng) = (arg(&directed)?, &mut arg(&seed)?);
        run(Cost::all_pairs(count), |job| {
            random::forest_fire(count, burning, ambassadors, directed, rng, job)
        })
    })
}

#[extendr]
fn rs_sample_tree(count: Robj, directed: Robj, by_prufer: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (count, directed, by_prufer, rng) =
            (arg(&count)?, arg(&directed)?, arg(&by_prufer)?, &mut arg(&seed)?);
        run(Cost(count as f64), |job| match by_prufer {
            true => random::tree_by_prufer(count, rng),
            false => random::tree_by_walks(count, directed, rng, job),
        })
    })
}

extendr_module! {
    mod growing;
    fn rs_sample_attachment;
    fn rs_sample_growing;
    fn rs_sample_traits;
    fn rs_sample_forest_fire;
    fn rs_sample_tree;
}
