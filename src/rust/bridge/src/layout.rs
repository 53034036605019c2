//! Layouts. Each takes the list that R's `layout_request()` makes, which names its settings.

use crate::from_words;
use crate::runtime::{Cost, Ids, Outcome, Record, ToR, Value, arg, field, get, guard, run, run_on};
use edgewise_core::layout::{self, Bounds, Given, Layout, Reach, Ties};
use edgewise_core::{Graph, Job, Result};
use extendr_api::{Robj, extendr, extendr_module};

/// About how many times a layout goes over the graph.
const PASSES: usize = 1000;

from_words!(Reach { "auto" => Auto, "grid" => Near, "nogrid" => All });

/// Fills each field of a struct from the element of the request that has its name.
macro_rules! settings {
    ($request:expr, $type:ident { $($name:ident),+ }) => {
        layout::$type { $($name: get($request, stringify!($name))?),+ }
    };
}

/// Expands `work` for two and for three dimensions, and runs the one that is requested.
macro_rules! in_any_dimension {
    ($g:expr, $request:expr, $work:expr) => {
        match get::<usize>($request, "dim")? {
            2 => lay_out::<2>($g, $request, $work),
            _ => lay_out::<3>($g, $request, $work),
        }
    };
}

fn lay_out<const D: usize>(
    g: &Robj,
    request: &Robj,
    work: impl FnOnce(&Graph, Option<&[f64]>, &Given<D>, &Job) -> Result<Layout<D>> + Send,
) -> Outcome<Value> {
    let corners =
        get::<Option<Layout<D>>>(request, "low")?.zip(get::<Option<Layout<D>>>(request, "high")?);
    let boxes = |(low, high): (Layout<D>, _)| {
        low.into_iter().zip(high).map(|(low, high)| Bounds { low, high }).collect()
    };
    let seed = get::<usize>(request, "seed")? as u64;
    let given = Given { start: get(request, "start")?, limits: corners.map(boxes), seed };
    let weights = field(request, "weights");
    let weights = arg(&weights)?;
    run_on(g, PASSES, |graph, job| work(graph, weights, &given, job))?.to_r()
}

#[extendr]
fn rs_layout_nicely(g: Robj, request: Robj) -> Robj {
    guard(|| {
        in_any_dimension!(&g, &request, |graph, weights, given, job| {
            layout::nicely(graph, weights, given.seed, job)
        })
    })
}

#[extendr]
fn rs_layout_fr(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let settings = settings!(&request, FruchtermanReingold { iterations, temperature, reach });
        in_any_dimension!(&g, &request, |graph, weights, given, job| {
            layout::fruchterman_reingold(&Ties::strengths(graph, weights)?, settings, given, job)
        })
    })
}

#[extendr]
fn rs_layout_kk(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let settings = settings!(&request, KamadaKawai { moves, epsilon, stiffness });
        in_any_dimension!(&g, &request, |graph, weights, given, job| {
            layout::kamada_kawai(&Ties::lengths(graph, weights)?, settings, given, job)
        })
    })
}

#[extendr]
fn rs_layout_stress(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let settings = settings!(&request, Stress { iterations, pivots });
        in_any_dimension!(&g, &request, |graph, weights, given, job| {
            layout::stress(&Ties::lengths(graph, weights)?, settings, given, job)
        })
    })
}

#[extendr]
fn rs_layout_force_atlas(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let settings = settings!(
            &request,
            ForceAtlas {
                iterations,
                scaling,
                gravity,
                strong_gravity,
                linlog,
                dissuade_hubs,
                tolerance,
                theta
            }
        );
        in_any_dimension!(&g, &request, |graph, weights, given, job| {
            layout::force_atlas(&Ties::strengths(graph, weights)?, settings, given, job)
        })
    })
}

#[extendr]
fn rs_layout_drl(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let stage =
            |one| Ok(settings!(one, DrlStage { iterations, temperature, attraction, damping }));
        let stages = get::<Vec<Robj>>(&request, "stages")?;
        let stages = stages.iter().map(stage).collect::<Outcome<Vec<_>>>()?;
        let edge_cut = get(&request, "edge_cut")?;
        in_any_dimension!(&g, &request, |graph, weights, given, job| {
            layout::drl(&Ties::strengths(graph, weights)?, &stages, edge_cut, given, job)
        })
    })
}

