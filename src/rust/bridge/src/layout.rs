//! Layouts.

use crate::prelude::*;
use edgewise_core::layout::{
    self, Bounds, DavidsonHarel, DrlStage, ForceAtlas, FruchtermanReingold, Gem, Graphopt,
    KamadaKawai, Layout, LayoutOptions, Lgl, Reach, Stress, Sugiyama, WeightedGraph,
};
use edgewise_core::runtime::prelude::*;

/// About how many times a layout goes over the graph.
const PASSES: usize = 1000;

from_words!(Reach { "auto" => Auto, "grid" => Near, "nogrid" => All });
from_fields!(FruchtermanReingold { iterations, temperature, reach });
from_fields!(KamadaKawai { moves, epsilon, stiffness });
from_fields!(Stress { iterations, pivots });
from_fields!(ForceAtlas {
    iterations,
    scaling,
    gravity,
    strong_gravity,
    linlog,
    dissuade_hubs,
    tolerance,
    theta
});
from_fields!(DrlStage { iterations, temperature, attraction, damping });
from_fields!(DavidsonHarel {
    rounds,
    fine_rounds,
    cooling,
    crowding,
    border,
    length,
    crossing,
    grazing
});
from_fields!(Gem { moves, hottest, coldest, temperature });
from_fields!(Graphopt { iterations, charge, mass, spring_length, spring_constant, longest_step });
from_fields!(Sugiyama { gap, sweeps });
from_fields!(Drl { stages, edge_cut });

struct Drl {
    stages: ListOf<DrlStage>,
    edge_cut: f64,
}

impl FromR<'_> for Lgl {
    fn from_r(list: Sexp) -> Result<Self> {
        Ok(Self {
            iterations: list.field("iterations")?,
            longest_step: list.field("longest_step")?,
            area: list.field("area")?,
            cooling: list.field("cooling")?,
            cancellation: list.field("cancellation")?,
            cell_size: list.field("cell_size")?,
            root: list.field::<Option<Id>>("root")?.map(|root| root.0),
        })
    }
}

/// What R's `layout_request()` makes: one list with a method's settings, and what all methods take.
struct Request<'a, Settings> {
    settings: Settings,
    dim: usize,
    weights: Weights<'a>,
    list: Sexp<'a>,
}

impl<'a, Settings: FromR<'a>> FromR<'a> for Request<'a, Settings> {
    fn from_r(list: Sexp<'a>) -> Result<Self> {
        let (dim, weights) = (list.field("dim")?, list.field("weights")?);
        Ok(Self { settings: list.parse()?, dim, weights, list })
    }
}

impl<const D: usize> FromR<'_> for LayoutOptions<D> {
    fn from_r(list: Sexp) -> Result<Self> {
        let low: Option<Layout<D>> = list.field("low")?;
        let high: Option<Layout<D>> = list.field("high")?;
        let limits = low
            .zip(high)
            .map(|(low, high)| {
                low.into_iter()
                    .zip(high)
                    .map(|(low, high)| Bounds { low, high })
                    .collect_vec(&conversion_job())
            })
            .transpose()?;
        Ok(Self { start: list.field("start")?, limits, seed: list.field("seed")? })
    }
}

/// Runs `work` with the start, the limits and the seed that the list of a request gives.
fn lay_out<const D: usize>(
    graph: &Graph,
    request: Sexp,
    work: impl FnOnce(&Graph, &LayoutOptions<D>, &Job) -> edgewise_core::Result<Layout<D>> + Send,
) -> Result<Value> {
    let options = request.parse_named("request")?;
    run_on(graph, PASSES, |graph, job| work(graph, &options, job)).to_r()
}

/// Expands `work` for two and for three dimensions, and runs the one that is requested.
macro_rules! in_any_dimension {
    ($graph:expr, $request:expr, $work:expr) => {
        match $request.dim {
            2 => lay_out::<2>($graph, $request.list, $work),
            _ => lay_out::<3>($graph, $request.list, $work),
        }
    };
}

#[entry_point]
fn layout_nicely(graph: Store, request: Request<Sexp>) -> Result<Value> {
    let weights = request.weights;
    in_any_dimension!(&graph, request, |graph, options, job| {
        layout::nicely(graph, weights, options.seed, job)
    })
}

#[entry_point]
fn layout_fr(graph: Store, request: Request<FruchtermanReingold>) -> Result<Value> {
    let Request { settings, weights, .. } = request;
    in_any_dimension!(&graph, request, |graph, options, job| {
        layout::fruchterman_reingold(
            &WeightedGraph::strengths(graph, weights, job)?,
            settings,
            options,
            job,
        )
    })
}

#[entry_point]
fn layout_kk(graph: Store, request: Request<KamadaKawai>) -> Result<Value> {
    let Request { settings, weights, .. } = request;
    in_any_dimension!(&graph, request, |graph, options, job| {
        layout::kamada_kawai(&WeightedGraph::lengths(graph, weights, job)?, settings, options, job)
    })
}

