//! Help with pictures: spacing of vertices and labels, painted edges, and text for markup.

use crate::prelude::*;
use crate::runtime::Texts;
use edgewise_core::layout::{Bounds, Layout};
use edgewise_core::plot::{self, Dot, Label, Obstacles, Paintable, Placement, Stroke};
use edgewise_core::runtime::prelude::*;
use edgewise_io::markup;

/// A matrix with two columns.
type Points = Layout<2>;

#[entry_point]
fn nearest_distances(points: Points) -> Result<Vec<f64>> {
    run(Cost(20.0 * points.len() as f64), |job| plot::nearest_distances(&points, job))
}

#[entry_point]
fn open_directions(graph: Store, points: Points, vertices: Option<Ids>) -> Result<Points> {
    run_from(&graph, vertices, |graph, vertices, job| {
        plot::open_directions(graph, &points, vertices, job)
    })
}

/// What labels must avoid: vertices, edges from `starts` to `ends`, and the border of the page.
struct Scene<'a> {
    centers: Points,
    radii: &'a [f64],
    starts: Points,
    ends: Points,
    page: Points,
}

from_fields!(Scene<'a> { centers, radii, starts, ends, page });

#[entry_point]
fn place_labels(vertices: Ids, sizes: Points, scene: Scene, all_shown: bool) -> Result<NamedList> {
    let label = |(&vertex, size)| Label { vertex: vertex as usize, size };
    let obstacle_count = scene.centers.len() + scene.starts.len();
    let cost = Cost(100.0 * vertices.len() as f64 + obstacle_count as f64);
    let (centers, collides, covers_vertex) = run(cost, |job| -> edgewise_core::Result<_> {
        let labels = vertices.iter().zip(sizes).map(label).collect_vec(job)?;
        let edges =
            scene.starts.into_iter().zip(scene.ends).map(<[_; 2]>::from).collect_vec(job)?;
        let page = Bounds::of(scene.page);
        let obstacles =
            Obstacles { centers: &scene.centers, radii: scene.radii, edges: &edges, page };
        let found = plot::place_labels(&labels, obstacles, all_shown, job)?;
        let flags = |flag: fn(&Placement) -> bool| found.iter().map(flag).collect_vec(job);
        let centers = found.iter().map(|label| label.center).collect_vec(job)?;
        Ok((centers, flags(|label| label.collides)?, flags(|label| label.covers_vertex)?))
    })?;
    NamedList::new()
        .with("centers", centers)?
        .with("collides", collides)?
        .with("covers_vertex", covers_vertex)
}

/// Column `at` of a matrix of red, green, blue and opacity.
fn color(channels: &[f64], at: usize) -> [f32; 4] {
    std::array::from_fn(|channel| channels[4 * at + channel] as f32)
}

/// The pixels of an image of the items, whose width and height are `size`.
fn painted(items: impl Iterator<Item: Paintable> + Send, size: &[usize]) -> Result<Value> {
    Value::integers_with(size[0] * size[1], |pixels| {
        run(Cost::LARGE, |job| plot::paint(&items.collect_vec(job)?, size[0], pixels, job))
    })
}

/// The pixels of cubic Bézier curves. `widths` has a column for each end.
#[entry_point]
fn paint_curves(
    controls: [Points; 4],
    widths: Points,
    colors: &[f64],
    size: Vec<usize>,
) -> Result<Value> {
    let stroke = |at: usize| Stroke {
        points: controls.each_ref().map(|control| control[at]),
        widths: widths[at].0,
        color: color(colors, at),
    };
    painted((0..widths.len()).map(stroke), &size)
}

/// The pixels of circles. `extents` has the radius and the width of the frame as its columns.
#[entry_point]
fn paint_dots(
    centers: Points,
    extents: Points,
    fills: &[f64],
    frames: &[f64],
    size: Vec<usize>,
) -> Result<Value> {
    let dot = |at: usize| Dot {
        center: centers[at],
        radius: extents[at][0],
        frame_width: extents[at][1],
        fill: color(fills, at),
        frame: color(frames, at),
    };
    painted((0..centers.len()).map(dot), &size)
}

#[entry_point]
fn escape_markup(texts: Texts) -> Result<Value> {
    Value::strings(
        texts.iter().map(|text| Some(markup::escaped(text.as_deref().unwrap_or_default()))),
    )
}

#[entry_point]
fn base64(bytes: &[u8]) -> String {
    markup::base64(bytes)
}

extendr_module! {
    mod plot;
    fn nearest_distances;
    fn open_directions;
    fn place_labels;
    fn paint_curves;
    fn paint_dots;
    fn escape_markup;
    fn base64;
}
