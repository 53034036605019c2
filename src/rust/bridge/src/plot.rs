//! Help with pictures: room for vertices and labels, painted edges, and text for markup.

use crate::runtime::{Cost, Outcome, Record, Value, arg, field, guard, run, run_from, texts};
use edgewise_core::layout::{Bounds, Layout};
use edgewise_core::plot::{self, Dot, Label, Obstacles, Paintable, Placement, Stroke};
use edgewise_io::markup;
use extendr_api::{Robj, extendr, extendr_module};

fn points(list: &Robj, name: &str) -> Outcome<Layout<2>> {
    arg(&field(list, name))
}

#[extendr]
fn rs_nearest_distances(layout: Robj) -> Robj {
    guard(|| {
        let points: Layout<2> = arg(&layout)?;
        run(Cost(20.0 * points.len() as f64), |_| Outcome::Ok(plot::nearest_distances(&points)))
    })
}

#[extendr]
fn rs_open_directions(g: Robj, layout: Robj, vertices: Robj) -> Robj {
    guard(|| {
        let points: Layout<2> = arg(&layout)?;
        run_from(&g, &vertices, |graph, vertices, _| {
            plot::open_directions(graph, &points, vertices)
        })
    })
}

/// `scene` is a list of `centers`, `radii`, the `starts` and `ends` of edges, and the `page`.
#[extendr]
fn rs_place_labels(vertices: Robj, sizes: Robj, scene: Robj, all_shown: Robj) -> Robj {
    guard(|| {
        let (vertices, sizes): (Vec<u32>, Layout<2>) = (arg(&vertices)?, arg(&sizes)?);
        let label = |(vertex, size)| Label { vertex: vertex as usize, size };
        let labels: Vec<_> = vertices.into_iter().zip(sizes).map(label).collect();
        let edges = points(&scene, "starts")?.into_iter().zip(points(&scene, "ends")?);
        let (radii, all_shown) = (field(&scene, "radii"), arg(&all_shown)?);
        let obstacles = Obstacles {
            centers: &points(&scene, "centers")?,
            radii: arg(&radii)?,
            edges: &edges.map(<[_; 2]>::from).collect::<Vec<_>>(),
            page: Bounds::of(points(&scene, "page")?),
        };
        let cost = Cost(100.0 * labels.len() as f64);
        let found = run(cost, |job| plot::place_labels(&labels, obstacles, all_shown, job))?;
        let flags = |flag: fn(&Placement) -> bool| found.iter().map(flag).collect::<Vec<_>>();
        Record::new()
            .with("centers", found.iter().map(|label| label.center).collect::<Layout<2>>())?
            .with("collides", flags(|label| label.collides))?
            .with("covers_vertex", flags(|label| label.covers_vertex))
    })
}

/// Column `at` of a matrix of red, green, blue and opacity.
fn color(parts: &[f64], at: usize) -> [f32; 4] {
    std::array::from_fn(|part| parts[4 * at + part] as f32)
}

fn painted(items: &[impl Paintable], size: &Robj) -> Outcome<Value> {
    let size: Vec<usize> = arg(size)?;
    Value::integers_with(size[0] * size[1], |pixels| {
        run(Cost::LARGE, |job| plot::paint(items, size[0], pixels, job))
    })
}

/// `curves` is a list of four matrices of points, and `widths` has a column for each end.
#[extendr]
fn rs_paint_curves(curves: Robj, widths: Robj, colors: Robj, size: Robj) -> Robj {
    guard(|| {
        let curves: Vec<Layout<2>> =
            arg::<Vec<Robj>>(&curves)?.iter().map(arg).collect::<Outcome<_>>()?;
        let (widths, colors): (Layout<2>, _) = (arg(&widths)?, arg(&colors)?);
        let stroke = |at: usize| Stroke {
            points: std::array::from_fn(|point| curves[point][at]),
            widths: widths[at].0,
            color: color(colors, at),
        };
        painted(&(0..widths.len()).map(stroke).collect::<Vec<_>>(), &size)
    })
}

/// `extents` has the radius and the width of the frame as its columns.
#[extendr]
fn rs_paint_dots(centers: Robj, extents: Robj, fills: Robj, frames: Robj, size: Robj) -> Robj {
    guard(|| {
        let (centers, extents): (Layout<2>, Layout<2>) = (arg(&centers)?, arg(&extents)?);
        let (fills, frames) = (arg(&fills)?, arg(&frames)?);
        let dot = |at: usize| Dot {
            center: centers[at],
            radius: extents[at][0],
            frame_width: extents[at][1],
            fill: color(fills, at),
            frame: color(frames, at),
        };
        painted(&(0..centers.len()).map(dot).collect::<Vec<_>>(), &size)
    })
}

fn map_texts(text: &Robj, map: fn(Option<&str>) -> String) -> Outcome<Value> {
    Value::strings(texts(text)?.iter().map(|text| Some(map(text.as_deref()))))
}

#[extendr]
fn rs_escape_markup(text: Robj) -> Robj {
    guard(|| map_texts(&text, |text| markup::escaped(text.unwrap_or_default())))
}

#[extendr]
fn rs_json_strings(text: Robj) -> Robj {
    guard(|| map_texts(&text, markup::script_string))
}

#[extendr]
fn rs_base64(bytes: Robj) -> Robj {
    guard(|| Ok(markup::base64(arg(&bytes)?)))
}

extendr_module! {
    mod plot;
    fn rs_nearest_distances;
    fn rs_open_directions;
    fn rs_place_labels;
    fn rs_paint_curves;
    fn rs_paint_dots;
    fn rs_escape_markup;
    fn rs_json_strings;
    fn rs_base64;
}