#[extendr]
fn rs_layout_dh(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let settings = settings!(
            &request,
            DavidsonHarel {
                rounds,
                fine_rounds,
                cooling,
                crowding,
                border,
                length,
                crossing,
                grazing
            }
        );
        lay_out(&g, &request, |graph, _, given, job| {
            layout::davidson_harel(&Ties::strengths(graph, None)?, settings, given, job)
        })
    })
}

#[extendr]
fn rs_layout_gem(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let settings = settings!(&request, Gem { moves, hottest, coldest, temperature });
        lay_out(&g, &request, |graph, _, given, job| {
            layout::gem(&Ties::strengths(graph, None)?, settings, given, job)
        })
    })
}

#[extendr]
fn rs_layout_graphopt(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let settings = settings!(
            &request,
            Graphopt { iterations, charge, mass, spring_length, spring_constant, longest_step }
        );
        lay_out(&g, &request, |graph, _, given, job| {
            layout::graphopt(&Ties::strengths(graph, None)?, settings, given, job)
        })
    })
}

#[extendr]
fn rs_layout_lgl(g: Robj, request: Robj) -> Robj {
    guard(|| {
        let settings = settings!(
            &request,
            Lgl { iterations, longest_step, area, cooling, cancellation, cell_size, root }
        );
        lay_out(&g, &request, |graph, _, given, job| {
            layout::lgl(&Ties::strengths(graph, None)?, settings, given.seed, job)
        })
    })
}

/// The columns of the result, one after the other.
#[extendr]
fn rs_classical_mds(distances: Robj, n: Robj, dim: Robj) -> Robj {
    guard(|| {
        let (distances, n, dim): (&[f64], _, _) = (arg(&distances)?, arg(&n)?, arg(&dim)?);
        run(Cost(30.0 * distances.len() as f64), |job| {
            layout::classical_mds(distances, n, dim, job)
        })
    })
}

#[extendr]
fn rs_layout_tree(g: Robj, roots: Robj, levels: Robj, mode: Robj) -> Robj {
    guard(|| {
        let (roots, levels, mode): (Vec<u32>, Vec<usize>, _) =
            (arg(&roots)?, arg(&levels)?, arg(&mode)?);
        run_on(&g, 5, |graph, job| layout::reingold_tilford(graph, &roots, &levels, mode, job))
    })
}

#[extendr]
fn rs_layout_sugiyama(g: Robj, layers: Robj, weights: Robj, request: Robj) -> Robj {
    guard(|| {
        let (layers, weights) = (arg(&layers)?, arg(&weights)?);
        let settings = settings!(&request, Sugiyama { gap, sweeps });
        let found = run_on(&g, PASSES, |graph, job| {
            layout::sugiyama(graph, layers, weights, settings, job)
        })?;
        Record::new()
            .with("points", found.points)?
            .with("shape", found.edges)?
            .with("origins", Ids(found.origins))
    })
}

#[extendr]
fn rs_merge_layouts(points: Robj, sizes: Robj, seed: Robj) -> Robj {
    guard(|| {
        let (points, sizes, seed): (_, Vec<usize>, usize) =
            (arg(&points)?, arg(&sizes)?, arg(&seed)?);
        run(Cost(1e3 * sizes.len() as f64), |job| {
            layout::merge_by_dla(points, &sizes, seed as u64, job)
        })
    })
}

#[extendr]
fn rs_layout_circle(n: Robj, vertices: Robj) -> Robj {
    guard(|| {
        let (n, vertices) = (arg(&n)?, arg::<Vec<u32>>(&vertices)?);
        Ok(layout::circle(n, &vertices))
    })
}

extendr_module! {
    mod layout;
    fn rs_layout_nicely;
    fn rs_layout_fr;
    fn rs_layout_kk;
    fn rs_layout_stress;
    fn rs_layout_force_atlas;
    fn rs_layout_drl;
    fn rs_layout_dh;
    fn rs_layout_gem;
    fn rs_layout_graphopt;
    fn rs_layout_lgl;
    fn rs_classical_mds;
    fn rs_layout_tree;
    fn rs_layout_sugiyama;
    fn rs_merge_layouts;
    fn rs_layout_circle;
}
