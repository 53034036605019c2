//! Outbreaks, motifs and communities over time.

use crate::prelude::*;
use edgewise_core::community::{self, Slices};
use edgewise_core::temporal::{self, Epidemic, MotifRules, Period, Spells};

from_fields!(MotifRules { delta, orders_ties, by_vertex });

/// From a list of `lengths`; or of a `mean`, with a `shape` unless it is fixed.
impl<'a> FromR<'a> for Period<'a> {
    fn from_r(list: Sexp<'a>) -> Result<Self> {
        Ok(match (list.field("lengths")?, list.field("shape")?) {
            (Some(lengths), _) => Self::Resampled(lengths),
            (None, Some(shape)) => Self::Gamma { mean: list.field("mean")?, shape },
            (None, None) => Self::Fixed(list.field("mean")?),
        })
    }
}

/// `graph` has an edge for each spell.
#[entry_point]
fn simulate_outbreaks(
    graph: Store,
    spells: Spells,
    model: Sexp,
    index: Option<Ids>,
    immune: Ids,
) -> Result<NamedList> {
    let epidemic = Epidemic {
        transmission: model.field("transmission")?,
        is_rate: model.field("is_rate")?,
        latent: model.field("latent")?,
        infectious: model.field("infectious")?,
        reinfects: model.field("reinfects")?,
        index: Ids::optional(&index),
        immune: &immune,
        starts: model.field("starts")?,
        end: model.field("end")?,
        strict: model.field("strict")?,
        directed: model.field("directed")?,
        cycles: model.field("cycles")?,
        cycle_length: model.field("cycle_length")?,
        seed: model.field("seed")?,
    };
    let cases = run_on(&graph, epidemic.starts.len(), |graph, job| {
        temporal::simulate_outbreaks(graph, spells, &epidemic, job)
    })?;
    NamedList::new()
        .with("run", Value::one_based(cases.iter().map(|case| case.run)))?
        .with("vertex", Value::one_based(cases.iter().map(|case| case.vertex)))?
        .with("time", Value::doubles(cases.iter().map(|case| case.time)))?
        .with("infector", Value::one_based(cases.iter().map(|case| case.infector)))?
        .with("edge", Value::one_based(cases.iter().map(|case| case.edge)))?
        .with("onset", Value::doubles(cases.iter().map(|case| case.onset)))?
        .with("recovery", Value::doubles(cases.iter().map(|case| case.recovery)))
}

#[entry_point]
fn temporal_motifs(graph: Store, times: &[f64], rules: MotifRules) -> Result<Vec<f64>> {
    run_on(&graph, 10, |graph, job| temporal::count_motifs(graph, times, rules, job))
}

/// `graph` has a vertex for each copy of a vertex in a slice.
#[entry_point]
fn multislice(
    graph: Store,
    weights: &[f64],
    copies: Sexp,
    runs: usize,
    mut rng: Rng,
) -> Result<NamedList> {
    let (slices, previous): (Ids, Ids) = (copies.field("group")?, copies.field("previous")?);
    let (coupling, resolution) = (copies.field("coupling")?, copies.field("resolution")?);
    let slices = Slices { slices: &slices, previous: &previous, coupling, resolution };
    let (labels, surplus) = run_on(&graph, 20 * runs, |graph, job| {
        community::multislice(graph, weights, slices, runs, &mut rng, job)
    })?;
    NamedList::new().with("labels", OneBased(labels))?.with("surplus", surplus)
}

extendr_module! {
    mod dynamics;
    fn simulate_outbreaks;
    fn temporal_motifs;
    fn multislice;
}
