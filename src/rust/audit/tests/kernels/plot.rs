use edgewise_audit::{audit, inputs::*};
use edgewise_core::layout::{Bounds, Point};
use edgewise_core::plot::{
    Dot, Label, Obstacles, Paintable, Stroke, nearest_distances, open_directions, paint,
    place_labels,
};
use edgewise_core::runtime::prelude::*;

/// Points in the square from 1 to 10.
fn scattered(count: usize) -> Vec<Point<2>> {
    weights(2 * count).chunks(2).map(|pair| Point([pair[0], pair[1]])).collect()
}

#[test]
fn spacing() {
    for count in [700, 1300] {
        audit(|| scattered(count), |points, job| nearest_distances(points, job));
    }
    let (points, vertices) = (scattered(VERTICES), Vec::from_iter(0..VERTICES as u32));
    let star = || graph_of(VERTICES, true, (1..VERTICES as u32).map(|leaf| (0, leaf)));
    audit(star, |graph, job| open_directions(graph, &points, &vertices, job));
}

#[test]
fn labels() {
    let (centers, radii) = (scattered(1000), vec![0.01; 1000]);
    let edges: Vec<_> = centers.iter().map(|&at| [at, at + Point([0.1, 0.2])]).collect();
    let page = Bounds::of([Point::ZERO, Point([11.0; 2])]);
    let obstacles = Obstacles { centers: &centers, radii: &radii, edges: &edges, page };
    let new_labels =
        || Vec::from_iter((0..200).map(|vertex| Label { vertex, size: Point([0.3, 0.1]) }));
    audit(new_labels, |labels, job| place_labels(labels, obstacles, true, job));
}

fn audit_painting<T: Paintable>(item_at: impl Fn(Point<2>) -> T) {
    let new_items = || Vec::from_iter(scattered(1000).into_iter().map(|at| item_at(at * 10.0)));
    audit(new_items, |items, job| {
        let mut pixels = memory::zeroed(100 * 100, job)?;
        paint(items, 100, &mut pixels, job).map(|()| pixels)
    });
}

#[test]
fn painting() {
    let color = [0.5; 4];
    audit_painting(|center| Dot {
        center,
        radius: 1.0,
        frame_width: 0.5,
        fill: color,
        frame: color,
    });
    audit_painting(|at| Stroke {
        points: [0.0, 1.0, 2.0, 3.0].map(|step| at + Point([step, step * step])),
        widths: [1.0; 2],
        color,
    });
}