#[entry_point]
fn layout_stress(graph: Store, request: Request<Stress>) -> Result<Value> {
    let Request { settings, weights, .. } = request;
    in_any_dimension!(&graph, request, |graph, options, job| {
        layout::stress(&WeightedGraph::lengths(graph, weights, job)?, settings, options, job)
    })
}

#[entry_point]
fn layout_force_atlas(graph: Store, request: Request<ForceAtlas>) -> Result<Value> {
    let Request { settings, weights, .. } = request;
    in_any_dimension!(&graph, request, |graph, options, job| {
        layout::force_atlas(&WeightedGraph::strengths(graph, weights, job)?, settings, options, job)
    })
}

#[entry_point]
fn layout_drl(graph: Store, request: Request<Drl>) -> Result<Value> {
    let Request { settings: Drl { stages, edge_cut }, weights, .. } = request;
    in_any_dimension!(&graph, request, |graph, options, job| {
        layout::drl(
            &WeightedGraph::strengths(graph, weights, job)?,
            &stages.0,
            edge_cut,
            options,
            job,
        )
    })
}

#[entry_point]
fn layout_dh(graph: Store, request: Request<DavidsonHarel>) -> Result<Value> {
    lay_out(&graph, request.list, |graph, options, job| {
        layout::davidson_harel(
            &WeightedGraph::strengths(graph, None, job)?,
            request.settings,
            options,
            job,
        )
    })
}

#[entry_point]
fn layout_gem(graph: Store, request: Request<Gem>) -> Result<Value> {
    lay_out(&graph, request.list, |graph, options, job| {
        layout::gem(&WeightedGraph::strengths(graph, None, job)?, request.settings, options, job)
    })
}

#[entry_point]
fn layout_graphopt(graph: Store, request: Request<Graphopt>) -> Result<Value> {
    lay_out(&graph, request.list, |graph, options, job| {
        layout::graphopt(
            &WeightedGraph::strengths(graph, None, job)?,
            request.settings,
            options,
            job,
        )
    })
}

#[entry_point]
fn layout_lgl(graph: Store, request: Request<Lgl>) -> Result<Value> {
    lay_out(&graph, request.list, |graph, options, job| {
        layout::lgl(
            &WeightedGraph::strengths(graph, None, job)?,
            request.settings,
            options.seed,
            job,
        )
    })
}

/// Classical multidimensional scaling. The columns of the result follow one another.
#[entry_point]
fn classical_mds(distances: &[f64], n: usize, dim: usize) -> Result<Vec<f64>> {
    run(Cost(30.0 * distances.len() as f64), |job| layout::classical_mds(distances, n, dim, job))
}

#[entry_point]
fn layout_tree(graph: Store, roots: Ids, levels: Vec<usize>, mode: Mode) -> Result<Layout<2>> {
    run_on(&graph, 5, |graph, job| layout::reingold_tilford(graph, &roots, &levels, mode, job))
}

#[entry_point]
fn layout_sugiyama(
    graph: Store,
    layers: Option<&[f64]>,
    weights: Weights,
    settings: Sugiyama,
) -> Result<NamedList> {
    let found = run_on(&graph, PASSES, |graph, job| {
        layout::sugiyama(graph, layers, weights, settings, job)
    })?;
    NamedList::new()
        .with("points", found.points)?
        .with("topology", found.edges)?
        .with("origins", OneBased(found.origins))
}

#[entry_point]
fn merge_layouts(points: Layout<2>, sizes: Vec<usize>, seed: u64) -> Result<Layout<2>> {
    let cost = Cost(1e3 * sizes.len() as f64 + points.len() as f64);
    run(cost, |job| layout::merge_by_dla(points, &sizes, seed, job))
}

#[entry_point]
fn layout_circle(n: usize, vertices: Ids) -> Result<Layout<2>> {
    run(Cost(n as f64), |job| layout::circle(n, &vertices, job))
}

#[entry_point]
fn layout_grid(n: usize, width: usize) -> Result<Layout<2>> {
    run(Cost::SERIAL, |job| layout::grid(n, width, job))
}

#[entry_point]
fn edge_scatter(graph: Store, coordinates: &[f64]) -> Result<Vec<f64>> {
    let graph = graph.graph();
    run(Cost::SERIAL, |job| layout::edge_scatter(graph, coordinates, job))
}

extendr_module! {
    mod layout;
    fn layout_nicely;
    fn layout_fr;
    fn layout_kk;
    fn layout_stress;
    fn layout_force_atlas;
    fn layout_drl;
    fn layout_dh;
    fn layout_gem;
    fn layout_graphopt;
    fn layout_lgl;
    fn classical_mds;
    fn layout_tree;
    fn layout_sugiyama;
    fn merge_layouts;
    fn layout_circle;
    fn layout_grid;
    fn edge_scatter;
}
