use edgewise_audit::{audit, inputs::*};
use edgewise_core::random::{
    self, Aging, Allowed, Amount, Attachment, Degrees, Lfr, Pairs, Pick, PowerLaw, Sampler, Traits,
    Types, Variant,
};
use edgewise_core::rng::{Rng, rng_from};
use edgewise_core::{EdgeList, Job, Mode, Result};
use std::fmt::Debug;

/// Enough vertices for an array of four bytes each to be a large block, for the slower methods.
const FEWER_VERTICES: usize = 1100;
const LOOPS: Allowed = Allowed { loops: true, multiple: false };
const MULTIPLE: Allowed = Allowed { loops: false, multiple: true };

/// Audits a generator, with the same seed in each run.
#[track_caller]
fn audit_draw<T: Debug + Send>(draw: impl Fn(&mut Rng, &Job) -> Result<T> + Sync) {
    audit(|| 1, |&seed, job| draw(&mut rng_from(seed), job));
}

fn fractions(count: usize) -> Vec<f64> {
    weights(count).into_iter().map(|weight| (weight - 1.0) / 9.0).collect()
}

#[test]
fn uniform_graphs() {
    let pairs = Pairs::Within { size: VERTICES, directed: false, loops: false };
    for amount in [Amount::Probability(1e-3), Amount::Exactly(9000)] {
        audit_draw(|rng, job| random::uniform(pairs, false, amount, rng, job));
    }
    audit_draw(|rng, job| {
        random::subset(1 << 40, Amount::Exactly(140_000), rng, job).map(|it| it[7])
    });
    audit_draw(|rng, job| random::tree_by_prufer(VERTICES, rng, job));
    audit_draw(|rng, job| random::tree_by_walks(VERTICES, true, rng, job));
}

#[test]
fn block_models() {
    let of_vertex = &ids(VERTICES, 2);
    let types = Types { of_vertex, probabilities: &[1e-3, 1e-4, 1e-4, 1e-3] };
    audit_draw(|rng, job| random::by_types(types, None, false, false, rng, job));
    audit_draw(|rng, job| random::by_types(types, Some(of_vertex), true, false, rng, job));
    audit_draw(|rng, job| random::hierarchical(&[types; 2], 1e-4, rng, job));
    audit_draw(|rng, job| random::islands(3, 2000, 1e-3, 1500, rng, job));
    audit(directed, |graph, job| random::correlated(graph, 0.5, 1e-3, &mut rng_from(1), job));
}

#[test]
fn weights_and_positions() {
    let (weights, places) = (weights(VERTICES), fractions(2 * VERTICES));
    for incoming in [None, Some(&weights[..])] {
        audit_draw(|rng, job| {
            random::chung_lu(&weights, incoming, false, Variant::Original, rng, job)
        });
        audit_draw(|rng, job| random::by_fitness(VERTICES, &weights, incoming, LOOPS, rng, job));
    }
    // So many edges that the last are drawn from a list of all pairs.
    audit_draw(|rng, job| random::by_fitness(4900, &weights[..100], None, LOOPS, rng, job));
    let vectors: Vec<_> = places.iter().map(|place| place / 30.0).collect();
    audit_draw(|rng, job| random::dot_product(&vectors, VERTICES, false, rng, job));
    let (x, y) = places.split_at(VERTICES);
    audit(|| 0.01, |&radius, job| random::within_radius(x, y, radius, true, job));
}

#[test]
fn attachment() {
    let start = &EdgeList::of(&random_graph(2000, 2000, true), &Job::default()).unwrap();
    let brought = &[2; 2000];
    let plain =
        Attachment { start, brought, counts_own: true, multiple: false, window: None, aging: None };
    let aging = Aging { factors: &[1.0, 2.0, 0.5, 0.2], width: 1000, never_picked: None };
    let law = PowerLaw { coefficient: 1.0, power: 1.0, constant: 1.0 };
    for model in [plain, Attachment { window: Some(50), aging: Some(aging), ..plain }] {
        audit_draw(|rng, job| model.by_power_law(law, rng, job));
    }
}

