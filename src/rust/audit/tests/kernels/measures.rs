use edgewise_audit::{audit, inputs::*};
use edgewise_core::measures::{self, Overlap, Triangles};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{Error, Mode};

#[test]
fn coreness() {
    audit(directed, |graph, job| measures::coreness(graph, Mode::In, job));
    // Degrees are held in one, two or four bytes.
    for hub_degree in [300, 66_000] {
        let star = || graph_of(VERTICES, false, (0..hub_degree).map(|edge| (0, 1 + edge % 4999)));
        audit(star, |graph, job| measures::coreness(graph, Mode::All, job));
    }
}

#[test]
fn triangles() {
    let weights = weights(3 * VERTICES);
    audit(undirected, |graph, job| {
        let triangles = Triangles::new(graph, job)?;
        let mut corners = Vec::new();
        triangles.for_each(job, |triangle| corners.try_push(triangle, job))?;
        Ok::<_, Error>((corners, triangles.counts(job)?, triangles.degrees(job)?))
    });
    audit(directed, |graph, job| Triangles::new(graph, job)?.weighted_sums(graph, &weights, job));
}

#[test]
fn constraint_and_scan() {
    let (vertices, weights) = (ids(600, VERTICES), weights(3 * VERTICES));
    for weights in [None, Some(&weights[..])] {
        audit(directed, |graph, job| measures::constraint(graph, &vertices, weights, job));
        audit(directed, |graph, job| measures::scan(graph, graph, Mode::Out, 1, weights, job));
    }
}

#[test]
fn similarity() {
    let (vertices, worth) = (ids(200, VERTICES), weights(VERTICES));
    audit(directed, |graph, job| {
        let mut matrix = memory::zeroed(2 * VERTICES, job)?;
        measures::common_neighbors(graph, &vertices[..2], Mode::Out, &worth, &mut matrix, job)
            .map(|()| matrix)
    });
    for (itself, measure) in [(true, Overlap::Jaccard), (false, Overlap::Dice)] {
        audit(undirected, |graph, job| {
            let mut matrix = memory::zeroed(vertices.len().pow(2), job)?;
            measures::overlap(graph, &vertices, Mode::All, itself, measure, &mut matrix, job)
                .map(|()| matrix.iter().sum::<f64>())
        });
    }
}

#[test]
fn assortativity() {
    let (values, categories) = (weights(VERTICES), ids(VERTICES, VERTICES));
    for new_graph in [directed, undirected] {
        audit(new_graph, |graph, job| {
            measures::assortativity(graph, [&values, &values], true, true, job)
        });
        audit(new_graph, |graph, job| {
            measures::nominal_assortativity(graph, &categories, true, true, job)
        });
    }
}