#[test]
fn growth_without_degrees() {
    let types = Types { of_vertex: &ids(VERTICES, 2), probabilities: &[0.9, 0.2, 0.2, 0.9] };
    let traits = Traits { types, trials: 2, directed: true };
    audit_draw(|rng, job| traits.establish(rng, job));
    audit_draw(|rng, job| traits.callaway(rng, job));
    let rare = Types { of_vertex: &types.of_vertex[..FEWER_VERTICES], probabilities: &[0.01; 4] };
    audit_draw(|rng, job| Traits { types: rare, trials: 30, ..traits }.establish(rng, job));
    audit_draw(|rng, job| random::cite_by_type(types, 2, true, rng, job));
    audit_draw(|rng, job| random::grow_uniformly(VERTICES, 2, true, false, rng, job));
    audit_draw(|rng, job| random::forest_fire(VERTICES, [0.3, 0.2], 1, true, rng, job));
}

#[test]
fn realizations() {
    let outgoing = &[2; FEWER_VERTICES][..];
    for incoming in [None, Some(outgoing)] {
        let degrees = || Degrees { outgoing, incoming };
        audit(degrees, |&degrees, job| random::is_graphical(degrees, Allowed::SIMPLE, job));
        for (allowed, pick) in [(LOOPS, Pick::Largest), (MULTIPLE, Pick::Smallest)] {
            audit(degrees, |&degrees, job| random::realize(degrees, allowed, pick, job));
        }
    }
    audit(|| outgoing, |side, job| random::realize_bipartite(side, side, false, Pick::Index, job));
}

#[test]
fn given_degrees() {
    let audit_sampler = |sampler, outgoing: &[usize], incoming: Option<&[usize]>| {
        audit_draw(|rng, job| {
            random::with_degrees(Degrees { outgoing, incoming }, sampler, rng, job)
        });
    };
    let twos = &[2; FEWER_VERTICES][..];
    for sampler in [Sampler::Configuration, Sampler::Rejection, Sampler::Repairing] {
        audit_sampler(sampler, twos, None);
        audit_sampler(sampler, twos, Some(twos));
    }
    audit_sampler(Sampler::Switching, twos, None);
    audit_sampler(Sampler::Switching, &[56; 60], None);
    audit_sampler(Sampler::Connected, &[3; FEWER_VERTICES], None);
    audit_sampler(Sampler::Connected, &[twos, &[1, 1]].concat(), None);
}

#[test]
fn planted_communities() {
    let model = Lfr {
        vertex_count: VERTICES,
        mixing: 0.3,
        mean_degree: 5.0,
        max_degree: 600,
        degree_exponent: 3.0,
        size_range: [500, 2000],
        size_exponent: 1.0,
    };
    audit_draw(|rng, job| model.sample(rng, job));
}

#[test]
fn rewiring() {
    // The edges nearly fill a hash table, which removals therefore make grow.
    let graph = ring_with_chords(3000, 580, true);
    let audit_rewiring = |rewire: fn(&mut EdgeList, &mut Rng, &Job) -> Result<()>| {
        audit_draw(|rng, job| {
            let mut edges = EdgeList::of(&graph, job)?;
            rewire(&mut edges, rng, job).map(|()| edges)
        });
    };
    audit_rewiring(|edges, rng, job| random::switch_edges(edges, 9000, false, rng, job));
    audit_rewiring(|edges, rng, job| random::curveball(edges, 2, rng, job));
    audit_rewiring(|edges, rng, job| random::move_ends(edges, 0.9, Mode::All, LOOPS, rng, job));
}

#[test]
fn processes() {
    let weights = weights(3 * VERTICES);
    for weights in [None, Some(&weights[..])] {
        audit(directed, |graph, job| {
            random::walk(graph, 7, VERTICES, Mode::All, weights, &mut rng_from(1), job)
        });
    }
    audit(undirected, |graph, job| random::outbreaks(graph, [2.0, 1.0], 2, &mut rng_from(1), job));
    audit(undirected, |graph, job| random::outbreaks(graph, [0.1, 1.0], 99, &mut rng_from(1), job));
}

#[test]
fn vectors() {
    let sphere = random::Sphere { dimension: 3, radius: 1.0, is_solid: true, is_positive: false };
    audit(
        || weights(VERTICES),
        |shapes, job| {
            let mut cells = edgewise_core::runtime::memory::zeroed(6 * VERTICES, job)?;
            random::points_of_sphere(sphere, &mut cells, &mut rng_from(1), job)?;
            random::dirichlet(shapes, &mut cells, &mut rng_from(1), job).map(|()| cells[0])
        },
    );
}
